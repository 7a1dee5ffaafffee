// The lamps that an output is made from.
import { orThrow } from "../../src/spectrum/refusal.ts";
import { holds } from "../address.ts";
import type { SelectedLamp } from "../selection/lamp.ts";
import { addAnchors, type LampRef, refTo } from "../state/lamp-ref.ts";
import { type KeptLight, keptLight } from "../state/pins.ts";
import { makeResolver, type Resolution, type Resolver } from "../state/resolve.ts";
import { sheetsNow } from "../state/sheet-lamps.ts";
import type { Workbook } from "../workbook.ts";
import type { ChartedLight } from "./charts.ts";

/** A light that has no cells never changes, and is kept as its numbers. */
export type Source = LampRef | KeptLight;

export const isRef = (source: Source): source is LampRef => "id" in source;

export const isOnSheet = (light: ChartedLight): light is SelectedLamp =>
  "header" in light && "sheet" in light && light.sheet !== "";

export async function anchoredRefs(workbook: Workbook, lamps: readonly SelectedLamp[]): Promise<LampRef[]> {
  const anchors = await addAnchors(workbook, lamps);
  return lamps.map((lamp, i) => ({ ...refTo(lamp), ...anchors[i] }));
}

export async function sourcesOf(workbook: Workbook, lights: readonly ChartedLight[]): Promise<Source[]> {
  const refs = await anchoredRefs(workbook, lights.filter(isOnSheet));
  let next = 0;
  return lights.map((light) =>
    isOnSheet(light) ? refs[next++] : keptLight({ name: light.name, spectrum: orThrow(light.spectrum) }),
  );
}

const resolvers = new WeakMap<Workbook, Resolver>();

async function resolve(workbook: Workbook, refs: readonly LampRef[]): Promise<(readonly [LampRef, Resolution])[]> {
  const resolver = resolvers.get(workbook) ?? makeResolver(false);
  resolvers.set(workbook, resolver);
  return (await resolver(sheetsNow(workbook), refs)).map((resolution, i) => [refs[i], resolution]);
}

/** Gives a function that adds to a new reference what only its whole sheet can tell. */
export async function completer(workbook: Workbook, sources: readonly Source[]): Promise<<S extends Source>(source: S) => S> {
  const fresh = sources.filter(isRef).filter(({ hasTwin }) => hasTwin === undefined);
  const resolved = await resolve(workbook, fresh).catch(() => []);
  const latestOf = new Map<Source, LampRef>(resolved.map(([ref, { latest }]) => [ref, latest]));
  return (source) => {
    const latest = latestOf.get(source);
    return latest
      ? { ...source, hasTwin: latest.hasTwin, hasNamesake: latest.hasNamesake, neighbours: latest.neighbours }
      : source;
  };
}

export interface LocatedLamp {
  readonly lamp: SelectedLamp;
  /** Whether its values have left the anchor's cells, so that formulas that read those no longer read all of it. */
  readonly hasMoved: boolean;
}

/**
 * The lamps as they are now; one that is gone has no entry. A spectrum that is pasted in under the same name is a new measurement,
 * and under another name it is another lamp. For a source in `byPlace` it is whichever lamp its cells hold, as it is for a formula.
 */
export async function findLamps(
  workbook: Workbook,
  sources: readonly LampRef[],
  byPlace: ReadonlySet<LampRef>,
): Promise<Map<LampRef, LocatedLamp>> {
  const found = new Map<LampRef, LocatedLamp>();
  for (const [source, resolution] of await resolve(workbook, sources)) {
    const { anchor, atAnchor, isReplaced, latest } = resolution;
    const isAnother = isReplaced && resolution.lamp?.header.name !== latest.name;
    const own = isAnother ? undefined : resolution.lamp;
    const lamp = byPlace.has(source) ? atAnchor : own;
    const isAtAnchor = !!anchor && !!lamp?.cells && holds(anchor, lamp.cells.values);
    if (lamp) found.set(source, { lamp, hasMoved: !source.isLoose && !isAtAnchor });
  }
  return found;
}
