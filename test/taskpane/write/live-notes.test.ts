import { expect, it } from "vitest";
import { insertSamples } from "../../../taskpane/write/samples.ts";
import { withoutLivePromise } from "../../../taskpane/write/live-notes.ts";
import { OUT_OF_DATE } from "../../../taskpane/write/stale-notice.ts";
import { memoryWorkbook } from "../../support/memory-workbook.ts";

it("leaves no promise on the sheet of samples", async () => {
  const { workbook } = memoryWorkbook();
  const cells = await workbook.read((await workbook.usedArea(await insertSamples(workbook)))!);
  const texts = cells.flat().filter((cell) => typeof cell === "string");
  expect(texts.join()).toMatch(/Live/);
  expect(texts.map(withoutLivePromise).join()).not.toMatch(/live|follow|click|select/i);
});

it("keeps the warning that a sheet is out of date, without asking for an Update", () => {
  expect(withoutLivePromise(OUT_OF_DATE)).toBe("Out of date: the lamp's cells have changed.");
});

it("leaves a user's own words alone", () => {
  const own = ["Live stage lighting", "Our live formulas", "Update in May"];
  expect(own.map(withoutLivePromise)).toEqual(own);
});

it("rewords a report's heading in its own language", () => {
  expect(["Live results for FL2", "Aktuelle Ergebnisse für FL2"].map(withoutLivePromise)).toEqual([
    "Results: FL2",
    "Ergebnisse: FL2",
  ]);
});
