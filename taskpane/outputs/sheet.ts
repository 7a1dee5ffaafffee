// Puts one report or datasheet on a new sheet, or over an older one.
import type { SelectedLamp } from "../selection/lamp.ts";
import { markSheet, refTo } from "../state/lamp-ref.ts";
import type { Workbook } from "../workbook.ts";
import { digestOfCells, extentOf } from "../write/digest.ts";
import { filling } from "../write/free-area.ts";
import type { SheetPlan } from "../write/sheet-plan.ts";
import type { SheetOutput, SheetRecipe } from "./record.ts";
import { type PlacedPictures, placePictures, startPictures } from "./sheet-pictures.ts";
import { anchoredRefs } from "./sources.ts";
import { hasTemplateChanged, heldIn, type SheetState } from "./check-outputs.ts";

export interface SheetJob {
  readonly recipe: SheetRecipe;
  /** One lamp, or those of a family. */
  readonly lamps: readonly SelectedLamp[];
  readonly inputHash: string;
  readonly plan: SheetPlan;
}

export interface WrittenSheet {
  readonly output: SheetOutput;
  readonly sheet: string;
  readonly warnings: readonly string[];
}

type Identity = Pick<
  SheetOutput,
  "id" | "named" | "sources" | "cells" | "lowerCells" | "before" | "wasReset" | "look" | "templatePictures"
>;

const recordOf = ({ recipe, inputHash, plan }: SheetJob, pictures: PlacedPictures, identity: Identity): SheetOutput => ({
  kind: "sheet",
  ...identity,
  title: plan.title,
  recipe,
  basis: pictures.isComplete ? inputHash : "",
  pictures: pictures.names,
  layout: plan.layout,
  own: plan.own,
  isLive: plan.isLive ?? false,
  hasNotice: plan.hasNotice,
});

/** Spilled results are left out, since they follow the lamp. */
async function lowerCellsOf(workbook: Workbook, sheet: string, { own, lowerRows }: SheetPlan): Promise<string | undefined> {
  if (!lowerRows?.length) return undefined;
  const entries = await workbook.readEntries({ sheet, row: own.rows, column: 0, rows: lowerRows.length, columns: own.columns });
  return digestOfCells(entries.map((row, i) => row.map((entry, j) => (lowerRows[i][j] === "" ? null : entry))));
}

export async function addSheet(workbook: Workbook, job: SheetJob): Promise<WrittenSheet> {
  const { plan, lamps } = job;
  // They are drawn while Excel is busy with the cells.
  const started = startPictures(plan.pictures);
  const sheet = await plan.add();
  return filling(workbook, sheet, async () => {
    await plan.write(sheet);
    const pictures = await placePictures(workbook, sheet, started);
    const [cells, lowerCells, id, sources] = await Promise.all([
      heldIn(workbook, sheet, plan),
      lowerCellsOf(workbook, sheet, plan),
      markSheet(workbook, sheet),
      anchoredRefs(workbook, lamps),
    ]);
    const { look, templatePictures } = plan;
    const history = { cells, lowerCells, before: "", wasReset: false };
    const output = recordOf(job, pictures, { id, named: sheet, sources, look, templatePictures, ...history });
    return { output, sheet, warnings: [...plan.warnings, ...pictures.warnings] };
  });
}

/** The user may have renamed it since it was last seen, and given its name to another. */
async function sheetNow(workbook: Workbook, { output, sheet }: SheetState): Promise<string> {
  const area = await workbook.anchoredArea(output.id);
  if (!area) throw new Error(`The sheet "${sheet}" was deleted.`);
  return area.sheet;
}

export interface UpdateMode {
  /** Whether the sheet is cleared first. Otherwise only what depends on the lamp is written. */
  readonly resets: boolean;
  readonly losesEdits: boolean;
}

/** How an old sheet would be renewed. Its own formats are not compared, so it is cleared only where that cannot be helped, or is asked for. */
export async function updateModeOf(workbook: Workbook, state: SheetState, plan: SheetPlan, afresh: boolean): Promise<UpdateMode> {
  const { output, found } = state;
  const sheet = await sheetNow(workbook, state);
  const [held, { rows, columns }] = await Promise.all([heldIn(workbook, sheet, output), extentOf(workbook, sheet)]);
  const isEdited = held !== output.cells && (held !== output.before || output.wasReset);
  const readsOtherCells = output.isLive && found[0]?.hasMoved !== false;
  const resets = afresh || isEdited || readsOtherCells || hasTemplateChanged(output, plan.layout, plan.look);
  const areLowerRowsIntact = resets && !!output.lowerCells && output.lowerCells === (await lowerCellsOf(workbook, sheet, plan));
  const writtenRows = output.own.rows + (areLowerRowsIntact ? (plan.lowerRows?.length ?? 0) : 0);
  const hasAddedCells = rows > writtenRows || columns > output.own.columns;
  return { resets, losesEdits: isEdited || (resets && hasAddedCells) };
}

export async function renewSheet(workbook: Workbook, state: SheetState, job: SheetJob, resets: boolean): Promise<WrittenSheet> {
  const { output: old } = state;
  const { plan, lamps } = job;
  let sheet = await sheetNow(workbook, state);
  const held = await heldIn(workbook, sheet, old);
  const templatePictures = resets
    ? await plan.reset(sheet, old.templatePictures ?? plan.templatePictures ?? [])
    : old.templatePictures;
  if (resets) await Promise.all(old.pictures.map((name) => workbook.deletePicture(sheet, name)));
  await (resets ? plan.write(sheet) : plan.rewrite(sheet));
  const pictures = await placePictures(workbook, sheet, startPictures(plan.pictures), resets ? [] : old.pictures);
  // A name that the user gave the sheet stays.
  const isRenamed = plan.title !== old.title && sheet === old.named;
  if (isRenamed) sheet = await workbook.renameSheet(sheet, plan.title);

  // A live report's anchor must stay on the cells that its formulas read.
  const anchoring = old.isLive && !resets ? [{ ...refTo(lamps[0]), mark: old.sources[0].mark }] : anchoredRefs(workbook, lamps);
  const [cells, sources] = await Promise.all([heldIn(workbook, sheet, plan), anchoring]);
  const history = {
    cells,
    lowerCells: resets ? await lowerCellsOf(workbook, sheet, plan) : old.lowerCells,
    before: held === cells ? "" : held,
    wasReset: resets,
    look: resets ? plan.look : old.look,
    templatePictures,
  };
  const output = recordOf(job, pictures, { id: old.id, named: isRenamed ? sheet : old.named, sources, ...history });
  return { output, sheet, warnings: [...plan.warnings, ...pictures.warnings] };
}
