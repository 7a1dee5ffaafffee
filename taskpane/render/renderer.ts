import { makeRenderer, type Renderer } from "../../src/report/files/render.ts";
import { rasterise, rasteriseSmall } from "./canvas.ts";
import { readFont } from "./fonts.ts";

export { renderBatchFile, renderReportFile } from "../../src/report/files/bulk.ts";
export { renderFile, renderPicture } from "../../src/report/files/render.ts";

export const renderer: Renderer = makeRenderer({ readFont, rasterise, rasteriseSmall });
