import type { Host } from "../host/host.ts";
import { CELLS_IN_A_PIECE } from "../host/pieces.ts";
import type { Area } from "../workbook.ts";
import { areaOf, BOUNDS, rangeOf, sheetOf } from "./ranges.ts";
import { ask, change, SUBJECT } from "./requests.ts";

/** The API documents no way to leave the height open. */
const MOST_PAGES = 999;

const usedArea = (sheet: string, valuesOnly: boolean): Promise<Area | null> =>
  ask(sheet, (context) => {
    const used = sheetOf(context, sheet).getUsedRangeOrNullObject(valuesOnly).untrack().load(BOUNDS);
    return () => (used.isNullObject ? null : areaOf(used, sheet));
  });

/** Is sent in a request of its own, so that its caller knows whether a change that cannot be undone was made. */
const changeForGood = (queue: (context: Excel.RequestContext) => void): Promise<void> =>
  change(SUBJECT.sheets, queue, CELLS_IN_A_PIECE);

export const sheets: Pick<
  Host,
  "sheetNames" | "usedArea" | "addSheet" | "copySheet" | "renewSheet" | "renameSheet" | "deleteSheet"
> = {
  usedArea: (sheet) => usedArea(sheet, true),

  sheetNames: () =>
    ask(SUBJECT.sheets, (context) => {
      const all = context.workbook.worksheets.load("items/name");
      return () => all.items.map(({ name }) => name);
    }),

  addSheet: (name, { gridlines, printOnOnePage, printOnePageWide }) =>
    change(name, (context) => {
      const sheet = context.workbook.worksheets.add(name);
      if (!gridlines) sheet.showGridlines = false;
      if (printOnOnePage) sheet.pageLayout.zoom = { horizontalFitToPages: 1, verticalFitToPages: 1 };
      else if (printOnePageWide) sheet.pageLayout.zoom = { horizontalFitToPages: 1, verticalFitToPages: MOST_PAGES };
    }),

  copySheet: (sheet, name) =>
    changeForGood((context) => {
      sheetOf(context, sheet).copy(Excel.WorksheetPositionType.end).name = name;
    }),

  async renewSheet(sheet, template) {
    const source = template === undefined ? null : await usedArea(template, false);
    await change(sheet, (context) => {
      const all = sheetOf(context, sheet).getRange().untrack();
      all.unmerge();
      all.conditionalFormats.clearAll();
      all.clear();
      if (source) rangeOf(context, { ...source, sheet }).copyFrom(rangeOf(context, source));
    });
  },

  renameSheet: (sheet, name) => change(sheet, (context) => (sheetOf(context, sheet).name = name)),

  deleteSheet: (sheet) => changeForGood((context) => sheetOf(context, sheet).delete()),
};
