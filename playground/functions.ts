import {
  ArrayValueObject,
  BaseFunction,
  BooleanValueObject,
  CellAlertManagerService,
  ErrorValueObject,
  FunctionType,
  IDescriptionService,
  IFunctionService,
  NumberValueObject,
  StringValueObject,
  type BaseAstNode,
  type BaseValueObject,
  type FunctionVariantType,
  type ErrorType,
  type IFunctionInfo,
} from "@univerjs/preset-sheets-core";
import type { Injector, Nullable } from "@univerjs/presets";
import { type Result, signature, type WorksheetFunction as Definition } from "../functions/definition.ts";
import { evaluate } from "../functions/evaluate.ts";
import { REGISTERED } from "../functions/table.ts";
import { inACell } from "../functions/message-style.ts";
import type { Cell } from "../src/cells/cell.ts";
import { mendChoose } from "./choose.ts";
import type { Grid } from "./grid.ts";
import { layersOf } from "./sheets.ts";
import { spilledValues } from "./spill-reference.ts";

function cellOf(value: Nullable<BaseValueObject>): Cell {
  if (!value || value.isNull()) return null;
  return value.isError() ? { code: String(value.getValue()) } : value.getValue();
}

function cellsOf(value: BaseValueObject): Cell[][] {
  if (!(value instanceof ArrayValueObject)) return [[cellOf(value)]];
  return Array.from({ length: value.getRowCount() }, (_, row) =>
    Array.from({ length: value.getColumnCount() }, (_, column) => cellOf(value.getRealValue(row, column))),
  );
}

/** Univer keeps a result's custom data in its cell, which is how the message gets there. */
const refusal = (code: string, message: string): BaseValueObject =>
  ErrorValueObject.create(code as ErrorType, message).withCustomData({ code, message });

function valueOf(result: Result): BaseValueObject {
  if (typeof result === "number") return NumberValueObject.create(result);
  if (typeof result === "string") return StringValueObject.create(result);
  if (typeof result === "boolean") return BooleanValueObject.create(result);
  return refusal(result.code, inACell(result));
}

/** Univer's simpler way to add a function turns a blank into 0 and an error into text, so ours are added as its built-ins are. */
class WorksheetFunction extends BaseFunction {
  override needsAstChildren = true;

  constructor(
    private readonly definition: Definition,
    private readonly injector: Injector,
  ) {
    super(definition.id);
  }

  override calculateAst(
    nodes: BaseAstNode[],
    valueOfNode: (node: BaseAstNode) => Nullable<FunctionVariantType>,
  ): BaseValueObject {
    return this.calculate(...nodes.map((node) => spilledValues(node, this.injector) ?? (valueOfNode(node) as BaseValueObject)));
  }

  override calculate(...given: BaseValueObject[]): BaseValueObject {
    const { parameters } = this.definition;
    // Excel would not let such a formula be entered.
    if (given.length > parameters.length || parameters.slice(given.length).some(({ optional }) => !optional))
      return refusal("#VALUE!", `Write ${signature(this.definition)}.`);

    const args: (Cell | Cell[][])[] = [];
    for (const [i, { name, range }] of parameters.entries()) {
      const cells = given[i] && !given[i].isNull() ? cellsOf(given[i]) : null;
      if (cells && !range && cells.length * cells[0].length > 1)
        return refusal("#VALUE!", `Give one value as ${name}, not a range.`);
      args.push(range ? cells : (cells?.[0][0] ?? null));
    }

    const rows = evaluate(this.definition, args).map((row) => row.map(valueOf));
    const rowCount = rows.length;
    const columnCount = rows[0].length;
    if (rowCount * columnCount === 1) return rows[0][0];
    return ArrayValueObject.create({
      calculateValueList: rows,
      rowCount,
      columnCount,
      unitId: "",
      sheetId: "",
      row: -1,
      column: -1,
    });
  }
}

const descriptionOf = ({ id, description, parameters }: Definition): IFunctionInfo => ({
  functionName: id,
  functionType: FunctionType.User,
  description,
  abstract: description,
  functionParameter: parameters.map(({ name, description, optional }) => ({
    name,
    detail: description,
    example: name,
    require: optional ? 0 : 1,
    repeat: 0,
  })),
});

/** Univer's tip on a selected error names only its kind; where one of our functions gave a reason, it tells that. */
function explainErrors(alerts: CellAlertManagerService, grid: Grid): void {
  const show = alerts.showAlert.bind(alerts);
  alerts.showAlert = (alert) => {
    const { row, col } = alert.location;
    const [own, spilled] = layersOf(grid, grid.book.getActiveSheet().getSheetName());
    const cell = spilled.getValue(row, col) ?? own.getValue(row, col);
    const { code, message } = cell?.custom ?? {};
    show(code && code === cell?.v ? { ...alert, title: code, message, width: 320 } : alert);
  };
}

export function registerFunctions(injector: Injector, grid: Grid): void {
  injector
    .get(IFunctionService)
    .registerExecutors(...REGISTERED.map((definition) => new WorksheetFunction(definition, injector)));
  injector.get(IDescriptionService).registerDescriptions(REGISTERED.map(descriptionOf));
  mendChoose(injector);
  explainErrors(injector.get(CellAlertManagerService), grid);
}
