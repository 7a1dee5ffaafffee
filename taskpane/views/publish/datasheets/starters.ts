// The starter templates, laid out as sheets.
import type { DatasheetLamp } from "../../../../src/datasheet/lamp.ts";
import {
  type DatasheetWords,
  type EprelWords,
  type FamilyWords,
  type Line,
  type Starter,
  starterWords,
} from "../../../../src/datasheet/starters.ts";
import { type Language, wordingOf } from "../../../../src/language/languages.ts";
import type { Style, Workbook } from "../../../workbook.ts";
import { ACCENT, LOOK, MUTED, RULE, TINT } from "../../../write/look.ts";
import { COLUMNS, HALF, LOGO_COLUMNS, SheetPage } from "../../../write/page.ts";
import { filling } from "../../../write/free-area.ts";
import { textHeight } from "../../../write/text-height.ts";

const PICTURE: Style = { color: MUTED, align: "center", fontSize: 9 };
const EACH_LAMP = "{{Each lamp}}";

/** Gives a measure's placeholder as its cell should hold it. */
type PlaceholderWriter = (placeholder: string) => string;

/** A number in a cell takes the host's decimal mark, so for a decimal comma the cell must hold text. A range is text already. */
const spellingFor = (language: Language | undefined): PlaceholderWriter =>
  wordingOf(language).number("0.5") === "0.5"
    ? (placeholder) => placeholder
    : (placeholder) => (placeholder.includes("range") ? placeholder : placeholder.replace(/^(\{\{[^{}]+)\}\}$/, "$1 | text}}"));

/** Puts a text that wraps, and gives the height that it needs. */
function wrapped(page: SheetPage, column: number, columns: number, text: string, style: Style & { fontSize: number }): number {
  page.put(column, text, { ...style, wrap: true }, columns > 1 ? { columns } : undefined);
  return textHeight(text, page.widthOf(column, columns), style.fontSize);
}

function masthead(page: SheetPage, title: string, subtitle: string): void {
  page.put(page.columns - LOGO_COLUMNS, "{{Logo}}", PICTURE, { rows: 2, columns: LOGO_COLUMNS });
  page.style(0, { wrap: true }, { rows: 2, columns: page.columns - LOGO_COLUMNS });
  page.masthead(title, subtitle, "{{Out of date}}");
}

/** The headline figures. `spans` are the columns that each takes. */
function tiles(
  page: SheetPage,
  figures: readonly Line[],
  spans: readonly number[],
  fontSize: number,
  spell: PlaceholderWriter,
): void {
  const startOf = (tile: number): number => spans.slice(0, tile).reduce((sum, span) => sum + span, 0);
  figures.forEach(([, value], i) =>
    wrapped(page, startOf(i), spans[i], spell(value), { ...LOOK.heading, fontSize, align: "center" }),
  );
  page.next(38);
  const label = { color: ACCENT, fill: TINT, fontSize: 9, align: "center" } as const;
  page.next(Math.max(20, ...figures.map(([text], i) => wrapped(page, startOf(i), spans[i], text, label))));
}

/** A line of a table: what it is on the left, its placeholder on the right. Gives the height that it needs. */
function line(page: SheetPage, column: number, columns: number, [label, value]: Line, valueColumns: number = 1): number {
  const labelColumns = columns - valueColumns;
  page.style(column, { borderBottom: RULE }, { columns });
  wrapped(page, column + labelColumns, valueColumns, value, { bold: true, fontSize: 10, align: "center" });
  return Math.max(18, wrapped(page, column, labelColumns, label, { align: "left", fontSize: 10 }));
}

function datasheet(words: DatasheetWords, spell: PlaceholderWriter): SheetPage {
  const page = new SheetPage();
  masthead(page, "{{Model}}", words.subtitle);
  page.field(0, ...words.maker, HALF);
  page.field(HALF, ...words.date, HALF);
  page.next(20);
  page.next(10);
  tiles(page, words.tiles, [2, 2, 2, 2], 20, spell);

  page.section([words.chartsTitle, 0, COLUMNS]);
  page.next(6);
  page.put(0, "{{Spectrum}}", PICTURE, { columns: HALF });
  page.put(HALF, "{{CVG}}", PICTURE, { columns: HALF });
  page.next(240);

  page.section([words.leftTitle, 0, HALF], [words.rightTitle, HALF, HALF]);
  words.left.forEach((left, i) => {
    const pair = [left, words.right[i]];
    page.next(Math.max(...pair.map(([label, value], side) => line(page, side * HALF, HALF, [label, spell(value)]))));
  });
  page.next(10);
  page.put(0, "{{CRI chart}}", PICTURE, { columns: COLUMNS });
  page.next(125);
  wrapped(page, 0, COLUMNS, "{{Notes}}", { fontSize: 9, align: "left" });
  page.next(26);
  page.note(words.note);
  return page;
}

function eprel(words: EprelWords, spell: PlaceholderWriter): SheetPage {
  const page = new SheetPage();
  const table = (title: string, fields: readonly Line[]): void => {
    page.section([title, 0, COLUMNS]);
    for (const [label, value] of fields) page.next(line(page, 0, COLUMNS, [label, spell(value)]));
  };
  masthead(page, "{{Model}}", words.subtitle);
  for (const field of words.supplier) page.next(line(page, 0, COLUMNS, field, HALF));
  table(words.energyTitle, words.energy);
  table(words.fieldsTitle, words.fields);
  page.section([words.spectrumTitle, 0, COLUMNS]);
  page.next(6);
  page.put(0, words.spectrum, PICTURE, { columns: COLUMNS });
  page.next(200);
  page.note(words.note);
  page.note(words.omitted);
  return page;
}

/** The widths of a family's table, in points, by its number of columns. They make up four quarters, which the tiles and charts share. */
// prettier-ignore
const QUARTERS: Readonly<Record<number, readonly (readonly number[])[]>> = {
  6: [[120], [120], [60, 60], [60, 60]],
  7: [[120], [60, 60], [60, 60], [60, 60]],
  8: [[120], [42, 39, 39], [57, 63], [60, 60]],
  9: [[120], [39, 27, 27, 27], [54, 66], [54, 66]],
  10: [[120], [39, 27, 27, 27], [24, 48, 48], [69, 51]],
};

/** Each lamp's pictures share one row, which no page break can cut. */
function family(words: FamilyWords, maker: Line, spell: PlaceholderWriter): SheetPage {
  const quarters = QUARTERS[words.columns.length];
  const spans = quarters.map(({ length }) => length);
  const page = new SheetPage(quarters.flat());
  const half = spans[0] + spans[1];
  const pictures = (left: string, right: string, height: number): void => {
    page.put(0, left, PICTURE, { columns: half });
    page.put(half, right, PICTURE, { columns: page.columns - half });
    page.next(height);
  };
  masthead(page, "{{Family}}", words.subtitle);
  page.field(0, ...maker, page.columns);
  page.next(20);
  page.next(10);
  tiles(page, words.tiles, spans, 16, spell);

  page.section([words.tableTitle, 0, page.columns]);
  const alignOf = (column: number): Style["align"] => (column ? "center" : "left");
  const headings = words.columns.map(([heading], i) =>
    wrapped(page, i, 1, heading.replace(" (", "\n("), { color: ACCENT, fill: TINT, fontSize: 8, align: alignOf(i) }),
  );
  page.next(Math.max(20, ...headings));
  page.style(0, { borderBottom: RULE }, { columns: page.columns });
  words.columns.forEach(([, value], i) =>
    wrapped(page, i, 1, i ? spell(value) : EACH_LAMP + value, { fontSize: 9, bold: i === 0, align: alignOf(i) }),
  );
  page.next(18);
  page.note(words.note);

  page.section([words.chartsTitle, 0, page.columns]);
  page.next(6);
  pictures("{{Spectra}}", "{{Chromaticities}}", 210);
  page.next(12);
  pictures(`${EACH_LAMP}{{CVG | caption}}`, "{{Spectrum and reference}}", 174);
  return page;
}

const SHEET_NAMES: Readonly<Record<Starter, string>> = {
  datasheet: "Datasheet template",
  family: "Family template",
  eprel: "EPREL template",
};

/** Adds a template to start from, and gives its sheet's name. A family's table has only the columns that `lamps` can fill. */
export async function writeStarter(
  workbook: Workbook,
  starter: Starter,
  language?: Language,
  lamps?: readonly DatasheetLamp[],
): Promise<string> {
  const words = starterWords(language, lamps);
  const spell = spellingFor(language);
  const page = {
    datasheet: () => datasheet(words.datasheet, spell),
    family: () => family(words.family, words.datasheet.maker, spell),
    eprel: () => eprel(words.eprel, spell),
  }[starter]();
  const printing = starter === "family" ? { printOnePageWide: true } : { printOnOnePage: true };
  const sheet = await workbook.addSheet(SHEET_NAMES[starter], { gridlines: false, ...printing });
  await filling(workbook, sheet, () => page.writeTo(workbook, sheet));
  return sheet;
}
