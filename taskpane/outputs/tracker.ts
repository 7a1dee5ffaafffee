// Tracks the outputs of a workbook. All making and renewing passes through it, one piece of work at a time.
import { followCells, type Reader } from "../host/loop.ts";
import { catchUpWithLamps } from "../state/ref-store.ts";
import { sheetFields } from "../state/report-fields.ts";
import { readSetting } from "../state/setting.ts";
import type { Workbook } from "../workbook.ts";
import type { OutputContext, Question, OutputSettings } from "./context.ts";
import { OUTPUTS } from "./record.ts";
import type { OutputState } from "./check-outputs.ts";

export interface Watch {
  readonly states: readonly OutputState[];
  readonly question?: Question & { readonly answer: (isAllowed: boolean) => void };
}

export interface OutputTracker {
  readonly subscribe: (listener: () => void) => () => void;
  readonly snapshot: () => Watch;
  readonly setUp: (setup: OutputSettings) => void;
  /** Looks now, and after each change to the cells. Returns how to stop. */
  readonly start: () => () => void;
  readonly run: <T>(work: (context: OutputContext) => Promise<T>) => Promise<T>;
}

const SETTLE_MS = 400;

function makeTracker(workbook: Workbook): OutputTracker {
  const listeners = new Set<() => void>();
  let watch: Watch = { states: [] };
  let setup: OutputSettings = { fieldsOf: sheetFields, scaled: (lamps) => lamps, isUndecided: () => false };
  let queue: Promise<unknown> = Promise.resolve();
  let reader: Reader | undefined;
  let frontSheet: string | undefined;

  function publish(news: Partial<Watch>): void {
    watch = { ...watch, ...news };
    listeners.forEach((listener) => listener());
  }

  const mayReplace = (question: Question): Promise<boolean> =>
    new Promise<boolean>((answer) => publish({ question: { ...question, answer } })).finally(() =>
      publish({ question: undefined }),
    );
  const context: OutputContext = { workbook, setup: () => setup, mayReplace };

  function inTurn<T>(work: (context: OutputContext) => Promise<T>): Promise<T> {
    // The fields and light levels must have found their lamps first.
    const result = queue.then(() => catchUpWithLamps(workbook)).then(() => work(context));
    queue = result.catch(() => undefined);
    return result;
  }

  async function look(): Promise<void> {
    const records = await readSetting(workbook, OUTPUTS);
    if (!records.length) return watch.states.length ? publish({ states: [] }) : undefined;
    const { checkOutputs } = await import("./check-outputs.ts");
    // Work that was under way meanwhile may have changed the records.
    publish({ states: await inTurn(async () => checkOutputs(context, await readSetting(workbook, OUTPUTS))) });
  }

  /** No event tells of a picture or of a column's width, so a template is looked at again when the user leaves it. */
  async function lookOnLeavingTemplate(): Promise<void> {
    const templates = watch.states.flatMap((state) => ("template" in state ? (state.template ?? []) : []));
    if (!templates.length) return;
    const before = frontSheet;
    frontSheet = (await workbook.selection()).sheet;
    if (before !== frontSheet && (before === undefined || templates.includes(before))) reader?.again();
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
      const { stop } = reader;
      // Excel refuses a check while a cell is being edited. The next check covers for it.
      const stopListening = workbook.onChange(
        (change) => change === "selection" && lookOnLeavingTemplate().catch(() => undefined),
      );
      return () => {
        stop();
        stopListening();
      };
    },
    run: (work) => inTurn(work).finally(() => reader?.restart()),
  };
}

const trackers = new WeakMap<Workbook, OutputTracker>();

export function outputTrackerOf(workbook: Workbook): OutputTracker {
  const tracker = trackers.get(workbook) ?? makeTracker(workbook);
  trackers.set(workbook, tracker);
  return tracker;
}
