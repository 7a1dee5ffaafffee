import { expect, test } from "vitest";
import { openExcel } from "../../../../support/excel.ts";
import { accessibilityFaults, openView } from "../../../../support/pane.ts";

test("a code or figures give a white, and ticked LEDs reach the mixer as models", async () => {
  const excel = await openExcel({ select: "A1", width: 320 });
  const view = await openView(excel.page, "Typical LEDs");
  const numbers = () => view.getByRole("group", { name: "Main numbers" }).locator("dd").allTextContents();
  const enter = async (name: string, text: string) => {
    await view.getByRole("textbox", { name, exact: true }).fill(text);
    await excel.page.keyboard.press("Enter");
  };

  await view.getByLabel("Code").selectOption("927");
  // Rf, Rg and R9 are those of an independent implementation of the model.
  await expect.poll(numbers).toEqual(["92", "99", "92", "52", "2700 K", "0.0000"]);
  await view.getByText("Estimate from a model").waitFor();
  await view.getByRole("checkbox", { name: "White 927" }).check();
  await excel.page.screenshot({ path: "test-output/typical-leds.png" });

  await enter("Ra", "99.5");
  await view.getByText(/out of the model's reach.*The nearest is Ra 9/).waitFor();
  await enter("Ra", "90");
  await enter("CCT", "5700");
  await enter("R9", "50");
  await expect.poll(async () => (await numbers()).slice(2, 5)).toEqual(["90", "50", "5700 K"]);
  await view.getByText("CIE.WHITELED(5700, 90, 50)").waitFor();
  expect(await accessibilityFaults(excel.page)).toEqual([]);

  for (const name of ["White 5700 K", "Deep red", "Royal blue"]) await view.getByRole("checkbox", { name }).check();
  await excel.page.screenshot({ path: "test-output/typical-leds-channels.png" });
  await view.getByRole("button", { name: "Insert and mix" }).click();
  const design = excel.page.getByRole("tabpanel", { name: "Design" });
  await expect.poll(() => design.getByRole("slider").count()).toBe(4);
  await design.getByText("Estimate from a model").first().waitFor();
  await excel.page.screenshot({ path: "test-output/typical-leds-mixer.png" });
  expect(await excel.cells("'Typical LEDs'!A1:E2")).toEqual([
    ["Origin", ...Array(4).fill("Model of a typical LED")],
    ["Wavelength (nm)", "Typical royal blue", "Typical deep red", "Typical 927", "Typical 5700 K, Ra 90, R9 50"],
  ]);

  // A second set takes the place of the saved channels.
  await expect.poll(() => excel.setting("spectrasheet.mixer")?.data.channels).toHaveLength(4);
  await openView(excel.page, "Typical LEDs");
  for (const name of ["Cyan", "PC amber"]) await view.getByRole("checkbox", { name }).check();
  await view.getByRole("button", { name: "Insert and mix" }).click();
  await design.getByRole("slider", { name: "Typical cyan" }).waitFor();
});
