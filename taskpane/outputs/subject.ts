// What a picture shows: a chart, or a page of a report. Its options are plain data, which a setting can keep.
import { illuminant } from "../../src/colorimetry/illuminants.ts";
import type { LampHeader } from "../../src/measures/measure.ts";
import { findSpecification, type Specification } from "../../src/measures/specifications.ts";
import { type BatchLamp, type BatchOptions, drawBatchReport } from "../../src/report/batch-report.ts";
import type { Drawing } from "../../src/report/drawing.ts";
import { drawReport, type ReportOptions } from "../../src/report/report.ts";
import { NotDefined, orThrow } from "../../src/spectrum/refusal.ts";
import { type ChartSubject, drawChart, isChart, type ChartedLight } from "./charts.ts";
import type { OutputSettings } from "./context.ts";
import { isOnSheet } from "./sources.ts";

interface ReportSubject {
  readonly chart: "report";
  /** The reference is the name of an illuminant. */
  readonly options: Omit<ReportOptions, "reference" | "fields" | "logo"> & { readonly reference?: string };
  readonly lights: readonly ChartedLight[];
}

interface BatchSubject {
  readonly chart: "batch";
  readonly options: Omit<BatchOptions, "specifications" | "logo"> & {
    /** A built-in one goes by its name, since its scope is code. */
    readonly specifications: readonly (Specification | string)[];
    /** From zero. */
    readonly page: number;
    /** Each light's header rows, where the page shows any: a fixed copy of a light has none of its own. */
    readonly headers?: readonly (LampHeader | undefined)[];
  };
  readonly lights: readonly ChartedLight[];
}

export type Subject = ChartSubject | ReportSubject | BatchSubject;

export function batchSubject(lamps: readonly BatchLamp[], options: BatchOptions, page: number): Subject {
  const { layout, paper, fields, arrows, diagram, baseline, measures, centre, steps, bins, headerRows, deltaUv, trend } = options;
  const specifications = (options.specifications ?? []).map((one) => ("edition" in one ? one.name : one));
  const kept = { layout, paper, fields, arrows, diagram, baseline, measures, specifications, page };
  const hasRows = trend !== undefined || Boolean(headerRows?.length);
  const headers = hasRows ? lamps.map(({ header }) => header && { details: header.details, shown: header.shown }) : undefined;
  const ofTheSet = { centre, steps, bins, headerRows, deltaUv, trend, headers };
  return { chart: "batch", options: { ...kept, ...ofTheSet }, lights: lamps };
}

export const isKnown = (chart: string): boolean => chart === "report" || chart === "batch" || isChart(chart);

/** What a picture takes from the pane each time that it is drawn. */
export function settingsFor(
  { chart, lights: [light] }: Subject,
  { fieldsOf, logo, language }: OutputSettings,
): Pick<ReportOptions, "fields" | "logo" | "language"> {
  if (chart === "report") return { fields: isOnSheet(light) ? fieldsOf(light) : undefined, logo, language };
  return chart === "batch" ? { logo, language } : { language };
}

export function drawSubject(subject: Subject, setup: OutputSettings): Drawing {
  const settings = settingsFor(subject, setup);
  if (subject.chart === "report") {
    const { options, lights } = subject;
    const reference = options.reference ? illuminant(options.reference) : undefined;
    return drawReport(orThrow(lights[0].spectrum), { ...options, ...settings, reference });
  }
  if (subject.chart !== "batch") return drawChart(subject, settings);
  const { options, lights } = subject;
  const specifications = options.specifications.map((one) => (typeof one === "string" ? findSpecification(one) : one));
  const lamps = lights.map((light, i) => ({ header: options.headers?.[i], ...light }));
  const page = drawBatchReport(lamps, { ...options, ...settings, specifications }).at(options.page);
  if (!page) throw new NotDefined(`The report no longer has a page ${options.page + 1}.`);
  return page;
}
