import { quadrangleOf } from "../colorimetry/ansi.ts";
import { colourTemperature } from "../colorimetry/cct.ts";
import { xyOf } from "../colorimetry/chromaticity.ts";
import { xyz } from "../colorimetry/observer.ts";
import { cri, DC_LIMIT } from "../rendition/cri.ts";
import { fidelityIndex, gamutIndex } from "../rendition/tm30.ts";
import { indicesWithin, RENDITION_STEP, requireRenditionGrid } from "../spectrum/band.ts";
import { describeRange, SAME_WAVELENGTH } from "../spectrum/grid.ts";
import type { Kind } from "../spectrum/note.ts";
import { isMostlyVisible } from "../spectrum/power.ts";
import { DOUBTS } from "../spectrum/quantity.ts";
import { attempt, brief, Refusal } from "../spectrum/refusal.ts";
import { largest, type Spectrum } from "../spectrum/spectrum.ts";
import { annexELevels } from "./annex-e.ts";
import { blanksAsZeros, interpolatedFrom, spike } from "./doubts.ts";
import { ESTIMATES } from "./estimates.ts";
import { fixed } from "./format.ts";

/** Something to know before a number is printed. `about` says which numbers it concerns. */
export interface Caution {
  readonly about: "spectrum" | "CCT" | "CRI" | "TM-30" | "Rg" | "PVF";
  readonly text: string;
  /** That of its refusal, so that the pane can offer a remedy. */
  readonly kind?: Kind;
  /** True where the numbers are not given at all. */
  readonly refused?: boolean;
}

/** The CIE's daylight is itself interpolated from 10 nm, and its rating does not suffer. */
function interpolationCaution(spectrum: Spectrum): string | undefined {
  const step = interpolatedFrom(spectrum);
  const rf = step && attempt(() => fidelityIndex(spectrum));
  if (!step || (typeof rf === "number" && rf > 99)) return undefined;
  return `The values seem to be interpolated from steps of ${step} nm, which TM-30 §3.5 does not allow. Every result is only an estimate.`;
}

const BEYOND_THE_WINDOW =
  "Most of the power lies outside 360–830 nm, so LER, which counts only that range, overstates the efficacy.";

function gapCaution({ wavelengths }: Spectrum): string | undefined {
  if (attempt(() => requireRenditionGrid(wavelengths, "")) instanceof Refusal) return undefined;
  const { first, end } = indicesWithin(wavelengths, 380, 780);
  const visible = wavelengths.subarray(first, end);
  const after = visible.findIndex((nm, i) => nm - visible[i - 1] > RENDITION_STEP + SAME_WAVELENGTH);
  if (after < 0) return undefined;
  return `There is a gap from ${brief(visible[after - 1])} to ${brief(visible[after])} nm. It lies outside 400–700 nm, and was bridged.`;
}

function aboutSpectrum(spectrum: Spectrum): string[] {
  const { wavelengths, values, quantity, origin } = spectrum;
  // A traced or modelled spectrum is not checked for signs of a faulty measurement.
  const ofValues = origin
    ? [ESTIMATES[origin].caution]
    : [blanksAsZeros(spectrum), spike(spectrum), interpolationCaution(spectrum)];
  const doubts = [quantity && DOUBTS[quantity], ...ofValues];
  const hasLight = !(attempt(() => xyOf(xyz(spectrum))) instanceof Refusal);
  const texts = [...doubts, hasLight && !isMostlyVisible(spectrum) && BEYOND_THE_WINDOW, gapCaution(spectrum)].filter(
    (text) => typeof text === "string",
  );
  const { first, end } = indicesWithin(wavelengths, 380, 780);
  const step = Math.min(RENDITION_STEP, wavelengths[1] - wavelengths[0]) - SAME_WAVELENGTH;
  if (wavelengths[0] - 380 >= step || 780 - wavelengths[wavelengths.length - 1] >= step)
    texts.push(`The spectrum covers only ${describeRange(wavelengths)}; the rest of 380–780 nm counts as zero.`);
  const visible = values.subarray(first, end);
  const lowest = visible.reduce((least, value) => Math.min(least, value), 0);
  const peak = largest(visible);
  if (lowest < 0 && peak > 0) {
    const size =
      -lowest > 0.02 * peak
        ? `, down to ${fixed((100 * lowest) / peak, 0)}% of the peak: check the dark correction`
        : ", as dark noise";
    texts.push(`Negative values were kept${size}.`);
  }
  return texts;
}

/** Every caution and refusal that applies to a light, each once. */
export function cautionsFor(spectrum: Spectrum): Caution[] {
  const cautions: Caution[] = aboutSpectrum(spectrum).map((text) => ({ about: "spectrum", text }));
  const check = (about: Caution["about"], find: () => string | false): boolean => {
    const found = attempt(find);
    if (found instanceof Refusal) cautions.push({ about, text: found.message, kind: found.kind, refused: true });
    else if (found) cautions.push({ about, text: found });
    return !(found instanceof Refusal);
  };
  const isDefined = (about: Caution["about"], compute: (spectrum: Spectrum) => unknown): boolean =>
    check(about, () => {
      compute(spectrum);
      return false;
    });
  if (!isDefined("CCT", colourTemperature)) return cautions;
  check("CRI", () => {
    const { dc } = cri(spectrum);
    return (
      dc > DC_LIMIT &&
      `The lamp is ${fixed(dc, 4)} from its CRI reference, more than the ${DC_LIMIT} of CIE 13.3, so Ra and Ri are less accurate.`
    );
  });
  const hasRf = check("TM-30", () => {
    fidelityIndex(spectrum);
    return (
      !quadrangleOf(colourTemperature(spectrum)) &&
      "The chromaticity is outside the ANSI C78.377 quadrangles: interpret TM-30 with caution."
    );
  });
  if (hasRf && isDefined("Rg", gamutIndex))
    check("PVF", () => {
      const reported = annexELevels(spectrum);
      const unrounded = annexELevels(spectrum, false);
      return (
        reported !== unrounded &&
        `Annex E gives ${reported} on values rounded as they are reported; unrounded they give ${unrounded}.`
      );
    });
  return cautions.filter(({ text }, i) => cautions.findIndex((other) => other.text === text) === i);
}

/** The notes on a lamp's reading and the cautions on its spectrum, each once. */
export const remarksOn = (spectrum: Spectrum, notes: readonly string[]): string[] => [
  ...new Set([...notes, ...cautionsFor(spectrum).map(({ text }) => text)]),
];

/** In MK⁻¹: about 2700 K against 3100 K, or 4000 K against 5000 K. */
const COMPARABLE_MIREDS = 50;

/** Lamps of very different CCT are rated against different references. */
export function comparisonCaution(spectra: readonly Spectrum[]): string | undefined {
  const ccts = spectra.map((spectrum) => attempt(() => colourTemperature(spectrum).cct)).filter((cct) => typeof cct === "number");
  const low = ccts.reduce((a, b) => Math.min(a, b), Infinity);
  const high = ccts.reduce((a, b) => Math.max(a, b), 0);
  if (ccts.length < 2 || 1e6 / low - 1e6 / high <= COMPARABLE_MIREDS) return undefined;
  return `The CCTs run from ${fixed(low, 0)} to ${fixed(high, 0)} K. Each lamp is rated against a reference of its own CCT, so compare their indices with caution.`;
}
