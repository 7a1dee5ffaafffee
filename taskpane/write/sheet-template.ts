// A sheet as a template.
import { type PictureSize, type PictureSpace, SMALLEST_SPACE } from "../../src/datasheet/pictures.ts";
import { hasStrayBraces, type Placeholder, splitText } from "../../src/datasheet/placeholders.ts";
import type { Covers } from "../../src/datasheet/repeats.ts";
import {
  type TemplatePart,
  type PictureSlot,
  type TemplateProblem,
  problemAt,
  readPart,
  type Template,
  templateOf,
} from "../../src/datasheet/template.ts";
import { grouped, InvalidInput } from "../../src/spectrum/refusal.ts";
import { a1 } from "../address.ts";
import type { Area, Entry, Workbook } from "../workbook.ts";
import { digestOfCells, extentOf } from "./digest.ts";
import { rowsOf } from "./repeats.ts";
import { type Size, within } from "./free-area.ts";

/** Its name is that of its sheet. */
export interface SheetTemplate extends Template<Area> {
  /** Its cells from A1. */
  readonly extent: Size;
  /** Changes when they are edited. */
  readonly digest: string;
}

/** More than any page has: such a sheet holds data. */
export const MOST_TEMPLATE_CELLS = 100_000;
/** In points. Keeps a picture off its cell's right and bottom borders. */
const INSET = 2;
/** The last option of `{{Duv | text}}`, which a cell then holds as it would be printed within a text. */
const AS_TEXT = /(^|\|)\s*text$/i;

type Part = string | Placeholder;

const isBlank = (part: Part): boolean => typeof part === "string" && !part.trim();
const isAsText = (part: Part): part is Placeholder => typeof part !== "string" && AS_TEXT.test(part.option ?? "");

const withoutAsText = (part: Part): Part =>
  isAsText(part) ? { ...part, option: part.option?.replace(AS_TEXT, "").trim() || undefined } : part;

/** A cell's text, once the marks of repeats have been taken out of it. */
function readText(text: string, at: Area, headers: readonly string[]): TemplatePart<Area>[] {
  const place = { at, where: a1(at), isInRow: true };
  const all = splitText(text);
  const filled = all.filter((part) => !isBlank(part));
  if (filled.length === 1 && !isAsText(filled[0])) return [readPart(filled[0], place, headers)];
  const found = all.map((part) => readPart(withoutAsText(part), place, headers));
  const problems = found.flatMap((part) => {
    if ("picture" in part)
      return problemAt(place, part.picture.placeholder, "A picture needs a cell of its own, without other text.");
    return "message" in part ? part : [];
  });
  // With a second part, even an empty one, the cell gets text and not a number.
  return problems.length
    ? problems
    : [{ ...place, parts: [...found.flatMap((part) => ("parts" in part ? part.parts : [])), ""] }];
}

function readCell(entry: Entry, at: Area, headers: readonly string[]): TemplatePart<Area>[] {
  const text = typeof entry === "object" ? entry?.formula : entry;
  if (typeof text !== "string" || !hasStrayBraces(text)) return [];
  const place = { at, where: a1(at), isInRow: true };
  if (typeof entry === "object") {
    const message = "A placeholder cannot be part of a formula. Give it a cell of its own, and refer to that.";
    return text.includes("{{") ? [problemAt(place, text, message)] : [];
  }
  const marks = splitText(text)
    .map((part) => readPart(part, place, headers))
    .filter((part) => "mark" in part);
  if (!marks.length) return readText(text, at, headers);
  const rest = marks.reduce((left, { placeholder }) => left.replace(placeholder, ""), text);
  return [...marks, ...readText(rest.trim(), at, headers)];
}

const covers: Covers<Area> = (repeat, at) => {
  const { row, rows } = rowsOf(repeat);
  return at.row >= row && at.row < row + rows;
};

/** Finds a sheet's placeholders and what each stands for. `headers` are the labels of the lamps' header rows. */
export async function readPlaceholders(workbook: Workbook, sheet: string, headers: readonly string[]): Promise<SheetTemplate> {
  const extent = await extentOf(workbook, sheet);
  const area = { sheet, row: 0, column: 0, ...extent };
  if (area.rows * area.columns > MOST_TEMPLATE_CELLS)
    throw new InvalidInput(`"${sheet}" reaches over ${a1(area)}; a template may have ${grouped(MOST_TEMPLATE_CELLS)} cells.`);
  const entries = await workbook.readEntries(area);
  const cells = entries.flatMap((row, i) => row.flatMap((entry, j) => readCell(entry, within(area, i, j), headers)));
  return { ...templateOf(sheet, cells, covers), extent, digest: digestOfCells(entries) };
}

/** A cell that was not sized for a picture only marks its corner. */
const roomIn = ({ width, height }: PictureSize): PictureSpace =>
  Math.min(width, height) >= SMALLEST_SPACE ? { width: width - INSET, height: height - INSET } : {};

/** The space of each picture, by its cell's address. */
export type Spaces = ReadonlyMap<string, PictureSpace>;

/** In Excel on Windows this empties Undo, so it must not follow every edit. */
export async function measureSpaces(workbook: Workbook, { pictures }: SheetTemplate): Promise<Spaces> {
  return new Map(await Promise.all(pictures.map(async ({ at, where }) => [where, roomIn(await workbook.cellSize(at))] as const)));
}

export const withSpaces = (template: SheetTemplate, spaces: Spaces): SheetTemplate => ({
  ...template,
  pictures: template.pictures.map((slot) => ({ ...slot, space: spaces.get(slot.where) ?? {} })),
});

/** Rows would be inserted through a merged cell that reaches past its repeat. */
async function overhang(workbook: Workbook, slot: PictureSlot<Area>): Promise<TemplateProblem<Area>[]> {
  if (!slot.repeat || !slot.space.height) return [];
  const { row, rows } = rowsOf(slot.repeat);
  const { height } = await workbook.box({ ...slot.at, rows: row + rows - slot.at.row });
  if (slot.space.height <= height) return [];
  return [
    problemAt(slot, slot.picture.placeholder, "Its merged cell reaches past the repeat. Put {{End}} in the cell's last row."),
  ];
}

/** A template that is ready to be filled: its placeholders, and the space of its pictures. */
export async function readTemplate(workbook: Workbook, sheet: string, headers: readonly string[]): Promise<SheetTemplate> {
  const read = await readPlaceholders(workbook, sheet, headers);
  const template = withSpaces(read, await measureSpaces(workbook, read));
  const overhangs = await Promise.all(template.pictures.map((slot) => overhang(workbook, slot)));
  return { ...template, problems: [...template.problems, ...overhangs.flat()] };
}
