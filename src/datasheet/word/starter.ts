// The starter templates as documents. Import this on demand: the library is large.
import {
  BorderStyle,
  Document,
  Footer,
  Header,
  HeadingLevel,
  type IParagraphStyleOptions,
  type ITableCellOptions,
  Packer,
  PageNumber,
  Paragraph,
  Table,
  TableBorders,
  TableCell,
  TableLayoutType,
  TableRow,
  TextRun,
  WidthType,
} from "docx";
import type { Language } from "../../language/languages.ts";
import { type Paper, PAPERS } from "../../report/report.ts";
import { widthOf } from "../../report/text.ts";
import type { DatasheetLamp } from "../lamp.ts";
import {
  ACCENT,
  type DatasheetWords,
  type EprelWords,
  type FamilyWords,
  type Line,
  MUTED,
  RULE,
  type Starter,
  starterWords,
  TINT,
} from "../starters.ts";

/** Lengths are in points. This width fits both A4 and Letter. */
const WIDTH = 496;
const twips = (points: number): number => Math.round(20 * points);
/** Word counts type sizes in half points. */
const type = (points: number): number => 2 * points;

const HEADING_SIZE = 8;

const STYLES: readonly IParagraphStyleOptions[] = [
  { id: "Subtitle", name: "Subtitle", run: { size: type(11), color: MUTED }, paragraph: { spacing: { after: twips(3) } } },
  { id: "Value", name: "Value", run: { bold: true }, paragraph: { alignment: "right" } },
  { id: "Figure", name: "Figure", run: { bold: true, size: type(20), color: "#FFFFFF" }, paragraph: { alignment: "center" } },
  { id: "Range", name: "Range", run: { bold: true, size: type(16), color: "#FFFFFF" }, paragraph: { alignment: "center" } },
  {
    id: "TableHeading",
    name: "Table Heading",
    run: { bold: true, size: type(HEADING_SIZE), color: ACCENT },
    paragraph: { keepNext: true },
  },
  { id: "TableText", name: "Table Text", run: { size: type(9) }, paragraph: { spacing: { before: twips(2), after: twips(2) } } },
  { id: "FigureLabel", name: "Figure Label", run: { size: type(9), color: ACCENT }, paragraph: { alignment: "center" } },
  { id: "Picture", name: "Picture", run: { color: MUTED }, paragraph: { alignment: "center" } },
  { id: "Gallery", name: "Gallery", run: { color: MUTED } },
  { id: "Logo", name: "Logo", run: { color: MUTED }, paragraph: { alignment: "right" } },
  { id: "SmallPrint", name: "Small Print", run: { size: type(8), color: MUTED } },
];

type Cell = readonly [content: Paragraph[], options?: Partial<ITableCellOptions>];

const line = (color: string): Partial<ITableCellOptions> => ({
  borders: { bottom: { style: BorderStyle.SINGLE, size: 4, color } },
});
const styled = (text: string, style?: string): Paragraph[] => [new Paragraph({ text, style })];
const heading = (text: string): Paragraph => new Paragraph({ text, heading: HeadingLevel.HEADING_1 });

/** Its least height, and its cells. */
type Row = readonly [height: number, ...cells: Cell[]];

/** `shares` of the width, one for each column. The `headings` first rows stand again on each page. */
function table(shares: readonly number[], rows: readonly Row[], headings: number = 0): Table {
  const columnWidths = shares.map((share) => twips(share * WIDTH));
  const cellOf = ([children, options]: Cell, column: number): TableCell =>
    new TableCell({ children, verticalAlign: "center", width: { size: columnWidths[column], type: WidthType.DXA }, ...options });
  return new Table({
    width: { size: twips(WIDTH), type: WidthType.DXA },
    columnWidths,
    layout: TableLayoutType.FIXED,
    borders: TableBorders.NONE,
    margins: { left: twips(2), right: twips(2) },
    rows: rows.map(
      ([height, ...cells], i) =>
        new TableRow({
          height: { value: twips(height), rule: "atLeast" },
          cantSplit: true,
          tableHeader: i < headings || undefined,
          children: cells.map(cellOf),
        }),
    ),
  });
}

const GAP: Cell = [styled("")];
const labelled = ([label, placeholder]: Line): Cell[] => [
  [styled(label), line(RULE)],
  [styled(placeholder, "Value"), line(RULE)],
];
const picture = (placeholder: string): Cell => [styled(placeholder, "Picture")];
/** Two tables that touch would become one. */
const spacer = (): Paragraph => new Paragraph({ spacing: { line: twips(8), lineRule: "exact" } });

const filled = (text: string, style: string, fill: string): Cell => [styled(text, style), { shading: { fill, type: "clear" } }];

const tilesOf = (tiles: readonly Line[], style: string): Table =>
  table(
    tiles.map(() => 1 / tiles.length),
    [
      [38, ...tiles.map(([, value]) => filled(value, style, ACCENT))],
      [20, ...tiles.map(([label]) => filled(label, "FigureLabel", TINT))],
    ],
  );

type Body = (Paragraph | Table)[];

function datasheet({ maker, date, tiles, chartsTitle, leftTitle, left, rightTitle, right }: DatasheetWords): Body {
  const title = (text: string): Cell => [
    [heading(text)],
    { columnSpan: 2, width: { size: twips(0.48 * WIDTH), type: WidthType.DXA } },
  ];
  const gap: Cell = [styled(""), { width: { size: twips(0.04 * WIDTH), type: WidthType.DXA } }];
  return [
    table([0.15, 0.33, 0.04, 0.15, 0.33], [[20, ...labelled(maker), GAP, ...labelled(date)]]),
    spacer(),
    tilesOf(tiles, "Figure"),
    heading(chartsTitle),
    table([0.54, 0.46], [[216, picture("{{Spectrum}}"), picture("{{CVG}}")]]),
    spacer(),
    table(
      [0.34, 0.14, 0.04, 0.34, 0.14],
      [
        [20, title(leftTitle), gap, title(rightTitle)],
        ...left.map((pair, i): Row => [17, ...labelled(pair), GAP, ...labelled(right[i])]),
      ],
    ),
    spacer(),
    table([1], [[116, picture("{{CRI chart}}")]]),
    ...styled("{{Notes}}"),
  ];
}

function eprel(words: EprelWords): Body {
  const rows = (lines: readonly Line[]): Row[] => lines.map((pair) => [18, ...labelled(pair)]);
  return [
    table([0.4, 0.6], rows(words.supplier)),
    heading(words.energyTitle),
    table([0.78, 0.22], rows(words.energy)),
    heading(words.fieldsTitle),
    table([0.78, 0.22], rows(words.fields)),
    heading(words.spectrumTitle),
    table([1], [[224, picture(words.spectrum)]]),
    ...styled(words.omitted, "SmallPrint"),
  ];
}

/** In points: the least width of a column of indices and of one with a unit, and the room beside a heading's longest word. */
const COLUMN = { index: 28, withUnit: 42, padding: 12 };
/** Three fit across the page, each over the 5 cm of TM-30. */
const GRAPHICS = "{{Each lamp}}{{CVG | 5.6 cm | caption}}  {{End}}";

function variants(columns: readonly Line[]): Table {
  // A heading may wrap between its words, which leaves the model as much room as can be.
  const widths = (label: string): number[] =>
    label.split(" ").map((word) => widthOf(word, HEADING_SIZE, "bold") + COLUMN.padding);
  const shares = columns
    .slice(1)
    .map(([label]) => Math.max(label.includes("(") ? COLUMN.withUnit : COLUMN.index, ...widths(label)) / WIDTH);
  const cell = (text: string, style: string, column: number): Paragraph[] => [
    new Paragraph({ text, style, alignment: column ? "right" : "left" }),
  ];
  const headings = columns.map(([label], i): Cell => [
    cell(label, "TableHeading", i),
    { shading: { fill: TINT, type: "clear" } },
  ]);
  const values = columns.map(([, value], i): Cell => [cell(i ? value : `{{Each lamp}}${value}`, "TableText", i), line(RULE)]);
  const modelShare = 1 - shares.reduce((sum, share) => sum + share, 0);
  return table(
    [modelShare, ...shares],
    [
      [26, ...headings],
      [17, ...values],
    ],
    1,
  );
}

const family = ({ tiles, tableTitle, columns, chartsTitle, graphicsTitle }: FamilyWords): Body => [
  tilesOf(tiles, "Range"),
  heading(tableTitle),
  variants(columns),
  heading(chartsTitle),
  table([0.54, 0.46], [[240, picture("{{Spectra}}"), picture("{{Chromaticities}}")]]),
  heading(graphicsTitle),
  new Paragraph({ text: GRAPHICS, style: "Gallery", widowControl: false }),
];

/** For a document of several pages. */
function numberedFoot(note: string): Body {
  const page = new TextRun({ children: [PageNumber.CURRENT, " / ", PageNumber.TOTAL_PAGES] });
  const number = new Paragraph({ children: [page], style: "SmallPrint", alignment: "right" });
  return [
    table([0.9, 0.1], [[10, [[...styled("{{Manufacturer}}", "SmallPrint"), ...styled(note, "SmallPrint")]], [[number]]]]),
    spacer(),
  ];
}

/** Of the Latin script, for Word's spelling check. */
const LOCALES: Readonly<Record<Language, string>> = {
  en: "en-GB",
  de: "de-DE",
  fr: "fr-FR",
  es: "es-ES",
  it: "it-IT",
  zh: "en-GB",
};
const FONTS = { ascii: "Arial", hAnsi: "Arial", cs: "Arial", eastAsia: "Microsoft YaHei" };

export interface StarterOptions {
  readonly language?: Language;
  /** Those that it is meant for, so that a family's table has no empty column. */
  readonly lamps?: readonly DatasheetLamp[];
}

/** A template to start from, as the bytes of a .docx. */
export async function starterDocument(
  starter: Starter,
  paper: Paper = "a4",
  { language = "en", lamps }: StarterOptions = {},
): Promise<Uint8Array> {
  const words = starterWords(language, lamps);
  const bodies = {
    datasheet: () => datasheet(words.datasheet),
    family: () => family(words.family),
    eprel: () => eprel(words.eprel),
  };
  const { subtitle, note } = words[starter];
  const name = starter === "family" ? "{{Family}}" : "{{Model}}";
  const { width, height } = PAPERS[paper];
  const side = twips((width - WIDTH) / 2);
  const names = [new Paragraph({ text: name, heading: HeadingLevel.TITLE }), ...styled(subtitle, "Subtitle")];
  const masthead = table([0.72, 0.28], [[50, [names, line(ACCENT)], [styled("{{Logo}}", "Logo"), line(ACCENT)]]]);
  const template = new Document({
    title: `${name} – ${subtitle}`,
    creator: "Spectrasheet",
    lastModifiedBy: "Spectrasheet",
    styles: {
      default: {
        document: { run: { font: FONTS, size: type(10), language: { value: LOCALES[language], eastAsia: "zh-CN" } } },
        title: { run: { bold: true, size: type(18), color: ACCENT } },
        heading1: {
          run: { bold: true, size: type(12), color: ACCENT },
          paragraph: { spacing: { before: twips(10), after: twips(3) }, keepNext: true },
        },
      },
      paragraphStyles: STYLES.map((style) => ({ ...style, basedOn: "Normal", quickFormat: true })),
    },
    sections: [
      {
        properties: {
          page: {
            size: { width: twips(width), height: twips(height) },
            margin: {
              left: side,
              right: side,
              top: twips(92),
              bottom: twips(starter === "family" ? 76 : 56),
              header: twips(30),
              footer: twips(28),
            },
          },
        },
        headers: { default: new Header({ children: [masthead, spacer()] }) },
        footers: { default: new Footer({ children: starter === "family" ? numberedFoot(note) : styled(note, "SmallPrint") }) },
        children: bodies[starter](),
      },
    ],
  });
  return new Uint8Array(await Packer.toArrayBuffer(template));
}
