import type { Light } from "../src/colorimetry/illuminants.ts";
import type { Cells } from "../src/cells/cell.ts";
import { type Lamp, type LampRange, type LampStream, MAX_VALUES, streamLamps } from "../src/read/lamps.ts";
import type { Orientation } from "../src/cells/lines.ts";
import { sameNumbers } from "../src/spectrum/grid.ts";
import { originRows } from "../src/spectrum/origin.ts";
import { attempt, grouped, InvalidInput, NotDefined, orThrow, Refusal } from "../src/spectrum/refusal.ts";
import { inOneSweep, once } from "../src/spectrum/remember.ts";
import type { Spectrum } from "../src/spectrum/spectrum.ts";
import type { Result } from "./definition.ts";

export const transposed = <T>(rows: readonly (readonly T[])[]): T[][] =>
  rows[0].map((_, column) => rows.map((row) => row[column]));

/** One list of results for each lamp, laid out as the lamps were. */
export const oriented = (orientation: Orientation, lists: Result[][]): Result[][] =>
  orientation === "rows" ? lists : transposed(lists);

/** A table of spectra this large still fits a heap of 256 MB, whatever blanks and errors are among its numbers. */
export const MAX_SPECTRA_CELLS = 5_000_000;

export function checkResultSize(cells: number, limit: number = MAX_VALUES): void {
  if (cells > limit)
    throw new InvalidInput(
      `The result would fill ${grouped(cells)} cells; the limit for one call is ${grouped(limit)}. Split it.`,
    );
}

/** A refusal takes far more memory than a number. */
const MOST_CAUSES = 5000;

/** `attempt` for a great many cells: it keeps one refusal for each cause, and past `MOST_CAUSES` one for all the rest. */
export function attemptingMany(): typeof attempt {
  const known = new Map<string, Refusal>();
  const further = once(() => new NotDefined(`Over ${grouped(MOST_CAUSES)} results are errors. Give this one alone to see why.`));
  return (compute) => {
    const result = attempt(compute);
    if (!(result instanceof Refusal)) return result;
    if (!known.has(result.message) && known.size < MOST_CAUSES) known.set(result.message, result);
    return known.get(result.message) ?? further();
  };
}

/** `count` results, or the refusal in each of their cells. */
export function filled(count: number, compute: () => Result[], tried: typeof attempt = attempt): Result[] {
  const results = tried(compute);
  return results instanceof Refusal ? Array<Result>(count).fill(results) : results;
}

/** `count` results for each lamp. A bad lamp spoils its own cells only. */
export function perLamp(
  { orientation, lamps }: LampStream,
  count: number,
  compute: (spectrum: Spectrum) => Result[],
): Result[][] {
  checkResultSize(lamps.length * count);
  const resultsOf = ({ spectrum }: Lamp): Result[] => filled(count, () => compute(orThrow(spectrum)));
  return inOneSweep(lamps.length, () => {
    if (orientation === "rows") return Array.from(lamps, resultsOf);
    // Each lamp's results go straight to their rows: keeping all and turning them afterwards costs a fifth of a whole TM-30.
    const rows = Array.from({ length: count }, (): Result[] => []);
    for (const lamp of lamps) {
      const results = resultsOf(lamp);
      for (let i = 0; i < count; i++) rows[i].push(results[i]);
    }
    return rows;
  });
}

/** One result for each lamp and item. A bad item, too, spoils its own cells only. */
export const perLampAndItem = <T>(
  range: LampStream,
  items: readonly (T | Refusal)[],
  compute: (spectrum: Spectrum, item: T) => Result,
): Result[][] => perLamp(range, items.length, (spectrum) => items.map((item) => attempt(() => compute(spectrum, orThrow(item)))));

/** Each pair of a lamp and a sample of the user's own is a calculation of its own. */
export const MAX_PAIRS = 250_000;

/** One result for each lamp and each of the user's samples, from a function that makes a rater of one sample. */
export function perLampAndSample(
  range: LampStream,
  samples: LampRange,
  raterOf: (reflectance: Spectrum) => (lamp: Spectrum) => Result,
): Result[][] {
  checkResultSize(range.lamps.length * samples.lamps.length, MAX_PAIRS);
  const raters = samples.lamps.map(({ spectrum }) => attempt(() => raterOf(orThrow(spectrum))));
  return perLampAndItem(range, raters, (lamp, rate) => rate(lamp));
}

/** The body of a function with one result for each lamp. */
export const eachLamp =
  (compute: (spectrum: Spectrum) => Result) =>
  (spectrum: Cells, wavelengths: Cells | undefined): Result[][] =>
    perLamp(streamLamps(spectrum, wavelengths), 1, (lamp) => [compute(lamp)]);

/** Two ranges of spectra side by side, where a single one serves all of the other's. */
export function paired(first: LampRange, second: LampRange): { orientation: Orientation; pairs: (readonly [Lamp, Lamp])[] } {
  const a = first.lamps;
  const b = second.lamps;
  if (a.length > 1 && b.length > 1 && a.length !== b.length)
    throw new InvalidInput(
      `One range holds ${a.length} spectra and the other ${b.length}. Give one spectrum in either, or as many in both.`,
    );
  const pairs = Array.from({ length: Math.max(a.length, b.length) }, (_, i) => [a[i] ?? a[0], b[i] ?? b[0]] as const);
  return { orientation: (b.length > a.length ? second : first).orientation, pairs };
}

export function perPair(
  first: LampRange,
  second: LampRange,
  count: number,
  compute: (a: Spectrum, b: Spectrum) => Result[],
): Result[][] {
  const { orientation, pairs } = paired(first, second);
  return oriented(
    orientation,
    pairs.map(([a, b]) => filled(count, () => compute(orThrow(a.spectrum), orThrow(b.spectrum)))),
  );
}

/** A second range of spectra in one call: it may bring its own wavelengths, or share those of the `wavelengths` argument. */
export function readSecond(
  read: (cells: Cells, wavelengths?: Cells) => LampRange,
  cells: Cells,
  wavelengths: Cells | undefined,
): LampRange {
  const own = attempt(() => read(cells));
  const standsAlone = !(own instanceof Refusal) && (!own.extent || own.extent.axisLine !== undefined);
  const shared = wavelengths && !standsAlone ? attempt(() => read(cells, wavelengths)) : own;
  return orThrow(shared instanceof Refusal ? own : shared);
}

export function onlyLight({ lamps }: LampRange, role: string): Light {
  if (lamps.length !== 1)
    throw new InvalidInput(`The ${role} must be one light, but the range holds ${lamps.length}. Give one, with its wavelengths.`);
  const [{ named, header, spectrum }] = lamps;
  return named ?? { name: header.name || role, spectrum: orThrow(spectrum) };
}

/** Wavelengths in the first column, then each spectrum, blank where it has no sample: the form that every function reads. */
export function spectraTable(spectra: readonly (Spectrum | Refusal)[]): Result[][] {
  const sound = spectra.filter((spectrum): spectrum is Spectrum => !(spectrum instanceof Refusal));
  if (!sound.length) throw spectra[0];
  const isShared = sound.every(({ wavelengths }) => sameNumbers(wavelengths, sound[0].wavelengths));
  const grid = new Set<number>();
  for (const { wavelengths } of isShared ? sound.slice(0, 1) : sound) wavelengths.forEach((nm) => grid.add(nm));
  checkResultSize(grid.size * spectra.length, MAX_SPECTRA_CELLS);
  const next = spectra.map(() => 0);
  return Array.from(Float64Array.from(grid).sort(), (nm) => {
    const row: Result[] = [nm];
    for (const [n, spectrum] of spectra.entries()) {
      if (spectrum instanceof Refusal) row.push(spectrum);
      else row.push(spectrum.wavelengths[next[n]] === nm ? spectrum.values[next[n]++] : "");
    }
    // A copy has no room to spare.
    return row.slice();
  });
}

/** For spectra that were made from lamps. A header row hands the origin of any traced or modelled one on to the next function. */
export const spectraWithOrigins = (spectra: readonly (Spectrum | Refusal)[]): Result[][] => [
  ...originRows(spectra.map((spectrum) => (spectrum instanceof Refusal ? undefined : spectrum))),
  ...spectraTable(spectra),
];
