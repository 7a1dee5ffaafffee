import { ScrollToCellCommand, SetSelectionsOperation, SetWorksheetActiveOperation } from "@univerjs/preset-sheets-core";
import { CommandType } from "@univerjs/presets";
import { cellAt } from "../taskpane/address.ts";
import { onSystemThemeChange } from "../taskpane/host/browser.ts";
import { workbookOn } from "../taskpane/host/host.ts";
import { settingText, settingValue } from "../taskpane/host/settings.ts";
import type { Change, Workbook } from "../taskpane/workbook.ts";
import { cells } from "./cells.ts";
import type { Grid } from "./grid.ts";
import { addHighlights } from "./highlights.ts";
import { HOST_FACTS } from "./host-facts.ts";
import { layout } from "./layout.ts";
import { names } from "./names.ts";
import { renewSheet } from "./renew-sheet.ts";
import { rangeOf, selectedAreas, sheetNamed } from "./sheets.ts";
import { NEW_SHEET } from "./sizes.ts";

const MOVES = [SetSelectionsOperation.id, SetWorksheetActiveOperation.id];

export function univerWorkbook(grid: Grid): Workbook {
  const { api, book, settings } = grid;
  const cellOperations = cells(grid);
  const listeners = new Set<(change: Change) => void>();

  // One action is many commands; the pane hears of it once, when they are done.
  let timer: number | undefined;
  const changes = new Set<Change>();
  function notify(change: Change): void {
    changes.add(change);
    clearTimeout(timer);
    timer = window.setTimeout(() => {
      const told = [...changes];
      changes.clear();
      for (const each of told) listeners.forEach((listener) => listener(each));
    });
  }
  api.addEvent(api.Event.CommandExecuted, ({ id, type }) => {
    if (MOVES.includes(id)) notify("selection");
    else if (type === CommandType.MUTATION && id.startsWith("sheet.")) notify("cells");
  });
  api.addEvent(api.Event.SelectionMoveEnd, () => notify("selection"));
  api.getFormula().calculationResultApplied(() => notify("cells"));
  onSystemThemeChange(() => notify("theme"));

  /** Univer shows each sheet that is made; Excel does not. */
  async function behindTheFrontSheet(change: () => void): Promise<void> {
    const front = book.getActiveSheet().getSheetId();
    change();
    book.getSheetBySheetId(front)?.activate();
  }

  return workbookOn({
    ...HOST_FACTS,
    ...cellOperations,
    ...layout(grid),
    ...names(grid),
    highlight: (area, highlights) => addHighlights(grid, area, highlights),

    onChange(listener) {
      listeners.add(listener);
      return () => listeners.delete(listener);
    },

    async selection() {
      const sheet = book.getActiveSheet().getSheetName();
      return { sheet, areas: selectedAreas(book), used: await cellOperations.usedArea(sheet) };
    },

    async select(area) {
      book.setActiveRange(rangeOf(book, area));
      await api.executeCommand(ScrollToCellCommand.id, { range: rangeOf(book, cellAt(area)).getRange() });
      grid.focus();
    },

    sheetNames: async () => book.getSheets().map((sheet) => sheet.getSheetName()),

    addSheet: (name, { gridlines, ...printing }) =>
      behindTheFrontSheet(() =>
        book.insertSheet(name, { sheet: { ...NEW_SHEET, custom: printing } }).setHiddenGridlines(!gridlines),
      ),

    copySheet: (name, copyName) =>
      behindTheFrontSheet(() => {
        const source = sheetNamed(book, name);
        book.duplicateSheet(source);
        book.moveSheet(book.getSheets()[source.getIndex() + 1].setName(copyName), book.getNumSheets() - 1);
      }),

    renewSheet: (name, template) => renewSheet(grid, name, template),

    renameSheet: async (sheet, name) => void sheetNamed(book, sheet).setName(name),

    deleteSheet: (name) =>
      behindTheFrontSheet(() => {
        if (!book.deleteSheet(sheetNamed(book, name))) throw new Error(`The sheet "${name}" cannot be deleted.`);
      }),

    loadSetting: async (key) => settingValue(settings.get(key)),
    saveSetting: async (key, value) => void settings.set(key, settingText(value)),
  });
}
