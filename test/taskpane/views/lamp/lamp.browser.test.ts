import { expect, test } from "vitest";
import { measureNamed } from "../../../../src/measures/table.ts";
import { openExcel } from "../../../support/excel.ts";
import { lampTable } from "../../../support/lamps.ts";
import { headline, openView } from "../../../support/pane.ts";

const TABLE = lampTable(["FL2", "FL11"]);
const withLamp = (name: string, power: (nm: number, fl2: number) => unknown): any[][] =>
  TABLE.map(([nm, fl2], i) => [nm, i ? power(Number(nm), Number(fl2)) : name]);

test("the picker and its arrows change the lamp", async () => {
  const { page } = await openExcel({ sheets: { Lamps: TABLE }, select: "A:C" });
  await page.getByRole("combobox", { name: "Lamp" }).selectOption({ label: "FL11" });
  await page.getByRole("img", { name: /vector graphic: Rf 80, Rg 101/ }).waitFor();
  await page.getByRole("button", { name: "Next lamp" }).click();
  await page.getByRole("img", { name: /vector graphic: Rf 70, Rg 86, CCT 4224/ }).waitFor();
  await expect.poll(async () => (await headline(page)).Ra).toBe("64");
});

test("a bar tells its value to the pointer and to the keyboard", async () => {
  const { page } = await openExcel({ sheets: { Lamps: TABLE }, select: "B:B" });
  const chart = page.getByRole("region", { name: "R1–R15" });
  await chart.locator("[data-tip]").nth(8).hover();
  await expect.poll(() => page.getByRole("tooltip").innerText()).toMatch(/R9.*[-−]84/);
  await page.mouse.move(0, 0);
  await chart.getByRole("button").press("Tab");
  await expect.poll(() => page.getByRole("tooltip").innerText()).toMatch(/R1\b.*56/);
  await page.keyboard.press("ArrowRight");
  await expect.poll(() => page.getByRole("tooltip").innerText()).toMatch(/R2\b.*77/);
});

test("a caution is tied to the numbers that it concerns", async () => {
  const greenish = withLamp("Green", (nm, fl2) => fl2 + 8 * Math.exp(-(((nm - 530) / 30) ** 2)));
  const { page } = await openExcel({ sheets: { Lamps: greenish }, select: "B:B" });
  const tile = (label: string) => page.locator("dl > div").filter({ has: page.getByText(label, { exact: true }) });
  await page.getByText(/^\d cautions?/).click();
  const caution = await tile("Ra").locator("dd[aria-describedby]").getAttribute("aria-describedby");
  await expect.poll(() => page.locator(`[id="${caution}"]`).innerText()).toMatch(/^Ra, R9: .*CIE 13\.3/);
  expect(await tile("CCT").locator("dd").getAttribute("aria-describedby")).toBeNull();
});

test("coloured light gets what is defined for it, and the reason for the rest", async () => {
  const { page } = await openExcel({
    sheets: { Lamps: withLamp("Red", (nm) => 2 ** (-4 * ((nm - 630) / 20) ** 2)) },
    select: "B:B",
  });
  await expect.poll(() => headline(page)).toMatchObject({ Peak: "630 nm", FWHM: "20.0 nm" });
  await expect.poll(() => page.getByRole("list", { name: "Cautions and notes" }).innerText()).toContain("CCT");
  await page
    .getByRole("region", { name: "Spectrum", exact: true })
    .getByRole("img", { name: /highest at 630/ })
    .waitFor();
});

test("a lamp that cannot be read leads to the cell at fault, and offers nothing that cannot work", async () => {
  const { page, book } = await openExcel({
    sheets: { Lamps: withLamp("Bad", (nm, fl2) => (nm === 500 ? "oops" : fl2)) },
    select: "B:B",
  });
  await expect.poll(() => page.getByRole("alert").innerText()).toMatch(/500 nm.*"oops"/);
  for (const name of ["Insert", "Save", "Copy the numbers", "Pin Bad"])
    await expect.poll(() => page.getByRole("button", { name, exact: true }).isDisabled(), { message: name }).toBe(true);
  await page.getByRole("button", { name: "Go to B26" }).click();
  await expect.poll(() => book.selected).toEqual([book.area("B26")]);
});

test("in a pane 640 px high the graphic is whole, under Annex E's badges and numbers that explain themselves", async () => {
  const { page } = await openExcel({ sheets: { Lamps: lampTable(["FL11", "FL2"]) }, select: "A:C", width: 320, height: 640 });
  const graphic = page.getByRole("img", { name: /vector graphic: Rf 80/ });
  const { y, height } = (await graphic.boundingBox())!;
  expect(y + height).toBeLessThanOrEqual(640);
  expect(height).toBeGreaterThan(230);
  const badges = page.getByRole("list", { name: "TM-30 Annex E" }).getByRole("listitem");
  await expect.poll(() => badges.allTextContents()).toEqual(["Preference P3", "Vividness none", "Fidelity none"]);
  await badges.first().hover();
  await page.getByRole("tooltip").getByText("P2 needs Rf 75 or more, Rg 92 or more and Rcs,h1 from −7% to 19%.").waitFor();
  await page.mouse.move(0, 0);
  await page.getByRole("button", { name: "Pin FL11" }).press("Tab");
  await page.getByRole("tooltip").getByText(measureNamed("Rf").meaning).waitFor();
});

test("a relative spectrum gets its absolute measures once its lux are stated", async () => {
  const { page, setting } = await openExcel({ sheets: { Lamps: lampTable([["Day", "D65"]]) }, select: "B:B" });
  const view = await openView(page, "Numbers");
  const edi = view.locator("dl > div").filter({ hasText: "Melanopic EDI" }).locator("dd");
  const level = view.getByRole("textbox", { name: "Light level" });
  await level.fill("-3");
  await level.press("Enter");
  await view.getByText("Give a number").waitFor();
  expect(await edi.count()).toBe(0);
  await level.fill("500");
  await level.press("Enter");
  await expect.poll(async () => Number(await edi.innerText())).toBeCloseTo(500, 0);
  await expect.poll(() => setting("spectrasheet.scales")?.data[0].scale).toEqual({ amount: 500, unit: "lx" });
  await view.getByRole("button", { name: "Stop scaling" }).click();
  await edi.waitFor({ state: "detached" });
});
