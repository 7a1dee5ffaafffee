// A curve that is the top of a coloured area, often a rainbow, with or without an outline.
import { atRank, clamp, coverage, distance, distanceFromBlends, median, medianColour, type Rgb } from "./colour.ts";
import { bridged, type Curve, lengthOf, penCentre, slantAt, rangesWhere } from "./curve.ts";
import { colourAt, type Plot, spread } from "./plot.ts";

/** Grey counts for less than colour, since grids and action spectra are grey. */
const WEIGHT_OF_GREY = 0.4;
/** The strength from which a pixel is filled, unless the fill itself is paler than twice this. */
const STRONG = 45;
/** An empty pixel counts against a filled one by this much, so that a dashed grid line is not climbed. */
const WEIGHT_OF_EMPTY = 2;
/** Distances between colours, where black is 442 from white. */
const FAINTEST_OUTLINE = 45;
const OTHER_COLOUR = 70;
const OTHER_AREA = 150;
/** What stands apart beyond the ticks is a peak, and no label, from this width in nm and this share of the height. */
const ISLAND = { width: 8, height: 0.05 };
const MOST_LAYERED_NM = 20;
/** In pixels: a lower fill is mostly axis and outline, and does not show its own colour. */
const LOWEST_FILL = 12;

function strengthOf(red: number, green: number, blue: number): number {
  const chroma = Math.max(red, green, blue) - Math.min(red, green, blue);
  return Math.max(chroma, (WEIGHT_OF_GREY * Math.abs(red + green + blue)) / 3);
}

function strengthAt({ rows, data, paper }: Plot, column: number, row: number): number {
  const at = 3 * (column * rows + row);
  const behind = paper[row];
  return strengthOf(data[at] - behind[0], data[at + 1] - behind[1], data[at + 2] - behind[2]);
}

const rowsUnder = ({ zero, rows }: Plot, top: number): number[] =>
  spread(zero + 0.1 * (top - zero) + 1, zero + 0.8 * (top - zero), 9).map((row) => clamp(row, 0, rows - 1));

function thresholdOf(plot: Plot): number {
  const underPoints = plot.points.map(({ x, y }) =>
    median(
      rowsUnder(plot, y).flatMap((row) => [-3, 0, 3].map((by) => strengthAt(plot, clamp(x + by, 0, plot.columns - 1), row))),
    ),
  );
  return Math.min(STRONG, ...underPoints.filter((strength) => strength > 4).map((strength) => strength / 2));
}

/** The row up to which a column is best called filled, which bridges grids and labels. NaN where that is under a mask. */
function climb(plot: Plot, column: number, threshold: number): number {
  const { rows, masked, zero } = plot;
  let top = Math.floor(zero);
  let best = 0;
  for (let row = top + 1, sum = 0; row < rows; row++) {
    if (masked[column * rows + row]) continue;
    sum += strengthAt(plot, column, row) > threshold ? 1 : -WEIGHT_OF_EMPTY;
    if (sum <= best) continue;
    best = sum;
    top = row;
  }
  return masked[column * rows + Math.min(top + 1, rows - 1)] ? NaN : top;
}

const fillColour = (plot: Plot, column: number, top: number): Rgb =>
  medianColour(rowsUnder(plot, top).map((row) => colourAt(plot, column, row)));

/** In columns: more than a grid line's width. */
const ruleReachOf = (plot: Plot): number => Math.max(3, Math.round(plot.columns / 250));

const stretchOf = (rows: Float64Array, from: number, to: number): Float64Array => rows.subarray(Math.max(from, 0), to + 1);

/** A grid line that is drawn over the fill cuts a notch in it. */
function withoutNotches(plot: Plot, tops: Float64Array): Float64Array {
  const reach = ruleReachOf(plot);
  const highest = (from: number, to: number): number => Math.max(...stretchOf(tops, from, to));
  return tops.map((top, column) => {
    const rim = Math.min(highest(column - reach, column), highest(column, column + reach));
    return top - plot.zero < 0.5 * (rim - plot.zero) && rim - top > 3 ? NaN : top;
  });
}

/** A grid line or a meter's cursor rises from the fill in a colour of its own. A spectral line has the colour of what it stands on. */
function withoutRules(plot: Plot, tops: Float64Array): Float64Array {
  const reach = ruleReachOf(plot);
  const whole = bridged(tops);
  const lowest = (from: number, to: number): number => Math.min(...stretchOf(whole, from, to));
  const isGrey = (colour: Rgb): boolean => Math.max(...colour) - Math.min(...colour) < STRONG;
  const isFillGrey = isGrey(fillColour(plot, plot.points[0].x, plot.points[0].y));
  return tops.map((top, column) => {
    const base = Math.max(lowest(column - reach, column), lowest(column, column + reach));
    if (!(top - base > 3)) return top;
    const spike = medianColour(spread(base + 1, top, 9).map((row) => colourAt(plot, column, row)));
    const [left, right] = [-reach, reach].map((by) => fillColour(plot, column + by, base));
    const crossesTheFill = (by: number): boolean => {
      const colour = fillColour(plot, column + by, base);
      return !isGrey(colour) && distanceFromBlends(colour, left, right) > OTHER_COLOUR;
    };
    const isCursor = base - plot.zero > LOWEST_FILL && [-1, 0, 1].some(crossesTheFill);
    const isGridLine = isFillGrey
      ? top > 0.9 * plot.rows
      : isGrey(spike) && distance(spike, left) + distance(spike, right) > OTHER_COLOUR;
    return isCursor || isGridLine ? NaN : top;
  });
}

/** Going down from a row, where `amountAt` first reaches a half, in fractions of rows. */
function halfWay(from: number, to: number, amountAt: (row: number) => number): number | undefined {
  let above = amountAt(from + 1);
  for (let row = from; row >= to; row--) {
    const amount = amountAt(row);
    if (amount >= 0.5) return row + clamp((amount - 0.5) / Math.max(amount - above, 0.01), 0, 1);
    above = amount;
  }
  return undefined;
}

interface Outline {
  readonly ink: Rgb;
  readonly stroke: number;
}

/** Looks under the level parts of the edge for a colour that is no blend of the fill and the paper. */
function outlineOf(plot: Plot, tops: Float64Array): Outline | undefined {
  const depth = Math.max(6, Math.round(plot.rows / 40));
  const isLevel = (column: number): boolean => tops[column] - plot.zero > 3 * depth && slantAt(tops, column) > 0.5;
  const found = spread(plot.left, plot.right, 80)
    .filter(isLevel)
    .map((column) => {
      const top = Math.round(tops[column]);
      const paper = colourAt(plot, column, top + 4);
      const fill = colourAt(plot, column, top - depth - 1);
      const colours = spread(top - depth, top + 1, Infinity).map((row) => colourAt(plot, column, row));
      const sizes = colours.map((colour) => distanceFromBlends(colour, paper, fill));
      const size = Math.max(...sizes);
      const thickness = sizes.reduce((sum, one) => sum + (one > size / 5 ? one : 0), 0) / size;
      return { ink: colours[sizes.indexOf(size)], size, stroke: thickness * slantAt(tops, column) };
    });
  const marked = found.filter(({ size }) => size > FAINTEST_OUTLINE);
  if (marked.length <= 0.6 * found.length) return undefined;
  const clearest = marked.filter(({ size }) => size >= atRank(marked, 0.5, (one) => one.size).size);
  return { ink: medianColour(clearest.map(({ ink }) => ink)), stroke: median(clearest.map(({ stroke }) => stroke)) };
}

/** A blurred edge lies where it is half covered, whatever the threshold that found it. */
function refined(plot: Plot, column: number, top: number, outline: Outline | undefined): number {
  if (!(top > plot.zero + 1)) return top;
  const fill = fillColour(plot, column, top);
  const paper = plot.paper[Math.min(top, plot.rows - 1)];
  const amountAt = (row: number): number => {
    const colour = colourAt(plot, column, row);
    const ofFill = coverage(colour, paper, fill);
    if (!outline) return ofFill;
    const isOutline = distanceFromBlends(colour, paper, outline.ink) <= distanceFromBlends(colour, paper, fill);
    return isOutline ? coverage(colour, paper, outline.ink) : Math.max(ofFill, coverage(colour, paper, outline.ink));
  };
  let start = top;
  while (start < Math.min(top + 3, plot.rows - 1) && amountAt(start + 1) >= 0.5) start++;
  return halfWay(start, Math.ceil(plot.zero), amountAt) ?? top;
}

/** How far the axis reaches over the zero line, judged by how far it reaches under it. */
function axisHeight(plot: Plot, threshold: number): number {
  const columns = spread(plot.left, plot.right, 24);
  const isAxis = (row: number): boolean => median(columns.map((column) => strengthAt(plot, column, row))) > threshold;
  let row = Math.floor(plot.zero);
  while (row >= 0 && isAxis(row)) row--;
  return plot.zero - row - 0.5;
}

/** Beyond the ticks, drops the frame, the labels and whatever else is not joined to the fill and is no peak of its own. */
function withinTheChart(plot: Plot, rows: Float64Array): Float64Array {
  const { zero, left, right, columnsPerNm } = plot;
  const whole = bridged(rows);
  const kept = rows.slice();
  const peak = Math.max(...whole.subarray(left, right + 1).filter(Number.isFinite)) - zero;
  const isFull = (column: number): boolean => (column < left || column > right) && whole[column] >= plot.rows - 2;
  const areas = rangesWhere(rows.length, (column) => whole[column] > zero && !isFull(column));
  const walls = rangesWhere(rows.length, isFull);
  const from = walls.findLast(({ last }) => last < left)?.last ?? -1;
  const to = walls.find(({ first }) => first > right)?.first ?? rows.length;
  const parts = areas.filter((area) => {
    if (area.last >= left && area.first <= right) return true;
    const height = Math.max(...whole.subarray(area.first, area.last + 1)) - zero;
    return area.first > from && area.last < to && lengthOf(area) > ISLAND.width * columnsPerNm && height > ISLAND.height * peak;
  });
  return kept.fill(NaN, 0, parts[0]?.first).fill(NaN, (parts.at(-1)?.last ?? 0) + 1);
}

function doubtsOf(plot: Plot, rows: Float64Array, stroke: number, threshold: number): string[] {
  const depth = stroke + 4;
  const tall = spread(plot.left, plot.right, 100).filter((column) => rows[column] - plot.zero > 4 * depth);
  const isLayered = (column: number): boolean => {
    const near = (row: number): Rgb => medianColour([0, 2, 4].map((by) => colourAt(plot, column, row - by)));
    return slantAt(rows, column) > 0.3 && distance(near(rows[column] - depth), near(plot.zero + 8)) > OTHER_AREA;
  };
  const nmEach = (plot.right - plot.left) / plot.columnsPerNm / 100;
  const isFilledAt = (row: number): boolean =>
    row >= 0 && tall.filter((column) => strengthAt(plot, column, row) > threshold).length > tall.length / 2;
  const slack = Math.max(3, 0.012 * plot.rows);
  const isZeroTooLow = tall.length > 0 && !isFilledAt(Math.round(plot.zero + slack));
  const goesOnBelow = (column: number): boolean =>
    distance(colourAt(plot, column, plot.zero - slack - 1), colourAt(plot, column, plot.zero + slack)) < OTHER_COLOUR;
  const isZeroTooHigh = plot.zero > slack && tall.filter(goesOnBelow).length > tall.length / 2;
  return [
    tall.filter(isLayered).length * nmEach > MOST_LAYERED_NM &&
      "Areas of different colours lie over each other, and the trace follows the top of them all.",
    (isZeroTooLow || isZeroTooHigh) && "The coloured area does not start at the zero line. Check that line.",
  ].filter((doubt) => doubt !== false);
}

export function traceFill(plot: Plot): Curve {
  const { zero } = plot;
  const threshold = thresholdOf(plot);
  const climbed = Float64Array.from({ length: plot.columns }, (_, column) => climb(plot, column, threshold));
  const tops = withoutRules(plot, withoutNotches(plot, climbed));
  const outline = outlineOf(plot, bridged(tops));
  const stroke = outline?.stroke ?? 0;
  const edge = tops.map((top, column) => refined(plot, column, top, outline));
  const whole = bridged(edge);
  const floor = zero + clamp(axisHeight(plot, threshold), 0, 3) + 0.3;
  const rows = edge.map((row, column) => {
    if (Number.isNaN(row) || row >= plot.rows - 2) return row;
    return row <= floor ? zero : Math.max(outline ? penCentre(whole, column, stroke, 1) : row, zero);
  });
  // Where the edge is masked, the user's points stand for it.
  for (const { x, y } of plot.points.slice(1)) if (Number.isNaN(rows[x])) rows[x] = y;
  return { rows: withinTheChart(plot, rows), stroke, doubts: doubtsOf(plot, rows, stroke, threshold) };
}
