import { expect, test } from "vitest";
import { measureNamed } from "../../src/measures/table.ts";
import { insertSamples } from "../../taskpane/samples.ts";
import { readSelection } from "../../taskpane/selection/read.ts";
import { expectNear } from "../support/formulas.ts";
import { memoryWorkbook } from "../support/memory-workbook.ts";

async function selected(which: "lamps" | "channels") {
  const { workbook } = memoryWorkbook({ sheets: { Empty: [] } });
  await insertSamples(workbook, which);
  return (await readSelection(workbook, await workbook.selection())).lamps as any[];
}

test("the sample channels state their lumens and watts, and the sample lamps beside them none", async () => {
  const channels = await selected("channels");
  expect(channels.map(({ name }) => name)).toEqual(["Blue", "Green", "Lime", "Amber", "Red"]);
  expectNear(
    channels.map(({ spectrum }) => measureNamed("Efficacy").compute(spectrum)),
    [7.2 / 0.4, 189 / 1.6, 504 / 2.7, 101 / 1.6, 37 / 0.5],
    1e-9,
  );
  expect((await selected("lamps")).filter(({ spectrum }) => spectrum.rating || spectrum.quantity)).toEqual([]);
});
