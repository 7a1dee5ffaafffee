import type { Orientation } from "../../src/cells/lines.ts";
import { SHEET_COLUMNS, SHEET_ROWS } from "../address.ts";
import type { Area, Entry, Position, Style, Workbook } from "../workbook.ts";

export type Size = Pick<Area, "rows" | "columns">;
export type Side = "right" | "below";

/** Where deleting, inserting or filtering lamps cannot cut through a block. */
export const sideFor = (lamps: Orientation): Side => (lamps === "rows" ? "below" : "right");

/** How many lines past a live table are formatted with it, on a sheet of its own, for lamps that are inserted later. */
export const SPARE_LINES = 50;

/** How often a block steps past hidden lines, before the sheet is taken to have no room. */
const MOST_STEPS = 20;

/** The nearest place from this one on, down and to the right, that has no hidden row or column. */
async function inView(workbook: Workbook, start: Area, pastRow: number): Promise<Area | undefined> {
  let area = start;
  for (let step = 0; step < MOST_STEPS; step++) {
    if (area.row + area.rows > SHEET_ROWS || area.column + area.columns > SHEET_COLUMNS) return undefined;
    const { rows, columns } = await workbook.hidden(area);
    if (!rows.length && !columns.length) return area;
    // A filter may hide any of the data's rows next, so they are all passed.
    const row = rows.length ? Math.max(pastRow, rows[rows.length - 1] + 1) : area.row;
    area = { ...area, row, column: (columns.at(-1) ?? area.column - 1) + 1 };
  }
  return undefined;
}

/**
 * Empty cells in view for a block, past everything that the sheet holds. The size must include all that the block's formulas
 * spill into. An empty line is left between, or a table would grow to take the block in.
 */
export async function findFreeArea(workbook: Workbook, sheet: string, size: Size, side: Side = "right"): Promise<Area> {
  const used = await workbook.usedArea(sheet);
  const right = used ? { row: used.row, column: used.column + used.columns + 1 } : { row: 0, column: 0 };
  const below = used ? { row: used.row + used.rows + 1, column: used.column } : right;
  for (const start of side === "right" ? [right, below] : [below, right]) {
    const area = await inView(workbook, { sheet, ...start, rows: size.rows, columns: size.columns }, below.row);
    if (area) return area;
  }
  throw new Error(`"${sheet}" has no room in view for ${size.rows} rows of ${size.columns} cells.`);
}

/** Part of an area, counted from its top left cell. */
export const within = (area: Area, row: number, column: number, rows: number = 1, columns: number = 1): Area => ({
  sheet: area.sheet,
  row: area.row + row,
  column: area.column + column,
  rows,
  columns,
});

/** Fills a sheet that has just been made, and removes it again if that fails, so that nothing half-made is left. */
export async function filling<T>(workbook: Workbook, sheet: string, fill: () => Promise<T>): Promise<T> {
  try {
    return await fill();
  } catch (error) {
    // If the clean-up fails too, the first error is the one to report.
    await workbook.deleteSheet(sheet).catch(() => undefined);
    throw error;
  }
}

/** From a given cell, beside the data of a sheet, or on a new sheet of this name. */
export type Destination = Position | { readonly sheet: string } | { readonly newSheet: string };

type WriteCells = (entries: readonly (readonly Entry[])[], styles: readonly (readonly [Area, Style])[]) => Promise<void>;

/** Finds room for a block, and gives `fill` the means to write it. Columns that hold a user's data keep their widths. */
export async function placeBlock<T>(
  workbook: Workbook,
  destination: Destination,
  size: Size,
  side: Side,
  fill: (area: Area, put: WriteCells) => Promise<T>,
): Promise<T> {
  if ("newSheet" in destination) {
    const sheet = await workbook.addSheet(destination.newSheet);
    return filling(workbook, sheet, () => placeBlock(workbook, { sheet }, size, side, fill));
  }
  const area = "row" in destination ? { ...destination, ...size } : await findFreeArea(workbook, destination.sheet, size, side);
  const used = await workbook.usedArea(area.sheet);
  const firstFree = used ? used.column + used.columns : 0;
  return fill(area, async (entries, styles) => {
    await workbook.write(area, entries);
    await workbook.style(
      styles.map(([cells, { columnWidth, ...style }]) => [cells, cells.column < firstFree ? style : { ...style, columnWidth }]),
    );
  });
}
