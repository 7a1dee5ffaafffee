import { wordingOf } from "../../language/languages.ts";
import type { Wording } from "../../language/wording.ts";
import { comparisonCaution } from "../../measures/cautions.ts";
import { findMeasure } from "../../measures/labels.ts";
import { formatValue, labelWithUnit, type Measure, valueOf } from "../../measures/measure.ts";
import { DELTA_UV, headerValue } from "../series.ts";
import { withDecimalMark } from "../shown-number.ts";
import { measureNamed } from "../../measures/table.ts";
import { attempt, InvalidInput, orThrow, Refusal } from "../../spectrum/refusal.ts";
import { cvgChart, type CvgOptions } from "../charts/cvg.ts";
import { gamutChart } from "../charts/gamut.ts";
import { spectraChart } from "../charts/spectra.ts";
import { pathChart, trendChart } from "../charts/trend.ts";
import { PALETTES, RESULT_COLOURS } from "../colours.ts";
import { type ComparedSet, comparedSet, deltaUvKey, deltaUvText } from "../compared-set.ts";
import { rectangle } from "../drawing.ts";
import { lineCount } from "../paragraph.ts";
import { differenceText, NOT_AVAILABLE } from "../readings.ts";
import { widthOf } from "../text.ts";
import { type Batch, cautionSection, chartPair, lampColumn, notesSection, positionCharts, seriesOf } from "./batch.ts";
import { evenGroups, type Flowing, groupsOf } from "./flow.ts";
import { type Block, CENTRED_ARROWS, row, space, stacked } from "./page.ts";
import { type Cell, CELL_SIZE, continuedTitle, headingCell, over, PADDING, remark, sectionTitle, table, words } from "./table.ts";
import { judgeAll, verdictCautions, verdictTable } from "./verdicts.ts";

export const COMPARISON_TITLE = "Colour Rendition Comparison";

const MOST_COLUMNS = 8;
/** So that a header row and Δu′v′ do not split the usual table. */
const MOST_EXTRA_COLUMNS = 2;
const HEADER_ROW_WIDTH = { least: 60, most: 130 };
/** So that each graphic is over the 5 cm of TM-30 §4.5. */
const GRAPHICS_A_ROW = 3;
const GRAPHIC_SIDE = 158;

const NARROWEST_LAMP_COLUMN = 75;
const HEADING_LINES = 3;

/** Wide enough that no order code is broken over two lines. */
function headerRowWidth(column: Measure, lamps: Batch["lamps"]): number {
  const texts = lamps.map((lamp) => valueOf(column, lamp.spectrum, lamp)).filter((value) => !(value instanceof Refusal));
  const allWords = [column.name, ...texts].flatMap((text) => String(text).split(" "));
  const widest = allWords.reduce((most, word) => Math.max(most, widthOf(word, CELL_SIZE, "bold")), 0);
  return Math.min(HEADER_ROW_WIDTH.most, Math.max(HEADER_ROW_WIDTH.least, Math.ceil(widest) + 2 * PADDING.x));
}

/** Wide enough that no word of its heading is broken, and that the heading is not cut short. */
function columnWidth(measure: Measure, { lamps, language }: Batch): number {
  const { term } = wordingOf(language);
  if (measure.headerRow) return headerRowWidth(measure, lamps);
  const name = term(measure.name);
  const widths = name.split(" ").map((word) => widthOf(word, CELL_SIZE, "bold") + 2 * PADDING.x);
  const leastForNumber = name.length > 7 ? 48 : 41;
  let width = Math.max(measure.text ? 56 : leastForNumber, ...widths);
  const label = labelWithUnit({ ...measure, name });
  while (lineCount(label, width - 2 * PADDING.x, 7, "bold") > HEADING_LINES) width += PADDING.x;
  return width;
}

/** The measures of each table, so few that the lamps' names keep their room. */
function measureGroups(batch: Batch, measures: readonly Measure[]): Measure[][] {
  const fits = (group: readonly Measure[]): boolean =>
    group.reduce((sum, measure) => sum + columnWidth(measure, batch), NARROWEST_LAMP_COLUMN) <= batch.box.width;
  const ofTheSet = measures.filter(({ name, headerRow }) => headerRow || name === DELTA_UV).length;
  let most = MOST_COLUMNS + Math.min(ofTheSet, MOST_EXTRA_COLUMNS);
  while (most > 1 && !evenGroups(measures, most).every(fits)) most--;
  return evenGroups(measures, most);
}

const isLevels = ({ name, headerRow }: Measure): boolean => name === "PVF" && !headerRow;

/** "P3 F2" for "P3 V- F2". */
const levelsMet = (levels: string): string | undefined => levels.match(/[PVF]\d/g)?.join(" ");

/** Numbers that grow with the light's level are printed beside that level. */
function withLightLevel(measures: readonly Measure[]): Measure[] {
  const needs = (power: Measure["needs"]): boolean => measures.some((measure) => measure.needs === power);
  const levels = [
    ...(needs("irradiance") ? [measureNamed("Illuminance")] : []),
    ...(needs("flux") ? [measureNamed("Luminous flux")] : []),
  ];
  return [...measures, ...levels.filter((level) => !measures.some(({ name }) => name === level.name))];
}

function deltaUvCell(value: number, limit: number | undefined, { say, number }: Wording): Cell {
  const isOver = limit !== undefined && value > limit;
  const style = { align: "end", lines: 1, ...(isOver && { fill: RESULT_COLOURS.Fail }) } as const;
  const printed = words(number(deltaUvText(value, limit ?? Infinity)), { ...style, face: isOver ? "bold" : undefined });
  return over(printed, remark(isOver ? say("Fail") : "", style));
}

function valueCell({ lamps, baseline, deltaUv, language }: Batch, measure: Measure, index: number): Cell {
  const { say, number } = wordingOf(language);
  const value = valueOf(measure, lamps[index].spectrum, lamps[index]);
  if (value instanceof Refusal) return words(say(NOT_AVAILABLE), { align: "end", fill: PALETTES.paper.muted });
  if (measure.headerRow) {
    const held = headerValue(lamps[index], measure.name);
    const text = typeof held === "number" ? withDecimalMark(String(value), held, wordingOf(language)) : String(value);
    return words(text, { align: "end", lines: 3 });
  }
  if (measure.name === DELTA_UV) return deltaUvCell(Number(value), deltaUv?.limit, wordingOf(language));
  if (isLevels(measure)) return words(levelsMet(String(value)) ?? say("none"), { align: "end", lines: 1 });
  const base = baseline === undefined || baseline === index ? undefined : valueOf(measure, lamps[baseline].spectrum);
  const difference = typeof value === "number" && typeof base === "number" ? differenceText(measure, value, base) : "";
  const printed = typeof value === "number" ? number(formatValue(measure, value)) : value;
  return over(words(printed, { align: "end", lines: 1 }), remark(number(difference), { align: "end", lines: 1 }));
}

function measureTable(batch: Batch, measures: readonly Measure[]): Flowing[] {
  const { say, term } = wordingOf(batch.language);
  const columns = measures.map((measure) => {
    const name = measure.headerRow ? measure.name : term(measure.name);
    const label = isLevels(measure) ? say("Annex E") : labelWithUnit({ ...measure, name });
    return { heading: headingCell(label, "end"), width: columnWidth(measure, batch) };
  });
  const first = lampColumn(
    batch,
    columns.reduce((left, { width }) => left - width, batch.box.width),
  );
  const rows = batch.lamps.map((_, i) => ({
    cells: [first.cells[i], ...measures.map((measure) => valueCell(batch, measure, i))],
    isTinted: i === batch.baseline,
  }));
  return table(say("Measures"), [first, ...columns], rows, batch);
}

/** A lamp's colour vector graphic, or a box of the same size that says there is none. */
function graphicOf({ lamps }: Batch, index: number, options: CvgOptions): Block {
  const graphic = attempt(() => cvgChart(orThrow(lamps[index].spectrum), { ...options, width: GRAPHIC_SIDE }));
  if (!(graphic instanceof Refusal)) return graphic;
  const square = rectangle({ x: 0, y: 0, width: GRAPHIC_SIDE, height: GRAPHIC_SIDE }, { fill: PALETTES.paper.tint });
  const reason = remark(wordingOf(options.language).say("This lamp has no colour vector graphic. The cautions say why."), {
    size: 7.5,
    lines: 3,
  });
  return row([0, { shapes: [square], height: GRAPHIC_SIDE }], [20, stacked(space(68), reason(GRAPHIC_SIDE - 40))]);
}

function graphics(batch: Batch): Flowing[] {
  const { lamps, box, arrows, language } = batch;
  const title = wordingOf(language).say("Colour Vector Graphics (TM-30)");
  const pitch = (box.width - GRAPHIC_SIDE) / (GRAPHICS_A_ROW - 1);
  const captions = lampColumn(batch, GRAPHIC_SIDE + 8).cells.map((cell) => cell(GRAPHIC_SIDE));
  const resumesWith = continuedTitle(title, box.width, batch);
  const rows = groupsOf([...lamps.keys()], GRAPHICS_A_ROW).map((indices, rank) => {
    const side = (blockOf: (index: number) => Block): Block =>
      row(...indices.map((index, i) => [i * pitch, blockOf(index)] as const));
    const block = stacked(
      side((index) => graphicOf(batch, index, { arrows, language })),
      space(3),
      side((index) => captions[index]),
    );
    return { block, gap: rank ? 9 : 2, resumesWith };
  });
  return [sectionTitle(title, box.width), ...rows];
}

const LEVELS_KEY = "Annex E lists the TM-30 levels met for preference (P), vividness (V) and fidelity (F); 1 is the highest.";

function trendCharts(batch: Batch, { trend }: ComparedSet): Flowing[] {
  if (!batch.trend) return [];
  if (!trend)
    throw new InvalidInput(
      `A trend needs a header row "${batch.trend.row}" with two different numbers or more, in one unit. Write 1000, not 1,000.`,
    );
  const series = seriesOf(batch);
  const options = { trend, space: batch.diagram ?? "uv" };
  return [
    chartPair(
      batch,
      200,
      (size) => trendChart(series, { ...size, ...options }),
      (size) => pathChart(series, { ...size, ...options }),
    ),
  ];
}

export function comparisonLayout(batch: Batch): Flowing[] {
  const { box, baseline, lamps } = batch;
  const wording = wordingOf(batch.language);
  const { say } = wording;
  const series = seriesOf(batch);
  const set = comparedSet(lamps, batch);
  const deltaUvLine = deltaUvKey(lamps, set, batch, wording);
  const judged = judgeAll(batch);
  const measures = withLightLevel(batch.measures.map(findMeasure));
  const columns = [...set.headerColumns, ...(set.deltaUvColumn ? [set.deltaUvColumn] : []), ...measures];
  const hasLevels = measures.some(isLevels);
  const hasDifferences = baseline !== undefined && lamps.length > 1;
  const keys = [
    hasDifferences && say("Under each value is its difference from the baseline, lamp {number}.", { number: baseline + 1 }),
    hasLevels && say(LEVELS_KEY),
  ];
  const general = [comparisonCaution(series.map(({ spectrum }) => spectrum)), batch.arrows === "centres" && CENTRED_ARROWS];
  // One row of graphics fits on a single page, if there are only two charts.
  const isOnePage = lamps.length <= GRAPHICS_A_ROW;
  return [
    sectionTitle(say("Measures"), box.width, keys.filter(Boolean).join(" ")),
    ...measureGroups(batch, columns).flatMap((some) => measureTable(batch, some)),
    ...(deltaUvLine ? [{ gap: 4, block: remark(deltaUvLine, { size: 7.5 })(box.width) }] : []),
    ...trendCharts(batch, set),
    ...(judged.length ? [sectionTitle(say("Verdicts"), box.width), ...verdictTable(batch, judged)] : []),
    chartPair(
      batch,
      isOnePage ? 140 : 210,
      // The table's first column is their key.
      (size) => spectraChart(series, { ...size, keyless: true }),
      (size) => gamutChart(series, size),
    ),
    // The circle about the plain mean would contradict a weighted one.
    ...(isOnePage && !batch.diagram ? [] : [positionCharts(batch, set.origin?.kind !== "weighted mean")]),
    ...graphics(batch),
    ...cautionSection(batch, {
      general: general.filter((caution) => typeof caution === "string"),
      more: (index) => verdictCautions(judged, index),
      measures,
    }),
    ...notesSection(batch),
  ];
}
