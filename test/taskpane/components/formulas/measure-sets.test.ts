import { expect, it } from "vitest";
import { findMeasure } from "../../../../src/measures/labels.ts";
import { MEASURE_SETS, measuresIn } from "../../../../taskpane/components/formulas/measure-sets.ts";

it.each(Object.entries(MEASURE_SETS))("knows each measure of the set %s, once", (_, labels) => {
  expect(new Set(labels.map(findMeasure)).size).toBe(labels.length);
});

it("splits a list at commas, semicolons, tabs and line ends, but not inside a name", () => {
  const names = measuresIn("cct (K), Rf, Rcs,h1; Rf, skin\tRf,CES15\nCRI,").map(({ name }) => name);
  expect(names).toEqual(["CCT", "Rf", "Rcs,h1", "Rf,skin", "Rf,CES15", "Ra"]);
});

it("refuses an empty list, and suggests a label for an unknown one", () => {
  expect(() => measuresIn(" , ")).toThrow("Type the measures");
  expect(() => measuresIn("Ra, CTT")).toThrow('Did you mean "CCT"?');
});
