import { type Goal, optimising } from "../../src/measures/optimiser/optimise.ts";
import type { Steps } from "../../src/measures/optimiser/steps.ts";
import { type ToleranceResult, type Tolerancing, tolerancing } from "../../src/measures/optimiser/tolerances.ts";
import { type Compromise, type TradeOff, tradingOff } from "../../src/measures/optimiser/trade-off.ts";
import { type Tuning, tuning } from "../../src/measures/optimiser/tune.ts";
import { findSpecification, type Specification } from "../../src/measures/specifications.ts";
import type { Refusal } from "../../src/spectrum/refusal.ts";
import type { Spectrum } from "../../src/spectrum/spectrum.ts";

/** A named specification may hold a function, and so travels by its name. */
export type PortableLimits = string | Omit<Specification, "outOfScope">;

type Input<Asked> = Omit<Asked, "limits"> & { readonly channels: readonly Spectrum[]; readonly limits?: PortableLimits };
type ReportProgress = (done: number, total: number) => Promise<void>;

const specificationOf = (limits: PortableLimits | undefined): Specification | undefined =>
  typeof limits === "string" ? findSpecification(limits) : limits;

async function inPercent<Result>(steps: Steps<Result>, report: ReportProgress): Promise<Result> {
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
    await report(Math.floor(100 * step.value), 100);
  }
}

export const optimise = ({ channels, limits, ...goal }: Input<Goal>, report: ReportProgress): Promise<number[]> =>
  inPercent(optimising(channels, { ...goal, limits: specificationOf(limits) }), report);

export const tune = ({ channels, limits, ...asked }: Input<Tuning>, report: ReportProgress): Promise<(number[] | Refusal)[]> =>
  inPercent(tuning(channels, { ...asked, limits: specificationOf(limits) }), report);

export const tradeOff = ({ channels, limits, ...asked }: Input<TradeOff>, report: ReportProgress): Promise<Compromise[]> =>
  inPercent(tradingOff(channels, { ...asked, limits: specificationOf(limits) }), report);

export const tolerances = (
  { channels, limits, ...asked }: Input<Tolerancing>,
  report: ReportProgress,
): Promise<ToleranceResult> => inPercent(tolerancing(channels, { ...asked, limits: specificationOf(limits) }), report);
