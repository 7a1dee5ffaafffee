import { InvalidInput } from "../../spectrum/refusal.ts";
import type { Cell } from "../../cells/cell.ts";
import type { Sheet } from "../format.ts";
import { checkCount } from "../../cells/capacity.ts";
import { type ShownAt, Table } from "../../cells/table.ts";
import { localName, type MarkupHandler, markupParser } from "../markup.ts";
import { Archive } from "../zip.ts";
import { Budget, SHEET_COLUMNS } from "./budget.ts";
import { clockText, isoText } from "./dates.ts";
import { type Formatted, type NumberFormat, numberFormat, shownFor } from "./number-formats.ts";

/** What the cells of every sheet refer to. */
interface Shared {
  readonly budget: Budget;
  readonly strings: string[];
  /** By the index of a cell's style. */
  readonly formats: NumberFormat[];
  countsFrom1904: boolean;
}

export const columnOf = (address: string): number =>
  [...(/^[A-Z]{1,3}/.exec(address)?.[0] ?? "")].reduce((index, letter) => 26 * index + letter.charCodeAt(0) - 64, 0) - 1;

/** Characters that XML cannot hold, such as a carriage return, are written as `_x000D_`. */
export const unescaped = (text: string): string =>
  text.replace(/_x([\dA-F]{4})_/gi, (_, code) => String.fromCharCode(parseInt(code, 16)));

function styles({ formats }: Shared): MarkupHandler {
  const codes = new Map<number, string>();
  let list = "";
  return {
    open(name, { numFmtId, formatCode = "" }) {
      const id = Number(numFmtId);
      if (name === "numFmts" || name === "cellXfs") list = name;
      else if (name === "numFmt" && list === "numFmts") checkCount(codes.set(id, formatCode).size, "different texts");
      else if (name === "xf" && list === "cellXfs") formats.push(numberFormat(id, codes.get(id)));
    },
    close(name) {
      if (name === list) list = "";
    },
  };
}

function sharedStrings({ strings, budget }: Shared): MarkupHandler {
  let text = "";
  let isPhonetic = false;
  return {
    open: (name) => void (isPhonetic ||= name === "rPh"),
    close(name, content) {
      if (name === "t" && !isPhonetic) text += budget.keep(unescaped(content));
      if (name === "rPh") isPhonetic = false;
      if (name !== "si") return;
      checkCount(strings.push(text), "different texts");
      text = "";
    },
  };
}

function worksheet(table: Table, { strings, formats, countsFrom1904, budget }: Shared): MarkupHandler {
  let row: Cell[] = [];
  let formatted: Formatted[] = [];
  let rowNumber = 0;
  let column = -1;
  let type = "";
  let style = 0;
  let isPhonetic = false;
  const valueOf = (text: string): Cell => {
    if (type === "s") return strings[Number(text)];
    if (type === "b") return text === "1" ? "TRUE" : "FALSE";
    if (type === "d") return budget.keep(isoText(text));
    if (type !== "n" || !Number.isFinite(Number(text))) return budget.keep(unescaped(text));
    const format = formats[style];
    if (format?.code) formatted[column] = { format, value: Number(text) };
    return format?.clock ? clockText(Number(text), format.clock, countsFrom1904) : Number(text);
  };
  const shownAt: ShownAt = (at) => shownFor(formatted[at], countsFrom1904);
  return {
    open(name, { r = "", t = "n", s = "0" }) {
      if (name === "c") {
        column = Math.max(column + 1, columnOf(r));
        type = t;
        style = Number(s);
      } else if (name === "row") {
        row = [];
        formatted = [];
        column = -1;
        rowNumber = Number(r) || rowNumber + 1;
      } else if (name === "rPh") isPhonetic = true;
    },
    close(name, text) {
      if (name === "row" && row.length) budget.place(table, rowNumber - 1, row, shownAt);
      else if (name === "rPh") isPhonetic = false;
      else if (column >= SHEET_COLUMNS || column < 0 || !text || isPhonetic) return;
      else if (name === "t") row[column] = `${row[column] ?? ""}${budget.keep(unescaped(text))}`;
      else if (name === "v") row[column] = valueOf(text);
    },
  };
}

/** Every visible sheet of an xlsx workbook, with the values that its formulas had when it was saved. */
export function readXlsx(bytes: Uint8Array): Sheet[] {
  const archive = new Archive(bytes);
  if (!archive.names.some((name) => /(^|\/)workbook\.xml$/i.test(name))) {
    const isWorkbook = archive.names.some((name) => /workbook\.bin$|\.iwa$/.test(name));
    throw new InvalidInput(
      isWorkbook
        ? "This kind of workbook cannot be read. Save it as .xlsx or CSV."
        : "This is a zip archive, not a workbook. Unpack it first.",
    );
  }
  const shared: Shared = { budget: new Budget(), strings: [], formats: [], countsFrom1904: false };
  const listed: { name: string; id: string; hidden: boolean }[] = [];
  const targets = new Map<string, string>();
  const fileName = (path: string): string => path.split("/").slice(-2).join("/").toLowerCase();
  const lists: MarkupHandler = {
    open(element, attributes) {
      const { name = "", state = "visible", Id, Target = "", date1904 } = attributes;
      const id = Object.entries(attributes).find(([key]) => localName(key) === "id")?.[1] ?? "";
      if (element === "sheet") checkCount(listed.push({ name, id, hidden: state !== "visible" }), "sheets");
      else if (element === "workbookPr" && date1904) shared.countsFrom1904 = date1904 === "1" || date1904 === "true";
      else if (element === "Relationship") checkCount(targets.set(Id, fileName(Target)).size, "different texts");
    },
    close: () => undefined,
  };
  archive.read((path) => {
    if (/workbook\.xml(\.rels)?$/i.test(path)) return markupParser(lists);
    if (/sharedStrings\.xml$/i.test(path)) return markupParser(sharedStrings(shared));
    return /(^|\/)styles\.xml$/i.test(path) ? markupParser(styles(shared)) : undefined;
  });

  const sheets = listed
    .filter(({ hidden }) => !hidden)
    .map(({ name, id }) => ({ name, path: targets.get(id), table: new Table() }));
  archive.read((path) => {
    const sheet = sheets.find((one) => one.path && fileName(path).endsWith(one.path));
    return sheet && markupParser(worksheet(sheet.table, shared));
  });
  return sheets;
}
