import { deltaE2000, type Lab } from "../../../../src/colorimetry/cielab.ts";
import { adaptationError, objectHex, objectLab } from "../../../../src/colorimetry/surface.ts";
import { attempt, orThrow, Refusal } from "../../../../src/spectrum/refusal.ts";
import type { Spectrum } from "../../../../src/spectrum/spectrum.ts";
import type { Sample } from "./samples.ts";

/** A surface under one light. */
export interface Look {
  readonly hex: string;
  readonly lab: Lab;
  /** CIEDE2000 from the surface under the reference light. */
  readonly difference: number;
  /** What Bradford adaptation to the ICC white leaves, in CIEDE2000. */
  readonly adaptationError: number;
}

export interface Seen {
  readonly sample: Sample;
  /** One for each light. */
  readonly looks: readonly Look[] | Refusal;
}

export function seenUnder(sample: Sample, lights: readonly Spectrum[], reference: Spectrum): Seen {
  const looks = attempt(() => {
    const reflectance = orThrow(sample.spectrum);
    const wanted = objectLab(reflectance, reference);
    return lights.map((light): Look => {
      const lab = objectLab(reflectance, light);
      return {
        hex: objectHex(reflectance, light),
        lab,
        difference: deltaE2000(wanted, lab),
        adaptationError: adaptationError(reflectance, light),
      };
    });
  });
  return { sample, looks };
}

/** Over the samples that could be used, for one of the lights; undefined if there are none. The mean difference is the colour shift. */
export function meanOf(all: readonly Seen[], light: number, figure: "difference" | "adaptationError"): number | undefined {
  const values = all.flatMap(({ looks }) => (looks instanceof Refusal ? [] : looks[light][figure]));
  return values.length ? values.reduce((sum, value) => sum + value) / values.length : undefined;
}
