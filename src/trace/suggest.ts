// The axes, ticks and grid lines of a chart, from which its marks are suggested and to which they snap. No label is read.
import { atRank, clamp, median } from "./colour.ts";
import { lengthOf, type ColumnRange, rangesWhere } from "./curve.ts";
import { type ChartMarks, checkPicture, type Picture } from "./marks.ts";

/** Marks for the user to confirm, in pixels from the centre of the top left one. */
export interface Suggestion {
  /** The first and the last tick of the wavelength axis, whose wavelengths the user must give. */
  readonly tickXs: readonly [number, number];
  readonly zeroY: number;
  readonly topY: number;
  /** Every tick and line that a mark may snap to. */
  readonly xs: readonly number[];
  readonly ys: readonly number[];
  /** The evenly spaced ticks of the wavelength axis, which are those that may have labels. */
  readonly majorXs: readonly number[];
  /** Whether the upright axis has the ticks or grid lines of a logarithmic scale, which cannot be traced. */
  readonly isLogarithmic: boolean;
}

/** The picture's greys as lines of pixels: its rows, or its columns from the right to the left. An axis has its ticks after it. */
interface PixelLines {
  readonly count: number;
  readonly length: number;
  readonly greys: Uint8Array;
}

/** A straight line or edge. Its span is along it. */
interface StraightLine extends ColumnRange {
  readonly at: number;
  /** The first and last line of pixels that it changes from or to. */
  readonly before: number;
  readonly after: number;
}

interface Axis extends StraightLine {
  readonly ticks: readonly number[];
  /** Those that are evenly spaced, and longer than any between them. */
  readonly major: readonly number[];
  readonly isLogarithmic: boolean;
}

/** In levels of grey. */
const FAINTEST_EDGE = 8;
const FAINTEST_TICK = 14;
/** As a share of the picture. */
const SHORTEST_RULE = 0.2;
/** Under the y axis's lowest tick, a chart may leave this share of its height free. */
const MOST_MARGIN = 0.12;

function linesOf({ width, height, data }: Picture): { rows: PixelLines; columns: PixelLines } {
  const rows = new Uint8Array(width * height);
  const columns = new Uint8Array(width * height);
  for (let y = 0, at = 0; y < height; y++)
    for (let x = 0; x < width; x++, at++) {
      const darkness = 255 - (0.3 * data[4 * at] + 0.5 * data[4 * at + 1] + 0.2 * data[4 * at + 2]);
      const grey = 255.5 - (darkness * data[4 * at + 3]) / 255;
      rows[at] = grey;
      columns[(width - 1 - x) * height + y] = grey;
    }
  return { rows: { count: height, length: width, greys: rows }, columns: { count: width, length: height, greys: columns } };
}

/** The longest stretch over which a line differs from the next. Other lines may cross it. */
function edgeAfter({ length, greys }: PixelLines, line: number): ColumnRange & { readonly contrast: number } {
  const crossing = 3 + length / 200;
  let best = { first: 0, last: -1, contrast: 0 };
  let first = 0;
  let last = -Infinity;
  let sum = 0;
  let count = 0;
  for (let i = 0, at = line * length; i <= length + crossing + 1; i++, at++) {
    if (count && i - last > crossing) {
      // Text is no line: it has as many gaps as strokes.
      if (last - first >= lengthOf(best) && count > 0.8 * (last - first)) best = { first, last, contrast: sum / count };
      sum = count = 0;
    }
    const step = i < length ? Math.abs(greys[at] - greys[at + length]) : 0;
    if (step < FAINTEST_EDGE) continue;
    if (!count) first = i;
    last = i;
    sum += step;
    count++;
  }
  return best;
}

const thickestIn = ({ count, length }: PixelLines): number => Math.round(3 + Math.max(count, length) / 400);

/** A line has an edge on either side, and lies half way between them. */
function rulesIn(lines: PixelLines): StraightLine[] {
  const edges = Array.from({ length: lines.count - 1 }, (_, line) => ({ line, ...edgeAfter(lines, line) }));
  const groups: (typeof edges)[] = [];
  for (const edge of edges.filter((one) => lengthOf(one) > SHORTEST_RULE * lines.length)) {
    const group = groups.at(-1);
    if (group && edge.line - group[0].line <= thickestIn(lines) + 1) group.push(edge);
    else groups.push([edge]);
  }
  return groups.map((group) => {
    const weight = group.reduce((sum, { contrast }) => sum + contrast, 0);
    const { first, last } = atRank(group, 1, lengthOf);
    const at = group.reduce((sum, { line, contrast }) => sum + (line + 0.5) * contrast, 0) / weight;
    return { first, last, at, before: group[0].line, after: group[group.length - 1].line + 1 };
  });
}

/** The most places that are evenly spaced, with none missing. */
function evenlySpaced(places: readonly number[], leastStep: number): number[] {
  let best: number[] = [];
  for (const [i, start] of places.entries())
    for (const second of places.slice(i + 1, i + 5)) {
      if (second - start < leastStep) continue;
      const found = [start, second];
      for (const place of places) {
        const last = found[found.length - 1];
        const step = (last - start) / (found.length - 1);
        if (Math.abs(place - last - step) <= 1.3 + 0.01 * step) found.push(place);
      }
      if (found.length > best.length) best = found;
    }
  return best.length >= 3 ? best : [];
}

/** In pixels, from 1 to 6 on a logarithmic axis. On a shorter one the ticks run together. */
const SHORTEST_LOG_SPAN = 24;

/** Whether six neighbours among these heights, which run from the top down, lie as 6 to 1 do on a logarithmic axis. */
function spacedAsLogarithms(ys: readonly number[]): boolean {
  return ys.some((one, i) => {
    const span = one - ys[i - 5];
    const fits = (value: number): boolean =>
      Math.abs(one - ys[i - value + 1] - (span * Math.log(value)) / Math.log(6)) <= 1 + 0.005 * span;
    return span >= SHORTEST_LOG_SPAN && [2, 3, 4, 5].every(fits);
  });
}

/** The thin strokes that stand on one side of a rule, each with its length. */
function strokesOn(lines: PixelLines, rule: StraightLine, side: 1 | -1): { at: number; length: number }[] {
  const { length, count, greys } = lines;
  const reach = thickestIn(lines);
  const start = side > 0 ? rule.after : rule.before;
  function ridge(out: number, i: number): number {
    const line = start + side * out;
    if (line < 0 || line >= count) return 0;
    const step = (by: number): number => greys[line * length + i] - greys[line * length + clamp(i + by, 0, length - 1)];
    return step(-reach) * step(reach) > 0 ? Math.min(Math.abs(step(-reach)), Math.abs(step(reach))) : 0;
  }
  const sizes = Array.from({ length }, (_, i) =>
    i < rule.first - reach || i > rule.last + reach ? 0 : Math.min(ridge(0, i), ridge(1, i)),
  );
  return rangesWhere(length, (i) => sizes[i] > FAINTEST_TICK).map(({ first, last }) => {
    const own = sizes.slice(first, last + 1);
    const size = Math.max(...own);
    const at = first + own.reduce((sum, one, i) => sum + one * i, 0) / own.reduce((sum, one) => sum + one, 0);
    let out = 1;
    while (out < 5 * reach && ridge(out, first + own.indexOf(size)) > size / 2) out++;
    return { at, length: out };
  });
}

function axisOf(lines: PixelLines, rule: StraightLine): Axis {
  const leastStep = lengthOf(rule) / 100;
  const sides = ([1, -1] as const).map((side) => {
    const strokes = strokesOn(lines, rule, side);
    const places = strokes.map(({ at }) => at);
    const even = strokes.length > 200 ? [] : evenlySpaced(places, leastStep);
    const lengths = strokes.filter(({ at }) => even.includes(at));
    const usual = median(lengths.map(({ length }) => length));
    const long = evenlySpaced(
      lengths.filter(({ length }) => length > usual).map(({ at }) => at),
      leastStep,
    );
    return { ticks: even.length ? places : [], major: long.length ? long : even, isLogarithmic: spacedAsLogarithms(places) };
  });
  const isWide = ({ major }: Pick<Axis, "major">): boolean => major[major.length - 1] - major[0] > lengthOf(rule) / 2;
  const { ticks = [], major = [] } = sides.find(isWide) ?? {};
  return { ...rule, ticks, major, isLogarithmic: sides.some(({ isLogarithmic }) => isLogarithmic) };
}

/** More rules than a chart has are a table or a pattern. */
const MOST_RULES = 80;

/**
 * Finds a chart's axes and ticks. It is often right and never sure, so the user must see and confirm the marks.
 * Throws a Refusal for a picture that is blank or too large.
 * @example const { tickXs, zeroY, topY } = suggestMarks(image)
 */
export function suggestMarks(picture: Picture): Suggestion {
  checkPicture(picture);
  const { width, height } = picture;
  const { rows, columns } = linesOf(picture);
  const level = rulesIn(rows)
    .slice(-MOST_RULES)
    .map((rule) => axisOf(rows, rule));
  const upright = rulesIn(columns)
    .slice(-MOST_RULES)
    .map((rule) => ({ ...axisOf(columns, rule), at: width - 1 - rule.at }));
  // In a JPEG, the title under an axis can pass for a shorter axis.
  const ticked = level.filter(({ major }) => major.length);
  const longest = Math.max(...ticked.map(lengthOf));
  const xAxis = ticked.findLast((axis) => lengthOf(axis) > longest / 2) ?? level.findLast(({ at }) => at < 0.97 * height);
  const base = xAxis?.at ?? 0.85 * height;
  const slack = 0.03 * width;
  const standing = upright.filter(
    ({ at, first, last }) =>
      first < base - 0.2 * height &&
      last > base - MOST_MARGIN * height &&
      xAxis &&
      at > xAxis.first - slack &&
      at < xAxis.last + slack,
  );
  const yAxis = standing.findLast(({ major }) => major.length) ?? standing.at(-1);
  // Without ticks or a frame, an upright edge may be the end of a fill, and says nothing of the top.
  const isFramed = yAxis && level.some(({ at }) => Math.abs(at - yAxis.first) < 4);
  const top = yAxis && (isFramed || yAxis.major.length) ? yAxis.first : 0;

  const lowestTick = yAxis?.major.findLast((y) => y < base + 2);
  const isRaised = lowestTick !== undefined && base - lowestTick > 2 && base - lowestTick < MOST_MARGIN * (base - top);
  // A tick that the axis itself hides would be one step further down.
  const step = yAxis ? yAxis.major[1] - yAxis.major[0] : NaN;
  const zeroY = isRaised && base - lowestTick < 0.8 * step ? lowestTick : base;
  const ticks = xAxis?.major.length ? xAxis.major : [xAxis?.first ?? 0.2 * width, xAxis?.last ?? 0.8 * width];
  return {
    tickXs: [ticks[0], ticks[ticks.length - 1]],
    zeroY,
    topY: Math.max(top - 0.03 * (base - top), 0),
    xs: [...(xAxis?.ticks ?? []), ...upright.map(({ at }) => at), ...ticks],
    ys: [...level.map(({ at }) => at), ...(yAxis?.ticks ?? [])],
    majorXs: xAxis?.major ?? [],
    isLogarithmic: standing.some(({ isLogarithmic }) => isLogarithmic) || spacedAsLogarithms(level.map(({ at }) => at)),
  };
}

/** What is wrong with a chart's axes, or with the wavelengths that were typed, however well its curve is followed. */
export function doubtsAboutAxes({ majorXs, isLogarithmic }: Suggestion, ticks: ChartMarks["ticks"]): string[] {
  const doubts = isLogarithmic
    ? ["The upright axis looks logarithmic. Such a chart gives wrong numbers: find one with a linear axis."]
    : [];
  const [first, second] = ticks.map(({ x }) => majorXs.findIndex((major) => Math.abs(major - x) <= 1));
  if (first < 0 || second < 0) return doubts;
  const step = Math.abs((ticks[1].nm - ticks[0].nm) / (second - first));
  // Ticks lie a whole number of nanometres apart, or 2.5 or 12.5.
  if (!Number.isInteger(2 * step))
    doubts.push(`The chart's ticks would lie ${step.toFixed(1)} nm apart. Check the wavelengths at the two marks.`);
  return doubts;
}

/** The nearest of the places within `reach`, or else the value itself. */
export function snapped(value: number, places: readonly number[], reach: number): number {
  const near = places.filter((place) => Math.abs(place - value) <= reach);
  return near.length ? atRank(near, 0, (place) => Math.abs(place - value)) : value;
}
