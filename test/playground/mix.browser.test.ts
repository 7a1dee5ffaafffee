import { expect, test } from "vitest";
import { openPlayground } from "../support/playground.ts";

test("the sample channels' written mix calculates in the playground, with its watts and its worst case", async () => {
  const { page, pane, workbook, cells, press } = await openPlayground();
  await workbook.select({ sheet: "Sample lamps", row: 11, column: 9, rows: 1, columns: 5 });
  await pane.getByText("5 lamps in").waitFor();
  await page.getByRole("tab", { name: "Design" }).click();
  for (const name of ["Tolerances", "Find the worst case", "Write with the worst case"]) await press(name);
  const said = await pane.getByText(/The colour moves/).innerText();
  await pane.getByText('are on the sheet "Mix"').waitFor();

  const rows = (await cells("Mix!A5:C28")) as any[][];
  const row = (label: string) => rows.find(([first]) => first === label)!;
  const total = (amounts: number[]) => amounts.reduce((sum, amount, i) => sum + amount * rows[i][1], 0);
  expect(row("Lime")[2]).toBe(2.7);
  expect(row("Efficacy (lm/W)")[1]).toBeCloseTo(total([7.2, 189, 504, 101, 37]) / total([0.4, 1.6, 2.7, 1.6, 0.5]), 6);
  expect(said).toContain(`Δu′v′ ${row("Δu′v′")[2].toFixed(4)}`);

  await page.getByRole("tab", { name: "Tuning" }).click();
  for (const name of ["Make the table", "Write to a sheet"]) await press(name);
  await pane.getByText('on the sheet "Tuning table"').waitFor();
  expect((await cells("'Tuning table'!G5:G6")).flat()).toEqual(["CCT (K)", expect.closeTo(2700, 1)]);
  await pane.getByText("The selected cells hold no spectrum").waitFor();
});
