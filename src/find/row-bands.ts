// Which of a grid's notes belong to which of its tables.
import type { GridViews } from "../cells/lines.ts";
import { isBlankOrZero } from "../cells/cell.ts";
import type { Block } from "./blocks.ts";
import { type Metadata, metadataFrom, NO_METADATA } from "./catalogue/metadata.ts";
import { wavelengthHeading } from "./catalogue/wavelengths.ts";
import { headingsIn } from "./headings.ts";
import type { Table } from "./series.ts";
import { factsInRows } from "./surroundings.ts";

const firstLine = ({ line, valueLines }: Block): number => Math.min(line ?? Infinity, valueLines[0] ?? Infinity);
const lastLine = ({ line, valueLines }: Block): number => Math.max(line ?? 0, valueLines[valueLines.length - 1] ?? 0);

/** The rows that a block takes up. Blocks side by side take up the same ones. */
const rowsOf = (block: Block): readonly [first: number, last: number] =>
  block.lines.orientation === "columns" ? [block.axis.first, block.axis.last] : [firstLine(block), lastLine(block)];

/** Whether a cell heads one lamp, so that its unit is not its neighbours'. */
function headsALamp(block: Block, row: number, column: number): boolean {
  const { lines, line: axisLine, axis, valueLines } = block;
  const [line, position] = lines.orientation === "columns" ? [column, row] : [row, column];
  if (valueLines.length < 2 || line === axisLine || line < firstLine(block) || line > lastLine(block) || position >= axis.first)
    return false;
  const beside = axisLine === undefined ? null : lines.at(axisLine, position);
  const hasNeighbour = [-1, 1].some((by) => line + by !== axisLine && !isBlankOrZero(lines.at(line + by, position)));
  return position === axis.first - 1 || !!wavelengthHeading(beside) || hasNeighbour;
}

const isOwnHeading =
  (blocks: readonly Block[]) =>
  (row: number, column: number): boolean =>
    blocks.some((block) => {
      const { lines, line: axisLine, axis } = block;
      const [line, position] = lines.orientation === "columns" ? [column, row] : [row, column];
      const isOverValues = line !== axisLine && line >= firstLine(block) && line <= lastLine(block) && position < axis.first;
      return blocks.length > 1 && isOverValues && axisLine !== undefined
        ? isBlankOrZero(lines.at(axisLine, position)) ||
            !!wavelengthHeading(lines.at(axisLine, position)) ||
            headsALamp(block, row, column)
        : headsALamp(block, row, column);
    });

/** More tables than this side by side lie beyond the columns that notes are taken from. */
const MOST_BESIDE = 20;

/** What the rows from `start` up to `end` say, the lamps' own headings aside. */
export const gridMetadata = (
  [, rows]: GridViews,
  blocks: readonly Block[],
  start: number = 0,
  end: number = rows.count,
): Metadata => metadataFrom(factsInRows(rows, start, end, isOwnHeading(blocks.slice(0, MOST_BESIDE))));

/** A unit in the title of one table is not that of a table beside it that has a title of its own. */
function besideOthers(blocks: readonly Block[], start: number, around: readonly Metadata[]): (readonly Metadata[])[] {
  const quantity = around[0].quantity;
  if (!quantity || blocks.length < 2) return blocks.map(() => around);
  const titles = blocks.map((block) => block.valueLines.length > 0 && headingsIn(block, start)(block.valueLines[0]).caption);
  const isInATitle = titles.some((title) => title && quantity.includes(title));
  return titles.map((title) =>
    isInATitle && title && !quantity.includes(title) ? [{ ...NO_METADATA, quantity: "" }, ...around] : around,
  );
}

interface RowBand {
  /** The first row after the tier before it. */
  readonly start: number;
  readonly first: number;
  last: number;
  readonly blocks: Block[];
}

function rowBandsOf(blocks: readonly Block[]): RowBand[] {
  const order = (a: Block, b: Block): number =>
    rowsOf(a)[1] < rowsOf(b)[0] ? -1 : rowsOf(b)[1] < rowsOf(a)[0] ? 1 : firstLine(a) - firstLine(b);
  const bands: RowBand[] = [];
  for (const block of [...blocks].sort(order)) {
    const [[first, last], band] = [rowsOf(block), bands.at(-1)];
    if (band && first <= band.last) {
      band.blocks.push(block);
      band.last = Math.max(band.last, last);
    } else bands.push({ start: band ? band.last + 1 : 0, first, last, blocks: [block] });
  }
  return bands;
}

/** The blocks in reading order, each with what is said around it. `outside` is what the file says beside the grid. */
export function tablesOf(blocks: readonly Block[], views: GridViews, outside: readonly Metadata[], allowsGaps: boolean): Table[] {
  if (!blocks.length) return [];
  const bands = rowBandsOf(blocks);
  const whole = gridMetadata(views, blocks[0].isReshaped ? [] : bands[0].blocks);
  if (bands.length === 1) {
    const arounds = besideOthers(bands[0].blocks, 0, [whole, ...outside]);
    return bands[0].blocks.map((block, i) => ({ block, around: arounds[i], start: 0, end: block.lines.length, allowsGaps }));
  }
  // One measurement follows another. Its results stand before its spectrum, unless the first has none there.
  const after = { start: bands[bands.length - 1].last + 1, first: views[1].count, blocks: [] };
  const gaps = [...bands, after].map(({ start, first, blocks: beside }) => gridMetadata(views, beside, start, first));
  const resultsFollow = !Object.keys(gaps[0].printed).length && Object.keys(gaps[bands.length].printed).length > 0;
  // The first table's own heading speaks for it alone; a unit in the notes before it holds for all.
  const [
    {
      blocks: [leading],
      first: top,
    },
  ] = bands;
  const preamble =
    leading.axis.labelled && leading.lines.orientation === "columns" ? gridMetadata(views, [], 0, top - 1) : gaps[0];
  const shared = { ...whole, quantity: preamble.quantity };
  return bands.flatMap(({ start, blocks: beside }, i) =>
    beside.map((block) => {
      const around = [resultsFollow ? { ...gaps[i], printed: gaps[i + 1].printed } : gaps[i], shared, ...outside];
      const inColumns = block.lines.orientation === "columns";
      // Results that follow the table before are not this one's, though they stand over it.
      const own = resultsFollow
        ? Math.max(start, block.axis.first - Number(!!wavelengthHeading(block.lines.at(block.line ?? 0, block.axis.first - 1))))
        : start;
      return { block, around, start: inColumns ? own : 0, end: inColumns ? 0 : block.lines.length, allowsGaps };
    }),
  );
}
