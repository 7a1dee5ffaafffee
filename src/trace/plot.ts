// The part of a picture that is searched: shrunk where it is finer than needed, and with its rows counted upward.
import { InvalidInput } from "../spectrum/refusal.ts";
import { clamp, distance, medianColour, type Rgb } from "./colour.ts";
import { type ChartMarks, type Picture, type Pixel, WAVELENGTH_LIMITS, wavelengthAt, xOf } from "./marks.ts";

export interface Pixels {
  readonly columns: number;
  readonly rows: number;
  /** RGB, one column after another. */
  readonly data: Uint8Array;
}

/** Every place in it is in its own columns and rows. */
export interface Plot extends Pixels {
  /** 1 for each pixel under a mask. */
  readonly masked: Uint8Array;
  readonly zero: number;
  /** The row of the top line. */
  readonly top: number;
  /** The columns of the two ticks. */
  readonly left: number;
  readonly right: number;
  readonly points: readonly Pixel[];
  readonly columnsPerNm: number;
  /** The colour behind the chart in each row, since a meter's screen may shade from top to bottom. */
  readonly paper: readonly Rgb[];
  readonly wavelengthOf: (column: number) => number;
  readonly columnOf: (nm: number) => number;
  readonly inPicture: (column: number, row: number) => Pixel;
}

/** Finer pictures give no better numbers. */
const ENOUGH_COLUMNS_PER_NM = 1.5;
/** A plot of more pixels is shrunk, as long as a column is left for each nanometre. */
const ENOUGH_PIXELS = 8e5;
const MOST_PIXELS_SEARCHED = 2e6;
/** Shares of the chart's height: a peak may touch the top, and a curve that dips under the zero line must be noticed. */
const ABOVE_THE_TOP = 0.015;
const BELOW_ZERO = 0.05;

export function colourAt({ columns, rows, data }: Pixels, column: number, row: number): Rgb {
  const i = 3 * (clamp(Math.round(column), 0, columns - 1) * rows + clamp(Math.round(row), 0, rows - 1));
  return [data[i], data[i + 1], data[i + 2]];
}

/** Whole numbers from one to another, both included, evenly thinned to `most`. Never empty. */
export function spread(from: number, to: number, most: number): number[] {
  const count = clamp(Math.floor(to - from) + 1, 1, most);
  return Array.from({ length: count }, (_, i) => Math.round(from + (i * (to - from)) / Math.max(count - 1, 1)));
}

/** Each pixel is the mean of a square of the picture, on white. `corner` is the bottom left one. */
function shrunk({ width, data }: Picture, corner: Pixel, columns: number, rows: number, side: number): Pixels {
  const pixels = new Uint8Array(3 * columns * rows);
  const scale = 1 / (255 * side * side);
  for (let row = 0; row < rows; row++)
    for (let column = 0; column < columns; column++) {
      let red = 0;
      let green = 0;
      let blue = 0;
      for (let up = 0; up < side; up++) {
        const start = 4 * ((corner.y - row * side - up) * width + corner.x + column * side);
        for (let i = start; i < start + 4 * side; i += 4) {
          red += (255 - data[i]) * data[i + 3];
          green += (255 - data[i + 1]) * data[i + 3];
          blue += (255 - data[i + 2]) * data[i + 3];
        }
      }
      const at = 3 * (column * rows + row);
      pixels[at] = 255.5 - red * scale;
      pixels[at + 1] = 255.5 - green * scale;
      pixels[at + 2] = 255.5 - blue * scale;
    }
  return { columns, rows, data: pixels };
}

/** The most that the paper's colour changes from one row to the next. */
const SHADING = 14;

/** Starts from the commonest colour high above the point, and follows it up and down. */
function paperOf(pixels: Pixels, left: number, right: number, point: Pixel): Rgb[] {
  const columns = spread(left, right, 32);
  const inRow = (row: number): Rgb[] => columns.map((column) => colourAt(pixels, column, row));
  const top = pixels.rows - 1;
  const lowest = Math.min((top + point.y) / 2, 0.85 * top);
  const start = Math.round((lowest + top) / 2);
  const usual = medianColour(spread(lowest, top, 16).flatMap(inRow));
  const paper = Array<Rgb>(pixels.rows);
  for (const step of [1, -1])
    for (let row = start, last = usual; row >= 0 && row <= top; row += step) {
      const alike = inRow(row).filter((colour) => distance(colour, last) < SHADING);
      if (alike.length > columns.length / 4) last = medianColour(alike);
      paper[row] = last;
    }
  return paper;
}

function maskedPixels({ columns, rows }: Pixels, masks: readonly (readonly Pixel[])[]): Uint8Array {
  const masked = new Uint8Array(columns * rows);
  for (const [a, b] of masks) {
    const low = clamp(Math.round(Math.min(a.y, b.y)), 0, rows);
    const high = clamp(Math.round(Math.max(a.y, b.y)) + 1, 0, rows);
    const last = Math.min(Math.round(Math.max(a.x, b.x)), columns - 1);
    for (let column = Math.max(Math.round(Math.min(a.x, b.x)), 0); column <= last; column++)
      masked.fill(1, column * rows + low, column * rows + high);
  }
  return masked;
}

export function plotOf(picture: Picture, { ticks, zeroY, topY, points, masks = [] }: ChartMarks): Plot {
  const highest = Math.max(Math.min(topY, ...points.map(({ y }) => y)), 0);
  const height = zeroY - highest;
  const top = Math.max(Math.floor(highest - 2 - ABOVE_THE_TOP * height), 0);
  const bottom = Math.min(Math.ceil(zeroY + 3 + BELOW_ZERO * height), picture.height - 1);
  const ends = [WAVELENGTH_LIMITS.min, WAVELENGTH_LIMITS.max].map((nm) =>
    clamp(Math.round(xOf(ticks, nm)), 0, picture.width - 1),
  );
  const corner = { x: Math.min(...ends), y: bottom };
  const size = { width: Math.max(...ends) - corner.x + 1, height: bottom - top + 1 };
  const pixelsPerNm = Math.abs(xOf(ticks, 1) - xOf(ticks, 0));
  const sideFor = (count: number): number => Math.ceil(Math.sqrt((size.width * size.height) / count));
  const side = Math.max(
    Math.floor(Math.min(pixelsPerNm / ENOUGH_COLUMNS_PER_NM, size.height / 150)),
    Math.min(sideFor(ENOUGH_PIXELS), Math.floor(pixelsPerNm)),
    sideFor(MOST_PIXELS_SEARCHED),
  );
  const pixels = shrunk(picture, corner, Math.floor(size.width / side), Math.floor(size.height / side), side);

  const middle = (side - 1) / 2;
  const inPlot = ({ x, y }: Pixel): Pixel => ({ x: (x - corner.x - middle) / side, y: (corner.y - middle - y) / side });
  const inPicture = (column: number, row: number): Pixel => ({
    x: corner.x + middle + column * side,
    y: corner.y - middle - row * side,
  });
  const columnOf = (nm: number): number => inPlot({ x: xOf(ticks, nm), y: 0 }).x;
  const [left, right] = ticks.map(({ nm }) => clamp(Math.round(columnOf(nm)), 0, pixels.columns - 1)).sort((a, b) => a - b);
  const marked = points.map(inPlot);
  if (marked.some(({ x }) => x < -2 || x > pixels.columns + 1))
    throw new InvalidInput(
      `A point lies outside ${WAVELENGTH_LIMITS.min}–${WAVELENGTH_LIMITS.max} nm. Check the two wavelengths and their marks.`,
    );
  return {
    ...pixels,
    masked: maskedPixels(
      pixels,
      masks.map((mask) => mask.map(inPlot)),
    ),
    zero: inPlot({ x: 0, y: zeroY }).y,
    top: inPlot({ x: 0, y: topY }).y,
    left,
    right,
    points: marked.map(({ x, y }) => ({ x: clamp(Math.round(x), 0, pixels.columns - 1), y })),
    columnsPerNm: pixelsPerNm / side,
    paper: paperOf(pixels, left, right, marked[0]),
    wavelengthOf: (column) => wavelengthAt(ticks, inPicture(column, 0).x),
    columnOf,
    inPicture,
  };
}
