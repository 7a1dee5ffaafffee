import { cellAt, intersection } from "../../../taskpane/address.ts";
import type { Area, Highlight, Picture, Position, ScatterChart, Style } from "../../../taskpane/workbook.ts";
import type { Expression, Value } from "./formula.ts";

export interface Formula {
  readonly text: string;
  readonly expression: Expression;
  readonly row: number;
  readonly column: number;
  stale: boolean;
  /** The cells that it read, and those that it needs free to spill into. */
  watched: Area[];
  /** The cells that show its result. */
  filled: Area | null;
  /** Answers of custom functions by call; null while one is awaited. */
  answers: Map<string, Value[][] | null>;
}

export type PlacedPicture = { -readonly [Key in keyof Picture]: Picture[Key] } & { id: string; left: number; top: number };

const DEFAULT_SIZE = { columnWidth: 48, rowHeight: 15 };

export const mapArea = <T>(area: Area, visit: (row: number, column: number) => T): T[][] =>
  Array.from({ length: area.rows }, (_, i) =>
    Array.from({ length: area.columns }, (_, j) => visit(area.row + i, area.column + j)),
  );

export class Sheet {
  /** Sparse rows of what each cell shows, be it a constant or a formula's result. */
  values: Value[][] = [];
  formulas = new Map<string, Formula>();
  styles: (readonly [Area, Style])[] = [];
  pictures: PlacedPicture[] = [];
  highlights: (readonly [Area, Highlight])[] = [];
  charts: (ScatterChart & { at: Position })[] = [];
  /** Nothing spills in these. */
  readonly tables: Area[] = [];
  readonly hiddenRows = new Set<number>();
  readonly hiddenColumns = new Set<number>();
  /** A copy of a sheet gets the workbook's names on that sheet as its own. */
  readonly names = new Map<string, Area>();
  gridlines = true;
  printOnOnePage = false;
  printOnePageWide = false;
  protected = false;

  constructor(public name: string) {}

  cell = (row: number, column: number): Area => cellAt({ sheet: this.name, row, column });
  value = (row: number, column: number): Value => this.values[row]?.[column] ?? null;
  formula = (row: number, column: number) => (this.formulas.size ? this.formulas.get(`${row},${column}`) : undefined);

  show(row: number, column: number, value: Value) {
    (this.values[row] ??= [])[column] = value;
  }

  /** The formula, in another cell, whose result this cell shows. */
  spiller(row: number, column: number) {
    for (const formula of this.formulas.values())
      if (formula.filled && intersection(formula.filled, this.cell(row, column)) && formula !== this.formula(row, column))
        return formula;
    return undefined;
  }

  used(): Area | null {
    let [top, left, bottom, right] = [Infinity, Infinity, -1, -1];
    this.values.forEach((cells, row) => {
      const first = cells.findIndex((value) => value !== null && value !== undefined);
      if (first < 0) return;
      [top, bottom, left] = [Math.min(top, row), row, Math.min(left, first)];
      right = Math.max(
        right,
        cells.findLastIndex((value) => value !== null && value !== undefined),
      );
    });
    return bottom < 0 ? null : { ...this.cell(top, left), rows: bottom - top + 1, columns: right - left + 1 };
  }

  styleAt(row: number, column: number): Style {
    const applying = this.styles.filter(([area]) => intersection(area, this.cell(row, column)));
    return Object.assign({}, ...applying.map(([, style]) => style));
  }

  /** What belongs to the cell alone, and is no number format. */
  cellStyle = (row: number, column: number): Style => {
    const { bold, italic, fontSize, color, fill, align, verticalAlign, wrap, borderBottom } = this.styleAt(row, column);
    return { bold, italic, fontSize, color, fill, align, verticalAlign, wrap, borderBottom };
  };

  numberFormat = (row: number, column: number) => this.styleAt(row, column).numberFormat ?? "General";

  hidden({ row, column, rows, columns }: Area) {
    const within = (lines: Set<number>, first: number, count: number) =>
      [...lines].filter((i) => i >= first && i < first + count).sort((a, b) => a - b);
    return { rows: within(this.hiddenRows, row, rows), columns: within(this.hiddenColumns, column, columns) };
  }

  /** The smallest area from A1 that holds every value and every format of a cell. */
  formatted(): Area {
    const areas = [this.used() ?? this.cell(0, 0), ...this.styles.map(([area]) => area)];
    const rows = Math.max(...areas.map(({ row, rows }) => row + rows));
    return { ...this.cell(0, 0), rows, columns: Math.max(...areas.map(({ column, columns }) => column + columns)) };
  }

  merged = (): Area[] => this.styles.filter(([, style]) => style.merge).map(([area]) => area);

  /** In points, from the sheet's top left corner. */
  box({ row, column, rows, columns }: Area) {
    const span = (key: "columnWidth" | "rowHeight", from: number, count: number) => {
      const [start, length] = key === "rowHeight" ? (["row", "rows"] as const) : (["column", "columns"] as const);
      const sized = this.styles.filter(([, style]) => style[key] !== undefined);
      let points = 0;
      for (let i = from; i < from + count; i++)
        points += sized.findLast(([area]) => area[start] <= i && i < area[start] + area[length])?.[1][key] ?? DEFAULT_SIZE[key];
      return points;
    };
    return {
      left: span("columnWidth", 0, column),
      top: span("rowHeight", 0, row),
      width: span("columnWidth", column, columns),
      height: span("rowHeight", row, rows),
    };
  }
}
