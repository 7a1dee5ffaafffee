import { deserializeRangeWithSheet } from "@univerjs/preset-sheets-core";
import { AbsoluteRefType, RANGE_TYPE } from "@univerjs/presets";
import { SHEET_COLUMNS, SHEET_ROWS } from "../taskpane/address.ts";
import type { Names } from "../taskpane/host/anchors.ts";
import type { Grid } from "./grid.ts";
import { rangeOf } from "./sheets.ts";

export const names = ({ book }: Grid): Names => ({
  async addName(name, area) {
    const address = rangeOf(book, area).getA1Notation(true, AbsoluteRefType.ALL, AbsoluteRefType.ALL);
    book.insertDefinedNameBuilder(book.newDefinedNameBuilder().setName(name).setRef(address).setHidden(true).build());
  },

  async namedArea(name) {
    const address = book.getDefinedName(name)?.getFormulaOrRefString().replace(/^=/, "");
    if (!address || address.endsWith("#REF!")) return null;
    const { sheetName: sheet, range } = deserializeRangeWithSheet(address);
    if (!book.getSheetByName(sheet)) return null;
    const { startRow, endRow, startColumn, endColumn, rangeType } = range;
    return {
      sheet,
      ...(rangeType === RANGE_TYPE.COLUMN ? { row: 0, rows: SHEET_ROWS } : { row: startRow, rows: endRow - startRow + 1 }),
      ...(rangeType === RANGE_TYPE.ROW
        ? { column: 0, columns: SHEET_COLUMNS }
        : { column: startColumn, columns: endColumn - startColumn + 1 }),
    };
  },

  deleteName: async (name) => void book.deleteDefinedName(name),
});
