// The notes that the pane writes on sheets promise that results follow their cells. In a copy of plain values, none does.
import { LANGUAGES } from "../../src/language/languages.ts";

/** Each note's promise, and what stands in its place. Saved workbooks hold these words, so keep an entry even after its note is reworded. */
const PROMISES: readonly (readonly [string | RegExp, string])[] = [
  [/^Live formulas$/, "Results"],
  ...Object.values(LANGUAGES).map(
    ({ wording: { say } }) => [new RegExp(`^${say("Live results for")} `), `${say("Results")}: `] as const,
  ),
  [/^Click a lamp's column to see its report.* and all follows\.$/, ""],
  ["Model LED channels: select them and open Design.", "Model LED channels"],
  [/^The numbers are formulas that follow the spectrum.*/, "The numbers are plain values."],
  [/ (After a change to the spectrum, c|C)hoose Update in the Spectrasheet pane\.$/, ""],
  [" Open the Spectrasheet pane to renew them.", ""],
  ["The verdicts follow the lamps' cells. ", ""],
  [" The measures are formulas of the levels.", ""],
  [/^Change a weight, and the measures and the spectrum follow\. ?/, ""],
];

/** A cell's text without such a promise. A warning that the sheet is out of date stays. */
export const withoutLivePromise = (text: string): string =>
  PROMISES.reduce((rest, [promise, instead]) => rest.replace(promise, instead), text);
