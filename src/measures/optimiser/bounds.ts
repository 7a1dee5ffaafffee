// Limits as a penalty for the optimiser: by how much they are missed.
import { mix } from "../../spectrum/combine.ts";
import { attempt, NotDefined, Refusal } from "../../spectrum/refusal.ts";
import type { Spectrum } from "../../spectrum/spectrum.ts";
import { comparedValue, holds, judgeBy, marginOf, whyNot } from "../judge.ts";
import { findNumericMeasure } from "../labels.ts";
import { type Measure, printedDecimals } from "../measure.ts";
import { type Limit, routesOf, type Specification } from "../specifications.ts";
import type { Allows } from "./white-point.ts";

type Bound = readonly [Measure<number>, Limit];

/** Whether a measure changes as all the channels dim together. The power does; efficacy and PPE, which are per watt, do not. */
export const changesWithDimming = ({ name, absolute = false, electrical }: Measure): boolean =>
  electrical ? name === "Power" : absolute;

export interface Bounds {
  /** Those that some limit rests on. */
  readonly measures: readonly Measure<number>[];
  /** True where some limit depends on how bright the mix is. */
  readonly areAbsolute: boolean;
  readonly allows: Allows;
  /** How far the limits are missed, in units of each measure's last printed digit. */
  readonly violation: (spectrum: Spectrum) => number;
  /** The factor, 1 or less, that brings a light under every maximum on an absolute measure, such as 500 lx, that all alternatives share. */
  readonly dimming: (spectrum: Spectrum) => number;
  /** Refuses a light that does not meet the limits. */
  readonly require: (spectrum: Spectrum) => void;
}

const boundsIn = (limits: readonly Limit[]): Bound[] => limits.map((limit) => [findNumericMeasure(limit.measure), limit]);

const violationOf = (bounds: readonly Bound[], spectrum: Spectrum): number =>
  bounds.reduce((sum, [measure, limit]) => {
    const value = measure.compute(spectrum);
    if (holds(limit, comparedValue(limit, value))) return sum;
    return sum + 1e-12 + Math.abs(marginOf(limit, value)) * 10 ** printedDecimals(measure);
  }, 0);

/** One alternative may be met though another's measure is not defined. */
function violationOrWorst(bounds: readonly Bound[], spectrum: Spectrum): number {
  const violation = attempt(() => violationOf(bounds, spectrum));
  return violation instanceof Refusal ? Number.MAX_VALUE : violation;
}

/** Keeps a dimmed light under its maximum when its weights are rounded. */
const JUST_UNDER = 1 - 1e-9;

function dimmingFor([measure, { max }]: Bound, spectrum: Spectrum): number {
  if (!changesWithDimming(measure) || max === undefined || max <= 0) return 1;
  const valueAt = (factor: number): number => measure.compute(mix([spectrum], [factor]));
  const inProportion = max / measure.compute(spectrum);
  if (!(inProportion > 0 && inProportion < 1)) return 1;
  if (Math.abs(valueAt(inProportion) / max - 1) < 1e-12) return JUST_UNDER * inProportion;
  // Circadian stimulus grows with the light, but not in proportion.
  let low = 0;
  let high = 1;
  for (let step = 0; step < 24; step++) {
    const middle = (low + high) / 2;
    if (valueAt(middle) <= max) low = middle;
    else high = middle;
  }
  return JUST_UNDER * (low || high);
}

export function boundsOf(specification: Specification | undefined): Bounds {
  const common = boundsIn(specification?.limits ?? []);
  const routes = specification ? routesOf(specification).map(boundsIn) : [[]];
  const measures = routes.flat().map(([measure]) => measure);
  const judge = specification && judgeBy(specification);
  return {
    measures,
    areAbsolute: measures.some(changesWithDimming),
    allows: (name, value) =>
      routes.some((route) => route.every(([measure, limit]) => measure.name !== name || holds(limit, value))),
    violation: (spectrum) => Math.min(...routes.map((route) => violationOrWorst(route, spectrum))),
    dimming: (spectrum) => common.reduce((least, bound) => Math.min(least, dimmingFor(bound, spectrum)), 1),
    require(spectrum) {
      const verdict = judge?.(spectrum);
      if (verdict && verdict.meets !== true)
        throw new NotDefined(
          `No mix at this white point meets the limits. At the nearest: ${whyNot(verdict)}`,
          "limits-out-of-reach",
        );
    },
  };
}
