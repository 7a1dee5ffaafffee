// Between our cells and Univer's. It runs before Univer is loaded, so it imports only types of it.
import type { ErrorType } from "@univerjs/preset-sheets-core";
import type { CellValueType, ICellData, IObjectMatrixPrimitiveType, IStyleData, Nullable } from "@univerjs/presets";
import type { Cell } from "../src/cells/cell.ts";
import type { Area, Entry, Style } from "../taskpane/workbook.ts";

const STRING: CellValueType.STRING = 1;
const NUMBER: CellValueType.NUMBER = 2;
const BOOLEAN: CellValueType.BOOLEAN = 3;
const FORCE_STRING: CellValueType.FORCE_STRING = 4;
// prettier-ignore
const ERRORS: ReadonlySet<unknown> = new Set<`${ErrorType}`>([
  "#DIV/0!", "#NAME?", "#VALUE!", "#NUM!", "#N/A", "#CYCLE!", "#REF!", "#SPILL!", "#CALC!", "#ERROR!", "#GETTING_DATA", "#NULL!",
]);
/** Univer's HorizontalAlign, VerticalAlign, WrapStrategy and BorderStyleTypes. */
const ACROSS = { left: 1, center: 2, right: 3 } as const;
const DOWN = { top: 1, center: 2 } as const;
const NO_WRAP = 0;
const WRAP = 3;
const THIN = 1;

const EMPTY: ICellData = { v: null, f: null, si: null, p: null };

export const holdsSomething = (cell: Nullable<ICellData>): boolean =>
  !!cell && ((cell.v ?? "") !== "" || !!(cell.f || cell.si || cell.p));

/** The smallest area that holds every value of these layers of cells. */
export function usedAreaOf(sheet: string, layers: readonly IObjectMatrixPrimitiveType<Nullable<ICellData>>[]): Area | null {
  const edges = { top: Infinity, left: Infinity, bottom: -1, right: -1 };
  for (const layer of layers)
    for (const row in layer)
      for (const column in layer[row]) {
        if (!holdsSomething(layer[row][column])) continue;
        edges.top = Math.min(edges.top, Number(row));
        edges.bottom = Math.max(edges.bottom, Number(row));
        edges.left = Math.min(edges.left, Number(column));
        edges.right = Math.max(edges.right, Number(column));
      }
  const { top, left, bottom, right } = edges;
  return bottom < 0 ? null : { sheet, row: top, column: left, rows: bottom - top + 1, columns: right - left + 1 };
}

export function cellOf(data: Nullable<ICellData>): Cell {
  const value = data?.p?.body?.dataStream.replace(/\r\n$/, "") ?? data?.v ?? "";
  if (value === "") return null;
  if (data?.t === BOOLEAN) return Boolean(value);
  return data?.t !== FORCE_STRING && ERRORS.has(value) ? { code: String(value) } : value;
}

/** Other text gets an apostrophe in the formula bar, so that editing it does not turn it into a number or a formula. */
const isPlainWord = (text: string): boolean => /^(?!true$|false$)\p{L}/iu.test(text);

export function valueData(value: Cell): ICellData {
  if (value === null || value === undefined || value === "") return {};
  if (typeof value === "object") return { v: value.code, t: STRING };
  if (typeof value === "string") return { v: value, t: isPlainWord(value) ? STRING : FORCE_STRING };
  return { v: Number(value), t: typeof value === "number" ? NUMBER : BOOLEAN };
}

export function dataOf(entry: NonNullable<Entry>): ICellData {
  if (entry === "") return EMPTY;
  if (typeof entry === "object") return { ...EMPTY, f: entry.formula };
  return { ...EMPTY, ...valueData(entry) };
}

/** What a style sets in a cell of its area. Only the area's last row gets the line under it. */
export function styleData(style: Style, isLastRow: boolean): IStyleData {
  const data: IStyleData = {};
  if (style.numberFormat !== undefined) data.n = { pattern: style.numberFormat };
  if (style.bold !== undefined) data.bl = Number(style.bold);
  if (style.italic !== undefined) data.it = Number(style.italic);
  if (style.fontSize !== undefined) data.fs = style.fontSize;
  if (style.color !== undefined) data.cl = { rgb: style.color };
  if (style.fill !== undefined) data.bg = { rgb: style.fill };
  if (style.align !== undefined) data.ht = ACROSS[style.align];
  if (style.verticalAlign !== undefined) data.vt = DOWN[style.verticalAlign];
  if (style.wrap !== undefined) data.tb = style.wrap ? WRAP : NO_WRAP;
  if (style.borderBottom !== undefined && isLastRow) data.bd = { b: { s: THIN, cl: { rgb: style.borderBottom } } };
  return data;
}
