import fc from "fast-check";
import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import { expect, it } from "vitest";
import { BACKUP_KEYWORD, withBackup } from "../../../playground/files/backup.ts";
import { writeXlsx } from "../../../playground/files/write-xlsx.ts";
import { readFile } from "../../../playground/files/read.ts";
import { attempt, Refusal } from "../../../src/spectrum/refusal.ts";
import { excelFile } from "../../support/excel-file.ts";
import { SEEDED } from "../../support/formulas.ts";
import { ods, odsContent } from "../../support/workbooks.ts";

const open = (file: Uint8Array | string) => readFile(typeof file === "string" ? strToU8(file) : file, () => true);
const valuesOf = (file: Uint8Array | string) =>
  Object.values(open(file).book.sheets.sheet0.cellData).map((row) => Object.values(row).map((cell) => cell.f ?? cell.v));

const ROWS = `<row ht="30" customHeight="1"><c s="1"><v>0.1234567890123456</v></c><c t="inlineStr"><is><r><t>=A</t></r><r><t>1</t></r></is></c></row>
  <row><c><f t="array" ref="A2:A3">ROW(1:2)</f><v>1</v></c><c t="b"><v>1</v></c></row><row><c><v>2</v></c><c><v>3</v></c></row>`;
const PARTS = {
  "xl/styles.xml": `<styleSheet><numFmts><numFmt numFmtId="164" formatCode="0.0 nm"/></numFmts>
    <fonts><font/><font><b/><i val="0"/><color theme="4" tint="-0.5"/></font></fonts>
    <cellXfs><xf/><xf numFmtId="164" fontId="1"/></cellXfs></styleSheet>`,
  "xl/theme/theme1.xml":
    '<a:theme><a:themeElements><a:clrScheme><a:accent1><a:srgbClr val="204080"/></a:accent1></a:clrScheme></a:themeElements></a:theme>',
  "xl/drawings/drawing1.xml": `<wsDr><twoCellAnchor><from><col>1</col><colOff>95250</colOff><row>0</row></from><to><col>3</col><row>2</row></to>
    <pic><blipFill><a:blip r:embed="image"/></blipFill></pic></twoCellAnchor><twoCellAnchor><graphicFrame/></twoCellAnchor></wsDr>`,
  "xl/media/image1.png": Uint8Array.of(255, 0, 1),
  "xl/comments1.xml": "<comments/>",
};

it("opens an xlsx with every digit, with text as text, and with room for a formula to spill", () => {
  expect(valuesOf(excelFile(ROWS))).toEqual([
    [0.1234567890123456, "=A1"],
    ["=ROW(1:2)", 1],
    [undefined, 3],
  ]);
  expect(open(excelFile(ROWS)).book.sheets.sheet0.cellData[0][1].f).toBeUndefined();
});

it("keeps an xlsx's styles and pictures, and lists only the losses that it has", () => {
  const { book, pictures, losses } = open(excelFile(ROWS, { parts: PARTS }));
  expect(book.styles.style1).toEqual({ bl: 1, cl: { rgb: "#102040" }, n: { pattern: "0.0 nm" } });
  // Two columns of 64 pixels less 10, and rows of 30 and 15 points.
  expect(pictures).toMatchObject([{ source: "data:image/png;base64,/wAB", width: 118, height: 60 }]);
  expect(losses).toEqual([expect.stringMatching(/^Charts.*\(1\)/), "Comments and notes", expect.stringMatching(/^Print areas/)]);
});

it("opens a list of words in its columns, and the values of an ods", () => {
  expect(valuesOf('Lamp,Model\nLamp 1,"Down, 2"\nLamp 2,=X')).toEqual([
    ["Lamp", "Model"],
    ["Lamp 1", "Down, 2"],
    ["Lamp 2", "=X"],
  ]);
  const file = ods(odsContent({ A: [["nm", 380]] }));
  expect([valuesOf(file), open(file).losses]).toEqual([[["nm", 380]], [expect.stringMatching(/but the values/)]]);
});

it.each([
  ["an empty file", "", /empty/],
  ["a PDF", "%PDF-1.7", /PDF/],
  ["a row past the end of a sheet", excelFile('<row r="1048577"/>'), /limit of 1,048,576 rows/],
  ["over a million cells", `${"1\t".repeat(1000)}1\n`.repeat(1000), /limit of 1,000,000 cells/],
])("refuses %s, and names the cause", (_, file, cause) => expect(() => open(file)).toThrow(cause));

it("opens or refuses an xlsx, however a part of it is damaged", () => {
  const texts = { ...PARTS, "xl/media/image1.png": "", rows: ROWS };
  const damage = fc.tuple(
    fc.constantFrom(...Object.keys(texts)),
    fc.nat(400),
    fc.nat(40),
    fc.constantFrom("", "9e99", "-", "<c>", '"'),
  );
  const property = fc.property(damage, ([name, at, removed, inserted]) => {
    const { rows, ...parts } = { ...texts, [name]: texts[name].slice(0, at) + inserted + texts[name].slice(at + removed) };
    const opened = attempt(() => open(excelFile(rows, { parts })));
    expect(opened instanceof Refusal || opened.book.sheetOrder.length === 1).toBe(true);
  });
  fc.assert(property, { ...SEEDED, numRuns: 100 });
});

// prettier-ignore
it.each([
  ["Date,Name,Maker,Power\n2026-03-01,Aria warm white,Acme Ltd,9.5\n2026-03-02,Aria cool white,Acme Ltd,12", ["2026-03-01", "Aria warm white", "Acme Ltd", 9.5]],
  ["Datum;Name;Leistung\r\n01.03.2026;Aria, warm;9,5\r\n", ["01.03.2026", "Aria, warm", 9.5]],
  ["Products of March\n2026-03-01,Aria 2700 K,007\n2026-03-02,Aria 4000 K\n", ["2026-03-01", "Aria 2700 K", "007"]],
  ["Code,Count\n007,1\n0123,2", ["007", 1]],
  ["sep=;\r\nName;Power\r\nAria;9,5", ["Aria", 9.5]],
  ["Date,Power\n2026-03-01 10:30,9.5", ["2026-03-01 10:30", 9.5]],
  ['Name,Note\n3 W spot,"Two\nlines"', ["3 W spot", "Two\nlines"]],
  ["Wavelength, nm\tPower, W\n380\t0,25\n385\t0,5", [380, 0.25]],
  ["nm W\n380 0,25\n385 0,5\n390 0,75", [380, 0.25]],
  ["Power\n0,052\n0,061\n0,07", [0.052]],
])("opens %j in its columns", (text, second) => expect(valuesOf(text)[1]).toEqual(second));

const layout = { freeze: {}, mergeData: [], rowData: {}, columnData: {}, defaultColumnWidth: 88, defaultRowHeight: 24 };
const shown = { name: "Mine", layout, pictures: [], cells: [{ row: 0, column: 0, value: 64, style: {} }] };
const live = { sheetOrder: ["a"], sheets: { a: { name: "Mine", cellData: { 0: { 0: { f: '=CIE.RA("FL2")' } } } } } };
const backupOf = async (more = {}) =>
  withBackup(await writeXlsx({ sheets: [shown], activeSheet: 0 }, BACKUP_KEYWORD), { book: live, settings: { a: "1" }, ...more });

it("opens a backup whole, but never in place of what another program has saved over it", async () => {
  const backup = await backupOf();
  expect(open(backup)).toMatchObject({ book: live, settings: { a: "1" }, losses: [] });

  const { "spectrasheet/workbook.json": own, ...parts } = unzipSync(backup);
  const sheet = "xl/worksheets/sheet1.xml";
  const edited = { ...parts, [sheet]: strToU8(strFromU8(parts[sheet]).replace(">64<", ">65<")) };
  for (const file of [zipSync(edited), zipSync({ ...edited, "spectrasheet/workbook.json": own })]) {
    expect(valuesOf(file)).toEqual([[65]]);
    expect(open(file).losses[0]).toMatch(/another program has saved this backup/);
  }
});

it.each([
  [{ format: 2 }, /newer playground/],
  [{ book: {} }, /damaged/],
  [{ book: { ...live, resources: [{ data: '{"a":{"source":"https://example.com/a.png"}}' }] } }, /picture is not in the file/],
])("refuses a backup with %j", async (more, cause) => {
  const backup = await backupOf(more);
  expect(() => open(backup)).toThrow(cause);
});
