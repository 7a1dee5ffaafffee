import type { Locator } from "playwright-core";
import { expect, test } from "vitest";
import { pdfPages } from "../../../support/read-back.ts";
import { openExcel } from "../../../support/excel.ts";
import { DETECTOR, METER, SPDX } from "../../../support/exports.ts";
import { lampTable } from "../../../support/lamps.ts";
import { downloaded, openView, saved } from "../../../support/pane.ts";

const rowsOf = async (view: Locator) =>
  (await view.locator("tbody tr").allInnerTexts()).map((row) => row.trim().split(/\s*[\t\n]\s*/));
const namesOf = async (view: Locator) => (await rowsOf(view)).map(([name]) => name);

test("the table sorts both ways, keeps a bad lamp last, and opens a lamp's report", async () => {
  const rows = lampTable([["Broken", "FL1"], "FL2", "FL7", "FL4"]);
  rows[9][1] = "oops";
  const { page } = await openExcel({ sheets: { Lamps: rows }, select: "A:E" });
  const view = await openView(page, "Compare");
  await expect.poll(async () => (await rowsOf(view))[0]).toEqual(["FL2", "4224", "64", "−84", "70", "86"]);
  await view.getByText(/The CCTs run from 29\d\d to 64\d\d K/).waitFor();
  await view.getByRole("button", { name: "Ra", exact: true }).click();
  await expect.poll(() => namesOf(view)).toEqual(["FL4", "FL2", "FL7", "Broken"]);
  await view.getByRole("button", { name: "Ra, ascending" }).click();
  await expect.poll(() => namesOf(view)).toEqual(["FL7", "FL2", "FL4", "Broken"]);
  await expect.poll(() => view.getByRole("img", { name: /colour vector graphic/ }).count()).toBe(3);
  expect(String((await saved(page, "Export: table", "Save as CSV")).bytes)).toMatch(
    /\nFL7,.*\nFL2,.*\nFL4,.*\nBroken,,,,,,.*oops/s,
  );
  await view.getByText(/^Cautions on/).click();
  await expect.poll(() => view.locator("details").innerText()).toMatch(/Broken: .*"oops"/);
  await view.getByRole("button", { name: "FL4", exact: true }).click();
  await page
    .getByRole("tabpanel", { name: "Lamp" })
    .getByRole("img", { name: /vector graphic: Rf 57/ })
    .waitFor();
});

test("three meter files become one comparison PDF with verdicts in at most 8 clicks", async () => {
  const { page } = await openExcel({
    width: 320,
    height: 640,
    settings: { "spectrasheet.specifications": { version: 1, data: { chosen: ["JA8-2019"] } } },
  });
  await page.evaluate(() => {
    const counter = Object.assign(window, { clicks: 0 });
    document.addEventListener("click", ({ isTrusted }) => (counter.clicks += Number(isTrusted)), true);
  });
  const click = (name: string | RegExp) => page.getByRole("button", { name }).click();
  await click("Add lamps");
  const [chooser] = await Promise.all([page.waitForEvent("filechooser"), click("Choose files")]);
  const files = { "meter.xls": METER, "detector.txt": DETECTOR, "downlight.spdx": SPDX };
  await chooser.setFiles(
    Object.entries(files).map(([name, text]) => ({ name, mimeType: "text/plain", buffer: Buffer.from(text) })),
  );
  await click("Add 3 lamps to a new sheet");
  await page.getByRole("heading", { name: "3 lamps" }).waitFor();
  const { name, bytes } = await downloaded(page, () => click("Comparison PDF"));

  expect(name).toBe("meter and 2 more - comparison.pdf");
  const text = JSON.stringify(await pdfPages(bytes));
  for (const shown of ["meter", "detector", "Downlight", "JA8", "needs"]) expect(text).toContain(shown);
  const inTheFileDialog = 3;
  expect((await page.evaluate(() => (window as any).clicks)) + inTheFileDialog).toBeLessThanOrEqual(8);
});

test("a pinned lamp stays when another sheet is selected, follows its cells, and is the baseline the next day", async () => {
  const sheets = { Old: lampTable([["Tube", "FL2"]]), New: lampTable([["Tube", "FL11"]]) };
  const excel = await openExcel({ sheets, select: "Old!B:B", width: 420 });
  const view = await openView(excel.page, "Compare");
  await view.getByRole("button", { name: "Pin Tube" }).click();
  await view.getByRole("heading", { name: "1 lamp, 1 pinned" }).waitFor();
  excel.select("New!B:B");
  await view.getByLabel("Differences from").selectOption({ label: "Tube (Old)" });
  const ra = async (panel: Locator) =>
    (await panel.locator("tbody td:nth-child(3)").allInnerTexts()).map((text) => text.split("\n"));
  await expect.poll(() => ra(view)).toEqual([["64"], ["83", "+19"]]);
  excel.insert("Old!A:A");
  excel.paste("Old!B1", lampTable([["Tube", "FL7"]]));
  await expect.poll(() => ra(view)).toEqual([["90"], ["83", "−7"]]);

  excel.remove("Old!A:A");
  await expect.poll(() => excel.setting("spectrasheet.batchPage")?.data.baseline.name).toBe("Tube");
  await excel.page.reload();
  await expect.poll(() => ra(view)).toEqual([["90"], ["83", "−7"]]);
});

test("lamps whose long names begin alike can be told apart at 320 px", async () => {
  const lamps = Array.from({ length: 30 }, (_, i): [string, string] => [
    `Acme Downlight Professional Series 3000K ${101 + i}`,
    "FL2",
  ]);
  const { page } = await openExcel({ sheets: { Lamps: lampTable(lamps) }, select: "1:1", width: 320 });
  const view = await openView(page, "Compare");
  await expect.poll(async () => (await namesOf(view)).map((name) => name.slice(-3)).slice(0, 3)).toEqual(["101", "102", "103"]);
  const names = view.getByRole("button", { name: /^Acme/ });
  expect(await names.evaluateAll((all) => all.filter((name) => name.scrollWidth > name.clientWidth).length)).toBe(0);
});

test("the chosen measures are saved in the workbook", async () => {
  const { page, setting } = await openExcel({ sheets: { Lamps: lampTable(["FL2"]) }, select: "B:B" });
  const view = await openView(page, "Compare");
  await view.getByRole("button", { name: "Measures" }).click();
  for (const name of ["Rg", "x"]) await page.getByRole("menuitemcheckbox", { name, exact: true }).click();
  await expect.poll(() => rowsOf(view)).toEqual([["FL2", "4224", "64", "−84", "70", "0.3721"]]);
  await expect.poll(() => setting("spectrasheet.comparedMeasures")?.data).toEqual(["CCT", "Ra", "R9", "Rf", "x"]);
});

test("a thousand lamps are paged, sorted and searched", async () => {
  const lamps = Array.from({ length: 1000 }, (_, i): [string, string] => [`Lamp ${i + 1}`, i === 776 ? "FL4" : "FL2"]);
  const { page } = await openExcel({ sheets: { Lamps: lampTable(lamps) }, select: "1:1" });
  const view = await openView(page, "Compare");
  await view.getByText("1–16 of 1,000").waitFor();
  await view.getByRole("button", { name: "Next lamps" }).click();
  await expect.poll(async () => (await namesOf(view))[0]).toBe("Lamp 17");
  await view.getByRole("button", { name: "Ra", exact: true }).click();
  await expect.poll(async () => (await namesOf(view))[0]).toBe("Lamp 777");
  await view.getByRole("searchbox").fill("lamp 100");
  await expect.poll(() => namesOf(view)).toEqual(["Lamp 100", "Lamp 1000"]);
});

// FL11 lies 0.0053 from FL2 in u′, v′. Each has 1000 lm, so 8 W gives 125 lm/W and class E, and 10 W class F.
test("a series has its header rows, watts, Δu′v′ and a trend, and a search keeps the baseline", async () => {
  const [names, ...values] = lampTable(Array.from({ length: 17 }, (_, i): [string, string] => [`T${i}h`, i ? "FL11" : "FL2"]));
  const row = (label: string, cell: (i: number) => string | number) => [label, ...names.slice(1).map((_, i) => cell(i))];
  const header = [
    row("Hours", (i) => 500 * i),
    row("Luminous flux (lm)", () => 1000),
    row("Power (W)", (i) => (i ? 10 : 8)),
    row("Light source type", () => "NDLS, MLS"),
  ];
  const settings = { "spectrasheet.comparedMeasures": { version: 1, data: ["Efficacy", "Energy class"] } };
  const { page } = await openExcel({
    sheets: { Lamps: [...header, names, ...values] },
    select: "A:R",
    width: 320,
    theme: "dark",
    settings,
  });
  const view = await openView(page, "Compare");
  await view.getByRole("img", { name: /^Δu′v′ against Hours/ }).waitFor();
  await view.getByRole("button", { name: "Measures" }).click();
  for (const name of ["Hours", "Δu′v′"]) await page.getByRole("menuitemcheckbox", { name, exact: true }).click();
  await page.keyboard.press("Escape");
  await view.getByLabel("Differences from").selectOption({ label: "T0h" });
  await view.getByLabel("Δu′v′ at most").fill("0,004");
  await view.getByRole("searchbox").fill("T16");
  await expect
    .poll(() => rowsOf(view))
    .toEqual([
      ["T0h", "0", "0.0000", expect.stringMatching(/^125/), "E"],
      ["T16h", "8000", "0.0053", "Fail", expect.stringMatching(/^100/), expect.stringMatching(/^−25/), "F"],
    ]);
  await page.screenshot({ path: "test-output/compare-series.png" });
  const { bytes } = await downloaded(page, () => view.getByRole("button", { name: "Comparison PDF" }).click());
  expect(JSON.stringify(await pdfPages(bytes))).toMatch(/T0h.*Baseline.*T16h.*8000.*0.0053.*against Hours/);
});
