import { grouped, InvalidInput } from "../spectrum/refusal.ts";

const MB = 1024 * 1024;

export const MAX_FILE_BYTES: number = 50 * MB;
const MAX_UNPACKED_BYTES: number = 200 * MB;
export const MAX_DEPTH = 100;

/** These bound the memory and time that a file within the limits above can take. */
const MOST = {
  lamps: 50_000,
  rows: 5_000_000,
  cells: 30_000_000,
  "different texts": 500_000,
  "characters of text": 30_000_000,
  sheets: 1000,
};

export function checkFileSize(bytes: number): void {
  if (bytes > MAX_FILE_BYTES)
    throw new InvalidInput(
      `The file is larger than the limit of ${MAX_FILE_BYTES / MB} MB. Export fewer measurements at a time.`,
    );
}

export function checkUnpackedSize(bytes: number): void {
  if (bytes > MAX_UNPACKED_BYTES)
    throw new InvalidInput(
      `The workbook unpacks to more than the limit of ${MAX_UNPACKED_BYTES / MB} MB. Save the sheet with the spectra on its own.`,
    );
}

export function checkDepth(depth: number): void {
  if (depth > MAX_DEPTH) throw new InvalidInput(`The file is nested deeper than the limit of ${MAX_DEPTH} levels.`);
}

export function checkCount(count: number, what: keyof typeof MOST): void {
  if (count > MOST[what])
    throw new InvalidInput(`There are more than the limit of ${grouped(MOST[what])} ${what}. Split the data.`);
}
