import { expect, test } from "vitest";
import { readSetting } from "../../../../taskpane/state/setting.ts";
import { choicesFrom } from "../../../../taskpane/components/limits/choices.ts";
import { nameFault, parseLimit, selectedLimits, specificationOf } from "../../../../taskpane/components/limits/typed-limits.ts";
import { SPECIFICATIONS_SETTING, withOwn } from "../../../../taskpane/state/specifications.ts";
import { memoryWorkbook } from "../../../support/memory-workbook.ts";

const typed = (measure: string, min = "", max = "") => ({ measure, min, max });
const stored = (data: unknown) =>
  readSetting(
    memoryWorkbook({ settings: { "spectrasheet.specifications": { version: 1, data } } }).workbook,
    SPECIFICATIONS_SETTING,
  );

test("typed limits take percentages, decimal commas and blanks", () => {
  expect(parseLimit(typed("Rcs,h1", "-12%", "23 %"))).toEqual({ measure: "Rcs,h1", min: -0.12, max: 0.23 });
  expect(parseLimit(typed(" Duv ", "", "0,003"))).toEqual({ measure: "Duv", max: 0.003 });
  expect(parseLimit(typed("R9", "0", "-"))).toEqual({ measure: "R9", min: 0 });
});

test.each([
  [typed("Raa", "80"), 'Did you mean "Ra"'],
  [typed("", "80"), "Name a measure"],
  [typed("Ra"), "a minimum, a maximum or both"],
  [typed("Ra", "high"), "not a number"],
  [typed("Ra", "90", "0"), "above its maximum"],
  [typed("Ra", "90%"), "not a percentage"],
  [typed("CCT", "2,700"), "two ways"],
  [typed("CCT", "2.700"), "two ways"],
  [typed("Rcs,h1", "-12"), "-12%"],
  [typed("PVF", "1"), "is text"],
])("%j is refused", (limit, cause) => expect(() => parseLimit(limit)).toThrow(cause));

test("a name must be free", () => {
  expect(["", "ja8", "shop ", "Museum"].map((name) => nameFault(name, ["Shop"]) === undefined)).toEqual([
    false,
    false,
    false,
    true,
  ]);
});

test("limits are read from whole columns, past their heading", async () => {
  const rows = [["Measure", "Min", "Max"], ["Ra", 90], ["Duv", null, 0.003], ["Rcs,h1", -0.07, 0.19], ["Rg"]];
  const { workbook } = memoryWorkbook({ sheets: { Limits: rows }, select: "A:C" });
  expect(await selectedLimits(workbook)).toEqual([typed("Ra", "90"), typed("Duv", "", "0.003"), typed("Rcs,h1", "-7%", "19%")]);
});

test.each([
  [[["Ra", 90], ["or"], ["Rf", 78]]],
  [
    [
      ["Ra", 90],
      ["or Rf", 78],
    ],
  ],
])("an alternative in the cells stays one: %j", async (rows) => {
  const { workbook } = memoryWorkbook({ sheets: { Limits: rows }, select: "A:C" });
  expect(specificationOf({ name: "Shop", limits: await selectedLimits(workbook) })).toEqual({
    name: "Shop",
    limits: [],
    alternatives: [[{ measure: "Ra", min: 90 }], [{ measure: "Rf", min: 78 }]],
  });
});

test("an alternative without a limit refuses the set", () =>
  expect(() => specificationOf({ name: "Shop", limits: [typed("Ra", "90"), typed("or")] })).toThrow("sets no limit"));

test.each(["A1", "H1:J3", "A:A,C:C"])("a selection of %s says what to select", async (select) => {
  const { workbook } = memoryWorkbook({ sheets: { Limits: [["Ra", 90, 100]] }, select });
  await expect(selectedLimits(workbook)).rejects.toThrow("three columns");
});

test("the stored form of version 1 keeps working", async () => {
  const { chosen, own } = await stored({
    chosen: ["Shop"],
    own: [{ name: "Shop", limits: [{ measure: "Ra", min: "90", max: "" }] }],
  });
  expect(chosen).toEqual(["Shop"]);
  expect(choicesFrom(own).specifications.at(-1)).toEqual({ name: "Shop", limits: [{ measure: "Ra", min: 90 }] });
});

test.each([null, 7, { measure: "R9", min: {} }, { measure: "R9" }])(
  "a damaged limit, %j, takes its whole set out of use",
  async (limit) => {
    const { own } = await stored({ own: [{ name: "Shop", limits: [typed("Ra", "80"), limit] }] });
    const { specifications, faulty } = choicesFrom(own);
    expect(faulty.map(({ name }) => name)).toEqual(["Shop"]);
    expect(specifications.map(({ name }) => name)).not.toContain("Shop");
  },
);

test.each([null, "x", { chosen: 3, own: [1, { name: 4 }] }])("%j in the workbook ticks no specification", async (data) =>
  expect(await stored(data)).toEqual({ chosen: [], own: [] }),
);

test("a renamed set keeps its place, and stays chosen", () => {
  const set = (name: string) => ({ name, limits: [typed("Ra", "80")] });
  expect(withOwn({ chosen: ["a", "P1"], own: [set("a"), set("b")] }, set("c"), "a")).toEqual({
    chosen: ["P1", "c"],
    own: [set("c"), set("b")],
  });
});
