// Where a template's cells land on a family's sheet, once its repeats hold every lamp.
import type { Repeat, Template } from "../../src/datasheet/template.ts";
import { SHEET_COLUMNS } from "../address.ts";
import type { Area, Workbook } from "../workbook.ts";
import type { Size } from "./free-area.ts";
import { MERGED_MARGIN } from "./template-look.ts";

/** The whole rows from that of {{Each lamp}} to that of {{End}}. */
export const rowsOf = ({ start, end = start }: Repeat<Area>): Pick<Area, "row" | "rows"> => ({
  row: start.at.row,
  rows: end.at.row - start.at.row + 1,
});

/** `lamp` is the index of the lamp whose copy of a repeated row is meant. */
export function rowOnSheet({ repeats }: Template<Area>, lampCount: number, row: number, lamp: number = 0): number {
  const shifts = repeats.map(rowsOf).map((repeat) => {
    if (row < repeat.row) return 0;
    return repeat.rows * (row < repeat.row + repeat.rows ? lamp : lampCount - 1);
  });
  return shifts.reduce((sum, shift) => sum + shift, row);
}

/** Gives a copy of the template the rows for so many lamps. The lowest repeat comes first, so that the others stay in place. */
export async function expandRepeats(
  workbook: Workbook,
  sheet: string,
  template: Template<Area> & { readonly extent: Size },
  lampCount: number,
): Promise<void> {
  const columns = Math.min(SHEET_COLUMNS, template.extent.columns + MERGED_MARGIN);
  for (const repeat of [...template.repeats].reverse())
    await workbook.repeatRows({ sheet, ...rowsOf(repeat), column: 0, columns }, lampCount - 1);
}
