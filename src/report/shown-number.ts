import type { Wording } from "../language/wording.ts";
import { roundTo } from "../measures/format.ts";

/** Digits with a decimal point and commas between thousands, and then perhaps a unit. */
const ENGLISH_NUMBER = /^(-?\d+(?:,\d{3})*(?:\.(\d+))?)(\D*)$/;

/** What a number's cell shows, with the language's decimal mark. A date, or what another locale shows, stays as it is. */
export function withDecimalMark(shown: string, value: number, { number }: Wording): string {
  const [, digits, decimals = "", unit] = ENGLISH_NUMBER.exec(shown) ?? [];
  if (!digits || number("0.5") === "0.5") return shown;
  const ungrouped = digits.replaceAll(",", "");
  const meant = unit.includes("%") ? 100 * value : value;
  return Number(ungrouped) === roundTo(meant, decimals.length) ? number(ungrouped) + unit : shown;
}
