// The notes and results around a table.
import { type Cell, type Fact, isBlank, isBlankOrZero, shown } from "../cells/cell.ts";
import type { Lines } from "../cells/lines.ts";
import { isText } from "../cells/number-text.ts";
import type { Block } from "./blocks.ts";
import {
  factsInText,
  headsLimits,
  headsRequirements,
  headsResults,
  type Metadata,
  metadataFrom,
  NO_METADATA,
  qualifiesALevel,
} from "./catalogue/metadata.ts";
import { splitHeading } from "./catalogue/units.ts";
import { isWavelengthHeading } from "./catalogue/wavelengths.ts";

/** Notes are looked for this far from the data, or from the grid's edges. */
const REACH = 400;
const NOTE_COLUMNS = 40;

const valueOf = (cell: Cell): Fact[1] => (typeof cell === "number" ? cell : shown(cell));

const NEIGHBOURING_COLUMNS = 4;

function isAloneInRow(rows: Lines, row: number, column: number): boolean {
  for (let other = Math.max(0, column - NEIGHBOURING_COLUMNS); other <= column + NEIGHBOURING_COLUMNS; other++)
    if (other !== column && !isBlankOrZero(rows.at(row, other))) return false;
  return true;
}

/** Part of a grid: the rows from `top` up to `bottom`, and the columns from `left` up to `right`. */
export interface Region {
  readonly top: number;
  readonly bottom: number;
  readonly left: number;
  readonly right: number;
}

/** Apart from the generator below, which would be slow to pass over rows of numbers. */
function rowsWithText(rows: Lines, { top, bottom, left, right }: Region): number[] {
  const found: number[] = [];
  for (let row = top; row < bottom; row++) {
    if (row === top + REACH) row = Math.max(row, bottom - REACH);
    let column = left;
    while (column < right && typeof rows.at(row, column) !== "string") column++;
    if (column < right) found.push(row);
  }
  return found;
}

/** "Illuminance", 6.8, "fc" is a figure in footcandles. */
const withUnitAfter = (label: string, next: Cell): string => (qualifiesALevel(shown(next)) ? `${label} (${shown(next)})` : label);

/** Whether a cell heads one lamp, so that it says nothing of the others. */
type IsTaken = (row: number, column: number) => boolean;

/** A label with the value inside it, after it or under it. */
function factsAt(rows: Lines, row: number, column: number, bottom: number, isTaken: IsTaken): Fact[] {
  const facts = factsInText(shown(rows.at(row, column)));
  const [[label, inside]] = facts;
  if (inside !== "") return facts;
  const isValue = (next: Cell): boolean => !isBlankOrZero(next) && !/^[:=]$/.test(shown(next));
  const step = [1, 2].find((by) => isValue(rows.at(row, column + by)));
  const after = step && rows.at(row, column + step);
  const below = row + 1 < bottom ? rows.at(row + 1, column) : null;
  const startsSamples = typeof rows.at(row + 2, column) === "number" && typeof rows.at(row + 3, column) === "number";
  if (typeof below === "number" && below !== 0 && !startsSamples && typeof after !== "number" && !isText(rows.at(row + 1, 0)))
    return [[label, below], ...facts];
  if (isAloneInRow(rows, row, column)) return [[label, "", "title"]];
  // The first lamp's heading is no value of the wavelengths' heading, and the second's none of a label before a blank.
  if (step && isTaken(row, column + step) && (step > 1 || isWavelengthHeading(label))) return [[label, ""]];
  // Three texts side by side are headings, not a label and its value.
  const areHeadings = isText(after) && isText(rows.at(row, column + 2)) && !/\d/.test(shown(after));
  return [[withUnitAfter(label, step && rows.at(row, column + step + 1)), areHeadings ? "" : valueOf(after)]];
}

/** In "Peak", 12, "mW/m²/nm", the unit is that of the figure. */
function isUnitOfAFigure(rows: Lines, row: number, column: number): boolean {
  const figure = rows.at(row, column - 1);
  if (typeof figure !== "number" || figure === 0 || !isText(rows.at(row, column - 2))) return false;
  return !isWavelengthHeading(rows.at(row, column - 2)) && splitHeading(shown(rows.at(row, column))).name === "";
}

export function* factsInRows(rows: Lines, region: Region, isTaken: IsTaken): Generator<Fact> {
  const { left, bottom } = region;
  const right = Math.min(region.right, left + NOTE_COLUMNS);
  /** For each column, the row in which a list of requirements would go on. */
  const requirements = new Map<number, number>();
  for (const row of rowsWithText(rows, { ...region, right }))
    for (let column = left; column < right; column++) {
      const cell = rows.at(row, column);
      if (typeof cell !== "string" || !isText(cell) || isTaken(row, column)) continue;
      const next = rows.at(row, column + 1);
      const startsList = headsRequirements(cell) ? isAloneInRow(rows, row, column) : headsLimits(cell, shown(next));
      if (startsList || requirements.get(column) === row) requirements.set(column, row + 1);
      else if (headsRequirements(cell) && isText(next) && typeof rows.at(row, column + 2) === "number") column++;
      else if (!isUnitOfAFigure(rows, row, column)) yield* factsAt(rows, row, column, bottom, isTaken);
    }
}

/** The results under a table end at the title of anything else. */
export function endOfResults(rows: Lines, { top, bottom, left, right }: Region): number {
  const end = Math.min(bottom, top + REACH);
  for (let row = top; row < end; row++)
    for (let column = left; column < Math.min(right, left + NOTE_COLUMNS); column++) {
      const cell = rows.at(row, column);
      if (isText(cell) && !/\d/.test(shown(cell)) && isAloneInRow(rows, row, column) && !headsResults(shown(cell))) return row;
    }
  return end;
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
  { lines, line: axisLine, axis, valueLines }: Pick<Block, "lines" | "line" | "axis" | "valueLines">,
  line: number,
  start: number,
  end: number,
): Metadata {
  const facts: Fact[] = [];
  const afterLast = (valueLines[valueLines.length - 1] ?? line) + 1;
  const gather = (from: number, to: number): void => {
    if (axisLine === undefined) return void facts.push(...factsAlong(lines, line, from, to));
    let isPassedOver = false;
    for (let position = from; position < to; position++) {
      const label = lines.at(axisLine, position);
      const value = lines.at(line, position);
      if (typeof label !== "string" || isBlank(label)) isPassedOver &&= from > axis.last;
      else if (isBlankOrZero(value) && isBlankOrZero(lines.at(valueLines[0] ?? line, position))) {
        const isUnderTheTable = from > axis.last && lines.orientation === "columns";
        isPassedOver ||= isUnderTheTable ? !headsResults(label) : headsRequirements(label);
      } else if (headsLimits(label, shown(lines.at(valueLines[0] ?? line, position)))) isPassedOver = true;
      else if (!isPassedOver && !isBlank(value)) {
        const next = lines.at(line + 1, position);
        facts.push([withUnitAfter(label.trim(), isText(next) ? next : lines.at(afterLast, position)), valueOf(value)]);
      }
    }
  };
  gather(Math.max(start, axis.first - REACH), axis.first);
  gather(axis.last + 1, Math.min(end, axis.last + REACH));
  return facts.length ? metadataFrom(facts) : NO_METADATA;
}
