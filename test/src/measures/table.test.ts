import { expect, test } from "vitest";
import { illuminant, illuminantOn } from "../../../src/colorimetry/illuminants.ts";
import { scaledTo } from "../../../src/colorimetry/photometry.ts";
import { fixed } from "../../../src/measures/format.ts";
import { findMeasure } from "../../../src/measures/labels.ts";
import { cautionsOf, formatValue, numberFormat } from "../../../src/measures/measure.ts";
import { MEASURES } from "../../../src/measures/table.ts";
import { cqs } from "../../../src/rendition/cqs.ts";
import { DEFAULT_GRID } from "../../../src/spectrum/grid.ts";
import { band, expectNear, phosphor, rgb, spectrumOf, steps } from "../../support/formulas.ts";

const measure = (label: string, spectrum: any) => findMeasure(label).compute(spectrum);
const named = (name: string) => illuminantOn(illuminant(name), DEFAULT_GRID);

// Worked out independently from the CIE's tables, over 380–780 nm at 1 nm.
test.each([
  ["E", 0.9058, 1.0, 2.261, 182.0, 100.0, 18.899],
  ["D65", 1.0, 1.104, 2.465, 204.8, 97.6, 18.019],
  ["A", 0.4958, 0.547, 1.412, 155.8, 53.3, 19.898],
  ["FL2", 0.5699, 0.629, 1.572, 336.6, 64.3, 13.075],
])("%s has its melanopic ratios, S/P, LER, GAI and photon flux", (name, ...wanted) => {
  const tolerances = { MDER: 1e-4, "WELL ratio": 1e-3, "S/P": 1e-3, LER: 0.06, GAI: 0.06, "PPF/klm": 0.001 };
  Object.entries(tolerances).forEach(([label, tolerance], i) => expectNear(measure(label, named(name)), wanted[i], tolerance));
});

test("D65 has the α-opic efficacies that CIE S 026 prints", () => {
  const efficacies = ["S-cone", "M-cone", "L-cone", "Rod", "Melanopic"].map((receptor) =>
    measure(`${receptor} ELR`, named("D65")),
  );
  expectNear(efficacies, [0.8173, 1.4558, 1.6289, 1.4497, 1.3262], 6e-5);
});

test("a watt at 555 nm is 683 lumens and 4.64 µmol/s, at any step", () => {
  for (const step of [0.5, 1, 5]) {
    const line = spectrumOf((nm) => (nm === 555 ? 1 / step : 0), steps(380, 780, step));
    expectNear(
      ["Flux", "LER", "PPF"].map((label) => measure(label, line)),
      [683.002, 683.002, 555 * 0.00835935],
      1e-5,
    );
  }
});

test.each([
  [phosphor, 84.661, 84.533, 59, 70],
  [rgb, 69.538, 48.444, 16, 10],
])("CQS without its cap, and SSI, are those of colour-science 0.4.7 (%#)", (shape, qa, qf, daylight, tungsten) => {
  // colour-science takes the samples to 1 nm by Sprague's method, and we do so linearly.
  expectNear([cqs(spectrumOf(shape)).qaUncapped, measure("Qf", spectrumOf(shape))], [qa, qf], 0.1);
  expect([measure("SSI (D55)", spectrumOf(shape)), measure("SSI (3200 K)", spectrumOf(shape))]).toEqual([daylight, tungsten]);
});

test("a light is wholly similar to its default SSI reference", () => {
  expect(["A", "D65"].map((name) => measure("SSI", illuminant(name).spectrum))).toEqual([100, 100]);
});

test.each([
  [phosphor, 84.6757, 224.029, 0.26268, 567.0238],
  [rgb, 51.1693, 363.389, 0.35413, 544.3713],
])("CQS, CLA and CS at 300 lx are those of luxpy 1.12.5, and the centroid is NumPy's (%#)", (shape, ...wanted) => {
  const lamp = scaledTo(spectrumOf(shape), 300, "irradiance");
  const tolerances = { CQS: 0.001, CLA: 0.1, CS: 1e-4, Centroid: 1e-4 };
  Object.entries(tolerances).forEach(([label, tolerance], i) => expectNear(measure(label, lamp), wanted[i], tolerance));
});

test("COI is that of luxpy 1.12.5 at 5 nm, where neither interpolates the blood samples", () => {
  const lamps = [phosphor, rgb].map((shape) => spectrumOf(shape, steps(380, 780, 5)));
  expectNear(
    lamps.map((lamp) => measure("COI", lamp)),
    [5.2101, 11.89],
    0.001,
  );
});

test("illuminant A at 1000 lx has the CLA of 813 that defines the scale", () => {
  expectNear(measure("CLA", scaledTo(named("A"), 1000)), 813, 0.5);
});

test("TLCI agrees with ArgyllCMS, and is 100 for a light of either locus", () => {
  const rate = (name: string) => measure("TLCI", illuminant(name).spectrum);
  expectNear(["FL2", "FL11"].map(rate), [29.49, 52.25], 0.08);
  expectNear(["A", "D65", "P2000", "D9000"].map(rate), [100, 100, 100, 100], 0.05);
});

test("TLCI shares a narrow line between the wavelengths on either side", () => {
  const withLines = (lines: Record<number, number>) =>
    measure(
      "TLCI",
      spectrumOf((nm) => phosphor(nm) + (lines[nm] ?? 0)),
    );
  expectNear(withLines({ 547: 10 }), withLines({ 545: 6, 550: 4 }), 1e-9);
  expect(withLines({ 547: 10 })).not.toBeCloseTo(withLines({}) as number, 0);
});

test("TLCI is cautioned far from its loci, and refused for a light that is not white", () => {
  const green = spectrumOf((nm) => phosphor(nm) + 0.3 * band(530, 40)(nm));
  const cautions = [green, spectrumOf(phosphor)].map((lamp) => cautionsOf([findMeasure("TLCI")], lamp));
  expect(cautions).toEqual([[expect.stringContaining("less reliable")], []]);
  expect(() => measure("TLCI", spectrumOf(band(530, 30)))).toThrow(/not white/);
});

test("the blue-light hazard of a line is B(λ) over its lumens", () => {
  const line = (at: number) =>
    measure(
      "KB,v",
      spectrumOf((nm) => Number(nm === at)),
    );
  // V(λ) is 0.023 at 440 nm and 0.99495 at 550 nm.
  expectNear([line(440), line(550)], [1000 / (683.002 * 0.023), 10 / (683.002 * 0.99495)], 1e-6);
});

test.each([0.5, 1, 5, 10])("a flat µmol/nm in steps of %s nm gives each band its width", (step) => {
  const flat = spectrumOf((nm) => 119.62657 / nm, steps(380, 780, step));
  const widths = { PPFD: 300, "PFD-UV": 20, "PFD-B": 100, "PFD-G": 100, "PFD-R": 100, "PFD-FR": 80, ePAR: 350, "R:FR": 1.25 };
  expectNear(
    Object.keys(widths).map((label) => measure(label, flat)),
    Object.values(widths),
    1e-4,
  );
});

test("far red is refused where the spectrum stops before it has faded", () => {
  const short = spectrumOf(() => 1, steps(400, 720, 5));
  for (const label of ["PFD-FR", "R:FR", "ePAR", "PFD-UV"]) expect(() => measure(label, short)).toThrow(/covers 400–720 nm/);
});

test("irradiance, radiant flux and luminance are plain sums, unless most of the power would be left out", () => {
  const flat = spectrumOf(() => 0.001);
  // The area under V(λ) is 106.856 nm.
  expectNear(
    ["Irradiance", "Radiant flux", "Luminance"].map((label) => measure(label, flat)),
    [0.401, 0.401, 72.983],
    1e-3,
  );
  const infrared = spectrumOf(band(850, 30), steps(380, 1100, 1));
  expect(() => measure("Radiant flux", infrared)).toThrow(/outside the 360–830 nm/);
  expectNear(measure("Centroid", infrared), 850, 1e-6);
});

test.each(MEASURES.filter(({ text, electrical }) => !text && !electrical))(
  "$name needs a kind of unit if, and only if, it changes with the scale",
  (row) => {
    const [dim, bright] = [1, 2].map((scale) => spectrumOf((nm) => scale * 0.01 * phosphor(nm)));
    expect(Math.abs(Number(row.compute(bright)) - Number(row.compute(dim))) > 1e-6).toBe(row.needs !== undefined);
    if (row.needs) expect(() => row.compute({ ...dim, quantity: "intensity" })).toThrow(`needs spectral ${row.needs}`);
  },
);

test("a peak just past 830 nm is followed there", () => {
  const lopsided = spectrumOf((nm) => band(832, nm > 832 ? 20 : 50)(nm), steps(380, 1100, 1));
  expectNear([measure("Peak", lopsided), measure("FWHM", lopsided)], [832, 35], 0.01);
});

// From colour-science 0.4.7, with its locus interpolated to 0.02 nm.
test.each([
  ["blue", band(465, 25), 466.32, 0.98803],
  ["green", band(525, 30), 525.94, 0.90333],
  ["purple", (nm: number) => band(450, 20)(nm) + 2 * band(640, 20)(nm), -545.36, 0.89892],
])("a %s light has its dominant wavelength and purity", (_, shape, nm, purity) => {
  expectNear(measure("Dominant wavelength", spectrumOf(shape)), nm, 0.03);
  expectNear(measure("Purity", spectrumOf(shape)), purity, 3e-4);
});

test("a single wavelength dominates itself and is pure", () => {
  for (const nm of [420, 500, 577, 680]) {
    const line = spectrumOf((at) => Number(at === nm));
    expectNear([measure("Dominant", line), measure("Purity", line)], [nm, 1], 1e-6);
  }
  expect(() => measure("Dominant", illuminant("E").spectrum)).toThrow(/equal energy/);
});

test("peak and width are found between samples, past the visible, and in spite of noise there", () => {
  const triangle = spectrumOf((nm) => Math.max(0, 1 - Math.abs(nm - 600) / 23), steps(380, 780, 5));
  expectNear([measure("Peak", triangle), measure("FWHM", triangle)], [600, 23], 1e-9);
  expect(measure("Peak", spectrumOf(band(940, 40), steps(200, 1100, 1)))).toBe(940);
  expect(
    measure(
      "Peak",
      spectrumOf((nm) => band(630, 20)(nm) + (nm === 203 ? 3 : 0), steps(200, 1100, 1)),
    ),
  ).toBe(630);
  expect(() => measure("FWHM", named("A"))).toThrow(/does not fall to half height above/);
});

test("numbers print as a spreadsheet rounds them, and never as -0", () => {
  expect([fixed(-0.4, 0), fixed(-2.5, 0), fixed(1.005, 2), fixed(-0.00004, 4), fixed(2749, -2)]).toEqual([
    "0",
    "-3",
    "1.01",
    "0.0000",
    "2700",
  ]);
  expect([
    formatValue(findMeasure("Rcs,h1"), -0.125),
    numberFormat(findMeasure("Rcs,h1")),
    numberFormat(findMeasure("Duv")),
  ]).toEqual(["-13%", "0%", "0.0000"]);
});
