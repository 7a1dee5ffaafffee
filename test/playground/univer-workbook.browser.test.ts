import { SHEET_ROWS } from "../../taskpane/address.ts";
import { sharedPage } from "../support/page.ts";
import { parseA1 } from "../support/parse-address.ts";
import { openPlayground } from "../support/playground.ts";
import { testWorkbookContract } from "../support/workbook-contract.ts";

const sharedPlayground = sharedPage(openPlayground);

testWorkbookContract(async () => {
  const { page, workbook } = await sharedPlayground();
  const onSheet = (sheet: string, method: string, ...args: unknown[]) =>
    page.evaluate(
      ([name, method, args]) => {
        const sheet = (window as any).univerAPI.getActiveWorkbook().getSheetByName(name);
        sheet[method](...args);
      },
      [sheet, method, args] as const,
    );
  const onLines = (verb: string) => (lines: string) => {
    const { sheet, row, rows, column, columns } = parseA1(lines, "");
    return rows === SHEET_ROWS ? onSheet(sheet, `${verb}Columns`, column, columns) : onSheet(sheet, `${verb}Rows`, row, rows);
  };
  return {
    workbook,
    hide: onLines("hide"),
    insert: onLines("insert"),
    remove: onLines("delete"),
    rename: (sheet, name) => onSheet(sheet, "setName", name),
    isBold: (address) =>
      page.evaluate(
        (address) => !!(window as any).univerAPI.getActiveWorkbook().getActiveSheet().getRange(address).getCellStyle()?.bold,
        address,
      ),
  };
});
