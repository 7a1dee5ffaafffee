import { uvOfTemperature } from "../../colorimetry/cct.ts";
import { tristimulusSums } from "../../colorimetry/observer.ts";
import { mix } from "../../spectrum/combine.ts";
import { attempt, brief, grouped, InvalidInput, Refusal } from "../../spectrum/refusal.ts";
import type { Spectrum } from "../../spectrum/spectrum.ts";
import { changesWithDimming } from "./bounds.ts";
import { type Candidate, type Rate, search, type SearchSpace, USELESS } from "./evolve.ts";
import { type Duv, mixesAt } from "./reach.ts";
import { type Row, smoothed } from "./smooth.ts";
import { asPart, eachInTurn, finish, type Steps } from "./steps.ts";
import { accepted, fullWeights, rated, SEEDS, type MixingTask, taskFor, type Objective } from "./task.ts";

/** The white points of a tuning table, and what makes one mix of each better than another. */
export interface Tuning extends Objective {
  /** In kelvin, in any order. */
  readonly ccts: readonly number[];
  /** `"nearest"` by default: as near to the Planckian locus as the channels allow. */
  readonly duv?: Duv;
  /** For dim-to-warm: each CCT's flux as a fraction of the full one, above 0 and at most 1. */
  readonly levels?: readonly number[];
}

/** The search grows with about the square of the number of channels. */
export const mostCcts = (channels: number): number => Math.min(1000, Math.floor(10_000 / channels ** 2));

/** For smoothness a row may give up this fraction of its best goal or, if that is more, a fifth of the last printed digit. */
const SLACK = 0.002;
/** Rows this far apart may have quite different best mixes. */
const ANCHOR_MIREDS = 40;

type Shares = readonly number[];

/** A task, with each channel's luminous flux in any one unit. */
interface TuningTask extends MixingTask {
  readonly fluxes: readonly number[];
}

interface Reachable {
  readonly cct: number;
  readonly space: SearchSpace;
  /** Its flux over that of the brightest row. */
  readonly level: number;
}

interface Solved extends Reachable {
  readonly fitness: Rate;
  readonly best: Candidate;
}

const fluxOf = ({ fluxes }: TuningTask, weights: readonly number[]): number =>
  weights.reduce((sum, weight, i) => sum + weight * fluxes[i], 0);

function atFlux(task: TuningTask, weights: readonly number[], flux: number): number[] {
  const factor = flux / fluxOf(task, weights);
  return weights.map((weight) => weight * factor);
}

const fullFlux = (task: TuningTask, point: Shares): number => fluxOf(task, fullWeights(task, point));

/** The greatest full flux at which every row still reaches its own level. */
const commonFlux = (task: TuningTask, rows: readonly Reachable[], points: readonly Shares[]): number =>
  Math.min(...points.map((point, i) => fullFlux(task, point) / rows[i].level));

/**
 * The flux at which to compare the mixes of a row by an absolute goal, such as melanopic EDI. None for a goal that is the flux
 * under another name, such as illuminance: then each mix is taken at full output.
 */
function fluxForGoal(task: TuningTask, { corners }: SearchSpace, held: number | undefined): number | undefined {
  if (!changesWithDimming(task.measure)) return undefined;
  const flux = held ?? attempt(() => fullFlux(task, corners[0]));
  if (flux instanceof Refusal) return undefined;
  const goalAt = (corner: Shares): number =>
    task.measure.compute(mix(task.channels, atFlux(task, fullWeights(task, corner), flux)));
  const goals = corners.map((corner) => rated(() => ({ violation: 0, goal: goalAt(corner) })).goal);
  return goals.every((goal) => Math.abs(goal - goals[0]) <= 1e-6 * Math.abs(goal)) ? undefined : flux;
}

/** With `held`, a mix must reach that flux, and meet the limits there. */
function fitnessIn(task: TuningTask, space: SearchSpace, held?: number): Rate {
  const { channels, measure, sign, bounds } = task;
  const goalFlux = fluxForGoal(task, space, held);
  return (shares, toBeat = -Infinity) =>
    rated(() => {
      const full = fullWeights(task, shares);
      const lightAt = (flux?: number): Spectrum => mix(channels, flux === undefined ? full : atFlux(task, full, flux));
      const light = lightAt(held);
      const goal = sign * measure.compute(changesWithDimming(measure) ? lightAt(goalFlux) : light);
      if (goal < toBeat) return USELESS;
      const percentShort = held === undefined ? 0 : Math.max(0, 100 * (1 - fluxOf(task, full) / held));
      return { violation: percentShort + bounds.violation(light), goal };
    });
}

/** From nothing, or more cheaply from the mixes nearest to some good ones. */
function* solve(task: TuningTask, { cct, space, level }: Reachable, near: readonly Solved[], held?: number): Steps<Solved> {
  const fitness = fitnessIn(task, space, held);
  const isAtCct = (other: Solved): boolean => other.cct === cct;
  const starts = near.map((other) => (isAtCct(other) ? other.best.point : space.repair(other.best.point)) ?? space.corners[0]);
  const problem = { ...space, fitness, tolerance: task.digit / 50 };
  const quick = starts.length ? yield* search({ ...problem, starts }, [1]) : undefined;
  // If the quick search fails, the full one is tried before the row is given up.
  return { cct, space, level, fitness, best: quick?.violation === 0 ? quick : yield* search(problem, SEEDS) };
}

/** Some rows, the first and the last among them, are searched in full. Those between start from the two that they lie between. */
function* solveAll(task: TuningTask, rows: readonly Reachable[]): Steps<Solved[]> {
  const anchors: Reachable[] = [];
  for (const row of rows) {
    const mireds = 1e6 / (anchors.at(-1)?.cct ?? 0) - 1e6 / row.cct;
    if (mireds >= ANCHOR_MIREDS || row === rows.at(-1)) anchors.push(row);
  }
  const solved = yield* asPart(
    0,
    2,
    eachInTurn(anchors, (row) => solve(task, row, [])),
  );
  const between = eachInTurn(rows, function* (row): Steps<Solved> {
    const next = solved.findIndex(({ cct }) => cct >= row.cct);
    return solved[next].cct === row.cct ? solved[next] : yield* solve(task, row, solved.slice(next - 1, next + 1));
  });
  return yield* asPart(1, 2, between);
}

function rowOf(task: TuningTask, { cct, ...solved }: Solved, flux: number): Row {
  const levels = (shares: Shares): number[] => {
    const weights = attempt(() => fullWeights(task, shares));
    return weights instanceof Refusal ? task.fluxes.map(() => 0) : atFlux(task, weights, flux);
  };
  return { ...solved, mired: 1e6 / cct, slack: Math.max(SLACK * Math.abs(solved.best.goal), task.digit / 5), levels };
}

export function checkedLevel(level: number): number {
  if (level > 0 && level <= 1) return level;
  throw new InvalidInput(
    `A level is a fraction of the full flux, above 0 and at most 1, such as 0.4 or 40%; not ${brief(level)}.`,
  );
}

function checkTuning(channels: number, { ccts, duv, levels }: Tuning): void {
  if (levels && levels.length !== ccts.length)
    throw new InvalidInput(`There are ${ccts.length} CCTs but ${levels.length} levels. Give one level for each.`);
  levels?.forEach(checkedLevel);
  if (ccts.length > mostCcts(channels))
    throw new InvalidInput(
      `There are ${grouped(ccts.length)} CCTs; for ${channels} channels the limit is ${grouped(mostCcts(channels))}. Take larger steps.`,
    );
  // A Duv that is out of range is a fault of the whole table.
  if (duv !== undefined && duv !== "nearest") uvOfTemperature(4000, duv);
}

export function* tuning(channels: readonly Spectrum[], asked: Tuning): Steps<(number[] | Refusal)[]> {
  const base = taskFor(channels, asked);
  checkTuning(channels.length, asked);
  const task = { ...base, fluxes: base.channels.map((channel) => tristimulusSums(channel)[1]) };
  const { ccts, duv = "nearest", levels = ccts.map(() => 1) } = asked;
  const brightest = Math.max(...levels);
  const refusals = new Map<number, Refusal>();

  /** The rows whose weights are accepted. The others leave the table. */
  const settle = (rows: readonly Solved[], weightsOf: (row: Solved) => number[]): Solved[] =>
    rows.filter((row) => {
      const weights = attempt(() => accepted(task, weightsOf(row)));
      if (weights instanceof Refusal) refusals.set(row.cct, weights);
      return !(weights instanceof Refusal);
    });
  const fluxOfAll = (rows: readonly Solved[]): number =>
    commonFlux(
      task,
      rows,
      rows.map(({ best }) => best.point),
    );

  // A CCT that is asked for twice has one mix, which must serve its brighter row.
  const reachable = [...new Set(ccts)].flatMap((cct) => {
    const space = attempt(() => mixesAt(task.primaries, { cct, duv }, task.bounds.allows));
    const level = Math.max(...levels.filter((_, i) => ccts[i] === cct)) / brightest;
    if (!(space instanceof Refusal)) return { cct, space, level };
    refusals.set(cct, space);
    return [];
  });
  reachable.sort((a, b) => a.cct - b.cct);

  const isAbsolute = changesWithDimming(task.measure) || task.bounds.areAbsolute;
  const parts = isAbsolute ? 3 : 2;
  let rows = settle(yield* asPart(0, parts, solveAll(task, reachable)), ({ best }) => fullWeights(task, best.point));
  if (isAbsolute) {
    // Lux and the like are only known once the table's flux is, so the rows are searched again at that flux.
    const held = fluxOfAll(rows) * brightest;
    const solveAgain = eachInTurn(rows, (row) => solve(task, row, [row], held * row.level));
    rows = settle(yield* asPart(1, parts, solveAgain), ({ best, level }) => {
      const full = fullWeights(task, best.point);
      return atFlux(task, full, Math.min(held * level, fluxOf(task, full)));
    });
  }

  const firstFlux = fluxOfAll(rows);
  const points = yield* asPart(parts - 1, parts, smoothed(rows.map((row) => rowOf(task, row, firstFlux))));
  const flux = commonFlux(task, rows, points);
  const pointAt = new Map(rows.map(({ cct }, i) => [cct, points[i]]));
  return ccts.map((cct, i) => {
    const point = pointAt.get(cct);
    if (!point) return refusals.get(cct) as Refusal;
    return attempt(() => accepted(task, atFlux(task, fullWeights(task, point), flux * levels[i])));
  });
}

/**
 * A tuning table: the channels' weights for each CCT, all at one luminous flux, which is the most that every row can hold with no
 * weight above 1; or each at its own level of that flux. Each row maximises the goal within the limits, but gives up as much as 0.2 % of it where that keeps the weights
 * from jumping between neighbouring CCTs. The same input always gives the same answer.
 *
 * @param channels - Up to 24 spectra, each of one channel at full output.
 * @param asked - The CCTs (up to 10,000 ÷ channels², and 1,000 at most), the measure and the limits.
 * @returns For each CCT its weights, or the refusal that says why it is out of reach.
 * @example tuneMix([warm, cool], { ccts: [3000, 4000, 5000] })
 */
export const tuneMix = (channels: readonly Spectrum[], asked: Tuning): (number[] | Refusal)[] => finish(tuning(channels, asked));
