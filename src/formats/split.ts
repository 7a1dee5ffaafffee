import Papa from "papaparse";
import { MAX_SAMPLES } from "../spectrum/grid.ts";
import { grouped, InvalidInput } from "../spectrum/refusal.ts";
import { type Cell, quoted } from "../cells/cell.ts";
import { cellsOf } from "../cells/lines.ts";
import { type DecimalMark, decimalMarkOf, isAmbiguous, parseNumber } from "../cells/number-text.ts";
import { Table } from "../cells/table.ts";

/** In order of preference. A space stands for any run of spaces and tabs, and a line break for no separator at all. */
const SEPARATORS = ["\t", ";", "|", ",", " ", "=", ":", "\n"];
const MAX_COLUMNS = MAX_SAMPLES + 1000;
const MAX_QUOTED_LENGTH = 200_000;
/** Each wrapped heading adds a line to its row. A quote that stays open for longer is a stray one. */
const MAX_WRAPPED_LINES = 5000;
const WITH_POINT = /^ *[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)? *$/i;

/** A label with one number of three or four digits in it, such as `380nm`. */
const isLabelledNumber = (cell: string): boolean =>
  cell.length <= 60 &&
  /\p{L}/u.test(cell) &&
  !/[;\t]/.test(cell) &&
  cell.match(/\d+([.,]\d+)?/g)?.filter((digits) => /^\d{3,4}(\D|$)/.test(digits)).length === 1;

export function* linesIn(text: string): Generator<string> {
  // Text that went through two conversions to Windows line ends has two returns in each.
  const end = /\r{0,2}\n|\r/g;
  for (let start = 0; start < text.length; start = end.lastIndex) {
    const match = end.exec(text);
    yield text.slice(start, match?.index);
    if (!match) return;
  }
}

/** Headings keep their single spaces where wider gaps part them, and a unit stays with what it follows. */
function splitAtSpaces(line: string): string[] {
  const text = line.trim();
  const isProse = /^[#/%]*\s*\p{L}/u.test(text) && !/(\s+[-+\d.,e]+){4}$/i.test(text.slice(-200));
  if (isProse && /[:=]/.test(text) && !/\t/.test(text)) return [text];
  const bare = text.replace(/^[#%]\s*/, "");
  if (isProse && /\S(\s{2,}|\t)\S/.test(bare.slice(0, 1000))) return bare.split(/\s{2,}|\t/, MAX_COLUMNS + 1);
  const cells: string[] = [];
  for (const [cell] of bare.matchAll(/"[^"]{0,200}"|\S+( nm\b)?( ?(\([^)]{0,40}\)|\[[^\]]{0,40}\]))?/g))
    if (cells.push(cell.replace(/^"|"$/g, "").replace(/(\d):$/, "$1")) > MAX_COLUMNS) break;
  return /^[[(]/.test(text) ? text.split(/\s+/, MAX_COLUMNS + 1) : cells;
}

function split(line: string, separator: string): string[] {
  if (separator === " ") return splitAtSpaces(line);
  const cells = line.split(separator, MAX_COLUMNS + 1);
  if (!line.includes('"') || cells.length > MAX_COLUMNS) return cells;
  const delimiter = separator === "\n" ? "\0" : separator;
  const { data, errors } = Papa.parse<string[]>(line.replaceAll(`${separator} "`, `${separator}"`), { delimiter, newline: "\r" });
  return errors.length ? cells.map((cell) => cell.replace(/^\s*"|"\s*$/g, "")) : data[0];
}

/** Lines from all over the text. */
export function sampleOf(text: string): string[] {
  const places = 8;
  const size = 20_000;
  if (text.length <= places * size) return [...linesIn(text)].filter(Boolean);
  return Array.from({ length: places }, (_, i) => {
    const start = Math.floor((i * (text.length - size)) / (places - 1));
    const lines = [...linesIn(text.slice(start, start + size))].filter(Boolean);
    return lines.length > 4 ? lines.slice(1, -1) : lines;
  }).flat();
}

const isDatum = (cell: string): boolean =>
  /\d[ \t]+\d/.test(cell)
    ? /^\s*\d{1,3}( \d{3})+[.,]\d+\s*$/.test(cell) && +cell.trim().split(" ")[0] < 100
    : !Number.isNaN(parseNumber(cell)) || isLabelledNumber(cell);

/** The separators, by how much of the text they turn into numbers. */
export function likelySeparators(sample: readonly string[]): string[] {
  const scores = SEPARATORS.map((separator) => {
    let score = 0;
    for (const line of sample) {
      const cells = split(line, separator);
      if (cells.length < 2 && separator !== "\n") continue;
      const size = (some: string[]): number => some.reduce((sum, cell) => sum + cell.replace(/\D/g, "").length, 0);
      score += size(cells.filter(isDatum));
    }
    return { separator, score };
  });
  const best = Math.max(...scores.map(({ score }) => score));
  // Scores near the best count as equal, so that the headings alone cannot outweigh the order of preference.
  const rank = (score: number): number => (score >= 0.97 * best ? best : score);
  return scores
    .filter(({ score }) => score > best / 3)
    .sort((a, b) => rank(b.score) - rank(a.score))
    .map(({ separator }) => separator);
}

function markIn(rows: readonly string[][]): DecimalMark | undefined {
  const marks = rows
    .flatMap((row) => row.filter((cell, i) => i % Math.ceil(row.length / 50) === 0 && !cell.endsWith(",")))
    .map((cell) => decimalMarkOf([cell]));
  const [points, commas] = [".", ","].map((mark) => marks.filter((one) => one === mark).length);
  if (points > 20 * commas + 4) return ".";
  if (commas > 20 * points + 4) return ",";
  return undefined;
}

/** `380,0,052` is a decimal comma, and `380,1,234.5` a grouped thousand, in a file whose separator is the comma too. */
function refuseSplitNumbers(rows: readonly string[][]): void {
  const numeric = rows.filter(
    (row) => row.length > 1 && row.every((cell, i) => WITH_POINT.test(cell) || (i === 0 && isLabelledNumber(cell))),
  );
  const shortest = numeric.reduce((least, { length }) => Math.min(least, length), Infinity);
  const hasPoints = numeric.some((row) => row.some((cell) => cell.includes(".")));
  const isSplit = (row: string[]): boolean =>
    row.length > 2 &&
    (hasPoints
      ? row.length > shortest &&
        row.some((cell, i) => i > 1 && /^\d{3}\.\d/.test(cell) && /^\d{1,3}$/.test(row[i - 1]) && row[i - 1] !== "0")
      : row.some((cell, i) => i > 1 && /^0\d/.test(cell) && !/^0\d/.test(row[i - 1])));
  const heading = rows[rows.indexOf(numeric[0]) - 1];
  const outnumbersHeading = !hasPoints && heading?.length > 1 && numeric.length > 15 && shortest >= 2 * heading.length - 1;
  const found = numeric.length > 15 && (numeric.find(isSplit) ?? (outnumbersHeading && numeric[0]));
  if (found)
    throw new InvalidInput(
      `Commas stand both between the numbers and inside them, as in ${quoted(found.join(","))}. Export the file with semicolons, tabs or decimal points.`,
    );
}

function cellOf(text: string, mark: DecimalMark | undefined): Cell {
  if (mark === "." && WITH_POINT.test(text)) return Number(text);
  const trimmed = text.trim();
  // The reader of values judges `1,234` by the numbers around it.
  if (!trimmed || (!mark && isAmbiguous(trimmed))) return trimmed;
  const number = parseNumber(trimmed, mark);
  return Number.isNaN(number) ? trimmed : number;
}

/** A heading that was typed on two lines is one quoted cell. */
function* records(text: string, separator: string): Generator<string> {
  const isOpen = (line: string): boolean => {
    const last = line.length < MAX_QUOTED_LENGTH && line.includes('"') ? line.replace(/"[^"]*"/g, "") : "";
    return last.startsWith('"') || last.includes(`${separator}"`);
  };
  let held: string[] = [];
  let numeric = 0;
  for (const line of linesIn(text)) {
    if (!held.length && !isOpen(line)) {
      yield line;
      continue;
    }
    // Rows of numbers are no part of a heading.
    numeric = /^[^"\p{L}]*\d[^"\p{L}]*$/u.test(line.replace(/\de[+-]?\d/gi, "0")) ? numeric + 1 : 0;
    const isStray = held.push(line) > MAX_WRAPPED_LINES || numeric > 4;
    if (!isStray && (held.length === 1 || line.split('"').length % 2 === 1)) continue;
    yield* isStray ? held : [held.join(" ")];
    held = [];
  }
  yield* held;
}

export function tableOf(text: string, separator: string, sample: readonly string[]): Table {
  const rows = sample.map((line) => split(line, separator));
  if (separator === ",") refuseSplitNumbers(rows);
  const mark = markIn(rows);
  const table = new Table();
  for (const line of records(text, separator)) {
    const cells = line ? split(line, separator) : [];
    if (cells.length > MAX_COLUMNS) throw new InvalidInput(`A line has more than the limit of ${grouped(MAX_SAMPLES)} values.`);
    table.add(
      cells.map((cell) => cellOf(cell, mark)),
      (column) => cells[column].trim(),
    );
  }
  return table;
}

/** Delimited text as rows of cells, with its numbers read in the decimal mark that it shows. */
export function splitText(text: string, separator?: string): Cell[][] {
  const sample = sampleOf(text);
  const isOneColumn = sample.some((line) => /^-?\d+,0\d+$/.test(line)) && !sample.some((line) => /[;\t]|,.*,/.test(line));
  const [, rows] = tableOf(text, separator ?? (isOneColumn ? "\t" : likelySeparators(sample)[0]) ?? "\t", sample).views();
  return Array.from({ length: rows.count }, (_, row) => cellsOf(rows, row));
}
