import { expect, test } from "vitest";
import { LANGUAGES } from "../../../src/language/languages.ts";
import { findMeasure, translatedNames } from "../../../src/measures/labels.ts";
import { labelWithUnit } from "../../../src/measures/measure.ts";
import { MEASURES } from "../../../src/measures/table.ts";

test("every measure is found by its name, with its unit, in any case, and by each alias", () => {
  for (const measure of MEASURES)
    for (const label of [measure.name, measure.name.toUpperCase(), labelWithUnit(measure), ...(measure.aliases ?? [])])
      expect(findMeasure(label).name, label).toBe(measure.name);
});

test.each(
  Object.entries({
    CCT: [
      "CCT [K]",
      "cct/K",
      "CCT, K",
      "CCT in K",
      " Correlated Color Temperature (CCT) ",
      "Colour temperature (K):",
      "Tcp [K]",
      "Color Temp. (K)",
    ],
    Duv: ["D_uv", "Δuv", "⊿uv", "Duv (-)"],
    x: ["CIE x", "CIE1931 x", "x (CIE 1931)", "Cx", "X"],
    "u'": ["u′", "u’", "CIE 1976 u'", "u prime", "CIE u'"],
    u: ["u", "CIE 1960 u"],
    Ra: ["CRI (Ra)", "CRI Ra", "Ra (CRI)", "CIE Ra", "Color Rendering Index (CRI)", "CRI (CIE 13.3)", "Rₐ", "CRI value"],
    R9: ["CRI R9", "CRI (R9)", "R09", "R 9", "R9 value", "Colour rendering index (R9)"],
    R10: ["R10", "CRI-R10"],
    Rf: [
      "TM-30 Rf",
      "IES TM-30-20 Rf",
      "Rf (TM-30-18)",
      "TM30_Rf",
      "Fidelity Index (Rf)",
      "CIE 224 Rf",
      "ANSI/IES TM-30 Fidelity (Rf)",
    ],
    Rg: ["TM-30 Rg", "Gamut index, Rg", "IES Rg"],
    "TM-30-15 Rf": ["Rf (TM-30-15)", "IES TM-30-15 Rf"],
    "Rcs,h1": ["Rcs,h1 (%)", "RCS H1", "Rcs_h01", "TM-30 Rcs,h1"],
    "Rcs,h10": ["Rcs,h10"],
    "Rf,CES15": ["Rf CES 15", "CES15"],
    "Melanopic DER": ["M-DER", "MDER", "mel-DER", "Melanopic daylight efficacy ratio", "MDER (CIE S 026)"],
    "Melanopic EDI": ["M-EDI (lx)", "mEDI [lux]"],
    "Melanopic ratio": ["WELL melanopic ratio", "Melanopic ratio (WELL)"],
    "S/P": ["S/P ratio", "SP"],
    LER: ["LER (lm/W)"],
    "Luminous flux": ["Luminous flux (lm)", "Flux [lm]"],
    PPF: ["PPF (µmol/s)", "PPF (umol/s)"],
    PPFD: ["PPFD (μmol/m²/s)", "PPFD umol/m2/s"],
    "Peak wavelength": ["λp (nm)", "Peak Wavelength [nm]"],
    "Dominant wavelength": ["λd", "Dominant wavelength (nm)"],
    Purity: ["Purity (%)", "Excitation Purity"],
    TLCI: ["TLCI (Qa)", "TLCI-2012"],
    "R:FR": ["R/FR", "Red:Far-red"],
    "PFD-B": ["PFD-B (400–500 nm)"],
    Re: ["Re (R1–R15)"],
    CS: ["Circadian stimulus (CS)"],
    "Blue-light hazard": ["K_B,v (mW/lm)"],
    "Tristimulus Z": ["Z", "CIE1931-Z"],
    CQS: ["CQS (Qa)", "CQS 9.0"],
    "SSI (D55)": ["SSI[D55]", "SSId", "ssi vs. CIE D55"],
    "SSI (P3200)": ["SSI (3200 K)", "SSIt"],
    "SDCM (F3000)": ["SDCM F3000"],
    "SDCM (ANSI 3000)": ["SDCM (3000 K)"],
    "Shift (D65)": ["Colour shift to D65"],
  }),
)("datasheets' labels for %s find it", (name, labels) => {
  expect(labels.map((label) => findMeasure(label).name)).toEqual(labels.map(() => name));
});

test.each([
  ["CTT", /Did you mean "CCT"/],
  ["Melanopc DER", /Did you mean "Melanopic DER"/],
  ["dominent wavelenght (nm)", /Did you mean "Dominant wavelength"/],
  ["Beam angle", /is not a measure\. The manual/],
  ["R16", /"R16" is not a measure/],
  ["Rcs,h17", /not a measure/],
  ["Luminous flux (klm)", /"Luminous flux", which is in lm/],
  ["CCT (mired)", /"CCT", which is in K/],
  ["Rf Rg", /not a measure/],
  ["M/P ratio", /"Melanopic DER" \(CIE\) or "Melanopic ratio"/],
  ["TLMF", /not computed/],
  ["CRI R1-5", /not a measure/],
  ["Rf,h1–6", /not a measure/],
  ["R1.0", /not a measure/],
  ["CRI/R9", /not a measure/],
  ["|Duv|", /not a measure/],
  ["-Duv", /not a measure/],
  ["EDI (mlx)", /not a measure/],
  ["Irradiance mW/m²", /not a measure/],
  ["u*", /not a measure/],
  ["z", /1 − x − y/],
  ["Irradiance (mW/m²)", /which is in W\/m²/],
  [`CCT${" ".repeat(120)}(mired)`, /120 characters/],
  [`${"cri".repeat(39)}q`, /not a measure/],
  ["()", /not a measure/],
])("%s is refused, never taken for something else", (label, says) => {
  expect(() => findMeasure(label)).toThrow(says);
});

test("every translated name, and every name that a translated page prints, finds its measure", () => {
  for (const measure of MEASURES) {
    const printed = Object.values(LANGUAGES).map(({ wording }) => wording.term(measure.name));
    for (const label of [...translatedNames(measure), ...(measure.name === "Name" ? [] : printed)])
      expect(findMeasure(label).name, label).toBe(measure.name);
  }
});

test.each([
  ["色温（K）", "CCT"],
  ["相关色温CCT", "CCT"],
  ["显色指数Ra", "Ra"],
  ["显色指数 R9", "R9"],
  ["Temperature de couleur [K]", "CCT"],
  ["Beleuchtungsstaerke in lx", "Illuminance"],
  ["Indice de rendu des couleurs (IRC)", "Ra"],
  ["Lichtausbeute (lm/W)", "Efficacy"],
])("%s is %s", (label, name) => expect(findMeasure(label).name).toBe(name));

test.each(["功率因数", "Leistungsfaktor", "Lichtfarbe", "能效等级", "显色指数/R9", "IRC + R9", "色温 (mired)", "Potenza (mW)"])(
  "%s is refused, though it starts as a measure's name does or is near one",
  (label) => expect(() => findMeasure(label)).toThrow(/not a measure/),
);
