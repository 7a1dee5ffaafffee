import type { IWorkbookData } from "@univerjs/presets";
import { type Cell, quoted } from "../../src/cells/cell.ts";
import { grouped, InvalidInput } from "../../src/spectrum/refusal.ts";
import { a1, cellAt } from "../../taskpane/address.ts";
import type { Position } from "../../taskpane/workbook.ts";
import { cellOf } from "../cell-data.ts";
import type { Grid } from "../grid.ts";
import { addPicture, type SheetPicture } from "../pictures.ts";
import type { Contents } from "../saving/store.ts";
import { layersOf, sheetNamed } from "../sheets.ts";

/** A file, made ready for the grid. */
export interface OpenedWorkbook {
  readonly book: Partial<IWorkbookData>;
  /** The pane's, which only a backup has. */
  readonly settings?: Contents["settings"];
  /** The name of the sheet that was in use. */
  readonly frontSheet?: string;
  readonly pictures: readonly (SheetPicture & { readonly sheet: string })[];
  /** What the file's formulas gave when it was saved. */
  readonly results: readonly (Position & { readonly value: Cell })[];
  /** What the file holds and the playground does not, in words. */
  readonly losses: readonly string[];
}

/** The grid keeps an object for each cell, and each save copies them all. */
const MOST_CELLS = 1_000_000;

export function checkCellCount(cells: number): void {
  if (cells > MOST_CELLS)
    throw new InvalidInput(
      `It has more than the playground’s limit of ${grouped(MOST_CELLS)} cells. Take only its lamps, with Add lamps in the pane.`,
    );
}

export async function placePictures({ book }: Grid, { pictures }: OpenedWorkbook): Promise<void> {
  for (const picture of pictures) await addPicture(sheetNamed(book, picture.sheet), picture);
}

function isSame(saved: Cell, now: Cell): boolean {
  if (typeof saved === "number" && typeof now === "number") return Math.abs(saved - now) <= 1e-9 * Math.max(1, Math.abs(saved));
  return JSON.stringify(saved) === JSON.stringify(now);
}

/** The playground calculates with another engine than Excel's, so it lists each result that differs. */
export function differences(grid: Grid, { results }: OpenedWorkbook): string | undefined {
  const layers = new Map(grid.book.getSheets().map((sheet) => [sheet.getSheetName(), layersOf(grid, sheet.getSheetName())]));
  function valueAt({ sheet, row, column }: Position): Cell {
    const [own, spilled] = layers.get(sheet) ?? [];
    return cellOf(own.getValue(row, column)) ?? cellOf(spilled.getValue(row, column));
  }
  const changed = results.filter((result) => !isSame(result.value, valueAt(result)));
  if (!changed.length) return undefined;
  const [first] = changed;
  const example = `${a1(cellAt(first))} on “${first.sheet}” was ${quoted(first.value)} and is ${quoted(valueAt(first))}`;
  return `Calculated anew, formulas give other results than the file held (${grouped(changed.length)} in all): ${example}.`;
}
