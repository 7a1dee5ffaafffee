import { checkDaylightRange, daylightAt, daylightFactors, DAYLIGHT_BASIS } from "../../src/colorimetry/daylight.ts";
import { illuminantAt, type Light, standardIlluminants } from "../../src/colorimetry/illuminants.ts";
import { COLOUR_MATCHING } from "../../src/colorimetry/observer.ts";
import { planck } from "../../src/colorimetry/planck.ts";
import { standardSample } from "../../src/colorimetry/samples.ts";
import { labelWithUnit } from "../../src/measures/measure.ts";
import { measuresNamed } from "../../src/measures/table.ts";
import type { Cells } from "../../src/cells/cell.ts";
import { readAxis } from "../../src/read/separate-wavelengths.ts";
import { namedLight } from "../../src/rendition/named-lights.ts";
import { USUAL_RA, whiteLed } from "../../src/rendition/white-led.ts";
import { led } from "../../src/spectrum/combine.ts";
import { DEFAULT_GRID, type Grid } from "../../src/spectrum/grid.ts";
import { valueAt, valueOrZero } from "../../src/spectrum/interpolate.ts";
import { originRows } from "../../src/spectrum/origin.ts";
import { attempt, InvalidInput } from "../../src/spectrum/refusal.ts";
import type { Spectrum } from "../../src/spectrum/spectrum.ts";
import { define, type Parameter, type Result, type WorksheetFunction } from "../definition.ts";
import { isOmitted, kelvinOf, numberOf, OBSERVER, optionalRange, optionalScalar, scalar, textOf } from "../parameters.ts";

const WANTED = optionalRange("wavelengths", "The wavelengths to give values at. The default is 380–780 nm at 1 nm.");

/** In the order given, so that the result lines up beside them. */
function wantedWavelengths(cells: Cells | undefined, fallback: Grid = DEFAULT_GRID): Grid {
  if (!cells) return fallback;
  const { axis, count } = readAxis(cells);
  const { nm, positions } = axis;
  if (count > nm.length)
    throw new InvalidInput("Some of the wavelengths are below 100 nm, or far from all the others. Leave them out.");
  return Float64Array.from(
    [...positions.keys()].sort((a, b) => positions[a] - positions[b]),
    (i) => nm[i],
  );
}

const tabulated = (wavelengths: Grid, ...curves: ((nm: number) => number)[]): Result[][] =>
  Array.from(wavelengths, (nm) => [nm, ...curves.map((curve) => attempt(() => curve(nm)))]);

const rowsOf = ({ wavelengths, values }: Spectrum): Result[][] => Array.from(wavelengths, (nm, i) => [nm, values[i]]);

/** A model says so in a header row, unless the result must line up beside the wavelengths that were asked for. */
const headerOf = ({ spectrum }: Light, wavelengths: Cells | undefined): Result[][] => (wavelengths ? [] : originRows([spectrum]));

/** Unlike most optional numbers, an R9 of 0 is not the same as none. */
const R9: Parameter<number | undefined> = {
  ...optionalScalar("r9", "The R9. The default is what is typical for the Ra.", undefined, numberOf),
  read: (cells) => (isOmitted(cells, false) ? undefined : numberOf(cells[0][0], "r9")),
};

export const TABLE_FUNCTIONS: readonly WorksheetFunction[] = [
  define({
    id: "CIE.ILLUMINANT",
    description: "Returns wavelengths and the spectrum of a CIE illuminant or a typical LED.",
    details:
      'Any daylight can be named, such as D93. So can a reference as reports print it: P3012 is Planckian at 3012 K, and D6504 is daylight at 6504 K. "Typical 830" and "Typical royal blue" are models of LEDs; see CIE.WHITELED.',
    parameters: [
      scalar("name", 'Such as "A", "D65", "FL2", "HP1" or "LED-B3".', textOf),
      optionalRange("wavelengths", "The wavelengths to give values at. The default is the illuminant's own table."),
    ],
    example: '=CIE.ILLUMINANT("D65")',
    body(name, wavelengths) {
      const light = namedLight(name);
      const rows = tabulated(wantedWavelengths(wavelengths, light.spectrum.wavelengths), (nm) => illuminantAt(light, nm));
      return [...headerOf(light, wavelengths), ...rows];
    },
  }),
  define({
    id: "CIE.ILLUMINANTS",
    description: "Returns a table of the CIE illuminants, with their CCT, chromaticity and colour rendering.",
    details: "Of these, only A, D50 and D65 are standard illuminants (ISO/CIE 11664-2).",
    parameters: [],
    example: "=CIE.ILLUMINANTS()",
    body() {
      const measures = measuresNamed(["CCT", "x", "y", "Ra", "Rf", "Rg"]);
      const rows = standardIlluminants().map(({ name, family, spectrum }) => [
        name,
        ...measures.map(({ compute }) => compute(spectrum)),
        family,
      ]);
      return [["Name", ...measures.map(labelWithUnit), "Family"], ...rows];
    },
  }),
  define({
    id: "CIE.PLANCK",
    description: "Returns wavelengths and the spectrum of a Planckian radiator, 100 at 560 nm.",
    parameters: [scalar("temperature", "In kelvin.", kelvinOf), WANTED],
    example: "=CIE.PLANCK(2700)",
    body: (temperature, wavelengths) => rowsOf(planck(temperature, wantedWavelengths(wavelengths))),
  }),
  define({
    id: "CIE.DAYLIGHT",
    description: "Returns wavelengths and the spectrum of CIE daylight at a CCT, 100 at 560 nm.",
    details: "M1 and M2 are not rounded, as in the references of CRI and TM-30. For the tables of D50 or D65 use CIE.ILLUMINANT.",
    parameters: [scalar("cct", "In kelvin, 4000 to 25000.", kelvinOf), WANTED],
    example: "=CIE.DAYLIGHT(5700)",
    body(cct, wavelengths) {
      checkDaylightRange(cct);
      const factors = daylightFactors(cct);
      const light = { name: "Daylight", spectrum: DAYLIGHT_BASIS[0], formula: (nm: number): number => daylightAt(nm, factors) };
      return tabulated(wantedWavelengths(wavelengths), (nm) => illuminantAt(light, nm));
    },
  }),
  define({
    id: "CIE.LED",
    description: "Returns wavelengths and a model of a single-colour LED: a Gaussian of height 1.",
    parameters: [
      scalar("peak", "The peak wavelength, in nm.", numberOf),
      scalar("fwhm", "The full width at half maximum, in nm.", numberOf),
      WANTED,
    ],
    example: "=CIE.LED(630, 20)",
    body: (peak, fwhm, wavelengths) => rowsOf(led(peak, fwhm, wantedWavelengths(wavelengths))),
  }),
  define({
    id: "CIE.WHITELED",
    description: "Returns wavelengths and a model of a typical white LED, with a peak of 1.",
    details:
      "It models a blue chip under two broad phosphors, and reaches Ra 70 to 95 from 1800 to 6500 K. What is out of reach gives #N/A with the nearest figure. A first row marks the spectrum as a model; it is left out if you give wavelengths, so that the result lines up beside them. A model is no evidence that a real lamp meets a specification.",
    parameters: [
      scalar("cct", "In kelvin.", kelvinOf),
      optionalScalar("ra", `The Ra. The default is ${USUAL_RA}.`, USUAL_RA, numberOf),
      R9,
      optionalScalar("duv", "The distance from the Planckian locus. The default is 0.", 0, numberOf),
      WANTED,
    ],
    example: "=TM30.RF(CIE.WHITELED(3000, 90, 50))",
    body(cct, ra, r9, duv, wavelengths) {
      const light = whiteLed({ cct, ra, r9, duv });
      return [...headerOf(light, wavelengths), ...tabulated(wantedWavelengths(wavelengths), light.formula)];
    },
  }),
  define({
    id: "CIE.CMF",
    description: "Returns wavelengths and the three colour-matching functions of a CIE standard observer.",
    parameters: [OBSERVER, WANTED],
    example: "=CIE.CMF(10)",
    body: (observer, wavelengths) =>
      tabulated(
        wantedWavelengths(wavelengths),
        ...COLOUR_MATCHING[observer].map((curve) => (nm: number) => valueOrZero(curve, nm)),
      ),
  }),
  define({
    id: "CIE.SAMPLE",
    description: "Returns wavelengths and the reflectance of a standard colour sample.",
    parameters: [scalar("name", '"TCS1" to "TCS15" of CRI, or "CES1" to "CES99" of TM-30.', textOf), WANTED],
    example: '=CIE.SAMPLE("TCS9")',
    body(name, wavelengths) {
      const sample = standardSample(name);
      return tabulated(wantedWavelengths(wavelengths), (nm) => valueAt(sample, nm));
    },
  }),
];
