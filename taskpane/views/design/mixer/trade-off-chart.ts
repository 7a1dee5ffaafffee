import type { Point } from "../../../../src/colorimetry/chromaticity.ts";
import { unitSuffix } from "../../../../src/measures/limit-text.ts";
import { formatValue, labelWithUnit, type Measure } from "../../../../src/measures/measure.ts";
import type { Compromise } from "../../../../src/measures/optimiser/trade-off.ts";
import { type Axis, type ChartOptions, extent, plot } from "../../../../src/report/charts/plot.ts";
import { circle, type Drawing, polyline } from "../../../../src/report/drawing.ts";

export interface TradeOffShown {
  readonly goal: Measure;
  readonly against: Measure;
  readonly mixes: readonly Compromise[];
  /** The one that the sliders stand at, or −1. */
  readonly taken: number;
}

/** To one decimal at least, since optimised mixes differ by less than a datasheet shows. */
export const closeValue = (measure: Measure, value: number | string): string =>
  formatValue({ ...measure, decimals: Math.max(measure.unit === "K" ? 0 : 1, measure.decimals) }, value);

const reading = (measure: Measure, value: number): string =>
  `${measure.name} ${closeValue(measure, value)}${measure.unit === "%" ? "" : unitSuffix(measure)}`;

function axisOf(measure: Measure, values: readonly number[]): Axis {
  const [low, high] = extent(values);
  const margin = 0.06 * (high - low || Math.abs(high) || 1);
  const format = measure.unit === "%" ? (value: number): string => formatValue(measure, value) : undefined;
  return { range: [low - margin, high + margin], format };
}

/** A dot for each mix, in their order. Only the dots have tips, so that a tip's place is its mix's. */
export function tradeOffChart({ goal, against, mixes, taken }: TradeOffShown, options: ChartOptions): Drawing {
  const x = {
    ...axisOf(
      against,
      mixes.map((one) => one.against),
    ),
    title: labelWithUnit(against),
  };
  const y = axisOf(
    goal,
    mixes.map((one) => one.goal),
  );
  const frame = plot({ title: `Best ${labelWithUnit(goal)}`, aspect: 0.66, x, y, verticalGrid: true }, options);
  const { test, ink, background } = frame.palette;
  const points = mixes.map((one): Point => frame.at([one.against, one.goal]));
  const tips = mixes.map((one) => `${reading(against, one.against)}: ${reading(goal, one.goal)}`);
  return frame.finish(`The best ${goal.name} against ${against.name}, from ${tips[0]} to ${tips.at(-1)}.`, [
    polyline(points, { stroke: test, width: 1 }),
    ...points.map((point, i) => circle(point, 2.6, { fill: test, stroke: background, width: 0.5, tip: tips[i] })),
    ...(taken < 0 ? [] : [circle(points[taken], 5, { stroke: ink, width: 1 })]),
  ]);
}
