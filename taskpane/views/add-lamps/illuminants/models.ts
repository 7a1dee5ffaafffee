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

function stepAt(kelvin: number): number {
  if (kelvin < 7000) return 50;
  if (kelvin < 10_000) return 100;
  if (kelvin < 25_000) return 500;
  return 5000;
}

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
  const peak = `${fixed(nm, 0)} nm`;
  if (nm > 780) return `${peak}, in the infrared`;
  if (nm < 380) return `${peak}, in the ultraviolet`;
  return peak;
}
