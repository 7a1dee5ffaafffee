// Every file that the command line writes goes through here, so that a write that fails costs no earlier file.
import { randomBytes } from "node:crypto";
import { existsSync } from "node:fs";
import { access, chmod, constants, link, mkdir, realpath, rename, rm, stat, writeFile } from "node:fs/promises";
import { dirname, join } from "node:path";
import { InvalidInput } from "../src/spectrum/refusal.ts";
import { print, printable, tell } from "./messages.ts";

interface SaveOptions {
  /** Whether an earlier file may be replaced. */
  readonly force?: boolean;
}

export function requireFree(path: string, { force }: SaveOptions): void {
  if (!force && existsSync(path)) throw new InvalidInput(`${path} exists already. Add --force to replace it.`);
}

/** Unlike a rename, a link never replaces a file that has appeared meanwhile. Some file systems have no links. */
async function moveToFreeName(from: string, to: string): Promise<void> {
  try {
    await link(from, to);
  } catch {
    requireFree(to, { force: false });
    await rename(from, to);
  }
}

/** Writes beside the file, and gives the result its name only once it is whole. */
async function writeWhole(path: string, bytes: Uint8Array, { force }: SaveOptions): Promise<void> {
  requireFree(path, { force });
  const earlier = await stat(path).catch(() => undefined);
  // A pipe or a device has no content to lose, and must not be replaced by a file.
  if (earlier && !earlier.isFile()) return writeFile(path, bytes);
  // A rename would pass over a file's protection, and replace a symbolic link in place of its target.
  if (earlier) await access(path, constants.W_OK);
  const target = earlier ? await realpath(path) : path;
  const draft = join(dirname(target), `.spectrasheet-${randomBytes(6).toString("hex")}.tmp`);
  try {
    await writeFile(draft, bytes, { flag: "wx", flush: true });
    // Not every file system has permissions.
    if (earlier) await chmod(draft, earlier.mode).catch(() => undefined);
    await (force ? rename(draft, target) : moveToFreeName(draft, target));
  } finally {
    await rm(draft, { force: true });
  }
}

/** Writes a file, and says what is in it. */
export async function save(
  path: string,
  { bytes, warnings = [] }: { readonly bytes: Uint8Array; readonly warnings?: readonly string[] },
  subject: string,
  options: SaveOptions,
): Promise<void> {
  for (const warning of warnings) tell(warning);
  await mkdir(dirname(path), { recursive: true });
  // The user knows the file by its own name, not by its draft's.
  await writeWhole(path, bytes, options).catch((error: Error) => Promise.reject(Object.assign(error, { path })));
  await print(`${printable(`${path}: ${subject}`)}\n`);
}
