import { unzipSync } from "fflate";
import { expect, test } from "vitest";
import { pdfPages, pngSize } from "../../support/read-back.ts";
import { openExcel } from "../../support/excel.ts";
import { lampTable } from "../../support/lamps.ts";
import { choose, saved } from "../../support/pane.ts";

const sheets = { Lamps: lampTable(["FL2", "FL11"]) };

test("pictures go into the sheet sharp, at their true size, with alt text, and hide nothing", async () => {
  const { page, sheet, book } = await openExcel({
    sheets,
    select: "B:B",
    settings: { "spectrasheet.reportPage": { version: 1, data: { paper: "a4" } } },
  });
  const { pictures } = sheet();
  for (const [button, item] of [
    ["Insert", "Colour vector graphic"],
    ["Insert", /^Report \(/],
    ["Export: Local hue shift", "Insert into the sheet"],
  ] as const) {
    const count = pictures.length;
    await choose(page, button, item);
    await expect.poll(() => pictures.length).toBe(count + 1);
    await page.getByRole("progressbar").waitFor({ state: "detached" });
  }
  const [graphic, report, chart] = pictures;
  expect([graphic.width, graphic.height, report.width, report.height].map(Math.round)).toEqual([227, 227, 595, 842]);
  expect(pngSize(graphic.png)[0] / (graphic.width / 72)).toBeGreaterThan(200);
  expect(graphic.altText).toContain("Rf 70, Rg 86");
  expect(graphic.left).toBeGreaterThanOrEqual(sheet().box(book.area("D1")).left);
  expect(report.left).toBeGreaterThan(graphic.left + graphic.width);
  expect(chart.left).toBeGreaterThan(report.left + report.width);
});

test("a protected sheet gives a message", async () => {
  const { page, sheet } = await openExcel({ sheets, select: "B:B" });
  sheet().protected = true;
  await choose(page, "Insert", "Colour vector graphic");
  await expect.poll(() => page.getByRole("alert").innerText()).toContain("protected");
});

test.each([
  ["live formulas", true],
  ["plain values", false],
])("a report sheet with %s holds the published numbers", async (kind, live) => {
  const excel = await openExcel({ sheets, select: "B:B" });
  await choose(excel.page, "Insert", `Report with ${kind}`);
  await excel.page.getByText("The report is on the new sheet").waitFor();
  const name = excel.sheetNames()[1];
  expect(excel.book.active.name).toBe(name);
  const numbers = (await excel.cells(`'${name}'!`)).flat().flatMap((cell) => (typeof cell === "number" ? Math.round(cell) : []));
  expect(numbers).toEqual(expect.arrayContaining([70, 86, 4224, 64, -84]));
  expect([...excel.sheet(name).formulas.values()].some((formula) => JSON.stringify(formula).includes("CIE."))).toBe(live);
  await expect
    .poll(() => excel.page.getByRole("status", { name: "Selection" }).innerText())
    .toContain("Still showing 1 lamp in Lamps");
});

test("a report is saved as PDF, SVG and PNG under a safe name", async () => {
  const { page, requests } = await openExcel({ sheets: { Lamps: lampTable([["../a", "FL2"]]) }, select: "B:B" });
  await page.getByRole("img", { name: /vector graphic/ }).waitFor();
  expect(requests.filter((url) => /\.(woff2?|ttf)$/.test(url))).toEqual([]);
  const pdf = await saved(page, "Save", "Report as PDF");
  expect(pdf.name).toMatch(/^[^./\\]*a - TM-30 full\.pdf$/);
  const [text] = await pdfPages(pdf.bytes);
  for (const shown of ["../a", "4224"]) expect(JSON.stringify(text)).toContain(shown);
  expect(String((await saved(page, "Save", "Report as SVG")).bytes)).toContain("Rf 70, Rg 86");
  expect(pngSize((await saved(page, "Export: Colour vector graphic", "Save as PNG")).bytes)).toEqual([946, 946]);
});

test("numbers go to the clipboard and to CSV, and a name like a formula stays text", async () => {
  const { page } = await openExcel({ sheets: { Lamps: lampTable([["=1+1", "FL2"]]) }, select: "B:B" });
  await page.getByRole("button", { name: "Copy the numbers" }).click();
  await page.getByText("Copied to the clipboard").waitFor();
  const lines = (await page.evaluate(() => navigator.clipboard.readText())).split(/\r?\n/);
  expect(lines).toEqual(expect.arrayContaining([`Lamp\t"'=1+1"`, "CCT (K)\t4224", "Ra\t64", "R9\t-84", "Rf\t70", "Rg\t86"]));
  expect(String((await saved(page, "Save", "Numbers as CSV")).bytes)).toMatch(/^\ufeffLamp,CCT \(K\),.*\r\n"'=1\+1",4224\.4/);
});

test("where the clipboard is blocked, the numbers are shown selected", async () => {
  const { page } = await openExcel({ sheets, select: "B:B" });
  await page.evaluate(() => void (navigator.clipboard.writeText = () => Promise.reject(new Error("Blocked"))));
  await page.getByRole("button", { name: "Copy the numbers" }).click();
  const selected = (box: HTMLTextAreaElement) => box.value.slice(box.selectionStart, box.selectionEnd);
  await expect.poll(() => page.getByLabel("Text to copy").evaluate(selected)).toContain("Ra\t64");
});

test("in bulk, a bad lamp is listed and the rest go on", async () => {
  const rows = lampTable(["FL2", ["Broken", "FL4"], "FL11"]);
  rows[30][2] = "oops";
  const { page } = await openExcel({ sheets: { Lamps: rows }, select: "A:D" });
  expect(await pdfPages((await saved(page, "Save", "All in one PDF")).bytes)).toHaveLength(2);
  await expect.poll(() => page.getByRole("list", { name: "Warnings" }).innerText()).toMatch(/^Broken was left out.*"oops"/);
  expect(Object.keys(unzipSync((await saved(page, "Save", "Zip of SVG files")).bytes))).toEqual([
    "FL2 - TM-30 full.svg",
    "FL11 - TM-30 full.svg",
  ]);
});

test("bulk work shows its progress, and saves nothing when it is cancelled", async () => {
  const { page } = await openExcel({ sheets: { Lamps: lampTable(Array(400).fill("FL2")) }, select: "1:1" });
  const downloads: unknown[] = [];
  page.on("download", (download) => downloads.push(download));
  await choose(page, "Save", "Zip of PNG files");
  await page.getByText(/Drawing reports: [1-9]\d* of 400/).waitFor();
  await page.getByRole("button", { name: "Cancel" }).click();
  await page.getByText("Cancelled.").waitFor();
  expect(downloads).toEqual([]);
});
