import type { CommonFields } from "../../../src/datasheet/lamp.ts";
import type { Subject } from "../../../taskpane/outputs/subject.ts";
import type { OutputSettings } from "../../../taskpane/outputs/context.ts";
import { makeDatasheets, makeReportSheet } from "../../../taskpane/outputs/make.ts";
import { makePicture } from "../../../taskpane/outputs/pictures.ts";
import { OUTPUTS } from "../../../taskpane/outputs/record.ts";
import { checkOutputs } from "../../../taskpane/outputs/check-outputs.ts";
import { updateAll } from "../../../taskpane/outputs/update.ts";
import { readSelection } from "../../../taskpane/selection/read.ts";
import { headersOf } from "../../../taskpane/state/datasheet-fields.ts";
import { readSetting } from "../../../taskpane/state/setting.ts";
import type { Entry } from "../../../taskpane/workbook.ts";
import { readTemplate } from "../../../taskpane/write/sheet-template.ts";
import { memoryWorkbook } from "../../support/memory-workbook.ts";
import { lampTable, powers } from "../write/lamps.ts";
import { contextFor } from "./context.ts";

export const TEMPLATE = [["{{Model}}", "{{Ra | 0}}", "{{CVG}}", "{{Out of date}}"]];

/** Ra is 64 for FL2, 90 for FL7, 83 for FL11 and 100 for A (CIE 15). */
export function openOutputs(sheets: Record<string, Entry[][]> = {}) {
  const Lamps = lampTable({ "AC-101": "FL2", "AC-102": "FL7", "AC-103": "FL11" });
  const user = memoryWorkbook({ sheets: { Lamps, Template: TEMPLATE, ...sheets } });
  const { workbook } = user;
  const setup: { -readonly [Key in keyof OutputSettings]?: OutputSettings[Key] } = {};
  const context = contextFor(workbook, setup);
  const states = async () => checkOutputs(context, await readSetting(workbook, OUTPUTS));
  async function selected(address: string) {
    user.select(address);
    return (await readSelection(workbook, await workbook.selection())).lamps;
  }
  return {
    ...user,
    context,
    setup,
    selected,
    states,
    /** Why each sheet is out of date, or holds a picture that is. */
    stale: async () => Object.fromEntries((await states()).flatMap(({ sheet, stale }) => (stale ? [[sheet, stale]] : []))),
    update: () => updateAll(context),
    remeasure: (cell: string, illuminant: string) =>
      user.paste(
        cell,
        powers(illuminant).map((value) => [value]),
      ),
    /** The stand-in renderer draws a picture's alt text. */
    drawn: (sheet: string) => user.sheet(sheet).pictures.map(({ png }) => new TextDecoder().decode(png)),
    async datasheets(address = "Lamps!B:D", common: CommonFields = {}, template = "Template", groupBy?: string) {
      const lamps = await selected(address);
      setup.common = common;
      return makeDatasheets(context, await readTemplate(workbook, template, headersOf(lamps, common)), lamps, common, {
        groupBy,
      });
    },
    report: async (live: boolean, address = "Lamps!B:B") => makeReportSheet(context, (await selected(address))[0], live),
    picture: async (chart: Subject["chart"], address = "Lamps!B:B", options?: Subject["options"]) =>
      makePicture(context, "Chart", { chart, options, lights: await selected(address) } as Subject),
  };
}
