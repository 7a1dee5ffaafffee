import ExcelJS from "@mui/x-internal-exceljs-fork";
import { ColorKit, type IColorStyle, type IStyleData, type Nullable, WrapStrategy } from "@univerjs/presets";
import { type Cell, isError } from "../../src/cells/cell.ts";
import type { SheetPicture } from "../pictures.ts";
import type { Finished, FinishedCell, FinishedSheet } from "./finished.ts";
import { ACROSS, BORDERS, DOWN, EMU_IN_A_PIXEL, PIXELS_IN_A_DIGIT, SIDES, termFor } from "./xlsx-terms.ts";
import { PIXELS_IN_A_POINT } from "../sizes.ts";

/** A file with any other error in a cell is damaged, in Excel's eyes. */
const ERRORS = ["#NULL!", "#DIV/0!", "#VALUE!", "#REF!", "#NAME?", "#NUM!", "#N/A"] as const;
const LONGEST_TEXT = 32_767;
/** Text that Excel would take for a formula or a number once the cell is edited, unless the cell is formatted as text. */
const LOOKS_TYPED = /^[=+\-@]|^[\d\s.,:/%e+-]+$/i;

function colourOf(colour: Nullable<IColorStyle>): Partial<ExcelJS.Color> | undefined {
  return colour?.rgb ? { argb: `FF${new ColorKit(colour.rgb).toHexString().slice(1, 7).toUpperCase()}` } : undefined;
}

function styleOf({ ff, fs, bl, it, ul, st, cl, bg, bd, ht, vt, tb, n }: IStyleData): Partial<ExcelJS.Style> {
  const fill = colourOf(bg);
  const sides = Object.entries(SIDES).flatMap(([side, key]) => {
    const style = termFor(BORDERS, bd?.[key]?.s);
    return style ? [[side, { style, color: colourOf(bd?.[key]?.cl) }]] : [];
  });
  return {
    font: {
      name: ff ?? "Arial",
      size: fs ?? 11,
      bold: !!bl,
      italic: !!it,
      underline: !!ul?.s,
      strike: !!st?.s,
      color: colourOf(cl),
    },
    fill: fill && { type: "pattern", pattern: "solid", fgColor: fill },
    border: Object.fromEntries(sides),
    alignment: { horizontal: termFor(ACROSS, ht), vertical: termFor(DOWN, vt), wrapText: tb === WrapStrategy.WRAP },
    numFmt: n?.pattern,
  };
}

/** ECMA-376 §22.9.2.19: `_x0007_` stands for a character that XML cannot hold, so text of that shape is escaped too. */
const escaped = (text: string): string =>
  text.replace(/\r\n?/g, "\n").replace(/_(?=x[\dA-F]{4}_)|[^\t\n -\uFFFD]/gi, (character) => {
    return `_x${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0")}_`;
  });

function valueOf(value: Cell): ExcelJS.CellFormulaValue["result"] {
  if (isError(value)) return { error: ERRORS.find((code) => code === value.code) ?? "#VALUE!" };
  if (typeof value === "number" && !Number.isFinite(value)) return { error: "#NUM!" };
  return typeof value === "string" ? escaped(value) : (value ?? undefined);
}

function writeCell(sheet: ExcelJS.Worksheet, { row, column, value, style, formula, array }: FinishedCell): void {
  const cell = sheet.getCell(row + 1, column + 1);
  if (typeof value === "string" && value.length > LONGEST_TEXT)
    throw new Error(
      `${cell.address} on “${sheet.name}” has more than the ${LONGEST_TEXT} characters that Excel holds in a cell.`,
    );
  const result = valueOf(value);
  cell.value = formula ? { formula: formula.slice(1), result, ...(array && { shareType: "array", ref: array }) } : result;
  cell.style = styleOf(style);
  if (!formula && typeof value === "string" && LOOKS_TYPED.test(value)) cell.numFmt = "@";
}

function addPicture(sheet: ExcelJS.Worksheet, { source, from, width, height }: SheetPicture): void {
  const extension = (["png", "jpeg", "gif"] as const).find((type) => source.startsWith(`data:image/${type};base64,`));
  if (!extension) throw new Error(`A picture on “${sheet.name}” is not a PNG, JPEG or GIF. Replace it with one that is.`);
  const corner = {
    nativeCol: from.column,
    nativeColOff: Math.round(from.columnOffset * EMU_IN_A_PIXEL),
    nativeRow: from.row,
    nativeRowOff: Math.round(from.rowOffset * EMU_IN_A_PIXEL),
  };
  const tl = { ...corner, col: from.column, row: from.row };
  sheet.addImage(sheet.workbook.addImage({ base64: source, extension }), { tl, ext: { width, height } });
}

function addSheet(book: ExcelJS.Workbook, { name, layout, cells, pictures }: FinishedSheet): void {
  const { xSplit, ySplit } = layout.freeze;
  const showGridLines = !!layout.showGridlines;
  const sheet = book.addWorksheet(name, {
    state: layout.hidden ? "hidden" : "visible",
    views: [xSplit || ySplit ? { state: "frozen", xSplit, ySplit, showGridLines } : { showGridLines }],
    properties: {
      defaultColWidth: layout.defaultColumnWidth / PIXELS_IN_A_DIGIT,
      defaultRowHeight: layout.defaultRowHeight / PIXELS_IN_A_POINT,
    },
    pageSetup: layout.custom?.printOnePageWide
      ? { fitToPage: true, fitToHeight: 0 }
      : { fitToPage: !!layout.custom?.printOnOnePage },
  });
  for (const cell of cells) writeCell(sheet, cell);
  for (const { startRow, startColumn, endRow, endColumn } of layout.mergeData)
    sheet.mergeCellsWithoutStyle(startRow + 1, startColumn + 1, endRow + 1, endColumn + 1);
  // ExcelJS gives a column that has no width its own default rather than the sheet's.
  const sized = Object.keys(layout.columnData).map(Number);
  for (let index = 0; index < Math.max(sheet.columnCount, ...sized.map((last) => last + 1)); index++) {
    const { w = layout.defaultColumnWidth, hd } = layout.columnData[index] ?? {};
    Object.assign(sheet.getColumn(index + 1), { width: w / PIXELS_IN_A_DIGIT, hidden: !!hd });
  }
  for (const [index, data] of Object.entries(layout.rowData)) {
    const height = (data?.ia === 0 ? data.h : (data?.ah ?? data?.h)) ?? layout.defaultRowHeight;
    Object.assign(sheet.getRow(Number(index) + 1), { height: height / PIXELS_IN_A_POINT, hidden: !!data?.hd });
  }
  for (const picture of pictures) addPicture(sheet, picture);
}

export async function writeXlsx({ sheets, activeSheet, countsFrom1904 }: Finished, keywords: string = ""): Promise<Uint8Array> {
  const book = new ExcelJS.Workbook();
  book.creator = book.lastModifiedBy = "Spectrasheet";
  book.keywords = keywords;
  book.properties.date1904 = countsFrom1904;
  book.views = [{ x: 0, y: 0, width: 24_000, height: 14_000, firstSheet: 0, activeTab: activeSheet, visibility: "visible" }];
  for (const sheet of sheets) addSheet(book, sheet);
  return new Uint8Array(await book.xlsx.writeBuffer());
}
