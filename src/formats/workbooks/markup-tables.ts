import type { Cell } from "../../cells/cell.ts";
import { isAmbiguous, parseNumber } from "../../cells/number-text.ts";
import type { Sheet } from "../format.ts";
import { checkCount } from "../../cells/capacity.ts";
import { Table } from "../../cells/table.ts";
import { parseMarkup } from "../markup.ts";
import { SHEET_COLUMNS } from "./budget.ts";
import { isoText } from "./dates.ts";

/** Instruments' programs save HTML tables and Excel's XML of 2003 with the extension .xls. */
export const markupTableKind = (text: string): "HTML" | "Excel XML" | undefined => {
  const head = text.slice(0, 4000);
  if (/<(\w+:)?Workbook\b[^]*office:spreadsheet/.test(head)) return "Excel XML";
  if (/<(!doctype html|html|body)\b|^\s*<table\b[^]*<tr\b/i.test(head)) return "HTML";
  return undefined;
};

/** The tables of a web page, or the sheets of Excel's XML format of 2003. */
export function readMarkupTables(text: string, isHtml: boolean): Sheet[] {
  const sheets = [{ name: "", table: new Table() }];
  let row: Cell[] = [];
  const written: string[] = [];
  let column = 0;
  let span = 1;
  let isDate = false;
  const within = (given: string | undefined): number => Math.min(SHEET_COLUMNS, Math.max(0, Math.floor(Number(given)) || 0));
  parseMarkup(
    text,
    {
      open(name, attributes) {
        if (name === "Worksheet") checkCount(sheets.push({ name: attributes["ss:Name"] ?? "", table: new Table() }), "sheets");
        else if (/^(tr|Row)$/.test(name)) {
          row = [];
          column = 0;
        } else if (/^(td|th|Cell)$/.test(name)) {
          column = Math.max(column, within(attributes["ss:Index"]) - 1);
          span = within(attributes.colspan) || within(attributes["ss:MergeAcross"]) + 1;
        } else if (name === "Data") isDate = attributes["ss:Type"] === "DateTime";
      },
      close(name, content) {
        if (/^(td|th|Data)$/.test(name) && column < SHEET_COLUMNS) {
          const number = isHtml && isAmbiguous(content) ? NaN : parseNumber(content);
          const text = isDate ? isoText(content.trim()) : content.trim();
          written[column] = text;
          row[column] = Number.isNaN(number) ? text : number;
        }
        if (/^(td|th|Cell)$/.test(name)) column += span;
        else if (/^(tr|Row)$/.test(name))
          sheets[sheets.length - 1].table.add(row.splice(0), isHtml ? (at) => written[at] : undefined);
      },
    },
    isHtml,
  );
  return sheets;
}
