// Values for which no wavelengths are listed.
import { checkCount } from "../cells/capacity.ts";
import { type Cell, isBlank, isError, shown } from "../cells/cell.ts";
import { type GridViews, gridViews, cellsOf, type Lines } from "../cells/lines.ts";
import { isText, numberIn } from "../cells/number-text.ts";
import { checkSampleCount, MAX_SAMPLES } from "../spectrum/grid.ts";
import { note } from "../spectrum/note.ts";
import { InvalidInput } from "../spectrum/refusal.ts";
import { axisAt } from "./axis.ts";
import { type Block, blockOf, isResultsHeading, RESULT_LINES } from "./blocks.ts";
import { type Metadata, stated } from "./catalogue/metadata.ts";
import { isRegular } from "./evidence.ts";
import { type Implied, impliedGrid, noWavelengths, statedGrid } from "./implied-grid.ts";
import { lineMetadata } from "./surroundings.ts";

/** Fewer values than 400–700 nm at 10 nm are not taken for a spectrum without their wavelengths. */
export const FEWEST_VALUES = 31;
const MAX_WRAPPED_WIDTH = 20;
const HEADER_LINES = 100;
/** After so many lines that fit no grid, the others will not either. */
const MOST_UNREAD = 20;

export interface NumberRange {
  readonly start: number;
  readonly count: number;
}

/** Whether any line has such a cell at this position. */
export function anyAcross(lines: Lines, position: number, test: (cell: Cell) => boolean): boolean {
  for (let line = 0; line < lines.count; line++) if (test(lines.at(line, position))) return true;
  return false;
}

export const isFilled = (cell: Cell): boolean => !isBlank(cell);

/** The position after the last heading that comes before the numbers. */
export function afterHeadings(lines: Lines): number {
  let start = 0;
  for (let position = 0; position < lines.length; position++) {
    if (anyAcross(lines, position, isText)) start = position + 1;
    else if (anyAcross(lines, position, (cell) => !!numberIn(cell) || isError(cell))) break;
  }
  return start;
}

/** The positions from the first value of any line to the last, headings aside. */
export function valueSpan(lines: Lines): NumberRange {
  let start = afterHeadings(lines);
  let end = lines.length;
  while (end > start && !anyAcross(lines, end - 1, isFilled)) end--;
  while (start < end && !anyAcross(lines, start, isFilled)) start++;
  return { start, count: end - start };
}

function longestSpan(length: number, holds: (position: number) => boolean): NumberRange {
  let longest = { start: 0, count: 0 };
  for (let position = 0, start = 0; position <= length; position++) {
    if (position < length && holds(position)) continue;
    if (position - start > longest.count) longest = { start, count: position - start };
    start = position + 1;
  }
  return longest;
}

/** The longest unbroken stretch of a line's numbers. One bad cell between two stretches does not break them. */
export function numbersAlong(lines: Lines, line: number): NumberRange {
  const isNumber = (position: number): boolean => Number.isFinite(numberIn(lines.at(line, position)));
  const isSurrounded = (position: number): boolean =>
    [-6, -5, -4, -3, -2, -1, 1, 2, 3, 4, 5, 6].every((by) => isNumber(position + by));
  return longestSpan(
    lines.length,
    (position) => isNumber(position) || (isFilled(lines.at(line, position)) && isSurrounded(position)),
  );
}

/** Whether the lines are headed CCT, Ra and the like, so that their number of values is one of lamps, not of wavelengths. */
export function holdsResults(lines: Lines): boolean {
  if (lines.count < 2) return false;
  let headed = 0;
  for (let line = 0; line < Math.min(lines.count, RESULT_LINES) && headed < 2; line++) {
    const { start, count } = numbersAlong(lines, line);
    if (count >= FEWEST_VALUES && isResultsHeading(lines.at(line, start - 1))) headed++;
  }
  return headed > 1;
}

/** Headings that number the samples: `Spectrum[0]`, `Spectrum[1]`, … */
export function numberedHeader(lines: Lines): (NumberRange & { line: number }) | undefined {
  for (let line = 0; line < Math.min(lines.count, HEADER_LINES) && lines.length >= FEWEST_VALUES; line++) {
    const parts = (position: number): string[] => /^(\D+)(\d+)(\D*)$/.exec(shown(lines.at(line, position)).slice(0, 40)) ?? [];
    const { start, count } = longestSpan(lines.length, (position) => {
      if (typeof lines.at(line, position) !== "string") return false;
      const [, stem, index] = parts(position);
      const [, nextStem, nextIndex] = parts(position + 1);
      return stem !== undefined && stem === nextStem && +nextIndex === +index + 1;
    });
    if (count + 1 >= FEWEST_VALUES && /^(spec|sp[dc]|val|data|int|ee|le|e\W|band|ch)/i.test(parts(start)[1] ?? ""))
      return { start, count: count + 1, line };
  }
  return undefined;
}

const valuesIn = (lines: Lines, line: number, { start, count }: NumberRange): Float64Array =>
  Float64Array.from({ length: count }, (_, i) => numberIn(lines.at(line, start + i)));

const LEAST_COUNTING_STEP = 0.1;

/** Numbers that rise evenly are an index, a clock or wavelengths. */
const countsUp = (values: Float64Array): boolean => values[1] - values[0] >= LEAST_COUNTING_STEP && isRegular(values);

const candidateOn = (
  { grid, how }: Implied,
  { start }: NumberRange,
  line?: number,
): Omit<Block, "lines" | "valueLines" | "textLines"> => ({
  axis: axisAt(grid, start),
  line,
  label: "",
  certain: false,
  notes: [note("assumed", how)],
});

/** The usual case: every line's values fill the same positions, though some may be blank or bad. */
function wholeBlock(lines: Lines, around: readonly Metadata[]): Block | undefined {
  const span = valueSpan(lines);
  const implied = span.count >= FEWEST_VALUES && impliedGrid(span.count, around);
  if (!implied) return undefined;
  const block = blockOf(lines, candidateOn(implied, span), 0, lines.count);
  const valueLines = block.valueLines.filter((line, i) => i > 1 || !countsUp(valuesIn(lines, line, span)));
  return valueLines.length ? { ...block, valueLines } : undefined;
}

/** Lines that each hold a spectrum among other things. Those that follow each other at the same positions are one table. */
function lineBlocks(lines: Lines, around: readonly Metadata[]): { blocks: Block[]; longest: number } {
  const header = numberedHeader(lines);
  const blocks: (Block & { valueLines: number[] })[] = [];
  const grids = new Map<number, Implied | undefined>();
  let longest = 0;
  let read = 0;
  let unread = 0;
  for (let line = header ? header.line + 1 : 0; line < lines.count && (read || unread <= MOST_UNREAD); line++) {
    const own = numbersAlong(lines, line);
    if (own.count < FEWEST_VALUES) continue;
    const span = header ?? own;
    longest = Math.max(longest, span.count);
    const values = span.count <= MAX_SAMPLES && valuesIn(lines, line, span);
    if (!values || countsUp(values)) continue;
    const ends = { ...axisAt(Float64Array.of(0), span.start), last: span.start + span.count - 1 };
    const metadata = [
      lineMetadata({ lines, line: header?.line, axis: ends, valueLines: [line] }, line, 0, lines.length),
      ...around,
    ];
    const implied = statedGrid(span.count, metadata) ?? grids.get(span.count) ?? impliedGrid(span.count, metadata, values);
    grids.set(span.count, implied);
    const open = blocks.at(-1);
    if (implied && open?.axis.first === span.start && open.axis.grid === implied.grid) open.valueLines.push(line);
    else if (implied) blocks.push({ ...candidateOn(implied, span, header?.line), lines, valueLines: [line], textLines: [] });
    // A line that was cut short gets the grid of the one before it, and is refused for the values that it lacks.
    else if (open) open.valueLines.push(line);
    if (implied) checkCount(++read, "lamps");
    else unread++;
  }
  // A count that fits by chance, among many lines that do not fit, is no evidence.
  return { blocks: unread > read ? [] : blocks, longest };
}

/** One spectrum whose values run on from row to row, as words do, until they fill the stated range. */
function wrappedBlock(rows: Lines, around: readonly Metadata[]): Block | undefined {
  if (rows.length > MAX_WRAPPED_WIDTH || rows.count > MAX_SAMPLES / 2 || !stated(around, "from") || !stated(around, "to"))
    return undefined;
  const numbersIn = (row: number): number[] => cellsOf(rows, row).flatMap((cell) => (isBlank(cell) ? [] : numberIn(cell)));
  const { start, count } = longestSpan(rows.count, (row) => numbersIn(row).length > 0 && numbersIn(row).every(Number.isFinite));
  const lines = Array.from({ length: count }, (_, i) => numbersIn(start + i));
  const values = lines.flat();
  const implied = count > 2 && lines[0].length > 1 && statedGrid(values.length, around);
  if (!implied) return undefined;
  // Full rows may as well be lamps in columns, unless the stated step rules that out.
  const isRagged = lines[count - 1].length < lines[0].length;
  const hasStatedStep = Math.abs(implied.grid[1] - implied.grid[0] - (stated(around, "step") ?? 0)) < 1e-6;
  if (!isRagged && !hasStatedStep) return undefined;
  const candidate = candidateOn(
    { ...implied, how: `${implied.how} The values were read as running on from row to row.` },
    { start: 0, count },
  );
  return { ...candidate, lines: gridViews([values])[1], valueLines: [0], textLines: [], isReshaped: true };
}

/** The tables of a grid that lists no wavelengths. `lampsIn` is the way that they are known to lie. */
export function impliedBlocks(views: GridViews, around: readonly Metadata[], lampsIn?: Lines): Block[] {
  const [, rows] = views;
  const wrapped = wrappedBlock(rows, around);
  if (wrapped) return [wrapped];
  const isNumbered = !!numberedHeader(rows);
  const known = isNumbered ? rows : lampsIn;
  const tried = known ? [known] : views.filter(({ length }) => length >= FEWEST_VALUES);
  const found = tried
    .filter((lines) => isNumbered || !holdsResults(lines))
    .map((lines) => {
      const whole = isNumbered ? undefined : wholeBlock(lines, around);
      return whole ? { blocks: [whole], longest: 0 } : lineBlocks(lines, around);
    });
  const [one, other] = found.filter(({ blocks }) => blocks.length);
  if (other) throw new InvalidInput("No wavelengths are given, and the lamps could be in columns or in rows.", "no-wavelengths");
  const longest = Math.max(0, ...found.map((way) => way.longest));
  if (one || !longest) return one?.blocks ?? [];
  checkSampleCount(longest);
  throw noWavelengths(longest);
}
