// Labels within a chart's axes that cover neither each other nor the points.
import type { Point } from "../../colorimetry/chromaticity.ts";
import { type Box, polyline, rectangle, type Shape } from "../drawing.ts";
import { HALF_CAP, text, widthOf } from "../text.ts";
import type { Plot } from "./plot.ts";

export const POINT_LABEL_SIZE = 6.5;

/** One place for a label to try. */
export interface ChartLabel {
  readonly content: string;
  /** What it names. */
  readonly at: Point;
  /** From there to the label, of any length. */
  readonly direction: Point;
  /** Between the two. Past `LONGEST_WITHOUT_LEADER` a line joins them. */
  readonly gap?: number;
}

const LONGEST_WITHOUT_LEADER = 4;

const overlap = (a: Box, b: Box): boolean =>
  a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;

const encloses = (outer: Box, { x, y, width, height }: Box): boolean =>
  x >= outer.x && y >= outer.y && x + width <= outer.x + outer.width && y + height <= outer.y + outer.height;

export const around = ([x, y]: Point, width: number, height: number = width): Box => ({
  x: x - width / 2,
  y: y - height / 2,
  width,
  height,
});

function geometryOf({ content, at, direction, gap = 1 }: ChartLabel): { area: Box; leader: Point[] } {
  const width = widthOf(content, POINT_LABEL_SIZE) + 3;
  const height = POINT_LABEL_SIZE + 2;
  const [dx, dy] = direction.map((part) => part / Math.hypot(...direction));
  const along = (distance: number): Point => [at[0] + distance * dx, at[1] + distance * dy];
  const [x, y] = along(gap);
  // Off to one side, the label touches that place with its edge or corner.
  const side = (part: number): number => Math.max(-1, Math.min(1, 1.5 * part));
  const area = around([x + (side(dx) * width) / 2, y + (side(dy) * height) / 2], width, height);
  const steps = gap > LONGEST_WITHOUT_LEADER ? Math.ceil(gap / 3) : 0;
  return { area, leader: steps ? Array.from({ length: steps + 1 }, (_, i) => along((gap * i) / steps)) : [] };
}

export interface Labeller {
  /** Keeps later labels off these areas. */
  readonly keepClear: (areas: readonly Box[]) => void;
  /** Draws a label at the first of its places that is in view and free, or not at all. */
  readonly set: (places: readonly ChartLabel[], colour: string) => Shape[];
}

export function labeller({ box, palette }: Plot): Labeller {
  const taken: Box[] = [];
  const labelled: Box[] = [];
  const crossesLabel = (point: Point): boolean => labelled.some((label) => encloses(label, around(point, 0)));
  function set(places: readonly ChartLabel[], colour: string): Shape[] {
    for (const place of places) {
      const { area, leader } = geometryOf(place);
      if (!encloses(box, area) || taken.some((other) => overlap(area, other)) || leader.some(crossesLabel)) continue;
      labelled.push(area);
      taken.push(area, ...leader.map((point) => around(point, 1)));
      const x = area.x + area.width / 2;
      const y = area.y + area.height / 2;
      const style = { size: POINT_LABEL_SIZE, fill: colour, anchor: "middle", maxWidth: area.width } as const;
      return [
        ...(leader.length ? [polyline([leader[0], leader[leader.length - 1]], { stroke: palette.muted, width: 0.3 })] : []),
        rectangle(around([x, y], area.width - 2, POINT_LABEL_SIZE), { fill: palette.background, opacity: 0.8 }),
        text(place.content, x, y + HALF_CAP * POINT_LABEL_SIZE, style),
      ];
    }
    return [];
  }
  return { set, keepClear: (areas) => areas.forEach((area) => taken.push(area)) };
}
