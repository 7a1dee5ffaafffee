import type { FRange, FWorkbook, FWorksheet } from "@univerjs/preset-sheets-core";
import { ObjectMatrix, RANGE_TYPE, type ICellData, type IRange, type Nullable } from "@univerjs/presets";
import { SHEET_COLUMNS, SHEET_ROWS } from "../taskpane/address.ts";
import type { Area } from "../taskpane/workbook.ts";
import type { Grid } from "./grid.ts";
import { NEW_SHEET } from "./sizes.ts";

export function sheetNamed(book: FWorkbook, name: string): FWorksheet {
  const sheet = book.getSheetByName(name);
  if (!sheet) throw new Error(`The sheet "${name}" is no longer there: it was renamed or deleted.`);
  return sheet;
}

/** The area's range, on a sheet made large enough for it. A whole column or row ends where the sheet does. */
export function rangeOf(book: FWorkbook, { sheet: name, row, column, rows, columns }: Area): FRange {
  const sheet = sheetNamed(book, name);
  const wholeColumns = rows === SHEET_ROWS;
  const wholeRows = columns === SHEET_COLUMNS;
  const endRow = (wholeColumns ? sheet.getMaxRows() : row + rows) - 1;
  const endColumn = (wholeRows ? sheet.getMaxColumns() : column + columns) - 1;
  if (endRow >= sheet.getMaxRows()) sheet.setRowCount(Math.min(SHEET_ROWS, endRow + NEW_SHEET.rowCount));
  if (endColumn >= sheet.getMaxColumns()) sheet.setColumnCount(Math.min(SHEET_COLUMNS, endColumn + NEW_SHEET.columnCount));
  const rangeType = [RANGE_TYPE.NORMAL, RANGE_TYPE.ROW, RANGE_TYPE.COLUMN, RANGE_TYPE.ALL][2 * +wholeColumns + +wholeRows];
  return sheet.getRange({ startRow: row, startColumn: column, endRow, endColumn, rangeType, sheetId: sheet.getSheetId() });
}

/** A range that runs the length of the sheet becomes a whole column or row of Excel's size. */
export function areaOf(sheet: FWorksheet, { startRow, startColumn, endRow, endColumn }: IRange): Area {
  const rows = endRow - startRow + 1;
  const columns = endColumn - startColumn + 1;
  return {
    sheet: sheet.getSheetName(),
    row: startRow,
    column: startColumn,
    rows: rows === sheet.getMaxRows() ? SHEET_ROWS : rows,
    columns: columns === sheet.getMaxColumns() ? SHEET_COLUMNS : columns,
  };
}

export function selectedAreas(book: FWorkbook): Area[] {
  const sheet = book.getActiveSheet();
  const ranges = sheet.getSelection()?.getActiveRangeList() ?? [];
  return (ranges.length ? ranges : [sheet.getRange(0, 0)]).map((range) => areaOf(sheet, range.getRange()));
}

/** A sheet's own cells, then what formulas spill onto it. Unlike what the facade gives, neither is rounded for display. */
export function layersOf({ book, formulas }: Grid, name: string): ObjectMatrix<Nullable<ICellData>>[] {
  const sheet = sheetNamed(book, name);
  const spilled = formulas.getArrayFormulaCellData()[book.getId()]?.[sheet.getSheetId()];
  return [sheet.getSheet().getCellMatrix(), new ObjectMatrix(spilled ?? {})];
}

/** Each cell that has content or a style of its own, or that a formula spills onto. */
export function placesInUse(grid: Grid, sheet: FWorksheet): [row: number, column: number][] {
  const [own, spilled] = layersOf(grid, sheet.getSheetName());
  const places: [number, number][] = [];
  own.forValue((row, column, cell) => void (cell && places.push([row, column])));
  spilled.forValue((row, column, cell) => void (cell && !own.getValue(row, column) && places.push([row, column])));
  return places;
}
