// Wavelengths that were given as an argument of their own.
import { type Cell, type Cells, isBlankOrZero, quoted } from "../cells/cell.ts";
import { gridViews, type Lines, linesOf, withCrosswise } from "../cells/lines.ts";
import { isText, numberIn } from "../cells/number-text.ts";
import {
  afterHeadings,
  anyAcross,
  type Axis,
  blocksFrom,
  candidateOn,
  candidatesAlong,
  evidenceOf,
  declaredAxis,
  gridMetadata,
  headingBefore,
  isFilled,
  isMany,
  mayBeGiven,
  NANOMETRES,
  refuseErrorsWithin,
  type Table,
  valueSpan,
} from "../find/index.ts";
import { checkSampleCount } from "../spectrum/grid.ts";
import { InvalidInput } from "../spectrum/refusal.ts";

/** The `wavelengths` argument: one row or one column. `count` is that of its numbers, strays included. */
export function readAxis(cells: Cells): { lines: Lines; axis: Axis; count: number } {
  const lines = gridViews(cells).find(({ count }) => count === 1);
  if (!lines) throw new InvalidInput("The wavelengths must be one column or one row.");
  let count = 0;
  let start = 0;
  for (let position = lines.length - 1; position >= 0; position--)
    if (numberIn(lines.at(0, position))) {
      count = count + 1;
      start = position;
    }
  checkSampleCount(count);
  const axis = declaredAxis(lines, 0, { unit: headingBefore(lines, 0, start)?.unit });
  if (!axis)
    throw new InvalidInput(
      `The wavelengths argument holds no wavelengths: it starts with ${quoted(lines.at(0, 0))}. Give them in nm, µm or Å.`,
    );
  checkSampleCount(axis.nm.length);
  refuseErrorsWithin({ lines, line: 0, axis });
  return { lines, axis, count };
}

/** A number beside the wavelengths' heading is a lamp named 4000, unless it carries on the values: then they start one cell early. */
function carriesOn(values: Lines, position: number): boolean {
  const [before, first, second] = [-1, 0, 1].map((by) => numberIn(values.at(0, position + by)));
  const isLikeThem = !Number.isInteger(before) || (Number.isInteger(first) && Number.isInteger(second) && first > 20);
  const isNear = (before / first > 0.5 && before / first < 2) || Math.abs(before - first) <= 3 * Math.abs(first - second);
  return before !== 0 && isLikeThem && isNear;
}

/** A whole column, on a host that hands its blanks over as 0, has far more zeros after its values than a lamp has. */
const MANY_ZEROS = 1000;

function endsInBlanks(values: Lines, from: number): boolean {
  for (let position = from; position < values.length; position++)
    if (anyAcross(values, position, (cell) => !isBlankOrZero(cell))) return false;
  return values.length - from >= MANY_ZEROS;
}

/** What to add to a wavelength's position to get that of its values; undefined if the two ranges do not line up. */
function offsetOf(values: Lines, wavelengths: Lines, axis: Axis): number | undefined {
  const wanted = axis.last - axis.first + 1;
  const span = valueSpan(values);
  const start = afterHeadings(values);
  if (values.length === wavelengths.length) {
    const isShifted = span.count === wanted && span.start !== axis.first && !anyAcross(values, axis.last, isFilled);
    if (isShifted && start < axis.first) return undefined;
    if (axis.first > 0 && carriesOn(values, axis.first)) return undefined;
    return start > axis.first && span.count === wanted ? span.start - axis.first : 0;
  }
  if (span.count === wanted) return span.start - axis.first;
  const fitsFromStart = values.length - start === wanted || values.length - start === wavelengths.length - axis.first;
  if ((fitsFromStart && start + wanted <= values.length) || endsInBlanks(values, start + wanted)) return start - axis.first;
  // Text among the first values hides where they start; the lamp's own error will name it.
  const hidesStart =
    values.length === wanted && anyAcross(values, start - 1, isText) && anyAcross(values, 0, (cell) => !isText(cell));
  return hidesStart ? -axis.first : undefined;
}

function refuseValuesAsWavelengths(axis: Axis, values: Lines): void {
  const evidence = evidenceOf(axis);
  if (!isMany(evidence) || evidence.isRegular) return;
  if (
    candidatesAlong(values, 0).some((candidate) => candidate.certain && candidate.axis.unit === NANOMETRES) &&
    values.count === 1
  )
    throw new InvalidInput(
      "The two arguments are in the wrong order: give the values first, and then their wavelengths.",
      "misaligned",
    );
  if (!mayBeGiven(evidence))
    throw new InvalidInput(
      "The wavelengths argument holds numbers that move like a lamp's values, not like wavelengths.",
      "misaligned",
    );
}

/** The values' lines, with the wavelengths as line −1, so that each keeps its number. */
function linedUp(values: Lines, wavelengths: Lines, given: Axis, offset: number): Table[] {
  const at = (line: number, position: number): Cell =>
    line === -1 ? wavelengths.at(0, position - offset) : values.at(line, position);
  const lines: Lines = {
    ...linesOf(values.orientation, values.count, values.length, at),
    numbers: (line, positions) => values.numbers(line, positions),
  };
  const axis = offset
    ? { ...given, positions: given.positions.map((one) => one + offset), first: given.first + offset, last: given.last + offset }
    : given;
  const isIncluded = axis.positions.every((position) => at(0, position) === at(-1, position));
  const blocks = blocksFrom(lines, candidateOn(isIncluded ? 0 : -1, axis));
  const header = linesOf(values.orientation, values.count + 1, axis.first, (line, position) => at(line - 1, position));
  const [first] = blocks;
  const together = { ...first, lines: header, line: first.line + 1, valueLines: first.valueLines.map((line) => line + 1) };
  const around = [gridMetadata(withCrosswise(header), [together])];
  return blocks.map((block) => ({ block, around, start: 0, end: values.length, allowsGaps: false }));
}

/** Lines values up with their wavelengths. Either range may include its header. */
export function tablesOnSeparateWavelengths(cells: Cells, wavelengthCells: Cells): Table[] {
  const { lines: wavelengths, axis } = readAxis(wavelengthCells);
  const [columns, rows] = gridViews(cells);
  // Lamps that run the way the wavelengths do are tried first.
  const views = wavelengths.orientation === "columns" ? [columns, rows] : [rows, columns];
  refuseValuesAsWavelengths(axis, views[0]);
  for (const values of views) {
    const offset = offsetOf(values, wavelengths, axis);
    if (offset !== undefined) return linedUp(values, wavelengths, axis, offset);
  }
  const values = views[0].length === 1 ? views[1] : views[0];
  const { count } = valueSpan(values);
  const wanted = axis.last - axis.first + 1;
  const cause =
    count === wanted || values.length === wavelengths.length
      ? "The values and the wavelengths do not start together"
      : `There are ${count} values but ${wanted} wavelengths`;
  throw new InvalidInput(
    `${cause}. Give ranges that cover the same ${wavelengths.orientation === "columns" ? "rows" : "columns"}.`,
    "misaligned",
  );
}
