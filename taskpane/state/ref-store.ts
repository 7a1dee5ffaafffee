// Settings that point at lamps, with those lamps as they are now.
import { useSyncExternalStore } from "react";
import { followCells, type Reader } from "../host/loop.ts";
import { isSameReading } from "../selection/follow.ts";
import type { SelectedLamp } from "../selection/lamp.ts";
import { messageOf } from "../message.ts";
import type { Workbook } from "../workbook.ts";
import {
  addAnchors,
  fingerprintOf,
  goneLamp,
  isSameLamp,
  type LampRef,
  MOST_ANCHORED,
  originalOf,
  refTo,
  repairRef,
} from "./lamp-ref.ts";
import { makeResolver, type Resolution } from "./resolve.ts";
import type { Setting } from "./setting.ts";
import { type Sheets, sheetsNow } from "./sheet-lamps.ts";
import { type Saved, storeFor, useSetting } from "./use-setting.ts";

export interface RefSetting<T, Ref extends LampRef = LampRef> extends Setting<T> {
  /** The value, with each of its references changed. */
  readonly mapRefs: (value: T, change: (ref: Ref) => Ref) => T;
  /** True for a view, which shows whatever is pasted over its lamp. False for what was typed about one lamp. */
  readonly followsCells: boolean;
}

/** `update` also saves the anchors that its references need. The functions always answer from the latest reading. */
export interface WithRefs<T, Ref extends LampRef = LampRef> extends Saved<T> {
  /** A new reference, to put in the value. */
  readonly refTo: (lamp: SelectedLamp) => LampRef;
  /** Undefined until its cells have been read. */
  readonly resolutionOf: (ref: LampRef) => Resolution | undefined;
  /** The same, as a lamp. One that is gone holds a refusal that says so. */
  readonly lampOf: (ref: LampRef) => SelectedLamp | undefined;
  /** The value's references that hold for a lamp, or with `isReplaced`, whose own lamp it has replaced. */
  readonly refsAt: (lamp: SelectedLamp, isReplaced?: boolean) => Ref[];
  /** Shows a change, which is saved only with the next `update`. It takes the place of the last one that was proposed. */
  readonly propose: (change: (value: T) => T) => void;
  /** Saves what was proposed. Absent while the value holds no reference that is only proposed. */
  readonly accept?: () => void;
}

interface RefStore<T, Ref extends LampRef> {
  readonly subscribe: (listener: () => void) => () => void;
  readonly snapshot: () => WithRefs<T, Ref>;
}

interface Member {
  readonly store: unknown;
  readonly read: (sheets: Sheets) => Promise<void>;
  /** Whether the workbook holds a reference that is out of date, or lacks its anchor. */
  readonly isBehind: () => boolean;
  readonly save: () => Promise<void>;
}

/** All of a workbook's references are read together, for as long as anything shows one. */
interface Tracker {
  readonly members: Map<string, Member>;
  subscribers: number;
  reader?: Reader;
  /** Set by a change that the user made in the pane. Only then is what was learnt of the lamps saved. */
  maySave: boolean;
  checking?: Promise<void>;
}

const trackers = new WeakMap<Workbook, Tracker>();

function trackerOf(workbook: Workbook): Tracker {
  const tracker = trackers.get(workbook) ?? { members: new Map(), subscribers: 0, maySave: false };
  trackers.set(workbook, tracker);
  return tracker;
}

async function readAll(workbook: Workbook, tracker: Tracker): Promise<void> {
  const members = [...tracker.members.values()];
  const { maySave } = tracker;
  tracker.maySave = false;
  const sheets = sheetsNow(workbook);
  try {
    await Promise.all(members.map((member) => member.read(sheets)));
  } catch (error) {
    tracker.maySave ||= maySave;
    throw error;
  }
  // A reference that gets no anchor, as in a protected workbook, still knows its lamp by its values.
  if (maySave) await Promise.allSettled(members.filter((member) => member.isBehind()).map((member) => member.save()));
}

/** After a change that the user made. Many changes in one tick are looked at once. */
function saveSoon(tracker: Tracker): void {
  tracker.checking ??= Promise.resolve().then(() => {
    tracker.checking = undefined;
    if (![...tracker.members.values()].some((member) => member.isBehind())) return;
    tracker.maySave = true;
    tracker.reader?.again();
  });
}

/** Resolves once every reference has been read as the cells are now. */
export const catchUpWithLamps = async (workbook: Workbook): Promise<void> => trackerOf(workbook).reader?.catchUp();

function makeMember<T, Ref extends LampRef>(workbook: Workbook, setting: RefSetting<T, Ref>): Member {
  const tracker = trackerOf(workbook);
  const saved = storeFor(workbook, setting);
  const resolve = makeResolver(setting.followsCells);
  const resolutions = new Map<string, Resolution>();
  const standIns = new WeakMap<Resolution, SelectedLamp>();
  const listeners = new Set<() => void>();
  let proposal: ((value: T) => T) | undefined;
  let failure: string | undefined;
  let byKey: Map<string, Ref[]> | undefined;
  let snapshot = snapshotNow();

  function refsIn(value: T): Ref[] {
    const refs: Ref[] = [];
    setting.mapRefs(value, (ref) => {
      refs.push(ref);
      return ref;
    });
    return refs;
  }

  function snapshotNow(): WithRefs<T, Ref> {
    const { value, problem } = saved.snapshot();
    const shown = proposal ? proposal(value) : value;
    const isProposed = shown !== value && refsIn(shown).length > refsIn(value).length;
    const accept = isProposed ? () => update((now) => now) : undefined;
    return { value: shown, problem: problem ?? failure, update, accept, propose, refTo: newRef, resolutionOf, lampOf, refsAt };
  }

  function publish(): void {
    snapshot = snapshotNow();
    byKey = undefined;
    const ids = new Set(refsIn(snapshot.value).map(({ id }) => id));
    for (const id of resolutions.keys()) if (!ids.has(id)) resolutions.delete(id);
    if (resolutions.size < ids.size) tracker.reader?.again();
    listeners.forEach((listener) => listener());
  }

  function resolutionOf({ id }: LampRef): Resolution | undefined {
    return resolutions.get(id);
  }

  function lampOf(ref: LampRef): SelectedLamp | undefined {
    const resolution = resolutionOf(ref);
    if (!resolution || resolution.lamp) return resolution?.lamp;
    if (!standIns.has(resolution)) standIns.set(resolution, goneLamp(resolution.latest));
    return standIns.get(resolution);
  }

  function refsAt(lamp: SelectedLamp, isReplaced: boolean = false): Ref[] {
    if (!byKey) {
      byKey = new Map();
      for (const ref of refsIn(snapshot.value)) {
        const key = lampOf(ref)?.key ?? ref.place;
        byKey.set(key, [...(byKey.get(key) ?? []), ref]);
      }
    }
    function isMeant(ref: Ref): boolean {
      const found = lampOf(ref);
      // Until its cells have been read, the very same values in the very same place are enough.
      if (!found) return !isReplaced && ref.spectrum === fingerprintOf(lamp);
      return !!resolutionOf(ref)?.isReplaced === isReplaced && isSameLamp(found, lamp);
    }
    return byKey.get(lamp.key)?.filter(isMeant) ?? [];
  }

  function newRef(lamp: SelectedLamp): LampRef {
    const ref = refTo(lamp);
    resolutions.set(ref.id, { lamp: originalOf(lamp), latest: ref });
    tracker.reader?.again();
    return ref;
  }

  function propose(change: (value: T) => T): void {
    proposal = change;
    publish();
  }

  function change(how: (value: T) => T): void {
    const marksIn = (): Set<string> => new Set(refsIn(saved.snapshot().value).flatMap(({ mark }) => mark ?? []));
    const before = marksIn();
    saved.snapshot().update(how);
    const needed = marksIn();
    // An anchor that is left behind is unseen, and does no harm.
    for (const mark of before) if (!needed.has(mark)) workbook.removeAnchor(mark).catch(() => undefined);
  }

  function update(how: (value: T) => T): void {
    const accepted = proposal;
    proposal = undefined;
    change((value) => how(accepted ? accepted(value) : value));
    saveSoon(tracker);
  }

  async function read(sheets: Sheets): Promise<void> {
    await saved.catchUp();
    const refs = refsIn(snapshot.value);
    if (!refs.length) return;
    let hasNews = failure !== undefined;
    try {
      (await resolve(sheets, refs)).forEach((fresh, i) => {
        const old = resolutions.get(refs[i].id);
        // A lamp that has not changed stays the same object, so that nothing is computed or drawn again for it.
        const lamp = old?.lamp && fresh.lamp && isSameReading(old.lamp, fresh.lamp) ? old.lamp : fresh.lamp;
        const isSame = old !== undefined && lamp === old.lamp && !!old.isReplaced === !!fresh.isReplaced;
        hasNews ||= !isSame;
        resolutions.set(refs[i].id, Object.assign(isSame ? old : {}, fresh, { lamp }));
      });
      failure = undefined;
    } catch (error) {
      failure = `The lamps could not be read again, and may be out of date. ${messageOf(error)}`;
      hasNews = true;
      throw error;
    } finally {
      if (hasNews) publish();
    }
  }

  /** The references whose lamps should get a new anchor, with those lamps. */
  function unanchored(): (readonly [Ref, SelectedLamp])[] {
    const loose = refsIn(saved.snapshot().value).flatMap((ref) => {
      const { lamp, latest, atAnchor } = resolutionOf(ref) ?? {};
      if (!lamp || !latest) return [];
      const isAway = lamp.cells && atAnchor?.key !== lamp.key;
      return !latest.mark || isAway ? [[ref, lamp] as const] : [];
    });
    return loose.length <= MOST_ANCHORED ? loose : loose.filter(([ref]) => !resolutionOf(ref)?.latest.mark);
  }

  const latestOf = (ref: Ref): LampRef | undefined => repairRef(resolutionOf(ref)?.latest ?? ref);

  function isBehind(): boolean {
    const { value, problem } = saved.snapshot();
    const isOld = (ref: Ref): boolean => JSON.stringify(latestOf(ref)) !== JSON.stringify(repairRef(ref));
    return !problem && (unanchored().length > 0 || refsIn(value).some(isOld));
  }

  async function save(): Promise<void> {
    const wanting = unanchored();
    const anchors = await addAnchors(
      workbook,
      wanting.map(([, lamp]) => lamp),
    );
    const anchorOf = new Map(wanting.map(([{ id }], i) => [id, anchors[i]]));
    const news = new Map(refsIn(saved.snapshot().value).map((ref) => [ref.id, { ...latestOf(ref), ...anchorOf.get(ref.id) }]));
    change((value) => setting.mapRefs(value, (ref) => ({ ...ref, ...news.get(ref.id) })));
    tracker.reader?.again();
  }

  function subscribe(listener: () => void): () => void {
    listeners.add(listener);
    tracker.subscribers++;
    tracker.reader ??= followCells(workbook, () => readAll(workbook, tracker));
    if (listeners.size === 1) tracker.reader.again();
    return () => {
      listeners.delete(listener);
      if (--tracker.subscribers) return;
      tracker.reader?.stop();
      tracker.reader = undefined;
    };
  }

  saved.subscribe(publish);
  return { store: { subscribe, snapshot: () => snapshot }, read, isBehind, save };
}

export function refStore<T, Ref extends LampRef>(workbook: Workbook, setting: RefSetting<T, Ref>): RefStore<T, Ref> {
  const { members } = trackerOf(workbook);
  const member = members.get(setting.key) ?? makeMember(workbook, setting);
  members.set(setting.key, member);
  return member.store as RefStore<T, Ref>;
}

/** A setting that points at lamps, as state. It changes when the setting does, and when one of its lamps does. */
export function useRefs<T, Ref extends LampRef>(workbook: Workbook, setting: RefSetting<T, Ref>): WithRefs<T, Ref> {
  useSetting(workbook, setting);
  const { subscribe, snapshot } = refStore(workbook, setting);
  return useSyncExternalStore(subscribe, snapshot);
}
