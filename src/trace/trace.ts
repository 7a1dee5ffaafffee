import { evenGrid } from "../spectrum/grid.ts";
import { InvalidInput } from "../spectrum/refusal.ts";
import { largest, photonsToEnergy, sampled, type Spectrum } from "../spectrum/spectrum.ts";
import { backdropOf } from "./backdrop.ts";
import { clamp } from "./colour.ts";
import { bridged, type Curve, lengthOf, rowAt, rangesWhere } from "./curve.ts";
import { doubtsAbout, FADED, type Traced } from "./doubts.ts";
import { traceFill } from "./fill.ts";
import { traceLine } from "./line.ts";
import { type ChartMarks, checkMarks, checkPicture, type Picture, type Pixel } from "./marks.ts";
import { type Plot, plotOf } from "./plot.ts";
import { styleOf } from "./style.ts";

/** What `traceSpectrum` found. */
export interface Trace {
  /** In energy, at steps of 1 nm, with a peak of 1. Its origin is "traced". */
  readonly spectrum: Spectrum;
  /** Every reason to doubt it. */
  readonly notes: readonly string[];
  /** Its course through the picture. Show it over the picture before any number: a wrong curve gives numbers that look right. */
  readonly course: readonly Pixel[];
}

/** In nm and in pixels: less is a letter or a grid line, and no spectrum. */
const SHORTEST_CURVE = 25;
const LEAST_RISE = 4;
/** Samples within each nanometre, so that no peak is skipped. */
const OFFSETS = [-0.4, -0.2, 0, 0.2, 0.4];

function measured(plot: Plot, curve: Curve): Traced {
  const heights = bridged(curve.rows).map((row) => row - plot.zero);
  const [span = { first: 0, last: -1 }] = rangesWhere(heights.length, (column) => Number.isFinite(heights[column]));
  const seen = heights.subarray(span.first, span.last + 1);
  const peak = largest(seen);
  const lowest = -largest(seen.map((height) => -height));
  if (lengthOf(span) < SHORTEST_CURVE * plot.columnsPerNm || !(peak - Math.max(lowest, 0) > LEAST_RISE))
    throw new InvalidInput(
      "No curve could be followed from that point. Click on it where it stands clear of the others and of the grid.",
    );
  return { ...curve, plot, heights, span, peak };
}

/** A curve that has faded goes on as zero to 380–780 nm. One that is cut off goes only to the 400–700 nm that rating needs. */
function spectrumOf({ plot, heights, span, peak }: Traced): Spectrum {
  const [start, end] = [span.first, span.last]
    .map((column) => ({ nm: Math.round(plot.wavelengthOf(column)), hasFaded: heights[column] < FADED * peak }))
    .sort((a, b) => a.nm - b.nm);
  // A frame hides the last pixels of a curve.
  const frame = 3 / plot.columnsPerNm;
  const first = Math.min(start.nm, 10 * Math.ceil((start.nm - frame) / 10));
  const last = Math.max(end.nm, 10 * Math.floor((end.nm + frame) / 10));
  const grid = evenGrid(Math.min(first, start.hasFaded ? 380 : 400), Math.max(last, end.hasFaded ? 780 : 700), 1);
  const heightAt = (nm: number): number => rowAt(heights, clamp(plot.columnOf(nm), span.first, span.last));
  return sampled(grid, (nm) => {
    if (nm < first || nm > last) return 0;
    return Math.max(OFFSETS.reduce((sum, offset) => sum + heightAt(nm + offset), 0) / OFFSETS.length, 0);
  });
}

/**
 * The spectrum that a chart shows as a line or as a coloured area. Both axes must be linear. The curve is followed beyond the two
 * ticks for as long as it is drawn. Throws a Refusal where there is no curve at the first point.
 * @example traceSpectrum(image, { ticks: [{ nm: 400, x: 102 }, { nm: 750, x: 731 }], zeroY: 291, topY: 14, points: [{ x: 407, y: 95 }] })
 */
export function traceSpectrum(picture: Picture, marks: ChartMarks): Trace {
  checkPicture(picture);
  checkMarks(picture, marks);
  const plot = plotOf(picture, marks);
  const backdrop = backdropOf(plot);
  const style = styleOf(plot, backdrop);
  const traced = measured(plot, style.kind === "fill" ? traceFill(plot) : traceLine(plot, backdrop, style));
  const drawn = spectrumOf(traced);
  const energy = marks.photons ? photonsToEnergy(drawn) : drawn;
  const peak = largest(energy.values);
  const { heights, span } = traced;
  return {
    spectrum: { ...energy, values: energy.values.map((value) => value / peak), origin: "traced" },
    notes: doubtsAbout(traced),
    course: Array.from({ length: lengthOf(span) }, (_, i) => plot.inPicture(span.first + i, plot.zero + heights[span.first + i])),
  };
}
