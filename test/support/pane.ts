import { readFile } from "node:fs/promises";
import { createRequire } from "node:module";
import type { Page } from "playwright-core";
import { headingOf, TABS, type ViewName, viewsUnder } from "../../taskpane/components/view-props.ts";

/** Parts that a view shows in tabs of its own. */
const PARTS = {
  Charts: "Lamp",
  Numbers: "Lamp",
  Chromaticity: "Lamp",
  Shifts: "Lamp",
  Mixer: "Design",
  Tuning: "Design",
  Filter: "Design",
  Surface: "Design",
} as const;

/** Opens a view, or a part of one, as a user would, and gives the view's panel. */
export async function openView(page: Page, name: ViewName | keyof typeof PARTS) {
  const view = name in PARTS ? PARTS[name as keyof typeof PARTS] : (name as ViewName);
  const heading = headingOf(view);
  const header = page.locator("header", { has: page.getByRole("tablist") });
  await header.getByRole(TABS.includes(heading) ? "tab" : "button", { name: heading, exact: true }).click();
  if (viewsUnder(heading).length > 1) await header.getByRole("tab", { name: view, exact: true }).click();
  const panel = page.getByRole("tabpanel", { name: view, exact: true });
  if (name !== view) await panel.getByRole("tab", { name, exact: true }).click();
  return panel;
}

/** What axe-core finds to be serious or critical. */
export async function accessibilityFaults(page: Page): Promise<string[]> {
  await page.addScriptTag({ path: createRequire(import.meta.url).resolve("axe-core/axe.min.js") });
  // Colours are judged once they have stopped fading in.
  await page.waitForFunction(() => document.getAnimations().every((animation) => animation.playState !== "running"));
  // Fluent's focus sentinels are hidden and focusable by design.
  const { violations } = await page.evaluate(() => (window as any).axe.run({ exclude: ["[data-tabster-dummy]"] }));
  return violations
    .filter(({ impact }: any) => impact === "serious" || impact === "critical")
    .flatMap(({ id, nodes }: any) => nodes.map(({ html }: any) => `${id}: ${html.slice(0, 200)}`));
}

/** The headline numbers of the view in front, by their labels. */
export async function headline(page: Page): Promise<Record<string, string>> {
  const tiles = await page.getByRole("group", { name: "Main numbers" }).locator("dl > div").allInnerTexts();
  return Object.fromEntries(tiles.map((tile) => tile.split("\n")));
}

/** Chooses an item from a button's menu. */
export async function choose(page: Page, button: string, item: string | RegExp) {
  await page.getByRole("button", { name: button, exact: true }).click();
  await page.getByRole("menuitem", { name: item }).click();
}

/** The file that something done on the page saves. */
export async function downloaded(page: Page, act: () => Promise<unknown>) {
  const [download] = await Promise.all([page.waitForEvent("download"), act()]);
  return { name: download.suggestedFilename(), bytes: await readFile(await download.path()) };
}

/** The file that an item of a button's menu saves. */
export const saved = (page: Page, button: string, item: string) => downloaded(page, () => choose(page, button, item));
