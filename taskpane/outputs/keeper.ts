// Keeps watch over what was made in a workbook. All making and renewing passes through it, one piece of work at a time.
import { followCells, type Reader } from "../host/loop.ts";
import { catchUpWithLamps } from "../state/ref-store.ts";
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

const SETTLE_MS = 400;

function makeKeeper(workbook: Workbook): Keeper {
  const listeners = new Set<() => void>();
  let watch: Watch = { states: [] };
  let setup: Setup = { fieldsOf: sheetFields, scaled: (lamps) => lamps, isUndecided: () => false };
  let queue: Promise<unknown> = Promise.resolve();
  let reader: Reader | undefined;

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
    // The fields and light levels must have found their lamps first.
    const result = queue.then(() => catchUpWithLamps(workbook)).then(() => work(desk));
    queue = result.catch(() => undefined);
    return result;
  }

  async function look(): Promise<void> {
    const records = await readSetting(workbook, MADE);
    if (!records.length) return watch.states.length ? publish({ states: [] }) : undefined;
    const { survey } = await import("./survey.ts");
    // Work that was under way meanwhile may have changed the records.
    publish({ states: await inTurn(async () => survey(desk, await readSetting(workbook, MADE))) });
  }

  return {
    subscribe: (listener) => (listeners.add(listener), () => listeners.delete(listener)),
    snapshot: () => watch,
    setUp(latest) {
      setup = latest;
      reader?.again();
    },
    start() {
      reader = followCells(workbook, look, SETTLE_MS);
      return reader.stop;
    },
    run: (work) => inTurn(work).finally(() => reader?.restart()),
  };
}

const keepers = new WeakMap<Workbook, Keeper>();

export function keeperOf(workbook: Workbook): Keeper {
  const keeper = keepers.get(workbook) ?? makeKeeper(workbook);
  keepers.set(workbook, keeper);
  return keeper;
}
