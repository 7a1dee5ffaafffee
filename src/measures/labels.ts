import { distance } from "fastest-levenshtein";
import { checkedXy } from "../colorimetry/chromaticity.ts";
import type { Light } from "../colorimetry/illuminants.ts";
import { ellipseAround, namedEllipse, sdcm } from "../colorimetry/macadam.ts";
import { cieTestColourSamples } from "../colorimetry/samples.ts";
import { colourShift } from "../colorimetry/surface.ts";
import { findLight } from "../rendition/named-lights.ts";
import { spectralSimilarity } from "../rendition/ssi.ts";
import { attempt, InvalidInput, Refusal } from "../spectrum/refusal.ts";
import { once } from "../spectrum/remember.ts";
import type { Measure, MeasureGroup } from "./measure.ts";
import { type MeasureName, MEASURES } from "./table.ts";
import { TRANSLATED_NAMES } from "./translated-names.ts";

const MAX_LABEL_LENGTH = 120;
const LONGEST_WORD = 30;

/** A label without its case, spacing, punctuation and spelling variants. The prime stays: u′ is not u. */
export const labelKey = (label: string): string =>
  label
    .replace(/[′’‘`´ʹʼ]|prime/gi, "'")
    .normalize("NFKC")
    .toLowerCase()
    .replace(/[μµ]/g, "u")
    .replace(/[δ∆⊿]/g, "delta")
    .replaceAll("λ", "lambda")
    .replaceAll("colour", "color")
    .replace(/([a-z][\s,_-]?)0+(?=\d)/g, "$1")
    .replace(/[^\p{L}\p{N}'%]/gu, "");

/** The standard's name, which datasheets put before or after a measure's own. */
const STANDARD_NAMES: Partial<Record<MeasureGroup, RegExp>> = {
  CRI: /^(cie(133(1995)?)?)?(cri)?|(cie(133(1995)?)?)?(cri)?$/g,
  "TM-30": /^((ansi)?(ies)?(tm30(18|20|24)?)?)(cie(224(2017)?)?)?|((ansi)?(ies)?tm30(18|20|24)?|cie(224(2017)?)?|ies)$/g,
  Chromaticity: /^cie/g,
  Photometry: /^cie(s26)?|cie(s26)?$/g,
};

/** A name as it is written, and as it is typed without accents: Wellenlänge, Wellenlange, Wellenlaenge. */
function spellingsOf(name: string): string[] {
  const parts = name.normalize("NFD");
  return [name, parts.replace(/\p{M}/gu, ""), parts.replace(/\u0308/g, "e")];
}

export const translatedNames = ({ name }: Measure): readonly string[] => TRANSLATED_NAMES[name as MeasureName] ?? [];

const translatedKeys = (measure: Measure): string[] => translatedNames(measure).flatMap(spellingsOf).map(labelKey);

/** Whether a label of this measure names it in another language. */
export const isTranslated = (label: string, measure: Measure): boolean =>
  translatedKeys(measure).some((key) => labelKey(label).includes(key));

const byKey = once(() => {
  const labels = MEASURES.flatMap((measure) => {
    const keys = [measure.description, ...(measure.aliases ?? [])].map(labelKey);
    return [...keys, ...translatedKeys(measure)].map((key) => [key, measure] as const);
  });
  // A description that two measures share, such as "CIE 1931 chromaticity", names neither.
  const owners = new Map<string, Measure | null>();
  for (const [key, measure] of labels) owners.set(key, owners.has(key) && owners.get(key) !== measure ? null : measure);
  for (const measure of MEASURES) owners.set(labelKey(measure.name), measure);
  return new Map([...owners].filter((entry): entry is [string, Measure] => entry[1] !== null));
});

function byName(key: string): Measure | undefined {
  const direct = byKey().get(key);
  if (direct) return direct;
  for (const [group, standard] of Object.entries(STANDARD_NAMES)) {
    const measure = byKey().get(key.replace(standard, ""));
    if (measure?.group === group) return measure;
  }
  return undefined;
}

const isUnitOf = ({ unit, otherUnits = [] }: Measure, key: string): boolean =>
  key === "value" ||
  [unit ?? "", ...otherUnits].some((spelling) => spelling && [labelKey(spelling), `in${labelKey(spelling)}`].includes(key));

/** Where a label's words and numbers start and end. */
const WORD = /\p{L}+|\p{N}+|[^\s\p{L}\p{N}]/gu;

/**
 * The places in its key where a label may part into a name and more. Only its first word may be split, as in "CCTK": the m of
 * "Irradiance (mW/m²)" must not join the name and make it the melanopic one.
 */
function cutsIn(label: string): number[] {
  const ends = Array.from(label.matchAll(WORD), ({ 0: word, index }) => labelKey(label.slice(0, index + word.length)).length);
  const inFirstWord = Array.from({ length: Math.min(ends[0] ?? 0, LONGEST_WORD) }, (_, i) => i + 1);
  return [...new Set([...inFirstWord, ...ends])].reverse();
}

/** A name and its unit, or two names of one measure, as in "Fidelity index (Rf)". */
function byParts(key: string, cuts: readonly number[], mostCuts: number): Measure | undefined {
  for (const cut of cuts.filter((place) => place > 0 && place < key.length)) {
    const measure = byName(key.slice(0, cut));
    const rest = key.slice(cut);
    if (!measure || /^\d/.test(rest)) continue;
    const isStandard = rest.replace(STANDARD_NAMES[measure.group] ?? /^$/, "") === "";
    if (isStandard || isUnitOf(measure, rest)) return measure;
    const cutsInRest = cuts.map((place) => place - cut);
    const other = byName(rest) ?? (mostCuts > 1 ? byParts(rest, cutsInRest, mostCuts - 1) : undefined);
    if (other === measure) return other;
    // "Colour rendering index (R9)" is R9, though its first part alone would be Ra.
    if (measure.name === "Ra" && key.slice(0, cut) !== "ra" && other?.group === "CRI") return other;
  }
  return undefined;
}

const byLabel = (label: string): Measure | undefined => byName(labelKey(label)) ?? byParts(labelKey(label), cutsIn(label), 2);

function lightIn(text: string): Light | undefined {
  // SSI's short names for tungsten and daylight.
  if (text === "t") return findLight("P3200");
  if (text === "d") return findLight("D55");
  const kelvin = /^(\d{4,5})k?$/.exec(text)?.[1];
  if (!kelvin) return findLight(text);
  return findLight(`${Number(kelvin) < 4000 ? "P" : "D"}${kelvin}`);
}

/** Measures that name what they are taken against: SSI (D55), SDCM (F3000), SDCM (x 0.44, y 0.403), Shift (D65). */
function withParameter(label: string): Measure | undefined {
  const [, kind, rest] = /^\s*(ssi|sdcm|(?:colou?r\s*)?shift)(.+)$/i.exec(label) ?? [];
  if (!kind) return undefined;
  const parameter = rest.toLowerCase().replace(/\b(vs|to|from|against)\b\.?|[\s()[\],:_]/g, "");
  if (/sdcm/i.test(kind)) {
    const [, x, y] = /^x=?(0\.\d+)y=?(0\.\d+)$/.exec(parameter) ?? [];
    const ellipse = attempt(() => (x ? ellipseAround(checkedXy(Number(x), Number(y))) : namedEllipse(parameter)));
    if (ellipse instanceof Refusal) return undefined;
    return {
      name: `SDCM (${ellipse.name})`,
      description: `MacAdam steps from ${ellipse.name}`,
      meaning: `How far the white lies from the centre ${ellipse.name}: 1 step is barely visible.`,
      group: "Chromaticity",
      decimals: 1,
      compute: (s) => sdcm(s, ellipse),
    };
  }
  const light = lightIn(parameter);
  if (!light) return undefined;
  const group = "Other indices";
  if (/ssi/i.test(kind))
    return {
      name: `SSI (${light.name})`,
      description: `Spectral similarity to ${light.name}`,
      meaning: `How closely the spectrum follows ${light.name}, for cinema cameras: 100 is a match.`,
      group,
      decimals: 0,
      compute: (s) => spectralSimilarity(s, light),
    };
  const compute: Measure["compute"] = (s) => colourShift(s, light.spectrum, cieTestColourSamples());
  return {
    name: `Shift (${light.name})`,
    description: `Colour shift to ${light.name}`,
    meaning: `How much CRI's 14 colours change between this lamp and ${light.name}, as a mean CIEDE2000.`,
    group,
    decimals: 2,
    compute,
  };
}

/** Labels that datasheets use for more than one thing, or for something that a spectrum does not give. */
const TRAPS: readonly (readonly [RegExp, string])[] = [
  [/^mp(ratio)?$/, 'is printed for two ratios that differ by 10%. Use "Melanopic DER" (CIE) or "Melanopic ratio" (WELL).'],
  [/^d(elta)?u'v'/, "is a distance from another light, and is not Duv. Use CIE.DELTAUV, or the column of that name in Compare."],
  [/^tlmf/, "is not computed by Spectrasheet."],
  [/^z$/, 'is not a measure. Chromaticity z is 1 − x − y; for the tristimulus value write "Z".'],
];

/** A suggestion that differs by more is another word. */
const SLIPS_A_LETTER = 0.3;
const SHORT_WORD = 3;

/** Among equally near labels, one with the same letters (CTT, DVU), a doubled one (Rff) or the same start is the likelier. */
function nearestKey(stem: string): string | undefined {
  // One slip takes a word of two or three letters to some symbol or other: IP is no λp.
  const isShort = stem.length <= SHORT_WORD;
  const keys = [...byKey()].flatMap(([key, { name }]) => (!isShort || (key[0] === stem[0] && key === labelKey(name)) ? key : []));
  const letters = (text: string): string => [...text].sort().join("");
  const shuffled = keys.find((known) => known.length === stem.length && letters(known) === letters(stem));
  if (shuffled) return shuffled;
  const distances = keys.map((known) => distance(stem, known));
  const least = Math.min(...distances);
  if (least > Math.max(1, SLIPS_A_LETTER * stem.length)) return undefined;
  const near = keys.filter((_, i) => distances[i] === least);
  const undoubled = near.find((known) => known === stem.replace(/(.)\1/, "$1"));
  return undoubled ?? near.find((known) => known[0] === stem[0] && known.length >= stem.length) ?? near[0];
}

function unknown(label: string): InvalidInput {
  const shown = `"${label.slice(0, 40)}"`;
  const trap = TRAPS.find(([pattern]) => pattern.test(labelKey(label)));
  if (trap) return new InvalidInput(`${shown} ${trap[1]}`);
  const stem = label.replace(/[([].*/, "");
  const named = stem !== label && byLabel(stem);
  const near = named || byKey().get(nearestKey(labelKey(stem).slice(0, LONGEST_WORD)) ?? "");
  if (!near) return new InvalidInput(`${shown} is not a measure. The manual's page Measures lists them all.`);
  const { name, unit } = near;
  return new InvalidInput(`${shown} is not a measure. Did you mean "${name}"${named && unit ? `, which is in ${unit}` : ""}?`);
}

const TRISTIMULUS_LETTER = /^\s*(?:CIE[\s-]*(?:1931)?[\s-]*)?([XYZ])[\s:]*$/;

/** Whether the punctuation that the key leaves out changes what the label means. */
function isMisread(label: string, { name }: Measure): boolean {
  const text = label.normalize("NFKC");
  // |Duv| has no sign, −Duv has the other, and u* is CIELUV's.
  if (/\|.*\||^[-−√]\p{L}/u.test(text) || (/^[uv]$/.test(name) && text.includes("*"))) return true;
  const number = /\d+$/.exec(name)?.[0];
  const written = text.match(/\d+/g);
  if (!number || !written) return false;
  // "R1-5" is not R15, and "CRI/R9" asks for two numbers.
  const isJoined = /(cri|index)\s*[&+/]/i.test(text) || byName(labelKey(text.split(/[&+/、]/)[0]))?.name === "Ra";
  return !written.some((digits) => Number(digits) === Number(number)) || isJoined;
}

/**
 * A measure by any label that datasheets use for it. An unknown label is refused, with a known one that is near it.
 * @example findMeasure("CRI (Ra)").compute(illuminant("FL2").spectrum) // 64.2
 */
export function findMeasure(label: string): Measure {
  const text = label.trim();
  if (text.length > MAX_LABEL_LENGTH)
    throw new InvalidInput(`"${text.slice(0, 40)}…" is not a measure: a label has ${MAX_LABEL_LENGTH} characters at most.`);
  const measure = byLabel(TRISTIMULUS_LETTER.exec(text)?.[1] === "Z" ? "Tristimulus Z" : text) ?? withParameter(text);
  if (!measure) throw unknown(text);
  if (isMisread(text, measure))
    throw new InvalidInput(`"${text.slice(0, 40)}" is not a measure. Give each its own plain label, such as "${measure.name}".`);
  return measure;
}

export const isMeasureLabel = (label: string): boolean => !(attempt(() => findMeasure(label)) instanceof Refusal);

/** Labels that are asked for together, each made to stand alone: beside a capital Z, X and Y are tristimulus values. */
export function disambiguated<T>(labels: readonly T[]): (T | string)[] {
  const letters = labels.map((label) => (typeof label === "string" ? TRISTIMULUS_LETTER.exec(label)?.[1] : undefined));
  return labels.map((label, i) => (letters[i] && letters.includes("Z") ? `Tristimulus ${letters[i]}` : label));
}

const INSTEAD_OF_TEXT: Readonly<Record<string, string>> = {
  PVF: ' Name a level as the specification instead, such as "P2".',
  "Energy class": ' Limit "Total mains efficacy" instead: class A needs 210 lm/W, B 185, C 160, D 135, E 110 and F 85.',
};

/** For limits and goals, which need a number. */
export function findNumericMeasure(label: string): Measure<number> {
  const measure = findMeasure(label);
  if (!measure.text) return measure as Measure<number>;
  throw new InvalidInput(`${measure.name} is text, not a number.${INSTEAD_OF_TEXT[measure.name] ?? ""}`);
}
