// How the curve at the first point is drawn: as a line, or as the edge of a fill.
import { InvalidInput } from "../spectrum/refusal.ts";
import { type Backdrop, backdropAt } from "./backdrop.ts";
import { atRank, clamp, coverage, distance, distanceFromBlends, medianColour, type Rgb } from "./colour.ts";
import type { Pixel } from "./marks.ts";
import { colourAt, type Plot, spread } from "./plot.ts";

export interface LineStyle {
  readonly kind: "line";
  readonly ink: Rgb;
  /** The ink's distance from its backdrop. */
  readonly contrast: number;
  /** The coverage of a pale fill under the line, or 0. */
  readonly tint: number;
  /** The first point, moved onto the line. */
  readonly start: Pixel;
}

export type Style = LineStyle | { readonly kind: "fill" };

/** Distances between colours, where black is 442 from white. */
const FAINTEST_LINE = 40;
/** Any line as plain as this counts alike, so that a dark grid does not draw the click from a pale curve. */
const PLAIN_LINE = 130;
const FAINTEST_FILL = 18;
const SAME_COLOUR = 30;
/** A fill with less than this share of its outline's contrast is only a tint, and the outline is what is followed. */
const PALE = 0.5;

/** How far a click may be from its curve, and more than half of the thickest line. */
export const reachOf = ({ rows }: Plot): number => Math.max(5, Math.round(rows / 60));

function around({ x, y }: Pixel, reach: number): Pixel[] {
  const offsets = spread(-reach, reach, Infinity);
  return offsets.flatMap((right) => offsets.map((up) => ({ x: x + right, y: Math.round(y) + up })));
}

/** The line nearest to the point, if there is one: pixels that are unlike the backdrop, and no blend of their two sides. */
function lineNear(plot: Plot, backdrop: Backdrop, point: Pixel): LineStyle | undefined {
  const reach = reachOf(plot);
  const contrastAt = ({ x, y }: Pixel): number => distance(colourAt(plot, x, y), backdropAt(backdrop, x, y));
  function ridgeAt({ x, y }: Pixel): number {
    const across = (right: number, up: number): number =>
      distanceFromBlends(colourAt(plot, x, y), colourAt(plot, x - right, y - up), colourAt(plot, x + right, y + up));
    return Math.min(Math.max(across(0, reach), across(reach, 0)), contrastAt({ x, y }));
  }
  const nearness = ({ x, y }: Pixel): number => 1 / (1 + ((x - point.x) ** 2 + (y - point.y) ** 2) / 4);
  const ridges = around(point, reach).filter((pixel) => pixel.x >= 0 && pixel.x < plot.columns && ridgeAt(pixel) > FAINTEST_LINE);
  if (!ridges.length) return undefined;
  const start = atRank(ridges, 1, (pixel) => Math.min(ridgeAt(pixel), PLAIN_LINE) ** 2 * nearness(pixel));
  // A thin line shows its own colour only where it falls squarely on a pixel.
  const paper = backdropAt(backdrop, start.x, start.y);
  const isAlike = ({ x, y }: Pixel): boolean =>
    distanceFromBlends(colourAt(plot, start.x, start.y), paper, colourAt(plot, x, y)) < SAME_COLOUR;
  const purest = atRank(around(start, 2).filter(isAlike), 1, ridgeAt);
  return { kind: "line", ink: colourAt(plot, purest.x, purest.y), contrast: contrastAt(purest), tint: 0, start };
}

export function styleOf(plot: Plot, backdrop: Backdrop): Style {
  const [point] = plot.points;
  const reach = reachOf(plot);
  const paperAt = (row: number): Rgb => plot.paper[clamp(Math.round(row), 0, plot.rows - 1)];
  const line = lineNear(plot, backdrop, point);
  const nearby = [-reach, -2, 0, 2, reach].map((offset) => point.x + offset);
  const inRow = (row: number): Rgb => medianColour(nearby.map((column) => colourAt(plot, column, row)));
  const rowsBelow = spread(plot.zero + 3, Math.max(point.y - reach, plot.zero + 3), 24);
  const filled = rowsBelow.filter((row) => distance(inRow(row), paperAt(row)) > FAINTEST_FILL);
  const isFilled = filled.length > 0.75 * rowsBelow.length;
  if (!line && isFilled) return { kind: "fill" };
  if (!line) throw new InvalidInput("There is no curve at that point. Click on the line, or on the top of the coloured area.");
  if (!isFilled) return line;

  const beside = (side: number): Rgb =>
    medianColour([1, 1.5, 2, 2.5, 3].map((times) => inRow(line.start.y + side * times * reach)));
  const paper = paperAt(point.y);
  const isOnOneColour = distance(beside(1), beside(-1)) < Math.min(SAME_COLOUR, distance(beside(-1), paper) / 2);
  if (isOnOneColour) return line;
  const base = plot.zero + 0.1 * (point.y - plot.zero) + 2;
  const fills = [...spread(plot.left, plot.right, 32).map((column) => colourAt(plot, column, base)), beside(-1)];
  const strongest = atRank(fills, 0.8, (colour) => distance(colour, paper));
  if (distance(strongest, paper) > PALE * distance(line.ink, paper)) return { kind: "fill" };
  return { ...line, contrast: distance(line.ink, paper), tint: clamp(coverage(beside(-1), paper, line.ink), 0, PALE) };
}
