// Signs in a spectrum's own values that they are not what was measured.
import { indicesWithin } from "../spectrum/band.ts";
import { type Numbers, SAME_WAVELENGTH, stepRange } from "../spectrum/grid.ts";
import { sprague } from "../spectrum/interpolate.ts";
import { brief } from "../spectrum/refusal.ts";
import { largest, type Spectrum } from "../spectrum/spectrum.ts";

function visiblePart({ wavelengths, values }: Spectrum): Spectrum {
  const { first, end } = indicesWithin(wavelengths, 380, 780);
  return { wavelengths: wavelengths.subarray(first, end), values: values.subarray(first, end) };
}

/** Light fades; it does not drop from a tenth of its peak to exactly nothing. Excel hands some blank cells over as 0. */
export function blanksAsZeros(spectrum: Spectrum): string | undefined {
  const { wavelengths, values } = visiblePart(spectrum);
  const bright = 0.1 * largest(values);
  const isLevel = (a: number, b: number): boolean => a > bright && b > bright && a < 2 * b && b < 2 * a;
  for (let first = 0, end = 0; first < values.length; first = ++end) {
    while (values[end] === 0) end++;
    if (end === first) continue;
    const isHole = isLevel(values[first - 1], values[end]) && wavelengths[end] - wavelengths[first] <= 20;
    if (isHole || isLevel(values[first - 1], values[first - 3]) || isLevel(values[end], values[end + 2]))
      return `The value at ${brief(wavelengths[first])} nm is exactly zero, next to strong light. If such cells are blanks, leave them out of the range.`;
  }
  return undefined;
}

/** The strong lines of mercury and sodium, in nm, which may fall on a single sample. */
const DISCHARGE_LINES = [404.7, 435.8, 546.1, 577, 579.1, 589.3];

/** One sample that towers over its neighbours and over all the others, as a date or a slipped decimal point does. */
export function spike(spectrum: Spectrum): string | undefined {
  const { wavelengths, values } = visiblePart(spectrum);
  const peak = largest(values);
  const at = values.indexOf(peak);
  const others = Math.max(largest(values.subarray(0, at)), largest(values.subarray(at + 1)));
  const step = Math.abs(wavelengths[at] - wavelengths[at ? at - 1 : 1]);
  const isOnALine = DISCHARGE_LINES.some((nm) => Math.abs(nm - wavelengths[at]) < 0.75 * step + 0.2);
  const isAlone = peak > 5 * Math.max(values[at - 1] ?? 0, values[at + 1] ?? 0);
  if (!(others > 0 && isAlone && peak > (isOnALine ? 30 : 2) * others)) return undefined;
  return `The value at ${brief(wavelengths[at])} nm is a spike, ${brief(peak / others, 2)} times as high as any other. Unless it is a spectral line, correct it.`;
}

// A batch runs what follows for thousands of lamps, so it is written in plain loops.

function differences(values: Numbers): Numbers {
  const changes = new Float64Array(values.length - 1);
  for (let i = 0; i < changes.length; i++) changes[i] = values[i + 1] - values[i];
  return changes;
}

/** Whether nearly all of the change falls on every `stride`th sample, and on more than a few of those. */
function fallsOnKnots(changes: Numbers, stride: number): boolean {
  const squares = new Float64Array(stride);
  for (let start = 0; start < stride; start++)
    for (let i = start; i < changes.length; i += stride) squares[start] += changes[i] * changes[i];
  const total = squares.reduce((sum, square) => sum + square, 0);
  return largest(squares) > 0.98 * total && changes.filter((change) => change ** 2 > 1e-4 * total).length >= 6;
}

const KNOTS = Float64Array.of(-2, -1, 0, 1, 2, 3);
const spragueWeights = new Map<number, Float64Array>();

/** Sprague's curve is a weighted sum of the six knots around a sample. These are the weights, six for each sample of an interval. */
function weightsFor(stride: number): Float64Array {
  const known = spragueWeights.get(stride);
  if (known) return known;
  const curves = Array.from(KNOTS, (knot) =>
    sprague({ wavelengths: KNOTS, values: KNOTS.map((other) => Number(other === knot)) }),
  );
  const weights = Float64Array.from(
    Array.from({ length: stride }, (_, offset) => curves.map((curve) => curve(offset / stride))).flat(),
  );
  spragueWeights.set(stride, weights);
  return weights;
}

/** Whether Sprague's curve through every `stride`th sample gives the rest, from one start and not from the others. */
function followsSprague({ values }: Spectrum, stride: number): boolean {
  if (values.length < 12 * stride) return false;
  const weights = weightsFor(stride);
  function misfitOf(start: number, offset: number): number {
    let misfit = 0;
    for (let i = 4 * stride + ((start + offset) % stride); i < values.length - 4 * stride; i += stride) {
      const firstKnot = i - offset - 2 * stride;
      let curve = 0;
      for (let k = 0; k < 6; k++) curve += weights[6 * offset + k] * values[firstKnot + k * stride];
      misfit += Math.abs(curve - values[i]);
    }
    return misfit;
  }
  // The samples midway between the knots pick the best and the worst start, at a fraction of the cost.
  const offsets = [...new Array<number>(stride).keys()];
  const midway = offsets.map((start) => misfitOf(start, Math.floor(stride / 2)));
  const wholeMisfit = (start: number): number => offsets.reduce((sum, offset) => sum + misfitOf(start, offset), 0);
  const best = wholeMisfit(midway.indexOf(Math.min(...midway)));
  const worst = wholeMisfit(midway.indexOf(Math.max(...midway)));
  return worst > 0.01 * largest(values) && best < 0.02 * worst;
}

/** In nm: the steps of instruments and tables that are too coarse for CRI and TM-30. */
const COARSE_STEPS = [25, 20, 15, 12, 10, 8, 6];

/** The step of the coarse data from which the values were filled in: by straight lines, by repeating, or by Sprague's formula. */
export function interpolatedFrom(spectrum: Spectrum): number | undefined {
  const visible = visiblePart(spectrum);
  if (visible.values.length < 40) return undefined;
  const { least, greatest } = stepRange(visible.wavelengths);
  if (greatest - least > SAME_WAVELENGTH) return undefined;
  const slopes = differences(visible.values);
  const bends = differences(slopes);
  return COARSE_STEPS.find((step) => {
    const stride = Math.round(step / least);
    if (stride < 2 || Math.abs(stride * least - step) > 1e-3) return false;
    if (fallsOnKnots(bends, stride) || fallsOnKnots(slopes, stride)) return true;
    return step % 10 === 0 && stride <= 20 && followsSprague(visible, stride);
  });
}
