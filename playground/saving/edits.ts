import { CommandType } from "@univerjs/presets";
import type { Grid } from "../grid.ts";
import type { EditKind } from "./saver.ts";

const EDIT = /^sheet\.|^formula\.mutation\.(set|remove)-defined-name$/;
/** The grid fits rows to their text by itself, some time after a workbook opens. */
const FITTING_ROWS = "sheet.mutation.set-worksheet-row-auto-height";

/** Tells of each change that is worth saving. Results are not: they are calculated anew, and a tab that only looks must not save. */
export function onEdit({ api, settings }: Grid, listener: (edit: EditKind) => void): void {
  settings.onChange = () => listener("settings");
  api.addEvent(api.Event.CommandExecuted, ({ id, type, options }) => {
    const isEdit = type === CommandType.MUTATION && EDIT.test(id) && id !== FITTING_ROWS;
    if (isEdit && !options?.onlyLocal && !options?.fromFormula) listener(id.startsWith("sheet.") ? "sheets" : "settings");
  });
}
