import { expect, test } from "vitest";
import { call, cell, column, expectNear, expectRefusal, NM, table, transpose } from "../support/formulas.ts";

// FL2 has a CCT of 4224 K and an Ra of 64.
test.each([
  [
    [
      ["Measure", "Max", "Min"],
      ["CCT", 4500, ""],
    ],
    true,
  ],
  [
    [
      ["Measure", "Max", "Min"],
      ["CCT", 4000, ""],
    ],
    false,
  ],
  [
    [
      ["Measure", "Maximum"],
      ["CCT", 4000],
    ],
    false,
  ],
  [
    [
      ["Measure", "Upper limit", "Lower limit"],
      ["CCT", 4500, 4000],
    ],
    true,
  ],
  [
    [
      ["Measure", "Not more than", "Not less than"],
      ["Ra", "", 80],
    ],
    false,
  ],
  [
    [
      ["Measure", "Unit", "Min.", "Typ.", "Max."],
      ["CCT", "K", 4000, 4100, 4300],
      ["Ra", "–", 60, 70, ""],
    ],
    true,
  ],
  [
    [
      ["Grandeur", "Borne basse", "Borne haute"],
      ["Ra", 60, 70],
    ],
    true,
  ],
])("the heading says which column is the minimum (%#)", (limits, wanted) =>
  expect(cell("CIE.MEETS", "FL2", limits)).toBe(wanted),
);

test.each([
  [[["CCT", "", "3,100"]], /thousands or decimals. Write 3100/],
  [[["CCT", "2.700", ""]], /Write 2700/],
  [[["CCT ≤", 3000]], /means a maximum, but its number stands as the minimum/],
  [[["Ra >=", "", 80]], /means a minimum/],
  [Array(2001).fill(["Ra", 80]), /2,001 rows of limits/],
  [Array(101).fill(["P1"]), /101 specifications/],
  [
    [
      ["Measure", "Target", "Tolerance"],
      ["Duv", 0.001, 0.003],
    ],
    /not a target and a tolerance/,
  ],
  [
    [
      ["Measure", "Typical", "Spread"],
      ["Ra", 60, 70],
    ],
    /three columns/,
  ],
  [
    [
      ["Measure", "Min", "Min"],
      ["Ra", 60, 70],
    ],
    /twice/,
  ],
  [
    [
      ["Measure", "Min", "Max", "Unit"],
      ["Flux", 1, 2, "klm"],
    ],
    /which is in lm/,
  ],
])("limits that could be misread are refused (%#)", (limits, says) =>
  expectRefusal(cell("CIE.MEETS", "FL2", limits), "#VALUE!", says),
);

test("LEED, JA8-2016, Title 20 and COI judge as their limits say", () => {
  const names = [["LEED v4.1", "JA8-2016", "Title 20", "COI"]];
  expect(call("CIE.MEETS", column(["A", "P3990", "FL2"]), names)).toEqual([
    [true, true, true, false],
    [true, true, true, true],
    [false, false, false, false],
  ]);
});

test("a verdict that turns on under a point of Ra says how uncertain Ra is", () => {
  expect(call("CIE.WHYNOT", "FL2", [["Ra", 64, ""]])[0][0]).toMatch(/§7\.2 puts Ra's uncertainty at 1 to 3/);
  expect(call("CIE.WHYNOT", "FL2", [["Ra", 63, ""]])).toEqual([[""]]);
});

test("an argument that lands in the wavelengths' place is not dropped", () => {
  expectRefusal(cell("CIE.LAB", "TCS9", "D65", 10), "#VALUE!", /wavelengths must be a range, not 10/);
  expectRefusal(cell("CIE.HEX", "TCS9", "D65", "A"), "#VALUE!", /wavelengths must be a range/);
});

const GREY = [[50, 0, 0]];
const COLOURS = [
  [50, 3, 4],
  [56, 0, 8],
  [50, 5, 12],
];

test("three colours in a block lie as told, or in rows unless only columns make sense", () => {
  expect(call("CIE.DELTAE", COLOURS, GREY, 76)).toEqual([[5], [10], [13]]);
  expect(call("CIE.DELTAE", transpose(COLOURS), GREY, 76, "columns")).toEqual([[5, 10, 13]]);
  expect(call("CIE.DELTAE", transpose(COLOURS.with(0, [50, -3, 4])), GREY, 76)).toEqual([[5, 10, 13]]);
  expectRefusal(cell("CIE.DELTAE", COLOURS.slice(1), GREY, 76, "columns"), "#VALUE!", /cannot lie in columns/);
});

test("the XYZ of three lamps are adapted the way that they lie", () => {
  const inRows = call("CIE.XYZ", column(["A", "FL2", "D50"]));
  const adapted = call("CIE.ADAPT", inRows, "A", "D65");
  expectNear(adapted[0], [95.047, 100, 108.883], 0.002);
  expect(call("CIE.ADAPT", transpose(inRows), "A", "D65")).toEqual(transpose(adapted));
});

test("a sign after a label is no fault where the number stands on its side", () => {
  expect(cell("CIE.MEETS", "FL2", [["Ra ≥", 60]])).toBe(true);
  expect(cell("CIE.MEETS", "FL2", [["CCT ≤", "", 3000]])).toBe(false);
});

test("cells that fail for one cause share one refusal", () => {
  const dark = table(NM, () => 0);
  expect(new Set(call("CIE.METRICS", dark, [["Rf", "Rg", "Rf,CES1"]]).flat()).size).toBe(1);
  expect(new Set(call("CIE.DELTAE", Array(5).fill(["a", 0, 0]), GREY).flat()).size).toBe(1);
});

test("too many pairs of lamps and samples are refused before any is rated", () => {
  const many = table([400, 550, 700], ...Array(501).fill(() => 0.5));
  expectRefusal(cell("TM30.RFCUSTOM", many, many), "#VALUE!", /251,001 cells; the limit for one call is 250,000/);
});

test("an “or” after a limit is refused, as it could join it to either row", () => {
  const limits = [
    ["Ra", 99, "", "or"],
    ["Rf", 50, "", ""],
  ];
  expectRefusal(cell("CIE.MEETS", "FL2", limits), "#VALUE!", /"or" in a row of its own/);
});
