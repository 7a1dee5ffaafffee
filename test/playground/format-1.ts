// The two records of a workbook, in the shape in which the first release stored them. Leave the shape as it is.
import { lampTable } from "../support/lamps.ts";

const cellData = Object.fromEntries(
  lampTable(["FL2", "FL11"]).map((row, i) => [i, { ...row.map((v) => ({ v, t: typeof v === "number" ? 2 : 1 })) }]),
);
Object.assign(cellData[0], { 4: { f: "=CIE.RA(A1:C82)", v: 1, t: 2, s: "bold" } });

const corner = (row: number, column: number) => ({ row, rowOffset: 0, column, columnOffset: 0 });
const picture = {
  drawingId: "logo",
  drawingType: 0,
  imageSourceType: "BASE64",
  source:
    "data:image/png;base64,iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNk+M9QDwADhgGAWjR9awAAAABJRU5ErkJggg==",
  unitId: "book",
  subUnitId: "lamps",
  ...corner(2, 5),
  width: 120,
  height: 80,
  axisAlignSheetTransform: { from: corner(2, 5), to: { row: 5, rowOffset: 8, column: 6, columnOffset: 32 } },
  transform: { left: 486, top: 68, width: 120, height: 80, flipY: false, flipX: false, angle: 0, skewX: 0, skewY: 0 },
  name: "Logo",
};
const mark = "_spectrasheet_0123456789abcdef";
const name = { id: "n", name: mark, formulaOrRefString: "Lamps!$C$2:$C$82", hidden: true, localSheetId: "AllDefaultWorkbook" };

export const FORMAT_1 = {
  label: { id: "1-2-3-4", name: "Spring range", format: 1, revision: 3, savedAt: 1_790_000_000_000 },
  contents: {
    book: {
      id: "book",
      appVersion: "1.6.3",
      sheetOrder: ["lamps"],
      styles: { bold: { bl: 1 } },
      sheets: { lamps: { id: "lamps", name: "Lamps", rowCount: 2000, columnCount: 600, cellData } },
      resources: [
        { name: "SHEET_DRAWING_PLUGIN", data: JSON.stringify({ lamps: { data: { logo: picture }, order: ["logo"] } }) },
        { name: "SHEET_DEFINED_NAME_PLUGIN", data: JSON.stringify({ n: name }) },
      ],
    },
    settings: { "spectrasheet.pins": JSON.stringify({ version: 1, data: { cells: [{ mark, name: "FL11" }], lights: [] } }) },
  },
};
