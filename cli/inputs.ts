import { createReadStream } from "node:fs";
import { readdir, stat } from "node:fs/promises";
import { basename, dirname, join } from "node:path";
import { type Command, InvalidArgumentError } from "commander";
import { explainLampFile, type FileLamp, type FileReading } from "../src/read/file.ts";
import { checkFileSize } from "../src/cells/capacity.ts";
import { parseNumber } from "../src/cells/number-text.ts";
import { describeGrid } from "../src/spectrum/grid.ts";
import { resample } from "../src/spectrum/interpolate.ts";
import { attempt, InvalidInput, orThrow, Refusal } from "../src/spectrum/refusal.ts";
import { type CorrectionFlags, correctionsIn, withCorrections } from "./corrections.ts";
import { complain, explain, print, printable } from "./messages.ts";
import { alignedLines } from "./text-table.ts";

export interface InputOptions extends CorrectionFlags {
  readonly resample?: number;
  readonly explain?: boolean;
  /** Where standard output is for programs, the reading goes to standard error. */
  readonly json?: boolean;
  readonly csv?: boolean;
}

export interface InputLamp extends FileLamp {
  /** As the user gave it; `-` for standard input. */
  readonly file: string;
}

const STANDARD_INPUT = "-";
/** What systems and Office leave in a folder. */
const CLUTTER = /^(\.|~\$|(thumbs\.db|desktop\.ini|__MACOSX|node_modules)$)/i;
const byName = new Intl.Collator("en", { numeric: true }).compare;

function parseStep(text: string): number {
  const step = parseNumber(text.replace(/\s*nm$/i, ""));
  if (!(step >= 0.01 && step <= 100)) throw new InvalidArgumentError("Give a step from 0.01 to 100 nm.");
  return step;
}

/** Declares the arguments of every command that reads spectra. */
export const withInputs = (command: Command): Command =>
  withCorrections(command.option("--explain", "print what each column of a file was taken for"))
    .argument("[files...]", "files or folders; - or none reads standard input")
    .option("--resample <step>", "interpolate each spectrum linearly to this step, in nm", parseStep)
    .hook("preAction", ({ args }) => {
      if (!args.length && process.stdin.isTTY) command.error("error: name a file or a folder, or pipe a file in");
    });

/** A folder's files, and those of the folders in it. Links to folders are not followed, as they may form a loop. */
async function filesIn(folder: string): Promise<string[]> {
  const entries = (await readdir(folder, { withFileTypes: true })).filter(({ name }) => !CLUTTER.test(name));
  const found: string[][] = [];
  for (const entry of entries.sort((a, b) => byName(a.name, b.name))) {
    const path = join(folder, entry.name);
    if (entry.isDirectory()) found.push(await filesIn(path).catch(() => [path]));
    else if (entry.isFile() || (await stat(path).catch(() => undefined))?.isFile()) found.push([path]);
  }
  return found.flat();
}

const WILDCARDS: Readonly<Record<string, string>> = { "*": ".*", "?": "." };

/** Windows shells leave `*.csv` for the program to expand. */
async function matching(pattern: string): Promise<string[]> {
  const source = basename(pattern).replace(/[^\w]/g, (sign) => WILDCARDS[sign] ?? `\\${sign}`);
  const names = await readdir(dirname(pattern)).catch(() => []);
  return names
    .filter((name) => new RegExp(`^${source}$`, "i").test(name) && !CLUTTER.test(name))
    .sort(byName)
    .map((name) => join(dirname(pattern), name));
}

async function filesOf(given: string): Promise<string[]> {
  const found = given === STANDARD_INPUT ? undefined : await stat(given).catch(() => undefined);
  const matches = !found && /[*?]/.test(given) ? await matching(given) : [];
  if (matches.length) return matches;
  if (!found?.isDirectory()) return [given];
  const files = await filesIn(given);
  if (!files.length) throw new InvalidInput("The folder holds no files.");
  return files;
}

async function bytesOf(file: string): Promise<Uint8Array> {
  if (file !== STANDARD_INPUT) checkFileSize((await stat(file)).size);
  const pieces: Buffer[] = [];
  let size = 0;
  for await (const piece of file === STANDARD_INPUT ? process.stdin : createReadStream(file)) {
    size += piece.length;
    checkFileSize(size);
    pieces.push(piece);
  }
  return Buffer.concat(pieces);
}

function resampled(lamp: FileLamp, step: number | undefined): FileLamp {
  const { spectrum: measured, notes } = lamp;
  if (step === undefined || measured instanceof Refusal) return lamp;
  const spectrum = attempt(() => resample(measured, step));
  return { ...lamp, spectrum, notes: [...notes, `Resampled linearly to ${step} nm from ${describeGrid(measured.wavelengths)}.`] };
}

const nameOf = (file: string): string => (file === STANDARD_INPUT ? "standard input" : file);

function described(file: string, { format, columns }: FileReading): string {
  const rows = columns.map(({ id, label, role, unit = "", reason }) => [id, label, role, unit, reason]);
  const lines = rows.length
    ? alignedLines([["Place", "Name", "Taken as", "Unit", "Holds"], ...rows])
    : ["It holds no run of numbers."];
  return `${printable(nameOf(file))} (${format})\n${lines.map((line) => `  ${line}\n`).join("")}\n`;
}

async function lampsIn(file: string, options: InputOptions): Promise<readonly FileLamp[]> {
  const reading = explainLampFile(await bytesOf(file), file === STANDARD_INPUT ? "Lamp" : file, correctionsIn(options));
  if (options.explain && (options.json || options.csv)) process.stderr.write(described(file, reading));
  else if (options.explain) await print(described(file, reading));
  return orThrow(reading.lamps);
}

/** The lamps of the files, one file at a time. A bad file or lamp is named on standard error, and the others go on. */
export async function* readInputs(given: readonly string[], options: InputOptions): AsyncGenerator<InputLamp> {
  const orNone = <T>(file: string, work: Promise<readonly T[]>): Promise<readonly T[]> =>
    work.catch((error) => {
      complain(`${nameOf(file)}: ${explain(error, false)}`);
      return [];
    });
  for (const argument of given.length ? given : [STANDARD_INPUT])
    for (const file of await orNone(argument, filesOf(argument)))
      for (const read of await orNone(file, lampsIn(file, options))) {
        const lamp = resampled(read, options.resample);
        if (lamp.spectrum instanceof Refusal) complain(`${nameOf(file)}: ${lamp.name}: ${lamp.spectrum.message}`);
        yield { ...lamp, file };
      }
}
