// Finds the lamps that references point at. What it learns stays in memory, since looking must not change the workbook.
import { intersection } from "../address.ts";
import { isSound, type SelectedLamp } from "../selection/lamp.ts";
import type { Area } from "../workbook.ts";
import { fingerprintOf, type LampRef, lastCellOf, MOST_ANCHORED, sheetOfRef, withSighting } from "./lamp-ref.ts";
import { indexOf, type Match, recognise, type Surroundings } from "./recognise.ts";
import { lampAt, type Sheets } from "./sheet-lamps.ts";

export interface Resolution extends Partial<Match> {
  /** The reference, brought up to date. */
  readonly latest: LampRef;
  /** Where the anchor is, and the lamp that a formula which reads those cells would get. */
  readonly anchor?: Area;
  readonly atAnchor?: SelectedLamp;
}

interface Sighting {
  readonly ref: LampRef;
  /** The fingerprints of all the lamps on its sheet at that time, in their order. */
  readonly onSheet?: ReadonlySet<string>;
}

interface Located extends Sighting {
  readonly area?: Area;
  readonly sheet?: string;
  readonly anchor: Surroundings["anchor"];
  /** Where to look first. */
  readonly spot?: Area;
}

interface Outcome extends Omit<Resolution, "latest"> {
  readonly next: Sighting;
}

async function locate(sheets: Sheets, sighting: Sighting): Promise<Located> {
  const { ref } = sighting;
  const [area, names] = await Promise.all([ref.mark ? sheets.anchoredArea(ref.mark) : null, sheets.sheetNames()]);
  const sheet = area?.sheet ?? names.find((name) => name === sheetOfRef(ref));
  if (area && !ref.isLoose) return { ...sighting, area, sheet, anchor: "on-lamp", spot: area };
  const anchor = ref.mark && !ref.isLoose ? "deleted" : "none";
  const spot = sheet !== undefined && anchor === "none" ? lastCellOf(ref, sheet) : undefined;
  return { ...sighting, area: area ?? undefined, sheet, anchor, spot };
}

/** On each side. The fingerprints of a longer table would fill the settings, and are kept only in memory. */
const NEIGHBOURS_SAVED = 20;

function byPosition(a: SelectedLamp, b: SelectedLamp): number {
  const columns = (a.cells?.values.column ?? 0) - (b.cells?.values.column ?? 0);
  return columns || (a.cells?.values.row ?? 0) - (b.cells?.values.row ?? 0);
}

function neighboursOf(lamp: SelectedLamp, lamps: readonly SelectedLamp[]): string {
  const at = lamps.indexOf(lamp);
  const near = lamps.slice(Math.max(0, at - NEIGHBOURS_SAVED), at + NEIGHBOURS_SAVED + 1);
  return near.map(fingerprintOf).join();
}

const isLine = ({ rows, columns }: Area): boolean => rows === 1 || columns === 1;

const withoutSheet = (key: string): string => key.slice(key.indexOf("/"));

function lampThere({ ref, spot }: Located, lamps: readonly SelectedLamp[]): SelectedLamp | undefined {
  if (spot) return lampAt(lamps, spot);
  return lamps.find(({ key, cells }) => !cells && withoutSheet(key) === withoutSheet(ref.place));
}

/** One outcome for each of the references, which all point at one sheet. */
async function resolveOn(sheets: Sheets, sheet: string, all: readonly Located[]): Promise<Outcome[]> {
  const isUnchanged = (one: Located, lamps: readonly SelectedLamp[]): boolean => {
    const there = lampThere(one, lamps);
    return one.ref.hasTwin !== undefined && there?.header.name === one.ref.name && fingerprintOf(there) === one.ref.spectrum;
  };
  const spots = all.flatMap(({ spot }) => spot ?? []);
  const { lamps: unsorted, isWhole } = await sheets.lampsOn(sheet, spots, (read) => all.every((one) => isUnchanged(one, read)));
  const lamps = [...unsorted].sort(byPosition);
  const index = indexOf(lamps);
  const onSheetNow = new Set(lamps.map(fingerprintOf));
  const referred = new Set(all.map(({ ref }) => ref.spectrum));

  return all.map((one): Outcome => {
    const { ref, area, anchor } = one;
    const onSheet = one.onSheet ?? (ref.neighbours ? new Set(ref.neighbours.split(",")) : undefined);
    const there = lampThere(one, lamps);
    const wereKnown = (fingerprint: string): boolean => referred.has(fingerprint) || !!onSheet?.has(fingerprint);
    const match = recognise(ref, { ...index, there, anchor, seenBefore: onSheet, wereKnown });
    const line = area && isLine(area) ? area : undefined;
    const where = { anchor: area, atAnchor: anchor === "on-lamp" ? there : line && lampAt(lamps, line) };
    // Cells that were only emptied may yet be filled again.
    if (!match) return { ...where, next: { ref: { ...ref, isGone: ref.isGone || anchor !== "on-lamp" || !!there }, onSheet } };

    const { lamp } = match;
    const isAtAnchor = !!line && !!lamp.cells && !!intersection(lamp.cells.values, line);
    const likes = {
      neighbours: all.length <= MOST_ANCHORED ? neighboursOf(lamp, lamps) : undefined,
      hasNamesake: index.withName(lamp.header.name).length > 1,
      hasTwin: index.withValues(fingerprintOf(lamp)).length > 1,
    };
    const seen = {
      ...withSighting(ref, lamp),
      ...(isWhole && likes),
      mark: area && ref.mark,
      isLoose: !isAtAnchor,
      isGone: undefined,
    };
    return { ...match, ...where, next: { ref: seen, onSheet: isWhole ? onSheetNow : onSheet } };
  });
}

/** Without an anchor, a lamp on a renamed sheet is recognised only if it alone has both the name and the values. */
async function searchWorkbook(sheets: Sheets, { ref }: Located): Promise<Outcome | undefined> {
  const all = await Promise.all((await sheets.sheetNames()).map((sheet) => sheets.lampsOn(sheet, [], () => false)));
  const isAlike = (lamp: SelectedLamp): boolean => !ref.spectrum || fingerprintOf(lamp) === ref.spectrum;
  const [lamp, another] = all.flatMap(({ lamps }) => lamps.filter((one) => one.header.name === ref.name && isAlike(one)));
  return lamp && !another ? { lamp, isReplaced: false, next: { ref: withSighting(ref, lamp) } } : undefined;
}

async function resolveAll(sheets: Sheets, sightings: readonly Sighting[]): Promise<Outcome[]> {
  const located = await Promise.all(sightings.map((sighting) => locate(sheets, sighting)));
  const outcomes = new Map<Located, Outcome>();
  async function resolveSheet(sheet: string): Promise<void> {
    const own = located.filter((one) => one.sheet === sheet);
    (await resolveOn(sheets, sheet, own)).forEach((outcome, i) => outcomes.set(own[i], outcome));
  }
  await Promise.all([...new Set(located.flatMap(({ sheet }) => sheet ?? []))].map(resolveSheet));

  async function outcomeOf(one: Located): Promise<Outcome> {
    const { ref, sheet } = one;
    const outcome = outcomes.get(one) ?? { next: { ref: { ...ref, isGone: true } } };
    if (outcome.lamp || ref.mark || ref.isGone) return outcome;
    const mayHaveLeft = sheet === undefined || !ref.sketch;
    if (!mayHaveLeft) return outcome;
    return (await searchWorkbook(sheets, one)) || outcome;
  }
  return Promise.all(located.map(outcomeOf));
}

interface Memory {
  /** As the stored reference had it. Another anchor comes with a reference that is up to date. */
  readonly mark?: string;
  readonly own: Sighting;
  /** The spectrum that was pasted over the lamp. It is followed too, while the user may yet undo the paste or accept it. */
  readonly successor?: Sighting;
}

/** Gives one resolution for each reference, in their order. */
export type Resolver = (sheets: Sheets, refs: readonly LampRef[]) => Promise<Resolution[]>;

/** With `followsCells`, a spectrum that is pasted over a lamp becomes that lamp. */
export function makeResolver(followsCells: boolean): Resolver {
  const memories = new Map<string, Memory>();

  function recall(ref: LampRef): Memory {
    const memory = memories.get(ref.id);
    return memory && memory.mark === ref.mark ? memory : { mark: ref.mark, own: { ref } };
  }

  function settle(id: string, { mark, own }: Memory, outcome: Outcome, ofSuccessor?: Outcome): Resolution {
    const { next, ...resolution } = outcome;
    const isBack = !!outcome.lamp && !outcome.isReplaced && isSound(outcome.lamp);
    const replacement = ofSuccessor && !isBack ? ofSuccessor : outcome.isReplaced && !followsCells && outcome;
    if (!replacement) {
      memories.set(id, { mark, own: next });
      return { ...resolution, isReplaced: false, latest: next.ref };
    }
    memories.set(id, { mark, own, successor: replacement.next });
    // The successor's place among its neighbours is the reference's own.
    const { neighbours, spectrum } = replacement.next.ref;
    const latest = { ...own.ref, neighbours: neighbours?.replace(spectrum, own.ref.spectrum) };
    return { ...resolution, lamp: replacement.lamp, isReplaced: !!replacement.lamp, latest };
  }

  return async (sheets, refs) => {
    const before = refs.map(recall);
    const sightings = before.flatMap(({ own, successor }) => (successor ? [own, successor] : [own]));
    const outcomes = await resolveAll(sheets, sightings);
    const outcomeOf = new Map(sightings.map((sighting, i) => [sighting, outcomes[i]]));
    return before.map((memory, i) => {
      const { own, successor } = memory;
      return settle(refs[i].id, memory, outcomeOf.get(own) as Outcome, successor && outcomeOf.get(successor));
    });
  };
}
