import type { Cells } from "../cells/cell.ts";
import { standardSample } from "../colorimetry/samples.ts";
import { brief, InvalidInput, Refusal } from "../spectrum/refusal.ts";
import { largest, scaled, type Spectrum } from "../spectrum/spectrum.ts";
import type { Lamp, LampRange } from "./lamp.ts";
import { readLamps } from "./lamps.ts";

type Sample = Pick<Lamp, "spectrum" | "header" | "notes" | "role" | "suspectedRole">;

/** Fluorescent whites reflect more than 1, but not twice as much. */
const MAX_FRACTION = 2;

/** The values are known to be a surface's, so the heading needs no bearing out. */
const isDensity = ({ role, suspectedRole }: Sample): boolean => role === "density" || suspectedRole === "density";
const peakOf = (sample: Sample): number =>
  sample.spectrum instanceof Refusal || isDensity(sample) ? 0 : largest(sample.spectrum.values);
const saysPercent = ({ header }: Sample): boolean => /%|percent/i.test(header.text.replace(/\d\s*(%|percent)/gi, ""));

/** A deep black in percent peaks under 1, as a fraction does. It is known by the percentages beside it. */
function isInPercent(sample: Sample, others: readonly Sample[]): boolean {
  const peak = peakOf(sample);
  if (peak > MAX_FRACTION) return true;
  // A cell that is formatted as a percentage holds a fraction, whatever heads it.
  if (!others.length) return peak > 1 && saysPercent(sample);
  return peak > 1 || saysPercent(sample) || !others.some(saysPercent);
}

const fromDensity = ({ wavelengths, values }: Spectrum): Spectrum => ({
  wavelengths,
  values: values.map((density) => 10 ** -density),
});

/** Takes each spectrum as a reflectance or transmittance, and gives it as a fraction, be it in percent or an optical density. */
export function asFractions<T extends Sample>(samples: readonly T[]): T[] {
  const inPercent = samples.filter((sample) => peakOf(sample) > MAX_FRACTION).slice(0, 100);
  return samples.map((sample) => {
    const { spectrum, notes, role } = sample;
    if (spectrum instanceof Refusal) return sample;
    if (role === "decibels")
      return { ...sample, spectrum: new InvalidInput("The values are in decibels. Give them as fractions.") };
    if (isDensity(sample))
      return {
        ...sample,
        spectrum: fromDensity(spectrum),
        notes: [...notes, "The values are optical densities, and were converted to fractions."],
      };
    if (("named" in sample && sample.named) || !isInPercent(sample, inPercent)) return sample;
    const peak = peakOf(sample);
    if (peak > 100 * MAX_FRACTION)
      return {
        ...sample,
        spectrum: new InvalidInput(
          `The values reach ${brief(peak)}. Give a reflectance or transmittance as a fraction or in percent.`,
        ),
      };
    return { ...sample, spectrum: scaled(spectrum, 0.01), notes: [...notes, "The values were taken to be in percent."] };
  });
}

/** Reflectances in any form that lamps take, or names such as TCS9 and CES15. */
export function readReflectances(cells: Cells, wavelengths?: Cells | null): LampRange {
  const lookUp = (name: string): { name: string; spectrum: Spectrum } => ({
    name: name.trim().toUpperCase(),
    spectrum: standardSample(name),
  });
  const range = readLamps(cells, wavelengths, { anyRole: true, lookUp });
  return { ...range, lamps: asFractions(range.lamps) };
}
