import { illuminant } from "../../colorimetry/illuminants.ts";
import { colourEvaluationSamples } from "../../colorimetry/samples.ts";
import { objectHex } from "../../colorimetry/surface.ts";
import { wordingOf } from "../../language/languages.ts";
import type { Label, Wording } from "../../language/wording.ts";
import { fixed } from "../../measures/format.ts";
import { oneTo } from "../../measures/table.ts";
import { type CriOptions, criSwatches } from "../../rendition/cri.ts";
import { BIN_COUNT, tm30 } from "../../rendition/tm30.ts";
import { once } from "../../spectrum/remember.ts";
import type { Spectrum } from "../../spectrum/spectrum.ts";
import { type Drawing, rectangle, segment, type Shape } from "../drawing.ts";
import { BIN_COLOURS, PALETTES } from "../colours.ts";
import { criReadings, listed, reading } from "../readings.ts";
import { type Content, HALF_CAP, symbol, text, widthOf } from "../text.ts";
import { type Axis, type ChartOptions, DEFAULT_WIDTH, grown, LABEL_SIZE, type Plot, plot, type Range } from "./plot.ts";

interface Bar {
  /** The measure's name. */
  readonly name: string;
  readonly colour: string;
  /** Absent for an empty hue bin. */
  readonly value?: number;
  readonly label: string;
}

interface BarChart {
  readonly title: Content;
  readonly aspect: number;
  readonly x: Omit<Axis, "range">;
  readonly y: Axis;
  readonly bars: readonly Bar[];
  readonly alt: string;
  readonly labelled: boolean;
  /** How many samples stand behind each bar. They take the place of the axis's title. */
  readonly counts?: readonly number[];
}

const barsOf = (spectrum: Spectrum, prefix: string, colours: readonly string[], wording: Wording): Bar[] =>
  colours.map((colour, i) => ({ name: `${prefix}${i + 1}`, colour, ...reading(`${prefix}${i + 1}`, spectrum, wording) }));

const valuesOf = (bars: readonly Bar[]): number[] => bars.map(({ value = 0 }) => value);

/** Each label stands beyond its bar's end. A turned one with no room there goes across the zero line, where there is no bar. */
function valueLabels(bars: readonly Bar[], { x, y, box, palette }: Plot): Shape[] {
  const pitch = box.width / bars.length;
  const fitting = (pitch - 2.2) / Math.max(...bars.map(({ label }) => widthOf(label, 1)));
  const floor = box.y + box.height;
  const turned = fitting < 6 && floor - y(0) > 18;
  const size = turned ? Math.min(6.5, pitch * 0.8) : Math.min(fitting, 8);
  return bars.map(({ value = 0, label }, i) => {
    const isNegative = label.startsWith("-");
    const roomFrom = (start: number, isUp: boolean): number => (isUp ? start - box.y + 6 : floor - start);
    const room = roomFrom(y(value), !isNegative);
    const crosses = room < (turned ? widthOf(label, size) : size) + 2.5 && roomFrom(y(0), isNegative) > room;
    const [end, isAbove] = crosses ? [y(0), isNegative] : [y(value), !isNegative];
    const style = { size, fill: palette.ink };
    return turned
      ? text(label, x(i + 1) + HALF_CAP * size, end + (isAbove ? -2 : 2), { ...style, turned, anchor: isAbove ? "start" : "end" })
      : text(label, x(i + 1), isAbove ? end - 2 : end + 2 + 2 * HALF_CAP * size, { ...style, anchor: "middle" });
  });
}

/** A second row under the bins' numbers, and a name for each row. */
function countRow(counts: readonly number[], { x, box, palette, wording }: Plot): Shape[] {
  const floor = box.y + box.height;
  const style = { size: LABEL_SIZE, fill: palette.muted };
  return [
    text(wording.say("Bin"), 0, floor + 10, { ...style, size: 6 }),
    text(wording.say("Samples"), 0, floor + 21, { ...style, size: 6 }),
    ...counts.map((count, i) => text(String(count), x(i + 1), floor + 21, { ...style, anchor: "middle" })),
  ];
}

function barChart({ bars, alt, labelled, counts, ...spec }: BarChart, options: ChartOptions): Drawing {
  // Labels over bars that reach 100 need room under the title.
  const [from, to] = spec.y.range;
  const y = { ...spec.y, range: [from, labelled && to === 100 ? to + 0.06 * (to - from) : to] as const };
  const frame = plot({ ...spec, y, x: { ...spec.x, range: [0.5, bars.length + 0.5] } }, options);
  const { box, palette } = frame;
  const pitch = box.width / bars.length;
  // A dark bar would vanish on a dark ground.
  const outline = palette === PALETTES.paper ? {} : { stroke: palette.muted, width: 0.25 };
  const drawn = bars.map(({ value = 0, colour }, i) => {
    const top = frame.y(Math.max(value, 0));
    const width = pitch * 0.84;
    const area = { x: frame.x(i + 1) - width / 2, y: top, width, height: frame.y(Math.min(value, 0)) - top };
    return rectangle(area, { fill: colour, ...outline });
  });
  return frame.finish(alt, [
    ...drawn,
    segment(box.x, frame.y(0), box.x + box.width, frame.y(0), { stroke: palette.muted, width: 0.5 }),
    ...(labelled ? valueLabels(bars, frame) : []),
    ...(counts ? countRow(counts, frame) : []),
    ...bars.map(({ name, label }, i) => rectangle({ ...box, x: box.x + i * pitch, width: pitch }, { tip: `${name}: ${label}` })),
  ]);
}

interface LocalMeasure {
  readonly title: Label;
  readonly subscript: string;
  readonly axis: (values: readonly number[]) => Axis;
  readonly isCounted?: boolean;
}

const localChart =
  ({ title, subscript, axis, isCounted }: LocalMeasure) =>
  (spectrum: Spectrum, options: ChartOptions = {}): Drawing => {
    const wording = wordingOf(options.language);
    const { say } = wording;
    const { binCounts } = tm30(spectrum);
    const counts = isCounted ? binCounts : undefined;
    const bars = barsOf(
      spectrum,
      `R${subscript},h`,
      BIN_COLOURS.map(({ bar }) => bar),
      wording,
    );
    const x = { title: counts ? [] : [`${say("Hue-Angle Bin")} (`, ...symbol("j"), ")"], ticks: oneTo(BIN_COUNT) };
    const alt = `${say("{title} in hue bins 1 to 16", { title: say(title) })}: ${bars.map(({ label }) => label).join(", ")}.`;
    const heading = [`${say(title)} `, ...symbol("R", `${subscript},hj`)];
    return barChart({ title: heading, aspect: 0.62, x, y: axis(valuesOf(bars)), bars, alt, labelled: true, counts }, options);
  };

/** Both ways alike, with zero in the middle. */
function symmetric(least: number, values: readonly number[], step: number): Pick<Axis, "range" | "ticks"> {
  const [, end] = grown([0, least], values.map(Math.abs), step);
  return { range: [-end, end], ticks: [-end, -end / 2, 0, end / 2, end] };
}

const FIDELITY_AXIS: Axis = { range: [0, 100], ticks: [0, 20, 40, 60, 80, 100] };

export const chromaShiftChart = localChart({
  title: "Local Chroma Shift",
  subscript: "cs",
  axis: (values) => ({ ...symmetric(0.4, values, 0.2), format: (value) => `${fixed(100 * value, 0)}%` }),
});

export const hueShiftChart = localChart({
  title: "Local Hue Shift",
  subscript: "hs",
  axis: (values) => ({ ...symmetric(0.5, values, 0.1), format: (value) => fixed(value, 2) }),
});

export const localFidelityChart = localChart({
  title: "Local Colour Fidelity",
  subscript: "f",
  axis: () => FIDELITY_AXIS,
  isCounted: true,
});

/** The 99 samples as they look in daylight. */
export const sampleColours: () => readonly string[] = once(() =>
  colourEvaluationSamples().map((sample) => objectHex(sample, illuminant("D65").spectrum)),
);

export function sampleFidelityChart(spectrum: Spectrum, options: ChartOptions = {}): Drawing {
  tm30(spectrum);
  const wording = wordingOf(options.language);
  const { say } = wording;
  const bars = barsOf(spectrum, "Rf,CES", sampleColours(), wording);
  const isWide = (options.width ?? DEFAULT_WIDTH) > 400;
  const every = isWide ? 5 : 10;
  const x = {
    title: say("Colour Evaluation Sample (CES)"),
    ticks: oneTo(99).filter((n) => n === 1 || n === 99 || n % every === 0),
  };
  const values = valuesOf(bars);
  const [worst, best] = [Math.min(...values), Math.max(...values)].map((value) => bars[values.indexOf(value)].name);
  const alt = `${say("Fidelity of the 99 colour samples, from lowest to highest")}: ${listed([worst, best], spectrum, wording)}.`;
  const title = [`${say("Colour Sample Fidelity")} `, ...symbol("R", "f,CESi")];
  return barChart({ title, aspect: isWide ? 0.3 : 0.62, x, y: FIDELITY_AXIS, bars, alt, labelled: false }, options);
}

/** R1 to R15 of CIE 13.3, in the samples' colours. */
export function criChart(spectrum: Spectrum, options: ChartOptions & CriOptions = {}): Drawing {
  const wording = wordingOf(options.language);
  const { say } = wording;
  const swatches = criSwatches(spectrum, options.reference);
  const bars = criReadings(spectrum, options, wording).ri.map((each, i) => ({
    ...each,
    name: `R${i + 1}`,
    colour: swatches[i].reference,
  }));
  const range: Range = grown([0, 100], valuesOf(bars), 20);
  const isWide = (options.width ?? DEFAULT_WIDTH) > 300;
  const x = {
    title: say("Test Colour Sample"),
    ticks: oneTo(bars.length),
    format: (n: number) => (isWide ? `R${n}` : String(n)),
  };
  const alt = `${say("Special colour rendering indices")}: ${bars.map(({ name, label }) => `${name} ${label}`).join(", ")}.`;
  const title = [`${say("Special Colour Rendering Indices")} `, ...symbol("R", "i")];
  return barChart({ title, aspect: isWide ? 0.45 : 0.7, x, y: { range }, bars, alt, labelled: true }, options);
}
