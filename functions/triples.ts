import { type Cell, type Cells, isBlank } from "../src/cells/cell.ts";
import { numberIn } from "../src/cells/number-text.ts";
import { xyOf } from "../src/colorimetry/chromaticity.ts";
import { excitationPurity } from "../src/colorimetry/dominant.ts";
import type { Vector } from "../src/colorimetry/matrix.ts";
import { InvalidInput } from "../src/spectrum/refusal.ts";
import type { Parameter, Result } from "./definition.ts";
import { choice, isOmitted, numberOf } from "./parameters.ts";
import { attemptingMany, filled, oriented, transposed } from "./shapes.ts";

type By = "rows" | "columns";

const GIVEN = choice<By>(
  "by",
  '"rows" or "columns": how the colours of a 3 × 3 block lie. The default is rows, unless only columns make sense.',
  ["rows", "columns"],
  { row: "rows", column: "columns" },
);

export const BY: Parameter<By | undefined> = { ...GIVEN, read: (cells) => (isOmitted(cells) ? undefined : GIVEN.read(cells)) };

export const vectorOf = ([a, b, c]: readonly Cell[], names: readonly string[]): Vector => [
  numberOf(a, names[0]),
  numberOf(b, names[1]),
  numberOf(c, names[2]),
];

const isBlock = (cells: Cells): boolean => cells.length === 3 && cells[0].length === 3;

/** Columns, where the blocks make sense that way and not in rows. */
function orientationBy(makesSense: (colour: Vector) => boolean, ranges: readonly Cells[]): By {
  const blocks = ranges.filter(isBlock);
  const allMakeSense = (colours: Cells): boolean =>
    colours.every(([a, b, c]) => makesSense([numberIn(a), numberIn(b), numberIn(c)]));
  return !blocks.every(allMakeSense) && blocks.map(transposed).every(allMakeSense) ? "columns" : "rows";
}

/** Fluorescent whites pass 100 a little. */
export const labOrientation = (ranges: readonly Cells[]): By => orientationBy(([L]) => L >= 0 && L <= 105, ranges);

export function xyzOrientation(cells: Cells): By {
  // CIE.XYZ gives every lamp Y = 100, so lamps in columns have a row of hundreds.
  const areHundreds = (line: readonly Cell[]): boolean => line.every((cell) => Math.abs(numberIn(cell) - 100) < 1e-9);
  if (isBlock(cells) && areHundreds(cells[1])) return areHundreds(cells.map((row) => row[1])) ? "rows" : "columns";
  return orientationBy((colour) => colour.every((value) => value === 0) || excitationPurity(xyOf(colour)) <= 1.01, [cells]);
}

/** The colours of a range that is three wide or three high. For one that is both, `by` decides, or else `likely`. */
export function triples(cells: Cells, name: string, by: By | undefined, likely: By): { orientation: By; colours: Cells } {
  const size = `${cells.length} × ${cells[0].length}`;
  if (cells[0].length !== 3 && cells.length !== 3)
    throw new InvalidInput(`The ${name} argument needs three numbers for each colour, one colour a row; the range is ${size}.`);
  const byShape = cells.length === 3 ? "columns" : "rows";
  const orientation = isBlock(cells) ? (by ?? likely) : byShape;
  if (by && by !== orientation && cells.length * cells[0].length > 3)
    throw new InvalidInput(`The ${name} argument is ${size}, so its colours cannot lie in ${by}.`);
  if (orientation === "columns") return { orientation, colours: transposed(cells) };
  return { orientation, colours: cells.slice(0, Math.max(1, cells.findLastIndex((row) => !row.every(isBlank)) + 1)) };
}

/** `width` results for each of so many colours, laid out as they were. */
export function perColour(orientation: By, colours: number, width: number, compute: (index: number) => Result[]): Result[][] {
  const tried = attemptingMany();
  const lists = Array.from({ length: colours }, (_, i) => filled(width, () => compute(i), tried));
  return oriented(orientation, lists);
}
