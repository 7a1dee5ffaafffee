// The same cells give the same lamps from a file, by formula and in the pane.
import fc from "fast-check";
import { expect, it } from "vitest";
import { splitText } from "../src/formats/split.ts";
import { Refusal } from "../src/spectrum/refusal.ts";
import { asRange, byEveryReader, byFormula, fromFile, inPane, type Seen } from "./support/readers.ts";
import { mixed, NM5, white } from "./support/exports.ts";
import { expectNear, SEEDED, transpose } from "./support/formulas.ts";
import { ONE_LAMP, TWO } from "./support/layouts.ts";

const rounded = (numbers: ArrayLike<number>) => Array.from(numbers, (value) => Number(value.toPrecision(9)));

/** A reader names a lamp that has no name after its file, its sheet or its column. */
const seen = ({ name, spectrum }: Seen) => ({
  name: /^(Unnamed( \d)?|(Column|Row) \w+)$/.test(name) ? "" : name,
  quantity: spectrum.quantity,
  wavelengths: rounded(spectrum.wavelengths),
  values: rounded(spectrum.values),
});

/** Text that no spreadsheet splits into a table. In cells it may be refused, but never misread. */
const NO_TABLE = ["decimal commas after a comma", "a semicolon after each pair", "pairs in brackets", "pairs on one line"];
/** Only a file leaves out what repeats a lamp. */
const WITH_REPEATS = /relative copy|counts, dark and reference|initials|uncertainty/;

const IN_CELLS = Object.entries({ ...ONE_LAMP, ...TWO }).flatMap(([name, { content }]) =>
  typeof content === "string" && !/^(<|\{|\[\[|##|SPECT)/.test(content) ? [[name, content]] : [],
);

it.each(IN_CELLS)("every reader reads %s alike", async (layout, text) => {
  // A heading such as "SPD" is the best name that a sheet has, while a file has its own.
  const expected = fromFile(text)
    .map(seen)
    .map((lamp) => ({ ...lamp, name: lamp.name || expect.any(String) }));
  for (const reader of [byFormula, inPane]) {
    const lamps = await (async () => (await reader(asRange(splitText(text)))).map(seen))().catch((error) =>
      error instanceof Refusal ? [] : Promise.reject(error),
    );
    // A formula gives every column its place, so it also has results for numbers beside a lamp.
    const hasMore = WITH_REPEATS.test(layout) || (reader === byFormula && layout === "results beside the data");
    if (hasMore) expect(lamps).toEqual(expect.arrayContaining(expected));
    else if (lamps.length || !NO_TABLE.includes(layout)) expect(lamps).toEqual(expected);
  }
});

it("a lone column that was split at its decimal commas is refused on a sheet", async () => {
  const cells = NM5.map((nm) => white(nm).toFixed(4).split(".").map(Number));
  expect(() => byFormula(cells)).toThrow(/split at its decimal commas/);
  await expect(inPane(cells)).rejects.toThrow(/split at its decimal commas/);
});

/** How each unit writes the model lamps, and what a value of 1 is in W/m²/nm. */
const UNITS: Record<string, { watts: number; photons?: boolean }> = {
  "": { watts: 1 },
  "W/m²/nm": { watts: 1 },
  "mW m-2 nm-1": { watts: 1e-3 },
  "uW/cm2/nm": { watts: 1e-2 },
  "W/m2/µm": { watts: 1e-3 },
  "µmol/m²/s/nm": { watts: 1, photons: true },
};

const dress = fc.record({
  names: fc.shuffledSubarray(["Quantum Pro", "12 mW", "Model X", "W", "Baseline", "LED 4000K", "Weiß"], {
    minLength: 2,
    maxLength: 2,
  }),
  title: fc.constantFrom("", "Bench 2, March", "Measured at 700 mA"),
  axis: fc.constantFrom("nm", "Wavelength", "Wavelength (nm)", "λ [nm]"),
  unit: fc.constantFrom(...Object.keys(UNITS)),
  unitIs: fc.constantFrom("in the headings", "in a line of its own", "over the table"),
  index: fc.constantFrom(undefined, "", "No.", "Pixel"),
  hasGap: fc.boolean(),
  falls: fc.boolean(),
  footer: fc.constantFrom("", "Checked by QA", "Average"),
  margin: fc.nat(2),
  inRows: fc.boolean(),
});

function dressed({ names, title, axis, unit, unitIs, index, hasGap, falls, footer, margin, inRows }: any): any[][] {
  const { watts, photons } = UNITS[unit];
  const written = (shape: typeof white, nm: number) => (shape(nm) / watts) * (photons ? nm * 0.008359347 : 1);
  const line = (counter: unknown, first: unknown, [a, b]: unknown[]) => [
    ...(index === undefined ? [] : [counter]),
    first,
    a,
    ...(hasGap ? [""] : []),
    b,
  ];
  const table = [
    line(
      index,
      axis,
      names.map((name: string) => (unit && unitIs === "in the headings" ? `${name} (${unit})` : name)),
    ),
    ...(unit && unitIs === "in a line of its own" ? [line("", "", [unit, unit])] : []),
    ...(falls ? NM5.toReversed() : NM5).map((nm, i) => line(i + 1, nm, [written(white, nm), written(mixed, nm)])),
    ...(footer ? [line("", footer, footer === "Average" ? [700, 0.3] : ["", ""])] : []),
  ];
  const over = [title, unitIs === "over the table" && unit && `Unit: ${unit}`].filter(Boolean).map((text) => [text]);
  const rows = [...over, ...Array(margin).fill([]), ...(inRows ? transpose(table) : table)];
  return asRange(rows.map((row) => [...Array(margin).fill(""), ...row]));
}

it("a known table is read the same by every reader, however it is dressed", () =>
  fc.assert(
    fc.asyncProperty(dress, async (how) => {
      const cells = dressed(how);
      for (const found of await byEveryReader(cells)) {
        const lamps = found.map(seen);
        expect(lamps.map(({ name, quantity }) => [name, quantity])).toEqual(
          how.names.map((name) => [name, how.unit ? "irradiance" : undefined]),
        );
        [white, mixed].forEach((shape, i) => {
          expect(lamps[i].wavelengths).toEqual(NM5);
          expectNear(lamps[i].values, NM5.map(shape), 1e-6);
        });
      }
    }),
    { ...SEEDED, numRuns: Number(process.env.FUZZ_RUNS ?? 150) },
  ));
