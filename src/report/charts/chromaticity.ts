import { quadrangleCorners, QUADRANGLES } from "../../colorimetry/ansi.ts";
import type { Bin } from "../../colorimetry/bins.ts";
import { type Point, uvOf, uvPrimeOf, xyOf, xyzFromXy } from "../../colorimetry/chromaticity.ts";
import { type Ellipse, ellipseOutline, IEC_ELLIPSES } from "../../colorimetry/macadam.ts";
import { xyz } from "../../colorimetry/observer.ts";
import { wordingOf } from "../../language/languages.ts";
import { fixed } from "../../measures/format.ts";
import { DEFAULT_STEPS, type Tolerances } from "../../measures/tolerances.ts";
import { PALETTES } from "../colours.ts";
import { clipped, type Drawing, polygon, polyline, segment, type Shape } from "../drawing.ts";
import { symbol } from "../text.ts";
import { around, type ChartLabel, labeller } from "./labels.ts";
import type { Key } from "./legend.ts";
import { isothermLayer, type Layer, planckianLayer, type Project, spectralLayer } from "./loci.ts";
import { type Axis, extent, type Plot, plot, type Range, type ChartSeries } from "./plot.ts";
import { describePoints, labelledDots, lampPoints, type PointOptions } from "./points.ts";
import { type Spread, spreadOf } from "./spread.ts";

/** CIE 1931 x, y; CIE 1976 u′, v′; or CIE 1960 u, v, in which isotemperature lines are perpendicular to the Planckian locus. */
export type ChromaticitySpace = "xy" | "uv" | "uv1960";

export interface ChromaticityOptions extends PointOptions {
  readonly space?: ChromaticitySpace;
  readonly zoom?: "lamps" | "whole";
  readonly spectralLocus?: boolean;
  readonly planckianLocus?: boolean;
  readonly isotherms?: boolean;
  /** Of ANSI C78.377. */
  readonly quadrangles?: boolean;
  /** A maker's own, each with its name. */
  readonly bins?: readonly Pick<Bin, "name" | "corners">[];
  /** MacAdam ellipses of so many `steps`; `true` draws those of IEC 60081. */
  readonly ellipses?: boolean | readonly Ellipse[];
  readonly steps?: number;
  /** Marks the lamps' mean, and the circle of Δu′v′ about it that holds them all. */
  readonly spread?: boolean;
  /** An area to outline and to keep in view, in x, y, such as a mix's tolerances give. */
  readonly region?: { readonly name: string; readonly outline: readonly Point[] };
  /** A line through points in x, y, and its name in the key. */
  readonly path?: { readonly name: string; readonly points: readonly Point[] };
}

/** The options that draw the bins in use and the declared ellipse, or else those of IEC 60081. */
export const toleranceOutlines = ({ centre, bins = [], steps = DEFAULT_STEPS }: Tolerances): ChromaticityOptions => ({
  quadrangles: !bins.length,
  bins,
  ellipses: centre ? [centre] : true,
  steps,
});

interface ColourSpace {
  /** When the CIE adopted it. */
  readonly year: number;
  /** As the measures are named. */
  readonly axes: readonly [string, string];
  readonly fromXy: (xy: Point) => Point;
  readonly whole: readonly [Range, Range];
  /** Half the side of the closest view. */
  readonly closest: number;
}

// prettier-ignore
const SPACES: Readonly<Record<ChromaticitySpace, ColourSpace>> = {
  xy: { year: 1931, axes: ["x", "y"], fromXy: (xy) => xy, whole: [[-0.09, 0.82], [-0.04, 0.89]], closest: 0.04 },
  uv: { year: 1976, axes: ["u'", "v'"], fromXy: (xy) => uvPrimeOf(xyzFromXy(xy)), whole: [[-0.07, 0.66], [-0.02, 0.64]], closest: 0.025 },
  uv1960: { year: 1960, axes: ["u", "v"], fromXy: (xy) => uvOf(xyzFromXy(xy)), whole: [[-0.07, 0.66], [-0.02, 0.44]], closest: 0.022 },
};

const USUAL_STEPS = 3;
const CROWD = 100;
/** A batch is a few thousandths wide, so its view may come this much closer. */
const SPREAD_ZOOM = 3;
/** A shift over life or angle is smaller still. */
const PATH_ZOOM = 10;
/** Past this Δu′v′ the lamps are no batch, and a circle about their mean would leave the diagram. */
const WIDEST_SPREAD = 0.1;

function closeUp(values: readonly number[], closest: number): Range {
  const [low, high] = extent(values);
  const half = Math.max(closest, (high - low) * 0.55 + closest / 2);
  return [(low + high) / 2 - half, (low + high) / 2 + half];
}

/** `shown` are the points to zoom to; with none, the whole diagram is shown. */
function axisOf({ axes, whole }: ColourSpace, index: 0 | 1, shown: readonly Point[], closest: number): Axis {
  const values = shown.map((point) => point[index]);
  return { range: values.length ? closeUp(values, closest) : whole[index], title: symbol(axes[index].replace("'", "′")) };
}

/** The ANSI quadrangles, the maker's bins and the MacAdam ellipses that are in view. */
function toleranceLayer(project: Project, { box, palette }: Plot, options: ChromaticityOptions): Layer {
  const { quadrangles = true, bins = [], ellipses = false, steps = USUAL_STEPS } = options;
  const outline = (xy: readonly Point[], stroke: string, tip: string): Shape[] => {
    const points = xy.map(project);
    const [[left, right], [top, bottom]] = [0, 1].map((axis) => extent(points.map((point) => point[axis])));
    const isInView = left < box.x + box.width && right > box.x && top < box.y + box.height && bottom > box.y;
    return isInView ? [polygon(points, { stroke, width: 0.7, tip })] : [];
  };
  const ansi = (quadrangles ? QUADRANGLES : []).flatMap((each) =>
    outline(quadrangleCorners(each), palette.series[6], `ANSI C78.377 quadrangle, ${each.nominal} K`),
  );
  const macAdam = (ellipses === true ? IEC_ELLIPSES : ellipses || []).flatMap((each) =>
    outline(ellipseOutline(each, steps), palette.series[5], `${steps}-step MacAdam ellipse, ${each.name}`),
  );
  const own = bins.flatMap(({ name, corners }) => outline(corners, palette.series[6], `Bin ${name}`));
  const labels = bins.map(({ name, corners }): ChartLabel[] => {
    const [x, y] = [0, 1].map((axis) => corners.reduce((sum, corner) => sum + corner[axis], 0) / corners.length);
    return [-1, 1].map((side) => ({ content: String(name), at: project([x, y]), direction: [0, side] }));
  });
  return { shapes: [...ansi, ...own, ...macAdam], labels };
}

function spreadKey(spread: Spread, drawn: number, count: number, { palette = "paper", language }: ChromaticityOptions): Key {
  const { say, number } = wordingOf(language);
  const radius = number(fixed(spread.radius, 4));
  const name =
    drawn < count
      ? say("{drawn} of {count} drawn, within Δu′v′ {radius} of their mean (+)", { drawn, count, radius })
      : say("All within Δu′v′ {radius} of their mean (+)", { radius });
  return { name, colour: PALETTES[palette].test, mark: "line", dash: [3, 2] };
}

function spreadLayer({ mean, outline }: Spread, { name, colour, dash }: Key, project: Project): Layer {
  const [x, y] = project(mean);
  const line = { stroke: colour, width: 0.9 };
  const cross = [segment(x - 6, y, x + 6, y, line), segment(x, y - 6, x, y + 6, line)];
  return { shapes: [polygon(outline.map(project), { ...line, dash, tip: name }), ...cross] };
}

function spreadToDraw(series: readonly ChartSeries[], { spread }: ChromaticityOptions): Spread | undefined {
  const found = spread ? spreadOf(series.map(({ spectrum }) => spectrum)) : undefined;
  return found && found.radius <= WIDEST_SPREAD ? found : undefined;
}

/** The lamps on a chromaticity diagram. Every layer but the ellipses and the spread is drawn unless it is switched off. */
export function chromaticityChart(series: readonly ChartSeries[], options: ChromaticityOptions = {}): Drawing {
  const space = SPACES[options.space ?? "xy"];
  const { year, axes, fromXy } = space;
  const title = wordingOf(options.language).say("CIE {year} Chromaticity", { year });
  const spread = spreadToDraw(series, options);
  const placed = lampPoints(series, (spectrum) => fromXy(xyOf(xyz(spectrum))), [...axes, "CCT", "Duv"], options);
  const lamps = placed.filter(({ spectrum }) => spread?.members.has(spectrum) ?? true);
  const keys = spread ? [spreadKey(spread, lamps.length, series.length, options)] : [];
  const { region, path, ellipses, steps = USUAL_STEPS } = options;
  const lineColour = PALETTES[options.palette ?? "paper"].test;
  for (const line of [region, path]) if (line) keys.push({ name: line.name, colour: lineColour, mark: "line" });
  const outline = (spread ?? region)?.outline;
  // A declared ellipse stays in view, however far from it the lamps lie.
  const declared = typeof ellipses === "object" && ellipses.length === 1 ? ellipseOutline(ellipses[0], steps) : [];
  const outlines = [...(outline ?? []), ...declared].map(fromXy);
  const shown = options.zoom === "whole" ? [] : [...lamps.map(({ point }) => point), ...outlines];
  let closest = space.closest;
  if (path) closest /= PATH_ZOOM;
  else if (outline) closest /= SPREAD_ZOOM;
  const x = axisOf(space, 0, shown, closest);
  const y = axisOf(space, 1, shown, closest);
  const frame = plot({ title, aspect: 1.02, x, y, keys, toScale: true, verticalGrid: true }, options);

  const project: Project = (xy) => frame.at(fromXy(xy));
  const layers = [
    options.spectralLocus !== false && spectralLayer(project, frame),
    toleranceLayer(project, frame, options),
    options.isotherms !== false && isothermLayer(project, frame),
    options.planckianLocus !== false && planckianLayer(project, frame),
    spread && spreadLayer(spread, keys[0], project),
    region && { shapes: [polygon(region.outline.map(project), { stroke: lineColour, width: 1.2 })] },
    path?.points.length && { shapes: [polyline(path.points.map(project), { stroke: lineColour, width: 1.2 })] },
  ].filter((layer): layer is Layer => !!layer);
  const labels = labeller(frame);
  // The lamps' names are placed first, and drawn last.
  const dots = labelledDots(lamps, frame, labels);
  const scaleLabels = layers.flatMap((layer) => {
    const set = (layer.labels ?? []).flatMap((places) => labels.set(places, frame.palette.muted));
    labels.keepClear((layer.keepClear ?? []).map((point) => around(point, 3)));
    return set;
  });
  const curves = layers.flatMap(({ shapes }) => shapes);
  // The dots of a large batch would hide it.
  const isCovered = declared.length > 0 && lamps.length > CROWD && options.zoom !== "whole";
  const overDots = isCovered ? [polygon(declared.map(project), { stroke: frame.palette.ink, width: 0.8 })] : [];
  const alt = `${title}: ${describePoints(lamps, frame)}.${keys.map(({ name }) => ` ${name}.`).join("")}`;
  return frame.finish(alt, [clipped(frame.box, curves), ...scaleLabels, ...dots, ...overDots]);
}
