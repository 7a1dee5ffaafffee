import { illuminant } from "../../../../../src/colorimetry/illuminants.ts";
import { tuneMix } from "../../../../../src/measures/optimiser/tune.ts";
import { expect, test } from "vitest";
import { measuresNamed } from "../../../../../src/measures/table.ts";
import { NotDefined } from "../../../../../src/spectrum/refusal.ts";
import { channelsOf } from "../../../../../taskpane/views/design/mixer/mixing.ts";
import {
  cctsOver,
  dimmingLevels,
  heldShare,
  suggestedSpan,
  whyMissed,
} from "../../../../../taskpane/views/design/tuning/table.ts";
import { writeTuningTable } from "../../../../../taskpane/views/design/tuning/write-table.ts";
import { band, spectrumOf } from "../../../../support/formulas.ts";
import { memoryWorkbook } from "../../../../support/memory-workbook.ts";
import { lampsIn, lampTable } from "../../../write/lamps.ts";

const book = memoryWorkbook({ sheets: { Lamps: lampTable({ "=Warm": "LED-B1", Cool: "LED-B5" }) } });
const lamps = await lampsIn(book.workbook, "A1:C82");
const spectra = channelsOf(lamps);

// CIE 15 gives 2733 K for LED-B1 and 6598 K for LED-B5.
test("whites are offered the round CCTs between them, and colours the usual range within the limit on rows", () => {
  expect(suggestedSpan(spectra)).toEqual({ from: 2800, to: 6500, step: 200 });
  const colours = Array.from({ length: 24 }, (_, i) => spectrumOf(band(420 + 10 * i, 20)));
  expect(suggestedSpan(colours)).toEqual({ from: 2700, to: 6500, step: 300 });
});

test("the CCTs run from one end to the other, either way, and too many are refused", () => {
  expect(cctsOver({ from: 2700, to: 3300, step: 250 }, 2)).toEqual([2700, 2950, 3200, 3300]);
  expect(cctsOver({ from: 4000, to: 3000, step: 500 }, 2)).toEqual([4000, 3500, 3000]);
  expect(cctsOver({ from: 4000, to: 4000, step: 500 }, 2)).toEqual([4000]);
  expect(() => cctsOver({ from: 2700, to: 6500, step: 1 }, 5)).toThrow("3,801 rows; for 5 channels the limit is 400");
});

test("dim-to-warm falls by the same factor for each mired", () =>
  expect(dimmingLevels([2000, 2400, 3000], 0.04)).toEqual([0.04, expect.closeTo(0.2, 12), 1]));

test("equal channels that cross-fade hold half of their joint flux", () =>
  expect(heldShare([spectra[0], spectra[0]], [{ cct: 2733, weights: [0.25, 0.75] }])).toBeCloseTo(0.5, 12));

test("the sheet holds fixed levels, says so, and gives errors and the reason for a row out of reach", async () => {
  const rows = [
    { cct: 2200, weights: new NotDefined("Out of reach.") },
    { cct: 2733, weights: [1, 0] },
  ];
  await writeTuningTable(book.workbook, { lamps, spectra, rows, measures: measuresNamed(["CCT"]), summary: "" });
  const NA = { code: "#N/A" };
  expect(await book.cell("'Tuning table'!A3")).toContain("fixed values");
  expect(await book.cells("'Tuning table'!A5:E7")).toMatchObject([
    ["Target CCT (K)", "=Warm", "Cool", "CCT (K)", null],
    [2200, NA, NA, NA, "Out of reach."],
    [2733, 1, 0, expect.closeTo(2733, -0.3), null],
  ]);
  expect(book.sheet("Tuning table").charts[0].series.map(({ name }) => name)).toEqual(["=Warm", "Cool"]);
});

// LED-B1 and LED-B5 have 2733 K and 6598 K, and an Ra of about 80 (CIE 15).
test("rows that miss the limits are told apart from rows whose CCT is out of reach", () => {
  const ccts = [2000, 3000, 4000];
  const whites = ["LED-B1", "LED-B5"].map((name) => illuminant(name).spectrum);
  const table = tuneMix(whites, { ccts, limits: { name: "Gallery", limits: [{ measure: "Ra", min: 95 }] } });
  expect(whyMissed(table.map((weights, i) => ({ cct: ccts[i], weights })))).toEqual([
    expect.stringMatching(/^In 2 of the 3 rows the channels reach the CCT, but not within the limits. At 3000 K: .*Ra/),
    expect.stringMatching(/^In 1 of the 3 rows the white point is out of reach. At 2000 K/),
  ]);
});
