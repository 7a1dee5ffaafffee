// One chart or report, into a file.
import type { Drawing } from "../../src/report/drawing.ts";
import { safeFileName } from "../../src/report/file-name.ts";
import { type Outcome, withWarnings } from "../ui/action.tsx";
import type { Workbook } from "../workbook.ts";
import { download } from "./download.ts";
import { type Format, renderDrawing } from "../render/index.ts";

export const FORMATS: readonly Format[] = ["pdf", "svg", "png"];

const INSERT_INSTEAD = "If nothing arrives, insert it into the workbook, and save or print from there.";

export async function saveDrawing(workbook: Workbook, drawing: Drawing, name: string, format: Format): Promise<Outcome> {
  const { bytes, warnings } = await renderDrawing(drawing, format);
  return withWarnings(download(workbook, `${safeFileName(name)}.${format}`, bytes, INSERT_INSTEAD), warnings);
}
