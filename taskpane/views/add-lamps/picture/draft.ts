// All that the user has marked on a picture, and the changes to it.
import type { ChartMarks, Mask, Pixel } from "../../../../src/trace/marks.ts";
import type { Suggestion } from "../../../../src/trace/suggest.ts";

export interface DraftCurve {
  /** From 1, in the order of the clicks. */
  readonly id: number;
  readonly points: readonly Pixel[];
}

/** The four lines, each with the coordinate that places it. */
export const LINES = { first: "x", second: "x", zero: "y", top: "y" } as const;
export type Line = keyof typeof LINES;

export interface Draft {
  readonly lines: Readonly<Record<Line, number>>;
  /** Never suggested: a guess would give numbers that look right. */
  readonly nm: { readonly first?: number; readonly second?: number };
  readonly photons: boolean;
  readonly masks: readonly Mask[];
  readonly curves: readonly DraftCurve[];
}

/** What can be dragged: a line, or a point of a curve. */
export type Handle = Line | { readonly curve: number; readonly index: number };

export const draftFrom = ({ tickXs: [first, second], zeroY, topY }: Suggestion): Draft => ({
  lines: { first, second, zero: zeroY, top: topY },
  nm: {},
  photons: false,
  masks: [],
  curves: [],
});

/** Undefined until both wavelengths are given. */
export function ticksOf({ lines, nm: { first, second } }: Draft): ChartMarks["ticks"] | undefined {
  if (first === undefined || second === undefined) return undefined;
  return [
    { nm: first, x: lines.first },
    { nm: second, x: lines.second },
  ];
}

export function marksOf(draft: Draft, { points }: DraftCurve): ChartMarks | undefined {
  const { lines, photons, masks } = draft;
  const ticks = ticksOf(draft);
  return ticks && { ticks, zeroY: lines.zero, topY: lines.top, points, photons, masks };
}

/** A curve that is left without a point goes. */
export function withPoints(draft: Draft, id: number, change: (points: readonly Pixel[]) => readonly Pixel[]): Draft {
  const curves = draft.curves.map((curve) => (curve.id === id ? { id, points: change(curve.points) } : curve));
  return { ...draft, curves: curves.filter(({ points }) => points.length) };
}

export function moved(draft: Draft, handle: Handle, to: Pixel): Draft {
  if (typeof handle === "string") return { ...draft, lines: { ...draft.lines, [handle]: to[LINES[handle]] } };
  return withPoints(draft, handle.curve, (points) => points.map((point, i) => (i === handle.index ? to : point)));
}
