// What `npm start` and `npm test` begin with. It runs before anything is installed, so it uses Node alone.
import { spawnSync } from "node:child_process";
import { copyFileSync, lstatSync, mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";

export const root = join(import.meta.dirname, "..");

/**
 * Runs npm in the project, and ends this process if it fails.
 * @param {string[]} args
 * @param {NodeJS.ProcessEnv} [env]
 */
export function npm(args, env = {}) {
  // Through its script, as Windows starts npm itself only in a shell.
  const script = process.env.npm_execpath;
  if (!script) throw new Error("Run this through npm: `npm start` or `npm test`.");
  const { status } = spawnSync(process.execPath, [script, ...args], {
    cwd: root,
    stdio: "inherit",
    env: { ...process.env, ...env },
  });
  if (status !== 0) process.exit(status ?? 1);
}

/**
 * @param {string} lockFile
 * @returns {Record<string, { version?: string }>}
 */
function packagesIn(lockFile) {
  try {
    return JSON.parse(readFileSync(join(root, lockFile), "utf8")).packages;
  } catch {
    return {};
  }
}

/** None needs its install script, and the project's own would build. */
const CLEAN_INSTALL = ["ci", "--include=dev", "--ignore-scripts", "--no-audit", "--no-fund"];
const MODULES = join(root, "node_modules");

/**
 * npm cannot leave single packages out. So it installs for a package.json without them, by the same lock, in another folder.
 * @param {object} manifest
 * @returns {boolean} false if the packages could not be moved into the project
 */
function installFor(manifest) {
  const folder = join(root, ".cache", "install");
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, "package.json"), JSON.stringify(manifest));
  copyFileSync(join(root, "package-lock.json"), join(folder, "package-lock.json"));
  npm([...CLEAN_INSTALL, "--prefix", folder]);
  try {
    rmSync(MODULES, { recursive: true, force: true });
    renameSync(join(folder, "node_modules"), MODULES);
    return true;
  } catch {
    // On Windows, a virus scanner may be holding a file.
    return false;
  }
}

/**
 * Installs the locked packages, unless they are there.
 * @param {(name: string) => boolean} [isNeeded] which of the development packages; all by default
 */
export function installPackages(isNeeded) {
  // `npm ci` empties node_modules first, and a linked one is not this project's to empty.
  if (lstatSync(MODULES, { throwIfNoEntry: false })?.isSymbolicLink()) return;
  const { name, version, dependencies, devDependencies } = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));
  const tools = Object.fromEntries(Object.entries(devDependencies).filter(([tool]) => isNeeded?.(tool) ?? true));
  const locked = packagesIn("package-lock.json");
  const installed = packagesIn("node_modules/.package-lock.json");
  const direct = Object.keys({ ...dependencies, ...tools }).map((each) => `node_modules/${each}`);
  const checked = [...direct, ...Object.keys(installed).filter((path) => path in locked)];
  if (checked.every((path) => installed[path]?.version === locked[path]?.version)) return;
  console.log("Installing the packages, which takes a minute or two…");
  if (!isNeeded || !installFor({ name, version, dependencies, devDependencies: tools })) npm(CLEAN_INSTALL);
}
