// A family's Word document from the starter, from the template's bytes to the document's.
import { renderer } from "../cli/renderer.ts";
import { type DatasheetLamp, templateLabels } from "../src/datasheet/lamp.ts";
import { readWordTemplate } from "../src/datasheet/word/read.ts";
import { starterDocument } from "../src/datasheet/word/starter.ts";
import { writeDocuments } from "../src/datasheet/word/write.ts";
import { evenGrid, scaledTo } from "../src/index.ts";
import { freshLamps } from "./lamps.ts";

const GRID = evenGrid(380, 780, 1);

const variants = (count: number): DatasheetLamp[] =>
  freshLamps(count).map((values, i) => ({
    name: `Aria ${i + 1}`,
    spectrum: scaledTo({ wavelengths: GRID, values: Float64Array.from(values) }, 1200, "flux"),
    notes: [],
    fields: {},
    details: { "Power (W)": 10.2, "Light source type": "NDLS, MLS" },
  }));

async function timeFamily(starter: Uint8Array, count: number): Promise<string> {
  const lamps = variants(count);
  const start = performance.now();
  const cpuBefore = process.cpuUsage();
  const { files } = await writeDocuments(renderer, readWordTemplate(starter, "Starter", templateLabels(lamps)), lamps);
  const seconds = (performance.now() - start) / 1000;
  const { user, system } = process.cpuUsage(cpuBefore);
  return `${seconds.toFixed(1)} s, ${((user + system) / 1e6).toFixed(1)} s of CPU, ${(files[0].bytes.length / 1e6).toFixed(1)} MB`;
}

/** The first also pays for loading the fonts. */
export async function timeFamilies(counts: readonly number[] = [12, 500]): Promise<string[][]> {
  const starter = await starterDocument("family");
  const rows = [["A family's Word document with a graphic for each lamp, in Node", "Result"]];
  for (const count of counts) rows.push([`${count} lamps`, await timeFamily(starter, count)]);
  return rows;
}
