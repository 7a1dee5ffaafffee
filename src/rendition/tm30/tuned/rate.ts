import { makeSampleSet } from "../../../colorimetry/sample-set.ts";
import { fastestSampleSums } from "../../../colorimetry/sample-sums-simd.ts";
import { once, remembered } from "../../../spectrum/remember.ts";
import type { Spectrum } from "../../../spectrum/spectrum.ts";
import { requireColours } from "../../reference.ts";
import { type Edition, EDITIONS } from "../editions.ts";
import { COLOUR_WEIGHING, tm30ReferenceOf, tm30Temperature } from "../reference-illuminant.ts";
import type { HueBin, LocalValues, Tm30, Tm30Sample } from "../result.ts";
import { arrowStart, bisector, fidelity, inBins } from "../standard.ts";
import { cam02UcsOfAll } from "./cam02-ucs.ts";
import { coloursOf } from "./colours.ts";
import { binIndex, differenceAt, type Indices, INDICES_BYTES, indicesOf } from "./indices.ts";
import { sumsThroughKnots } from "./knots.ts";

const COLOURS = {
  2015: once(() => coloursOf(makeSampleSet(EDITIONS[2015].samples(), COLOUR_WEIGHING, fastestSampleSums), 2015)),
  2018: once(() => coloursOf(makeSampleSet(EDITIONS[2018].samples(), COLOUR_WEIGHING, sumsThroughKnots), 2018)),
};

const INDICES_2015 = remembered((lamp) => indicesOf(COLOURS[2015]()(lamp), 2015), INDICES_BYTES);
const INDICES_2018 = remembered((lamp) => indicesOf(COLOURS[2018]()(lamp), 2018), INDICES_BYTES);

export const indices = (lamp: Spectrum, edition: Edition): Indices =>
  edition === 2015 ? INDICES_2015(lamp) : INDICES_2018(lamp);

/** Bin `j`, counted from zero. */
export const localValuesAt = ({ localFidelities, chromaShifts, hueShifts }: Indices, j: number): LocalValues => ({
  fidelity: localFidelities[j],
  chromaShift: chromaShifts[j],
  hueShift: hueShifts[j],
});

/** The arrow is the two shifts, turned back from the bisector to a′ and b′. */
function withArrow(local: LocalValues, members: readonly Tm30Sample[]): HueBin {
  const { chromaShift, hueShift } = local;
  const [cos, sin] = bisector(members[0].bin);
  const [x, y] = arrowStart(members);
  return { ...local, reference: [x, y], test: [x + chromaShift * cos - hueShift * sin, y + chromaShift * sin + hueShift * cos] };
}

/** The indices with all that a report draws. Only the indices are kept: the colours would take many times their memory. */
export function wholeResult(lamp: Spectrum, edition: Edition): Tm30 {
  const rated = indices(lamp, edition);
  const { test, reference } = COLOURS[edition]()(lamp);
  const samples = rated.sampleFidelities.map((fidelity, n): Tm30Sample => ({
    bin: binIndex(reference[3 * n + 1], reference[3 * n + 2]) + 1,
    test: [test[3 * n], test[3 * n + 1], test[3 * n + 2]],
    reference: [reference[3 * n], reference[3 * n + 1], reference[3 * n + 2]],
    deltaE: differenceAt(test, reference, 3 * n),
    fidelity,
  }));
  const bins = inBins(samples);
  return {
    ...tm30Temperature(lamp),
    rf: rated.rf,
    rg: Number.isNaN(rated.rg) ? null : rated.rg,
    bins: bins.map((members, j) => (members.length > 0 ? withArrow(localValuesAt(rated, j), members) : null)),
    binCounts: bins.map((members) => members.length),
    samples,
  };
}

/** Rates lamps by one reflectance, whose colour under the reference costs too little to be worth a series. */
export function fidelityOfOne(reflectance: Spectrum): (lamp: Spectrum) => number {
  const sample = makeSampleSet([reflectance], COLOUR_WEIGHING);
  const test = new Float64Array(3);
  const reference = new Float64Array(3);
  return (lamp) => {
    const { cct, planckShare } = tm30ReferenceOf(lamp);
    cam02UcsOfAll(sample.under(lamp), test);
    cam02UcsOfAll(sample.underReference(lamp.wavelengths, cct, planckShare), reference);
    const deltaE = differenceAt(test, reference, 0);
    requireColours(deltaE);
    return fidelity(deltaE, 2018);
  };
}
