import type { FWorksheet } from "@univerjs/preset-sheets-core";
import { getDisplayValueFromCell, HorizontalAlign, type IRange, WrapStrategy } from "@univerjs/presets";
import { grouped } from "../../src/spectrum/refusal.ts";
import type { Box } from "../../taskpane/workbook.ts";
import { cellOf } from "../cell-data.ts";
import type { Grid } from "../grid.ts";
import { picturesOn } from "../pictures.ts";
import { layersOf, placesInUse } from "../sheets.ts";
import { type PrintedCell, textWidth } from "./cell.ts";

const MOST_CELLS = 50_000;

/** What a sheet shows, measured in pixels from its corner. */
export interface PrintedSheet {
  readonly cells: readonly PrintedCell[];
  readonly pictures: readonly { readonly source: string; readonly box: Box }[];
  readonly width: number;
  /** Where rows meet, from 0 to the end of what is shown. */
  readonly edges: readonly number[];
}

function edgesOf(count: number, sizeOf: (index: number) => number): number[] {
  const edges = [0];
  for (let i = 0; i < count; i++) edges.push(edges[i] + sizeOf(i));
  return edges;
}

export function measured(grid: Grid, facade: FWorksheet): PrintedSheet {
  const sheet = facade.getSheet();
  const places = placesInUse(grid, facade);
  if (places.length > MOST_CELLS)
    throw new Error(
      `“${sheet.getName()}” has more than the limit of ${grouped(MOST_CELLS)} cells to print. Download it instead.`,
    );
  const lefts = edgesOf(sheet.getColumnCount(), (i) => (sheet.getColVisible(i) ? sheet.getColumnWidth(i) : 0));
  const tops = edgesOf(sheet.getRowCount(), (i) => (sheet.getRowVisible(i) ? sheet.getRowHeight(i) : 0));
  const boxOf = ({ startRow, endRow, startColumn, endColumn }: IRange): Box => ({
    left: lefts[startColumn],
    top: tops[startRow],
    width: lefts[endColumn + 1] - lefts[startColumn],
    height: tops[endRow + 1] - tops[startRow],
  });
  const [own, spilled] = layersOf(grid, sheet.getName());
  const valueAt = (row: number, column: number): PrintedCell["value"] =>
    cellOf(own.getValue(row, column)) ?? cellOf(spilled.getValue(row, column));

  /** The width of the empty cells to one side, up to what is wanted. */
  function roomBeside(row: number, column: number, step: number, wanted: number): number {
    let room = 0;
    for (let i = column + step; room < wanted && i >= 0 && i < sheet.getColumnCount() && valueAt(row, i) === null; i += step)
      room += lefts[i + 1] - lefts[i];
    return Math.max(0, Math.min(room, wanted));
  }

  const cells = places.flatMap(([row, column]): PrintedCell[] => {
    const merged = sheet.getMergedCell(row, column);
    const isCovered = merged && (merged.startRow !== row || merged.startColumn !== column);
    const alone = { startRow: row, endRow: row, startColumn: column, endColumn: column };
    const box = boxOf(merged && !isCovered ? merged : alone);
    const composed = sheet.getComposedCellStyle(row, column);
    // The cells under a merged one keep only their share of its outline.
    const style = isCovered ? { bd: composed.bd } : composed;
    const value = valueAt(row, column);
    const shown = isCovered ? "" : getDisplayValueFromCell(sheet.getCell(row, column));
    if (!(box.width && box.height) || !(shown || style.bd || style.bg?.rgb)) return [];
    const runsOver = typeof value === "string" && !merged && style.tb !== WrapStrategy.WRAP && style.tb !== WrapStrategy.CLIP;
    const excess = runsOver ? textWidth(shown, style) - box.width : 0;
    let leftShare = 0;
    if (style.ht === HorizontalAlign.CENTER) leftShare = 0.5;
    if (style.ht === HorizontalAlign.RIGHT) leftShare = 1;
    const room = {
      left: roomBeside(row, column, -1, excess * leftShare),
      right: roomBeside(row, column, 1, excess * (1 - leftShare)),
    };
    return [{ box, value, shown, style, room }];
  });
  const pictures = picturesOn(grid, facade).map(({ source, from, width, height }) => ({
    source,
    box: { left: lefts[from.column] + from.columnOffset, top: tops[from.row] + from.rowOffset, width, height },
  }));

  const all = [...cells, ...pictures.map(({ box }) => ({ box, room: { right: 0 } }))];
  const width = all.reduce((most, { box, room }) => Math.max(most, box.left + box.width + room.right), 0);
  const height = all.reduce((most, { box }) => Math.max(most, box.top + box.height), 0);
  return { cells, pictures, width, edges: [...tops.filter((top) => top < height), height] };
}
