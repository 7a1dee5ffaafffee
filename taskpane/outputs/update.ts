// Renews in place what is out of date.
import { fillIn, type RunOptions } from "../../src/datasheet/fill.ts";
import { titleOf } from "../../src/datasheet/lamp.ts";
import { requireSound } from "../../src/datasheet/template.ts";
import { orThrow } from "../../src/spectrum/refusal.ts";
import type { SelectedLamp } from "../selection/lamp.ts";
import { headersOf } from "../state/datasheet-fields.ts";
import { readSetting } from "../state/setting.ts";
import { messageOf } from "../ui/message.ts";
import { datasheetPlanner, type PlanDatasheet } from "../write/datasheet.ts";
import { readTemplate, type SheetTemplate } from "../write/sheet-template.ts";
import { lampFor, sheetBasis } from "./basis.ts";
import { openBatch } from "./batch.ts";
import type { Desk } from "./desk.ts";
import { needsOf, reportJob } from "./make.ts";
import { renewPicture } from "./pictures.ts";
import { type DatasheetRecipe, MADE, type Made, saveMade } from "./record.ts";
import { type Job, redrawSheet, renewSheet, wayToRenew } from "./sheet.ts";
import { canRenew, isSheet, type State, survey } from "./survey.ts";

type DatasheetJob = (
  template: string,
  recipe: DatasheetRecipe,
  lamp: SelectedLamp,
) => Promise<Job & { remarks: readonly string[] }>;

/** A template is read once for all the datasheets that know the same labels. `lamps` are all that it has served. */
function datasheetJobs({ workbook, setup }: Desk, lamps: readonly SelectedLamp[]): DatasheetJob {
  const read = new Map<string, readonly [SheetTemplate, PlanDatasheet]>();
  return async (sheet, old, lamp) => {
    const headers = [...new Set([...headersOf(lamps, old.common), ...old.labels])];
    const key = JSON.stringify([sheet, headers]);
    const template = read.get(key)?.[0] ?? (await readTemplate(workbook, sheet, headers));
    requireSound(template);
    const plan = read.get(key)?.[1] ?? (await datasheetPlanner(workbook, template));
    read.set(key, [template, plan]);

    const [recipe, now] = [{ ...old, ...needsOf(template) }, setup()];
    const prepared = lampFor(lamp, recipe, now);
    const filled = orThrow(fillIn(template, prepared, now.logo));
    const basis = sheetBasis(recipe, lamp, now);
    return { recipe, lamp, basis, plan: await plan(filled, lamp, titleOf(prepared)), remarks: filled.remarks };
  };
}

export interface Updated {
  readonly count: number;
  readonly warnings: readonly string[];
}

/** One that fails is listed, and the rest go on. */
export async function updateAll(desk: Desk, progress?: RunOptions["progress"]): Promise<Updated> {
  const states = await survey(desk, await readSetting(desk.workbook, MADE));
  const lamps = states.filter(isSheet).flatMap(({ found }) => found?.lamp ?? []);
  const [batch, datasheetJob] = [openBatch(desk), datasheetJobs(desk, lamps)];
  const warnings: string[] = [];
  let pictures = 0;

  async function renew(state: State): Promise<readonly string[]> {
    if (!isSheet(state)) return state.subject ? renewPicture(desk, state, state.subject).then((said) => (pictures++, said)) : [];
    const { made, found, template = "" } = state;
    if (!found) return [];
    if (made.recipe.kind === "report")
      return batch.renew(await reportJob(desk, found.lamp, made.recipe.live), state).then(() => []);
    const job = await datasheetJob(template, made.recipe, found.lamp);
    await batch.renew(job, state);
    return job.remarks;
  }

  const stale = states.filter(canRenew);
  try {
    for (const [done, state] of stale.entries()) {
      await progress?.(done, stale.length);
      const said = await renew(state).catch((error) => [`It was not updated. ${messageOf(error)}`]);
      warnings.push(...said.map((text) => `${isSheet(state) ? state.sheet : state.made.title}: ${text}`));
    }
    await batch.settle();
  } finally {
    warnings.push(...batch.done.flatMap((put) => put.warnings), ...(await batch.save()));
  }
  return { count: pictures + batch.done.filter(({ how }) => how !== "left").length, warnings: [...new Set(warnings)] };
}

/** Brings live reports up to date, unasked. Where that would cost an edit, only their pictures follow. Says whether any did. */
export async function followLive(desk: Desk, states: readonly State[]): Promise<boolean> {
  const { workbook } = desk;
  const renewed: Made[] = [];
  for (const state of states.filter(canRenew).filter(isSheet)) {
    const { made, found, basis } = state;
    if (!made.isLive || !found || found.hasMoved || basis === made.drawn) continue;
    try {
      const job = await reportJob(desk, found.lamp, true);
      const { resets } = await wayToRenew(workbook, state, job.plan, false);
      renewed.push(resets ? await redrawSheet(workbook, state, job) : (await renewSheet(workbook, state, job, false)).made);
    } catch {
      // It stays listed as out of date, and Update then tells the cause, such as a protected sheet.
    }
  }
  await saveMade(workbook, renewed);
  return renewed.length > 0;
}
