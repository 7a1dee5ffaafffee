// Excel's objects as the host sees them, under the names of the JavaScript API. `class` is the class in the typings.
import { isError } from "../../../src/cells/cell.ts";
import { intersection, reference, SHEET_COLUMNS, SHEET_ROWS } from "../../../taskpane/address.ts";
import type { Area, Style } from "../../../taskpane/workbook.ts";
import { parseA1 } from "../parse-address.ts";
import { coerced, HostError, type Book, type BookEvent } from "./book.ts";
import { BUILT_INS } from "./built-ins.ts";
import { charts, conditionalFormats, setters, shapes } from "./drawings.ts";
import type { Value } from "./formula.ts";
import { mapArea, type Sheet } from "./sheet.ts";

export interface HostState {
  /** A cell is being edited: every request fails. */
  editing: boolean;
  chartSelected: boolean;
  /** How long an answer takes, in milliseconds, by the number of cells read. */
  delay: (cellsRead: number) => number;
  /** The size of each read of values so far, in cells. */
  readonly reads: number[];
  /** The workbook's requests so far, and the most that have waited at once. */
  requests: number;
  mostQueued: number;
  /** How this Excel spells errors, by their English codes. */
  errorTexts: Record<string, string>;
  /** Lots of function results that were refused for their size. */
  refusedResults: number;
  readonly subscriptions: Set<BookEvent>;
}

const MOST_CELLS_LOADED = 5_000_000;
const MOST_MERGED_AREAS = 512;
const invalid = (message: string) => new HostError("InvalidArgument", message);

const valueType = (value: Value) =>
  value === null ? "Empty" : ({ number: "Double", string: "String", boolean: "Boolean" }[typeof value as string] ?? "Error");

function rangeFormat(book: Book, area: Area) {
  const to = (key: keyof Style) => (value: unknown) => book.style(area, { [key]: value });
  const border = setters({ class: "RangeBorder", style: "None" }, { color: to("borderBottom") });
  return setters(
    {
      class: "RangeFormat",
      font: setters({ class: "RangeFont" }, { bold: to("bold"), italic: to("italic"), size: to("fontSize"), color: to("color") }),
      fill: setters({ class: "RangeFill" }, { color: to("fill") }),
      borders: { class: "RangeBorderCollection", getItem: (edge: string) => (edge === "EdgeBottom" ? border : undefined) },
    },
    {
      horizontalAlignment: (value) => to("align")(value.toLowerCase()),
      verticalAlignment: (value) => to("verticalAlign")(value.toLowerCase()),
      wrapText: to("wrap"),
      columnWidth: to("columnWidth"),
      rowHeight: to("rowHeight"),
    },
  );
}

export function objectModel(book: Book, state: HostState) {
  const plain = (value: Value) => (isError(value) ? (state.errorTexts[value.code] ?? value.code) : (value ?? ""));
  const rangeAreas = (areas: Area[]) => ({
    class: "RangeAreas",
    areaCount: areas.length,
    areas: { class: "RangeCollection", items: areas.map(range) },
  });

  function range(area: Area): object {
    const { row, column, rows, columns } = area;
    if (row < 0 || column < 0 || rows < 1 || columns < 1 || row + rows > SHEET_ROWS || column + columns > SHEET_COLUMNS)
      throw invalid("The range is not on the sheet.");
    const sheet = book.sheet(area.sheet);
    const unbounded = rows === SHEET_ROWS || columns === SHEET_COLUMNS || rows * columns > MOST_CELLS_LOADED;
    const load = <T>(read: (row: number, column: number) => T) => (unbounded ? null : mapArea(area, read));
    const checkSize = (givenRows: number, givenColumns: number) => {
      if (givenRows !== rows || givenColumns !== columns) throw invalid("The array doesn't match the size of the range.");
    };
    const box = (side: keyof ReturnType<Sheet["box"]>) => ({ get: () => sheet.box(area)[side] });
    const allOrNone = (count: number, all: number) => (count === all ? true : count ? null : false);
    const self = {
      class: "Range",
      area,
      rowIndex: row,
      columnIndex: column,
      rowCount: rows,
      columnCount: columns,
      format: rangeFormat(book, area),
      conditionalFormats: conditionalFormats(book, area),
      get worksheet() {
        return worksheet(sheet);
      },
      get rowHidden() {
        return allOrNone(sheet.hidden(area).rows.length, rows);
      },
      get columnHidden() {
        return allOrNone(sheet.hidden(area).columns.length, columns);
      },
      getRowProperties: () => Array.from({ length: rows }, (_, i) => ({ rowHidden: sheet.hiddenRows.has(row + i) })),
      getColumnProperties: () =>
        Array.from({ length: columns }, (_, j) => ({ columnHidden: sheet.hiddenColumns.has(column + j) })),
      get values() {
        state.reads.push(rows * columns);
        return load((row, column) => plain(sheet.value(row, column)));
      },
      get text() {
        return book.texts(area);
      },
      getCellProperties: () =>
        mapArea(area, (row, column) => {
          const { fontSize = 11, bold, italic, color, fill, wrap = false, align } = sheet.cellStyle(row, column);
          const font = { size: fontSize, bold, italic, color };
          return { format: { font, fill: { color: fill }, wrapText: wrap, horizontalAlignment: align } };
        }),
      insert: () => (book.restructure(area, "insert"), range(area)),
      get valueTypes() {
        return load((row, column) => valueType(sheet.value(row, column)));
      },
      get formulas(): unknown {
        return load((row, column) => sheet.formula(row, column)?.text ?? plain(book.content(sheet, row, column) as Value));
      },
      set formulas(input: any) {
        for (const cells of input) checkSize(input.length, cells.length);
        // Across filtered rows, Excel is reported to start the block afresh in each run of rows that it shows.
        const hidden = rows > 1 ? sheet.hidden(area).rows.map((hiddenRow) => hiddenRow - row) : [];
        const runStart = (i: number) => (hidden.findLast((hiddenRow) => hiddenRow < i) ?? -1) + 1;
        book.write(area, (i, j) => (hidden.includes(i) ? null : coerced(input[i - runStart(i)][j])));
      },
      get numberFormat() {
        return mapArea(area, sheet.numberFormat);
      },
      set numberFormat([[numberFormat]]: string[][]) {
        book.style(area, { numberFormat });
      },
      // office.js sets a large array some rows at a time, through these three.
      _ValidateArraySize: checkSize,
      getRow: (i: number) => range({ ...area, row: row + i, rows: 1 }),
      getBoundingRect: (last: { area: Area }) => range({ ...area, rows: last.area.row + last.area.rows - row }),
      select: () => book.select([area]),
      merge: () => book.style(area, { merge: true }),
      // These two are simulated for whole sheets alone, and so is a copy from another sheet.
      unmerge: () => void (sheet.styles = sheet.styles.filter(([, style]) => !style.merge)),
      clear: () => book.clear(sheet),
      copyFrom: (source: { area: Area }) =>
        source.area.sheet === area.sheet
          ? book.copyDown(source.area, row - source.area.row)
          : book.copyCells(book.sheet(source.area.sheet), sheet),
      autoFill: (destination: { area: Area }) => book.fillDown(destination.area),
      getMergedAreasOrNullObject() {
        const merged = sheet.merged().filter((merged) => intersection(merged, area));
        if (merged.length > MOST_MERGED_AREAS) throw new HostError("GeneralException", "There are too many merged areas.");
        return merged.length ? rangeAreas(merged.map((merged) => ({ ...merged, sheet: sheet.name }))) : null;
      },
    };
    return Object.defineProperties(self, { left: box("left"), top: box("top"), width: box("width"), height: box("height") });
  }

  const worksheet = (sheet: Sheet): object => ({
    class: "Worksheet",
    get name() {
      return sheet.name;
    },
    set name(name) {
      book.rename(sheet, name);
    },
    set showGridlines(shown: boolean) {
      sheet.gridlines = shown;
    },
    pageLayout: {
      class: "PageLayout",
      get zoom() {
        return sheet.printOnOnePage ? { horizontalFitToPages: 1, verticalFitToPages: 1 } : { scale: 100 };
      },
      set zoom(zoom: { horizontalFitToPages?: number; verticalFitToPages?: number; scale?: number }) {
        sheet.printOnOnePage = zoom.horizontalFitToPages === 1 && zoom.verticalFitToPages === 1;
      },
    },
    tables: { class: "TableCollection", add: ({ area }: { area: Area }) => (sheet.tables.push(area), { class: "Table" }) },
    charts: charts(book, sheet),
    shapes: shapes(book, sheet),
    activate: () => book.activate(sheet),
    delete: () => book.deleteSheet(sheet),
    copy: () => worksheet(book.copySheet(sheet, `Copy (${book.sheets.length + 1})`)),
    getRangeByIndexes: (row: number, column: number, rows: number, columns: number) =>
      range({ sheet: sheet.name, row, column, rows, columns }),
    getRange: (address?: string) =>
      range(address ? parseA1(address, sheet.name) : { ...sheet.cell(0, 0), rows: SHEET_ROWS, columns: SHEET_COLUMNS }),
    getUsedRangeOrNullObject: (valuesOnly: boolean) =>
      valuesOnly ? sheet.used() && range(sheet.used()!) : range(sheet.formatted()),
  });

  const setting = (key: string) => (book.settings.has(key) ? { class: "Setting", key, value: book.settings.get(key) } : null);
  function workbookName(name: string) {
    const area = book.names.get(name);
    if (area === undefined) return null;
    return {
      class: "NamedItem",
      name,
      scope: "Workbook",
      type: area ? "Range" : "Error",
      formula: area ? `=${reference(area)}` : "=#REF!#REF!",
      visible: true,
      getRange() {
        if (!area) throw invalid("The name refers to no range.");
        return range(area);
      },
      delete: () => void book.names.delete(name),
    };
  }
  /** The active sheet's own name is reported to hide the workbook's. */
  function namedItem(name: string) {
    const { names, name: sheet } = book.active;
    const area = names.get(name);
    if (!area) return workbookName(name);
    const own = { getRange: () => range({ ...area, sheet }), delete: () => void names.delete(name) };
    return { class: "NamedItem", scope: "Worksheet", type: "Range", ...own };
  }
  const subscribe = (event: BookEvent) => () => void state.subscriptions.add(event);

  return {
    class: "Workbook",
    application: { class: "Application", calculationState: "Done" },
    getSelectedRanges() {
      if (state.chartSelected) throw new HostError("InvalidSelection", "The current selection is invalid for this operation.");
      return rangeAreas(book.selected);
    },
    worksheets: {
      class: "WorksheetCollection",
      get items() {
        return book.sheets.map(worksheet);
      },
      getItem: (name: string) => worksheet(book.sheet(name)),
      getActiveWorksheet: () => worksheet(book.active),
      add: (name: string) => worksheet(book.addSheet(name)),
      _RegisterSelectionChangedEvent: subscribe("selection"),
      _RegisterActivatedEvent: subscribe("activated"),
      _RegisterDataChangedEvent: subscribe("changed"),
      _RegisterFormatChangedEvent: subscribe("formatted"),
      _RegisterCalculatedEvent: subscribe("calculated"),
      _RegisterRowHiddenChangedEvent: subscribe("hidden"),
      _RegisterRowSortedEvent: subscribe("sorted"),
      _RegisterColumnSortedEvent: subscribe("sorted"),
      _RegisterDeletedEvent: subscribe("deleted"),
    },
    names: {
      class: "NamedItemCollection",
      get items() {
        return [...book.names.keys()].map(workbookName);
      },
      getItem: namedItem,
      getItemOrNullObject: namedItem,
      add: (name: string, { area }: { area: Area }) => (book.names.set(name, area), namedItem(name)),
    },
    functions: {
      class: "Functions",
      error_Type({ area }: { area: Area }) {
        const [[type]] = BUILT_INS["ERROR.TYPE"]([[book.sheet(area.sheet).value(area.row, area.column)]]);
        return { class: "FunctionResult", value: isError(type) ? null : type };
      },
    },
    settings: {
      class: "SettingCollection",
      get items() {
        return [...book.settings.keys()].map(setting);
      },
      getItemOrNullObject: setting,
      add: (key: string, value: string) => (book.settings.set(key, value), setting(key)),
    },
  };
}
