// A lamp that was not measured is called an estimate wherever its numbers go, and a measured one never is.
import { describe, expect, it } from "vitest";
import { scaledTo } from "../src/colorimetry/photometry.ts";
import { fillIn } from "../src/datasheet/fill.ts";
import { splitText } from "../src/datasheet/placeholders.ts";
import { readPart, templateOf } from "../src/datasheet/template.ts";
import { writeTm27 } from "../src/formats/write-tm27.ts";
import { measuresNamed } from "../src/measures/table.ts";
import { readLampFile } from "../src/read/file.ts";
import { drawBatchReport } from "../src/report/batch-report.ts";
import { CHARTS } from "../src/report/charts/catalogue.ts";
import { drawReport } from "../src/report/report.ts";
import { toSvg } from "../src/report/svg.ts";
import { filter, mix } from "../src/spectrum/combine.ts";
import { resample } from "../src/spectrum/interpolate.ts";
import { ORIGINS } from "../src/spectrum/origin.ts";
import type { Spectrum } from "../src/spectrum/spectrum.ts";
import { clipboardText } from "../taskpane/export/numbers.ts";
import { readSelection } from "../taskpane/selection/read.ts";
import { keptLight, lightOf, repairLight } from "../taskpane/state/pins.ts";
import { writeMix } from "../taskpane/views/design/mixer/write-mix.ts";
import { writeMeasureBlock } from "../taskpane/write/measure-block.ts";
import { insertSpectrum } from "../taskpane/write/spectrum.ts";
import { call, cell, NM, phosphor, rgb, spectrumOf, table } from "./support/formulas.ts";
import { memoryWorkbook } from "./support/memory-workbook.ts";

const MEASURED = spectrumOf(phosphor);
const TRACED: Spectrum = { ...MEASURED, origin: "traced" };
const MODEL: Spectrum = { ...spectrumOf(rgb), origin: "model" };
/** A traced lamp, and a measured one. */
const CELLS = [["Origin", ORIGINS.traced, null], ["Wavelength (nm)", "Chart", "Meter"], ...table(NM, phosphor, rgb)];
const areEstimates = (texts: string[]) => texts.map((text) => /estimate/i.test(text));

async function open() {
  const book = memoryWorkbook({ sheets: { Lamps: CELLS }, select: "A:C" });
  return { ...book, lamps: (await readSelection(book.workbook, await book.workbook.selection())).lamps };
}

describe("the origin", () => {
  it("survives filtering, scaling, resampling and pinning", () => {
    const [kept] = repairLight(JSON.parse(JSON.stringify(keptLight({ name: "Kept", spectrum: TRACED }))));
    const made = [filter(TRACED, MEASURED), scaledTo(TRACED, 500), resample(TRACED, 5), lightOf(kept).spectrum];
    expect(made.map(({ origin }) => origin)).toEqual(["traced", "traced", "traced", "traced"]);
  });

  it("of a mix is that of its least sure channel that is lit", () => {
    const originAt = (weights: number[]) => mix([MEASURED, TRACED, MODEL], weights).origin;
    expect([originAt([1, 0, 0]), originAt([1, 1, 0]), originAt([1, 1, 1])]).toEqual([undefined, "traced", "model"]);
  });

  it("goes from one function to the next, for its own lamp alone", () => {
    const made = [call("CIE.RESAMPLE", CELLS, [[5]]), call("CIE.FILTER", CELLS, [[0.5]]), call("CIE.SCALE", CELLS, [[500]])];
    for (const spectra of [CELLS, ...made]) expect(areEstimates(call("CIE.CHECK", spectra)[0])).toEqual([true, false]);
    expect(cell("CIE.CHECK", call("CIE.MIX", CELLS, [[1, 1]]))).toMatch(/estimate.*traced from a picture.*bin or SDCM/);
    expect(call("CIE.MIX", CELLS, [[0, 1]])[0][0]).toBe(380);
  });

  it("is not read into a lamp that is named Model, or that comes from a country", () => {
    const cells = [["Origin", "Italy"], ["Wavelength (nm)", "Model"], ...table(NM, phosphor)];
    expect(cell("CIE.CHECK", cells)).not.toMatch(/estimate/);
  });

  it("comes back from a TM-27 file", () => {
    const readBack = (spectrum: Spectrum) => readLampFile(new TextEncoder().encode(writeTm27({ name: "A", spectrum }))).lamps[0];
    const origins = [TRACED, MODEL, MEASURED].map((spectrum) => (readBack(spectrum).spectrum as Spectrum).origin);
    expect(origins).toEqual(["traced", "model", undefined]);
  });

  it("comes back from a spectrum that the pane inserted", async () => {
    const { workbook } = memoryWorkbook({ sheets: { Lamps: [] }, select: "A1" });
    const area = await insertSpectrum(workbook, { name: "Guess", spectrum: MODEL });
    expect(cell("CIE.CHECK", await workbook.read(area))).toMatch(/^Guess.*a model of a typical LED/);
  });
});

describe("a result is called an estimate", () => {
  it("in a verdict", () => {
    expect(areEstimates(call("CIE.WHYNOT", CELLS, [["P3"]])[0])).toEqual([true, false]);
  });

  it("in every report, and in the graphic by itself", () => {
    const drawings = (spectrum: Spectrum) => [
      ...(["simple", "intermediate", "full", "cri"] as const).map((layout) => drawReport(spectrum, { layout })),
      drawBatchReport([{ name: "A", spectrum }], { layout: "comparison" }).at(-1)!,
      CHARTS.cvg.draw(spectrum),
    ];
    expect(areEstimates(drawings(TRACED).map((drawing) => toSvg(drawing)))).not.toContain(false);
    expect(areEstimates(drawings(MEASURED).map((drawing) => toSvg(drawing)))).not.toContain(true);
  });

  it("on a datasheet, whatever its template holds", () => {
    function filled(spectrum: Spectrum, ...texts: string[]) {
      const found = texts.map((text, at) => readPart(splitText(text)[0], { at, where: "" }, []));
      const lamp = { name: "Tube", spectrum, notes: [], fields: {}, details: {} };
      return (fillIn(templateOf("", found), lamp) as any).texts.map(({ text }: any) => text);
    }
    expect(filled(TRACED, "{{Rf}}", "{{Model}}", "{{ANSI bin}}")).toEqual([
      "86",
      "Tube (estimate from a picture)",
      "3500 (unreliable)",
    ]);
    expect(filled(MODEL, "{{Rf}}", "{{Rg}}")).toEqual(["67 (estimate from a model)", "125"]);
    expect(filled(TRACED, "{{Name}}", "{{Cautions}}")).toEqual(["Tube", expect.stringMatching(/^Every result is an estimate/)]);
    expect(filled(MEASURED, "{{Name}}", "{{ANSI bin}}")).toEqual(["Tube", "3500"]);
  });

  it("over a table of live formulas, whose ranges hold the row", async () => {
    const { workbook, lamps, cells, formula } = await open();
    await writeMeasureBlock(workbook, lamps, measuresNamed(["Rf"]), { sheet: "Lamps" });
    const [[note], names, values] = await cells("E1:G3");
    expect(note).toMatch(/^The results for Chart are estimates/);
    expect([names, values]).toEqual([
      ["Lamp", "Chart", "Meter"],
      ["Rf", expect.closeTo(85.596, 2), expect.closeTo(66.776, 2)],
    ]);
    expect(formula("F3")).toContain("$A$1:");
  });

  it("on the sheet of a mix, and in the lamp that it holds", async () => {
    const { workbook, lamps, cells } = await open();
    const spectra = lamps.map(({ spectrum }) => spectrum as Spectrum);
    await writeMix(workbook, { lamps, spectra, weights: [1, 1], spectrum: mix(spectra, [1, 1]) });
    expect((await cells("Mix!A2"))[0][0]).toMatch(/Chart are estimates/);
    expect(cell("CIE.CHECK", await cells("Mix!D4:E406"))).toMatch(/^Mix: 401 samples.*estimate/);
  });

  it("in numbers that are copied", async () => {
    const { lamps } = await open();
    expect(areEstimates(clipboardText(lamps, measuresNamed(["Rf"])).split("\n"))).toEqual([false, true, false]);
  });
});
