import { describeRange, type Grid, indexAtOrBelow, type Numbers, perGrid, SAME_WAVELENGTH, tidyWavelength } from "./grid.ts";
import { brief, NotDefined } from "./refusal.ts";

/** The part of a grid that a sum runs over, and what each sample weighs. */
export interface Band {
  /** Ascending; may run past the grid, where the spectrum counts as zero and its reference does not. */
  readonly wavelengths: Numbers;
  readonly weights: Numbers;
  /** Sample `i` of the spectrum is point `i + shift` of the band, for `first ≤ i < end`. */
  readonly first: number;
  readonly end: number;
  readonly shift: number;
}

export type Window = (grid: Grid) => Band;

const CORE_FROM = 380;
const CORE_TO = 780;
/** Bounds the zeros added to a grid whose outermost samples nearly coincide. */
const FINEST_CONTINUATION = 0.01;

export function indicesWithin(grid: Grid, from: number, to: number): { first: number; end: number } {
  return { first: indexAtOrBelow(grid, from - SAME_WAVELENGTH) + 1, end: indexAtOrBelow(grid, to + SAME_WAVELENGTH) + 1 };
}

/** The wavelengths that continue a grid outward from `last`, at its outermost step, as far as `limit`. */
function continuation(last: number, beforeLast: number, limit: number): number[] {
  const direction = Math.sign(last - beforeLast);
  const step = Math.max(Math.abs(last - beforeLast), FINEST_CONTINUATION);
  const count = Math.floor(((limit - last) * direction + SAME_WAVELENGTH) / step);
  return Array.from({ length: Math.max(0, count) }, (_, i) => tidyWavelength(last + direction * (i + 1) * step));
}

/** Half the distance between a sample's neighbours; at either end, the distance to its one neighbour. */
export function bandWeights(wavelengths: Numbers): Float64Array {
  const last = wavelengths.length - 1;
  return wavelengths.map((nm, i) => {
    if (i === 0) return wavelengths[1] - nm;
    if (i === last) return nm - wavelengths[i - 1];
    return (wavelengths[i + 1] - wavelengths[i - 1]) / 2;
  });
}

const window = (from: number, to: number): Window =>
  perGrid((grid) => {
    const { first, end } = indicesWithin(grid, from, to);
    if (end - first < 2)
      throw new NotDefined(`The spectrum covers ${describeRange(grid)}, with fewer than two samples inside ${from}–${to} nm.`);
    const below = continuation(grid[first], grid[first + 1], CORE_FROM).reverse();
    const above = continuation(grid[end - 1], grid[end - 2], CORE_TO);
    const wavelengths = Float64Array.from([...below, ...grid.subarray(first, end), ...above]);
    return { wavelengths, weights: bandWeights(wavelengths), first, end, shift: below.length - first };
  });

/** TM-30 §3.5 sums over 380–780 nm. */
export const TM30_WINDOW: Window = window(CORE_FROM, CORE_TO);

/** Everything else uses what the spectrum has within 360–830 nm. */
export const CIE_WINDOW: Window = window(360, 830);

/** Σ S·curve, for a curve on the band's points that already carries the weights. */
export function bandSum(band: Band, values: Numbers, weighted: Numbers): number {
  let sum = 0;
  for (let i = band.first; i < band.end; i++) sum += values[i] * weighted[i + band.shift];
  return sum;
}

interface Limits {
  readonly from: number;
  readonly to: number;
}

const VISIBLE: Limits = { from: CORE_FROM, to: CORE_TO };
/** What CRI and TM-30 need, and their widest step within it. */
const NEEDED: Limits = { from: 400, to: 700 };
export const RENDITION_STEP = 5;

interface Step extends Limits {
  /** Whether no other step is as wide. */
  readonly isGap: boolean;
}

/** The widest step between samples that reaches into a range. */
function widestStep(grid: Grid, { from, to }: Limits): Step {
  const { first, end } = indicesWithin(grid, 360, 830);
  let widest = { from: 0, to: 0 };
  let count = 0;
  for (let i = first + 1; i < end; i++) {
    if (grid[i] <= from + SAME_WAVELENGTH || grid[i - 1] >= to - SAME_WAVELENGTH) continue;
    const excess = grid[i] - grid[i - 1] - (widest.to - widest.from);
    if (excess > SAME_WAVELENGTH) {
      widest = { from: grid[i - 1], to: grid[i] };
      count = 0;
    }
    if (excess > -SAME_WAVELENGTH) count++;
  }
  return { ...widest, isGap: count === 1 };
}

const widestSteps = perGrid((grid) => ({ visible: widestStep(grid, VISIBLE), needed: widestStep(grid, NEEDED) }));

const isWithin = ({ from, to }: Step, limit: number): boolean => to - from <= limit + SAME_WAVELENGTH;

function refuseWider(step: Step, limit: number, measure: string): void {
  if (isWithin(step, limit)) return;
  const { from, to, isGap } = step;
  const found = isGap
    ? `There is a gap of ${brief(to - from)} nm from ${brief(from)} to ${brief(to)} nm`
    : `The step is ${brief(to - from)} nm`;
  throw new NotDefined(`${found}; ${measure} needs ${limit} nm or less.`, "coarse");
}

/** The limit holds over 380–780 nm. But a spectrum that CRI and TM-30 accept may stop at 400 and 700 nm, so it may have gaps beyond. */
export function requireStep(grid: Grid, limit: number, measure: string): void {
  const { visible, needed } = widestSteps(grid);
  if (isWithin(visible, limit) || (isWithin(needed, RENDITION_STEP) && coversCore(grid))) return;
  refuseWider(visible, limit, measure);
}

/** For a total over a band, which a gap within that band spoils wherever it lies in the visible. */
export function requireStepWithin(grid: Grid, { from, to }: Limits, limit: number, measure: string): void {
  if (isWithin(widestSteps(grid).visible, limit)) return;
  refuseWider(widestStep(grid, { from: Math.max(from, CORE_FROM), to: Math.min(to, CORE_TO) }), limit, measure);
}

/** Whether samples reach 400 and 700 nm. A stray sample far outside the visible does not count as reaching. */
export function coversCore(grid: Grid): boolean {
  const { first, end } = indicesWithin(grid, 360, 830);
  return end > first && grid[first] <= NEEDED.from + SAME_WAVELENGTH && grid[end - 1] >= NEEDED.to - SAME_WAVELENGTH;
}

/** What CRI and TM-30 ask of a grid: 400–700 nm covered, in steps of 5 nm or less. */
export function requireRenditionGrid(grid: Grid, measure: string): void {
  if (!coversCore(grid)) {
    const { first, end } = indicesWithin(grid, 360, 830);
    const covered = describeRange(end - first > 1 ? grid.subarray(first, end) : grid);
    throw new NotDefined(
      `The spectrum covers ${covered}; ${measure} needs at least 400–700 nm. Check that the range holds all of it.`,
    );
  }
  refuseWider(widestSteps(grid).needed, RENDITION_STEP, measure);
}
