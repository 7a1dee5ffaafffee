import { checkSampleCount, MAX_SAMPLES, type Grid, SAME_WAVELENGTH, sharedGrid, tidyWavelength } from "../spectrum/grid.ts";
import { type Cell, isBlankOrZero } from "../cells/cell.ts";
import type { Lines } from "../cells/lines.ts";
import { decimalMarkOf, numberIn } from "../cells/number-text.ts";
import { ANGSTROMS, NANOMETRES, WAVELENGTH_UNITS, type WavelengthUnit, wavelengthWithUnit } from "./catalogue/wavelengths.ts";

/** The wavelengths along one line of cells. */
export interface Axis {
  /** Ascending; a wavelength that was typed twice is here twice. */
  readonly nm: ArrayLike<number>;
  /** Where along the line each one stands. */
  readonly positions: readonly number[];
  /** The same as `nm`, unless there are repeats or too many. */
  readonly grid?: Grid;
  /** The first and last position that holds a wavelength. */
  readonly first: number;
  readonly last: number;
  readonly unit: WavelengthUnit;
  /** Whether a heading or a unit says that these are wavelengths. */
  readonly labelled: boolean;
  /** Whether they were in rising or falling order, give or take a few. */
  readonly ordered: boolean;
}

/** Light is not measured below this many nm, so a line with many smaller numbers is an index or a lamp. */
const SHORTEST = 100;
/** With fewer wavelengths than this, a line may well be a row of numeric names or values. */
export const CONVINCING_COUNT = 16;
const LONGEST = 100_000;

interface Entry {
  readonly position: number;
  readonly nm: number;
}

/** What a heading, or the user, says of a line. */
export interface Declared {
  readonly unit?: WavelengthUnit;
}

export const spansVisible = ({ nm }: Pick<Axis, "nm">): boolean => nm[0] <= 420 && nm[nm.length - 1] >= 680;

/** A stated unit holds unless it is absurd, as where micrometres are headed "nm". Otherwise it is the one that gives light. */
function likelyUnit(numbers: readonly number[], stated?: WavelengthUnit): WavelengthUnit {
  const within = ({ nm }: WavelengthUnit, from: number, to: number): number =>
    numbers.reduce((count, number) => count + Number(number * nm >= from && number * nm <= to), 0);
  const [inBlue, inRed] = [within(ANGSTROMS, 360, 450), within(ANGSTROMS, 680, 830)];
  const mustBeAngstroms = inBlue > 0 && inRed > 0 && within(NANOMETRES, SHORTEST, 830) <= 2;
  if (stated && !mustBeAngstroms && 2 * within(stated, SHORTEST, LONGEST) >= numbers.length) return stated;
  // The infrared from 1000 nm would be ångströms from 100 nm, where no meter starts.
  const units = WAVELENGTH_UNITS.filter((unit) => unit !== ANGSTROMS || mustBeAngstroms || within(unit, 90, 149) < 2);
  const visible = units.map((unit) => within(unit, 360, 830));
  return units[visible.indexOf(Math.max(...visible))];
}

/** A year in a title, or a total below: numbers that stand far from all the others. */
function withoutStrays(sorted: readonly Entry[]): readonly Entry[] {
  let first = sorted.findIndex(({ nm }) => nm >= SHORTEST);
  if (first < 0) return [];
  let end = sorted.length;
  if (end - first < CONVINCING_COUNT) return sorted.slice(first).filter(({ nm }) => nm <= LONGEST);
  const stepTo = (i: number): number => sorted[i].nm - sorted[i - 1].nm;
  const isJump = (i: number): boolean => stepTo(i) > Math.max(150, sorted[i - 1].nm / 8);
  // A solar table's steps grow ever wider in the infrared.
  const isSudden = (i: number): boolean => stepTo(i) > 3 * stepTo(i - 1);
  for (let i = end - 1; i >= sorted.length - MOST_STRAYS; i--) if (sorted[i].nm > 830 && isJump(i) && isSudden(i)) end = i;
  if (sorted[first].nm < 360 && isJump(first + 1)) first++;
  return sorted.slice(first, end);
}

/** How far a hand that traces a steep flank may slip back, as a share of the wavelength. */
const LONGEST_SLIP = 0.006;

/** Whether numbers cross the visible in one direction, and never fall back by more than a few nanometres. */
export function onlySlipsBack(numbers: readonly number[]): boolean {
  const ends = [numbers[0], numbers[numbers.length - 1]];
  if (!spansVisible({ nm: [Math.min(...ends), Math.max(...ends)] }) || Math.min(...ends) < 2 * SHORTEST) return false;
  const direction = Math.sign(ends[1] - ends[0]);
  let furthest = -Infinity;
  return numbers.every((number) => {
    furthest = Math.max(furthest, direction * number);
    return furthest - direction * number <= LONGEST_SLIP * number;
  });
}

function isOrdered(entries: readonly Entry[]): boolean {
  const signs = entries.slice(1).map(({ nm }, i) => Math.sign(nm - entries[i].nm));
  const against = Math.min(signs.filter((sign) => sign > 0).length, signs.filter((sign) => sign < 0).length);
  return (against <= 2 + signs.length / 50 && 5 * against <= signs.length) || onlySlipsBack(entries.map(({ nm }) => nm));
}

/** A lamp's values move smoothly from cell to cell; shuffled wavelengths leap. */
function isShuffled(entries: readonly Entry[], span: number): boolean {
  const leaps = entries.slice(1).filter(({ nm }, i) => Math.abs(nm - entries[i].nm) > span / 10);
  return leaps.length > entries.length / 2;
}

/** Nearly every step equals the one before it. */
export function isRegular(nm: ArrayLike<number>): boolean {
  let repeats = 0;
  for (let i = 2; i < nm.length; i++) if (nm[i] > nm[i - 1] && Math.abs(nm[i] - 2 * nm[i - 1] + nm[i - 2]) < 1e-4) repeats++;
  return repeats >= 0.8 * (nm.length - 2);
}

/** Like a detector's pixels: within one detector's range, and with a step that changes little from end to end. */
export function isNearlyEven(nm: ArrayLike<number>): boolean {
  let least = Infinity;
  let greatest = 0;
  for (let eighth = 1, from = 0; eighth <= 8; eighth++) {
    const to = Math.round((eighth * (nm.length - 1)) / 8);
    const step = (nm[to] - nm[from]) / (to - from);
    least = Math.min(least, step);
    greatest = Math.max(greatest, step);
    from = to;
  }
  return nm[nm.length - 1] < 7 * nm[0] && greatest < 2 * least;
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
  const isPlausible =
    strays <= Math.min(MOST_STRAYS, sorted.length / 4) &&
    distinct.length >= Math.max(2, sorted.length / 4) &&
    (ordered || isShuffled(entries, nm[nm.length - 1] - nm[0]) || (distinct.length === nm.length && isRegular(nm))) &&
    (unit === NANOMETRES || isRegular(distinct) || isNearlyEven(distinct));
  if (!isPlausible && !(labelled && strays <= sorted.length)) return undefined;
  const positions = sorted.map(({ position }) => position);
  const grid = distinct.length === nm.length && nm.length <= MAX_SAMPLES ? sharedGrid(nm) : undefined;
  const [first, last] = [positions.reduce((a, b) => Math.min(a, b)), positions.reduce((a, b) => Math.max(a, b))];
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
  let [previous, last] = [0, 0];
  for (let position = 0; position < lines.length; position++) {
    const cell = lines.at(line, position);
    if (typeof cell === "number" && cell !== 0) {
      const step = cell - previous;
      if (!(previous ? step > SAME_WAVELENGTH && step <= 150 && position === last + 1 : cell >= 150 && cell <= 700))
        return undefined;
      if (nm.push((previous = cell)) > MAX_SAMPLES) return undefined;
      last = position;
    } else if (startsAsNumber(cell)) return undefined;
  }
  if (nm.length < CONVINCING_COUNT || previous < 400 || previous > 3600) return undefined;
  return (latest = axisAt(sharedGrid(nm), last + 1 - nm.length));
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
