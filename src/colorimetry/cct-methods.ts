import { NotDefined } from "../spectrum/refusal.ts";
import { CCT_RANGE, EDGE_SLACK, temperatureOfUv } from "./cct.ts";
import { distance, type Point, xyFromUv } from "./chromaticity.ts";
import { locusPoint, pastIsotherm } from "./locus.ts";

/** The IES calculators' table: each temperature 0.25% above the last. */
const OHNO_RATIO = 1.0025;

/** Ohno 2013 (LEUKOS 10:1): the triangular solution near the locus, else the parabolic. */
function ohno(uv: Point, exact: number): number {
  const temperature = (row: number): number => CCT_RANGE.from * OHNO_RATIO ** row;
  const point = (row: number): Point => locusPoint(1e6 / temperature(row));
  // The table's nearest row is one of the two around the exact answer, so the table need not be searched.
  const below = Math.floor(Math.log(exact / CCT_RANGE.from) / Math.log(OHNO_RATIO));
  const nearest = distance(uv, point(below)) <= distance(uv, point(below + 1)) ? below : below + 1;
  const rows = [nearest - 1, nearest, nearest + 1];
  const [T0, T1, T2] = rows.map(temperature);
  const [d0, d1, d2] = rows.map((row) => distance(uv, point(row)));

  const base = distance(point(nearest - 1), point(nearest + 1));
  const along = (d0 * d0 - d2 * d2 + base * base) / (2 * base);
  if (d0 * d0 - along * along < 0.002 ** 2) return T0 + ((T2 - T0) * along) / base;

  const slope = (d1 - d0) / (T1 - T0);
  const curvature = ((d2 - d1) / (T2 - T1) - slope) / (T2 - T0);
  return (T0 + T1) / 2 - slope / (2 * curvature);
}

/** In MK⁻¹: 0, 10 … 100, 125 … 600. */
const ROBERTSON_LINES: readonly number[] = Array.from({ length: 31 }, (_, i) => (i <= 10 ? 10 * i : 100 + 25 * (i - 10)));

/** Robertson 1968, with computed lines: the table printed in Wyszecki & Stiles has misprints. */
function robertson([u, v]: Point): number {
  const past = ROBERTSON_LINES.map((mired) => pastIsotherm(u, v, mired));
  const crossed = past.findIndex((d, i) => i > 0 && d <= 0);
  const j = (crossed < 0 ? past.length - 1 : crossed) - 1;
  return 1e6 / (ROBERTSON_LINES[j] + ((ROBERTSON_LINES[j + 1] - ROBERTSON_LINES[j]) * past[j]) / (past[j] - past[j + 1]));
}

/** McCamy 1992. */
function mccamy(uv: Point): number {
  const [x, y] = xyFromUv(uv);
  const n = (x - 0.332) / (0.1858 - y);
  return 449 * n ** 3 + 3525 * n ** 2 + 6823.3 * n + 5520.33;
}

const METHODS = {
  exact: { ...CCT_RANGE, solve: (_: Point, exact: number): number => exact },
  ohno: { ...CCT_RANGE, solve: ohno },
  robertson: { from: 1e6 / 600, to: CCT_RANGE.to, solve: robertson },
  mccamy: { from: 2000, to: 12_500, solve: mccamy },
} as const;

/** The definition of CCT solved exactly, or one of the approximations that meters use. */
export type CctMethod = keyof typeof METHODS;
export const CCT_METHODS = Object.keys(METHODS) as readonly CctMethod[];

/** The range is judged by the exact CCT: outside its range an approximation can give a plausible number for any colour. */
export function cctByMethod(uv: Point, method: CctMethod): number {
  const { from, to, solve } = METHODS[method];
  const { cct } = temperatureOfUv(uv);
  if (cct < from * (1 - EDGE_SLACK) || cct > to * (1 + EDGE_SLACK))
    throw new NotDefined(
      `The "${method}" method holds from ${Math.round(from)} to ${to} K, and this light is at ${Math.round(cct)} K. Use "exact".`,
    );
  return solve(uv, cct);
}
