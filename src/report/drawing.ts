import type { Point } from "../colorimetry/chromaticity.ts";
import type { Logo } from "./logo.ts";

/** A picture that every format is made from. Lengths are in points, and y runs down. */
export interface Drawing {
  readonly width: number;
  readonly height: number;
  /** What it shows, for those who cannot see it. */
  readonly alt: string;
  readonly shapes: readonly Shape[];
}

export type Shape = Path | Text | Picture | Group;

export interface Box {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
}

export type Gradient = {
  readonly stops: readonly { readonly at: number; readonly colour: string; readonly opacity?: number }[];
} & ({ readonly from: Point; readonly to: Point } | { readonly centre: Point; readonly radius: number });

export interface PathStyle {
  readonly fill?: string | Gradient;
  readonly stroke?: string;
  /** Of the stroke. */
  readonly width?: number;
  readonly dash?: readonly [on: number, off: number];
  readonly opacity?: number;
  /** The value that it stands for, shown on hover and focus. */
  readonly tip?: string;
}

export interface Path extends PathStyle {
  readonly kind: "path";
  /** SVG path data. */
  readonly d: string;
}

export interface TextSpan {
  readonly text: string;
  readonly face?: Face;
  readonly subscript?: boolean;
}

export type Face = "regular" | "bold" | "italic";

export interface TextStyle {
  readonly size: number;
  readonly fill: string;
  /** For the spans that name none. */
  readonly face?: Face;
  readonly anchor?: "start" | "middle" | "end";
  /** Reads from bottom to top. */
  readonly turned?: boolean;
  /** An exported file knows the true widths of the letters, and shrinks text that would be wider than this. */
  readonly maxWidth?: number;
}

/** One line of text; `y` is its baseline. */
export interface Text extends TextStyle {
  readonly kind: "text";
  readonly x: number;
  readonly y: number;
  readonly spans: readonly TextSpan[];
}

export interface Picture extends Box {
  readonly kind: "picture";
  readonly image: Logo;
}

export interface Group {
  readonly kind: "group";
  readonly shapes: readonly Shape[];
  readonly offset?: Point;
  /** In the group's own coordinates. */
  readonly clip?: Box;
  /** Plain opaque paths that recur in many drawings as this very object, so a format may keep what it made of them. */
  readonly recurs?: boolean;
}

/** A hundredth of a point is finer than any printer. */
export const tidy = (length: number): number => Math.round(length * 100) / 100;

export const path = (d: string, style: PathStyle): Path => ({ kind: "path", d, ...style });

export const through = (points: readonly Point[]): string => `M${points.map(([x, y]) => `${tidy(x)} ${tidy(y)}`).join("L")}`;

export const polyline = (points: readonly Point[], style: PathStyle): Path => path(through(points), style);

export const polygon = (points: readonly Point[], style: PathStyle): Path => path(`${through(points)}Z`, style);

export const rectangle = ({ x, y, width, height }: Box, style: PathStyle): Path =>
  path(`M${tidy(x)} ${tidy(y)}H${tidy(x + width)}V${tidy(y + height)}H${tidy(x)}Z`, style);

export const segment = (x1: number, y1: number, x2: number, y2: number, style: PathStyle): Path =>
  path(`M${tidy(x1)} ${tidy(y1)}L${tidy(x2)} ${tidy(y2)}`, style);

export function circle([x, y]: Point, radius: number, style: PathStyle): Path {
  const r = tidy(radius);
  return path(`M${tidy(x - r)} ${tidy(y)}a${r} ${r} 0 1 0 ${2 * r} 0a${r} ${r} 0 1 0 ${-2 * r} 0Z`, style);
}

/** Its tip lies exactly on `to`; the head of a short arrow shrinks to fit. */
export function arrow(from: Point, to: Point, colour: string, width: number): Path[] {
  const length = Math.hypot(to[0] - from[0], to[1] - from[1]);
  if (length < 0.01) return [];
  const dx = (to[0] - from[0]) / length;
  const dy = (to[1] - from[1]) / length;
  const head = Math.min(length, 2 + 2.4 * width);
  const behindTip = (back: number, aside: number): Point => [to[0] - back * dx - aside * dy, to[1] - back * dy + aside * dx];
  const shaft = length > head ? [polyline([from, behindTip(0.8 * head, 0)], { stroke: colour, width })] : [];
  return [...shaft, polygon([to, behindTip(head, 0.42 * head), behindTip(head, -0.42 * head)], { fill: colour })];
}

export const clipped = (clip: Box, shapes: readonly Shape[]): Group => ({ kind: "group", clip, shapes });

/** One drawing as a part of another. */
export const placed = ({ shapes }: Pick<Drawing, "shapes">, x: number, y: number): Group => ({
  kind: "group",
  offset: [x, y],
  shapes,
});

export const textsOf = (shapes: readonly Shape[]): Text[] =>
  shapes.flatMap((shape) => {
    if (shape.kind === "group") return textsOf(shape.shapes);
    return shape.kind === "text" ? [shape] : [];
  });
