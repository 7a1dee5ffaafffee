import { expect, it } from "vitest";
import { findMeasure } from "../../../src/measures/labels.ts";
import { scaledLamp } from "../../../taskpane/state/scales.ts";
import { writeMeasureBlock } from "../../../taskpane/write/measure-block.ts";
import { lampsForFormulas, plainCaution } from "../../../taskpane/write/scaled-lamps.ts";
import { memoryWorkbook } from "../../support/memory-workbook.ts";
import { lampsIn, lampTable, rounded } from "./lamps.ts";

it.each([
  ["Ra", 64, undefined],
  ["Illuminance", 500, expect.stringMatching(/Tube.*plain values.*scale/)],
])("gives the pane's %s of a lamp that was scaled there, live where the cells agree", async (label, value, caution) => {
  const { workbook, cells } = memoryWorkbook({ sheets: { Lamps: lampTable({ Tube: "FL2" }) } });
  const [lamp] = await lampsIn(workbook, "A1:B82");
  const measures = [findMeasure(label)];
  const lamps = lampsForFormulas([scaledLamp(lamp, { amount: 500, unit: "lx" })], measures);
  const { plain } = await writeMeasureBlock(workbook, lamps, measures, { sheet: "Lamps" });
  expect(rounded(await cells("E1:E2"))).toEqual([["Tube"], [value]]);
  expect(plainCaution(plain, lamps)).toEqual(caution);
});
