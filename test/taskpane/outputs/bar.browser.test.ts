import { expect, it } from "vitest";
import { openExcel } from "../../support/excel.ts";
import { accessibilityFaults, choose, openView } from "../../support/pane.ts";
import { lampTable, powers } from "../write/lamps.ts";

const LAMPS = lampTable({ "AC-101": "FL2", "AC-102": "FL7", "AC-103": "FL11" });
const INCANDESCENT = powers("A").map((value) => [value]);

it("counts what is out of date, and renews it, asking about an edit", async () => {
  const { page, paste, type, cells, sheet, sheetNames } = await openExcel({
    sheets: { Lamps: LAMPS, Mine: [["{{Model}}", "{{Ra | 0}}", "{{CVG}}"]] },
    select: "Lamps!B:D",
    settings: { "spectrasheet.templateSheet": { version: 1, data: "Mine" } },
    width: 320,
  });
  await choose(page, "Insert", "Colour vector graphic");
  await page.getByText("The picture is at").waitFor();
  const view = await openView(page, "Datasheets");
  await view.getByRole("button", { name: "Make 3 datasheets" }).click();
  await view.getByText("Made 3 datasheets").waitFor();

  type("'AC-101'!A1", "Typed over");
  paste("Lamps!B2", INCANDESCENT);
  await page.getByText("2 of 4 are out of date").waitFor();
  await page.getByRole("button", { name: "Which?" }).click();
  expect(await accessibilityFaults(page)).toEqual([]);
  await page.getByRole("button", { name: "Update" }).click();
  await page.getByRole("alertdialog").getByRole("button", { name: "Keep my edits" }).click();
  await page.getByText("1 of 4 is out of date").waitFor();
  await expect.poll(() => sheet("Lamps").pictures).toMatchObject([{ altText: expect.stringContaining("2856 K") }]);
  expect(await cells("'AC-101'!")).toEqual([["Typed over", 64]]);

  await page.getByRole("button", { name: "Update" }).click();
  await page.getByRole("alertdialog").getByRole("button", { name: "Replace" }).click();
  await page.getByText(/out of date/).waitFor({ state: "detached" });
  await expect.poll(async () => [await cells("'AC-101'!"), sheetNames().length]).toEqual([[["AC-101", 100]], 5]);
  await expect.poll(() => sheet("AC-101").pictures).toMatchObject([{ altText: expect.stringContaining("2856 K") }]);
});

it("the pictures of a live report are flagged, and wait for Update", async () => {
  const { page, paste, cell, sheet } = await openExcel({ sheets: { Lamps: LAMPS }, select: "B:B" });
  await choose(page, "Insert", "Report with live formulas");
  await page.getByText("The report is on the new sheet").waitFor();
  paste("Lamps!B2", INCANDESCENT);
  const altTexts = () => sheet("Report AC-101").pictures.map(({ altText }) => altText);
  await page.getByText("1 of 1 is out of date").waitFor();
  expect(altTexts()).toContainEqual(expect.stringMatching(/vector graphic.*Rf 70/i));
  await page.getByRole("button", { name: "Update" }).click();
  await expect.poll(altTexts).toContainEqual(expect.stringMatching(/vector graphic.*Rf 100/i));
  await expect.poll(() => cell("'Report AC-101'!A4")).toBe("");
});
