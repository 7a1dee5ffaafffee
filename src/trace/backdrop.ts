// What a line is drawn on: the paper, with whatever runs the whole length of a row or a column, such as a grid or a rainbow.
import { atRank, clamp, distance, magnitude, minus, type Rgb } from "./colour.ts";
import { colourAt, type Plot, spread } from "./plot.ts";

export interface Backdrop {
  readonly columns: readonly Rgb[];
  /** What each row adds to the colours of the columns. */
  readonly rows: readonly Rgb[];
}

/** A colour belongs to the backdrop if all but this share of its row or column is at least as far from the paper. */
const MOST_UNCOVERED = 0.25;
const SAMPLES = 24;

export function backdropOf(plot: Plot): Backdrop {
  const { paper, zero, left, right } = plot;
  const usual = paper[plot.rows >> 1];
  const someRows = spread(zero + 2, plot.rows - 1, SAMPLES).map((row) => Math.min(row, plot.rows - 1));
  const columns = Array.from({ length: plot.columns }, (_, column): Rgb => {
    const offsets = someRows.map((row) => minus(paper[row], colourAt(plot, column, row)));
    return minus(usual, atRank(offsets, MOST_UNCOVERED, magnitude));
  });
  const someColumns = spread(left, right, SAMPLES);
  const rows = Array.from({ length: plot.rows }, (_, row) => {
    const offsets = someColumns.map((column) => minus(colourAt(plot, column, row), columns[column]));
    return atRank(offsets, MOST_UNCOVERED, (offset) => distance(offset, minus(paper[row], usual)));
  });
  return { columns, rows };
}

export function backdropAt({ columns, rows }: Backdrop, column: number, row: number): Rgb {
  const base = columns[clamp(column, 0, columns.length - 1)];
  const offset = rows[clamp(row, 0, rows.length - 1)];
  return [clamp(base[0] + offset[0], 0, 255), clamp(base[1] + offset[1], 0, 255), clamp(base[2] + offset[2], 0, 255)];
}
