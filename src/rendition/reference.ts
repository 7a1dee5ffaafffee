import { colourTemperature } from "../colorimetry/cct.ts";
import { DAYLIGHT_RANGE } from "../colorimetry/daylight.ts";
import { NotDefined } from "../spectrum/refusal.ts";
import type { Spectrum } from "../spectrum/spectrum.ts";

/** The light that a lamp is rated against: Planckian, daylight, or a blend of the two at the lamp's CCT. */
export interface Reference {
  readonly cct: number;
  /** 1 is Planckian, 0 is daylight. */
  readonly planckShare: number;
}

/** Planckian below `blendFrom`, daylight from `blendTo`, and a linear blend between them. */
export function planckShareAt(cct: number, blendFrom: number, blendTo: number): number {
  if (cct >= blendTo) return 0;
  if (cct <= blendFrom) return 1;
  return (blendTo - cct) / (blendTo - blendFrom);
}

export function referenceAt(cct: number, blendFrom: number, blendTo: number): Reference {
  if (cct > DAYLIGHT_RANGE.to)
    throw new NotDefined(`The CCT is ${Math.round(cct)} K; daylight references stop at 25000 K, so there is no CRI or TM-30.`);
  return { cct, planckShare: planckShareAt(cct, blendFrom, blendTo) };
}

/** The same at a lamp's CCT. */
export const referenceFor = (spectrum: Spectrum, blendFrom: number, blendTo: number): Reference =>
  referenceAt(colourTemperature(spectrum).cct, blendFrom, blendTo);

/** P3012 is Planckian at 3012 K, D6504 is daylight, and M4224 is a blend. */
export function referenceName({ cct, planckShare }: Reference): string {
  const kelvin = Math.round(cct);
  if (planckShare === 1) return `P${kelvin}`;
  if (planckShare === 0) return `D${kelvin}`;
  return `M${kelvin}`;
}

/** Negative readings are kept, so enough of them can give a sample a colour that no formula covers. */
export function requireColours(total: number): void {
  if (!Number.isFinite(total))
    throw new NotDefined("Negative values leave a colour sample with less than no light. Check the dark correction.");
}
