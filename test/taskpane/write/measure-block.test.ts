import { expect, it } from "vitest";
import { transposed } from "../../../functions/shapes.ts";
import { illuminant } from "../../../src/colorimetry/illuminants.ts";
import { findMeasure } from "../../../src/measures/labels.ts";
import { labelWithUnit } from "../../../src/measures/measure.ts";
import { MEASURES } from "../../../src/measures/table.ts";
import { a1 } from "../../../taskpane/address.ts";
import { parseA1 } from "../../support/parse-address.ts";
import { writeMeasureBlock } from "../../../taskpane/write/measure-block.ts";
import { memoryWorkbook } from "../../support/memory-workbook.ts";
import { lampsIn, lampTable, RED, rounded } from "./lamps.ts";

const TABLE = lampTable({ "=1+1": "FL2", Seven: "FL7", "Müller 照明": "FL11" });
const RA_R9 = ["Ra", "R9"].map(findMeasure);
const BESIDE = { sheet: "Lamps" };
// Ra and R9 of FL2, FL7 and FL11, as published.
const EXPECTED = [
  ["Lamp", "=1+1", "Seven", "Müller 照明"],
  ["Ra", 64, 90, 83],
  ["R9", -84, 61, 25],
];

it("writes spilling names and results, with labels and formats, to the right of lamps in columns", async () => {
  const { workbook, cells, formula, styleAt } = memoryWorkbook({ sheets: { Lamps: TABLE } });
  const block = await writeMeasureBlock(workbook, await lampsIn(workbook, "A1:D82"), RA_R9, BESIDE);
  expect(a1(block.area)).toBe("F1:I3");
  expect(formula("G1")).toBe("=CIE.NAMES($A$1:$D$82)");
  expect(formula("G2")).toBe("=CIE.METRICS($A$1:$D$82,$F$2:$F$3)");
  expect(rounded(await cells("F1:I3"))).toEqual(EXPECTED);
  expect(styleAt("I3").numberFormat).toBe("0");
});

it("goes below lamps in rows, and leaves the widths of their columns alone", async () => {
  const { workbook, cells, styleAt } = memoryWorkbook({ sheets: { Lamps: transposed(TABLE) } });
  await writeMeasureBlock(workbook, await lampsIn(workbook, "A1:CD4"), RA_R9, BESIDE);
  expect(rounded(await cells("A6:C9"))).toEqual(transposed(EXPECTED));
  expect([styleAt("A6").columnWidth, styleAt("B6").columnWidth]).toEqual([undefined, undefined]);
});

it("gives lamps in columns a row each when asked, still to their right", async () => {
  const { workbook, cells, styleAt } = memoryWorkbook({ sheets: { Lamps: TABLE } });
  await writeMeasureBlock(workbook, await lampsIn(workbook, "A1:D82"), RA_R9, BESIDE, "rows");
  expect(rounded(await cells("F1:H4"))).toEqual(transposed(EXPECTED));
  expect(styleAt("H4").numberFormat).toBe("0");
});

it("keeps clear of hidden rows and columns", async () => {
  const { workbook, cells, hide } = memoryWorkbook({ sheets: { Lamps: TABLE } });
  const lamps = await lampsIn(workbook, "A1:D82");
  for (const lines of ["2:2", "85:86", "G:G"]) hide(lines);
  await expect(writeMeasureBlock(workbook, lamps, RA_R9, parseA1("K1", "Lamps"))).rejects.toThrow(/hidden/);
  const { area } = await writeMeasureBlock(workbook, lamps, RA_R9, BESIDE);
  expect(a1(area)).toBe("H87:K89");
  expect(rounded(await cells("H87:K89"))).toEqual(EXPECTED);
});

it("joins lamps of both orientations, a named one and one without a range in one table", async () => {
  const { workbook, cells } = memoryWorkbook({ sheets: { Lamps: TABLE, "It's rows": transposed(TABLE) } });
  const [first, , third] = await lampsIn(workbook, "A1:D82");
  const [, second] = await lampsIn(workbook, "A1:CD4", "It's rows");
  const lamps = [first, second, { ...third, cells: undefined }, illuminant("A")];
  const block = await writeMeasureBlock(workbook, lamps, RA_R9, { newSheet: "Measures" });
  expect(rounded(await cells("Measures!"))).toEqual(EXPECTED.map((row, i) => [...row, ["A", 100, 100][i]]));
  expect(block.plain).toEqual(["Müller 照明"]);
});

it("shows an error, never a blank or 0, for what is not defined", async () => {
  const { workbook, cells } = memoryWorkbook({ sheets: { Lamps: lampTable({ Red: RED }) } });
  const [red] = await lampsIn(workbook, "A1:B82");
  await writeMeasureBlock(workbook, [red, { ...red, cells: undefined }], RA_R9, BESIDE);
  expect((await cells("E2:F3")).flat()).toMatchObject(Array(4).fill({ code: "#N/A" }));
});

it("writes nothing if even the last cell of the spill is taken", async () => {
  const { workbook, type, cells } = memoryWorkbook({ sheets: { Lamps: TABLE } });
  type("I3", "mine");
  const writing = writeMeasureBlock(workbook, await lampsIn(workbook, "A1:D82"), RA_R9, parseA1("F1", "Lamps"));
  await expect(writing).rejects.toThrow('Cell I3 on "Lamps" is not empty');
  expect((await cells("F1:I3")).flat().filter(Boolean)).toEqual(["mine"]);
});

it("does not write into the empty end of a lamp's own range", async () => {
  const short = TABLE.map((row, i) => (i > 70 ? row.slice(0, 1) : row));
  const { workbook } = memoryWorkbook({ sheets: { Lamps: short } });
  const writing = writeMeasureBlock(workbook, await lampsIn(workbook, "A1:D82"), RA_R9, parseA1("D75", "Lamps"));
  await expect(writing).rejects.toThrow("reaches into the cells of Müller 照明");
});

it("labels every measure so that the formula finds it again", () => {
  expect(MEASURES.filter((measure) => findMeasure(labelWithUnit(measure)) !== measure)).toEqual([]);
});

it("reaches the power over a blank in a lower header row", async () => {
  const rows = [
    ["Power (W)", 10, 8],
    ["Luminous flux (lm)", 900, 1000],
    ["Order code", null, "B"],
    ...lampTable({ One: "FL2", Two: "FL7" }),
  ];
  const { workbook, cells, formula } = memoryWorkbook({ sheets: { Lamps: rows } });
  await writeMeasureBlock(workbook, await lampsIn(workbook, "A1:C85"), ["Power", "Efficacy"].map(findMeasure), BESIDE);
  expect(formula("F2")).toBe("=CIE.METRICS($A$1:$C$85,$E$2:$E$3)");
  expect(rounded(await cells("F2:G3"))).toEqual([
    [10, 8],
    [90, 125],
  ]);
});
