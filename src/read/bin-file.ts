import type { Bin } from "../colorimetry/bins.ts";
import type { Content, Sheet } from "../formats/format.ts";
import { openFile } from "../formats/formats.ts";
import { attempt, InvalidInput, Refusal } from "../spectrum/refusal.ts";
import { readBinRows } from "./bin-rows.ts";

function sheetsIn(content: Content): (() => Sheet)[] {
  if ("guesses" in content) return content.guesses.map(({ split }) => split);
  return "table" in content ? [() => content] : [];
}

function binsOn({ table }: Sheet): Bin[] {
  const rowAt = (_: unknown, row: number): ReturnType<typeof table.at>[] =>
    Array.from({ length: table.width }, (_, column) => table.at(row, column));
  return readBinRows(Array.from({ length: table.height }, rowAt));
}

/** The bins of a text file, or of the first sheet of a workbook that holds any. */
export function readBinFile(bytes: Uint8Array): Bin[] {
  let firstRefusal: Refusal | undefined;
  for (const content of openFile(bytes).contents)
    for (const sheet of sheetsIn(content)) {
      const bins = attempt(() => binsOn(sheet()));
      if (!(bins instanceof Refusal)) return bins;
      firstRefusal ??= bins;
    }
  throw new InvalidInput(`The file of bins cannot be used. ${firstRefusal?.message ?? "It holds no table."}`);
}
