import {
  FormulaDataModel,
  IFunctionService,
  ILayoutService,
  ISheetClipboardService,
  UniverSheetsCorePreset,
} from "@univerjs/preset-sheets-core";
import coreTexts from "@univerjs/preset-sheets-core/locales/en-US";
import { ISheetDrawingService, UniverSheetsDrawingPreset } from "@univerjs/preset-sheets-drawing";
import drawingTexts from "@univerjs/preset-sheets-drawing/locales/en-US";
import { createUniver, IUndoRedoService, LifecycleService, LifecycleStages, LocaleType, mergeLocales } from "@univerjs/presets";
import { onSystemThemeChange, systemTheme } from "../taskpane/host/browser.ts";
import { registerFunctions } from "./functions.ts";
import { roundNumbersToFit } from "./general-numbers.ts";
import type { Grid } from "./grid.ts";
import { drawHighlights } from "./highlights.ts";
import { Settings } from "./saving/settings.ts";
import type { Contents } from "./saving/store.ts";
import { NEW_SHEET } from "./sizes.ts";
import "@univerjs/preset-sheets-core/lib/index.css";
import "@univerjs/preset-sheets-drawing/lib/index.css";

roundNumbersToFit();

/** Shows a spreadsheet with the worksheet functions, once its formulas are calculated. */
export async function openGrid(container: HTMLElement, contents: Contents): Promise<Grid> {
  const { univer, univerAPI: api } = createUniver({
    locale: LocaleType.EN_US,
    locales: { [LocaleType.EN_US]: mergeLocales(coreTexts, drawingTexts) },
    darkMode: systemTheme().dark,
    presets: [
      UniverSheetsCorePreset({
        container,
        ribbonType: "simple",
        footer: { addSheetButtonConfig: { defaultRowCount: NEW_SHEET.rowCount, defaultColumnCount: NEW_SHEET.columnCount } },
        sheets: { disableForceStringAlert: true, disableForceStringMark: true },
      }),
      UniverSheetsDrawingPreset(),
    ],
  });
  let isOpen = true;
  onSystemThemeChange(() => isOpen && api.toggleDarkMode(systemTheme().dark));
  const book = api.createWorkbook(contents.book);
  const injector = univer.__getInjector();
  await injector.get(LifecycleService).onStage(LifecycleStages.Rendered);
  const grid = {
    api,
    book,
    formulas: injector.get(FormulaDataModel),
    clipboard: injector.get(ISheetClipboardService),
    history: injector.get(IUndoRedoService),
    drawings: injector.get(ISheetDrawingService),
    settings: new Settings(contents.settings),
    hasFunction: (name: string) => injector.get(IFunctionService).hasExecutor(name),
    focus: () => injector.get(ILayoutService).focus(),
    close() {
      isOpen = false;
      univer.dispose();
    },
  };
  registerFunctions(injector, grid);
  drawHighlights(injector);
  // What spills is not saved, and a saved result may be an older playground's.
  api.getFormula().executeCalculation();
  await api.getFormula().onCalculationResultApplied();
  return grid;
}
