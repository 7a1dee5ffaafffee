// What the starter templates say. A sheet and a document each lay it out in their own way.

export type Line = readonly [label: string, placeholder: string];

export const STARTER_TITLES = { datasheet: "Colour datasheet", eprel: "EU EPREL colour fields" } as const;
export type Starter = keyof typeof STARTER_TITLES;

/** The colours of every sheet and document that Spectrasheet lays out. */
export const ACCENT = "#1F3A5F";
export const MUTED = "#5F6B7A";
export const RULE = "#D5DBE3";
export const TINT = "#EEF2F7";

export const DATASHEET = {
  subtitle: "Colour quality datasheet",
  tiles: [
    ["Colour temperature", "{{CCT}} K"],
    ["Colour rendering, Ra", "{{Ra}}"],
    ["TM-30 fidelity, Rf", "{{Rf}}"],
    ["TM-30 gamut, Rg", "{{Rg}}"],
  ],
  chartsTitle: "Spectrum and TM-30 colour vector graphic",
  leftTitle: "Colour of the light",
  left: [
    ["Distance from the locus, Duv", "{{Duv}}"],
    ["Chromaticity x", "{{x}}"],
    ["Chromaticity y", "{{y}}"],
    ["Chromaticity u′", "{{u'}}"],
    ["Chromaticity v′", "{{v'}}"],
    ["Peak wavelength (nm)", "{{Peak}}"],
  ],
  rightTitle: "Rendition and vision",
  right: [
    ["Saturated red, R9", "{{R9}}"],
    ["Red chroma shift, Rcs,h1", "{{Rcs,h1}}"],
    ["Red fidelity, Rf,h1", "{{Rf,h1}}"],
    ["TM-30 Annex E levels", "{{PVF}}"],
    ["Melanopic DER", "{{M-DER}}"],
    ["S/P ratio", "{{S/P}}"],
  ],
  note: "Calculated from the spectrum to CIE 13.3, CIE S 026 and ANSI/IES TM-30. Colours are for visual orientation only.",
} as const;

/** The colour fields of the product information sheet, Regulation (EU) 2019/2015, Annex V, each at its prescribed rounding. */
export const EPREL = {
  subtitle: "Colour parameters for EPREL, to Regulation (EU) 2019/2015",
  supplier: [
    ["Supplier's name or trade mark", "{{Manufacturer}}"],
    ["Model identifier", "{{Model}}"],
  ],
  fieldsTitle: "Colour parameters",
  fields: [
    ["Correlated colour temperature, to the nearest 100 K", "{{CCT | -2}}"],
    ["Colour rendering index, to the nearest integer", "{{Ra | 0}}"],
    ["Chromaticity coordinate x", "{{x | 3}}"],
    ["Chromaticity coordinate y", "{{y | 3}}"],
    ["R9 colour rendering index value (LED and OLED)", "{{R9 | 0}}"],
    ["Colour consistency in MacAdam steps (mains LED and OLED)", "{{SDCM | 0 up}}"],
  ],
  spectrumTitle: "Spectral power distribution from 250 nm to 800 nm, at full load",
  spectrum: "{{Spectrum | 250-800}}",
  note:
    "The spectrum covers {{Wavelength range}}. Colour consistency is that of this one spectrum, counted from the nearest " +
    "IEC 60081 centre and rounded up; the regulation counts from the centre that the supplier declares.",
} as const;
