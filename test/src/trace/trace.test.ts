// The truth is the spectrum that each chart was drawn from.
import { describe, expect, it } from "vitest";
import { measureNamed } from "../../../src/measures/table.ts";
import { valueAt } from "../../../src/spectrum/interpolate.ts";
import { InvalidInput } from "../../../src/spectrum/refusal.ts";
import type { Spectrum } from "../../../src/spectrum/spectrum.ts";
import type { ChartMarks, Mask } from "../../../src/trace/marks.ts";
import { traceSpectrum } from "../../../src/trace/trace.ts";
import { drawChart, type Look, LOOKS } from "../../support/charts.ts";

function expectAgreement(traced: Spectrum, truth: Spectrum) {
  const of = (name: "CCT" | "Ra" | "Rf" | "Rg", spectrum: Spectrum) => measureNamed(name).compute(spectrum) as number;
  expect(Math.abs(of("CCT", traced) / of("CCT", truth) - 1), "CCT").toBeLessThan(0.01);
  for (const name of ["Ra", "Rf", "Rg"] as const) expect(Math.abs(of(name, traced) - of(name, truth)), name).toBeLessThan(0.5);
}

function trace(look: Look, change: (chart: ReturnType<typeof drawChart>) => Partial<ChartMarks> = () => ({}), lamp = "LED-B3") {
  const chart = drawChart(lamp, look);
  const traced = traceSpectrum(chart.picture, { ...chart.marks, ...change(chart) });
  return { ...traced, truth: chart.truth, said: traced.notes.join(" ") };
}

const LAMPS = ["LED-B3", "LED-B4", "LED-V2"];
const MAY_BE_IN_DOUBT = /dashed one|colours of the rainbow/;
const CASES = Object.entries<Look>(LOOKS).map(([name, look], i) => ({ name, look, lamp: LAMPS[i % LAMPS.length] }));

describe.each(CASES)("$name", ({ name, look, lamp }) => {
  it("is traced within 1% of CCT and 0.5 of Ra, Rf and Rg", () => {
    const { spectrum, truth, notes } = trace(look, undefined, lamp);
    expectAgreement(spectrum, truth);
    if (!MAY_BE_IN_DOUBT.test(name)) expect(notes).toEqual([]);
  });

  it.skipIf(MAY_BE_IN_DOUBT.test(name))("and so is its shrunken JPEG", () => {
    const { spectrum, truth } = trace({ ...look, width: 560, height: 320, isShrunk: true, quality: 75 }, undefined, lamp);
    expectAgreement(spectrum, truth);
  });
});

const LINE = { line: "#c00" };

describe("the result", () => {
  it("has steps of 1 nm and a peak of 1, and is marked as traced", () => {
    const { wavelengths, values, origin } = trace(LINE).spectrum;
    expect([wavelengths[0], wavelengths[1], Math.max(...values), origin]).toEqual([380, 381, 1, "traced"]);
  });

  it.each([LINE, LOOKS["a rainbow"]])("goes on beyond the ticks, to a peak that stands apart", (look) => {
    const ticks = ({ pointAt }: any) => ({ ticks: [450, 600].map((nm) => ({ nm, x: pointAt(nm).x })) as any });
    expect(valueAt(trace({ ...look, clickNm: 560 }, ticks, "Far red").spectrum, 740)).toBeCloseTo(0.39, 1);
  });

  it("ends where a chart is cut off, so that the light beyond is not taken for none", () => {
    expect(trace({ ...LINE, range: [400, 700] }, undefined, "A").spectrum.wavelengths.at(-1)).toBe(700);
  });

  it("is of a pale line, though a black grid is nearly as close to the click", () => {
    const { spectrum, truth } = trace({ line: "#fc0", stroke: 1, grid: "#000", gridDash: "2 2", clickNm: 552 });
    expectAgreement(spectrum, truth);
  });

  it("is the same from a click within a fill", () => {
    const { spectrum, truth } = trace(LOOKS["a rainbow"], ({ marks }) => ({ points: [{ x: marks.points[0].x, y: 270 }] }));
    expectAgreement(spectrum, truth);
  });
});

describe("a trace in doubt says so", () => {
  it.each<[string, Look, RegExp]>([
    ["a dashed line", { ...LINE, dash: "6 8" }, /dashed/],
    ["a line that changes colour", LOOKS["a line in the colours of the rainbow"], /another colour/],
    ["a small chart", { ...LINE, width: 360, height: 200 }, /small/],
    ["a curve that stops while it is bright", { ...LINE, range: [450, 650] }, /stops at 4[45]\d and 6[45]\d nm/],
  ])("for %s", (_, look, says) => expect(trace(look).said).toMatch(says));

  it("for the lines of a fluorescent lamp at little more than a pixel a nanometre", () => {
    expect(trace({ ...LOOKS["a rainbow with an outline"], width: 500, stroke: 3 }, undefined, "FL11").said).toMatch(
      /few pixels wide/,
    );
  });

  it.each([LINE, { fill: "#2a7ab0" }])("where the axis was taken for zero", (look) => {
    expect(trace({ ...look, margin: 0.06 }, ({ axisY }) => ({ zeroY: axisY })).said).toMatch(/zero line/);
  });

  it("where the top line cuts the curve", () => {
    const low = () => ({ topY: 120 });
    expect(trace({ ...LOOKS["a rainbow"], clickNm: 490 }, low).said).toMatch(/top line/);
  });

  it("where the point is in a chart above the one that was marked", () => {
    expect(trace({ ...LINE, clickNm: 595 }, () => ({ topY: 200 })).said).toMatch(/above the top line/);
  });

  it("where a mask hides 20 nm, until a point there gives the curve", () => {
    const masks = ({ pointAt }: any): Mask[] => [
      [
        { x: pointAt(520).x, y: 0 },
        { x: pointAt(538).x, y: 399 },
      ],
    ];
    for (const look of [LINE, LOOKS["a rainbow"]]) {
      expect(trace(look, (chart) => ({ masks: masks(chart) })).said).toMatch(/not seen at 5[12]\d–5[34]\d nm/);
      const guided = trace(look, (chart) => ({ masks: masks(chart), points: [585, 529].map(chart.pointAt) }));
      expect(guided.notes).toEqual([]);
      expectAgreement(guided.spectrum, guided.truth);
    }
  });

  it("where a mask is wider than any gap, beyond which the line is found again", () => {
    const masks = ({ pointAt }: any): Mask[] => [
      [
        { x: pointAt(495).x, y: 0 },
        { x: pointAt(555).x, y: 399 },
      ],
    ];
    const { said, spectrum, truth } = trace(LINE, (chart) => ({ masks: masks(chart) }));
    expect(said).toMatch(/not seen at 49\d–55\d nm/);
    expect(valueAt(spectrum, 450) / valueAt(spectrum, 600)).toBeCloseTo(valueAt(truth, 450) / valueAt(truth, 600), 1);
  });

  it("where curves of one colour cross, and further points keep it to the right one", () => {
    const look = { line: "#000", clickNm: 550, others: [{ lamp: "LED-B1", line: "#000" }] };
    expect(trace(look).said).toMatch(/same colour meets/);
    const guided = trace(look, ({ pointAt }) => ({ points: [550, 450, 500, 650, 700].map(pointAt) }));
    expectAgreement(guided.spectrum, guided.truth);
  });
});

describe("a refusal names", () => {
  const { picture, marks } = drawChart("LED-B3", { ...LINE, grid: "#000" });
  const [first] = marks.ticks;
  let seed = 1;
  const random = () => (seed = (seed * 16807) % 2147483647) / 2147483647;
  const grain = (depth: number) => ({
    data: Array.from({ length: picture.data.length / 4 }, () => Math.round(255 - depth * random())).flatMap((grey) => [
      grey,
      grey,
      grey,
      255,
    ]),
  });
  const speckled = grain(30);
  const speck = 4 * (100 * picture.width + 300);
  speckled.data.fill(205, speck, speck + 3);
  it.each<[string, object, object, RegExp]>([
    ["a blank picture", { data: new Uint8Array(picture.data.length).fill(250) }, {}, /blank/],
    ["a picture that is too large", { width: 9000, height: 5000 }, {}, /40 megapixels/],
    ["noise", grain(255), {}, /too grainy/],
    ["a click on a speck in faint grain", speckled, { points: [{ x: 300, y: 100 }] }, /picture's grain/],
    ["pixels that are missing", { data: [1, 2, 3, 4] }, {}, /four bytes/],
    ["a click on the paper", {}, { points: [{ x: 630, y: 50 }] }, /no curve/i],
    ["a click on the grid", {}, { points: [{ x: 630, y: 86 }] }, /no curve/i],
    ["one wavelength given twice", {}, { ticks: [first, { ...first, x: 500 }] }, /same wavelength/],
    ["micrometres", {}, { ticks: [first, { nm: 0.7, x: 500 }] }, /from 200 to 1100 nm/],
    ["a zero line above the point", {}, { zeroY: 34, topY: 0, points: [{ x: 300, y: 100 }] }, /above the zero line/],
    ["a mark that is no number", {}, { zeroY: NaN }, /zero line/],
  ])("%s", (_, ofPicture, ofMarks, says) => {
    const run = () => traceSpectrum({ ...picture, ...ofPicture }, { ...marks, ...ofMarks });
    expect(run).toThrow(InvalidInput);
    expect(run).toThrow(says);
  });
});
