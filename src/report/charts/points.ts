import type { Point } from "../../colorimetry/chromaticity.ts";
import { wordingOf } from "../../language/languages.ts";
import { attempt, Refusal } from "../../spectrum/refusal.ts";
import type { Spectrum } from "../../spectrum/spectrum.ts";
import { seriesColour } from "../colours.ts";
import { circle, type Shape } from "../drawing.ts";
import { listed } from "../readings.ts";
import { fittedNames, withoutSharedWords } from "../short-names.ts";
import { widthOf } from "../text.ts";
import { around, type ChartLabel, labeller, type Labeller, POINT_LABEL_SIZE } from "./labels.ts";
import type { ChartOptions, Plot, ChartSeries } from "./plot.ts";

export interface PointOptions extends ChartOptions {
  /** The index of a lamp to ring. */
  readonly highlight?: number;
}

export interface LampPoint {
  readonly point: Point;
  readonly spectrum: Spectrum;
  readonly name: string;
  readonly colour: string;
  readonly tip: string;
  readonly isHighlighted: boolean;
}

/** With more lamps, a tip gives only the name, and dots that cover one another are drawn once. */
const MOST_DRAWN = 2000;
/** In points: dots closer than this look like one. */
const SAME_DOT = 0.7;

/** Each lamp that has a place in the chart, with the `measures` that its tip gives. */
export function lampPoints(
  series: readonly ChartSeries[],
  locate: (spectrum: Spectrum) => Point,
  measures: readonly string[],
  { highlight, palette, language }: PointOptions,
): LampPoint[] {
  return series.flatMap(({ name, spectrum, colour }, i) => {
    const point = attempt(() => locate(spectrum));
    if (point instanceof Refusal) return [];
    const tip = series.length > MOST_DRAWN ? name : `${name}: ${listed(measures, spectrum, wordingOf(language))}`;
    return [{ point, spectrum, name, colour: colour ?? seriesColour(i, palette), tip, isHighlighted: i === highlight }];
  });
}

/** With more, labels would hide the points: only the ringed lamp has one, and the tips name the rest. */
const MOST_LABELLED = 40;
const FEW = 8;
const CROWDED = 200;

function dotRadius(lamps: number): number {
  if (lamps > CROWDED) return 1.6;
  return lamps > FEW ? 2.3 : 3;
}
const GAPS = [4, 9, 15, 22, 30, 39, 49, 60];
/** In sixteenths of a turn from the right: beside the point first, then above and below, then between. */
const TURNS = [0, 8, 12, 4, 14, 2, 10, 6, 15, 1, 9, 7, 13, 3, 11, 5];

const placesAround = (content: string, at: Point, isCrowded: boolean): ChartLabel[] =>
  GAPS.slice(isCrowded ? 1 : 0).flatMap((gap) =>
    TURNS.map((turn) => ({ content, at, gap, direction: [Math.cos((turn * Math.PI) / 8), Math.sin((turn * Math.PI) / 8)] })),
  );

function names(lamps: readonly LampPoint[], { at, box, palette }: Plot, labels: Labeller): Shape[] {
  const width = box.width * (lamps.length > FEW && lamps.length <= MOST_LABELLED ? 0.24 : 0.42);
  const named = lamps.filter(({ isHighlighted }) => isHighlighted || lamps.length <= MOST_LABELLED);
  const whole = named.map(({ name }) => name);
  const fit = whole.every((name) => widthOf(name, POINT_LABEL_SIZE) <= width);
  const short = fittedNames(fit ? whole : withoutSharedWords(whole), width, POINT_LABEL_SIZE);
  const points = lamps.map(({ point }) => at(point));
  const neighbours = ([x, y]: Point): number => points.filter((other) => Math.hypot(other[0] - x, other[1] - y) < 9).length - 1;
  return named
    .map(({ point, isHighlighted }, i) => ({ content: short[i], place: at(point), isHighlighted }))
    .filter(({ content }) => content)
    .sort((a, b) => Number(b.isHighlighted) - Number(a.isHighlighted))
    .flatMap(({ content, place, isHighlighted }) =>
      // Among neighbours, only a line tells whose label it is.
      labels.set(placesAround(content, place, isHighlighted || neighbours(place) > 0), palette.ink),
    );
}

function distinctDots(lamps: readonly LampPoint[], { at }: Plot): LampPoint[] {
  const keyOf = ({ point, colour, isHighlighted }: LampPoint): string =>
    [...at(point).map((length) => Math.round(length / SAME_DOT)), colour, isHighlighted].join();
  return [...new Map(lamps.map((lamp) => [keyOf(lamp), lamp])).values()];
}

/** The lamps' dots, each with its name where there is room. */
export function labelledDots(all: readonly LampPoint[], frame: Plot, labels: Labeller = labeller(frame)): Shape[] {
  const { at, palette } = frame;
  const radius = dotRadius(all.length);
  const lamps = all.length > MOST_DRAWN ? distinctDots(all, frame) : all;
  labels.keepClear(lamps.map(({ point, isHighlighted }) => around(at(point), isHighlighted ? 11 : 2 * radius - 0.5)));
  const dot = ({ point, colour, tip }: LampPoint): Shape =>
    circle(at(point), radius, { fill: colour, stroke: palette.background, width: radius / 5, tip });
  const ring = ({ point, colour }: LampPoint): Shape[] => [
    circle(at(point), 3, { fill: colour }),
    circle(at(point), 5, { stroke: palette.ink, width: 1 }),
  ];
  return [...names(all, frame, labels), ...lamps.map(dot), ...lamps.filter(({ isHighlighted }) => isHighlighted).flatMap(ring)];
}

export const describePoints = (lamps: readonly LampPoint[], { wording }: Plot): string =>
  lamps.length > FEW || !lamps.length
    ? wording.say("{count} lamps", { count: lamps.length })
    : lamps.map(({ tip }) => tip).join("; ");

/** The lamps' first or second coordinates, each with so much room on both sides. */
export const withRoom = (lamps: readonly LampPoint[], axis: 0 | 1, room: number): number[] =>
  lamps.flatMap(({ point }) => [point[axis] - room, point[axis] + room]);
