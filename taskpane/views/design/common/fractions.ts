// The sheet seldom says whether a column is a light, or what a surface or a filter does to light.
import { asFractions } from "../../../../src/read/reflectances.ts";
import { fwhm } from "../../../../src/spectrum/peak.ts";
import { isPower } from "../../../../src/spectrum/quantity.ts";
import { attempt, InvalidInput, Refusal } from "../../../../src/spectrum/refusal.ts";
import { largest, type Spectrum } from "../../../../src/spectrum/spectrum.ts";
import type { SelectedLamp } from "../../../selection/lamp.ts";

/** A reflectance or a transmittance. */
export interface Fractions {
  readonly key: string;
  readonly name: string;
  /** As a fraction. */
  readonly spectrum: Spectrum | Refusal;
  readonly notes: readonly string[];
  /** True where it may well be a lamp's spectrum. */
  readonly isDoubtful?: boolean;
}

const POWER_HEADING = /\b[mµμunk]?W\s*[/·]|[µμu]mol|\b(SPD|irradiance|radiance|radiant|lamp|LED|D(50|55|65|75))\b/i;
const NARROWEST_SURFACE_NM = 40;
/** Even a deep black reflects a few percent at both ends of the spectrum. */
const DARK_END = 0.03;

function isNarrowOrDarkAtEnds(spectrum: Spectrum): boolean {
  const { values } = spectrum;
  const width = attempt(() => fwhm(spectrum));
  const peak = largest(values);
  const hasDarkEnds = peak > 0 && Math.max(values[0], values[values.length - 1]) < DARK_END * peak;
  return hasDarkEnds || (typeof width === "number" && width < NARROWEST_SURFACE_NM);
}

function mayBeALamp(spectrum: Spectrum, heading: string): boolean {
  const { quantity } = spectrum;
  if (quantity) return quantity === "counts" || isPower(quantity);
  return POWER_HEADING.test(heading) || isNarrowOrDarkAtEnds(spectrum);
}

/** Columns taken as fractions, or percentages, of the light. A named illuminant never is one. */
export function fractionsOf(lamps: readonly SelectedLamp[], role: "reflectance" | "transmittance"): Fractions[] {
  return asFractions(lamps.map((lamp) => ({ ...lamp, line: 0 }))).map(({ key, name, spectrum, notes, header, named }) => ({
    key,
    name,
    notes,
    spectrum: named ? new InvalidInput(`${name} is a light, not a ${role}.`) : spectrum,
    isDoubtful: !named && !(spectrum instanceof Refusal) && mayBeALamp(spectrum, header.text),
  }));
}
