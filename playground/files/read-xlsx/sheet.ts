import { BooleanNumber, type IFreeze, type IWorksheetData } from "@univerjs/presets";
import { sizeToHold } from "../../sizes.ts";
import { PIXELS_IN_A_DIGIT } from "../xlsx-terms.ts";
import { PIXELS_IN_A_POINT } from "../../sizes.ts";
import { rangeAt, type SheetCells } from "./cells.ts";
import { childOf, childrenOf, isOn, type Tag } from "./package.ts";

/** Excel's, where a sheet names none: in digits, and in points. */
const USUAL_WIDTH = 64 / PIXELS_IN_A_DIGIT;
const USUAL_HEIGHT = 15;

function columnsOf(sheet: Tag | undefined, count: number): IWorksheetData["columnData"] {
  const columns: IWorksheetData["columnData"] = {};
  let column = 0;
  for (const { attributes } of childrenOf(childOf(sheet, "cols"), "col")) {
    const w = Math.round(Number(attributes.width) * PIXELS_IN_A_DIGIT) || undefined;
    for (column = Math.max(column, Number(attributes.min) - 1); column < Math.min(count, Number(attributes.max)); column++)
      columns[column] = { w, hd: Number(isOn(attributes.hidden)) };
  }
  return columns;
}

function freezeOf(pane: Tag | undefined): { freeze?: IFreeze } {
  if (!pane?.attributes.state?.startsWith("frozen")) return {};
  const [xSplit, ySplit] = [pane.attributes.xSplit, pane.attributes.ySplit].map((split) => Number(split) || 0);
  return { freeze: { xSplit, ySplit, startColumn: xSplit || -1, startRow: ySplit || -1 } };
}

/** A sheet's cells within its layout. */
export function laidOut(sheet: Tag | undefined, { cellData, rowData, rows, columns }: SheetCells): Partial<IWorksheetData> {
  const size = sizeToHold(rows, columns);
  const view = childOf(sheet, "sheetViews", "sheetView");
  const { defaultColWidth, defaultRowHeight } = childOf(sheet, "sheetFormatPr")?.attributes ?? {};
  const fitsPages = isOn(childOf(sheet, "sheetPr", "pageSetUpPr")?.attributes.fitToPage);
  const isOnePageHigh = (childOf(sheet, "pageSetup")?.attributes.fitToHeight ?? "1") === "1";
  return {
    ...size,
    ...freezeOf(childOf(view, "pane")),
    cellData,
    rowData,
    columnData: columnsOf(sheet, size.columnCount),
    defaultColumnWidth: Math.round((Number(defaultColWidth) || USUAL_WIDTH) * PIXELS_IN_A_DIGIT),
    defaultRowHeight: (Number(defaultRowHeight) || USUAL_HEIGHT) * PIXELS_IN_A_POINT,
    mergeData: childrenOf(childOf(sheet, "mergeCells"), "mergeCell")
      .flatMap(({ attributes }) => rangeAt(attributes.ref) ?? [])
      .filter(({ endRow, endColumn }) => endRow < size.rowCount && endColumn < size.columnCount),
    showGridlines: isOn(view?.attributes.showGridLines ?? "1") ? BooleanNumber.TRUE : BooleanNumber.FALSE,
    custom: { printOnOnePage: fitsPages && isOnePageHigh, printOnePageWide: fitsPages && !isOnePageHigh },
  };
}
