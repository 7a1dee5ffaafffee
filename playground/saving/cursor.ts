// Where the user was in each workbook. It is kept apart from the workbook, so that looking around never saves one.
import { SHEET_COLUMNS, SHEET_ROWS } from "../../taskpane/address.ts";
import { settingText, settingValue } from "../../taskpane/host/settings.ts";
import { inBrowser, membersOf } from "../../taskpane/state/setting.ts";
import type { Area } from "../../taskpane/workbook.ts";

const keyOf = (id: string): string => `spectrasheet-playground.selection.${id}`;

function fits(first: unknown, count: unknown, most: number): boolean {
  if (!Number.isInteger(first) || !Number.isInteger(count)) return false;
  return Number(first) >= 0 && Number(count) >= 1 && Number(first) + Number(count) <= most;
}

export function lastSelection(id: string): Area | undefined {
  const stored = inBrowser((storage) => settingValue(storage.getItem(keyOf(id))));
  const { sheet, row, rows, column, columns } = membersOf(stored);
  const isArea = typeof sheet === "string" && fits(row, rows, SHEET_ROWS) && fits(column, columns, SHEET_COLUMNS);
  return isArea ? (stored as Area) : undefined;
}

export const rememberSelection = (id: string, area: Area): void =>
  inBrowser((storage) => storage.setItem(keyOf(id), settingText(area)));

export const forgetSelection = (id: string): void => inBrowser((storage) => storage.removeItem(keyOf(id)));
