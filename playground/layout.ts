import { type FWorksheet, SetStyleCommand } from "@univerjs/preset-sheets-core";
import { BorderStyleTypes, BorderType, WrapStrategy } from "@univerjs/presets";
import { pngDataUrl } from "../taskpane/host/browser.ts";
import type { Host } from "../taskpane/host/host.ts";
import type { HostPicture, Pictures } from "../taskpane/host/pictures.ts";
import type { Area, Box, Style } from "../taskpane/workbook.ts";
import { holdsSomething, styleData } from "./cell-data.ts";
import { linesOf, PIXELS_IN_A_POINT } from "./sizes.ts";
import type { Grid } from "./grid.ts";
import { applySizes } from "./line-sizes.ts";
import { mergeCells } from "./merge.ts";
import { addPicture } from "./pictures.ts";
import { areaOf, rangeOf, sheetNamed } from "./sheets.ts";

const USUAL_FONT_SIZE = 11;

const pixels = (points: number): number => points * PIXELS_IN_A_POINT;

const inPoints = ({ left = 0, top = 0, width = 0, height = 0 }: Partial<Box>): Box => ({
  left: left / PIXELS_IN_A_POINT,
  top: top / PIXELS_IN_A_POINT,
  width: width / PIXELS_IN_A_POINT,
  height: height / PIXELS_IN_A_POINT,
});

function total(first: number, count: number, sizeOf: (index: number) => number): number {
  let sum = 0;
  for (let i = first; i < first + count; i++) sum += sizeOf(i);
  return sum;
}

/** A merged cell keeps the top left value alone. */
function mergeArea(grid: Grid, area: Area): void {
  const sheet = sheetNamed(grid.book, area.sheet);
  for (const row of linesOf(area.row, area.rows))
    for (const column of linesOf(area.column, area.columns)) {
      const isCorner = row === area.row && column === area.column;
      if (!isCorner && holdsSomething(sheet.getSheet().getCellRaw(row, column))) sheet.getRange(row, column).clearContent();
    }
  mergeCells(grid, sheet, [rangeOf(grid.book, area).getRange()]);
}

function applyStyle(grid: Grid, area: Area, { merge, numberFormat, borderBottom, ...style }: Style): void {
  const { api, book } = grid;
  const sheet = sheetNamed(book, area.sheet);
  const range = rangeOf(book, area);
  if (merge) mergeArea(grid, area);
  if (numberFormat !== undefined) range.setNumberFormat(numberFormat);
  const place = { unitId: book.getId(), subUnitId: sheet.getSheetId(), range: range.getRange() };
  for (const [type, value] of Object.entries(styleData(style, false)))
    api.syncExecuteCommand(SetStyleCommand.id, { ...place, style: { type, value } });
  if (borderBottom !== undefined) range.setBorder(BorderType.BOTTOM, BorderStyleTypes.THIN, borderBottom);
}

/** The line that a distance falls in, and how far into it. */
function lineAt(distance: number, lines: number, sizeOf: (index: number) => number): [number, number] {
  let line = 0;
  let rest = distance;
  for (; line < lines - 1 && rest > sizeOf(line) - 0.01; line++) rest -= sizeOf(line);
  return [line, Math.max(0, rest)];
}

async function picturesOf(sheet: FWorksheet): Promise<HostPicture[]> {
  // Univer measures from the outer corner of the headings.
  const { rowHeader, columnHeader } = sheet.getSheet().getConfig();
  const images = await Promise.all(sheet.getImages().map((image) => image.toBuilder().buildAsync()));
  return images.map(({ drawingId, source, transform, name: given }) => {
    // A user's picture has no name, and must still be told from another.
    const name = given || `Picture ${source.length}`;
    const { left = 0, top = 0, width, height } = transform ?? {};
    return { id: drawingId, name, ...inPoints({ left: left - rowHeader.width, top: top - columnHeader.height, width, height }) };
  });
}

type LayoutMethods = Pictures &
  Pick<Host, "style" | "numberFormats" | "cellFormats" | "hidden" | "drawingBoxes" | "mergedAreaAt">;

export function layout(grid: Grid): LayoutMethods {
  const { book } = grid;
  return {
    async style(styles) {
      for (const [area, style] of styles) applyStyle(grid, area, style);
      applySizes(grid, styles);
    },

    numberFormats: async (area) =>
      rangeOf(book, area)
        .getNumberFormats()
        .map((row) => row.map((format) => format || "General")),

    async cellFormats({ sheet: name, row, column, rows, columns }) {
      const sheet = sheetNamed(book, name).getSheet();
      return Array.from({ length: rows }, (_, i) =>
        Array.from({ length: columns }, (_, j) => {
          const style = sheet.getComposedCellStyleByCellData(row + i, column + j, sheet.getCellRaw(row + i, column + j));
          const { fs, tb, ff, bl, it, ul, cl, bg, bd, ht, vt } = style;
          const appearance = JSON.stringify([ff, bl, it, ul, cl, bg, bd, ht, vt]);
          return { fontSize: fs ?? USUAL_FONT_SIZE, wrap: tb === WrapStrategy.WRAP, appearance };
        }),
      );
    },

    async hidden({ sheet: name, row, column, rows, columns }) {
      const sheet = sheetNamed(book, name).getSheet();
      return {
        rows: linesOf(row, Math.min(rows, sheet.getRowCount() - row)).filter((i) => !sheet.getRowVisible(i)),
        columns: linesOf(column, Math.min(columns, sheet.getColumnCount() - column)).filter((i) => !sheet.getColVisible(i)),
      };
    },

    listPictures: (name) => picturesOf(sheetNamed(book, name)),

    async placePicture(sheetName, { left, top, width, height }, { png, name }, replacedId) {
      const sheet = sheetNamed(book, sheetName);
      const [row, down] = lineAt(pixels(top), sheet.getMaxRows(), (i) => sheet.getSheet().getRowHeight(i));
      const [column, across] = lineAt(pixels(left), sheet.getMaxColumns(), (i) => sheet.getSheet().getColumnWidth(i));
      const from = { row, rowOffset: down, column, columnOffset: across };
      await addPicture(sheet, { source: await pngDataUrl(png), from, width: pixels(width), height: pixels(height) }, name);
      if (replacedId !== undefined) sheet.getImageById(replacedId)?.remove();
    },

    removePicture: async (name, id) => void sheetNamed(book, name).getImageById(id)?.remove(),

    async duplicatePicture(sheet, id, toSheet, name) {
      const image = await sheetNamed(book, sheet).getImageById(id)?.toBuilder().buildAsync();
      if (!image) return;
      const { width = 0, height = 0 } = image.transform ?? {};
      const { from } = image.axisAlignSheetTransform;
      await addPicture(sheetNamed(book, toSheet), { source: image.source, from, width, height }, name);
    },

    async box(area) {
      const { sheet: name, row, column, rows, columns } = area;
      // The sheet grows to hold the area, where a picture may go next.
      rangeOf(book, area);
      const sheet = sheetNamed(book, name).getSheet();
      const across = (first: number, count: number): number => total(first, count, (i) => sheet.getColumnWidth(i));
      const down = (first: number, count: number): number => total(first, count, (i) => sheet.getRowHeight(i));
      return inPoints({ left: across(0, column), top: down(0, row), width: across(column, columns), height: down(row, rows) });
    },

    drawingBoxes: async (name) =>
      (await picturesOf(sheetNamed(book, name))).map(({ left, top, width, height }) => ({ left, top, width, height })),

    async mergedAreaAt({ sheet: name, row, column }) {
      const sheet = sheetNamed(book, name);
      const merged = sheet.getSheet().getMergedCell(row, column);
      return merged ? areaOf(sheet, merged) : undefined;
    },
  };
}
