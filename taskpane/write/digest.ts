import type { Entry, Workbook } from "../workbook.ts";

/** Two 32-bit multiplicative hashes of a value's JSON. It tells whether something has changed, and is not cryptographic. */
export function digest(value: unknown): string {
  const text = JSON.stringify(value, (_, part) => (ArrayBuffer.isView(part) ? (part as Float64Array).join() : part));
  let first = 0x811c9dc5;
  let second = 0x9e3779b9;
  for (let i = 0; i < text.length; i++) {
    first = Math.imul(first ^ text.charCodeAt(i), 0x01000193);
    second = Math.imul((second ^ (second >>> 15)) + text.charCodeAt(i), 0x85ebca6b);
  }
  return [first, second].map((hash) => (hash >>> 0).toString(16).padStart(8, "0")).join("");
}

/** The host rewrites these when the other sheet is renamed, or its cells move or go. */
const FOREIGN_REFERENCE = /('([^']|'')+'|#REF|[\p{L}\d_.]+)!(#REF!|[$A-Z\d:]*)/gu;

/** Changes when a user edits the cells, and not when anything happens on another sheet. */
export function digestOfCells(entries: readonly (readonly Entry[])[]): string {
  const typed = (entry: Entry): Entry =>
    entry && typeof entry === "object" ? { formula: entry.formula.replace(FOREIGN_REFERENCE, "") } : entry;
  return digest(entries.flatMap((row, i) => row.flatMap((entry, j) => (entry === null ? [] : [[i, j, typed(entry)]]))));
}

/** The cells from A1 to the last that holds anything. */
export async function extentOf(workbook: Workbook, sheet: string): Promise<{ rows: number; columns: number }> {
  const used = await workbook.usedArea(sheet);
  return used ? { rows: used.row + used.rows, columns: used.column + used.columns } : { rows: 1, columns: 1 };
}
