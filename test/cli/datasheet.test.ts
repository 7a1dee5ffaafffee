import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { unzipSync } from "fflate";
import { DomUtils } from "htmlparser2";
import { afterEach, beforeEach, expect, test } from "vitest";
import { docx, openDocx, paragraph, table } from "../src/datasheet/word/documents.ts";
import { command } from "../support/command.ts";
import { lampTable } from "../support/lamps.ts";
import { sheetParts, zipped } from "../support/workbooks.ts";

let folder: string;
const at = (name: string) => join(folder, name);
const read = (name: string) => readFileSync(at(name));
const save = (name: string, rows: (string | number)[][]) => writeFileSync(at(name), rows.map((row) => row.join(",")).join("\n"));

beforeEach(() => {
  folder = mkdtempSync(join(tmpdir(), "spectrasheet-"));
  save("one.csv", lampTable(["FL2"]));
  save("three.csv", lampTable(["FL2", "FL7", "FL11"]));
  writeFileSync(at("t.docx"), docx(paragraph("{{Model}}: Ra {{Ra | 0}}{{Date}}")));
});
afterEach(() => rmSync(folder, { recursive: true }));

const spectrasheet = (...args: string[]) => command(args);
const datasheet = (input: string, output: string, ...flags: string[]) =>
  spectrasheet("datasheet", at(input), "--template", at("t.docx"), "--output", at(output), ...flags);

test("the starter template makes one lamp's document", async () => {
  await spectrasheet("template", "--output", at("t.docx"), "--force");
  const result = await datasheet("one.csv", "out.docx", "--manufacturer", "Acme", "--date", "May");
  expect(result).toEqual({ code: 0, stdout: `${at("out.docx")}: FL2\n`, stderr: "" });
  expect(openDocx(read("out.docx")).paragraphs()).toEqual(expect.arrayContaining(["Acme", "May", "4224 K"]));
});

test("several lamps make a zip with CIE 15's Ra in each document, and an empty field is told once", async () => {
  expect(await datasheet("three.csv", "out.zip")).toMatchObject({
    code: 0,
    stderr: "spectrasheet: All 3 lamps: {{Date}} is empty.\n",
  });
  const files = Object.entries(unzipSync(read("out.zip"))).map(([name, bytes]) => [name, ...openDocx(bytes).paragraphs()]);
  expect(files).toEqual([
    ["FL2.docx", "FL2: Ra 64"],
    ["FL7.docx", "FL7: Ra 90"],
    ["FL11.docx", "FL11: Ra 83"],
  ]);
});

test("several lamps do not go into one document", async () => {
  expect(await datasheet("three.csv", "out.docx")).toMatchObject({ code: 1, stderr: expect.stringContaining("Name a .zip") });
  expect((await datasheet("three.csv", "out.docx", "--lamp", "FL7")).code).toBe(0);
});

test("a bad template is named with the place, and --set gives a field of one's own", async () => {
  writeFileSync(at("t.docx"), docx(table([["Warranty", "{{Warranty}}"]])));
  const { code, stderr } = await datasheet("one.csv", "out.docx");
  expect([code, existsSync(at("out.docx"))]).toEqual([1, false]);
  expect(stderr).toMatch(/t\.docx: \{\{Warranty\}\} in table 1, row 1, column 2.*--set/s);
  await datasheet("one.csv", "out.docx", "--set", "Warranty=5 years");
  expect(openDocx(read("out.docx")).paragraphs()).toEqual(["Warranty", "5 years"]);
});

test("a file is replaced only with --force, and the template never", async () => {
  const template = read("t.docx");
  writeFileSync(at("out.docx"), "mine");
  expect((await datasheet("one.csv", "out.docx")).stderr).toContain("exists already");
  expect((await spectrasheet("template", "--output", at("out.docx"))).code).toBe(1);
  expect(String(read("out.docx"))).toBe("mine");
  expect((await datasheet("one.csv", "t.docx", "--force")).code).toBe(1);
  expect(read("t.docx")).toEqual(template);
  expect((await datasheet("one.csv", "out.docx", "--force")).code).toBe(0);
});

const withRows = (...rows: (string | number)[][]) => save("rows.csv", [...rows, ...lampTable(["FL2", "FL7", "FL11"])]);
const FAMILY_ROWS = [
  ["Series", "Warm", "Cold", "Warm"],
  ["Model", "W 640", "C 965", "W 840"],
  ["Power (W)", 10.2, 8, 12.5],
  ["Luminous flux (lm)", 1020, 1000, 2000],
];
const useTemplate = (body: string) => writeFileSync(at("t.docx"), docx(body));

test("a lamp's own header rows are placeholders and fields, as in the pane", async () => {
  withRows(...FAMILY_ROWS);
  useTemplate(paragraph("{{Model}} {{Series}} {{Power}} {{Efficacy}}"));
  expect((await datasheet("rows.csv", "out.docx", "--lamp", "FL2", "--language", "de")).code).toBe(0);
  expect(openDocx(read("out.docx")).paragraphs()).toEqual(["W 640 Warm 10,2 100"]);
});

test("a meter's own rows do not take the place of the lamp's model, nor of a calculated measure", async () => {
  const [, ...values] = lampTable(["FL2"]);
  save("meter.csv", [["Model Name", "CV600"], ["Illuminance (lx)", 500], ["Wavelength", "Hall"], ...values]);
  useTemplate(paragraph("{{Model}} {{Illuminance | 0}}"));
  const { code, stderr } = await datasheet("meter.csv", "out.docx");
  expect([code, ...openDocx(read("out.docx")).paragraphs()]).toEqual([0, "Hall 500"]);
  expect(stderr).toContain("will be calculated");
});

test("--group-by gives a document for each family", async () => {
  withRows(...FAMILY_ROWS);
  useTemplate(paragraph("{{Family}}:{{Each lamp}} {{Model}}{{End}}, {{Efficacy | range}}"));
  expect((await datasheet("rows.csv", "out.docx", "--group-by", "Series")).stderr).toContain("2 families, and a .docx holds one");
  expect((await datasheet("rows.csv", "out.zip", "--group-by", "Series")).stdout).toContain("3 lamps in 2 families");
  const files = Object.entries(unzipSync(read("out.zip"))).map(([name, bytes]) => [name, ...openDocx(bytes).paragraphs()]);
  expect(files).toEqual([
    ["Warm.docx", "Warm: W 640 W 840, 100–160"],
    ["Cold.docx", "Cold: C 965, 125"],
  ]);
});

test("--group-by is refused for a template of one lamp", async () => {
  expect(await datasheet("three.csv", "out.zip", "--group-by", "Series")).toMatchObject({
    code: 1,
    stderr: expect.stringContaining("no {{Each lamp}}"),
  });
});

test("a family is not made while one of its files cannot be read, unless the lamps are chosen", async () => {
  useTemplate(paragraph("{{Each lamp}}{{Ra}} {{End}}"));
  writeFileSync(at("bad.csv"), "no spectrum");
  const { code, stderr } = await datasheet("three.csv", "out.docx", at("bad.csv"));
  expect([code, existsSync(at("out.docx"))]).toEqual([1, false]);
  expect(stderr).toMatch(/bad\.csv.*nothing was written/s);
  await datasheet("three.csv", "out.docx", at("bad.csv"), "--lamp", "FL2", "--lamp", "FL7");
  expect(openDocx(read("out.docx")).paragraphs()).toEqual(["64 90 "]);
});

test("the family starter makes one German document, with the type set for all lamps", async () => {
  withRows(["Manufacturer", "Acme", "Acme", "Acme"], ...FAMILY_ROWS);
  await spectrasheet("template", "--starter", "family", "--language", "de", "--output", at("t.docx"), "--force");
  const result = await datasheet(
    "rows.csv",
    "out.docx",
    "--language",
    "de",
    "--set",
    "Light source type=NDLS, MLS",
    "--set",
    "Family=Aria",
  );
  expect(result).toMatchObject({ code: 0, stderr: expect.not.stringContaining("{{") });
  const document = openDocx(read("out.docx"));
  const rows = document.all("w:tr").map((row) => DomUtils.getElementsByTagName("w:tc", row).map(DomUtils.textContent));
  // 100, 125 and 160 lm/W are the classes F, E and C.
  expect(rows.slice(2, 6).map((cells) => [cells[0], cells[2], ...cells.slice(6)].join("|"))).toEqual([
    "Modell|Ra|Lichtstrom (lm)|Leistung (W)|Lichtausbeute (lm/W)|EU-Klasse",
    "W 640|64|1020|10,2|100|F",
    "C 965|90|1000|8,0|125|E",
    "W 840|83|2000|12,5|160|C",
  ]);
  expect([document.paragraphs("header1")[0], document.pictures().length]).toEqual(["Aria", 5]);
});

test("the EPREL starter gives a directional source's useful flux, and rounds the energy up", async () => {
  withRows(...FAMILY_ROWS, ["Useful flux (lm)", 969, 900, 900], ["Light source type", "DLS MLS", "DLS MLS", "DLS MLS"]);
  await spectrasheet("template", "--starter", "eprel", "--output", at("t.docx"), "--force");
  await datasheet("rows.csv", "out.docx", "--lamp", "FL2");
  // 969 lm / 10.2 W × 1.176 is 111.7 lm/W.
  expect(openDocx(read("out.docx")).paragraphs().join("|")).toMatch(
    /rounded up\|11\|.*class\|E\|.*\(lm\)\|969\|.*\(W\)\|10\.2\|.*does not hold/,
  );
});

test("a header row prints what its cell shows, and is still a number to round", async () => {
  withRows(
    ["Order code", "00123", "00124", "00125"],
    ["Model", "007", "008", "009"],
    ["Dimming", "5%", "1%", "1%"],
    ["Power", "10.20", 9, 9],
  );
  useTemplate(paragraph("{{Order code}} {{Model}} {{Dimming}} {{Power}} {{Power | 0}}"));
  await datasheet("rows.csv", "out.docx", "--lamp", "1", "--language", "de");
  expect(openDocx(read("out.docx")).paragraphs()).toEqual(["00123 007 5% 10,20 10"]);
});

test("so it does with lamps in rows", async () => {
  const columns = [["Order code", "00123", "00124"], ...lampTable(["FL2", "FL7"])];
  save(
    "rows.csv",
    columns[0].map((_, i) => columns.map((column) => column[i])),
  );
  useTemplate(paragraph("{{Each lamp}}{{Order code}}: {{Ra}}; {{End}}"));
  await datasheet("rows.csv", "out.docx");
  expect(openDocx(read("out.docx")).paragraphs()).toEqual(["00123: 64; 00124: 90; "]);
});

test("a workbook's header rows print in their cells' formats", async () => {
  const cell = (value: string | number, style = 0) =>
    `<c s="${style}" t="${typeof value === "string" ? "str" : "n"}"><v>${value}</v></c>`;
  const rows = [
    cell("Dimming") + cell(0.05, 1),
    cell("Date") + cell(46361, 2),
    cell("Launch") + cell(46361, 3),
    ...lampTable(["FL2"]).map((row) => row.map((value) => cell(value)).join("")),
  ];
  const styles = `<styleSheet><numFmts><numFmt numFmtId="164" formatCode="dd\\.mm\\.yyyy"/></numFmts>
    <cellXfs><xf/><xf numFmtId="9"/><xf numFmtId="164"/><xf numFmtId="14"/></cellXfs></styleSheet>`;
  writeFileSync(
    at("book.xlsx"),
    zipped({ ...sheetParts({ A: rows.map((row) => `<row>${row}</row>`).join("") }), "xl/styles.xml": styles }),
  );
  useTemplate(paragraph("{{Dimming}} {{Date}} {{Launch}}"));
  await datasheet("book.xlsx", "out.docx");
  expect(openDocx(read("out.docx")).paragraphs()).toEqual(["5% 05.12.2026 2026-12-05"]);
});
