// The measures that rest on a lamp's header rows as well as on its spectrum.
import { luminousEfficacy, photometric, photosyntheticPhotonFlux } from "../../colorimetry/photometry.ts";
import { requireQuantity } from "../../spectrum/quantity.ts";
import { FLUX_ROW, LIGHT_SOURCE_FLUX, type Rating, RATING_ROWS, type RatingRow } from "../../spectrum/rating.ts";
import { grouped, InvalidInput, NotDefined } from "../../spectrum/refusal.ts";
import type { Spectrum } from "../../spectrum/spectrum.ts";
import { fixed, withoutNoise } from "../format.ts";
import { row, textRow } from "./row.ts";

const WHAT_ROWS_HOLD: Readonly<Record<RatingRow, string>> = {
  power: "the electrical power",
  usefulFlux: "a directional source's useful flux, within its 90° or 120° cone",
  type: 'the type of the light source, such as "NDLS, MLS"',
};

function stated<T>({ rating }: Spectrum, name: RatingRow, measure: string, read: (rating: Rating) => T | undefined): T {
  const fault = rating?.faults?.[name];
  if (fault) throw new InvalidInput(fault);
  const value = rating && read(rating);
  if (value !== undefined) return value;
  const otherwise = measure === "Efficacy" ? ' For lumens per optical watt use "LER".' : "";
  throw new NotDefined(`${measure} needs ${WHAT_ROWS_HOLD[name]}. Give it in a header row "${RATING_ROWS[name]}".${otherwise}`);
}

const wattsOf = (spectrum: Spectrum, measure: string): number => stated(spectrum, "power", measure, ({ power }) => power);

/** Unlike lumens by formula, these never take values without a unit at the user's word. */
function requireFlux({ quantity }: Spectrum, measure: string): void {
  if (!quantity)
    throw new NotDefined(`${measure} needs the lamp's flux. Give it in a header row "${FLUX_ROW}", or state the unit W/nm.`);
  requireQuantity(quantity, "flux", measure);
}

export const hasFlux = ({ quantity }: Spectrum): boolean => quantity === "flux";
export const hasPower = ({ rating }: Spectrum): boolean => rating?.power !== undefined;

/** Whether every mix of these channels has an efficacy. */
export const statesEfficacy = (channels: readonly Spectrum[]): boolean => channels.every(hasFlux) && channels.every(hasPower);

/** Refuses a lamp that lacks a row which an electrical measure needs, whatever its spectrum is like. */
export function requireRows(spectrum: Spectrum, measure: string): void {
  wattsOf(spectrum, measure);
  if (measure !== "Power") requireFlux(spectrum, measure);
}

const perWatt =
  (measure: string, output: (spectrum: Spectrum) => number) =>
  (spectrum: Spectrum): number => {
    requireRows(spectrum, measure);
    return withoutNoise(output(spectrum) / wattsOf(spectrum, measure));
  };

const efficacy = perWatt("Efficacy", photometric);

function impossibleEfficacy(spectrum: Spectrum): string | undefined {
  const ratio = efficacy(spectrum) / luminousEfficacy(spectrum);
  if (ratio < 0.99) return undefined;
  return `The light would carry ${fixed(100 * ratio, 0)}% of the electrical power, which no lamp achieves. Check the power and the flux.`;
}

/** Regulation (EU) 2019/2015, annex II, table 1: the least total mains efficacy of each class but G, in lm/W. */
export const ENERGY_CLASSES: Readonly<Record<string, number>> = { A: 210, B: 185, C: 160, D: 135, E: 110, F: 85 };
/** Its table 2. */
const MAINS_FACTORS = { nonDirectional: { mains: 1, nonMains: 0.926 }, directional: { mains: 1.176, nonMains: 1.089 } };
const CLASS = "Energy class";

function usefulFlux(spectrum: Spectrum, measure: string = CLASS): number {
  const isDirectional = stated(spectrum, "type", measure, (rating) => rating.isDirectional);
  const hasOnlyUsefulFlux = spectrum.quantity !== "flux" && spectrum.rating?.usefulFlux !== undefined;
  if (isDirectional || hasOnlyUsefulFlux) return stated(spectrum, "usefulFlux", measure, (rating) => rating.usefulFlux);
  requireFlux(spectrum, measure);
  return photometric(spectrum);
}

function mainsEfficacy(spectrum: Spectrum, measure: string): number {
  const watts = wattsOf(spectrum, measure);
  const lumens = usefulFlux(spectrum, measure);
  const factors = MAINS_FACTORS[spectrum.rating?.isDirectional ? "directional" : "nonDirectional"];
  const total = (lumens / watts) * (spectrum.rating?.isMains ? factors.mains : factors.nonMains);
  return withoutNoise(total);
}

function energyClass(spectrum: Spectrum): string {
  const total = mainsEfficacy(spectrum, CLASS);
  return Object.entries(ENERGY_CLASSES).find(([, least]) => total >= least)?.[0] ?? "G";
}

function classCaution(spectrum: Spectrum): string | undefined {
  const lumens = usefulFlux(spectrum);
  const { least, most } = LIGHT_SOURCE_FLUX;
  if (spectrum.quantity === "flux" && lumens > 1.001 * photometric(spectrum))
    return "The useful flux is more than the lamp's whole flux. Check both before you declare the energy class.";
  if (Math.round(lumens) >= least && Math.round(lumens) <= most) return undefined;
  return `The energy label applies to light sources of ${least} to ${grouped(most)} lm, and this one gives ${fixed(lumens, 0)} lm.`;
}

export const ELECTRICAL_ROWS = [
  row({
    name: "Power",
    description: "Electrical power",
    meaning: `The power that the lamp draws, from its header row "${RATING_ROWS.power}" or its meter's file.`,
    aliases: ["wattage", "input power", "watts", "power consumption"],
    unit: "W",
    otherUnits: ["watt", "watts"],
    decimals: 1,
    electrical: true,
    compute: (spectrum) => wattsOf(spectrum, "Power"),
  }),
  row({
    name: "Efficacy",
    description: "Luminous efficacy",
    meaning: "Lumens for each watt of electricity.",
    aliases: ["lumens per watt", "lm/W", "LPW", "system efficacy"],
    unit: "lm/W",
    otherUnits: ["lm/Wel", "LPW"],
    decimals: 0,
    absolute: true,
    electrical: true,
    compute: efficacy,
    caution: impossibleEfficacy,
  }),
  row({
    name: "PPE",
    description: "Photosynthetic photon efficacy",
    meaning: "The photons of 400–700 nm for each joule of electricity, by which grow lights are compared.",
    aliases: ["photon efficacy", "PPF/W"],
    unit: "µmol/J",
    otherUnits: ["µmol/s/W", "µmol J-1"],
    decimals: 2,
    absolute: true,
    electrical: true,
    compute: perWatt("PPE", photosyntheticPhotonFlux),
    caution: impossibleEfficacy,
  }),
  row({
    name: "Useful flux",
    description: "Useful luminous flux",
    meaning:
      "The flux that the EU's energy class counts: all of a non-directional source's, or a directional source's within its cone.",
    unit: "lm",
    otherUnits: ["lumens"],
    decimals: 0,
    absolute: true,
    electrical: true,
    compute: (spectrum) => usefulFlux(spectrum, "Useful flux"),
  }),
  row({
    name: "Total mains efficacy",
    description: "Total mains efficacy of the EU's energy label",
    meaning: "The useful flux for each watt, times the factor of the source's type: the figure that decides the energy class.",
    unit: "lm/W",
    decimals: 1,
    absolute: true,
    electrical: true,
    compute: (spectrum) => mainsEfficacy(spectrum, "Total mains efficacy"),
    caution: classCaution,
  }),
  textRow({
    name: CLASS,
    description: "Energy efficiency class",
    meaning: "A to G on the EU's energy label, by Regulation (EU) 2019/2015, from the useful flux, the power and the type.",
    aliases: ["EU energy class", "energy label", "efficiency class"],
    absolute: true,
    electrical: true,
    compute: energyClass,
    caution: classCaution,
  }),
];
