import { EBU_DAYLIGHT } from "../../data/tlci.ts";
import { type Point, uvOf, xyzFromXy } from "../colorimetry/chromaticity.ts";
import { daylightXy } from "../colorimetry/daylight.ts";
import { tristimulusSums } from "../colorimetry/observer.ts";
import { planckAt } from "../colorimetry/planck.ts";
import { mix } from "../spectrum/combine.ts";
import { evenGrid, type Grid } from "../spectrum/grid.ts";
import { once } from "../spectrum/remember.ts";
import { sampled, type Spectrum } from "../spectrum/spectrum.ts";

export const TLCI_GRID: Grid = evenGrid(380, 760, 5);

/** EBU keeps the second radiation constant of illuminant A. */
const planckian = (kelvin: number): Spectrum => sampled(TLCI_GRID, (nm) => planckAt(nm, kelvin, 1.435e7));

/** EBU's components and factors differ a little from those of CIE 15. */
function daylight(kelvin: number): Spectrum {
  const [x, y] = daylightXy(kelvin);
  const M = 0.02387 + 0.25539 * x - 0.73217 * y;
  const M1 = (-1.34674 - 1.77861 * x + 5.90757 * y) / M;
  const M2 = (0.03638 - 31.44464 * x + 30.064 * y) / M;
  const [S0, S1, S2] = EBU_DAYLIGHT.columns;
  return { wavelengths: TLCI_GRID, values: TLCI_GRID.map((_, i) => S0[i] + M1 * S1[i] + M2 * S2[i]) };
}

interface Foot {
  readonly kelvin: number;
  readonly distance: number;
  /** True where the nearest point is the locus's end at 5000 K, and so no perpendicular's foot. */
  readonly isAtJoin: boolean;
}

const JOIN_MIRED = 200;

/** Finds the nearest point of a locus that runs from 5000 K to `farEnd`, drawn as chords of one mired. */
function footOn(farEnd: number, uvAt: (kelvin: number) => Point): (colour: Point) => Foot {
  const span = 1e6 / farEnd - JOIN_MIRED;
  const kelvinAt = (steps: number): number => 1e6 / (JOIN_MIRED + Math.sign(span) * steps);
  const points = Array.from({ length: Math.abs(span) + 1 }, (_, steps) => uvAt(kelvinAt(steps)));
  return ([u, v]) => {
    let least = Infinity;
    let steps = 0;
    for (let i = 0; i + 1 < points.length; i++) {
      const du = points[i + 1][0] - points[i][0];
      const dv = points[i + 1][1] - points[i][1];
      const awayU = u - points[i][0];
      const awayV = v - points[i][1];
      const along = Math.min(Math.max((awayU * du + awayV * dv) / (du * du + dv * dv), 0), 1);
      const squared = (awayU - along * du) ** 2 + (awayV - along * dv) ** 2;
      if (squared < least) {
        least = squared;
        steps = i + along;
      }
    }
    return { kelvin: kelvinAt(steps), distance: Math.sqrt(least), isAtJoin: steps === 0 };
  };
}

const loci = once(() => [
  footOn(1000, (kelvin) => uvOf(tristimulusSums(planckian(kelvin)))),
  footOn(25000, (kelvin) => uvOf(xyzFromXy(daylightXy(kelvin)))),
]);

function referenceAt(kelvin: number): Spectrum {
  if (kelvin <= 3400) return planckian(kelvin);
  if (kelvin >= 5000) return daylight(kelvin);
  const share = (kelvin - 3400) / 1600;
  return mix([planckian(3400), daylight(5000)], [1 - share, share]);
}

/** EBU Tech 3355: the reference for a lamp on `TLCI_GRID`, and the lamp's distance in (u, v) from the nearer locus. */
export function tlciReference(lamp: Spectrum): { reference: Spectrum; distance: number } {
  const colour = uvOf(tristimulusSums(lamp));
  const feet = loci().map((foot) => foot(colour));
  const [{ kelvin, distance }] = feet.sort((a, b) => Number(a.isAtJoin) - Number(b.isAtJoin) || a.distance - b.distance);
  return { reference: referenceAt(kelvin), distance };
}
