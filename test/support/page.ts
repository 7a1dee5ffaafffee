import type { Browser, BrowserContextOptions, Page } from "playwright-core";
import { afterAll, afterEach, expect, inject, onTestFailed } from "vitest";
import { launchBrowser } from "./browser.ts";
import { serveSite } from "./site.ts";
import { WAIT_MS } from "./timeouts.ts";

export { SITE_URL } from "./site.ts";

let browser: Promise<Browser> | undefined;
const openPages = new Map<Page, { problems: string[]; isShared: boolean }>();

async function close(page: Page) {
  openPages.delete(page);
  await page.context().close();
}

afterEach(async () => {
  const found = [...openPages.values()].flatMap(({ problems }) => problems.splice(0));
  for (const [page, { isShared }] of openPages) if (!isShared) await close(page);
  expect(found).toEqual([]);
});
afterAll(async () => (await browser)?.close());

/**
 * A page that can load the built site and office.js, and nothing else. It closes when the test ends, and fails the test if
 * anything is left in `problems`: an uncaught error, or a request for something else.
 */
export async function openPage(options: BrowserContextOptions) {
  browser ??= launchBrowser();
  const context = await (await browser).newContext({ permissions: ["clipboard-read", "clipboard-write"], ...options });
  const { problems, requests } = await serveSite(context, inject("site"));
  context.setDefaultTimeout(WAIT_MS);
  const page = await context.newPage();
  page.on("pageerror", (error) => problems.push(error.stack ?? error.message));
  openPages.set(page, { problems, isShared: false });
  return { page, problems, requests };
}

/**
 * Opens a page for the first test that asks, and keeps it for the rest of the file or `describe`. After a failure the next
 * test gets a new one. A test must not depend on what another has left there.
 */
export function sharedPage<Opened extends { page: Page }>(open: () => Promise<Opened>): () => Promise<Opened> {
  let opened: Opened | undefined;
  async function discard() {
    if (opened) await close(opened.page);
    opened = undefined;
  }
  afterAll(discard);
  return async () => {
    onTestFailed(discard);
    opened ??= await open();
    openPages.get(opened.page)!.isShared = true;
    return opened;
  };
}
