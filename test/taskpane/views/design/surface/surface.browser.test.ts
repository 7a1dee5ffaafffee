import type { Locator } from "playwright-core";
import { expect, test } from "vitest";
import { openExcel } from "../../../../support/excel.ts";
import { accessibilityFaults, openView } from "../../../../support/pane.ts";
import { lampTable } from "../../../write/lamps.ts";

const SHIFTS = "Colour shift by light";
const row = (view: Locator, table: string, light: string) =>
  view.getByRole("table", { name: table }).getByRole("row").filter({ hasText: light }).locator("td").allTextContents();

// Expected values are colour-science's. It was given D50 and D65 at 1 nm, as the standard has them.
const FL11_SHIFT = ["2.52", "high"];

test("the standard samples shift under an added light as they should, by keyboard too", async () => {
  const { page } = await openExcel({ width: 320, theme: "high-contrast" });
  const view = await openView(page, "Surface");
  await expect.poll(() => row(view, SHIFTS, "FL2")).toEqual(["3.65", "high"]);

  await view.getByRole("combobox", { name: "Add an illuminant" }).pressSequentially("fl11");
  await page.keyboard.press("Enter");
  await expect.poll(() => row(view, SHIFTS, "FL11")).toEqual(FL11_SHIFT);

  await view.getByRole("radio", { name: "TCS8" }).press("ArrowRight");
  await expect.poll(() => row(view, "TCS9 by light", "FL11")).toEqual(["42.9", "54.7", "32.3", "4.07"]);
  await view.getByLabel("Reference light").selectOption("FL2");
  await expect.poll(() => row(view, SHIFTS, "D65")).toEqual(["3.65", "high"]);
  await view.getByText("For colour management").click();
  await expect.poll(() => row(view, "Difference left after adaptation", "FL2")).toEqual(["4.22"]);
  expect(await accessibilityFaults(page)).toEqual([]);

  await view.getByLabel("Set of surfaces").selectOption("CES");
  await expect.poll(() => view.getByRole("radio").count()).toBe(99);
});

test("a lamp stays a light while reflectances are selected, and is never taken for one unasked", async () => {
  const sheets = { Lamps: lampTable({ "<i>Shop</i>": "FL11" }), Tiles: lampTable({ Grey: Array(81).fill(18) }) };
  const excel = await openExcel({ sheets, select: "Lamps!A:B", width: 320 });
  const view = await openView(excel.page, "Surface");
  await view.getByRole("button", { name: "Add selected" }).click();
  await expect.poll(() => row(view, SHIFTS, "<i>Shop</i>")).toEqual(FL11_SHIFT);

  await expect.poll(() => excel.setting("spectrasheet.surface")?.data.cells).toHaveLength(1);
  excel.select("Tiles!A:B");
  await excel.page.reload();
  await openView(excel.page, "Surface");
  await expect.poll(() => row(view, SHIFTS, "<i>Shop</i>")).toEqual(FL11_SHIFT);
  await excel.page.getByText("1 lamp in Tiles").waitFor();
  await view.getByRole("button", { name: "Use selected" }).click();
  await expect.poll(() => row(view, "Grey by light", "<i>Shop</i>")).toEqual(["49.5", "0.0", "0.0", "0.00"]);
  await view.getByText("taken to be in percent").waitFor();
  excel.paste("Tiles!B2", Array(81).fill([1]));
  await expect.poll(async () => (await row(view, "Grey by light", "D65"))[0]).toBe("100.0");

  excel.select("Lamps!A:B");
  await excel.page.getByText("1 lamp in Lamps").waitFor();
  expect(await view.getByRole("radio").count()).toBe(1);
  expect(await view.getByRole("radio", { name: "Grey" }).isChecked()).toBe(true);

  await view.getByRole("button", { name: "Use selected" }).click();
  await view.getByText("<i>Shop</i> may be the spectrum of a lamp").waitFor();
  await view.getByRole("button", { name: "Write all to a new sheet" }).click();
  await expect.poll(() => excel.sheetNames()).toContain("Surfaces");
  expect(await accessibilityFaults(excel.page)).toEqual([]);
});
