// What may be wrong with a trace, however it was found. A wrong curve or zero gives numbers that look right.
import { median } from "./colour.ts";
import { type Curve, gapsIn, lengthOf, type ColumnRange, rangesWhere } from "./curve.ts";
import type { Plot } from "./plot.ts";
import { reachOf } from "./style.ts";

export interface Traced extends Curve {
  readonly plot: Plot;
  /** Above the zero line, with the gaps bridged. */
  readonly heights: Float64Array;
  readonly span: ColumnRange;
  readonly peak: number;
}

/** The share of its peak under which a curve has faded. */
export const FADED = 0.05;
const LONGEST_SURE_GAP_NM = 10;
const COARSEST_PIXELS_PER_NM = 0.9;
const LOWEST_PEAK_PIXELS = 80;

const nmAt = ({ plot }: Traced, column: number): number => Math.round(plot.wavelengthOf(column));

function bridges(traced: Traced): string | undefined {
  const { plot, rows, heights, peak } = traced;
  const matters = ({ first, last }: ColumnRange): boolean => Math.max(heights[first - 1], heights[last + 1]) > FADED * peak;
  const long = gapsIn(rows).filter((gap) => lengthOf(gap) > LONGEST_SURE_GAP_NM * plot.columnsPerNm && matters(gap));
  if (!long.length) return undefined;
  const places = long.slice(0, 4).map(({ first, last }) => `${nmAt(traced, first)}–${nmAt(traced, last)}`);
  return `The curve was not seen at ${places.join(", ")} nm, and was bridged by a straight line. Guide the trace there.`;
}

/** Stopping at 400 and 700 nm costs little. */
function stopsShort(traced: Traced): string | undefined {
  const { heights, span, peak } = traced;
  const isShort = (column: number): boolean => nmAt(traced, column) > 405 && nmAt(traced, column) < 695;
  const ends = [span.first, span.last].filter((column) => isShort(column) && heights[column] > FADED * peak);
  if (!ends.length) return undefined;
  const places = ends.map((column) => nmAt(traced, column)).join(" and ");
  return `The trace stops at ${places} nm before the curve has faded, and the rest counts as zero. If the curve goes on, guide the trace there.`;
}

function coarseness({ plot, peak }: Traced): string | undefined {
  if (plot.columnsPerNm >= COARSEST_PIXELS_PER_NM && peak >= LOWEST_PEAK_PIXELS) return undefined;
  return "The chart is small, so the CCT may be 5% off and Ra 3 points. Zoom in on the original, and take a larger screenshot.";
}

/** In pixels, besides its line: a narrower peak has its area decided by the blur. */
const NARROWEST_PEAK = 5;

function narrowPeaks({ heights, peak, stroke }: Traced): string | undefined {
  const reach = Math.ceil(NARROWEST_PEAK / 2 + stroke);
  const isNarrow = (height: number, column: number): boolean =>
    height - Math.max(heights[column - reach], heights[column + reach]) > Math.max(height / 2, 0.2 * peak);
  if (!heights.some(isNarrow)) return undefined;
  return "Some peaks are only a few pixels wide, so the CCT may be 5% off and Ra 3 points.";
}

function clipping({ plot, heights }: Traced): string | undefined {
  if (plot.points[0].y > plot.top + reachOf(plot))
    return "The point lies above the top line. Check that the zero line and the top line belong to its chart.";
  const atTheTop = rangesWhere(heights.length, (column) => heights[column] + plot.zero >= plot.rows - 2);
  return atTheTop.length ? "The trace reaches the top of the chart, and may be cut off. Check the top line." : undefined;
}

/** In nm, and as shares of the peak: a tail that keeps this level for this long is lying on the true zero. */
const FLOOR = { length: 12, evenness: 0.004, least: 0.012, most: 0.2 };

function wrongZero({ plot, heights, span, peak }: Traced): string | undefined {
  const seen = [...heights.subarray(span.first, span.last + 1)];
  const lowest = median([...seen].sort((a, b) => a - b).slice(0, 4 * plot.columnsPerNm + 1));
  const least = Math.max(FLOOR.least * peak, 2);
  if (seen.filter((height) => height < -least).length > FLOOR.length * plot.columnsPerNm)
    return "The curve goes under the zero line. Check that line.";
  const level = seen.filter((height) => Math.abs(height - lowest) < Math.max(FLOOR.evenness * peak, 0.5));
  const isRaised = lowest > least && lowest < FLOOR.most * peak && level.length > FLOOR.length * plot.columnsPerNm;
  return isRaised ? "The curve levels out above the zero line. Check that line: zero is not always on the axis." : undefined;
}

function missedPoints(traced: Traced): string | undefined {
  const { plot, heights } = traced;
  const reach = 2 * reachOf(plot);
  const missed = plot.points.find(({ x, y }) => {
    const near = heights.subarray(Math.max(x - reach, 0), x + reach + 1).filter(Number.isFinite);
    return !(y - plot.zero < Math.max(...near) + reach);
  });
  return (
    missed && `The trace misses the point at ${nmAt(traced, missed.x)} nm. Mask the curve there, and guide the trace along it.`
  );
}

export const doubtsAbout = (traced: Traced): string[] => [
  ...traced.doubts,
  ...[wrongZero, bridges, stopsShort, missedPoints, clipping].flatMap((doubt) => doubt(traced) ?? []),
  ...[coarseness(traced) ?? narrowPeaks(traced)].flatMap((doubt) => doubt ?? []),
];
