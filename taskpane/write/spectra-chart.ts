// A chart of the host's own. It draws a table of formulas, so that lamps of any layout, unit and step share one axis.
import { transposed } from "../../functions/shapes.ts";
import { oneTo } from "../../src/measures/table.ts";
import { evenGrid } from "../../src/spectrum/grid.ts";
import { resample } from "../../src/spectrum/interpolate.ts";
import { attempt, InvalidInput, Refusal } from "../../src/spectrum/refusal.ts";
import { largest, type Spectrum } from "../../src/spectrum/spectrum.ts";
import type { Area, Entry, ScatterChart, Workbook } from "../workbook.ts";
import { call, literal, referenceFrom } from "./formula-text.ts";
import { type LampArguments, lampArguments, type SheetLamp } from "./lamp-runs.ts";
import { LOOK, widthFor } from "./look.ts";
import { filling, within } from "./free-area.ts";
import { NOT_DEFINED } from "./values.ts";

export const MOST_CHARTED = 30;
export const CHART_SCALES = { peak: "Each to a peak of 1", cells: "As in the cells" } as const;
export type ChartScale = keyof typeof CHART_SCALES;

const SIZE = { width: 600, height: 360 };
const CHART_ROW = 3;
/** Below the chart and the longest key. */
const TABLE_ROW = CHART_ROW + MOST_CHARTED + 1;
const SHORTEST = 250;
const LONGEST = 1100;

type SoundLamp = SheetLamp & { readonly spectrum: Spectrum };

/** All that was measured, out to whole tens of nanometres. */
function spanOf(lamps: readonly SoundLamp[]): [from: number, to: number] {
  const first = Math.min(...lamps.map(({ spectrum }) => spectrum.wavelengths[0]));
  const last = Math.max(...lamps.map(({ spectrum }) => largest(spectrum.wavelengths)));
  return [Math.max(SHORTEST, 10 * Math.floor(first / 10)), Math.min(LONGEST, 10 * Math.ceil(last / 10))];
}

/** A chart skips #N/A, but draws any other error as 0. */
function liveColumn({ spectrum, wavelengths, names }: LampArguments, axis: string, scale: ChartScale): Entry[] {
  const table = call("CIE.RESAMPLE", spectrum, 1, wavelengths);
  const values = call("VLOOKUP", axis, table, 2, "FALSE");
  const scaled = scale === "peak" ? `${values}/${call("MAX", call("INDEX", table, 0, 2))}` : values;
  return [call("IFERROR", names, literal("(deleted)")), call("IFERROR", scaled, "NA()")].map((text) => ({ formula: `=${text}` }));
}

function plainColumn({ name, spectrum }: SoundLamp, axis: readonly number[], scale: ChartScale): Entry[] {
  const resampled = attempt(() => resample(spectrum, 1));
  if (resampled instanceof Refusal) return [name];
  const { wavelengths, values } = resampled;
  const divisor = scale === "peak" ? largest(values) : 1;
  const shown = (value: number): Entry => (Number.isFinite(value) ? value : NOT_DEFINED);
  return [name, ...axis.map((nm) => shown(values[nm - wavelengths[0]] / divisor))];
}

const chartOf = (table: Area, [minimum, maximum]: readonly number[], scale: ChartScale): ScatterChart => ({
  ...SIZE,
  title: "Spectral power distribution",
  lines: true,
  x: { title: "Wavelength (nm)", minimum, maximum },
  y: scale === "peak" ? { title: "Relative power", minimum: 0, maximum: 1 } : { title: "Spectral power", minimum: 0 },
  // A series' name is fixed text, which a sort would make false. So the legend has numbers, and the key's formulas have the names.
  series: oneTo(table.columns - 1).map((n) => ({
    name: String(n),
    x: within(table, 1, 0, table.rows - 1),
    y: within(table, 1, n, table.rows - 1),
  })),
});

/** "1: FL2" and so on, each from its heading in the table. */
const keyTo = (table: Area): Entry[][] =>
  oneTo(table.columns - 1).map((n) => [{ formula: `=${literal(`${n}: `)}&${referenceFrom(table.sheet, within(table, 0, n))}` }]);

/** Adds a sheet with the chart and its key, over their table. `plain` names the lamps that no formula can reach; bad lamps are left out. */
export async function writeSpectraChart(
  workbook: Workbook,
  given: readonly SheetLamp[],
  scale: ChartScale,
): Promise<{ top: Area; plain: string[] }> {
  const { addChart } = workbook;
  const lamps = given.filter((lamp): lamp is SoundLamp => !(lamp.spectrum instanceof Refusal));
  if (!addChart) throw new Error(`${workbook.host} has no charts of its own.`);
  if (!lamps.length || lamps.length > MOST_CHARTED)
    throw new InvalidInput(`A chart takes 1 to ${MOST_CHARTED} readable lamps, not ${lamps.length}.`);
  const reaches = await Promise.all(lamps.map((lamp) => lampArguments(workbook, [lamp])));
  const span = spanOf(lamps);
  const axis = Array.from(evenGrid(...span, 1));
  const sheet = await workbook.addSheet("Spectra chart", { gridlines: false });
  const table = { sheet, row: TABLE_ROW, column: 0, rows: axis.length + 1, columns: lamps.length + 1 };
  const top = within(table, -TABLE_ROW, 0);

  return filling(workbook, sheet, async () => {
    const axisCells = referenceFrom(sheet, within(table, 1, 0, axis.length));
    const columns = reaches.map((args, i) => (args ? liveColumn(args, axisCells, scale) : plainColumn(lamps[i], axis, scale)));
    const note = "The chart follows the lamps' cells, through the table below it. #N/A is where a lamp was not measured.";
    await Promise.all([
      workbook.write(top, [["Spectra"], [note], [], ...keyTo(table)]),
      workbook.write(table, transposed([["Wavelength (nm)", ...axis], ...columns])),
    ]);
    const names = lamps.map(({ name }) => name);
    await workbook.style([
      [top, { ...LOOK.title, columnWidth: 20 + widthFor(names, 100, 400) }],
      [within(top, CHART_ROW, 0, lamps.length), LOOK.label],
      [within(top, 1, 0), LOOK.note],
      [within(table, 0, 0, 1, table.columns), { ...LOOK.heading, align: "right", wrap: true }],
      [within(table, 1, 0, axis.length), { ...LOOK.label, align: "right" }],
      [within(table, 0, 1, 1, lamps.length), { columnWidth: widthFor(names, 60, 110) }],
      [within(table, 1, 1, axis.length, lamps.length), { numberFormat: scale === "peak" ? "0.000" : "General" }],
    ]);
    await addChart(within(top, CHART_ROW, 1), chartOf(table, span, scale));
    return { top, plain: names.filter((_, i) => !reaches[i]) };
  });
}
