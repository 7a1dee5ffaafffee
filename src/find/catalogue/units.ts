// Where a heading states the unit of its values: as the whole of it, in brackets, or at either end.
import { LRUCache } from "../../spectrum/lru-cache.ts";
import { type Power, SI_UNITS, type Unit } from "../../spectrum/quantity.ts";
import { parseUnit, plainCharacters, type StatedUnit } from "./unit-parser.ts";

export interface SplitHeading {
  /** What is left without the unit. */
  readonly name: string;
  readonly unit?: StatedUnit;
}

const MAX_LENGTH = 200;

const RELATIVE_PHOTONS: StatedUnit = { inPhotons: true, isSpectral: false };

const PHOTON_FLUX = "(photon|quantum|quantal) ?(flux|irradiance|radiance|intensity|fluence rate)( ?density)?";
/** Whole names of a quantity in photons. No lamp is called so, unlike "Quantum Pro" or "Photon". */
const PHOTON_QUANTITY = new RegExp(
  "^((spectral|relative|rel|absolute|normali[sz]ed|photosynthetic|number of|in) )*" +
    `(s?p?pfd|s q irrad|photons|quanta|quantal|${PHOTON_FLUX}|(photon|quantum) ?(counts?|spectrum|spd|distribution|rate|density|units?|based)` +
    "|photonen(fluss|strom)(dichte)?|(densité de )?flux (de photons|photonique)|flujo de fotones|flusso di fotoni" +
    "|(光谱|相对)?光量?子(通量|流|数|束)?(密度)?)" +
    "( (spectrum|spectra|distribution|per (wavelength|nm)|\\d\\d?))?$",
);
/** These may follow a lamp's name. PPFD may not: it is a total, which lamps are named after. */
const ENDS_IN_PHOTONS = new RegExp(` (s?pfd|${PHOTON_FLUX})$`);
const PRAISES_PHOTONS = /^(high|low|max|min|full|ultra)\b/;

const wordsOf = (text: string): string =>
  text
    .toLowerCase()
    .replace(/[\s._:-]+/g, " ")
    .trim();

export const namesPhotons = (text: string): boolean => PHOTON_QUANTITY.test(wordsOf(text));

/** Words for photons that are no whole statement. A lamp may be named after its total, such as 200 µmol/m²/s. */
const PHOTON_WORDS =
  /(^|[^a-z])(p?pfd|ppf|sqd|photons|quanta|q.irrad)(?![a-z]|\W*\d)|(photon|quantum).?(flux|spectr|number|output|emission|count|unit)|[([](photon|quantum)[)\]]|photonen|fotone|фотон/i;
const PHOTON_UNIT = /(^|[^a-z])(µ|u|micro|мк|微)(mol|моль|摩尔|[EM](?=\W+m))(?![a-z]| ?\/ ?J)/i;
const A_TOTAL = /(\d{3}|\d0|[.,]\d+) ?(µ|u|micro)/gi;

/** Enough for a caution: taken for energy, photons have another colour. */
export const mentionsPhotons = (text: string): boolean =>
  MAY_NAME_UNIT.test(text) && (PHOTON_WORDS.test(text) || PHOTON_UNIT.test(plainCharacters(text).replace(A_TOTAL, "")));

const BRACKETS = /[([（［【{<]((?:[^()[\]（）［］【】{}<>]|[([{][^()[\]{}]*[)\]}])*)[)\]）］】}>]/g;
const SEPARATOR = /[\s,;:=._/-]/;

const trimmed = (name: string): string => name.replace(/^[\s,;:=._/-]+|([\s,;:=._/-]|\s[ie]n\s)+$/g, "").replace(/\s+/g, " ");

function unitInBrackets(heading: string): SplitHeading | undefined {
  for (const { 0: whole, 1: inside, index } of heading.matchAll(BRACKETS)) {
    const [first, ...remarks] = inside.split(/[,;] /);
    const unit = parseUnit(inside) ?? (FACTOR.test(remarks.join()) ? undefined : parseUnit(first));
    if (unit) return { name: trimmed(heading.slice(0, index) + heading.slice(index + whole.length)), unit };
  }
  return undefined;
}

/** Scripts without spaces run a name and its unit together. */
const startsAWord = (heading: string, at: number): boolean => SEPARATOR.test(heading[at - 1]) || heading[at - 1] > "\u2e7f";

function unitAtTheEnd(heading: string): SplitHeading | undefined {
  for (let at = 1; at < heading.length - 2; at++) {
    const unit = startsAWord(heading, at) && /[/⁄∕\d²]|per/.test(heading.slice(at)) && parseUnit(heading.slice(at));
    if (!unit) continue;
    // "Grow 1200 µmol/s" names a lamp by its total.
    const followsAnAmount = /(^|[^\p{L}\d])\d+[\s_]*$/u.test(heading.slice(0, at));
    if (unit.isSpectral || !followsAnAmount) return { name: trimmed(heading.slice(0, at)), unit };
  }
  return undefined;
}

function unitAtTheStart(heading: string): SplitHeading | undefined {
  for (let at = heading.length - 1; at > 3; at--) {
    const unit = /[\s_.]/.test(heading[at]) && parseUnit(heading.slice(0, at));
    if (!unit) continue;
    if (unit.isSpectral || (unit.inPhotons && unit.absolute)) return { name: trimmed(heading.slice(at)), unit };
  }
  return undefined;
}

function parsedUnitIn(heading: string): SplitHeading | undefined {
  const whole = parseUnit(heading);
  if (whole) return { name: "", unit: whole };
  // The brackets in "(W/m²)/nm" are only a part of the unit.
  const inBrackets = unitInBrackets(heading);
  const found = inBrackets?.unit?.isSpectral ? inBrackets : (unitAtTheEnd(heading) ?? inBrackets ?? unitAtTheStart(heading));
  if (found) return found;
  const remark = /\s*[([][^([]*$/.exec(heading);
  const before = remark?.index ? unitAtTheEnd(heading.slice(0, remark.index)) : undefined;
  return before && { ...before, name: `${before.name}${remark?.[0]}` };
}

/** An amount of light, and later a division by a band. "3 W/450 nm" and "w/ 660 nm" name a lamp by its peak. */
const LIKE_A_SPECTRAL_UNIT =
  /(?:^|[^a-z])[kmµunp]?(w|watts?|j|ergs?|вт|mol|photons?|quanta|ph)(?![a-z]).*(?:(?:\/|\bper\b)(?:(?!\d{3})[^/]){0,12}(?:nm|[µu]m(?![a-z])|å|нм)|nm ?\^?-1)/i;
/** A factor beside a unit may multiply the values or the unit. */
const FACTOR = /[×*] ?10|(^|[^a-zA-Z])x ?10(\^|-|0)|10\^|\b1[eE][-+]?\d|\/ ?1000\b/;

/** Beside a name, as in "Lamp A, photons". "PPFD: 200" gives a total. */
const namesPhotonsInFull = (part: string): boolean => namesPhotons(part) && !/ppfd/i.test(part);

/** In "(m W/m²/nm)", the unit has lost its prefix to the name. */
const STRAY_PREFIX = /(^|\s)[mµμu]$|[([][kmMµμuUn]$/;

/** In "at 1 m (W/m²/nm)", a bracket parts the letter from the unit, so it is no prefix. */
function losesPrefix(heading: string, name: string): boolean {
  const afterName = heading.slice(heading.indexOf(name) + name.length);
  return STRAY_PREFIX.test(name) && !/^\s*[([]/.test(afterName);
}

function photonsIn(heading: string): boolean {
  const name = wordsOf(heading.replace(BRACKETS, ""));
  if (PHOTON_QUANTITY.test(name) || heading.split(/ - |, |: /).some(namesPhotonsInFull)) return true;
  if (ENDS_IN_PHOTONS.test(name) && !PRAISES_PHOTONS.test(name)) return true;
  return Array.from(heading.matchAll(BRACKETS)).some(([, inside]) => namesPhotons(inside));
}

function split(heading: string): SplitHeading {
  const parsed = parsedUnitIn(heading);
  if (parsed && !FACTOR.test(plainCharacters(parsed.name)) && !losesPrefix(heading, parsed.name)) return parsed;
  const amount = LIKE_A_SPECTRAL_UNIT.exec(plainCharacters(heading))?.[1];
  if (!parsed && !amount) return { name: heading.trim(), unit: photonsIn(heading) ? RELATIVE_PHOTONS : undefined };
  const inPhotons = parsed?.unit?.inPhotons ?? /^(mol|ph|quanta)/i.test(amount ?? "");
  return { name: trimmed(heading.replace(BRACKETS, "")), unit: { inPhotons, isSpectral: true, unparsed: heading.trim() } };
}

/** What every text that names a unit has in it. Most headings fail this quick test, and are not parsed. */
const MAY_NAME_UNIT =
  /[/／]|[wｗ].*(nm|m\W*[2²⁻])|watt|[mµμun]W|mol|[µμu]E|einst|pfd|ppf|sqd|(ph|f)ot|quant|irrad|光量?子|Вт|моль|фотон/i;

const headings = new LRUCache<string, SplitHeading>({ max: 500, memoMethod: (text) => split(text) });

/** A heading as its name and its unit. A name is never searched for fragments of one. */
export const splitHeading = (heading: string): SplitHeading =>
  MAY_NAME_UNIT.test(heading) ? headings.memo(heading.slice(0, MAX_LENGTH)) : { name: heading.trim() };

export const unitIn = (heading: string): StatedUnit | undefined => splitHeading(heading).unit;

export const inSi = ({ quantity }: Pick<Unit, "quantity">): Unit => ({ name: SI_UNITS[quantity], watts: 1, quantity });

export const USUAL_UNITS = [
  "mW/m²/nm",
  "µW/cm²/nm",
  "mW/cm²/nm",
  "W/cm²/nm",
  "µW/m²/nm",
  "mW/nm",
  "µW/nm",
  ...Object.values(SI_UNITS),
];

/** The unit in which meters give a quantity, if there is one of this size. */
export const usualUnit = (quantity: Power, watts: number): Unit | undefined =>
  USUAL_UNITS.map((name) => unitIn(name)?.absolute).find(
    (unit) => unit?.quantity === quantity && Math.abs(unit.watts / watts - 1) < 1e-9,
  );
