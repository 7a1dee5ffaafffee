import { readFile, stat } from "node:fs/promises";
import { checkFileSize } from "../src/cells/capacity.ts";
import type { Bin } from "../src/colorimetry/bins.ts";
import { headerLabels, hasHeaderRow, type SetLamp } from "../src/report/series.ts";
import { readBinFile } from "../src/read/bin-file.ts";
import { type BatchLayout, type BatchOptions, drawBatchReport } from "../src/report/batch-report.ts";
import type { Format } from "../src/report/files/formats.ts";
import { InvalidInput } from "../src/spectrum/refusal.ts";
import { batchReportFile, drawingFile } from "./files.ts";
import type { InputLamp } from "./inputs.ts";
import { specificationsOf } from "./report-choices.ts";
import { chosenLamps, lampsCalled, logoIn, notesOf, numbered } from "./report-files.ts";
import { requireFree, save } from "./save.ts";
import type { ReportFlags } from "./flags.ts";

function baselineAmong(lamps: readonly InputLamp[], wanted: string): number {
  const [first, ...others] = lampsCalled(wanted, lamps);
  if (others.length) throw new InvalidInput(`Several lamps are named "${wanted}". Give the baseline's number.`);
  return lamps.indexOf(first);
}

async function binsIn(path: string): Promise<Bin[]> {
  checkFileSize((await stat(path)).size);
  return readBinFile(await readFile(path));
}

function checkHeaderRows(lamps: readonly SetLamp[], { headerRow = [], trend }: ReportFlags): void {
  const missing = [...headerRow, ...(trend ? [trend] : [])].find((label) => !hasHeaderRow(lamps, label));
  if (missing === undefined || !lamps.length) return;
  const labels = headerLabels(lamps);
  throw new InvalidInput(
    `No lamp has a header row "${missing}". ${labels.length ? `They have: ${labels.join(", ")}.` : "They have none."}`,
  );
}

/** One report of all the lamps. One that was refused keeps its row, and so counts in the yield. */
export async function writeBatchReport(
  files: readonly string[],
  flags: ReportFlags & { readonly layout: BatchLayout },
  format: Format,
  zip: boolean,
): Promise<void> {
  const { output, dpi, source, manufacturer, model, date, baseline } = flags;
  requireFree(output, flags);
  const logo = flags.logo ? await logoIn(flags.logo) : undefined;
  const bins = flags.bins ? await binsIn(flags.bins) : undefined;
  const lamps = (await chosenLamps(files, flags)).map((lamp) => ({
    ...lamp,
    header: { details: lamp.headerRows, shown: lamp.shownRows },
  }));
  checkHeaderRows(lamps, flags);
  const options: BatchOptions = {
    ...flags,
    logo,
    bins,
    headerRows: flags.headerRow,
    deltaUv: flags.deltaUv || flags.deltaUvLimit ? { limit: flags.deltaUvLimit } : undefined,
    trend: flags.trend ? { row: flags.trend, measure: flags.trendMeasure } : undefined,
    fields: { source, manufacturer, model, date, notes: notesOf(flags) },
    specifications: specificationsOf(flags),
    measures: flags.measures?.map(({ name }) => name),
    baseline: baseline === undefined || !lamps.length ? undefined : baselineAmong(lamps, baseline),
  };
  const subject = `${flags.layout} of ${lamps.length === 1 ? lamps[0].name : `${lamps.length} lamps`}`;
  if (zip || format === "pdf")
    return save(output, await batchReportFile(lamps, { ...options, format, zip, dpi }), subject, flags);
  const pages = drawBatchReport(lamps, options);
  pages.forEach((_, i) => requireFree(numbered(output, i), flags));
  for (const [i, page] of pages.entries()) {
    const which = pages.length > 1 ? `, page ${i + 1} of ${pages.length}` : "";
    await save(numbered(output, i), await drawingFile(page, format, dpi), subject + which, flags);
  }
}
