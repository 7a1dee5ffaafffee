import type { Place } from "../spectrum/note.ts";
import type { Cell, Cells } from "./cell.ts";

/** Whether each lamp is a column or a row. */
export type Orientation = "columns" | "rows";

/** A range seen as parallel lines, so that one piece of code reads lamps in columns and lamps in rows. */
export interface Lines {
  readonly orientation: Orientation;
  readonly count: number;
  readonly length: number;
  at(line: number, position: number): Cell;
  /** What a file's cell shows, where that is known and is not its value: 5%, 00123. */
  readonly shownAt?: (line: number, position: number) => string | undefined;
  /** The fast way in for clean data: a line's cells at `positions`, provided that every one is a finite number. */
  numbers(line: number, positions: readonly number[]): Float64Array | undefined;
  /** Whether the line has exactly these numbers at `positions`. */
  holds(line: number, positions: readonly number[], numbers: ArrayLike<number>): boolean;
}

/** A grid of cells, as columns and as rows. */
export type GridViews = readonly [columns: Lines, rows: Lines];

/** Neighbouring columns are copied together, so that each row is visited less often. One bit of `unclean` stands for each. */
const BLOCK = 32;

/** Room for a block at 1 nm. */
const SLAB_LENGTH = BLOCK * 401;
let slab = new Float64Array(0);
let slabUsed = 0;

/** Small arrays are cut from a larger one: a buffer for each lamp would cost more than its CRI. */
function newNumbers(length: number): Float64Array {
  if (length > SLAB_LENGTH / 8) return new Float64Array(length);
  if (slabUsed + length > slab.length) {
    slab = new Float64Array(SLAB_LENGTH);
    slabUsed = 0;
  }
  slabUsed += length;
  return slab.subarray(slabUsed - length, slabUsed);
}

class Columns implements Lines {
  readonly orientation = "columns";
  readonly length: number;
  private block?: { first: number; positions: readonly number[]; values: Float64Array; unclean: number };
  constructor(
    private readonly cells: Cells,
    readonly count: number,
  ) {
    this.length = cells.length;
  }
  at(line: number, position: number): Cell {
    return this.cells[position]?.[line];
  }
  numbers(line: number, positions: readonly number[]): Float64Array | undefined {
    if (this.block?.positions !== positions || line < this.block.first || line >= this.block.first + BLOCK)
      this.block = this.copyBlock(line, positions);
    const { first, values, unclean } = this.block;
    if (unclean & (1 << (line - first))) return undefined;
    return values.length === positions.length
      ? values
      : values.subarray((line - first) * positions.length, (line - first + 1) * positions.length);
  }
  private copyBlock(first: number, positions: readonly number[]): NonNullable<Columns["block"]> {
    const { cells } = this;
    const width = Math.min(BLOCK, this.count - first);
    const values = newNumbers(width * positions.length);
    let unclean = 0;
    for (let i = 0; i < positions.length; i++) {
      const row = cells[positions[i]];
      for (let k = 0; k < width; k++) {
        const cell = row[first + k];
        if (typeof cell === "number" && cell - cell === 0) values[k * positions.length + i] = cell;
        else unclean |= 1 << k;
      }
    }
    return { first, positions, values, unclean };
  }
  holds(line: number, positions: readonly number[], numbers: ArrayLike<number>): boolean {
    const { cells } = this;
    for (let i = 0; i < positions.length; i++) {
      const cell = cells[positions[i]][line];
      if (typeof cell !== "number" || cell !== numbers[i]) return false;
    }
    return true;
  }
}

class Rows implements Lines {
  readonly orientation = "rows";
  readonly count: number;
  constructor(
    private readonly cells: Cells,
    readonly length: number,
  ) {
    this.count = cells.length;
  }
  at(line: number, position: number): Cell {
    return this.cells[line]?.[position];
  }
  numbers(line: number, positions: readonly number[]): Float64Array | undefined {
    const row = this.cells[line];
    const values = newNumbers(positions.length);
    for (let i = 0; i < positions.length; i++) {
      const cell = row[positions[i]];
      if (typeof cell !== "number" || cell - cell !== 0) return undefined;
      values[i] = cell;
    }
    return values;
  }
  holds(line: number, positions: readonly number[], numbers: ArrayLike<number>): boolean {
    const row = this.cells[line];
    return positions.every((position, i) => row[position] === numbers[i]);
  }
}

/** The range as columns, and as rows. */
export function gridViews(cells: Cells): GridViews {
  let width = 0;
  for (let i = 0; i < cells.length; i++) if (cells[i].length > width) width = cells[i].length;
  return [new Columns(cells, width), new Rows(cells, width)];
}

export const cellsOf = (lines: Lines, line: number): Cell[] =>
  Array.from({ length: lines.length }, (_, position) => lines.at(line, position));

/** The place of a whole line, of a position across all lines, or of the cell where the two meet. */
export const placeOf = (orientation: Orientation, line?: number, position?: number): Place =>
  orientation === "columns" ? { column: line, row: position } : { row: line, column: position };

/** Lines whose cells a function gives. */
export function linesOf(orientation: Orientation, count: number, length: number, at: Lines["at"]): Lines {
  const numbers: Lines["numbers"] = (line, positions) => {
    const values = new Float64Array(positions.length);
    const isClean = positions.every((position, i) => {
      const cell = at(line, position);
      if (typeof cell !== "number") return false;
      values[i] = cell;
      return Number.isFinite(cell);
    });
    return isClean ? values : undefined;
  };
  const holds: Lines["holds"] = (line, positions, wanted) => positions.every((position, i) => at(line, position) === wanted[i]);
  return { orientation, count, length, at, numbers, holds };
}

/** The same cells, seen both ways. */
export function withCrosswise(lines: Lines): GridViews {
  const inColumns = lines.orientation === "columns";
  const across = linesOf(inColumns ? "rows" : "columns", lines.length, lines.count, (line, position) => lines.at(position, line));
  return inColumns ? [lines, across] : [across, lines];
}
