// Every chart that can be inserted, by a name that a setting can keep.
import { type ChartName, CHARTS } from "../../src/report/charts/catalogue.ts";
import { chromaticityChart } from "../../src/report/charts/chromaticity.ts";
import type { CvgOptions } from "../../src/report/charts/cvg.ts";
import { gamutChart, redShiftChart } from "../../src/report/charts/gamut.ts";
import type { ChartOptions } from "../../src/report/charts/plot.ts";
import { spectraChart } from "../../src/report/charts/spectra.ts";
import { pathChart, trendChart, type TrendOptions } from "../../src/report/charts/trend.ts";
import type { Drawing } from "../../src/report/drawing.ts";
import { orThrow } from "../../src/spectrum/refusal.ts";
import type { SelectedLamp } from "../selection/lamp.ts";

const OF_SEVERAL = {
  spectra: spectraChart,
  gamut: gamutChart,
  redShifts: redShiftChart,
  diagram: chromaticityChart,
  trend: trendChart,
  path: pathChart,
};

/** A selected lamp, which is then followed, or any other light. */
export type ChartedLight = Pick<SelectedLamp, "name" | "spectrum">;

/** A chart as plain data. */
export interface ChartSubject {
  readonly chart: ChartName | keyof typeof OF_SEVERAL;
  readonly options?: TrendOptions & CvgOptions;
  readonly lights: readonly ChartedLight[];
}

export const isOfOneLamp = (chart: string): chart is ChartName => Object.hasOwn(CHARTS, chart);
export const isChart = (chart: string): boolean => isOfOneLamp(chart) || Object.hasOwn(OF_SEVERAL, chart);

/** Throws a Refusal where a lamp does not have the chart's numbers. */
export function drawChart({ chart, options: own, lights }: ChartSubject, more?: ChartOptions): Drawing {
  const options = { ...own, ...more };
  const sound = lights.map(({ name, spectrum }) => ({ name, spectrum: orThrow(spectrum) }));
  return isOfOneLamp(chart) ? CHARTS[chart].draw(sound[0].spectrum, options) : OF_SEVERAL[chart](sound, options);
}
