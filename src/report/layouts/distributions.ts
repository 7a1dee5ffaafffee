// The batch report's table: each measure's statistics beside its histogram.
import { scaleLinear } from "d3-scale";
import { wordingOf } from "../../language/languages.ts";
import type { Wording } from "../../language/wording.ts";
import type { Distribution } from "../../measures/batch.ts";
import { fixed, withoutNoise } from "../../measures/format.ts";
import { holds } from "../../measures/judge.ts";
import { boundText } from "../../measures/limit-text.ts";
import { formatValue, labelWithUnit, type Measure, printedDecimals } from "../../measures/measure.ts";
import { ppk, type Statistics } from "../../measures/statistics.ts";
import { extent } from "../charts/plot.ts";
import { PALETTES, RESULT_COLOURS } from "../colours.ts";
import { rectangle, segment } from "../drawing.ts";
import { NOT_AVAILABLE } from "../readings.ts";
import { text } from "../text.ts";
import type { Batch } from "./batch.ts";
import type { Flowing } from "./flow.ts";
import { type Cell, headingCell, over, remark, table, words } from "./table.ts";

const { ink, muted, series } = PALETTES.paper;
const BARS_HEIGHT = 18;
const MOST_BARS = 30;
const FEWEST_BARS = 8;
/** A limit further from the units than this many times their range would squeeze them into one bar, and is not drawn. */
const FURTHEST_LIMIT = 2;

/** The bars' edges, in equal steps. One falls on the limit, so that the bars beyond it hold only units that miss it. */
function barEdges(from: number, to: number, bars: number, limit: number = from): number[] {
  const step = (to - from) / bars;
  const first = Math.floor((from - limit) / step);
  const last = Math.floor((to - limit) / step) + 1;
  return Array.from({ length: last - first + 1 }, (_, i) => limit + (first + i) * step);
}

function histogram({ measure, values, min, max }: Distribution, { least, greatest }: Statistics, { number }: Wording): Cell {
  const range = Math.max(greatest - least, 10 ** -printedDecimals(measure));
  const isInView = (limit?: number): limit is number =>
    limit !== undefined && limit > least - FURTHEST_LIMIT * range && limit < greatest + FURTHEST_LIMIT * range;
  const limits = [min, max].filter(isInView);
  const bars = Math.min(MOST_BARS, Math.max(FEWEST_BARS, Math.round(Math.sqrt(values.length))));
  const edges = barEdges(least, least + range, bars, limits[0]);
  const counts = edges.slice(1).map(() => ({ all: 0, outside: 0 }));
  for (const value of values) {
    const bar = Math.max(
      0,
      edges.findLastIndex((edge, i) => edge <= value && i < counts.length),
    );
    counts[bar].all++;
    if (!holds({ measure: measure.name, min, max }, withoutNoise(value))) counts[bar].outside++;
  }
  const tallest = Math.max(...counts.map(({ all }) => all));
  const domain = extent([...edges, ...limits]);
  const isPercent = measure.unit === "%";

  return (width) => {
    const x = scaleLinear(domain, [14, width - 8]);
    const bar = (i: number, count: number, fill: string): ReturnType<typeof rectangle>[] => {
      // One unit among thousands must still show.
      const height = Math.max(0.8, (BARS_HEIGHT * count) / tallest);
      const box = { x: x(edges[i]), y: BARS_HEIGHT - height, width: 0.9 * (x(edges[i + 1]) - x(edges[i])), height };
      return count ? [rectangle(box, { fill })] : [];
    };
    const ticks = x.ticks(3);
    const step = (ticks[1] - ticks[0] || range) * (isPercent ? 100 : 1);
    const decimals = Math.max(0, Math.ceil(-Math.log10(step) - 1e-6));
    const axis = { stroke: muted, width: 0.4 };
    const shapes = [
      ...counts.flatMap(({ all, outside }, i) => [...bar(i, all, series[0]), ...bar(i, outside, RESULT_COLOURS.Fail)]),
      segment(x(domain[0]), BARS_HEIGHT, x(domain[1]), BARS_HEIGHT, axis),
      ...limits.map((limit) => segment(x(limit), 0, x(limit), BARS_HEIGHT, { stroke: ink, width: 0.7, dash: [2, 1.2] })),
      ...ticks.flatMap((tick) => [
        segment(x(tick), BARS_HEIGHT, x(tick), BARS_HEIGHT + 1.5, axis),
        text(number(formatValue({ ...measure, decimals }, tick)), x(tick), BARS_HEIGHT + 7, {
          size: 5.5,
          fill: muted,
          anchor: "middle",
        }),
      ]),
    ];
    return { shapes, height: BARS_HEIGHT + 7 };
  };
}

function limitsText({ measure, min, max }: Distribution, wording: Wording): string {
  const [low, high] = [min, max].map((bound) => bound !== undefined && boundText(measure, bound, wording));
  if (low && high) return wording.say("{low} to {high}", { low, high });
  if (low) return `≥ ${low}`;
  return high ? `≤ ${high}` : "";
}

/** SDCM is a distance, and so is not normally distributed: Ppk would mislead. */
export const isSteps = ({ name }: Measure): boolean => name.startsWith("SDCM");

const figure = (content: string): Cell => words(content, { align: "end", lines: 1 });

function cellsOf(distribution: Distribution, wording: Wording): Cell[] {
  const { say, number, count, term } = wording;
  const { measure, statistics } = distribution;
  const label = labelWithUnit({ ...measure, name: term(measure.name) });
  const name = over(words(label, { face: "bold", lines: 1 }), remark(limitsText(distribution, wording), { lines: 1 }));
  if (!statistics) return [name, figure("0"), figure(say(NOT_AVAILABLE))];

  // A spread is often smaller than the last digit that a datasheet prints.
  const decimals = measure.decimals + (measure.unit === "K" ? 0 : 1);
  const printed = (value?: number): string =>
    value === undefined ? say(NOT_AVAILABLE) : number(formatValue({ ...measure, decimals }, value));
  const performance = ppk(statistics, distribution);
  const last = isSteps(measure)
    ? over(figure(printed(statistics.percentile95)), remark("P95", { align: "end" }))
    : figure(performance === undefined ? "–" : number(fixed(performance, 2)));
  const figures = [statistics.mean, statistics.deviation, statistics.least, statistics.greatest].map(printed);
  return [name, figure(count(statistics.count)), ...figures.map(figure), last, histogram(distribution, statistics, wording)];
}

export function distributionTable(batch: Batch, distributions: readonly Distribution[]): Flowing[] {
  const wording = wordingOf(batch.language);
  const { say } = wording;
  const figures = ["n", say("Mean"), say("Std. dev."), say("Least"), say("Greatest"), "Ppk"].map((heading, i, { length }) => ({
    heading: headingCell(heading, "end"),
    width: i === 0 || i === length - 1 ? 36 : 48,
  }));
  const name = { heading: headingCell(say("Measure")), width: 112 };
  const rest = figures.reduce((left, { width }) => left - width, batch.box.width - name.width);
  const rows = distributions.map((distribution) => ({ cells: cellsOf(distribution, wording) }));
  return table(say("Measures"), [name, ...figures, { heading: headingCell(say("Histogram"), "end"), width: rest }], rows, batch);
}
