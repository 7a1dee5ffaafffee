import { expect } from "vitest";
import { evaluate } from "../../functions/evaluate.ts";
import { REGISTERED } from "../../functions/table.ts";
import { inACell } from "../../functions/message-style.ts";
import { Refusal } from "../../src/spectrum/refusal.ts";
import { makeSpectrum } from "../../src/spectrum/spectrum.ts";

/** What the cells would show. */
export const call = (id: string, ...args: any[]): any[][] =>
  evaluate(
    REGISTERED.find((entry) => entry.id === id)!,
    args,
  );

/** What the one cell would show. */
export function cell(id: string, ...args: any[]): any {
  const result = call(id, ...args);
  expect([result.length, result[0].length], `the shape of ${id}`).toEqual([1, 1]);
  return result[0][0];
}

export const steps = (from: number, to: number, step: number) =>
  Array.from({ length: Math.round((to - from) / step) + 1 }, (_, i) => from + i * step);
export const NM = steps(380, 780, 1);

export const transpose = (rows: any[][]) => rows[0].map((_, j) => rows.map((row) => row[j]));
export const column = (values: any[]) => values.map((value) => [value]);

type Shape = (nm: number) => number;
export const table = (wavelengths: number[], ...shapes: Shape[]): any[][] =>
  wavelengths.map((nm) => [nm, ...shapes.map((shape) => shape(nm))]);
export const spectrumOf = (shape: Shape, wavelengths = NM) => makeSpectrum(wavelengths, wavelengths.map(shape));

export const band = (peak: number, width: number) => (nm: number) => 2 ** (-4 * ((nm - peak) / width) ** 2);
export const blackbody = (kelvin: number) => (nm: number) => nm ** -5 / Math.expm1(1.4388e7 / (nm * kelvin));

/** Two model lamps, with what luxpy 1.12.5 gives for them at 1 nm. */
export const phosphor = (nm: number) => 0.7 * band(450, 20)(nm) + 0.5 * band(535, 100)(nm) + 0.75 * band(615, 90)(nm);
export const PHOSPHOR = { rf: 85.59593, rg: 97.56179, rf2015: 83.86264, rg2015: 97.56309, cct: 3548.967, duv: -0.000409 };
export const rgb = (nm: number) => band(455, 22)(nm) + 0.9 * band(530, 35)(nm) + 1.5 * band(625, 20)(nm);
export const RGB = { rf: 66.77604, rg: 124.96857, rf2015: 62.77775, rg2015: 124.96975, cct: 6156.225, duv: 0.00068 };

/** Numbers, or lists of them, that differ by no more than the tolerance. */
export function expectNear(actual: any, wanted: any, tolerance: number) {
  const [got, want] = [actual, wanted].map((value) =>
    typeof value === "object" && "length" in value ? Array.from<any>(value).flat() : [value],
  );
  expect(got).toEqual(want.map((value) => expect.closeTo(value, -Math.log10(2 * tolerance))));
}

export function expectRefusal(result: any, code: "#VALUE!" | "#N/A", says: RegExp) {
  expect(result).toBeInstanceOf(Refusal);
  expect({ code: result.code, message: inACell(result) }).toEqual({ code, message: expect.stringMatching(says) });
}

export const SEEDED = { seed: 1931, numRuns: 60 };
