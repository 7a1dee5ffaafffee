// Keeps watch over what was made in a workbook. All making and renewing passes through it, one piece of work at a time.
import { sheetFields } from "../state/report-fields.ts";
import { readSetting } from "../state/setting.ts";
import type { Workbook } from "../workbook.ts";
import type { Desk, Question, Setup } from "./desk.ts";
import { MADE } from "./record.ts";
import type { State } from "./survey.ts";

export interface Watch {
  readonly states: readonly State[];
  readonly question?: Question & { readonly answer: (isAllowed: boolean) => void };
}

export interface Keeper {
  readonly subscribe: (listener: () => void) => () => void;
  readonly snapshot: () => Watch;
  readonly setUp: (setup: Setup) => void;
  /** Looks now, and after each change to the cells. Returns how to stop. */
  readonly start: () => () => void;
  readonly run: <T>(work: (desk: Desk) => Promise<T>) => Promise<T>;
}

/** Lets a paste, and the calculation that follows it, come to an end. */
const SETTLE_MS = 400;
/** Excel sends no event when the editing of a cell is given up. */
const RETRY_MS = 3000;

function makeKeeper(workbook: Workbook): Keeper {
  const listeners = new Set<() => void>();
  let watch: Watch = { states: [] };
  let setup: Setup = { fieldsOf: sheetFields, scaled: (lamps) => lamps };
  let queue: Promise<unknown> = Promise.resolve();
  let timer: ReturnType<typeof setTimeout> | undefined;
  let [isStarted, isLookQueued] = [false, false];

  function publish(news: Partial<Watch>): void {
    watch = { ...watch, ...news };
    listeners.forEach((listener) => listener());
  }

  const mayReplace = (question: Question): Promise<boolean> =>
    new Promise<boolean>((answer) => publish({ question: { ...question, answer } })).finally(() =>
      publish({ question: undefined }),
    );
  const desk: Desk = { workbook, setup: () => setup, mayReplace };

  function inTurn<T>(work: (desk: Desk) => Promise<T>): Promise<T> {
    const result = queue.then(() => work(desk));
    queue = result.catch(() => undefined);
    return result;
  }

  async function look(): Promise<void> {
    isLookQueued = false;
    if (!isStarted || !workbook.isPaneOpen()) return;
    const records = await readSetting(workbook, MADE);
    if (!records.length) return watch.states.length ? publish({ states: [] }) : undefined;
    const [{ survey }, { followLive }] = await Promise.all([import("./survey.ts"), import("./update.ts")]);
    const states = await survey(desk, records);
    if (await followLive(desk, states)) lookIn(0);
    else publish({ states });
  }

  function lookIn(delay: number): void {
    clearTimeout(timer);
    if (!isStarted || isLookQueued) return;
    timer = setTimeout(() => {
      isLookQueued = true;
      inTurn(look).catch(() => lookIn(RETRY_MS));
    }, delay);
  }

  return {
    subscribe: (listener) => (listeners.add(listener), () => listeners.delete(listener)),
    snapshot: () => watch,
    setUp(latest) {
      setup = latest;
      lookIn(SETTLE_MS);
    },
    start() {
      isStarted = true;
      lookIn(SETTLE_MS);
      const stopListening = workbook.onChange((change) => change === "cells" && lookIn(SETTLE_MS));
      return () => {
        isStarted = false;
        clearTimeout(timer);
        stopListening();
      };
    },
    run: (work) => inTurn(work).finally(() => lookIn(0)),
  };
}

const keepers = new WeakMap<Workbook, Keeper>();

export function keeperOf(workbook: Workbook): Keeper {
  const keeper = keepers.get(workbook) ?? makeKeeper(workbook);
  keepers.set(workbook, keeper);
  return keeper;
}
