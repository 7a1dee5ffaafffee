// Models of LEDs. The constants were fitted to the spectra that EMPIR project 19NRM02 published (doi:10.5281/zenodo.7090047).
import { DEFAULT_GRID } from "../spectrum/grid.ts";
import { largest, sampled } from "../spectrum/spectrum.ts";
import type { Illuminant } from "./illuminants.ts";

/** Relative power at a wavelength. */
export type Emission = (nm: number) => number;

/** The distance from the peak in half widths. Skew widens one side by as much as it narrows the other. */
function halfWidthsFrom(peak: number, fwhm: number, skew: number, nm: number): number {
  const offset = nm - peak;
  return Math.abs(2 * offset) / (fwhm * (1 + skew * Math.sign(offset)));
}

const ACOSH_2 = Math.acosh(2);

/** A hyperbolic secant of height 1: a chip's tails fall far more slowly than a Gaussian's. */
export const chip =
  (peak: number, fwhm: number, skew: number): Emission =>
  (nm) =>
    1 / Math.cosh(halfWidthsFrom(peak, fwhm, skew, nm) * ACOSH_2);

/** A Gaussian of height 1, whose long side falls with the power `tail` in place of 2. */
export const phosphor =
  (peak: number, fwhm: number, skew: number, tail: number): Emission =>
  (nm) => {
    const distance = halfWidthsFrom(peak, fwhm, skew, nm);
    return Math.exp(-Math.LN2 * (nm <= peak ? distance * distance : distance ** tail));
  };

/** A white LED's blue pump, green phosphor and red phosphor. The grade `q` sets Ra, and the deep red `t` sets R9. */
export function whiteBands(cct: number, q: number, t: number): [Emission, Emission, Emission] {
  const m = 10000 / cct - 3;
  return [
    chip(446 + 5 * q - 1.5 * t, 25.5, 0.1),
    phosphor(543.6 - 14.7 * q + 15.2 * q * q + 8 * q * m + 9.4 * t, 123 + 25 * q + 6.5 * m - 5.4 * t, 0.3, 1.55),
    phosphor(598.3 + 27.5 * q + 13.3 * q * q + 6.2 * m - 6.9 * q * m + 4.4 * t, 93 - 4.3 * q + 15.2 * t, 0.05, 1.7),
  ];
}

const PUMP = chip(446, 25.5, 0.1);

/** A phosphor-converted colour, through which some of the pump leaks. */
const converted =
  (band: Emission, leak: number): Emission =>
  (nm) =>
    band(nm) + leak * PUMP(nm);

export const LED_COLOURS: Readonly<Record<string, Emission>> = {
  violet: chip(405, 14, 0.09),
  "royal blue": chip(450, 20, 0.05),
  blue: chip(466, 22, 0.1),
  cyan: chip(502, 30, 0.12),
  green: chip(522, 35, 0.14),
  amber: chip(592, 16, -0.06),
  "red-orange": chip(622, 16, -0.14),
  red: chip(635, 16, -0.14),
  "deep red": chip(659, 22, -0.03),
  "far red": chip(735, 25, -0.13),
  "PC amber": converted(phosphor(603, 89, 0.18, 1.7), 0.02),
  "PC lime": converted(phosphor(542, 106, 0.37, 1.55), 0.06),
  "PC mint": converted(phosphor(545, 110, 0.36, 1.55), 0.4),
};

export interface TypicalLed extends Illuminant {
  readonly formula: Emission;
}

/** On 380–780 nm with a peak of 1. Its name starts with "Typical", which keeps it apart from a user's own product codes. */
export function typicalLed(kind: string, emission: Emission): TypicalLed {
  const spectrum = sampled(DEFAULT_GRID, emission);
  const peak = largest(spectrum.values);
  const formula: Emission = (nm) => emission(nm) / peak;
  return {
    name: `Typical ${kind}`,
    family: "Model of an LED",
    formula,
    spectrum: { ...sampled(DEFAULT_GRID, formula), origin: "model" },
  };
}
