// Pixels in 256 colours: a quarter of the bytes, for a picture that is stored in a workbook or a document.
import { indexedPng } from "../png.ts";

export interface Pixels {
  readonly width: number;
  readonly height: number;
  /** Red, green, blue and alpha of each pixel, row by row. */
  readonly data: Uint8Array | Uint8ClampedArray;
}

type Rgb = readonly [number, number, number];
const CHANNELS = [0, 1, 2] as const;
const MOST_COLOURS = 256;
/** Above the noise of the sums, which is all that a cluster of one shade has. */
const NEGLIGIBLE_ERROR = 1;

/** Colours that agree in their first six bits. */
interface Shade {
  readonly key: number;
  readonly rgb: Rgb;
  readonly weight: number;
}

const KEYS = 1 << 18;
const keyOf = (pixel: number): number => ((pixel & 0xfc) << 10) | ((pixel & 0xfc00) >> 4) | ((pixel >> 18) & 63);

/** Each pixel as one number, with red in its lowest byte, as on every processor that runs Office. */
const wordsOf = ({ data }: Pixels): Int32Array =>
  new Int32Array((data.byteOffset ? Uint8Array.from(data) : data).buffer, 0, data.length / 4);

function shadesOf(pixels: Int32Array): Shade[] {
  // Each holds the sum of the last two bits, which the key lacks.
  const sums = new Uint32Array(4 * KEYS);
  const keys: number[] = [];
  for (let start = 0, end = 1; start < pixels.length; start = end++) {
    const pixel = pixels[start];
    while (end < pixels.length && pixels[end] === pixel) end++;
    const at = 4 * keyOf(pixel);
    if (!sums[at + 3]) keys.push(at / 4);
    sums[at] += (end - start) * (pixel & 3);
    sums[at + 1] += (end - start) * ((pixel >> 8) & 3);
    sums[at + 2] += (end - start) * ((pixel >> 16) & 3);
    sums[at + 3] += end - start;
  }
  return keys.map((key) => {
    const weight = sums[4 * key + 3];
    const level = (channel: number): number => 4 * ((key >> (12 - 6 * channel)) & 63) + sums[4 * key + channel] / weight;
    return { key, weight, rgb: [level(0), level(1), level(2)] };
  });
}

interface Cluster {
  readonly shades: readonly Shade[];
  readonly mean: readonly number[];
  /** The squared error in each channel. */
  readonly errors: readonly number[];
  readonly error: number;
}

function clusterOf(shades: readonly Shade[]): Cluster {
  const sums = new Float64Array(3);
  const squares = new Float64Array(3);
  let total = 0;
  for (const { rgb, weight } of shades) {
    total += weight;
    for (let channel = 0; channel < 3; channel++) {
      sums[channel] += weight * rgb[channel];
      squares[channel] += weight * rgb[channel] * rgb[channel];
    }
  }
  const mean = CHANNELS.map((channel) => sums[channel] / total);
  const errors = CHANNELS.map((channel) => squares[channel] - sums[channel] * mean[channel]);
  return { shades, mean, errors, error: errors[0] + errors[1] + errors[2] };
}

/** Halves the cluster with the most error, across its widest channel, until there are enough. */
function paletteOf(shades: readonly Shade[]): number[][] {
  const clusters = [clusterOf(shades)];
  while (clusters.length < MOST_COLOURS) {
    const worst = clusters.reduce((most, next) => (next.error > most.error ? next : most));
    if (worst.error < NEGLIGIBLE_ERROR) break;
    const channel = worst.errors.indexOf(Math.max(...worst.errors));
    const halves = [true, false].map((side) => worst.shades.filter(({ rgb }) => rgb[channel] < worst.mean[channel] === side));
    clusters.splice(clusters.indexOf(worst), 1, ...halves.map(clusterOf));
  }
  return clusters.map(({ mean }) => mean.map(Math.round));
}

/** The index of the nearest colour. The palette is in order of green, so the search spreads from there and stops early. */
function nearestFinder(palette: readonly number[][]): (red: number, green: number, blue: number) => number {
  const [reds, greens, blues] = CHANNELS.map((channel) => Float64Array.from(palette, (rgb) => rgb[channel]));
  const starts = Array.from({ length: 256 }, (_, level) => greens.filter((green) => green < level).length);
  return (red, green, blue) => {
    const start = starts[Math.max(0, Math.min(255, Math.ceil(green)))];
    let best = 0;
    let least = Infinity;
    for (let step = -1; step <= 1; step += 2)
      for (let i = step < 0 ? start - 1 : start; i >= 0 && i < greens.length; i += step) {
        const inGreen = (greens[i] - green) ** 2;
        if (inGreen >= least) break;
        const distance = inGreen + (reds[i] - red) ** 2 + (blues[i] - blue) ** 2;
        if (distance >= least) continue;
        best = i;
        least = distance;
      }
    return best;
  };
}

/** Where a pattern's four colours go in a square of 2 × 2 pixels, so that like ones lie on a diagonal. */
const PLACES = [0, 3, 1, 2];

/** For each shade, four colours whose mean is near it: each makes up for the error so far. They hide a gradient's bands. */
function patternsFor(shades: readonly Shade[], palette: readonly number[][]): Uint8Array {
  const nearest = nearestFinder(palette);
  const patterns = new Uint8Array(4 * KEYS);
  const picks = new Uint8Array(4);
  for (const { key, rgb } of shades) {
    const wanted = [...rgb];
    for (let n = 0; n < 4; n++) {
      picks[n] = nearest(wanted[0], wanted[1], wanted[2]);
      for (let channel = 0; channel < 3; channel++) wanted[channel] += rgb[channel] - palette[picks[n]][channel];
    }
    // In order, neighbouring shades with the same colours lay them out alike, which compresses.
    picks.sort().forEach((pick, n) => (patterns[4 * key + PLACES[n]] = pick));
  }
  return patterns;
}

/** The red, green and blue of each colour, and each pixel's place among them. Alpha is ignored. */
export function indexed(pixels: Pixels): { palette: Uint8Array; indices: Uint8Array } {
  const { width, height } = pixels;
  const words = wordsOf(pixels);
  const shades = shadesOf(words);
  const palette = paletteOf(shades).sort((a, b) => a[1] - b[1]);
  const patterns = patternsFor(shades, palette);
  const indices = new Uint8Array(width * height);
  for (let y = 0, i = 0; y < height; y++)
    for (let x = 0; x < width; x++, i++) indices[i] = patterns[4 * keyOf(words[i]) + 2 * (y & 1) + (x & 1)];
  return { palette: Uint8Array.from(palette.flat()), indices };
}

export function smallPng(pixels: Pixels): Uint8Array {
  const { palette, indices } = indexed(pixels);
  return indexedPng(palette, indices, pixels.width);
}
