// What the pane passes for the arguments that a function cannot do without. The user then edits them in the cell.
import type { Parameter, WorksheetFunction } from "../../functions/definition.ts";
import type { Constant } from "./formula-text.ts";

type ByParameter = Readonly<Record<string, Constant | undefined>>;

const BY_PARAMETER: ByParameter = {
  cct: 4000,
  ccts: [[3000], [3500], [4000]],
  fwhm: 20,
  lab1: [[50, 2.5, 0]],
  lab2: [[58, 24, 15]],
  light2: "D65",
  nm: 5,
  peak: 630,
  photometric: 1000,
  reflectance: "TCS9",
  reflectance1: "CES15",
  reflectance2: "TCS13",
  specification: "JA8-2019",
  step: 5,
  target: "D65",
  temperature: 2700,
  test: "FL11",
  transmittance: [
    [380, 0.6],
    [780, 1],
  ],
  x: 0.3805,
  x0: 0.3818,
  xyz: [[40, 30, 10]],
  y: 0.3768,
  y0: 0.3797,
};

/** For parameters whose name means one thing here and another there. */
const BY_FUNCTION: Readonly<Record<string, ByParameter | undefined>> = {
  "CIE.ADAPT": { from: "A", to: "D65" },
  "CIE.BAND": { from: 400, to: 700 },
  "CIE.ILLUMINANT": { name: "D65" },
  "CIE.SAMPLE": { name: "TCS9" },
};

/** Undefined for a parameter that is better left out. */
export function startingValue({ id }: WorksheetFunction, { name, optional }: Parameter, lamps: number): Constant | undefined {
  if (optional) return undefined;
  return name === "weights" ? [Array<number>(lamps).fill(1)] : (BY_FUNCTION[id]?.[name] ?? BY_PARAMETER[name]);
}
