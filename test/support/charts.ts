// Pictures of known spectra, drawn in the styles of datasheets and meters' screens.
import { Resvg } from "@resvg/resvg-js";
import jpeg from "jpeg-js";
import { illuminant } from "../../src/colorimetry/illuminants.ts";
import { evenGrid } from "../../src/spectrum/grid.ts";
import { valueOrZero } from "../../src/spectrum/interpolate.ts";
import { largest, sampled, type Spectrum } from "../../src/spectrum/spectrum.ts";
import type { ChartMarks, Picture } from "../../src/trace/marks.ts";

export interface Look {
  width?: number;
  height?: number;
  /** In nm: the axis, and the step of its ticks. */
  range?: [number, number];
  step?: number;
  paper?: string;
  /** The page around the plot, and its axes and labels. */
  page?: string;
  axes?: string;
  grid?: string;
  gridDash?: string;
  isGridOnTop?: boolean;
  hasFrame?: boolean;
  ticks?: "out" | "in" | "none";
  /** A colour, or "url(#rainbow)", "url(#pale)" or "url(#shade)". */
  fill?: string;
  fillOpacity?: number;
  line?: string;
  stroke?: number;
  dash?: string;
  /** The share of the height between the axis and zero. */
  margin?: number;
  /** The share of the height that the peak reaches. */
  peak?: number;
  /** Further curves, drawn over ours, or as an area behind it. */
  others?: { lamp: string; line?: string; dash?: string; fill?: string; peak?: number }[];
  hasLegend?: boolean;
  /** The wavelength of a meter's red cursor. */
  cursorNm?: number;
  /** The heights of the upright axis's ticks, as shares of the whole. */
  levels?: number[];
  photons?: boolean;
  /** JPEG quality. */
  quality?: number;
  /** Drawn larger and then shrunk, which blurs it. */
  isShrunk?: boolean;
  clickNm?: number;
}

const bell = (nm: number, peak: number, width: number) => 2 ** (-4 * ((nm - peak) / width) ** 2);
const OWN: Record<string, (nm: number) => number> = {
  "V(λ)": (nm) => bell(nm, 557, 100),
  "Far red": (nm) => 0.6 * bell(nm, 450, 20) + 0.3 * bell(nm, 560, 90) + bell(nm, 655, 22) + 0.4 * bell(nm, 740, 25),
};

export function lampNamed(name: string, [from, to] = [380, 780]): Spectrum {
  const source = OWN[name] ? undefined : illuminant(name).spectrum;
  return sampled(evenGrid(Math.max(from, 380), Math.min(to, 780), 1), (nm) => (source ? valueOrZero(source, nm) : OWN[name](nm)));
}

const RAINBOW = {
  380: "#300040",
  420: "#6a00ff",
  450: "#0030ff",
  490: "#00ffff",
  520: "#00e000",
  575: "#ffff00",
  610: "#ff8000",
  650: "#ff0000",
  780: "#500000",
};

/** Stands for a text, without a font. */
const label = (x: number, y: number, letters: number, colour: string) =>
  Array.from(
    { length: letters },
    (_, i) => `<rect x="${x + 8 * i}" y="${y - 4}" width="5" height="9" rx="2.5" fill="none" stroke="${colour}"/>`,
  ).join("");

/** JPEG, with the colour at half the resolution, as most programs save it. */
function compressed({ width, height, data }: Picture, quality: number): Picture {
  const luma = (at: number) => 0.299 * data[at] + 0.587 * data[at + 1] + 0.114 * data[at + 2];
  const halved = Uint8ClampedArray.from(data);
  for (let y = 0; y + 1 < height; y += 2)
    for (let x = 0; x + 1 < width; x += 2) {
      const square = [0, 1, width, width + 1].map((offset) => 4 * (y * width + x + offset));
      for (let channel = 0; channel < 3; channel++) {
        const chroma = square.reduce((sum, at) => sum + data[at + channel] - luma(at), 0) / 4;
        for (const at of square) halved[at + channel] = luma(at) + chroma;
      }
    }
  return jpeg.decode(jpeg.encode({ width, height, data: halved }, quality).data, { useTArray: true });
}

const rendered = (body: string, width: number, height: number, zoom = 1) =>
  new Resvg(`<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}">${body}</svg>`, {
    font: { loadSystemFonts: false },
    fitTo: { mode: "zoom", value: zoom },
  }).render();

export function drawChart(lamp: string, look: Look = {}) {
  const { width = 720, height = 400, range = [380, 780], step = 50, paper = "#fff", page = paper, axes = "#000" } = look;
  const { grid, ticks = "out", stroke = 2, margin = 0, others = [], clickNm = 585 } = look;
  const box = { left: 55.3, right: width - 20.4, top: 18.5, bottom: height - 40.5 };
  const zeroY = box.bottom - margin * (box.bottom - box.top);
  const xOf = (nm: number) => box.left + ((nm - range[0]) / (range[1] - range[0])) * (box.right - box.left);
  const yOf = (share: number) => zeroY - share * (zeroY - box.top);
  function pointsOf(name: string, peak = look.peak ?? 0.95) {
    const { wavelengths, values } = lampNamed(name, range);
    const shown = values.map((value, i) => (look.photons ? value * wavelengths[i] : value));
    const most = largest(shown);
    return Array.from(wavelengths, (nm, i) => ({ nm, x: xOf(nm), y: yOf((peak * shown[i]) / most) }));
  }
  const path = (points: { x: number; y: number }[]) => `M${points.map(({ x, y }) => `${x} ${y}`).join("L")}`;
  const area = (points: { x: number; y: number }[], fill: string, opacity = 1) =>
    `<path d="${path(points)}V${zeroY}H${points[0].x}Z" fill="${fill}" opacity="${opacity}"/>`;
  const line = (d: string, colour: string, thickness = 1, dash = "none") =>
    `<path d="${d}" fill="none" stroke="${colour}" stroke-width="${thickness}" stroke-dasharray="${dash}" stroke-linejoin="round"/>`;
  const rainbow = (id: string, opacity: number) =>
    `<linearGradient id="${id}" gradientUnits="userSpaceOnUse" x1="${xOf(380)}" x2="${xOf(780)}">${Object.entries(RAINBOW)
      .map(([nm, colour]) => `<stop offset="${(+nm - 380) / 400}" stop-color="${colour}" stop-opacity="${opacity}"/>`)
      .join("")}</linearGradient>`;

  const marked = [...evenGrid(Math.ceil(range[0] / step) * step, range[1], step)];
  const levels = (look.levels ?? [0, 0.2, 0.4, 0.6, 0.8, 1]).map(yOf);
  const rules =
    marked.map((nm) => `M${xOf(nm)} ${box.top}V${box.bottom}`).join("") +
    levels.map((y) => `M${box.left} ${y}H${box.right}`).join("");
  const gridLines = grid ? line(rules, grid, 1, look.gridDash) : "";
  const out = { out: 5, in: -5, none: 0 }[ticks];
  const own = pointsOf(lamp);
  const colours = [look.line, ...others.map((other) => other.line)];
  const body = [
    rainbow("rainbow", 1),
    rainbow("pale", 0.45),
    '<linearGradient id="shade" x2="0" y2="1"><stop stop-color="#30486a"/><stop offset="1" stop-color="#05080c"/></linearGradient>',
    `<rect width="${width}" height="${height}" fill="${page}"/>`,
    `<path d="M${box.left} ${box.top}H${box.right}V${box.bottom}H${box.left}Z" fill="${paper}"/>`,
    look.isGridOnTop ? "" : gridLines,
    ...others.map((other) => (other.fill ? area(pointsOf(other.lamp, other.peak), other.fill) : "")),
    look.fill ? area(own, look.fill, look.fillOpacity) : "",
    look.isGridOnTop ? gridLines : "",
    look.cursorNm ? line(`M${xOf(look.cursorNm)} ${box.top}V${box.bottom}`, "#f00", 2) : "",
    look.line ? line(path(own), look.line, stroke, look.dash) : "",
    ...others.map((other) => (other.line ? line(path(pointsOf(other.lamp, other.peak)), other.line, stroke, other.dash) : "")),
    line(`M${box.left} ${box.top}V${box.bottom}H${box.right}${look.hasFrame ? `V${box.top}Z` : ""}`, axes),
    ...marked.map((nm) => line(`M${xOf(nm)} ${box.bottom}v${out}`, axes) + label(xOf(nm) - 10, box.bottom + 15, 3, axes)),
    ...levels.map((y) => line(`M${box.left} ${y}h${-out}`, axes) + label(box.left - 31, y, 3, axes)),
    ...(look.hasLegend ? colours : []).map(
      (colour, i) =>
        line(`M${box.right - 85} ${35 + 16 * i}h24`, colour ?? axes, stroke) + label(box.right - 55, 35 + 16 * i, 6, axes),
    ),
  ].join("");

  const size = `width="${width}" height="${height}"`;
  const large = look.isShrunk && rendered(body, width, height, 1.5).asPng().toString("base64");
  const image = rendered(large ? `<image ${size} href="data:image/png;base64,${large}"/>` : body, width, height);
  const sharp = { width, height, data: image.pixels };
  // An SVG counts from the corner of the first pixel, and the marks from its centre.
  const pointAt = (nm: number) => {
    const { x, y } = own.find((point) => point.nm === nm)!;
    return { x: Math.round(x - 0.5), y: Math.round(y - 0.5) };
  };
  const tickAt = (nm: number) => ({ nm, x: xOf(nm) - 0.5 });
  const marks: ChartMarks = {
    ticks: [tickAt(marked[0]), tickAt(marked.at(-1)!)],
    zeroY: zeroY - 0.5,
    topY: box.top - 0.5,
    points: [pointAt(clickNm)],
    photons: look.photons,
  };
  const picture = look.quality ? compressed(sharp, look.quality) : sharp;
  return { picture, marks, truth: lampNamed(lamp, range), pointAt, axisY: box.bottom - 0.5, png: () => image.asPng() };
}

const DARK = { paper: "#000", axes: "#fff" };
const FAMILY = [
  { lamp: "LED-B1", line: "#ff7f0e" },
  { lamp: "LED-B5", line: "#2ca02c" },
  { lamp: "LED-V1", line: "#d62728", peak: 0.8 },
];

export const LOOKS = {
  "a rainbow": { fill: "url(#rainbow)", grid: "#ccc" },
  "a rainbow with an outline": { fill: "url(#rainbow)", line: "#000", hasFrame: true },
  "a rainbow with a thin outline, under a black grid": {
    fill: "url(#rainbow)",
    line: "#222",
    stroke: 1,
    grid: "#000",
    isGridOnTop: true,
  },
  "a rainbow under a white grid": { fill: "url(#rainbow)", paper: "#e8e8e8", page: "#fff", grid: "#fff", isGridOnTop: true },
  "a rainbow before an action spectrum": { fill: "url(#rainbow)", others: [{ lamp: "V(λ)", fill: "#ddd", peak: 1 }] },
  "a rainbow with a reference line": {
    fill: "url(#rainbow)",
    others: [{ lamp: "A", line: "#555" }],
    grid: "#888",
    gridDash: "3 3",
  },
  "a pale rainbow with an outline": { fill: "url(#pale)", line: "#333", ticks: "in", hasFrame: true },
  "a dark screen": { ...DARK, fill: "url(#rainbow)", grid: "#ddd", hasFrame: true },
  "a shaded screen on a white page": { paper: "url(#shade)", page: "#fff", fill: "url(#rainbow)", line: "#fff", stroke: 1.5 },
  "a plain fill above the axis": { fill: "#2a7ab0", margin: 0.06, grid: "#bbb", hasFrame: true },
  "a grey fill": { fill: "#b0b0b0", range: [400, 700] },
  "a tint under a line": { fill: "#d62728", fillOpacity: 0.25, line: "#d62728", grid: "#ddd" },
  photons: { fill: "url(#rainbow)", photons: true, range: [350, 800] },
  "a hairline": { line: "#0072bd", stroke: 0.8, ticks: "in", hasFrame: true, peak: 1, range: [350, 800] },
  "a thick line": { line: "#e4002b", stroke: 4.5, grid: "#999", step: 100 },
  "black on a black grid": { line: "#000", grid: "#000", hasFrame: true, peak: 1, range: [350, 800], hasLegend: true },
  "black on a dotted grid": { line: "#000", stroke: 1.5, grid: "#000", gridDash: "1 3", hasFrame: true },
  "black with a dashed V(λ)": { line: "#000", grid: "#aaa", others: [{ lamp: "V(λ)", line: "#000", dash: "4 4", peak: 1 }] },
  "a line on a dark screen": { ...DARK, line: "#30ff60", grid: "#555", margin: 0.04 },
  "a line on a rainbow": { paper: "url(#pale)", page: "#fff", line: "#000" },
  "one of a family": { line: "#1f77b4", others: FAMILY, grid: "#ccc", hasLegend: true, hasFrame: true, peak: 1 },
  "a dashed one of a family": { line: "#1f3fb4", dash: "7 4", others: FAMILY, grid: "#ddd" },
  "a line in the colours of the rainbow": { line: "url(#rainbow)", stroke: 3, clickNm: 620 },
  "a meter with a cursor": {
    ...DARK,
    fill: "url(#rainbow)",
    line: "#fff",
    stroke: 1.4,
    grid: "#444",
    isGridOnTop: true,
    cursorNm: 520,
  },
} satisfies Record<string, Look>;
