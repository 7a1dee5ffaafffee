import type { FWorksheet } from "@univerjs/preset-sheets-core";
import type { Box } from "../../taskpane/workbook.ts";
import type { Grid } from "../grid.ts";
import { make } from "../shell/dom.ts";
import { groundOf, placed, textOf } from "./cell.ts";
import { pageSpans, type Interval } from "./page-breaks.ts";
import { measured } from "./sheet.ts";

/** In pixels: what both A4 and Letter have within the style sheet's margins of 12 mm. */
const PAGE = { width: 700, height: 960 };
/** Any smaller, and text cannot be read. */
const SMALLEST_SCALE = 0.3;
const MOST_PAGES = 200;

const spanOf = ({ box }: { box: Box }): Interval => [box.top, box.top + box.height];

function pagesOfSheet(grid: Grid, sheet: FWorksheet): HTMLElement[] {
  const { cells, pictures, width, edges } = measured(grid, sheet);
  const height = edges[edges.length - 1];
  const toWidth = Math.min(1, PAGE.width / width);
  if (toWidth < SMALLEST_SCALE)
    throw new Error(`“${sheet.getSheetName()}” is too wide to be read on a page. Hide some columns, or download it.`);
  const toOnePage = Math.min(toWidth, PAGE.height / height);
  const scale = sheet.getSheet().getCustomMetadata()?.printOnOnePage && toOnePage >= SMALLEST_SCALE ? toOnePage : toWidth;
  if (height * scale > MOST_PAGES * PAGE.height)
    throw new Error(`“${sheet.getSheetName()}” is longer than the limit of ${MOST_PAGES} pages. Download it instead.`);

  return pageSpans(edges, [...cells, ...pictures].map(spanOf), PAGE.height / scale).map(([top, bottom]) => {
    const isOnPage = ({ box }: { box: Box }): boolean => box.top < bottom - 0.5 && box.top + box.height > top + 0.5;
    const own = cells.filter(isOnPage);
    const images = pictures.filter(isOnPage).map(({ source, box }) => placed(make("img", { src: source, alt: "" }), box));
    const content = make("div", {});
    for (const part of [...own.flatMap(groundOf), ...own.flatMap(textOf), ...images]) content.append(part);
    // Zoom, unlike a transform, shrinks the layout too, which is what a browser cuts into pages.
    Object.assign(content.style, { zoom: String(scale), top: `${-top}px` });
    const page = make("section", { className: "page" }, content);
    Object.assign(page.style, { width: `${width * scale}px`, height: `${(bottom - top) * scale}px` });
    return page;
  });
}

/** The sheets as pages for the browser to print. */
export function pagesOf(grid: Grid, sheets: readonly FWorksheet[]): HTMLElement[] {
  const pages = sheets.flatMap((sheet) => pagesOfSheet(grid, sheet));
  if (!pages.length) throw new Error("Choose a sheet that has something on it.");
  return pages;
}
