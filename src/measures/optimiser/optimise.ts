import { mix } from "../../spectrum/combine.ts";
import type { Spectrum } from "../../spectrum/spectrum.ts";
import { type Candidate, type Rate, search, USELESS } from "./evolve.ts";
import { type Duv, mixesAt, type WhitePoint } from "./reach.ts";
import { finish, type Steps } from "./steps.ts";
import { accepted, fullWeights, rated, SEEDS, storable, type MixingTask, taskFor, type Objective } from "./task.ts";

/** A white point, and what makes one mix of it better than another. */
export interface Goal extends Objective {
  /** In kelvin. */
  readonly cct: number;
  /** 0 by default. `"nearest"` is as near to the Planckian locus as the channels allow. */
  readonly duv?: Duv;
}

/** With no search: the mix midway among all that make the white point. It refuses as `optimiseMix` does. */
export function middleMix(channels: readonly Spectrum[], white: WhitePoint): number[] {
  const task = taskFor(channels, {});
  const { corners } = mixesAt(task.primaries, white);
  const shares = task.primaries.map((_, n) => corners.reduce((sum, corner) => sum + corner[n], 0));
  return storable(fullWeights(task, shares));
}

/** The best shares at a white point. From `starts`, which make that white point and are likely to be good, the search is shorter. */
export function* bestShares(task: MixingTask, white: WhitePoint, starts?: readonly (readonly number[])[]): Steps<Candidate> {
  const { measure, sign, bounds } = task;
  const fitness: Rate = (shares, toBeat = -Infinity) =>
    rated(() => {
      const spectrum = mix(task.channels, storable(fullWeights(task, shares)));
      const goal = sign * measure.compute(spectrum);
      return goal < toBeat ? USELESS : { violation: bounds.violation(spectrum), goal };
    });
  const space = mixesAt(task.primaries, white, bounds.allows);
  return yield* search({ ...space, fitness, starts, tolerance: task.digit / 50 }, SEEDS);
}

export function* optimising(channels: readonly Spectrum[], { cct, duv = 0, ...objective }: Goal): Steps<number[]> {
  const task = taskFor(channels, objective);
  const best = yield* bestShares(task, { cct, duv });
  return accepted(task, fullWeights(task, best.point));
}

/**
 * The weights that hit a white point and maximise a measure within limits. The same input always gives the same answer.
 *
 * @param channels - Up to 24 spectra, each of one channel at full output.
 * @param goal - The white point, the measure and the limits.
 * @returns One weight from 0 to 1 for each channel. The largest is 1, unless a maximum on an absolute measure dims the mix.
 * @throws NotDefined where the white point or the limits are out of reach; it says how near the channels come.
 * @example mix(channels, optimiseMix(channels, { cct: 3000, goal: "LER", limits: findSpecification("P2") }))
 */
export const optimiseMix = (channels: readonly Spectrum[], goal: Goal): number[] => finish(optimising(channels, goal));
