// What a newcomer waits for and downloads, now and in the last release.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { symlinkSync } from "node:fs";
import { join, resolve } from "node:path";
import { createInterface } from "node:readline";
import type { Readable } from "node:stream";
import { serveFolder } from "../cli/server.ts";
import { launchBrowser } from "../test/support/browser.ts";
import { COMMITS, npmIn, QUIET, seconds, withCheckouts } from "./checkouts.ts";

const VISITS = 3;
const PATIENCE_MS = 300_000;

/** When the frame with each part was drawn, and when the grid took its first command. As text, so that no compiler's helpers get in. */
const WATCH = `window.times = {};
  const parts = { graphic: 'svg[aria-label*="vector graphic"]', grid: "#toolbar:enabled" };
  new MutationObserver(() => {
    for (const [name, selector] of Object.entries(parts)) {
      if (name in times || !document.querySelector(selector)) continue;
      times[name] = 0;
      requestAnimationFrame(() => setTimeout(() => (times[name] = performance.now())));
    }
  }).observe(document, { subtree: true, childList: true, attributeFilter: ["disabled"] });`;

interface Visit {
  readonly graphic: number;
  readonly grid: number;
}

/** In a new browser, with nothing cached or saved. */
async function firstVisit(site: string): Promise<Visit> {
  const server = await serveFolder(site, { port: 0 });
  const browser = await launchBrowser({ reachesLoopback: true });
  try {
    const page = await browser.newPage({ viewport: { width: 1440, height: 900 } });
    await page.addInitScript(WATCH);
    await page.goto(`${server.url}playground/`, { timeout: PATIENCE_MS });
    await page.waitForFunction("times.graphic && times.grid", undefined, { polling: 250, timeout: PATIENCE_MS });
    return await page.evaluate("times");
  } finally {
    await browser.close();
    await server.close();
  }
}

/** The sites take turns, so that a drift in the machine's speed falls on both. */
export async function timeVisits(sites: readonly string[]): Promise<string[][]> {
  const visits = sites.map((): Visit[] => []);
  for (let round = 0; round < VISITS; round++) for (const [i, site] of sites.entries()) visits[i].push(await firstVisit(site));
  const medians = (part: keyof Visit): string[] =>
    visits.map((own) => seconds(own.map((visit) => visit[part]).sort((a, b) => a - b)[VISITS >> 1]));
  return [
    ["A first visit to the playground", ...COMMITS],
    ["The first graphic", ...medians("graphic")],
    ["The grid is ready", ...medians("grid")],
  ];
}

export const timePlayground = (): Promise<string[][]> =>
  withCheckouts((folders) => {
    for (const folder of folders) {
      symlinkSync(resolve("node_modules"), join(folder, "node_modules"), "junction");
      npmIn(folder, "exec", "--no", "--", "webpack", "--env", "only=playground");
    }
    return timeVisits(folders.map((folder) => join(folder, "dist")));
  });

/** From the command to the address, with no packages and an empty npm cache. */
async function firstStart(folder: string): Promise<{ installed: number; served: number }> {
  const env = { ...process.env, npm_config_cache: `${folder}-npm-cache`, npm_config_loglevel: "error" };
  const start = performance.now();
  const child = spawn(process.execPath, ["scripts/start.js", "--playground"], { cwd: folder, env, stdio: QUIET });
  const ended = once(child, "close");
  let installed = NaN;
  for await (const line of createInterface({ input: child.stdout as Readable })) {
    if (line.startsWith("Building")) installed = performance.now() - start;
    if (!line.startsWith("The playground is at")) continue;
    const served = performance.now() - start;
    child.kill();
    child.stdout?.resume();
    await ended;
    return { installed, served };
  }
  throw new Error(`npm start failed in ${folder}.`);
}

function unpackedSize(folder: string): string {
  npmIn(folder, "run", "build");
  const listing = npmIn(folder, "pack", "--dry-run", "--json", "--ignore-scripts");
  return `${(Number(/"unpackedSize": (\d+)/.exec(listing)?.[1]) / 1e6).toFixed(1)} MB`;
}

export const timeInstalling = (): Promise<string[][]> =>
  withCheckouts(async (folders) => {
    const columns: string[][] = [];
    for (const folder of folders) {
      const { installed, served } = await firstStart(folder);
      columns.push([seconds(served), seconds(installed), unpackedSize(folder)]);
    }
    const rows = ["The first `npm start`", "Of that, installing packages", "The package, unpacked"];
    return [["Installing", ...COMMITS], ...rows.map((row, i) => [row, ...columns.map((column) => column[i])])];
  });
