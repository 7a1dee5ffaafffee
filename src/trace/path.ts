// The best chain of runs outward from the first point. Scores are in columns: a column of the line's own ink is worth 1.
import { clamp } from "./colour.ts";
import type { Plot } from "./plot.ts";
import type { Stroke } from "./strokes.ts";

interface Step {
  readonly run: Stroke;
  readonly score: number;
  /** In rows a column, smoothed. */
  readonly slope: number;
  /** While the line is merged with another of its colour: 1 if it came from below, and so should leave above, or -1. */
  readonly heading: number;
  readonly before?: Step;
}

/** A column in which another colour covers the line. */
const COVERED_REWARD = 0.05;
/** For each row that it climbs or falls, so that a narrow peak is worth the detour. */
const RISE_REWARD = 0.015;
const BLANK_COLUMN_COST = 0.3;
/** For each row between where the line was heading and where it goes on. */
const JUMP_COST = 0.25;
const CHANGE_OF_COLOUR_COST = 0.5;
/** In nm. Curves that meet cross more often than they touch. */
const TURNING_BACK_COST = 5;
const LONGEST_GAP = 30;
/** As a share of the plot's height. */
const HIGHEST_JUMP = 0.15;
/** In columns: the farthest leap to or from another colour. */
const NEAR = 4;
const STEPS_KEPT = 6;
const SLOPE_MEMORY = 0.6;

const rowsBetween = (low: number, high: number, run: Stroke): number => Math.max(run.low - high, low - run.high, 0);

/** Edges are fractions of rows, so those of pixels that touch at a corner may be this far apart. */
const TOUCHING = 1.2;

export const touching = (run: Stroke, others: readonly Stroke[] = []): Stroke[] =>
  others.filter((other) => other.isOwn && rowsBetween(run.low, run.high, other) <= TOUCHING);

function stepTo(from: Step, run: Stroke, cost: number, heading: number = 0): Step {
  const slope = (run.middle - from.run.middle) / Math.abs(run.column - from.run.column);
  const rise = Math.min(Math.abs(slope), run.high - run.low);
  const reward = run.isOwn ? run.likeness * (1 + RISE_REWARD * rise) : COVERED_REWARD;
  return {
    run,
    score: from.score + reward - cost - (run.isOwn === from.run.isOwn ? 0 : CHANGE_OF_COLOUR_COST),
    slope: run.isOwn && from.run.isOwn ? SLOPE_MEMORY * from.slope + (1 - SLOPE_MEMORY) * slope : from.slope,
    heading,
    before: from,
  };
}

function jumpTo({ run: from, slope }: Step, run: Stroke): number {
  const rise = slope * (Math.abs(run.column - from.column) - 1);
  return Math.max(rowsBetween(from.low + Math.min(rise, 0), from.high + Math.max(rise, 0), run) - TOUCHING, 0);
}

/** The runs from `start` in one direction. A column of `pinned` runs cannot be passed by. */
export function pathFrom(
  plot: Plot,
  runs: readonly Stroke[][],
  start: Stroke,
  direction: 1 | -1,
  pinned: readonly Stroke[],
): Stroke[] {
  const reached = runs.map(() => new Map<Stroke, Step>());
  let best: Step = { run: start, score: 0, slope: 0, heading: 0 };
  reached[start.column].set(start, best);
  const pins = new Map(pinned.map((run) => [run.column, run]));

  function offer(step: Step): void {
    const known = reached[step.run.column].get(step.run);
    if (!known || step.score > known.score) reached[step.run.column].set(step.run, step);
  }

  function followOn(from: Step, onward: readonly Stroke[]): void {
    for (const run of onward) {
      const side = Math.sign(run.middle - (onward[0].middle + onward[onward.length - 1].middle) / 2);
      const turnsBack = side !== 0 && side === -from.heading;
      const joined = touching(run, runs[from.run.column]).find((other) => other !== from.run);
      let heading = onward.length > 1 ? 0 : from.heading;
      if (joined) heading = Math.sign(joined.middle - from.run.middle);
      offer(stepTo(from, run, turnsBack ? TURNING_BACK_COST * plot.columnsPerNm : 0, heading));
    }
  }

  function leapFrom(from: Step): void {
    // Under another colour the line is followed from run to run; only its own end is a place to look farther from.
    const farthest = from.run.isOwn ? Math.max(LONGEST_GAP * plot.columnsPerNm, NEAR) : NEAR;
    const row = clamp(Math.round(from.run.middle), 0, plot.rows - 1);
    let blank = 0;
    let masked = 0;
    for (let column = from.run.column + direction; runs[column] && blank < farthest; column += direction) {
      // The longer the mask, the farther the line may have moved behind it.
      const slack = masked * (1 + Math.abs(from.slope));
      for (const run of runs[column]) {
        // The labels of the axis are there. A curve that dips under zero gets there without a leap.
        if (run.middle < plot.zero - 1.5) continue;
        const jump = Math.max(jumpTo(from, run) - slack, 0);
        const isInReach = run.isOwn ? jump <= HIGHEST_JUMP * plot.rows : jump <= 2 && blank + masked < NEAR;
        if (isInReach) offer(stepTo(from, run, BLANK_COLUMN_COST * blank + JUMP_COST * jump));
      }
      if (plot.masked[column * plot.rows + row]) masked++;
      else blank++;
      if (pins.has(column)) return;
    }
  }

  for (let column = start.column; column >= 0 && column < runs.length; column += direction) {
    const pin = pins.get(column);
    if (pin && pin !== start) best = reached[column].get(pin) ?? stepTo(best, pin, 0);
    const steps = pin ? [best] : [...reached[column].values()].sort((a, b) => b.score - a.score).slice(0, STEPS_KEPT);
    for (const step of steps) {
      if (step.score > best.score) best = step;
      if (step.score < best.score - LONGEST_GAP * plot.columnsPerNm) continue;
      const onward = touching(step.run, runs[column + direction]);
      followOn(step, onward);
      if (!step.run.isOwn || !onward.some(({ likeness }) => likeness > 0.8)) leapFrom(step);
    }
  }
  const path: Stroke[] = [];
  for (let step: Step | undefined = best; step; step = step.before) path.push(step.run);
  return path.reverse();
}
