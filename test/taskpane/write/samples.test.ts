import { expect, test } from "vitest";
import { measureNamed } from "../../../src/measures/table.ts";
import { insertSamples } from "../../../taskpane/write/samples.ts";
import { readSelection } from "../../../taskpane/selection/read.ts";
import { expectNear } from "../../support/formulas.ts";
import { lampTable } from "../../support/lamps.ts";
import { memoryWorkbook } from "../../support/memory-workbook.ts";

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

// LED-B1 has an Ra of 82 (CIE 15).
test("the results of a lamp that is pasted over a sample stand under its own name", async () => {
  const { workbook, paste, cells } = memoryWorkbook({ sheets: { Empty: [] } });
  await insertSamples(workbook);
  const [{ row }] = (await workbook.selection()).areas;
  paste(`A${row + 1}`, lampTable([["Mine", "LED-B1"]]));
  const results = (await cells("A4:B10")).map(([label, value]) => [label, value]);
  expect(Object.fromEntries(results)).toMatchObject({ "Live formulas": "Mine", Ra: expect.closeTo(82, 0) });
});
