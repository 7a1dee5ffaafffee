import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { pdfPages } from "../../../../support/read-back.ts";
import { openExcel } from "../../../../support/excel.ts";
import { lampTable } from "../../../../support/lamps.ts";
import { accessibilityFaults, downloaded, openView } from "../../../../support/pane.ts";

const TABLE = lampTable(["FL2", "FL11"]);

test("fields default from the sheet, reach the page as text, and are there when the workbook is opened again", async () => {
  const sheets = { Lamps: [["Manufacturer", "Müller 照明"], ["Date", 45322], ...lampTable([["<b>x</b>", "FL2"]])] };
  const first = await openExcel({ sheets, select: "B:B" });
  first.book.style(first.book.area("Lamps!B2"), { numberFormat: "yyyy-mm-dd" });
  await openView(first.page, "Reports");
  await first.page.getByLabel("Model").fill("=1+1");
  await first.page.getByLabel("Layout").selectOption("cri");
  const preview = first.page.getByRole("figure", { name: "Page preview" });
  for (const text of ["<b>x</b>", "Müller 照明", "2024-01-31", "=1+1", "R15"])
    await expect.poll(() => preview.textContent()).toContain(text);
  expect(await first.page.locator("#pane b").count()).toBe(0);

  const keys = ["spectrasheet.reportFields", "spectrasheet.reportPage"];
  await expect.poll(() => keys.map((key) => first.setting(key)?.version)).toEqual([1, 1]);
  const { page } = await openExcel({
    sheets,
    select: "B:B",
    settings: Object.fromEntries(keys.map((key) => [key, first.setting(key)])),
  });
  await openView(page, "Reports");
  await expect.poll(() => page.getByLabel("Model").inputValue()).toBe("=1+1");
  await expect.poll(() => page.getByLabel("Layout").inputValue()).toBe("cri");
  await page.getByRole("button", { name: "Reset to the sheet" }).click();
  await expect.poll(() => page.getByLabel("Model").inputValue()).toBe("");
});

test("damaged settings do no harm, and a newer version's are left alone", async () => {
  const newer = { version: 9, data: "future" };
  const settings = {
    "spectrasheet.reportFields": newer,
    "spectrasheet.reportPage": { version: 1, data: { layout: "__proto__", paper: 3 } },
    "spectrasheet.reportLogo": { version: 1, data: "AAAA" },
  };
  const { page, setting } = await openExcel({ sheets: { Lamps: TABLE }, select: "B:B", settings });
  await openView(page, "Reports");
  await page.getByLabel("Model").fill("X1");
  await page.getByText("A newer Spectrasheet").waitFor();
  await expect.poll(() => page.getByRole("figure", { name: "Page preview" }).textContent()).toContain("X1");
  await expect.poll(() => page.getByLabel("Layout").inputValue()).toBe("full");
  expect(setting("spectrasheet.reportFields")).toEqual(newer);
});

test("a logo goes on the page and into the workbook; a large or false one is refused", async () => {
  const { page, setting } = await openExcel({ sheets: { Lamps: TABLE }, select: "B:B" });
  await openView(page, "Reports");
  const pick = (buffer: Buffer) =>
    page.getByLabel("Logo file").setInputFiles({ name: "logo.png", mimeType: "image/png", buffer });
  await pick(Buffer.alloc(400 * 1024));
  await page.getByText("the limit is 300 KB").waitFor();
  await pick(Buffer.from("not a picture"));
  await page.getByText("must be a PNG or JPEG").waitFor();
  const logo = readFileSync("assets/icon-64.png");
  await pick(logo);
  await expect.poll(() => setting("spectrasheet.reportLogo")).toEqual({ version: 1, data: logo.toString("base64") });
  await page.locator('figure image[*|href$="' + logo.toString("base64").slice(-24) + '"]').waitFor();
});

test("the compliance page is previewed and saved with its title, and the banner goes when the page changes", async () => {
  const { page } = await openExcel({
    sheets: { Lamps: TABLE },
    select: "B:C",
    width: 320,
    settings: { "spectrasheet.specifications": { version: 1, data: { chosen: ["JA8-2019"] } } },
  });
  const view = await openView(page, "Reports");
  await view.getByLabel("Layout").selectOption("compliance");
  await view.getByLabel("Title").fill("Hotel lobby");
  await expect.poll(() => view.getByRole("figure").textContent()).toContain("Hotel lobby");
  const { name, bytes } = await downloaded(page, () => view.getByRole("button", { name: "Save PDF" }).click());
  expect(name).toBe("FL2 and 1 more - compliance.pdf");
  expect(JSON.stringify(await pdfPages(bytes))).toMatch(/Hotel lobby.*JA8.*too low/);
  await view.getByText("was sent to your downloads").waitFor();
  expect(await accessibilityFaults(page)).toEqual([]);
  await view.getByLabel("Paper").selectOption("a4");
  await view.getByLabel("Date").fill("May");
  await view.getByText("was sent to your downloads").waitFor({ state: "detached" });
});

test("the CRI report takes a chosen reference", async () => {
  const { page } = await openExcel({ sheets: { Lamps: lampTable([["Day", "D55"]]) }, select: "B:B" });
  const view = await openView(page, "Reports");
  await view.getByLabel("Layout").selectOption("cri");
  await view.getByRole("combobox", { name: "Reference" }).selectOption("D50");
  await expect.poll(() => view.getByRole("figure").textContent()).toContain("D50");
});
