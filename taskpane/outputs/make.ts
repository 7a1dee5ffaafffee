// Makes report sheets and datasheets. One that is there already is renewed, so that no old one is left under the lamp's name.
import { makeEach, type BatchResult, type BatchSettings } from "../../src/datasheet/fill.ts";
import { FAMILY_TITLE } from "../../src/datasheet/fillers.ts";
import type { CommonFields } from "../../src/datasheet/lamp.ts";
import { fieldsIn, fillersOf, requireSound } from "../../src/datasheet/template.ts";
import { freeSheetName } from "../host/sheet-name.ts";
import type { SelectedLamp } from "../selection/lamp.ts";
import { markSheet, originalOf } from "../state/lamp-ref.ts";
import { readSetting } from "../state/setting.ts";
import { datasheetPlanner } from "../write/datasheet.ts";
import { planReportSheet } from "../write/report-sheet.ts";
import type { SheetTemplate } from "../write/sheet-template.ts";
import { lampFor, sheetInputHash } from "./input-hash.ts";
import { type SheetBatch, openBatch, type WriteResult } from "./batch.ts";
import type { OutputContext } from "./context.ts";
import { type DatasheetRecipe, OUTPUTS, saveOutputs } from "./record.ts";
import type { SheetJob } from "./sheet.ts";
import { isSheet, type SheetState, checkOutputs } from "./check-outputs.ts";

const isSameName = (a: string, b: string): boolean => a.toLowerCase() === b.toLowerCase();

/** The sheets that were made before. Those that have been deleted are forgotten. */
async function olderSheets(context: OutputContext): Promise<SheetState[]> {
  const records = (await readSetting(context.workbook, OUTPUTS)).filter(({ kind }) => kind === "sheet");
  const states = (await checkOutputs(context, records)).filter(isSheet);
  const present = new Set(states.map(({ output }) => output.id));
  const deleted = records.filter(({ id }) => !present.has(id));
  await saveOutputs(context.workbook, [], deleted);
  return states;
}

/** The sheet of the same lamps or, where a family has gained or lost some, the sheet of its title. */
function ownSheetOf({ lamps, plan }: SheetJob, older: readonly SheetState[]): SheetState | undefined {
  const keys = new Set(lamps.map(({ key }) => key));
  const sharing = older.filter(({ found }) => found.some(({ lamp }) => keys.has(lamp.key)));
  const hasSameLamps = ({ found }: SheetState): boolean =>
    found.length === keys.size && found.every(({ lamp }) => keys.has(lamp.key));
  return sharing.find(hasSameLamps) ?? sharing.find(({ output }) => isSameName(output.title, plan.title));
}

/** Gives a function that puts each job on the right sheet. `alike` are the older sheets of the same kind. */
function placer(
  batch: SheetBatch,
  alike: readonly SheetState[],
  lamps: readonly SelectedLamp[],
): (job: SheetJob) => Promise<void> {
  const keys = new Set(lamps.map(({ key }) => key));
  const others = alike.filter(({ found }) => !found.some(({ lamp }) => keys.has(lamp.key)));
  const unclaimed = new Set(alike);
  return (job) => {
    const own = ownSheetOf(job, [...unclaimed]);
    if (own) {
      unclaimed.delete(own);
      // Making a datasheet again lays it out afresh, since some changes to its template cannot be detected.
      return batch.renew(job, own, job.recipe.kind === "datasheet");
    }
    const index = others.findIndex(({ output }) => isSameName(output.title, job.plan.title));
    return index < 0 ? batch.add(job) : batch.replace(job, others.splice(index, 1)[0]);
  };
}

/** A sheet of which nothing is known may be the user's own, so it is never replaced. */
function warningsOf({ how, output, sheet, warnings }: WriteResult, known: readonly string[]): readonly string[] {
  const wanted = freeSheetName(output.title, []);
  if (how !== "added" || sheet === wanted || known.some((name) => isSameName(name, wanted))) return warnings;
  return [...warnings, `This is on "${sheet}", since "${wanted}" was there already. If that is an older one, delete it.`];
}

export const needsOf = (template: SheetTemplate): Pick<DatasheetRecipe, "labels" | "hasLogo"> => ({
  // A family's title is no header row.
  labels: fieldsIn(template).filter((label) => label !== FAMILY_TITLE || !fillersOf(template).some((part) => part.isFamilyTitle)),
  hasLogo: template.pictures.some(({ picture }) => picture.isLogo),
});

/** No number of a report depends on the lamp's scale, so its formulas can read the cells. */
export async function reportJob({ workbook, setup }: OutputContext, scaled: SelectedLamp, live: boolean): Promise<SheetJob> {
  const lamp = originalOf(scaled);
  const recipe = { kind: "report", live } as const;
  const now = setup();
  const plan = await planReportSheet(workbook, lamp, {
    fields: now.fieldsOf(lamp),
    logo: now.logo,
    language: now.language,
    live,
  });
  return { recipe, lamps: [lamp], inputHash: sheetInputHash(recipe, [lamp], now), plan };
}

export async function makeReportSheet(context: OutputContext, lamp: SelectedLamp, live: boolean): Promise<WriteResult> {
  const [older, job] = await Promise.all([olderSheets(context), reportJob(context, lamp, live)]);
  const alike = older.filter(({ output: { recipe } }) => recipe.kind === "report" && recipe.live === live);
  const batch = openBatch(context);
  await placer(batch, alike, [lamp])(job);
  await batch.settle();
  const [written] = batch.done;
  const known = older.map(({ sheet }) => sheet);
  return { ...written, warnings: [...warningsOf(written, known), ...(await batch.save())] };
}

/** One filled copy of the template for each lamp, or for each family. */
export async function makeDatasheets(
  context: OutputContext,
  template: SheetTemplate,
  selected: readonly SelectedLamp[],
  common: CommonFields,
  { progress, groupBy }: Pick<BatchSettings, "progress" | "groupBy"> = {},
): Promise<BatchResult<WriteResult>> {
  requireSound(template);
  const { workbook } = context;
  const setup = context.setup();
  const [older, plan] = await Promise.all([olderSheets(context), datasheetPlanner(workbook, template, setup.language)]);
  const alike = older.filter(
    (old) => old.output.recipe.kind === "datasheet" && (old.template ?? template.name) === template.name,
  );
  const earlierRecipe = alike.find((old) => old.template)?.output.recipe;
  const recipe: DatasheetRecipe = {
    kind: "datasheet",
    template: earlierRecipe?.kind === "datasheet" ? earlierRecipe.template : await markSheet(workbook, template.name),
    common,
    groupBy: template.isFamily ? groupBy : undefined,
    ...needsOf(template),
  };

  const batch = openBatch(context);
  const place = placer(batch, alike, selected);
  const lamps = selected.map((source) => ({ ...lampFor(source, recipe, setup), source }));
  const options = { logo: setup.logo, language: setup.language, groupBy, progress };
  const run = await makeEach(template, lamps, options, async (filled, _, family) => {
    const sources = family.lamps.map(({ source }) => source);
    const inputHash = sheetInputHash(recipe, sources, setup);
    await place({ recipe, lamps: sources, inputHash, plan: await plan(filled, sources, family.title) });
    return { warnings: [] };
  });
  const stop =
    run.stop ??
    (await batch.settle().then(
      () => undefined,
      (error: unknown) => ({ error }),
    ));
  const unsaved = await batch.save();

  const known = [template.name, ...[...selected, ...older, ...batch.done].map(({ sheet }) => sheet)];
  const remarks = batch.done.flatMap((written) =>
    [...warningsOf(written, known), ...unsaved].map((text) => ({ lamp: written.lamp, text })),
  );
  return {
    made: batch.done.filter(({ how }) => how !== "left"),
    skipped: run.skipped,
    remarks: [...run.remarks, ...remarks],
    stop,
  };
}
