import { once } from "node:events";
import { getSystemErrorMap } from "node:util";
import { IN_A_FILE } from "../src/read/columns.ts";
import { inWords, type MessageStyle } from "../src/spectrum/note.ts";
import { Refusal } from "../src/spectrum/refusal.ts";

const SAY_THE_LAYOUT = "See --explain, and then give --wavelengths or --range.";

/** How the command line names a place in a file, and a suggestion. */
export const IN_A_TERMINAL: MessageStyle = {
  name: IN_A_FILE.name,
  suggestions: {
    coarse: "Measure in finer steps. --resample can interpolate, but then the result is only an estimate.",
    "no-spectrum": SAY_THE_LAYOUT,
    "no-wavelengths": SAY_THE_LAYOUT,
    "unclear-layout": SAY_THE_LAYOUT,
    "not-a-lamp": "If a column is a lamp after all, find it with --explain and name it with --columns.",
  },
};

/** Names come from files, and must not send control codes to a terminal. */
export const printable = (text: string): string => text.replace(/[\p{Cc}\u202a-\u202e\u2066-\u2069]/gu, " ");

export function tell(text: string): void {
  process.stderr.write(`spectrasheet: ${printable(text)}\n`);
}

/** Says what went wrong, and lets the command go on to end with code 1. */
export function complain(text: string): void {
  tell(text);
  process.exitCode = 1;
}

export const hasComplained = (): boolean => Boolean(process.exitCode);

/** One line for a refusal or a failure of the system. Any other error is a bug, and is thrown on with its stack. */
export function explain(error: unknown, namePath: boolean = true): string {
  if (error instanceof Refusal) return inWords(error, IN_A_TERMINAL);
  const { errno, path } = error as NodeJS.ErrnoException;
  const reason = errno && getSystemErrorMap().get(errno)?.[1];
  if (!reason) throw error;
  return `${namePath && path ? `${path}: ` : ""}${reason[0].toUpperCase()}${reason.slice(1)}.`;
}

/** Writes to standard output no faster than it is read. */
export async function print(text: string): Promise<void> {
  if (!process.stdout.write(text)) await once(process.stdout, "drain");
}
