import { expect, it } from "vitest";
import { cell, expectRefusal, NM, phosphor, PHOSPHOR, table } from "../support/formulas.ts";

const without = (from: number, to: number) =>
  table(
    NM.filter((nm) => nm <= from || nm >= to),
    phosphor,
  );

it("bridges a gap beyond 400–700 nm with a caution, and refuses one within", () => {
  expect(cell("TM30.RF", without(722, 736))).toBeCloseTo(PHOSPHOR.rf, 1);
  expect(cell("CIE.CHECK", without(722, 736))).toMatch(/gap from 722 to 736 nm/);
  expectRefusal(cell("TM30.RF", without(695, 705)), "#N/A", /gap of 10 nm/);
});

it("refuses the total of a band that a gap lies in, and gives the others", () => {
  expectRefusal(cell("CIE.BAND", without(722, 736), 700, 750), "#N/A", /gap of 14 nm/);
  const green = NM.filter((nm) => nm > 500 && nm < 600).reduce(
    (sum, nm) => sum + phosphor(nm),
    (phosphor(500) + phosphor(600)) / 2,
  );
  expect(cell("CIE.BAND", without(722, 736), 500, 600)).toBeCloseTo(green, 6);
});
