import type { Numbers } from "../../../spectrum/grid.ts";
import { requireColours } from "../../reference.ts";
import { type Edition, EDITIONS } from "../editions.ts";
import { BIN_ANGLE, BIN_COUNT, bisector } from "../standard.ts";
import type { Colours } from "./colours.ts";
import { takeSoftplus } from "./fast-math.ts";

/** Every number of TM-30 §4, in a form that is cheap to make and to keep. An empty bin has NaN for its values, and so has Rg. */
export interface Indices {
  readonly rf: number;
  readonly rg: number;
  readonly sampleFidelities: readonly number[];
  readonly localFidelities: readonly number[];
  readonly chromaShifts: readonly number[];
  readonly hueShifts: readonly number[];
}

/** The most memory that they take. */
export const INDICES_BYTES = 1500;

const TAN_1 = Math.tan(BIN_ANGLE);
const TAN_3 = Math.tan(3 * BIN_ANGLE);

function binInQuadrant(x: number, y: number): number {
  if (y < x) return y < x * TAN_1 ? 0 : 1;
  return y < x * TAN_3 ? 2 : 3;
}

/** The hue bin from 0 to 15, without the cost of the angle. */
export function binIndex(a: number, b: number): number {
  if (a > 0 && b >= 0) return binInQuadrant(a, b);
  if (b > 0) return 4 + binInQuadrant(b, -a);
  return a < 0 ? 8 + binInQuadrant(-a, -b) : 12 + binInQuadrant(-b, a);
}

/** ΔE of the sample whose J′ is at `at`. */
export function differenceAt(test: Numbers, reference: Numbers, at: number): number {
  const dJ = test[at] - reference[at];
  const da = test[at + 1] - reference[at + 1];
  const db = test[at + 2] - reference[at + 2];
  return Math.sqrt(dJ * dJ + da * da + db * db);
}

const SAMPLE_COUNT = 99;
const BISECTORS = Array.from({ length: BIN_COUNT }, (_, j) => bisector(j + 1));

/** ΔE of each sample, then the mean of each bin, then the mean of all; turned into fidelities in place. */
const scores = new Float64Array(SAMPLE_COUNT + BIN_COUNT + 1);
const OVERALL = SAMPLE_COUNT + BIN_COUNT;

/** Sums over each bin, which then become means. */
const totals = new Float64Array(5 * BIN_COUNT);
const totalsRow = (row: number): Float64Array => totals.subarray(row * BIN_COUNT, (row + 1) * BIN_COUNT);
const counts = totalsRow(0);
const aTest = totalsRow(1);
const bTest = totalsRow(2);
const aReference = totalsRow(3);
const bReference = totalsRow(4);

/** A copy of this is an array of unboxed doubles from the start. */
const BLANK: number[] = [];
while (BLANK.length < SAMPLE_COUNT) BLANK.push(0.5);

function takeMeans({ test, reference }: Colours): void {
  totals.fill(0);
  scores.fill(0, SAMPLE_COUNT);
  let total = 0;
  for (let sample = 0, at = 0; sample < SAMPLE_COUNT; sample++, at += 3) {
    const deltaE = differenceAt(test, reference, at);
    const j = binIndex(reference[at + 1], reference[at + 2]);
    total += deltaE;
    scores[sample] = deltaE;
    scores[SAMPLE_COUNT + j] += deltaE;
    counts[j]++;
    aTest[j] += test[at + 1];
    bTest[j] += test[at + 2];
    aReference[j] += reference[at + 1];
    bReference[j] += reference[at + 2];
  }
  requireColours(total);
  scores[OVERALL] = total / SAMPLE_COUNT;
  for (let j = 0; j < BIN_COUNT; j++) {
    const share = 1 / counts[j];
    scores[SAMPLE_COUNT + j] *= share;
    aTest[j] *= share;
    bTest[j] *= share;
    aReference[j] *= share;
    bReference[j] *= share;
  }
}

function twiceArea(a: Numbers, b: Numbers): number {
  let sum = 0;
  for (let j = 0, before = BIN_COUNT - 1; j < BIN_COUNT; before = j++) sum += a[before] * b[j] - a[j] * b[before];
  return Math.abs(sum);
}

function fidelitiesFrom(first: number, count: number): number[] {
  const fidelities = BLANK.slice(0, count);
  for (let i = 0; i < count; i++) fidelities[i] = 10 * scores[first + i];
  return fidelities;
}

/** One pass gives them all, for little more than Rf alone would cost. */
export function indicesOf(colours: Colours, edition: Edition): Indices {
  takeMeans(colours);
  const perDeltaE = EDITIONS[edition].scalingFactor / 10;
  for (let i = 0; i < scores.length; i++) scores[i] = 10 - perDeltaE * scores[i];
  takeSoftplus(scores, scores.length);

  const chromaShifts = BLANK.slice(0, BIN_COUNT);
  const hueShifts = BLANK.slice(0, BIN_COUNT);
  for (let j = 0; j < BIN_COUNT; j++) {
    const perChroma = 1 / Math.sqrt(aReference[j] * aReference[j] + bReference[j] * bReference[j]);
    const aShift = (aTest[j] - aReference[j]) * perChroma;
    const bShift = (bTest[j] - bReference[j]) * perChroma;
    chromaShifts[j] = aShift * BISECTORS[j][0] + bShift * BISECTORS[j][1];
    hueShifts[j] = bShift * BISECTORS[j][0] - aShift * BISECTORS[j][1];
  }
  return {
    rf: 10 * scores[OVERALL],
    rg: (100 * twiceArea(aTest, bTest)) / twiceArea(aReference, bReference),
    sampleFidelities: fidelitiesFrom(0, SAMPLE_COUNT),
    localFidelities: fidelitiesFrom(SAMPLE_COUNT, BIN_COUNT),
    chromaShifts,
    hueShifts,
  };
}
