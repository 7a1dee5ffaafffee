import { expect, test } from "vitest";
import {
  band,
  call,
  cell,
  column,
  expectNear,
  expectRefusal,
  NM,
  phosphor,
  PHOSPHOR,
  steps,
  table,
  transpose,
} from "../support/formulas.ts";

const CHANNELS = table(NM, band(450, 20), band(535, 100), band(615, 90));

test("a mix is the weighted sum, whichever way its channels and weights lie", () => {
  expectNear(call("CIE.MIX", transpose(CHANNELS), column([0.7, 0.5, 0.75])), table(NM, phosphor), 1e-12);
  expectNear(
    call("CIE.MIX", CHANNELS, [[2, null, 0]]),
    table(NM, (nm) => 2 * band(450, 20)(nm)),
    1e-12,
  );
  expectRefusal(cell("CIE.MIX", CHANNELS, [[1, 1]]), "#VALUE!", /3 spectra but 2 weights/);
  expectRefusal(cell("CIE.MIX", CHANNELS.with(5, [385, 1, "x", 1]), [[1, 1, 1]]), "#VALUE!", /385 nm/);
});

test("channels may differ in range, but measured ones are not interpolated to mix", () => {
  expect(
    call(
      "CIE.MIX",
      NM.map((nm) => [nm, 1, nm < 600 ? null : 2]),
      [[1, 1]],
    ),
  ).toEqual(table(NM, (nm) => (nm < 600 ? 1 : 3)));
  expectRefusal(
    cell(
      "CIE.MIX",
      NM.map((nm) => [nm, 1, nm % 5 ? null : 2]),
      [[1, 1]],
    ),
    "#N/A",
    /Spectrum 2 .* CIE.RESAMPLE/,
  );
  // A is 100 at 560 nm, and FL2 is 16.16.
  expectNear(call("CIE.MIX", [["A", "FL2"]], [[1, 2]])[36], [560, 132.32], 1e-9);
});

test("a filter is interpolated to the lamp, as a fraction, in percent or as one number", () => {
  const flat = table(NM, () => 2);
  const ramp = table(NM, (nm) => (2 * Math.min(Math.max(nm - 400, 0), 300)) / 300);
  expectNear(
    call("CIE.FILTER", flat, [
      [400, 0],
      [700, 1],
    ]),
    ramp,
    1e-12,
  );
  expectNear(
    call("CIE.FILTER", flat, [
      ["nm", "T"],
      [400, 0],
      [700, 100],
    ]),
    ramp,
    1e-12,
  );
  expectNear(
    call("CIE.FILTER", flat, 0.25),
    table(NM, () => 0.5),
    1e-12,
  );
  expectRefusal(
    cell(
      "CIE.FILTER",
      flat,
      table(steps(450, 700, 10), () => 0.5),
    ),
    "#N/A",
    /light at 400 nm/,
  );
});

test("resampling cures a coarse spectrum, and keeps to its range", () => {
  const coarse = table(steps(380, 780, 10), phosphor);
  expectNear(cell("TM30.RF", call("CIE.RESAMPLE", coarse, 1, null, "Sprague")), PHOSPHOR.rf, 0.1);
  expect(
    call(
      "CIE.RESAMPLE",
      [
        [401, 1],
        [411, 11],
        [417, 5],
      ],
      5,
    ),
  ).toEqual(
    [
      [405, 5],
      [410, 10],
      [415, 7],
    ].map((row) => row.map((value) => expect.closeTo(value, 12))),
  );
});

test("Sprague interpolation is that of colour-science 0.4.7, at the ends too", () => {
  const values = [5.92, 9.37, 10.8135, 4.51, 69.59, 27.8007, 86.05];
  const rows = call(
    "CIE.RESAMPLE",
    values.map((value, i) => [400 + 10 * i, value]),
    1,
    null,
    "sprague",
  );
  expectNear([rows[2], rows[25], rows[58]], [402, 6.564666, 425, 1.66284, 458, 68.496983], 1e-6);
  expectRefusal(
    cell(
      "CIE.RESAMPLE",
      table([400, 410, 420, 440, 450, 460], () => 1),
      1,
      null,
      "sprague",
    ),
    "#N/A",
    /evenly spaced/,
  );
  expectRefusal(cell("CIE.RESAMPLE", CHANNELS, 0), "#VALUE!", /step/);
  expectRefusal(cell("CIE.RESAMPLE", CHANNELS, 1e-6), "#VALUE!", /limit is 100,000/);
});

test("three channels have one answer, which lies beside them and feeds CIE.MIX", () => {
  const weights = call("TM30.OPTIMIZE", CHANNELS, PHOSPHOR.cct, PHOSPHOR.duv);
  expectNear(weights[0], [0.7 / 0.75, 0.5 / 0.75, 1], 1e-4);
  expect(call("TM30.OPTIMIZE", transpose(CHANNELS), PHOSPHOR.cct, PHOSPHOR.duv, "Ra", [["Rf", 80, null]])).toEqual(
    transpose(weights),
  );
  expectNear(cell("TM30.RF", call("CIE.MIX", CHANNELS, weights)), PHOSPHOR.rf, 0.005);
});

// By colour-science 0.4.7 and SciPy's root finder: LED-B1 and LED-B5 at 3000, 4000, 5000 and 6000 K.
const WHITES = [["LED-B1", "LED-B5"]];
const LEVELS = [
  [0.94776, 0.15029],
  [0.55406, 0.54403],
  [0.29459, 0.80352],
  [0.09813, 1],
];

test("a warm and a cool white are tuned at one flux, and each row feeds CIE.MIX", () => {
  const rows = call("TM30.TUNE", WHITES, [[3000, "4000 K", 5000, 6000, null]]);
  expectNear(rows, LEVELS, 5e-5);
  const mixes = call("CIE.MIX", WHITES, rows);
  expectNear(call("CIE.CCT", mixes), [3000, 4000, 5000, 6000], 0.01);
  expectNear(call("CIE.DUV", mixes), [-0.00348, -0.0062, -0.00428, -0.00113], 1e-5);
});

test("a CCT that is out of reach, or no number, spoils its own row only", () => {
  const rows = call("TM30.TUNE", WHITES, column([6000, 2200, "warm", 3000]));
  expectNear([rows[0], rows[3]], [LEVELS[3], LEVELS[0]], 5e-5);
  expectRefusal(rows[1][1], "#N/A", /2200 K is out of the channels' reach. The nearest that they make is 2733 K/);
  expectRefusal(rows[2][0], "#VALUE!", /warm/);
});

test("two whites miss the locus, unless the nearest Duv will do", () => {
  expectRefusal(cell("TM30.OPTIMIZE", WHITES, 4000), "#N/A", /Duv -0.0062.*"nearest"/);
  expectNear(call("TM30.OPTIMIZE", WHITES, 4000, "Nearest"), [1, 0.54403 / 0.55406], 1e-4);
  expectRefusal(call("TM30.TUNE", WHITES, 4000, 0)[0][0], "#N/A", /out of the channels' reach/);
});

test("a table of more CCTs than the limit is refused whole", () =>
  expectRefusal(cell("TM30.TUNE", WHITES, column(steps(3000, 4000, 1))), "#VALUE!", /1,001 CCTs.*limit is 1,000/));

test("resampling to more cells than the limit is refused", () =>
  expectRefusal(
    cell("CIE.RESAMPLE", table(steps(380, 780, 5), ...Array(200).fill(phosphor)), 0.01),
    "#VALUE!",
    /8,000,200 cells; the limit for one call is 5,000,000/,
  ));

test("CIE.SHIFT moves each lamp by its own shift, and leaves zeros behind", () => {
  const ramp = (nm: number) => nm - 300;
  const shifted = call("CIE.SHIFT", table(NM, band(630, 18), ramp), [["5 nm", -1.5]]);
  expectNear(
    shifted,
    table(NM, band(635, 18), (nm) => (nm > 778.5 ? 0 : ramp(nm + 1.5))),
    1e-9,
  );
  expectRefusal(cell("CIE.SHIFT", CHANNELS, [[1, 2]]), "#VALUE!", /3 spectra but 2 shifts/);
});

test("CIE.MATCH takes a target on other wavelengths, and one that is not white", () => {
  expectNear(call("CIE.MATCH", CHANNELS, table(steps(380, 780, 2), phosphor)), [0.7 / 0.75, 0.5 / 0.75, 1], 0.005);
  const grow = table(NM, (nm) => band(450, 20)(nm) + 4 * band(615, 90)(nm));
  expectNear(call("CIE.MATCH", transpose(CHANNELS), grow), [0.25, 0, 1], 1e-8);
  expectRefusal(cell("CIE.MATCH", CHANNELS, CHANNELS), "#VALUE!", /target must be one light/);
});

test("a bad level spoils its own row of TM30.TUNE only", () => {
  const tune = (levels: any[]) => call("TM30.TUNE", CHANNELS, column([3000, 2700, 2400]), null, null, null, null, column(levels));
  const rows = tune([1, 40, "10%", null]);
  expectRefusal(rows[1][0], "#VALUE!", /0.4 or 40%/);
  const [full, dim] = call("CIE.PHOTOMETRIC", call("CIE.MIX", CHANNELS, [rows[0], rows[2]]))[0];
  expectNear(dim / full, 0.1, 1e-9);
  expectRefusal(tune([1, 0.5])[0][0], "#VALUE!", /3 CCTs but 2 levels/);
});

test("a typical LED stays marked as a model through a formula, whichever way it is made", () => {
  const white = call("CIE.WHITELED", 3000);
  expect(white.slice(0, 2)).toEqual([
    ["Origin", "Model of a typical LED"],
    [380, expect.closeTo(0, 2)],
  ]);
  expect(call("CIE.ILLUMINANT", "Typical 830")).toEqual(white);
  const mixed = call("CIE.MIX", [["Typical 830", "FL2"]], [[1, 0.01]]);
  for (const light of [white, "Typical 830", mixed]) expect(call("CIE.CHECK", light).join()).toMatch(/model of a typical LED/);
  expect(call("CIE.CHECK", "LED-B3").join()).not.toMatch(/model/);
});

test("a white LED lines up beside the wavelengths that are asked for, and is the same LED on any of them", () => {
  const whole = call("CIE.WHITELED", 4000, 90);
  expect(call("CIE.WHITELED", 4000, 90, null, null, column([600, 450, 800]))).toEqual([
    whole.find(([nm]) => nm === 600),
    whole.find(([nm]) => nm === 450),
    [800, expect.closeTo(0.01, 1)],
  ]);
});

test("a white LED's R9 of 0 is a target, not a blank", () => {
  expect(cell("CIE.R9", call("CIE.WHITELED", 3000, 83, 0))).toBeCloseTo(0, 0);
  expect(cell("CIE.R9", call("CIE.WHITELED", 3000, 83, null))).toBeCloseTo(13, 0);
});
