import { expect, test } from "vitest";
import { illuminant } from "../../../../../src/colorimetry/illuminants.ts";
import type { Refusal } from "../../../../../src/spectrum/refusal.ts";
import { type Look, meanOf, seenUnder } from "../../../../../taskpane/views/design/surface/appearance.ts";
import { ownSamples, STANDARD_SETS } from "../../../../../taskpane/views/design/surface/samples.ts";
import { writeLooks } from "../../../../../taskpane/views/design/surface/write-looks.ts";
import { memoryWorkbook } from "../../../../support/memory-workbook.ts";
import { lampsIn, lampTable, powers } from "../../../write/lamps.ts";

const LIGHTS = ["D65", "A", "FL2", "FL11"].map(illuminant);
const SPECTRA = LIGHTS.map(({ spectrum }) => spectrum);
const grey = (level: number) => Array(81).fill(level);
const near = (values: number[], digits: number) => values.map((value) => expect.closeTo(value, digits));
const selected = (lamps: Parameters<typeof lampTable>[0]) =>
  lampsIn(memoryWorkbook({ sheets: { Lamps: lampTable(lamps) } }).workbook, `A1:${"ABCDEF"[Object.keys(lamps).length]}82`);

test("the shifts and adaptation errors of the 14 TCS are those that colour-science gives", () => {
  const all = STANDARD_SETS.TCS.samples().map((sample) => seenUnder(sample, SPECTRA, SPECTRA[0]));
  expect(LIGHTS.map((_, i) => meanOf(all, i, "difference"))).toEqual(near([0, 5.39, 3.652, 2.524], 1.7));
  expect(LIGHTS.map((_, i) => meanOf(all, i, "adaptationError"))).toEqual(near([0.621, 1.879, 4.218, 2.649], 1.7));
  expect((all[8].looks as Look[])[2].lab).toEqual(near([38.419, 44.795, 24.557], 2));
});

test.each([0.18, 18])("a grey of %s has L* 49.5 under every light", async (level) => {
  const [sample] = ownSamples(await selected({ Grey: grey(level) }));
  for (const { lab } of seenUnder(sample, SPECTRA, SPECTRA[0]).looks as Look[]) expect(lab).toEqual(near([49.496, 0, 0], 2));
  expect(sample.notes.join()).toMatch(level > 1 ? /percent/ : /^$/);
  expect(sample.isDoubtful).toBe(false);
});

test("what has a lamp's shape or unit is doubted", async () => {
  const samples = ownSamples(
    await selected({ One: "FL2", Two: "LED-B1", Three: powers("HP1").map((value) => value / 335), "E (mW/m²/nm)": "D65" }),
  );
  expect(samples.map(({ isDoubtful }) => isDoubtful)).toEqual([true, true, true, true]);
});

test("the standard samples are not doubted", () => {
  const samples = [...STANDARD_SETS.TCS.samples(), ...STANDARD_SETS.CES.samples()];
  const own = ownSamples(samples.map((sample) => ({ ...sample, sheet: "", header: { name: "", details: {}, text: "" } })));
  expect(own).toHaveLength(113);
  expect(own.filter(({ isDoubtful }) => isDoubtful).map(({ name }) => name)).toEqual([]);
});

test("a named illuminant is never a reflectance, and does not enter the means", async () => {
  const [lamp] = await selected({ A: "A" });
  const seen = seenUnder(ownSamples([{ ...lamp, named: LIGHTS[1] }])[0], SPECTRA, SPECTRA[0]);
  expect((seen.looks as Refusal).message).toBe("A is a light, not a reflectance.");
  expect(meanOf([seen], 1, "difference")).toBeUndefined();
});

test("the numbers are written as values, with names as text and a reason for what is left out", async () => {
  const { workbook, cells } = memoryWorkbook();
  const samples = ownSamples(await selected({ "=1+1": grey(18), Tile: grey(5000) }));
  const lights = LIGHTS.slice(0, 2);
  await writeLooks(
    workbook,
    samples.map((sample) => seenUnder(sample, SPECTRA.slice(0, 2), SPECTRA[0])),
    lights,
    lights[0],
  );
  const rows = await cells("Surfaces!");
  expect(rows[2]).toEqual(["=1+1", "A", ...near([49.496, 0, 0, 0, 0], 2), "#767676"]);
  expect(rows[3].slice(0, 2)).toEqual(["Tile", expect.stringContaining("reach 5000")]);
});
