import fc from "fast-check";
import { expect, test } from "vitest";
import { fittedNames, legibleNames, shortNames, withoutSharedWords } from "../../../src/report/short-names.ts";
import { widthOf } from "../../../src/report/text.ts";

test("names that fit stay whole, and a name alone loses its end", () => {
  expect(shortNames(["FL2", "Acme Downlight Pro 3000K"], 16)).toEqual(["FL2", "Acme Downlight…"]);
});

test("names that share a beginning keep the words in which they differ", () => {
  const names = ["3000K unit 01", "3000K unit 02", "4000K unit 01"].map((end) => `Acme Downlight Professional ${end}`);
  expect(shortNames(names, 18)).toEqual(["Acme…3000K unit 01", "Acme…3000K unit 02", "Acme…4000K unit 01"]);
  expect(shortNames(names, 10).slice(0, 2)).toEqual(["…3000K…01", "…3000K…02"]);
});

test("a name without spaces keeps the letters in which it differs", () =>
  expect(shortNames(["照明器具ダウンライト電球色", "照明器具ダウンライト昼白色"], 6)).toEqual(["照…ト電球色", "照…ト昼白色"]));

test("lamps of the same name are numbered", () =>
  expect(shortNames(["Lamp", "Lamp", "Lamp (2)"], 20)).toEqual(["Lamp", "Lamp (2)", "Lamp (2) (2)"]));

test("any names come out different, and within the width", () => {
  const name = fc.array(fc.constantFrom("Acme ", "Downlight", " ", "_", "3000K", "1", "照明"), { minLength: 1, maxLength: 9 });
  const property = fc.property(fc.array(name, { maxLength: 30 }), (pieces) => {
    const short = fittedNames(
      pieces.map((each) => `A${each.join("")}`),
      60,
      7,
    );
    expect(new Set(short).size).toBe(pieces.length);
    expect(short.filter((each) => widthOf(each, 7) > 60)).toEqual([]);
  });
  fc.assert(property, { seed: 1, numRuns: 60 });
});

test.each([
  [
    ["Acme DL-101 wide", "Acme DL-102 wide"],
    ["DL-101", "DL-102"],
  ],
  [
    ["Acme Spot", "Acme Spot wide"],
    ["Spot", "Spot wide"],
  ],
  [["Acme Spot"], ["Acme Spot"]],
  [[], []],
])("%j lose the words that they share, but never the last", (names, expected) =>
  expect(withoutSharedWords(names)).toEqual(expected),
);

test("a name loses the word that all share rather than its own end", () =>
  expect(legibleNames(["Typical PC lime", "Typical cyan"], 78, 12)).toEqual(["…PC lime", "…cyan"]));

test("names that would be cut in several places keep their own words whole instead", () => {
  const names = ["3000K DL-101", "4000K DL-102", "3000K DL-103"].map((own) => `Acme Downlight Professional ${own} wide beam`);
  expect(legibleNames(names, 110, 12)).toEqual(["…3000K DL-101", "…4000K DL-102", "…3000K DL-103"]);
});
