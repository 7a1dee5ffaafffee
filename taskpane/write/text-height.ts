import { lineCount } from "../../src/report/paragraph.ts";

/** A line's height, in font sizes. */
const LEADING = 15 / 11;
/** In points: what a cell keeps free at its sides, and above and below its text. */
const PADDING = { across: 8, down: 3 };
export const TALLEST_ROW = 409;

/**
 * The height, in points, of a row that shows a wrapped text in full; Excel does not fit a row to merged cells. The text is
 * measured in bold Arial, which is wider than a sheet's usual fonts.
 */
export function textHeight(text: string, width: number, fontSize: number): number {
  const room = Math.max(fontSize, width - PADDING.across);
  const lines = text.split("\n").reduce((sum, line) => sum + lineCount(line, room, fontSize, "bold"), 0);
  return Math.min(TALLEST_ROW, Math.round(LEADING * fontSize * lines) + PADDING.down);
}
