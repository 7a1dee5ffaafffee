// How wavelengths are headed and written.
import type { Cell } from "../../cells/cell.ts";
import { numberIn, parseNumber } from "../../cells/number-text.ts";

export interface WavelengthUnit {
  readonly name: string;
  /** Nanometres in one of it. */
  readonly nm: number;
  readonly spelling: RegExp;
}

export const WAVELENGTH_UNITS: readonly WavelengthUnit[] = [
  { name: "nm", nm: 1, spelling: /^(nm|nanomet(er|re)s?|нм)$/i },
  { name: "µm", nm: 1000, spelling: /^([µμu]m|microns?|micromet(er|re)s?)$/i },
  { name: "Å", nm: 0.1, spelling: /^(\u00c5|\u212b|a|[a\u00c5]ngstr[oö]e?ms?)$/i },
  { name: "m", nm: 1e9, spelling: /^m$/ },
];
export const [NANOMETRES, MICROMETRES, ANGSTROMS, METRES] = WAVELENGTH_UNITS;

export const wavelengthUnitNamed = (word: string): WavelengthUnit | undefined =>
  WAVELENGTH_UNITS.find(({ spelling }) => spelling.test(word));

/** In characters. Longer texts are sentences, and are not parsed. */
const LONGEST = { wavelength: 40, label: 60, heading: 100 };
const PLAUSIBLE_NM = { from: 100, to: 100_000 };

/** Text such as `380nm` or `0,38 µm`, in nm; NaN for any other text. */
export function wavelengthWithUnit(text: string): number {
  const [, digits, spelt] =
    (text.length < LONGEST.wavelength && /^([^\p{L}([]*\d)\s*[([]?(\p{L}+)[)\]]?$/u.exec(text.trim())) || [];
  const unit = spelt && wavelengthUnitNamed(spelt);
  const nm = unit ? parseNumber(digits) * unit.nm : NaN;
  // "350 A" is as likely a current, and "2 m" a distance.
  return nm >= PLAUSIBLE_NM.from && nm <= PLAUSIBLE_NM.to ? nm : NaN;
}

/** The one wavelength in a text such as `380nm` or `Spectral Data 380[nm]`, and the text around it. */
export function wavelengthInLabel(text: string): { nm: number; label: string } | undefined {
  if (text.length > LONGEST.label || !/\d/.test(text) || /[;\t]/.test(text) || !/\p{L}/u.test(text)) return undefined;
  const nm = wavelengthWithUnit(text);
  if (nm) return { nm, label: "# nm" };
  const [number, another] = (text.match(/\d+([.,]\d+)?/g) ?? []).filter((digits) => /^\d{3,4}(\D|$)/.test(digits));
  return number && !another ? { nm: numberIn(number), label: text.replace(number, "#").trim() } : undefined;
}

/** A plain heading outranks a guess from the numbers. A doubtful one, such as `W`, may as well name a lamp, so the numbers decide. */
export interface WavelengthHeading {
  readonly isPlain: boolean;
  readonly unit?: WavelengthUnit;
}

const THE_WORD =
  /(^|[\s_])(wave[\s_-]?l|wellenl|longueurs? d.onde|longitud de onda|lunghezza d.onda|comprimento de onda|golfl|våglängd|bølgel|aallonpituus|длина волны)|波[长長]|파장/i;
const A_SYMBOL = /^(λ|lambda|wl|wav[ae]s?|wvl?|w[._]?l(en(gth)?)?)$/i;
const DOUBTFUL = /^(w|(.{0,40}[\s_])?x|(λ|lambda|wl)[\s_(].*)$/i;
/** Results and settings that are in nanometres too. */
const NOT_THE_AXIS =
  /band|fwhm|width|peak|\bdom|centroid|resolution|step|interval|error|uncert|shift|offset|\b(start|end|stop|begin|min|max|per|by|vs)\b|峰值|主波长/i;
/** The word itself, in any of its languages, and perhaps a number. */
const ONLY_THE_WORD =
  /^(wave[\s_-]?\p{L}+|\p{L}+|longueurs? d.onde|(longitud|lunghezza|comprimento) d\S* ?onda|длина волны)\.?[\s_#]*\d*$/iu;
const UNIT_AT_THE_END = /^(|.*?[^\d\s(/,_[])(?:[\s,_]*[([]\s*(\p{L}+)\s*[)\]]|(?:^|[\s,_]+(?:in )?|\s*\/\s*)(\p{L}+))$/u;

/** What a cell says of the wavelengths under it: "Wavelength (nm)", "λ", "nm". Undefined if it announces none. */
export function wavelengthHeading(cell: Cell): WavelengthHeading | undefined {
  if (typeof cell !== "string" || cell.length > LONGEST.heading) return undefined;
  const text = cell.replace(/\s+/g, " ").replace(/^[\s#/%"]+|[\s:"]+$/g, "");
  const [, before = "", bracketed, bare] = UNIT_AT_THE_END.exec(text) ?? [];
  const word = bracketed ?? bare ?? "";
  const isNamed = THE_WORD.test(text) || A_SYMBOL.test(before);
  // Alone, A is an illuminant or a current, and m a distance.
  const unit = /^[am]$/i.test(word) && !(isNamed && bracketed) ? undefined : wavelengthUnitNamed(word);
  const name = unit ? before : text;
  if (A_SYMBOL.test(name) || (unit && !name)) return { isPlain: true, unit };
  if (NOT_THE_AXIS.test(name)) return undefined;
  // Among other words and without a unit, it may be part of a lamp's name, or label a result.
  if (THE_WORD.test(name)) return { isPlain: !!unit || ONLY_THE_WORD.test(name.replace(/\s*[([].*/, "")), unit };
  if (unit && bracketed && !/[/(]/.test(name)) return { isPlain: true, unit };
  return DOUBTFUL.test(name) ? { isPlain: false, unit } : undefined;
}

export const isWavelengthHeading = (cell: Cell): boolean => wavelengthHeading(cell)?.isPlain === true;

/** Light by frequency or energy is per hertz or electronvolt, so relabelling its axis would give a wrong colour. */
const NOT_BY_WAVELENGTH = /^\W*(wave ?numbers?|raman shift)( ?[([].*)?$|cm\^?-1|cm⁻¹|1\/cm\b|\b(THz|eV)\b/i;
const OTHER_AXIS = /^\W*pixels?( ?(#|no\.?|number|index|[([].*))?$|# ?(k?Hz|ms)$/i;
/** These may as well head the lamps' names in a table's corner, or be the last line of the notes. */
const MAYBE_OTHER_AXIS =
  /^\W*(index|id|n[or]\.?|serial|samples?|time|channel|angle|freq(\.|uency)?)( ?(#|no\.?|number|[([].*))?$|(^|[([/] ?)(k?Hz|[mµμu]s)[)\]]?$/i;

export const isOtherSpectralAxis = (text: string): boolean => NOT_BY_WAVELENGTH.test(text);
export const isOtherAxis = (text: string): boolean => OTHER_AXIS.test(text) || NOT_BY_WAVELENGTH.test(text);
export const mayBeOtherAxis = (text: string): boolean => isOtherAxis(text) || MAYBE_OTHER_AXIS.test(text);
