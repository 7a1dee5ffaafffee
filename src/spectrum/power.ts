import { bandSum, bandWeights, CIE_WINDOW, indicesWithin, requireStepWithin } from "./band.ts";
import { describeRange, type Grid, indexAtOrBelow } from "./grid.ts";
import { requireQuantity } from "./quantity.ts";
import { brief, InvalidInput, NotDefined } from "./refusal.ts";
import { largest, MICROMOLES_PER_JOULE_NM, type Spectrum } from "./spectrum.ts";

export const BAND_QUANTITIES = ["power", "photons"] as const;
export type BandQuantity = (typeof BAND_QUANTITIES)[number];

/** Where the cell of sample `i` starts: halfway from the sample before. The outermost cells are as wide outward as inward. */
function cellStart(grid: Grid, i: number): number {
  if (i === 0) return 1.5 * grid[0] - 0.5 * grid[1];
  return i === grid.length ? 1.5 * grid[i - 1] - 0.5 * grid[i - 2] : (grid[i - 1] + grid[i]) / 2;
}

/** Unchecked. A cell astride an edge is shared, so that bands add up and no step gains by counting both its ends. */
export function sumBetween({ wavelengths, values }: Spectrum, from: number, to: number, quantity: BandQuantity): number {
  const last = Math.min(indexAtOrBelow(wavelengths, to) + 1, wavelengths.length - 1);
  let sum = 0;
  for (let i = Math.max(indexAtOrBelow(wavelengths, from), 0); i <= last; i++) {
    const width = Math.min(to, cellStart(wavelengths, i + 1)) - Math.max(from, cellStart(wavelengths, i));
    if (width > 0) sum += values[i] * width * (quantity === "photons" ? MICROMOLES_PER_JOULE_NM * wavelengths[i] : 1);
  }
  return sum;
}

/** In nm: how far short of a band's edge a meter's last sample may fall. */
const SHORTFALL = 5;

/** Zeros may continue a spectrum that has faded, but a band that was not measured has no sum. */
function requireMeasured({ wavelengths, values }: Spectrum, from: number, to: number): void {
  const last = wavelengths.length - 1;
  const covers = `The spectrum covers ${describeRange(wavelengths)}`;
  const band = `${brief(from)}–${brief(to)} nm`;
  if (to <= wavelengths[0] || from >= wavelengths[last]) throw new NotDefined(`${covers}, which leaves out ${band}.`);
  const cut = [wavelengths[0] > from + SHORTFALL && 0, wavelengths[last] < to - SHORTFALL && last].filter((i) => i !== false);
  if (!cut.length) return;
  const { first, end } = indicesWithin(wavelengths, from, to);
  const faded = Math.max(0.1 * largest(values.subarray(first, end)), 0.01 * largest(values));
  if (cut.some((i) => values[i] > faded))
    throw new NotDefined(`${covers} and has not faded at its end, so part of the light in ${band} is unknown.`);
}

/**
 * The watts, or µmol/s of photons, between two wavelengths in nm; for each m² if the spectrum is.
 * @example bandTotal(lamp, 700, 750, "photons")
 */
export function bandTotal(spectrum: Spectrum, from: number, to: number, quantity: BandQuantity = "power"): number {
  if (!(from >= 0 && to > from))
    throw new InvalidInput(`A band runs from a shorter wavelength to a longer one, not from ${brief(from)} to ${brief(to)} nm.`);
  requireQuantity(spectrum.quantity, "power", "A band's total");
  return measuredSum(spectrum, from, to, quantity);
}

/** The same at any scale, for ratios of bands. */
export function measuredSum(spectrum: Spectrum, from: number, to: number, quantity: BandQuantity): number {
  requireStepWithin(spectrum.wavelengths, { from, to }, 10, "a band's total");
  requireMeasured(spectrum, from, to);
  return sumBetween(spectrum, from, to, quantity);
}

/** False for an infrared or ultraviolet LED, and for a halogen lamp that was measured far into the infrared. */
export function isMostlyVisible({ wavelengths, values }: Spectrum): boolean {
  const { first, end } = indicesWithin(wavelengths, 360, 830);
  if (end - first === values.length) return true;
  const weights = bandWeights(wavelengths);
  return end > first && values.reduce((sum, value, i) => sum + (i >= first && i < end ? value : -value) * weights[i], 0) > 0;
}

/** Σ S·Δλ within 360–830 nm: W from W/nm, W/m² from W/m²/nm. */
export function radiantPower(spectrum: Spectrum): number {
  if (!isMostlyVisible(spectrum))
    throw new NotDefined("Most of the power lies outside the 360–830 nm that are summed. Name the range with CIE.BAND.");
  const band = CIE_WINDOW(spectrum.wavelengths);
  return bandSum(band, spectrum.values, band.weights);
}
