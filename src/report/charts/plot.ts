import { scaleLinear } from "d3-scale";
import type { Point } from "../../colorimetry/chromaticity.ts";
import { type InLanguage, wordingOf } from "../../language/languages.ts";
import type { Wording } from "../../language/wording.ts";
import { fixed } from "../../measures/format.ts";
import type { Spectrum } from "../../spectrum/spectrum.ts";
import { type Box, type Drawing, type PathStyle, rectangle, segment, type Shape, type TextStyle } from "../drawing.ts";
import { type Palette, type PaletteName, PALETTES } from "../colours.ts";
import { type Spelling, speltContent } from "../spelling.ts";
import { type Content, HALF_CAP, text, widthOf } from "../text.ts";
import { type Key, legend } from "./legend.ts";

/** Sizes are in points. The default width fills a pane of 320 px. */
export interface ChartOptions extends InLanguage {
  readonly width?: number;
  readonly height?: number;
  readonly palette?: PaletteName;
  /** For a page that gives the chart a heading of its own. */
  readonly untitled?: boolean;
  readonly spelling?: Spelling;
}

export interface ChartSeries {
  readonly name: string;
  readonly spectrum: Spectrum;
  /** By default, that of its place in the list. */
  readonly colour?: string;
  readonly dash?: PathStyle["dash"];
}

export type Range = readonly [from: number, to: number];

export interface Axis {
  readonly range: Range;
  /** An empty list keeps its room free. */
  readonly title?: Content;
  /** By default, round numbers that fit. */
  readonly ticks?: readonly number[];
  readonly format?: (value: number) => string;
}

export interface PlotSpec {
  readonly title: Content;
  /** Height over width, when no height is given. */
  readonly aspect: number;
  readonly x: Axis;
  readonly y: Axis;
  readonly keys?: readonly Key[];
  /** Widens one range until a unit is as long on both axes. */
  readonly toScale?: boolean;
  readonly verticalGrid?: boolean;
}

export interface Plot {
  readonly palette: Palette;
  readonly wording: Wording;
  /** The area within the axes. */
  readonly box: Box;
  readonly x: (value: number) => number;
  readonly y: (value: number) => number;
  readonly at: (point: Point) => Point;
  /** The whole chart: `shapes` over the grid, and `backdrop` under it. */
  readonly finish: (alt: string, shapes: readonly Shape[], backdrop?: readonly Shape[]) => Drawing;
}

export const DEFAULT_WIDTH = 222;
export const LABEL_SIZE = 7;
const TITLE_SIZE = 8.5;
/** The same in every chart, so that stacked charts line up. */
export const PLOT_MARGINS = { left: 25, right: 2 } as const;

export const extent = (values: readonly number[]): Range => [
  values.reduce((a, b) => Math.min(a, b), Infinity),
  values.reduce((a, b) => Math.max(a, b), -Infinity),
];

/** `range`, grown in whole steps until it holds every value. */
export function grown([from, to]: Range, values: readonly number[], step: number): Range {
  const [low, high] = extent(values);
  return [Math.min(from, Math.floor(low / step + 1e-9) * step), Math.max(to, Math.ceil(high / step - 1e-9) * step)];
}

interface Tick {
  readonly value: number;
  readonly label: string;
}

function ticksOf({ ticks, format }: Axis, range: Range, count: number, { number }: Wording): Tick[] {
  const values = ticks ?? scaleLinear().domain(range).ticks(Math.max(count, 2.5));
  const step = values.length > 1 ? values[1] - values[0] : 0.01;
  const decimals = Math.max(0, Math.ceil(-Math.log10(step) - 1e-6));
  return values.map((value) => ({ value, label: number(format ? format(value) : fixed(value, decimals)) }));
}

function toScale(x: Range, y: Range, box: Box): [Range, Range] {
  const perPoint = Math.max((x[1] - x[0]) / box.width, (y[1] - y[0]) / box.height);
  const around = ([from, to]: Range, length: number): Range => [
    (from + to - perPoint * length) / 2,
    (from + to + perPoint * length) / 2,
  ];
  return [around(x, box.width), around(y, box.height)];
}

interface Ruled extends Pick<Plot, "palette" | "box" | "x" | "y"> {
  readonly xTicks: readonly Tick[];
  readonly yTicks: readonly Tick[];
}

function gridOf({ palette, box, x, y, xTicks, yTicks }: Ruled, isVertical?: boolean): Shape[] {
  const line = { stroke: palette.grid, width: 0.5 };
  const across = yTicks.map(({ value }) => segment(box.x, y(value), box.x + box.width, y(value), line));
  const upright = xTicks.map(({ value }) => segment(x(value), box.y, x(value), box.y + box.height, line));
  return isVertical ? [...across, ...upright] : across;
}

function axesOf({ palette, box, x, y, xTicks, yTicks }: Ruled, spec: PlotSpec, spelling?: Spelling): Shape[] {
  const right = box.x + box.width;
  const floor = box.y + box.height;
  const line = { stroke: palette.muted, width: 0.5 };
  const label: TextStyle = { size: LABEL_SIZE, fill: palette.muted, anchor: "middle" };
  const shapes: Shape[] = [spec.verticalGrid ? rectangle(box, line) : segment(box.x, floor, right, floor, line)];
  for (const tick of yTicks)
    shapes.push(text(tick.label, box.x - 3, y(tick.value) + HALF_CAP * LABEL_SIZE, { ...label, anchor: "end" }));
  for (const tick of xTicks) {
    const rightmost = right + PLOT_MARGINS.right - widthOf(tick.label, LABEL_SIZE) / 2;
    shapes.push(segment(x(tick.value), floor, x(tick.value), floor + 2, line));
    shapes.push(text(tick.label, Math.min(x(tick.value), rightmost), floor + 10, label));
  }
  if (spec.x.title?.length) shapes.push(text(speltContent(spec.x.title, spelling), box.x + box.width / 2, floor + 21, label));
  if (spec.y.title)
    shapes.push(text(speltContent(spec.y.title, spelling), 7, box.y + box.height / 2, { ...label, turned: true }));
  return shapes;
}

/** The frame that all charts but the colour vector graphic share: title, key, axes and grid. */
export function plot(spec: PlotSpec, options: ChartOptions): Plot {
  const { width = DEFAULT_WIDTH, untitled, spelling } = options;
  const palette = PALETTES[options.palette ?? "paper"];
  const wording = wordingOf(options.language);
  const title = speltContent(spec.title, spelling);
  const titleWidth = widthOf(title, TITLE_SIZE, "bold");
  const titleStyle: TextStyle = { size: TITLE_SIZE * Math.min(1, width / titleWidth), fill: palette.ink, face: "bold" };
  const key = legend(spec.keys ?? [], width, untitled ? width : width - titleWidth - 10, palette, wording);

  const height = options.height ?? width * spec.aspect + key.height;
  const left = PLOT_MARGINS.left + (spec.y.title ? 10 : 0);
  const top = (untitled && !key.shapes.length ? 6 : 18) + key.height;
  const bottom = spec.x.title ? 24 : 13;
  const box = { x: left, y: top, width: width - left - PLOT_MARGINS.right, height: height - top - bottom };

  const [xRange, yRange] = spec.toScale ? toScale(spec.x.range, spec.y.range, box) : [spec.x.range, spec.y.range];
  const x = scaleLinear(xRange, [left, left + box.width]);
  const y = scaleLinear(yRange, [top + box.height, top]);
  const xTicks = ticksOf(spec.x, xRange, box.width / 36, wording);
  const yTicks = ticksOf(spec.y, yRange, box.height / (spec.toScale ? 36 : 20), wording);
  const ruled = { palette, box, x, y, xTicks, yTicks };

  const background = rectangle({ x: 0, y: 0, width, height }, { fill: palette.background });
  const grid = gridOf(ruled, spec.verticalGrid);
  const frame = [...(untitled ? [] : [text(title, 0, 9, titleStyle)]), ...key.shapes, ...axesOf(ruled, spec, spelling)];
  const finish: Plot["finish"] = (alt, shapes, backdrop = []) => ({
    width,
    height,
    alt,
    shapes: [background, ...backdrop, ...grid, ...shapes, ...frame],
  });
  return { palette, wording, box, x, y, at: (point) => [x(point[0]), y(point[1])], finish };
}
