// Colours as a picture stores them, from 0 to 255. Edges are blended in these values, so they are not made linear.
export type Rgb = readonly [number, number, number];

export const clamp = (value: number, least: number, most: number): number => Math.min(Math.max(value, least), most);

/** The item at a share of the way through the items, in the order of their sizes. */
export function atRank<T>(items: readonly T[], share: number, sizeOf: (item: T) => number): T {
  const sized = items.map((item) => ({ item, size: sizeOf(item) })).sort((a, b) => a.size - b.size);
  return sized[Math.min(Math.floor(share * items.length), items.length - 1)].item;
}

export const median = (values: readonly number[]): number => Float64Array.from(values).sort()[values.length >> 1];

export function medianColour(colours: readonly Rgb[]): Rgb {
  const channel = (i: number): number => median(colours.map((colour) => colour[i]));
  return [channel(0), channel(1), channel(2)];
}

export const minus = (a: Rgb, b: Rgb): Rgb => [a[0] - b[0], a[1] - b[1], a[2] - b[2]];
const dot = (a: Rgb, b: Rgb): number => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
export const magnitude = (colour: Rgb): number => Math.sqrt(dot(colour, colour));
export const distance = (a: Rgb, b: Rgb): number => magnitude(minus(a, b));

/** How much of `ink` over `paper` comes nearest to the colour: 0 for the paper, 1 for the ink. */
export function coverage(colour: Rgb, paper: Rgb, ink: Rgb): number {
  const full = minus(ink, paper);
  return dot(minus(colour, paper), full) / Math.max(dot(full, full), 1);
}

/** How far a colour is from every blend of two others. The pixels of an edge between the two are near none but those. */
export function distanceFromBlends(colour: Rgb, a: Rgb, b: Rgb): number {
  const share = clamp(coverage(colour, a, b), 0, 1);
  return distance(colour, [a[0] + share * (b[0] - a[0]), a[1] + share * (b[1] - a[1]), a[2] + share * (b[2] - a[2])]);
}
