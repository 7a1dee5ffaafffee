// The workbook as a reader without the playground needs it.
import type { FWorksheet } from "@univerjs/preset-sheets-core";
import { DateSystem, type IStyleData, type IWorksheetData } from "@univerjs/presets";
import type { Cell } from "../../src/cells/cell.ts";
import { a1 } from "../../taskpane/address.ts";
import { freeSheetName } from "../../taskpane/host/sheet-name.ts";
import { withoutLivePromise } from "../../taskpane/write/live-notes.ts";
import { cellOf } from "../cell-data.ts";
import type { Grid } from "../grid.ts";
import { picturesOn, type SheetPicture } from "../pictures.ts";
import { placesInUse, layersOf } from "../sheets.ts";
import { isPortable, needsArray } from "./formula-text.ts";

export interface FinishedCell {
  readonly row: number;
  readonly column: number;
  readonly value: Cell;
  readonly style: IStyleData;
  readonly formula?: string;
  /** The cells that an array formula fills. */
  readonly array?: string;
}

export interface FinishedSheet {
  readonly name: string;
  readonly layout: Omit<IWorksheetData, "cellData">;
  readonly cells: readonly FinishedCell[];
  readonly pictures: readonly SheetPicture[];
}

export interface Finished {
  readonly sheets: readonly FinishedSheet[];
  readonly activeSheet: number;
  readonly countsFrom1904: boolean;
}

/** Portable formulas are those that every spreadsheet calculates. All others, ours among them, always become their results. */
export async function finishedCopy(grid: Grid, kept: "values" | "portable formulas"): Promise<Finished> {
  const { api, book, formulas } = grid;
  await api.getFormula().onCalculationResultApplied();
  const names: string[] = [];
  for (const sheet of book.getSheets()) names.push(freeSheetName(sheet.getSheetName(), names));
  const isRenamed = book.getSheets().some((sheet, i) => sheet.getSheetName() !== names[i]);

  function formulaAt(sheet: FWorksheet, row: number, column: number): Pick<FinishedCell, "formula" | "array"> {
    const formula = formulas.getFormulaStringByCell(row, column, sheet.getSheetId(), book.getId());
    if (kept === "values" || !formula || !isPortable(formula)) return {};
    if (isRenamed && formula.includes("!")) return {};
    const spill = formulas.getArrayFormulaRange()[book.getId()]?.[sheet.getSheetId()]?.[row]?.[column];
    if (!spill && !needsArray(formula)) return { formula };
    const { endRow = row, endColumn = column } = spill ?? {};
    return { formula, array: a1({ row, column, rows: endRow - row + 1, columns: endColumn - column + 1 }) };
  }

  const sheets = book.getSheets().map((sheet, i): FinishedSheet => {
    const [own, spilled] = layersOf(grid, sheet.getSheetName());
    const cells = placesInUse(grid, sheet).map(([row, column]) => {
      const data = own.getValue(row, column);
      const value = cellOf(data) ?? cellOf(spilled.getValue(row, column));
      return {
        row,
        column,
        value: typeof value === "string" ? withoutLivePromise(value) || null : value,
        style: sheet.getSheet().getComposedCellStyleByCellData(row, column, data),
        ...((data?.f || data?.si) && formulaAt(sheet, row, column)),
      };
    });
    return { name: names[i], layout: sheet.getSheet().getConfig(), cells, pictures: picturesOn(grid, sheet) };
  });
  const countsFrom1904 = book.getWorkbook().getSnapshot().dateSystem === DateSystem.Date1904;
  return { sheets, activeSheet: book.getActiveSheet().getIndex(), countsFrom1904 };
}
