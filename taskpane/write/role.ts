import { ROLE_ROW } from "../../src/find/index.ts";
import type { PassedOver } from "../selection/lamp.ts";
import type { Workbook } from "../workbook.ts";

/** Says "lamp" in the Role row. A new row goes straight over the values, so that the ranges of formulas grow to hold it. */
export async function callItALamp(workbook: Workbook, { orientation, cell, label, hasRoleRow }: PassedOver): Promise<void> {
  if (!hasRoleRow) {
    await workbook.insertLine(cell, orientation === "columns" ? "row" : "column");
    await workbook.write(label, [[ROLE_ROW]]);
  }
  await workbook.write(cell, [["lamp"]], { overwrite: hasRoleRow });
}
