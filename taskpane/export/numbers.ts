// Lamps' numbers as a table, for the clipboard or a CSV file.
import Papa from "papaparse";
import { ESTIMATES, originOfLamp } from "../../src/measures/estimates.ts";
import { roundTo } from "../../src/measures/format.ts";
import { type Measure, valueOf } from "../../src/measures/measure.ts";
import { toCsv } from "../../src/formats/write-csv.ts";
import { safeFileName } from "../../src/report/file-name.ts";
import { Refusal } from "../../src/spectrum/refusal.ts";
import type { SelectedLamp } from "../selection/lamp.ts";
import type { Outcome, Task } from "../ui/action.tsx";
import { mapPaced } from "../../src/report/pace.ts";
import type { Workbook } from "../workbook.ts";
import { copyText } from "./clipboard.tsx";
import { download } from "./download.ts";

type Named = Pick<SelectedLamp, "name" | "spectrum">;
type Row = (string | number | null)[];

const headings = (measures: readonly Measure[]): Row => [
  "Lamp",
  ...measures.map(({ name, unit }) => (unit ? `${name} (${unit})` : name)),
];

/** What is not defined is blank, and the reasons follow the numbers. */
function rowOf(lamp: Named, measures: readonly Measure[], rounded: boolean): Row {
  const { name, spectrum } = lamp;
  const values = measures.map((measure) => valueOf(measure, spectrum, lamp));
  const cells = values.map((value, i) => {
    if (typeof value !== "number") return value instanceof Refusal ? null : value;
    const shown = measures[i].unit === "%" ? 100 * value : value;
    return rounded && !measures[i].text ? roundTo(shown, measures[i].decimals) : shown;
  });
  const reasons = new Set(values.flatMap((value) => (value instanceof Refusal ? value.message : [])));
  const origin = originOfLamp({ spectrum });
  return [name, ...cells, origin ? ESTIMATES[origin].caution : null, [...reasons].join(" ") || null];
}

function table(measures: readonly Measure[], rows: Row[]): Row[] {
  const labels = [...headings(measures), "Caution", "Not defined because"];
  const isKept = labels.map((_, column) => column <= measures.length || rows.some((row) => row[column]));
  return [labels, ...rows].map((row) => row.filter((_, column) => isKept[column]));
}

/** At printed precision, ready to paste into cells. One lamp's numbers run down, as on a datasheet. */
export function clipboardText(lamps: readonly Named[], measures: readonly Measure[]): string {
  const rows = table(
    measures,
    lamps.map((lamp) => rowOf(lamp, measures, true)),
  );
  const turned = lamps.length === 1 ? rows[0].map((heading, i) => [heading, rows[1][i]]) : rows;
  return Papa.unparse(turned, { delimiter: "\t", newline: "\n", escapeFormulae: /^[=+\-@\t\r]/ });
}

// Browsers open the clipboard only straight after the click, so nothing is awaited first.
export const copyNumbers = (lamps: readonly Named[], measures: readonly Measure[]): Promise<Outcome> =>
  copyText(clipboardText(lamps, measures));

/** At full precision, one lamp a row. */
export async function saveNumbers(
  workbook: Workbook,
  lamps: readonly Named[],
  measures: readonly Measure[],
  { progress }: Task,
): Promise<Outcome> {
  const rows = await mapPaced(lamps, (lamp) => rowOf(lamp, measures, false), progress);
  const name = lamps.length === 1 ? safeFileName(lamps[0].name) : "Lamps";
  // Without the byte-order mark, Excel reads the file in a legacy code page.
  const text = `\ufeff${toCsv(table(measures, rows))}`;
  return download(workbook, `${name}.csv`, text, "If nothing arrives, the Formulas view puts the numbers into the workbook.");
}
