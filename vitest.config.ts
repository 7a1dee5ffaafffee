import { readdirSync, readFileSync } from "node:fs";
import { join, sep } from "node:path";
import { defineConfig, type TestProjectInlineConfiguration } from "vitest/config";
import { TEST_MS, WAIT_MS } from "./test/support/timeouts.ts";

const BROWSER_TESTS = "test/**/*.browser.test.ts";
const PLAYGROUND_TESTS = "test/playground/**/*.browser.test.ts";
const REPLACES = /\bvi\.(mock|doMock|resetModules|stubGlobal|useFakeTimers)\(/;

const replacingTests = readdirSync(join(import.meta.dirname, "test"), { recursive: true, encoding: "utf8" })
  .map((path) => `test/${path.replaceAll(sep, "/")}`)
  .filter((path) => /\.test\.tsx?$/.test(path))
  .filter((path) => REPLACES.test(readFileSync(join(import.meta.dirname, path), "utf8")));

/** These replace a module, a global or the clock. The others share their modules, which halves the time. */
const ISOLATED_TESTS = ["test/taskpane/{host,outputs,write,views/help/check-excel}/**/*.test.ts", ...replacingTests];

const inNode = (name: string, include: string[], exclude: string[], isolate: boolean): TestProjectInlineConfiguration => ({
  extends: true,
  test: { name, include, exclude: [BROWSER_TESTS, ...exclude], pool: "threads", isolate },
});

/** Its name is the part of the site that is built for it. */
const inBrowser = (name: string, include: string, exclude: string[] = []): TestProjectInlineConfiguration => ({
  extends: true,
  test: { name, include: [include], exclude, globalSetup: "test/support/build-site.ts" },
});

export default defineConfig({
  test: {
    // Each browser test brings a browser's several processes.
    maxWorkers: 2,
    testTimeout: TEST_MS,
    hookTimeout: TEST_MS,
    expect: { poll: { timeout: WAIT_MS } },
    projects: [
      inNode("node", ["test/**/*.test.{ts,tsx}"], ISOLATED_TESTS, false),
      inNode("isolated", ISOLATED_TESTS, [], true),
      inBrowser("addin", BROWSER_TESTS, [PLAYGROUND_TESTS]),
      inBrowser("playground", PLAYGROUND_TESTS),
    ],
  },
});
