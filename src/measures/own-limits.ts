import { attempt, brief, grouped, InvalidInput } from "../spectrum/refusal.ts";
import { disambiguated, findMeasure, findNumericMeasure } from "./labels.ts";
import { ENERGY_CLASSES } from "./rows/electrical.ts";
import { type Limit, MOST_ALTERNATIVES, type Specification } from "./specifications.ts";
import { measureNamed } from "./table.ts";

const MOST_LIMITS = 2000;

/** "CCT ≤" beside a single number means a maximum, though the number stands where a minimum would. */
function checkSide({ measure: label, min, max }: Limit): void {
  const sign = /[<≤>≥](?==?[\s:]*$)/.exec(label)?.[0];
  const isBelow = sign === "<" || sign === "≤";
  if (!sign || (isBelow ? min : max) === undefined || (isBelow ? max : min) !== undefined) return;
  const [meant, given] = isBelow ? ["maximum", "minimum"] : ["minimum", "maximum"];
  throw new InvalidInput(
    `"${label.trim()}" means a ${meant}, but its number stands as the ${given}. Give measure, minimum, maximum.`,
  );
}

function checked(limit: Limit): Limit {
  const { name, unit } = findNumericMeasure(limit.measure);
  checkSide(limit);
  // −1 could mean −100% or −1%; a purity of 1 cannot mean 1%.
  const isWhole = (bound: number = 0): boolean => Math.abs(bound) > 1 || (Math.abs(bound) === 1 && name !== "Purity");
  const whole = unit === "%" ? [limit.min, limit.max].find(isWhole) : undefined;
  if (whole !== undefined)
    throw new InvalidInput(
      `${name} is a fraction: give its limit as ${brief(whole)}% or ${brief(whole / 100)}, not ${brief(whole)}.`,
    );
  return limit;
}

const isSet = ({ min, max }: Limit): boolean => min !== undefined || max !== undefined;

/** The word that opens an alternative, if the label starts with one, and the rest of the label. */
export function openingOf(label: string): { word?: "either" | "or"; rest: string } {
  const [, word, rest] = /^\s*(either|or)(?:[\s:,]+|$)(.*)$/is.exec(label) ?? [];
  return word ? { word: word.length > 2 ? "either" : "or", rest } : { rest: label };
}

/** A typed limit on the energy class, "D or better", as one on the efficacy that decides the class. Undefined for other measures. */
export function energyClassLimit(label: string, bounds: readonly string[]): Limit | undefined {
  const { word, rest } = openingOf(label);
  if (attempt(() => findMeasure(rest)) !== measureNamed("Energy class")) return undefined;
  const letter = bounds.join("").trim().toUpperCase();
  if (!Object.hasOwn(ENERGY_CLASSES, letter))
    throw new InvalidInput("Give the worst energy class that passes, as one letter from A to F.");
  return { measure: `${word ? `${word} ` : ""}Total mains efficacy`, min: ENERGY_CLASSES[letter] };
}

/** The rows above the first opening word, then those of each alternative. */
function splitAtOpenings(rows: readonly Limit[]): { sets: Limit[][]; hasCommon: boolean } {
  const sets: Limit[][] = [[]];
  let hasCommon = false;
  for (const row of rows) {
    const { word, rest } = openingOf(row.measure);
    if (word === "either" && sets.length > 1) throw new InvalidInput('"Either" may stand once, above the first alternative.');
    if (word && !rest && isSet(row)) throw new InvalidInput(`The row "${word}" has a limit but names no measure.`);
    hasCommon ||= word === "either";
    if (word) sets.push([]);
    if (!word || rest) sets[sets.length - 1].push(checked({ ...row, measure: rest }));
  }
  return { sets: sets.map((set) => set.filter(isSet)), hasCommon };
}

/** The name of a specification until the user gives it one. */
export const OWN_LIMITS = "Own limits";

/**
 * A specification made of the user's own limits. "or", as a row of its own or before a measure, starts another alternative. Limits
 * above an "either" hold for every alternative.
 * @example ownSpecification([{ measure: "Ra", min: 90 }, { measure: "or Rf", min: 78 }, { measure: "Rg", min: 97, max: 110 }])
 */
export function ownSpecification(rows: readonly Limit[]): Specification {
  const name = OWN_LIMITS;
  if (rows.length > MOST_LIMITS)
    throw new InvalidInput(`There are ${grouped(rows.length)} rows of limits; ${grouped(MOST_LIMITS)} is the most.`);
  const labels = disambiguated(rows.map(({ measure }) => measure));
  const { sets, hasCommon } = splitAtOpenings(rows.map((row, i) => ({ ...row, measure: labels[i] })));
  if (!sets.flat().length) throw new InvalidInput("The specification sets no limit. Give rows of measure, minimum and maximum.");
  if (sets.length === 1) return { name, limits: sets[0] };
  const [limits, ...alternatives] = hasCommon ? sets : [[], ...sets];
  if (alternatives.length < 2) throw new InvalidInput('"Either" needs an "or" below it.');
  if (alternatives.length > MOST_ALTERNATIVES)
    throw new InvalidInput(`There are ${alternatives.length} alternatives; the limit is ${MOST_ALTERNATIVES}.`);
  const empty = alternatives.findIndex((set) => !set.length);
  if (empty >= 0) throw new InvalidInput(`Alternative ${empty + 1} sets no limit, so every lamp would meet it.`);
  return { name, limits, alternatives };
}

/** The reverse of `ownSpecification`: any specification as rows, with "either" and "or" in rows of their own. */
export const limitRowsOf = ({ limits, alternatives = [] }: Specification): Limit[] => [
  ...limits,
  ...alternatives.flatMap((set, i) => (i === 0 && !limits.length ? set : [{ measure: i === 0 ? "either" : "or" }, ...set])),
];
