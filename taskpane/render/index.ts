// Kept small: the PDF code and the fonts are fetched by the first call.
import type { BatchLamp } from "../../src/report/batch-report.ts";
import type { Drawing } from "../../src/report/drawing.ts";
import type { BatchFileOptions, BulkOptions, RenderedReports, ReportLamp } from "../../src/report/files/bulk.ts";
import type { Format } from "../../src/report/files/formats.ts";
import type { Rendered } from "../../src/report/files/render.ts";

export type { BulkOptions, Format, Rendered, RenderedReports, ReportLamp };

/** One chart or report as a file. */
export async function renderDrawing(drawing: Drawing, format: Format, { dpi }: { dpi?: number } = {}): Promise<Rendered> {
  const { renderer, renderFile } = await import("./renderer.ts");
  return renderFile(renderer, drawing, format, dpi);
}

/** A PNG of under 200 KB, for a sheet. */
export async function renderForSheet(drawing: Drawing, dpi: number): Promise<Rendered> {
  const { renderer, renderPicture } = await import("./renderer.ts");
  return renderPicture(renderer, drawing, dpi);
}

/** The reports of any number of lamps, as one PDF or a zip. */
export async function renderReports(lamps: readonly ReportLamp[], options: BulkOptions): Promise<RenderedReports> {
  const { renderer, renderReportFile } = await import("./renderer.ts");
  return renderReportFile(renderer, lamps, options);
}

/** A comparison or a compliance report: one PDF, or one picture, or a zip of a picture for each page. */
export async function renderBatch(lamps: readonly BatchLamp[], options: BatchFileOptions): Promise<Rendered> {
  const { renderer, renderBatchFile } = await import("./renderer.ts");
  return renderBatchFile(renderer, lamps, options);
}
