// The three ways in which cells reach the reader. Each gives its lamps in SI units.
import { readLamps } from "../../src/read/lamps.ts";
import { Refusal } from "../../src/spectrum/refusal.ts";
import { inSiUnits } from "../../src/spectrum/spectrum.ts";
import { readSelection } from "../../taskpane/selection/read.ts";
import { read } from "./exports.ts";
import { memoryWorkbook } from "./memory-workbook.ts";

export const UNNAMED = "Unnamed";

export interface Seen {
  name: string;
  spectrum: any;
  notes: readonly string[];
}

export function asRange(rows: any[][]) {
  const width = Math.max(...rows.map((row) => row.length));
  return rows.map((row) => Array.from({ length: width }, (_, i) => row[i] ?? ""));
}

export const asText = (cells: any[][]) => cells.map((row) => row.join("\t")).join("\n");

export const fromFile = (text: string): Seen[] =>
  read(text, `${UNNAMED}.txt`).map(({ name, spectrum, unit, notes }) => ({ name, spectrum: inSiUnits(spectrum, unit), notes }));

export const byFormula = (cells: any[][]): Seen[] =>
  readLamps(cells).lamps.flatMap(({ header: { name }, spectrum, notes }) =>
    spectrum instanceof Refusal ? [] : { name, spectrum, notes },
  );

export async function inPane(cells: any[][], selected = "A1:XFD1048576"): Promise<readonly Seen[]> {
  const { workbook, select } = memoryWorkbook({ sheets: { [UNNAMED]: cells } });
  select(selected);
  return (await readSelection(workbook, await workbook.selection())).lamps;
}

export const byEveryReader = async (cells: any[][]) => [fromFile(asText(cells)), byFormula(cells), await inPane(cells)];
