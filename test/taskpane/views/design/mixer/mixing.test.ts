import { expect, test } from "vitest";
import { colourTemperature } from "../../../../../src/colorimetry/cct.ts";
import { optimiseMix } from "../../../../../src/measures/optimiser/optimise.ts";
import { mix } from "../../../../../src/spectrum/combine.ts";
import { InvalidInput } from "../../../../../src/spectrum/refusal.ts";
import type { SelectedLamp } from "../../../../../taskpane/selection/lamp.ts";
import { readSelection } from "../../../../../taskpane/selection/read.ts";
import {
  afterMove,
  atWhitePoint,
  channelsOf,
  openingWeights,
  reachedWhite,
} from "../../../../../taskpane/views/design/mixer/mixing.ts";
import { writeMix } from "../../../../../taskpane/views/design/mixer/write-mix.ts";
import { memoryWorkbook } from "../../../../support/memory-workbook.ts";
import { lampTable } from "../../../write/lamps.ts";
import { CHANNEL_ROWS, CHANNELS } from "./channels.ts";

async function open(rows: (string | number | null)[][], select: string) {
  const book = memoryWorkbook({ sheets: { Lamps: rows }, select });
  const { lamps } = await readSelection(book.workbook, await book.workbook.selection());
  async function write(weights: number[], written: readonly SelectedLamp[] = lamps) {
    const channels = channelsOf(written);
    return writeMix(book.workbook, { lamps: written, spectra: channels, weights, spectrum: mix(channels, weights) });
  }
  const measures = async () => Object.fromEntries(await book.cells("Mix!A1:B30"));
  return { ...book, lamps, write, measures };
}

const { lamps } = await open(CHANNEL_ROWS, "A:E");
const channels = channelsOf(lamps);
const TARGET = { cct: 3000, duv: -0.002 };
const ON_TARGET = { cct: expect.closeTo(3000, 1), duv: expect.closeTo(-0.002, 6) };
const whiteOf = (weights: readonly number[]) => colourTemperature(mix(channels, weights));

test.each([[[1, 1, 1, 1]], [[0, 0, 0, 0]], [[1, 0, 0, 0]]])("the lock brings %j to the target", (weights) => {
  const held = atWhitePoint(channels, weights, TARGET);
  expect(whiteOf(held)).toEqual(ON_TARGET);
  expect(held.every((weight) => weight >= 0 && weight <= 1)).toBe(true);
});

test("under the lock a slider stays where it was put, and the others keep the white point", () => {
  const moved = afterMove(channels, atWhitePoint(channels, [0.5, 0.5, 0.5, 0.5], TARGET), 2, 0.1, TARGET)!;
  expect(moved[2]).toBeCloseTo(0.1, 9);
  expect(whiteOf(moved)).toEqual(ON_TARGET);
});

test("the lock refuses a move that the others cannot make up for", () =>
  expect(afterMove(channels, atWhitePoint(channels, [1, 1, 1, 1], TARGET), 0, 0, TARGET)).toBeUndefined());

test("the lock leaves the optimiser's weights as they are", () => {
  const best = optimiseMix(channels, TARGET);
  expect(atWhitePoint(channels, best, TARGET)).toBe(best);
});

test("two whites can be locked at a point on their line, and dim together", async () => {
  const whites = channelsOf((await open(lampTable({ Warm: "LED-B1", Cool: "LED-B5" }), "A:C")).lamps);
  const target = colourTemperature(mix(whites, [0.8, 0.4]));
  expect(afterMove(whites, [0.8, 0.4], 0, 0.4, target)).toEqual([expect.closeTo(0.4, 4), expect.closeTo(0.2, 4)]);
  expect(() => atWhitePoint(whites, [1, 1], { cct: 4000, duv: 0.01 })).toThrow("out of the channels' reach");
});

test("two whites are locked as near to the locus as they come", async () => {
  const whites = channelsOf((await open(lampTable({ Warm: "LED-B1", Cool: "LED-B5" }), "A:C")).lamps);
  const white = reachedWhite(whites, { cct: 4000, duv: "nearest" });
  // By colour-science and SciPy's root finder.
  expect(white).toEqual({ cct: 4000, duv: expect.closeTo(-0.0062, 4) });
  const [warm, cool] = atWhitePoint(whites, [1, 0.2], white);
  expect(warm / cool).toBeCloseTo(0.55406 / 0.54403, 3);
});

test("new channels open on a white mix, or at full output where they make none", () => {
  const target = { cct: 4000, duv: "nearest" } as const;
  expect(whiteOf(openingWeights(channels, target))).toEqual({ cct: expect.closeTo(4000, 1), duv: expect.closeTo(0, 6) });
  expect(openingWeights([channels[2], channels[3]], target)).toEqual([1, 1]);
});

test("a bad channel is refused by name", () => {
  expect(() => channelsOf([lamps[0], { ...lamps[1], spectrum: new InvalidInput("Text in row 9.") }])).toThrow(
    "Green cannot be mixed. Text in row 9.",
  );
});

/** By colour-science, for the weights 0.5, 0.4, 0.6 and 0.8. */
const EXPECTED = {
  x: expect.closeTo(0.41527, 4),
  y: expect.closeTo(0.42675, 4),
  Rf: expect.closeTo(84.32, 1),
  Rg: expect.closeTo(99.39, 1),
};
const { Blue, Green, Amber, Red } = CHANNELS;

test.each([
  ["side by side", CHANNEL_ROWS, "A:E"],
  ["in rows", CHANNEL_ROWS[0].map((_, j) => CHANNEL_ROWS.map((row) => row[j])), "1:5"],
  ["apart", lampTable({ Blue, Green, Other: "FL2", Amber, Red }), "B:C,E:F"],
])("the written formulas mix channels that lie %s", async (_, rows, select) => {
  const { write, measures, cells } = await open(rows, select);
  const before = await cells("Lamps!");
  expect((await write([0.5, 0.4, 0.6, 0.8])).isCopied).toBe(false);
  expect(await measures()).toMatchObject({ Blue: 0.5, Red: 0.8, ...EXPECTED });
  expect(await cells("Mix!D55:E55")).toEqual([[630, expect.closeTo(0.8 + 0.6 * Amber[50], 9)]]);
  expect(await cells("Lamps!")).toEqual(before);
});

test("on the sheet, a weight stays beside the channel that it is applied to", async () => {
  const { write, measures, paste, remove, insert, type, cells } = await open(CHANNEL_ROWS, "A:E");
  await write([0, 0, 0, 1]);
  type("Lamps!E1", "Deep red");
  expect(await measures()).toMatchObject({ "Deep red": 1, "Peak wavelength (nm)": 630 });
  paste("Lamps!A1", lampTable({ Red, Green, Amber, Blue }));
  expect(await measures()).toMatchObject({ Blue: 1, Red: 0, "Peak wavelength (nm)": 450 });
  insert("Lamps!E:E");
  expect(await measures()).toMatchObject({ Blue: 1, "Peak wavelength (nm)": 450 });
  remove("Lamps!C:C");
  const ERROR = { code: expect.any(String) };
  expect(await cells("Mix!A5:B8")).toMatchObject([
    ["Red", 0],
    ["Green (not found)", 0],
    ["Amber", 0],
    ["Blue", 1],
  ]);
  expect((await measures())["Peak wavelength (nm)"]).toMatchObject(ERROR);
});

test("the written lumens, watts and efficacy follow the channels' header rows", async () => {
  const rows = [["Luminous flux (lm)", 20, 150, 200, 50], ["Power (W)", 1, 2, 3, 4], ...CHANNEL_ROWS];
  const { write, measures, type } = await open(rows, "A:E");
  await write([0.5, 0.4, 0.6, 0.8]);
  const near = (value: number) => expect.closeTo(value, 9);
  expect(await measures()).toMatchObject({
    "Luminous flux (lm)": near(230),
    "Power (W)": near(6.3),
    "Efficacy (lm/W)": near(230 / 6.3),
  });
  type("Lamps!B2", 2);
  expect(await measures()).toMatchObject({ "Efficacy (lm/W)": near(230 / 6.8) });
});

test("channels that no formula can reach are copied, and the weights stay live", async () => {
  const { write, measures, paste } = await open(CHANNEL_ROWS, "A:E");
  const unplaced = lamps.map((lamp, i) => ({ ...lamp, cells: undefined, name: ["=1+1", "µmol/m²/s/nm", "nm", "3000"][i] }));
  expect((await write([1, 1, 1, 1], unplaced)).isCopied).toBe(true);
  paste("Mix!B5", [[0.5], [0.4], [0.6], [0.8]]);
  expect(await measures()).toMatchObject({ "=1+1": 0.5, ...EXPECTED });
});

test("named illuminants on different grids are mixed as the formula mixes them", async () => {
  const { write, measures, lamps: named } = await open([["FL2"], ["A"]], "A1:A2");
  await write([1, 1]);
  const { cct } = colourTemperature(mix(channelsOf(named), [1, 1]));
  expect(cct).toBeCloseTo(2977.8, 0);
  expect((await measures())["CCT (K)"]).toBe(cct);
});

test("a coloured mix is written with the measures that it has", async () => {
  const { write, measures } = await open(CHANNEL_ROWS, "A:E");
  await write([0, 0, 0, 1]);
  expect(await measures()).toMatchObject({
    "Peak wavelength (nm)": 630,
    "FWHM (nm)": expect.closeTo(20, 6),
    Rf: { code: "#N/A" },
  });
});
