import type { RunOptions } from "../../../src/datasheet/fill.ts";
import { makeDatasheets } from "../../../taskpane/outputs/make.ts";
import { headersOf } from "../../../taskpane/state/datasheet-fields.ts";
import type { Entry, Style } from "../../../taskpane/workbook.ts";
import { readTemplate } from "../../../taskpane/write/sheet-template.ts";
import { memoryWorkbook } from "../../support/memory-workbook.ts";
import { parseA1 } from "../../support/parse-address.ts";
import { contextFor } from "../outputs/context.ts";
import { lampsIn, lampTable } from "./lamps.ts";

/** A workbook with a sheet "Template", and lamps under some labelled header rows. */
export async function openTemplate(template: Entry[][], table = lampTable({ Tube: "FL2" }), headerRows: Entry[][] = []) {
  const rows = [...headerRows, ...table];
  const user = memoryWorkbook({ sheets: { Template: template, Lamps: rows } });
  const lamps = await lampsIn(user.workbook, `A1:Z${rows.length}`);
  const read = (sheet = "Template") => readTemplate(user.workbook, sheet, headersOf(lamps, {}));
  return {
    ...user,
    lamps,
    read,
    style: (address: string, style: Style) => user.book.style(parseA1(address, "Template"), style),
    async fill(options?: RunOptions, sheet?: string) {
      const run = await makeDatasheets(
        contextFor(user.workbook, { language: options?.language }),
        await read(sheet),
        lamps,
        {},
        options,
      );
      return { ...run, sheets: run.made.map(({ sheet }) => sheet) };
    },
  };
}
