import { CCT_RANGE, MAX_DUV, uvOfTemperature, type ColourTemperature } from "../../colorimetry/cct.ts";
import type { Point } from "../../colorimetry/chromaticity.ts";
import { apply, dot, inverse, type Matrix, type Vector } from "../../colorimetry/matrix.ts";
import { tristimulusSums } from "../../colorimetry/observer.ts";
import { onOneGrid } from "../../spectrum/combine.ts";
import { NotDefined } from "../../spectrum/refusal.ts";
import type { Spectrum } from "../../spectrum/spectrum.ts";

/**
 * A channel as a point in CIE 1960 (u, v) with a mass, X + 15Y + 3Z. A mix lies at its channels' centre of mass, so hitting a white
 * point is linear in each channel's share of the mass.
 */
export interface Primary {
  readonly index: number;
  readonly uv: Point;
  readonly mass: number;
}

/** Whether the limits let a mix have this CCT or Duv. */
export type Allows = (name: "CCT" | "Duv", value: number) => boolean;

/**
 * A hair off the target, to a side that is allowed. Exactly on it, rounding would decide a limit such as CCT ≤ 4000, or which
 * reference CRI takes at 5000 K.
 */
export function aimFor({ cct, duv }: ColourTemperature, allows: Allows = () => true): ColourTemperature {
  const ccts = (cct === 5000 ? [cct + 0.001, cct - 0.001] : [cct - 0.001, cct + 0.001]).filter(
    (value) => value >= CCT_RANGE.from && value <= CCT_RANGE.to,
  );
  const duvs = [duv + 1e-9, duv - 1e-9].filter((value) => Math.abs(value) <= MAX_DUV);
  return {
    cct: ccts.find((value) => allows("CCT", value)) ?? ccts[0] ?? cct,
    duv: duvs.find((value) => allows("Duv", value)) ?? duvs[0] ?? duv,
  };
}

/** Dark channels are left out. */
export function primariesOf(channels: readonly Spectrum[]): Primary[] {
  const primaries = onOneGrid(channels).flatMap((channel, index): Primary[] => {
    const [X, Y, Z] = tristimulusSums(channel);
    const mass = X + 15 * Y + 3 * Z;
    return mass > 0 && Number.isFinite(mass) ? [{ index, uv: [(4 * X) / mass, (6 * Y) / mass], mass }] : [];
  });
  if (!primaries.length) throw new NotDefined("The channels have no light: their visible values are all zero.");
  return primaries;
}

const combination = (columns: readonly Vector[], amounts: readonly number[], row: number): number =>
  columns.reduce((sum, column, i) => sum + column[row] * amounts[i], 0);

/** The non-negative amounts nearest to `wanted` with Σ amount·column = total, by Newton's method on the dual; undefined if there are none. */
function nearestAmounts(wanted: readonly number[], columns: readonly Vector[], total: Vector): number[] | undefined {
  const amountsAt = (dual: Vector): number[] => wanted.map((amount, i) => Math.max(0, amount + dot(columns[i], dual)));
  const cost = (dual: Vector, amounts: readonly number[]): number =>
    amounts.reduce((sum, amount) => sum + (amount * amount) / 2, -dot(dual, total));
  let dual: Vector = [0, 0, 0];
  let amounts = amountsAt(dual);
  for (let round = 0; round < 50; round++) {
    const miss: Vector = [
      total[0] - combination(columns, amounts, 0),
      total[1] - combination(columns, amounts, 1),
      total[2] - combination(columns, amounts, 2),
    ];
    if (dot(miss, miss) < 1e-24) return amounts;
    const free = columns.filter((_, i) => amounts[i] > 0);
    // The small diagonal keeps the step finite where fewer than three channels are free.
    const entry = (j: number, k: number): number => free.reduce((sum, column) => sum + column[j] * column[k], j === k ? 1e-7 : 0);
    const row = (j: number): Vector => [entry(j, 0), entry(j, 1), entry(j, 2)];
    const step = apply(inverse([row(0), row(1), row(2)] as Matrix), miss);
    const from: Vector = dual;
    const before: number = cost(dual, amounts);
    for (let length = 1; length > 1e-9; length /= 2) {
      dual = [from[0] + length * step[0], from[1] + length * step[1], from[2] + length * step[2]];
      amounts = amountsAt(dual);
      if (cost(dual, amounts) <= before + 1e-14) break;
    }
  }
  return undefined;
}

export const offsets = (primaries: readonly Primary[], target: Point): Vector[] =>
  primaries.map(({ uv }) => [uv[0] - target[0], uv[1] - target[1], 1]);

/** Moves shares as little as possible to make them a mix that hits the target. */
export function projectorTo(primaries: readonly Primary[], target: Point): (shares: readonly number[]) => number[] | undefined {
  const columns = offsets(primaries, target);
  return (shares) => nearestAmounts(shares, columns, [0, 0, 1]);
}

/**
 * For a mixer whose white point is locked: the weights nearest to these that hit it, with channel `moved` left where the user put it.
 * All are scaled down if any would pass 1. Undefined where no mix with that setting hits it.
 */
export function holdWhitePoint(
  channels: readonly Spectrum[],
  weights: readonly number[],
  white: ColourTemperature,
  moved?: number,
): number[] | undefined {
  const primaries = primariesOf(channels);
  const { cct, duv } = aimFor(white);
  const target = uvOfTemperature(cct, duv);
  const heaviest = Math.max(...primaries.map(({ mass }) => mass));
  const isPinned = primaries.some(({ index }) => index === moved);
  // The third condition pins the moved channel or, without one, the sum of the weights.
  const columns = primaries.map(({ uv, mass, index }): Vector => [
    (10 * (uv[0] - target[0]) * mass) / heaviest,
    (10 * (uv[1] - target[1]) * mass) / heaviest,
    !isPinned || index === moved ? 1 : 0,
  ]);
  const wanted = primaries.map(({ index }) => weights[index]);
  const amounts = nearestAmounts(wanted, columns, [0, 0, combination(columns, wanted, 2)]);
  const most = amounts && Math.max(...amounts);
  if (!amounts || !most || most < 1e-6) return undefined;
  const held = [...weights];
  for (const [n, { index }] of primaries.entries()) held[index] = amounts[n] / Math.max(1, most);
  return held;
}
