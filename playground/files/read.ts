import type { IWorksheetData } from "@univerjs/presets";
import { type Cell, type Cells, isBlank } from "../../src/cells/cell.ts";
import { decode, startsWith } from "../../src/formats/decode.ts";
import type { Sheet } from "../../src/formats/format.ts";
import { WORKBOOK_FORMATS } from "../../src/formats/workbooks/formats.ts";
import { markupTableKind, readMarkupTables } from "../../src/formats/workbooks/markup-tables.ts";
import { checkSheetSize } from "../../src/formats/workbooks/budget.ts";
import { Archive, ZIP_SIGNATURE } from "../../src/formats/zip.ts";
import { InvalidInput } from "../../src/spectrum/refusal.ts";
import { freeSheetName } from "../../taskpane/host/sheet-name.ts";
import { valueData } from "../cell-data.ts";
import { sizeToHold } from "../sizes.ts";
import { BACKUP_LOST, readBackup } from "./backup.ts";
import { rowsOfText } from "./delimited.ts";
import { checkCellCount, type OpenedWorkbook } from "./opened.ts";
import { readWholeXlsx, WORKBOOK_PART } from "./read-xlsx/workbook.ts";

const VALUES_ALONE = "Everything but the values of its visible sheets. Save it as .xlsx to keep formulas, formats and pictures.";

function ofValues(grids: readonly { name: string; rows: Cells }[], losses: string[]): OpenedWorkbook {
  const sheets: Record<string, Partial<IWorksheetData>> = {};
  const names: string[] = [];
  let count = 0;
  for (const [i, { name, rows }] of grids.entries()) {
    const width = rows.reduce((widest, { length }) => Math.max(widest, length), 0);
    checkSheetSize(rows.length, width);
    const cellData: IWorksheetData["cellData"] = {};
    rows.forEach((cells, row) =>
      cells.forEach((cell, column) => {
        if (isBlank(cell)) return;
        checkCellCount(++count);
        (cellData[row] ??= {})[column] = valueData(cell);
      }),
    );
    names.push(freeSheetName(name, names));
    sheets[`sheet${i}`] = { id: `sheet${i}`, name: names[i], cellData, ...sizeToHold(rows.length, width) };
  }
  if (!count) throw new InvalidInput("The file is empty.");
  return { book: { sheetOrder: Object.keys(sheets), sheets }, pictures: [], results: [], losses };
}

function ofSheets(found: Iterable<Sheet>): OpenedWorkbook {
  const sheets = [...found];
  checkCellCount(sheets.reduce((sum, { table }) => sum + table.height * table.width, 0));
  const rowsOf = ({ table }: Sheet): Cell[][] =>
    Array.from({ length: table.height }, (_, row) => Array.from({ length: table.width }, (_, column) => table.at(row, column)));
  return ofValues(
    sheets.map((sheet) => ({ name: sheet.name, rows: rowsOf(sheet) })),
    [VALUES_ALONE],
  );
}

/** A backup, whole; an xlsx with its formulas, formats and pictures; or the values of another workbook, or of delimited text. */
export function readFile(bytes: Uint8Array, hasFunction: (name: string) => boolean): OpenedWorkbook {
  const archive = startsWith(bytes, ZIP_SIGNATURE) ? new Archive(bytes) : undefined;
  if (archive?.names.includes(WORKBOOK_PART)) {
    const backup = readBackup(archive);
    if (typeof backup === "object") return backup;
    const opened = readWholeXlsx(bytes, hasFunction);
    return backup === "changed" ? { ...opened, losses: [BACKUP_LOST, ...opened.losses] } : opened;
  }
  const format = WORKBOOK_FORMATS.find(({ detect }) => detect(bytes));
  if (format) return ofSheets(format.read(bytes));
  const { text } = decode(bytes);
  const kind = markupTableKind(text);
  return kind ? ofSheets(readMarkupTables(text, kind === "HTML")) : ofValues([{ name: "Sheet1", rows: rowsOfText(text) }], []);
}
