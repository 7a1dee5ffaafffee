// Expected levels are from colour-science and SciPy's root finder.
import { expect, test } from "vitest";
import { openExcel } from "../../../../support/excel.ts";
import { band, steps } from "../../../../support/formulas.ts";
import { accessibilityFaults, openView } from "../../../../support/pane.ts";
import { lampTable } from "../../../write/lamps.ts";

test("two selected whites become a tuning table in the sheet in four clicks", async () => {
  const sheets = { Whites: lampTable({ Warm: "LED-B1", Cool: "LED-B5" }) };
  const { page, cells } = await openExcel({ sheets, select: "B:C", width: 320, height: 640 });
  await page.getByRole("tab", { name: "Design" }).click();
  await page.getByRole("tab", { name: "Tuning" }).click();
  await page.getByRole("button", { name: "Make the table" }).click();
  await page.getByRole("button", { name: "Write to a sheet" }).click();

  await page.getByText('on the sheet "Tuning table"').waitFor();
  const rows = (await cells("'Tuning table'!A5:E25")) as number[][];
  expect(rows[0]).toEqual(["Target CCT (K)", "Warm", "Cool", "CCT (K)", "Duv"]);
  expect(rows[7]).toEqual([4000, 0.51163, 0.50236, 4000, -0.0062].map((value) => expect.closeTo(value, value > 1 ? 1 : 4)));
  expect(rows[20].slice(0, 3)).toEqual([6500, expect.closeTo(0.01405, 4), 1]);
  await page.getByRole("img", { name: "levels of 2 channels from 2800 to 6500 K" }).waitFor();
  await page.getByRole("row", { name: "4000 K 51.2% 50.2% −0.0062" }).waitFor();
  expect(await accessibilityFaults(page)).toEqual([]);
});

test("a long search shows its progress, and Cancel ends it", async () => {
  const colours = Object.fromEntries(steps(420, 650, 10).map((peak) => [`LED ${peak}`, steps(380, 780, 5).map(band(peak, 25))]));
  const { page } = await openExcel({ sheets: { Colours: lampTable(colours) }, select: "A:Y", width: 320 });
  const view = await openView(page, "Tuning");
  await view.getByRole("button", { name: "Make the table" }).click();
  await view.getByText(/Tuning: [1-9]\d? of 100/).waitFor();
  await view.getByRole("button", { name: "Cancel" }).click();
  await view.getByText("Cancelled.").waitFor();
  await expect.poll(() => page.workers()).toHaveLength(0);
});
