import { CCT_RANGE } from "../../../../src/colorimetry/cct.ts";
import { DAYLIGHT_RANGE } from "../../../../src/colorimetry/daylight.ts";
import { illuminant, type Light } from "../../../../src/colorimetry/illuminants.ts";
import { wienPeak } from "../../../../src/colorimetry/planck.ts";
import { fixed } from "../../../../src/measures/format.ts";

/** The lights that a temperature defines. `letter` starts the name by which formulas know one, as in P2700. */
export const MODELS = {
  Planck: { letter: "P", range: CCT_RANGE, start: 4000 },
  Daylight: { letter: "D", range: DAYLIGHT_RANGE, start: 6500 },
} as const;

export type Model = keyof typeof MODELS;

export const formulaName = (model: Model, kelvin: number): string => `${MODELS[model].letter}${kelvin}`;

export const modelLight = (model: Model, kelvin: number): Light => ({
  ...illuminant(formulaName(model, kelvin)),
  name: `${model} ${kelvin} K`,
});

const stepAt = (kelvin: number): number => (kelvin < 7000 ? 50 : kelvin < 10_000 ? 100 : kelvin < 25_000 ? 500 : 5000);

/** Where a slider stops: round temperatures, closer together where the colour changes faster. */
export function sliderStops(model: Model): number[] {
  const { from, to } = MODELS[model].range;
  const stops: number[] = [];
  for (let kelvin = from; kelvin <= to; kelvin += stepAt(kelvin)) stops.push(kelvin);
  return stops;
}

/** "1073 nm, in the infrared" */
export function describePeak(kelvin: number): string {
  const nm = wienPeak(kelvin);
  return `${fixed(nm, 0)} nm${nm > 780 ? ", in the infrared" : nm < 380 ? ", in the ultraviolet" : ""}`;
}
