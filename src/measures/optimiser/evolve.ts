import { eachInTurn, type Steps } from "./steps.ts";

/** How good a candidate is: first how far it is from keeping its limits, then its goal. */
export interface Fitness {
  readonly violation: number;
  readonly goal: number;
}

export interface Candidate extends Fitness {
  readonly point: readonly number[];
}

export interface SearchSpace {
  /** Feasible points whose blends make up the whole search space. */
  readonly corners: readonly (readonly number[])[];
  readonly dimensions: number;
  /** Brings a point back into the space, if it can. */
  readonly repair: (point: readonly number[]) => number[] | undefined;
}

/** A point whose goal does not reach `toBeat` is of no use, and may be given as `USELESS` before all its measures are computed. */
export type Rate = (point: readonly number[], toBeat?: number) => Fitness;

export const USELESS: Fitness = { violation: Number.MAX_VALUE, goal: 0 };

export interface Problem extends SearchSpace {
  readonly fitness: Rate;
  /** Differences in the goal below this do not matter. */
  readonly tolerance: number;
  /** Points of the space that are likely to be good. With them, a smaller population does. */
  readonly starts?: readonly (readonly number[])[];
}

const bestFirst = (a: Fitness, b: Fitness): number => a.violation - b.violation || b.goal - a.goal || 0;

/** The minimal standard generator (Park and Miller): the same seed gives the same answer on every machine. */
function randomFrom(seed: number): () => number {
  let state = seed * 1_234_567;
  return () => {
    state = (state * 48271) % 2147483647;
    return state / 2147483647;
  };
}

/**
 * Differential evolution (Zhang and Sanderson's current-to-pbest, with an archive and no crossover). It needs no gradient, does not
 * mind limits or ridges, and every step is a blend of earlier points, so the white point's conditions keep holding.
 */
function* evolve({ corners, dimensions, repair, fitness, tolerance, starts = [] }: Problem, seed: number): Steps<Candidate> {
  const random = randomFrom(seed);
  const pick = <T>(list: readonly T[], count: number = list.length): T => list[Math.floor(random() * count)];
  const rate = (point: readonly number[], toBeat?: number): Candidate => ({ point, ...fitness(point, toBeat) });
  function blend(): number[] {
    const parts = Array.from({ length: 1 + Math.floor(random() * (dimensions + 2)) }, () => ({
      corner: pick(corners),
      share: random(),
    }));
    const total = parts.reduce((sum, { share }) => sum + share, 0);
    return corners[0].map((_, i) => parts.reduce((sum, { corner, share }) => sum + (corner[i] * share) / total, 0));
  }

  const size = starts.length ? 8 + 4 * dimensions : 15 + 6 * dimensions;
  const population = Array.from({ length: size }, (_, n) => rate(starts[n] ?? blend()));
  const archive = Array.from({ length: size }, (): readonly number[] => blend());
  const generations = 16 * Math.max(dimensions, 5);
  for (let generation = 0; generation < generations; generation++) {
    yield generation / generations;
    population.sort(bestFirst);
    const best = population[0];
    const worst = population[size - 1];
    if (
      worst.violation === 0
        ? best.goal - worst.goal < tolerance
        : worst.violation - best.violation < 1e-6 && best.violation > 1e-3
    )
      break;
    for (const [n, current] of population.entries()) {
      const leader = pick(population, size / 5).point;
      const from = random() < 0.5 ? pick(population).point : pick(archive);
      const to = pick(population).point;
      const reach = 0.4 + 0.6 * random();
      const point = repair(current.point.map((share, i) => share + reach * (leader[i] - share + to[i] - from[i])));
      const trial = point && rate(point, current.violation === 0 ? current.goal : undefined);
      if (!trial || bestFirst(trial, current) > 0) continue;
      archive[Math.floor(random() * size)] = current.point;
      population[n] = trial;
    }
  }
  return population.sort(bestFirst)[0];
}

/** The best of the corners and of one search for each seed. The searches are independent, in case one settles on a lesser peak. */
export function* search(problem: Problem, seeds: readonly number[]): Steps<Candidate> {
  const { corners, fitness } = problem;
  const found = yield* eachInTurn(corners.length > 1 ? seeds : [], (seed) => evolve(problem, seed));
  const atCorners: Candidate[] = [];
  for (const point of corners) {
    atCorners.push({ point, ...fitness(point) });
    yield 1;
  }
  return [...atCorners, ...found].sort(bestFirst)[0];
}
