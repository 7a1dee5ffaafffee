import { CQS_SAMPLES } from "../../data/cqs.ts";
import { adaptationMatrix } from "../colorimetry/adaptation.ts";
import { chroma, cielab, deltaE76 } from "../colorimetry/cielab.ts";
import { curvesOf } from "../colorimetry/curves.ts";
import { apply, type Matrix } from "../colorimetry/matrix.ts";
import { CIE_WEIGHING } from "../colorimetry/observer.ts";
import { litXyz, makeSampleSet } from "../colorimetry/sample-set.ts";
import { mean } from "../spectrum/arithmetic.ts";
import { once, remembered } from "../spectrum/remember.ts";
import type { Spectrum } from "../spectrum/spectrum.ts";
import { lightBoth } from "./cri.ts";
import { requireColours } from "./reference.ts";

const CMCCAT2000: Matrix = [
  [0.7982, 0.3389, -0.1371],
  [-0.5918, 1.5512, 0.0406],
  [0.0008, 0.0239, 0.9753],
];

const sampleSet = once(() => makeSampleSet(curvesOf(CQS_SAMPLES), CIE_WEIGHING[2]));

function score(squaredDifferences: readonly number[], factor: number): number {
  const rms = Math.sqrt(mean(squaredDifferences));
  requireColours(rms);
  return 10 * Math.log1p(Math.exp((100 - factor * rms) / 10));
}

export interface Cqs {
  /** Forgives a rise in chroma of up to 10 ΔC*ab, as NIST's workbook 9.0.3 does. */
  readonly qa: number;
  /** Forgives any rise, as some programs do. */
  readonly qaUncapped: number;
  readonly qf: number;
}

/** The Color Quality Scale 9.0 (Davis and Ohno). */
export const cqs: (spectrum: Spectrum) => Cqs = remembered((spectrum) => {
  const { test, reference } = lightBoth(sampleSet(), spectrum);
  const white = litXyz(reference, 0);
  const adaptation = adaptationMatrix(litXyz(test, 0), white, CMCCAT2000);
  const shifts = CQS_SAMPLES.columns.map((_, i) => {
    const underLamp = cielab(apply(adaptation, litXyz(test, i + 1)), white);
    const underReference = cielab(litXyz(reference, i + 1), white);
    return { squared: deltaE76(underLamp, underReference) ** 2, gain: Math.max(0, chroma(underLamp) - chroma(underReference)) };
  });
  const forgiving = (cap: number): number[] => shifts.map(({ squared, gain }) => Math.max(0, squared - Math.min(gain, cap) ** 2));
  return { qa: score(forgiving(10), 3.2), qaUncapped: score(forgiving(Infinity), 3.2), qf: score(forgiving(0), 2.93 * 1.0343) };
});
