import { checkFileSize } from "../../src/cells/capacity.ts";
import type { Column } from "../../src/read/columns.ts";
import type { Corrections } from "../../src/read/corrections.ts";
import { explainLampFile, type FileLamp } from "../../src/read/file.ts";
import { describeGrid } from "../../src/spectrum/grid.ts";
import { interpolatedCopy } from "../../src/spectrum/interpolate.ts";
import { Refusal } from "../../src/spectrum/refusal.ts";
import type { Spectrum } from "../../src/spectrum/spectrum.ts";

export interface ImportedLamp extends FileLamp {
  readonly spectrum: Spectrum;
  readonly file: string;
  /** The same from one reading of its file to the next. */
  readonly key: string;
}

export interface FileToRead {
  /** Tells apart files of one name, and one that was added twice. */
  readonly id: number;
  readonly file: File;
  readonly corrections: Corrections;
}

export interface ReadFile extends FileToRead {
  /** What each column was taken for. Empty where the file could not be opened, or the corrections make no sense. */
  readonly columns: readonly Column[];
  readonly lamps: readonly ImportedLamp[];
  /** One for the file, or one for each lamp that could not be read. */
  readonly problems: readonly string[];
}

async function readFile({ id, file, corrections }: FileToRead): Promise<ReadFile> {
  checkFileSize(file.size);
  const { columns, lamps: found } = explainLampFile(new Uint8Array(await file.arrayBuffer()), file.name, corrections);
  const lamps: ImportedLamp[] = [];
  const problems = found instanceof Refusal ? [`${file.name}: ${found.message}`] : [];
  for (const { spectrum, ...lamp } of found instanceof Refusal ? [] : found)
    if (spectrum instanceof Refusal) problems.push(`${file.name}, ${lamp.name}: ${spectrum.message}`);
    else lamps.push({ ...lamp, spectrum, file: file.name, key: `${id}/${lamp.column}` });
  return { id, file, corrections, columns, lamps, problems };
}

function unread(given: FileToRead, error: unknown): ReadFile {
  if (!(error instanceof Refusal || error instanceof DOMException)) throw error;
  const cause = error instanceof Refusal ? error.message : "It could not be opened. If it is a folder, choose the files in it.";
  return { ...given, columns: [], lamps: [], problems: [`${given.file.name}: ${cause}`] };
}

/** A bad file is named, and the others go on. */
export async function readFiles(
  files: readonly FileToRead[],
  progress: (done: number, total: number) => Promise<void>,
): Promise<ReadFile[]> {
  const read: ReadFile[] = [];
  for (const given of files) {
    await progress(read.length, files.length);
    read.push(await readFile(given).catch((error: unknown) => unread(given, error)));
  }
  return read;
}

/** The lamp as an estimate from its interpolated values. */
export const interpolated = (lamp: ImportedLamp): ImportedLamp => ({
  ...lamp,
  ...interpolatedCopy(lamp),
  notes: [...lamp.notes, `Interpolated from ${describeGrid(lamp.spectrum.wavelengths)}, so every result is only an estimate.`],
});
