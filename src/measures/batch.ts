// A production batch as a whole: how each measure is spread, and which units are the worst.
import { Refusal } from "../spectrum/refusal.ts";
import { decidingFindings, overall } from "./compliance.ts";
import type { Finding, Verdict } from "./judge.ts";
import { findNumericMeasure } from "./labels.ts";
import { type Measure, printedDecimals, type Value } from "./measure.ts";
import type { Specification } from "./specifications.ts";
import { type MinAndMax, type Statistics, statisticsOf } from "./statistics.ts";
import type { Placement } from "./tolerances.ts";

export interface BatchUnit extends Placement {
  readonly name: string;
  /** One for each specification. */
  readonly verdicts: readonly Verdict[];
  /** One for each measure. */
  readonly values: readonly Value[];
}

export interface Distribution extends MinAndMax {
  readonly measure: Measure;
  /** Of the units that have the measure. */
  readonly values: readonly number[];
  readonly statistics?: Statistics;
}

/** The tightest limits on a measure that every unit must meet. Those of an alternative do not bind. */
function boundsOn({ name }: Measure, specifications: readonly Specification[]): MinAndMax {
  const limits = specifications
    .flatMap(({ limits }) => limits)
    .filter(({ measure }) => findNumericMeasure(measure).name === name);
  const minima = limits.flatMap(({ min }) => min ?? []);
  const maxima = limits.flatMap(({ max }) => max ?? []);
  return { min: minima.length ? Math.max(...minima) : undefined, max: maxima.length ? Math.min(...maxima) : undefined };
}

export const distributionsOf = (
  units: readonly BatchUnit[],
  measures: readonly Measure[],
  specifications: readonly Specification[],
): Distribution[] =>
  measures.map((measure, i) => {
    const values = units.map((unit) => unit.values[i]).filter((value) => typeof value === "number");
    return { measure, values, statistics: statisticsOf(values), ...boundsOn(measure, specifications) };
  });

export interface Ranked {
  readonly unit: BatchUnit;
  /** The limit that it misses by most or, if it passes, that it comes nearest to. Absent without specifications. */
  readonly finding?: Finding;
}

/**
 * The units that have a verdict, the worst first. Margins of different measures are compared in the batch's standard deviations.
 * Without specifications, the worst unit is the one that lies the most steps from its centre.
 */
export function worstFirst(units: readonly BatchUnit[], distributions: readonly Distribution[]): Ranked[] {
  const deviations = new Map(distributions.map(({ measure, statistics }) => [measure.name, statistics?.deviation ?? 0]));
  // A measure that hardly varies is counted in its last printed digit, or noise would rank the units.
  const roomOf = ({ margin, measure }: Finding): number =>
    Number(margin) / Math.max(deviations.get(measure.name) ?? 0, 10 ** -printedDecimals(measure));

  function ranked(unit: BatchUnit): (Ranked & { room: number })[] {
    if (!unit.verdicts.length) return unit.steps instanceof Refusal ? [] : [{ unit, room: -unit.steps }];
    const { meets } = overall(unit.verdicts);
    if (meets instanceof Refusal) return [];
    const findings = unit.verdicts.flatMap((verdict) => {
      if (meets) return verdict.findings;
      return verdict.meets === false ? decidingFindings(verdict) : [];
    });
    const finding = findings.reduce((worst, next) => (roomOf(next) < roomOf(worst) ? next : worst));
    return [{ unit, finding, room: roomOf(finding) }];
  }
  const passes = ({ finding }: Ranked): number => Number(finding?.passes ?? true);
  return units.flatMap(ranked).sort((a, b) => passes(a) - passes(b) || a.room - b.room);
}
