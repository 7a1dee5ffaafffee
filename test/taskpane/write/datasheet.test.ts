import { describe, expect, it, vi } from "vitest";
import { datasheetLamp } from "../../../taskpane/state/datasheet-fields.ts";
import { sheetFields } from "../../../taskpane/state/report-fields.ts";
import { writeStarter } from "../../../taskpane/views/publish/datasheets/starters.ts";
import { lampTable, powers, RED } from "./lamps.ts";
import { openTemplate } from "./open-template.ts";

vi.mock("../../../taskpane/render/index.ts", () => import("./no-canvas.ts"));

// FL2 as published: 4224 K, x 0.3721, y 0.3751, Ra 64 (64.2), R9 −84, Rf 70, Rcs,h1 −25%.
describe("values", () => {
  it.each([
    ["{{CCT | -2}}", 4200, "0"],
    ["{{CCT|-2 up}}", 4300, "0"],
    [" {{ x | 3 }} ", 0.372, "0.000"],
    ["{{CRI | 0 up}}", 65, "0"],
    ["{{R9 | -1 down}}", -90, "0"],
    ["{{Rcs,h1 | 0}}", -0.25, "0%"],
    ["{{y}}", expect.closeTo(0.3751, 4), "0.0000"],
    ["{{CCT}} K, Ra {{Ra | 1}}, {{Rcs,h1}}\n{{Rf}}{{Name}}", "4224 K, Ra 64.2, -25%\n70Tube", undefined],
    ["={{Ra}}", "=64", undefined],
    ["{{x | 3 | text}}", "0.372", undefined],
    ["{{Model}}", "Tube", undefined],
    ["{{Wavelength range}}", "380–780 nm", undefined],
  ])("fills %j", async (placeholder, value, numberFormat) => {
    const { fill, cell, styleAt } = await openTemplate([[placeholder]]);
    await fill();
    expect([await cell("Tube!A1"), styleAt("Tube!A1").numberFormat]).toEqual([value, numberFormat]);
  });

  it("keeps the template's formats and formulas, and the template itself", async () => {
    const template = [["{{Ra}}", { formula: '=IF(A1>=80,"pass","fail")' }, "{{Rf}}", "{x}"]];
    const { fill, style, cells, styleAt, workbook } = await openTemplate(template);
    style("A1", { numberFormat: "0.0", bold: true });
    style("C1", { numberFormat: "@" });
    await fill();
    expect(await cells("Tube!")).toEqual([[expect.closeTo(64.2, 1), "fail", expect.closeTo(70, 0), "{x}"]]);
    expect([styleAt("Tube!A1"), styleAt("Tube!C1")]).toEqual([{ numberFormat: "0.0", bold: true }, { numberFormat: "0" }]);
    expect(await workbook.readEntries((await workbook.usedArea("Template"))!)).toEqual(template);
  });

  it("takes header rows by their labels, numbers as numbers and text as text", async () => {
    const headers = [
      ["Model", "=1+1/../{{Ra}}"],
      ["Power (W)", 8.46],
      ["CCT", 4000],
      ["Calibration date", "2024-01-01"],
    ];
    const template = [["{{Model}}", "{{power}}", "{{Power (W) | 1}} W", "{{header: CCT}}", "{{Calibration date}}"]];
    const { fill, cells } = await openTemplate(template, undefined, headers);
    const { sheets } = await fill();
    expect(sheets).toEqual(["=1+1 .. {{Ra}}"]);
    expect(await cells(`'${sheets[0]}'!`)).toEqual([["=1+1/../{{Ra}}", 8.46, "8.5 W", 4000, "2024-01-01"]]);
  });
});

it("makes a row as high as its wrapped text needs, and leaves other rows alone", async () => {
  const model = "Aria recessed downlight 200 mm, tunable white, DALI-2, emergency, black trim";
  const { fill, style, workbook } = await openTemplate([["{{Model}}"], ["{{Model}}"], ["{{Name}}"]], undefined, [
    ["Model", model],
  ]);
  style("A1:D1", { merge: true, wrap: true, fontSize: 20, rowHeight: 30 });
  style("A3:D3", { merge: true, wrap: true, rowHeight: 14 });
  const [sheet] = (await fill()).sheets;
  const heightOf = async (row: number) => (await workbook.box({ sheet, row, column: 0, rows: 1, columns: 1 })).height;
  // At 20 points, 76 letters are about 720 points long: four lines or more in a cell of 192.
  expect(await heightOf(0)).toBeGreaterThan(4 * 24);
  expect([await heightOf(1), await heightOf(2)]).toEqual([15, 14]);
});

describe("what is missing", () => {
  it("shows and lists what is not defined, so that the template's own tests cannot pass on it", async () => {
    const template = [
      ["{{Peak}}", "{{Ra}}", { formula: '=IF(B1>=80,"pass","fail")' }, "{{CCT}} K", "{{CVG}}", "{{Manufacturer}}"],
    ];
    const { fill, cells } = await openTemplate(template, lampTable({ Red: RED }));
    const { remarks } = await fill();
    expect(await cells("Red!A1:F1")).toEqual([[630, { code: "#N/A" }, { code: "#N/A" }, "n/a K", "n/a", null]]);
    expect(remarks.map(({ text }) => text.split(" is ")[0])).toEqual([
      "{{Ra}} in B1",
      "{{CCT}} in D1",
      "{{Manufacturer}}",
      "{{CVG}} in E1",
    ]);
  });

  it("lists bad lamps, and goes on with the rest", async () => {
    const table = lampTable({ Typo: powers("FL2").with(9, "x" as never), Dark: RED.map(() => 0), Good: "FL2" });
    const { sheets, skipped } = await (await openTemplate([["{{Ra}}"]], table)).fill();
    expect(sheets).toEqual(["Good"]);
    expect(skipped).toMatchObject([{ lamp: "Typo", text: expect.stringContaining("425 nm") }, { lamp: "Dark" }]);
  });

  it("keeps the numbers when the host refuses a picture", async () => {
    const { fill, workbook, cells } = await openTemplate([["{{Ra | 0}}", "{{CVG}}"]]);
    vi.spyOn(workbook, "addPicture").mockRejectedValue(new Error("No."));
    expect((await fill()).remarks).toContainEqual({ lamp: "Tube", text: "{{CVG}} in B1 could not be inserted. No." });
    expect(await cells("Tube!")).toEqual([[64, "n/a"]]);
  });
});

describe("pictures", () => {
  it("fills a merged area, keeps the colour vector graphic square, and takes a plain cell for a corner", async () => {
    const { fill, style, sheet, cells } = await openTemplate([
      ["{{Spectrum}}", null, null, "{{CVG}}", null, null, "{{CVG}}", "{{Logo}}"],
    ]);
    style("A1:C6", { merge: true });
    style("D1:F6", { merge: true });
    const { remarks } = await fill();
    const [spectrum, small, natural, ...others] = sheet("Tube").pictures;
    expect(spectrum).toMatchObject({ left: 0, top: 0, width: expect.closeTo(142), height: expect.closeTo(88) });
    expect(small).toMatchObject({ left: 144, width: expect.closeTo(88), height: expect.closeTo(88) });
    expect(natural.width).toBeGreaterThan((5 / 2.54) * 72);
    expect([others, await cells("Tube!")]).toEqual([[], []]);
    expect(remarks.map(({ text }) => text)).toContainEqual(expect.stringContaining("smaller than the 5 cm"));
  });
});

describe("a run", () => {
  const THREE = lampTable({ Template: "FL2", B: "FL7", C: "FL11" });

  it("reports progress, takes no sheet's name, and keeps whole sheets when it is cancelled", async () => {
    const { fill, sheetNames } = await openTemplate([["{{Ra}}"]], THREE);
    const progress = vi.fn((done: number) => (done === 2 ? Promise.reject("Cancelled") : Promise.resolve()));
    expect((await fill({ progress })).stop).toEqual({ error: "Cancelled" });
    expect(progress.mock.calls).toEqual([0, 1, 2].map((done) => [done, 3]));
    expect(sheetNames()).toEqual(["Template", "Lamps", "Template (2)", "B"]);
  });

  it("stops at a protected template, and leaves no unfilled copy", async () => {
    const { fill, sheet, sheetNames } = await openTemplate([["{{Ra}}"]], THREE);
    sheet("Template").protected = true;
    expect(String((await fill()).stop?.error)).toContain("protected");
    expect(sheetNames()).toEqual(["Template", "Lamps"]);
  });
});

describe("the starter templates", () => {
  it("fills every placeholder of the datasheet", async () => {
    const { workbook, fill, cells, sheet } = await openTemplate([]);
    await fill({}, await writeStarter(workbook, "datasheet"));
    const filled = (await cells("Tube!")).flat();
    expect(filled).toEqual(expect.arrayContaining(["Tube", "4224 K", expect.closeTo(64, 0), expect.closeTo(86, 0)]));
    expect(filled.filter((cell) => /\{\{|n\/a|object/.test(String(cell)))).toEqual([]);
    expect(sheet("Tube").pictures).toHaveLength(3);
  });

  it("gives EPREL's power, consumption, flux and class, and says what it leaves out", async () => {
    const rows = [
      ["Luminous flux (lm)", 1200],
      ["Power (W)", 8.46],
      ["Light source type", "NDLS MLS"],
    ];
    const { workbook, fill, cells } = await openTemplate([], undefined, rows);
    await fill({}, await writeStarter(workbook, "eprel"));
    const filled = await cells("Tube!");
    const valueOf = (label: RegExp) => filled.find(([first]) => label.test(String(first)))?.at(-1);
    // 1200 lm / 8.46 W is 142 lm/W, which annex II puts in class D.
    expect([/kWh/, /efficiency class/, /luminous flux/, /On-mode power/].map(valueOf)).toEqual([
      9,
      "D",
      expect.closeTo(1200),
      8.5,
    ]);
    expect(filled.flat()).toContainEqual(expect.stringContaining("does not hold"));
  });

  it.each([
    ["en", "Power\n(W)", 10.2],
    ["de", "Leistung\n(W)", "10,2"],
    ["zh", "功率\n(W)", 10.2],
  ] as const)("gives a family a row and a graphic for each lamp, in %s", async (language, heading, power) => {
    const rows = [
      ["Luminous flux (lm)", 1020, 1100],
      ["Power (W)", 10.2, 10.2],
    ];
    const { workbook, fill, cells, sheet, lamps } = await openTemplate([], lampTable({ "Aria 1": "FL2", "Aria 2": "FL7" }), rows);
    const filledLamps = lamps.map((lamp) => datasheetLamp(lamp, sheetFields(lamp), {}, []));
    const { remarks } = await fill({ language }, await writeStarter(workbook, "family", language, filledLamps));
    expect(remarks.filter(({ text }) => text.includes("5 cm"))).toEqual([]);
    const filled = await cells("Aria!");
    const top = filled.findIndex((row) => row.includes(heading));
    const column = filled[top].indexOf(heading);
    expect(filled.slice(top + 1, top + 3).map((row) => [row[0], row[column]])).toEqual([
      ["Aria 1", power],
      ["Aria 2", power],
    ]);
    expect(filled.flat().filter((cell) => /\{\{|n\/a|object/.test(String(cell)))).toEqual([]);
    expect([sheet("Aria").pictures.length, sheet("Family template").printOnePageWide]).toEqual([2 + 2 * 2, true]);
  });

  it("has room for a long model name", async () => {
    const model = "Aria recessed downlight 200 mm, tunable white, DALI-2";
    const { workbook, fill, book, styleAt } = await openTemplate([], undefined, [["Model", model]]);
    const [sheet] = (await fill({}, await writeStarter(workbook, "datasheet"))).sheets;
    const title = book.area(`'${sheet}'!A1`);
    expect([await workbook.read(title), styleAt(`'${sheet}'!A1`).wrap]).toEqual([[[model]], true]);
    expect((await workbook.box(title)).height).toBeGreaterThan(2 * 24);
  });

  it("gives EPREL's fields at their prescribed rounding", async () => {
    const { workbook, fill, cells, sheet } = await openTemplate([]);
    await fill({}, await writeStarter(workbook, "eprel"));
    // By IEC 60081's formula, FL2 is 3.8 steps from F4000.
    expect((await cells("Tube!")).flat().filter((cell) => typeof cell === "number")).toEqual([4200, 64, 0.372, 0.375, -84, 4]);
    expect(sheet("Tube").pictures).toHaveLength(1);
  });
});
