import { NotDefined } from "../spectrum/refusal.ts";
import { once } from "../spectrum/remember.ts";
import { distance, type Point, xyOf } from "./chromaticity.ts";
import { COLOUR_MATCHING } from "./observer.ts";

const EQUAL_ENERGY: Point = [1 / 3, 1 / 3];
const FIRST_NM = 360;

/** x, y of each whole wavelength from 360 to 700 nm, beyond which the locus stands still. */
export const spectralLocus: () => readonly Point[] = once(() => {
  const [x, y, z] = COLOUR_MATCHING[2];
  return Array.from({ length: 700 - FIRST_NM + 1 }, (_, i) => xyOf([x.values[i], y.values[i], z.values[i]]));
});

/** Where the line from white through `colour` meets a segment: how far along the segment, and in multiples of the way to `colour`. */
function crossing(colour: Point, from: Point, to: Point): { along: number; reach: number } {
  const dx = colour[0] - EQUAL_ENERGY[0];
  const dy = colour[1] - EQUAL_ENERGY[1];
  const sx = to[0] - from[0];
  const sy = to[1] - from[1];
  const ox = from[0] - EQUAL_ENERGY[0];
  const oy = from[1] - EQUAL_ENERGY[1];
  const determinant = dx * sy - dy * sx;
  return { along: (ox * dy - oy * dx) / determinant, reach: (ox * sy - oy * sx) / determinant };
}

function locusCrossing(colour: Point, direction: 1 | -1): { nm: number; reach: number } | undefined {
  const locus = spectralLocus();
  // From the red end, because the locus doubles back on itself in the far violet.
  for (let i = locus.length - 2; i >= 0; i--) {
    const { along, reach } = crossing(colour, locus[i], locus[i + 1]);
    if (along >= -1e-9 && along <= 1 + 1e-9 && reach * direction > 0) return { nm: FIRST_NM + i + along, reach };
  }
  return undefined;
}

const isWhite = (colour: Point): boolean => distance(colour, EQUAL_ENERGY) < 1e-4;

/** CIE 15 §9.1, against equal energy. A purple has none, and gives its complementary wavelength as a negative number. */
export function dominantWavelength(colour: Point): number {
  const ahead = locusCrossing(colour, 1);
  const behind = locusCrossing(colour, -1);
  const nm = ahead ? ahead.nm : behind && -behind.nm;
  if (isWhite(colour) || nm === undefined)
    throw new NotDefined("The light has the colour of equal energy, so no wavelength dominates.");
  return nm;
}

/** How far the colour lies from equal energy toward the edge of all colours, as a fraction. */
export function excitationPurity(colour: Point): number {
  if (distance(colour, EQUAL_ENERGY) === 0) return 0;
  const locus = spectralLocus();
  return 1 / (locusCrossing(colour, 1) ?? crossing(colour, locus[0], locus[locus.length - 1])).reach;
}
