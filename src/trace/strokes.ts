// The ink of each column, as upright runs of pixels. A curve has one in each column.
import { InvalidInput } from "../spectrum/refusal.ts";
import type { Backdrop } from "./backdrop.ts";
import { clamp, distance, median } from "./colour.ts";
import { type Plot, spread } from "./plot.ts";
import type { LineStyle } from "./style.ts";

export interface Stroke {
  readonly column: number;
  /** Its edges, and its centre of ink, in fractions of rows. */
  readonly low: number;
  readonly high: number;
  readonly middle: number;
  /** False for another colour, which may be a curve that hides ours. */
  readonly isOwn: boolean;
  /** From 0 to 1: how like the chosen line it is, in colour and in darkness. */
  readonly likeness: number;
  /** Whether it is too faint to be more than the fringe that compression leaves along a line. */
  readonly isFaint?: boolean;
}

/** Shares of the line's contrast. Less is noise; and on a backdrop nearer to its ink, such as a black grid, it cannot be seen. */
const FAINTEST = 0.24;
const INVISIBLE = 0.45;
/** The coverage from which a run is as dark as a thin line gets. */
const SOLID = 0.6;
/** How far a pixel's colour may be off the line's, as a distance and as a share of its own contrast. */
const NOISE = 10;
const HUE_SLACK = 0.3;
/** In pixels: the thickest grid line or curve that a run goes on behind. */
const THICKEST_CROSSING = 5;
/** A column with more runs than both of these holds grain, through which some path can always be found. */
const GRAIN = { runs: 30, perRow: 0.08 };

const PAPER = 0;
const OWN = 1;
const OTHER = 2;
const HIDDEN = 3;

/** One column's pixels. */
interface Inks {
  readonly kinds: Uint8Array;
  /** The coverage, where the line is 1. */
  readonly amounts: Float32Array;
  /** The share of the slack in colour that is used up. */
  readonly misfits: Float32Array;
}

function readColumn(plot: Plot, bare: Uint8Array, backdrop: Backdrop, style: LineStyle, column: number, inks: Inks): void {
  const { kinds, amounts, misfits } = inks;
  const { rows, data, masked } = plot;
  const { ink, contrast, tint } = style;
  const base = backdrop.columns[column];
  const faintest = (FAINTEST * (1 - tint) + tint) * contrast;
  const isInkLikePaper = distance(plot.paper[rows >> 1], ink) < INVISIBLE * contrast;
  kinds.fill(PAPER);
  amounts.fill(0);
  for (let row = 0, at = column * rows; row < rows; row++, at++) {
    // Most pixels are bare paper. Past the end of a grid line that is unlike the backdrop, and still no ink.
    const offPaper =
      Math.abs(data[3 * at] - bare[3 * row]) +
      Math.abs(data[3 * at + 1] - bare[3 * row + 1]) +
      Math.abs(data[3 * at + 2] - bare[3 * row + 2]);
    if (offPaper < 2 * NOISE && !isInkLikePaper) continue;

    const offset = backdrop.rows[row];
    const paperRed = clamp(base[0] + offset[0], 0, 255);
    const paperGreen = clamp(base[1] + offset[1], 0, 255);
    const paperBlue = clamp(base[2] + offset[2], 0, 255);
    const red = data[3 * at] - paperRed;
    const green = data[3 * at + 1] - paperGreen;
    const blue = data[3 * at + 2] - paperBlue;
    const inkRed = ink[0] - paperRed;
    const inkGreen = ink[1] - paperGreen;
    const inkBlue = ink[2] - paperBlue;
    const fullSquared = inkRed * inkRed + inkGreen * inkGreen + inkBlue * inkBlue;
    const squared = red * red + green * green + blue * blue;
    const isHidden = fullSquared < (INVISIBLE * contrast) ** 2;
    if (isHidden) kinds[row] = HIDDEN;
    if (isHidden || masked[at] || squared < NOISE * NOISE) continue;

    const full = Math.sqrt(fullSquared);
    const along = (red * inkRed + green * inkGreen + blue * inkBlue) / full;
    const size = Math.sqrt(squared);
    misfits[row] = Math.sqrt(Math.max(squared - along * along, 0)) / (NOISE + HUE_SLACK * size);
    const isOwn = along > 0 && misfits[row] < 1;
    amounts[row] = Math.max((isOwn ? along : size) / full - tint, 0) / (1 - tint);
    if (size > faintest) kinds[row] = isOwn ? OWN : OTHER;
  }
}

/** A run that a grid line or another colour crosses is one run. */
function joinBehindCrossings({ kinds, amounts, misfits }: Inks): void {
  const isCovered = (row: number): boolean => kinds[row] === HIDDEN || kinds[row] === OTHER;
  for (let row = 1; row < kinds.length; row++) {
    if (kinds[row - 1] !== OWN || !isCovered(row)) continue;
    let end = row;
    while (isCovered(end)) end++;
    if (kinds[end] !== OWN || end - row > THICKEST_CROSSING) continue;
    kinds.fill(OWN, row, end);
    amounts.fill(Math.max(amounts[row - 1], amounts[end]), row, end);
    misfits.fill(0, row, end);
  }
}

function runOf({ kinds, amounts, misfits }: Inks, column: number, first: number, last: number): Stroke {
  // The faint pixel at either end is part of the line's edge.
  const fringe = (row: number): number => (kinds[row] === PAPER ? amounts[row] : 0);
  let sum = fringe(first - 1) + fringe(last + 1);
  let moment = fringe(first - 1) * (first - 1) + fringe(last + 1) * (last + 1);
  let misfit = 0;
  let darkest = 0;
  for (let row = first; row <= last; row++) {
    sum += amounts[row];
    moment += amounts[row] * row;
    misfit += amounts[row] * misfits[row];
    darkest = Math.max(darkest, amounts[row]);
  }
  const share = (amount: number): number => Math.min(amount / darkest, 1);
  const inDarkness = clamp(Math.min(darkest / SOLID, 2.3 - darkest), 0.3, 1);
  const inColour = clamp(1.4 - misfit / sum, 0.4, 1);
  return {
    column,
    low: first + 0.5 - share(amounts[first]) - share(fringe(first - 1)),
    high: last - 0.5 + share(amounts[last]) + share(fringe(last + 1)),
    middle: moment / sum,
    isOwn: kinds[first] === OWN,
    likeness: inDarkness * inColour,
    isFaint: darkest < SOLID,
  };
}

/** From the bottom up, for each column. */
export function strokesOf(plot: Plot, backdrop: Backdrop, style: LineStyle): Stroke[][] {
  const { rows } = plot;
  const inks = { kinds: new Uint8Array(rows), amounts: new Float32Array(rows), misfits: new Float32Array(rows) };
  const bare = Uint8Array.from(plot.paper.flat());
  function runsIn(column: number): Stroke[] {
    readColumn(plot, bare, backdrop, style, column, inks);
    joinBehindCrossings(inks);
    const runs: Stroke[] = [];
    for (let row = 0; row < rows; row++) {
      const kind = inks.kinds[row];
      if (kind !== OWN && kind !== OTHER) continue;
      const first = row;
      while (inks.kinds[row + 1] === kind) row++;
      const run = runOf(inks, column, first, row);
      if (Number.isFinite(run.middle)) runs.push(run);
    }
    return runs;
  }
  const usualCount = median(spread(plot.left, plot.right, 9).map((column) => runsIn(column).length));
  if (usualCount > Math.max(GRAIN.runs, GRAIN.perRow * rows))
    throw new InvalidInput("The line at that point is no plainer than the picture's grain. Click on the curve itself.");
  return Array.from({ length: plot.columns }, (_, column) => runsIn(column));
}
