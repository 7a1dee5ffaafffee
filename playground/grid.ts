import type { FormulaDataModel, FWorkbook, ISheetClipboardService } from "@univerjs/preset-sheets-core";
import type { ISheetDrawingService } from "@univerjs/preset-sheets-drawing";
import type { FUniver, IUndoRedoService } from "@univerjs/presets";
import type { Settings } from "./saving/settings.ts";

/** An open spreadsheet, and the services of Univer that the playground uses. */
export interface Grid {
  readonly api: FUniver;
  readonly book: FWorkbook;
  readonly formulas: FormulaDataModel;
  readonly clipboard: ISheetClipboardService;
  readonly history: IUndoRedoService;
  readonly drawings: ISheetDrawingService;
  readonly settings: Settings;
  readonly hasFunction: (name: string) => boolean;
  /** Moves the keyboard's focus to the cells. */
  readonly focus: () => void;
  readonly close: () => void;
}
