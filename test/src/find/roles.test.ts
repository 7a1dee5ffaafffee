import { expect, it } from "vitest";
import { readLamps } from "../../../src/read/lamps.ts";
import { band, expectNear, expectRefusal, steps } from "../../support/formulas.ts";
import { inPhotons, mixed, NM5, read, rows, white } from "../../support/exports.ts";

type Shape = (nm: number, i: number) => number;

const table = (columns: Record<string, Shape>) =>
  `Wavelength,${Object.keys(columns)}\n${rows((nm, i) => [nm, ...Object.values(columns).map((shape) => shape(nm, i))].join())}`;
const pairs = (shape: Shape, grid = NM5) => rows((nm, i) => `${nm},${shape(nm, i)}`, grid);
const counts: Shape = (nm) => 9000 * mixed(nm);
const filter: Shape = (nm) => nm / 9;
const noise: Shape = (_, i) => 1500 + (i % 7);

it.each<[string, string]>([
  ["raw and dark readings", table({ "Raw Intensity": counts, dark_counts: noise, "Calibrated Irradiance": white })],
  ["readings headed in German", table({ Dunkel: noise, Referenz: counts, Rohdaten: counts, Bestrahlungsstärke: white })],
  ["counts less the dark", table({ "Raw data #1": counts, "Dark Subtracted #1": counts, "%TR #1": filter, Irradiance: white })],
  ["the raw form of its counts", `Technique,Scope\n${table({ Processed: white, Raw: counts })}`],
  ["a detector's current", table({ "Signal (nA)": mixed, Irradiance: white })],
  ["a reflectance", table({ Irradiance: white, "Reflect. %": filter })],
  ["its uncertainty and bandwidth", table({ SPD: white, "Uncertainty k=2 (%)": mixed, "Bandwidth (nm)": noise })],
  ["electronvolts and a pixel's place", table({ Energy: (nm) => 1239.84 / nm, Row: () => 0, Column: (_, i) => i, SPD: white })],
  ["results repeated on each row", table({ SPD: white, lux: () => 512, CCT: () => 3549 })],
  ["weighted forms", table({ "Illuminance [lux/nm]": mixed, SPD: white, "Melanopic weighted": band(490, 80) })],
  ["sections of dark and raw readings", `[Dark]\n${pairs(noise)}[Raw]\n${pairs(counts)}[Irradiance]\n${pairs(white)}`],
  [
    "dark readings on the same row",
    `${NM5.map((nm) => `dark_${nm}`)},${NM5.map((nm) => `irr_${nm}`)}\n${NM5.map(noise)},${NM5.map(white)}`,
  ],
  ["a raw list in JSON", JSON.stringify({ wavelengths: NM5, spd_raw: NM5.map(counts), spd: NM5.map(white) })],
])("takes the light from among %s, and says what it passed over", (_, content) => {
  const lamps = read(content);
  expect(lamps).toHaveLength(1);
  expectNear(lamps[0].spectrum.values, NM5.map(white), 2e-6);
  expect(lamps[0].notes[0]).toMatch(/^Passed over/);
});

it("keeps lamps whose names only resemble those words", () => {
  const names = ["Dark sky", "Raw linen", "Row 1", "Column2", "Reference", "Target", "Sample 1", "Sample 10"];
  expect(read(table(Object.fromEntries(names.map((name) => [name, white])))).map(({ name }) => name)).toEqual(names);
});

it("keeps a lone spectrum under the title Background", () => {
  expect(read(`Background\n${pairs(white)}`)).toHaveLength(1);
});

it("keeps the equal-energy illuminant in a library without names", () => {
  expect(read(rows((nm) => [nm, 1, ...steps(1, 20, 1).map((k) => k * white(nm))].join()))).toHaveLength(21);
});

it("takes a comment's word that the values are photons", () => {
  const [lamp] = read(`#  quantity   photons\n${pairs(inPhotons)}`);
  expectNear(lamp.spectrum.values, NM5.map(white), 2e-6);
});

it.each([
  ["Level (dBm)", /decibels/],
  ["Luminous flux (lm/nm)", /photometric/],
])("refuses values headed %s", (heading, cause) => expect(() => read(table({ [heading]: white }))).toThrow(cause));

it("warns of a filter's transmittance by its arithmetic, where only initials head the columns", () => {
  const [D, R, S] = [() => 1000, (nm) => 1000 + 900 * white(nm), (nm) => 1000 + 900 * white(nm) * mixed(nm)] satisfies Shape[];
  const notesOn = (P: Shape) => read(table({ D, R, S, P })).map(({ notes }) => notes.join(" "));
  expect(notesOn((nm) => 100 * mixed(nm))).toEqual([expect.stringMatching(/not a lamp.*transmittance/)]);
  expect(notesOn(white)).toEqual([expect.not.stringMatching(/transmittance/)]);
});

const range = (columns: Record<string, Shape>, ...headerRows: unknown[][]): any[][] => [
  ...headerRows,
  ["Wavelength", ...Object.keys(columns)],
  ...NM5.map((nm, i) => [nm, ...Object.values(columns).map((shape) => shape(nm, i))]),
];
const beside = (heading: string, shape: Shape, ...headerRows: unknown[][]) =>
  readLamps(range({ Lamp: white, [heading]: shape }, ...headerRows)).lamps[1];

it.each<[string, string, Shape]>([
  ["dark heading", "Dark", noise],
  ["surface heading", "Filter transmission", filter],
  ["surface heading", "反射率", filter],
  ["density heading", "Optical density", (nm) => 500 / nm],
  ["curve heading", "V(λ)", band(555, 100)],
  ["index heading", "Pixel", (_, i) => 4 * i],
  ["setting heading", "Bandwidth (nm)", () => 2.5],
])('the rule "%s" needs both the heading %s and its values', (rule, heading, shape) => {
  expectRefusal(beside(heading, shape).spectrum, "#N/A", new RegExp(`rule "${rule}"`));
  const named = beside(heading, white);
  expectNear((named.spectrum as any).values, NM5.map(white), 1e-12);
  expect(named.notes).toEqual([expect.stringContaining(`rule "${rule}"`)]);
  expectNear((beside("Other", shape).spectrum as any).values, NM5.map(shape), 1e-12);
});

it.each<[string, Shape]>([
  ["counts by one", (_, i) => i + 7],
  ["wavelengths again", (nm) => 1239.84 / nm],
  ["never positive", (_, i) => -9 + (i % 3)],
  ["nameless steps", (_, i) => 2 ** (i >> 5)],
  ["noise about zero", (_, i) => (((i * 7) % 5) - 2) / 3],
])('values alone suffice for the rule "%s"', (rule, shape) => {
  expectRefusal(beside("Value", shape).spectrum, "#N/A", new RegExp(`rule "${rule}"`));
  expectNear((beside("Value", shape, ["Role", "", "lamp"]).spectrum as any).values, NM5.map(shape), 1e-12);
});

it.each<[string, Shape]>([
  ["a laser in noise", (nm, i) => band(530, 2)(nm) + (((i * 7) % 5) - 2) / 200],
  ["a phosphor near the eye's curve", band(555, 110)],
  ["a modelled band", (nm) => Number(nm >= 400 && nm <= 700)],
  ["equal energy", () => 100],
])("%s is a lamp, without a caution", (_, shape) => expect(beside("Value", shape)).toMatchObject({ role: "light", notes: [] }));

it("a filament keeps its numbers under a surface's heading, and a hint of a surface gives a caution", () => {
  const filament: Shape = (nm) => (780 / nm) ** 5 * Math.exp(4800 * (1 / 780 - 1 / nm));
  expect(beside("Reflection", filament)).toMatchObject({ role: "light", suspectedRole: "surface" });
  expect(beside("Lee 124 transmission", band(530, 60))).toMatchObject({ role: "light", suspectedRole: "surface" });
  expect(beside("Lee 124 transmission", white).notes).toEqual([]);
  expect(beside("Log 2024/05/06", white)).toMatchObject({ role: "light", notes: [] });
});

it("a ramp of nm / 1000 is micrometres only under such a heading", () => {
  expect(beside("Value", (nm) => nm / 1000)).toMatchObject({ role: "light", suspectedRole: "auxiliary" });
  expect(read(table({ µm: (nm) => nm / 1000, Lamp: white }))).toHaveLength(1);
});

it("lets the Role row decide, wherever it stands, and takes no other word of it", () => {
  const [names, ...samples] = range({ Dark: noise, A: white, B: white, C: white });
  const role = ["role:", "Lamp", "ignore", "Accent", "filter"];
  for (const cells of [
    [role, names, ...samples],
    [names, role, ...samples],
  ]) {
    const { lamps } = readLamps(cells);
    expect(lamps.map(({ header, role }) => [header.name, role])).toEqual([
      ["Dark", "light"],
      ["A", "ignored"],
      ["B", "light"],
      ["C", "surface"],
    ]);
    expect(read(cells.map((row) => row.join()).join("\n")).map(({ name }) => name)).toEqual(["Dark", "B"]);
  }
});

it("keeps a lamp with a name of its own in a file, though it is in counts or is called Sigma", () => {
  const lamps = read(
    table({ "Desk (W/nm)": white, Sigma: (nm) => mixed(nm) / 50, "Floor (counts)": counts, "Desk (counts)": counts }),
  );
  expect(lamps.map(({ name }) => name)).toEqual(["Desk", "Sigma", "Floor"]);
});
