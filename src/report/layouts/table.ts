// Tables on a page, and the kinds of cell in them.
import { type InLanguage, wordingOf } from "../../language/languages.ts";
import type { VerdictWord } from "../../measures/compliance.ts";
import { PALETTES, RESULT_COLOURS } from "../colours.ts";
import { circle, type Face, placed, polyline, rectangle, segment, type Shape } from "../drawing.ts";
import { paragraph } from "../paragraph.ts";
import { text, widthOf } from "../text.ts";
import type { Flowing } from "./flow.ts";
import { type Block, row, space, stacked } from "./page.ts";

const { ink, muted, grid, tint, background } = PALETTES.paper;
export const CELL_SIZE = 8;
export const PADDING = { x: 4, y: 3 } as const;

/** Draws itself within a column's width. */
export type Cell = (width: number) => Block;

export interface Column {
  readonly heading: Cell;
  readonly width: number;
}

export interface Row {
  readonly cells: readonly Cell[];
  readonly isTinted?: boolean;
}

interface Words {
  readonly face?: Face;
  readonly fill?: string;
  readonly size?: number;
  readonly align?: "start" | "end";
  readonly lines?: number;
}

/** Text that wraps, then shrinks. */
export const words =
  (content: string, { face, fill = ink, size = CELL_SIZE, align = "start", lines = 2 }: Words = {}): Cell =>
  (width) => {
    const body = paragraph(content, { width, height: lines * 1.26 * size }, { size, fill, face, anchor: align });
    return align === "end" ? row([width, body]) : body;
  };

/** The small print under a cell's value. */
export const remark = (content: string, style: Words = {}): Cell => words(content, { size: 6.5, fill: muted, ...style });

export const over =
  (...cells: readonly Cell[]): Cell =>
  (width) =>
    stacked(...cells.map((cell) => cell(width)));

/** Each has a shape of its own, so that a page printed in grey still tells them apart. */
function signOf(result: VerdictWord): Shape[] {
  const fill = RESULT_COLOURS[result];
  const line = { stroke: background, width: 1 };
  if (result === "Pass") {
    // prettier-ignore
    return [circle([4, 4.8], 4, { fill }), polyline([[2, 4.9], [3.5, 6.4], [6, 3.3]], line)];
  }
  if (result === "n/a")
    return [circle([4, 4.8], 3.6, { stroke: fill, width: 0.7 }), segment(2.2, 4.8, 5.8, 4.8, { stroke: fill, width: 0.7 })];
  return [
    rectangle({ x: 0.2, y: 1, width: 7.6, height: 7.6 }, { fill }),
    segment(2.2, 3, 5.8, 6.6, line),
    segment(2.2, 6.6, 5.8, 3, line),
  ];
}

/** Leaves room for the sign. */
const RESULT_INDENT = 11;

export const resultCell =
  (result: VerdictWord, { language }: InLanguage): Cell =>
  () => ({
    shapes: [
      ...signOf(result),
      text(wordingOf(language).say(result), RESULT_INDENT, 7.6, { size: CELL_SIZE, fill: RESULT_COLOURS[result], face: "bold" }),
    ],
    height: 1.25 * CELL_SIZE,
  });

/** The narrowest column that holds every result. */
export const resultWidth = ({ language }: InLanguage): number =>
  RESULT_INDENT + widthOf(wordingOf(language).say("Fail"), CELL_SIZE, "bold") + 2 * PADDING.x;

function rowBlock(columns: readonly Column[], { cells, isTinted }: Row, isHeading: boolean): Block {
  const blocks = cells.map((cell, i) => cell(columns[i].width - 2 * PADDING.x));
  const height = Math.max(...blocks.map((block) => block.height)) + 2 * PADDING.y;
  const leftOf = (index: number): number => columns.slice(0, index).reduce((sum, { width }) => sum + width, 0);
  const width = leftOf(columns.length);
  const topOf = (block: Block): number => (isHeading ? height - PADDING.y - block.height : PADDING.y);
  const rule = isHeading ? { stroke: ink, width: 0.6 } : { stroke: grid, width: 0.5 };
  return {
    height,
    shapes: [
      ...(isTinted ? [rectangle({ x: 0, y: 0.3, width, height: height - 0.3 }, { fill: tint })] : []),
      ...blocks.map((block, i) => placed(block, leftOf(i) + PADDING.x, topOf(block))),
      segment(0, height, width, height, rule),
    ],
  };
}

/** The heading of a part of a page, with a remark under it. */
export function sectionTitle(title: string, width: number, aside: string = ""): Flowing {
  const block = stacked(words(title, { size: 10.5, face: "bold" })(width), remark(aside, { size: 7.5 })(width), space(3));
  return { block, gap: 13, staysWithNext: true };
}

/** The heading of a part that runs on from the page before. */
export const continuedTitle = (title: string, width: number, { language }: InLanguage): Block =>
  sectionTitle(wordingOf(language).say("{title} (continued)", { title }), width).block;

/** A table whose headings, and `title`, stand again on each page that it runs onto. */
export function table(title: string, columns: readonly Column[], rows: readonly Row[], sheet: InLanguage): Flowing[] {
  const headings = rowBlock(columns, { cells: columns.map(({ heading }) => heading) }, true);
  const width = columns.reduce((sum, column) => sum + column.width, 0);
  const resumesWith = stacked(continuedTitle(title, width, sheet), headings);
  return [
    { block: headings, gap: 4, staysWithNext: true, resumesWith: continuedTitle(title, width, sheet) },
    ...rows.map((each) => ({ block: rowBlock(columns, each, false), resumesWith })),
  ];
}

export const headingCell = (content: string, align: Words["align"] = "start"): Cell =>
  words(content, { face: "bold", size: 7.5, align, lines: 3 });
