// Expected values are colour-science's.
import { expect, test } from "vitest";
import { openExcel } from "../../../../support/excel.ts";
import { steps } from "../../../../support/formulas.ts";
import { accessibilityFaults } from "../../../../support/pane.ts";
import { lampTable } from "../../../write/lamps.ts";

test("a lamp and a filter give before and after as their cells are now, and are there after a reload", async () => {
  const sheets = { Lamps: lampTable({ Straw: steps(50, 90, 0.5), Downlight: "LED-B3" }) };
  const { page, cells, type, select, setting } = await openExcel({ sheets, select: "B:C", width: 320, height: 640 });
  await page.getByRole("tab", { name: "Design" }).click();
  await page.getByRole("tab", { name: "Filter" }).click();
  await page.getByRole("combobox", { name: "Filter" }).selectOption({ label: "Straw" });

  await page.getByText("Light lost: 31.5%").waitFor();
  await page.getByRole("row", { name: "CCT (K) 4103 3671 −432" }).waitFor();
  await page.getByRole("row", { name: "Rf 85 86 +1" }).waitFor();
  expect(await accessibilityFaults(page)).toEqual([]);

  select("H1");
  await page.getByRole("tab", { name: "Lamp" }).click();
  type("C1", "Spot");
  await page.getByRole("tab", { name: "Design" }).click();
  await page.getByRole("option", { name: "Spot" }).first().waitFor({ state: "attached" });
  await page.getByRole("button", { name: "Write to a sheet" }).click();
  await page.getByText('on the sheet "Filter"').waitFor();
  expect(await cells("Filter!A2")).toEqual([["Spot behind Straw."]]);
  expect(await cells("Filter!A6:D6")).toEqual([
    ["CCT (K)", ...[4102.5, 3670.9, -431.6].map((value) => expect.closeTo(value, 0))],
  ]);

  await expect.poll(() => setting("spectrasheet.filter")?.data.lamp?.mark).toBeDefined();
  await page.reload();
  await page.getByText("Light lost: 31.5%").waitFor();
});
