import type { FWorksheet } from "@univerjs/preset-sheets-core";
import { ImageSourceType } from "@univerjs/presets";
import type { Grid } from "./grid.ts";

/** A cell, and an offset from its corner in pixels. */
export interface Anchor {
  readonly row: number;
  readonly rowOffset: number;
  readonly column: number;
  readonly columnOffset: number;
}

export interface SheetPicture {
  /** A data URL. */
  readonly source: string;
  readonly from: Anchor;
  /** In pixels. */
  readonly width: number;
  readonly height: number;
}

export async function addPicture(sheet: FWorksheet, { source, from, width, height }: SheetPicture, name?: string): Promise<void> {
  const image = await sheet
    .newOverGridImage()
    .setSource(source, ImageSourceType.BASE64)
    .setRow(from.row)
    .setRowOffset(from.rowOffset)
    .setColumn(from.column)
    .setColumnOffset(from.columnOffset)
    .setWidth(width)
    .setHeight(height)
    .buildAsync();
  sheet.insertImages([{ ...image, name }]);
}

export function picturesOn({ book, drawings }: Grid, sheet: FWorksheet): SheetPicture[] {
  const byId = drawings.getDrawingData(book.getId(), sheet.getSheetId());
  return drawings.getDrawingOrder(book.getId(), sheet.getSheetId()).flatMap((id) => {
    const drawing = byId[id];
    if (!drawing || !("source" in drawing)) return [];
    const { width = 0, height = 0 } = drawing.transform ?? {};
    return [{ source: drawing.source, from: drawing.axisAlignSheetTransform.from, width, height }];
  });
}
