import { InvalidInput } from "../spectrum/refusal.ts";
import type { Spectrum } from "../spectrum/spectrum.ts";
import { QUADRANGLES } from "./ansi.ts";
import { temperatureOfUv } from "./cct.ts";
import { type Point, uvFromXy, xyOf } from "./chromaticity.ts";
import { xyz } from "./observer.ts";

/** A MacAdam ellipse of one step: g11·Δx² + 2·g12·Δx·Δy + g22·Δy² = 1. */
export interface Ellipse {
  readonly name: string;
  /** x, y */
  readonly centre: Point;
  readonly g: readonly [g11: number, g12: number, g22: number];
}

/** IEC 60081, annex D. */
export const IEC_ELLIPSES: readonly Ellipse[] = [
  { name: "F2700", centre: [0.463, 0.42], g: [440000, -186000, 270000] },
  { name: "F3000", centre: [0.44, 0.403], g: [390000, -195000, 275000] },
  { name: "F3500", centre: [0.409, 0.394], g: [380000, -200000, 250000] },
  { name: "F4000", centre: [0.38, 0.38], g: [395000, -215000, 260000] },
  { name: "F5000", centre: [0.346, 0.359], g: [560000, -250000, 280000] },
  { name: "F6500", centre: [0.313, 0.337], g: [860000, -400000, 450000] },
];

/** SDCM: how many steps `colour` lies from the ellipse's centre. */
export function macAdamSteps(colour: Point, { centre, g: [g11, g12, g22] }: Ellipse): number {
  const dx = colour[0] - centre[0];
  const dy = colour[1] - centre[1];
  return Math.sqrt(g11 * dx * dx + 2 * g12 * dx * dy + g22 * dy * dy);
}

export const nearestEllipse = (colour: Point): Ellipse =>
  IEC_ELLIPSES.reduce((best, next) => (macAdamSteps(colour, next) < macAdamSteps(colour, best) ? next : best));

/** MacAdam steps from x, y to a centre. Without one, to the nearest IEC centre, which only makes sense for white light. */
export function sdcmOfXy(colour: Point, ellipse?: Ellipse): number {
  if (!ellipse) temperatureOfUv(uvFromXy(colour));
  return macAdamSteps(colour, ellipse ?? nearestEllipse(colour));
}

/** MacAdam steps from a light to a centre; without one, to the nearest IEC centre. */
export const sdcm = (spectrum: Spectrum, ellipse?: Ellipse): number => sdcmOfXy(xyOf(xyz(spectrum)), ellipse);

/** Any other centre takes the shape of the nearest IEC ellipse. */
export const ellipseAround = (centre: Point, name: string = `x ${centre[0]}, y ${centre[1]}`): Ellipse => ({
  name,
  centre,
  g: nearestEllipse(centre).g,
});

/** An ellipse by name: `F4000` is an IEC centre; `4000` is the centre of an ANSI quadrangle. */
export function namedEllipse(name: string): Ellipse {
  const [, family, kelvin] = /^(IECF?|F|ANSI|)(\d{4})K?$/.exec(name.toUpperCase().replace(/[\s-]/g, "")) ?? [];
  const quadrangle = QUADRANGLES.find(({ nominal }) => nominal === Number(kelvin));
  const found =
    family === "" || family === "ANSI"
      ? quadrangle && ellipseAround(quadrangle.centre, `ANSI ${kelvin}`)
      : IEC_ELLIPSES.find((ellipse) => ellipse.name === `F${kelvin}`);
  if (found) return found;
  const iec = IEC_ELLIPSES.map((ellipse) => ellipse.name);
  const ansi = QUADRANGLES.map(({ nominal }) => nominal);
  throw new InvalidInput(
    `"${name.slice(0, 30)}" is not a centre. Give IEC ${iec.join(", ")}; ANSI ${ansi.join(", ")}; or x and y.`,
  );
}

/** x, y of points around the ellipse of so many steps. */
export function ellipseOutline(ellipse: Ellipse, steps: number, points: number = 96): Point[] {
  const [g11, g12, g22] = ellipse.g;
  const shear = g12 / g11;
  const height = steps / Math.sqrt(g22 - g12 * shear);
  return Array.from({ length: points }, (_, i) => {
    const angle = (2 * Math.PI * i) / points;
    const dy = height * Math.sin(angle);
    return [ellipse.centre[0] + (steps * Math.cos(angle)) / Math.sqrt(g11) - shear * dy, ellipse.centre[1] + dy];
  });
}
