import { expect, test } from "vitest";
import { openPlayground } from "../support/playground.ts";

/** Runs in the page: a user who is on a button of the pane before the grid is there. */
function beginInThePane() {
  new MutationObserver((_, observer) => {
    const help = document.querySelector<HTMLElement>('#pane [aria-label="Help"]');
    if (!help) return;
    observer.disconnect();
    help.focus();
  }).observe(document, { subtree: true, childList: true });
}

test("the grid does not take the keyboard from one who began in the pane while it loaded", async () => {
  const { page, pane, cells } = await openPlayground({}, beginInThePane);
  await page.keyboard.press("Enter");
  await pane.getByRole("searchbox").waitFor();
  await page.keyboard.press("Delete");
  expect(await cells("B12")).toEqual([["FL2"]]);
  await page.keyboard.press("Shift+F6");
  await page.keyboard.type("Mine\n");
  await expect.poll(() => cells("B12")).toEqual([["Mine"]]);
});
