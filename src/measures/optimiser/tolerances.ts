// How far a mix moves when each channel's wavelength and flux may be off. It is a worst case, and no statistic.
import { colourTemperature } from "../../colorimetry/cct.ts";
import { deltaUvPrime, type Point, uvPrimeOf, type XYZ, xyOf } from "../../colorimetry/chromaticity.ts";
import { ellipseAround, macAdamSteps } from "../../colorimetry/macadam.ts";
import { xyz } from "../../colorimetry/observer.ts";
import { mix, onOneGrid, shift } from "../../spectrum/combine.ts";
import { attempt, InvalidInput, Refusal } from "../../spectrum/refusal.ts";
import { inOneSweep } from "../../spectrum/remember.ts";
import { scaled, type Spectrum } from "../../spectrum/spectrum.ts";
import { judgeBy, whyNot } from "../judge.ts";
import type { Specification } from "../specifications.ts";
import { measureNamed, type NumericMeasureName } from "../table.ts";
import { boundsOf } from "./bounds.ts";
import { eachInTurn, type Steps } from "./steps.ts";
import { checkChannelCount } from "./task.ts";

/** How far a channel is off, or may be off either way: in nm, and as a fraction of its output at the same power. */
export interface Deviation {
  readonly nm: number;
  readonly flux: number;
}

export const MOST_DEVIATION: Deviation = { nm: 30, flux: 0.5 };

export interface Tolerancing {
  readonly weights: readonly number[];
  /** One for each channel. */
  readonly tolerances: readonly Deviation[];
  readonly limits?: Specification;
}

export interface MeasureRange {
  readonly name: NumericMeasureName;
  readonly nominal: number;
  readonly low: number;
  readonly high: number;
}

export interface ToleranceResult {
  /** In x, y: the polygon that holds the mix's chromaticities. */
  readonly outline: readonly Point[];
  /** The largest Δu′v′ from the nominal mix, and how each channel is off then. */
  readonly deltaUv: number;
  readonly worstCase: readonly Deviation[];
  /** The most MacAdam steps from the nominal mix, if that is white. */
  readonly sdcm?: number;
  /** Of the measures that are defined throughout. */
  readonly ranges: readonly MeasureRange[];
  /** For each channel, the largest Δu′v′ that it causes alone. */
  readonly effects: readonly number[];
  /** How the limits are missed at worst; absent where they hold throughout. */
  readonly failure?: string;
  /** False where there were too many combinations to try them all, so that the worst were searched for. */
  readonly isExhaustive: boolean;
}

const RANGED: readonly NumericMeasureName[] = ["CCT", "Duv", "Rf", "Rg", "Ra", "R9", "Efficacy"];
/** Six channels that are each off in two ways. */
const MOST_COMBINATIONS = 4096;
const OUTLINE_DIRECTIONS = 36;

/** For each channel, which of its variants is taken. */
type Choice = readonly number[];

interface Trial {
  readonly choice: Choice;
  readonly colour: XYZ;
  /** NaN where a measure is not defined. */
  readonly values: readonly number[];
  readonly violation: number;
}

type Score = (trial: Trial) => number;

/** The nominal channel first, then each combination of its extremes. */
function variantsOf({ nm, flux }: Deviation): Deviation[] {
  const extremes = (size: number): number[] => (size ? [-size, size] : [0]);
  const corners = nm || flux ? extremes(nm).flatMap((one) => extremes(flux).map((other) => ({ nm: one, flux: other }))) : [];
  return [{ nm: 0, flux: 0 }, ...corners];
}

function checkTolerances(channels: number, { tolerances }: Tolerancing): void {
  checkChannelCount(channels);
  const isSound = ({ nm, flux }: Deviation): boolean =>
    nm >= 0 && nm <= MOST_DEVIATION.nm && flux >= 0 && flux <= MOST_DEVIATION.flux;
  if (tolerances.length !== channels || !tolerances.every(isSound))
    throw new InvalidInput(
      `Give each channel a tolerance of 0 to ${MOST_DEVIATION.nm} nm and 0 to ${100 * MOST_DEVIATION.flux}% of flux.`,
    );
}

/** The first of the best. A score of NaN never wins. */
const highest = (trials: readonly Trial[], score: Score): Trial =>
  trials.reduce((best, next) => (score(next) > score(best) ? next : best));

/** Every choice that differs from this one in one channel. */
const neighbours = (choice: Choice, counts: readonly number[], channel: number): Choice[] =>
  Array.from({ length: counts[channel] }, (_, variant) => choice.map((now, i) => (i === channel ? variant : now)));

/** Changes one channel at a time, for as long as that raises the score. */
function* climb(start: Trial, counts: readonly number[], tryOut: (choice: Choice) => Trial, score: Score): Steps<void> {
  let best = start;
  for (let before: Trial | undefined; before !== best;) {
    before = best;
    for (const channel of counts.keys()) best = highest([best, ...neighbours(best.choice, counts, channel).map(tryOut)], score);
    yield 0;
  }
}

const towards =
  (angle: number): Score =>
  ({ colour }) => {
    const [u, v] = uvPrimeOf(colour);
    return u * Math.cos(angle) + v * Math.sin(angle);
  };

/** The same input always gives the same answer. */
export function* tolerancing(given: readonly Spectrum[], asked: Tolerancing): Steps<ToleranceResult> {
  checkTolerances(given.length, asked);
  const { weights, tolerances, limits } = asked;
  const channels = onOneGrid(given);
  const variants = tolerances.map((tolerance, i) => variantsOf(weights[i] ? tolerance : { nm: 0, flux: 0 }));
  const counts = variants.map(({ length }) => length);
  const spectra = channels.map((channel, i) => variants[i].map(({ nm, flux }) => scaled(shift(channel, nm), 1 + flux)));
  const lightOf = (choice: Choice): Spectrum =>
    mix(
      choice.map((variant, i) => spectra[i][variant]),
      weights,
    );
  const bounds = boundsOf(limits);
  // A limit that nothing has missed yet gives a search no slope to climb, so its measure is driven to its ends too.
  const measures = [...new Set([...RANGED.map((name) => measureNamed(name)), ...bounds.measures])];

  const tried = new Map<string, Trial>();
  function tryOut(choice: Choice): Trial {
    const known = tried.get(choice.join(""));
    if (known) return known;
    const light = lightOf(choice);
    const trial = inOneSweep(Infinity, () => ({
      choice,
      colour: xyz(light),
      values: measures
        .map(({ compute }) => attempt(() => compute(light)))
        .map((value) => (value instanceof Refusal ? NaN : value)),
      violation: bounds.violation(light),
    }));
    tried.set(choice.join(""), trial);
    return trial;
  }

  const nominal = tryOut(counts.map(() => 0));
  const centre = xyOf(nominal.colour);
  const ellipse = ellipseAround(centre);
  const distance: Score = ({ colour }) => deltaUvPrime(colour, nominal.colour);
  const steps: Score = ({ colour }) => macAdamSteps(xyOf(colour), ellipse);
  const violation: Score = (trial) => trial.violation;
  const directions = Array.from({ length: OUTLINE_DIRECTIONS }, (_, i) => towards((2 * Math.PI * i) / OUTLINE_DIRECTIONS));
  const effects = counts.map((_, channel) => Math.max(...neighbours(nominal.choice, counts, channel).map(tryOut).map(distance)));

  const extremes = counts.map((count) => (count > 1 ? Array.from({ length: count - 1 }, (_, i) => i + 1) : [0]));
  const isExhaustive = extremes.reduce((product, { length }) => product * length, 1) <= MOST_COMBINATIONS;
  if (isExhaustive) {
    const corners = extremes.reduce<Choice[]>(
      (all, own) => all.flatMap((choice) => own.map((variant) => [...choice, variant])),
      [[]],
    );
    for (const [i, choice] of corners.entries()) {
      tryOut(choice);
      if (i % 64 === 0) yield i / corners.length;
    }
  } else {
    const ofMeasures = measures.flatMap((_, i) =>
      [1, -1].map(
        (sign): Score =>
          ({ values }) =>
            sign * values[i],
      ),
    );
    const scores = [...directions, distance, steps, ...ofMeasures, violation];
    yield* eachInTurn(scores, (score) => climb(highest([...tried.values()], score), counts, tryOut, score));
  }

  const trials = [...tried.values()];
  const farthest = highest(trials, distance);
  const verdict = limits && judgeBy(limits)(lightOf(highest(trials, violation).choice));
  const failure = verdict && verdict.meets !== true ? attempt(() => whyNot(verdict)) : undefined;
  const isWhite = !(attempt(() => colourTemperature(lightOf(nominal.choice))) instanceof Refusal);
  return {
    outline: [...new Set(directions.map((score) => highest(trials, score)))].map(({ colour }) => xyOf(colour)),
    deltaUv: distance(farthest),
    worstCase: farthest.choice.map((variant, i) => variants[i][variant]),
    sdcm: isWhite ? steps(highest(trials, steps)) : undefined,
    ranges: RANGED.flatMap((name, i) => {
      const low = trials.reduce((least, { values }) => Math.min(least, values[i]), Infinity);
      const high = trials.reduce((most, { values }) => Math.max(most, values[i]), -Infinity);
      return Number.isNaN(low) ? [] : { name, nominal: nominal.values[i], low, high };
    }),
    effects,
    failure: failure instanceof Refusal ? failure.message : failure,
    isExhaustive,
  };
}
