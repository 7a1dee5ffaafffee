import { renderer } from "../../../../cli/renderer.ts";
import { illuminant } from "../../../../src/colorimetry/illuminants.ts";
import type { RunOptions } from "../../../../src/datasheet/fill.ts";
import { type DatasheetLamp, templateLabels } from "../../../../src/datasheet/lamp.ts";
import { readWordTemplate } from "../../../../src/datasheet/word/read.ts";
import { writeDocuments } from "../../../../src/datasheet/word/write.ts";

export const lamp = (name = "Tube", more: Partial<DatasheetLamp> = {}): DatasheetLamp => ({
  name,
  spectrum: illuminant("FL2").spectrum,
  notes: [],
  fields: {},
  details: {},
  ...more,
});

export const fillAll = (template: Uint8Array, lamps: DatasheetLamp[], options?: RunOptions) =>
  writeDocuments(renderer, readWordTemplate(template, "t.docx", templateLabels(lamps)), lamps, options);
