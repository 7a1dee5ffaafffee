import { grouped } from "../src/spectrum/refusal.ts";
import { MAX_POINTS } from "./points.ts";
import { MAX_PAIRS, MAX_SPECTRA_CELLS } from "./shapes.ts";

/** What a `spectrum` argument accepts, for the help pages and the reference. Backticks mark code. */
export const SPECTRUM_FORMS: readonly (readonly [form: string, meaning: string])[] = [
  ["`A2:B402`", "Wavelengths, then values."],
  [
    "`A1:F402` or `A:F`",
    "Wavelengths, then five lamps. A row that does not start with a wavelength, such as a heading or a total, is no part of the spectrum.",
  ],
  ["`Table1[#All]`", "An Excel table with its headings. A plain `Table1` leaves out the lamps' names and units."],
  ["The same, transposed", "One lamp a row, with or without a column of names."],
  ["`D2:D402` with `wavelengths`", "Values and wavelengths apart, for filling right. Either may include its header."],
  ["`B2:B402` alone", "81, 201 or 401 values are 380–780 nm; 95 or 471 are 360–830 nm. Any other count needs wavelengths."],
  ['`"D65"`, `"F2"`, `"LED-B3"`, or a range of names', 'CIE illuminants, or models of typical LEDs such as `"Typical 830"`.'],
];

export const INPUT_RULES: readonly string[] = [
  "Wavelengths may be in any order, uneven, in nm, µm or Å, or text such as `380nm`. Numbers stored as text count, with a decimal point or comma.",
  "A blank value means that the lamp has no sample there, so lamps of different range and step can share one wavelength column. Where Excel hands a blank over as 0, it counts as a zero.",
  "Values are spectral power. A column headed in photons, such as `µmol/m²/s/nm` or `PFD`, or in a unit such as `mW/m²/nm` or `µW/cm²/nm`, is converted to watts and square metres, provided that the range includes the heading.",
  "Text or an error among the values is an error that names the place. So is one wavelength with two values, except in a curve that was traced by hand.",
  "Excel on the web is reported to refuse whole-column references.",
  `One call takes ${grouped(MAX_POINTS)} points of x and y, or ${grouped(MAX_PAIRS)} pairs of a lamp and a sample of your own, and gives spectra of ${grouped(MAX_SPECTRA_CELLS)} cells. Past a limit it says so, and you split the range.`,
];

export const RESULT_RULES: readonly string[] = [
  "Results keep the orientation of the input: with lamps in columns each lamp's results run down its column, and with lamps in rows they run across. A name counts as a lamp in a row, unless several names lie in one row.",
  "Results have full precision; cell formats do the rounding. A percentage is a fraction: -0.12 is -12%.",
  "A wrong argument gives `#VALUE!`. A sound spectrum for which the measure is not defined gives `#N/A`. Select the cell to read the cause, or ask `CIE.CHECK`.",
  "One bad lamp among many gives an error in its own cells only.",
  "Functions that make spectra put wavelengths in the first column, so they nest.",
  "Each `TM30.` function also answers to `IES.TM30.`, in case Excel takes `TM30` for a cell address.",
];
