import { expect, it } from "vitest";
import { FUNCTIONS } from "../../../../../functions/table.ts";
import { MEASURES } from "../../../../../src/measures/table.ts";
import { formulaFor, searchFunctions, searchMeasures } from "../../../../../taskpane/views/help/functions/search.ts";

const found = (query: string) => searchFunctions(query).flatMap(([, functions]) => functions.map(({ id }) => id));

it("lists every function when nothing is typed", () => expect(found(" ")).toEqual(FUNCTIONS.map(({ id }) => id)));

it.each([
  ["ra", "CIE.RA"],
  ["=CIE.MIX(", "CIE.MIX"],
  ["ies.tm30.rg", "TM30.RG"],
  ["optimise", "TM30.OPTIMIZE"],
  ["melanopic daylight", "CIE.MDER"],
])("finds for %j first %s", (query, id) => expect(found(query)[0]).toBe(id));

it("takes both spellings of colour", () => {
  expect(found("color temperature")).toContain("CIE.CCT");
  expect(found("colour shift")).toContain("CIE.COLORSHIFT");
});

const measuresFound = (query: string) => searchMeasures(query).map(({ name }) => name);

it("finds every measure first by its name, and also by its description", () => {
  expect(MEASURES.filter(({ name }) => measuresFound(name)[0] !== name)).toEqual([]);
  expect(MEASURES.filter(({ name, description }) => !measuresFound(description).includes(name))).toEqual([]);
});

it.each([
  ["TLCI", '=CIE.METRICS(A1:B402, "TLCI")'],
  ["melanopic EDI", '=CIE.METRICS(A1:B402, "Melanopic EDI")'],
  ["televis", '=CIE.METRICS(A1:B402, "TLCI")'],
])("gives for %j the formula %s", (query, formula) => expect(formulaFor(searchMeasures(query)[0])).toBe(formula));

it("finds no measure for nothing, or for the middle of a word", () => {
  expect([" ", "lanopic", "spreadsheet"].flatMap(measuresFound)).toEqual([]);
});
