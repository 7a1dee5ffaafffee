// Checks every output, and says which are out of date.
import { Refusal } from "../../src/spectrum/refusal.ts";
import type { SelectedLamp } from "../selection/lamp.ts";
import type { LampRef } from "../state/lamp-ref.ts";
import { lightOf } from "../state/pins.ts";
import type { Workbook } from "../workbook.ts";
import { digestOfCells, extentOf } from "../write/digest.ts";
import { pictureName } from "../write/sheet-plan.ts";
import { MOST_TEMPLATE_CELLS } from "../write/sheet-template.ts";
import { hasLookChanged, lookOf } from "../write/template-look.ts";
import { haveFieldsChanged, pictureInputHash, sheetInputHash } from "./input-hash.ts";
import type { OutputContext, OutputSettings } from "./context.ts";
import type { Output, PictureOutput, SheetOutput } from "./record.ts";
import { findLamps, type LocatedLamp, isOnSheet, isRef, type Source } from "./sources.ts";
import { isKnown, type Subject } from "./subject.ts";

/** Why something is out of date. The last four cannot be mended by renewing it. */
export type Staleness =
  | "changed"
  | "moved"
  | "template changed"
  | "fields changed"
  | "undone"
  | "undecided"
  | "lamp gone"
  | "unreadable"
  | "template gone";

export interface SheetState {
  readonly output: SheetOutput;
  readonly sheet: string;
  /** Those of its lamps that are still there. */
  readonly found: readonly LocatedLamp[];
  readonly inputHash?: string;
  /** The sheet that a datasheet's template is now. */
  readonly template?: string;
  readonly stale?: Staleness;
}

export interface Copy {
  readonly sheet: string;
  readonly name: string;
}

export interface PictureState {
  readonly output: PictureOutput;
  readonly sheet: string;
  /** Those that are out of date. A user may have copied the picture, or moved it to another sheet. */
  readonly copies: readonly Copy[];
  readonly subject?: Subject;
  readonly stale?: Staleness;
}

export type OutputState = SheetState | PictureState;

export const isSheet = (state: OutputState): state is SheetState => state.output.kind === "sheet";
export const canRenew = ({ stale }: OutputState): boolean =>
  !!stale && !["undecided", "lamp gone", "unreadable", "template gone"].includes(stale);

/** A picture's name holds its input hash, which so travels with it through Undo and copying. */
export const nameFor = (id: string, inputHash: string): string => pictureName(`${id} ${inputHash}`);

export const heldIn = async (workbook: Workbook, sheet: string, { own }: Pick<SheetOutput, "own">): Promise<string> =>
  digestOfCells(await workbook.readEntries({ sheet, row: 0, column: 0, ...own }));

type Lamps = ReadonlyMap<LampRef, LocatedLamp>;
type Templates = ReadonlyMap<string, { readonly sheet: string; readonly digest: string; readonly look: string }>;

async function templatesOf(workbook: Workbook, all: readonly SheetOutput[]): Promise<Templates> {
  const anchors = new Set(all.flatMap(({ recipe }) => (recipe.kind === "datasheet" ? recipe.template : [])));
  const read = [...anchors].map(async (anchor) => {
    const sheet = (await workbook.anchoredArea(anchor))?.sheet;
    if (sheet === undefined) return [];
    const own = await extentOf(workbook, sheet);
    const [digest, look] = await Promise.all([
      own.rows * own.columns > MOST_TEMPLATE_CELLS ? "" : heldIn(workbook, sheet, { own }),
      lookOf(workbook, sheet, own),
    ]);
    return [[anchor, { sheet, digest, look }] as const];
  });
  return new Map((await Promise.all(read)).flat());
}

async function placeOf(
  workbook: Workbook,
  output: SheetOutput,
): Promise<{ output: SheetOutput; sheet: string; isUndone: boolean }[]> {
  const sheet = (await workbook.anchoredArea(output.id))?.sheet;
  if (sheet === undefined) return [];
  return [{ output, sheet, isUndone: output.before !== "" && (await heldIn(workbook, sheet, output)) === output.before }];
}

async function allPictures(workbook: Workbook): Promise<Copy[]> {
  const on = async (sheet: string): Promise<Copy[]> => (await workbook.pictures(sheet)).map(({ name }) => ({ sheet, name }));
  return (await Promise.all((await workbook.sheetNames()).map(on))).flat();
}

export const hasTemplateChanged = (output: SheetOutput, layout: string, look: string = ""): boolean =>
  layout !== output.layout || hasLookChanged(output.look ?? look, look);

const isUnreadable = ({ spectrum }: Pick<SelectedLamp, "spectrum">): boolean => spectrum instanceof Refusal;

function sheetState(
  output: SheetOutput,
  isUndone: boolean,
  lamps: Lamps,
  templates: Templates,
  setup: OutputSettings,
): Omit<SheetState, "sheet"> {
  const { recipe } = output;
  const template = recipe.kind === "datasheet" ? templates.get(recipe.template) : undefined;
  const found = output.sources.flatMap((source) => lamps.get(source) ?? []);
  if (found.length < output.sources.length) return { output, found, template: template?.sheet, stale: "lamp gone" };
  const own = found.map(({ lamp }) => lamp);
  const inputHash = sheetInputHash(recipe, own, setup);
  const reasons: [boolean, Staleness][] = [
    [own.some(isUnreadable), "unreadable"],
    [own.some(setup.isUndecided), "undecided"],
    [inputHash !== output.basis, "changed"],
    [found.some(({ hasMoved }) => hasMoved) && (output.hasNotice || output.isLive), "moved"],
    [isUndone, "undone"],
    [template !== undefined && hasTemplateChanged(output, template.digest, template.look), "template changed"],
    [haveFieldsChanged(recipe, setup), "fields changed"],
  ];
  const stale = reasons.find(([holds]) => holds)?.[1];
  const isOrphan = recipe.kind === "datasheet" && !template;
  return { output, found, inputHash, template: template?.sheet, stale: stale && isOrphan ? "template gone" : stale };
}

function pictureState(output: PictureOutput, pictures: readonly Copy[], lamps: Lamps, setup: OutputSettings): PictureState[] {
  const { id, chart, options, sources } = output;
  const all = pictures.filter(({ name }) => name.startsWith(nameFor(id, "")));
  if (!all.length || !isKnown(chart)) return [];
  const lights = sources.map((source) => (isRef(source) ? lamps.get(source)?.lamp : lightOf(source)));
  const state = { output, sheet: all[0].sheet, copies: all };
  if (!lights.every((light) => light !== undefined)) return [{ ...state, stale: "lamp gone" }];
  // A batch report lists a lamp that cannot be read.
  if (chart !== "batch" && lights.some(isUnreadable)) return [{ ...state, stale: "unreadable" }];
  if (chart === "report" && lights.filter(isOnSheet).some(setup.isUndecided)) return [{ ...state, stale: "undecided" }];
  // Damaged options fail when the picture is drawn, and are reported then.
  const subject = { chart, options, lights } as Subject;
  const wanted = nameFor(id, pictureInputHash(subject, setup));
  const copies = all.filter(({ name }) => name !== wanted);
  return [copies.length ? { output, sheet: copies[0].sheet, copies, subject, stale: "changed" } : { ...state, copies }];
}

/** One state for each record whose sheet or picture is still in the workbook. */
export async function checkOutputs(
  { workbook, setup: currentSetup }: OutputContext,
  all: readonly Output[],
): Promise<OutputState[]> {
  const sheets = all.filter((output) => output.kind === "sheet");
  const loose = all.filter((output) => output.kind === "picture");
  const sources = all.flatMap((output): readonly Source[] => output.sources).filter(isRef);
  const live = new Set(sheets.flatMap((output) => (output.isLive ? output.sources : [])));
  const [read, templates, places, pictures] = await Promise.all([
    findLamps(workbook, sources, live),
    templatesOf(workbook, sheets),
    Promise.all(sheets.map((output) => placeOf(workbook, output))),
    loose.length ? allPictures(workbook) : [],
  ]);
  // Taken last, since the pane's settings may have been loading.
  const setup = currentSetup();
  const lamps = new Map([...read].map(([source, found]) => [source, { ...found, lamp: setup.scaled([found.lamp])[0] }]));
  return [
    ...places.flat().map(({ output, sheet, isUndone }) => ({ sheet, ...sheetState(output, isUndone, lamps, templates, setup) })),
    ...loose.flatMap((output) => pictureState(output, pictures, lamps, setup)),
  ];
}
