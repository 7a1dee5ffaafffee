import { SHEET_COLUMNS, SHEET_ROWS } from "../taskpane/address.ts";

export const PIXELS_IN_A_POINT = 96 / 72;

/** A Univer sheet ends where it is told to, and a result cannot spill past that. This holds a 1 nm spectrum either way round. */
export const NEW_SHEET = { rowCount: 2000, columnCount: 600 };

/** The size of a sheet that holds so many rows and columns, with room to spill. */
export const sizeToHold = (rows: number, columns: number): typeof NEW_SHEET => ({
  rowCount: Math.min(SHEET_ROWS, rows + NEW_SHEET.rowCount),
  columnCount: Math.min(SHEET_COLUMNS, columns + NEW_SHEET.columnCount),
});

/** The numbers of a run of rows or columns. */
export const linesOf = (first: number, count: number): number[] => Array.from({ length: count }, (_, i) => first + i);
