import { useEffect, useMemo, useSyncExternalStore } from "react";
import { messageOf } from "../message.ts";
import type { Workbook } from "../workbook.ts";
import { readSetting, type Setting, updateSetting } from "./setting.ts";

type Change<T> = (value: T) => T;

export interface Saved<T> {
  readonly value: T;
  /** Shows at once, and is saved in the background. */
  readonly update: (change: Change<T>) => void;
  /** Why the last change is not in the workbook yet. */
  readonly problem?: string;
}

interface Store<T> {
  readonly subscribe: (listener: () => void) => () => void;
  readonly snapshot: () => Saved<T>;
  /** Loads, and saves, whatever has not been yet. */
  readonly catchUp: () => Promise<void>;
}

function makeStore<T>(workbook: Workbook, setting: Setting<T>): Store<T> {
  const listeners = new Set<() => void>();
  const unsaved: Change<T>[] = [];
  const apply = (changes: readonly Change<T>[], value: T): T => changes.reduce((now, change) => change(now), value);
  let isLoaded = false;
  let isBusy = false;
  let lastWork = Promise.resolve();
  let resting: ReturnType<typeof setTimeout> | undefined;
  let saved: Saved<T> = { value: setting.repair(undefined), update };

  function publish(news: Partial<Saved<T>>): void {
    saved = { ...saved, ...news };
    listeners.forEach((listener) => listener());
  }

  function update(change: Change<T>): void {
    unsaved.push(change);
    publish({ value: change(saved.value) });
    clearTimeout(resting);
    if (setting.saveAfter) resting = setTimeout(catchUp, setting.saveAfter);
    else void catchUp();
  }

  function catchUp(): Promise<void> {
    if (!isBusy) lastWork = loadAndSave();
    return lastWork;
  }

  async function loadAndSave(): Promise<void> {
    isBusy = true;
    try {
      if (!isLoaded) {
        const value = await readSetting(workbook, setting);
        isLoaded = true;
        publish({ value: apply(unsaved, value) });
      }
      while (unsaved.length) {
        const changes = [...unsaved];
        await updateSetting(workbook, setting, (value) => apply(changes, value));
        unsaved.splice(0, changes.length);
      }
      if (saved.problem) publish({ problem: undefined });
    } catch (error) {
      if (unsaved.length) publish({ problem: `The change is not saved in the workbook. ${messageOf(error)}` });
    } finally {
      isBusy = false;
    }
  }

  return { catchUp, snapshot: () => saved, subscribe: (listener) => (listeners.add(listener), () => listeners.delete(listener)) };
}

const stores = new WeakMap<Workbook, Map<string, unknown>>();

export function storeFor<T>(workbook: Workbook, setting: Setting<T>): Store<T> {
  const known = stores.get(workbook) ?? new Map<string, unknown>();
  stores.set(workbook, known);
  if (!known.has(setting.key)) known.set(setting.key, makeStore(workbook, setting));
  return known.get(setting.key) as Store<T>;
}

/** A setting as state, shared by all who use it. What Excel refuses while a cell is being edited is tried again afterwards. */
export function useSetting<T>(workbook: Workbook, setting: Setting<T>): Saved<T> {
  const { subscribe, snapshot, catchUp } = useMemo(() => storeFor(workbook, setting), [workbook, setting]);
  useEffect(() => {
    void catchUp();
    return workbook.onChange(catchUp);
  }, [workbook, catchUp]);
  return useSyncExternalStore(subscribe, snapshot);
}
