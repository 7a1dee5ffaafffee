import type { Area, Entry, Style, Workbook } from "../workbook.ts";
import { ACCENT, LOOK, MUTED, RULE } from "./look.ts";
import { textHeight } from "./text-height.ts";

/** Eight columns of this width, in points, print on A4 and Letter within Excel's usual margins. */
export const COLUMN_WIDTH = 60;
export const COLUMNS = 8;
export const HALF = COLUMNS / 2;
/** At the right of the masthead. */
export const LOGO_COLUMNS = 2;

const LINE_HEIGHT = 15;
const FONT_SIZE = 11;

type CellCounts = Partial<Pick<Area, "rows" | "columns">>;

/** The height of a row that shows a wrapped text in full. */
export const heightFor = (text: string, columns: number): number => textHeight(text, columns * COLUMN_WIDTH, FONT_SIZE);

/** A page that is laid out from the top down, and then written to an empty sheet in one go. */
export class SheetPage {
  /** The row that is being laid out. */
  row = 0;
  /** It is laid out before its sheet has a name, which none of its own formulas needs. */
  readonly sheet = "";
  private readonly entries: Entry[][] = [];
  private readonly styles: [Area, Style][] = [];

  /** `widths` are those of its columns, in points, where they are not the usual ones. They add up to the same. */
  constructor(private readonly widths?: readonly number[]) {
    if (widths) widths.forEach((columnWidth, column) => this.style(column, { columnWidth }));
    else this.style(0, { columnWidth: COLUMN_WIDTH }, { columns: COLUMNS });
  }

  get columns(): number {
    return this.widths?.length ?? COLUMNS;
  }

  widthOf(column: number, columns: number): number {
    return this.widths?.slice(column, column + columns).reduce((sum, width) => sum + width, 0) ?? columns * COLUMN_WIDTH;
  }

  area(column: number, { rows = 1, columns = 1 }: CellCounts = {}): Area {
    return { sheet: this.sheet, row: this.row, column, rows, columns };
  }

  style(column: number, style: Style, span?: CellCounts): void {
    this.styles.push([this.area(column, span), style]);
  }

  /** Enters rows of cells from this row on. */
  fill(column: number, rows: readonly (readonly Entry[])[]): void {
    rows.forEach((cells, i) => cells.forEach((entry, j) => ((this.entries[this.row + i] ??= [])[column + j] = entry)));
  }

  /** One cell, merged over its span. */
  put(column: number, entry: Entry, style: Style, span?: CellCounts): void {
    this.fill(column, [[entry]]);
    this.style(column, span ? { ...style, merge: true } : style, span);
  }

  /** Ends the row, giving it a height if one is named. */
  next(rowHeight?: number): void {
    if (rowHeight) this.style(0, { rowHeight });
    this.row++;
  }

  /** `notice` says when the page is out of date, and is otherwise the gap under the rule. */
  masthead(title: string, subtitle: string, notice: Entry): void {
    const beside = { columns: this.columns - LOGO_COLUMNS };
    this.put(0, title, LOOK.title, beside);
    this.next();
    this.put(0, subtitle, { color: MUTED, align: "left" }, beside);
    this.next(textHeight(subtitle, this.widthOf(0, beside.columns), FONT_SIZE));
    this.style(0, { borderBottom: ACCENT }, { columns: this.columns });
    this.next(6);
    this.put(0, notice, LOOK.alarm, { columns: this.columns });
    this.next(LINE_HEIGHT);
  }

  /** A title over a rule, after a gap. */
  section(...titles: (readonly [title: string, column: number, columns: number])[]): void {
    this.next(10);
    for (const [title, column, columns] of titles) this.put(column, title, LOOK.section, { columns });
    this.next();
  }

  /** A label and its text, side by side. */
  field(column: number, label: string, text: Entry, columns: number): void {
    this.style(column, { borderBottom: RULE }, { columns });
    this.put(column, label, { fontSize: 8, color: MUTED, align: "left" });
    this.put(column + 1, text, { align: "left", wrap: true }, { columns: columns - 1 });
  }

  /** Small print across the page. */
  note(text: string, style: Style = {}): void {
    this.put(0, text, { ...LOOK.note, wrap: true, ...style }, { columns: this.columns });
    this.next(0.8 * heightFor(text, 1.25 * COLUMNS));
  }

  /** Writes the page to an empty sheet. */
  async writeTo(workbook: Workbook, sheet: string): Promise<void> {
    await workbook.write({ sheet, row: 0, column: 0 }, this.entriesAbove(this.row));
    const whole: [Area, Style] = [
      { sheet, row: 0, column: 0, rows: this.row, columns: this.columns },
      { verticalAlign: "center" },
    ];
    await workbook.style([whole, ...this.styles].map(([area, style]) => [{ ...area, sheet }, style]));
  }

  /** Writes the first rows over a page that was laid out alike. Of their formats, only the heights of wrapped texts change. */
  async writeOver(workbook: Workbook, sheet: string, rows: number): Promise<void> {
    await workbook.write({ sheet, row: 0, column: 0 }, this.entriesAbove(rows), { overwrite: true });
    const wrapped = new Set(this.styles.flatMap(([{ row }, { wrap }]) => (wrap && row < rows ? row : [])));
    const heights = this.styles.filter(([{ row }, { rowHeight }]) => wrapped.has(row) && rowHeight);
    await workbook.style(heights.map(([area, { rowHeight }]) => [{ ...area, sheet }, { rowHeight }]));
  }

  entriesAbove(row: number): Entry[][] {
    return Array.from(this.entries.slice(0, row), (cells = []) => Array.from(cells, (entry) => entry ?? null));
  }
}
