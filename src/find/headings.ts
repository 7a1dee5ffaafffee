// What stands over a table's lines.
import { type Cell, isBlank, isBlankOrZero, shown } from "../cells/cell.ts";
import { isText } from "../cells/number-text.ts";
import { ratingRowOf } from "../cells/rating-rows.ts";
import { ORIGIN_ROW } from "../spectrum/origin.ts";
import type { Block } from "./blocks.ts";
import { isGeneric, ROLE_ROW, UNIT_ROW } from "./catalogue/headings.ts";
import { unitIn } from "./catalogue/units.ts";
import { isWavelengthHeading, wavelengthHeading } from "./catalogue/wavelengths.ts";

export interface Headings {
  /** A line's own, the likeliest to be its name first: name, quantity, unit. */
  readonly headings: readonly string[];
  /** Those that reach over it from a line before, as a merged cell does. */
  readonly shared: readonly string[];
  /** The title over its table, or the label around its wavelengths. */
  readonly caption?: string;
  /** Labelled lines over it, such as Manufacturer or Date, by their labels as written. */
  readonly details: Readonly<Record<string, string | number>>;
  /** What a file's cells show in those lines, where that is not the value itself. */
  readonly shownRows?: Readonly<Record<string, string>>;
}

export const NO_HEADINGS: Headings = { headings: [], shared: [], details: {} };

/** The text in a header row, whatever the case of its label. */
export function headerRow({ details }: Headings, label: string): string | undefined {
  for (const written in details)
    if (written.length === label.length && written.toLowerCase() === label.toLowerCase()) return String(details[written]);
  return undefined;
}

/** These rows tell the reader what a lamp is, and never name it. */
export const isInstructionRow = (label: string): boolean =>
  [ROLE_ROW, UNIT_ROW, ORIGIN_ROW].some((one) => one.toLowerCase() === label.replace(/\s*:$/, "").toLowerCase());

/** Only the lines nearest to the data can be about one lamp. */
const MAX_HEADER_LINES = 60;
const LINES_GLANCED_AT = 40;
const MOST_ROWS_UNDER_HEADINGS = 12;

const textOf = (cell: Cell): string => (cell === 0 ? "" : shown(cell).replace(/\s+/g, " "));
const saysSomething = (cell: Cell): boolean => /[\p{L}\d%]/u.test(textOf(cell));

interface Header {
  /** The positions of the headings, nearest first, and of the labelled lines with their labels. */
  readonly headed: number[];
  readonly labelled: (readonly [position: number, label: string])[];
  title?: string;
}

function headerOf({ lines, line: axisLine, axis, label, valueLines }: Block, start: number, early: number): Header {
  const header: Header = { headed: [], labelled: [] };
  const glanced = [...valueLines.slice(0, LINES_GLANCED_AT), ...valueLines.slice(-1)].map((line) => Math.max(0, line - early));
  let isPastHeadings = false;
  /** Whether the row of headings proper is still to come, so that this one is a labelled row under it. */
  const isUnderHeadings = (position: number): boolean =>
    axisLine !== undefined &&
    Array.from({ length: Math.min(MOST_ROWS_UNDER_HEADINGS, position - start) }, (_, i) =>
      lines.at(axisLine - early, position - 1 - i),
    ).some(isWavelengthHeading);
  for (let position = axis.first - 1, met = 0; position >= start && met < MAX_HEADER_LINES; position--) {
    const beside = axisLine === undefined ? null : lines.at(axisLine - early, position);
    const isFilled = glanced.some((line) => saysSomething(lines.at(line, position)));
    if (!isFilled && !saysSomething(beside)) continue;
    const first = lines.at(glanced[0], position);
    if (axisLine === undefined) {
      // Without wavelengths to label them, notes are known by their colon, or by a value beside them.
      const hasValue = !valueLines.includes(glanced[0] + 1) && !isBlankOrZero(lines.at(glanced[0] + 1, position));
      if (hasValue || /\d ?nm|[:=]/.test(textOf(first))) break;
      if (met && !isText(first)) break;
    }
    const namesAxis = isBlankOrZero(beside) || !!wavelengthHeading(beside);
    // The wavelengths may be headed in any language, and the last of the notes may stand straight over one lamp.
    const mayHeadAll = !header.headed.length && !isPastHeadings && !label && isText(first);
    const mayBeNote = valueLines.length <= 1 && !/[/[(]/.test(textOf(first));
    const headsAll = mayHeadAll && !mayBeNote && !isUnderHeadings(position);
    met++;
    if (isInstructionRow(textOf(beside))) {
      header.labelled.push([position, textOf(beside).replace(/\s*:$/, "")]);
      continue;
    }
    // Far above the headings, "Centre (nm)" and a number are a result.
    const isResult = header.headed.length > 0 && !isText(first);
    const isHeadingRow = isPastHeadings ? isWavelengthHeading(beside) && !isResult : namesAxis || headsAll;
    if (isHeadingRow) header.headed.push(position);
    else {
      const text = isText(beside) ? textOf(beside) : "";
      if (!isPastHeadings && !isFilled && text && !/[:=]|^\W{2}/.test(text)) header.title = text;
      if (isFilled && text) header.labelled.push([position, text.replace(/\s*:$/, "")]);
      isPastHeadings = true;
    }
  }
  // A heading that the first two lamps have in common names neither.
  const isCommon = (position: number): boolean =>
    valueLines.length > 1 && lines.at(glanced[0], position) === lines.at(glanced[1], position);
  header.headed.sort((a, b) => Number(isCommon(a)) - Number(isCommon(b)));
  return header;
}

/** For each line, the nearest before it, among neighbours that hold values, that has a text at this position. */
function reachesAt({ lines, valueLines }: Block, position: number): Map<number, string> {
  const reaches = new Map<number, string>();
  for (const line of valueLines) {
    const cell = lines.at(line, position);
    const text = isText(cell) ? textOf(cell) : isBlankOrZero(cell) && reaches.get(line - 1);
    if (text) reaches.set(line, text);
  }
  return reaches;
}

/** Reads the headings of any line of a table whose header begins at `start`. */
export function headingsIn(block: Block, start: number): (line: number) => Headings {
  const { lines, line: axisLine = -2, axis, label } = block;
  const inLabel = label.includes("/") ? [label.replace("#", "")] : [];
  if (axis.first <= start) return () => (label ? { ...NO_HEADINGS, shared: inLabel, caption: label } : NO_HEADINGS);
  // R writes no heading over its row numbers, so each heading stands one column early.
  const isHeaded = (line: number): boolean => line >= 0 && !!wavelengthHeading(lines.at(line, axis.first - 1))?.isPlain;
  const isLastBare = isBlank(lines.at(block.valueLines[block.valueLines.length - 1], axis.first - 1));
  const early = !label && isHeaded(axisLine - 1) && !isHeaded(axisLine) && isLastBare ? 1 : 0;
  const { headed, labelled, title } = headerOf(block, start, early);
  const reaches: Map<number, string>[] = [];
  // Of two rows with one label, what the one shows must not stand for the other's value.
  const isOnlyRowCalled = (name: string): boolean => labelled.filter(([, other]) => other === name).length === 1;
  return (line) => {
    const headings: string[] = [];
    const shared = [...inLabel];
    const hasTextAt = (position: number): boolean => saysSomething(lines.at(Math.max(0, line - early), position));
    headed.forEach((position, i) => {
      const cell = lines.at(Math.max(0, line - early), position);
      const isName = isText(cell) || !headings.length || !isBlank(lines.at(axisLine, position));
      if (saysSomething(cell) && isName) headings.push(textOf(cell));
      const reaching = isBlankOrZero(cell) && (reaches[i] ??= reachesAt(block, position)).get(line);
      // A merged cell stands over headings of the lines' own. A neighbour's heading in the same row is that neighbour's alone.
      const isOverOwnHeading = (): boolean => headed.some((other) => other > position && hasTextAt(other));
      const isMerged = reaching && (isOverOwnHeading() || (isGeneric(reaching) && !headed.some(hasTextAt)));
      // A unit that is written once, over the first lamp, holds for the blanks after it.
      const isSaidOnce =
        reaching && reaching === lines.at(block.valueLines[0], position) && isGeneric(reaching) && unitIn(reaching);
      if (isMerged || isSaidOnce) shared.push(reaching);
    });
    const details = labelled.flatMap(([position, name]) => {
      const cell = lines.at(line, position);
      // An angle or an hour may be 0. In the other rows, that is a blank as some hosts hand it over.
      const isZero = cell === 0 && !isInstructionRow(name) && !ratingRowOf(name);
      return textOf(cell) || isZero ? [[name, typeof cell === "number" ? cell : textOf(cell)] as const] : [];
    });
    const written = labelled.flatMap(([position, name]) => {
      const text = lines.shownAt?.(line, position);
      return text && isOnlyRowCalled(name) ? [[name, text] as const] : [];
    });
    const shownRows = written.length ? Object.fromEntries(written) : undefined;
    return { headings, shared, caption: label || title, details: Object.fromEntries(details.reverse()), shownRows };
  };
}
