import type { SelectedLamp } from "../../../selection/lamp.ts";
import { type LampRef, repairRef } from "../../../state/lamp-ref.ts";
import type { RefSetting, WithRefs } from "../../../state/ref-store.ts";
import { membersOf } from "../../../state/setting.ts";

export interface Pair {
  readonly lamp?: LampRef;
  readonly filter?: LampRef;
}

export const FILTER_PAIR: RefSetting<Pair> = {
  key: "spectrasheet.filter",
  version: 1,
  repair: (data) => ({ lamp: repairRef(membersOf(data).lamp), filter: repairRef(membersOf(data).filter) }),
  mapRefs: ({ lamp, filter }, change) => ({ lamp: lamp && change(lamp), filter: filter && change(filter) }),
  followsCells: true,
};

const isFilter = ({ role, suspectedRole }: SelectedLamp): boolean =>
  [role, suspectedRole].some((one) => one === "surface" || one === "density");

/** The selection fills a part that is empty, by what the reader took each column for. It never replaces one. */
export function proposePair(pair: WithRefs<Pair>, selected: readonly SelectedLamp[]): void {
  const shown = pair.value;
  if ([shown.lamp, shown.filter].some((ref) => ref && !pair.resolutionOf(ref))) return;
  const free = selected.filter((column) => !pair.refsAt(column).length);
  const newLamp = shown.lamp ? undefined : free.find((column) => !isFilter(column));
  const newFilter = shown.filter ? undefined : free.find(isFilter);
  if (!newLamp && !newFilter) return;
  const lamp = newLamp ? pair.refTo(newLamp) : shown.lamp;
  const filter = newFilter ? pair.refTo(newFilter) : shown.filter;
  pair.propose((saved) => ({ lamp: saved.lamp ?? lamp, filter: saved.filter ?? filter }));
}

/** Gives a column one part. If it had the other, the two change places. */
export function choosePart(pair: WithRefs<Pair>, part: keyof Pair, column: SelectedLamp): void {
  const other = part === "lamp" ? "filter" : "lamp";
  const [own] = pair.refsAt(column);
  const chosen = {
    [part]: own ?? pair.refTo(column),
    [other]: own && own === pair.value[other] ? pair.value[part] : pair.value[other],
  };
  pair.update(() => chosen);
}
