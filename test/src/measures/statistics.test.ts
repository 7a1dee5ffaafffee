import { expect, test } from "vitest";
import { ppk, statisticsOf, zoneWeights } from "../../../src/measures/statistics.ts";

// By hand: the mean is 5, and the squares sum to 32. The 95th percentile lies 0.65 of the way from 7 to 9.
const VALUES = [9, 2, 4, 4, 4, 5, 5, 7];
const DEVIATION = Math.sqrt(32 / 7);

test("the statistics are those of a sample", () => {
  expect(statisticsOf(VALUES)).toEqual({
    count: 8,
    mean: 5,
    deviation: expect.closeTo(DEVIATION, 12),
    least: 2,
    greatest: 9,
    percentile95: expect.closeTo(8.3, 12),
  });
});

test.each([
  [{ min: 1, max: 12 }, 4],
  [{ max: 12 }, 7],
  [{ min: 6 }, -1],
])("Ppk against %j is the room to the nearer limit in three deviations", (bounds, room) => {
  expect(ppk(statisticsOf(VALUES)!, bounds)).toBeCloseTo(room / (3 * DEVIATION), 12);
});

test("there is no Ppk without a limit, for one unit, or for equal ones", () => {
  expect(ppk(statisticsOf(VALUES)!, {})).toBeUndefined();
  for (const values of [[0.1], [0.1, 0.1, 0.1]]) expect(ppk(statisticsOf(values)!, { min: 0 })).toBeUndefined();
  expect(statisticsOf([])).toBeUndefined();
});

const cos = (degrees: number) => Math.cos((degrees * Math.PI) / 180);

test.each([
  ["even steps", [0, 45, 90], [1 - cos(22.5), cos(22.5) - cos(67.5), cos(67.5)]],
  ["uneven steps in any order", [60, 0, 20], [cos(40) - cos(60), 1 - cos(10), cos(10) - cos(40)]],
  ["both sides of the axis", [-60, 0, 60], [(cos(30) - cos(60)) / 2, 1 - cos(30), (cos(30) - cos(60)) / 2]],
  ["both sides, with none on the axis", [-10, 10, 30], [(1 - cos(20)) / 2, (1 - cos(20)) / 2, cos(20) - cos(30)]],
])("angles in %s are weighted by their zones", (_, angles, weights) => {
  expect(zoneWeights(angles)).toEqual(weights.map((weight) => expect.closeTo(weight, 12)));
});
