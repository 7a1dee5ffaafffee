// What a cell shows for its number.
import { format } from "numfmt";
import { type Clock, clockOf, LONGEST_FORMAT, MAC_EPOCH } from "./dates.ts";

/** ECMA-376 §18.8.30. The built-in dates are left out: they show whatever the reader's own computer prefers. */
const BUILT_IN: Readonly<Record<number, string>> = {
  1: "0",
  2: "0.00",
  3: "#,##0",
  4: "#,##0.00",
  9: "0%",
  10: "0.00%",
  11: "0.00E+00",
  12: "# ?/?",
  13: "# ??/??",
  37: "#,##0 ;(#,##0)",
  38: "#,##0 ;(#,##0)",
  39: "#,##0.00;(#,##0.00)",
  40: "#,##0.00;(#,##0.00)",
  48: "##0.0E+0",
};

export interface NumberFormat {
  /** Undefined where the number is shown as it is. */
  readonly code?: string;
  readonly clock?: Clock;
}

/** A workbook names a format by its number, and gives the code of any that is not built in. */
export function numberFormat(id: number, code: string | undefined): NumberFormat {
  const own = code ?? BUILT_IN[id];
  const isPlain = !own || own.length > LONGEST_FORMAT || /^(general|@)$/i.test(own);
  return { code: isPlain ? undefined : own, clock: clockOf(id, code) };
}

export interface Formatted {
  readonly format: NumberFormat;
  readonly value: number;
}

/** Undefined for a format that cannot be read, so that the number stands for itself. */
export function shownFor(cell: Formatted | undefined, countsFrom1904: boolean): string | undefined {
  if (!cell?.format.code) return undefined;
  const { value } = cell;
  const { code, clock } = cell.format;
  const serial = clock === "date" && countsFrom1904 ? value + MAC_EPOCH : value;
  return format(code, serial, { throws: false, invalid: "", overflow: "", nbsp: false }).trim() || undefined;
}
