// Renews in place what is out of date.
import { familiesOf, someOf } from "../../src/datasheet/family.ts";
import { type Filled, fillFamily, fillIn, lampsByText, remarksIn, type BatchSettings } from "../../src/datasheet/fill.ts";
import { type DatasheetLamp, titleOf } from "../../src/datasheet/lamp.ts";
import { requireSound } from "../../src/datasheet/template.ts";
import { orThrow } from "../../src/spectrum/refusal.ts";
import type { SelectedLamp } from "../selection/lamp.ts";
import { headersOf } from "../state/datasheet-fields.ts";
import { readSetting } from "../state/setting.ts";
import { messageOf } from "../message.ts";
import type { Area } from "../workbook.ts";
import { datasheetPlanner, type PlanDatasheet } from "../write/datasheet.ts";
import { readTemplate, type SheetTemplate } from "../write/sheet-template.ts";
import { lampFor, sheetInputHash } from "./input-hash.ts";
import { openBatch } from "./batch.ts";
import type { OutputContext } from "./context.ts";
import { needsOf, reportJob } from "./make.ts";
import { renewPicture } from "./pictures.ts";
import { type DatasheetRecipe, OUTPUTS } from "./record.ts";
import type { SheetJob } from "./sheet.ts";
import { canRenew, isSheet, type OutputState, checkOutputs } from "./check-outputs.ts";
import { WHY } from "./words.ts";

type DatasheetJob = (
  template: string,
  recipe: DatasheetRecipe,
  lamps: readonly SelectedLamp[],
) => Promise<SheetJob & { remarks: readonly string[] }>;

/** Fills the template for the lamps of one sheet. Throws where they would no longer share one. */
function fillAgain(
  template: SheetTemplate,
  lamps: readonly DatasheetLamp[],
  { logo, language, groupBy }: BatchSettings,
): { title: string; filled: Filled<Area>; remarks: readonly string[] } {
  if (!template.isFamily && lamps.length === 1) {
    const filled = orThrow(fillIn(template, lamps[0], logo, language));
    return { title: titleOf(lamps[0]), filled, remarks: filled.remarks };
  }
  if (!template.isFamily)
    throw new Error("Its template no longer has {{Each lamp}}. Select the lamps, and make their datasheets.");
  const [family, ...others] = familiesOf(lamps, groupBy);
  if (others.length) throw new Error(`Its lamps now differ in "${groupBy}". Select them, and make their datasheets.`);
  const filled = orThrow(fillFamily(template, family, logo, language));
  const remarks = [...lampsByText(remarksIn(filled, family))].map(([text, names]) => `${someOf(names)}: ${text}`);
  return { title: family.title, filled, remarks };
}

/** A template is read once for all the datasheets that know the same labels. `served` are all the lamps of the datasheets. */
function datasheetJobs({ workbook, setup }: OutputContext, served: readonly SelectedLamp[]): DatasheetJob {
  const read = new Map<string, readonly [SheetTemplate, PlanDatasheet]>();
  return async (sheet, old, lamps) => {
    const now = setup();
    const common = now.common ?? old.common;
    const headers = [...new Set([...headersOf(served, common), ...old.labels])];
    const key = JSON.stringify([sheet, headers]);
    const template = read.get(key)?.[0] ?? (await readTemplate(workbook, sheet, headers));
    requireSound(template);
    const plan = read.get(key)?.[1] ?? (await datasheetPlanner(workbook, template, now.language));
    read.set(key, [template, plan]);

    const recipe = { ...old, common, ...needsOf(template) };
    const prepared = lamps.map((lamp) => lampFor(lamp, recipe, now));
    const { title, filled, remarks } = fillAgain(template, prepared, { ...now, groupBy: recipe.groupBy });
    return { recipe, lamps, inputHash: sheetInputHash(recipe, lamps, now), plan: await plan(filled, lamps, title), remarks };
  };
}

export interface Updated {
  readonly count: number;
  readonly warnings: readonly string[];
}

/**
 * Renews all that is out of date or else, given a template's sheet, all of its datasheets, whether or not they seem to be.
 * One that fails is listed, and the rest go on.
 */
export async function updateAll(
  context: OutputContext,
  progress?: BatchSettings["progress"],
  ofTemplate?: string,
): Promise<Updated> {
  const states = await checkOutputs(context, await readSetting(context.workbook, OUTPUTS));
  const lamps = states.filter(isSheet).flatMap(({ found }) => found.map(({ lamp }) => lamp));
  const batch = openBatch(context);
  const datasheetJob = datasheetJobs(context, lamps);
  const warnings: string[] = [];
  let pictures = 0;

  async function renew(state: OutputState): Promise<readonly string[]> {
    if (!isSheet(state))
      return state.subject ? renewPicture(context, state, state.subject).then((said) => (pictures++, said)) : [];
    const { output, found, template = "" } = state;
    if (state.stale && !canRenew(state)) throw new Error(WHY[state.stale]);
    const own = found.map(({ lamp }) => lamp);
    if (output.recipe.kind === "report")
      return batch.renew(await reportJob(context, own[0], output.recipe.live), state).then(() => []);
    const job = await datasheetJob(template, output.recipe, own);
    await batch.renew(job, state, ofTemplate !== undefined);
    return job.remarks;
  }

  const stale = states.filter((state) => (ofTemplate ? isSheet(state) && state.template === ofTemplate : canRenew(state)));
  try {
    for (const [done, state] of stale.entries()) {
      await progress?.(done, stale.length);
      const said = await renew(state).catch((error) => [`It was not updated. ${messageOf(error)}`]);
      warnings.push(...said.map((text) => `${isSheet(state) ? state.sheet : state.output.title}: ${text}`));
    }
    await batch.settle();
  } finally {
    warnings.push(...batch.done.flatMap((written) => written.warnings), ...(await batch.save()));
  }
  return { count: pictures + batch.done.filter(({ how }) => how !== "left").length, warnings: [...new Set(warnings)] };
}
