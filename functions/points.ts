import { type Cell, type Cells, isBlankOrZero } from "../src/cells/cell.ts";
import { checkedXy, type Point } from "../src/colorimetry/chromaticity.ts";
import { grouped, InvalidInput, Refusal } from "../src/spectrum/refusal.ts";
import type { Parameter, Result } from "./definition.ts";
import { numberOf, range } from "./parameters.ts";
import { attemptingMany } from "./shapes.ts";

export const X: Parameter<Cells> = range("x", "CIE 1931 x: a number or a range.");
export const Y: Parameter<Cells> = range("y", "CIE 1931 y: a number or a range.");

/** Each row of a result is an array of its own, and beside the arguments a million of them do not fit in 256 MB. */
export const MAX_POINTS = 250_000;

/** A whole column brings a million blanks with it. */
const usedRows = (cells: Cells): number => Math.max(1, cells.findLastIndex((row) => !row.every(isBlankOrZero)) + 1);

/** Ranges cell by cell; a single cell, row or column is repeated to match the others, as in Excel's own functions. */
function cellByCell<T>(ranges: readonly Cells[], compute: (...cells: Cell[]) => T): (T | Refusal)[][] {
  const fits = (a: number, b: number): boolean => a === b || a === 1 || b === 1;
  for (const first of ranges)
    for (const second of ranges)
      if (!fits(first.length, second.length) || !fits(first[0].length, second[0].length))
        throw new InvalidInput(
          `The two ranges differ in size: ${first.length} × ${first[0].length} and ${second.length} × ${second[0].length}.`,
        );
  const rows = Math.max(...ranges.map(usedRows));
  const columns = Math.max(...ranges.map((cells) => cells[0].length));
  if (rows * columns > MAX_POINTS)
    throw new InvalidInput(
      `There are ${grouped(rows * columns)} points; the limit for one call is ${grouped(MAX_POINTS)}. Split them.`,
    );
  const at = (cells: Cells, row: number, column: number): Cell =>
    cells[cells.length > 1 ? row : 0][cells[0].length > 1 ? column : 0];
  const attempt = attemptingMany();
  return Array.from({ length: rows }, (_, row) =>
    Array.from({ length: columns }, (_, column) => attempt(() => compute(...ranges.map((cells) => at(cells, row, column))))),
  );
}

export const pointOf = (x: Cell, y: Cell): Point => checkedXy(numberOf(x, "x"), numberOf(y, "y"));

/** One result for each chromaticity, laid out as they are. */
export const eachPoint = (x: Cells, y: Cells, compute: (point: Point) => Result): Result[][] =>
  cellByCell([x, y], (a, b) => compute(pointOf(a, b)));

/** As `eachPoint`, for the x and y of each point and those of another to set it against. */
export const eachPairOfPoints = (
  ranges: readonly [x: Cells, y: Cells, x0: Cells, y0: Cells],
  compute: (point: Point, other: Point) => Result,
): Result[][] => cellByCell(ranges, (x, y, x0, y0) => compute(pointOf(x, y), checkedXy(numberOf(x0, "x0"), numberOf(y0, "y0"))));

/** A row of `count` results for each pair of cells. */
export const rowForEach = (first: Cells, second: Cells, count: number, compute: (a: Cell, b: Cell) => Result[]): Result[][] =>
  cellByCell([first, second], compute)
    .flat()
    .map((row) => (row instanceof Refusal ? Array<Result>(count).fill(row) : row));
