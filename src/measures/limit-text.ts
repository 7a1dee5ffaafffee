import { ENGLISH, type Wording } from "../language/wording.ts";
import { brief } from "../spectrum/refusal.ts";
import { findNumericMeasure } from "./labels.ts";
import type { Measure } from "./measure.ts";
import type { Limit, Specification } from "./specifications.ts";

/** What follows a number: "%", " K" or nothing. */
export function unitSuffix({ unit }: Measure): string {
  if (!unit) return "";
  return unit === "%" ? unit : ` ${unit}`;
}

/** "90", "4000 K", "-12%" */
export const boundText = (measure: Measure, bound: number, { number }: Wording = ENGLISH): string =>
  `${number(brief(measure.unit === "%" ? 100 * bound : bound, 12))}${unitSuffix(measure)}`;

/** "Ra ≥ 90", "-1% ≤ Rcs,h1 ≤ 15%" */
export function limitText({ measure: label, min, max, exclusive }: Limit, wording: Wording = ENGLISH): string {
  const measure = findNumericMeasure(label);
  const name = wording.term(measure.name);
  const [below, above] = exclusive ? ["<", ">"] : ["≤", "≥"];
  if (max === undefined) return `${name} ${above} ${boundText(measure, Number(min), wording)}`;
  const lower = min === undefined ? "" : `${boundText(measure, min, wording)} ${below} `;
  return `${lower}${name} ${below} ${boundText(measure, max, wording)}`;
}

/** A line for each common limit, then one for each alternative: "either Ra ≥ 90", "or Rf ≥ 78 and 97 ≤ Rg ≤ 110". */
export function specificationLines({ limits, alternatives = [] }: Specification, wording: Wording = ENGLISH): string[] {
  const { say } = wording;
  const lines = (set: readonly Limit[]): string[] => set.map((limit) => limitText(limit, wording));
  const choices = alternatives.map((set, i) => `${say(i === 0 ? "either" : "or")} ${lines(set).join(` ${say("and")} `)}`);
  return [...lines(limits), ...choices];
}
