import { brief, InvalidInput, NotDefined } from "../spectrum/refusal.ts";
import { remembered } from "../spectrum/remember.ts";
import type { Spectrum } from "../spectrum/spectrum.ts";
import { type Point, uvOf, xyFromUv } from "./chromaticity.ts";
import { excitationPurity } from "./dominant.ts";
import { isothermSlope, locusPoint, pastIsotherm, signedDistance } from "./locus.ts";
import { absoluteXyz } from "./observer.ts";

/** Where a white lies along the Planckian locus, and how far from it. */
export interface ColourTemperature {
  /** In kelvin. */
  readonly cct: number;
  /** The distance from the Planckian locus in CIE 1960 (u, v); positive above it. */
  readonly duv: number;
}

export const CCT_RANGE = { from: 1000, to: 100_000 } as const;
export const MAX_DUV = 0.05;

/** Lets a point that was computed for the very edge of a range come back. */
export const EDGE_SLACK = 1e-8;

/** The reciprocal temperature whose isotemperature line runs through the point: bisection, then secants. */
function nearestMired(u: number, v: number): number {
  let cool = (1e6 / CCT_RANGE.to) * (1 - EDGE_SLACK);
  let warm = (1e6 / CCT_RANGE.from) * (1 + EDGE_SLACK);
  let pastCool = pastIsotherm(u, v, cool);
  let pastWarm = pastIsotherm(u, v, warm);
  if (pastWarm > 0) throw new NotDefined("The light is not white: it is redder than 1000 K, so it has no CCT, CRI or TM-30.");
  if (pastCool < 0) throw new NotDefined("The light is not white: it is bluer than 100000 K, so it has no CCT, CRI or TM-30.");
  let mired = cool;
  for (let step = 0; step < 100; step++) {
    const previous = mired;
    mired = step < 8 ? (cool + warm) / 2 : cool + ((warm - cool) * pastCool) / (pastCool - pastWarm);
    const past = pastIsotherm(u, v, mired);
    if (past === 0 || Math.abs(mired - previous) < 1e-9) break;
    if (past > 0) {
      cool = mired;
      pastCool = past;
    } else {
      warm = mired;
      pastWarm = past;
    }
  }
  return mired;
}

/** CIE 15 §9.4: the temperature of the nearest Planckian point in CIE 1960 (u, v), and the distance to it. */
export function temperatureOfUv([u, v]: Point): ColourTemperature {
  const mired = nearestMired(u, v);
  const duv = signedDistance(u, v, mired);
  if (!(Math.abs(duv) <= MAX_DUV + EDGE_SLACK))
    throw new NotDefined(`The light is not white: its Duv is ${brief(duv, 3)}, beyond ±0.05, so it has no CCT, CRI or TM-30.`);
  return { cct: Math.min(Math.max(1e6 / mired, CCT_RANGE.from), CCT_RANGE.to), duv };
}

/**
 * CCT and Duv of a light, by the 2° observer.
 * @example colourTemperature(illuminant("FL2").spectrum) // { cct: 4224.5, duv: 0.0018 }
 */
export const colourTemperature: (spectrum: Spectrum) => ColourTemperature = remembered((spectrum) =>
  temperatureOfUv(uvOf(absoluteXyz(spectrum))),
);

function checkedMired(cct: number): number {
  if (!(cct >= CCT_RANGE.from && cct <= CCT_RANGE.to))
    throw new InvalidInput(`The CCT must be from 1000 to 100000 K, not ${brief(cct)}.`);
  return 1e6 / cct;
}

export function uvOfTemperature(cct: number, duv: number = 0): Point {
  if (!(Math.abs(duv) <= MAX_DUV)) throw new InvalidInput(`Duv must be from -0.05 to 0.05, not ${brief(duv)}.`);
  return locusPoint(checkedMired(cct), duv);
}

/** x, y of a CCT in kelvin and a Duv. Far above the locus's warm end the point may lie outside all colours. */
export const xyOfTemperature = (cct: number, duv: number = 0): Point => xyFromUv(uvOfTemperature(cct, duv));

/** The same, refused where no light has that colour. */
export function realXyOfTemperature(cct: number, duv: number): Point {
  const colour = xyOfTemperature(cct, duv);
  // Only the edge from yellow to red, where x + y is nearly 1, comes within 0.05 of the locus.
  if (colour[0] + colour[1] > 0.9 && excitationPurity(colour) > 1)
    throw new NotDefined(
      `No light has a Duv of ${brief(duv)} at ${brief(cct)} K: the point lies outside the chromaticity diagram.`,
    );
  return colour;
}

/** Where the isotemperature line crosses the locus in (u, v), and its slope there. */
export function isotherm(cct: number): { u: number; v: number; slope: number } {
  const [u, v] = uvOfTemperature(cct);
  return { u, v, slope: isothermSlope(1e6 / cct) };
}

/** The same in x, y, where the line is still straight but no longer perpendicular to the locus. */
export function isothermInXy(cct: number): { x: number; y: number; slope: number } {
  const [x, y] = xyOfTemperature(cct);
  const [aboveX, aboveY] = xyOfTemperature(cct, MAX_DUV);
  return { x, y, slope: (aboveY - y) / (aboveX - x) };
}
