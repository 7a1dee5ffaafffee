import { expect, test } from "vitest";
import { measureNamed, readLampFile } from "../../src/index.ts";
import { call, cell, column, expectNear, expectRefusal, NM, phosphor, table, transpose } from "../support/formulas.ts";

const lamp = (rows: Record<string, unknown>, heading = "Panel", shape = phosphor) => [
  ...Object.entries(rows),
  ["Wavelength (nm)", heading],
  ...table(NM, shape),
];
const metric = (label: string, rows: Record<string, unknown>, heading?: string) =>
  cell("CIE.METRICS", lamp(rows, heading), label);
const FLUX = { "Luminous flux (lm)": 1020 };

test.each([
  ["Power (W)", 10.2],
  ["Power (W)", "10,2"],
  ["Power", "10.2 W"],
  ["Watts:", "10,2W"],
  ["Input power [W]", "10,200"],
  ["Wattage", "10.200"],
  ["Power / mW", 10200],
  ["Power (kW)", "0,0102"],
  ["Leistung in W", "10,2 Watt"],
  ["功率（W）", "１０．２"],
])("%s of %j is 10.2 W", (label, value) => {
  expectNear(
    call("CIE.METRICS", lamp({ ...FLUX, [label]: value }), column(["Power", "Luminous efficacy (lm/W)"])),
    [10.2, 100],
    1e-9,
  );
});

test.each([
  "Power factor",
  "Radiant power (W)",
  "Power (W/m)",
  "Standby power (W)",
  "Power (%)",
  "Power supply",
  "Equivalent wattage",
])("%s is not the power", (label) => expectRefusal(metric("Power", { [label]: 9 }), "#N/A", /"Power \(W\)"/));

test.each([["2 x 18 W"], ["9-11"], [-3], ["10 V"], ["50%"], ["1,200"]])(
  "a power of %j is refused, and spoils nothing else",
  (value) => {
    expectRefusal(metric("Efficacy", { ...FLUX, Power: value }), "#VALUE!", /"Power" row holds/);
    expectNear(metric("Luminous flux", { ...FLUX, Power: value }), 1020, 1e-9);
  },
);

test("of two powers, the plainly labelled one counts, and otherwise neither", () => {
  expect(metric("Power", { "Rated power": 10, "Power (W)": 9.6 })).toBe(9.6);
  expectRefusal(metric("Power", { "Rated power": 10, "Input power": 9.6 }), "#VALUE!", /Rated power/);
});

test("efficacy needs a real flux", () => {
  expectRefusal(metric("Efficacy", { Power: 8 }), "#N/A", /"Luminous flux \(lm\)"/);
  expectRefusal(metric("PPE", { Power: 8 }, "Panel (W/m²/nm)"), "#N/A", /needs spectral flux/);
});

test("a declared flux is met exactly, whatever the relative spectrum sums to", () => {
  const tenth = cell("CIE.PHOTOMETRIC", table(NM, phosphor)) / 100;
  expectNear(metric("Efficacy", { "Luminous flux (lm)": 1.07 * tenth, Power: 5 }), (1.07 * tenth) / 5, 1e-9);
});

test("a flat milliwatt a nanometre at 2 W gives the photons of its mean wavelength", () => {
  // 0.3 W within 400–700 nm, and a joule at 550 nm is 4.5976 µmol.
  const flat = lamp({ "Power (W)": 2 }, "Flat (mW/nm)", () => 1);
  expectNear(cell("CIE.METRICS", flat, "PPE"), (0.3 * 4.5976) / 2, 1e-4);
});

// Regulation (EU) 2019/2015, annex II, at 10 W.
test.each([
  ["NDLS, MLS", "Luminous flux (lm)", 2100, "A"],
  ["NDLS, MLS", "Luminous flux (lm)", 2099.9, "B"],
  ["non-directional, mains", "Luminous flux (lm)", 849, "G"],
  ["NDLS/NMLS", "Luminous flux (lm)", 1187, "F"],
  ["Non-directional, not on mains", "Useful flux (lm)", "1,188", "E"],
  ["mls dls", "Useful flux (lm)", "1.361 lm", "C"],
  ["directional, non-mains", "Useful flux (lm)", 1469, "D"],
])("%s with %s %j is class %s", (type, label, lumens, wanted) => {
  expect(metric("Energy class", { "Light source type": type, [label]: lumens, Power: 10 })).toBe(wanted);
});

test("the energy class assumes nothing", () => {
  const classOf = (type?: string) => metric("Energy class", { ...FLUX, Power: 10, ...(type && { "Light source type": type }) });
  expectRefusal(classOf(), "#N/A", /"Light source type"/);
  expectRefusal(classOf("DLS, MLS"), "#N/A", /"Useful flux \(lm\)"/);
  for (const type of ["NDLS", "LED", "NDLS DLS MLS", "DLS, not for mains"]) expectRefusal(classOf(type), "#VALUE!", /must say/);
});

test("limits take the efficacy, with lamps in rows too", () => {
  expect(cell("CIE.MEETS", transpose(lamp({ ...FLUX, Power: 10 })), [["Efficacy", 101, "-"]])).toBe(true);
  expect(cell("CIE.WHYNOT", lamp({ ...FLUX, Power: 10 }), [["Efficacy", 110, "-"]])).toMatch(/102.0 lm\/W, 8.0 lm\/W below/);
});

test("more light than electricity gets a caution", () => {
  expect(cell("CIE.CHECK", lamp({ ...FLUX, Power: 1 }))).toMatch(/no lamp achieves/);
  expect(cell("CIE.CHECK", lamp({ ...FLUX, Power: 10 }))).not.toMatch(/no lamp achieves/);
});

test.each([
  ["Power: 8.5 W", 8.5],
  ["Power(W)\t8,5", 8.5],
  ["Power: 3", undefined],
  ["Radiant power: 3 W", undefined],
])("a meter's line %j gives the power %j", (line, watts) => {
  const text = [line, "", "Notes end here", ...lamp({}).map((row) => row.join("\t"))].join("\n");
  const [{ spectrum }] = readLampFile(new TextEncoder().encode(text)).lamps as any[];
  if (watts) expect(measureNamed("Power").compute(spectrum)).toBe(watts);
  else expect(spectrum.rating).toBeUndefined();
});

test("a blank that arrives as 0 is a missing row, and a grouped flux has thousands", () => {
  expectRefusal(metric("Efficacy", { ...FLUX, "Power (W)": 0 }), "#N/A", /"Power \(W\)"/);
  expectRefusal(metric("Energy class", { ...FLUX, Power: 10, "Light source type": 0 }), "#N/A", /"Light source type"/);
  expectNear(metric("Efficacy", { "Luminous flux (lm)": "1,200 lm", Power: 10 }), 120, 1e-9);
});

test("the rows may stand under the names too", () => {
  const rows = [
    ["Wavelength (nm)", "One", "Two"],
    ["Luminous flux (lm)", 1000, 1400],
    ["Power (W)", "10 W", "10 W"],
    ["Light source type", "NDLS, MLS", "NDLS, MLS"],
    ...table(NM, phosphor, phosphor),
  ];
  expect(call("CIE.METRICS", rows, column(["Name", "Energy class"]))).toEqual([
    ["One", "Two"],
    ["F", "D"],
  ]);
});

test.each([1100, 1210, 1320, 1430, 1650, 1870, 2090, 2310])(
  "%i lm meets limits that are its very flux and efficacy",
  (lumens) => {
    const range = lamp({ "Luminous flux (lm)": lumens, "Power (W)": lumens / 110 });
    const meets = (label: string, least: number) => cell("CIE.MEETS", range, [[label, least, least]]);
    expect([meets("Efficacy", 110), meets("Luminous flux", lumens), meets("Efficacy", 110.001)]).toEqual([true, true, false]);
    expect(cell("CIE.METRICS", range, "Efficacy")).toBe(110);
  },
);
