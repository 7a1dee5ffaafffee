import { colourEvaluationSamples, cieTestColourSamples } from "../../../../src/colorimetry/samples.ts";
import { once } from "../../../../src/spectrum/remember.ts";
import type { Spectrum } from "../../../../src/spectrum/spectrum.ts";
import type { SelectedLamp } from "../../../selection/lamp.ts";
import { type Fractions, fractionsOf } from "../common/fractions.ts";

export type Sample = Fractions;

const numbered = (prefix: string, spectra: readonly Spectrum[]): Sample[] =>
  spectra.map((spectrum, i) => ({ key: `${prefix}${i + 1}`, name: `${prefix}${i + 1}`, spectrum, notes: [] }));

export const STANDARD_SETS = {
  TCS: { title: "14 CRI colours", samples: once(() => numbered("TCS", cieTestColourSamples())) },
  CES: { title: "99 TM-30 colours", samples: once(() => numbered("CES", colourEvaluationSamples())) },
} as const;

/** What the user has asked to be taken as reflectances. */
export const ownSamples = (lamps: readonly SelectedLamp[]): Sample[] => fractionsOf(lamps, "reflectance");
