// Which of a grid's notes belong to which of its tables.
import { isBlankOrZero, shown } from "../cells/cell.ts";
import type { GridViews, Lines } from "../cells/lines.ts";
import type { Block } from "./blocks.ts";
import { isGeneric } from "./catalogue/headings.ts";
import { type Metadata, metadataFrom, NO_METADATA, type Printed } from "./catalogue/metadata.ts";
import { unitIn } from "./catalogue/units.ts";
import { wavelengthHeading } from "./catalogue/wavelengths.ts";
import { type Headings, headingsIn, isInstructionRow, NO_HEADINGS } from "./headings.ts";
import type { Table } from "./series.ts";
import { endOfResults, factsInRows, type Region } from "./surroundings.ts";

const firstLine = ({ line, valueLines }: Block): number => Math.min(line ?? Infinity, valueLines[0] ?? Infinity);
const lastLine = ({ line, valueLines }: Block): number => Math.max(line ?? 0, valueLines[valueLines.length - 1] ?? 0);

/** The rows that a block takes up. Blocks side by side take up the same ones. */
const rowsOf = (block: Block): readonly [first: number, last: number] =>
  block.lines.orientation === "columns" ? [block.axis.first, block.axis.last] : [firstLine(block), lastLine(block)];

const isInColumns = ({ lines }: Block): boolean => lines.orientation === "columns";

/** Whether a cell heads one lamp, so that it is no note on the table. */
function headsALamp(block: Block, row: number, column: number, isOneOfSeveral: boolean): boolean {
  const { lines, line: axisLine, axis, valueLines } = block;
  const line = isInColumns(block) ? column : row;
  const position = isInColumns(block) ? row : column;
  if (line === axisLine || line < firstLine(block) || line > lastLine(block) || position >= axis.first) return false;
  const beside = axisLine === undefined ? null : lines.at(axisLine, position);
  if (wavelengthHeading(beside) || (line > valueLines[0] && isInstructionRow(shown(beside)))) return true;
  const isNearest = position === axis.first - 1;
  // A lone column of values has its notes in the same column.
  if (valueLines.length < 2 && axisLine === undefined) return isNearest && !isInColumns(block);
  if (isNearest) return true;
  if (isOneOfSeveral && axisLine !== undefined && isBlankOrZero(beside)) return true;
  return valueLines.length > 1 && [-1, 1].some((by) => line + by !== axisLine && !isBlankOrZero(lines.at(line + by, position)));
}

/** More tables than this side by side lie beyond the columns that notes are taken from. */
const MOST_BESIDE = 20;

const wholeOf = (rows: Lines): Region => ({ top: 0, bottom: rows.count, left: 0, right: rows.length });

/** What a part of the grid says, the lamps' own headings aside. */
export function gridMetadata([, rows]: GridViews, blocks: readonly Block[], region: Region = wholeOf(rows)): Metadata {
  const near = blocks.slice(0, MOST_BESIDE);
  const isTaken = (row: number, column: number): boolean => near.some((block) => headsALamp(block, row, column, near.length > 1));
  return metadataFrom(factsInRows(rows, region, isTaken));
}

const firstHeadings = (block: Block, start: number): Headings =>
  block.valueLines.length ? headingsIn(block, start)(block.valueLines[0]) : NO_HEADINGS;

/** The position and the text of what stands nearest over the wavelengths. */
function axisHeading({ lines, line, axis }: Block): { position: number; text: string } {
  let position = axis.first - 1;
  while (line !== undefined && position >= 0 && isBlankOrZero(lines.at(line, position))) position--;
  const text = line === undefined || position < 0 ? "" : shown(lines.at(line, position));
  return wavelengthHeading(text) ? { position, text } : { position: axis.first - 1, text: "" };
}

/** An instrument repeats its headings over each measurement, where a table that came from elsewhere has its own. */
function repeatsHeadings(first: Block, next: Block, start: number): boolean {
  if (axisHeading(first).text !== axisHeading(next).text) return false;
  const [name] = firstHeadings(next, start).headings;
  const [firstName = ""] = firstHeadings(first, 0).headings;
  return name === undefined || name === firstName || (isGeneric(name) && isGeneric(firstName));
}

const startsLevel = (a: Block, b: Block): boolean => axisHeading(a).position === axisHeading(b).position;

/** Whether a block is more of the table to its left, so that the notes over that one hold for it too. */
function continuesTable(left: Block, right: Block, start: number): boolean {
  if (!isInColumns(left) || !isInColumns(right)) return true;
  if (!startsLevel(left, right)) return false;
  const leftTitle = firstHeadings(left, start).caption;
  if (leftTitle && unitIn(leftTitle) && firstHeadings(right, start).caption) return false;
  // Some hosts hand the empty column between two tables over as zeros.
  const endsInAGap = left.axis.positions.every((position) => isBlankOrZero(left.lines.at(lastLine(left), position)));
  const touches = firstLine(right) === lastLine(left) + 1 && !endsInAGap;
  return touches ? axisHeading(left).text === axisHeading(right).text : repeatsHeadings(left, right, start);
}

/** Blocks side by side that are one table, and the part of the grid whose notes are theirs. */
interface Group {
  readonly blocks: Block[];
  region: Region;
}

function groupsOf({ blocks, start }: RowBand, region: Region): Group[] {
  const groups: Group[] = [];
  for (const block of blocks) {
    const open = groups.at(-1);
    const before = open?.blocks[open.blocks.length - 1];
    if (open && before && continuesTable(before, block, start)) open.blocks.push(block);
    else if (open) {
      open.region = { ...open.region, right: firstLine(block) };
      groups.push({ blocks: [block], region: { ...region, left: firstLine(block) } });
    } else groups.push({ blocks: [block], region });
  }
  return groups;
}

/** A unit of photons next to a table is not its own, but would change its colour if it were. */
const asMention = ({ quantity }: Metadata): Metadata[] =>
  quantity && unitIn(quantity)?.inPhotons ? [{ ...NO_METADATA, mention: quantity }] : [];

interface RowBand {
  /** The first row after the band before it. */
  readonly start: number;
  readonly first: number;
  last: number;
  readonly blocks: Block[];
}

function readingOrder(a: Block, b: Block): number {
  if (rowsOf(a)[1] < rowsOf(b)[0]) return -1;
  return rowsOf(b)[1] < rowsOf(a)[0] ? 1 : firstLine(a) - firstLine(b);
}

function rowBandsOf(blocks: readonly Block[]): RowBand[] {
  const bands: RowBand[] = [];
  for (const block of [...blocks].sort(readingOrder)) {
    const [first, last] = rowsOf(block);
    const band = bands.at(-1);
    if (band && first <= band.last) {
      band.blocks.push(block);
      band.last = Math.max(band.last, last);
    } else bands.push({ start: band ? band.last + 1 : 0, first, last, blocks: [block] });
  }
  return bands;
}

const levelIn = ({ printed }: Metadata): number | undefined => printed.Illuminance ?? printed["Luminous flux"];

/** Notes beyond an empty column stand beside a table, not over it. */
function firstEmptyColumn(rows: Lines, { top, bottom, right }: Region, blocks: readonly Block[]): number {
  const last = blocks[blocks.length - 1];
  const isEmpty = (column: number): boolean =>
    Array.from({ length: bottom - top }).every((_, i) => isBlankOrZero(rows.at(top + i, column)));
  let column = isInColumns(last) ? lastLine(last) + 1 : right;
  while (column < right && !isEmpty(column)) column++;
  return column;
}

/** Lux or lumens belong to a table where they stand over it, or straight under it. */
function groupMetadata(views: GridViews, { blocks, region }: Group): Metadata {
  const headed = blocks[0].isReshaped ? [] : blocks;
  const whole = gridMetadata(views, headed, region);
  if (!levelIn(whole) || !headed.length) return whole;
  const [first, last] = rowsOf(blocks[0]);
  const above = { ...region, bottom: first, right: firstEmptyColumn(views[1], { ...region, bottom: first }, blocks) };
  const below = { ...region, top: last + 1, bottom: endOfResults(views[1], { ...region, top: last + 1 }) };
  const belongs = [above, below].some((part) => levelIn(gridMetadata(views, headed, part)) === levelIn(whole));
  return belongs ? whole : { ...whole, isLevelApart: true };
}

function tablesSideBySide(band: RowBand, views: GridViews, outside: readonly Metadata[], allowsGaps: boolean): Table[] {
  const groups = groupsOf(band, wholeOf(views[1]));
  const notes = groups.map((group) => groupMetadata(views, group));
  return groups.flatMap(({ blocks }, i) => {
    const nearby = i > 0 && startsLevel(groups[0].blocks[0], blocks[0]) ? asMention(notes[0]) : [];
    const around = [notes[i], ...nearby, ...outside];
    return blocks.map((block) => ({ block, around, start: 0, end: block.lines.length, allowsGaps }));
  });
}

const resultsIn = ({ printed }: Metadata): (keyof Printed)[] => Object.keys(printed) as (keyof Printed)[];

/** The first row of a table's own notes, where the results of the table before it stand in the same gap. */
function afterResults(rows: Lines, { start, first, blocks: [block] }: RowBand): number {
  const isEmpty = (row: number): boolean => [0, 1].every((by) => isBlankOrZero(rows.at(row, firstLine(block) + by)));
  const heading = isInColumns(block) ? axisHeading(block) : undefined;
  const headings = heading?.text ? heading.position : first;
  let row = start;
  while (row < headings && isEmpty(row)) row++;
  while (row < headings && !isEmpty(row)) row++;
  return row;
}

/** One measurement follows another. Its results stand before its spectrum, unless the first has one only after it. */
function tablesStacked(bands: readonly RowBand[], views: GridViews, outside: readonly Metadata[], allowsGaps: boolean): Table[] {
  const whole = wholeOf(views[1]);
  const [{ blocks: leadingBlocks, first: top }] = bands;
  const [leading] = leadingBlocks;
  const preamble = gridMetadata(views, leadingBlocks, { ...whole, bottom: top });
  const ends = [...bands.slice(1).map((band) => afterResults(views[1], band)), whole.bottom];
  const following = (i: number): Metadata => gridMetadata(views, [], { ...whole, top: bands[i].last + 1, bottom: ends[i] });
  const isNew = (result: keyof Printed): boolean => preamble.printed[result] === undefined;
  const resultsFollow = resultsIn(following(0)).some(isNew) && resultsIn(following(bands.length - 1)).some(isNew);
  const common = { ...gridMetadata(views, leadingBlocks), quantity: undefined, mention: undefined, isLevelApart: true };
  const unit = [{ ...NO_METADATA, quantity: preamble.quantity }];
  return bands.flatMap((band, i) => {
    const start = resultsFollow && i > 0 ? ends[i - 1] : band.start;
    return groupsOf(band, { ...whole, top: start, bottom: band.first }).flatMap(({ blocks, region }) => {
      const before = gridMetadata(views, blocks, region);
      const own = resultsFollow ? { ...before, printed: { ...following(i).printed, ...before.printed } } : before;
      const inherited = repeatsHeadings(leading, blocks[0], start) ? unit : asMention(preamble);
      const around = [own, ...(i > 0 ? inherited : []), common, ...outside];
      return blocks.map((block) =>
        isInColumns(block)
          ? { block, around, start, end: 0, allowsGaps }
          : { block, around, start: 0, end: block.lines.length, allowsGaps },
      );
    });
  });
}

/** The blocks in reading order, each with what is said around it. `outside` is what the file says beside the grid. */
export function tablesOf(blocks: readonly Block[], views: GridViews, outside: readonly Metadata[], allowsGaps: boolean): Table[] {
  if (!blocks.length) return [];
  const bands = rowBandsOf(blocks);
  return bands.length === 1
    ? tablesSideBySide(bands[0], views, outside, allowsGaps)
    : tablesStacked(bands, views, outside, allowsGaps);
}
