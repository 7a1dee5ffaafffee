import { TABULATED_ILLUMINANTS } from "../../data/illuminants.ts";
import { describeRange, evenGrid, type Grid } from "../spectrum/grid.ts";
import { reaches, valueAt } from "../spectrum/interpolate.ts";
import { withOriginOf } from "../spectrum/origin.ts";
import { brief, InvalidInput, NotDefined } from "../spectrum/refusal.ts";
import { once } from "../spectrum/remember.ts";
import { sampled, type Spectrum } from "../spectrum/spectrum.ts";
import { curvesOf } from "./curves.ts";
import { checkDaylightRange, daylightAt, daylightFactors } from "./daylight.ts";
import type { Vector } from "./matrix.ts";
import { planckAt } from "./planck.ts";

export type IlluminantFamily =
  "Incandescent" | "Daylight" | "Equal energy" | "Fluorescent" | "High pressure" | "LED" | "Model of an LED";

/** A light with a name: a lamp of the user's, or a CIE illuminant. */
export interface Light {
  readonly name: string;
  readonly spectrum: Spectrum;
  /** The power at any wavelength, for a light that a formula defines. */
  readonly formula?: (nm: number) => number;
}

/** A light that the CIE defines, or a model of a typical LED. */
export interface Illuminant extends Light {
  readonly family: IlluminantFamily;
}

const byFormula = (name: string, family: IlluminantFamily, step: number, formula: (nm: number) => number): Illuminant => ({
  name,
  family,
  formula,
  spectrum: sampled(evenGrid(300, 830, step), formula),
});

/** CIE 15 §4.1.2, note 6: the names date from c2 = 1.4380e-2 m·K, and the tables were made with M1 and M2 rounded. */
function namedDaylight(hundreds: number): Illuminant {
  checkDaylightRange(100 * hundreds);
  const [, M1, M2] = daylightFactors((100 * hundreds * 1.4388) / 1.438);
  const factors: Vector = [1, Math.round(M1 * 1000) / 1000, Math.round(M2 * 1000) / 1000];
  return byFormula(`D${hundreds}`, "Daylight", hundreds === 50 || hundreds === 65 ? 1 : 5, (nm) => daylightAt(nm, factors));
}

function daylightOfCct(cct: number): Illuminant {
  checkDaylightRange(cct);
  const factors = daylightFactors(cct);
  return byFormula(`D${cct}`, "Daylight", 5, (nm) => daylightAt(nm, factors));
}

const FAMILY_BY_INITIAL: Readonly<Record<string, IlluminantFamily>> = {
  C: "Daylight",
  F: "Fluorescent",
  H: "High pressure",
  L: "LED",
};

/** The illuminants of CIE 15:2018. Only A, D50 and D65 among them are standard illuminants in the CIE's sense. */
export const standardIlluminants: () => readonly Illuminant[] = once(() => [
  byFormula("A", "Incandescent", 1, (nm) => planckAt(nm, 2848, 1.435e7)),
  byFormula("E", "Equal energy", 1, () => 100),
  ...[50, 55, 65, 75].map(namedDaylight),
  ...Object.entries(TABULATED_ILLUMINANTS).map(([name, table]) => ({
    name,
    family: FAMILY_BY_INITIAL[name[0]],
    spectrum: curvesOf(table)[0],
  })),
]);

const keyOf = (name: string): string =>
  name
    .toUpperCase()
    .replace(/[\s_\-‐-―]/g, "")
    .replace(/^(CIE)?(STANDARD)?(ILLUMINANT)?/, "")
    .replace(/^FL?0?(?=\d)/, "FL")
    .replace(",", ".");

const byKey = once(() => new Map(standardIlluminants().map((light) => [keyOf(light.name), light])));

/** A CIE illuminant, any nominal daylight (D93), or a reference as reports name it (D6504, P3012). Undefined for other text. */
export function findIlluminant(name: string): Illuminant | undefined {
  const key = keyOf(name);
  const standard = byKey().get(key);
  if (standard) return standard;
  const [, kind, digits] = /^([DP])(\d{2,6})K?$/.exec(key) ?? [];
  const number = Number(digits);
  if (kind === "D") return digits.length <= 3 ? namedDaylight(number) : daylightOfCct(number);
  if (kind === "P" && number >= 1000) return byFormula(`P${number}`, "Incandescent", 1, (nm) => planckAt(nm, number));
  return undefined;
}

/** As `findIlluminant`, but another name is refused. For a name that a user gave, see `namedLight`. */
export function illuminant(name: string): Illuminant {
  const found = findIlluminant(name);
  if (found) return found;
  throw new InvalidInput(
    `"${name.trim().slice(0, 40)}" is not an illuminant. Try A, D65, FL2, HP1 or LED-B3; CIE.ILLUMINANTS() lists them all. For a model of an LED, try "Typical 830".`,
  );
}

/** A standard curve between its tabulated points. Nothing is made up beyond them. */
function tableValueAt(name: string, curve: Spectrum, nm: number): number {
  if (!reaches(curve.wavelengths, nm))
    throw new NotDefined(`${name} is defined over ${describeRange(curve.wavelengths)}, not at ${brief(nm)} nm.`);
  return valueAt(curve, nm);
}

export const illuminantAt = ({ name, spectrum, formula }: Light, nm: number): number =>
  formula && reaches(spectrum.wavelengths, nm) ? formula(nm) : tableValueAt(name, spectrum, nm);

export const illuminantOn = (light: Light, grid: Grid): Spectrum =>
  withOriginOf(
    sampled(grid, (nm) => illuminantAt(light, nm)),
    [light.spectrum],
  );
