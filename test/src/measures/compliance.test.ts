// Expected values are colour-science's: FL2 has Ra 64.15, R9 −83.9, Rf 70.1, Rg 86.4, Rcs,h1 −24.9% and CCT 4224 K; FL7 has Ra 90.2.
import { expect, test } from "vitest";
import { findSpecification, illuminant, type Limit, NotDefined, type Specification } from "../../../src/index.ts";
import {
  batchYield,
  decidingFindings,
  factsOf,
  lampJudge,
  levelReached,
  marginText,
  overall,
  reasonsFor,
} from "../../../src/measures/compliance.ts";
import { limitText } from "../../../src/measures/limit-text.ts";

const own = (...limits: Limit[]): Specification => ({ name: "Own", limits });
const verdict = (lamp: string, specification: Specification) => lampJudge(specification)(illuminant(lamp).spectrum);
const reasons = (lamp: string, specification: Specification) => reasonsFor(verdict(lamp, specification));
const margins = (lamp: string, specification: Specification) =>
  decidingFindings(verdict(lamp, specification)).map((each) => marginText(each));
const UNREAD = new NotDefined("There is no light.");

test("a failure gives each value with what it needs", () => {
  expect(reasons("FL2", findSpecification("JA8"))).toEqual([
    "Ra 64, needs 90",
    "R9 -84, needs 50",
    "CCT 4224 K, needs at most 4000 K",
  ]);
  expect(reasons("FL2", findSpecification("P1")).at(-1)).toBe("Rcs,h1 -25%, needs -1% to 15%");
});

test("where every alternative fails, each further one begins with an or", () =>
  expect(reasons("FL2", findSpecification("LEED v4.1"))).toEqual([
    "Ra 64, needs 90",
    "or Rf 70, needs 78",
    "Rg 86, needs 97 to 110",
  ]));

test("a margin says in words on which side of the limit a value lies", () => {
  expect(margins("FL2", findSpecification("JA8"))).toEqual(["25.8 too low", "133.9 too low", "224 K too high"]);
  expect(margins("FL7", findSpecification("WELL v1"))).toEqual(["10.2 to spare"]);
  expect(margins("FL2", own({ measure: "Rf", min: 70, decimals: 0 }))).toEqual(["at the limit"]);
});

test("a value is shown with the decimals that make it agree with its verdict", () => {
  expect(reasons("FL2", own({ measure: "Rg", max: 86 }))).toEqual(["Rg 86.4, needs at most 86"]);
  expect(reasons("FL7", own({ measure: "Ra", min: 90.1 }))).toEqual(["Ra 90.2, needs 90.1"]);
  expect(margins("FL2", own({ measure: "Ra", min: 64.18 }))).toEqual([expect.stringMatching(/^0.0[23] too low$/)]);
});

test("limits are written as the documents write them", () => {
  expect(findSpecification("P1").limits.map((each) => limitText(each))).toEqual(["Rf ≥ 78", "Rg ≥ 95", "-1% ≤ Rcs,h1 ≤ 15%"]);
  expect(limitText({ measure: "CCT", max: 4000 })).toBe("CCT ≤ 4000 K");
  expect(limitText(findSpecification("Quick screen").limits[0])).toBe("-0.006 < Duv < 0.006");
});

test("a named specification says what it does not cover", () =>
  expect(factsOf(findSpecification("JA8"))).toContainEqual(["Not covered", "Efficacy, flicker, dimming and life."]));

test("a lamp reaches the best level of the family that it meets", () => {
  // D65 is its own reference: Rf 100, Rg 100 and no chroma shift.
  const level = (name: string, lamp: string) => levelReached(findSpecification(name), illuminant(lamp).spectrum);
  expect(level("V1", "D65")).toEqual({ name: "V3", text: "Reaches V3" });
  expect(level("F3", "D65")?.name).toBe("F1");
  expect(level("P1", "FL2")).toEqual({ text: "Does not reach P3" });
  expect(level("JA8", "FL2")).toBeUndefined();
  expect(levelReached(findSpecification("P1"), UNREAD)).toBeUndefined();
  expect(levelReached({ ...own({ measure: "Ra", min: 1 }), name: "P1" }, illuminant("D65").spectrum)).toBeUndefined();
});

test("one failure decides several specifications, even where another cannot be told", () => {
  const together = (...all: (boolean | NotDefined)[]) => overall(all.map((meets) => ({ meets, findings: [] }))).meets;
  expect([together(UNREAD, false), together(true, UNREAD), together(true, true)]).toEqual([false, UNREAD, true]);
});

test("a yield counts lamps without a verdict, and is 100% only if all pass", () => {
  const batch = (...all: (boolean | NotDefined)[]) => batchYield(all.map((meets) => ({ meets })));
  expect(batch(true, true, false, UNREAD)).toMatchObject({ failed: 1, text: "2 of 4 pass (50%); 1 cannot be judged" });
  expect(batch(...Array(999).fill(true), false).text).toBe("999 of 1,000 pass (99%)");
});
