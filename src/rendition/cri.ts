import { colourTemperature } from "../colorimetry/cct.ts";
import { distance, type Point } from "../colorimetry/chromaticity.ts";
import { daylight } from "../colorimetry/daylight.ts";
import type { Light } from "../colorimetry/illuminants.ts";
import { CIE_WEIGHING, tristimulusSums } from "../colorimetry/observer.ts";
import { planck } from "../colorimetry/planck.ts";
import { type Lit, litXyz, makeSampleSet, type SampleSet } from "../colorimetry/sample-set.ts";
import { fastestSampleSums } from "../colorimetry/sample-sums-simd.ts";
import { checkedReflectance, testColourSamples } from "../colorimetry/samples.ts";
import { surfaceHex } from "../colorimetry/srgb.ts";
import { mean } from "../spectrum/arithmetic.ts";
import { CIE_WINDOW, requireRenditionGrid } from "../spectrum/band.ts";
import { sharedGrid } from "../spectrum/grid.ts";
import { attempt, NotDefined, Refusal } from "../spectrum/refusal.ts";
import { once, remembered } from "../spectrum/remember.ts";
import { scaled, type Spectrum } from "../spectrum/spectrum.ts";
import { type Reference, referenceFor, referenceName, requireColours } from "./reference.ts";

/** Departures from the usual calculation of CRI. */
export interface CriOptions {
  /** In place of the Planckian or daylight reference at the lamp's CCT. */
  readonly reference?: Light;
  /** CIE 13.3's own rounding: chromaticities to four decimals, and each Ri to a whole number. */
  readonly rounded?: boolean;
}

/** What CIE 13.3 gives for a lamp. */
export interface Cri {
  readonly ra: number;
  /** R1 to R15. */
  readonly ri: readonly number[];
  /** The distance from lamp to reference in CIE 1960 (u, v). */
  readonly dc: number;
  /** Such as P3012 or D6504. */
  readonly referenceName: string;
}

/** CIE 13.3 §5.3: further from its reference than this, a lamp's indices are less accurate. */
export const DC_LIMIT = 0.0054;

export const testColourSet: () => SampleSet = once(() => makeSampleSet(testColourSamples(), CIE_WEIGHING[2], fastestSampleSums));

/** CIE 13.3 §5.2: Planckian below 5000 K, daylight from there. */
const criReference = (spectrum: Spectrum): Reference => referenceFor(spectrum, 5000, 5000);

/** The reference illuminant of CIE 13.3 on the lamp's own wavelengths within 360–830 nm, with the lamp's luminous flux. */
export function criReferenceSpectrum(spectrum: Spectrum): Spectrum {
  requireRenditionGrid(spectrum.wavelengths, "CRI");
  const { cct, planckShare } = criReference(spectrum);
  const light = (planckShare === 1 ? planck : daylight)(cct, sharedGrid(CIE_WINDOW(spectrum.wavelengths).wavelengths));
  return scaled(light, tristimulusSums(spectrum)[1] / tristimulusSums(light)[1]);
}

function roundHalfToEven(value: number): number {
  const nearest = Math.round(value);
  return (nearest - value === 0.5 && nearest % 2 ? nearest - 1 : nearest) + 0;
}

function chromaticity(lit: Lit, n: number, rounded: boolean): Point {
  const third = lit.length / 3;
  const denominator = lit[n] + 15 * lit[third + n] + 3 * lit[2 * third + n];
  if (denominator === 0) throw new NotDefined("The sample reflects no light, so it has no chromaticity.");
  const u = (4 * lit[n]) / denominator;
  const v = (6 * lit[third + n]) / denominator;
  return rounded ? [roundHalfToEven(u * 1e4) / 1e4, roundHalfToEven(v * 1e4) / 1e4] : [u, v];
}

// CIE 13.3 §5.7: the coordinates in which the von Kries adaptation is a plain scaling.
const c = (uv: Point): number => (4 - uv[0] - 10 * uv[1]) / uv[1];
const d = (uv: Point): number => (1.708 * uv[1] + 0.404 - 1.481 * uv[0]) / uv[1];

/** CIE 13.3 §5.7–6.2: each sample's shift in CIE 1964 U*V*W* after adaptation, as a special index. */
function specialIndices(test: Lit, reference: Lit, count: number, rounded: boolean): number[] {
  const lamp = chromaticity(test, 0, rounded);
  const white = chromaticity(reference, 0, rounded);
  const cRatio = c(white) / c(lamp);
  const dRatio = d(white) / d(lamp);
  const indices: number[] = [];
  for (let n = 1; n <= count; n++) {
    const underLamp = chromaticity(test, n, rounded);
    const underReference = chromaticity(reference, n, rounded);
    const C = cRatio * c(underLamp);
    const D = dRatio * d(underLamp);
    const u = (10.872 + 0.404 * C - 4 * D) / (16.518 + 1.481 * C - D);
    const v = 5.52 / (16.518 + 1.481 * C - D);
    const luminance = test[test.length / 3 + n];
    const Wk = luminance < 0 ? NaN : 25 * Math.cbrt(luminance) - 17;
    const Wr = 25 * Math.cbrt(reference[reference.length / 3 + n]) - 17;
    const dU = 13 * (Wk * (u - white[0]) - Wr * (underReference[0] - white[0]));
    const dV = 13 * (Wk * (v - white[1]) - Wr * (underReference[1] - white[1]));
    const index = 100 - 4.6 * Math.sqrt(dU * dU + dV * dV + (Wk - Wr) * (Wk - Wr));
    requireColours(index);
    indices.push(rounded ? roundHalfToEven(index) : index);
  }
  return indices;
}

/** A reference with a formula is summed on the lamp's grid; a measured one keeps its own, since it is never interpolated. */
function underChosen(sampleSet: SampleSet, lamp: Spectrum, chosen: Light): Lit {
  colourTemperature(lamp);
  const fault = attempt(() => {
    requireRenditionGrid(chosen.spectrum.wavelengths, "CRI");
    colourTemperature(chosen.spectrum);
  });
  if (fault instanceof Refusal) throw new NotDefined(`The reference cannot be used. ${fault.message}`);
  return chosen.formula ? sampleSet.underFormula(lamp.wavelengths, chosen.formula) : sampleSet.under(chosen.spectrum).slice();
}

/** The samples under a lamp and under its CRI reference. */
export function lightBoth(sampleSet: SampleSet, spectrum: Spectrum, chosen?: Light): { test: Lit; reference: Lit; name: string } {
  requireRenditionGrid(spectrum.wavelengths, "CRI");
  if (chosen) return { reference: underChosen(sampleSet, spectrum, chosen), test: sampleSet.under(spectrum), name: chosen.name };
  const own = criReference(spectrum);
  return {
    reference: sampleSet.underReference(spectrum.wavelengths, own.cct, own.planckShare),
    test: sampleSet.under(spectrum),
    name: referenceName(own),
  };
}

function rate(sampleSet: SampleSet, spectrum: Spectrum, { reference: chosen, rounded = false }: CriOptions): Cri {
  const { test, reference, name } = lightBoth(sampleSet, spectrum, chosen);
  const ri = specialIndices(test, reference, sampleSet.count, rounded);
  const dc = distance(chromaticity(test, 0, rounded), chromaticity(reference, 0, rounded));
  return { ra: mean(ri.slice(0, 8)), ri, dc, referenceName: name };
}

const ordinaryCri = remembered((spectrum) => rate(testColourSet(), spectrum, {}));

/**
 * The colour rendering indices of CIE 13.3-1995.
 * @example cri(illuminant("FL2").spectrum).ra // 64.2
 * @example cri(lamp, { reference: illuminant("D50"), rounded: true }).ri[8] // R9 against D50, rounded as in §6.2
 */
export const cri = (spectrum: Spectrum, options: CriOptions = {}): Cri =>
  options.reference || options.rounded ? rate(testColourSet(), spectrum, options) : ordinaryCri(spectrum);

/** Gives the special index of a sample of the user's own, for any number of lamps. */
export function customIndex(reflectance: Spectrum): (spectrum: Spectrum, options?: CriOptions) => number {
  const sampleSet = makeSampleSet([checkedReflectance(reflectance)], CIE_WEIGHING[2]);
  return (spectrum, options = {}) => rate(sampleSet, spectrum, options).ri[0];
}

/** sRGB swatches of the 15 samples, as an eye adapted to each light sees them. */
export function criSwatches(spectrum: Spectrum, chosen?: Light): { test: string; reference: string }[] {
  const { test, reference } = lightBoth(testColourSet(), spectrum, chosen);
  const swatch = (lit: Lit, n: number): string => surfaceHex(litXyz(lit, n), litXyz(lit, 0));
  return testColourSamples().map((_, i) => ({ test: swatch(test, i + 1), reference: swatch(reference, i + 1) }));
}
