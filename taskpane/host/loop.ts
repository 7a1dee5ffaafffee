// The one loop that reads cells again when they change. It only reads.
import type { Workbook } from "../workbook.ts";

/** Excel sends no event when the editing of a cell is given up. */
const RETRY_MS = 1500;

/** `edits` counts the changes to cells so far, so that a reading can tell whether an earlier one still holds. */
type Read = (signal: AbortSignal, edits: number) => Promise<void>;

export interface Reader {
  /** Reads once more. A reading that is under way may finish first, or a sheet that keeps recalculating would never be shown. */
  readonly again: () => void;
  /** Gives up the reading that is under way, and starts another. */
  readonly restart: () => void;
  /** Resolves once every change so far has been read. */
  readonly catchUp: () => Promise<void>;
  readonly stop: () => void;
}

interface Loop {
  readonly readers: Set<Reader>;
  edits: number;
  sheets?: readonly string[];
  stopListening?: () => void;
}

const loops = new WeakMap<Workbook, Loop>();

function loopOf(workbook: Workbook): Loop {
  const loop = loops.get(workbook) ?? { readers: new Set(), edits: 0 };
  loops.set(workbook, loop);
  return loop;
}

/** Has every reader read again, as after an edit. */
export function readAgain(workbook: Workbook): void {
  const loop = loopOf(workbook);
  loop.edits++;
  loop.readers.forEach((reader) => reader.again());
}

/** Excel sends no event when a sheet is renamed, and every address that was read holds its name. */
async function noticeRenames(workbook: Workbook): Promise<void> {
  if (!workbook.isPaneOpen()) return;
  const loop = loopOf(workbook);
  const names = await workbook.sheetNames();
  const isRenamed = loop.sheets?.some((name, i) => name !== names[i]);
  loop.sheets = names;
  if (isRenamed) readAgain(workbook);
}

function listen(workbook: Workbook): () => void {
  // Asked a tick later, it shares a request with the readers' first calls.
  const checkNames = (): unknown => setTimeout(() => noticeRenames(workbook).catch(() => undefined));
  checkNames();
  return workbook.onChange((change) => {
    if (change === "cells") readAgain(workbook);
    if (change !== "theme") checkNames();
  });
}

/**
 * Calls `read` now and after each change to the cells, one call at a time, and only while the pane is open. One that fails is
 * tried again. `settleMs` lets a paste, and the calculation that follows it, come to an end first.
 */
export function followCells(workbook: Workbook, read: Read, settleMs: number = 0): Reader {
  const loop = loopOf(workbook);
  let isDue = true;
  let timer: ReturnType<typeof setTimeout> | undefined;
  let running: { readonly controller: AbortController; readonly done: Promise<void> } | undefined;

  function startIn(delay: number): void {
    clearTimeout(timer);
    timer = setTimeout(() => start().catch(() => undefined), delay);
  }

  async function start(): Promise<void> {
    if (running) return running.done;
    if (!isDue || !loop.readers.has(reader) || !workbook.isPaneOpen()) return;
    isDue = false;
    const controller = new AbortController();
    const done = read(controller.signal, loop.edits).then(
      () => {
        if (controller.signal.aborted) return;
        running = undefined;
        if (isDue) startIn(settleMs);
      },
      (error: unknown) => {
        if (controller.signal.aborted) return;
        running = undefined;
        isDue = true;
        startIn(RETRY_MS);
        throw error;
      },
    );
    running = { controller, done };
    return done;
  }

  function abandon(): void {
    running?.controller.abort();
    running = undefined;
  }

  const reader: Reader = {
    again() {
      isDue = true;
      startIn(settleMs);
    },
    restart() {
      abandon();
      isDue = true;
      startIn(0);
    },
    async catchUp() {
      await noticeRenames(workbook);
      await running?.done;
      await start();
    },
    stop() {
      abandon();
      clearTimeout(timer);
      if (loop.readers.delete(reader) && !loop.readers.size) loop.stopListening?.();
    },
  };
  if (!loop.readers.size) loop.stopListening = listen(workbook);
  loop.readers.add(reader);
  startIn(0);
  return reader;
}
