// A lamp keeps its numbers whatever it is called, and whatever stands over it or beside it.
import fc from "fast-check";
import { expect, it } from "vitest";
import { columnName } from "../src/cells/column-name.ts";
import * as headings from "../src/find/catalogue/headings.ts";
import { LABELS } from "../src/find/catalogue/metadata.ts";
import { unitIn } from "../src/find/index.ts";
import { writeLamps } from "../taskpane/views/add-lamps/import/sheet.ts";
import { asRange, asText, byEveryReader, inPane, type Seen, UNNAMED } from "./support/readers.ts";
import { inPhotons, mixed, NM5, read, white } from "./support/exports.ts";
import { band, cell, expectRefusal, SEEDED, transpose } from "./support/formulas.ts";
import { memoryWorkbook } from "./support/memory-workbook.ts";

type Shape = (nm: number, i: number) => number;

// prettier-ignore
const PRODUCTS = [
  "NW", "WW", "CW", "Lamp (NW)", "Meanwell (MW)", "Strip 9.6W/m", "uprtek-cv600", "Device 2", "With diffuser", "Uncoated", "Residential",
  "Delta Light 3000K", "U tube", "Pixel 8 Pro", "Mole 2K", "光量子板", "Z-Bar", "CMF-200", "R", "W", "White", "Black light", "Reflector",
  "Lumen 2000", "Lux 300", "Quantum Pro", "12 mW", "High PPFD", "Grow 1200 µmol/s", "Wavelength Pro", "Lambda", "Model X", "Raw LED",
  "Dark sky", "Philips MASTER LEDspot 6.5-50W 927", "Cree XP-G3", "Nichia Optisolis", "LM301H EVO", "Hue Go", "Hall & Stair", "L450",
];

const patterns = [headings.KEYWORDS, headings.HEADINGS, LABELS].flatMap((table) => Object.values(table) as RegExp[]);
const isUnit = (word: string) => unitIn(word) || Object.values(headings.OTHER_UNITS).some((pattern) => pattern.test(word));
/** Every word that the reader knows, but for units, and for "Uncertainty", which a file may leave out beside a far brighter lamp. */
const WORDS = [
  ...new Set(patterns.flatMap(({ source }) => source.replace(/\\p\{\w+\}|\\\w/g, " ").match(/\p{L}+/gu) ?? [])),
].filter((word) => !isUnit(word) && !headings.KEYWORDS.uncertainty.test(word));

// prettier-ignore
const NOTES = [
  ["Illuminance (target)", 300], ["Lux (ambient)", 2], ["Ambient lux = 3, T = 25"], ["EV", 9], ["Mode", "NW"], ["Type", "Reflector"],
  ["Unit", "#12"], ["Grow light photon flux test"], ["Sensor calibrated in µmol/m²/s/nm"], ["Noise floor: 0.05 µW/cm²/nm"],
  ["UV content (µW/lm)"], ["Not compared to a white reference"], ["Illuminance", 6.8, "fc"], ["Illuminance: 0.07 klx, CCT: 5455 K"],
  ["Lumen 2000"], ["Measuring mode", "PPFD"], ["Peak", 12, "mW/m²/nm"], ["Noise floor (µW/cm²/nm)"], ["Original unit: µmol/m²/s/nm"],
  ["Lux", 300, "min"], ["Target", "Lux", 300], ["Target: CCT = 3000, lux = 300"], ["Illuminance >= 300"], ["Lumens", 120, "lm/W"],
];

const noise: Shape = (_, i) => 900 + ((i * 7) % 5);
const NO_LAMPS: Record<string, Shape> = {
  Dark: noise,
  Pixel: (_, i) => i + 1,
  Transmittance: (nm) => nm / 900,
  eV: (nm) => 1239.84 / nm,
};

/** No two are alike, so that none is a copy of another. */
const lampShape = (n: number, scale: number) => (nm: number) =>
  Number((scale * ((n % 2 ? mixed : white)(nm) + 0.2 * band(480 + ((37 * n) % 170), 30)(nm))).toPrecision(6));

/** Another table, in a unit of its own. */
const OTHER_TABLES: Record<string, any[][]> = {
  "a title in photons": [["Spectral photon flux (µmol/m²/s/nm)"], ["nm", "Grow light"], ...NM5.map((nm) => [nm, inPhotons(nm)])],
  "a heading in photons": [["Wavelength (nm)", "µmol/m²/s/nm"], ...NM5.map((nm) => [nm, inPhotons(nm)])],
  "a Unit row": [["Unit", "mW/m²/nm"], ["nm", "Meter"], ...NM5.map((nm) => [nm, white(nm)])],
  "a figure of lux": [["Illuminance (lx)", 500], ["nm", "Meter"], ...NM5.map((nm) => [nm, white(nm)])],
};

const name = fc.oneof(
  fc.constantFrom(...PRODUCTS),
  fc.constantFrom(...WORDS).map((word) => word[0].toUpperCase() + word.slice(1)),
  fc.tuple(fc.constantFrom(...WORDS), fc.constantFrom(...PRODUCTS)).map((parts) => parts.join(" ")),
);

const setting = fc.record({
  count: fc.oneof({ weight: 12, arbitrary: fc.integer({ min: 1, max: 6 }) }, fc.constantFrom(17, 128, 129, 300)),
  names: fc.array(name, { minLength: 6, maxLength: 6 }),
  scales: fc.array(fc.constantFrom(1e-3, 0.02, 1, 9, 150), { minLength: 6, maxLength: 6 }),
  notes: fc.subarray(NOTES, { maxLength: 2 }),
  neighbours: fc.subarray(Object.keys(NO_LAMPS)),
  other: fc.constantFrom(undefined, ...Object.keys(OTHER_TABLES)),
  otherIs: fc.constantFrom("to the left", "above"),
  inRows: fc.boolean(),
});

function sheetOf({ count, names, scales, notes, neighbours, other, otherIs, inRows }: any) {
  const shapes = Array.from({ length: count }, (_, n) => lampShape(n, scales[n % 6]));
  const columns: Shape[] = [...shapes, ...neighbours.map((heading: string) => NO_LAMPS[heading])];
  const table = [
    ["Wavelength (nm)", ...shapes.map((_, n) => names[n] ?? `${names[n % 6]} ${n}`), ...neighbours],
    ...NM5.map((nm, i) => [nm, ...columns.map((shape) => shape(nm, i))]),
  ];
  const own = [...notes, ...(notes.length ? [[]] : []), ...(inRows && !other ? transpose(table) : table)];
  if (!other) return { shapes, cells: asRange(own) };
  const before = asRange(OTHER_TABLES[other]);
  if (otherIs === "above") return { shapes, cells: asRange([...before, [], ...own]) };
  const height = Math.max(before.length, own.length);
  return {
    shapes,
    cells: asRange(Array.from({ length: height }, (_, i) => [...(before[i] ?? ["", ""]), "", ...(own[i] ?? [])])),
  };
}

const numbersOf = (lamps: readonly Seen[]) =>
  lamps.map(({ spectrum }) => `${spectrum.quantity ?? ""} ${spectrum.values?.join()}`);
const numbersFor = (shapes: Shape[]) => shapes.map((shape) => ` ${NM5.map(shape).join()}`);

it("no name, note, neighbour or other table changes a lamp's numbers by any reader", () =>
  fc.assert(
    fc.asyncProperty(setting, async (how) => {
      const { shapes, cells } = sheetOf(how);
      for (const [reader, lamps] of (await byEveryReader(cells)).entries())
        expect(numbersOf(lamps.slice(how.other ? 1 : 0)), `reader ${reader}`).toEqual(numbersFor(shapes));
    }),
    { ...SEEDED, numRuns: Number(process.env.FUZZ_RUNS ?? 150) },
  ));

it.each(Object.keys(OTHER_TABLES))(
  "a lamp on a large sheet, of which the pane fetches a part, takes nothing from %s",
  async (other) => {
    const how = { count: 400, names: PRODUCTS.slice(0, 6), scales: Array(6).fill(1), notes: [], neighbours: [], other };
    const { shapes, cells } = sheetOf({ ...how, otherIs: "to the left" });
    for (const n of [0, 250]) {
      const column = columnName(4 + n);
      expect(numbersOf(await inPane(cells, `${column}:${column}`))).toEqual(numbersFor([shapes[n]]));
    }
  },
);

/** 0.001 W/m²/nm from 380 to 780 nm, by 683 lm/W and the CIE's V(λ). */
const LUX = 72.98;
const flat = (heading: string, above: any[][], below: any[][] = []) =>
  asRange([...above, ["nm", heading], ...NM5.map((nm) => [nm, 0.001]), ...below]);

it.each<[string, any[][], number]>([
  ["a plain row over it", flat("Lamp", [["Illuminance (lx)", 500]]), 500],
  ["a plain figure straight under it", flat("Lamp", [], [["Lux", 500]]), 500],
  ["a declared figure near its own sum", flat("Lamp", [["Luminous flux (lm)", "70 lm"]]), 70],
  ["a figure against its unit", flat("W/m²/nm", [["Illuminance (lx)", 730]]), LUX],
  ["a requirement over it", flat("Lamp", [["Requirements"], ["Lux", 500], []]), LUX],
  ["a table of limits over it", flat("Lamp", [["Measure", "Min", "Max"], ["Illuminance", 300, 500], []]), LUX],
  ["a figure beside its heading", flat("Lamp", []).map((row, i) => [...row, "", ...(i ? ["", ""] : ["Lux", 500])]), LUX],
  ["another list under it", flat("Lamp", [], [[], ["Office norm"], ["Lux", 500]]), LUX],
  ["a figure in a table beside it", flat("Lamp", []).map((row, i) => [...row, "", ...(i === 9 ? ["Lux", 500] : ["", ""])]), LUX],
])("a lamp with %s has the right level by every reader", async (_, cells, level) => {
  for (const [{ spectrum }] of await byEveryReader(cells))
    expect(
      cell(
        "CIE.PHOTOMETRIC",
        NM5.map((nm, i) => [nm, spectrum.values[i]]),
      ),
    ).toBeCloseTo(level, 1);
});

it("each of two stacked lamps has the figure that follows it", async () => {
  const one = (name: string, lux: number) =>
    flat(
      "Value",
      [
        ["Lamp", name],
        ["CCT", 5455],
      ],
      [["Lux", lux], []],
    );
  for (const lamps of await byEveryReader([...one("A", 100), ...one("B", 400)]))
    expect(lamps.map(({ spectrum }) => Math.round((LUX * spectrum.values[0]) / 0.001))).toEqual([100, 400]);
});

it("a figure that belies the unit, and a unit that is only mentioned, get a caution", () => {
  expect(cell("CIE.CHECK", flat("W/m²/nm", [["Illuminance (lx)", 730]]))).toMatch(/give 72.9\d lx, not the printed 730 lx/);
  expect(cell("CIE.CHECK", flat("Lamp", [["Sensor calibrated in µmol/m²/s/nm"]]))).toMatch(/was not taken for the unit/);
});

const two = (first: string, second: string, ...above: any[][]) =>
  asRange([...above, ["nm", first, second], ...NM5.map((nm) => [nm, white(nm), mixed(nm)])]);

it.each<[string, any[][], Shape]>([
  ["the heading of the first", two("µmol/m²/s/nm", "Lamp"), mixed],
  ["the figure over one that is ignored", two("A", "B", ["Role", "ignore"], ["Illuminance (lx)", 200]), mixed],
  ["a Unit row over the second", two("A", "B", ["Unit", "", "µmol/m²/s/nm"]), white],
])("one of two lamps takes nothing from %s", async (_, cells, shape) => {
  for (const lamps of await byEveryReader(cells)) expect(numbersOf(lamps)).toContain(numbersFor([shape])[0]);
});

it.each(["Einheit: µmol/m²/s", "Spectral irradiance at 1 m (µmol/m²/s)", "Values in photons"])(
  "the line %j converts photons, also where a host hands blanks over as 0",
  (line) => {
    const cells = [[line, 0], [0, 0], ["nm", "Lamp"], ...NM5.map((nm) => [nm, inPhotons(nm)])];
    expect(cell("CIE.METRICS", cells, "x")).toBeCloseTo(
      cell(
        "CIE.METRICS",
        NM5.map((nm) => [nm, white(nm)]),
        "x",
      ),
      5,
    );
  },
);

it("words for photons that are no whole statement get a caution, unless they give a lamp's total", () => {
  for (const cells of [flat("Lamp 1 µmol/m²/s", []), flat("SPD (quantum)", []), flat("Lamp", [["PPFD spectrum"], []])])
    expect(cell("CIE.CHECK", cells)).toMatch(/was not taken for the unit/);
  for (const cells of [flat("Grow 1200 µmol/s", []), flat("Quantum Pro", []), flat("Lamp", [["PPFD", 212, "µmol/m²/s"], []])])
    expect(cell("CIE.CHECK", cells)).not.toMatch(/was not taken/);
});

it("the caution about photons stays on the sheet that Import writes", async () => {
  const [lamp] = read(asText(flat("Lamp", [["PPFD spectrum"], []])));
  const { workbook } = memoryWorkbook({ sheets: { Sheet1: [] } });
  const area = await writeLamps(workbook, [{ ...lamp, file: "grow.csv" }], async () => undefined);
  expect(cell("CIE.CHECK", await workbook.read(area))).toMatch(/may be in photons/);
});

it.each([39, 41, 81])("a click in a table of results with %i rows selects no lamp", async (count) => {
  const rows = Array.from({ length: count }, (_, i) => [2500 + 100 * i, Math.cos(i / 60), 85 + Math.sin(i)]);
  for (const address of ["A5", "B5", "A1:C99"])
    expect(await inPane([["Target CCT (K)", "Warm", "Rf"], ...rows], address)).toEqual([]);
});

it("in the pane, a sheet names its only lamp where the heading does not", async () => {
  expect(await inPane(flat("Intensity", []))).toMatchObject([{ name: UNNAMED }]);
  expect(await inPane(flat("Desk lamp", []))).toMatchObject([{ name: "Desk lamp" }]);
});

it("a unit that cannot be parsed leaves the colour, and refuses the level", () => {
  const cells = flat("W/m²/nm (×10⁻³)", []);
  expect(cell("CIE.METRICS", cells, "x")).toBeCloseTo(1 / 3, 3);
  expectRefusal(cell("CIE.PHOTOMETRIC", cells), "#N/A", /unit of the values cannot be read/);
});
