// A filled copy of a template sheet, for one lamp or for a family.
import { type Filled, type FilledPicture, type FilledText, NOT_AVAILABLE } from "../../src/datasheet/fill.ts";
import type { Named, TextSlot } from "../../src/datasheet/template.ts";
import type { ValueFiller } from "../../src/datasheet/value.ts";
import { type Language, wordingOf } from "../../src/language/languages.ts";
import { grouped, InvalidInput, Refusal } from "../../src/spectrum/refusal.ts";
import { a1, cellAt } from "../address.ts";
import type { SelectedLamp } from "../selection/lamp.ts";
import type { Area, Entry, Style, Workbook } from "../workbook.ts";
import { LIGHT_DPI } from "./picture.ts";
import { expandRepeats, rowOnSheet } from "./repeats.ts";
import { filling, type Size } from "./free-area.ts";
import { pictureName, type PlannedPicture, type SheetPlan } from "./sheet-plan.ts";
import { MOST_TEMPLATE_CELLS, type SheetTemplate } from "./sheet-template.ts";
import { OUT_OF_DATE, staleNotice } from "./stale-notice.ts";
import { copyLineSizes, copyPictures, lookOf, pictureNamesOn } from "./template-look.ts";
import { TALLEST_ROW, textHeight } from "./text-height.ts";
import { NOT_DEFINED } from "./values.ts";

type Styles = readonly (readonly [Area, Style])[];

/** In points. A repeated row may begin a page, and the edge of a picture at its very top is then printed on the page before. */
const GAP_AT_PAGE_BREAK = 1.5;

/** What the template says of a cell with a placeholder. Sizes are in points. */
interface TemplateCell {
  readonly numberFormat: string;
  /** Set where its text wraps. */
  readonly space?: { readonly width: number; readonly height: number; readonly rowHeight: number; readonly fontSize: number };
}

/** A filled slot in its place on the datasheet. */
type Placed<Slot> = Slot & { readonly lamp: SelectedLamp };
type PlacedText = Placed<FilledText<Area>> & TemplateCell;

/** The placeholder that a cell holds alone, if it does. */
const loneFiller = ({ parts: [first, ...others] }: TextSlot<Area>): Named<ValueFiller> | undefined =>
  others.length || typeof first === "string" ? undefined : first;

const isNotice = (slot: TextSlot<Area>): boolean => loneFiller(slot)?.isNotice === true;

const movedTo = (sheet: string, styles: Styles): Styles => styles.map(([at, style]) => [{ ...at, sheet }, style]);

async function templateCell(workbook: Workbook, at: Area): Promise<TemplateCell> {
  const [[[numberFormat]], [[{ wrap, fontSize }]]] = await Promise.all([workbook.numberFormats(at), workbook.cellFormats(at)]);
  if (!wrap) return { numberFormat };
  const [size, { height: rowHeight }] = await Promise.all([workbook.cellSize(at), workbook.box(at)]);
  return { numberFormat, space: { ...size, rowHeight, fontSize } };
}

/** In a cell formatted as text, a number would not stay one. */
const hasOwnFormat = ({ numberFormat }: TemplateCell): boolean => !/^(general|@)$/i.test(numberFormat);

/** A measure's digits, or a rounding's, in the cells that have no format of their own. */
const placeholderFormats = (texts: readonly PlacedText[]): Styles =>
  texts.flatMap((text): Styles => {
    const filler = loneFiller(text);
    if (!filler || hasOwnFormat(text)) return [];
    const numberFormat = filler.numberFormat ?? (text.numberFormat === "@" && "General");
    return numberFormat ? [[text.at, { numberFormat }]] : [];
  });

/** In a general format, a whole number from here on shows as 4.01235E+12. */
const LEAST_IN_EXPONENTS = 1e11;

function headerRowFormat({ lamp, text, value }: PlacedText, label: string, roundedFormat?: string): string {
  if (roundedFormat) return text.endsWith("%") ? `${roundedFormat}%` : roundedFormat;
  const { numberFormats = {} } = lamp.header;
  if (Object.hasOwn(numberFormats, label)) return numberFormats[label];
  return Number(value) >= LEAST_IN_EXPONENTS && Number.isSafeInteger(value) ? "0" : "General";
}

/** A header row's number stays a number, and is shown as in the lamp's own cell. */
const headerRowFormats = (texts: readonly PlacedText[]): Styles =>
  texts.flatMap((text): Styles => {
    const filler = loneFiller(text);
    if (!filler?.field || hasOwnFormat(text) || typeof text.value !== "number") return [];
    return [[text.at, { numberFormat: headerRowFormat(text, filler.field, filler.numberFormat) }]];
  });

/** A row grows until its wrapped texts are whole. A hidden one stays hidden. */
function grownRows(texts: readonly PlacedText[]): Styles {
  const heights = new Map<number, number>();
  for (const { at, text, space } of texts) {
    if (!space?.rowHeight) continue;
    const needed = textHeight(text, space.width, space.fontSize);
    const isOneLine = needed === textHeight("", space.width, space.fontSize);
    if (isOneLine || needed <= space.height) continue;
    const height = Math.min(TALLEST_ROW, space.rowHeight + needed - space.height);
    heights.set(at.row, Math.max(height, heights.get(at.row) ?? 0));
  }
  return [...heights].map(([row, rowHeight]) => [cellAt({ sheet: "", row, column: 0 }), { rowHeight }]);
}

function entriesFor(
  size: Size,
  texts: readonly PlacedText[],
  pictures: readonly FilledPicture<Area>[],
  notice: Entry,
  notAvailable: string,
): Entry[][] {
  const entries = Array.from({ length: size.rows }, () => Array<Entry>(size.columns).fill(null));
  for (const text of texts) {
    const entry = text.value instanceof Refusal ? NOT_DEFINED : text.value;
    entries[text.at.row][text.at.column] = isNotice(text) ? notice : entry;
  }
  for (const { at, fitted } of pictures) entries[at.row][at.column] = fitted instanceof Refusal ? notAvailable : "";
  return entries;
}

const picturesFor = (workbook: Workbook, pictures: readonly FilledPicture<Area>[], notAvailable: string): PlannedPicture[] =>
  pictures.flatMap(({ at, picture, fitted, repeat }) => {
    if (!fitted || fitted instanceof Refusal) return [];
    async function refused(sheet: string, why: string): Promise<string> {
      await workbook.write({ ...at, sheet }, [[notAvailable]]);
      return `${picture.placeholder} in ${a1(at)} could not be inserted. ${why}`;
    }
    const gapAbove = repeat && GAP_AT_PAGE_BREAK;
    return { name: pictureName(a1(at)), at, gapAbove, drawing: fitted.drawing, box: fitted.size, dpi: LIGHT_DPI, refused };
  });

/** The slots outside the repeats, and then each lamp's own. */
function placed<Slot extends { readonly at: Area }>(
  template: SheetTemplate,
  filled: Filled<Area>,
  lamps: readonly SelectedLamp[],
  slotsIn: (part: Filled<Area>) => readonly Slot[],
): Placed<Slot>[] {
  const place = (part: Filled<Area>, index: number): Placed<Slot>[] =>
    slotsIn(part).map((slot) => ({
      ...slot,
      at: { ...slot.at, row: rowOnSheet(template, lamps.length, slot.at.row, index) },
      lamp: lamps[index],
    }));
  return [...place(filled, 0), ...filled.lamps.flatMap(place)];
}

/** A copy of the template with the rows for so many lamps. */
async function addCopy(workbook: Workbook, template: SheetTemplate, title: string, lampCount: number): Promise<string> {
  const sheet = await workbook.copySheet(template.name, title);
  await filling(workbook, sheet, () => expandRepeats(workbook, sheet, template, lampCount));
  return sheet;
}

export type PlanDatasheet = (filled: Filled<Area>, lamps: readonly SelectedLamp[], title: string) => Promise<SheetPlan>;

/** What is the same in every copy is asked of the workbook once. */
export async function datasheetPlanner(workbook: Workbook, template: SheetTemplate, language?: Language): Promise<PlanDatasheet> {
  const notAvailable = wordingOf(language).say(NOT_AVAILABLE);
  const [look, templatePictures, cells] = await Promise.all([
    lookOf(workbook, template.name, template.extent),
    pictureNamesOn(workbook, template.name),
    Promise.all(template.texts.map(async ({ at, where }) => [where, await templateCell(workbook, at)] as const)),
  ]);
  const cellsByPlace = Object.fromEntries(cells);

  return async (filled, lamps, title) => {
    const own = { ...template.extent, rows: rowOnSheet(template, lamps.length, template.extent.rows) };
    if (own.rows * own.columns > MOST_TEMPLATE_CELLS)
      throw new InvalidInput(
        `"${title}" would have more than ${grouped(MOST_TEMPLATE_CELLS)} cells. Group its lamps by a header row.`,
      );
    const texts = placed(template, filled, lamps, (part) => part.texts).map((text) => ({ ...text, ...cellsByPlace[text.where] }));
    const pictures = placed(template, filled, lamps, (part) => part.pictures);
    const notice = template.texts.some(isNotice) ? await staleNotice(workbook, lamps, OUT_OF_DATE) : undefined;
    const entries = entriesFor(own, texts, pictures, notice ?? "", notAvailable);

    async function fill(sheet: string, styles: Styles): Promise<void> {
      await workbook.style(movedTo(sheet, [...styles, ...headerRowFormats(texts), ...grownRows(texts)]));
      await workbook.write({ sheet, row: 0, column: 0 }, entries, { overwrite: true });
    }

    async function renewFrom(source: string, sheet: string, oldPictures: readonly string[]): Promise<string[]> {
      await workbook.renewSheet(sheet, source);
      await copyLineSizes(workbook, source, sheet, own);
      await Promise.all(oldPictures.map((name) => workbook.deletePicture(sheet, name)));
      return copyPictures(workbook, source, sheet);
    }

    /** Rows are repeated on a draft. Inserted on the old sheet, they would move every formula that refers to it. */
    async function reset(sheet: string, oldPictures: readonly string[]): Promise<string[]> {
      if (own.rows === template.extent.rows) return renewFrom(template.name, sheet, oldPictures);
      const draft = await addCopy(workbook, template, "Spectrasheet draft", lamps.length);
      return renewFrom(draft, sheet, oldPictures).finally(() => workbook.deleteSheet(draft));
    }

    return {
      title,
      layout: template.digest,
      look,
      own,
      hasNotice: notice !== undefined,
      pictures: picturesFor(workbook, pictures, notAvailable),
      templatePictures,
      warnings: [],
      add: () => addCopy(workbook, template, title, lamps.length),
      reset,
      write: (sheet) => fill(sheet, placeholderFormats(texts)),
      rewrite: (sheet) => fill(sheet, []),
    };
  };
}
