// Planckian radiators stand in for units, since their CCT is known. CIE 15: FL2, FL7 and FL11 have Ra 64, 90 and 83.
import { expect, test } from "vitest";
import { makeBin } from "../../../src/colorimetry/bins.ts";
import { namedEllipse } from "../../../src/colorimetry/macadam.ts";
import { type BatchOptions, drawBatchReport, findSpecification, ownSpecification } from "../../../src/index.ts";
import { InvalidInput } from "../../../src/spectrum/refusal.ts";
import { EMBER, FL2, NOISY, RED, standard, wordsOf } from "../../support/report-lamps.ts";
import { collisions } from "./overlap.ts";

const unitsAt = (...kelvins: number[]) => kelvins.map((kelvin) => ({ name: `U${kelvin}`, spectrum: standard(`P${kelvin}`) }));
const CCT_LIMITS = [ownSpecification([{ measure: "CCT", min: 2900, max: 3090 }])];
const textOf = (lamps: any[], options: Partial<BatchOptions>) =>
  drawBatchReport(lamps, { layout: "batch", ...options })
    .flatMap(wordsOf)
    .join(" ");

test("the batch report gives the yield, the statistics, the bins and the worst units, and counts the unread apart", () => {
  const lamps = [...unitsAt(2950, 3000, 3050, 3100, 2900 + 500), { name: "Torn", spectrum: new InvalidInput("It is torn.") }];
  const text = textOf(lamps, { specifications: CCT_LIMITS });
  expect(text).toContain("Yield: 3 of 6 pass (50%); 1 cannot be judged");
  // The mean is 3100 K, s = √(125000 / 4) = 177 K, and Ppk = (3090 − 3100) / 3s.
  expect(text).toContain("CCT (K) 2900 K to 3090 K 5 3100 177 2950 3400 -0.02");
  expect(text).toContain("3000 K 4 3500 K 1 Not read 1");
  expect(text.slice(text.indexOf("Worst units")).match(/U\d+/g)?.slice(0, 5)).toEqual([
    "U3400",
    "U3100",
    "U3050",
    "U2950",
    "U3000",
  ]);
  expect(text).toContain("Torn could not be read, and is in no mean. It is torn.");
});

test("one unit has no deviation, and without a specification there is no yield", () => {
  const text = textOf(unitsAt(3000), {});
  expect(text).toContain("CCT (K) 1 3000 n/a 3000 3000 –");
  expect(text).toContain("One unit has no standard deviation");
  expect(text).toContain("there is no yield");
});

test("the limit of one alternative gives no Ppk", () => {
  const lamps = ["FL2", "FL7", "FL11"].map((name) => ({ name, spectrum: standard(name) }));
  expect(textOf(lamps, { specifications: [findSpecification("LEED")] })).toMatch(/Ra 3 79\.\d 13\.\d 64\.\d 90\.\d –/);
});

test.each(["en", "de", "fr", "zh"] as const)("the fullest report takes two pages of letter paper in %s", async (language) => {
  const spectra = [
    FL2,
    NOISY,
    EMBER,
    RED,
    new InvalidInput("Bad. ".repeat(99)),
    ...unitsAt(...Array.from({ length: 60 }, (_, i) => 2700 + 20 * i)).map(({ spectrum }) => spectrum),
  ];
  const lamps = spectra.map((spectrum, i) => ({ name: `${"A very long name of a unit ".repeat(5)}${i}`, spectrum }));
  const left = (i: number) => 0.37 + 0.001 * i;
  // prettier-ignore
  const bins = Array.from({ length: 100 }, (_, i) => makeBin(`B${i}`, [[left(i), 0.3], [left(i + 1), 0.3], [left(i + 1), 0.5], [left(i), 0.5]]));
  const specifications = ["P1", "JA8", "Title 20", "LEED", "EU", "COI", "Quick screen"].map(findSpecification);
  const fields = { source: "Title ".repeat(50), manufacturer: "Maker ".repeat(50), notes: "Note ".repeat(500) };
  const pages = drawBatchReport(lamps, { layout: "batch", paper: "letter", specifications, bins, fields, language });
  expect(pages).toHaveLength(2);
  for (const page of pages) expect(await collisions(page)).toEqual([]);
});

// FL2 lies 3.8 steps from F4000 and 4.9 from ANSI's 4000 K centre. It has x 0.3721, y 0.3751.
test.each(["compliance", "batch"] as const)("the %s report uses the declared centre and own bins", (layout) => {
  const options = { layout, specifications: [ownSpecification([{ measure: "SDCM", max: 4 }])] };
  const lamps = [{ name: "Tube", spectrum: FL2 }];
  expect(textOf(lamps, options)).toContain("The lamp meets");
  // prettier-ignore
  const bins = [makeBin("5A", [[0.365, 0.37], [0.375, 0.37], [0.375, 0.38], [0.365, 0.38]])];
  const text = textOf(lamps, { ...options, centre: namedEllipse("4000"), bins });
  for (const part of ["The lamp does not meet", "SDCM is counted from ANSI 4000.", "5A 4.9"]) expect(text).toContain(part);
});

test("a pass under EU 2019/2020 says that only Ra was judged, and a deleted lamp is in no yield", () => {
  const gone = { name: "Gone", spectrum: new InvalidInput("Its cells were deleted.", "gone") };
  const lamps = [{ name: "Two", spectrum: FL2 }, { name: "Seven", spectrum: standard("FL7") }, gone];
  for (const layout of ["comparison", "compliance"] as const) {
    const text = textOf(lamps, { layout, specifications: [findSpecification("EU")] });
    expect(text.match(/Only Ra was/g)).toHaveLength(1);
    expect(text).toContain("1 of 2 passes (50%)");
  }
});

// FL11 lies 0.0053 from FL2 in u′, v′.
test("the comparison has header rows, Δu′v′ against its limit, and the trend", async () => {
  const lamps = [FL2, standard("FL11")].map((spectrum, i) => ({
    name: `L${i}`,
    spectrum,
    header: { details: { Hours: 6000 * i, Code: `00${i}.5` } },
  }));
  const options = {
    layout: "comparison",
    baseline: 0,
    headerRows: ["Code"],
    deltaUv: { limit: 0.004 },
    trend: { row: "Hours" },
    measures: ["Ra"],
  } as const;
  const text = textOf(lamps, options);
  for (const part of ["001.5 0.0053 Fail 83", "Δu′v′ ≤ 0.004: 1 of 2 passes", "Δu′v′ against Hours"])
    expect(text).toContain(part);
  expect(textOf(lamps, { ...options, language: "de" })).toContain("001.5 0,0053");
  for (const page of drawBatchReport(lamps, options)) expect(await collisions(page)).toEqual([]);
  expect(() => textOf(lamps, { ...options, trend: { row: "Angle" } })).toThrow('needs a header row "Angle"');
});
