import { CAMERA, PATCHES } from "../../data/tlci.ts";
import { colourTemperature } from "../colorimetry/cct.ts";
import { cielab, deltaE2000, type Lab } from "../colorimetry/cielab.ts";
import { DAYLIGHT_RANGE } from "../colorimetry/daylight.ts";
import { apply, type Matrix, multiply, type Vector } from "../colorimetry/matrix.ts";
import { mean } from "../spectrum/arithmetic.ts";
import { CIE_WINDOW, indicesWithin, requireRenditionGrid } from "../spectrum/band.ts";
import { NotDefined } from "../spectrum/refusal.ts";
import { remembered } from "../spectrum/remember.ts";
import { sampled, type Spectrum } from "../spectrum/spectrum.ts";
import { requireColours } from "./reference.ts";
import { TLCI_GRID, tlciReference } from "./tlci-reference.ts";

const CAMERA_MATRIX: Matrix = [
  [1.182, -0.209, 0.027],
  [0.107, 0.89, 0.003],
  [0.04, -0.134, 1.094],
];
/** 90 % saturation. */
const SATURATION: Matrix = [
  [14 / 15, 1 / 30, 1 / 30],
  [1 / 30, 14 / 15, 1 / 30],
  [1 / 30, 1 / 30, 14 / 15],
];
const PROCESSING = multiply(SATURATION, CAMERA_MATRIX);
/** ITU-R BT.709 to XYZ. */
const DISPLAY: Matrix = [
  [0.412391, 0.357584, 0.180481],
  [0.212639, 0.715169, 0.072192],
  [0.019331, 0.119195, 0.950532],
];
const DISPLAY_WHITE = apply(DISPLAY, [1, 1, 1]);
/** The reflectance that the camera is balanced and exposed on. */
const WHITE_CARD = 0.9;

/** Further from both loci than this, a lamp's TLCI is less reliable. */
export const TLCI_DISTANCE_LIMIT = 0.0054;

/** Means under triangles of 5 nm half-width, which keep the power of narrow lines. A lamp on the grid stays as it is. */
function atFiveNanometres({ wavelengths, values }: Spectrum): Spectrum {
  const band = CIE_WINDOW(wavelengths);
  return sampled(TLCI_GRID, (centre) => {
    const { first, end } = indicesWithin(band.wavelengths, centre - 5, centre + 5);
    let sum = 0;
    let total = 0;
    for (let at = first; at < end; at++) {
      const weight = band.weights[at] * Math.max(0, 5 - Math.abs(band.wavelengths[at] - centre));
      const i = at - band.shift;
      total += weight;
      if (i >= band.first && i < band.end) sum += weight * values[i];
    }
    return total > 0 ? sum / total : 0;
  });
}

const eachChannel = (of: (channel: number) => number): Vector => [of(0), of(1), of(2)];

/** The camera's gamma (BT.709), clipped at the top of the video range, then the display's. */
function displayed(signal: number): number {
  const encoded = signal < 0.018 ? 4.5 * signal : 1.099 * signal ** 0.45 - 0.099;
  return Math.min(encoded, 239 / 219) ** 2.4;
}

/** Each patch as the display shows it; undefined where a channel goes negative. */
function televised({ values }: Spectrum): (Lab | undefined)[] {
  const responses = CAMERA.columns.map((curve) => values.map((power, i) => power * curve[i]));
  const whites = responses.map((response) => WHITE_CARD * response.reduce((sum, value) => sum + value));
  return PATCHES.columns.map((patch) => {
    const raw = eachChannel((c) => responses[c].reduce((sum, value, i) => sum + value * patch[i], 0) / whites[c]);
    const signals = apply(PROCESSING, raw);
    if (signals.some((signal) => signal < 0)) return undefined;
    const shown = eachChannel((c) => displayed(signals[c]));
    return cielab(apply(DISPLAY, shown), DISPLAY_WHITE);
  });
}

/** The television lighting consistency index, TLCI-2012 of EBU Tech 3355, and the lamp's distance from the nearer locus. */
export const tlci: (spectrum: Spectrum) => { qa: number; distance: number } = remembered((spectrum) => {
  requireRenditionGrid(spectrum.wavelengths, "TLCI");
  const { cct } = colourTemperature(spectrum);
  if (cct > DAYLIGHT_RANGE.to) throw new NotDefined(`The CCT is ${Math.round(cct)} K; TLCI's references stop at 25000 K.`);
  const lamp = atFiveNanometres(spectrum);
  const { reference, distance } = tlciReference(lamp);
  const wanted = televised(reference);
  const differences = televised(lamp).flatMap((colour, i) => (colour && wanted[i] ? [deltaE2000(colour, wanted[i])] : []));
  const overall = mean(differences.map((difference) => difference ** 4)) ** 0.25;
  requireColours(overall);
  return { qa: 100 / (1 + (overall / 3.16) ** 2.4), distance };
});
