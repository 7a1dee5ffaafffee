import { buildSync } from "esbuild";
import { describe, expect, test } from "vitest";
import { parseA1 } from "../../support/parse-address.ts";
import { connectExcel, type ExcelOptions } from "../../support/excel.ts";
import { sharedPage, SITE_URL } from "../../support/page.ts";
import { PNG, testWorkbookContract, workbookIn } from "../../support/workbook-contract.ts";

const [{ text: adapter }] = buildSync({
  stdin: {
    contents: `import { excelWorkbook } from "./taskpane/excel/excel-workbook.ts";
      Office.onReady(() => { window.workbook = excelWorkbook(); });`,
    resolveDir: ".",
  },
  bundle: true,
  write: false,
}).outputFiles;

/** The add-in's page, with the bare adapter in the place of the pane. */
async function open(options?: ExcelOptions, editing = false) {
  const excel = await connectExcel(options);
  excel.host.editing = editing;
  await excel.page.route(`${SITE_URL}taskpane/*.js`, (route) => route.fulfill({ body: adapter, contentType: "text/javascript" }));
  await excel.page.goto(`${SITE_URL}taskpane.html`);
  await excel.page.waitForFunction("window.workbook");
  return { ...excel, workbook: workbookIn(excel.page) };
}

const at = (address: string) => parseA1(address, "Sheet1");

describe("as a Workbook", () => {
  const sharedExcel = sharedPage(open);
  testWorkbookContract(async () => {
    const excel = await sharedExcel();
    return { ...excel, isBold: async (address) => !!excel.styleAt(address).bold };
  });
});

test("several selected areas come in order", async () => {
  const { workbook } = await open({ select: "A:A,F2:F9,D:D" });
  expect((await workbook.selection()).areas).toEqual(["A:A", "F2:F9", "D:D"].map(at));
});

test("1,000 lamps pass both ways, though one request holds 5 MB", async () => {
  const { page, cell } = await open();
  const same = await page.evaluate(async (area) => {
    const { workbook } = window as any;
    const rows = Array.from({ length: area.rows }, (_, i) =>
      Array.from({ length: area.columns }, (_, j) => Math.sin(i * 1000 + j)),
    );
    await workbook.write(area, rows);
    return JSON.stringify(await workbook.read(area)) === JSON.stringify(rows);
  }, at("A1:ALL401"));
  expect(same).toBe(true);
  expect(await cell("ALL401")).toBeCloseTo(Math.sin(400_999), 12);
});

test("long texts pass both ways, in however few cells", async () => {
  const { workbook } = await open();
  const row = Array.from({ length: 70 }, (_, i) => `${i}`.padEnd(30_000, "照"));
  await workbook.write(at("A1"), [row]);
  expect(await workbook.read(at("A1:BR1"))).toEqual([row]);
});

test("a picture has its alt text, and one too large is refused in words", async () => {
  const { workbook, sheet } = await open();
  await workbook.addPicture(at("A1"), { png: PNG, width: 10, height: 20, altText: "<b>x</b>" });
  const huge = { png: new Uint8Array(4_000_000), width: 10, height: 20, altText: "" };
  await expect(workbook.addPicture(at("A1"), huge)).rejects.toThrow("more than Excel accepts at once");
  expect(sheet().pictures).toMatchObject([{ png: PNG, altText: "<b>x</b>" }]);
});

test("Excel's refusals become messages that say what to do", async () => {
  const { workbook, host, sheet, book } = await open();
  await expect(workbook.write(at("A1"), [[{ formula: "=SUM(" }]])).rejects.toThrow("Excel could not do that");
  await expect(workbook.usedArea("Gone")).rejects.toThrow("renamed or deleted");
  sheet().protected = book.structureProtected = true;
  await expect(workbook.write(at("A1"), [[1]])).rejects.toThrow("Unprotect it");
  await expect(workbook.addSheet("New")).rejects.toThrow("Unprotect it");
  host.chartSelected = true;
  await expect(workbook.selection()).rejects.toThrow("Select cells instead");
  host.editing = true;
  await expect(workbook.read(at("A1"))).rejects.toThrow("Press Enter or Esc");
});

test("a pane opened while a cell is being edited follows the sheet afterwards", async () => {
  const { workbook, host, select } = await open({}, true);
  let changes = 0;
  await workbook.onChange(() => changes++);
  await expect(workbook.selection()).rejects.toThrow("being edited");
  host.editing = false;
  await expect.poll(() => changes).toBe(1);
  select("B2");
  await expect.poll(() => changes).toBe(2);
});

test("a damaged setting reads as absent", async () => {
  const { workbook, book } = await open();
  book.settings.set("report", "{ broken");
  expect(await workbook.loadSetting("report")).toBeUndefined();
});

test.each([
  ["light", { dark: false, highContrast: false }],
  ["dark", { dark: true, highContrast: false }],
  ["high-contrast", { dark: true, highContrast: true }],
  ["none", { dark: false, highContrast: false }],
] as const)("the theme %s is told", async (theme, expected) => {
  const { workbook } = await open({ theme });
  expect(await workbook.theme()).toEqual(expected);
});

test("the simulated host refuses what the manifest's requirement sets do not offer", async () => {
  const { page, problems } = await open();
  const tooNew = () =>
    Excel.run(async (context) => {
      context.workbook.worksheets.getActiveWorksheet().load("tabId");
    });
  await expect(page.evaluate(tooNew)).rejects.toThrow();
  expect(problems.splice(0)).toEqual(["Worksheet.tabId needs ExcelApi 1.14, which the manifest does not require"]);
});

test("however much is asked at once, Office's queue of 50 is never filled", async () => {
  const { page, host } = await open();
  host.delay = () => 20;
  const areas = Array.from({ length: 70 }, (_, i) => at(`A${i + 1}`));
  await page.evaluate(
    (areas) => Promise.all(areas.flatMap((area) => [(window as any).workbook.select(area), (window as any).workbook.box(area)])),
    areas,
  );
  expect(host.mostQueued).toBeLessThan(10);
});

test("errors are known by their type, in whatever language Excel spells them", async () => {
  const { workbook, host } = await open({ sheets: { Sheet1: [[{ code: "#VALUE!" }, { code: "#N/A" }, "#NV"]] } });
  host.errorTexts = { "#VALUE!": "#WERT!", "#N/A": "#NV" };
  expect(await workbook.read(at("A1:C1"))).toEqual([[{ code: "#VALUE!" }, { code: "#N/A" }, "#NV"]]);
});

test("a merged cell is measured among more than 512 others", async () => {
  const { workbook, book } = await open();
  for (let row = 0; row < 60; row++)
    for (let column = 0; column < 20; column += 2) book.style({ ...at("A1:B1"), row, column }, { merge: true });
  expect(await workbook.cellSize(at("D30"))).toEqual({ width: 96, height: 15 });
});

test("all settings share one budget, past which they may shrink and plain choices are still saved", async () => {
  const { workbook } = await open({ settings: { logo: "x".repeat(600_000), old: "x".repeat(500_000) } });
  await expect(workbook.saveSetting("pins", "x".repeat(5000))).rejects.toThrow("more than the 1 MB");
  expect(await workbook.loadSetting("pins")).toBeUndefined();
  await workbook.saveSetting("layout", "full");
  await workbook.saveSetting("logo", "x".repeat(550_000));
  await workbook.saveSetting("old", "");
  await workbook.saveSetting("pins", "x".repeat(400_000));
  await expect(workbook.saveSetting("pins", "x".repeat(460_000))).rejects.toThrow("smaller logo");
  expect(await workbook.loadSetting("pins")).toHaveLength(400_000);
});

test("a viewport of no size is a closed pane, which catches up when it has a size again", async () => {
  const { page } = await open();
  const seen = await page.evaluate(() => {
    const { workbook } = window as any;
    const seen: unknown[] = [];
    workbook.onChange((change: string) => seen.push(change));
    for (const width of [0, 320, 400]) {
      (window as any).innerWidth = width;
      dispatchEvent(new Event("resize"));
      seen.push(workbook.isPaneOpen());
    }
    return seen;
  });
  expect(seen).toEqual([false, "cells", true, true]);
});
