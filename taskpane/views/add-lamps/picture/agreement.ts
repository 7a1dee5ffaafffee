// A datasheet's own figures are the best check on a trace.
import { fixed } from "../../../../src/measures/format.ts";
import { valueOf } from "../../../../src/measures/measure.ts";
import { measureNamed } from "../../../../src/measures/table.ts";
import type { Spectrum } from "../../../../src/spectrum/spectrum.ts";

export interface Stated {
  readonly cct?: number;
  readonly ra?: number;
}

export interface Agreement {
  readonly agrees: boolean;
  readonly text: string;
}

/** In percent: the error of a clear trace, and about the half width of an ANSI quadrangle. */
const CCT_ERROR = 2;
const NOMINAL_CCT_RANGE = 6;
/** In points. LEDs that are sold as Ra 80 mostly have 82 to 85. */
const RA_ERROR = 1.5;
const ABOVE_A_MINIMUM = 6;
const CHECK = "Check the curve, the wavelengths, the zero line and whether the chart is in photons.";

function ofCct(traced: number, stated: number): Agreement {
  const percent = 100 * (traced / stated - 1);
  const said = `The CCT is ${fixed(Math.abs(percent), 1)}% ${percent < 0 ? "below" : "above"} the datasheet's`;
  if (Math.abs(percent) <= CCT_ERROR) return { agrees: true, text: `${said}, which agrees well.` };
  if (Math.abs(percent) <= NOMINAL_CCT_RANGE) return { agrees: true, text: `${said}, which fits if that is a nominal figure.` };
  return { agrees: false, text: `${said}, which is too far. ${CHECK}` };
}

function ofRa(traced: number, stated: number): Agreement {
  const points = traced - stated;
  const said = `Ra is ${fixed(Math.abs(points), 1)} ${points < 0 ? "below" : "above"} the datasheet's`;
  if (Math.abs(points) <= RA_ERROR) return { agrees: true, text: `${said}, which agrees well.` };
  if (points > 0 && points <= ABOVE_A_MINIMUM) return { agrees: true, text: `${said}, which fits if that is a minimum.` };
  return { agrees: false, text: `${said}, which is too far. ${CHECK}` };
}

export function agreementsOf(spectrum: Spectrum, { cct, ra }: Stated): Agreement[] {
  function compared(name: "CCT" | "Ra", stated: number | undefined, compare: typeof ofCct): Agreement[] {
    if (stated === undefined) return [];
    const traced = valueOf(measureNamed(name), spectrum);
    return [typeof traced === "number" ? compare(traced, stated) : { agrees: false, text: `The trace has no ${name}. ${CHECK}` }];
  }
  return [...compared("CCT", cct, ofCct), ...compared("Ra", ra, ofRa)];
}
