// OpenDocument 1.3, part 3, §9: tables.
import { checkCount } from "../../cells/capacity.ts";
import type { Cell } from "../../cells/cell.ts";
import { type ShownAt, Table } from "../../cells/table.ts";
import { grouped, InvalidInput } from "../../spectrum/refusal.ts";
import { startsWith } from "../decode.ts";
import { localName, type MarkupHandler, markupParser } from "../markup.ts";
import type { Sheet } from "../format.ts";
import { Archive, ZIP_SIGNATURE } from "../zip.ts";
import { Budget, checkSheetSize } from "./budget.ts";
import { isoText } from "./dates.ts";
import { encrypted, notAWorkbook } from "./refusals.ts";

type Attributes = Readonly<Record<string, string | undefined>>;

/** A few bytes can ask for any number of copies of a cell. Blank ones at the end of a row or sheet cost nothing. */
const MAX_REPEATED_CELLS = 2_000_000;
const MAX_SPACES = 100;
/** Comments, drawings and the cells under a merged one hold text and tables that are not the sheet's. */
const ASIDES = new Set([
  "annotation",
  "frame",
  "shapes",
  "custom-shape",
  "g",
  "covered-table-cell",
  "dde-links",
  "tracked-changes",
]);
const ERROR = /^(#[A-Z]|Err:\d)/;

/** A file may choose its own prefixes. Where two namespaces share a name, the standard's comes first. */
function withoutPrefixes(attributes: Attributes): Attributes {
  const bare: Record<string, string | undefined> = {};
  for (const name in attributes) bare[localName(name)] ??= attributes[name];
  return bare;
}

const countOf = (given: string | undefined): number => Math.max(1, Math.floor(Number(given)) || 1);

function cellOf(attributes: Attributes, shown: string): Cell {
  const { value, "date-value": date, "time-value": time, "boolean-value": truth } = attributes;
  // A formula that failed keeps a value of 0.
  if (ERROR.test(shown)) return shown;
  if (date) return isoText(date);
  if (time) return isoText(time, /:\d\d[.,]\d/.test(shown) ? "fine time" : "time");
  if (truth) return truth === "true" ? "TRUE" : "FALSE";
  if (value && attributes["value-type"] !== "string" && Number.isFinite(Number(value))) return Number(value);
  return attributes["string-value"] || shown;
}

class Content implements MarkupHandler {
  readonly sheets: Sheet[] = [];
  isSpreadsheet = false;
  private readonly budget = new Budget();
  private readonly hiddenStyles = new Set<string | undefined>();
  private style?: string;
  private table = new Table();
  private rowIndex = 0;
  private rowCopies = 1;
  private row: Cell[] = [];
  private shown: string[] = [];
  private column = 0;
  private cell: Attributes = {};
  private text = "";
  private paragraphs = 0;
  private isInParagraph = false;
  /** How deep the parser is within an element that is passed over. */
  private aside = 0;
  private sheetCount = 0;
  private repeated = 0;

  readonly open = (name: string, prefixed: Attributes, textBefore: string): void => {
    if (this.aside) return void this.aside++;
    const attributes = withoutPrefixes(prefixed);
    if (this.isInParagraph) this.write(textBefore);
    if (name === "covered-table-cell") this.column += countOf(attributes["number-columns-repeated"]);
    if (ASIDES.has(name)) this.aside = 1;
    else if (name === "table-cell") {
      this.cell = attributes;
      this.text = "";
      this.paragraphs = 0;
    } else if (name === "p") this.openParagraph();
    else if (name === "table-row") {
      this.row = [];
      this.column = 0;
      this.rowCopies = countOf(attributes["number-rows-repeated"]);
    } else if (name === "s") this.write(" ".repeat(Math.min(MAX_SPACES, countOf(attributes.c))));
    else if (name === "tab") this.write("\t");
    else if (name === "line-break") this.write("\n");
    else if (name === "table") this.openSheet(attributes);
    else if (name === "spreadsheet") this.isSpreadsheet = true;
    else if (name === "style") this.style = attributes.name;
    else if (name === "table-properties" && attributes.display === "false")
      checkCount(this.hiddenStyles.add(this.style).size, "sheets");
  };

  readonly close = (name: string, text: string): void => {
    if (this.aside) return void this.aside--;
    if (this.isInParagraph) this.write(text);
    if (name === "p") this.isInParagraph = false;
    else if (name === "table-cell") this.closeCell();
    else if (name === "table-row") this.closeRow();
  };

  private write(text: string): void {
    this.text += text;
    checkCount(this.text.length, "characters of text");
  }

  private openSheet({ name = "", "style-name": style }: Attributes): void {
    checkCount(++this.sheetCount, "sheets");
    this.table = new Table();
    this.rowIndex = 0;
    if (this.hiddenStyles.has(style)) this.aside = 1;
    else this.sheets.push({ name: this.budget.keep(name), table: this.table });
  }

  private openParagraph(): void {
    if (this.paragraphs++) this.write("\n");
    this.isInParagraph = true;
  }

  private closeCell(): void {
    const copies = countOf(this.cell["number-columns-repeated"]);
    const value = cellOf(this.cell, this.text);
    const first = this.column;
    this.column += copies;
    if (value === "") return;
    checkSheetSize(0, this.column);
    this.repeat(copies - 1);
    const kept = typeof value === "string" ? this.budget.keep(value) : value;
    for (let column = first; column < this.column; column++) this.row[column] = kept;
    if (this.cell["value-type"] === "string") return;
    for (let column = first; column < this.column; column++) this.shown[column] = this.text;
  }

  private closeRow(): void {
    const first = this.rowIndex;
    this.rowIndex += this.rowCopies;
    if (!this.row.length) return;
    checkSheetSize(this.rowIndex, 0);
    this.repeat((this.rowCopies - 1) * this.row.length);
    const shownAt: ShownAt = (column) => this.shown[column] && this.budget.keep(this.shown[column]);
    for (let index = first; index < this.rowIndex; index++) this.budget.place(this.table, index, this.row, shownAt);
    this.shown = [];
  }

  private repeat(cells: number): void {
    this.repeated += cells;
    if (this.repeated > MAX_REPEATED_CELLS)
      throw new InvalidInput(
        `The workbook has more than the limit of ${grouped(MAX_REPEATED_CELLS)} repeated cells. Save the sheet with the spectra on its own.`,
      );
  }
}

const MANIFEST = "META-INF/manifest.xml";

export const isOds = (bytes: Uint8Array): boolean =>
  startsWith(bytes, ZIP_SIGNATURE) &&
  new Archive(bytes).names.some((name) => name === "content.xml" || name === "encrypted-package");

/** Every visible sheet of an OpenDocument spreadsheet, with the values that its formulas had when it was saved. */
export function readOds(bytes: Uint8Array): Sheet[] {
  const archive = new Archive(bytes);
  const refuseEncrypted = (name: string): void => {
    if (name === "encryption-data") throw encrypted();
  };
  archive.read((path) => (path === MANIFEST ? markupParser({ open: refuseEncrypted, close: () => undefined }) : undefined));
  const content = new Content();
  archive.read((path) => (path === "content.xml" ? markupParser(content) : undefined));
  if (!content.isSpreadsheet) throw notAWorkbook("an OpenDocument file");
  return content.sheets;
}
