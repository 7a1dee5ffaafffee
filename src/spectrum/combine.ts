import { describeGrid, describeRange, type Grid, indexAtOrBelow, type Numbers, SAME_WAVELENGTH, sameNumbers } from "./grid.ts";
import { reaches, valueAt, valueOrZero } from "./interpolate.ts";
import { withOriginOf } from "./origin.ts";
import { ratingOfMix } from "./rating.ts";
import { brief, InvalidInput, NotDefined } from "./refusal.ts";
import { makeSpectrum, sampled, type Spectrum } from "./spectrum.ts";

/** The spectra on one grid, each zero beyond its own range. Grids that differ in more than range are refused, not interpolated. */
export function onOneGrid(spectra: readonly Spectrum[]): readonly Spectrum[] {
  if (spectra.every(({ wavelengths }) => sameNumbers(wavelengths, spectra[0].wavelengths))) return spectra;
  const all = [...new Set(spectra.flatMap(({ wavelengths }) => [...wavelengths]))];
  const grid = makeSpectrum(all, new Float64Array(all.length)).wavelengths;
  return spectra.map((spectrum, n) => {
    const { wavelengths, values } = spectrum;
    const offset = indexAtOrBelow(grid, wavelengths[0] + SAME_WAVELENGTH);
    if (Math.abs(grid[offset + wavelengths.length - 1] - wavelengths[wavelengths.length - 1]) > SAME_WAVELENGTH)
      throw new NotDefined(
        `Spectrum ${n + 1} (${describeGrid(wavelengths)}) lacks wavelengths that another has.`,
        "different-steps",
      );
    const padded = new Float64Array(grid.length);
    padded.set(values, offset);
    return { ...spectrum, wavelengths: grid, values: padded };
  });
}

function addWeighted(sum: Float64Array, first: Numbers, firstWeight: number, second: Numbers, secondWeight: number): void {
  for (let i = 0; i < sum.length; i++) sum[i] += firstWeight * first[i] + secondWeight * second[i];
}

/**
 * The weighted sum of spectra that share a step. Each counts as zero beyond its own range.
 *
 * @param spectra - The channels.
 * @param weights - One factor for each.
 * @example mix([warm, cool], [0.7, 0.3])
 */
export function mix(spectra: readonly Spectrum[], weights: ArrayLike<number>): Spectrum {
  if (spectra.length !== weights.length || !spectra.length)
    throw new InvalidInput(`There are ${spectra.length} spectra but ${weights.length} weights. Give one weight for each.`);
  const channels = onOneGrid(spectra);
  const sum = new Float64Array(channels[0].values.length);
  // Two channels a pass halves the trips through the sum; the optimiser mixes thousands of times.
  for (let n = 0; n < channels.length; n += 2) {
    const m = Math.min(n + 1, channels.length - 1);
    addWeighted(sum, channels[n].values, weights[n], channels[m].values, m > n ? weights[m] : 0);
  }
  const [{ quantity }] = spectra;
  const lit = spectra.filter((_, n) => weights[n] !== 0);
  const mixed = withOriginOf<Spectrum>({ wavelengths: channels[0].wavelengths, values: sum }, lit);
  const rating = ratingOfMix(spectra, weights);
  const isOneQuantity = quantity && spectra.every((one) => one.quantity === quantity);
  return { ...mixed, ...(isOneQuantity && { quantity }), ...(rating && { rating }) };
}

/**
 * The light behind a filter, on the light's own grid.
 *
 * @param light - The lamp.
 * @param transmittance - Fractions over 400–700 nm or more. They are interpolated, and the end values are held.
 * @example filter(lamp, makeSpectrum([380, 780], [0.6, 1]))
 */
export function filter(light: Spectrum, transmittance: Spectrum): Spectrum {
  const { wavelengths, values } = light;
  // The lamp draws what it drew, but the flux in its cone is no longer the stated one.
  const rating = light.rating && { ...light.rating, usefulFlux: undefined };
  const unknown = wavelengths.find(
    (nm, i) => nm >= 400 && nm <= 700 && values[i] !== 0 && !reaches(transmittance.wavelengths, nm),
  );
  if (unknown !== undefined)
    throw new NotDefined(
      `The transmittance covers ${describeRange(transmittance.wavelengths)}, but there is light at ${brief(unknown)} nm. Give 400–700 nm.`,
    );
  const filtered = {
    ...light,
    ...(rating && { rating }),
    values: values.map((value, i) => value * valueAt(transmittance, wavelengths[i])),
  };
  return withOriginOf(filtered, [light, transmittance]);
}

/**
 * The spectrum moved along its own grid, by linear interpolation, with zeros beyond its ends.
 *
 * @param spectrum - What to move.
 * @param nm - Positive towards longer wavelengths.
 * @example shift(red, 5)
 */
export const shift = (spectrum: Spectrum, nm: number): Spectrum => ({
  ...spectrum,
  ...sampled(spectrum.wavelengths, (at) => valueOrZero(spectrum, at - nm)),
});

/**
 * A model of a single-colour LED: a Gaussian of height 1.
 *
 * @param peak - In nm.
 * @param fwhm - The full width at half maximum, in nm.
 * @param grid - The wavelengths to give it at.
 * @example led(450, 20, evenGrid(380, 780, 1))
 */
export function led(peak: number, fwhm: number, grid: Grid): Spectrum {
  if (!(peak >= 200 && peak <= 2000)) throw new InvalidInput(`The peak must be from 200 to 2000 nm, not ${brief(peak)}.`);
  if (!(fwhm > 0)) throw new InvalidInput(`The width must be above 0 nm, not ${brief(fwhm)}.`);
  return sampled(grid, (nm) => Math.exp(-4 * Math.LN2 * ((nm - peak) / fwhm) ** 2));
}
