// What one line of the notes says of the values. Only a whole statement counts.
import { HEADINGS, isGeneric, KEYWORDS, keywordsOf, OTHER_UNITS } from "./headings.ts";
import { mentionsPhotons, namesPhotons, splitHeading } from "./units.ts";

/** Its label asks for the values' unit, or for the kind of measurement; it stands alone; or none of these. */
export type NoteKind = "quantity" | "mode" | "title" | "other";

export interface NoteReading {
  /** A word says what the values are without a unit, as "Reflectance" does. A mention changes nothing. */
  readonly as: "spectral unit" | "unit" | "word" | "mention";
  readonly text: string;
}

/** The start of "All values are in W/nm". */
const SPEAKS_OF_THE_VALUES =
  /^\W*(alle? |the )?(spectral |power )?(values|data|spectra|spectrum|readings|intensities|units?|werte|einheit|valeurs|valores|valori)( are| is)?( given)?( in)?( units of)?(?: |$)/i;
/** The start of a title that says what its table holds. */
const NAMES_THE_QUANTITY = /^\W*(table \d+\W*)?(spectr|spektr|spd\b|irradiance|radiance|radiant|photon flux|éclairement)/i;
/** A unit after these words is that of another figure, or one that the values no longer have. */
const SPEAKS_OF_SOMETHING_ELSE =
  /\b(peak|max\w*|min\w*|noise|limit|range|threshold|resolution|accuracy|uncertainty|sensor|target|total|original\w*|convert\w*|multiply|divide|not)\b/i;
/** A longer line is a sentence. */
const MOST_WORDS = 5;
/** LI-COR's LI-1800 marks a file of photons at the end of its remark. */
const LI_COR_PHOTONS = /\(QNTM\)$/i;

const isOtherUnit = (text: string): boolean => Object.values(OTHER_UNITS).some((pattern) => pattern.test(text));
const namesNoLight = (text: string): boolean =>
  [HEADINGS.surface, HEADINGS.density, HEADINGS.weighted].some((one) => one.test(text));
const isShort = (text: string): boolean =>
  text.split(" ").length <= MOST_WORDS || /^\W*(spectral )?(refl|trans|absorb)/i.test(text);

function readLineWithoutUnit(text: string): NoteReading | undefined {
  if (namesNoLight(text) && isShort(text)) return { as: "word", text };
  if (isOtherUnit(text) && isGeneric(text)) return { as: "word", text };
  const rest = text.replace(SPEAKS_OF_THE_VALUES, "");
  if (rest !== text && namesPhotons(rest)) return { as: "unit", text: rest };
  return mentionsPhotons(text) ? { as: "mention", text } : undefined;
}

/** A line without a value, such as "Spectral irradiance (W/m²/nm)". */
function readLine(text: string, isTitle: boolean): NoteReading | undefined {
  const { name, unit } = splitHeading(text);
  if (!unit) return isTitle ? readLineWithoutUnit(text) : undefined;
  const isATablesTitle = isTitle && !unit.unparsed && !SPEAKS_OF_SOMETHING_ELSE.test(name);
  const isWhole = isGeneric(text) || name.replace(SPEAKS_OF_THE_VALUES, "") === "";
  const isNamed = isATablesTitle && name !== text && NAMES_THE_QUANTITY.test(name);
  if (unit.isSpectral) {
    const endsInBrackets = isATablesTitle && /[)\]]$/.test(text);
    return { as: isWhole || isNamed || endsInBrackets ? "spectral unit" : "mention", text };
  }
  if (!isTitle) return undefined;
  if ((isWhole || isNamed) && !/ppfd/i.test(text)) return { as: "unit", text };
  return unit.inPhotons ? { as: "mention", text } : undefined;
}

function readValue(label: string, text: string, kind: NoteKind): NoteReading | undefined {
  const { name, unit } = splitHeading(text);
  const isAsked = kind === "quantity" || kind === "mode";
  if (!unit) {
    const isWord = namesNoLight(text) || isOtherUnit(text) || KEYWORDS.raw.test(keywordsOf(text));
    if (isAsked && isWord) return { as: "word", text };
    return isAsked && /^(photon|quantum)$/i.test(text) ? { as: "mention", text } : undefined;
  }
  const isWhole = isGeneric(text) || name.replace(SPEAKS_OF_THE_VALUES, "") === "";
  if (unit.isSpectral) {
    const isOfTheValues = isWhole && !unit.unparsed && !SPEAKS_OF_SOMETHING_ELSE.test(label);
    const answersLabel = isAsked && isWhole;
    const isStated = kind === "quantity" || answersLabel || isOfTheValues;
    return { as: isStated ? "spectral unit" : "mention", text };
  }
  if (kind === "quantity" || (kind === "mode" && unit.absolute)) return { as: "unit", text };
  // A meter in its PPFD mode may still export energy.
  const mayBeOfTheValues = unit.inPhotons && unit.absolute && isWhole && !/pp?f|par/i.test(label);
  return kind === "mode" || mayBeOfTheValues ? { as: "mention", text } : undefined;
}

export function readNote(label: string, value: string, kind: NoteKind): NoteReading | undefined {
  if (LI_COR_PHOTONS.test(value || label)) return { as: "unit", text: "photons" };
  return (value ? readValue(label, value, kind) : undefined) ?? readLine(label, kind === "title");
}

/** Enough for a caution, where the values could be a surface's. */
export const speaksOfASurface = (text: string): boolean =>
  /\b(refl|trans|reflectance|transmittance|white reference)\b/i.test(text);

/** The same of a column's own heading, where less will do. */
export const hintsAtASurface = (heading: string): boolean =>
  /transmi|r[eé]fle(ctan|ctie|xion|tân)|absorba|albedo|пропускан|отражен|[过過射]率|투과율|吸光度|^abs\.?$|^[TRτρ] ?[([][%λ]/i.test(
    heading,
  );
