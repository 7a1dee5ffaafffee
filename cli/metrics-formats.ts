import { formatValue, labelWithUnit, type Measure } from "../src/measures/measure.ts";
import { toCsv } from "../src/formats/write-csv.ts";
import { print, printable } from "./messages.ts";
import { alignedLines } from "./text-table.ts";

export interface LampResult {
  readonly file: string;
  readonly name: string;
  /** One for each measure; null where it is not defined, and a note says why. */
  readonly values: readonly (number | string | null)[];
  readonly notes: readonly string[];
}

type OutputFormat = (results: AsyncIterable<LampResult>, measures: readonly Measure[]) => Promise<void>;

/** `cct`, `rcs_h1`, `u_prime`, `melanopic_der` */
export const keyOf = ({ name }: Measure): string =>
  name
    .toLowerCase()
    .replaceAll("'", " prime")
    .replace(/[^a-z\d]+/g, "_")
    .replace(/_$/, "");

const json: OutputFormat = async (results, measures) => {
  let before = "[\n";
  for await (const { name, values, notes } of results) {
    const numbers = Object.fromEntries(measures.map((measure, i) => [keyOf(measure), values[i]]));
    await print(before + JSON.stringify({ name, ...numbers, notes }, null, 2).replace(/^/gm, "  "));
    before = ",\n";
  }
  await print(before === ",\n" ? "\n]\n" : "[]\n");
};

const csv: OutputFormat = async (results, measures) => {
  let header = [["name", ...measures.map(keyOf), "notes", "file"]];
  for await (const { file, name, values, notes } of results) {
    await print(toCsv([...header, [name, ...values, notes.join(" "), file]]).replace(/\r\n/g, "\n"));
    header = [];
  }
};

/** Each note is printed once, under the table, and the lamps refer to it by number. */
const table: OutputFormat = async (results, measures) => {
  const rows = [["Lamp", ...measures.map(labelWithUnit), "Notes"]];
  const numbered = new Map<string, number>();
  for await (const { name, values, notes } of results) {
    for (const note of notes) if (!numbered.has(note)) numbered.set(note, numbered.size + 1);
    const shown = values.map((value, i) => (value === null ? "–" : formatValue(measures[i], value)));
    rows.push([name, ...shown, notes.map((note) => numbered.get(note)).join(", ")]);
  }
  if (rows.length === 1) return;
  const lines = alignedLines(
    numbered.size ? rows : rows.map((row) => row.slice(0, -1)),
    (column) => column > 0 && column <= measures.length,
  );
  for (const line of lines) await print(`${line}\n`);
  for (const [note, number] of numbered) await print(`${number === 1 ? "\n" : ""}${number}. ${printable(note)}\n`);
};

export const FORMATS: Readonly<Record<"json" | "csv" | "table", OutputFormat>> = { json, csv, table };
