// What one measure costs in another: the best of the goal for each least value of a second measure.
import { scaleLinear } from "d3-scale";
import { mix } from "../../spectrum/combine.ts";
import { attempt, InvalidInput, Refusal } from "../../spectrum/refusal.ts";
import type { Spectrum } from "../../spectrum/spectrum.ts";
import { allOf, type Limit } from "../specifications.ts";
import { bestShares, type Goal } from "./optimise.ts";
import { asPart, eachInTurn, type Steps } from "./steps.ts";
import { accepted, fullWeights, type MixingTask, taskFor } from "./task.ts";

export interface TradeOff extends Goal {
  /** The second measure, written as a goal is: "Rf", or "min Melanopic DER". */
  readonly against: string;
}

/** A Pareto-optimal mix: no other is better in both measures. */
export interface Compromise {
  readonly weights: readonly number[];
  readonly goal: number;
  readonly against: number;
}

/** About how many round values of the second measure are tried between the two ends. */
const ROUND_VALUES = 10;

/** From the best mix for the goal to the best for the second measure. One mix alone is best in both. */
export function* tradingOff(channels: readonly Spectrum[], asked: TradeOff): Steps<Compromise[]> {
  const { cct, duv = 0, goal, limits } = asked;
  const white = { cct, duv };
  const first = taskFor(channels, { goal, limits });
  const second = taskFor(channels, { goal: asked.against, limits });
  if (first.measure.name === second.measure.name) throw new InvalidInput("Choose two different measures to trade.");

  function compromise(task: MixingTask, shares: readonly number[]): Compromise {
    const weights = accepted(task, fullWeights(task, shares));
    const light = mix(task.channels, weights);
    return { weights, goal: first.measure.compute(light), against: second.measure.compute(light) };
  }

  const ends = yield* asPart(
    0,
    2,
    eachInTurn([first, second], (task) => bestShares(task, white)),
  );
  const found = [compromise(first, ends[0].point), compromise(second, ends[1].point)];
  // From the hardest demand to the easiest, so that each search starts from a mix that meets it.
  const demands = scaleLinear().domain([found[1].against, found[0].against]).ticks(ROUND_VALUES);
  let previous = ends[1].point;
  const between = eachInTurn(demands, function* (demand) {
    const limit: Limit = { measure: second.measure.name, [second.sign > 0 ? "min" : "max"]: demand };
    const task = taskFor(channels, { goal, limits: allOf([...(limits ? [limits] : []), { name: "", limits: [limit] }]) });
    const { point } = yield* bestShares(task, white, [previous, ends[0].point]);
    const result = attempt(() => compromise(task, point));
    if (result instanceof Refusal) return;
    found.push(result);
    previous = point;
  });
  yield* asPart(1, 2, between);

  const kept: Compromise[] = [];
  for (const next of found.sort((a, b) => first.sign * (b.goal - a.goal))) {
    const last = kept.at(-1);
    if (!last || second.sign * (next.against - last.against) > second.digit / 10) kept.push(next);
  }
  return kept;
}
