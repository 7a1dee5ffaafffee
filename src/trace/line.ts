// A curve that is drawn as a line.
import type { Backdrop } from "./backdrop.ts";
import { atRank, median } from "./colour.ts";
import { bridged, type Curve, gapsIn, lengthOf, penCentre, rowAt, slantAt, rangesWhere } from "./curve.ts";
import type { Pixel } from "./marks.ts";
import { pathFrom, touching } from "./path.ts";
import type { Plot } from "./plot.ts";
import { type Stroke, strokesOf } from "./strokes.ts";
import { type LineStyle, reachOf } from "./style.ts";

/** In nm. Over less, another colour only crosses the line; over more, it runs along it and shows its course. */
const LONGEST_CROSSING = 8;
/** In nm: a branch as long as this is another curve, and no label or dash. */
const SHORTEST_BRANCH = 15;
/** Shares of the curve's height: what is nearer to it, or to zero, changes little. */
const NEGLIGIBLE = 0.03;
const MOST_COVERED_NM = 25;
/** With more of its columns blank, a line is dashed. */
const MOST_BLANK = 0.15;

/** The line's run at a point, or else the point itself: where the line is hidden, the user's word counts. */
function pinAt(plot: Plot, runs: Stroke[][], { x, y }: Pixel): Stroke {
  const away = (run: Stroke): number => Math.max(run.low - y, y - run.high, 0);
  const near = runs[x].filter((run) => run.isOwn && away(run) <= reachOf(plot));
  if (near.length) return atRank(near, 0, away);
  const made = { column: x, low: y - 0.5, high: y + 0.5, middle: y, isOwn: true, likeness: 1 };
  runs[x].push(made);
  return made;
}

function rowsOf(plot: Plot, path: readonly Stroke[], rowOf: (run: Stroke) => number): Float64Array {
  const rows = new Float64Array(plot.columns).fill(NaN);
  for (const run of path) rows[run.column] = rowOf(run);
  return rows;
}

/** In columns: a grid line's width. */
const WIDEST_RULE = 3;

/** Beyond the ticks, a curve that has faded ends at its first gap. What follows is the label of the other axis. */
function withoutLabels({ left, right, zero, rows }: Plot, outward: readonly Stroke[]): readonly Stroke[] {
  const isChart = ({ column, middle }: Stroke): boolean =>
    (column >= left && column <= right) || middle - zero > NEGLIGIBLE * rows;
  const last = Math.max(outward.findLastIndex(isChart), 0);
  const gap = outward.findIndex((run, i) => i > last && Math.abs(run.column - outward[i - 1].column) > WIDEST_RULE + 1);
  return gap < 0 ? outward : outward.slice(0, gap);
}

function withoutCrossings(plot: Plot, path: readonly Stroke[]): Stroke[] {
  const crossings = rangesWhere(path.length, (i) => !path[i].isOwn).filter(
    (span) => lengthOf(span) < LONGEST_CROSSING * plot.columnsPerNm,
  );
  return path.filter((_, i) => !crossings.some(({ first, last }) => i >= first && i <= last));
}

/** The two sides of a sharp peak or valley merge, so that there the outer edge tells more than the centre of the ink. */
function sharpened(plot: Plot, path: readonly Stroke[], middles: Float64Array, stroke: number): Float64Array {
  const whole = bridged(middles);
  const edges = {
    [1]: bridged(rowsOf(plot, path, ({ high }) => high)),
    [-1]: bridged(rowsOf(plot, path, ({ low }) => low)),
  };
  const rows = middles.slice();
  const reach = Math.ceil(stroke) + 1;
  for (const { column, isOwn } of path)
    for (const side of [1, -1] as const) {
      const standsOut = (offset: number): boolean => side * (whole[column] - rowAt(whole, column + offset)) > 1;
      if (!isOwn || !standsOut(-reach) || !standsOut(reach)) continue;
      const centre = penCentre(edges[side], column, stroke, side);
      if (side * (centre - whole[column]) > 0) rows[column] = centre;
    }
  return rows;
}

/** The columns at which a curve of the same colour leaves the path, with no point further on to say which is meant. */
function forksOn(plot: Plot, runs: readonly Stroke[][], path: readonly Stroke[], rows: Float64Array, least: number): number[] {
  const direction = Math.sign(path[path.length - 1].column - path[0].column);
  const onPath = new Set(path);
  function isCurve(branch: Stroke): boolean {
    let length = 0;
    let apart = 0;
    for (let run: Stroke | undefined = branch; run && !onPath.has(run); length++) {
      apart = Math.max(apart, Math.abs(run.middle - rows[run.column]) || 0);
      run = touching(run, runs[run.column + direction]).find((next) => !onPath.has(next) && next.likeness > 0.8);
    }
    const isPeak = length > 2 && apart > 5 * least;
    return isPeak || (length > SHORTEST_BRANCH * plot.columnsPerNm && apart > least);
  }
  const forks = path.filter((run) => direction && touching(run, runs[run.column + direction]).some(isCurve));
  return forks.flatMap(({ column }, i) => {
    const next = forks[i + 1]?.column ?? direction * Infinity;
    return plot.points.some(({ x }) => direction * (x - column) > 0 && direction * (next - x) > 0) ? [] : column;
  });
}

export function traceLine(plot: Plot, backdrop: Backdrop, style: LineStyle): Curve {
  const runs = strokesOf(plot, backdrop, style);
  const pins = [style.start, ...plot.points.slice(1)].map((point) => pinAt(plot, runs, point));
  const others = pins.filter(({ column }) => column !== pins[0].column);
  const halves = ([-1, 1] as const).map((direction) => withoutLabels(plot, pathFrom(plot, runs, pins[0], direction, others)));
  const path = withoutCrossings(plot, [...halves[0].slice(1).reverse(), ...halves[1]]);
  const middles = rowsOf(plot, path, ({ middle }) => middle);
  const whole = bridged(middles);
  const stroke = median(path.map(({ column, low, high }) => (high - low) * (slantAt(whole, column) || 1)));

  const least = NEGLIGIBLE * (atRank(path, 1, ({ middle }) => middle).middle - plot.zero);
  const isBright = (column: number): boolean => whole[column] - plot.zero > least;
  const nmOf = (columns: readonly number[]): string => columns.map((column) => Math.round(plot.wavelengthOf(column))).join(", ");
  const forks = halves.flatMap((half) => forksOn(plot, runs, half, whole, least)).sort((a, b) => a - b);
  const covered = path.filter(({ column, isOwn }) => !isOwn && isBright(column)).length / plot.columnsPerNm;
  const blank = gapsIn(middles).reduce((sum, gap) => sum + (isBright(gap.first) ? lengthOf(gap) : 0), 0);
  const [start] = pins;
  const isCrowded = runs[start.column].some(
    ({ isOwn, isFaint, low, high }) => !isOwn && !isFaint && high - low > 1 && Math.max(low - start.high, start.low - high) < 1.5,
  );
  const doubts = [
    isCrowded && !style.tint && "Curves lie close together at the first point. Check that the right one was traced.",
    forks.length > 0 &&
      `A curve of the same colour meets this one at ${nmOf(forks.slice(0, 4))} nm. Guide the trace beyond each such place.`,
    covered > MOST_COVERED_NM &&
      `For ${Math.round(covered)} nm the trace follows another colour. Check that it keeps to the curve.`,
    blank > MOST_BLANK * (path.length + blank) && "The line is dashed or broken. Check that the trace keeps to it.",
  ];
  return { rows: sharpened(plot, path, middles, stroke), stroke, doubts: doubts.filter((doubt) => doubt !== false) };
}
