import { valueAt } from "../spectrum/interpolate.ts";
import { InvalidInput, NotDefined } from "../spectrum/refusal.ts";
import type { Spectrum } from "../spectrum/spectrum.ts";
import { adapt, ICC_WHITE } from "./adaptation.ts";
import type { XYZ } from "./chromaticity.ts";
import { cielab, deltaE2000, deltaE76, type Lab } from "./cielab.ts";
import { illuminant } from "./illuminants.ts";
import { times } from "./matrix.ts";
import { CIE_WEIGHING, type Observer, tristimulusSums, xyz } from "./observer.ts";
import { checkedReflectance } from "./samples.ts";
import { surfaceHex } from "./srgb.ts";

/** CIE 15 §7: a surface's tristimulus values, where a perfect white has Y = 100. The reflectance is a fraction. */
export function objectXyz(reflectance: Spectrum, light: Spectrum, observer: Observer = 2): XYZ {
  checkedReflectance(reflectance);
  // Refuses a light that is dark, coarse or cut off.
  xyz(light, observer);
  const { wavelengths, values } = light;
  const reflected = { wavelengths, values: values.map((value, i) => value * valueAt(reflectance, wavelengths[i])) };
  return times(tristimulusSums(reflected, CIE_WEIGHING[observer]), 100 / tristimulusSums(light, CIE_WEIGHING[observer])[1]);
}

/** A light as the white that colours are judged against. */
export function whiteOf(light: Spectrum, observer: Observer = 2): XYZ {
  const white = xyz(light, observer);
  if (!white.every((value) => value > 0))
    throw new NotDefined("The light cannot serve as a white: its X or Z is not above zero.");
  return white;
}

/** CIELAB against the light's own white. */
export const objectLab = (reflectance: Spectrum, light: Spectrum, observer: Observer = 2): Lab =>
  cielab(objectXyz(reflectance, light, observer), whiteOf(light, observer));

export const objectHex = (reflectance: Spectrum, light: Spectrum): string =>
  surfaceHex(objectXyz(reflectance, light), whiteOf(light));

/** The mean CIEDE2000 between each sample's CIELAB under one light and under the other. */
export function colourShift(first: Spectrum, second: Spectrum, samples: readonly Spectrum[]): number {
  if (!samples.length) throw new InvalidInput("A colour shift needs at least one sample.");
  return (
    samples.reduce((sum, sample) => sum + deltaE2000(objectLab(sample, first), objectLab(sample, second)), 0) / samples.length
  );
}

export type ShiftVerdict = "very low" | "moderate" | "high" | "severe";

export function shiftVerdict(shift: number): ShiftVerdict {
  if (shift < 0.5) return "very low";
  if (shift <= 2) return "moderate";
  if (shift <= 4) return "high";
  return "severe";
}

/** The CIEDE2000 between a surface under D50 and the same surface under `light`, both Bradford-adapted to the ICC white. */
export function adaptationError(reflectance: Spectrum, light: Spectrum): number {
  const inProfile = (under: Spectrum): Lab => cielab(adapt(objectXyz(reflectance, under), whiteOf(under), ICC_WHITE), ICC_WHITE);
  return deltaE2000(inProfile(light), inProfile(illuminant("D50").spectrum));
}

/** CIE 15 §10.1: the special metamerism index, with the multiplicative correction for a pair that does not quite match. */
export function metamerismIndex(
  first: Spectrum,
  second: Spectrum,
  test: Spectrum,
  reference: Spectrum,
  difference: (a: Lab, b: Lab) => number = deltaE76,
): number {
  const wanted = objectXyz(first, reference);
  const got = objectXyz(second, reference);
  if (!got.every((value) => value > 0))
    throw new NotDefined("The second sample is black under the reference light, so it cannot be matched to the first.");
  const [X, Y, Z] = objectXyz(second, test).map((value, i) => (value * wanted[i]) / got[i]);
  return difference(objectLab(first, test), cielab([X, Y, Z], whiteOf(test)));
}
