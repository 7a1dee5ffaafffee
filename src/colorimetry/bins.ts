import { brief, InvalidInput, NotDefined } from "../spectrum/refusal.ts";
import { type Point, polygonArea } from "./chromaticity.ts";

/** A maker's chromaticity bin. Make one with `makeBin`. */
export interface Bin {
  readonly name: string | number;
  /** x, y, in order around the outline. */
  readonly corners: readonly Point[];
  /** The least and the greatest x and y. */
  readonly box: readonly [Point, Point];
}

/** Absorbs binary fractions, so that a point on an edge that two bins share is in one of them. */
const ON_EDGE = 1e-12;

/** Above zero where `point` lies to the left of the way from `from` to `to`. */
const side = (point: Point, from: Point, to: Point): number =>
  (to[0] - from[0]) * (point[1] - from[1]) - (to[1] - from[1]) * (point[0] - from[0]);

function crossesItself(corners: readonly Point[]): boolean {
  const edges = corners.map((corner, i) => [corner, corners[(i + 1) % corners.length]]);
  const straddles = ([a, b]: Point[], [from, to]: Point[]): boolean => side(a, from, to) * side(b, from, to) < -(ON_EDGE ** 2);
  return edges.some((edge, i) => edges.slice(i + 2).some((other) => straddles(edge, other) && straddles(other, edge)));
}

/** Checks that the corners run around an area, in either direction. */
export function makeBin(name: string | number, corners: readonly Point[]): Bin {
  if (crossesItself(corners))
    throw new InvalidInput(`The outline of bin ${name} crosses itself. Give its corners in order around it.`);
  if (!(polygonArea(corners) > ON_EDGE)) throw new InvalidInput(`Bin ${name} has no area. Give three corners or more.`);
  const xs = corners.map(([x]) => x);
  const ys = corners.map(([, y]) => y);
  const least: Point = [Math.min(...xs) - ON_EDGE, Math.min(...ys) - ON_EDGE];
  const greatest: Point = [Math.max(...xs) + ON_EDGE, Math.max(...ys) + ON_EDGE];
  return { name, corners, box: [least, greatest] };
}

/** Counts the edges that a ray toward greater x crosses. */
function holds({ corners, box }: Bin, point: Point): boolean {
  if (point[0] < box[0][0] || point[0] > box[1][0] || point[1] < box[0][1] || point[1] > box[1][1]) return false;
  const [x, y] = point;
  let isInside = false;
  for (const [i, from] of corners.entries()) {
    const to = corners[(i + 1) % corners.length];
    const left = side(point, from, to);
    const isBetween = (x - from[0]) * (x - to[0]) + (y - from[1]) * (y - to[1]) <= ON_EDGE ** 2;
    if (isBetween && Math.abs(left) <= ON_EDGE) return true;
    const rises = to[1] > y;
    if (rises !== from[1] > y && rises === left > 0) isInside = !isInside;
  }
  return isInside;
}

/**
 * The first bin that holds x, y, its edge included.
 * @example binHolding([0.41, 0.42], [makeBin("7A", [[0.4, 0.41], [0.42, 0.41], [0.42, 0.43], [0.4, 0.43]])]).name // "7A"
 */
export function binHolding(point: Point, bins: readonly Bin[]): Bin {
  const found = bins.find((bin) => holds(bin, point));
  if (!found) throw new NotDefined(`x = ${brief(point[0], 4)}, y = ${brief(point[1], 4)} is outside every bin.`);
  return found;
}
