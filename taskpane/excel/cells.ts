import type { Cell } from "../../src/cells/cell.ts";
import type { Host } from "../host/host.ts";
import { cellsIn, SHEET_COLUMNS, SHEET_ROWS } from "../address.ts";
import type { Area, Entry } from "../workbook.ts";
import { englishCode, learnErrors } from "./error-codes.ts";
import { rangeOf } from "./ranges.ts";
import { ask, change, SUBJECT } from "./requests.ts";

type Plain = number | string | boolean;

/** A copy takes about as many bytes of a request as this many cells. */
const CELLS_FOR_A_COPY = 100;

/** Excel parses what it is given as if it were typed; an apostrophe keeps `=1+1`, `1-2` and `007` as they are. */
function typed(entry: Entry): Plain | null {
  if (typeof entry === "string") return entry && `'${entry}`;
  return typeof entry === "object" && entry !== null ? entry.formula : entry;
}

function entryOf(value: Plain, formula: Plain, type: string): Entry {
  // Text that starts with "=" reads the same in both.
  if (typeof formula === "string" && formula.startsWith("=") && formula !== value) return { formula };
  if (type === "Error") return { formula: `=${englishCode(String(value))}` };
  return type === "Empty" ? null : value;
}

/** Only the types tell an error from text. */
async function load(area: Area, others: readonly "formulas"[] = []): Promise<Excel.Range> {
  const question = (context: Excel.RequestContext): (() => Excel.Range) => {
    const range = rangeOf(context, area).load(["values", "valueTypes", ...others]);
    return () => range;
  };
  const range = await ask(area.sheet, question, cellsIn(area));
  const isCurrent = await learnErrors(area, range.values, range.valueTypes);
  return isCurrent ? range : ask(area.sheet, question, cellsIn(area));
}

export const cells: Pick<
  Host,
  "read" | "readEntries" | "texts" | "write" | "fillDown" | "insertLine" | "repeatRows" | "isCalculating"
> = {
  async read(area) {
    const { values, valueTypes } = await load(area);
    return values.map((row, i) =>
      row.map((value, j): Cell => {
        if (valueTypes[i][j] === "Error") return { code: englishCode(value) };
        return value === "" ? null : value;
      }),
    );
  },

  async readEntries(area) {
    const { values, formulas, valueTypes } = await load(area, ["formulas"]);
    return values.map((row, i) => row.map((value, j) => entryOf(value, formulas[i][j], valueTypes[i][j])));
  },

  texts: (area) =>
    ask(
      area.sheet,
      (context) => {
        const range = rangeOf(context, area).load("text");
        return () => range.text;
      },
      cellsIn(area),
    ),

  write: (area, entries) =>
    change(area.sheet, (context) => (rangeOf(context, area).formulas = entries.map((row) => row.map(typed))), cellsIn(area)),

  fillDown: (area) =>
    change(area.sheet, (context) =>
      rangeOf(context, { ...area, rows: 1 }).autoFill(rangeOf(context, area), Excel.AutoFillType.fillCopy),
    ),

  insertLine: ({ sheet, row, column }, line) =>
    change(sheet, (context) => {
      const isRow = line === "row";
      const whole = isRow
        ? { row, rows: 1, column: 0, columns: SHEET_COLUMNS }
        : { row: 0, rows: SHEET_ROWS, column, columns: 1 };
      rangeOf(context, { sheet, ...whole })
        .insert(isRow ? Excel.InsertShiftDirection.down : Excel.InsertShiftDirection.right)
        .untrack();
    }),

  async repeatRows(area, copies) {
    const below = { ...area, row: area.row + area.rows, rows: copies * area.rows, column: 0, columns: SHEET_COLUMNS };
    await change(area.sheet, (context) => rangeOf(context, below).insert(Excel.InsertShiftDirection.down).untrack());
    const copyTo = (row: number): Promise<void> =>
      change(area.sheet, (context) => rangeOf(context, { ...area, row }).copyFrom(rangeOf(context, area)), CELLS_FOR_A_COPY);
    await Promise.all(Array.from({ length: copies }, (_, i) => copyTo(below.row + i * area.rows)));
  },

  isCalculating: () =>
    ask(SUBJECT.sheets, (context) => {
      const application = context.workbook.application.load("calculationState");
      // "Pending" may last for ever when calculation is manual.
      return () => application.calculationState === Excel.CalculationState.calculating;
    }),
};
