import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { readLamps } from "../../../src/read/lamps.ts";
import { attempt, orThrow } from "../../../src/spectrum/refusal.ts";
import {
  blackbody,
  column,
  expectNear,
  expectRefusal,
  NM,
  phosphor,
  rgb,
  SEEDED,
  steps,
  table,
  transpose,
} from "../../support/formulas.ts";

const CLEAN = table(NM, phosphor);
const VALUES = NM.map(phosphor);
const samplesOf = ({ spectrum }: any) => transpose([[...orThrow<any>(spectrum).wavelengths], [...spectrum.values]]);
const read = (cells: any[][], wavelengths?: any[][]) => readLamps(cells, wavelengths).lamps.map(samplesOf);
const fault = (cells: any[][], wavelengths?: any[][]) => attempt(() => readLamps(cells, wavelengths).lamps[0].spectrum);
const blanks = (count: number, blank: any) => Array(count).fill([blank, blank]);
const withWavelengths = (write: (nm: number) => any) => CLEAN.map(([nm, value]) => [write(nm), value]);

describe.each([
  ["columns", (cells: any[][]) => cells],
  ["rows", transpose],
])("with lamps in %s", (orientation, laid) => {
  test.each(
    Object.entries({
      "a header and units": [["Wavelength", "Lamp"], ["nm", "W/nm"], ...CLEAN],
      "a title, a year and a total": [["Test", null], [2024, "report"], [null, null], ...CLEAN, ["Total", 5], [232580, 5]],
      "a number for the lamp's name": [["nm", 450], ...CLEAN],
      "blanks as null": [...blanks(3, null), ...CLEAN.slice(0, 9), ...blanks(1, null), ...CLEAN.slice(9), ...blanks(900, null)],
      "blanks as zero": [["Title", 0], ...blanks(2, 0), ...CLEAN, ...blanks(900, 0)],
      "#N/A in unused rows": [...CLEAN, ...blanks(20, { code: "#N/A" })],
      "an empty line before the wavelengths, and after the lamp": CLEAN.map((row) => [null, ...row, "", null]),
      "descending wavelengths": CLEAN.toReversed(),
      "rows sorted by value": CLEAN.toSorted((a, b) => a[1] - b[1]),
      "the whole pasted twice": [...CLEAN, ...CLEAN],
      micrometres: withWavelengths((nm) => nm / 1000),
      ångströms: withWavelengths((nm) => nm * 10),
      metres: withWavelengths((nm) => nm * 1e-9),
      "wavelengths with a unit": withWavelengths((nm) => (nm % 2 ? `${nm}nm` : `${String(nm / 1000).replace(".", ",")} µm`)),
      "text with decimal commas": CLEAN.map((row) => row.map((number) => ` ${number}`.replace(".", ","))),
      "values alone": column(VALUES),
      "values alone under a title": column(["Test", null, "Lamp", ...VALUES, null]),
    }),
  )("%s make no difference", (_, cells) => {
    expect(read(laid(cells))).toEqual([CLEAN]);
    expect(readLamps(laid(cells)).orientation).toBe(orientation);
  });

  test.each([
    ["neither", VALUES, NM],
    ["both", ["Lamp", ...VALUES], ["nm", ...NM]],
    ["both, with a number for a name", [4000, ...VALUES], ["nm", ...NM]],
    ["the values", ["Lamp", "W/nm", ...VALUES], NM],
    ["the wavelengths", VALUES, ["nm", ...NM]],
    ["the values, and blanks follow as zeros", ["Lamp", ...VALUES, 0, 0], [...NM, 0, 0]],
    ["the values, and the wavelengths end in a blank", ["Lamp", ...VALUES], [...NM, null]],
  ])("wavelengths apart line up when the header is in %s", (_, values, wavelengths) => {
    expect(read(laid(column(values)), laid(column(wavelengths)))).toEqual([CLEAN]);
  });

  test("a lamp has no sample where its value is blank, and keeps a zero", () => {
    const cells = NM.map((nm) => [nm, nm % 5 || nm < 400 ? null : 1, nm % 5 ? 0 : 1]);
    const [coarse, comb] = read(laid(cells));
    expect(coarse).toEqual(table(steps(400, 780, 5), () => 1));
    expect(comb).toHaveLength(401);
    expect(read(laid(cells.map(([, value]) => [value])), laid(column(NM)))).toEqual([coarse]);
  });

  test("many lamps each get their own values, and a bad one spoils only itself", () => {
    const cells = NM.map((nm) => [
      nm,
      ...steps(1, 30, 1).map((n) => (n === 11 && nm === 550 ? { code: "#DIV/0!" } : n * nm ** -0.5)),
    ]);
    const { lamps } = readLamps(laid(cells));
    expectRefusal(lamps[10].spectrum, "#VALUE!", /550 nm \(row (171, column 12|12, column 171) of the range\) is #DIV\/0!/);
    expect(lamps.toSpliced(10, 1).map(samplesOf)).toEqual(
      steps(1, 30, 1)
        .toSpliced(10, 1)
        .map((n) => table(NM, (nm) => n * nm ** -0.5)),
    );
  });

  test("numeric lamp names are not taken for the wavelengths", () => {
    for (const names of [steps(2700, 7500, 100), steps(400, 700, 10), steps(1001, 1500, 1)]) {
      const { lamps } = readLamps(laid([["nm", ...names], ...table(steps(380, 780, 5), ...names.map(() => rgb))]));
      expect(lamps.map(({ header }) => header.name)).toEqual(names.map(String));
    }
  });

  test("a filament's rising values are not taken for wavelengths, at any scale", () => {
    for (const kelvin of [2856, 3400, 12_000])
      for (const scale of [0.5, 1, 100, 600, 5000]) {
        const shape = (nm: number) => (scale * blackbody(kelvin)(nm)) / blackbody(kelvin)(560);
        expect(read(laid(column(NM.map(shape)))), `${kelvin} K × ${scale}`).toEqual([table(NM, shape)]);
      }
  });

  test("wavelengths repeated before each lamp serve the lamps after them", () => {
    const { lamps } = readLamps(
      laid(NM.map((nm, i) => [nm, phosphor(nm), ...(i < 81 ? [380 + 5 * i, rgb(380 + 5 * i)] : [null, null])])),
    );
    expectRefusal(lamps[1].spectrum, "#N/A", /wavelengths, not a lamp/);
    expect([lamps[0], lamps[2]].map(samplesOf)).toEqual([CLEAN, table(steps(380, 780, 5), rgb)]);
  });

  test.each([
    ["text among the values", CLEAN.with(170, [550, "overflow"]), /550 nm .* is "overflow"/],
    ["TRUE among the values", CLEAN.with(170, [550, true]), /550 nm .* is true/],
    ["an error among the wavelengths", CLEAN.with(170, [{ code: "#REF!" }, 1]), /#REF! among the wavelengths, in .*171/],
    ["one wavelength with two values", CLEAN.toSpliced(171, 0, [550, 9]), /550 nm appears twice/],
    ["an unusual count of values alone", column(VALUES.slice(1)), /400 values/],
    ["wavelengths alone", column(NM), /wavelengths but no values/],
    [
      "a paste that turned decimals into thousands",
      table(NM, rgb).map(([nm, v]) => [nm, v < 1 ? v.toFixed(3).replace(".", ",") : Math.round(1000 * v)]),
      /a thousand times off/,
    ],
    [
      "counts with thousands marks",
      table(NM, rgb).map(([nm, v]) => [nm, Math.round(2000 * v).toLocaleString("en")]),
      /a thousand times off/,
    ],
    [
      "a block of text",
      [
        ["A", "D65"],
        ["F2", "F7"],
      ],
      /holds no numbers/,
    ],
    ["nothing", blanks(5, null), /empty/],
  ])("%s is refused with its cause", (_, cells, says) => expectRefusal(fault(laid(cells)), "#VALUE!", says));

  test.each([
    ["values before the wavelengths", CLEAN.map((row) => row.toReversed())],
    ["pixel numbers before the wavelengths", CLEAN.map((row, i) => [i + 1, ...row])],
    ["a row of averages straight after the spectrum", [...CLEAN, [580, 9]]],
  ])("%s change nothing", (_, cells) => expect(read(laid(cells))).toEqual([CLEAN]));

  test("values and wavelengths that do not line up are refused", () => {
    expectRefusal(fault(laid(column(VALUES)), laid(column(NM.slice(5)))), "#VALUE!", /401 values but 396 wavelengths/);
    expectRefusal(fault(laid(column([...VALUES, null])), laid(column(["nm", ...NM]))), "#VALUE!", /do not start together/);
    expectRefusal(fault(laid(column(["Lamp", ...VALUES.slice(0, -1)])), laid(column(NM))), "#VALUE!", /380 nm .* is "Lamp"/);
  });
});

test("the order of the rows does not matter", () => {
  const uneven = table(
    steps(0, 299, 1).map((i) => 350 + i * 1.5 + i * i * 0.0004),
    phosphor,
  );
  fc.assert(
    fc.property(fc.shuffledSubarray(uneven, { minLength: 300 }), (rows) => expectNear(read(rows)[0], uneven, 1e-8)),
    { ...SEEDED, numRuns: 10 },
  );
});

test("one lamp in a column may have its wavelengths in a row", () => {
  expect(read(column(VALUES), [NM])).toEqual([CLEAN]);
});

test("wavelengths given both ways are not taken for a lamp", () => {
  expect(read(CLEAN, column(NM))).toEqual([CLEAN]);
});

test("a lamp is named by its heading, not its unit, and keeps the labelled lines above it", () => {
  const [{ header }] = readLamps([
    ["Manufacturer:", "Müller"],
    ["Date", 45000],
    ["λ", "=1+1"],
    ["nm", "mW/m²/nm"],
    ...CLEAN,
  ]).lamps;
  expect(header).toMatchObject({ name: "=1+1", details: { Manufacturer: "Müller", Date: 45000 } });
});

test("a unit in the heading is converted to watts, and a line labelled Unit overrules a name", () => {
  const one = () => 1;
  const { lamps } = readLamps([
    ["nm", "mW/m²/nm", "E [µW/cm2/nm]", "PFD(umol m-2 s-1)", "Photon", "9W 450nm"],
    ...table([500, 600], one, one, one, one, one),
  ]);
  expectNear(
    lamps.map((lamp) => samplesOf(lamp)[0][1]),
    [0.001, 0.01, 119.6266 / 500, 1, 1],
    1e-6,
  );
  expect(lamps[0].notes).toEqual(["The values are in mW/m²/nm, and were converted to W/m²/nm."]);
  const [stated] = readLamps([["Unit", "not stated"], ["nm", "sun_umol_m-2_s-1"], ...table([500, 600], one)]).lamps;
  expect(samplesOf(stated)[0]).toEqual([500, 1]);
});

test("photons per nanometre become energy, and a photon total in a name does not", () => {
  const [photons, energy] = readLamps([
    ["nm", "µmol/m²/s/nm", "Grow 1200 µmol/s"],
    ...table(
      NM,
      () => 1,
      () => 1,
    ),
  ]).lamps;
  expectNear(
    samplesOf(photons),
    table(NM, (nm) => 119.6266 / nm),
    1e-6,
  );
  expect(photons.notes.join()).toMatch(/converted to energy/);
  expect(samplesOf(energy)).toEqual(table(NM, () => 1));
});

test("a mistyped wavelength is passed over with a note", () => {
  expect(readLamps(CLEAN.with(170, ["55O", 1])).lamps[0].notes).toEqual([
    'Values in row 171 of the range were passed over: "55O" is not a wavelength.',
  ]);
});

test("names keep their places, and an unknown one spoils only its own", () => {
  const { orientation, lamps } = readLamps(column(["f2", null, "F99", " led b3", 0, null]));
  expect([orientation, ...lamps.map(({ header }) => header.name)]).toEqual(["rows", "FL2", "", "F99", "LED-B3"]);
  expectRefusal(lamps[2].spectrum, "#VALUE!", /"F99" is not an illuminant/);
  expect(readLamps([["A", "D65"]]).orientation).toBe("columns");
});

test("a whole column is read, and input past a limit is refused", () => {
  expect(read([["nm", "Lamp"], ...CLEAN].concat(blanks(1_048_174, null)))).toEqual([CLEAN]);
  expectRefusal(fault(table(steps(380, 780, 0.003), () => 1)), "#VALUE!", /133,334 samples; the limit is 100,000/);
  expectRefusal(fault(table(steps(380, 780, 0.001), () => 1)), "#VALUE!", /400,001 samples; the limit is 100,000/);
  const unsorted = Array.from({ length: 150_000 }, (_, i) => [380 + ((i * 247_213) % 400_003) / 1000, 1]);
  expectRefusal(fault(unsorted), "#VALUE!", /150,000 samples; the limit is 100,000/);
  const lamps = Array(24_938).fill(VALUES);
  expectRefusal(fault([NM, ...lamps]), "#VALUE!", /10,000,138 values; the limit for one call is 10,000,000/);
});

test("wavelengths in ever wider steps may be sorted by value, under their heading", () => {
  const solar = table(
    steps(0, 69, 1).map((i) => Math.round(250 * 1.04 ** i)),
    blackbody(2856),
  );
  expect(read([["Wavelength", "Lamp"], ...solar.toSorted((a, b) => a[1] - b[1])])).toEqual([solar]);
});
