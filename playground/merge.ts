import { AddWorksheetMergeMutation, type FWorksheet, RemoveWorksheetMergeMutation } from "@univerjs/preset-sheets-core";
import { type IMutationInfo, type IRange, Rectangle } from "@univerjs/presets";
import type { Grid } from "./grid.ts";

/** Merges each range, in one step. Univer's own command also brings the sheet to the front, and garbles the selection. */
export function mergeCells({ api, book, history }: Grid, sheet: FWorksheet, wanted: readonly IRange[]): void {
  if (!wanted.length) return;
  const inTheWay = sheet
    .getSheet()
    .getMergeData()
    .filter((old) => wanted.some((range) => Rectangle.intersects(old, range)));
  const mutation = (id: string, ranges: readonly IRange[]): IMutationInfo[] =>
    ranges.length
      ? [{ id, params: { unitId: book.getId(), subUnitId: sheet.getSheetId(), ranges: structuredClone(ranges) } }]
      : [];
  const replacing = (old: readonly IRange[], fresh: readonly IRange[]): IMutationInfo[] => [
    ...mutation(RemoveWorksheetMergeMutation.id, old),
    ...mutation(AddWorksheetMergeMutation.id, fresh),
  ];
  history.pushUndoRedo({
    unitID: book.getId(),
    undoMutations: replacing(wanted, inTheWay),
    redoMutations: replacing(inTheWay, wanted),
  });
  for (const { id, params } of replacing(inTheWay, wanted)) api.syncExecuteCommand(id, params);
}
