// The workbook behind both the simulated Excel and the in-memory Workbook.
import { EventEmitter } from "node:events";
import { intersection, SHEET_COLUMNS, SHEET_ROWS } from "../../../taskpane/address.ts";
import { parseA1 } from "../parse-address.ts";
import type { Area, Box, Entry, Picture, Style } from "../../../taskpane/workbook.ts";
import { Calculation, type CustomFunctionHost } from "./calculation.ts";
import { parse, shifted, type ErrorValue, type Value } from "./formula.ts";
import { shownAs } from "./number-format.ts";
import { movedFormula, moveFor, type Move } from "./restructure.ts";
import { mapArea, Sheet } from "./sheet.ts";

/** A failure as Excel reports it, by one of its error codes. */
export class HostError extends Error {
  constructor(
    readonly code: string,
    message: string,
  ) {
    super(message);
  }
}

export type Content = Entry | ErrorValue | undefined;
export type BookEvent = "selection" | "activated" | "changed" | "calculated" | "hidden" | "sorted" | "deleted" | "formatted";

/** What Excel makes of typed text. */
export function coerced(input: number | string | boolean | null): Content {
  if (typeof input !== "string" || input === "") return input;
  if (input.startsWith("'")) return input.slice(1);
  const [, digits, percent] = /^\s*([-+]?(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?)(%?)\s*$/i.exec(input) ?? [];
  if (digits) return Number(digits) / (percent ? 100 : 1);
  if (/^[=+@-]./.test(input)) return { formula: input.replace(/^[=@]?/, "=") };
  if (/^(true|false)$/i.test(input)) return input.toLowerCase() === "true";
  if (/^#(N\/A|VALUE!|DIV\/0!|NAME\?|NUM!|REF!|NULL!)$/.test(input)) return { code: input };
  const date = /^\d+[-/]\d+([-/]\d+)?$/.test(input) ? Date.parse(`${input} UTC`) : NaN;
  return Number.isNaN(date) ? input : Math.round(date / 86_400_000) + 25_569;
}

export class Book extends EventEmitter<Record<BookEvent, []>> {
  readonly sheets: Sheet[] = [];
  readonly settings = new Map<string, string>();
  /** Defined names; null once the cells are deleted. */
  readonly names = new Map<string, Area | null>();
  private pictureCount = 0;
  readonly calculation: Calculation;
  active!: Sheet;
  private readonly selections = new WeakMap<Sheet, Area[]>();
  structureProtected = false;
  countsFrom1904 = false;

  constructor(functions: CustomFunctionHost) {
    super();
    this.calculation = new Calculation(this.sheets, functions, () => this.emit("calculated"));
  }

  get selected(): Area[] {
    return this.selections.get(this.active) ?? [this.active.cell(0, 0)];
  }

  area = (address: string): Area => parseA1(address, this.active.name);

  sheet(name: string): Sheet {
    const sheet = this.sheets.find((sheet) => sheet.name.toLowerCase() === name.toLowerCase());
    if (!sheet) throw new HostError("ItemNotFound", "The requested resource doesn't exist.");
    return sheet;
  }

  unprotected(name: string): Sheet {
    if (this.sheet(name).protected) throw new HostError("AccessDenied", "The sheet is protected.");
    return this.sheet(name);
  }

  activate(sheet: Sheet) {
    if (sheet === this.active) return;
    this.active = sheet;
    this.emit("activated");
  }

  select(areas: Area[]) {
    const sheet = this.sheet(areas[0].sheet);
    this.selections.set(sheet, areas);
    this.activate(sheet);
    this.emit("selection");
  }

  /** Null and undefined leave a cell alone; "" empties it. */
  write(area: Area, content: (row: number, column: number) => Content) {
    const sheet = this.unprotected(area.sheet);
    mapArea(area, (row, column) => this.put(sheet, row, column, content(row - area.row, column - area.column)));
    this.calculation.touch(area);
    this.emit("changed");
    this.calculation.run();
  }

  /** What a cell holds of its own: nothing, where it only shows a spill. */
  content(sheet: Sheet, row: number, column: number): Content {
    const formula = sheet.formula(row, column);
    return formula ? { formula: formula.text } : sheet.spiller(row, column) ? null : sheet.value(row, column);
  }

  fillDown(area: Area) {
    const sheet = this.sheet(area.sheet);
    this.write(area, (i, j) => {
      const formula = sheet.formula(area.row, area.column + j);
      return i === 0 ? null : formula ? { formula: shifted(formula.text, i, 0) } : this.content(sheet, area.row, area.column + j);
    });
  }

  /** Copies cells and their formats so many rows down. Heights are not copied. */
  copyDown(area: Area, rows: number) {
    const sheet = this.sheet(area.sheet);
    this.write({ ...area, row: area.row + rows }, (i, j) => {
      const formula = sheet.formula(area.row + i, area.column + j);
      return formula ? { formula: shifted(formula.text, rows, 0) } : this.content(sheet, area.row + i, area.column + j);
    });
    for (const [styled, style] of [...sheet.styles]) {
      const part = intersection({ ...styled, sheet: sheet.name }, area);
      if (part)
        sheet.styles.push([
          { ...part, row: part.row + rows },
          { ...style, rowHeight: undefined, columnWidth: undefined },
        ]);
    }
  }

  texts(area: Area): string[][] {
    const { value, numberFormat } = this.sheet(area.sheet);
    return mapArea(area, (row, column) => shownAs(value(row, column), numberFormat(row, column), this.countsFrom1904));
  }

  style(area: Area, style: Style) {
    this.unprotected(area.sheet).styles.push([area, style]);
    this.emit("formatted");
    if (style.merge) this.write(area, (i, j) => (i || j ? "" : null));
    if (style.rowHeight === 0) this.hide({ ...area, column: 0, columns: SHEET_COLUMNS }, true);
  }

  /** `lines` is whole rows or whole columns. Excel tells of rows alone. */
  hide(lines: Area, hidden: boolean) {
    const { hiddenRows, hiddenColumns } = this.sheet(lines.sheet);
    const isRows = lines.rows !== SHEET_ROWS;
    const [set, first, count] = isRows ? [hiddenRows, lines.row, lines.rows] : [hiddenColumns, lines.column, lines.columns];
    for (let i = first; i < first + count; i++) set[hidden ? "add" : "delete"](i);
    if (isRows) this.emit("hidden");
  }

  /** Inserts or deletes whole rows or columns. Pictures stay where they are. */
  restructure(lines: Area, action: "insert" | "delete") {
    const sheet = this.unprotected(lines.sheet);
    const move = moveFor(lines, action);
    const contents = this.takeContents(sheet);
    for (const [cell, content] of contents) {
      const to = move(cell);
      if (to) this.put(sheet, to.row, to.column, content);
    }
    const moveAll = <T>(items: (readonly [Area, T])[]) =>
      items.map(([area, item]) => [move({ ...area, sheet: sheet.name })!, item] as const).filter(([area]) => area);
    sheet.styles = moveAll(sheet.styles);
    sheet.highlights = moveAll(sheet.highlights);
    const [hidden, key] =
      lines.rows === SHEET_ROWS ? [sheet.hiddenColumns, "column" as const] : [sheet.hiddenRows, "row" as const];
    const stillHidden = [...hidden].flatMap((i) => move({ ...sheet.cell(0, 0), [key]: i })?.[key] ?? []);
    hidden.clear();
    for (const i of stillHidden) hidden.add(i);
    this.moveReferences(move);
    this.emit("changed");
    this.calculation.run();
  }

  /** Clears cells and their formats. The sizes of rows and columns stay. */
  clear(sheet: Sheet) {
    this.takeContents(this.unprotected(sheet.name));
    sheet.styles = sheet.styles.filter(([, style]) => style.columnWidth !== undefined || style.rowHeight !== undefined);
    sheet.styles = sheet.styles.map(([area, { columnWidth, rowHeight }]) => [area, { columnWidth, rowHeight }]);
    sheet.highlights = [];
    this.calculation.touch(parseA1("A:XFD", sheet.name));
    this.emit("changed");
    this.calculation.run();
  }

  copyCells(source: Sheet, copy: Sheet) {
    const used = source.used();
    if (used) this.write({ ...used, sheet: copy.name }, (i, j) => this.content(source, used.row + i, used.column + j));
    copy.styles.push(...source.styles.map(([area, style]) => [{ ...area, sheet: copy.name }, { ...style }] as const));
    copy.highlights.push(...structuredClone(source.highlights));
  }

  addPicture(sheet: string, picture: Picture & Box) {
    const placed = { name: `Picture ${++this.pictureCount}`, ...picture, id: `{${this.pictureCount}}` };
    this.unprotected(sheet).pictures.push(placed);
    return placed;
  }

  deletePicture(name: string, id: string) {
    const sheet = this.unprotected(name);
    sheet.pictures = sheet.pictures.filter((picture) => picture.id !== id);
  }

  addSheet(name: string): Sheet {
    const sheet = new Sheet("");
    this.rename(sheet, name);
    this.sheets.push(sheet);
    this.active ??= sheet;
    return sheet;
  }

  copySheet(source: Sheet, name: string): Sheet {
    const copy = this.addSheet(name);
    this.copyCells(source, copy);
    for (const [defined, area] of this.names) if (area?.sheet === source.name) copy.names.set(defined, area);
    for (const row of source.hiddenRows) copy.hiddenRows.add(row);
    for (const column of source.hiddenColumns) copy.hiddenColumns.add(column);
    const { pictures, gridlines, printOnOnePage } = source;
    return Object.assign(copy, structuredClone({ pictures, gridlines, printOnOnePage, protected: source.protected }));
  }

  rename(sheet: Sheet, name: string) {
    this.checkStructure();
    if (!/^[^\\/?*:[\]]{1,31}$/.test(name) || /^'|'$|^history$/i.test(name))
      throw new HostError("InvalidArgument", `"${name}" is not a legal sheet name.`);
    if (this.sheets.some((other) => other !== sheet && other.name.toLowerCase() === name.toLowerCase()))
      throw new HostError("ItemAlreadyExists", "A resource with the same name or identifier already exists.");
    const oldName = sheet.name;
    const move: Move = (area) => (area.sheet === oldName ? { ...area, sheet: name } : area);
    sheet.name = name;
    if (this.selections.has(sheet)) this.selections.set(sheet, this.selections.get(sheet)!.map(move) as Area[]);
    if (this.sheets.includes(sheet)) this.moveReferences(move);
    this.calculation.run();
  }

  deleteSheet(sheet: Sheet) {
    this.checkStructure();
    if (this.sheets.length === 1) throw new HostError("InvalidOperation", "A workbook must keep one visible sheet.");
    this.sheets.splice(this.sheets.indexOf(sheet), 1);
    if (this.active === sheet) this.activate(this.sheets.at(-1)!);
    this.moveReferences((area) => (area.sheet === sheet.name ? null : area));
    this.emit("deleted");
    this.calculation.run();
  }

  /** Empties a sheet, and gives what its cells held of their own. */
  private takeContents(sheet: Sheet): [Area, Content][] {
    for (const formula of sheet.formulas.values()) this.calculation.withdraw(sheet, formula);
    const contents: [Area, Content][] = [];
    sheet.values.forEach((cells, row) =>
      cells.forEach((value, column) => {
        const formula = sheet.formula(row, column);
        contents.push([sheet.cell(row, column), formula ? { formula: formula.text } : value]);
      }),
    );
    sheet.values = [];
    sheet.formulas.clear();
    return contents;
  }

  private moveReferences(move: Move) {
    for (const [name, area] of this.names) this.names.set(name, area && move(area));
    for (const sheet of this.sheets)
      for (const { text, row, column, watched } of [...sheet.formulas.values()]) {
        const formula = movedFormula(text, sheet.name, move);
        if (formula !== text || watched.some((area) => move(area) !== area)) this.put(sheet, row, column, { formula });
      }
  }

  private checkStructure() {
    if (this.structureProtected) throw new HostError("AccessDenied", "The workbook is protected.");
  }

  private put(sheet: Sheet, row: number, column: number, content: Content) {
    if (content === null || content === undefined) return;
    const own = sheet.formula(row, column);
    const displaced = own ?? (content === "" ? undefined : sheet.spiller(row, column));
    if (content === "" && !own && sheet.spiller(row, column)) return;
    if (displaced) this.calculation.withdraw(sheet, displaced);
    sheet.formulas.delete(`${row},${column}`);
    if (typeof content !== "object" || "code" in content)
      return sheet.show(row, column, content === "" ? null : (content as Value));
    const state = { stale: true, watched: [], filled: null, answers: new Map() };
    sheet.formulas.set(`${row},${column}`, { text: content.formula, expression: parse(content.formula), row, column, ...state });
    sheet.show(row, column, null);
  }
}
