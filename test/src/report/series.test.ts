// CIE 15: illuminant A has x 0.44757, y 0.40745, and D65 has x 0.31271, y 0.32902.
import { expect, test } from "vitest";
import { illuminant } from "../../../src/colorimetry/illuminants.ts";
import { scaledTo } from "../../../src/colorimetry/photometry.ts";
import { findMeasure } from "../../../src/measures/labels.ts";
import { colourOrigin, deltaUvColumn, headerColumn, positionsIn } from "../../../src/report/series.ts";

const A = illuminant("A").spectrum;
const D65 = illuminant("D65").spectrum;
const lampsWith = (label: string, cells: unknown[], shown?: string[]): any[] =>
  cells.map((cell, i) => ({
    name: `L${i}`,
    spectrum: A,
    header: { details: cell === undefined ? {} : { [label]: cell }, shown: shown && { [label]: shown[i] } },
  }));

test.each([
  ["Hours", [0, 1000, undefined], undefined, "Hours", [0, 1000, undefined]],
  ["Current", ["350 mA", "700mA", "off"], undefined, "Current (mA)", [350, 700, undefined]],
  ["Hours", [0, "1000 h", "2000 h"], undefined, "Hours (h)", [0, 1000, 2000]],
  ["Strom", ["0,35 A", "1,050 A"], undefined, "Strom (A)", [0.35, 1.05]],
  ["Dim level", [1, 0.5], ["100%", "50%"], "Dim level (%)", [100, 50]],
  ["Hours", [1000, 2000], ["1,000", "2,000"], "Hours", [1000, 2000]],
])("the row %s with %j is a series", (label, cells, shown, title, values) => {
  expect(positionsIn(lampsWith(label, cells, shown), label.toUpperCase())).toMatchObject({ values });
  expect(positionsIn(lampsWith(label, cells, shown), label)?.title).toBe(title);
});

test.each([
  ["one value", [10, 10], undefined],
  ["two units", ["350 mA", "1 A"], undefined],
  ["thousands or decimals", ["1,000 h", "2,000 h"], undefined],
  ["dates", [46361, 46362], ["2026-12-05", "2026-12-06"]],
  ["codes", ["7A1", "7B2"], undefined],
])("a row of %s is none", (_, cells, shown) => {
  expect(positionsIn(lampsWith("Row", cells, shown), "Row")).toBeUndefined();
});

test.each([
  ["Angle", [0, 60], true],
  ["Viewing angle (deg)", [-60, 60], true],
  ["θ [°]", [0, 60], true],
  ["Winkel", ["0°", "60°"], true],
  ["Beam angle", [24, 36], false],
  ["Angle (rad)", [0, 1], false],
  ["Angle", [0, 270], false],
  ["Hours", [0, 60], false],
])("%s with %j is an angle from the axis: %s", (label, cells, isAngle) => {
  expect(positionsIn(lampsWith(label, cells), label)?.isAngle).toBe(isAngle);
});

const uvPrime = (X: number, Y: number, Z: number) => [4 * X, 9 * Y].map((top) => top / (X + 15 * Y + 3 * Z));
const XYZ_A = [0.44757 / 0.40745, 1, 0.14498 / 0.40745] as const;
const XYZ_D65 = [0.31271 / 0.32902, 1, 0.35827 / 0.32902] as const;
const near = (point: number[]) => point.map((value) => expect.closeTo(value, 4));

test("Δu′v′ is taken from the baseline, from the mean, or from the light of the whole scan", () => {
  const lamps = lampsWith("Angle", [0, 60]).map((lamp, i) => ({ ...lamp, spectrum: i ? scaledTo(D65, 50) : scaledTo(A, 100) }));
  const [[uA, vA], [uD, vD]] = [uvPrime(...XYZ_A), uvPrime(...XYZ_D65)];
  expect(deltaUvColumn(colourOrigin(lamps, 0)).compute(D65)).toBeCloseTo(Math.hypot(uA - uD, vA - vD), 4);
  expect(colourOrigin(lamps).point).toEqual(near([(uA + uD) / 2, (vA + vD) / 2]));

  const edge = Math.sqrt(3) / 2;
  const [X, Y, Z] = XYZ_A.map((value, i) => 100 * (1 - edge) * value + 50 * (edge - 0.5) * XYZ_D65[i]);
  expect(colourOrigin(lamps, undefined, positionsIn(lamps, "Angle"))).toEqual({
    kind: "weighted mean",
    point: near(uvPrime(X, Y, Z)),
  });
});

test("hours may be shown with their thousands set apart", () => {
  for (const shown of ["6,000 h", "6\u202f000 h", "6'000 h"])
    expect(positionsIn(lampsWith("Hours", [0, 6000], ["0 h", shown]), "Hours")?.values).toEqual([0, 6000]);
});

test("a header row's column gives what its cell shows, and nothing where there is none", () => {
  const values = (cells: unknown[], shown?: string[]) =>
    lampsWith("Row", cells, shown).map((lamp) => headerColumn("Row").compute(A, lamp));
  expect(values([0.1 + 0.2, "IP65", undefined])).toEqual([0.3, "IP65", ""]);
  expect(values([4012345678901])).toEqual([4012345678901]);
  expect(values([0.05, 42], ["5%", "00042"])).toEqual(["5%", "00042"]);
});

test("Δu′v′ is never taken for Duv", () => {
  for (const label of ["Δu'v'", "du′v′", "Delta u'v'"]) expect(() => findMeasure(label)).toThrow("is not Duv");
  expect(findMeasure("delta uv").name).toBe("Duv");
});
