// Which lines of a large sheet the finder needs, found without reading the hundreds of lamps that may lie between.
import { type Cell, isBlankOrZero } from "../../src/cells/cell.ts";
import { gridViews } from "../../src/cells/lines.ts";
import { isText, numberIn } from "../../src/cells/number-text.ts";
import {
  type AxisCandidate,
  candidatesAlong,
  CONVINCING_COUNT,
  isRegular,
  isWavelengthHeading,
  mayBeWavelengths,
  probesOf,
} from "../../src/find/index.ts";
import { gapBetween, type Interval, intervalsOf, type SheetLines } from "./sheet-lines.ts";

const HEADING_LINES = 3;
/** Of the lines that may be wavelengths, so many are fetched for each stretch of selected lines. */
const MOST_CANDIDATES = 8;
/** Blanks in a row that still leave values one stretch. */
const LONGEST_GAP = 3;

/** The stretches of a line's numbers that are long enough for a spectrum. */
export function numberIntervalsIn(cells: readonly Cell[]): Interval[] {
  const positions = [...cells.keys()].filter((position) => !Number.isNaN(numberIn(cells[position])));
  return intervalsOf(positions, LONGEST_GAP + 1).filter(({ first, last }) => last - first + 1 >= CONVINCING_COUNT);
}

export const nearest = (stretches: readonly Interval[], positions: Interval): Interval | undefined =>
  [...stretches].sort((a, b) => gapBetween(a, positions) - gapBetween(b, positions))[0];

/** The lines before the selected ones that may hold the wavelengths of a stretch, and those whose headings may reach over them. */
export async function linesNeeded(
  sheet: SheetLines,
  selected: readonly Interval[],
  sequence: Interval,
): Promise<{ axes: number[]; others: number[] }> {
  const before = { first: 0, last: selected[selected.length - 1].last };
  const above = { first: Math.max(0, sequence.first - HEADING_LINES), last: Math.max(0, sequence.first - 1) };
  const [headings, ...probes] = await Promise.all([
    sheet.read(before, above),
    ...probesOf(sequence.first, sequence.last).map((at) => sheet.read(before, { first: at, last: at })),
  ]);
  const probed = (line: number): Cell[] => probes.map((cells) => cells[line][0]);
  const hasValues = (line: number): boolean => line >= 0 && probed(line).filter((cell) => !isBlankOrZero(cell)).length >= 2;
  const axes = new Set<number>();
  const others = new Set<number>();
  for (const [i, { first, last }] of selected.entries()) {
    const floor = i ? selected[i - 1].last + 1 : 0;
    const found: number[] = [];
    let starts: number | undefined;
    // The selected lines come first: they tell which way the table runs, where they hold the wavelengths themselves.
    for (let line = Math.min(last, first + 3); line >= floor; line--) {
      if (!hasValues(line)) continue;
      const isSure = headings[line].some(isWavelengthHeading);
      if (!hasValues(line - 1)) starts ??= line;
      if (isSure || mayBeWavelengths(probed(line))) found.push(line);
      if (isSure && line <= first) break;
    }
    const even = found.filter((line) => isRegular(probed(line).map((cell) => Math.round(numberIn(cell)))));
    for (const line of [...even.slice(0, MOST_CANDIDATES), ...found.slice(0, MOST_CANDIDATES), ...found.slice(-2), starts ?? 0])
      axes.add(line);
    for (const position of headings[first].keys())
      others.add(headings.findLastIndex((cells, line) => line <= first && isText(cells[position])));
  }
  return { axes: [...axes], others: [...others].filter((line) => line >= 0) };
}

/** The wavelengths that these lines hold beside the values. */
export const candidatesBeside = (lines: readonly (readonly Cell[])[], values: Interval): AxisCandidate[] =>
  lines.flatMap((cells) => candidatesAlong(gridViews([cells])[1], 0)).filter(({ axis }) => gapBetween(axis, values) === 0);
