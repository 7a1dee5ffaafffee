// `npm start`: the add-in in Excel where there is one, and the playground anywhere. `npm stop` takes it out of Excel.
import { fork, spawnSync } from "node:child_process";
import { copyFileSync, existsSync, mkdirSync } from "node:fs";
import { homedir } from "node:os";
import { dirname, join } from "node:path";
import { parseArgs } from "node:util";
import { LOCAL_URL } from "./base-url.js";
import { installPackages, root } from "./set-up.js";

/** The development packages that only tests, linting and the manual's pictures use. */
// prettier-ignore
const CHECKING_TOOLS = [
  "@eslint/js", "@microsoft/office-js", "@sparticuz/chromium", "axe-core", "cfb", "eslint", "eslint-plugin-react-hooks",
  "fast-check", "globals", "playwright-core", "prettier", "typescript-eslint", "unpdf", "vitest", "wabt",
];

const site = join(root, "dist");
/** On a Mac, Microsoft's tools take out any add-in whose manifest has the same file name as ours. */
const installed = join(root, ".cache", "spectrasheet.xml");

/**
 * Takes the add-in out of Excel, by the id in a manifest, and leaves that manifest at `installed`.
 * @param {string} manifest
 */
async function takeOut(manifest) {
  mkdirSync(dirname(installed), { recursive: true });
  copyFileSync(manifest, installed);
  const { unregisterAddIn } = await import("office-addin-dev-settings");
  await unregisterAddIn(installed);
}

/** @returns {boolean} */
function hasExcel() {
  if (process.platform === "darwin")
    return ["/", homedir()].some((top) => existsSync(join(top, "Applications/Microsoft Excel.app")));
  const key = String.raw`HKLM\SOFTWARE\Microsoft\Windows\CurrentVersion\App Paths\excel.exe`;
  return process.platform === "win32" && spawnSync("reg", ["query", key]).status === 0;
}

/**
 * Ends this process if the build fails.
 * @param {{ baseUrl?: string, only?: string }} options those of webpack.config.js
 * @returns {Promise<unknown>}
 */
function build(options) {
  const builder = fork(join(root, "scripts/build-for-start.js"), [JSON.stringify(options)], { cwd: root });
  builder.once("exit", (status) => status !== 0 && process.exit(status ?? 1));
  return new Promise((resolve) => builder.once("message", resolve));
}

/**
 * Builds the site and serves it until the process ends.
 * @param {{ key: Buffer, cert: Buffer }} [tls]
 * @returns {Promise<string>} its address
 */
async function serve(tls) {
  const { tsImport } = await import("tsx/esm/api");
  /** @type {typeof import("../cli/server.ts")} */
  const { serveFolder } = await tsImport("../cli/server.ts", import.meta.url);
  // The port comes first, as the manifest must name it.
  mkdirSync(site, { recursive: true });
  const { url } = await serveFolder(site, { port: Number(new URL(LOCAL_URL).port), orNextFree: true, tls });
  console.log("Building…");
  // Without https no Excel can load the pane, so it is not built.
  await build(tls ? { baseUrl: url } : { only: "playground" });
  return url;
}

/** @returns {Promise<string>} the site's address, even where Excel could not be made to load it */
async function serveToExcel() {
  let url;
  try {
    const { getHttpsServerOptions } = await import("office-addin-dev-certs");
    url = await serve(await getHttpsServerOptions());
    const { AppType, startDebugging } = await import("office-addin-debugging");
    // A Mac refuses to link the manifest where an earlier start has left a link.
    await takeOut(join(site, "manifest.xml"));
    await startDebugging(installed, { appType: AppType.Desktop, enableDebugging: false });
    console.log("In Excel, choose Spectrasheet on the Home tab. `npm stop` takes the add-in out again.");
  } catch (error) {
    console.error(`The add-in could not be put into Excel: ${error instanceof Error ? error.message : error}`);
  }
  return url ?? serve();
}

const { values } = parseArgs({ options: { playground: { type: "boolean" }, stop: { type: "boolean" } } });
const needsExcel = hasExcel() && (values.stop || !values.playground);
// Microsoft's tools for putting an add-in into Excel bring half of all the packages.
installPackages((name) => (name.startsWith("office-addin-") ? needsExcel : !CHECKING_TOOLS.includes(name)));
if (!values.stop) {
  const url = await (needsExcel ? serveToExcel() : serve());
  console.log(`\nThe playground is at ${url}playground/\nPress Ctrl+C to stop serving it.`);
} else if (needsExcel) {
  await takeOut(join(root, "manifest.xml"));
  console.log("The add-in is out of Excel.");
} else console.log("There is no Excel here to take the add-in out of.");
