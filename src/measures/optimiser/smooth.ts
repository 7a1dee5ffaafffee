// Many mixes of one white point are nearly as good as the best, so rows that are optimised one by one can leap from one kind of mix
// to another. A driver that fades between such rows flickers in colour. Here each row gives up a little to follow its neighbours.
import { sum } from "../../spectrum/arithmetic.ts";
import { type Candidate, type Rate, search, type SearchSpace, USELESS } from "./evolve.ts";
import { asPart, eachInTurn, type Steps } from "./steps.ts";

type Shares = readonly number[];

export interface Row {
  readonly mired: number;
  readonly space: SearchSpace;
  readonly fitness: Rate;
  readonly best: Candidate;
  /** How much of its best goal the row may give up. */
  readonly slack: number;
  /** The channels' levels at the table's flux. */
  readonly levels: (shares: Shares) => number[];
}

/** A row as it stands in a table. */
interface Placed {
  readonly mired: number;
  readonly point: Shares;
  readonly levels: readonly number[];
  /** The fraction of its slack that it has used. */
  readonly loss: number;
}

/** A level this far off the line between its neighbours, or this far from a neighbour, costs as much as one row's whole slack. */
const KINK = 0.04;
const STRIDE = 0.25;
/** Rows further apart than this may differ more, in proportion. */
const CLOSE_MIREDS = 20;
/** A row that is rougher than this is worth another search. */
const ROUGH = 0.25;
const SWEEPS = 2;

function apart(levels: readonly number[], others: readonly number[], allowed: number, mireds: number): number {
  const scale = allowed * Math.max(1, Math.abs(mireds) / CLOSE_MIREDS);
  return sum(levels.map((level, i) => ((level - others[i]) / scale) ** 2));
}

/** The stride from the row before, and the kink between the rows on either side. */
function roughness(table: readonly Placed[], index: number): number {
  const before = table[index - 1];
  const row = table[index];
  const after = table[index + 1];
  if (!before || !row) return 0;
  const stride = apart(row.levels, before.levels, STRIDE, row.mired - before.mired);
  if (!after) return stride;
  const along = (row.mired - before.mired) / (after.mired - before.mired);
  const between = before.levels.map((level, i) => level + along * (after.levels[i] - level));
  return stride + apart(row.levels, between, KINK, (after.mired - before.mired) / 2);
}

const roughnessAround = (table: readonly Placed[], index: number): number =>
  sum([index - 1, index, index + 1].map((near) => roughness(table, near)));

const costOf = (table: readonly Placed[]): number => sum(table.map(({ loss }, index) => loss + roughness(table, index)));

const lossAt = ({ best, slack }: Row, goal: number): number => (best.goal - goal) / slack;

const placed = (row: Row, point: Shares, goal: number): Placed => ({
  mired: row.mired,
  point,
  levels: row.levels(point),
  loss: lossAt(row, goal),
});

/** The row's mix that costs least, of those within its limits and its slack. */
function* refit(row: Row, now: Placed, neighbours: readonly Placed[], penalty: (trial: Placed) => number): Steps<Placed> {
  const fitness: Rate = (point, toBeat = -Infinity) => {
    const rough = penalty(placed(row, point, row.best.goal));
    const affordable = -toBeat - rough;
    if (affordable < 0) return USELESS;
    const { violation, goal } = row.fitness(point, row.best.goal - affordable * row.slack);
    const loss = lossAt(row, goal);
    return { violation: violation + Math.max(0, loss - 1), goal: -loss - rough };
  };
  const starts = [now.point, ...neighbours.map(({ point }) => row.space.repair(point) ?? now.point)];
  const { point } = yield* search({ ...row.space, fitness, starts, tolerance: 0.05 }, [1]);
  return placed(row, point, row.fitness(point).goal);
}

/** Each row that would jump keeps close to the one before. Unlike a sweep, this carries one kind of mix through the table. */
function* followed(rows: readonly Row[], table: readonly Placed[]): Steps<Placed[]> {
  const chain = [table[0]];
  yield* eachInTurn(rows.slice(1), function* (row, index) {
    const last = chain[index];
    const now = table[index + 1];
    const trend = [...chain.slice(-2), now];
    const isJump = roughness(trend, 1) + roughness(trend, 2) > ROUGH;
    const penalty = ({ levels, mired }: Placed): number => apart(levels, last.levels, KINK, mired - last.mired);
    chain.push(isJump ? yield* refit(row, now, [last], penalty) : now);
  });
  return chain;
}

/** Each row that is rough, or has given up much, settles between its neighbours. */
function* swept(rows: readonly Row[], start: readonly Placed[]): Steps<Placed[]> {
  const table = [...start];
  yield* eachInTurn(rows, function* (row, index) {
    if (table[index].loss + roughnessAround(table, index) < ROUGH) return;
    const before = table.slice(Math.max(0, index - 2), index);
    const after = table.slice(index + 1, index + 3);
    const penalty = (trial: Placed): number => roughnessAround([...before, trial, ...after], before.length);
    table[index] = yield* refit(row, table[index], [...before.slice(-1), ...after.slice(0, 1)], penalty);
  });
  return table;
}

const reversed = <T>(list: readonly T[]): T[] => [...list].reverse();

/** The shares for each row, which must be in order of CCT. A table whose best mixes run smoothly is left as it is. */
export function* smoothed(rows: readonly Row[]): Steps<Shares[]> {
  let table = rows.map((row) => placed(row, row.best.point, row.best.goal));
  if (table.some((_, index) => roughness(table, index) > ROUGH)) {
    const parts = 2 + SWEEPS;
    const forward = yield* asPart(0, parts, followed(rows, table));
    const backward = reversed(yield* asPart(1, parts, followed(reversed(rows), reversed(forward))));
    [table] = [table, forward, backward].sort((a, b) => costOf(a) - costOf(b));
    for (let sweep = 0; sweep < SWEEPS; sweep++) table = yield* asPart(2 + sweep, parts, swept(rows, table));
  }
  return table.map(({ point }) => point);
}
