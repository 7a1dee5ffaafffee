import { withEstimates } from "../../../../src/measures/estimates.ts";
import { labelWithUnit, type Measure, numberFormat } from "../../../../src/measures/measure.ts";
import { Refusal } from "../../../../src/spectrum/refusal.ts";
import type { Area, Entry, Style, Workbook } from "../../../workbook.ts";
import { channelFormulas, type ChannelsToWrite, measureEntries, mixMeasures } from "../../../write/channel-formulas.ts";
import { call, referenceFrom } from "../../../write/formula-text.ts";
import { LOOK, TINT, widthFor } from "../../../write/look.ts";
import { filling, within } from "../../../write/free-area.ts";
import { NOT_DEFINED } from "../../../write/values.ts";
import type { TunedRow } from "./table.ts";

const POWER_ROW = 3;
const HEADING_ROW = 4;
const FIXED = "The levels are fixed values; the function TM30.TUNE gives levels that follow the channels.";
const LIVE = "The measures are formulas of the levels.";

export interface TableToWrite extends ChannelsToWrite {
  readonly rows: readonly TunedRow[];
  readonly measures: readonly Measure[];
  /** What was asked for, and the flux that is held. */
  readonly summary: string;
}

/** Adds a sheet of fixed levels, as a driver is programmed with them, with what they give, and a chart where the host has charts. */
export async function writeTuningTable(workbook: Workbook, table: TableToWrite): Promise<Area> {
  const { lamps, spectra, rows, summary } = table;
  const names = lamps.map(({ name }) => name);
  const measures = mixMeasures(table.measures, spectra);
  const width = 1 + names.length + measures.length;
  const hasPower = measures.some(({ electrical }) => electrical);
  const sheet = await workbook.addSheet("Tuning table");
  const top = { sheet, row: 0, column: 0, rows: 1, columns: 1 };
  const columnAt = (column: number, count: number = 1): Area => within(top, HEADING_ROW + 1, column, rows.length, count);
  const channelCells = (row: number): string => referenceFrom(sheet, within(top, row, 1, 1, names.length));
  const labelCells = within(top, HEADING_ROW, 1 + names.length, 1, measures.length);

  return filling(workbook, sheet, async () => {
    const channels = await channelFormulas(workbook, table, within(top, HEADING_ROW, width + 2));
    function rowEntries({ cct, weights }: TunedRow, i: number): Entry[] {
      if (weights instanceof Refusal) return [cct, ...[...spectra, ...measures].map(() => NOT_DEFINED), weights.message];
      const levels = channelCells(HEADING_ROW + 1 + i);
      const mixed = call("CIE.MIX", channels.spectrum, levels, channels.wavelengths);
      return [
        cct,
        ...weights,
        ...measureEntries(measures, labelCells, mixed, call("SUMPRODUCT", levels, channelCells(POWER_ROW))),
      ];
    }
    await workbook.write(top, [
      ["Tuning table"],
      [withEstimates(summary, lamps)],
      [`${FIXED} ${LIVE}`],
      hasPower ? ["Full power (W)", ...channels.powers] : [],
      ["Target CCT (K)", ...channels.names, ...measures.map(labelWithUnit)],
      ...rows.map(rowEntries),
    ]);
    await workbook.style([
      [top, { ...LOOK.title, columnWidth: 96 }],
      [within(top, 1, 0, 2), LOOK.note],
      [within(top, POWER_ROW, 0, 1, 1 + names.length), { align: "right", numberFormat: "0.00" }],
      [within(top, HEADING_ROW, 0, 1, width), { ...LOOK.heading, align: "right", wrap: true }],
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
    // An empty cell, so that the pane goes on showing the channels.
    return within(top, POWER_ROW, 1 + names.length);
  });
}
