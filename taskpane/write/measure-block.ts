import { transposed } from "../../functions/shapes.ts";
import { estimatesAmong } from "../../src/measures/estimates.ts";
import { labelWithUnit, type Measure, numberFormat } from "../../src/measures/measure.ts";
import type { Orientation } from "../../src/cells/lines.ts";
import { SHEET_COLUMNS } from "../address.ts";
import type { Area, Entry, Style, Workbook } from "../workbook.ts";
import { call, referenceFrom } from "./formula-text.ts";
import { type LampRun, lampRuns, liveLines, refuseOverlap, type SheetLamp } from "./lamp-runs.ts";
import { LOOK, RULE, widthFor } from "./look.ts";
import { placeBlock, type Destination, sideFor, SPARE_LINES, within } from "./free-area.ts";
import { plainEntry } from "./values.ts";

export interface WrittenBlock {
  readonly area: Area;
  /** The lamps that no formula can reach, and that got plain values. */
  readonly plain: readonly string[];
}

/** The way that the lamps lie on their sheet. */
export const orientationOf = (lamps: readonly SheetLamp[]): Orientation => lamps[0]?.cells?.orientation ?? "columns";

/** One line of entries for each lamp. */
const linesOf = ({ lamps, args }: LampRun, measures: readonly Measure[], labels: string, orientation: Orientation): Entry[][] =>
  args
    ? liveLines({ lamps, args }, [call("CIE.METRICS", args.spectrum, labels, args.wavelengths)], measures.length, orientation)
    : lamps.map(({ name, spectrum }) => [name, ...measures.map((measure) => plainEntry(measure, spectrum))]);

function stylesOf(area: Area, labels: string[], names: string[], inRows: boolean): [Area, Style][] {
  return [
    [within(area, 0, 0, 1, area.columns), { ...LOOK.heading, align: "right", wrap: true }],
    [within(area, 0, 0), { align: "left" }],
    [within(area, 1, 0, area.rows - 1), LOOK.label],
    [within(area, area.rows - 1, 0, 1, area.columns), { borderBottom: RULE }],
    [within(area, 0, 0), { columnWidth: widthFor(inRows ? names : labels, 60, 200) }],
    [within(area, 0, 1, 1, area.columns - 1), { columnWidth: widthFor(inRows ? labels : names, 60, 110) }],
  ];
}

function numberStyles(area: Area, measures: readonly Measure[], lamps: number, inRows: boolean): [Area, Style][] {
  return measures.map((measure, i) => [
    inRows ? within(area, 1, i + 1, lamps) : within(area, i + 1, 1, 1, Math.min(lamps, SHEET_COLUMNS - area.column - 1)),
    { numberFormat: numberFormat(measure), align: "right" },
  ]);
}

/**
 * A labelled table of live formulas in empty cells. They take the measures from the labels, so a label can be changed later.
 * Each lamp gets a row if that is `wanted`, or if there are too many for the sheet's width.
 */
export function writeMeasureBlock(
  workbook: Workbook,
  lamps: readonly SheetLamp[],
  measures: readonly Measure[],
  destination: Destination,
  wanted: Orientation = orientationOf(lamps),
): Promise<WrittenBlock> {
  const orientation = lamps.length >= SHEET_COLUMNS ? "rows" : wanted;
  const inRows = orientation === "rows";
  const [rows, columns] = inRows ? [lamps.length, measures.length] : [measures.length, lamps.length];
  const estimates = estimatesAmong(lamps);
  // The note stands over the table, which grows downward.
  const notes = estimates ? [[estimates]] : [];
  const size = { rows: notes.length + rows + 1, columns: columns + 1 };

  return placeBlock(workbook, destination, size, sideFor(orientationOf(lamps)), async (whole, put) => {
    refuseOverlap(whole, lamps);
    const area = within(whole, notes.length, 0, rows + 1, columns + 1);
    const runs = await lampRuns(workbook, lamps, area.sheet);
    const labels = measures.map(labelWithUnit);
    const labelCells = referenceFrom(area.sheet, inRows ? within(area, 0, 1, 1, columns) : within(area, 1, 0, rows));
    const lines = [["Lamp", ...labels], ...runs.flatMap((run) => linesOf(run, measures, labelCells, orientation))];
    const names = lamps.map(({ name }) => name);
    const formatted = lamps.length + ("newSheet" in destination ? SPARE_LINES : 0);
    const styles = [...stylesOf(area, labels, names, inRows), ...numberStyles(area, measures, formatted, inRows)];
    if (estimates) styles.push([within(whole, 0, 0), LOOK.note]);
    await put([...notes, ...(inRows ? lines : transposed(lines))], styles);
    const plain = runs.flatMap(({ lamps, args }) => (args ? [] : lamps.map(({ name }) => name)));
    return { area: whole, plain };
  });
}
