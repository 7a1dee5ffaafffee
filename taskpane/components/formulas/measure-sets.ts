import { PHOTORECEPTORS } from "../../../src/colorimetry/photometry.ts";
import { findMeasure } from "../../../src/measures/labels.ts";
import type { Measure } from "../../../src/measures/measure.ts";
import { type MeasureName, series, USUAL_MEASURES } from "../../../src/measures/table.ts";
import { InvalidInput } from "../../../src/spectrum/refusal.ts";

export const MEASURE_SETS: Readonly<Record<string, readonly MeasureName[]>> = {
  "Headline numbers": ["CCT", "Duv", "Ra", "R9", "Rf", "Rg"],
  Datasheet: USUAL_MEASURES,
  Chromaticity: ["CCT", "Duv", "x", "y", "u'", "v'", "ANSI bin", "SDCM"],
  "CRI: Ra and R1–R15": ["Ra", ...series("R", 15), "DC"],
  "TM-30: the 16 hue bins": ["Rf", "Rg", ...series("Rcs,h", 16), ...series("Rhs,h", 16), ...series("Rf,h", 16)],
  "TM-30: the 99 samples": ["Rf", ...series("Rf,CES", 99)],
  "Efficacy and α-opic": ["LER", "S/P", ...PHOTORECEPTORS.map((receptor) => `${receptor} DER` as const), "Melanopic ratio"],
  "Power and energy class": ["Luminous flux", "Power", "Efficacy", "PPE", "Energy class"],
  "Coloured light": ["x", "y", "Peak wavelength", "FWHM", "Dominant wavelength", "Purity"],
};

/** Measures from a typed or pasted list. The comma of `Rcs,h1` or `Rf,skin` separates nothing. */
export function measuresIn(list: string): Measure[] {
  const labels = list.split(/[;\n\t]|,(?!\s*(?:h\s*\d|ces\s*\d|skin))/i).filter((label) => label.trim());
  if (!labels.length) throw new InvalidInput("Type the measures that you want, such as CCT, Ra, R9.");
  return labels.map(findMeasure);
}
