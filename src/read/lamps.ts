// The policy for a formula's range: what is no lamp keeps its place and gets an error, so that results line up.
import { type Cells, isBlank, isBlankOrZero, isError, quoted } from "../cells/cell.ts";
import { type GridViews, gridViews, placeOf } from "../cells/lines.ts";
import type { Light } from "../colorimetry/illuminants.ts";
import {
  findTables,
  type IdentifiedSeries,
  identify,
  identifyEach,
  noWavelengths,
  type Role,
  type Series,
  seriesIn,
  seriesReader,
  type Table,
  valueSpan,
} from "../find/index.ts";
import { namedLight } from "../rendition/named-lights.ts";
import { checkSampleCount, SAME_WAVELENGTH, sameNumbers } from "../spectrum/grid.ts";
import { inWords, placed } from "../spectrum/note.ts";
import { grouped, InvalidInput, NotDefined, Refusal } from "../spectrum/refusal.ts";
import { tablesOnSeparateWavelengths } from "./separate-wavelengths.ts";
import { withoutStackedCopies } from "./file-policy.ts";
import { headerOf, type Lamp, type LampRange, type LampStream, NO_HEADER } from "./lamp.ts";
import { readNames } from "./names.ts";
import { inWatts, type LampSeries, withOwnResults, withResults } from "./results.ts";
import { countsAsALamp, inPlaceOfALamp } from "./roles.ts";

export type { Lamp, LampRange, LampStream } from "./lamp.ts";

/** The most values that one call may be given. */
export const MAX_VALUES = 10_000_000;

/** What a function takes: lamps, or spectra of any kind, and where it finds those that are named. */
export interface Wanted {
  readonly anyRole?: boolean;
  readonly lookUp?: (name: string) => Light;
}

const LEFT_OUT: readonly Role[] = ["dark", "ignored"];

function lampOf(series: LampSeries, index: number, isAmongLamps: boolean, { anyRole }: Wanted): Lamp {
  const { role, rule, doubt, extent } = series;
  const isTakenAsItIs = anyRole && !(rule?.isByTheUser && LEFT_OUT.includes(role));
  const lamp = inWatts(isTakenAsItIs ? series : inPlaceOfALamp(series, isAmongLamps));
  const notes = lamp.notes.map((one) => inWords(one));
  return {
    header: headerOf(lamp),
    spectrum: lamp.spectrum,
    line: extent?.line ?? index,
    notes,
    role,
    suspectedRole: doubt?.role,
  };
}

function lampsOf(all: readonly IdentifiedSeries[], wanted: Wanted): Lamp[] {
  const isAmongLamps = all.some(countsAsALamp);
  return withResults(all).map((series, i) => lampOf(series, i, isAmongLamps, wanted));
}

/** Lines after the last one that holds anything are not lamps: a reference may reach far past the data. */
function endOfLamps({ block: { lines, axis } }: Table, start: number): number {
  const isEmpty = (line: number): boolean =>
    isBlank(lines.at(line, axis.first - 1)) && axis.positions.every((position) => isBlank(lines.at(line, position)));
  let end = lines.count;
  while (end > start && isEmpty(end - 1)) end--;
  return end;
}

function checkSize(values: number): void {
  if (values > MAX_VALUES)
    throw new InvalidInput(
      `The range has ${grouped(values)} values; the limit for one call is ${grouped(MAX_VALUES)}. Split it.`,
      "past-limit",
    );
}

const linesFrom = (start: number, end: number): number[] => Array.from({ length: Math.max(0, end - start) }, (_, i) => start + i);

/** The line after the first wavelengths, or the first with values where those come before their wavelengths or have none. */
const startOfLamps = ({ block: { line, valueLines } }: Table): number =>
  line === undefined ? 0 : Math.min(line + 1, valueLines[0] ?? Infinity);

const extentOf = ({ block: { axis, line } }: Table): LampRange["extent"] => ({
  first: axis.first,
  last: axis.last,
  axisLine: line === -1 ? undefined : line,
});

/** One table, every line of it. */
function oneTable(table: Table, wanted: Wanted): LampStream {
  const { lines, line: axisLine, axis, valueLines } = table.block;
  const start = startOfLamps(table);
  const end = axisLine !== undefined && start <= axisLine ? valueLines[valueLines.length - 1] + 1 : endOfLamps(table, start);
  if (end <= start)
    throw new InvalidInput("The range holds wavelengths but no values. Include the lamp's column or row as well.");
  checkSize((end - start) * axis.nm.length);
  const read = seriesReader({
    ...table,
    block: { ...table.block, valueLines: valueLines.length ? valueLines : linesFrom(start, end) },
  });
  // Once two lamps are in, the rest of a catalogue can be read one at a time.
  function* each(): Generator<Lamp> {
    const leading: IdentifiedSeries[] = [];
    let line = start;
    for (let lamps = 0; line < end && lamps < 2; line++) {
      leading.push(identify(read(line)));
      if (countsAsALamp(leading[leading.length - 1])) lamps++;
    }
    yield* lampsOf(leading, wanted);
    for (; line < end; line++) {
      const series = identify(read(line));
      yield lampOf(withOwnResults(series, series.metadata.slice(0, 1)), line - start, true, wanted);
    }
  }
  return { orientation: lines.orientation, lamps: { length: end - start, [Symbol.iterator]: each }, extent: extentOf(table) };
}

const isSame = ({ spectrum: a }: Series, { spectrum: b }: Series): boolean =>
  !(a instanceof Refusal || b instanceof Refusal) && sameNumbers(a.wavelengths, b.wavelengths) && sameNumbers(a.values, b.values);

/** A second paste stands near the first. */
const MOST_LOOKED_BACK = 1000;

function isFirstPaste(one: IdentifiedSeries, index: number, all: readonly IdentifiedSeries[]): boolean {
  if (one.parts) return true;
  const hasOtherName = (other: IdentifiedSeries): boolean => !!one.ownName && one.ownName !== other.ownName;
  return !all
    .slice(Math.max(0, index - MOST_LOOKED_BACK), index)
    .some((other) => other.extent?.line === one.extent?.line && !hasOtherName(other) && isSame(one, other));
}

/** A lamp that was measured twice, half a step apart, is pasted just as two lamps are. A formula has no place to say which it took. */
function refuseInterleaved(series: readonly Series[]): void {
  const [{ spectrum: first, extent }, { spectrum: second, extent: next }] = series;
  if (first instanceof Refusal || second instanceof Refusal || !next || next.line !== extent?.line) return;
  const [a, afterA] = first.wavelengths;
  const [b, afterB] = second.wavelengths;
  if (Math.abs(afterB - b - (afterA - a)) < SAME_WAVELENGTH && Math.abs(2 * Math.abs(b - a) - (afterA - a)) < SAME_WAVELENGTH)
    throw new InvalidInput(
      placed`A second table starts in ${placeOf(next.orientation, undefined, next.first)}, half a step from the first. It may be another lamp or more of the same one: give each lamp a range of its own.`,
    );
}

/** Tables side by side keep every line's place. Stacked, folded or long ones give their lamps in order, and a second paste once. */
function manyTables(tables: readonly Table[], wanted: Wanted): LampRange {
  const { lines } = tables[0].block;
  checkSize(tables.reduce((sum, { block }) => sum + block.valueLines.length * block.axis.nm.length, 0));
  const series = seriesIn(tables);
  if (series.length === 2) refuseInterleaved(series);
  const extent = extentOf(tables[0]);
  const byLine = new Map(series.map((one) => [one.extent?.line, one]));
  if (byLine.size < series.length || series.some((one) => one.parts || one.extent?.orientation !== lines.orientation)) {
    const distinct = withoutStackedCopies(identifyEach(series).filter(isFirstPaste)).flatMap((one) => one ?? []);
    return { orientation: lines.orientation, lamps: lampsOf(distinct, wanted), extent };
  }
  const ordered = tables.map((table) => ({ table, start: startOfLamps(table) })).sort((a, b) => a.start - b.start);
  const axisLines = new Set(tables.map(({ block }) => block.line));
  const end = Math.max(
    endOfLamps(ordered[ordered.length - 1].table, ordered[0].start),
    ...series.map((one) => (one.extent?.line ?? 0) + 1),
  );
  const readers = ordered.map(({ table }) => seriesReader(table));
  const all = linesFrom(ordered[0].start, end);
  const own = all.filter((line) => !axisLines.has(line));
  const lamps = lampsOf(
    identifyEach(own.map((line) => byLine.get(line) ?? readers[ordered.findLastIndex(({ start }) => start <= line)](line))),
    wanted,
  ).reverse();
  const again = (line: number): Lamp => {
    const spectrum = new NotDefined(
      placed`There are wavelengths, not a lamp, in ${placeOf(lines.orientation, line)}.`,
      "not-a-lamp",
    );
    return { header: NO_HEADER, line, notes: [], spectrum, role: "wavelengths" };
  };
  const placedLamps = all.map((line) => (axisLines.has(line) ? again(line) : (lamps.pop() as Lamp)));
  return {
    orientation: lines.orientation,
    lamps: placedLamps.slice(0, placedLamps.findLastIndex(({ role }) => role !== "wavelengths") + 1),
    extent,
  };
}

function nothingFound(views: GridViews): InvalidInput {
  const count = Math.max(...views.map((lines) => valueSpan(lines).count));
  checkSampleCount(count);
  if (count > 1) return noWavelengths(count);
  return new InvalidInput(
    count === 0
      ? "The range holds no numbers. Give wavelengths and values, or one row or column of names."
      : 'One cell is not a spectrum. Give a range of wavelengths and values, such as A2:B402, or a name such as "D65".',
  );
}

function readRange(cells: Cells, wavelengths: Cells | undefined, wanted: Wanted): LampStream {
  const views = gridViews(cells);
  const tables = wavelengths
    ? tablesOnSeparateWavelengths(cells, wavelengths)
    : findTables(views, { isSheet: true, holdsSpectra: true });
  if (!tables.length) throw nothingFound(views);
  const [{ block }] = tables;
  const isPlain =
    tables.length === 1 &&
    !block.isReshaped &&
    block.axis.grid &&
    !(block.axis.nm[1] - block.axis.nm[0] >= 10 && block.axis.first > 0);
  return isPlain || (tables.length === 1 && !block.valueLines.length) ? oneTable(tables[0], wanted) : manyTables(tables, wanted);
}

/** As `readLamps`, for a catalogue, whose spectra need never all be in memory at once. */
export function streamLamps(cells: Cells, wavelengths?: Cells | null, wanted: Wanted = {}): LampStream {
  const isOneCell = wavelengths?.length === 1 && wavelengths[0].length === 1;
  const isOmitted = !wavelengths || (isOneCell && isBlankOrZero(wavelengths[0][0]));
  const apart = isOmitted ? undefined : wavelengths;
  if (cells.every((row) => row.every(isBlank)))
    throw new InvalidInput("The range is empty. Give wavelengths and values, such as A2:B402.");
  if (cells.length === 1 && cells[0].length === 1 && isError(cells[0][0]))
    throw new InvalidInput(`The spectrum is ${quoted(cells[0][0])}. Correct the cell or formula that it comes from.`);
  return readNames(cells, apart, wanted.lookUp ?? namedLight) ?? readRange(cells, apart, wanted);
}

/**
 * The lamps in a range of cells: wavelengths and values in any of their forms, or names of standard illuminants. Values come in
 * watts wherever a heading states their unit.
 * @example readLamps([["nm", "Lamp"], [400, 1], [405, 3], [410, 5]]).lamps[0].header.name // "Lamp"
 */
export function readLamps(cells: Cells, wavelengths?: Cells | null, wanted?: Wanted | Wanted["lookUp"]): LampRange {
  const stream = streamLamps(cells, wavelengths, typeof wanted === "function" ? { lookUp: wanted } : wanted);
  return { ...stream, lamps: [...stream.lamps] };
}
