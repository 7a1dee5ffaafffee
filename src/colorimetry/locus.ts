import type { Numbers } from "../spectrum/grid.ts";
import type { Point } from "./chromaticity.ts";
import { miredSeries } from "./mired-series.ts";
import { COLOUR_MATCHING } from "./observer.ts";
import { C2 } from "./planck.ts";

const [xBar, yBar, zBar] = COLOUR_MATCHING[2];

/**
 * u, v of a Planckian radiator and the unit tangent toward lower temperatures, from the analytic derivative (Mori), summed over
 * 360–830 nm at 1 nm. Planck's law is written as λ⁻⁴·q/(e^q − 1), which has the same colour and stays finite at infinite temperature.
 */
function exactLocus(mired: number): Numbers {
  let X = 0;
  let Y = 0;
  let D = 0;
  let dX = 0;
  let dY = 0;
  let dD = 0;
  for (let i = 0; i < xBar.values.length; i++) {
    const nm = xBar.wavelengths[i];
    const rate = C2 / 1e6 / nm;
    const q = rate * mired;
    const grown = Math.expm1(q);
    const fourth = nm * nm * nm * nm;
    const power = q / grown / fourth;
    const slope = (rate * (grown - q * (grown + 1))) / (grown * grown) / fourth;
    const denominator = xBar.values[i] + 15 * yBar.values[i] + 3 * zBar.values[i];
    X += power * xBar.values[i];
    Y += power * yBar.values[i];
    D += power * denominator;
    dX += slope * xBar.values[i];
    dY += slope * yBar.values[i];
    dD += slope * denominator;
  }
  const du = 4 * (dX * D - X * dD);
  const dv = 6 * (dY * D - Y * dD);
  const length = Math.hypot(du, dv);
  return Float64Array.of((4 * X) / D, (6 * Y) / D, du / length, dv / length);
}

const locus: (mired: number) => Numbers = miredSeries(exactLocus);

/** The Planckian locus in CIE 1960 (u, v), moved `duv` along its normal. */
export function locusPoint(mired: number, duv: number = 0): Point {
  const [u, v, du, dv] = locus(mired);
  return [u - duv * dv, v + duv * du];
}

/** The slope dv/du of the isotemperature line. */
export function isothermSlope(mired: number): number {
  const [, , du, dv] = locus(mired);
  return -du / dv;
}

/** How far a point lies from the isotemperature line: positive on its warm side. */
export function pastIsotherm(u: number, v: number, mired: number): number {
  const at = locus(mired);
  return (u - at[0]) * at[2] + (v - at[1]) * at[3];
}

/** The distance from the locus at this temperature: positive above it. */
export function signedDistance(u: number, v: number, mired: number): number {
  const at = locus(mired);
  const du = u - at[0];
  const dv = v - at[1];
  return Math.sqrt(du * du + dv * dv) * (dv * at[2] - du * at[3] < 0 ? -1 : 1);
}
