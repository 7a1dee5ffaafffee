// Long enough for a machine of two cores with several other jobs on each, and short enough that a failure shows soon.

/** SPECTRASHEET_PATIENCE multiplies both, for a machine that is slower still. */
const PATIENCE = Number(process.env.SPECTRASHEET_PATIENCE) || 1;

/** One wait: a locator, a page load or `expect.poll`. */
export const WAIT_MS = 60_000 * PATIENCE;
/** A whole test or hook. */
export const TEST_MS = 240_000 * PATIENCE;
