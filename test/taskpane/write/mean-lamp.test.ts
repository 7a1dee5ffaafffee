import { expect, test } from "vitest";
import { readSelection } from "../../../taskpane/selection/read.ts";
import { writeMeanLamp } from "../../../taskpane/write/mean-lamp.ts";
import { memoryWorkbook } from "../../support/memory-workbook.ts";

const NM = Array.from({ length: 81 }, (_, i) => 380 + 5 * i);
const samples = (levels: number[], ...rows: (string | number)[][]) => [
  ["nm", ...levels.map((_, i) => `S${i + 1}`)],
  ...rows,
  ...NM.map((nm) => [nm, ...levels.map((level) => level * (1 + nm / 1000))]),
];

async function open(Lamps: (string | number)[][]) {
  const book = memoryWorkbook({ sheets: { Lamps }, select: "A:D" });
  const selected = async () => (await readSelection(book.workbook, await book.workbook.selection())).lamps;
  return { ...book, selected };
}

test("the mean is a lamp in SI units, with the mean power, and follows its samples", async () => {
  const rows = [
    ["Unit", "mW/nm", "mW/nm", "mW/nm"],
    ["Model", "DL", "DL", "DL"],
    ["Serial", "a1", "a2", "a3"],
    ["Power (W)", 9, 10, 14],
  ];
  const { workbook, selected, type, select, cells } = await open(samples([10, 11, 12], ...rows));
  expect((await writeMeanLamp(workbook, await selected())).cautions).toEqual([]);
  select("Mean!A:B");
  const [{ name, spectrum, header }]: any = await selected();
  expect([name, spectrum.quantity, spectrum.rating.power]).toEqual(["Mean of S1 to S3", "flux", 11]);
  expect(spectrum.values[0]).toBeCloseTo(0.011 * 1.38, 12);
  expect([header.details.Model, header.details.Serial]).toEqual(["DL", undefined]);

  type("Lamps!B6", 13.8 + 3);
  type("Lamps!B5", 12);
  await cells("Mean!");
  select("Mean!A:B");
  const [{ spectrum: later }]: any = await selected();
  expect(later.values[0]).toBeCloseTo(0.011 * 1.38 + 0.001, 12);
  expect(later.rating.power).toBe(12);
});

test("samples of very different levels get a caution, and one that cannot be read refuses the mean", async () => {
  const unlike = await open(samples([1, 1, 100]));
  expect((await writeMeanLamp(unlike.workbook, await unlike.selected())).cautions).toEqual([
    expect.stringContaining("100.0 times"),
  ]);

  const damaged = await open(samples([1, 1.1, 1.2]));
  damaged.type("C40", "oops");
  await expect(writeMeanLamp(damaged.workbook, await damaged.selected())).rejects.toThrow("S2 cannot be read");
  expect(damaged.sheetNames()).toEqual(["Lamps"]);
});

test("the mean of directional samples has their mean useful flux, and their rows in any language", async () => {
  const rows = [
    ["制造商", "Acme", "Acme", "Acme"],
    ["Lichtquellentyp", "DLS MLS", "DLS MLS", "DLS MLS"],
    ["Power (W)", 10, 10, 10],
    ["Useful flux (lm)", 900, 1000, 1400],
  ];
  const { workbook, selected, select, cells } = await open(samples([10, 11, 12], ...rows));
  await writeMeanLamp(workbook, await selected());
  await cells("Mean!");
  select("Mean!A:B");
  const [{ spectrum, header }]: any = await selected();
  expect([spectrum.rating, header.details["制造商"]]).toMatchObject([{ usefulFlux: 1100, isDirectional: true }, "Acme"]);
});
