import { a1, cellAt } from "../../../address.ts";
import type { Workbook } from "../../../workbook.ts";

/** Puts a placeholder into the template's selected cell, after any text that it holds. Gives what to tell the user. */
export async function insertPlaceholder(workbook: Workbook, sheet: string, placeholder: string): Promise<string> {
  const selection = await workbook.selection();
  if (selection.sheet !== sheet || !selection.areas.length) throw new Error(`Select a cell on “${sheet}” first.`);
  const cell = cellAt(selection.areas[0]);
  const [[held]] = await workbook.readEntries(cell);
  if (held !== null && typeof held !== "string")
    throw new Error(`${a1(cell)} holds a number or a formula. Select an empty cell, or one with text.`);
  const before = held && !/\s$/.test(held) ? `${held} ` : (held ?? "");
  await workbook.write(cell, [[before + placeholder]], { overwrite: Boolean(held) });
  return `${placeholder} is in ${a1(cell)}.`;
}
