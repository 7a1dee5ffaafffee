// What a cell shows, for the few kinds of number format that the tests use.
import type { Value } from "./formula.ts";

export function shownAs(value: Value, format: string, countsFrom1904: boolean): string {
  if (value === null) return "";
  if (typeof value === "object") return value.code;
  if (typeof value !== "number" || format === "General" || format === "@") return String(value);
  if (format.includes("yyyy")) {
    const dayZero = countsFrom1904 ? Date.UTC(1904, 0, 1) : Date.UTC(1899, 11, 30);
    const [year, month, day] = new Date(dayZero + value * 86_400_000).toISOString().split(/[-T]/);
    return format.replace("yyyy", year).replace("mm", month).replace("dd", day);
  }
  const [, whole, decimals = "", rest] = /^(0*)(?:\.(0+))?(.*)$/.exec(format)!;
  const digits = (rest === "%" ? 100 * value : value).toFixed(decimals.length);
  return digits.replace(/\d+/, (part) => part.padStart(whole.length, "0")) + rest.replaceAll('"', "");
}
