import { expect, test } from "vitest";
import { call, cell, column, expectNear, expectRefusal } from "../support/formulas.ts";

const SQUARE = ["7A", 0.4, 0.41, 0.42, 0.41, 0.42, 0.43, 0.4, 0.43];

test("steps from x and y follow the ellipse of IEC 60081", () => {
  // F4000 is centred on 0.38, 0.38, with g11 = 395000 and g22 = 260000.
  const steps = call("CIE.XY2SDCM", column([0.385, 0.38]), column([0.38, 0.39]), "F4000");
  expectNear(steps, [0.005 * Math.sqrt(395000), 0.01 * Math.sqrt(260000)], 1e-9);
  expectRefusal(cell("CIE.XY2SDCM", 0.2, 0.7), "#N/A", /not white/);
});

test("the centres of ANSI C78.377 are in their own quadrangles", () => {
  expect(call("CIE.XY2BIN", [[0.4578, 0.3123]], [[0.4101, 0.3283]])).toEqual([[2700, 6500]]);
  expectRefusal(cell("CIE.XY2BIN", 0.38, 0.41), "#N/A", /outside every ANSI/);
});

test("a point gets the first own bin that holds it, edges included, whatever the bin's shape", () => {
  const bins = [
    ["Bin", "x1", "y1", "x2", "y2", "x3", "y3", "x4", "y4"],
    SQUARE,
    [12, 0.42, 0.41, 0.42, 0.43, 0.44, 0.41, 0, 0],
    ["dart", 0.3, 0.3, 0.32, 0.34, 0.34, 0.3, 0.32, 0.32],
  ];
  const binOf = ([x, y]: number[]) => cell("CIE.XY2BIN", x, y, bins);
  const points = [
    [0.41, 0.42],
    [0.42, 0.42],
    [0.4, 0.43],
    [0.43, 0.42],
    [0.425, 0.415],
    [0.32, 0.33],
    [0.315, 0.32],
  ];
  expect(points.map(binOf)).toEqual(["7A", "7A", "7A", 12, 12, "dart", "dart"]);
  for (const outside of [
    [0.32, 0.31],
    [0.435, 0.425],
  ])
    expectRefusal(binOf(outside), "#N/A", /outside every bin/);
});

test.each([
  [[["7A", 0.4, 0.41, 0.42, 0.41, 0.4, 0.43, 0.42, 0.43]], /crosses itself/],
  [[SQUARE.slice(1)], /7 numbers/],
  [[SQUARE.with(3, "")], /empty cell/],
  [[SQUARE.with(3, 42)], /In bin "7A", x = 42/],
  [[["Bin", "x1", "x2", "x3", "x4", "y1", "y2", "y3", "y4"], SQUARE], /"x2" where y belongs/],
  [[["Bin", "u'1", "v'1", "u'2", "v'2", "u'3", "v'3", "u'4", "v'4"], SQUARE], /where x belongs/],
  [[["flat", 0.3, 0.3, 0.4, 0.4, 0.35, 0.35]], /no area/],
  [[["ANSI"]], /no bin/],
  [Array(1001).fill(SQUARE), /limit is 1,000/],
])("bins that make no sense are refused (%#)", (bins, says) =>
  expectRefusal(cell("CIE.XY2BIN", 0.41, 0.42, bins), "#VALUE!", says),
);

test("Δu′v′ is the distance between the chromaticities that CIE 15 prints", () => {
  expectNear(call("CIE.DELTAUV", column(["A", "D65"]), "D65"), [Math.hypot(0.25597 - 0.19783, 0.52429 - 0.46834), 0], 2e-5);
});

// CIE 15: A has x 0.44757, y 0.40745 and u′ 0.25597, v′ 0.52429; D65 has x 0.31271, y 0.32902 and u′ 0.19783, v′ 0.46834.
test("Δu′v′ from x and y is taken from one point, or from one for each", () => {
  const apart = Math.hypot(0.25597 - 0.19783, 0.52429 - 0.46834);
  const xs = column([0.44757, 0.31271]);
  const ys = column([0.40745, 0.32902]);
  expectNear(call("CIE.XY2DELTAUV", xs, ys, 0.31271, 0.32902), [apart, 0], 2e-5);
  expectNear(call("CIE.XY2DELTAUV", 0.44757, 0.40745, xs, ys), [0, apart], 2e-5);
});

test("an isotemperature line in x, y keeps its CCT", () => {
  const [[x, y, slope]] = call("CIE.ISOTHERM", 4000, "xy");
  expectNear(call("CIE.XY2CCT", [[x, x + 0.02 / slope]], [[y, y + 0.02]]), [4000, 4000], 0.01);
});

test("a CCT and Duv that no light can have are refused", () => {
  expectRefusal(call("CIE.CCT2XY", 2000, 0.02)[0][0], "#N/A", /outside the chromaticity diagram/);
  expectNear(call("CIE.CCT2XY", 1000), [0.6528, 0.3445], 1e-4);
});

test("too many points are refused at once, but the blanks of a whole column do not count", () => {
  const many = Array(250_001).fill([0.3]);
  expectRefusal(cell("CIE.XY2CCT", many, many), "#VALUE!", /limit for one call is 250,000/);
  expect(call("CIE.XY2CCT", [[0.3], ...Array(300_000).fill([""])], 0.3)).toHaveLength(1);
});
