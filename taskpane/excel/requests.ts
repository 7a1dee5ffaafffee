// Gathers what is asked of Excel in one tick into as few requests as their size allows.
import { CELLS_IN_A_PIECE, TooLarge } from "../host/pieces.ts";
import { codeOf, inPlainWords } from "./errors.ts";

/** Queues loads on the context, and gives how to take the answer once they have come. */
type Query<T> = (context: Excel.RequestContext) => () => T;

interface QueuedQuery {
  /** What it is about, which is a sheet's name for most: the part of the workbook whose absence or protection would fail it. */
  readonly subject: string;
  readonly isChange: boolean;
  /** Its share of a request, in cells. */
  readonly cells: number;
  readonly queue: Query<unknown>;
  readonly resolve: (answer: unknown) => void;
  readonly reject: (error: unknown) => void;
}

/** Office queues 50 requests, the functions' own among them, and answers one at a time. */
const MOST_IN_FLIGHT = 4;
/** Naming a range takes as many bytes as this many cells. */
const CELLS_FOR_A_JOB = 25;
const FAILS_EVERYTHING = ["InvalidOperationInCellEditMode", "InactiveWorkbook", "ConnectionFailure"];

let waiting: QueuedQuery[] = [];
let inFlight = 0;
let lastWriteAt = -Infinity;

const travelTogether = (a: QueuedQuery, b: QueuedQuery): boolean =>
  a.isChange ? b.isChange && a.subject === b.subject : !b.isChange;

function nextBatch(): QueuedQuery[] {
  let count = 1;
  for (let cells = waiting[0].cells; count < waiting.length && travelTogether(waiting[0], waiting[count]); count++) {
    cells += waiting[count].cells;
    if (cells > CELLS_IN_A_PIECE) break;
  }
  const batch = waiting.slice(0, count);
  waiting = waiting.slice(count);
  return batch;
}

/** Whether some of a failed batch may pass without the rest. Changes are not made twice, and some may have been made. */
function isWorthSplitting(jobs: readonly QueuedQuery[], error: unknown): boolean {
  if (jobs.length === 1) return false;
  if (inPlainWords(error) instanceof TooLarge) return true;
  const code = codeOf(error) ?? "";
  if (jobs[0].isChange || FAILS_EVERYTHING.includes(code)) return false;
  return code !== "ItemNotFound" || jobs.some(({ subject }) => subject !== jobs[0].subject);
}

async function send(jobs: readonly QueuedQuery[]): Promise<void> {
  try {
    // No range outlives its request, so `Excel.run` is not needed: it would keep each one, and free it with a second round trip.
    const context = new Excel.RequestContext();
    const takers = jobs.map(({ queue }) => queue(context));
    await context.sync();
    const answers = takers.map((take) => take());
    jobs.forEach(({ resolve }, i) => resolve(answers[i]));
  } catch (error) {
    if (!isWorthSplitting(jobs, error)) return jobs.forEach(({ reject }) => reject(inPlainWords(error)));
    const half = Math.floor(jobs.length / 2);
    await send(jobs.slice(0, half));
    await send(jobs.slice(half));
  }
}

function dispatch(): void {
  while (waiting.length && inFlight < MOST_IN_FLIGHT) {
    inFlight++;
    void send(nextBatch()).then(() => {
      inFlight--;
      setTimeout(dispatch);
    });
  }
}

function enqueue<T>(subject: string, isChange: boolean, cells: number, queue: Query<T>): Promise<T> {
  if (!waiting.length) setTimeout(dispatch);
  return new Promise<unknown>((resolve, reject) => {
    waiting.push({ subject, isChange, cells: cells + CELLS_FOR_A_JOB, queue, resolve, reject });
  }) as Promise<T>;
}

/** A read. It fails only for a reason of its own, never because another in its request did. */
export const ask = <T>(subject: string, question: Query<T>, cells: number = 0): Promise<T> =>
  enqueue(subject, false, cells, question);

export const change = (subject: string, queue: (context: Excel.RequestContext) => unknown, cells: number = 0): Promise<void> =>
  enqueue(subject, true, cells, (context) => {
    queue(context);
    return () => {
      if (subject !== SUBJECT.settings && subject !== SUBJECT.selection) lastWriteAt = performance.now();
    };
  });

export const msSinceLastWrite = (): number => performance.now() - lastWriteAt;

/** Subjects that are no sheet. No sheet's name holds a colon. */
export const SUBJECT = { selection: ":selection", sheets: ":sheets", names: ":names", settings: ":settings" };
