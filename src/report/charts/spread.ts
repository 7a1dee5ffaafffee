import { type Point, uvPrimeOf } from "../../colorimetry/chromaticity.ts";
import { xyz } from "../../colorimetry/observer.ts";
import { meanPoint, membersOfMean } from "../../measures/statistics.ts";
import type { Spectrum } from "../../spectrum/spectrum.ts";

/** The smallest circle in u′, v′ that is centred on a batch's mean and holds every lamp. */
export interface Spread {
  /** Δu′v′ of the lamp that lies furthest from the mean. */
  readonly radius: number;
  /** The lamps that it holds. */
  readonly members: ReadonlySet<Spectrum>;
  /** In x, y. */
  readonly mean: Point;
  readonly outline: readonly Point[];
}

const OUTLINE_POINTS = 72;

function xyOfUvPrime([u, v]: Point): Point {
  const divisor = 6 * u - 16 * v + 12;
  return [(9 * u) / divisor, (4 * v) / divisor];
}

/** Among white lamps, one that is not white is left out. Undefined unless two lamps or more have a chromaticity. */
export function spreadOf(spectra: readonly Spectrum[]): Spread | undefined {
  const members = membersOfMean(spectra);
  const points = members.map((spectrum) => uvPrimeOf(xyz(spectrum)));
  if (points.length < 2) return undefined;
  const [u, v] = meanPoint(points);
  const radius = points.reduce((most, point) => Math.max(most, Math.hypot(point[0] - u, point[1] - v)), 0);
  const outline = Array.from({ length: OUTLINE_POINTS }, (_, i) => {
    const angle = (2 * Math.PI * i) / OUTLINE_POINTS;
    return xyOfUvPrime([u + radius * Math.cos(angle), v + radius * Math.sin(angle)]);
  });
  return { radius, members: new Set(members), mean: xyOfUvPrime([u, v]), outline };
}
