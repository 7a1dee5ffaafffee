import { existsSync } from "node:fs";
import { readFile, stat } from "node:fs/promises";
import { basename, extname } from "node:path";
import { checkFileSize } from "../src/cells/capacity.ts";
import type { Light } from "../src/colorimetry/illuminants.ts";
import { readLampFile } from "../src/read/file.ts";
import { findLight } from "../src/rendition/named-lights.ts";
import { readableDate } from "../src/report/date.ts";
import { type BulkOptions, NoReports, type ReportLamp } from "../src/report/files/bulk.ts";
import type { Format } from "../src/report/files/formats.ts";
import { checkLogoSize, type Logo, readLogo } from "../src/report/logo.ts";
import type { Layout } from "../src/report/report.ts";
import { InvalidInput, orThrow, Refusal } from "../src/spectrum/refusal.ts";
import { reportFile } from "./files.ts";
import { type InputLamp, readInputs } from "./inputs.ts";
import { complain, explain, tell } from "./messages.ts";
import type { PageFlags, ReportFlags } from "./flags.ts";
import { requireFree, save } from "./save.ts";

/** A name wins over a number, since lamps are often named 1, 2, 3. */
export function lampsCalled(wanted: string, lamps: readonly InputLamp[]): InputLamp[] {
  const named = lamps.filter(({ name }) => name.toLowerCase() === wanted.trim().toLowerCase());
  const counted = lamps[Number(wanted) - 1];
  if (named.length || counted) return named.length ? named : [counted];
  const known = lamps.slice(0, 20).map(({ name }, i) => `${i + 1} ${name}`);
  throw new InvalidInput(
    `There is no lamp "${wanted}". The lamps are: ${known.join(", ")}${lamps.length > known.length ? " …" : "."}`,
  );
}

/** TM-30 asks that a spectrum is not interpolated, so the reader of the report must know. */
export const notesOf = ({ resample, notes }: PageFlags): string =>
  [resample && `Resampled linearly to ${resample} nm.`, notes].filter(Boolean).join("\n");

export function reportLamp({ name, spectrum, details }: InputLamp, flags: PageFlags): ReportLamp {
  const { source = name, manufacturer = details.Manufacturer, model = details.Model } = flags;
  const date = flags.date ?? (details.Date && readableDate(details.Date));
  return { name, spectrum, fields: { source, manufacturer, model, date, notes: notesOf(flags) } };
}

const isSound = ({ spectrum }: InputLamp): boolean => !(spectrum instanceof Refusal);

/** Whatever could not be read has been named on standard error. */
export async function chosenLamps(files: readonly string[], flags: PageFlags): Promise<InputLamp[]> {
  const all: InputLamp[] = [];
  for await (const lamp of readInputs(files, flags)) all.push(lamp);
  const chosen = flags.lamp && all.length ? [...new Set(flags.lamp.flatMap((wanted) => lampsCalled(wanted, all)))] : all;
  const notes = chosen.filter(isSound).flatMap(({ file, notes: own }) => own.map((text) => `${file}: ${text}`));
  for (const note of new Set(notes)) tell(note);
  return chosen;
}

const soundLamps = async (files: readonly string[], flags: PageFlags): Promise<InputLamp[]> =>
  (await chosenLamps(files, flags)).filter(isSound);

/** An illuminant by its name, or else the one lamp in a file. */
async function referenceIn(given: string): Promise<Light> {
  const named = findLight(given);
  if (named) return named;
  if (!existsSync(given)) throw new InvalidInput(`The reference "${given}" is neither an illuminant, such as D50, nor a file.`);
  checkFileSize((await stat(given)).size);
  const { lamps } = readLampFile(await readFile(given), basename(given));
  if (lamps.length > 1) throw new InvalidInput(`${given} holds ${lamps.length} lamps, and a reference must be one.`);
  return { name: lamps[0].name, spectrum: orThrow(lamps[0].spectrum) };
}

export async function logoIn(path: string): Promise<Logo> {
  checkLogoSize((await stat(path)).size);
  return readLogo(await readFile(path));
}

/** Says whether there was a report to write. */
async function write(path: string, lamps: readonly ReportLamp[], options: BulkOptions, flags: PageFlags): Promise<boolean> {
  const result = await reportFile(lamps, options).catch((error) => {
    if (error instanceof NoReports) return error;
    throw error;
  });
  for (const { name, reason } of result.failures) complain(`${name}: ${explain(reason)}`);
  if (result instanceof NoReports) return false;
  const count = lamps.length - result.failures.length;
  await save(path, result, lamps.length > 1 ? `${count} of ${lamps.length} lamps` : lamps[0].name, flags);
  return true;
}

/** A picture holds one report, so further lamps go beside it: `out.png`, `out-2.png`, … */
export const numbered = (path: string, index: number): string =>
  index ? `${path.slice(0, -extname(path).length)}-${index + 1}${extname(path)}` : path;

export async function writeReports(
  files: readonly string[],
  flags: ReportFlags & { readonly layout: Layout },
  format: Format,
  zip: boolean,
): Promise<void> {
  const { output } = flags;
  requireFree(output, flags);
  const logo = flags.logo ? await logoIn(flags.logo) : undefined;
  const reference = flags.reference === undefined ? undefined : await referenceIn(flags.reference);
  const options = { ...flags, format, zip, logo, reference, plainNames: true };
  const lamps = (await soundLamps(files, flags)).map((lamp) => reportLamp(lamp, flags));
  if (!lamps.length) return complain("There is no lamp to report on, so nothing was written.");
  const batches = zip || format === "pdf" ? [lamps] : lamps.map((lamp) => [lamp]);
  batches.forEach((_, i) => requireFree(numbered(output, i), flags));
  let written = 0;
  for (const batch of batches) if (await write(numbered(output, written), batch, options, flags)) written++;
}
