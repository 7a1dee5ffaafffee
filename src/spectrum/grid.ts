import { LRUCache } from "./lru-cache.ts";
import { brief, grouped, InvalidInput } from "./refusal.ts";

export type Numbers = Readonly<Float64Array>;

/** Strictly ascending wavelengths in nm. Equal grids are usually one object, so that work on a grid is shared. */
export type Grid = Numbers;

/** The most samples that one spectrum may have. */
export const MAX_SAMPLES = 100_000;

/** Wavelengths this close, in nm, are the same: it absorbs the noise of converted units and filled series. */
export const SAME_WAVELENGTH = 1e-6;

/** Remembers 16 ordinary grids, or fewer very fine ones. */
const gridCache = <K extends object | number, V extends object>(): LRUCache<K, V> =>
  new LRUCache({ max: 16, maxSize: MAX_SAMPLES });
const sizeOf = (grid: Grid): { size: number } => ({ size: Math.min(MAX_SAMPLES, Math.max(1, grid.length)) });

export function sameNumbers(a: ArrayLike<number>, b: ArrayLike<number>): boolean {
  if (a === b) return true;
  if (a.length !== b.length) return false;
  for (let i = 0; i < a.length; i++) if (a[i] !== b[i]) return false;
  return true;
}

export function checkSampleCount(count: number): void {
  if (count > MAX_SAMPLES)
    throw new InvalidInput(
      `The spectrum has ${grouped(count)} samples; the limit is ${grouped(MAX_SAMPLES)}. Use a coarser step.`,
    );
}

const knownGrids = gridCache<number, Grid>();

/** The one object for these wavelengths, which must be strictly ascending. */
export function sharedGrid(ascending: ArrayLike<number>): Grid {
  const count = ascending.length;
  checkSampleCount(count);
  const key = count + ascending[0] * Math.PI + ascending[count >> 1] * Math.E + ascending[count - 1] * Math.SQRT2;
  const known = knownGrids.get(key);
  if (known && sameNumbers(known, ascending)) return known;
  const grid = Float64Array.from(ascending);
  knownGrids.set(key, grid, sizeOf(grid));
  return grid;
}

export const tidyWavelength = (nm: number): number => Math.round(nm * 1e9) / 1e9;

/** Wavelengths from `from` in equal steps, as far as `to`. */
export function evenGrid(from: number, to: number, step: number): Grid {
  if (!(step > 0 && to >= from))
    throw new InvalidInput(`There is no grid from ${brief(from)} to ${brief(to)} nm in steps of ${brief(step)}.`);
  const count = Math.floor((to - from + SAME_WAVELENGTH) / step) + 1;
  checkSampleCount(count);
  return sharedGrid(Array.from({ length: count }, (_, i) => tidyWavelength(from + i * step)));
}

/** 380–780 nm at 1 nm. */
export const DEFAULT_GRID: Grid = evenGrid(380, 780, 1);

/** Does `work` once for each grid in use. */
export function perGrid<T extends object>(work: (grid: Grid) => T): (grid: Grid) => T {
  const done = gridCache<Grid, T>();
  let latest: { grid: Grid; result: T } | undefined;
  return (grid) => {
    if (latest?.grid === grid) return latest.result;
    let result = done.get(grid);
    if (!result) {
      result = work(grid);
      done.set(grid, result, sizeOf(grid));
    }
    latest = { grid, result };
    return result;
  };
}

/** The index of the last wavelength at or below `nm`; −1 if there is none. */
export function indexAtOrBelow(grid: ArrayLike<number>, nm: number): number {
  let low = -1;
  let high = grid.length;
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (grid[middle] <= nm) low = middle;
    else high = middle;
  }
  return low;
}

/** The least and the greatest distance between neighbours. */
export function stepRange(grid: Grid): { least: number; greatest: number } {
  let least = Infinity;
  let greatest = 0;
  for (let i = 1; i < grid.length; i++) {
    least = Math.min(least, grid[i] - grid[i - 1]);
    greatest = Math.max(greatest, grid[i] - grid[i - 1]);
  }
  return { least, greatest };
}

/** "380–780 nm" */
export const describeRange = (grid: Grid): string => `${brief(grid[0])}–${brief(grid[grid.length - 1])} nm`;

/** "380–780 nm in steps of 5 nm" */
export function describeGrid(grid: Grid): string {
  if (grid.length < 2) return `${brief(grid[0])} nm`;
  const { least, greatest } = stepRange(grid);
  const small = brief(least, 3);
  const large = brief(greatest, 3);
  return `${describeRange(grid)} in ${small === large ? `steps of ${small}` : `uneven steps of ${small} to ${large}`} nm`;
}
