// Each is over four times what the slowest case takes on two cores, so that a slow machine passes and a failure shows soon.

/** SPECTRASHEET_PATIENCE multiplies both, for a machine that is slower still. */
const PATIENCE = Number(process.env.SPECTRASHEET_PATIENCE) || 1;

/** One wait: a locator, a page load or `expect.poll`. */
export const WAIT_MS = 45_000 * PATIENCE;
/** A whole test or hook. */
export const TEST_MS = 180_000 * PATIENCE;
