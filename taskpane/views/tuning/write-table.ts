import { withEstimates } from "../../../src/measures/estimates.ts";
import { labelWithUnit, type Measure, numberFormat } from "../../../src/measures/measure.ts";
import { Refusal } from "../../../src/spectrum/refusal.ts";
import type { Area, Entry, Style, Workbook } from "../../workbook.ts";
import { LOOK, TINT, widthFor } from "../../write/look.ts";
import { filling, within } from "../../write/room.ts";
import { NOT_DEFINED, plainEntry } from "../../write/values.ts";
import type { Channels } from "../mixer/use-channels.ts";
import { lightOfRow, type TunedRow } from "./table.ts";

const HEADING_ROW = 4;

export interface TableToWrite extends Channels {
  readonly rows: readonly TunedRow[];
  readonly measures: readonly Measure[];
  /** What was asked for, and the flux that is held. */
  readonly summary: string;
}

function rowEntries({ spectra, measures }: TableToWrite, row: TunedRow): Entry[] {
  const { cct, weights } = row;
  if (weights instanceof Refusal) return [cct, ...[...spectra, ...measures].map(() => NOT_DEFINED), weights.message];
  const light = lightOfRow(spectra, row);
  return [cct, ...weights, ...measures.map((measure) => plainEntry(measure, light))];
}

/** Adds a sheet of fixed values, as a driver is programmed with them, and a chart of the levels where the host has charts. */
export async function writeTuningTable(workbook: Workbook, table: TableToWrite): Promise<Area> {
  const { lamps, rows, measures, summary } = table;
  const names = lamps.map(({ name }) => name);
  const headings = ["Target CCT (K)", ...names, ...measures.map(labelWithUnit)];
  const sheet = await workbook.addSheet("Tuning table");
  const top = { sheet, row: 0, column: 0, rows: 1, columns: 1 };
  const columnAt = (column: number, count: number = 1): Area => within(top, HEADING_ROW + 1, column, rows.length, count);

  return filling(workbook, sheet, async () => {
    await workbook.write(top, [
      ["Tuning table"],
      [withEstimates(summary, lamps)],
      ["These are fixed values: they do not follow the channels. The function TM30.TUNE gives levels that do."],
      [],
      headings,
      ...rows.map((row) => rowEntries(table, row)),
    ]);
    await workbook.style([
      [top, { ...LOOK.title, columnWidth: 96 }],
      [within(top, 1, 0, 2), LOOK.note],
      [within(top, HEADING_ROW, 0, 1, headings.length), { ...LOOK.heading, align: "right", wrap: true }],
      [within(top, HEADING_ROW, 1, 1, names.length), { columnWidth: widthFor(names, 64, 140) }],
      [columnAt(0), { ...LOOK.label, align: "right", numberFormat: "0" }],
      [columnAt(1, names.length), { numberFormat: "0.00%", fill: TINT }],
      ...measures.map((measure, i): [Area, Style] => [
        columnAt(1 + names.length + i),
        { numberFormat: numberFormat(measure), columnWidth: widthFor([labelWithUnit(measure)], 54, 120) },
      ]),
    ]);
    const ccts = rows.map(({ cct }) => cct);
    if (rows.length > 1)
      await workbook.addChart?.(within(top, HEADING_ROW + rows.length + 2, 0), {
        title: "Channel levels",
        width: 480,
        height: 280,
        lines: true,
        x: { title: "CCT (K)", minimum: Math.min(...ccts), maximum: Math.max(...ccts) },
        y: { title: "Level", minimum: 0, maximum: 1 },
        series: names.map((name, i) => ({ name, x: columnAt(0), y: columnAt(1 + i) })),
      });
    return within(top, HEADING_ROW - 1, 0);
  });
}
