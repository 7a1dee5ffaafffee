import type { ICellData, IStyleData, IWorksheetData } from "@univerjs/presets";
import { SAMPLES_SHEET, samplesOn } from "../taskpane/write/samples.ts";
import { dataOf, styleData } from "./cell-data.ts";
import type { Opening } from "./early-workbook.ts";
import { NEW_SHEET, PIXELS_IN_A_POINT } from "./sizes.ts";

/** A new workbook, as if it had been saved. That takes a hundredth of the time that writing it through the grid would. */
export function sampleWorkbook(): Opening {
  const { blocks, styles, lamps } = samplesOn(SAMPLES_SHEET, "IES.TM30.");
  const cellData: IWorksheetData["cellData"] = {};
  const rowData: IWorksheetData["rowData"] = {};
  const columnData: IWorksheetData["columnData"] = {};
  const cell = (row: number, column: number): ICellData => ((cellData[row] ??= {})[column] ??= {});

  for (const [at, entries] of blocks)
    entries.forEach((line, i) =>
      line.forEach((entry, j) => entry !== null && Object.assign(cell(at.row + i, at.column + j), dataOf(entry))),
    );
  for (const [area, style] of styles)
    for (let row = area.row; row < area.row + area.rows; row++)
      for (let column = area.column; column < area.column + area.columns; column++) {
        const data = cell(row, column);
        data.s = { ...(data.s as IStyleData), ...styleData(style, row === area.row + area.rows - 1) };
        if (style.rowHeight) rowData[row] = { h: style.rowHeight * PIXELS_IN_A_POINT, ia: 0 };
        if (style.columnWidth) columnData[column] = { w: style.columnWidth * PIXELS_IN_A_POINT };
      }

  const sheets = {
    samples: { ...NEW_SHEET, id: "samples", name: SAMPLES_SHEET, showGridlines: 0, cellData, rowData, columnData },
    first: { ...NEW_SHEET, id: "first", name: "Your spectra" },
  };
  return { contents: { book: { sheetOrder: Object.keys(sheets), sheets }, settings: {} }, selected: lamps, isSample: true };
}
