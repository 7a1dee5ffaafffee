// What the tracer is given. Pixels count from the centre of the top left one.
import { brief, InvalidInput } from "../spectrum/refusal.ts";

/** Rows of RGBA bytes, as a canvas gives them. */
export interface Picture {
  readonly width: number;
  readonly height: number;
  readonly data: ArrayLike<number>;
}

export interface Pixel {
  readonly x: number;
  readonly y: number;
}

export interface Tick {
  readonly nm: number;
  readonly x: number;
}

/** A rectangle between two opposite corners. */
export type Mask = readonly [Pixel, Pixel];

/** What the user marked on a chart. Pixels count from the centre of the top left one. */
export interface ChartMarks {
  /** Two places on the wavelength axis, which must be linear. */
  readonly ticks: readonly [Tick, Tick];
  /** Where the power is zero, which is not always on the axis. */
  readonly zeroY: number;
  /** Only bounds the search. */
  readonly topY: number;
  /** On the curve. The first says what it looks like, and the trace goes through them all. */
  readonly points: readonly Pixel[];
  /** Whether the chart shows photons, not energy. */
  readonly photons?: boolean;
  /** What to pass over, such as a legend. */
  readonly masks?: readonly Mask[];
}

export const MOST_PIXELS = 40e6;
const SHORTEST_SIDE = 40;
/** In pixels, between the two ticks and between zero and the top. */
const LEAST_SPAN = 15;
export const WAVELENGTH_LIMITS = { min: 200, max: 1100 } as const;

export function checkPictureSize(width: number, height: number): void {
  if (width * height > MOST_PIXELS)
    throw new InvalidInput(
      `The picture has ${width} × ${height} pixels; the limit is ${MOST_PIXELS / 1e6} megapixels. Take a screenshot of the chart alone.`,
      "past-limit",
    );
  if (!(width >= SHORTEST_SIDE && height >= SHORTEST_SIDE))
    throw new InvalidInput(`The picture has only ${width} × ${height} pixels, too few to hold a chart.`);
}

/** Levels of 255 that compression may add to one colour. */
const BLANK_NOISE = 6;

function isBlank({ data }: Picture): boolean {
  for (let i = 4; i < data.length; i++) if (Math.abs(data[i] - data[i % 4]) > BLANK_NOISE) return false;
  return true;
}

/** A chart is mostly even areas. In noise, over `share` of the pixels differ from the next by over `step` levels. */
const NOISE = { step: 12, share: 0.6, samples: 2000 };

function isNoise({ width, height, data }: Picture): boolean {
  let uneven = 0;
  for (let sample = 0; sample < NOISE.samples; sample++) {
    // The golden ratio spreads the samples over the columns, whatever the picture's size.
    const x = Math.floor(((sample * 0.618034) % 1) * (width - 1));
    const at = 4 * (Math.floor((sample / NOISE.samples) * height) * width + x);
    if (data[at + 3] > 0 && [at, at + 1, at + 2].some((i) => Math.abs(data[i] - data[i + 4]) > NOISE.step)) uneven++;
  }
  return uneven > NOISE.share * NOISE.samples;
}

export function checkPicture(picture: Picture): void {
  const { width, height, data } = picture;
  checkPictureSize(width, height);
  if (!Number.isInteger(width) || !Number.isInteger(height) || data.length !== 4 * width * height)
    throw new InvalidInput(`A picture of ${width} × ${height} pixels needs four bytes for each, but there are ${data.length}.`);
  if (isBlank(picture)) throw new InvalidInput("The picture is blank.");
  if (isNoise(picture)) throw new InvalidInput("The picture is too grainy to trace. Take a screenshot of the original chart.");
}

export function checkMarks({ width, height }: Picture, { ticks, zeroY, topY, points }: ChartMarks): void {
  const isWithin = (value: number, size: number): boolean => value >= -1 && value <= size;
  const { min, max } = WAVELENGTH_LIMITS;
  if (ticks.length !== 2) throw new InvalidInput("Mark two wavelengths.");
  for (const { nm, x } of ticks) {
    if (!(nm >= min && nm <= max)) throw new InvalidInput(`A wavelength must be from ${min} to ${max} nm, not ${brief(nm)}.`);
    if (!isWithin(x, width)) throw new InvalidInput(`The mark for ${brief(nm)} nm is outside the picture.`);
  }
  if (Math.abs(ticks[0].nm - ticks[1].nm) < 1) throw new InvalidInput("The two marks have the same wavelength.");
  if (Math.abs(ticks[0].x - ticks[1].x) < LEAST_SPAN) throw new InvalidInput("The two wavelength marks are too close together.");
  if (!isWithin(zeroY, height)) throw new InvalidInput("The zero line is outside the picture.");
  if (!(zeroY - Math.max(topY, 0) >= LEAST_SPAN)) throw new InvalidInput("The top of the chart must be above its zero line.");
  if (!points.length) throw new InvalidInput("Mark a point on the curve.");
  if (!points.every(({ x, y }) => isWithin(x, width) && isWithin(y, height)))
    throw new InvalidInput("A point is outside the picture.");
  if (points[0].y >= zeroY) throw new InvalidInput("The point on the curve must be above the zero line.");
}

/** Where a wavelength lies in the picture. */
export const xOf = ([first, second]: ChartMarks["ticks"], nm: number): number =>
  first.x + ((nm - first.nm) * (second.x - first.x)) / (second.nm - first.nm);

export const wavelengthAt = ([first, second]: ChartMarks["ticks"], x: number): number =>
  first.nm + ((x - first.x) * (second.nm - first.nm)) / (second.x - first.x);
