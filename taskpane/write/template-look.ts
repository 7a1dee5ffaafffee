// How a template looks: the formats of its cells, the sizes of its rows and columns, and its pictures.
import { cellAt } from "../address.ts";
import type { Area, Style, Workbook } from "../workbook.ts";
import { digest } from "./digest.ts";
import type { Size } from "./free-area.ts";
import { pictureName } from "./sheet-plan.ts";

/** Formats are read after every edit, so only those of a few pages are, and of a few lines past the last cell that holds anything. */
const MOST_WATCHED: Size = { rows: 100, columns: 20 };
const WATCHED_MARGIN: Size = { rows: 5, columns: 3 };
/** A merged cell reaches past the last one that holds anything. */
export const MERGED_MARGIN = 30;
/** More rows or columns than this keep the sizes that the old sheet gave them. */
const MOST_LINES_SIZED = 2000;

const indices = (count: number): number[] => [...Array(count).keys()];

/** In points, from A1 on. */
async function lineSizes(workbook: Workbook, sheet: string, size: Size): Promise<{ heights: number[]; widths: number[] }> {
  const [rows, columns] = await Promise.all([
    Promise.all(indices(size.rows).map((row) => workbook.box(cellAt({ sheet, row, column: 0 })))),
    Promise.all(indices(size.columns).map((column) => workbook.box(cellAt({ sheet, row: 0, column })))),
  ]);
  return { heights: rows.map(({ height }) => height), widths: columns.map(({ width }) => width) };
}

/** `Excel (PC)/4f2a…`. It leaves out merged cells, since asking for them empties Undo. */
export async function lookOf(workbook: Workbook, sheet: string, extent: Size): Promise<string> {
  const area = {
    sheet,
    row: 0,
    column: 0,
    rows: Math.min(MOST_WATCHED.rows, extent.rows + WATCHED_MARGIN.rows),
    columns: Math.min(MOST_WATCHED.columns, extent.columns + WATCHED_MARGIN.columns),
  };
  const [formats, numberFormats, { heights, widths }, pictures] = await Promise.all([
    workbook.cellFormats(area),
    workbook.numberFormats(area),
    lineSizes(workbook, sheet, area),
    workbook.pictures(sheet),
  ]);
  const sizes = [...heights, ...widths, ...pictures.flatMap(({ left, top, width, height }) => [left, top, width, height])];
  const platform = workbook.host.replace(/ [\d.]+/, "");
  return `${platform}/${digest([formats, numberFormats, sizes.map(Math.round), pictures.map(({ name }) => name)])}`;
}

/** Each platform measures the same sheet differently, so only looks from one platform can be compared. */
export const hasLookChanged = (before: string, now: string): boolean =>
  before !== now && before.split("/")[0] === now.split("/")[0];

/** The runs of lines that must change, each with the one size that it gets. */
function runsToResize(wanted: readonly number[], held: readonly number[]): { first: number; count: number; size: number }[] {
  const runs: ReturnType<typeof runsToResize> = [];
  wanted.forEach((size, line) => {
    if (size === held[line]) return;
    const open = runs.at(-1);
    if (open?.size === size && open.first + open.count === line) open.count++;
    else runs.push({ first: line, count: 1, size });
  });
  return runs;
}

/** Gives a sheet the row heights and column widths of another. Those that agree are left alone, since each change is slow. */
export async function copyLineSizes(workbook: Workbook, from: string, sheet: string, extent: Size): Promise<void> {
  const size = {
    rows: Math.min(MOST_LINES_SIZED, extent.rows + MERGED_MARGIN),
    columns: Math.min(MOST_LINES_SIZED, extent.columns + MERGED_MARGIN),
  };
  const [wanted, held] = await Promise.all([lineSizes(workbook, from, size), lineSizes(workbook, sheet, size)]);
  const corner = cellAt({ sheet, row: 0, column: 0 });
  await workbook.style([
    ...runsToResize(wanted.heights, held.heights).map(({ first, count, size: rowHeight }): [Area, Style] => [
      { ...corner, row: first, rows: count },
      { rowHeight },
    ]),
    ...runsToResize(wanted.widths, held.widths).map(({ first, count, size: columnWidth }): [Area, Style] => [
      { ...corner, column: first, columns: count },
      { columnWidth },
    ]),
  ]);
}

export const pictureNamesOn = async (workbook: Workbook, sheet: string): Promise<string[]> => [
  ...new Set((await workbook.pictures(sheet)).map(({ name }) => name)),
];

/** Gives the copies' names, which none of the user's own pictures on that sheet can have. */
export async function copyPictures(workbook: Workbook, from: string, sheet: string): Promise<string[]> {
  const copies = (await pictureNamesOn(workbook, from)).map(async (name) => {
    const newName = pictureName(`copy of ${name}`);
    await workbook.copyPicture(from, name, sheet, newName);
    return newName;
  });
  return Promise.all(copies);
}
