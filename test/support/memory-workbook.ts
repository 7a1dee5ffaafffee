import { evaluate } from "../../functions/evaluate.ts";
import { REGISTERED } from "../../functions/table.ts";
import { inACell } from "../../functions/message-style.ts";
import { isError } from "../../src/cells/cell.ts";
import { cellAt, intersection, SHEET_COLUMNS, SHEET_ROWS } from "../../taskpane/address.ts";
import { workbookOn } from "../../taskpane/host/host.ts";
import { settingText, settingValue } from "../../taskpane/host/settings.ts";
import type { Entry } from "../../taskpane/workbook.ts";
import type { CustomFunctionHost } from "./simulator/calculation.ts";
import { mapArea } from "./simulator/sheet.ts";
import { openBook, type BookOptions } from "./simulator/user.ts";

const MOVES = ["selection", "activated"] as const;
const EDITS = ["changed", "calculated", "hidden", "sorted", "deleted", "formatted"] as const;

const functions: CustomFunctionHost = {
  declared: REGISTERED.map(({ id, parameters }) => ({
    id,
    parameters: parameters.map(({ optional, range }) => ({ optional, dimensionality: range ? "matrix" : "scalar" })),
  })),
  call: async (id, args) =>
    evaluate(
      REGISTERED.find((entry) => entry.id === id)!,
      args,
    ).map((row) => row.map((value) => (typeof value === "object" ? { code: value.code, message: inACell(value) } : value))),
};

/** A `workbook` for tests in Node, whose formulas calculate, with the same means to drive it as `openExcel` gives. */
export function memoryWorkbook(options: BookOptions = {}) {
  const user = openBook(options, functions);
  const { book } = user;

  const workbook = workbookOn({
    host: "Memory",
    downloadsReliably: true,
    theme: () => ({ dark: false, highContrast: false }),
    selection: async () => ({ sheet: book.active.name, areas: book.selected, used: book.active.used() }),
    select: async (area) => book.select([area]),
    onChange(listener) {
      const [moved, edited] = [() => listener("selection"), () => listener("cells")];
      const listen = (how: "on" | "off") => {
        for (const event of MOVES) book[how](event, moved);
        for (const event of EDITS) book[how](event, edited);
      };
      listen("on");
      return () => listen("off");
    },
    isPaneOpen: () => true,
    isCalculating: async () => (await book.calculation.settled(), false),
    read: async (area) =>
      mapArea(area, book.sheet(area.sheet).value).map((row) =>
        row.map((value) => (isError(value) ? { code: value.code } : value === "" ? null : value)),
      ),
    async readEntries(area) {
      const sheet = book.sheet(area.sheet);
      return mapArea(area, (row, column): Entry => {
        const [formula, value] = [sheet.formula(row, column), sheet.value(row, column)];
        return formula ? { formula: formula.text } : isError(value) ? { formula: `=${value.code}` } : value;
      });
    },
    write: async (area, entries) => book.write(area, (i, j) => entries[i][j]),
    fillDown: async (area) => book.fillDown(area),
    style: async (styles) => styles.forEach(([area, style]) => book.style(area, style)),
    numberFormats: async (area) => mapArea(area, book.sheet(area.sheet).numberFormat),
    texts: async (area) => book.texts(area),
    cellFormats: async (area) =>
      mapArea(area, book.sheet(area.sheet).cellStyle).map((row) =>
        row.map((style) => ({ fontSize: style.fontSize ?? 11, wrap: style.wrap ?? false, appearance: JSON.stringify(style) })),
      ),
    async insertLine({ sheet, row, column }, line) {
      const whole =
        line === "row" ? { row, rows: 1, column: 0, columns: SHEET_COLUMNS } : { row: 0, rows: SHEET_ROWS, column, columns: 1 };
      book.restructure({ sheet, ...whole }, "insert");
    },
    async repeatRows(area, copies) {
      book.restructure(
        { ...area, row: area.row + area.rows, rows: copies * area.rows, column: 0, columns: SHEET_COLUMNS },
        "insert",
      );
      for (let copy = 1; copy <= copies; copy++) book.copyDown(area, copy * area.rows);
    },
    hidden: async (area) => book.sheet(area.sheet).hidden(area),
    highlight: async (area, highlights) =>
      highlights.forEach((each) => book.unprotected(area.sheet).highlights.push([area, each])),
    addChart: async (at, chart) => void book.unprotected(at.sheet).charts.push({ ...chart, at: cellAt(at) }),
    listPictures: async (sheet) => book.sheet(sheet).pictures.map(({ name = "", ...picture }) => ({ name, ...picture })),
    async placePicture(sheet, box, picture, replacedId) {
      book.addPicture(sheet, { ...picture, ...box });
      if (replacedId) book.deletePicture(sheet, replacedId);
    },
    removePicture: async (sheet, id) => book.deletePicture(sheet, id),
    duplicatePicture: async (sheet, id, toSheet, name) =>
      void book.addPicture(toSheet, { ...book.sheet(sheet).pictures.find((picture) => picture.id === id)!, name }),
    addName: async (name, area) => void book.names.set(name, { ...area, sheet: book.sheet(area.sheet).name }),
    namedArea: async (name) => book.names.get(name) ?? null,
    deleteName: async (name) => void book.names.delete(name),
    box: async (area) => book.sheet(area.sheet).box(area),
    drawingBoxes: async (sheet) =>
      book.sheet(sheet).pictures.map(({ left, top, width, height }) => ({ left, top, width, height })),
    async mergedAreaAt(at) {
      const merged = book.sheet(at.sheet).merged();
      return merged.map((area) => ({ ...area, sheet: at.sheet })).find((area) => intersection(area, cellAt(at)));
    },
    sheetNames: async () => user.sheetNames(),
    usedArea: async (sheet) => book.sheet(sheet).used(),
    addSheet: async (name, options) => void Object.assign(book.addSheet(name), options),
    copySheet: async (sheet, name) => void book.copySheet(book.sheet(sheet), name),
    async renewSheet(sheet, template) {
      book.clear(book.sheet(sheet));
      if (template) book.copyCells(book.sheet(template), book.sheet(sheet));
    },
    renameSheet: async (sheet, name) => book.rename(book.sheet(sheet), name),
    deleteSheet: async (sheet) => book.deleteSheet(book.sheet(sheet)),
    loadSetting: async (key) => settingValue(book.settings.get(key)),
    saveSetting: async (key, value) => void book.settings.set(key, settingText(value)),
  });
  return { ...user, workbook };
}
