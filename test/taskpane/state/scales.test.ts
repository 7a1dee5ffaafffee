import { expect, test } from "vitest";
import { valueOf } from "../../../src/measures/measure.ts";
import { measureNamed } from "../../../src/measures/table.ts";
import { readSelection } from "../../../taskpane/selection/read.ts";
import { scaledLamp, SCALES } from "../../../taskpane/state/scales.ts";
import { lampTable } from "../../support/lamps.ts";
import { memoryWorkbook } from "../../support/memory-workbook.ts";

async function lampsOf(names: Parameters<typeof lampTable>[0]) {
  const { workbook } = memoryWorkbook({ sheets: { Lamps: lampTable(names) }, select: "1:1" });
  return (await readSelection(workbook, await workbook.selection())).lamps;
}

test("D65 at 500 lx has a melanopic EDI of 500 lx, no lumens, and no cells for a formula to disagree from", async () => {
  const [day] = await lampsOf([["Day", "D65"]]);
  const scaled = scaledLamp(day, { amount: 500, unit: "lx" });
  expect(valueOf(measureNamed("Melanopic EDI"), scaled.spectrum)).toBeCloseTo(500, 0);
  expect(valueOf(measureNamed("Luminous flux"), scaled.spectrum)).toMatchObject({ kind: "wrong-quantity" });
  expect(scaled.cells).toBeUndefined();
  expect(scaledLamp(day, null)).toBe(day);
});

test("a stored scale that is no positive amount of lux or lumens is none", () => {
  const marks = { name: "a", place: "b", spectrum: "c" };
  const damaged = [{ amount: -1, unit: "lx" }, { amount: 5, unit: "W" }, "x"].map((scale) => ({ ...marks, scale }));
  expect(SCALES.repair(damaged).map(({ scale }) => scale)).toEqual([null, null, null]);
});
