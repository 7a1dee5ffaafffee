import { BooleanNumber, type ICellData, type IRange, type IWorksheetData } from "@univerjs/presets";
import type { Cell } from "../../../src/cells/cell.ts";
import { checkSheetSize } from "../../../src/formats/workbooks/budget.ts";
import { isoText } from "../../../src/formats/workbooks/dates.ts";
import { columnOf, unescaped } from "../../../src/formats/workbooks/xlsx.ts";
import { valueData } from "../../cell-data.ts";
import { formulaFromFile } from "../formula-text.ts";
import { checkCellCount, type OpenedWorkbook } from "../opened.ts";
import { PIXELS_IN_A_POINT } from "../../sizes.ts";
import { childOf, childrenOf, isOn, type Tag } from "./package.ts";

/** What all the sheets of a workbook refer to, and add to. */
export interface WorkbookParts {
  readonly strings: readonly string[];
  readonly hasFunction: (name: string) => boolean;
  readonly results: OpenedWorkbook["results"][number][];
  /** Formulas that the playground cannot calculate. */
  readonly frozen: OpenedWorkbook["results"][number][];
  cells: number;
}

/** Their results change by themselves. */
const VOLATILE = /\b(NOW|TODAY|RAND\w*)\(/i;

/** Plain text, or runs of it; not the phonetic guides beside them. */
export const textOf = (tag: Tag | undefined): string =>
  unescaped([tag, ...childrenOf(tag, "r")].map((run) => childOf(run, "t")?.text ?? "").join(""));

export function rangeAt(address: string = ""): IRange | undefined {
  const [, first, top, last = first, bottom = top] = /^([A-Z]+)([1-9]\d*)(?::([A-Z]+)([1-9]\d*))?$/.exec(address) ?? [];
  if (!first) return undefined;
  checkSheetSize(Number(bottom), columnOf(last) + 1);
  return { startRow: Number(top) - 1, endRow: Number(bottom) - 1, startColumn: columnOf(first), endColumn: columnOf(last) };
}

function savedValue(cell: Tag, strings: readonly string[]): Cell {
  const { t: type = "n" } = cell.attributes;
  const text = childOf(cell, "v")?.text;
  if (type === "inlineStr") return textOf(childOf(cell, "is"));
  if (!text) return null;
  if (type === "s") return strings[Number(text)];
  if (type === "b") return isOn(text);
  if (type === "e") return { code: text };
  if (type === "d") return isoText(text);
  return type === "n" && Number.isFinite(Number(text)) ? Number(text) : unescaped(text);
}

/** Gathers the rows of one sheet. */
export class SheetCells {
  readonly cellData: IWorksheetData["cellData"] = {};
  readonly rowData: IWorksheetData["rowData"] = {};
  rows = 0;
  columns = 0;
  private readonly liveShared = new Set<string>();
  /** Where live formulas spill. The file holds their results there, which would be in the way. */
  private spills: IRange[] = [];

  constructor(
    private readonly sheet: string,
    private readonly shared: WorkbookParts,
  ) {}

  addRow(tag: Tag): void {
    const { r, ht, customHeight, hidden } = tag.attributes;
    const row = Math.max(this.rows, Math.floor(Number(r)) - 1 || 0);
    this.rows = row + 1;
    checkSheetSize(this.rows, 0);
    const height = isOn(customHeight) && Number(ht) > 0 && { h: Number(ht) * PIXELS_IN_A_POINT, ia: BooleanNumber.FALSE };
    if (height || isOn(hidden)) this.rowData[row] = { ...height, hd: Number(isOn(hidden)) };
    this.spills = this.spills.filter(({ endRow }) => endRow >= row);
    let column = -1;
    for (const cell of childrenOf(tag, "c")) {
      column = Math.max(column + 1, columnOf(cell.attributes.r ?? ""));
      this.columns = Math.max(this.columns, column + 1);
      checkSheetSize(0, this.columns);
      checkCellCount(++this.shared.cells);
      const { s } = cell.attributes;
      (this.cellData[row] ??= {})[column] = { ...this.contentOf(cell, row, column), s: `style${s ?? 0}` };
    }
  }

  private contentOf(cell: Tag, row: number, column: number): ICellData {
    const saved = { sheet: this.sheet, row, column, value: savedValue(cell, this.shared.strings) };
    const stored = childOf(cell, "f");
    const isSpilled = this.spills.some(({ startColumn, endColumn }) => column >= startColumn && column <= endColumn);
    if (!isSpilled && !stored) return valueData(saved.value);
    const live = isSpilled ? {} : this.formulaOf(stored as Tag);
    if (!live) {
      this.shared.frozen.push(saved);
      return valueData(saved.value);
    }
    if (saved.value !== null && !VOLATILE.test(live.f ?? "")) this.shared.results.push(saved);
    return live;
  }

  private formulaOf({ attributes: { t: type, si: index = "", ref }, text }: Tag): ICellData | undefined {
    const si = `shared${index}`;
    if (type === "shared" && !text) return this.liveShared.has(si) ? { si } : undefined;
    const f = text ? formulaFromFile(text, this.shared.hasFunction) : undefined;
    if (!f) return undefined;
    const spill = type === "array" && rangeAt(ref);
    if (spill) this.spills.push(spill);
    if (type !== "shared") return { f };
    this.liveShared.add(si);
    return { f, si };
  }
}
