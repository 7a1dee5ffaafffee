import { type Cells, isBlank } from "../../src/cells/cell.ts";
import { isAmbiguous } from "../../src/cells/number-text.ts";
import { ALPHA_OPIC_QUANTITIES, alphaOpic, photometric, PHOTORECEPTORS, scaledTo } from "../../src/colorimetry/photometry.ts";
import { type MeasureName, measureNamed } from "../../src/measures/table.ts";
import { readLamps, streamLamps } from "../../src/read/lamps.ts";
import { BAND_QUANTITIES, type BandQuantity, bandTotal } from "../../src/spectrum/power.ts";
import { requireQuantity } from "../../src/spectrum/quantity.ts";
import { attempt, InvalidInput, orThrow } from "../../src/spectrum/refusal.ts";
import { define, type Parameter, type WorksheetFunction } from "../definition.ts";
import { choice, numberOf, range, scalar, SPECTRUM, WAVELENGTHS } from "../parameters.ts";
import { eachLamp, perLamp, spectraWithOrigins } from "../shapes.ts";

/** A function that gives one measure of the table. */
function single(id: string, name: MeasureName, description: string, details?: string): WorksheetFunction {
  const body = eachLamp(measureNamed(name).compute);
  return define({ id, description, details, parameters: [SPECTRUM, WAVELENGTHS], example: `=${id}(A2:B402)`, body });
}

/** Unlike other optional numbers, 0 is not taken for a blank: an infant must not be rated as an adult. */
const AGE: Parameter<number | undefined> = {
  name: "age",
  description: "The observer's age, 10 to 100. The default is the standard observer, who is 32.",
  optional: true,
  range: false,
  read: ([[cell]]) => (isBlank(cell) ? undefined : numberOf(cell, "age")),
};

/** One figure for each lamp, or a single one for all. */
function figuresFor(count: number, cells: Cells): (lamp: number) => number {
  const figures = cells.flat();
  if (figures.length !== 1 && figures.length !== count)
    throw new InvalidInput(
      `There are ${figures.length} figures of lux or lumens for ${count} spectra. Give one, or one for each.`,
    );
  return (lamp) => {
    const cell = figures[figures.length > 1 ? lamp : 0];
    if (isAmbiguous(cell)) throw new InvalidInput(`The text "${cell}" may have thousands or decimals. Give it as a number.`);
    return numberOf(cell, "lux or lumens");
  };
}

export const PHOTOMETRY_FUNCTIONS: readonly WorksheetFunction[] = [
  single(
    "CIE.LER",
    "LER",
    "Returns the luminous efficacy of radiation, in lumens per optical watt.",
    "The watts are summed over what the spectrum has within 360–830 nm.",
  ),
  define({
    id: "CIE.PHOTOMETRIC",
    description: "Returns lumens from a spectrum in W/nm, or lux from one in W/m²/nm.",
    parameters: [SPECTRUM, WAVELENGTHS],
    example: "=CIE.PHOTOMETRIC(A2:B402)",
    body: eachLamp((lamp) => {
      requireQuantity(lamp.quantity, "power", "Photometry");
      return photometric(lamp);
    }),
  }),
  define({
    id: "CIE.SCALE",
    description: "Returns wavelengths and the spectra scaled to so many lux or lumens.",
    details:
      "Scaled to lux the values are in W/m²/nm, as EDI, PPFD and CS need; scaled to lumens they are in W/nm. The result carries no heading, so nothing checks which you meant.",
    parameters: [SPECTRUM, range("photometric", "The lux or lumens: one figure, or one for each lamp."), WAVELENGTHS],
    example: "=CIE.SCALE(A2:B402, 500)",
    body(spectrum, figures, wavelengths) {
      const { lamps } = readLamps(spectrum, wavelengths);
      const figureOf = figuresFor(lamps.length, figures);
      return spectraWithOrigins(lamps.map((lamp, i) => attempt(() => scaledTo(orThrow(lamp.spectrum), figureOf(i)))));
    },
  }),
  define({
    id: "CIE.BAND",
    description: "Returns the power in watts, or the photons in µmol/s, between two wavelengths.",
    details:
      "From a spectrum in W/m²/nm both are for each m². A sample astride an edge is shared, so bands add up. A band that reaches past the spectrum is refused unless the light has faded there.",
    parameters: [
      SPECTRUM,
      scalar("from", "The band's shorter wavelength, in nm.", (cell) => numberOf(cell, "band's start")),
      scalar("to", "Its longer wavelength, in nm.", (cell) => numberOf(cell, "band's end")),
      choice<BandQuantity>("quantity", '"power" (the default) or "photons".', BAND_QUANTITIES, {
        energy: "power",
        photon: "photons",
      }),
      WAVELENGTHS,
    ],
    example: '=CIE.BAND(A2:B402, 655, 665, "photons")',
    body: (spectrum, from, to, quantity, wavelengths) =>
      eachLamp((lamp) => bandTotal(lamp, from, to, quantity))(spectrum, wavelengths),
  }),
  single("CIE.SP", "S/P", "Returns the scotopic to photopic (S/P) ratio of a lamp."),
  single("CIE.MDER", "Melanopic DER", "Returns the melanopic daylight efficacy ratio of CIE S 026."),
  define({
    id: "CIE.ALPHAOPIC",
    description: "Returns the five α-opic values of CIE S 026: S-cone, M-cone, L-cone, rod and melanopic.",
    details:
      "An age weights the receptors by the yellowing of the lens, as the CIE's toolbox does. The result is then non-standard.",
    parameters: [
      SPECTRUM,
      choice(
        "quantity",
        '"DER" (the default), "ELR" in mW/lm, or from a spectrum in W/m²/nm "EDI" in lux or "irradiance" in W/m².',
        ALPHA_OPIC_QUANTITIES,
      ),
      WAVELENGTHS,
      AGE,
    ],
    example: '=CIE.ALPHAOPIC(A2:B402, "ELR")',
    body: (spectrum, quantity, wavelengths, age) =>
      perLamp(streamLamps(spectrum, wavelengths), PHOTORECEPTORS.length, (lamp) => alphaOpic(lamp, quantity, age)),
  }),
  single(
    "CIE.DOMINANT",
    "Dominant wavelength",
    "Returns the dominant wavelength of a light, in nm.",
    "Against equal energy. A purple gives its complementary wavelength as a negative number.",
  ),
  single("CIE.PURITY", "Purity", "Returns the excitation purity of a light, as a fraction."),
  single("CIE.PEAK", "Peak wavelength", "Returns the wavelength of a spectrum's largest value, in nm."),
  single(
    "CIE.FWHM",
    "FWHM",
    "Returns the width of a spectrum's highest peak at half its height, in nm.",
    "For a white LED that is the blue peak or the phosphor's, whichever CIE.PEAK gives.",
  ),
];
