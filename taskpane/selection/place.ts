// What the finder says of fetched cells, in the sheet's own rows and columns.
import { isBlank, shown } from "../../src/cells/cell.ts";
import { columnName } from "../../src/cells/column-name.ts";
import { placeOf } from "../../src/cells/lines.ts";
import { numberIn } from "../../src/cells/number-text.ts";
import { ratingRowOf } from "../../src/cells/rating-rows.ts";
import { type Extent, isInstructionRow, ROLE_ROW } from "../../src/find/index.ts";
import { inWords, type Note, note, type MessageStyle, type Words } from "../../src/spectrum/note.ts";
import { FLUX_ROW } from "../../src/spectrum/rating.ts";
import { InvalidInput, NotDefined, type Refusal } from "../../src/spectrum/refusal.ts";
import type { Area } from "../workbook.ts";
import type { Fetched } from "./fetch.ts";
import type { LampCells, PassedOver } from "./lamp.ts";

/** How the pane names a place, and a suggestion for which it has no button. */
export const ON_A_SHEET: MessageStyle = {
  name({ row, column }) {
    if (row === undefined) return `column ${columnName(column ?? 0)}`;
    if (column === undefined) return `row ${row + 1}`;
    return `${columnName(column)}${row + 1}`;
  },
  suggestions: {
    "no-wavelengths": "Put them in a column to the left of the values, or in a row above.",
    "unclear-layout": 'Head the wavelengths "Wavelength".',
  },
};

const moved = (words: Words, { onSheet }: Fetched): Words =>
  words.map((part) => (typeof part === "string" ? part : onSheet(part)));

export const noteOnSheet = ({ kind, words }: Note, fetched: Fetched): string =>
  inWords(note(kind, moved(words, fetched)), ON_A_SHEET);

export const refusalOnSheet = ({ code, kind, words }: Refusal, fetched: Fetched): Refusal =>
  new (code === "#N/A" ? NotDefined : InvalidInput)(moved(words, fetched), kind).saidIn(ON_A_SHEET);

/** The samples' stretch of one line. */
export function areaOf(
  { orientation, first, last }: Omit<Extent, "line" | "unit">,
  line: number,
  { onSheet }: Fetched,
  sheet: string,
): Area {
  const { row = 0, column = 0 } = onSheet(placeOf(orientation, line, first));
  const count = last - first + 1;
  return { sheet, row, column, ...(orientation === "columns" ? { rows: count, columns: 1 } : { rows: 1, columns: count }) };
}

const MOST_HEADER_LINES = 60;

export function cellsOf(extent: Extent, fetched: Fetched, sheet: string): LampCells {
  const { orientation, line, axisLine, first } = extent;
  const lines = fetched.views[orientation === "columns" ? 0 : 1];
  function isHeading(position: number): boolean {
    if (position < 0 || isBlank(lines.at(line, position))) return false;
    return axisLine === undefined || Number.isNaN(numberIn(lines.at(axisLine, position)));
  }
  let headings = 0;
  while (isHeading(first - headings - 1)) headings++;
  // A formula must reach the power, the flux, the unit and the role, though this lamp has a blank in a row below them.
  for (let back = headings + 1; axisLine !== undefined && back <= Math.min(first, MOST_HEADER_LINES); back++) {
    const label = lines.at(axisLine, first - back);
    if (typeof label !== "string") continue;
    if (label.trim() === FLUX_ROW || ratingRowOf(label) || isInstructionRow(label.trim())) headings = back;
  }
  const wavelengths = axisLine === undefined ? undefined : areaOf(extent, axisLine, fetched, sheet);
  return { orientation, values: areaOf(extent, line, fetched, sheet), wavelengths, headings };
}

/** The line's cell in the Role row, or where one could be inserted. The row's label needs a line of wavelengths to stand in. */
export function roleCellsOf(extent: Extent, fetched: Fetched, sheet: string): Omit<PassedOver, "name"> | undefined {
  const { orientation, line, axisLine, first } = extent;
  if (axisLine === undefined) return undefined;
  const lines = fetched.views[orientation === "columns" ? 0 : 1];
  const above = Array.from({ length: Math.min(first, MOST_HEADER_LINES) }, (_, i) => first - 1 - i);
  const row = above.find(
    (position) => shown(lines.at(axisLine, position)).replace(/\s*:$/, "").toLowerCase() === ROLE_ROW.toLowerCase(),
  );
  const cellIn = (one: number): Area => areaOf({ orientation, first: row ?? first, last: row ?? first }, one, fetched, sheet);
  return { orientation, cell: cellIn(line), label: cellIn(axisLine), hasRoleRow: row !== undefined };
}
