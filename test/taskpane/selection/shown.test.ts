import { expect, test } from "vitest";
import { headerTexts } from "../../../taskpane/selection/lamp.ts";
import { readSelection } from "../../../taskpane/selection/read.ts";
import { sheetFields } from "../../../taskpane/state/report-fields.ts";
import { lampTable } from "../../support/lamps.ts";
import { memoryWorkbook } from "../../support/memory-workbook.ts";

const HEADER = [
  ["Dimmed to:", 0.05, 0.5],
  ["Flicker", 0.05, 0.1],
  ["Test date", 46361, 46362],
  ["Model", 42, "007"],
  ["EAN", 4006381333931, 4006381333948],
  ["Date code", 12345, 12346],
];
const FORMATS = ["0%", "0.000", "dd.mm.yyyy", "00000"];
const ROWS = [...HEADER, ...lampTable(["FL2", "FL7"])];

async function read(cells: unknown[][], select: string, formats: Record<string, string>, countsFrom1904 = false) {
  const { workbook, book } = memoryWorkbook({ sheets: { Lamps: cells as never }, select });
  book.countsFrom1904 = countsFrom1904;
  await workbook.style(Object.entries(formats).map(([address, numberFormat]) => [book.area(address), { numberFormat }]));
  return (await readSelection(workbook, await workbook.selection())).lamps;
}

const IN_ROWS = Object.fromEntries(FORMATS.map((format, i) => [`B${i + 1}:C${i + 1}`, format]));
const IN_COLUMNS = Object.fromEntries(FORMATS.map((format, i) => [`${"ABCD"[i]}2:${"ABCD"[i]}3`, format]));

test.each([
  ["columns", ROWS, "B:C", IN_ROWS],
  ["rows", ROWS[0].map((_, j) => ROWS.map((row) => row[j])), "2:3", IN_COLUMNS],
])("lamps in %s have their header rows as the cells show them, and keep the numbers", async (_, cells, select, formats) => {
  const [first, second] = await read(cells, select, formats);
  expect(headerTexts(first)).toMatchObject({
    "Dimmed to": "5%",
    Flicker: "0.050",
    "Test date": "05.12.2026",
    EAN: "4006381333931",
    "Date code": "12345",
  });
  expect(first.header.details["Dimmed to"]).toBe(0.05);
  expect([first, second].map(sheetFields)).toMatchObject([
    { model: "00042", date: "05.12.2026" },
    { model: "007", date: "06.12.2026" },
  ]);
});

test("a date in a 1904 workbook is not four years early", async () => {
  const [lamp] = await read(ROWS, "B:B", IN_ROWS, true);
  expect(sheetFields(lamp).date).toBe("06.12.2030");
});

test("the date among an export's notes is printed as it shows, and a meter's own digits as a date", async () => {
  const table = lampTable(["FL2"]);
  const [below] = await read([...table, [], ["Date", 46361]], "B:B", { [`B${table.length + 2}`]: "yyyy-mm-dd" });
  expect(sheetFields(below).date).toBe("2026-12-05");
  const [imported] = await read([["Date", "20251203 203330"], ...table], "B:B", {});
  expect(sheetFields(imported).date).toBe("2025-12-03 20:33:30");
});
