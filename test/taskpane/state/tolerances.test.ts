import { expect, test } from "vitest";
import { TOLERANCES } from "../../../taskpane/state/tolerances.ts";

// prettier-ignore
const BIN = { name: "5A", corners: [[0.3, 0.3], [0.4, 0.3], [0.4, 0.4]] };

test("the stored form of version 1 keeps working", () => {
  const stored = { centre: "ANSI 4000", own: [0.4, 0.39], steps: 3, bins: [BIN] };
  expect(TOLERANCES.repair(stored)).toMatchObject(stored);
});

test.each([null, { name: "5B" }, { name: "5B", corners: [] }, { ...BIN, corners: [...BIN.corners, ["x", 1]] }])(
  "a damaged bin, %j, takes them all out of use",
  (damaged) => expect(TOLERANCES.repair({ bins: [damaged, BIN] }).bins).toEqual([]),
);
