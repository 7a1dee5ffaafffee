// What each picture, report sheet and datasheet was made from, as the workbook keeps it.
import type { CommonFields } from "../../src/datasheet/lamp.ts";
import { COMMON_FIELDS } from "../state/datasheet-fields.ts";
import { type LampRef, repairRef } from "../state/lamp-ref.ts";
import { repairLight } from "../state/pins.ts";
import { membersOf, type Setting, updateSetting } from "../state/setting.ts";
import type { Workbook } from "../workbook.ts";
import type { Size } from "../write/free-area.ts";
import { completer, isRef, type Source } from "./sources.ts";

export interface PictureOutput {
  readonly kind: "picture";
  readonly id: string;
  readonly title: string;
  readonly sources: readonly Source[];
  readonly chart: string;
  readonly options: Readonly<Record<string, unknown>>;
}

export interface DatasheetRecipe {
  readonly kind: "datasheet";
  /** An anchor on the template. */
  readonly template: string;
  /** The fields for all lamps, as they were then. */
  readonly common: CommonFields;
  /** The header row that gave a family its lamps and its title. */
  readonly groupBy?: string;
  /** The header rows that the template prints, though this lamp may lack them. */
  readonly labels: readonly string[];
  readonly hasLogo: boolean;
}

export type SheetRecipe = DatasheetRecipe | { readonly kind: "report"; readonly live: boolean };

export interface SheetOutput {
  readonly kind: "sheet";
  /** An anchor on the sheet. */
  readonly id: string;
  /** The name that was wanted for the sheet, and the one that it got. */
  readonly title: string;
  readonly named: string;
  /** One lamp, or those of a family. */
  readonly sources: readonly LampRef[];
  readonly recipe: SheetRecipe;
  /** The input hash: a digest of all that went into the sheet. It is empty while the sheet is incomplete. */
  readonly basis: string;
  readonly pictures: readonly string[];
  /** As its plan gave them. */
  readonly layout: string;
  /** How its template looked, and the pictures that came from it. Older records have neither. */
  readonly look?: string;
  readonly templatePictures?: readonly string[];
  readonly own: Size;
  readonly isLive: boolean;
  readonly hasNotice: boolean;
  /** Digests of its own cells: as they were written, and as they were before, since Undo does not reach a setting. */
  readonly cells: string;
  readonly before: string;
  /** A digest of the rows under its own, which a live report has. */
  readonly lowerCells?: string;
  /** Whether the last renewal cleared the sheet. */
  readonly wasReset: boolean;
}

export type Output = PictureOutput | SheetOutput;

/** No template has more cells. */
const MOST_OWN_CELLS = 100_000;

const textOf = (data: unknown): string => (typeof data === "string" ? data : "");
const listOf = (data: unknown): unknown[] => (Array.isArray(data) ? data : []);
const isCount = (data: unknown): data is number => Number.isInteger(data) && (data as number) > 0;

const repairSource = (data: unknown): Source | undefined => repairRef(data) ?? repairLight(membersOf(data))[0];

function repairRecipe(data: unknown): SheetRecipe | undefined {
  const { kind, live, template, common, groupBy, labels, hasLogo } = membersOf(data);
  if (kind === "report") return { kind, live: live === true };
  if (kind !== "datasheet") return undefined;
  const fields = { common: COMMON_FIELDS.repair(common), labels: listOf(labels).map(textOf) };
  return { kind, template: textOf(template), ...fields, groupBy: textOf(groupBy) || undefined, hasLogo: hasLogo === true };
}

function repairOutput(data: unknown): Output[] {
  const stored = membersOf(data);
  const id = textOf(stored.id);
  const title = textOf(stored.title);
  const sources = listOf(stored.sources).map(repairSource);
  if (!id || !sources.length || !sources.every((source) => source !== undefined)) return [];
  if (stored.kind === "picture")
    return [{ kind: "picture", id, title, sources, chart: textOf(stored.chart), options: membersOf(stored.options) }];

  const recipe = repairRecipe(stored.recipe);
  const { rows, columns } = membersOf(stored.own);
  if (!recipe || !sources.every(isRef)) return [];
  if (!isCount(rows) || !isCount(columns) || rows * columns > MOST_OWN_CELLS) return [];
  const sheet: SheetOutput = {
    kind: "sheet",
    id,
    title,
    named: textOf(stored.named),
    sources,
    recipe,
    basis: textOf(stored.basis),
    pictures: listOf(stored.pictures).map(textOf),
    layout: textOf(stored.layout),
    look: textOf(stored.look) || undefined,
    templatePictures: Array.isArray(stored.templatePictures) ? stored.templatePictures.map(textOf) : undefined,
    own: { rows, columns },
    isLive: stored.isLive === true,
    hasNotice: stored.hasNotice === true,
    cells: textOf(stored.cells),
    before: textOf(stored.before),
    lowerCells: textOf(stored.lowerCells) || undefined,
    wasReset: stored.wasReset === true,
  };
  return [sheet];
}

export const OUTPUTS: Setting<readonly Output[]> = {
  key: "spectrasheet.made",
  version: 1,
  repair: (data) => listOf(data).flatMap(repairOutput),
};

function anchorsIn(output: Output): string[] {
  const lamps = output.sources.flatMap((source) => (isRef(source) && source.mark) || []);
  if (output.kind === "picture") return lamps;
  return [...lamps, output.id, ...(output.recipe.kind === "datasheet" ? [output.recipe.template] : [])];
}

/** Adds or replaces some records and drops others. Anchors that none needs any more go too. */
export async function saveOutputs(workbook: Workbook, fresh: readonly Output[], dropped: readonly Output[] = []): Promise<void> {
  if (!fresh.length && !dropped.length) return;
  const complete = await completer(
    workbook,
    fresh.flatMap((output): readonly Source[] => output.sources),
  );
  const completed = fresh.map((output) => ({ ...output, sources: output.sources.map(complete) }) as Output);
  let unused: string[] = [];
  await updateSetting(workbook, OUTPUTS, (old) => {
    const byId = new Map([...old, ...completed].map((output) => [output.id, output]));
    for (const { id } of dropped) byId.delete(id);
    const needed = new Set([...byId.values()].flatMap(anchorsIn));
    unused = [...new Set(old.flatMap(anchorsIn))].filter((mark) => !needed.has(mark));
    return [...byId.values()];
  });
  // An anchor that is left behind does no harm.
  await Promise.allSettled(unused.map((mark) => workbook.removeAnchor(mark)));
}
