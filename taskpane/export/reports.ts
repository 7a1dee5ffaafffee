// Lamps' reports as the user has set them up.
import type { BatchLamp, BatchOptions } from "../../src/report/batch-report.ts";
import type { Drawing } from "../../src/report/drawing.ts";
import type { FileOptions } from "../../src/report/files/bulk.ts";
import { reportFileName } from "../../src/report/file-name.ts";
import { drawReport, type ReportOptions } from "../../src/report/report.ts";
import { orThrow } from "../../src/spectrum/refusal.ts";
import type { SelectedLamp } from "../selection/lamp.ts";
import type { Reports } from "../state/use-reports.ts";
import { type Outcome, type Task, withWarnings } from "../ui/action.tsx";
import type { Workbook } from "../workbook.ts";
import { download } from "./download.ts";
import { type Format, renderBatch, renderReports } from "../render/index.ts";

/** The user's choices. Any of `ReportOptions` that the settings hold reaches the page. */
type ReportSettings = Pick<Reports, "layout" | "fieldsOf"> & Omit<ReportOptions, "fields">;

const namesOf = (lamps: readonly Pick<SelectedLamp, "name">[]): string[] => lamps.map(({ name }) => name);

/** The renderer heeds the signal itself. */
const following = ({ signal, progress }: Task): Pick<FileOptions, "signal" | "onProgress"> => ({
  signal,
  onProgress: (done, total) => void progress(done, total).catch(() => undefined),
});

export const reportOf = (lamp: SelectedLamp, setup: ReportSettings): Drawing =>
  drawReport(orThrow(lamp.spectrum), { ...setup, fields: setup.fieldsOf(lamp) });

/** Without its extension: "FL2 - TM-30 full". */
export const reportNameOf = (lamp: SelectedLamp, { layout }: ReportSettings): string => reportFileName([lamp.name], layout);

/** One PDF of all the lamps, or a zip with a file for each. A bad lamp is listed, and the rest go on. */
export async function saveReports(
  workbook: Workbook,
  lamps: readonly SelectedLamp[],
  setup: ReportSettings,
  { format, zip }: { readonly format: Format; readonly zip: boolean },
  task: Task,
): Promise<Outcome> {
  await task.progress(0, lamps.length);
  const { bytes, extension, warnings, failures } = await renderReports(
    lamps.map((lamp) => ({ name: lamp.name, spectrum: lamp.spectrum, fields: setup.fieldsOf(lamp) })),
    { ...setup, format, zip, ...following(task) },
  );
  task.signal.throwIfAborted();
  const failed = new Set(failures.map(({ index }) => index));
  const name = `${reportFileName(namesOf(lamps.filter((_, i) => !failed.has(i))), setup.layout)}.${extension}`;
  const saved = download(workbook, name, bytes, "If nothing arrives, make a datasheet for each lamp under Publish.");
  return withWarnings(saved, [...failures.map(({ name, reason }) => `${name} was left out. ${reason.message}`), ...warnings]);
}

/** A report of several lamps: one PDF, one picture, or a zip with a picture for each page. */
export async function saveBatchReport(
  workbook: Workbook,
  lamps: readonly BatchLamp[],
  options: BatchOptions & { readonly format: Format },
  task: Task,
): Promise<Outcome> {
  const { bytes, extension, warnings } = await renderBatch(lamps, { ...options, ...following(task) });
  task.signal.throwIfAborted();
  const name = `${reportFileName(namesOf(lamps), options.layout)}.${extension}`;
  const instead = "If nothing arrives, insert its pages into the workbook from Publish, and print from there.";
  return withWarnings(download(workbook, name, bytes, instead), warnings);
}
