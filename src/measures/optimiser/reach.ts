// Which mixes make a white point. A mix is given by each primary's share of the mass.
import { type ColourTemperature, MAX_DUV, temperatureOfUv, uvOfTemperature } from "../../colorimetry/cct.ts";
import { distance, type Point } from "../../colorimetry/chromaticity.ts";
import { pastIsotherm, signedDistance } from "../../colorimetry/locus.ts";
import { cross, dot, times } from "../../colorimetry/matrix.ts";
import { attempt, NotDefined, Refusal } from "../../spectrum/refusal.ts";
import { fixed } from "../format.ts";
import type { SearchSpace } from "./evolve.ts";
import { aimFor, type Allows, offsets, type Primary, projectorTo } from "./white-point.ts";

/** A distance from the Planckian locus, or as near to the locus as the channels allow. */
export type Duv = number | "nearest";

export interface WhitePoint {
  readonly cct: number;
  readonly duv: Duv;
}

/** A white point on the very edge of the channels' reach is hit if it is missed by no more than this. */
const EDGE = { kelvin: 1, duv: 1e-5 };

/** A mix of one or two primaries. */
interface EdgeMix {
  readonly point: Point;
  readonly shares: number[];
}

interface Mixes {
  readonly target: Point;
  readonly corners: number[][];
}

/** Every mix of three channels that hits the target. Any other mix that does is a blend of these. */
function cornerMixes(primaries: readonly Primary[], target: Point): Mixes | undefined {
  const columns = offsets(primaries, target);
  const corners: number[][] = [];
  for (let i = 0; i < columns.length; i++)
    for (let j = i + 1; j < columns.length; j++)
      for (let k = j + 1; k < columns.length; k++) {
        const area = dot(columns[i], cross(columns[j], columns[k]));
        const parts = times(
          [cross(columns[j], columns[k])[2], cross(columns[k], columns[i])[2], cross(columns[i], columns[j])[2]],
          1 / area,
        );
        if (Math.abs(area) > 1e-13 && parts.every((part) => part >= 0))
          corners.push(columns.map((_, n) => parts[[i, j, k].indexOf(n)] ?? 0));
      }
  return corners.length ? { target, corners } : undefined;
}

/** For each primary alone and each pair, the mix that lies so far along from the one to the other; none where that is NaN. */
function edgeMixes(primaries: readonly Primary[], howFar: (from: Point, to: Point) => number): EdgeMix[] {
  return primaries.flatMap(({ uv: from }, i) =>
    primaries.slice(i).flatMap(({ uv: to }, skip) => {
      const along = howFar(from, to);
      if (!(along >= 0 && along <= 1)) return [];
      const point: Point = [from[0] + along * (to[0] - from[0]), from[1] + along * (to[1] - from[1])];
      const shares = primaries.map(() => 0);
      // In this order, a primary that is paired with itself gets the whole share.
      shares[i + skip] = along;
      shares[i] = 1 - along;
      return { point, shares };
    }),
  );
}

function nearestOf(mixes: readonly EdgeMix[], wanted: Point): Mixes | undefined {
  if (!mixes.length) return undefined;
  const { point: target } = mixes.reduce((best, next) =>
    distance(next.point, wanted) < distance(best.point, wanted) ? next : best,
  );
  return { target, corners: mixes.filter(({ point }) => distance(point, target) < 1e-12).map(({ shares }) => shares) };
}

/** The mixes nearest to a point that no triangle of primaries holds. */
function nearestToPoint(primaries: readonly Primary[], wanted: Point): Mixes | undefined {
  const foot = (from: Point, to: Point): number => {
    const du = to[0] - from[0];
    const dv = to[1] - from[1];
    const along = ((wanted[0] - from[0]) * du + (wanted[1] - from[1]) * dv) / (du * du + dv * dv);
    return Math.min(Math.max(along || 0, 0), 1);
  };
  return nearestOf(edgeMixes(primaries, foot), wanted);
}

function whiteAt(point: Point): ColourTemperature | undefined {
  const white = attempt(() => temperatureOfUv(point));
  return white instanceof Refusal ? undefined : white;
}

/** The same among the mixes of one CCT: where the lines between primaries cross its isotemperature line. */
function nearestOnIsotherm(primaries: readonly Primary[], { cct, duv }: ColourTemperature): Mixes | undefined {
  const past = (point: Point): number => pastIsotherm(...point, 1e6 / cct);
  const crossings = edgeMixes(primaries, (from, to) => past(from) / (past(from) - past(to)));
  const white = crossings.filter(({ point }) => Math.abs(signedDistance(...point, 1e6 / cct)) <= MAX_DUV);
  // A channel's own CCT, typed in whole kelvins, may lie just outside.
  const isAtCct = (point: Point): boolean => Math.abs((whiteAt(point)?.cct ?? NaN) - cct) <= EDGE.kelvin;
  const mixes = white.length ? white : edgeMixes(primaries, (from, to) => (from === to && isAtCct(from) ? 0 : NaN));
  return nearestOf(mixes, uvOfTemperature(cct, duv));
}

function outOfReach(primaries: readonly Primary[], { cct, duv }: WhitePoint, reached: ColourTemperature | undefined): Refusal {
  const asked = `${fixed(cct, 0)} K${duv === "nearest" ? "" : `, Duv ${duv}`} is out of the channels' reach.`;
  const atCct = nearestOnIsotherm(primaries, { cct, duv: duv === "nearest" ? 0 : duv });
  const nearest = (atCct && whiteAt(atCct.target)) ?? reached;
  if (!nearest) return new NotDefined(`${asked} They cannot make any white near it.`, "white-out-of-reach");
  const hint = `The nearest that they make is ${fixed(nearest.cct, 0)} K, Duv ${fixed(nearest.duv, 5)}.`;
  return new NotDefined(`${asked} ${hint}`, atCct && duv === 0 ? "duv-out-of-reach" : "white-out-of-reach");
}

function mixesOnEdge(primaries: readonly Primary[], white: WhitePoint, aim: ColourTemperature): Mixes {
  const { cct, duv } = white;
  const onIsotherm = duv === "nearest" && nearestOnIsotherm(primaries, aim);
  if (onIsotherm) return onIsotherm;
  const nearest = nearestToPoint(primaries, uvOfTemperature(cct, duv === "nearest" ? 0 : duv));
  const reached = nearest && whiteAt(nearest.target);
  const isHit =
    reached && duv !== "nearest" && Math.abs(reached.cct - cct) <= EDGE.kelvin && Math.abs(reached.duv - duv) <= EDGE.duv;
  if (!nearest || !isHit) throw outOfReach(primaries, white, reached);
  return nearest;
}

/** All the mixes that make a white point. Refuses one that is out of reach, and says how near the channels come. */
export function mixesAt(primaries: readonly Primary[], white: WhitePoint, allows?: Allows): SearchSpace {
  const wanted = { cct: white.cct, duv: white.duv === "nearest" ? 0 : white.duv };
  // Refuses a white point that is out of range, in the user's own figures.
  uvOfTemperature(wanted.cct, wanted.duv);
  const aim = aimFor(wanted, allows);
  const { target, corners } = cornerMixes(primaries, uvOfTemperature(aim.cct, aim.duv)) ?? mixesOnEdge(primaries, white, aim);
  return { corners, dimensions: Math.max(1, primaries.length - 3), repair: projectorTo(primaries, target) };
}
