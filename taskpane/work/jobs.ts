/** Await it between steps. It reports progress and, on the main thread, lets the pane draw; it throws once the user has cancelled. */
export type Progress = (done: number, total: number) => Promise<void>;

/** Its input and output are plain data, typed arrays and refusals: no functions, and no other classes. It may not touch the page. */
export type Job<Input, Output> = (input: Input, progress: Progress) => Promise<Output>;

/** The work that leaves the UI thread. Each job's code is fetched when it is first run. */
const JOBS = {
  compress: async () => (await import("./compress.ts")).compress,
  optimise: async () => (await import("./mixing.ts")).optimise,
  readFiles: async () => (await import("./read-files.ts")).readFiles,
  tolerances: async () => (await import("./mixing.ts")).tolerances,
  tradeOff: async () => (await import("./mixing.ts")).tradeOff,
  tune: async () => (await import("./mixing.ts")).tune,
} satisfies Record<string, () => Promise<Job<never, unknown>>>;

export type JobName = keyof typeof JOBS;
type JobOf<Name extends JobName> = Awaited<ReturnType<(typeof JOBS)[Name]>>;
export type InputOf<Name extends JobName> = Parameters<JobOf<Name>>[0];
export type OutputOf<Name extends JobName> = Awaited<ReturnType<JobOf<Name>>>;

export const loadJob = async (name: JobName): Promise<Job<unknown, unknown>> => (await JOBS[name]()) as Job<unknown, unknown>;
