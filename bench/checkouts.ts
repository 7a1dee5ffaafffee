// The last commit beside the last release, each as a newcomer gets it.
import { execFileSync, type StdioOptions } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

const RELEASE = "fc97b40";
export const COMMITS = ["HEAD", RELEASE];
export const QUIET: StdioOptions = ["ignore", "pipe", "inherit"];

/** Runs npm through its script, as Windows starts npm itself only in a shell. */
export const npmIn = (cwd: string, ...args: string[]): string =>
  execFileSync(process.execPath, [process.env.npm_execpath as string, ...args], { cwd, encoding: "utf8", stdio: QUIET });

/** The folders are outside the project, so that none finds a package of ours by looking upwards. */
export async function withCheckouts<T>(work: (folders: string[]) => Promise<T>): Promise<T> {
  const parent = mkdtempSync(join(tmpdir(), "spectrasheet-bench-"));
  try {
    return await work(
      COMMITS.map((commit) => {
        const folder = join(parent, commit);
        mkdirSync(folder);
        execFileSync("git", ["archive", "--output", `${folder}.tar`, commit]);
        execFileSync("tar", ["-xf", `../${commit}.tar`], { cwd: folder });
        return folder;
      }),
    );
  } finally {
    rmSync(parent, { recursive: true, force: true });
  }
}

export const seconds = (milliseconds: number): string => `${(milliseconds / 1000).toFixed(1)} s`;
