import { scaleLinear } from "d3-scale";
import type { Point } from "../../colorimetry/chromaticity.ts";
import { absoluteXyz, COLOUR_MATCHING } from "../../colorimetry/observer.ts";
import type { Light } from "../../colorimetry/illuminants.ts";
import { lightHex } from "../../colorimetry/srgb.ts";
import { wordingOf } from "../../language/languages.ts";
import { ENGLISH, type Wording } from "../../language/wording.ts";
import { fixed } from "../../measures/format.ts";
import { tm30Reference } from "../../rendition/tm30.ts";
import { indicesWithin } from "../../spectrum/band.ts";
import { describeRange } from "../../spectrum/grid.ts";
import { reaches, valueAt } from "../../spectrum/interpolate.ts";
import { attempt, InvalidInput, Refusal } from "../../spectrum/refusal.ts";
import { once } from "../../spectrum/remember.ts";
import { scaled, type Spectrum } from "../../spectrum/spectrum.ts";
import {
  type Box,
  type Drawing,
  type Gradient,
  type PathStyle,
  polygon,
  polyline,
  rectangle,
  segment,
  type Shape,
} from "../drawing.ts";
import { type PaletteName, PALETTES, seriesColour } from "../colours.ts";
import { shortened } from "../paragraph.ts";
import { HALF_CAP, text, widthOf } from "../text.ts";
import { around } from "./labels.ts";
import type { Key } from "./legend.ts";
import { type ChartOptions, extent, grown, LABEL_SIZE, type Plot, plot, type Range, type ChartSeries } from "./plot.ts";

type Scales = Pick<Plot, "x" | "y">;

const VISIBLE: Range = [380, 780];

/** The samples within the range, and the line's points on the range's ends where it runs past them. */
function samplesWithin(spectrum: Spectrum, [from, to]: Range): Point[] {
  const { wavelengths, values } = spectrum;
  const { first, end } = indicesWithin(wavelengths, from, to);
  const onEnd = (nm: number): Point[] => (reaches(wavelengths, nm) ? [[nm, valueAt(spectrum, nm)]] : []);
  const inside = Array.from(wavelengths.subarray(first, end), (nm, i): Point => [nm, values[first + i]]);
  return [...onEnd(from), ...inside, ...onEnd(to)];
}

const valuesOf = (samples: readonly Point[]): number[] => samples.map(([, value]) => value);
const peakOf = (samples: readonly Point[]): number => Math.max(extent(valuesOf(samples).map(Math.abs))[1], 0) || 1;
const dividedBy = (samples: readonly Point[], divisor: number): Point[] => samples.map(([nm, value]) => [nm, value / divisor]);

/** Keeps the lowest and the highest sample in each `grain` of the width, so that no line of a fine spectrum is lost. */
function traced(samples: readonly Point[], { x, y }: Scales, grain: number = 0.4): Point[] {
  const points = samples.map(([nm, value]): Point => [x(nm), y(value)]);
  const kept: Point[] = [];
  for (let start = 0, end = 0; start < points.length; start = end) {
    let low = start;
    let high = start;
    for (; end < points.length && points[end][0] - points[start][0] < grain; end++) {
      if (points[end][1] < points[low][1]) low = end;
      if (points[end][1] > points[high][1]) high = end;
    }
    kept.push(points[Math.min(low, high)]);
    if (low !== high) kept.push(points[Math.max(low, high)]);
  }
  return kept;
}

function spectrumPlot(
  title: string,
  range: Range,
  curves: readonly Point[][],
  keys: readonly Key[],
  options: ChartOptions,
): Plot {
  if (!(range[0] > 0 && range[1] > range[0] && Number.isFinite(range[1])))
    throw new InvalidInput("The range of a chart must run from a shorter wavelength to a longer one.");
  const [low, high] = grown(
    [0, 1],
    curves.flatMap((samples) => (samples.length ? extent(valuesOf(samples)) : [])),
    0.02,
  );
  const y = { range: [low, high * 1.03] as const };
  return plot({ title, aspect: 0.62, x: { range, title: wordingOf(options.language).say("Wavelength (nm)") }, y, keys }, options);
}

const RAINBOW: Range = [400, 700];

/** Each wavelength's colour, with enough white that the screen can nearly show it. */
const rainbowStops = once(() =>
  Array.from({ length: 31 }, (_, i) => {
    const [X, Y, Z] = COLOUR_MATCHING[2].map((curve) => valueAt(curve, RAINBOW[0] + 10 * i));
    const white = 0.05 * (X + Y + Z);
    return { at: i / 30, colour: lightHex([X + white, Y + white, Z + white]) };
  }),
);

function filled(points: readonly Point[], { x, y }: Scales, opacity: number): Shape[] {
  if (!points.length) return [];
  const fill: Gradient = { from: [x(RAINBOW[0]), 0], to: [x(RAINBOW[1]), 0], stops: rainbowStops() };
  return [polygon([[points[0][0], y(0)], ...points, [points[points.length - 1][0], y(0)]], { fill, opacity })];
}

const stroked = (points: readonly Point[], style: PathStyle): Shape[] => (points.length ? [polyline(points, style)] : []);

/** The middle of the stretch of height that the curves leave most free between two x, if a label of that length fits there. */
function clearHeight(
  curves: readonly Point[],
  left: number,
  right: number,
  { y, height }: Box,
  length: number,
): number | undefined {
  const crossed = curves.filter(([x]) => x >= left && x <= right).map((point) => point[1]);
  if (!crossed.length) return y + height / 2;
  const [top, bottom] = extent(crossed);
  const above = top - y;
  const below = y + height - bottom;
  if (Math.max(above, below) < length + 4) return undefined;
  return above > below ? y + above / 2 : bottom + below / 2;
}

/** Shades the parts of the range that the spectrum does not reach. Their labels keep off `curve`, or else cover it. */
function unmeasured(
  { wavelengths }: Spectrum,
  [from, to]: Range,
  { x, box, palette, wording }: Plot,
  curve: readonly Point[] = [],
): { shades: Shape[]; labels: Shape[] } {
  const parts = [
    [x(from), x(Math.min(to, wavelengths[0]))],
    [x(Math.max(from, wavelengths[wavelengths.length - 1])), x(to)],
  ].filter(([left, right]) => right - left >= 0.5);
  const notMeasured = wording.say("Not measured");
  const length = widthOf(notMeasured, LABEL_SIZE);
  const label = ([left, right]: number[]): Shape[] => {
    const middle = (left + right) / 2;
    const height = clearHeight(curve, middle - LABEL_SIZE, middle + LABEL_SIZE, box, length) ?? box.y + box.height / 2;
    const ground = around([middle, height], Math.min(LABEL_SIZE + 2, right - left), length + 3);
    const style = { size: LABEL_SIZE, fill: palette.muted, anchor: "middle", turned: true } as const;
    return [rectangle(ground, { fill: palette.tint }), text(notMeasured, middle + HALF_CAP * LABEL_SIZE, height, style)];
  };
  return {
    shades: parts.map(([left, right]) => rectangle({ ...box, x: left, width: right - left }, { fill: palette.tint })),
    labels: parts.filter(([left, right]) => right - left > LABEL_SIZE - 1).flatMap(label),
  };
}

function describe(samples: readonly Point[], spectrum: Spectrum, { say, number }: Wording = ENGLISH): string {
  const peak = samples.reduce((best, sample) => (sample[1] > best[1] ? sample : best), [NaN, 0]);
  const measured = say("measured over {range}", { range: number(describeRange(spectrum.wavelengths)) });
  return peak[1] > 0 ? `${measured}, ${say("highest at {peak} nm", { peak: fixed(peak[0], 0) })}` : measured;
}

/** One spectrum in its colours, with its peak at 1. */
export function spectrumPicture(
  spectrum: Spectrum,
  { range = VISIBLE, ...options }: ChartOptions & { range?: Range } = {},
): Drawing {
  const samples = samplesWithin(spectrum, range);
  const relative = dividedBy(samples, peakOf(samples));
  const { say } = wordingOf(options.language);
  const frame = spectrumPlot(say("Relative Spectral Power"), range, [relative], [], options);
  const points = traced(relative, frame);
  const { shades, labels } = unmeasured(spectrum, range, frame);
  const subject = say("{title} from {from} to {to} nm", { title: say("Relative spectral power"), from: range[0], to: range[1] });
  return frame.finish(`${subject}: ${describe(samples, spectrum, frame.wording)}.`, [
    ...shades,
    ...filled(points, frame, 0.9),
    ...stroked(points, { stroke: frame.palette.ink, width: 0.75 }),
    ...labels,
  ]);
}

/** The coloured curve alone, for a row of a list. */
export function spectrumThumbnail(
  spectrum: Spectrum,
  { width = 72, height = 30, palette = "paper" }: ChartOptions = {},
): Drawing {
  const samples = samplesWithin(spectrum, VISIBLE);
  const scales = { x: scaleLinear(VISIBLE, [0, width]), y: scaleLinear([0, peakOf(samples)], [height - 0.5, 0.5]).clamp(true) };
  const points = traced(samples, scales, 0.7);
  const shapes = [...filled(points, scales, 0.9), ...stroked(points, { stroke: PALETTES[palette].muted, width: 0.5 })];
  return { width, height, alt: `Spectrum, ${describe(samples, spectrum)}.`, shapes };
}

const atFluxOf = (lamp: Spectrum, { spectrum }: Light): Spectrum =>
  scaled(spectrum, absoluteXyz(lamp)[1] / absoluteXyz(spectrum)[1]);

/** The lamp against a reference at equal luminous flux: that of TM-30, unless one is given. A light that has none is drawn alone. */
export function spectrumChart(
  spectrum: Spectrum,
  {
    reference: light,
    names,
    ...options
  }: ChartOptions & { reference?: Light; names?: readonly [test: string, reference: string] } = {},
): Drawing {
  const referenceSpectrum = attempt(() => (light ? atFluxOf(spectrum, light) : tm30Reference(spectrum)));
  if (referenceSpectrum instanceof Refusal) return spectrumPicture(spectrum, options);
  const both = [spectrum, referenceSpectrum].map((each) => samplesWithin(each, VISIBLE));
  const [test, reference] = both.map((samples) => dividedBy(samples, Math.max(...both.map(peakOf))));
  const palette = PALETTES[options.palette ?? "paper"];
  const { say } = wordingOf(options.language);
  const keys: Key[] = [
    { name: names?.[0] ?? say("Test"), colour: palette.test, mark: "line" },
    { name: names?.[1] ?? say("Reference"), colour: palette.ink, mark: "line" },
  ];
  const frame = spectrumPlot(say("Radiant Power (Equal Luminous Flux)"), VISIBLE, [test, reference], keys, options);
  const points = traced(test, frame);
  const referencePoints = traced(reference, frame);
  const { shades, labels } = unmeasured(spectrum, VISIBLE, frame, referencePoints);
  const subject = say("The lamp's spectrum and its reference at equal luminous flux");
  return frame.finish(`${subject}: ${describe(test, spectrum, frame.wording)}.`, [
    ...shades,
    ...filled(points, frame, 0.3),
    ...stroked(referencePoints, { stroke: palette.ink, width: 0.9 }),
    ...stroked(points, { stroke: palette.test, width: 1.1 }),
    ...labels,
  ]);
}

export interface SpectraOptions extends ChartOptions {
  /** Powers are each scaled to a peak of 1; reflectances are drawn as they are. */
  readonly kind?: "power" | "reflectance";
  readonly range?: Range;
  /** For a page that has a key of its own. */
  readonly keyless?: boolean;
  /** A wavelength to point out, such as Wien's peak. */
  readonly marker?: { readonly nm: number; readonly label: string };
}

/** Beyond the range, a marker is only its label, at the end that it lies past. */
function marked({ nm, label }: NonNullable<SpectraOptions["marker"]>, [from, to]: Range, { x, box, palette }: Plot): Shape[] {
  const position = x(Math.min(Math.max(nm, from), to));
  let pointing = label;
  if (nm < from) pointing = `‹ ${label}`;
  else if (nm > to) pointing = `${label} ›`;
  const content = shortened(pointing, box.width / 2 - 6, LABEL_SIZE);
  const width = widthOf(content, LABEL_SIZE) + 4;
  const left = position < box.x + box.width / 2 ? position + 1 : position - width - 1;
  const floor = box.y + box.height;
  return [
    ...(nm >= from && nm <= to
      ? [segment(position, box.y, position, floor, { stroke: palette.ink, width: 0.75, dash: [3, 2] })]
      : []),
    rectangle({ x: left, y: floor - 13, width, height: 10 }, { fill: palette.background, opacity: 0.85 }),
    text(content, left + 2, floor - 5.5, { size: LABEL_SIZE, fill: palette.ink }),
  ];
}

/** More lines than this only hide each other. */
const MOST_SPECTRA = 100;
const DASHES: readonly PathStyle["dash"][] = [undefined, [4, 2], [1.5, 1.5]];

/** The line of the spectrum at this index: once the colours repeat, dashes tell them apart. */
export const lineOf = (index: number, palette?: PaletteName): Pick<Key, "colour" | "dash"> => ({
  colour: seriesColour(index, palette),
  dash: DASHES[Math.floor(index / PALETTES.paper.series.length) % DASHES.length],
});

/** Several spectra, one over the other. */
export function spectraChart(
  series: readonly ChartSeries[],
  { kind = "power", range = VISIBLE, marker, keyless, ...options }: SpectraOptions = {},
): Drawing {
  const curves = series.slice(0, MOST_SPECTRA).map(({ spectrum }) => {
    const samples = samplesWithin(spectrum, range);
    return kind === "power" ? dividedBy(samples, peakOf(samples)) : samples;
  });
  const keys = series.map(({ name, colour, dash }, i): Key => {
    const line = colour ? { colour, dash } : lineOf(i, options.palette);
    return { name, mark: "line", ...line };
  });
  const { say } = wordingOf(options.language);
  const shown = say(kind === "power" ? "Relative Spectral Power" : "Reflectance");
  const title = curves.length < series.length ? say("{title} (first {count})", { title: shown, count: curves.length }) : shown;
  const frame = spectrumPlot(title, range, curves, keyless ? [] : keys, options);
  const isCrowded = curves.length > 12;
  const lines = curves.flatMap((samples, i) =>
    stroked(traced(samples, frame, isCrowded ? 2 : undefined), {
      stroke: keys[i].colour,
      dash: keys[i].dash,
      width: isCrowded ? 0.6 : 1.2,
      tip: keys[i].name,
    }),
  );
  const names = series.length > 8 ? say("{count} spectra", { count: series.length }) : series.map(({ name }) => name).join(", ");
  const subject = say("{title} from {from} to {to} nm", { title, from: range[0], to: range[1] });
  const alt = `${subject}: ${names}.${marker ? ` ${marker.label}.` : ""}`;
  return frame.finish(alt, [...lines, ...(marker ? marked(marker, range, frame) : [])]);
}
