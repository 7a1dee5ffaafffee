import { expect, test } from "vitest";
import { openExcel } from "../../../../support/excel.ts";
import { accessibilityFaults, openView } from "../../../../support/pane.ts";

test("the list gives the CIE's numbers, is filtered, and inserts and compares by keyboard", async () => {
  const excel = await openExcel({ sheets: { Data: [["mine"]] }, select: "A1", width: 320 });
  const view = await openView(excel.page, "Illuminants");
  const numbers = (name: string) => view.getByRole("listitem", { name, exact: true }).locator("dd").allTextContents();
  await expect.poll(() => numbers("FL2")).toEqual(["4224", "0.3721", "0.3751", "64", "70", "86"]);

  await view.getByLabel("Family").selectOption("High pressure");
  await expect.poll(() => view.getByRole("listitem").count()).toBe(5);
  expect(await accessibilityFaults(excel.page)).toEqual([]);
  await view.getByRole("button", { name: "Insert HP1 in the sheet" }).focus();
  for (const key of ["ArrowDown", "Enter"]) await excel.page.keyboard.press(key);
  await view.getByText("HP2 is in Data!C1:D82.").waitFor();
  expect(await excel.cells("A1:D2")).toEqual([
    ["mine", null, "Wavelength (nm)", "HP2"],
    [null, null, 380, 2.64],
  ]);

  await view.getByLabel("Family").selectOption("All families");
  await view.getByRole("searchbox").fill("d93");
  // The white of Japanese television is x 0.2831, y 0.2971.
  await expect
    .poll(async () => (await numbers("D93")).slice(1, 3).map(Number))
    .toEqual([expect.closeTo(0.2831, 3), expect.closeTo(0.2971, 3)]);
  await view.getByRole("button", { name: "Compare D93" }).click();
  await view.getByRole("button", { name: "Show it" }).click();
  await excel.page.getByRole("tabpanel", { name: "Compare" }).getByRole("rowheader", { name: "D93" }).waitFor();
});

test("a Planckian radiator follows the slider and the typed temperature, and one out of range is refused", async () => {
  const excel = await openExcel({ select: "B2", width: 320, theme: "dark" });
  const view = await openView(excel.page, "Illuminants");
  await view.getByRole("tab", { name: "Planck" }).click();
  const field = view.getByRole("textbox", { name: "Temperature in kelvin" });
  await view.getByRole("slider").press("Home");
  await view.getByText("2898 nm, in the infrared").waitFor();

  await field.fill("500");
  await field.press("Enter");
  await view.getByText("Give a number from 1000 to 100000.").waitFor();
  expect(await accessibilityFaults(excel.page)).toEqual([]);

  await field.fill("5796");
  await view.getByRole("button", { name: "Insert in sheet" }).click();
  await view.getByText("500 nm", { exact: true }).waitFor();
  await expect.poll(() => excel.cell("C2")).toBe("Planck 5796 K");
  expect(await excel.cells("B263:C263")).toEqual([[560, 100]]);
});
