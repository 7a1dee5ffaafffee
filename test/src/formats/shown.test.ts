import { expect, it } from "vitest";
import type { Table } from "../../../src/cells/table.ts";
import { sampleOf, tableOf } from "../../../src/formats/split.ts";
import { readMarkupTables } from "../../../src/formats/workbooks/markup-tables.ts";
import { readOds } from "../../../src/formats/workbooks/ods.ts";
import { readXlsx } from "../../../src/formats/workbooks/xlsx.ts";
import { ods, odsContent, odsTable, sheetParts, zipped } from "../../support/workbooks.ts";

/** What the cells after a row's label show. */
const shownIn = (table: Table, row = 0) =>
  Array.from({ length: table.width - 1 }, (_, i) => table.views()[1].shownAt?.(row, i + 1));

it("keeps a text file's numbers as they are written, in a row that has a label", () => {
  const text = "Code,00123,5%,1E5,1.20,40123456789012345678,7\n380,0.10,0.20";
  const table = tableOf(text, ",", sampleOf(text));
  expect(shownIn(table)).toEqual(["00123", "5%", "1E5", "1.20", "40123456789012345678", undefined]);
  expect([table.at(0, 1), shownIn(table, 1)[0]]).toEqual([123, undefined]);
});

it.each([
  ['numFmtId="9"', "", 0.05, "5%"],
  ['numFmtId="164"', "000000", 123, "000123"],
  ['numFmtId="164"', "0.0 &quot;W&quot;", 10.24, "10.2 W"],
  ['numFmtId="164"', "dd\\.mm\\.yyyy", 46361, "05.12.2026"],
  ['numFmtId="164"', "mmm yyyy", 46361, "Dec 2026"],
  ['numFmtId="14"', "", 46361, undefined],
  ['numFmtId="164"', "General", 0.05, undefined],
  ['numFmtId="164"', "[unclosed", 0.05, undefined],
])("shows an xlsx cell with %s %s", (id, code, value, shown) => {
  const styles = `<styleSheet><numFmts><numFmt numFmtId="164" formatCode="${code}"/></numFmts><cellXfs><xf/><xf ${id}/></cellXfs></styleSheet>`;
  const row = `<row><c t="str"><v>Label</v></c><c s="1"><v>${value}</v></c></row>`;
  expect(shownIn(readXlsx(zipped({ ...sheetParts({ A: row }), "xl/styles.xml": styles }))[0].table)).toEqual([shown]);
});

it("takes what an OpenDocument cell or a web page's shows from the file", () => {
  const cell = (attributes: string, text: string) =>
    `<table:table-cell ${attributes}><text:p>${text}</text:p></table:table-cell>`;
  const cells = cell('office:value-type="string"', "Label") + cell('office:value-type="percentage" office:value="0.05"', "5 %");
  expect(shownIn(readOds(ods(odsContent(odsTable("A", `<table:table-row>${cells}</table:table-row>`))))[0].table)).toEqual([
    "5 %",
  ]);
  expect(shownIn(readMarkupTables("<table><tr><td>Label</td><td>007</td></tr></table>", true)[0].table)).toEqual(["007"]);
});
