// The curves of a chromaticity diagram that do not depend on the lamps.
import { CCT_RANGE, xyOfTemperature } from "../../colorimetry/cct.ts";
import { type Point, xyzFromXy } from "../../colorimetry/chromaticity.ts";
import { spectralLocus } from "../../colorimetry/dominant.ts";
import { lightHex } from "../../colorimetry/srgb.ts";
import { once } from "../../spectrum/remember.ts";
import { polygon, polyline, type Shape } from "../drawing.ts";
import type { ChartLabel } from "./labels.ts";
import type { Plot } from "./plot.ts";

export interface Layer {
  readonly shapes: readonly Shape[];
  /** For each label, the places to try. */
  readonly labels?: readonly (readonly ChartLabel[])[];
  /** Points that the labels of later layers keep off. */
  readonly keepClear?: readonly Point[];
}

/** From x, y to the drawing. */
export type Project = (xy: Point) => Point;

const FIRST_NM = 360;
const LABELLED_NM = [520, 560, 600, 480, 500, 540, 580, 620, 460, 700, 490, 470, 510];
/** In the order in which they get a label while there is room. */
const ISOTHERM_CCTS = [3000, 4000, 6500, 2000, 10000, 5000, 2700, 3500, 1500, 5700, 4500, 2500, 2200, 8000, 20000, 1000];
const ISOTHERM_DUV = 0.02;
/** In points: closer, and it is unclear which line a label belongs to. */
const ISOTHERM_GAP = 15;
/** Where along its line a label may stand: the ends first, and further in where those are out of view. */
const ISOTHERM_PLACES = [0, 1, 0.1, 0.9, 0.2, 0.8, 0.3, 0.7];

const between = (from: Point, to: Point, part: number): Point => [
  from[0] + part * (to[0] - from[0]),
  from[1] + part * (to[1] - from[1]),
];

/** In steps of 5 MK⁻¹. */
const planckianLocus = once(() =>
  Array.from({ length: 199 }, (_, i) => {
    const mired = 1e6 / CCT_RANGE.to + 5 * i;
    return xyOfTemperature(Math.max(CCT_RANGE.from, 1e6 / mired));
  }),
);

export const planckianLayer = (project: Project, { palette }: Plot): Layer => ({
  shapes: [polyline(planckianLocus().map(project), { stroke: palette.ink, width: 1 })],
});

export function spectralLayer(project: Project, { palette }: Plot): Layer {
  const locus = spectralLocus();
  const points = locus.map(project);
  const last = locus.length - 1;
  const pieces = Array.from({ length: last / 2 }, (_, i) => {
    const colour = lightHex(xyzFromXy(between(locus[2 * i], locus[2 * i + 2], 0.5)));
    return polyline(points.slice(2 * i, 2 * i + 4), { stroke: colour, width: 2 });
  });
  const labels = LABELLED_NM.map((nm): ChartLabel[] => {
    const index = nm - FIRST_NM;
    const before = points[index - 8];
    const after = points[Math.min(index + 8, last)];
    const outward: Point = [after[1] - before[1], before[0] - after[0]];
    return [{ content: String(nm), at: points[index], direction: outward }];
  });
  const area = [polygon(points, { fill: palette.tint, opacity: 0.6 }), polygon(points, { stroke: palette.muted, width: 0.5 })];
  return { shapes: [...area, ...pieces], labels, keepClear: points };
}

/** In a wide view only some are drawn, so that they do not merge. */
export function isothermLayer(project: Project, { palette }: Plot): Layer {
  const lines: { name: string; below: Point; above: Point }[] = [];
  for (const cct of ISOTHERM_CCTS) {
    const [below, above] = [-ISOTHERM_DUV, ISOTHERM_DUV].map((duv) => project(xyOfTemperature(cct, duv)));
    const isApart = lines.every((other) => Math.hypot(other.below[0] - below[0], other.below[1] - below[1]) > ISOTHERM_GAP);
    if (isApart) lines.push({ name: `${cct} K`, below, above });
  }
  return {
    shapes: lines.map(({ name, below, above }) => polyline([below, above], { stroke: palette.muted, width: 0.4, tip: name })),
    labels: lines.map(({ name, below, above }) =>
      ISOTHERM_PLACES.map((part): ChartLabel => {
        const at = between(below, above, part);
        const middle = between(below, above, 0.5);
        return { content: name, at, direction: [at[0] - middle[0], at[1] - middle[1]] };
      }),
    ),
  };
}
