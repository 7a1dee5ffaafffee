import { expect, it } from "vitest";
import { cautionsOn } from "../../../src/datasheet/template.ts";
import { CHARTS } from "../../../src/report/charts/catalogue.ts";
import { PICTURE_LABELS } from "../../../src/datasheet/pictures.ts";
import { openTemplate } from "./open-template.ts";

const HEADERS = [
  ["Order code", "X-1"],
  ["Lumens", 800],
  ["CCT", 4000],
];

it.each([
  ["{{CTT}}", 'Did you mean "CCT"?'],
  ["{{Modle}}", 'Did you mean "Model"?'],
  ["{{CGV}}", 'Did you mean "CVG"?'],
  ["{{Spektrum}}", 'Did you mean "Spectrum"?'],
  ["{{Order cod}}", 'Did you mean "Order code"?'],
  ["{{header: Lumen}}", 'Did you mean "Lumens"?'],
  ["{{constructor}}", "is not a measure, a field, a chart or a header row"],
  ["{{Lumens}}", "both a header row and a measure"],
  ["{{ }}", "is empty"],
  ["{{CCT | 100}}", "is not a rounding"],
  ["{{PVF | 1}}", "cannot be rounded"],
  ["{{Model | 1}}", "takes no option"],
  ["{{Spectrum | 800-250}}", "is not a range of wavelengths"],
  ["{{CVG | 2}}", "only {{Spectrum}}"],
  ["See {{CVG}}", "needs a cell of its own"],
  ["{{Ra}} and {{CCT}", "braces do not match"],
  [{ formula: '="Ra {{Ra}}"' }, "cannot be part of a formula"],
])("names what is wrong with %j before anything is made", async (entry, message) => {
  const { read, fill, sheetNames } = await openTemplate([["{{Rf}}", entry]], undefined, HEADERS);
  expect((await read()).problems).toMatchObject([{ at: { row: 0, column: 1 }, message: expect.stringContaining(message) }]);
  await expect(fill()).rejects.toThrow("in B1");
  expect(sheetNames()).toEqual(["Template", "Lamps"]);
});

it("knows every picture by its label, and every chart by its title", async () => {
  const labels = [
    ...PICTURE_LABELS,
    ...Object.values(CHARTS).map(({ title }) => title),
    "color vector graphic",
    "Chromaticity diagram",
  ];
  const { problems, pictures } = await (await openTemplate([labels.map((label) => `{{${label}}}`)])).read();
  expect([problems, pictures.length]).toEqual([[], labels.length]);
});

it("cautions about a measure that is also a header row", async () => {
  const { read } = await openTemplate([["{{CCT}}", "{{measure: Lumens}}"]], undefined, HEADERS);
  expect(cautionsOn(await read())).toEqual([expect.stringContaining("{{header: CCT}}")]);
});

it("refuses a sheet that is too large to be a template, or that has no placeholders", async () => {
  const { read, fill, type } = await openTemplate([["{a} plain"]]);
  await expect(fill()).rejects.toThrow("no placeholders");
  type("CZ1000", 1);
  await expect(read()).rejects.toThrow("a template may have 100,000 cells");
});
