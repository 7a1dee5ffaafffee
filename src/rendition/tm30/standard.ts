// ANSI/IES TM-30 as the standard writes it, with no short cut. `tuned/` gives the same numbers sooner, and a test holds it to these.

import { averageSurround, cam02Ucs, type Jab, jabDifference, type Viewing } from "../../colorimetry/cam02-ucs.ts";
import { type Point, polygonArea } from "../../colorimetry/chromaticity.ts";
import { tristimulusSums } from "../../colorimetry/observer.ts";
import { mean } from "../../spectrum/arithmetic.ts";
import { valueAt } from "../../spectrum/interpolate.ts";
import type { Spectrum } from "../../spectrum/spectrum.ts";
import { requireColours } from "../reference.ts";
import { type Edition, EDITIONS } from "./editions.ts";
import { COLOUR_WEIGHING, tm30Reference, tm30Temperature } from "./reference-illuminant.ts";
import type { HueBin, Tm30, Tm30Sample } from "./result.ts";

/** TM-30 §3.7: L_A = 100 cd/m² and Y_b = 20. */
export const VIEWING: Viewing = averageSurround(100, 20);

export const BIN_COUNT = 16;
export const BIN_ANGLE: number = (2 * Math.PI) / BIN_COUNT;

/** The whole of TM-30 for one lamp, step by step. It is for reading and for checking: `tm30` gives the same, far faster. */
export function tm30StepByStep(lamp: Spectrum, edition: Edition = 2018): Tm30 {
  const reference = tm30Reference(lamp, edition);
  const samples = EDITIONS[edition].samples().map((sample) => compare(sample, lamp, reference, edition));
  const meanDeltaE = mean(samples.map(({ deltaE }) => deltaE));
  requireColours(meanDeltaE);
  const bins = inBins(samples);
  return {
    ...tm30Temperature(lamp),
    rf: fidelity(meanDeltaE, edition),
    rg: bins.every((bin) => bin.length > 0) ? gamut(bins) : null,
    bins: bins.map((bin, j) => (bin.length > 0 ? hueBin(bin, bisector(j + 1), edition) : null)),
    binCounts: bins.map((bin) => bin.length),
    samples,
  };
}

/** TM-30 §3.7: a sample's colour under a light, with that light as the white. The sample is interpolated; the light never is. */
function colourUnder(light: Spectrum, sample: Spectrum): Jab {
  const { wavelengths } = light;
  const reflected = { wavelengths, values: light.values.map((power, i) => power * valueAt(sample, wavelengths[i])) };
  return cam02Ucs(tristimulusSums(reflected, COLOUR_WEIGHING), tristimulusSums(light, COLOUR_WEIGHING), VIEWING);
}

/** TM-30 §4.2 and §4.3: how far the lamp moves one sample, and the bin of its hue under the reference. */
function compare(sample: Spectrum, lamp: Spectrum, referenceIlluminant: Spectrum, edition: Edition): Tm30Sample {
  const test = colourUnder(lamp, sample);
  const reference = colourUnder(referenceIlluminant, sample);
  const deltaE = jabDifference(test, reference);
  const bin = Math.min(Math.floor(hueAngle(reference) / BIN_ANGLE) + 1, BIN_COUNT);
  return { bin, test, reference, deltaE, fidelity: fidelity(deltaE, edition) };
}

/** TM-30 §4.1: maps a colour difference to 0–100, bending so that it never goes negative. */
export const fidelity = (deltaE: number, edition: Edition): number =>
  10 * Math.log1p(Math.exp((100 - EDITIONS[edition].scalingFactor * deltaE) / 10));

/** In radians from 0 up to 2π. */
function hueAngle([, a, b]: Jab): number {
  const angle = Math.atan2(b, a);
  return angle < 0 ? angle + 2 * Math.PI : angle;
}

const towards = (angle: number): Point => [Math.cos(angle), Math.sin(angle)];

/** The direction through the middle of bin 1 to 16. */
export const bisector = (bin: number): Point => towards((bin - 0.5) * BIN_ANGLE);

/** The samples that fall in one hue bin. */
type Bin = readonly Tm30Sample[];

/** TM-30 §4.3. */
export const inBins = (samples: readonly Tm30Sample[]): Bin[] =>
  Array.from({ length: BIN_COUNT }, (_, j) => samples.filter(({ bin }) => bin === j + 1));

/** The mean a′ and b′ of a bin's samples under one of the two lights. */
const meanColour = (bin: Bin, light: "test" | "reference"): Point => [
  mean(bin.map((sample) => sample[light][1])),
  mean(bin.map((sample) => sample[light][2])),
];

/** TM-30 §4.4: Rg compares the areas that the bins' mean colours enclose. */
function gamut(bins: readonly Bin[]): number {
  const testArea = polygonArea(bins.map((bin) => meanColour(bin, "test")));
  const referenceArea = polygonArea(bins.map((bin) => meanColour(bin, "reference")));
  return (100 * testArea) / referenceArea;
}

/** TM-30 equations 58–59: a bin's arrow starts on the unit circle, at the mean hue of its samples under the reference. */
export const arrowStart = (bin: Bin): Point => towards(mean(bin.map(({ reference }) => hueAngle(reference))));

/** TM-30 §4.5–4.8: the bin's mean shift as a share of its chroma. Along the bisector it is chroma shift, and across it hue shift. */
function hueBin(bin: Bin, [cos, sin]: Point, edition: Edition): HueBin {
  const [aTest, bTest] = meanColour(bin, "test");
  const [aReference, bReference] = meanColour(bin, "reference");
  const chroma = Math.hypot(aReference, bReference);
  const aShift = (aTest - aReference) / chroma;
  const bShift = (bTest - bReference) / chroma;
  const [x, y] = arrowStart(bin);
  return {
    fidelity: fidelity(mean(bin.map(({ deltaE }) => deltaE)), edition),
    chromaShift: aShift * cos + bShift * sin,
    hueShift: -aShift * sin + bShift * cos,
    reference: [x, y],
    test: [x + aShift, y + bShift],
  };
}
