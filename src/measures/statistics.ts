import { type Point, uvPrimeOf } from "../colorimetry/chromaticity.ts";
import { colourTemperature } from "../colorimetry/cct.ts";
import { absoluteXyz, xyz } from "../colorimetry/observer.ts";
import { mean } from "../spectrum/arithmetic.ts";
import { attempt, Refusal } from "../spectrum/refusal.ts";
import type { Spectrum } from "../spectrum/spectrum.ts";
import type { Limit } from "./specifications.ts";

export const meanPoint = (points: readonly Point[]): Point => [mean(points.map(([x]) => x)), mean(points.map(([, y]) => y))];

export interface Statistics {
  readonly count: number;
  readonly mean: number;
  /** Of a sample, with n − 1, as Excel's STDEV.S. One value has none. */
  readonly deviation?: number;
  readonly least: number;
  readonly greatest: number;
  /** As Excel's PERCENTILE.INC. */
  readonly percentile95: number;
}

/** Undefined without values. */
export function statisticsOf(values: readonly number[]): Statistics | undefined {
  const count = values.length;
  if (!count) return undefined;
  const sorted = Float64Array.from(values).sort();
  const least = sorted[0];
  const greatest = sorted[count - 1];
  // Equal values must have a deviation of exactly 0, whatever their sum rounds to.
  const average = least === greatest ? least : mean(values);
  const squares = values.reduce((sum, value) => sum + (value - average) ** 2, 0);
  const rank = 0.95 * (count - 1);
  const below = sorted[Math.floor(rank)];
  const percentile95 = below + (rank % 1) * (sorted[Math.ceil(rank)] - below);
  return {
    count,
    mean: average,
    deviation: count > 1 ? Math.sqrt(squares / (count - 1)) : undefined,
    least,
    greatest,
    percentile95,
  };
}

export type MinAndMax = Pick<Limit, "min" | "max">;

/** Process performance: the room between the mean and the nearer limit, in three standard deviations. It needs a limit and a spread. */
export function ppk({ mean, deviation }: Statistics, { min = -Infinity, max = Infinity }: MinAndMax): number | undefined {
  const room = Math.min(max - mean, mean - min);
  return deviation && Number.isFinite(room) ? room / (3 * deviation) : undefined;
}

const having = (spectra: readonly Spectrum[], find: (spectrum: Spectrum) => unknown): Spectrum[] =>
  spectra.filter((spectrum) => !(attempt(() => find(spectrum)) instanceof Refusal));

/** The lamps that make a batch's mean colour: among white lamps, one that is not white is left out. */
export function membersOfMean(spectra: readonly Spectrum[]): Spectrum[] {
  const whites = having(spectra, colourTemperature);
  return whites.length > 1 ? whites : having(spectra, xyz);
}

/**
 * Each reading's share of the sphere, as cos(θ − Δθ/2) − cos(θ + Δθ/2), for a source that is symmetric about its axis. A zone reaches
 * halfway to the next angle, and no further than the scan. Readings at θ and −θ share one zone.
 */
export function zoneWeights(degrees: readonly number[]): number[] {
  const fromAxis = degrees.map(Math.abs);
  const angles = [...new Set(fromAxis)].sort((a, b) => a - b);
  if (angles.length < 2) return degrees.map(() => 1);
  const crossesAxis = degrees.some((angle) => angle < 0) && degrees.some((angle) => angle > 0);
  const between = angles.slice(1).map((angle, i) => (angles[i] + angle) / 2);
  const edges = [crossesAxis ? 0 : angles[0], ...between, angles[angles.length - 1]];
  const cosines = edges.map((edge) => Math.cos((edge * Math.PI) / 180));
  return fromAxis.map((angle) => {
    const zone = angles.indexOf(angle);
    return (cosines[zone] - cosines[zone + 1]) / fromAxis.filter((other) => other === angle).length;
  });
}

/** u′, v′ of all the light of a scan over angle. The spectra must be on one scale. Undefined where none has a colour. */
export function meanOverAngle(readings: readonly { readonly at: number; readonly spectrum: Spectrum }[]): Point | undefined {
  const weights = zoneWeights(readings.map(({ at }) => at));
  const sum: [number, number, number] = [0, 0, 0];
  for (const [i, { spectrum }] of readings.entries()) {
    const sums = attempt(() => absoluteXyz(spectrum));
    if (!(sums instanceof Refusal)) sums.forEach((value, axis) => (sum[axis] += weights[i] * value));
  }
  return sum[1] > 0 ? uvPrimeOf(sum) : undefined;
}
