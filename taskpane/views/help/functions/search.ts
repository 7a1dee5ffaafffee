import type { WorksheetFunction } from "../../../../functions/definition.ts";
import { aliasOf, FUNCTION_GROUPS } from "../../../../functions/table.ts";
import { findMeasure } from "../../../../src/measures/labels.ts";
import type { Measure } from "../../../../src/measures/measure.ts";
import { MEASURES } from "../../../../src/measures/table.ts";
import { attempt, Refusal } from "../../../../src/spectrum/refusal.ts";
import { literal } from "../../../write/formula-text.ts";

const plain = (text: string): string =>
  text.toLowerCase().replaceAll("colour", "color").replaceAll("ise", "ize").replaceAll("-", "");

const wordsOf = (text: string): string[] =>
  plain(text)
    .split(/[\s=()]+/)
    .filter(Boolean);

/** The functions in whose name or help every word of the query occurs, by group. Those that are named by it come first. */
export function searchFunctions(query: string): [group: string, functions: WorksheetFunction[]][] {
  const words = wordsOf(query);
  const holds = (text: string): boolean => words.every((word) => plain(text).includes(word));
  const isNamed = ({ id }: WorksheetFunction): boolean =>
    words.length === 1 && `.${plain(aliasOf(id) ?? id)}`.endsWith(`.${words[0]}`);
  const found = Object.entries(FUNCTION_GROUPS).map(([group, functions]): [string, WorksheetFunction[]] => [
    group,
    functions
      .filter(({ id, description, details = "" }) => holds(`${aliasOf(id) ?? id} ${group} ${description} ${details}`))
      .sort((a, b) => Number(isNamed(b)) - Number(isNamed(a))),
  ]);
  return found.filter(([, functions]) => functions.length).sort(([, [a]], [, [b]]) => Number(isNamed(b)) - Number(isNamed(a)));
}

/** The measure that the query is a label of, then those whose names or description have a word that begins with each of its words. */
export function searchMeasures(query: string): Measure[] {
  const words = wordsOf(query);
  if (!words.length) return [];
  const found = MEASURES.filter(({ name, aliases = [], description }) => {
    const text = [name, ...aliases, description].join(" ");
    const own = wordsOf(`${text} ${text.replace(/[-/,]/g, " ")}`);
    return words.every((word) => own.some((each) => each.startsWith(word)));
  });
  const labelled = attempt(() => findMeasure(query));
  return labelled instanceof Refusal ? found : [labelled, ...found.filter(({ name }) => name !== labelled.name)];
}

export const formulaFor = ({ name }: Measure): string => `=CIE.METRICS(A1:B402, ${literal(name)})`;
