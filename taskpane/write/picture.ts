import { type PictureSize, fittedInto } from "../../src/datasheet/pictures.ts";
import type { Drawing } from "../../src/report/drawing.ts";
import { renderForSheet } from "../render/index.ts";
import type { Picture } from "../workbook.ts";

/** In square points: a quarter of a page. Excel on the web is reported to refuse large pictures. */
const LARGEST_AT_300_DPI = 125_000;
/** For large pictures, and for many: still sharp in print, at under half the bytes. */
export const LIGHT_DPI = 200;

const usualDpi = ({ width, height }: PictureSize): number => (width * height > LARGEST_AT_300_DPI ? LIGHT_DPI : 300);

/** A drawing as a picture for a sheet, shrunk if need be to fit a box. The warnings name characters that could not be drawn. */
export async function pictureOf(
  drawing: Drawing,
  { box = drawing, dpi = usualDpi(drawing) }: { readonly box?: PictureSize; readonly dpi?: number } = {},
): Promise<{ picture: Picture; warnings: string[] }> {
  const { bytes, warnings } = await renderForSheet(drawing, dpi);
  const picture = { png: bytes, ...fittedInto(drawing, box), altText: drawing.alt };
  return { picture, warnings: [...warnings] };
}
