// The one rule by which a reference knows its lamp among those of a sheet. The manual gives it under "How a lamp is known".
import { isGeneric } from "../../src/find/index.ts";
import { isSound, type SelectedLamp } from "../selection/lamp.ts";
import { fingerprintOf, fitsSketch, type LampRef } from "./lamp-ref.ts";

/** A sheet's lamps, by what they are known by. */
export interface LampIndex {
  readonly lamps: readonly SelectedLamp[];
  readonly withValues: (fingerprint: string) => readonly SelectedLamp[];
  readonly withName: (name: string) => readonly SelectedLamp[];
}

function lookUpBy(lamps: readonly SelectedLamp[], keyOf: (lamp: SelectedLamp) => string): (key: string) => SelectedLamp[] {
  const groups = new Map<string, SelectedLamp[]>();
  for (const lamp of lamps) {
    const group = groups.get(keyOf(lamp)) ?? [];
    group.push(lamp);
    groups.set(keyOf(lamp), group);
  }
  return (key) => groups.get(key) ?? [];
}

export const indexOf = (lamps: readonly SelectedLamp[]): LampIndex => ({
  lamps,
  withValues: lookUpBy(lamps.filter(isSound), fingerprintOf),
  withName: lookUpBy(lamps, ({ header }) => header.name),
});

export interface Surroundings extends LampIndex {
  /** The lamp at the anchor or, where that does not tell, at the last place. */
  readonly there?: SelectedLamp;
  /** "on-lamp": it was last seen on the lamp's values. "deleted": so it was, and those cells are gone. */
  readonly anchor: "on-lamp" | "deleted" | "none";
  /** The fingerprints of the lamps that were last seen on the sheet, in their order, as `lamps` is. */
  readonly seenBefore?: ReadonlySet<string>;
  /** Whether some values are known to have stood on the sheet before. */
  readonly wereKnown: (fingerprint: string) => boolean;
}

export interface Match {
  readonly lamp: SelectedLamp;
  /** Another spectrum has taken the place of the one that was meant. */
  readonly isReplaced: boolean;
}

const PLACEHOLDER_NAME = /^(sample|lamp|light|source|test|untitled|series)?$/i;

const only = <T>(items: readonly T[]): T | undefined => (items.length === 1 ? items[0] : undefined);

/** An empty, generic or shared name is no evidence. */
function lampNamedBy({ name, hasNamesake }: LampRef, { withName }: LampIndex): SelectedLamp | undefined {
  if (hasNamesake || PLACEHOLDER_NAME.test(name) || isGeneric(name)) return undefined;
  return only(withName(name));
}

/** The lamp that is meant for certain: one with the same values, or with only a few of them edited. */
function sureMatch(ref: LampRef, around: Surroundings, there?: SelectedLamp, named?: SelectedLamp): SelectedLamp | undefined {
  const hasName = (lamp?: SelectedLamp): boolean => lamp?.header.name === ref.name;
  const copies = around.withValues(ref.spectrum);
  if (named && copies.includes(named)) return named;
  // Only an anchor tells a lamp from a twin that has slid into its place.
  const mayBeTwin = ref.hasTwin && !hasName(there);
  const isPlaceEnough = around.anchor === "none" && !ref.isGone && !mayBeTwin;
  const isOwnPlace = around.anchor === "on-lamp" || isPlaceEnough;
  if (there && isOwnPlace && copies.includes(there)) return there;

  const copy = ref.hasTwin ? undefined : (only(copies) ?? only(copies.filter(hasName)));
  if (around.anchor === "deleted" || ref.isGone) return hasName(copy) ? copy : undefined;

  const isEdited = there !== undefined && fitsSketch(there, ref.sketch);
  // A copy under another name is a backup, made before the edit.
  if (isEdited && hasName(there) && !hasName(copy)) return there;
  if (copy) return copy;
  if (isEdited) return there;
  if (named && fitsSketch(named, ref.sketch)) return named;
  if (ref.hasTwin || copies.length) return undefined;
  return only(around.lamps.filter((lamp) => !around.wereKnown(fingerprintOf(lamp)) && fitsSketch(lamp, ref.sketch)));
}

/** A paste leaves the other lamps in their order about it. A sort does not, and may bring any lamp to the anchor. */
function wasSorted(ref: LampRef, { lamps, there, seenBefore = new Set(), withValues }: Surroundings): boolean {
  const rankOf = new Map([...seenBefore].map((fingerprint, rank) => [fingerprint, rank]));
  const told = lamps.filter((lamp) => lamp === there || withValues(fingerprintOf(lamp)).length === 1);
  const ranks = told.flatMap((lamp) => rankOf.get(lamp === there ? ref.spectrum : fingerprintOf(lamp)) ?? []);
  return ranks.some((rank, i) => i > 0 && rank < ranks[i - 1]);
}

/** Undefined where the lamp is gone. */
export function recognise(ref: LampRef, around: Surroundings): Match | undefined {
  /** A neighbour that a sort or a deletion has moved here is not a paste. A copy of it, at an anchor, is. */
  function unlessNeighbour(lamp: SelectedLamp | undefined): SelectedLamp | undefined {
    const fingerprint = lamp ? fingerprintOf(lamp) : "";
    if (!fingerprint || fingerprint === ref.spectrum || !around.wereKnown(fingerprint)) return lamp;
    return around.anchor === "on-lamp" && around.withValues(fingerprint).length > 1 ? lamp : undefined;
  }
  const there = unlessNeighbour(around.there);
  const named = unlessNeighbour(lampNamedBy(ref, around));
  const sure = sureMatch(ref, around, there, named);
  if (sure) return { lamp: sure, isReplaced: false };
  if (around.anchor === "deleted" || ref.isGone) return undefined;

  // The first releases kept no sketch, and took a lamp in the same place under the same name for the same.
  const isAsReleased = !ref.sketch && (there?.header.name === ref.name || there?.name === ref.name);
  const isPlaceTrusted = around.anchor === "on-lamp" || around.seenBefore !== undefined || isAsReleased;
  const lamp = named ?? (isPlaceTrusted && !wasSorted(ref, around) ? there : undefined);
  if (!lamp) return undefined;
  if (!isSound(lamp) || !ref.spectrum) return { lamp, isReplaced: false };
  return { lamp, isReplaced: !(isAsReleased && lamp === named) };
}
