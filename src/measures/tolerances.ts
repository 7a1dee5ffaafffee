// The centre and the bins that a maker declares. The pane, its sheets and the pages all place a lamp by these.
import { type Bin, binHolding } from "../colorimetry/bins.ts";
import { xyOf } from "../colorimetry/chromaticity.ts";
import { type Ellipse, nearestEllipse, sdcm } from "../colorimetry/macadam.ts";
import { xyz } from "../colorimetry/observer.ts";
import { attempt, orThrow, Refusal } from "../spectrum/refusal.ts";
import type { Spectrum } from "../spectrum/spectrum.ts";
import { findMeasure } from "./labels.ts";
import type { Limit, Specification } from "./specifications.ts";
import { measureNamed } from "./table.ts";

export interface Tolerances {
  /** What SDCM is counted from; without one, each lamp's nearest IEC centre. Make it with `namedEllipse` or `ellipseAround`. */
  readonly centre?: Ellipse;
  /** The size of the ellipse that is drawn. */
  readonly steps?: number;
  /** The maker's own; with none, ANSI's quadrangles. */
  readonly bins?: readonly Bin[];
}

export const DEFAULT_STEPS = 5;

/** A measure's label, made to name the centre if it is the plain SDCM. One that names a centre of its own keeps it. */
export function labelAbout(label: string, centre: Ellipse | undefined): string {
  if (!centre) return label;
  const measure = attempt(() => findMeasure(label));
  return measure === measureNamed("SDCM") ? `SDCM (${centre.name})` : label;
}

/** The specification with its limits on SDCM counted from the centre. */
export function specificationAbout(specification: Specification, centre: Ellipse | undefined): Specification {
  const { limits, alternatives } = specification;
  const all = [...limits, ...(alternatives ?? []).flat()];
  if (all.every(({ measure }) => labelAbout(measure, centre) === measure)) return specification;
  const moved = (set: readonly Limit[]): Limit[] =>
    set.map((limit) => ({ ...limit, measure: labelAbout(limit.measure, centre) }));
  return { ...specification, limits: moved(limits), ...(alternatives && { alternatives: alternatives.map(moved) }) };
}

export interface Placement {
  /** The name of the maker's bin, or the nominal CCT of the ANSI quadrangle. */
  readonly bin: string | number | Refusal;
  readonly steps: number | Refusal;
  /** The name of the centre that the steps are counted from; empty without steps. */
  readonly centre: string;
}

export function placementOf(spectrum: Spectrum | Refusal, { centre, bins = [] }: Tolerances): Placement {
  const xy = attempt(() => xyOf(xyz(orThrow(spectrum))));
  const steps = attempt(() => sdcm(orThrow(spectrum), centre));
  return {
    bin: attempt(() => (bins.length ? binHolding(orThrow(xy), bins).name : measureNamed("ANSI bin").compute(orThrow(spectrum)))),
    steps,
    centre: steps instanceof Refusal ? "" : (centre ?? nearestEllipse(orThrow(xy))).name,
  };
}

/** "7A", or "3000 K" for an ANSI quadrangle. */
export const binName = (bin: string | number, { bins }: Tolerances): string => (bins?.length ? String(bin) : `${bin} K`);

const collator = new Intl.Collator("en", { numeric: true });

/** How many lamps each bin has, in the order of their names. Empty bins are left out. */
export function binCounts(placements: readonly Placement[], tolerances: Tolerances): [name: string, count: number][] {
  const counts = new Map<string, number>();
  for (const { bin } of placements) {
    if (bin instanceof Refusal) continue;
    const name = binName(bin, tolerances);
    counts.set(name, (counts.get(name) ?? 0) + 1);
  }
  return [...counts].sort(([a], [b]) => collator.compare(a, b));
}
