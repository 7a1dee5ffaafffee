import { checkSampleCount, MAX_SAMPLES, type Grid, SAME_WAVELENGTH, sharedGrid, tidyWavelength } from "../spectrum/grid.ts";
import { type Cell, isBlankOrZero } from "../cells/cell.ts";
import type { Lines } from "../cells/lines.ts";
import { decimalMarkOf, numberIn } from "../cells/number-text.ts";
import { ANGSTROMS, NANOMETRES, WAVELENGTH_UNITS, type WavelengthUnit, wavelengthWithUnit } from "./catalogue/wavelengths.ts";
import {
  CONVINCING_COUNT,
  INSTRUMENTS,
  isNearlyEven,
  isRegular,
  spansVisible,
  VISIBLE,
  type WrittenWavelengths,
} from "./evidence.ts";

/** The wavelengths along one line of cells. */
export interface Axis extends WrittenWavelengths {
  /** Where along the line each one stands. */
  readonly positions: readonly number[];
  /** The same as `nm`, unless there are repeats or too many. */
  readonly grid?: Grid;
  /** The first and last position that holds a wavelength. */
  readonly first: number;
  readonly last: number;
}

/** Light is not measured below this many nm, so a line with many smaller numbers is an index or a lamp. */
export const SHORTEST = 100;
const LONGEST = 100_000;
/** In nm. A number further from its neighbour is no part of the same list. */
const WIDEST_STEP = 150;
/** In nm: where the first and the last of plain wavelengths lie. */
const PLAIN = { latestStart: 700, earliestEnd: 400, latestEnd: 3600 };

interface Entry {
  readonly position: number;
  readonly nm: number;
}

/** What a heading, or the user, says of a line. */
export interface Declared {
  readonly unit?: WavelengthUnit;
}

/** No meter starts here, so numbers from 900 to 1,490 are the infrared in nm, and not these wavelengths in ångströms. */
const FAR_ULTRAVIOLET = { from: 90, to: 149 };

/** A stated unit holds unless it is absurd, as where micrometres are headed "nm". Otherwise it is the one that gives light. */
function likelyUnit(numbers: readonly number[], stated?: WavelengthUnit): WavelengthUnit {
  const within = ({ nm }: WavelengthUnit, from: number, to: number): number =>
    numbers.reduce((count, number) => count + Number(number * nm >= from && number * nm <= to), 0);
  const { whole, mostly, spanned } = VISIBLE;
  const spansInAngstroms = within(ANGSTROMS, whole.from, mostly.from) > 0 && within(ANGSTROMS, spanned.to, whole.to) > 0;
  const mustBeAngstroms = spansInAngstroms && within(NANOMETRES, SHORTEST, whole.to) <= 2;
  if (stated && !mustBeAngstroms && 2 * within(stated, SHORTEST, LONGEST) >= numbers.length) return stated;
  const mayBeAngstroms = mustBeAngstroms || within(ANGSTROMS, FAR_ULTRAVIOLET.from, FAR_ULTRAVIOLET.to) < 2;
  const units = WAVELENGTH_UNITS.filter((unit) => unit !== ANGSTROMS || mayBeAngstroms);
  const visible = units.map((unit) => within(unit, whole.from, whole.to));
  return units[visible.indexOf(Math.max(...visible))];
}

/** A step is a jump from this share of its wavelength, and sudden from this many times the step before it. */
const JUMP_SHARE = 1 / 8;
const SUDDEN_RATIO = 3;

/** A year in a title, or a total below: numbers that stand far from all the others. */
function withoutStrays(sorted: readonly Entry[]): readonly Entry[] {
  let first = sorted.findIndex(({ nm }) => nm >= SHORTEST);
  if (first < 0) return [];
  let end = sorted.length;
  if (end - first < CONVINCING_COUNT) return sorted.slice(first).filter(({ nm }) => nm <= LONGEST);
  const stepTo = (i: number): number => sorted[i].nm - sorted[i - 1].nm;
  const isJump = (i: number): boolean => stepTo(i) > Math.max(WIDEST_STEP, JUMP_SHARE * sorted[i - 1].nm);
  // A solar table's steps grow ever wider in the infrared.
  const isSudden = (i: number): boolean => stepTo(i) > SUDDEN_RATIO * stepTo(i - 1);
  for (let i = end - 1; i >= sorted.length - MOST_STRAYS; i--)
    if (sorted[i].nm > VISIBLE.whole.to && isJump(i) && isSudden(i)) end = i;
  if (sorted[first].nm < VISIBLE.whole.from && isJump(first + 1)) first++;
  return sorted.slice(first, end);
}

/** How far a hand that traces a steep flank may slip back, as a share of the wavelength. */
const LONGEST_SLIP = 0.006;

/** Whether numbers cross the visible in one direction, and never fall back by more than a few nanometres. */
export function onlySlipsBack(numbers: readonly number[]): boolean {
  const ends = [numbers[0], numbers[numbers.length - 1]];
  const from = Math.min(...ends);
  if (from < 2 * SHORTEST || !spansVisible({ from, to: Math.max(...ends) })) return false;
  const direction = Math.sign(ends[1] - ends[0]);
  let furthest = -Infinity;
  return numbers.every((number) => {
    furthest = Math.max(furthest, direction * number);
    return furthest - direction * number <= LONGEST_SLIP * number;
  });
}

/** Ordered wavelengths may turn back twice and once more in `usual` steps, but never more than once in `least`. */
const STEPS_PER_REVERSAL = { usual: 50, least: 5 };

function isOrdered(entries: readonly Entry[]): boolean {
  const signs = entries.slice(1).map(({ nm }, i) => Math.sign(nm - entries[i].nm));
  const against = Math.min(signs.filter((sign) => sign > 0).length, signs.filter((sign) => sign < 0).length);
  const mostAgainst = Math.min(2 + signs.length / STEPS_PER_REVERSAL.usual, signs.length / STEPS_PER_REVERSAL.least);
  return against <= mostAgainst || onlySlipsBack(entries.map(({ nm }) => nm));
}

/** A step is a leap if this many of it cross the whole span. */
const LEAPS_ACROSS = 10;

/** A lamp's values move smoothly from cell to cell; shuffled wavelengths leap. */
function isShuffled(entries: readonly Entry[], span: number): boolean {
  const leaps = entries.slice(1).filter(({ nm }, i) => Math.abs(nm - entries[i].nm) > span / LEAPS_ACROSS);
  return leaps.length > entries.length / 2;
}

/** A long table may list every lamp at one wavelength before the next. */
export const MAX_LONG_TABLE_ROWS = 10 * MAX_SAMPLES;

/** How many samples one spectrum on these wavelengths has: a wavelength that stands on row after row counts once. */
export function sampleCount(nm: ArrayLike<number>): number {
  if (nm.length <= MAX_SAMPLES || nm.length > MAX_LONG_TABLE_ROWS) return nm.length;
  let count = 0;
  for (let i = 0; i < nm.length; i++) if (nm[i] !== nm[i - 1]) count++;
  return count;
}

/** Numbers in the line of the wavelengths that are none, such as a count or a total. */
const MOST_STRAYS = 5;

function entriesOf(
  lines: Lines,
  line: number,
  stated?: WavelengthUnit,
): { entries: Entry[]; unit: WavelengthUnit; hasUnits: boolean } {
  const filled: { position: number; cell: Cell }[] = [];
  let count = 0;
  let samples = 0;
  for (let position = 0; position < lines.length; position++) {
    const cell = lines.at(line, position);
    if (isBlankOrZero(cell) || (typeof cell === "string" && !/^[^\p{L}]*\p{Nd}/u.test(cell))) continue;
    // Past the limit they are only counted, for the refusal.
    if (cell !== filled.at(-1)?.cell) samples++;
    if (++count <= MAX_LONG_TABLE_ROWS && samples <= MAX_SAMPLES + MOST_STRAYS) filled.push({ position, cell });
  }
  if (count > filled.length) checkSampleCount(count);
  const mark = decimalMarkOf(filled.map(({ cell }) => cell));
  const numbers = filled.map(({ cell }) => numberIn(cell, mark));
  const unit = likelyUnit(numbers.filter(Number.isFinite), stated);
  const entries = filled.map(({ position, cell }, i) => {
    // Among nanometres, "1,000" is a thousand.
    const number = unit === NANOMETRES && numbers[i] < 10 ? numberIn(cell, String(cell).includes(",") ? "." : ",") : numbers[i];
    return {
      position,
      nm: tidyWavelength(Number.isNaN(number) && typeof cell === "string" ? wavelengthWithUnit(cell) : number * unit.nm),
    };
  });
  const found = entries.filter(({ nm }) => Number.isFinite(nm) && nm !== 0);
  return { entries: found, unit, hasUnits: found.length > 2 * numbers.filter(Number.isFinite).length };
}

const MOST_STRAY_SHARE = 0.25;
const LEAST_DISTINCT_SHARE = 0.25;

/** All the wavelengths of a line, in whatever order, if that is what it holds. */
export function wholeAxis(lines: Lines, line: number, declared?: Declared): Axis | undefined {
  const { entries, unit, hasUnits } = entriesOf(lines, line, declared?.unit);
  if (entries.length < (declared ? 1 : 2)) return undefined;
  const labelled = !!declared || hasUnits;
  const sorted = withoutStrays([...entries].sort((a, b) => a.nm - b.nm));
  if (sorted.length < (declared ? 1 : 2)) return undefined;
  const nm = sorted.map((entry) => entry.nm);
  const distinct = nm.filter((value, i) => i === 0 || value - nm[i - 1] > SAME_WAVELENGTH);
  const strays = entries.length - sorted.length;
  const ordered = isOrdered(entries);
  function isPlausible(): boolean {
    if (strays > Math.min(MOST_STRAYS, MOST_STRAY_SHARE * sorted.length)) return false;
    if (distinct.length < Math.max(2, LEAST_DISTINCT_SHARE * sorted.length)) return false;
    if (unit !== NANOMETRES && !isRegular(distinct) && !isNearlyEven(distinct)) return false;
    if (ordered || isShuffled(entries, nm[nm.length - 1] - nm[0])) return true;
    return distinct.length === nm.length && isRegular(nm);
  }
  const isVouchedFor = labelled && strays <= sorted.length;
  if (!isVouchedFor && !isPlausible()) return undefined;
  const positions = sorted.map(({ position }) => position);
  const grid = distinct.length === nm.length && nm.length <= MAX_SAMPLES ? sharedGrid(nm) : undefined;
  const first = positions.reduce((a, b) => Math.min(a, b));
  const last = positions.reduce((a, b) => Math.max(a, b));
  return { nm, positions, grid, first, last, unit, labelled, ordered };
}

const startsAsNumber = (cell: Cell): boolean => typeof cell === "string" && /^\W*\d/.test(cell);

/** A thousand one-lamp formulas usually share one column of wavelengths. */
let latest: Axis | undefined;

function isLatestAgain(lines: Lines, line: number, axis: Axis): boolean {
  if (axis.last >= lines.length || !lines.holds(line, axis.positions, axis.nm)) return false;
  for (let position = 0; position < lines.length; position++) {
    if (position === axis.first) position = axis.last;
    else {
      const cell = lines.at(line, position);
      if ((typeof cell === "number" && cell !== 0) || startsAsNumber(cell)) return false;
    }
  }
  return true;
}

/** The usual case, in one pass: rising nanometres from the violet on, with only headings and blanks around them. */
export function plainAxis(lines: Lines, line: number): Axis | undefined {
  if (latest && isLatestAgain(lines, line, latest)) return latest;
  const nm: number[] = [];
  let previous = 0;
  let last = 0;
  for (let position = 0; position < lines.length; position++) {
    const cell = lines.at(line, position);
    if (typeof cell === "number" && cell !== 0) {
      const step = cell - previous;
      if (!previous && (cell < INSTRUMENTS.any.from || cell > PLAIN.latestStart)) return undefined;
      if (previous && !(step > SAME_WAVELENGTH && step <= WIDEST_STEP && position === last + 1)) return undefined;
      if (nm.push(cell) > MAX_SAMPLES) return undefined;
      previous = cell;
      last = position;
    } else if (startsAsNumber(cell)) return undefined;
  }
  if (nm.length < CONVINCING_COUNT || previous < PLAIN.earliestEnd || previous > PLAIN.latestEnd) return undefined;
  latest = axisAt(sharedGrid(nm), last + 1 - nm.length);
  return latest;
}

/** Wavelengths that stand, or are taken to stand, side by side from a position on. */
export const axisAt = (grid: Grid, first: number): Axis => ({
  nm: grid,
  grid,
  positions: Array.from(grid, (_, i) => first + i),
  first,
  last: first + grid.length - 1,
  unit: NANOMETRES,
  labelled: false,
  ordered: true,
});

/** The wavelengths of a line that a heading, or the user, says holds them. */
export function declaredAxis(lines: Lines, line: number, declared: Declared): Axis | undefined {
  const plain = (declared.unit ?? NANOMETRES) === NANOMETRES ? plainAxis(lines, line) : undefined;
  return plain ? { ...plain, labelled: true } : wholeAxis(lines, line, declared);
}
