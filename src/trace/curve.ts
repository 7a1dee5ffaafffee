// A curve as its row in each column of the plot.
import { clamp } from "./colour.ts";

export interface Curve {
  /** NaN beyond its ends, and where it is hidden. */
  readonly rows: Float64Array;
  /** The thickness of its line or outline, in pixels. */
  readonly stroke: number;
  /** Warnings from the line or fill tracer that found it. */
  readonly doubts: readonly string[];
}

/** Columns, both included. */
export interface ColumnRange {
  readonly first: number;
  readonly last: number;
}

/** Each unbroken stretch of the indices under `count` that pass the test. */
export function rangesWhere(count: number, passes: (index: number) => boolean): ColumnRange[] {
  const spans: ColumnRange[] = [];
  for (let index = 0; index < count; index++) {
    const first = index;
    while (index < count && passes(index)) index++;
    if (index > first) spans.push({ first, last: index - 1 });
  }
  return spans;
}

export const lengthOf = ({ first, last }: ColumnRange): number => last - first + 1;

/** The hidden stretches between a curve's two ends. */
export const gapsIn = (rows: Float64Array): ColumnRange[] =>
  rangesWhere(rows.length, (column) => Number.isNaN(rows[column])).filter(
    ({ first, last }) => first > 0 && last < rows.length - 1,
  );

/** With a straight line across each gap. */
export function bridged(rows: Float64Array): Float64Array {
  const whole = rows.slice();
  for (const gap of gapsIn(rows)) {
    const before = rows[gap.first - 1];
    const step = (rows[gap.last + 1] - before) / (lengthOf(gap) + 1);
    for (let column = gap.first; column <= gap.last; column++) whole[column] = before + step * (column - gap.first + 1);
  }
  return whole;
}

/** Linear between columns. */
export function rowAt(rows: Float64Array, column: number): number {
  const within = clamp(column, 0, rows.length - 1);
  const before = Math.floor(within);
  return before === within ? rows[before] : rows[before] + (within - before) * (rows[before + 1] - rows[before]);
}

const PEN_ANGLES = Array.from({ length: 17 }, (_, i) => (Math.PI * i) / 16);

/** Where the middle of a round pen went, given the upper (`side` 1) or the lower (-1) edge of its stroke. */
export function penCentre(edge: Float64Array, column: number, stroke: number, side: 1 | -1): number {
  let nearest = Infinity;
  for (const angle of PEN_ANGLES) {
    const room = side * rowAt(edge, column + (stroke / 2) * Math.cos(angle)) - (stroke / 2) * Math.sin(angle);
    if (room < nearest) nearest = room;
  }
  return side * nearest;
}

/** The share of a stroke's upright thickness that is its true one. */
export function slantAt(rows: Float64Array, column: number): number {
  const slope = (rowAt(rows, column + 2) - rowAt(rows, column - 2)) / 4;
  return 1 / Math.hypot(1, slope);
}
