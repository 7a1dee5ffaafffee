// Kept small: the library that writes documents is fetched by the first call.
import type { Findings, BatchSettings } from "../../../../src/datasheet/fill.ts";
import type { DatasheetLamp } from "../../../../src/datasheet/lamp.ts";
import type { WordTemplate } from "../../../../src/datasheet/word/read.ts";
import { counted } from "../../../message.ts";

/** A document for one lamp, or a zip of them for several. There is no file if no lamp has a datasheet. */
export async function wordFile(
  template: WordTemplate,
  lamps: readonly DatasheetLamp[],
  options: BatchSettings,
): Promise<Findings & { file?: { name: string; bytes: Uint8Array } }> {
  const [{ writeDocuments, zipped }, { renderer }] = await Promise.all([
    import("../../../../src/datasheet/word/write.ts"),
    import("../../../render/renderer.ts"),
  ]);
  const { files, ...findings } = await writeDocuments(renderer, template, lamps, options);
  return {
    ...findings,
    file: files.length > 1 ? { name: `${counted(files.length, "datasheet")}.zip`, bytes: await zipped(files) } : files[0],
  };
}
