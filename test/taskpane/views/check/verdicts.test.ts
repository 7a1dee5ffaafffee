// Expected values are colour-science's: FL2 has Ra 64.15, R9 −83.9, Rf 70.1, Rg 86.4, Rcs,h1 −24.9% and Duv 0.0018; FL7 has Ra 90.2.
import { expect, test } from "vitest";
import { illuminant } from "../../../../src/colorimetry/illuminants.ts";
import { makeBin } from "../../../../src/colorimetry/bins.ts";
import { ellipseAround, namedEllipse } from "../../../../src/colorimetry/macadam.ts";
import { specificationAbout } from "../../../../src/measures/tolerances.ts";
import { differingLimits, updateLimits } from "../../../../taskpane/views/check/written-limits.ts";
import { ownSpecification } from "../../../../src/measures/own-limits.ts";
import { findSpecification, type Specification } from "../../../../src/measures/specifications.ts";
import { a1 } from "../../../../taskpane/address.ts";
import { specificationOf } from "../../../../taskpane/components/limits/typed-limits.ts";
import { writeVerdicts } from "../../../../taskpane/views/check/write-verdicts.ts";
import { memoryWorkbook } from "../../../support/memory-workbook.ts";
import { lampsIn, lampTable, powers, RED } from "../../write/lamps.ts";

const own = (...limits: Specification["limits"]): Specification => ({ name: "=1+1", limits });

const TABLE = lampTable({ "<b>x</b>": "FL2", "=A1": "FL7", Red: RED });
const SPECIFICATIONS = [findSpecification("WELL v1"), own({ measure: "Ra", min: 60 }, { measure: "Duv", max: 0.002 })];
const NA = expect.objectContaining({ code: "#N/A" });

test.each([
  ["columns", TABLE, "A1:D82"],
  ["rows", TABLE[0].map((_, j) => TABLE.map((row) => row[j])), "A1:CD4"],
])("lamps in %s get a row each of live verdicts and reasons", async (_, rows, range) => {
  const { workbook, cells, formula } = memoryWorkbook({ sheets: { Lamps: rows } });
  await writeVerdicts(workbook, await lampsIn(workbook, range), SPECIFICATIONS);
  expect(await cells("Specifications!A9:C12")).toEqual([
    ["Lamp", "WELL v1", "=1+1"],
    ["<b>x</b>", "Fail", "Pass"],
    ["=A1", "Pass", "Fail"],
    ["Red", NA, NA],
  ]);
  expect((await cells("Specifications!F10"))[0][0]).toContain("Ra is 64.2, 15.8 below the minimum of 80.");
  expect([formula("Specifications!B10"), formula("Specifications!G10")]).toEqual([
    expect.stringContaining("CIE.MEETS("),
    expect.stringContaining("CIE.WHYNOT("),
  ]);
});

test("the verdicts follow the lamps' cells and the written limits", async () => {
  const { workbook, cells, paste, type } = memoryWorkbook({ sheets: { Lamps: TABLE } });
  await writeVerdicts(workbook, await lampsIn(workbook, "A1:D82"), SPECIFICATIONS);
  paste(
    "Lamps!B2",
    powers("A").map((value) => [value]),
  );
  type("Specifications!C7", 0.004);
  expect(await cells("Specifications!B10:C11")).toEqual([
    ["Pass", "Pass"],
    ["Pass", "Pass"],
  ]);
});

test("a missing minimum stays missing on a host that hands blanks over as 0", async () => {
  const { workbook, cell } = memoryWorkbook({ sheets: { Lamps: TABLE }, blank: 0 });
  await writeVerdicts(workbook, await lampsIn(workbook, "A1:B82"), [own({ measure: "R9", max: 50 })]);
  expect(await cell("Specifications!B9")).toBe("Pass");
});

test("a lamp that no formula can reach gets plain values, and is named", async () => {
  const { workbook, cells } = memoryWorkbook();
  const { plain } = await writeVerdicts(workbook, [{ name: "Export", spectrum: illuminant("FL2").spectrum }], SPECIFICATIONS);
  expect(plain).toEqual(["Export"]);
  expect(await cells("Specifications!A10:F10")).toEqual([
    ["Export", "Fail", "Pass", 4000, expect.closeTo(3.8, 1), expect.stringContaining("Ra is 64.2")],
  ]);
});

test("each verdict stays by its lamp's name when lamps are deleted, inserted, sorted and renamed", async () => {
  const { workbook, cells, paste, insert, remove } = memoryWorkbook({
    sheets: { Lamps: lampTable({ Two: "FL2", Seven: "FL7", Eleven: "FL11" }) },
  });
  await writeVerdicts(workbook, await lampsIn(workbook, "A1:D82"), [own({ measure: "Ra", min: 90 })]);
  const shown = async () => (await cells("Specifications!")).slice(8).map(([name, verdict]) => `${name} ${verdict}`);
  remove("B:B");
  expect(await shown()).toEqual(["Seven Pass", "Eleven Fail"]);
  insert("C:F");
  paste("A1", lampTable({ a: "A", b: "FL11", c: "FL2", d: "FL7", e: "D65", f: "FL4" }));
  expect(await shown()).toEqual(["a Pass", "b Fail", "c Fail", "d Pass", "e Pass", "f Fail"]);
});

test("the user's own alternatives are written out, and either of them passes a lamp", async () => {
  const { workbook, cells } = memoryWorkbook({ sheets: { Lamps: lampTable({ Two: "FL2", Seven: "FL7", Four: "FL4" }) } });
  // CIE 15: FL4 has Ra 51 at 2940 K.
  const limits = [
    { measure: "Ra", min: 90 },
    { measure: "or CCT", max: 3000 },
  ];
  const { table } = await writeVerdicts(workbook, await lampsIn(workbook, "A1:D82"), [ownSpecification(limits)]);
  expect((await cells(`Specifications!${a1(table)}`)).slice(1).map(([, verdict]) => verdict)).toEqual(["Fail", "Pass", "Pass"]);
});

test("verdicts are coloured by their value, and every row has room for the longest reason", async () => {
  const { workbook, cell, sheet, styleAt } = memoryWorkbook({ sheets: { Lamps: TABLE } });
  await writeVerdicts(workbook, await lampsIn(workbook, "A1:D82"), [findSpecification("JA8-2019"), findSpecification("P1")]);
  expect(sheet("Specifications").highlights.map(([area, { when }]) => [a1(area), when])).toEqual([
    ["B5:C57", { equals: "Pass" }],
    ["B5:C57", { equals: "Fail" }],
  ]);
  const { wrap, columnWidth, rowHeight } = styleAt("Specifications!G6");
  // Excel's usual font takes about 5.25 points a character, and 15 a line.
  const lines = Math.ceil((5.25 * String(await cell("Specifications!G5")).length) / columnWidth!);
  expect([wrap, lines > 1, rowHeight! >= 15 * lines]).toEqual([true, true, true]);
});

const TUBES = lampTable({ Two: "FL2", Seven: "FL7", Eleven: "FL11" });
const near = (value: number) => expect.closeTo(value, 1);

test("a pass under EU 2019/2020 says that only Ra was judged, and a failure does not", async () => {
  const { workbook, cells } = memoryWorkbook({ sheets: { Lamps: TUBES } });
  await writeVerdicts(workbook, await lampsIn(workbook, "A1:C82"), [findSpecification("EU")]);
  expect(await cells("Specifications!E5:E6")).toEqual([[expect.stringMatching(/^Ra is 64.2/)], ["Only Ra was judged. "]]);
});

// FL2 lies 3.8 steps from F4000 and 4.9 from ANSI's 4000 K centre, by √(g11·Δx² + 2·g12·Δx·Δy + g22·Δy²).
test.each([
  [undefined, "SDCM", "Pass", 3.8],
  [namedEllipse("4000"), "SDCM (ANSI 4000)", "Fail", 4.9],
  [ellipseAround([0.3721, 0.3751]), "SDCM (x 0.3721, y 0.3751)", "Pass", 0],
])("a limit on SDCM and the steps beside it share one centre: %#", async (centre, heading, verdict, steps) => {
  const { workbook, cells } = memoryWorkbook({ sheets: { Lamps: TUBES } });
  const limits = specificationAbout(own({ measure: "MacAdam steps", max: 4 }), centre);
  const { table } = await writeVerdicts(workbook, await lampsIn(workbook, "A1:B82"), [limits], { centre });
  expect(await cells(`Specifications!${a1({ ...table, columns: 4 })}`)).toEqual([
    ["Lamp", "=1+1", "ANSI bin", heading],
    ["Two", verdict, 4000, near(steps)],
  ]);
});

// CIE 15: FL2 has x 0.3721, y 0.3751, and FL11 has x 0.3805, y 0.3769.
test.each([
  ["columns", TUBES, "A1:D82"],
  ["rows", TUBES[0].map((_, j) => TUBES.map((row) => row[j])), "A1:CD4"],
])("lamps in %s get the maker's own bin, with no specification too", async (_, rows, range) => {
  const { workbook, cells } = memoryWorkbook({ sheets: { Lamps: rows }, blank: 0 });
  // prettier-ignore
  const bins = [makeBin("5A", [[0.365, 0.37], [0.375, 0.37], [0.375, 0.38], [0.365, 0.38]]), makeBin("5B", [[0.376, 0.37], [0.39, 0.37], [0.38, 0.39]])];
  await writeVerdicts(workbook, await lampsIn(workbook, range), [], { bins });
  expect(await cells("Specifications!A4:B7")).toEqual([
    ["Lamp", "Bin"],
    ["Two", "5A"],
    ["Seven", NA],
    ["Eleven", "5B"],
  ]);
});

test("limits that are edited after writing are found to differ, and the sheet takes more or fewer of them in place", async () => {
  const { workbook, cells } = memoryWorkbook({ sheets: { Lamps: TUBES }, blank: 0 });
  const first = own({ measure: "Ra", min: 60 });
  const { written } = await writeVerdicts(workbook, await lampsIn(workbook, "A1:D82"), [first]);
  expect(await differingLimits(workbook, written, [first])).toEqual([]);
  expect(await differingLimits(workbook, written, [{ name: "Another", limits: [] }])).toEqual([]);

  // CIE 15: Ra 64, 90 and 83, at 4230, 6500 and 4000 K.
  for (const [limits, verdicts] of [
    [own({ measure: "Duv", max: 0.01 }, { measure: "Ra", min: 80 }, { measure: "CCT", max: 5000 }), ["Fail", "Fail", "Pass"]],
    [own({ measure: "Ra", min: 85 }), ["Fail", "Pass", "Fail"]],
  ] as const) {
    const [differing] = await differingLimits(workbook, written, [limits]);
    await updateLimits(workbook, differing);
    expect((await cells("Specifications!")).slice(-3).map(([, verdict]) => verdict)).toEqual(verdicts);
    expect(await differingLimits(workbook, written, [limits])).toEqual([]);
  }
});

// Regulation (EU) 2019/2015: class D starts at 135 lm/W, and a source that is not on mains counts 0.926 times.
test("own limits take the power, the efficacy and the energy class", async () => {
  const Lamps = [
    ["Luminous flux (lm)", 1350, 1350, 1350],
    ["Power (W)", 10, 10, 12],
    ["Light source type", "NDLS, MLS", "NDLS, NMLS", "NDLS, MLS"],
    ...TUBES,
  ];
  const { workbook, cells } = memoryWorkbook({ sheets: { Lamps } });
  const typed = (measure: string, min: string, max = "") => specificationOf({ name: measure, limits: [{ measure, min, max }] });
  await writeVerdicts(workbook, await lampsIn(workbook, "A1:D85"), [
    typed("Power", "", "11"),
    typed("Efficacy", "130"),
    typed("Energy class", "d"),
  ]);
  expect((await cells("Specifications!")).slice(-3).map((row) => row.slice(1, 4))).toEqual([
    ["Pass", "Pass", "Pass"],
    ["Pass", "Pass", "Fail"],
    ["Fail", "Fail", "Fail"],
  ]);
  for (const [min, max] of [
    ["G", ""],
    ["D", "B"],
    ["135", ""],
  ])
    expect(() => typed("Energy class", min, max)).toThrow("one letter from A to F");
});
