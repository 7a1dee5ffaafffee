import { ALPHA_OPIC, SCOTOPIC } from "../../data/action-spectra.ts";
import { bandSum, CIE_WINDOW } from "../spectrum/band.ts";
import { perGrid } from "../spectrum/grid.ts";
import { measuredSum, sumBetween } from "../spectrum/power.ts";
import { type Power, requireQuantity } from "../spectrum/quantity.ts";
import { brief, InvalidInput, NotDefined } from "../spectrum/refusal.ts";
import { once } from "../spectrum/remember.ts";
import { scaled, type Spectrum } from "../spectrum/spectrum.ts";
import { curvesOf } from "./curves.ts";
import { illuminant } from "./illuminants.ts";
import { lensCorrection } from "./lens.ts";
import { absoluteXyz, weighted } from "./observer.ts";

/** The greatest luminous efficacies in lm/W, by day and by night. */
const K_M = 683.002;
const K_M_SCOTOPIC = 1700.06;

/** Σ S·curve·Δλ */
export function responseTo(curve: Spectrum): (spectrum: Spectrum) => number {
  const on = perGrid((grid) => weighted(CIE_WINDOW(grid), curve));
  return ({ wavelengths, values }) => bandSum(CIE_WINDOW(wavelengths), values, on(wavelengths));
}

/** Lumens from W/nm; lux from W/m²/nm. */
export const photometric = (spectrum: Spectrum): number => K_M * absoluteXyz(spectrum)[1];

/**
 * The spectrum scaled to so many lux (`"irradiance"`), lumens (`"flux"`), cd/m² (`"radiance"`) or candelas (`"intensity"`), and
 * marked as that quantity. Without one it states none, and serves any absolute measure.
 * @example measureNamed("Melanopic EDI").compute(scaledTo(illuminant("D65").spectrum, 500, "irradiance")) // 500
 */
export function scaledTo(spectrum: Spectrum, amount: number, quantity?: Power): Spectrum {
  if (!(amount > 0 && amount <= 1e12))
    throw new InvalidInput(`The lux or lumens to scale to must be above 0, and a million million at most, not ${brief(amount)}.`);
  if (spectrum.quantity === "reflectance")
    throw new NotDefined("The values are a reflectance, not a light, so they have no lux or lumens.", "wrong-quantity");
  return { ...scaled(spectrum, amount / photometric(spectrum)), quantity };
}

/** Luminous efficacy of radiation: lumens for each optical watt within 360–830 nm. */
export function luminousEfficacy(spectrum: Spectrum): number {
  const lumens = photometric(spectrum);
  const band = CIE_WINDOW(spectrum.wavelengths);
  const watts = bandSum(band, spectrum.values, band.weights);
  if (!(lumens <= K_M * watts * (1 + 1e-9)))
    throw new NotDefined("Negative values cancel too much of the radiant power. Check the dark correction.");
  return lumens / watts;
}

const scotopic = responseTo(curvesOf(SCOTOPIC)[0]);

export const scotopicRatio = (spectrum: Spectrum): number => (1 / photometric(spectrum)) * K_M_SCOTOPIC * scotopic(spectrum);

export const PHOTORECEPTORS = ["S-cone", "M-cone", "L-cone", "Rod", "Melanopic"] as const;
const MELANOPIC: number = PHOTORECEPTORS.indexOf("Melanopic");

export const ALPHA_OPIC_QUANTITIES = ["DER", "ELR", "EDI", "irradiance"] as const;
export type AlphaOpicQuantity = (typeof ALPHA_OPIC_QUANTITIES)[number];

const photoreceptors = curvesOf(ALPHA_OPIC).map(responseTo);

const daylightEfficacies: () => number[] = once(() => alphaOpic(illuminant("D65").spectrum, "ELR"));

/** The light that gives the standard observer of 32 the responses that this light gives one of another age. */
function asSeenAt(age: number, { wavelengths, values }: Spectrum): Spectrum {
  const correction = lensCorrection(age);
  const isSeen = (nm: number): boolean => nm >= 360 && nm <= 830;
  return { wavelengths, values: values.map((value, i) => (isSeen(wavelengths[i]) ? value * correction(wavelengths[i]) : 0)) };
}

/**
 * CIE S 026, for S-cone, M-cone, L-cone, rod and melanopic: the irradiance in W/m²; ELR, which is that in mW for each lumen; DER, the
 * ELR over that of D65; or EDI, the illuminance times the DER. An `age` weights the receptors only, not the lumens or D65.
 * @example alphaOpic(illuminant("A").spectrum)[4] // 0.496
 */
export function alphaOpic(spectrum: Spectrum, quantity: AlphaOpicQuantity = "DER", age?: number): number[] {
  if (quantity === "EDI" || quantity === "irradiance") requireQuantity(spectrum.quantity, "irradiance", `α-opic ${quantity}`);
  const lumens = photometric(spectrum);
  const seen = age === undefined ? spectrum : asSeenAt(age, spectrum);
  return photoreceptors.map((response, i) => {
    if (quantity === "irradiance") return response(seen);
    const efficacy = (1000 * response(seen)) / lumens;
    return quantity === "ELR" ? efficacy : ((quantity === "EDI" ? lumens : 1) * efficacy) / daylightEfficacies()[i];
  });
}

const equalEnergyEfficacy = once(() => alphaOpic(illuminant("E").spectrum, "ELR")[MELANOPIC]);

/** WELL's melanopic ratio: 1 for equal energy, and so 1.104 times the melanopic DER. */
export const melanopicRatio = (spectrum: Spectrum): number => alphaOpic(spectrum, "ELR")[MELANOPIC] / equalEnergyEfficacy();

/** Photons of 400–700 nm: µmol/s from W/nm, µmol/s/m² from W/m²/nm. */
export function photosyntheticPhotonFlux(spectrum: Spectrum): number {
  // Refuses a light that is dark, coarse or cut off.
  absoluteXyz(spectrum);
  return sumBetween(spectrum, 400, 700, "photons");
}

/** The same for another band, which the spectrum must have measured. */
export function photonFlux(spectrum: Spectrum, from: number, to: number): number {
  absoluteXyz(spectrum);
  return measuredSum(spectrum, from, to, "photons");
}

/** Photons of 600–700 nm over those of 700–780 nm. */
export function redToFarRed(spectrum: Spectrum): number {
  const farRed = photonFlux(spectrum, 700, 780);
  if (!(farRed > 0)) throw new NotDefined("The spectrum has no light within 700–780 nm, so it has no R:FR.");
  return photonFlux(spectrum, 600, 700) / farRed;
}
