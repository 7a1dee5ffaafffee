import { cellAt, cellsIn, intersection, SHEET_COLUMNS, SHEET_ROWS } from "../address.ts";
import type { Host } from "../host/host.ts";
import type { Area, CellFormat, Highlight, Position, Style } from "../workbook.ts";
import { areaOf, BOUNDS, rangeOf, sheetOf } from "./ranges.ts";
import { ask, change } from "./requests.ts";

const ALIGNMENTS = { left: "Left", center: "Center", right: "Right", top: "Top" } as const;
/** A style takes about as many bytes of a request as this many cells. */
const CELLS_FOR_A_STYLE = 100;
/**
 * A merged area is sought in a block around the cell, as hosts differ on what one of its cells reports. Excel fails on a block
 * with more than 512 merged areas, which the last block is too small to hold.
 */
const MERGE_REACHES = [
  { rows: 100, columns: 40 },
  { rows: 40, columns: 12 },
  { rows: 16, columns: 8 },
];

/** A cell's format takes about as many bytes of an answer as this many values. */
const CELLS_FOR_A_FORMAT = 20;
const FORMAT_PROPERTIES: Excel.CellPropertiesFormatLoadOptions = {
  font: { name: true, size: true, bold: true, italic: true, underline: true, color: true },
  fill: { color: true },
  borders: { color: true, style: true, weight: true },
  horizontalAlignment: true,
  verticalAlignment: true,
  wrapText: true,
};
const USUAL_FONT_SIZE = 11;

const cellFormatOf = ({ format }: Excel.CellProperties): CellFormat => ({
  // A cell with several sizes has none.
  fontSize: format?.font?.size || USUAL_FONT_SIZE,
  wrap: format?.wrapText === true,
  appearance: JSON.stringify(format),
});

function applyStyle(range: Excel.Range, style: Style): void {
  const { format } = range;
  if (style.merge) range.merge();
  // A single format stands for every cell of the range.
  if (style.numberFormat !== undefined) range.numberFormat = [[style.numberFormat]];
  if (style.bold !== undefined) format.font.bold = style.bold;
  if (style.italic !== undefined) format.font.italic = style.italic;
  if (style.fontSize !== undefined) format.font.size = style.fontSize;
  if (style.color !== undefined) format.font.color = style.color;
  if (style.fill !== undefined) format.fill.color = style.fill;
  if (style.align !== undefined) format.horizontalAlignment = ALIGNMENTS[style.align];
  if (style.verticalAlign !== undefined) format.verticalAlignment = ALIGNMENTS[style.verticalAlign];
  if (style.wrap !== undefined) format.wrapText = style.wrap;
  if (style.columnWidth !== undefined) format.columnWidth = style.columnWidth;
  if (style.rowHeight !== undefined) format.rowHeight = style.rowHeight;
  if (style.borderBottom !== undefined) {
    const border = format.borders.getItem("EdgeBottom");
    border.style = "Continuous";
    border.color = style.borderBottom;
  }
}

function addHighlight(range: Excel.Range, { when, color, fill }: Highlight): void {
  let format: Excel.ConditionalRangeFormat;
  if ("equals" in when) {
    const { cellValue } = range.conditionalFormats.add("CellValue");
    const value = typeof when.equals === "string" ? `"${when.equals.replaceAll('"', '""')}"` : String(when.equals).toUpperCase();
    cellValue.rule = { operator: "EqualTo", formula1: `=${value}` };
    format = cellValue.format;
  } else {
    const { textComparison } = range.conditionalFormats.add("ContainsText");
    textComparison.rule = { operator: "BeginsWith", text: when.startsWith };
    format = textComparison.format;
  }
  format.font.color = color;
  format.fill.color = fill;
}

async function mergedAreasAround(at: Position, [reach, ...nearer]: typeof MERGE_REACHES): Promise<Area[]> {
  const row = Math.max(0, at.row - reach.rows);
  const column = Math.max(0, at.column - reach.columns);
  const rows = Math.min(SHEET_ROWS, at.row + reach.rows) - row;
  const columns = Math.min(SHEET_COLUMNS, at.column + reach.columns) - column;
  const merged = (context: Excel.RequestContext): Excel.RangeAreas =>
    rangeOf(context, { sheet: at.sheet, row, column, rows, columns }).getMergedAreasOrNullObject().untrack();
  try {
    const hasNone = await ask(at.sheet, (context) => {
      const found = merged(context).load("areaCount");
      return () => found.isNullObject;
    });
    if (hasNone) return [];
    return await ask(at.sheet, (context) => {
      const areas = merged(context).areas.load(BOUNDS);
      return () => areas.items.map((range) => areaOf(range, at.sheet));
    });
  } catch (error) {
    if (!nearer.length) throw error;
    return mergedAreasAround(at, nearer);
  }
}

export const layout: Pick<
  Host,
  "style" | "highlight" | "addTable" | "printsOnOnePage" | "numberFormats" | "cellFormats" | "mergedAreaAt"
> = {
  async style(styles) {
    const changes = styles.map(([area, style]) =>
      change(area.sheet, (context) => applyStyle(rangeOf(context, area), style), CELLS_FOR_A_STYLE),
    );
    await Promise.all(changes);
  },

  highlight: (area, highlights) =>
    change(area.sheet, (context) => highlights.forEach((highlight) => addHighlight(rangeOf(context, area), highlight))),

  addTable: (area) => change(area.sheet, (context) => sheetOf(context, area.sheet).tables.add(rangeOf(context, area), true)),

  printsOnOnePage: (sheet) =>
    ask(sheet, (context) => {
      const page = sheetOf(context, sheet).pageLayout.load("zoom");
      return () => page.zoom.horizontalFitToPages === 1 && page.zoom.verticalFitToPages === 1;
    }),

  numberFormats: (area) =>
    ask(
      area.sheet,
      (context) => {
        const range = rangeOf(context, area).load("numberFormat");
        return () => range.numberFormat;
      },
      cellsIn(area),
    ),

  cellFormats: (area) =>
    ask(
      area.sheet,
      (context) => {
        const cells = rangeOf(context, area).getCellProperties({ format: FORMAT_PROPERTIES });
        return () => cells.value.map((row) => row.map(cellFormatOf));
      },
      CELLS_FOR_A_FORMAT * cellsIn(area),
    ),

  mergedAreaAt: async (at) => (await mergedAreasAround(at, MERGE_REACHES)).find((area) => intersection(area, cellAt(at))),
};
