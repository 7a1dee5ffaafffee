import { checkCount, checkFileSize } from "../cells/capacity.ts";
import { shown } from "../cells/cell.ts";
import type { Lines } from "../cells/lines.ts";
import type { Guesses, Sheet } from "./format.ts";
import { likelySeparators, sampleOf, tableOf } from "./split.ts";

const SEPARATORS_TRIED = 3;
const MANY_NUMBERS = /(, ?[-+\d.e]{1,30}){16}/i;
const MAX_PUNCTUATED_LENGTH = 2_000_000;

/** `380,0,052`: no whole number starts with a zero, so with two commas on every line there is only one reading. */
function hasSplitDecimals(sample: readonly string[]): boolean {
  const data = sample.filter((line) => /^[^,;\t]*\d{3}[^,;\t]*,-?\d/.test(line));
  const split = data.filter((line) => /^[^,]*,-?\d+,\d+(e[+-]?\d+)?\s*$/i.test(line));
  return split.length > 15 && split.length >= 0.9 * data.length && split.some((line) => /,.*,0\d/.test(line));
}

/** Counting the lines takes a moment, where splitting them would take many seconds. */
function checkRows(text: string): void {
  const end = text.includes("\n") ? "\n" : "\r";
  for (let at = text.indexOf(end), rows = 1; at >= 0; at = text.indexOf(end, at + 1)) checkCount(rows++, "rows");
}

/** Pairs as a program's source lists them: `(380, 0.1), (385, 0.2)`, `380,0.1; 385,0.2` or `380:0.1, 385:0.2`. */
function punctuatedPairs(text: string): Guesses["guesses"] {
  // Without a point, the comma may be a decimal one.
  if (text.length > MAX_PUNCTUATED_LENGTH || !/\d[,:] ?\d+\.\d/.test(text)) return [];
  const split = (): Sheet => {
    const lines = text
      .replace(/\b(\d{3,4}(?:\.\d+)?): ?([-+\d.e]+),?/gi, "$1,$2\n")
      .replace(/(\d)[;)}\]],?\s*|[({[](?=\d)/g, "$1\n");
    return { name: "", table: tableOf(lines, ",", sampleOf(lines)) };
  };
  return /\d[;:)}\]]/.test(text) ? [{ split, needsWavelengths: true }] : [];
}

/** Text in rows, with any separator and either decimal mark. */
export function readDelimited(text: string, notes?: readonly string[]): Guesses[] {
  checkRows(text);
  const sample = sampleOf(text);
  if (hasSplitDecimals(sample))
    return readDelimited(text.replace(/^([^,\r\n]*),/gm, "$1;"), ["The second comma on each line was taken as a decimal comma."]);
  // Without wavelengths, "0,52" on each line is one value and not two.
  const mayBeOneColumn = sample.every((line) => /^(\D.*|-?\d+(,\d+(e.\d+)?)?|)$/i.test(line.trim()) && !MANY_NUMBERS.test(line));
  const guesses = likelySeparators(sample)
    .slice(0, SEPARATORS_TRIED)
    .map((separator) => ({
      split: (): Sheet => ({ name: "", table: tableOf(text, separator, sample), notes }),
      needsWavelengths: separator === "," && mayBeOneColumn,
    }));
  return [{ guesses: [...guesses, ...punctuatedPairs(text)] }];
}

/** A file's text again, where a spreadsheet put each of its lines whole into the first column. */
export function unsplitText(rows: Lines): string | undefined {
  const lines: string[] = [];
  let split = 0;
  let size = 0;
  let texts = 0;
  for (let row = 0; row < rows.count; row++) {
    const cells = [0, 1, 2, 3].map((column) => shown(rows.at(row, column))).filter(Boolean);
    if (cells.length > 1 && ++split > rows.count / 4) return undefined;
    if (typeof rows.at(row, 0) === "string") texts++;
    size += cells.join().length;
    checkFileSize(size);
    lines.push(cells.join(","));
  }
  return texts && size ? lines.join("\n") : undefined;
}
