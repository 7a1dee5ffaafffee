import { AUTO_FILL_APPLY_TYPE, type FWorksheet, getPrimaryForRange, SetSelectionsOperation } from "@univerjs/preset-sheets-core";
import { ObjectMatrix, type ICellData } from "@univerjs/presets";
import { isError, type Cell } from "../src/cells/cell.ts";
import type { Host } from "../taskpane/host/host.ts";
import type { Area } from "../taskpane/workbook.ts";
import { cellOf, dataOf, usedAreaOf } from "./cell-data.ts";
import type { Grid } from "./grid.ts";
import { mergeCells } from "./merge.ts";
import { layersOf, rangeOf, sheetNamed } from "./sheets.ts";

type CellOperations = Pick<
  Host,
  "read" | "readEntries" | "texts" | "write" | "fillDown" | "insertLine" | "repeatRows" | "isCalculating" | "usedArea"
>;

export function cells(grid: Grid): CellOperations {
  const { api, book, formulas } = grid;

  function readEach<T>(area: Area, convert: (cell: Cell, row: number, column: number) => T): T[][] {
    const [own, spilled] = layersOf(grid, area.sheet);
    return Array.from({ length: area.rows }, (_, i) =>
      Array.from({ length: area.columns }, (_, j) => {
        const row = area.row + i;
        const column = area.column + j;
        return convert(cellOf(own.getValue(row, column)) ?? cellOf(spilled.getValue(row, column)), row, column);
      }),
    );
  }

  /** Univer selects the rows that it inserts, and shows that on the sheet in front too. */
  function keepingSelections(sheet: FWorksheet, change: () => void): void {
    const restorations = [sheet, book.getActiveSheet()].map((one) => {
      // Every sheet gives the selection of the one in front, which may reach past its own last row.
      const isInFront = one.getSheetId() === book.getActiveSheet().getSheetId();
      const ranges = isInFront ? (one.getSelection()?.getActiveRangeList() ?? []) : [];
      const selections = (ranges.length ? ranges : [one.getRange(0, 0)]).map((range) => ({
        range: range.getRange(),
        primary: getPrimaryForRange(range.getRange(), one.getSheet()),
      }));
      return { unitId: book.getId(), subUnitId: one.getSheetId(), selections };
    });
    change();
    for (const restoration of restorations) api.syncExecuteCommand(SetSelectionsOperation.id, restoration);
  }

  return {
    read: async (area) => readEach(area, (cell) => cell),

    async readEntries(area) {
      const sheetId = sheetNamed(book, area.sheet).getSheetId();
      return readEach(area, (cell, row, column) => {
        const formula = formulas.getFormulaStringByCell(row, column, sheetId, book.getId());
        if (formula) return { formula };
        return isError(cell) ? { formula: `=${cell.code}` } : (cell ?? null);
      });
    },

    texts: async (area) => rangeOf(book, area).getDisplayValues(),

    usedArea: async (sheet) =>
      usedAreaOf(
        sheet,
        layersOf(grid, sheet).map((layer) => layer.getMatrix()),
      ),

    async write(area, entries) {
      const matrix = new ObjectMatrix<ICellData>();
      entries.forEach((row, i) =>
        row.forEach((entry, j) => entry !== null && matrix.setValue(area.row + i, area.column + j, dataOf(entry))),
      );
      rangeOf(book, area).setValues(matrix.getMatrix());
    },

    async fillDown(area) {
      const filled = await rangeOf(book, { ...area, rows: 1 }).autoFill(rangeOf(book, area), AUTO_FILL_APPLY_TYPE.COPY);
      if (!filled) throw new Error("The cells could not be filled. Merged or protected cells may be in the way.");
    },

    async insertLine({ sheet, row, column }, line) {
      if (line === "row") sheetNamed(book, sheet).insertRowBefore(row);
      else sheetNamed(book, sheet).insertColumnBefore(column);
    },

    async repeatRows(area, copies) {
      const sheet = sheetNamed(book, area.sheet);
      const lastRow = area.row + area.rows - 1;
      keepingSelections(sheet, () => sheet.insertRowsAfter(lastRow, copies * area.rows));
      const own = sheet.getSheet().getCellMatrix();
      const merged = sheet
        .getSheet()
        .getMergeData()
        .filter(({ startRow, endRow }) => startRow >= area.row && endRow <= lastRow);
      const offsets = Array.from({ length: copies }, (_, i) => (i + 1) * area.rows);
      const matrix = new ObjectMatrix<ICellData>();
      readEach(area, (_, row, column) => {
        const formula = formulas.getFormulaStringByCell(row, column, sheet.getSheetId(), book.getId());
        for (const down of offsets) {
          const moved = formula && api.getFormula().moveFormulaRefOffset(formula, 0, down);
          matrix.setValue(row + down, column, { ...structuredClone(own.getValue(row, column)), f: moved, si: null });
        }
      });
      rangeOf(book, { ...area, row: lastRow + 1, rows: copies * area.rows }).setValues(matrix.getMatrix());
      const ranges = offsets.flatMap((down) =>
        merged.map((range) => ({ ...range, startRow: range.startRow + down, endRow: range.endRow + down })),
      );
      mergeCells(grid, sheet, ranges);
    },

    async isCalculating() {
      await api.getFormula().onCalculationResultApplied();
      return false;
    },
  };
}
