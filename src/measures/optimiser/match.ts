// The mix whose spectrum is nearest to a target's.
import { dot } from "../../spectrum/arithmetic.ts";
import { indicesWithin } from "../../spectrum/band.ts";
import { onOneGrid } from "../../spectrum/combine.ts";
import { evenGrid, type Grid, type Numbers, stepRange } from "../../spectrum/grid.ts";
import { valueOrZero } from "../../spectrum/interpolate.ts";
import { NotDefined } from "../../spectrum/refusal.ts";
import type { Spectrum } from "../../spectrum/spectrum.ts";
import { nonNegativeLeastSquares } from "./least-squares.ts";
import { checkChannelCount, storable } from "./task.ts";

const FROM = 380;
const TO = 780;
/** In nm. */
const STEP = { finest: 0.1, coarsest: 5 } as const;

/** In even steps, as fine as the finer of the two, so that no narrow line of either falls between them. */
function gridFor(first: Grid, second: Grid): Grid {
  const visible = [first, second].map((grid) => {
    const { first, end } = indicesWithin(grid, FROM, TO);
    return grid.subarray(first, end);
  });
  const steps = visible.filter((grid) => grid.length > 1).map((grid) => stepRange(grid).least);
  return evenGrid(FROM, TO, Math.max(STEP.finest, Math.min(STEP.coarsest, ...steps)));
}

/** The values on a grid as a vector of length 1, or of zeros, and the length that they had. */
function direction(spectrum: Spectrum, grid: Grid): { unit: Numbers; length: number } {
  const values = grid.map((nm) => valueOrZero(spectrum, nm));
  const length = values.reduce((sum, value) => Math.hypot(sum, value), 0);
  return { unit: values.map((value) => (length ? value / length : 0)), length };
}

/**
 * The weights whose mix is nearest to a target, by least squares over 380–780 nm. The target need not be white.
 *
 * @param channels - Up to 24 spectra, each of one channel at full output.
 * @param target - At any scale. It counts as zero beyond its own range.
 * @returns One weight from 0 to 1 for each channel. The largest is 1.
 * @example mix(channels, matchSpectrum(channels, illuminant("D65").spectrum))
 */
export function matchSpectrum(channels: readonly Spectrum[], target: Spectrum): number[] {
  checkChannelCount(channels.length);
  const aligned = onOneGrid(channels);
  const grid = gridFor(aligned[0].wavelengths, target.wavelengths);
  const wanted = direction(target, grid);
  if (!wanted.length) throw new NotDefined(`The target has no light within ${FROM}–${TO} nm.`);
  const columns = aligned.map((channel) => direction(channel, grid));
  const gram = columns.map((row) => columns.map((column) => dot(row.unit, column.unit)));
  const amounts = nonNegativeLeastSquares(
    gram,
    columns.map(({ unit }) => dot(unit, wanted.unit)),
  );
  const weights = amounts.map((amount, i) => amount && amount / columns[i].length);
  const most = Math.max(...weights);
  if (!(most > 0 && Number.isFinite(most))) throw new NotDefined("No channel has light where the target has.");
  return storable(weights.map((weight) => weight / most));
}

/** What `matchSpectrum` makes least: the RMS difference at the best scale, over the target's own RMS. 0 is a match, and 1 no likeness. */
export function misfit(light: Spectrum, target: Spectrum): number {
  const grid = gridFor(light.wavelengths, target.wavelengths);
  const cosine = Math.max(0, dot(direction(light, grid).unit, direction(target, grid).unit));
  return Math.sqrt(Math.max(0, 1 - cosine ** 2));
}
