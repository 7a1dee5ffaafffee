import type { Page } from "playwright-core";
import type { HostState } from "./object-model.ts";

const QUIET_STEPS = 14;
const STEP_MS = 50;

/** The quiet time is counted in the page, in short steps, so that a long drawing there does not pass for quiet. */
const pauseIn = (page: Page): Promise<void> =>
  page.evaluate(
    async ([steps, ms]) => {
      for (let step = 0; step < steps; step++) await new Promise((resume) => setTimeout(resume, ms));
    },
    [QUIET_STEPS, STEP_MS],
  );

/** How many requests follow from an act, until they cease. */
export async function requestsFor({ page, host }: { page: Page; host: HostState }, act: () => unknown): Promise<number> {
  const before = host.requests;
  await act();
  for (let seen = -1; seen !== host.requests; await pauseIn(page)) seen = host.requests;
  return host.requests - before;
}
