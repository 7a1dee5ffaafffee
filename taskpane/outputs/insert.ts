// What the pane's buttons call. The code that does the work is fetched by the first click.
import type { ReportOptions } from "../../src/report/report.ts";
import { cellAt } from "../address.ts";
import type { SelectedLamp } from "../selection/lamp.ts";
import { type Outcome, withWarnings } from "../ui/action.tsx";
import type { Workbook } from "../workbook.ts";
import { outputTrackerOf } from "./tracker.ts";
import type { Subject } from "./subject.ts";

/** `title` is what the picture is listed as when it is out of date. */
export async function insertPicture(workbook: Workbook, title: string, subject: Subject): Promise<Outcome> {
  const { makePicture } = await import("./pictures.ts");
  const { place, warnings } = await outputTrackerOf(workbook).run((context) => makePicture(context, title, subject));
  return withWarnings(`The picture is at ${place}.`, warnings);
}

export function insertReportPicture(
  workbook: Workbook,
  title: string,
  lamp: SelectedLamp,
  page: ReportOptions,
): Promise<Outcome> {
  const { layout, paper, arrows, diagram, reference, rounded } = page;
  const options = { layout, paper, arrows, diagram, reference: reference?.name, rounded };
  return insertPicture(workbook, title, { chart: "report", options, lights: [lamp] });
}

export async function insertReportSheet(workbook: Workbook, lamp: SelectedLamp, live: boolean): Promise<Outcome> {
  const { makeReportSheet } = await import("./make.ts");
  const { sheet, how, warnings } = await outputTrackerOf(workbook).run((context) => makeReportSheet(context, lamp, live));
  await workbook.select(cellAt({ sheet, row: 0, column: 0 }));
  const said = {
    added: `The report is on the new sheet "${sheet}".`,
    renewed: `The report on "${sheet}" was renewed.`,
    left: "No report was inserted.",
  };
  return withWarnings(said[how], warnings);
}
