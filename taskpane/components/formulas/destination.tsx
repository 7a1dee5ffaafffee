import { Link } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { a1, cellAt } from "../../address.ts";
import type { SelectedLamp } from "../../selection/lamp.ts";
import type { Action, Outcome } from "../../ui/action.tsx";
import type { Area, Workbook } from "../../workbook.ts";
import type { Destination } from "../../write/free-area.ts";

export const PLACES = ["Beside the data", "At the selected cell", "On a new sheet"] as const;
export type Place = (typeof PLACES)[number];

export async function destinationOf(
  workbook: Workbook,
  place: Place,
  lamps: readonly SelectedLamp[],
  newSheet: string,
): Promise<Destination> {
  if (place === "On a new sheet") return { newSheet };
  if (place === "Beside the data") return { sheet: lamps[0]?.sheet ?? (await workbook.selection()).sheet };
  const [{ sheet, row, column }] = (await workbook.selection()).areas;
  return { sheet, row, column };
}

/** Says where something was written, with a way to get there: it may be far out of sight. */
export function writtenAt(workbook: Workbook, action: Action, area: Area, what: string, caution?: string): Outcome {
  const show = (): Promise<void> => action.run("Going there", async () => (await workbook.select(cellAt(area)), outcome));
  const message: ReactElement = (
    <>
      {what} in {a1(area)} on “{area.sheet}”. {caution}{" "}
      <Link inline onClick={show}>
        Show
      </Link>
    </>
  );
  const outcome: Outcome = { intent: caution ? "warning" : "success", message };
  return outcome;
}
