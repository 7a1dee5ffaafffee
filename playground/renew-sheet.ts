// Univer lays a sheet out again after every command, and clears a range cell by cell. So this takes few, on the cells in use alone.
import type { FWorksheet } from "@univerjs/preset-sheets-core";
import type { Area } from "../taskpane/workbook.ts";
import type { Grid } from "./grid.ts";
import { mergeCells } from "./merge.ts";
import { rangeOf, sheetNamed } from "./sheets.ts";

/** From A1 to the last cell that has content, a format or a part in a merged cell. */
function extentOf(sheet: FWorksheet): Area {
  const ranges = [sheet.getSheet().getCellMatrix().getDataRange(), ...sheet.getSheet().getMergeData()];
  const rows = ranges.reduce((most, { endRow }) => Math.max(most, endRow + 1), 1);
  const columns = ranges.reduce((most, { endColumn }) => Math.max(most, endColumn + 1), 1);
  return { sheet: sheet.getSheetName(), row: 0, column: 0, rows, columns };
}

export async function renewSheet(grid: Grid, name: string, template?: string): Promise<void> {
  const { book } = grid;
  const sheet = sheetNamed(book, name);
  rangeOf(book, extentOf(sheet)).clear();
  if (template === undefined) return;
  const source = sheetNamed(book, template);
  const { cellData, mergeData } = structuredClone(source.getSheet().getSnapshot());
  rangeOf(book, { ...extentOf(source), sheet: name }).setValues(cellData);
  mergeCells(grid, sheet, mergeData);
}
