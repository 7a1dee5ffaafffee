// Lamps along a numeric header row, such as Angle or Hours.
import { type Point, xyOf } from "../../colorimetry/chromaticity.ts";
import { xyz } from "../../colorimetry/observer.ts";
import { wordingOf } from "../../language/languages.ts";
import { findNumericMeasure } from "../../measures/labels.ts";
import { formatValue, labelWithUnit, type Measure, printedDecimals } from "../../measures/measure.ts";
import { DELTA_UV, deltaUvColumn } from "../series.ts";
import { meanPoint } from "../../measures/statistics.ts";
import { attempt, brief, NotDefined, Refusal } from "../../spectrum/refusal.ts";
import { seriesColour } from "../colours.ts";
import { circle, type Drawing, polyline, segment } from "../drawing.ts";
import { shortened } from "../paragraph.ts";
import { chromaticityChart, type ChromaticityOptions } from "./chromaticity.ts";
import { type Axis, DEFAULT_WIDTH, extent, LABEL_SIZE, plot, type Range, type ChartSeries } from "./plot.ts";

/** Plain data, which a setting can keep. */
export interface Trend {
  /** Of the header row. */
  readonly title: string;
  /** One for each lamp; null where it has none. */
  readonly positions: readonly (number | null)[];
  /** A measure's label, or Δu′v′. */
  readonly measure: string;
  /** The u′, v′ that Δu′v′ is taken from, and its limit. */
  readonly from?: Point;
  readonly limit?: number;
}

export interface TrendOptions extends ChromaticityOptions {
  readonly trend?: Trend;
}

interface TrendPoint extends ChartSeries {
  readonly at: number;
  readonly point: Point;
}

function trendIn({ trend }: TrendOptions): Trend {
  if (!trend) throw new NotDefined("A trend needs a header row of numbers.");
  return trend;
}

/** The lamps that have a position and a place in the chart, in the row's order. */
function readingsOf(
  series: readonly ChartSeries[],
  options: TrendOptions,
  locate: (lamp: ChartSeries, at: number) => Point,
): TrendPoint[] {
  const readings = series.flatMap((lamp, i) => {
    const at = trendIn(options).positions[i];
    if (typeof at !== "number") return [];
    const point = attempt(() => locate(lamp, at));
    return point instanceof Refusal ? [] : { ...lamp, colour: lamp.colour ?? seriesColour(i, options.palette), at, point };
  });
  return readings.sort((a, b) => a.at - b.at);
}

/** Where several samples share a position, the line runs through their mean. */
const lineThrough = (readings: readonly TrendPoint[]): Point[] =>
  [...new Set(readings.map(({ at }) => at))].map((at) =>
    meanPoint(readings.filter((one) => one.at === at).map(({ point }) => point)),
  );

function measureOf({ measure, from }: Trend): Measure<number> {
  if (measure !== DELTA_UV) return findNumericMeasure(measure);
  return deltaUvColumn({ kind: "mean", point: from ?? new NotDefined("There is no colour to take Δu′v′ from.") });
}

function withMargins(values: readonly number[], narrowest: number): Range {
  const [low, high] = values.length ? extent(values) : [0, 0];
  const half = Math.max(0.55 * (high - low), narrowest / 2);
  return [(low + high) / 2 - half, (low + high) / 2 + half];
}

/** In printed digits: a closer view would make a trend of noise. */
const NARROWEST_VIEW = 5;
const NARROWEST_ROW = 0.001;
/** Δu′v′ and Duv are charted in thousandths, since their own digits outgrow the margin. */
const THOUSANDTHS = 1000;

/** A measure against the header row. */
export function trendChart(series: readonly ChartSeries[], options: TrendOptions = {}): Drawing {
  const trend = trendIn(options);
  const { say, number, term } = wordingOf(options.language);
  const measure = measureOf(trend);
  const isDeltaUv = measure.name === DELTA_UV;
  const isSmall = isDeltaUv || measure.name === "Duv";
  const usualScale = measure.unit === "%" ? 100 : 1;
  const scale = isSmall ? THOUSANDTHS : usualScale;
  const readings = readingsOf(series, options, ({ spectrum }, at) => [at, scale * measure.compute(spectrum)]);
  const limits = isDeltaUv && trend.limit ? [scale * trend.limit] : [];
  const values = [...readings.map(({ point }) => point[1]), ...limits, ...(isDeltaUv ? [0] : [])];
  const [low, high] = withMargins(values, NARROWEST_VIEW * scale * 10 ** -printedDecimals(measure));

  const name = term(measure.name);
  const row = shortened(trend.title, (options.width ?? DEFAULT_WIDTH) / 2, LABEL_SIZE);
  const label = measure.unit === "%" ? `${name} (%)` : labelWithUnit({ ...measure, name });
  const x: Axis = {
    range: withMargins(
      trend.positions.filter((position) => position !== null),
      NARROWEST_ROW,
    ),
    title: row,
  };
  const y: Axis = { range: [isDeltaUv ? 0 : low, high], title: isSmall ? `${label} × ${THOUSANDTHS}` : label };
  const title = say("{y} against {x}", { y: name, x: row });
  const frame = plot({ title, aspect: 0.72, x, y }, options);

  const { at, box, palette } = frame;
  const tipOf = (one: TrendPoint): string =>
    `${one.name}: ${number(brief(one.at))}, ${name} ${number(formatValue(measure, one.point[1] / scale))}`;
  const ends = [readings.at(0), readings.at(-1)].flatMap((one) => (one ? tipOf(one) : []));
  return frame.finish(`${title}. ${ends.join("; ")}.`, [
    ...limits.map((limit) =>
      segment(box.x, frame.y(limit), box.x + box.width, frame.y(limit), { stroke: palette.test, width: 0.8, dash: [3, 2] }),
    ),
    ...(readings.length ? [polyline(lineThrough(readings).map(at), { stroke: palette.muted, width: 0.9 })] : []),
    ...readings.map((one) =>
      circle(at(one.point), 2.3, { fill: one.colour, stroke: palette.background, width: 0.5, tip: tipOf(one) }),
    ),
  ]);
}

/** The lamps' way through the chromaticity diagram. Each is named by its position. */
export function pathChart(series: readonly ChartSeries[], options: TrendOptions = {}): Drawing {
  const { number } = wordingOf(options.language);
  const readings = readingsOf(series, options, ({ spectrum }) => xyOf(xyz(spectrum)));
  const named = readings.map((one) => ({ ...one, name: number(brief(one.at)) }));
  return chromaticityChart(named, {
    space: "uv",
    ...options,
    path: { name: trendIn(options).title, points: lineThrough(readings) },
  });
}
