// One line's cells as samples.
import { type Cell, isBlank, isBlankOrZero, isError, quoted, shown } from "../cells/cell.ts";
import { placeOf } from "../cells/lines.ts";
import { decimalMarkOf, isAmbiguous, numberIn } from "../cells/number-text.ts";
import { SAME_WAVELENGTH } from "../spectrum/grid.ts";
import { type Note, note, placed, type Words } from "../spectrum/note.ts";
import { attempt, brief, InvalidInput, NotDefined, type Refusal } from "../spectrum/refusal.ts";
import { makeSpectrum, type Spectrum } from "../spectrum/spectrum.ts";
import type { Axis } from "./axis.ts";
import { CONVINCING_COUNT, isRegular } from "./evidence.ts";
import type { Lines } from "../cells/lines.ts";

/** Lines of cells, and the wavelengths along them. `line` is that of the wavelengths, where they are listed. */
interface Wavelengths {
  readonly lines: Lines;
  readonly line?: number;
  readonly axis: Axis;
}

/** How programs write that they have no value. */
export const isMissing = (cell: Cell): boolean =>
  typeof cell === "string" && /^\s*(-?nan(\(ind\))?|-?1[.,]#(ind|qnan)0*|#?n\/?a|null|none|-+|–|—)\s*$/i.test(cell);

/** Dividing by a calibration of zero gives these beyond the visible. Within it, they may hide a peak. */
const isOverflow = (cell: Cell): boolean =>
  /^([+-]?(inf(inity)?|∞|1[.,]#inf0*)|#div\/0!|#n\/a|#num!)$/i.test(isError(cell) ? String(cell.code) : shown(cell));

/**
 * Text with three decimals, pasted where the comma groups thousands, stays text below 1 and becomes a whole number a thousand
 * times too large from 1 on. And `1,234` among whole numbers such as `987` more likely groups thousands than has decimals.
 */
function doubtfulNumber(cells: readonly Cell[]): number {
  const hasThreeDecimals = (cell: Cell): boolean => typeof cell === "string" && /^\s*-?0[.,]\d{3}\s*$/.test(cell);
  const isLarge = (cell: Cell): boolean => typeof cell === "number" && Math.abs(cell) >= 1000;
  if (
    cells.some(hasThreeDecimals) &&
    cells.every((cell) => typeof cell !== "number" || cell === 0 || (isLarge(cell) && Number.isInteger(cell)))
  )
    return cells.findIndex(isLarge);
  if (decimalMarkOf(cells)) return -1;
  const hasHundreds = cells.some((cell) => !isAmbiguous(cell) && Math.abs(numberIn(cell)) >= 100);
  return hasHundreds && cells.every((cell) => !isAmbiguous(cell) || Math.abs(numberIn(cell)) < 100)
    ? cells.findIndex(isAmbiguous)
    : -1;
}

/** In nm: where a missing value could change a result. */
const RATED = { from: 380, to: 780 };

function maySkip(cell: Cell, nm: number, allowsGaps: boolean): boolean {
  if (nm < RATED.from || nm > RATED.to) return isMissing(cell) || isOverflow(cell);
  return allowsGaps && isMissing(cell);
}

function readCellByCell(
  { lines, axis: { nm, positions } }: Wavelengths,
  line: number,
  allowsGaps: boolean,
  notes: Note[],
): Spectrum {
  const cells = positions.map((position) => lines.at(line, position));
  const at = (i: number): Words => placed`${brief(nm[i])} nm (${placeOf(lines.orientation, line, positions[i])})`;
  const hasText = cells.some((cell) => typeof cell === "string" && cell !== "");
  const mark = hasText ? decimalMarkOf(cells) : undefined;
  const wavelengths: number[] = [];
  const values: number[] = [];
  const missing: number[] = [];
  for (const [i, cell] of cells.entries()) {
    if (isBlank(cell)) continue;
    const value = numberIn(cell, mark);
    if (Number.isFinite(value)) {
      wavelengths.push(nm[i]);
      values.push(value);
    } else if (maySkip(cell, nm[i], allowsGaps)) missing.push(i);
    else
      throw new InvalidInput(
        ["The value at ", ...at(i), ` is ${quoted(cell)}, not a number. Correct it, or clear the cell.`],
        "bad-cell",
      );
  }
  const doubtful = hasText ? doubtfulNumber(cells) : -1;
  if (doubtful >= 0) {
    const cause = " may be a thousand times off: decimal and thousands marks are mixed up. Paste the values again as numbers.";
    throw new InvalidInput([`The value ${quoted(cells[doubtful])} at `, ...at(doubtful), cause], "bad-cell");
  }
  if (!values.length)
    throw new NotDefined(placed`There is no light in ${placeOf(lines.orientation, line)}: it is empty.`, "no-light");
  if (missing.length) {
    const more = missing.length > 1 ? ` and ${missing.length - 1} more` : "";
    notes.push(
      note(
        "passed-over",
        `Samples without a value were passed over: ${quoted(cells[missing[0]])} at ${brief(nm[missing[0]])} nm${more}.`,
      ),
    );
  }
  return averagedIfTraced(wavelengths, values, notes) ?? makeSpectrum(wavelengths, values);
}

const LEAST_DISTINCT_SHARE = 0.75;

/** A hand that traces a steep flank clicks twice at one wavelength. In even steps, a repeat is a typing error or a second lamp. */
function averagedIfTraced(wavelengths: readonly number[], values: readonly number[], notes: Note[]): Spectrum | undefined {
  const starts = [...wavelengths.keys()].filter((i) => i === 0 || wavelengths[i] - wavelengths[i - 1] > SAME_WAVELENGTH);
  const distinct = starts.map((i) => wavelengths[i]);
  const hasFewRepeats = distinct.length < wavelengths.length && distinct.length >= LEAST_DISTINCT_SHARE * wavelengths.length;
  if (!hasFewRepeats || distinct.length < CONVINCING_COUNT || isRegular(distinct)) return undefined;
  const repeats = starts.map((start, i) => values.slice(start, starts[i + 1]));
  if (repeats.some((all) => all.some((value) => value !== all[0])))
    notes.push(note("assumed", "Where a wavelength has several values, as in a traced curve, their mean was taken."));
  return makeSpectrum(
    distinct,
    repeats.map((all) => all.reduce((sum, value) => sum + value) / all.length),
  );
}

const isValue = (cell: Cell): boolean => !!numberIn(cell);

/** An error among the wavelengths would silently drop a sample. Below the data, #N/A is a usual way to keep rows out of a chart. */
export function refuseErrorsWithin({ lines, line, axis: { first, last, positions } }: Wavelengths, valueLine?: number): void {
  if (line === undefined) return;
  const isUnbroken = last - first + 1 === positions.length;
  for (
    let position = Math.max(0, first - 1);
    position <= last + 1;
    position += isUnbroken && position === first ? Math.max(1, last - first) : 1
  ) {
    const cell = lines.at(line, position);
    if (!isError(cell)) continue;
    const hasValue = valueLine !== undefined && isValue(lines.at(valueLine, position));
    if (position <= last || hasValue)
      throw new InvalidInput(
        placed`There is ${quoted(cell)} among the wavelengths, in ${placeOf(lines.orientation, line, position)}.`,
        "bad-cell",
      );
  }
}

/** More numbers than this without wavelengths, straight before or after a spectrum, are not a total or two. */
const MOST_STRAYS = 5;

/** Values that run on past the wavelengths may be a spectrum that does not line up with them. */
function checkStrays({ lines, line: axisLine, axis: { first, last } }: Wavelengths, line: number, notes: Note[]): void {
  if (axisLine === undefined) return;
  const countFrom = (position: number, step: number): number => {
    let count = 0;
    while (isValue(lines.at(line, position + step * count)) && isBlankOrZero(lines.at(axisLine, position + step * count)))
      count++;
    return count;
  };
  const before = first ? countFrom(first - 1, -1) : 0;
  const after = last + 1 < lines.length ? countFrom(last + 1, 1) : 0;
  // One number just before the values is the lamp's name.
  if (before < 2 && after === 0) return;
  const [from, to] = (after ? [last + 1, last + after] : [first - before, first - 1]).map((at) =>
    placeOf(lines.orientation, undefined, at),
  );
  const where = Math.max(before, after) === 1 ? placed`in ${from}` : placed`from ${from} to ${to}`;
  const fault = [
    "There are values ",
    ...where,
    ...(axisLine < 0
      ? [", but no wavelengths for them."]
      : placed`, but no wavelengths for them in ${placeOf(lines.orientation, axisLine)}.`),
  ];
  if (Math.max(before, after) > MOST_STRAYS)
    throw new InvalidInput([...fault, " Line the two up, or set other numbers apart with an empty cell."], "misaligned");
  notes.push(note("passed-over", [...fault, " They were left out."]));
}

/** One line's values. A blank is no sample; text or an error is refused with its place. */
export function readSamples(
  table: Wavelengths,
  line: number,
  allowsGaps: boolean,
): { spectrum: Spectrum | Refusal; notes: Note[] } {
  const notes: Note[] = [];
  const spectrum = attempt(() => {
    refuseErrorsWithin(table, line);
    checkStrays(table, line, notes);
    const { grid, positions } = table.axis;
    const values = grid && grid.length > 1 ? table.lines.numbers(line, positions) : undefined;
    return grid && values ? { wavelengths: grid, values } : readCellByCell(table, line, allowsGaps, notes);
  });
  return { spectrum, notes };
}
