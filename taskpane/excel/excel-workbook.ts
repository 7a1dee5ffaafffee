import { systemTheme } from "../host/browser.ts";
import { workbookOn } from "../host/host.ts";
import type { Theme, Workbook } from "../workbook.ts";
import { cells } from "./cells.ts";
import { drawings } from "./drawings.ts";
import { events } from "./events.ts";
import { hidden } from "./hidden.ts";
import { layout } from "./layout.ts";
import { names } from "./names.ts";
import { areaOf, BOUNDS, rangeOf, sheetOf } from "./ranges.ts";
import { ask, change, SUBJECT } from "./requests.ts";
import { settings } from "./settings.ts";
import { sheets } from "./sheets.ts";

function theme(): Theme {
  const system = systemTheme();
  // Excel on the web may give no theme.
  const background = /^#?([\da-f]{2})([\da-f]{2})([\da-f]{2})$/i.exec(Office.context.officeTheme?.bodyBackgroundColor ?? "");
  if (!background || system.highContrast) return system;
  const brightness = background.slice(1).reduce((sum, hex) => sum + parseInt(hex, 16), 0) / 3;
  return { ...system, dark: brightness < 128 };
}

/** The workbook that the add-in is open in. Call it once, after `Office.onReady`. */
export function excelWorkbook(): Workbook {
  const { platform, version } = Office.context.diagnostics;
  return workbookOn({
    host: `Excel ${version} (${platform})`,
    downloadsReliably: platform === Office.PlatformType.PC || platform === Office.PlatformType.OfficeOnline,
    theme,
    hidden,
    ...cells,
    ...layout,
    ...drawings,
    ...sheets,
    ...names,
    ...settings(),
    ...events(),

    selection: () =>
      ask(SUBJECT.selection, (context) => {
        const sheet = context.workbook.worksheets.getActiveWorksheet().load("name");
        const areas = context.workbook.getSelectedRanges().untrack().areas.load(BOUNDS);
        const used = sheet.getUsedRangeOrNullObject(true).untrack().load(BOUNDS);
        return () => ({
          sheet: sheet.name,
          areas: areas.items.map((range) => areaOf(range, sheet.name)),
          used: used.isNullObject ? null : areaOf(used, sheet.name),
        });
      }),

    select: (area) =>
      change(SUBJECT.selection, (context) => {
        sheetOf(context, area.sheet).activate();
        rangeOf(context, area).select();
      }),
  });
}
