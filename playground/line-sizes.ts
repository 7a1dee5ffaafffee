// Each of Univer's commands lays the sheet out again, so all the rows or columns of one size share a command.
import { SetColWidthCommand, SetRowHeightCommand } from "@univerjs/preset-sheets-core";
import type { IRange } from "@univerjs/presets";
import type { Area, Style } from "../taskpane/workbook.ts";
import type { Grid } from "./grid.ts";
import { rangeOf, sheetNamed } from "./sheets.ts";
import { linesOf, PIXELS_IN_A_POINT } from "./sizes.ts";

/** The lines of each size, as ranges. */
function bySize(sizes: ReadonlyMap<number, number>, rangeFor: (line: number) => IRange): Map<number, IRange[]> {
  const groups = new Map<number, IRange[]>();
  for (const [line, size] of sizes) {
    const ranges = groups.get(size) ?? [];
    ranges.push(rangeFor(line));
    groups.set(size, ranges);
  }
  return groups;
}

/** Sets the row heights and column widths among some styles. Of two for one line, the later holds. */
export function applySizes({ api, book }: Grid, styles: readonly (readonly [Area, Style])[]): void {
  for (const name of new Set(styles.map(([area]) => area.sheet))) {
    const sheet = sheetNamed(book, name);
    const heights = new Map<number, number>();
    const widths = new Map<number, number>();
    for (const [area, { rowHeight, columnWidth }] of styles.filter(([area]) => area.sheet === name)) {
      const range = rangeOf(book, area);
      if (rowHeight === 0) sheet.hideRows(area.row, range.getHeight());
      if (rowHeight) for (const row of linesOf(area.row, range.getHeight())) heights.set(row, rowHeight * PIXELS_IN_A_POINT);
      if (columnWidth === undefined) continue;
      for (const column of linesOf(area.column, range.getWidth())) widths.set(column, columnWidth * PIXELS_IN_A_POINT);
    }
    for (const [column, width] of widths) if (sheet.getColumnWidth(column) === width) widths.delete(column);

    const place = { unitId: book.getId(), subUnitId: sheet.getSheetId() };
    const lastRow = sheet.getMaxRows() - 1;
    const lastColumn = sheet.getMaxColumns() - 1;
    for (const [value, ranges] of bySize(widths, (i) => ({ startRow: 0, endRow: lastRow, startColumn: i, endColumn: i })))
      api.syncExecuteCommand(SetColWidthCommand.id, { ...place, ranges, value });
    for (const [value, ranges] of bySize(heights, (i) => ({ startRow: i, endRow: i, startColumn: 0, endColumn: lastColumn })))
      api.syncExecuteCommand(SetRowHeightCommand.id, { ...place, ranges, value });
  }
}
