// Expected values are colour-science's, and its best Rf comes from a scan of all the mixes at 4000 K.
import { expect, test } from "vitest";
import { type ExcelOptions, openExcel } from "../../../../support/excel.ts";
import { accessibilityFaults, openView } from "../../../../support/pane.ts";
import { CHANNEL_ROWS } from "./channels.ts";

async function openMixer(options?: ExcelOptions) {
  const excel = await openExcel({ sheets: { Channels: CHANNEL_ROWS }, select: "A:E", width: 320, ...options });
  const view = await openView(excel.page, "Mixer");
  const numbers = async () => {
    const texts = await view.getByRole("region", { name: "The mix" }).locator("dt, dd").allTextContents();
    return Object.fromEntries(texts.flatMap((text, i) => (i % 2 ? [] : [[text, texts[i + 1]]])));
  };
  const slider = (name: string) => view.getByRole("slider", { name });
  const button = (name: string) => view.getByRole("button", { name, exact: true });
  async function type(name: string, text: string) {
    await view.getByRole("textbox", { name }).fill(text);
    await excel.page.keyboard.press("Enter");
  }
  return { excel, view, numbers, slider, button, type };
}

test("the numbers follow the sliders, outlast edits and clicks, and are those of the written formulas", async () => {
  const { excel, view, numbers, slider, button, type } = await openMixer();
  await expect.poll(numbers).toMatchObject({ CCT: "4000 K", Duv: "0.0000" });
  for (const [name, percent] of [
    ["Blue", "50"],
    ["Green", "40"],
    ["Amber", "60"],
  ])
    await slider(name).fill(percent);
  await type("Red in percent", "80,0");
  const mixed = { Rf: "84", Rg: "99", Ra: "83", R9: "44", CCT: "3566 K", Duv: "0.0129" };
  await expect.poll(numbers).toMatchObject(mixed);
  await expect.poll(() => view.getByRole("img", { name: "colour vector graphic" }).getAttribute("aria-label")).toContain("3566");

  excel.type("H1", "a note");
  excel.select("C5");
  await excel.page.getByText("1 lamp in Channels").waitFor();
  expect(await numbers()).toMatchObject(mixed);

  await button("Write to a sheet").click();
  await view.getByText('are on the sheet "Mix"').waitFor();
  expect(Object.fromEntries(await excel.cells("Mix!A5:B16"))).toMatchObject({
    Blue: 0.5,
    Red: 0.8,
    "CCT (K)": expect.closeTo(3566.3, 0),
    Rf: expect.closeTo(84.32, 1),
  });
  expect(await numbers()).toMatchObject(mixed);

  await button("Compare").click();
  expect(await accessibilityFaults(excel.page)).toEqual([]);
  await button("Show it").click();
  await excel.page.getByRole("tabpanel", { name: "Compare" }).getByRole("rowheader", { name: "Mix 1" }).waitFor();
});

test("the samples are LED channels, with all controls and the result in view, and the mix is there the next day", async () => {
  const { excel, view, numbers, slider, button, type } = await openMixer({ sheets: { Empty: [] }, select: "A1", height: 640 });
  await button("Insert sample spectra").click();
  await expect.poll(numbers).toMatchObject({ CCT: "4000 K", Duv: "0.0000" });
  const graphic = view.getByRole("img", { name: "colour vector graphic" });
  for (const part of [view.getByRole("textbox", { name: "Target CCT" }), button("Optimise"), slider("Red"), graphic]) {
    const { y, height } = (await part.boundingBox())!;
    expect([y > 0, y + height <= 640]).toEqual([true, true]);
  }

  await type("Target CCT", "3500");
  await view.getByLabel("Goal").selectOption("R9");
  await slider("Lime").fill("37");
  const before = await numbers();
  await expect.poll(() => JSON.stringify(excel.setting("spectrasheet.mixer"))).toContain('"weight":0.37');
  excel.select("B12:G12");
  await excel.page.reload();
  await openView(excel.page, "Mixer");
  await button("Mix the 6 selected instead").waitFor();
  await expect.poll(numbers).toEqual(before);
  await expect.poll(() => view.getByRole("textbox", { name: "Target CCT" }).inputValue()).toBe("3500");
  await expect.poll(() => view.getByLabel("Goal").inputValue()).toBe("R9");
});

test("the lock holds the white point, and says when it cannot", async () => {
  const { view, numbers, slider, type } = await openMixer({ theme: "dark" });
  await type("CCT", "3000");
  await view.getByRole("switch", { name: "Lock at 3000 K" }).click();
  await slider("Amber").fill("20");
  await expect.poll(() => slider("Amber").inputValue()).toBe("20");
  await expect.poll(numbers).toMatchObject({ CCT: "3000 K", Duv: "0.0000" });

  await slider("Blue").press("Home");
  await view.getByText("cannot hold the white point with Blue there").waitFor();
  await type("CCT", "1500");
  await type("Duv", "0.04");
  await view.getByText("The lock does not hold. 1500 K, Duv 0.04 is out of the channels' reach.").waitFor();
});

test("optimising finds the best mix, can be undone, and says what is out of reach", async () => {
  const { excel, view, numbers, slider, button } = await openMixer({ theme: "high-contrast" });
  for (const name of ["Blue", "Green", "Amber", "Red"]) await slider(name).fill("100");
  await button("Optimise").click();
  await view.getByText("Highest Rf at 4000 K: 85.2.").waitFor();
  await expect.poll(() => excel.page.workers()).toHaveLength(1);
  await expect.poll(numbers).toMatchObject({ Rf: "85", CCT: "4000 K", Duv: "0.0000" });
  await button("Undo optimising").click();
  await expect.poll(numbers).toMatchObject({ Duv: "0.0235" });

  await view.getByLabel("Limits", { exact: true }).selectOption("F1");
  await button("Optimise").click();
  await view.getByText("No mix at this white point meets the limits.").waitFor();
  expect(await accessibilityFaults(excel.page)).toEqual([]);

  for (const name of ["Blue", "Green", "Amber"]) await slider(name).press("Home");
  await expect.poll(numbers).toMatchObject({ Peak: "630 nm", FWHM: "20.0 nm" });
  await slider("Red").press("Home");
  await view.getByText("The spectrum has no light").first().waitFor();
});
