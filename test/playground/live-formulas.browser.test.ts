// Univer's own engine calculates what the pane writes. CIE 15: Ra is 64 for FL2, 90 for FL7 and 83 for FL11.
import { expect, test } from "vitest";
import { RESULT_COLOURS } from "../../src/report/colours.ts";
import { lampTable } from "../support/lamps.ts";
import { choose, openView } from "../support/pane.ts";
import { parseA1 } from "../support/parse-address.ts";
import { openPlayground } from "../support/playground.ts";

const near = (published: number) => expect.closeTo(published, 0);
const at = (address: string, sheet = "Your spectra") => parseA1(address, sheet);

test.each([
  ["headings", 0, ["FL7", "FL11"]],
  ["no headings", 1, ["Column B", "Column C"]],
])("a table and verdicts of lamps with %s keep their names when a column is deleted", async (_, skipped, names) => {
  const { page, pane, workbook } = await openPlayground();
  await workbook.write(at("A1"), lampTable(["FL2", "FL7", "FL11"]).slice(skipped));
  await workbook.select(at("B1:D82"));
  const view = await openView(page, "Live table");
  await view.getByLabel("Layout").selectOption("One lamp a row");
  await view.getByRole("button", { name: "Insert for 3 lamps" }).click();
  await view.getByText("The table is in F1:L4").waitFor();
  await openView(page, "Check");
  await pane.getByRole("button", { name: "Specifications" }).click();
  await page.getByRole("menuitemcheckbox", { name: "JA8-2019" }).click();
  await page.keyboard.press("Escape");
  await pane.getByRole("button", { name: "Write to a sheet" }).click();
  await pane.getByText('are on the sheet "Specifications"').waitFor();

  await page.evaluate(() => void (window as any).univerAPI.getActiveWorkbook().getSheetByName("Your spectra").deleteColumn(1));
  const results = async () => (await workbook.readCalculated(at("E2:H4"))).map((row) => [row[0], row[3]]);
  await expect.poll(results).toEqual([
    [names[0], near(90)],
    [names[1], near(83)],
    [null, null],
  ]);
  const verdict = expect.stringMatching(/^(Pass|Fail)$/);
  await expect
    .poll(() => workbook.readCalculated(at("A5:B7", "Specifications")))
    .toEqual([...names.map((name) => [name, verdict]), [null, null]]);
});

test("verdicts take their colour from their value, even where they spill, and the mean is a lamp", async () => {
  const { page, pane, workbook } = await openPlayground();
  await workbook.write(at("A1"), lampTable(["FL2", "FL7", "FL11"]));
  await workbook.select(at("B1:D82"));
  await openView(page, "Check");
  await pane.getByRole("button", { name: "Specifications" }).click();
  await page.getByRole("menuitemcheckbox", { name: "EU 2019/2020" }).click();
  await page.keyboard.press("Escape");
  await pane.getByRole("button", { name: "Write to a sheet" }).click();
  await pane.getByText('are on the sheet "Specifications"').waitFor();
  const colours = () =>
    page.evaluate(() => {
      const sheet = (window as any).univerAPI.getActiveWorkbook().getSheetByName("Specifications").getSheet();
      return [4, 5, 6].map((row) => sheet.getComposedCellStyleByCellData(row, 1, sheet.getCell(row, 1)).cl?.rgb);
    });
  await expect.poll(colours).toEqual([RESULT_COLOURS.Fail, RESULT_COLOURS.Pass, RESULT_COLOURS.Pass]);
  await expect
    .poll(() => workbook.readCalculated(at("A7:E7", "Specifications")))
    .toEqual([["FL11", "Pass", 4000, expect.any(Number), "Only Ra was judged. "]]);
  await page.screenshot({ path: "test-output/verdicts.png" });

  await openView(page, "Compare");
  await choose(page, "Export: table", "Write the mean as a lamp");
  await pane.getByRole("button", { name: "Mean of FL2 to FL11", exact: true }).waitFor();
});
