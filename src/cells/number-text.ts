import { type Cell, isBlank } from "./cell.ts";

export type DecimalMark = "." | ",";

const PLAIN = /^[+-]?(\d+[.,]?\d*|[.,]\d+)(e[+-]?\d+)?$/i;
/** Fortran writes the exponent of a double with D. */
const FORTRAN = /^([+-]?\d*[.,]\d*)d([+-]?\d\d?)$/i;
const GROUPED_BY_COMMA = /^[+-]?[1-9]\d{0,2}(,\d{3})+(\.\d*)?$/;
const GROUPED_BY_POINT = /^[+-]?[1-9]\d{0,2}(\.\d{3})+(,\d*)?$/;
const GROUPED_BY_SPACE = /^[+-]?[1-9]\d{0,2}([\s'’]\d{3})+([.,]\d*)?$/;
const MAX_LENGTH = 64;
/** These two spare most of a large range the other patterns. */
const STARTS_AS_A_WORD = /^[a-z]/i;
const SHORT_WHOLE = /^\d{1,9}$/;

/** Undoes what typography and other keyboards do to digits: full-width forms, minus signs, invisible marks. */
const plainDigits = (text: string): string =>
  /^[ -~]*$/.test(text)
    ? text.trim()
    : text
        .normalize("NFKC")
        .replace(/[−–]/g, "-")
        .replace(/[\u200b-\u200f\ufeff]/g, "")
        .trim();

/**
 * A number stored as text, with a decimal point or comma; NaN for any other text. `1,234` and `1.234` have decimals unless
 * `mark` says that the other sign is the decimal one.
 */
export function parseNumber(text: string, mark?: DecimalMark): number {
  if (STARTS_AS_A_WORD.test(text)) return NaN;
  if (SHORT_WHOLE.test(text)) return Number(text);
  const digits = plainDigits(text);
  if (digits.length > MAX_LENGTH) return NaN;
  if (digits.endsWith("%")) return digits.endsWith("%%") ? NaN : parseNumber(digits.slice(0, -1), mark) / 100;
  if (FORTRAN.test(digits)) return parseNumber(digits.replace(FORTRAN, "$1e$2"), mark);
  const isPlain = PLAIN.test(digits);
  if (GROUPED_BY_COMMA.test(digits) && (!isPlain || mark === ".")) return Number(digits.replaceAll(",", ""));
  if (GROUPED_BY_POINT.test(digits) && (!isPlain || mark === ",")) return Number(digits.replaceAll(".", "").replace(",", "."));
  return isPlain || GROUPED_BY_SPACE.test(digits) ? Number(digits.replace(/[\s'’]/g, "").replace(",", ".")) : NaN;
}

/** The cell's number, whether stored as one or as text; otherwise NaN. */
export function numberIn(cell: Cell, mark?: DecimalMark): number {
  if (typeof cell === "number") return cell;
  return typeof cell === "string" ? parseNumber(cell, mark) : NaN;
}

export const isText = (cell: Cell): boolean => typeof cell === "string" && !isBlank(cell) && Number.isNaN(numberIn(cell));

/** Text such as `1,234`, which reads a thousand times apart in two conventions. */
export const isAmbiguous = (cell: Cell): cell is string =>
  typeof cell === "string" && /^[+-]?[1-9]\d{0,2}[.,]\d{3}$/.test(plainDigits(cell));

/** The decimal mark that a run of cells shows beyond doubt; undefined if it shows none, or both. */
export function decimalMarkOf(cells: readonly Cell[]): DecimalMark | undefined {
  const marks = new Set<string>();
  for (const cell of cells) {
    if (typeof cell !== "string" || isAmbiguous(cell) || Number.isNaN(parseNumber(cell))) continue;
    const [last, previous] = (plainDigits(cell).match(/[.,]/g) ?? []).reverse();
    if (!last) continue;
    // A sign that stands twice groups thousands, so the other is the decimal mark.
    const other = last === "," ? "." : ",";
    marks.add(last === previous ? other : last);
  }
  return marks.size === 1 ? ([...marks][0] as DecimalMark) : undefined;
}
