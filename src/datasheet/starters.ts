// What the starter templates say. A sheet and a document each lay it out in their own way.
import { type Language, wordingOf } from "../language/languages.ts";
import type { Wording } from "../language/wording.ts";
import { findMeasure } from "../measures/labels.ts";
import { attempt, Refusal } from "../spectrum/refusal.ts";
import { type DatasheetLamp, isRead } from "./lamp.ts";
import { measured } from "./numbers.ts";

export type Line = readonly [label: string, placeholder: string];

export const STARTER_TITLES = {
  datasheet: "Colour datasheet",
  family: "Family datasheet",
  eprel: "EU EPREL colour fields",
} as const;
export type Starter = keyof typeof STARTER_TITLES;

/** The colours of every sheet and document that Spectrasheet lays out. */
export const ACCENT = "#1F3A5F";
export const MUTED = "#5F6B7A";
export const RULE = "#D5DBE3";
export const TINT = "#EEF2F7";

interface PageWords {
  readonly subtitle: string;
  /** The small print at the foot of the page. */
  readonly note: string;
}

export interface DatasheetWords extends PageWords {
  readonly maker: Line;
  readonly date: Line;
  readonly tiles: readonly Line[];
  readonly chartsTitle: string;
  readonly leftTitle: string;
  readonly left: readonly Line[];
  readonly rightTitle: string;
  readonly right: readonly Line[];
}

const datasheet = ({ say, term }: Wording): DatasheetWords => ({
  subtitle: say("Colour quality datasheet"),
  maker: [say("Manufacturer"), "{{Manufacturer}}"],
  date: [say("Date"), "{{Date}}"],
  tiles: [
    [say("Colour temperature"), "{{CCT}} K"],
    [say("Colour rendering, Ra"), "{{Ra}}"],
    [say("TM-30 fidelity, Rf"), "{{Rf}}"],
    [say("TM-30 gamut, Rg"), "{{Rg}}"],
  ],
  chartsTitle: say("Spectrum and TM-30 colour vector graphic"),
  leftTitle: say("Colour of the light"),
  left: [
    [say("Distance from the locus, Duv"), "{{Duv}}"],
    [say("Chromaticity x"), "{{x}}"],
    [say("Chromaticity y"), "{{y}}"],
    [say("Chromaticity u′"), "{{u'}}"],
    [say("Chromaticity v′"), "{{v'}}"],
    [say("Peak wavelength (nm)"), "{{Peak}}"],
  ],
  rightTitle: say("Rendition and vision"),
  right: [
    [say("Saturated red, R9"), "{{R9}}"],
    [say("Red chroma shift, Rcs,h1"), "{{Rcs,h1}}"],
    [say("Red fidelity, Rf,h1"), "{{Rf,h1}}"],
    [say("TM-30 Annex E levels"), "{{PVF}}"],
    [term("Melanopic DER"), "{{M-DER}}"],
    [say("S/P ratio"), "{{S/P}}"],
  ],
  note: say("Calculated from the spectrum to CIE 13.3, CIE S 026 and ANSI/IES TM-30. Colours are for visual orientation only."),
});

export interface EprelWords extends PageWords {
  readonly supplier: readonly Line[];
  readonly energyTitle: string;
  readonly energy: readonly Line[];
  readonly fieldsTitle: string;
  readonly fields: readonly Line[];
  readonly spectrumTitle: string;
  readonly spectrum: string;
  /** Which of the regulation's fields the page does not hold. */
  readonly omitted: string;
}

/** Fields of the product information sheet, Regulation (EU) 2019/2015, Annex V, each at its prescribed rounding. */
const eprel = ({ say }: Wording): EprelWords => ({
  subtitle: say("Parameters for EPREL, to Regulation (EU) 2019/2015"),
  supplier: [
    [say("Supplier's name or trade mark"), "{{Manufacturer}}"],
    [say("Model identifier"), "{{Model}}"],
  ],
  energyTitle: say("Energy parameters"),
  energy: [
    [say("Energy consumption in on-mode (kWh/1000 h), rounded up"), "{{measure: Power | 0 up}}"],
    [say("Energy efficiency class"), "{{measure: Energy class}}"],
    [say("Useful luminous flux (lm)"), "{{measure: Useful flux}}"],
    [say("On-mode power (W)"), "{{measure: Power | 1}}"],
  ],
  fieldsTitle: say("Colour parameters"),
  fields: [
    [say("Correlated colour temperature, to the nearest 100 K"), "{{CCT | -2}}"],
    [say("Colour rendering index, to the nearest integer"), "{{Ra | 0}}"],
    [say("Chromaticity coordinate x"), "{{x | 3}}"],
    [say("Chromaticity coordinate y"), "{{y | 3}}"],
    [say("R9 colour rendering index value (LED and OLED)"), "{{R9 | 0}}"],
    [say("Colour consistency in MacAdam steps (mains LED and OLED)"), "{{SDCM | 0 up}}"],
  ],
  spectrumTitle: say("Spectral power distribution from 250 nm to 800 nm, at full load"),
  spectrum: "{{Spectrum | 250-800}}",
  omitted: say(
    "This page does not hold the regulation's other fields: the supplier's address; the technology, cap and other properties of the type; standby and networked standby power; dimensions; claims of equivalence; peak intensity and beam angle; the survival, lumen maintenance and displacement factors; flicker (Pst LM) and stroboscopic effect (SVM).",
  ),
  note: [
    say("The spectrum covers {range}.", { range: "{{Wavelength range}}" }),
    say(
      "Colour consistency is that of this one spectrum, counted from the nearest IEC 60081 centre and rounded up; the regulation counts from the centre that the supplier declares.",
    ),
  ].join(" "),
});

export interface FamilyWords extends PageWords {
  readonly tiles: readonly Line[];
  readonly tableTitle: string;
  /** Each column's heading and placeholder. The first is the model. */
  readonly columns: readonly Line[];
  readonly chartsTitle: string;
  readonly graphicsTitle: string;
}

function family({ say }: Wording, lamps: readonly DatasheetLamp[]): FamilyWords {
  const read = lamps.filter(isRead);
  const having = (name: string): number =>
    read.filter((lamp) => !(attempt(() => measured(findMeasure(name), lamp)) instanceof Refusal)).length;
  const isWanted = (name: string): boolean => !read.length || having(name) > 0;
  const rated: readonly (readonly [heading: string, measure: string, option?: string])[] = [
    [`${say("Luminous flux")} (lm)`, "Luminous flux", " | 0"],
    [`${say("Power")} (W)`, "Power"],
    [`${say("Efficacy")} (lm/W)`, "Efficacy"],
    [say("Class|energy"), "Energy class"],
  ];
  const notes = [
    say("Calculated from the spectra to CIE 13.3 and ANSI/IES TM-30. Colours are for visual orientation only."),
    ...(isWanted("Energy class") ? [say("Energy classes are to Regulation (EU) 2019/2015.")] : []),
  ];
  return {
    subtitle: say("Product family datasheet"),
    tiles: [
      [say("Colour temperature"), "{{CCT | range}} K"],
      [say("Colour rendering, Ra"), "{{Ra | range}}"],
      [say("TM-30 fidelity, Rf"), "{{Rf | range}}"],
      having("Efficacy") === read.length
        ? [`${say("Efficacy")} (lm/W)`, "{{measure: Efficacy | range}}"]
        : [say("TM-30 gamut, Rg"), "{{Rg | range}}"],
    ],
    tableTitle: say("Variants"),
    columns: [
      [say("Model"), "{{Model}}"],
      ["CCT (K)", "{{CCT}}"],
      ...["Ra", "R9", "Rf", "Rg"].map((name): Line => [name, `{{${name}}}`]),
      ...rated
        .filter(([, name]) => isWanted(name))
        .map(([heading, name, option = ""]): Line => [heading, `{{measure: ${name}${option}}}`]),
    ],
    chartsTitle: say("Spectra and chromaticities"),
    graphicsTitle: say("TM-30 colour vector graphics"),
    note: notes.join(" "),
  };
}

export interface StarterWords {
  readonly datasheet: DatasheetWords;
  readonly family: FamilyWords;
  readonly eprel: EprelWords;
}

/** Given `lamps`, the family's table leaves out the flux, power, efficacy or class if none of them has it. */
export function starterWords(language?: Language, lamps: readonly DatasheetLamp[] = []): StarterWords {
  const wording = wordingOf(language);
  return { datasheet: datasheet(wording), family: family(wording, lamps), eprel: eprel(wording) };
}
