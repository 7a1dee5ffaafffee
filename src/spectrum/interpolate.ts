import { dot } from "./arithmetic.ts";
import { describeGrid, evenGrid, type Grid, indexAtOrBelow, SAME_WAVELENGTH, stepRange } from "./grid.ts";
import { brief, InvalidInput, NotDefined } from "./refusal.ts";
import { sampled, type Spectrum } from "./spectrum.ts";

/** The interval of `grid` that holds `nm`, and how far along it `nm` lies. Outside the grid, the nearer end. */
export function locate(grid: ArrayLike<number>, nm: number): { index: number; fraction: number } {
  const index = Math.min(Math.max(indexAtOrBelow(grid, nm), 0), grid.length - 2);
  return { index, fraction: Math.min(Math.max((nm - grid[index]) / (grid[index + 1] - grid[index]), 0), 1) };
}

/** Linear between samples; the end values are held beyond them. */
export function valueAt({ wavelengths, values }: Spectrum, nm: number): number {
  const { index, fraction } = locate(wavelengths, nm);
  return values[index] * (1 - fraction) + values[index + 1] * fraction;
}

export const reaches = (grid: Grid, nm: number): boolean =>
  nm >= grid[0] - SAME_WAVELENGTH && nm <= grid[grid.length - 1] + SAME_WAVELENGTH;

/** Linear between samples; zero beyond them. */
export const valueOrZero = (spectrum: Spectrum, nm: number): number =>
  reaches(spectrum.wavelengths, nm) ? valueAt(spectrum, nm) : 0;

/** CIE 167:2005: the two points beyond an end, outermost first, from the six inside it; over 209. */
const SPRAGUE_ENDS = [
  [884, -1960, 3033, -2648, 1080, -180],
  [508, -540, 488, -367, 144, -24],
];
/** The quintic's coefficients, highest power first, from the six points around an interval; over 24. */
const SPRAGUE_QUINTIC = [
  [-5, 25, -50, 50, -25, 5],
  [13, -64, 126, -124, 61, -12],
  [-9, 39, -70, 66, -33, 7],
  [-1, 16, -30, 16, -1, 0],
  [2, -16, 0, 16, -2, 0],
  [0, 0, 24, 0, 0, 0],
];

/** CIE 167:2005: the curve through evenly spaced samples. */
export function sprague({ wavelengths, values }: Spectrum): (nm: number) => number {
  const { least, greatest } = stepRange(wavelengths);
  // The slack admits wavelengths that were rounded for printing, such as steps of 3.33 nm.
  if (values.length < 6 || greatest > least * 1.005)
    throw new NotDefined(
      `Sprague interpolation needs six or more evenly spaced samples, not ${describeGrid(wavelengths)}. Use "linear".`,
    );
  const beyond = (inward: number[]): number[] => SPRAGUE_ENDS.map((row) => dot(row, inward) / 209);
  const padded = [...beyond([...values.slice(0, 6)]), ...values, ...beyond([...values.slice(-6)].reverse()).reverse()];
  // A finer step visits each interval many times running.
  let known = { index: -1, quintic: [0] };
  return (nm) => {
    const { index, fraction } = locate(wavelengths, nm);
    if (index !== known.index) {
      const around = padded.slice(index, index + 6);
      known = { index, quintic: SPRAGUE_QUINTIC.map((row) => dot(row, around) / 24) };
    }
    return known.quintic.reduce((sum, coefficient) => sum * fraction + coefficient, 0);
  };
}

export const INTERPOLATIONS = ["linear", "sprague"] as const;
export type Interpolation = (typeof INTERPOLATIONS)[number];

/**
 * The spectrum at the wavelengths 380 + k·step that lie within its range. It is never extrapolated.
 *
 * @param spectrum - What to interpolate.
 * @param step - In nm, above 0 and at most 100.
 * @param method - `"sprague"` (CIE 167) suits smooth, evenly spaced spectra.
 * @example resample(lamp, 5)
 */
export function resample(spectrum: Spectrum, step: number, method: Interpolation = "linear"): Spectrum {
  if (!(step > 0 && step <= 100)) throw new InvalidInput(`The step must be above 0 and at most 100 nm, not ${brief(step)}.`);
  const { wavelengths } = spectrum;
  const from = 380 + Math.ceil((wavelengths[0] - 380 - SAME_WAVELENGTH) / step) * step;
  const to = wavelengths[wavelengths.length - 1];
  if (from + step > to + SAME_WAVELENGTH) throw new InvalidInput(`A step of ${brief(step)} nm leaves fewer than two samples.`);
  const at = method === "sprague" ? sprague(spectrum) : (nm: number): number => valueAt(spectrum, nm);
  return { ...spectrum, ...sampled(evenGrid(from, to, step), at) };
}

/** A copy that is fine enough for every measure. Uneven steps, as of a traced curve, may hold detail that 5 nm would lose. */
export function interpolatedCopy({ name, spectrum }: { name: string; spectrum: Spectrum }): { name: string; spectrum: Spectrum } {
  const step = stepRange(spectrum.wavelengths).least < 5 ? 1 : 5;
  return { name: `${name} (interpolated)`, spectrum: resample(spectrum, step) };
}
