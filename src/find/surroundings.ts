// The notes and results around a table.
import { type Cell, type Fact, isBlank, isBlankOrZero, shown } from "../cells/cell.ts";
import type { Lines } from "../cells/lines.ts";
import { isText } from "../cells/number-text.ts";
import type { Block } from "./blocks.ts";
import { type Metadata, metadataFrom, factsInText, NO_METADATA } from "./catalogue/metadata.ts";

/** Notes are looked for this far from the data, or from the grid's edges. */
const REACH = 400;
const NOTE_COLUMNS = 40;

const valueOf = (cell: Cell): Fact[1] => (typeof cell === "number" ? cell : shown(cell));

function isAloneInRow(rows: Lines, row: number, column: number): boolean {
  for (let other = Math.max(0, column - 4); other <= column + 4; other++)
    if (other !== column && !isBlankOrZero(rows.at(row, other))) return false;
  return true;
}

/** Apart from the generator below, which would be slow to pass over rows of numbers. */
function rowsWithText(rows: Lines, start: number, end: number, width: number): number[] {
  const found: number[] = [];
  for (let row = start; row < end; row++) {
    if (row === start + REACH) row = Math.max(row, end - REACH);
    let column = 0;
    while (column < width && typeof rows.at(row, column) !== "string") column++;
    if (column < width) found.push(row);
  }
  return found;
}

/** Labels in the rows from `start` up to `end`, each with the value inside it, after it or under it. */
export function* factsInRows(
  rows: Lines,
  start: number,
  end: number,
  isTaken: (row: number, column: number) => boolean,
): Generator<Fact> {
  const width = Math.min(rows.length, NOTE_COLUMNS);
  for (const row of rowsWithText(rows, start, end, width)) {
    for (let column = 0; column < width; column++) {
      const cell = rows.at(row, column);
      if (typeof cell !== "string" || !isText(cell) || isTaken(row, column)) continue;
      const facts = factsInText(shown(cell));
      const [[label, inside]] = facts;
      const after = [1, 2]
        .map((step) => rows.at(row, column + step))
        .find((next) => !isBlankOrZero(next) && !/^[:=]$/.test(shown(next)));
      const below = row + 1 < end ? rows.at(row + 1, column) : null;
      const startsSamples = typeof rows.at(row + 2, column) === "number" && typeof rows.at(row + 3, column) === "number";
      if (inside !== "") yield* facts;
      else if (typeof below === "number" && !startsSamples && typeof after !== "number" && !isText(rows.at(row + 1, 0)))
        yield* [[label, below] as const, ...facts];
      else if (isAloneInRow(rows, row, column)) yield [label, "", "title"];
      // Three texts side by side are headings, not a label and its value.
      else yield [label, isText(after) && isText(rows.at(row, column + 2)) && !/\d/.test(shown(after)) ? "" : valueOf(after)];
    }
  }
}

/** Where no wavelengths label them, results stand in pairs along the line: `Date:`, then the date. */
function* factsAlong(lines: Lines, line: number, from: number, to: number): Generator<Fact> {
  for (let position = from; position < to; position++) {
    const [label, value, next] = [0, 1, 2].map((step) => lines.at(line, position + step));
    // A date and its time often stand in two cells after one label.
    if (isText(label))
      yield [shown(label), position + 1 < to ? shown(value) + (/^\d+:\d\d/.test(shown(next)) ? ` ${shown(next)}` : "") : ""];
  }
}

/** A lamp's own results: what its line holds before and after the samples, by the labels on the line of the wavelengths. */
export function lineMetadata(
  { lines, line: axisLine, axis }: Pick<Block, "lines" | "line" | "axis">,
  line: number,
  start: number,
  end: number,
): Metadata {
  const facts: Fact[] = [];
  const gather = (from: number, to: number): void => {
    if (axisLine === undefined) return void facts.push(...factsAlong(lines, line, from, to));
    for (let position = from; position < to; position++) {
      const label = lines.at(axisLine, position);
      if (typeof label === "string" && !isBlank(lines.at(line, position)))
        facts.push([label.trim(), valueOf(lines.at(line, position))]);
    }
  };
  gather(Math.max(start, axis.first - REACH), axis.first);
  gather(axis.last + 1, Math.min(end, axis.last + REACH));
  return facts.length ? metadataFrom(facts) : NO_METADATA;
}
