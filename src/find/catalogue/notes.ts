// What one line of the notes says of the values. Only a whole statement counts.
import { HEADINGS, isGeneric, KEYWORDS, keywordsOf, OTHER_UNITS } from "./headings.ts";
import { splitHeading } from "./units.ts";

/** Its label asks for the values' unit, or for the kind of measurement; it stands alone; or none of these. */
export type NoteKind = "quantity" | "mode" | "title" | "other";

export interface NoteReading {
  /** A word says what the values are without a unit, as "Reflectance" does. A mention changes nothing. */
  readonly as: "spectral unit" | "unit" | "word" | "mention";
  readonly text: string;
}

/** The start of "All values are in W/nm". */
const SPEAKS_OF_THE_VALUES =
  /^\W*(all |the )?(spectral |power )?(values|data|spectra|spectrum|readings|intensities|units?|werte|einheit)( are| is)?( given)?( in)?( units of)?$/i;
/** LI-COR's LI-1800 marks a file of photons at the end of its remark. */
const LI_COR_PHOTONS = /\(QNTM\)$/i;

const isOtherUnit = (text: string): boolean => Object.values(OTHER_UNITS).some((pattern) => pattern.test(text));
const namesNoLight = (text: string): boolean =>
  [HEADINGS.surface, HEADINGS.density, HEADINGS.weighted].some((one) => one.test(text));

/** A line without a value, such as "Spectral irradiance (W/m²/nm)". */
function readLine(text: string, isTitle: boolean): NoteReading | undefined {
  const { name, unit } = splitHeading(text);
  if (!unit) return isTitle && (namesNoLight(text) || (isOtherUnit(text) && isGeneric(text))) ? { as: "word", text } : undefined;
  const isWhole = isGeneric(text) || SPEAKS_OF_THE_VALUES.test(name);
  if (!unit.isSpectral) return isTitle && isWhole && !/ppfd/i.test(text) ? { as: "unit", text } : undefined;
  const endsInBrackets = isTitle && !unit.unparsed && /[)\]]$/.test(text);
  return { as: isWhole || endsInBrackets ? "spectral unit" : "mention", text };
}

function readValue(text: string, kind: NoteKind): NoteReading | undefined {
  const { unit } = splitHeading(text);
  const isAsked = kind === "quantity" || kind === "mode";
  if (!unit) {
    const isWord = namesNoLight(text) || isOtherUnit(text) || KEYWORDS.raw.test(keywordsOf(text));
    return isAsked && isWord ? { as: "word", text } : undefined;
  }
  if (unit.isSpectral) return { as: isAsked || (isGeneric(text) && !unit.unparsed) ? "spectral unit" : "mention", text };
  if (kind === "quantity" || (kind === "mode" && unit.absolute)) return { as: "unit", text };
  // A meter in its PPFD mode may still export energy.
  return kind === "mode" ? { as: "mention", text } : undefined;
}

export function readNote(label: string, value: string, kind: NoteKind): NoteReading | undefined {
  if (LI_COR_PHOTONS.test(value || label)) return { as: "unit", text: "photons" };
  return (value ? readValue(value, kind) : undefined) ?? readLine(label, kind === "title");
}

/** Enough for a caution, where the values could be a surface's. */
export const speaksOfASurface = (text: string): boolean =>
  /\b(refl|trans|reflectance|transmittance|white reference)\b/i.test(text);
