import { findIlluminant, type Light } from "../colorimetry/illuminants.ts";
import { requireRenditionGrid } from "../spectrum/band.ts";
import { valueOrZero } from "../spectrum/interpolate.ts";
import { NotDefined } from "../spectrum/refusal.ts";
import type { Spectrum } from "../spectrum/spectrum.ts";
import { referenceFor, referenceName } from "./reference.ts";

/** One for each band of 10 nm, centred on 380 to 670 nm. */
const BAND_WEIGHTS = [12 / 45, 22 / 45, 32 / 45, 40 / 45, 44 / 45, ...Array<number>(23).fill(1), 11 / 15, 3 / 15];

function bandShares(powerAt: (nm: number) => number): number[] {
  const bands = BAND_WEIGHTS.map((_, band) => {
    const centre = 380 + 10 * band;
    let sum = (powerAt(centre - 5) + powerAt(centre + 5)) / 2;
    for (let nm = centre - 4; nm <= centre + 4; nm++) sum += powerAt(nm);
    return sum;
  });
  const total = bands.reduce((sum, band) => sum + band);
  if (!(total > 0 && Number.isFinite(total)))
    throw new NotDefined("The spectrum has no light within 375–675 nm, so it has no SSI.");
  return bands.map((band) => band / total);
}

/** Where none is named: Planckian below 4000 K and daylight from there, at the lamp's CCT to the kelvin. */
const defaultSsiReference = (spectrum: Spectrum): Light =>
  findIlluminant(referenceName(referenceFor(spectrum, 4000, 4000))) as Light;

/** The Academy's spectral similarity index, a whole number. Its definition resamples both lights to 1 nm. */
export function spectralSimilarity(spectrum: Spectrum, reference?: Light): number {
  requireRenditionGrid(spectrum.wavelengths, "SSI");
  const against = reference ?? defaultSsiReference(spectrum);
  const test = bandShares((nm) => valueOrZero(spectrum, nm));
  const wanted = bandShares(against.formula ?? ((nm) => valueOrZero(against.spectrum, nm)));
  const errors = BAND_WEIGHTS.map((weight, i) => (weight * (test[i] - wanted[i])) / (wanted[i] + 1 / 30));
  const smoothed = errors.map((error, i) => 0.22 * (errors[i - 1] ?? 0) + 0.56 * error + 0.22 * (errors[i + 1] ?? 0));
  return Math.round(100 - 32 * Math.hypot(...smoothed)) + 0;
}
