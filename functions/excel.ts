import { Refusal } from "../src/spectrum/refusal.ts";
import type { Argument, Result } from "./definition.ts";
import { evaluate } from "./evaluate.ts";
import { REGISTERED } from "./table.ts";
import { inACell } from "./message-style.ts";
import { inTurn } from "./web-results.ts";

type ExcelResult = Exclude<Result, Refusal> | CustomFunctions.Error;

function errorFor(refusal: Refusal): CustomFunctions.Error {
  const { invalidValue, notAvailable } = CustomFunctions.ErrorCode;
  return new CustomFunctions.Error(refusal.code === "#N/A" ? notAvailable : invalidValue, inACell(refusal));
}

function answer(rows: Result[][]): ExcelResult[][] {
  // Thrown, a lone error shows its message on hosts that cannot show one inside an array.
  if (rows.length === 1 && rows[0].length === 1 && rows[0][0] instanceof Refusal) throw errorFor(rows[0][0]);
  const errors = new Map<Refusal, CustomFunctions.Error>();
  for (const row of rows as (Result | ExcelResult)[][])
    for (let i = 0; i < row.length; i++) {
      const cell = row[i];
      if (!(typeof cell === "object" && cell instanceof Refusal)) continue;
      if (!errors.has(cell)) errors.set(cell, errorFor(cell));
      row[i] = errors.get(cell) as CustomFunctions.Error;
    }
  return rows as ExcelResult[][];
}

const isOnTheWeb = (): boolean => typeof Office !== "undefined" && String(Office.context?.platform) === "OfficeOnline";

for (const definition of REGISTERED)
  CustomFunctions.associate(definition.id, (...args: Argument[]): ExcelResult[][] | Promise<ExcelResult[][]> => {
    // The last is Excel's invocation object. It comes early while Excel still has the metadata of a release with fewer arguments.
    const rows = answer(evaluate(definition, args.slice(0, -1)));
    if (!isOnTheWeb()) return rows;
    const sent = inTurn(rows);
    if (sent instanceof Refusal) throw errorFor(sent);
    return sent;
  });
