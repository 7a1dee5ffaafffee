// What one optimum and a tuning table have in common: the channels, the goal and the limits, looked up once.
import { mix, onOneGrid } from "../../spectrum/combine.ts";
import { attempt, InvalidInput, NotDefined, Refusal } from "../../spectrum/refusal.ts";
import { inOneSweep } from "../../spectrum/remember.ts";
import type { Spectrum } from "../../spectrum/spectrum.ts";
import { findNumericMeasure } from "../labels.ts";
import { type Measure, printedDecimals } from "../measure.ts";
import { requireRows } from "../rows/electrical.ts";
import type { Specification } from "../specifications.ts";
import { type Bounds, boundsOf } from "./bounds.ts";
import { type Fitness, USELESS } from "./evolve.ts";
import { primariesOf, type Primary } from "./white-point.ts";

export const MAX_CHANNELS = 24;
export const SEEDS: readonly number[] = [1, 2];

/** What makes one mix better than another of the same white point. */
export interface Objective {
  /** The label of any numeric measure to maximise, Rf by default; "min" before it minimises. */
  readonly goal?: string;
  /** What the mix must meet. */
  readonly limits?: Specification;
}

export interface MixingTask {
  readonly channels: readonly Spectrum[];
  readonly primaries: readonly Primary[];
  readonly measure: Measure<number>;
  /** −1 where less is better. */
  readonly sign: number;
  /** The measure's last printed digit. */
  readonly digit: number;
  readonly bounds: Bounds;
}

/** `"min MDER"` is the melanopic DER, with a sign of −1. */
function readGoal(goal: string): Pick<MixingTask, "measure" | "sign"> {
  const [, least, label] =
    /^\s*(?:(min(?:imi[sz]e|imum)?|lowest)\b|(?:max(?:imi[sz]e|imum)?|highest)\b)?(.*)$/is.exec(goal) ?? [];
  return { measure: findNumericMeasure(label), sign: least ? -1 : 1 };
}

/** A mix has a power and a flux only if each channel has. */
function requireChannelRows(channels: readonly Spectrum[], measures: readonly Measure[]): void {
  for (const { name } of measures.filter(({ electrical }) => electrical))
    for (const [i, channel] of channels.entries()) {
      const lack = attempt(() => requireRows(channel, name));
      if (lack instanceof Refusal)
        throw new (lack.code === "#N/A" ? NotDefined : InvalidInput)(`Channel ${i + 1}: ${lack.message}`, lack.kind);
    }
}

export function checkChannelCount(count: number): void {
  if (!count || count > MAX_CHANNELS)
    throw new InvalidInput(`There are ${count} channels; the optimiser takes 1 to ${MAX_CHANNELS}.`);
}

export function taskFor(given: readonly Spectrum[], { goal = "Rf", limits }: Objective): MixingTask {
  checkChannelCount(given.length);
  const { measure, sign } = readGoal(goal);
  const bounds = boundsOf(limits);
  requireChannelRows(given, [measure, ...bounds.measures]);
  const channels = onOneGrid(given);
  return { channels, primaries: primariesOf(channels), measure, sign, digit: 10 ** -printedDecimals(measure), bounds };
}

/** A cell keeps 15 digits, and a limit that is just met must still be met by the weights as they are stored. */
export const storable = (weights: readonly number[]): number[] => weights.map((weight) => Number(weight.toPrecision(14)));

/** The weights that give the primaries these shares, as high as they can go: up to 1, and to any absolute maximum. */
export function fullWeights({ channels, primaries, bounds }: MixingTask, shares: readonly number[]): number[] {
  const weights = channels.map(() => 0);
  for (const [n, { index, mass }] of primaries.entries()) weights[index] = shares[n] / mass;
  const most = Math.max(...weights);
  const full = weights.map((weight) => weight / most);
  const dimming = bounds.areAbsolute ? bounds.dimming(mix(channels, full)) : 1;
  return full.map((weight) => weight * dimming);
}

/** A mix for which some measure is not defined comes last. Trial mixes are many, and are kept out of the cache. */
export function rated(rate: () => Fitness): Fitness {
  const fitness = inOneSweep(Infinity, () => attempt(rate));
  return fitness instanceof Refusal || !Number.isFinite(fitness.goal + fitness.violation) ? USELESS : fitness;
}

/** The weights as they are handed out. Refuses, with the cause, if their mix has no value for the goal or misses the limits. */
export function accepted({ channels, measure, bounds }: MixingTask, weights: readonly number[]): number[] {
  const stored = storable(weights);
  const spectrum = mix(channels, stored);
  measure.compute(spectrum);
  bounds.require(spectrum);
  return stored;
}
