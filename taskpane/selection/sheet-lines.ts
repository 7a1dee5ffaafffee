import type { Cell } from "../../src/cells/cell.ts";
import type { Orientation } from "../../src/cells/lines.ts";
import type { Area } from "../workbook.ts";

/** From `first` to `last`, both included. */
export interface Interval {
  readonly first: number;
  readonly last: number;
}

export type ReadArea = (area: Area) => Promise<Cell[][]>;

export const sizeOf = ({ first, last }: Interval): number => last - first + 1;
export const indicesOf = (span: Interval): number[] => Array.from({ length: sizeOf(span) }, (_, i) => span.first + i);

/** How far apart two spans are; 0 where they overlap. */
export const gapBetween = (a: Interval, b: Interval): number => Math.max(0, a.first - b.last, b.first - a.last);

/** Ascending indices as spans; those at most `reach` apart share one. */
export function intervalsOf(indices: readonly number[], reach: number = 1): Interval[] {
  const intervals: { first: number; last: number }[] = [];
  for (const index of indices) {
    const open = intervals.at(-1);
    if (open && index - open.last <= reach) open.last = index;
    else intervals.push({ first: index, last: index });
  }
  return intervals;
}

/**
 * The used part of a sheet as parallel lines, its columns or its rows, each read only when it is wanted. Lines, and positions
 * along them, count from its first cell.
 */
export class SheetLines {
  readonly count: number;
  readonly length: number;
  private readonly inColumns: boolean;

  constructor(
    readonly orientation: Orientation,
    readonly used: Area,
    private readonly readArea: ReadArea,
  ) {
    this.inColumns = orientation === "columns";
    [this.count, this.length] = this.inColumns ? [used.columns, used.rows] : [used.rows, used.columns];
  }

  area(lines: Interval, positions: Interval): Area {
    const [down, across] = this.inColumns ? [positions, lines] : [lines, positions];
    const { sheet, row, column } = this.used;
    return { sheet, row: row + down.first, column: column + across.first, rows: sizeOf(down), columns: sizeOf(across) };
  }

  /** The reverse of `area`. */
  intervals({ row, column, rows, columns }: Area): { lines: Interval; positions: Interval } {
    const down = { first: row - this.used.row, last: row - this.used.row + rows - 1 };
    const across = { first: column - this.used.column, last: column - this.used.column + columns - 1 };
    return this.inColumns ? { lines: across, positions: down } : { lines: down, positions: across };
  }

  /** The cells of each line. */
  async read(lines: Interval, positions: Interval = { first: 0, last: this.length - 1 }): Promise<Cell[][]> {
    const rows = await this.readArea(this.area(lines, positions));
    return this.inColumns ? rows[0].map((_, column) => rows.map((cells) => cells[column])) : rows;
  }

  async line(line: number): Promise<Cell[]> {
    return (await this.read({ first: line, last: line }))[0];
  }
}
