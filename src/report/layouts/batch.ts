// What the reports of several lamps share.
import { wordingOf } from "../../language/languages.ts";
import { type Caution, cautionsFor } from "../../measures/cautions.ts";
import { measuresOf } from "../../measures/compliance.ts";
import { originOfLamp } from "../../measures/estimates.ts";
import type { Measure } from "../../measures/measure.ts";
import { estimateLabel } from "../estimate-label.ts";
import type { SetLamp } from "../series.ts";
import type { Specification } from "../../measures/specifications.ts";
import type { Tolerances } from "../../measures/tolerances.ts";
import { Refusal } from "../../spectrum/refusal.ts";
import type { Spectrum } from "../../spectrum/spectrum.ts";
import { unitCautions } from "../cautions-about.ts";
import { chromaticityChart, toleranceOutlines } from "../charts/chromaticity.ts";
import { redShiftChart } from "../charts/gamut.ts";
import { markOf } from "../charts/legend.ts";
import type { ChartOptions, ChartSeries } from "../charts/plot.ts";
import { lineOf } from "../charts/spectra.ts";
import { PALETTES } from "../colours.ts";
import type { SetOptions } from "../compared-set.ts";
import type { Drawing } from "../drawing.ts";
import { lineCount } from "../paragraph.ts";
import { shortNamesThat } from "../short-names.ts";
import { text, widthOf } from "../text.ts";
import { type Flowing, groupsOf } from "./flow.ts";
import { cautionLine, field, row, type PageSetup } from "./page.ts";
import {
  type Cell,
  CELL_SIZE,
  type Column,
  continuedTitle,
  headingCell,
  over,
  PADDING,
  remark,
  sectionTitle,
  words,
} from "./table.ts";

/** One of the lamps on a comparison, a compliance report or a batch report. */
export type BatchLamp = SetLamp;

/** What a layout of many lamps is given. */
export interface Batch extends PageSetup, Tolerances, SetOptions {
  readonly lamps: readonly BatchLamp[];
  readonly specifications: readonly Specification[];
  /** Labels, for the table of measures. */
  readonly measures: readonly string[];
}

/** With more lamps, charts give their numbers in place of their names. */
export const MOST_NAMED = 4;

/** In characters: a longer name would reach past the neighbouring points. */
const LONGEST_LABEL = 16;

/** The lamps that were read, each in the colour of its row. */
export function seriesOf({ lamps }: Batch): ChartSeries[] {
  const isNumbered = lamps.length > MOST_NAMED || lamps.some(({ name }) => name.length > LONGEST_LABEL);
  return lamps.flatMap(({ name, spectrum }, i) =>
    spectrum instanceof Refusal ? [] : [{ name: isNumbered ? String(i + 1) : name, spectrum, ...lineOf(i) }],
  );
}

/** The lamps' names, each within two lines and unlike the others. */
const namesWithin = ({ lamps }: Batch, width: number, face?: "bold"): string[] =>
  shortNamesThat(
    (name) => lineCount(name, width, CELL_SIZE, face) <= 2,
    lamps.map(({ name }) => name),
  );

/** The first column of a table: each lamp's number, its line in the charts, and its name. */
export function lampColumn(batch: Batch, width: number): Column & { readonly cells: Cell[] } {
  const wording = wordingOf(batch.language);
  const { say } = wording;
  const numberEnd = widthOf(String(batch.lamps.length), CELL_SIZE);
  const nameStart = numberEnd + 19;
  const nameWidth = width - 2 * PADDING.x - nameStart;
  const cells = namesWithin(batch, nameWidth).map((name, i): Cell => {
    const number = text(String(i + 1), numberEnd, 7.6, { size: CELL_SIZE, fill: PALETTES.paper.muted, anchor: "end" });
    const key = { shapes: [number, markOf({ ...lineOf(i), mark: "line" }, numberEnd + 4, 4.8)], height: 10 };
    const origin = originOfLamp(batch.lamps[i]);
    const remarks = [i === batch.baseline ? say("Baseline") : "", origin ? estimateLabel(origin, wording) : ""];
    const body = over(words(name), ...remarks.map((content) => remark(content)));
    const block = row([0, key], [nameStart, body(nameWidth)]);
    return () => block;
  });
  return { heading: headingCell(say("Lamp")), width, cells };
}

/** Two charts side by side. */
export function chartPair(
  { box, language }: Batch,
  height: number,
  ...charts: readonly ((options: ChartOptions) => Drawing)[]
): Flowing {
  const width = (box.width - 20) / 2;
  return {
    gap: 14,
    block: row(...charts.map((draw, i) => [i * (box.width - width), draw({ width, height, language })] as const)),
  };
}

export const declaresTolerances = ({ centre, bins = [] }: Tolerances): boolean => centre !== undefined || bins.length > 0;

/** Where the lamps lie in chromaticity, and among the preference levels of Annex E. */
export function positionCharts(batch: Batch, spread: boolean = true): Flowing {
  const outlines = declaresTolerances(batch) ? toleranceOutlines(batch) : {};
  const series = seriesOf(batch);
  return chartPair(
    batch,
    series.length > MOST_NAMED ? 240 : 190,
    (size) => chromaticityChart(series, { ...size, ...outlines, space: batch.diagram ?? "uv", spread }),
    (size) => redShiftChart(series, size),
  );
}

/** "Lamps 1–3, 7", from rising indices. */
function lampNumbers(indices: readonly number[]): string {
  const runs: [first: number, last: number][] = [];
  for (const number of indices.map((index) => index + 1)) {
    const run = runs.at(-1);
    if (run?.[1] === number - 1) run[1] = number;
    else runs.push([number, number]);
  }
  const listed = runs.map(([first, last]) => (first === last ? first : `${first}–${last}`));
  return `${indices.length > 1 ? "Lamps" : "Lamp"} ${listed.join(", ")}`;
}

/** Past this many lamps, a caution is given for them in several lines, so that no line outgrows a page. */
const MOST_LAMPS_A_CAUTION = 1000;

interface Cautioned {
  /** About the whole report. */
  readonly general?: readonly string[];
  /** About a lamp, besides its own. */
  readonly more: (index: number) => string[];
  /** Those that the report prints, besides the specifications' own. */
  readonly measures?: readonly Measure[];
}

/** Each caution once, with the lamps that it concerns. */
export function cautionSection(batch: Batch, { general = [], more, measures = [] }: Cautioned): Flowing[] {
  const printed = [...measures, ...batch.specifications.flatMap(measuresOf)];
  const hasLevels = measures.some(({ name }) => name === "PVF");
  const applies = ({ about }: Caution): boolean => hasLevels || about !== "PVF";
  const cautionsOf = (spectrum: Spectrum): string[] => [
    ...cautionsFor(spectrum).flatMap((caution) => (applies(caution) ? caution.text : [])),
    ...unitCautions(spectrum, printed),
  ];
  const { lamps, box } = batch;
  const concerned = new Map<string, number[]>();
  lamps.forEach(({ spectrum }, index) => {
    const own = spectrum instanceof Refusal ? [spectrum.message] : cautionsOf(spectrum);
    for (const caution of new Set([...own, ...more(index)])) {
      if (!concerned.has(caution)) concerned.set(caution, []);
      concerned.get(caution)?.push(index);
    }
  });
  const particular = [...concerned].flatMap(([caution, indices]) => {
    if (indices.length === lamps.length) return lamps.length > 1 ? `All lamps: ${caution}` : caution;
    return groupsOf(indices, MOST_LAMPS_A_CAUTION).map((group) => `${lampNumbers(group)}: ${caution}`);
  });
  const title = wordingOf(batch.language).say("Cautions");
  const resumesWith = continuedTitle(title, box.width, batch);
  const lines = [...general, ...particular].map((caution) => ({ block: cautionLine(caution, box.width), resumesWith }));
  return lines.length ? [sectionTitle(title, box.width), ...lines] : [];
}

export const notesSection = ({ fields: { notes }, box, language }: Batch, height: number = 300): Flowing[] =>
  notes?.trim() ? [{ gap: 12, block: field(wordingOf(language).say("Notes"), notes, { width: box.width, height }, 8.5) }] : [];
