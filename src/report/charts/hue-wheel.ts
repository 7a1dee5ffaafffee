import { scaleLinear } from "d3-scale";
import { LRUCache } from "../../spectrum/lru-cache.ts";
import type { Point } from "../../colorimetry/chromaticity.ts";
import { polygon, rectangle, type Shape } from "../drawing.ts";
import { hexOf } from "../colours.ts";

/** TM-30's background at radius 1.45, from 0° in steps of 45°. It fades linearly to white at the centre. */
// prettier-ignore
const RIM = [[255, 155, 157], [255, 185, 126], [255, 254, 154], [183, 233, 148], [154, 225, 185], [128, 177, 210], [158, 158, 254], [197, 128, 185]];
const RIM_RADIUS = 1.45;
const CORNER_RADIUS = 1.5 * Math.SQRT2;

const rimColour = scaleLinear<number[]>(
  [0, 1, 2, 3, 4, 5, 6, 7, 8].map((eighth) => eighth / 8),
  [...RIM, RIM[0]],
);

/**
 * SVG has no gradient around a point, so the wheel is a fan of wedges in the corners' colours, under a white radial fade.
 * Each wedge runs on beneath the next: wedges that only met would show a pale seam.
 */
function drawWheel(side: number): Shape[] {
  const half = side / 2;
  const centre: Point = [half, half];
  // A multiple of 8 puts an edge on each corner.
  const count = side < 140 ? 120 : 360;
  const onEdge = (wedge: number): Point => {
    const cos = Math.cos((2 * Math.PI * wedge) / count);
    const sin = Math.sin((2 * Math.PI * wedge) / count);
    const reach = half / Math.max(Math.abs(cos), Math.abs(sin));
    return [half + reach * cos, half - reach * sin];
  };
  const colourOf = (wedge: number): string =>
    hexOf(rimColour((wedge + 0.5) / count).map((channel) => 255 - ((255 - channel) * CORNER_RADIUS) / RIM_RADIUS));
  const wedges = Array.from({ length: count }, (_, i) => {
    const corner = (i + 1) % (count / 4) === count / 8 ? [onEdge(i + 1)] : [];
    return polygon([centre, onEdge(i), ...corner, onEdge(Math.min(i + 2, count))], { fill: colourOf(i) });
  });
  const underJoin = polygon([centre, onEdge(-2), onEdge(2)], { fill: colourOf(0) });
  const stops = [1, 0].map((opacity) => ({ at: 1 - opacity, colour: "#FFFFFF", opacity }));
  const fade = rectangle({ x: 0, y: 0, width: side, height: side }, { fill: { centre, radius: half * Math.SQRT2, stops } });
  return [{ kind: "group", recurs: true, shapes: [underJoin, ...wedges] }, fade];
}

const wheels = new LRUCache<number, Shape[]>({ max: 8, memoMethod: drawWheel });

/** The background of the colour vector graphic. */
export const hueWheel = (side: number): readonly Shape[] => wheels.memo(side);
