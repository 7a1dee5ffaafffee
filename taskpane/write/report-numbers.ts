// The numbers on a report sheet: live formulas where the lamp has arguments, plain values where it has none.
import { transposed } from "../../functions/shapes.ts";
import type { Wording } from "../../src/language/wording.ts";
import { findMeasure } from "../../src/measures/labels.ts";
import { labelWithUnit, numberFormat } from "../../src/measures/measure.ts";
import { type MeasureName, oneTo, series } from "../../src/measures/table.ts";
import type { Orientation } from "../../src/cells/lines.ts";
import { BIN_COUNT } from "../../src/rendition/tm30.ts";
import type { Spectrum } from "../../src/spectrum/spectrum.ts";
import type { Area, Entry, Style } from "../workbook.ts";
import { call, literal, referenceFrom } from "./formula-text.ts";
import { type LampArguments, turned } from "./lamp-runs.ts";
import { ACCENT, LOOK, MUTED, TINT } from "./look.ts";
import { COLUMNS, type SheetPage } from "./page.ts";
import { type Prefix, withPrefix } from "./prefix.ts";
import { plainEntry } from "./values.ts";

export interface NumberSource {
  readonly spectrum: Spectrum;
  readonly args?: LampArguments;
  readonly prefix: Prefix;
  readonly wording: Wording;
}

const HEADLINE: MeasureName[] = ["Rf", "Rg", "CCT", "Duv", "Ra", "R9", "Rcs,h1", "Rf,h1"];
const FURTHER: MeasureName[] = ["x", "y", "u'", "v'", "PVF", "Rf,skin", "LER", "Melanopic DER"];
const BIN_COLUMNS = [
  ["Rcs,h", "TM30.RCS"],
  ["Rhs,h", "TM30.RHS"],
  ["Rf,h", "TM30.RFH"],
];
const SAMPLES_IN_A_COLUMN = 25;

/** A line of numbers from this row on, down a column or across the row. `second` is the function's second argument. */
function numbers(
  page: SheetPage,
  source: NumberSource,
  column: number,
  labels: readonly string[],
  way: Orientation,
  id: string,
  second: Area,
): void {
  const { spectrum, args, prefix } = source;
  const measures = labels.map(findMeasure);
  const line = measures.map((measure): Entry => (args ? "" : plainEntry(measure, spectrum)));
  if (args) {
    const results = call(id, args.spectrum, referenceFrom(page.sheet, second), args.wavelengths);
    line[0] = { formula: withPrefix(`=${turned(results, args, way)}`, prefix) };
  }
  page.fill(column, way === "rows" ? [line] : transposed([line]));
  if (way === "rows") measures.forEach((measure, i) => page.style(column + i, { numberFormat: numberFormat(measure) }));
  else page.style(column, { numberFormat: numberFormat(measures[0]), align: "center" }, { rows: labels.length });
}

function tiles(page: SheetPage, source: NumberSource, names: readonly string[], style: Style): void {
  const labels = names.map((name) => labelWithUnit(findMeasure(name)));
  const across = { columns: COLUMNS };
  const labelCells = page.area(0, across);
  page.fill(0, [labels]);
  page.style(0, { fontSize: 8, color: MUTED, fill: TINT, align: "center" }, across);
  page.next(17);
  numbers(page, source, 0, labels, "rows", "CIE.METRICS", labelCells);
  page.style(0, { color: ACCENT, fill: TINT, align: "center", ...style }, across);
  page.next();
}

/** The report's fields are fixed text, while a sort can put another lamp in the cells that its formulas read. */
function caption(page: SheetPage, { args, wording: { say } }: NumberSource): void {
  const text = args ? { formula: `=${literal(`${say("Live results for")} `)}&${args.names}` } : say("Results");
  page.put(0, text, { bold: true, color: ACCENT, align: "left" }, { columns: COLUMNS });
  page.next(18);
}

export function headlineNumbers(page: SheetPage, source: NumberSource): void {
  caption(page, source);
  tiles(page, source, HEADLINE, { bold: true, fontSize: 14, rowHeight: 26, borderBottom: "#FFFFFF" });
  tiles(page, source, FURTHER, { rowHeight: 20 });
}

function labelledColumn(page: SheetPage, source: NumberSource, column: number, labels: readonly string[]): void {
  const down = { rows: labels.length };
  page.fill(column, transposed([labels]));
  page.style(column, { color: MUTED, fill: TINT, align: "center" }, down);
  numbers(page, source, column + 1, labels, "columns", "CIE.METRICS", page.area(column, down));
}

function headings(page: SheetPage, column: number, titles: readonly string[]): void {
  page.fill(column, [titles]);
  page.style(column, { ...LOOK.heading, align: "center" }, { columns: titles.length });
}

export function detailedNumbers(page: SheetPage, source: NumberSource): void {
  const { say } = source.wording;
  page.section([say("TM-30 hue bins"), 0, 5], ["CIE 13.3", 6, 2]);
  headings(page, 0, [`${say("Bin")} j`, say("Hue angle"), ...BIN_COLUMNS.map(([name]) => `${name}j`)]);
  headings(page, 6, [say("Index"), say("Value")]);
  page.next(18);
  const bins = oneTo(BIN_COUNT);
  const step = 360 / BIN_COUNT;
  page.fill(
    0,
    bins.map((bin) => [bin, source.wording.number(`${step * (bin - 1)}–${step * bin}°`)]),
  );
  page.style(0, { color: MUTED, fill: TINT, align: "center" }, { rows: BIN_COUNT, columns: 2 });
  page.style(1, { fontSize: 9 }, { rows: BIN_COUNT });
  for (const [i, [name, id]] of BIN_COLUMNS.entries()) {
    const labels = bins.map((bin) => `${name}${bin}`);
    numbers(page, source, 2 + i, labels, "columns", id, page.area(0, { rows: BIN_COUNT }));
  }
  labelledColumn(page, source, 6, ["Ra", ...series("R", 15)]);
  page.row += BIN_COUNT;

  page.section([say("TM-30 sample fidelity"), 0, COLUMNS]);
  const samples = oneTo(99).map((n) => `CES${n}`);
  for (let i = 0; i < COLUMNS / 2; i++)
    labelledColumn(page, source, 2 * i, samples.slice(SAMPLES_IN_A_COLUMN * i, SAMPLES_IN_A_COLUMN * (i + 1)));
  page.row += SAMPLES_IN_A_COLUMN;
}
