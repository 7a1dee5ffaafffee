import { checkCount } from "../../cells/capacity.ts";
import type { Cell } from "../../cells/cell.ts";
import { Table } from "../../cells/table.ts";
import { InvalidInput } from "../../spectrum/refusal.ts";
import { startsWith } from "../decode.ts";
import type { Sheet } from "../format.ts";
import { decoderFor, RECORD, Records, rkNumber } from "./biff.ts";
import { Budget } from "./budget.ts";
import { COMPOUND_SIGNATURE, streamsOf, viewOf } from "./compound-file.ts";
import { clockText } from "./dates.ts";
import { type Formatted, type NumberFormat, numberFormat, shownFor } from "./number-formats.ts";
import { damaged, encrypted, notAWorkbook } from "./refusals.ts";

const BIFF8 = 0x0600;
const WORKBOOK_PART = 0x0005;
const WESTERN = 1252;
const CELL_RECORDS = new Set(
  (["number", "rk", "mulRk", "sharedLabel", "label", "richLabel", "boolErr", "formula"] as const).map((name) => RECORD[name]),
);
const ERRORS: Readonly<Record<number, string>> = {
  0: "#NULL!",
  7: "#DIV/0!",
  15: "#VALUE!",
  23: "#REF!",
  29: "#NAME?",
  36: "#NUM!",
};
/** What a formula gave, where it is not a number. */
const RESULT = { text: 0, truth: 1, error: 2 };

function truthOrError(value: number, isError: boolean): string {
  if (isError) return ERRORS[value] ?? "#N/A";
  return value ? "TRUE" : "FALSE";
}

class BinaryWorkbook {
  private readonly budget = new Budget();
  private readonly listed: { offset: number; name: string; isShown: boolean }[] = [];
  private readonly strings: string[] = [];
  private readonly formats = new Map<number, NumberFormat>();
  private readonly formatOfStyle: number[] = [];
  /** The numbers of the row that is being read, by column. */
  private formatted: Formatted[] = [];
  private countsFrom1904 = false;

  constructor(private readonly records: Records) {}

  sheets(): Sheet[] {
    const { records } = this;
    if (records.next() !== RECORD.begin) throw damaged("it does not begin as a workbook does");
    if (records.u16() !== BIFF8) records.codePage = decoderFor(WESTERN);
    // Instruments' programs write a lone sheet, with no workbook around it.
    if (records.u16() !== WORKBOOK_PART) return [{ name: "", table: this.table() }];
    while (records.next() !== RECORD.end) this.learn();

    const shown = this.listed.filter(({ isShown }) => isShown);
    const tables = new Map<number, Table>();
    let readTo = records.offset;
    for (const { offset } of [...shown].sort((a, b) => a.offset - b.offset)) {
      records.goTo(offset);
      if (offset <= readTo || records.type !== RECORD.begin) throw damaged("a sheet is not where it is said to be");
      tables.set(offset, this.table());
      readTo = records.offset;
    }
    return shown.map(({ name, offset }) => ({ name, table: tables.get(offset) as Table }));
  }

  /** Takes in a record that bears on all the cells. */
  private learn(): void {
    const { records } = this;
    switch (records.type) {
      case RECORD.filePass:
        throw encrypted();
      case RECORD.codePage:
        records.codePage &&= decoderFor(records.u16());
        break;
      case RECORD.date1904:
        this.countsFrom1904 = records.u16() === 1;
        break;
      case RECORD.format: {
        const id = records.u16();
        this.formats.set(id, numberFormat(id, records.text(records.codePage ? records.u8() : records.u16())));
        break;
      }
      case RECORD.cellStyle:
        records.skip(2);
        this.formatOfStyle.push(records.u16());
        break;
      case RECORD.boundSheet: {
        const offset = records.u32();
        const hidden = records.u8() & 3;
        const kind = records.u8();
        checkCount(this.listed.push({ offset, isShown: !hidden && kind === 0, name: records.text(records.u8()) }), "sheets");
        break;
      }
      case RECORD.sharedStrings:
        records.skip(4);
        for (let count = records.u32(); count > 0 && records.hasMore; count--)
          checkCount(this.strings.push(this.text()), "different texts");
    }
  }

  /** The sheet that begins at the present record. Its cells may come in any order, so they are first sorted into rows. */
  private table(): Table {
    const { records } = this;
    const offsetsByRow: number[][] = [];
    // A chart on the sheet is a part within it, with cells of its own.
    for (let depth = 1; depth > 0;) {
      const type = records.next();
      if (type === RECORD.begin) depth++;
      else if (type === RECORD.end) depth--;
      else if (depth === 1 && CELL_RECORDS.has(type)) (offsetsByRow[records.u16()] ??= []).push(records.offset);
      else if (type === RECORD.filePass) throw encrypted();
    }
    const table = new Table();
    const end = records.offset;
    offsetsByRow.forEach((offsets, index) => {
      const row: Cell[] = [];
      this.formatted = [];
      for (const offset of offsets) this.readInto(row, offset);
      this.budget.place(table, index, row, (column) => shownFor(this.formatted[column], this.countsFrom1904));
    });
    records.goTo(end);
    return table;
  }

  private readInto(row: Cell[], offset: number): void {
    const { records } = this;
    records.goTo(offset);
    records.skip(2);
    let column = records.u16();
    if (records.type !== RECORD.mulRk) row[column] = this.cell(column);
    // The last two bytes repeat the last column.
    else for (; records.left > 2; column++) row[column] = this.cell(column);
  }

  private cell(column: number): Cell {
    const id = this.formatOfStyle[this.records.u16()];
    const value = this.value();
    if (typeof value !== "number") return value;
    if (!Number.isFinite(value)) return "#NUM!";
    const format = this.formats.get(id) ?? numberFormat(id, undefined);
    this.formats.set(id, format);
    if (format.code) this.formatted[column] = { format, value };
    return format.clock ? clockText(value, format.clock, this.countsFrom1904) : value;
  }

  private value(): Cell {
    const { records } = this;
    switch (records.type) {
      case RECORD.number:
        return viewOf(records.slice(8)).getFloat64(0, true);
      case RECORD.rk:
      case RECORD.mulRk:
        return rkNumber(records.u32());
      case RECORD.sharedLabel:
        return this.strings[records.u32()];
      case RECORD.boolErr:
        return truthOrError(records.u8(), records.u8() === 1);
      case RECORD.formula:
        return this.result();
      default:
        return this.text();
    }
  }

  /** [MS-XLS] §2.5.133: the value that a formula had when it was saved. */
  private result(): Cell {
    const { records } = this;
    const result = viewOf(records.slice(8));
    if (result.getUint16(6) !== 0xffff) return result.getFloat64(0, true);
    const kind = result.getUint8(0);
    if (kind === RESULT.truth || kind === RESULT.error) return truthOrError(result.getUint8(2), kind === RESULT.error);
    if (kind !== RESULT.text) return null;
    // The record of a shared or an array formula may stand before the text.
    while (records.next() !== RECORD.string) if (CELL_RECORDS.has(records.type) || records.type === RECORD.end) return null;
    return this.text();
  }

  private text(): string {
    return this.budget.keep(this.records.text(this.records.u16()));
  }
}

/** The first record of a bare stream: its type, whose second byte grows with the version, and its length. */
const beginsWithRecord = (bytes: Uint8Array): boolean =>
  bytes[0] === 0x09 && [0, 2, 4, 8].includes(bytes[1]) && [4, 6, 8, 16].includes(bytes[2]) && bytes[3] === 0;

export const isXls = (bytes: Uint8Array): boolean => startsWith(bytes, COMPOUND_SIGNATURE) || beginsWithRecord(bytes);

function recordsIn(bytes: Uint8Array): Uint8Array {
  if (beginsWithRecord(bytes)) return bytes;
  const streams = streamsOf(bytes);
  // An xlsx with a password is wrapped in a compound file too.
  if (streams.has("encryptedpackage")) throw encrypted();
  const stream = streams.get("workbook") ?? streams.get("book");
  if (!stream) throw notAWorkbook("a binary document, such as an old Word file");
  return stream();
}

/** Every visible sheet of a binary Excel workbook, with the values that its formulas had when it was saved. */
export function readXls(bytes: Uint8Array): Sheet[] {
  const stream = recordsIn(bytes);
  if (beginsWithRecord(stream) && viewOf(stream).getUint16(0, true) !== RECORD.begin)
    throw new InvalidInput("This workbook is in the format of Excel 4 or older. Open it in Excel, and save it as .xlsx or CSV.");
  return new BinaryWorkbook(new Records(stream)).sheets();
}
