import { pacer } from "../../src/report/pace.ts";
import { type InputOf, type JobName, loadJob, type OutputOf } from "./jobs.ts";
import { packed, type Reply, type Request, unpacked } from "./messages.ts";

/** A `Task` of `useAction` is one. */
export interface Watcher {
  readonly signal?: AbortSignal;
  readonly progress?: (done: number, total: number) => unknown;
}

/** Some hosts block a worker silently. */
const START_MS = 10_000;

/** Kept between jobs, with its code loaded and warm. Jobs that overlap each get a worker of their own. */
let idle: Worker | undefined;
let canStartWorkers = true;

function takeWorker(): Worker | undefined {
  const kept = idle;
  idle = undefined;
  if (kept || !canStartWorkers) return kept;
  try {
    return new Worker(/* webpackChunkName: "worker" */ new URL("./worker.ts", import.meta.url));
  } catch {
    return undefined;
  }
}

/** Resolves to nothing where the worker could not start the job. */
function inWorker(worker: Worker, request: Request, { signal, progress }: Watcher): Promise<{ output: unknown } | undefined> {
  return new Promise((resolve, reject) => {
    let hasStarted = false;
    const timer = setTimeout(fail, START_MS);

    function release(isReusable: boolean): void {
      clearTimeout(timer);
      signal?.removeEventListener("abort", cancel);
      worker.onmessage = worker.onerror = worker.onmessageerror = null;
      if (isReusable && !idle) idle = worker;
      else worker.terminate();
    }
    function cancel(): void {
      release(false);
      reject(signal?.reason);
    }
    function fail(): void {
      release(false);
      if (hasStarted)
        reject(new Error("The work stopped before it was done, perhaps for want of memory. Try it with less data."));
      else resolve(undefined);
    }
    function hear(reply: Reply): void {
      if (reply.type === "unavailable") return fail();
      hasStarted = true;
      clearTimeout(timer);
      // A watcher that throws on Cancel has nothing to add: the signal ends the job.
      if (reply.type === "progress") Promise.resolve(progress?.(reply.done, reply.total)).catch(() => undefined);
      if (reply.type === "started" || reply.type === "progress") return;
      release(true);
      if (reply.type === "done") resolve({ output: reply.output });
      else reject(reply.error);
    }

    signal?.addEventListener("abort", cancel);
    worker.onmessage = ({ data }: MessageEvent<Reply>) => hear(unpacked(data));
    worker.onmessageerror = fail;
    worker.onerror = (event) => {
      event.preventDefault();
      fail();
    };
    try {
      worker.postMessage(packed(request));
    } catch (error) {
      release(true);
      reject(error);
    }
  });
}

async function inSlices({ name, input }: Request, { signal, progress }: Watcher): Promise<unknown> {
  const job = await loadJob(name);
  const pause = pacer(signal);
  return job(input, async (done, total) => {
    await progress?.(done, total);
    await pause();
  });
}

/** Runs a job in a Web Worker or, where none can start, on this thread in slices. It rejects with the signal's reason on Cancel. */
export async function runJob<Name extends JobName>(
  name: Name,
  input: InputOf<Name>,
  watcher: Watcher = {},
): Promise<OutputOf<Name>> {
  watcher.signal?.throwIfAborted();
  const worker = takeWorker();
  const result = worker && (await inWorker(worker, { name, input }, watcher));
  if (result) return result.output as OutputOf<Name>;
  // If the code cannot be fetched here either, the network was at fault, and a worker is tried again next time.
  await loadJob(name);
  canStartWorkers = false;
  return (await inSlices({ name, input }, watcher)) as OutputOf<Name>;
}
