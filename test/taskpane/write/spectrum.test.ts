import { expect, test } from "vitest";
import { illuminant } from "../../../src/colorimetry/illuminants.ts";
import { LED_COLOURS } from "../../../src/colorimetry/typical-leds.ts";
import { readLamps } from "../../../src/read/lamps.ts";
import { namedLight } from "../../../src/rendition/named-lights.ts";
import { a1 } from "../../../taskpane/address.ts";
import { insertSpectra, insertSpectrum } from "../../../taskpane/write/spectrum.ts";
import { modelLight } from "../../../taskpane/views/add-lamps/illuminants/models.ts";
import { memoryWorkbook } from "../../support/memory-workbook.ts";

const FL2 = illuminant("FL2");
const DATA = [[1, 2], [], [], [], [null, null, null, null, "note"]];

test("a spectrum goes to the selected cell, with the values of CIE 15", async () => {
  const { workbook, cells } = memoryWorkbook({ select: "C3" });
  expect(a1(await insertSpectrum(workbook, FL2))).toBe("C3:D84");
  expect(await cells("C3:D5")).toEqual([
    ["Wavelength (nm)", "FL2"],
    [380, 1.18],
    [385, 1.48],
  ]);
});

test.each([
  ["holds a value", "A1"],
  ["has a value further down", "E1"],
  ["touches other data", "C1"],
  ["is one of many", "J1:K5"],
  ["is too near the sheet's end", "J1048570"],
])("it goes beside the data where the selected cell %s", async (_, select) => {
  const { workbook, cells } = memoryWorkbook({ sheets: { Data: DATA }, select });
  const before = await cells("A1:F90");
  expect(a1(await insertSpectrum(workbook, FL2))).toBe("G1:H82");
  expect(await cells("A1:F90")).toEqual(before);
});

test("a formula that shows nothing is not written over", async () => {
  const { workbook, formula } = memoryWorkbook({ sheets: { Data: [[], [], [{ formula: '=""' }]] }, select: "A1" });
  expect(a1(await insertSpectrum(workbook, FL2))).toBe("C3:D84");
  expect(formula("A3")).toBe('=""');
});

test("an inserted Planckian radiator has the temperature that it was given", async () => {
  const { workbook, type, cell } = memoryWorkbook({ select: "A1" });
  await insertSpectrum(workbook, modelLight("Planck", 2700));
  type("D1", "=CIE.CCT(A1:B532)");
  expect(await cell("D1")).toBeCloseTo(2700, 1);
});

test("every typical LED, written side by side, reads back as a lamp that is a model", async () => {
  const lights = [...Object.keys(LED_COLOURS), "830", "965"].map((kind) => namedLight(`Typical ${kind}`));
  const { workbook } = memoryWorkbook({ sheets: { Data: DATA }, select: "A1" });
  const area = await insertSpectra(workbook, lights, "Typical LEDs");
  const { lamps } = readLamps(await workbook.read(area));
  expect(lamps.map(({ header, spectrum }) => ({ name: header.name, spectrum }))).toEqual(
    lights.map(({ name, spectrum }) => ({ name, spectrum })),
  );
});
