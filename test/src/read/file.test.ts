import { describe, expect, it } from "vitest";
import { expectNear, NM, steps, band, blackbody, transpose } from "../../support/formulas.ts";
import {
  APP_JSON,
  CGATS,
  commas,
  METER,
  mixed,
  NM5,
  PIXELS,
  read,
  rows,
  SPDX,
  TWO_LAMPS,
  white,
  WORKBOOK,
  xlsx,
} from "../../support/exports.ts";
import { across, type Case, ONE_LAMP, pairs, TWO } from "../../support/layouts.ts";

function expectSpectrum(lamp: any, shape: (nm: number) => number, grid: number[]) {
  expectNear(lamp.spectrum.wavelengths, grid, 1e-6);
  expectNear(lamp.spectrum.values, grid.map(shape), 2e-6);
}

describe("one lamp", () =>
  it.each(Object.entries(ONE_LAMP))("is read from %s", (_, { content, grid = NM5, note, unit, names }) => {
    const lamps = read(content);
    expect(lamps).toHaveLength(1);
    expectSpectrum(lamps[0], white, grid);
    expect(lamps[0].unit?.name).toBe(unit);
    if (note) expect(lamps[0].notes.join(" ")).toMatch(note);
    if (names) expect([lamps[0].name]).toEqual(names);
  }));

describe("two lamps", () =>
  it.each(Object.entries(TWO))("are read and named from %s", (_, { content, unit }) => {
    const lamps = read(content);
    expect(lamps.map(({ name }) => name)).toEqual(["White", "Mixed"]);
    [white, mixed].forEach((shape, i) => expectSpectrum(lamps[i], shape, NM5));
    expect(lamps[1].unit?.name).toBe(unit);
  }));

it("keeps each lamp's own samples", () => {
  const [fine, coarse] = read(
    `nm,A,nm,B\n${rows((nm, i) => `${nm},${white(nm)},${i < 81 ? `${NM5[i]},${mixed(NM5[i])}` : ","}`, NM)}`,
  );
  expectSpectrum(fine, white, NM);
  expectSpectrum(coarse, mixed, NM5);
  const [, sparse] = read(`nm,A,B\n${rows((nm) => `${nm},${white(nm)},${nm % 5 ? "" : mixed(nm)}`, NM)}`);
  expectSpectrum(sparse, mixed, NM5);
});

it("keeps a lamp that is nearly level, and warns of one that is only a level with noise on it", () => {
  const lamps = read(`nm,Tilted,B\n${rows((nm, i) => `${nm},${1 + i / 4000},${2 + ((i * 7) % 5) / 1000}`)}`);
  expect(lamps.map(({ name, notes }) => [name, notes])).toEqual([
    ["Tilted", []],
    ["B", [expect.stringMatching(/values suggest a dark reading.*"level noise"/)]],
  ]);
});

it("passes over a nameless column of zeros, but not the equal-energy illuminant", () => {
  expect(read(`nm,A,,E\n${rows((nm) => `${nm},${white(nm)},0,100`)}`).map(({ name }) => name)).toEqual(["A", "E"]);
});

it("tells a long table's lamps apart by their numbers", () => {
  const lamps = read(`Lamp,nm,Value\n${rows((nm) => `1,${nm},${white(nm)}\n2,${nm},${mixed(nm)}`)}`);
  expect(lamps.map(({ name }) => name)).toEqual(["Lamp 1", "Lamp 2"]);
  [white, mixed].forEach((shape, i) => expectSpectrum(lamps[i], shape, NM5));
});

it("does not take a comma before a tab for a decimal comma", () => {
  const large = (nm: number) => (nm === 780 ? 46.002 : Number((100 + 500 * white(nm)).toFixed(4)));
  expectSpectrum(read(pairs(",\t", NM5, large))[0], large, NM5);
});

it("keeps two readings that are alike", () => {
  expect(read(`${pairs(",")}\n${pairs(",")}`).map(({ name }) => name)).toEqual(["export 1", "export 2"]);
});

it("does not take a filament's rising values for wavelengths", () => {
  const filament = (nm: number) => Number(((800 * blackbody(3400)(nm)) / blackbody(3400)(780)).toFixed(3));
  const lamps = read(rows((nm) => `${nm},${white(nm)},${filament(nm)},${mixed(nm)}`));
  [white, filament, mixed].forEach((shape, i) => expectSpectrum(lamps[i], shape, NM5));
});

it("keeps the other results that a meter prints, but none in a unit that is not ours", () => {
  const printedBy = (lines: string) => read(`${lines}\n${rows((nm) => `${nm},${white(nm)}`)}`)[0].printed;
  expect(printedBy("TLCI,79\nPPFD [umol/m2/s],0.4\nPFD-FR,38.9\nR:FR,1.27\nB:R:FR,2\nEe [W/sqm],3.2\nLv,67.9\nCS,0.31")).toEqual({
    TLCI: 79,
    PPFD: 0.4,
    "PFD-FR": 38.9,
    "R:FR": 1.27,
    Irradiance: 3.2,
    Luminance: 67.9,
    CS: 0.31,
  });
  expect(printedBy("Irradiance (mW/m2),3200\nEe (W/cm2),1\nEe,3\nLuminance (fL),20\nIlluminance [fc],2.8\nPPFD,0")).toEqual({});
});

it("proves the grid of numbered values by the chromaticity that the meter printed", () => {
  const grid = steps(360, 780, 1);
  const log = (x: number) =>
    `Date,x,y,${across((_, i) => `Spectrum[${i}]`, grid)},S/P\n2024/5/6,${x},0.33333,${across(() => 0.25, grid)},2.2`;
  // Equal energy lies at a third and a third on any grid, so it proves none.
  expect(() => read(log(0.33333))).toThrow(/No wavelengths were found for the 421 values/);
  // CIE 15 gives illuminant A as x = 0.44757, y = 0.40745.
  const a = (nm: number) => Number((blackbody(2856)(nm) / blackbody(2856)(560)).toFixed(6));
  const [lamp] = read(
    `Date,x,y,${across((_, i) => `Spectrum[${i}]`, grid)},S/P\n2024/5/6,0.44757,0.40745,${across(a, grid)},1.4`,
  );
  expectSpectrum(lamp, a, grid);
});

it("gives the instrument's own results to the lamp that they belong to", () => {
  expect(read(METER)[0]).toMatchObject({ printed: { CCT: 3549, x: 0.4015 }, details: { Instrument: "MX-1" } });
  expect(Object.keys(read(METER)[0].printed)).toEqual(["CCT", "x", "Rf"]);
  expect(read(APP_JSON)[0].printed).toEqual({ Ra: 84.1, CCT: 3549 });
  const temperatures = (content: Case["content"]) => read(content).map(({ printed }) => printed.CCT);
  expect(temperatures(TWO.rows.content)).toEqual([3549, 6156]);
  expect(temperatures(`CCT,3549\n${pairs(",")}CCT,6156\n${pairs(",", NM5, mixed)}`)).toEqual([3549, 6156]);
  expect(temperatures(`${pairs(",")}CCT,3549\n${pairs(",", NM5, mixed)}CCT,6156\n`)).toEqual([3549, 6156]);
  expect(temperatures(`CCT: 3549 K\n${TWO_LAMPS}`)).toEqual([undefined, undefined]);
});

it("lets the other lamps go on when one has a bad value", () => {
  const [bad, good] = read(TWO_LAMPS.replace(`550,${white(550)}`, "550,sat"));
  expect(bad.spectrum.message).toMatch(/550 nm \(row 36\) is "sat"/);
  expectSpectrum(good, mixed, NM5);
});

it("reads a curve that was traced by hand, with its steps back and a repeated wavelength", () => {
  const clicks = steps(0, 199, 1).map((i) => Number((379 + 2.03 * i + [0, 0.4, -2.3, 0.2][i % 4]).toFixed(2)));
  const [lamp] = read(
    `${pairs(", ", clicks.slice(0, 100))}${clicks[99]}, ${white(clicks[99]) + 0.02}\n${pairs(", ", clicks.slice(100))}`,
  );
  const sorted = clicks.toSorted((a, b) => a - b);
  expectSpectrum(lamp, (nm) => white(nm) + (nm === clicks[99] ? 0.01 : 0), sorted);
  expect(lamp.notes.join(" ")).toMatch(/their mean was taken/);
});

it("reads a digitiser's project by its calibrated points, not by their places in the picture", () => {
  const points = (shape: typeof white) =>
    PIXELS.map((nm) => ({ x: 2 * nm - 300, y: 900 - 500 * shape(nm), value: [nm, shape(nm)] }));
  const lamps = read(
    JSON.stringify({
      datasetColl: [
        { name: "White", data: points(white) },
        { name: "Mixed", data: points(mixed) },
      ],
    }),
  );
  expect(lamps.map(({ name }) => name)).toEqual(["White", "Mixed"]);
  [white, mixed].forEach((shape, i) => expectSpectrum(lamps[i], shape, PIXELS));
});

it("keeps the last of ever wider steps, but not a total under the table", () => {
  const grid = [...NM5, 900, 1100, 1400, 1800, 2400, 3200, 4300];
  expect(read(`nm,Sun\n${pairs(",", grid)}`)[0].spectrum.wavelengths).toHaveLength(grid.length);
  expect(read(`nm,Sun\n${pairs(",", [...NM5, 1200])}`)[0].spectrum.wavelengths).toHaveLength(NM5.length);
});

it.each<[string, Case["content"], string[]]>([
  ["its file, not a result in nanometres", `Centre(nm),562.3\nEnd wava(nm),780\nWava(nm),[mW/m2/nm]\n${pairs(",")}`, ["export"]],
  [
    "its number among a meter's results",
    `samplenumber,1,2\npeak wavelength,615,589\nnm,Intensity,Intensity\n${rows((nm) => `${nm},${white(nm)},${mixed(nm)}`)}`,
    ["samplenumber 1", "samplenumber 2"],
  ],
  [
    "its sheet, not a title that all sheets share",
    xlsx(
      Object.fromEntries(
        ["Desk", "Floor"].map((name) => [name, [["In the test room"], ["nm", "Intensity"], ...NM5.map((nm) => [nm, white(nm)])]]),
      ),
    ),
    ["Desk", "Floor"],
  ],
  [
    "its heading, not its sheet",
    xlsx(
      Object.fromEntries(["May", "June"].map((name, i) => [name, [["nm", `Lamp ${i}`], ...NM5.map((nm) => [nm, white(nm)])]])),
    ),
    ["Lamp 0", "Lamp 1"],
  ],
])("names a lamp after %s", (_, content, names) => expect(read(content).map(({ name }) => name)).toEqual(names));

it.each(["lamp", "wavelength"])("reads a long table, in order of %s, of more rows than one spectrum may have", (order) => {
  const lines = steps(0, 1399, 1).map((n) => NM5.map((nm) => `L${n},${nm},${white(nm)}`));
  const lamps = read(`lamp,nm,value\n${(order === "lamp" ? lines : transpose(lines)).flat().join("\n")}`);
  expect(lamps.map(({ name }) => name)).toEqual(steps(0, 1399, 1).map((n) => `L${n}`));
  expectSpectrum(lamps[1399], white, NM5);
});

it("names a mistyped wavelength", () => {
  expect(read(pairs(",").replace("550,", "5500,"))[0].notes).toEqual([expect.stringMatching(/row 35 were passed over: 5500/)]);
});

// prettier-ignore
it.each<[string, string | Uint8Array, RegExp]>([
  ["an empty file", " \r\n", /empty/],
  ["prose", "Dear colleague,\nthe lamp is fine.\n", /No spectrum was found/],
  ["decimal commas among commas", commas(rows((nm) => `${nm},${white(nm).toFixed(6)},${mixed(nm).toFixed(6)}`)), /both between the numbers and inside/],
  ["unquoted thousands", rows((nm) => `${nm},${(2000 * white(nm)).toLocaleString("en", { minimumFractionDigits: 2 })}`), /both between/],
  ["values of no usual count", rows((nm) => `${white(nm)}`, steps(380, 730, 1)), /351 values/],
  ["wavelengths alone", rows(String), /No wavelengths were found|No spectrum/],
  ["an overflow in the visible", pairs(",").replace(`450,${white(450)}`, "450,Infinity"), /450 nm/],
  ["one wavelength with two values", pairs(",").replace("555,", "550,"), /550 nm appears twice/],
  ["reflectance", `Spectral quantity,reflectance\n${pairs(",", NM5, (nm) => nm / 900)}`, /reflectance/],
  ["a photometric spectrum", `dfat 1.0\nphotometric\n${pairs("\t", NM5, (nm) => white(nm) * band(555, 100)(nm))}`, /photometric/],
  ["half an XML file", SPDX.slice(0, 4000), /cut short/],
  ["half a JSON file", APP_JSON.slice(0, 1000), /cut short/],
  ["half a CGATS file", CGATS.slice(0, -100), /cut short/],
  ["half a workbook", WORKBOOK.slice(0, 1500), /damaged/],
  ["the start of an old workbook", Uint8Array.of(0xd0, 0xcf, 0x11, 0xe0, 0xa1, 0xb1), /cut short/],
  ["a maker's binary format", Uint8Array.from({ length: 4000 }, (_, i) => (i * 37) % 251), /binary/],
])("refuses %s, and names the cause", (_, content, cause) => expect(() => read(content)).toThrow(cause));
