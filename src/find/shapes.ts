// What values are, to judge by their shape alone.
import { ALPHA_OPIC, SCOTOPIC } from "../../data/action-spectra.ts";
import { curvesOf } from "../colorimetry/curves.ts";
import { daylight } from "../colorimetry/daylight.ts";
import { COLOUR_MATCHING } from "../colorimetry/observer.ts";
import { planck } from "../colorimetry/planck.ts";
import { type Grid, indexAtOrBelow, type Numbers, perGrid } from "../spectrum/grid.ts";
import { valueOrZero } from "../spectrum/interpolate.ts";
import { once } from "../spectrum/remember.ts";
import { largest, type Spectrum } from "../spectrum/spectrum.ts";

/** Fewer samples than this show no shape. */
const FEWEST_SAMPLES = 16;

export const isConstant = ({ values }: Spectrum): boolean => values.every((value) => value === values[0]);

export const isAllZero = ({ values }: Spectrum): boolean => values.every((value) => value === 0);

/** Exponents lie below zero, where light does not. */
export const isNeverPositive = (spectrum: Spectrum): boolean =>
  spectrum.values.every((value) => value <= 0) && !isAllZero(spectrum);

const MOST_STEPS = 6;

/** A gain or a range setting: whole numbers, and few of them. A modelled band or line is mostly zero, or has one height. */
export function isStepped({ values }: Spectrum): boolean {
  if (values.length < 2 * FEWEST_SAMPLES || !values.every(Number.isInteger)) return false;
  const heights = new Set(values.filter((value) => value !== 0)).size;
  const zeros = values.filter((value) => value === 0).length;
  return heights > 1 && heights <= MOST_STEPS && zeros < values.length / 3;
}

/** Whether each value is the one before it and the same amount more. */
export function isLinear({ values }: Spectrum): boolean {
  const step = values[1] - values[0];
  return step !== 0 && values.every((value, i) => Math.abs(value - values[0] - step * i) <= 1e-6 * Math.abs(step));
}

export const countsByOne = (spectrum: Spectrum): boolean =>
  spectrum.values.length >= FEWEST_SAMPLES && Math.abs(spectrum.values[1] - spectrum.values[0]) === 1 && isLinear(spectrum);

/** One nanometre in Å and m. */
const OTHER_LENGTHS = [10, 1e-9];
/** hc in eV nm, nanometres in a centimetre, and c in nm THz. */
const PER_WAVELENGTH = [1239.84, 1e7, 299_792.458];
/** Such numbers are often written with three digits. */
const ROUNDING = 0.004;

const isWavelengthsTimes = ({ wavelengths, values }: Spectrum, factor: number): boolean =>
  values.length >= FEWEST_SAMPLES && values.every((value, i) => Math.abs(value / wavelengths[i] / factor - 1) < 1e-6);

/** These are also the ramp that people type for a model lamp or filter. */
export const isMicrometres = (spectrum: Spectrum): boolean => isWavelengthsTimes(spectrum, 1e-3);

/** Whether the values give each wavelength again: in another unit, or as a photon's energy, wavenumber or frequency. */
export function restatesWavelengths(spectrum: Spectrum): boolean {
  const { wavelengths, values } = spectrum;
  if (values.length < FEWEST_SAMPLES) return false;
  const isOver = (constant: number): boolean =>
    values.every((value, i) => Math.abs((value * wavelengths[i]) / constant - 1) < ROUNDING);
  return OTHER_LENGTHS.some((factor) => isWavelengthsTimes(spectrum, factor)) || PER_WAVELENGTH.some(isOver);
}

export const quantile = (values: Numbers, share: number): number =>
  values.slice().sort()[Math.floor(share * (values.length - 1))];

interface Spread {
  readonly median: number;
  /** How far the values lie from the median, on average and at most. */
  readonly mean: number;
  readonly most: number;
  /** The usual difference between neighbours. */
  readonly noise: number;
}

function spreadOf({ values }: Spectrum): Spread {
  const median = quantile(values, 0.5);
  const distances = values.map((value) => Math.abs(value - median));
  const changes = values.slice(1).map((value, i) => Math.abs(value - values[i]));
  const mean = distances.reduce((sum, distance) => sum + distance, 0) / values.length;
  return { median, mean, most: largest(distances), noise: quantile(changes, 0.5) };
}

/** How far from level a dark reading or a setting may be, as a share of its median. */
const LEVEL = 0.08;
/** Noise lies about as far from its median as from its neighbour. The most ratio of the two: under a heading, and without one. */
const NOISE_SPREAD = { headed: 2.5, alone: 1.5 };

/** Whether the values are a level or noise, with no spectrum in them. Hot pixels may stand out. */
export function isLevelOrNoise(spectrum: Spectrum): boolean {
  const { median, mean, noise } = spreadOf(spectrum);
  if (median < 0) return true;
  const isNoise = spectrum.values.length >= 2 * FEWEST_SAMPLES && mean <= NOISE_SPREAD.headed * noise;
  return isNoise || mean <= LEVEL * median;
}

const GLANCES = 16;

/** A glance that spares nearly every lamp the sorting in `spreadOf`: noise is rough all along, and a line only on its flanks. */
function isRough({ values }: Spectrum): boolean {
  let least = Infinity;
  let most = -Infinity;
  let roughness = 0;
  let roughest = 0;
  for (let glance = 0; glance < GLANCES; glance++) {
    const i = Math.floor(((glance + 0.5) * (values.length - 1)) / GLANCES);
    const change = Math.abs(values[i + 1] - values[i]);
    least = Math.min(least, values[i]);
    most = Math.max(most, values[i]);
    roughest = Math.max(roughest, change);
    roughness += change;
  }
  return roughness - roughest > most - least;
}

/** A line that stands this many times higher than the noise is light. */
const HIGHEST_NOISE = 8;

/** Whether the values are noise and nothing else, about any level. */
export function isNoise(spectrum: Spectrum): boolean {
  if (spectrum.values.length < 2 * FEWEST_SAMPLES || !isRough(spectrum)) return false;
  const { mean, most, noise } = spreadOf(spectrum);
  return noise > 0 && mean <= NOISE_SPREAD.alone * noise && most <= HIGHEST_NOISE * noise;
}

const LEAST_NEGATIVE_SHARE = 0.25;

export const isNoiseAboutZero = (spectrum: Spectrum): boolean =>
  isNoise(spectrum) && quantile(spectrum.values, LEAST_NEGATIVE_SHARE) < 0;

/** The sum of all rises and falls. It is twice the peak for one band that starts and ends in the dark. */
function variation(values: Numbers): number {
  let sum = 0;
  for (let i = 1; i < values.length; i++) sum += Math.abs(values[i] - values[i - 1]);
  return sum;
}

/** As a share of the peak. */
const DARK_END = 0.15;
/** The most `variation` over its height that one band has: with some ripple, and with only rounding. */
const ONE_BAND = { rough: 2.1, smooth: 2.01 };

/** A filament's light or daylight, or several bands with darkness at both ends, as white LEDs and discharge lamps have. */
function isShapedLikeALamp(spectrum: Spectrum): boolean {
  if (follows(smoothLightsOn, spectrum, CURVE_TOLERANCE.light)) return true;
  const { values } = spectrum;
  const peak = largest(values);
  const hasDarkEnds = Math.max(values[0], values[values.length - 1]) < DARK_END * peak;
  return hasDarkEnds && variation(values) > ONE_BAND.rough * peak;
}

/** A fluorescent white reflects up to twice its light, and a deep black still a few thousandths. */
const SURFACE_PEAKS = { least: 0.003, most: 200 };
const HIGHEST_DENSITY = 12;

export function mayBeASurface(spectrum: Spectrum): boolean {
  const peak = largest(spectrum.values);
  return peak >= SURFACE_PEAKS.least && peak <= SURFACE_PEAKS.most && !isShapedLikeALamp(spectrum);
}

export const mayBeADensity = (spectrum: Spectrum): boolean =>
  mayBeASurface(spectrum) && largest(spectrum.values) <= HIGHEST_DENSITY;

const USUAL_FRACTION = { least: 0.02, most: 0.99 };
/** An end is level if it changes by less than this share of the range, over the outermost of so many parts. */
const LEVEL_END = { change: 0.015, parts: 20 };

/** Fractions that vary smoothly and level off at both ends, where the light of a lamp rises or fades. */
export function isShapedLikeASurface({ values }: Spectrum): boolean {
  const end = Math.floor(values.length / LEVEL_END.parts);
  if (!end || !values.every((value) => value > USUAL_FRACTION.least && value < USUAL_FRACTION.most)) return false;
  const range = largest(values) - quantile(values, 0);
  const isLevel = (a: number, b: number): boolean => Math.abs(a - b) < LEVEL_END.change * range;
  const last = values.length - 1;
  return (
    isLevel(values[0], values[end]) && isLevel(values[last], values[last - end]) && variation(values) < ONE_BAND.rough * range
  );
}

/** Bands in nm, and the share of its peak that a weighted spectrum stays under there. */
const FAINT = {
  blue: { from: 0, to: 455, share: 0.2 },
  farRed: { from: 740, to: Infinity, share: 0.005 },
  red: { from: 620, to: Infinity, share: 0.005 },
};

/** Weighted by the eye's response, light has next to nothing in the deep blue; weighted by melanopsin's, in the red. */
export function mayBeWeighted({ wavelengths, values }: Spectrum): boolean {
  const peak = largest(values);
  const isFaint = ({ from, to, share }: typeof FAINT.blue): boolean =>
    values.every((value, i) => value <= share * peak || wavelengths[i] < from || wavelengths[i] > to);
  const mayBePhotopic = isFaint(FAINT.blue) && isFaint(FAINT.farRed);
  return mayBePhotopic || isFaint(FAINT.red);
}

const PROBED_NM = [420, 440, 460, 480, 500, 520, 540, 560, 580, 600, 630, 660];

const standardCurves = once((): readonly Spectrum[] => [
  ...COLOUR_MATCHING[2],
  ...COLOUR_MATCHING[10],
  ...curvesOf(SCOTOPIC),
  ...curvesOf(ALPHA_OPIC),
]);

const valuesAt = (values: ArrayLike<number>, indices: readonly number[]): number[] => indices.map((i) => values[i]);

/** Curves on a grid: whole, and at the samples to glance at first. */
interface SampledCurves {
  readonly probes: number[];
  readonly whole: number[][];
  readonly probed: number[][];
}

function sampledOn(grid: Grid, curves: readonly Spectrum[]): SampledCurves {
  const isWide =
    grid.length >= FEWEST_SAMPLES && grid[0] <= Math.min(...PROBED_NM) && grid[grid.length - 1] >= Math.max(...PROBED_NM);
  const probes = isWide ? PROBED_NM.map((nm) => indexAtOrBelow(grid, nm)) : [];
  const whole = curves.map((curve) => Array.from(grid, (nm) => valueOrZero(curve, nm)));
  return { probes, whole, probed: whole.map((curve) => valuesAt(curve, probes)) };
}

const kelvins = (from: number, step: number, count: number): number[] => Array.from({ length: count }, (_, i) => from + step * i);
const smoothLights = once(() => [
  ...kelvins(2400, 100, 11).map((T) => planck(T)),
  ...kelvins(4500, 250, 15).map((T) => daylight(T)),
]);

const standardCurvesOn = perGrid((grid: Grid) => sampledOn(grid, standardCurves()));
const smoothLightsOn = perGrid((grid: Grid) => sampledOn(grid, smoothLights()));

/** The share in which `values` differ from `curve`, scale aside. It stops counting at `enough`. */
function difference(values: ArrayLike<number>, curve: ArrayLike<number>, enough: number): number {
  let ours = 0;
  let theirs = 0;
  let apart = 0;
  for (let i = 0; i < values.length; i++) {
    ours += values[i];
    theirs += curve[i];
  }
  for (let i = 0; i < values.length && apart <= enough; i++) apart += Math.abs(values[i] / ours - curve[i] / theirs);
  return apart;
}

/** The least `difference` between a lamp and its weighted form. */
const LEAST_WEIGHTING = 0.3;

/** Whether the values are one of the curves, or a lamp's values weighted by one, within this share. */
function follows(curvesOn: (grid: Grid) => SampledCurves, spectrum: Spectrum, tolerance: number, lamp?: Spectrum): boolean {
  const { wavelengths, values } = spectrum;
  const { probes, whole, probed } = curvesOn(wavelengths);
  if (!probes.length || (lamp && lamp.wavelengths !== wavelengths)) return false;
  const glance = valuesAt(values, probes);
  const lampAtProbes = lamp && valuesAt(lamp.values, probes);
  const isWithin = (share: number, ours: ArrayLike<number>, curve: number[], weights?: ArrayLike<number>): boolean =>
    difference(ours, weights ? curve.map((value, i) => value * weights[i]) : curve, share) < share;
  const fits = (curve: number[], i: number): boolean =>
    isWithin(2 * tolerance, glance, probed[i], lampAtProbes) && isWithin(tolerance, values, curve, lamp?.values);
  // Weighting hardly changes a narrow band, so a match there shows nothing.
  const isBroad = (): boolean => !lamp || difference(values, lamp.values, LEAST_WEIGHTING) > LEAST_WEIGHTING;
  return whole.some(fits) && isBroad();
}

/** How far from our own tables values may lie: by rounding alone, as a real filament or sky, and as another edition or observer. */
const CURVE_TOLERANCE = { rounding: 0.005, light: 0.05, edition: 0.35 };

export const isAStandardCurve = (spectrum: Spectrum): boolean => follows(standardCurvesOn, spectrum, CURVE_TOLERANCE.rounding);

export const isWeightedFormOf = (spectrum: Spectrum, lamp: Spectrum): boolean =>
  follows(standardCurvesOn, spectrum, CURVE_TOLERANCE.rounding, lamp);

/** How near to 1 a curve's peak is, and to 0 its red end. */
const CURVE_SLACK = 0.01;

/** A curve of another edition, or any single band whose peak is 1. */
export function mayBeACurve(spectrum: Spectrum): boolean {
  const peak = largest(spectrum.values);
  const redEnd = spectrum.values[spectrum.values.length - 1];
  const isNormalised = Math.abs(peak - 1) < CURVE_SLACK && redEnd < CURVE_SLACK;
  if (isNormalised && variation(spectrum.values) <= ONE_BAND.smooth * peak) return true;
  return follows(standardCurvesOn, spectrum, CURVE_TOLERANCE.edition) && redEnd < CURVE_SLACK * peak;
}

const RATIO_TOLERANCE = 0.01;

/** Whether the last is the sample over the reference, each less the dark, as a fraction or in per cent. */
export function isRatio([dark, reference, sample, last]: readonly Numbers[]): boolean {
  const fits = (scale: number, i: number): boolean =>
    Math.abs((last[i] * (reference[i] - dark[i])) / (scale * (sample[i] - dark[i])) - 1) < RATIO_TOLERANCE;
  return [1, 100].some((scale) => last.filter((_, i) => fits(scale, i)).length > last.length / 2);
}
