import fc from "fast-check";
import { expect, test } from "vitest";
import { FUNCTIONS } from "../../functions/table.ts";
import { MEASURES } from "../../src/measures/table.ts";
import { Refusal } from "../../src/spectrum/refusal.ts";
import { band, call, column, expectNear, phosphor, SEEDED, steps, table, transpose } from "../support/formulas.ts";

const RELATIVE = column(
  MEASURES.filter(({ absolute, electrical, text, name }) => !absolute && !electrical && !text && name !== "ANSI bin").map(
    ({ name }) => name,
  ),
);

const whiteLamp = fc
  .record({
    step: fc.constantFrom(1, 2, 4, 5),
    peak: fc.integer({ min: 420, max: 680 }),
    height: fc.integer({ min: 0, max: 40 }),
  })
  .map(({ step, peak, height }) => table(steps(380, 780, step), (nm) => phosphor(nm) + (height / 100) * band(peak, 25)(nm)));

test("scale, from 1e-30 to 1e30, changes no relative measure", () => {
  fc.assert(
    fc.property(whiteLamp, fc.integer({ min: -30, max: 30 }), (lamp, exponent) => {
      expectNear(
        call(
          "CIE.METRICS",
          lamp.map(([nm, value]) => [nm, value * 10 ** exponent]),
          RELATIVE,
        ),
        call("CIE.METRICS", lamp, RELATIVE),
        1e-6,
      );
    }),
    { ...SEEDED, numRuns: 20 },
  );
});

test("order and orientation change nothing but the orientation of the result", () => {
  fc.assert(
    fc.property(
      whiteLamp.chain((lamp) => fc.tuple(fc.constant(lamp), fc.shuffledSubarray(lamp, { minLength: lamp.length }))),
      ([lamp, shuffled]) => {
        const results = call("CIE.METRICS", lamp, RELATIVE);
        expect(results.flat().every(Number.isFinite)).toBe(true);
        expect(call("CIE.METRICS", shuffled, RELATIVE)).toEqual(results);
        expect(call("CIE.METRICS", transpose(lamp), RELATIVE)).toEqual(transpose(results));
      },
    ),
    { ...SEEDED, numRuns: 20 },
  );
});

const anyCell = fc.oneof(
  fc.constantFrom(
    null,
    "",
    0,
    1,
    -1,
    2,
    5,
    10,
    0.3,
    0.4,
    550,
    4000,
    1e308,
    1e-320,
    true,
    "D65",
    "F2",
    "TCS9",
    "Rf",
    "P1",
    "ICC",
    "x",
    "5nm",
    { code: "#N/A" },
    { type: "Entity" },
  ),
  fc.double(),
);
const smallRange = fc
  .integer({ min: 1, max: 4 })
  .chain((width) => fc.array(fc.array(anyCell, { minLength: width, maxLength: width }), { minLength: 1, maxLength: 4 }));
const damagedLamp = fc
  .record({
    scale: fc.constantFrom(1, 1, 1, -1, 0, 1e306, 1e-315),
    noise: fc.constantFrom(0, 0, 0.5, 30),
    damage: fc.array(fc.tuple(fc.nat(80), fc.nat(2), anyCell), { maxLength: 3 }),
    turned: fc.boolean(),
  })
  .map(({ scale, noise, damage, turned }) => {
    const cells = table(steps(380, 780, 5), (nm) => scale * (phosphor(nm) + noise * Math.sin(nm * nm)), band(630, 20));
    for (const [row, line, cell] of damage) cells[row][line] = cell;
    return turned ? transpose(cells) : cells;
  });

test.each(FUNCTIONS)(
  "no input makes $id throw, or gives NaN, a ragged result or an error without a message",
  ({ id, parameters }) => {
    const args = parameters.map(({ range, optional }) => {
      const given = range
        ? fc.oneof(
            anyCell.map((cell) => [[cell]]),
            smallRange,
            { arbitrary: damagedLamp, weight: 2 },
          )
        : anyCell;
      return optional ? fc.oneof(given, { arbitrary: fc.constant(null), weight: 2 }) : given;
    });
    fc.assert(
      fc.property(fc.tuple(...args), (values) => {
        const rows = call(id, ...values);
        expect(rows.length > 0 && rows.every((row) => row.length > 0 && row.length === rows[0].length)).toBe(true);
        const isSound = (cell: any) =>
          cell instanceof Refusal
            ? cell.message.length > 15 && cell.message.length <= 255
            : Number.isFinite(cell) || ["string", "boolean"].includes(typeof cell);
        expect(rows.flat().filter((cell) => !isSound(cell))).toEqual([]);
      }),
      { ...SEEDED, numRuns: parameters.length ? 150 : 1 },
    );
  },
);
