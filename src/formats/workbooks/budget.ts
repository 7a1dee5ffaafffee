import { checkCount } from "../../cells/capacity.ts";
import type { Cell } from "../../cells/cell.ts";
import type { ShownAt, Table } from "../../cells/table.ts";
import { grouped, InvalidInput } from "../../spectrum/refusal.ts";

export const SHEET_COLUMNS = 16_384;
const SHEET_ROWS = 1_048_576;

export function checkSheetSize(rows: number, columns: number): void {
  if (rows > SHEET_ROWS) throw new InvalidInput(`A sheet has more than the limit of ${grouped(SHEET_ROWS)} rows.`);
  if (columns > SHEET_COLUMNS) throw new InvalidInput(`A sheet has more than the limit of ${grouped(SHEET_COLUMNS)} columns.`);
}

/** Counts what all the sheets of a workbook hold against the limits. */
export class Budget {
  private cells = 0;
  private characters = 0;

  /** Adds a row at an index from 0, below blank ones as needed. */
  place(table: Table, index: number, row: readonly Cell[], shownAt?: ShownAt): void {
    checkSheetSize(Math.max(index, table.height) + 1, row.length);
    this.cells += row.length + Math.max(0, index - table.height);
    checkCount(this.cells, "cells");
    while (table.height < index) table.add([]);
    table.add(row, shownAt);
  }

  /** A copy with plain line breaks, which does not keep the piece of the file that it was cut from in memory. */
  keep(text: string): string {
    this.characters += text.length;
    checkCount(this.characters, "characters of text");
    return JSON.parse(JSON.stringify(text.replace(/\r\n?/g, "\n")));
  }
}
