import { curveCatmullRom, curveCatmullRomClosed, line } from "d3-shape";
import type { Point } from "../../colorimetry/chromaticity.ts";
import { wordingOf } from "../../language/languages.ts";
import type { Wording } from "../../language/wording.ts";
import { BIN_COUNT, tm30 } from "../../rendition/tm30.ts";
import type { Spectrum } from "../../spectrum/spectrum.ts";
import { arrow, circle, clipped, type Drawing, path, polygon, polyline, rectangle, type Shape } from "../drawing.ts";
import { BIN_COLOURS, PALETTES } from "../colours.ts";
import { estimateLabel } from "../estimate-label.ts";
import { printed, tm30Corners, tm30Listed } from "../readings.ts";
import { type Content, HALF_CAP, symbol, text } from "../text.ts";
import { hueWheel } from "./hue-wheel.ts";
import { type ChartOptions, DEFAULT_WIDTH } from "./plot.ts";

/** TM-30 §4.5: 5 cm, in points. Below it the graphic is a thumbnail, with finer lines and no small labels. */
export const SMALLEST_CVG = (5 / 2.54) * 72;
const AXIS_END = 1.5;
const NUMBER_RING = 1.37;
const { ink: INK, test: TEST, background: WHITE } = PALETTES.paper;

interface Wheel {
  readonly side: number;
  /** 1, but in a thumbnail. */
  readonly weight: number;
  readonly at: (point: Point) => Point;
}

/** `bins` counts anticlockwise from +a′. */
const polar = (radius: number, bins: number): Point => [
  radius * Math.cos((2 * Math.PI * bins) / BIN_COUNT),
  radius * Math.sin((2 * Math.PI * bins) / BIN_COUNT),
];

function guides({ side, weight, at }: Wheel): Shape[] {
  const unit = side / (2 * AXIS_END);
  const boundary = (bin: number, from: number, to: number): Shape =>
    polyline([at(polar(from, bin)), at(polar(to, bin))], { stroke: "#A6A6A6", width: 0.75 * weight, dash: [3, 2] });
  // It must fit between the numbers of bins 12 and 13.
  const size = Math.min(3.4 + side / 85, side / 35);
  const labelRoom = (size + 2) / unit;
  const label = (content: string, radius: number): Shape =>
    text(content, side / 2, side / 2 + radius * unit + HALF_CAP * size, { size, fill: INK, anchor: "middle" });
  return [
    // The boundary that points down leaves room for the circles' labels.
    ...BIN_COLOURS.flatMap((_, bin) =>
      bin === 12 && weight === 1
        ? [boundary(bin, 0.04, 0.8 - labelRoom), boundary(bin, 0.8, 1.2)]
        : [boundary(bin, 0.04, NUMBER_RING + 0.05)],
    ),
    ...[0.8, 0.9, 1.1, 1.2].map((radius) => circle(at([0, 0]), radius * unit, { stroke: WHITE, width: 0.5 })),
    ...(weight === 1 ? [label("-20%", 0.8 - labelRoom / 2), label("+20%", 1.2 + labelRoom / 2)] : []),
    circle(at([0, 0]), unit, { stroke: "#000000", width: 1.25 * weight }),
  ];
}

/** Closed, unless bins are empty: there the line is left open rather than made up. */
function testLine(points: readonly (Point | null)[]): string {
  const gap = points.indexOf(null);
  const smooth = line<Point | null>(
    (point) => point?.[0] ?? 0,
    (point) => point?.[1] ?? 0,
  )
    .defined((point) => point !== null)
    .curve(gap < 0 ? curveCatmullRomClosed : curveCatmullRom)
    .digits(2);
  return smooth(gap < 0 ? [...points] : [...points.slice(gap), ...points.slice(0, gap)]) ?? "";
}

function binNumbers({ side, at }: Wheel): Shape[] {
  const size = Math.max(8, side / 29);
  return BIN_COLOURS.map((_, bin) => {
    const [x, y] = at(polar(NUMBER_RING, bin + 0.5));
    return text(String(bin + 1), x, y + HALF_CAP * size, { size, fill: INK, anchor: "middle" });
  });
}

function corners({ side }: Wheel, spectrum: Spectrum, wording: Wording): Shape[] {
  const inset = side * 0.028;
  const small = Math.max(6.5, side * 0.04);
  const values = tm30Corners(spectrum, wording);
  const corner = (name: keyof typeof values, label: Content, anchor: "start" | "end", isTop: boolean): Shape[] => {
    const size = side * (isTop ? 0.085 : 0.056);
    const x = anchor === "start" ? inset : side - inset;
    const y = isTop ? inset + 2 * HALF_CAP * size : side - inset;
    return [
      text(label, x, isTop ? y + 1.15 * small : y - 0.82 * size - 0.25 * small, { size: small, fill: INK, anchor }),
      text(values[name], x, y, { size, fill: INK, face: "bold", anchor }),
    ];
  };
  return [
    ...corner("Rf", symbol("R", "f"), "start", true),
    ...corner("Rg", symbol("R", "g"), "end", true),
    ...corner("CCT", "CCT", "start", false),
    ...corner("Duv", symbol("D", "uv"), "end", false),
  ];
}

/** The graphic is shown and saved by itself, with its numbers. Its middle is free. */
function estimateMark({ side }: Wheel, { origin }: Spectrum, wording: Wording): Shape[] {
  if (!origin) return [];
  return [
    text(estimateLabel(origin, wording), side / 2, 0.46 * side, { size: side / 28, fill: INK, face: "bold", anchor: "middle" }),
  ];
}

function binTip(spectrum: Spectrum, bin: number): string {
  if (!tm30(spectrum).bins[bin - 1]) return `Hue bin ${bin}: no sample falls in it`;
  const local = (measure: string): string => printed(`${measure},h${bin}`, spectrum);
  return `Hue bin ${bin}: chroma shift ${local("Rcs")}, hue shift ${local("Rhs")}, fidelity ${local("Rf")}`;
}

export interface CvgOptions extends ChartOptions {
  /** Where the arrows start: at the mean hue of each bin's samples, as TM-30 §4.5 has it, or at the bins' centres. */
  readonly arrows?: "standard" | "centres";
}

/** Each bin's arrow, or null for an empty bin. One that starts at its bin's centre keeps its length and direction. */
const vectorsOf = (spectrum: Spectrum, arrows: CvgOptions["arrows"]): ({ reference: Point; test: Point } | null)[] =>
  tm30(spectrum).bins.map((bin, j) => {
    if (!bin || arrows !== "centres") return bin;
    const centre = polar(1, j + 0.5);
    const moved = (axis: 0 | 1): number => centre[axis] + bin.test[axis] - bin.reference[axis];
    return { reference: centre, test: [moved(0), moved(1)] };
  });

/** TM-30 §4.5. It is square, and has the standard's colours in every palette. */
export function cvgChart(spectrum: Spectrum, { width, height, arrows, language }: CvgOptions = {}): Drawing {
  const wording = wordingOf(language);
  const bins = vectorsOf(spectrum, arrows);
  const side = Math.min(width ?? height ?? DEFAULT_WIDTH, height ?? Infinity);
  const at = ([a, b]: Point): Point => [(side / 2) * (1 + a / AXIS_END), (side / 2) * (1 - b / AXIS_END)];
  const wheel = { side, at, weight: Math.min(1, side / SMALLEST_CVG) };
  const square = { x: 0, y: 0, width: side, height: side };
  const shapes = [
    rectangle(square, { fill: WHITE }),
    ...hueWheel(side),
    ...guides(wheel),
    path(testLine(bins.map((bin) => bin && at(bin.test))), { stroke: TEST, width: 2 * wheel.weight }),
    ...bins.flatMap((bin, j) => (bin ? arrow(at(bin.reference), at(bin.test), BIN_COLOURS[j].vector, 1.5 * wheel.weight) : [])),
    ...(wheel.weight === 1 ? binNumbers(wheel) : []),
    ...corners(wheel, spectrum, wording),
    ...estimateMark(wheel, spectrum, wording),
    ...bins.map((_, j) =>
      polygon([[0, 0] as const, polar(AXIS_END, j), polar(AXIS_END, j + 1)].map(at), { tip: binTip(spectrum, j + 1) }),
    ),
  ];
  const alt = `${wording.say("TM-30 colour vector graphic")}: ${tm30Listed(spectrum, wording)}.`;
  return { width: side, height: side, alt, shapes: [clipped(square, shapes)] };
}
