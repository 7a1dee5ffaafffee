// The worked example of docs/what-ifs.md. Efficacy is checked against the lumens and watts that were typed.
import { expect, test } from "vitest";
import { namedLight } from "../../../../../src/rendition/named-lights.ts";
import { openExcel } from "../../../../support/excel.ts";
import { accessibilityFaults, openView } from "../../../../support/pane.ts";

const LUMENS = [22, 150, 55, 130, 200];
const WATTS = [1, 1.1, 0.75, 1, 1];

test("typical LEDs with typed lumens and watts become a recipe with its efficacy and tolerances", async () => {
  const { wavelengths, values } = namedLight("Typical 930").spectrum;
  const rival = [["Wavelength (nm)", "Rival"], ...Array.from(wavelengths, (nm, i) => [nm, values[i]])];
  const excel = await openExcel({ sheets: { Rival: rival }, select: "D1", width: 320, height: 640 });
  const { page } = excel;
  const leds = await openView(page, "Typical LEDs");
  for (const name of ["Royal blue", "Green", "Red", "PC amber", "PC lime"])
    await leds.getByRole("checkbox", { name, exact: true }).check();
  await leds.getByRole("button", { name: "Insert and mix" }).click();
  const view = page.getByRole("tabpanel", { name: "Design" });
  await view.getByText(/LER is optical only/).waitFor();
  excel.insert("1:2");
  excel.select("A1");
  excel.paste("A1", [
    ["Luminous flux (lm)", ...LUMENS],
    ["Power (W)", "1 W", "1,1", ...WATTS.slice(2)],
  ]);
  await view.getByText("Efficacy (lm/W)").waitFor();
  const button = (name: string) => view.getByRole("button", { name, exact: true });
  async function type(name: string, text: string) {
    await view.getByRole("textbox", { name }).fill(text);
    await page.keyboard.press("Enter");
  }
  await type("Target CCT", "3000");
  await view.getByLabel("Goal").selectOption("Efficacy");
  await button("Optimise").click();
  await view.getByText(/Highest Efficacy at 3000 K/).waitFor();

  await button("Trade-off").click();
  await button("Draw").click();
  await view.locator('[data-tip^="Rf 88.0:"]').click();
  await view.getByRole("region", { name: "The mix" }).getByText("88", { exact: true }).first().waitFor();

  await button("Tolerances").click();
  await type("Typical red, wavelength tolerance", "5 nm");
  await button("Find the worst case").click();
  const said = await view.getByText(/The colour moves by up to/).innerText();
  await button("Write with the worst case").click();
  await view.getByText('are on the sheet "Mix"').waitFor();
  const rows = (await excel.cells("Mix!A5:E30")) as any[][];
  const row = (label: string) => rows.find(([first]) => first === label)!;
  const total = (amounts: number[]) => amounts.reduce((sum, amount, i) => sum + amount * rows[i][1], 0);
  expect(row("Efficacy (lm/W)")[1]).toBeCloseTo(total(LUMENS) / total(WATTS), 6);
  expect(said).toContain("Typical red matters most");
  expect(row("Rf")[1]).toBeCloseTo(88, 1);
  expect(said).toContain(`Δu′v′ ${row("Δu′v′")[2].toFixed(4)}`);
  expect(Math.abs(row("Typical red")[3])).toBe(5);

  await button("Match a spectrum").click();
  excel.select("Rival!B:B");
  await button("Match Rival").click();
  await view.getByText(/differs from Rival by/).waitFor();
  expect(await accessibilityFaults(page)).toEqual([]);

  await page.getByRole("tab", { name: "Tuning" }).click();
  await type("From", "1800");
  await type("To", "3000");
  await page.getByRole("checkbox", { name: "Dim to warm" }).check();
  await button("Make the table").click();
  await button("Write to a sheet").click();
  await view.getByText('on the sheet "Tuning table"').waitFor();
  const [headings, ...table] = (await excel.cells("'Tuning table'!A5:T12")) as any[][];
  const flux = table.map((cells) => cells[headings.indexOf("Luminous flux (lm)")]);
  expect(flux[0] / flux[6]).toBeCloseTo(0.05, 9);
});
