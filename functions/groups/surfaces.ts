import { adapt, ADAPTATIONS, ICC_WHITE } from "../../src/colorimetry/adaptation.ts";
import { checkedXy, type XYZ, xyzFromXy } from "../../src/colorimetry/chromaticity.ts";
import { deltaE2000, deltaE76 } from "../../src/colorimetry/cielab.ts";
import type { Vector } from "../../src/colorimetry/matrix.ts";
import { type Observer, xyz } from "../../src/colorimetry/observer.ts";
import { colourEvaluationSamples, cieTestColourSamples } from "../../src/colorimetry/samples.ts";
import { lightHex } from "../../src/colorimetry/srgb.ts";
import { colourShift, metamerismIndex, objectHex, objectLab, objectXyz, whiteOf } from "../../src/colorimetry/surface.ts";
import type { Cells } from "../../src/cells/cell.ts";
import { readLamps } from "../../src/read/lamps.ts";
import { readReflectances } from "../../src/read/reflectances.ts";
import { InvalidInput, orThrow } from "../../src/spectrum/refusal.ts";
import type { Spectrum } from "../../src/spectrum/spectrum.ts";
import { define, type Parameter, type WorksheetFunction } from "../definition.ts";
import { choice, numberOf, OBSERVER, optionalRange, range, SPECTRUM, WAVELENGTHS } from "../parameters.ts";
import { eachLamp, onlyLight, perPair, readSecond } from "../shapes.ts";
import { BY, labOrientation, perColour, triples, vectorOf, xyzOrientation } from "../triples.ts";

const reflectanceParameter = (name: string): Parameter<Cells> =>
  range(name, 'Wavelengths and reflectances, as fractions or in percent, or a name such as "TCS9".');
const D65: Cells = [["D65"]];
const FORMULAS = { 2000: deltaE2000, 76: deltaE76 } as const;
const FORMULA_SPELLINGS = { 1976: 76, cie76: 76, ab: 76, "00": 2000, ciede2000: 2000 } as const;

const underLight = (
  id: string,
  description: string,
  compute: (sample: Spectrum, light: Spectrum, observer: Observer) => Vector,
): WorksheetFunction =>
  define({
    id,
    description,
    parameters: [
      reflectanceParameter("reflectance"),
      optionalRange("illuminant", "The light: a name or a spectrum. The default is D65."),
      WAVELENGTHS,
      OBSERVER,
    ],
    example: `=${id}("TCS9", A2:B402)`,
    body: (reflectance, illuminant = D65, wavelengths, observer) =>
      perPair(
        readSecond(readReflectances, reflectance, wavelengths),
        readSecond(readLamps, illuminant, wavelengths),
        3,
        (sample, light) => [...compute(sample, light, observer)],
      ),
  });

const LAB = ["L*", "a*", "b*"];
const TRISTIMULUS = ["X", "Y", "Z"];

function whiteIn(cells: Cells): XYZ {
  const flat = cells.length * cells[0].length <= 3 ? cells.flat() : [];
  if (flat.length === 1 && /^\s*icc\s*$/i.test(String(flat[0]))) return ICC_WHITE;
  if (flat.length < 2) return whiteOf(onlyLight(readLamps(cells), "white").spectrum);
  const white =
    flat.length === 2 ? xyzFromXy(checkedXy(numberOf(flat[0], "x"), numberOf(flat[1], "y"))) : vectorOf(flat, TRISTIMULUS);
  if (!white.every((value) => value > 0)) throw new InvalidInput("A white's X, Y and Z must all be above zero.");
  return white;
}

function samplesIn(cells: Cells | undefined): readonly Spectrum[] {
  if (!cells) return cieTestColourSamples();
  const name = cells.length * cells[0].length === 1 ? String(cells[0][0]).trim().toUpperCase() : "";
  if (name === "CES") return colourEvaluationSamples();
  return name === "TCS" ? cieTestColourSamples() : readReflectances(cells).lamps.map(({ spectrum }) => orThrow(spectrum));
}

const oneLight = (cells: Cells, role: string): Spectrum => onlyLight(readLamps(cells), role).spectrum;

export const SURFACE_FUNCTIONS: readonly WorksheetFunction[] = [
  underLight(
    "CIE.OBJECTXYZ",
    "Returns the tristimulus values of a surface under a light, where a perfect white has Y = 100.",
    objectXyz,
  ),
  underLight("CIE.LAB", "Returns CIELAB L*, a* and b* of a surface, against the white of its light.", objectLab),
  define({
    id: "CIE.HEX",
    description: 'Returns an sRGB swatch, such as "#FFD6A5", of a light or, given an illuminant, of a surface.',
    details:
      "A light is shown at full brightness. A surface is shown as an eye adapted to the illuminant sees it (Bradford). Colours outside sRGB are clipped.",
    parameters: [
      SPECTRUM,
      optionalRange("illuminant", "Give a light, and the spectrum is taken as a reflectance under it."),
      WAVELENGTHS,
    ],
    example: '=CIE.HEX("A")',
    body: (spectrum, illuminant, wavelengths) =>
      illuminant
        ? perPair(
            readSecond(readReflectances, spectrum, wavelengths),
            readSecond(readLamps, illuminant, wavelengths),
            1,
            (sample, light) => [objectHex(sample, light)],
          )
        : eachLamp((lamp) => lightHex(xyz(lamp)))(spectrum, wavelengths),
  }),
  define({
    id: "CIE.DELTAE",
    description: "Returns the colour difference between CIELAB colours.",
    parameters: [
      range("lab1", "L*, a*, b*: one colour a row, or a single one down a column."),
      range("lab2", "As many colours, or one to compare all with."),
      choice<2000 | 76>("formula", "2000 for CIEDE2000 (the default), or 76 for ΔE*ab.", [2000, 76], FORMULA_SPELLINGS),
      BY,
    ],
    example: "=CIE.DELTAE({50,2.5,0}, {58,24,15})",
    body(lab1, lab2, formula, by) {
      const likely = labOrientation([lab1, lab2]);
      const first = triples(lab1, "lab1", by, likely);
      const second = triples(lab2, "lab2", by, likely);
      const a = first.colours;
      const b = second.colours;
      if (a.length > 1 && b.length > 1 && a.length !== b.length)
        throw new InvalidInput(`There are ${a.length} colours in lab1 but ${b.length} in lab2.`);
      const { orientation, colours } = a.length >= b.length ? first : second;
      return perColour(orientation, colours.length, 1, (i) => [
        FORMULAS[formula](vectorOf(a[i] ?? a[0], LAB), vectorOf(b[i] ?? b[0], LAB)),
      ]);
    },
  }),
  define({
    id: "CIE.ADAPT",
    description: "Returns the XYZ that looks under one white as the given XYZ does under another.",
    parameters: [
      range("xyz", "X, Y, Z: one colour a row, or a single one down a column."),
      range("from", 'The white that it is seen under: a name, a spectrum, "ICC", x and y, or X, Y and Z.'),
      range("to", "The white to adapt to, in any of the same forms."),
      choice("method", '"bradford" (the default), "vonkries" or "cat02".', ADAPTATIONS),
      BY,
    ],
    example: '=CIE.ADAPT({40,30,10}, "A", "ICC")',
    body(cells, from, to, method, by) {
      const { orientation, colours } = triples(cells, "xyz", by, xyzOrientation(cells));
      const source = whiteIn(from);
      const destination = whiteIn(to);
      return perColour(orientation, colours.length, 3, (i) => [
        ...adapt(vectorOf(colours[i], TRISTIMULUS), source, destination, method),
      ]);
    },
  }),
  define({
    id: "CIE.COLORSHIFT",
    description: "Returns how much colours change from one light to another, as a mean CIEDE2000.",
    details: "Under 0.5 is very low, to 2 moderate, to 4 high, and above that severe.",
    parameters: [
      range("light1", "A name or a spectrum; several give one result each."),
      range("light2", "The other light."),
      optionalRange("samples", '"TCS" (the default), "CES", or your own reflectances.'),
    ],
    example: '=CIE.COLORSHIFT(A2:B402, "D65")',
    body(light1, light2, samples) {
      const surfaces = samplesIn(samples);
      return perPair(readLamps(light1), readLamps(light2), 1, (first, second) => [colourShift(first, second, surfaces)]);
    },
  }),
  define({
    id: "CIE.METAMERISM",
    description: "Returns the CIE special metamerism index: how far two matching surfaces part under a test light.",
    details: "A pair that does not match exactly under the reference light is corrected multiplicatively.",
    parameters: [
      reflectanceParameter("reflectance1"),
      reflectanceParameter("reflectance2"),
      range("test", "The test light: a name or a spectrum."),
      optionalRange("reference", "The light under which they match. The default is D65."),
      choice<2000 | 76>("formula", "76 for ΔE*ab (the default), or 2000 for CIEDE2000.", [76, 2000], FORMULA_SPELLINGS),
    ],
    example: '=CIE.METAMERISM("CES15", "TCS13", "FL11")',
    body(reflectance1, reflectance2, test, reference = D65, formula) {
      const testLight = oneLight(test, "test light");
      const referenceLight = oneLight(reference, "reference");
      return perPair(readReflectances(reflectance1), readReflectances(reflectance2), 1, (first, second) => [
        metamerismIndex(first, second, testLight, referenceLight, FORMULAS[formula]),
      ]);
    },
  }),
];
