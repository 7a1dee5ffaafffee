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

/** One comparison or compliance report of all the lamps. One that was refused keeps its row, and so counts in the yield. */
export async function writeBatchReport(
  files: readonly string[],
  flags: ReportFlags & { readonly layout: BatchLayout },
  format: Format,
  zip: boolean,
): Promise<void> {
  const { output, dpi, source, manufacturer, model, date, baseline } = flags;
  requireFree(output, flags);
  const logo = flags.logo ? await logoIn(flags.logo) : undefined;
  const lamps = await chosenLamps(files, flags);
  const options: BatchOptions = {
    ...flags,
    logo,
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
