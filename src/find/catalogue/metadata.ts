// The labels of the notes and results around a spectrum.
import { LRUCache } from "../../spectrum/lru-cache.ts";
import type { Fact } from "../../cells/cell.ts";
import { isAmbiguous, numberIn, parseNumber } from "../../cells/number-text.ts";
import { type Origin, originSpeltOutIn } from "../../spectrum/origin.ts";
import { printedPower } from "../../cells/rating-rows.ts";
import { DETECTOR_SETTING } from "./headings.ts";
import { type NoteKind, readNote, speaksOfASurface } from "./notes.ts";
import { unitIn } from "./units.ts";

// Labels are matched in lower case, without units, spaces or punctuation.
const PRINTED = {
  CCT: /^(cct|tcp?|temperature|(correlated)?colou?rtemp(erature)?(cct)?|farbtemperatur|(相关)?色温(度|tc)?)k?$/,
  Duv: /^(duv|deltauv|distuvplanck)$/,
  x: /^(cie(1931)?|coordinate|chromaticity|c)?x(2|chromaticity)?$/,
  y: /^(cie(1931)?|coordinate|chromaticity|c)?y(2|chromaticity)?$/,
  Ra: /^((cie)?(cri)?ra|cri|colou?rrender(ing)?index(ra)?|rend0|显色指数(ra)?)$/,
  R9: /^((cri)?r0?9|rend9)$/,
  Rf: /^((ies)?tm30(\d\d)?)?rf$/,
  Rg: /^((ies)?tm30(\d\d)?)?rg$/,
  Illuminance:
    /^(lux|lx|illuminance|illumination|ev|beleuchtungsstärke|éclairement|iluminancia|illuminamento|照度e?)((in)?(lux|lx))?$/,
  "Luminous flux":
    /^(lumens?|(total)?(luminous|light)flux|totallumens|lichtstrom|fluxlumineux|flujoluminoso|flussoluminoso|光通量)((in)?lm)?$/,
  Re: /^(cri)?re$/,
  TLCI: /^tlci(2012)?(qa)?$/,
  CQS: /^cqs(qa)?$/,
  COI: /^(coi|cyanosisobservationindex)$/,
  Mired: /^mireds?$/,
  Centroid: /^centroid(wave?length)?(nm)?$/,
  Luminance: /^(luminance|lv|leuchtdichte)(cdm2?)?$/,
  Irradiance: /^(irradiance|ee)(wm2?)?$/,
  "Radiant flux": /^radiant(flux|power)w?$/,
  PPF: /^ppf$/,
  PPFD: /^ppfd$/,
  "PFD-UV": /^p?pfduv$/,
  "PFD-B": /^p?pfdb(lue)?$/,
  "PFD-G": /^p?pfdg(reen)?$/,
  "PFD-R": /^p?pfdr(ed)?$/,
  "PFD-FR": /^p?pfd(fr|farred)$/,
  ePAR: /^ep(ar|pfd)$/,
  "R:FR": /^r:?fr$/,
  CLA: /^(cla|circadianlight)$/,
  CS: /^(cs|circadianstimulus)$/,
  "Blue-light hazard": /^bluelighthazard$/,
};
const DETAILS = {
  Manufacturer: /^manufacturer$/,
  Model: /^(catalog(ue)?(number|no)|product(model|type|number))$/,
  Instrument: /^(modelname|instrument(name|type|ation)?|device(type|name)?|types|spectrometers?|measurementequipment|meter)$/,
  Laboratory: /^laboratory$/,
  "Report number": /^(report|test)(number|no)$/,
  Date: /^((test|report|measurement)?date(saved|(and)?time)?|created|timestamp)$/,
  Time: /^(test|measurement)?time$/,
};
const OTHERS = {
  name: /^((lamp|source|sample|product|data|measurement|test|emitter|spectrum)?name|lamp|source|sample|product|title|label)$/,
  remark: /^(memo|describe|description|(lamp|sample|spectrum|source|product)?id)$/,
  quantity:
    /^(spectralquantity|quantity|yaxis|[yz]?(axis)?units?|(spectral|data|mode)units?|unitofmeasure(ment)?|einheit|unité|unidad|unità|[单単]位)$/,
  mode: /^((meas(urement|uring)?|spectrum|data)?(type|mode)|technique)$/,
  scale: /^(coefficienty?|scal(e|ing)(factor)?|multiplier|normali[sz]ation(factor)?)$/,
  from: /^((spectral|wave?length|wav[ae]|wl|lambda|nm)(start|begin|min|from|first)|(start(ing)?|begin|min(imum)?|first)(wave?length|wav[ae]|wl|lambda)?)(nm)?$/,
  to: /^((spectral|wave?length|wav[ae]|wl|lambda|nm)(end|stop|max|to|last)|(end(ing)?|stop|max(imum)?|last)(wave?length|wav[ae]|wl|lambda)?)(nm)?$/,
  step: /^(spectral|wave?length|wav[ae]|wl|lambda)?(step(size)?|interval|inc(r|rement)?|pitch|delta|spacing)(wave?length|wl|lambda)?(nm)?$/,
};

export type Printed = Readonly<Partial<Record<keyof typeof PRINTED | "Power", number>>>;
export type Details = Readonly<Partial<Record<keyof typeof DETAILS | "Unit", string>>>;

/** What the text around some values says of them. */
export interface Metadata {
  readonly printed: Printed;
  readonly details: Details;
  readonly name?: string;
  /** A line or a sheet's name that stands over the values; a poorer name than `name`. */
  readonly title?: string;
  /** Text that says what the values are: a unit, or a word such as "reflectance". */
  readonly quantity?: string;
  /** Text that names a unit without saying that it is that of the values. */
  readonly mention?: string;
  readonly speaksOfASurface?: boolean;
  /** Set where the printed lux or lumens stand apart from the table, so that they may be of something else. */
  readonly isLevelApart?: boolean;
  /** From the comments of a TM-27 file that we wrote. */
  readonly origin?: Origin;
  /** Whether it gives a detector's settings. */
  readonly ofADetector?: boolean;
  /** The stated wavelengths, in nm. */
  readonly from?: number;
  readonly to?: number;
  readonly step?: number;
  /** Whether the range is the user's word, not the file's. */
  readonly byTheUser?: boolean;
}

export const LABELS = { ...PRINTED, ...DETAILS, ...OTHERS };
const MEANINGS = Object.entries(LABELS);
const MAX_TEXT_LENGTH = 200;

const WISHED_FOR = /[([]\s*(target|required|limit|spec|goal|soll)\w*\s*[)\]]/i;
const REQUIREMENT =
  String.raw`requirements?|required|targets?|limits?|min(imum|ima)?|max(imum)?|criteria|goals?|spec(ification)?s?` +
  "|ambient( conditions| light)?|anforderungen|soll(werte?)?";
const HEADS_REQUIREMENTS = new RegExp(String.raw`^\W*(\p{L}+ )?(${REQUIREMENT})\W*$`, "iu");
/** "Target: CCT = 3000, lux = 300", or "Lux: 300 min, Ra: 80 min". */
const LISTS_REQUIREMENTS = new RegExp(String.raw`^(${REQUIREMENT}):\s*\p{L}|\d \(?(${REQUIREMENT})\)?(,|;|$)`, "iu");

/** The figures under or after such a title are what a lamp should give, or what lit the room, not what the lamp gave. */
export const headsRequirements = (text: string): boolean => HEADS_REQUIREMENTS.test(text);
/** The first two headings of a table of limits. */
export const headsLimits = (first: string, second: string): boolean =>
  /^(measure|metric|parameter|criterion|quantity|property)s?$/i.test(first) && headsRequirements(second);
export const headsResults = (text: string): boolean => /result|measure|ergebnis/i.test(text);

/** What may follow a figure of light, in the next cell, to say that it is not the lamp's lux or lumens. */
export const qualifiesALevel = (text: string): boolean =>
  /^[([]?(fc|ft-?cd?|foot-?candles?|[km](lx|lux|lm)|m?W|[%°]|(lm)?\/\w+)[)\]]?$/i.test(text) || headsRequirements(text);

/** Beside its unit, such a label may name only its symbol or the observer. */
const PLAIN_BRACKETS = /[([]\s*(lx|lux|lm|lumens?|lm\/m[2²]|Ev?|Φv?|CIE ?1931( 2\W*)?|2°)\s*[)\]]/gi;

const meanings = new LRUCache<string, string>({
  max: 2000,
  memoMethod(label) {
    // Capitals are tristimulus values.
    if (/^(CIE[\s\d-]*)?[XY]2?$/.test(label)) return "";
    // Ev is illuminance, and EV a camera's exposure value.
    if (/^EV\W*$/.test(label) || WISHED_FOR.test(label)) return "";
    const key = label
      .replace(/\[(\d+)\]/, "$1")
      .replace(/\([^)]*\)|\[[^\]]*\]/g, "")
      .toLowerCase()
      .replace(/[δ∆⊿]/g, "delta")
      .replace(/[^\p{L}\d':]|:\s*$/gu, "");
    return MEANINGS.find(([, pattern]) => pattern.test(key))?.[0] ?? "";
  },
});

const INDICES: readonly string[] = ["Ra", "R9", "Re", "Rf", "Rg", "TLCI", "CQS"];

/** Such a heading stands over the results of many lamps, and over no spectrum. */
export const namesAColourResult = (heading: string): boolean =>
  ["CCT", "Duv", ...INDICES].includes(meanings.memo(heading.slice(0, MAX_TEXT_LENGTH).replace(/^target /i, "")));

const PLAUSIBLE = { leastCct: 1000, mostCct: 100_000, mostDuv: 0.05, mostIndex: 400 };

/** Meters print 0 or −999 for what they could not work out. */
function isPlausible(measure: string, value: number): boolean {
  if (measure === "CCT") return value >= PLAUSIBLE.leastCct && value <= PLAUSIBLE.mostCct;
  if (measure === "x" || measure === "y" || measure === "CS") return value > 0 && value < 1;
  if (measure === "Duv") return Math.abs(value) <= PLAUSIBLE.mostDuv;
  return INDICES.includes(measure) ? Math.abs(value) > 1 && Math.abs(value) <= PLAUSIBLE.mostIndex : value > 0;
}

/** Footcandles, kilolux and milliwatts are labelled as our own units are, but for their unit. Power must state its own. */
function isInOurUnit(measure: string, label: string): boolean {
  if (measure === "Irradiance" || measure === "Radiant flux" || measure === "Blue-light hazard")
    return /(^|[^\p{L}])W(?!\p{L}{2})/u.test(label) && !/[cm]m|sr|\/ ?nm/.test(label);
  if (measure === "Illuminance" || measure === "Luminous flux") return !/[([%≥≤<±]|[^-]>/.test(label.replace(PLAIN_BRACKETS, ""));
  return measure !== "Luminance" || !/fc|ft-?[cl]|foot|\bfl\b|W/i.test(label);
}

const RANGE = /(?:^|[^\d.])(\d{3}(?:\.\d+)?) ?(?:nm)? ?(?:-|–|~|to|\.\.+) ?(\d{3,4}(?:\.\d+)?) ?nm/i;

export const NO_METADATA: Metadata = { printed: {}, details: {} };

const UNIX_TIME = /^1\d{9}$/;
const SHORTEST_NM = 100;

const noteKindOf = (meaning: string, isTitle: boolean): NoteKind => {
  if (meaning === "quantity" || meaning === "mode") return meaning;
  return isTitle ? "title" : "other";
};

/** The widest range that the notes give: totals over a band are labelled with a range too. */
function widerRange(label: string, text: string, earlier: readonly number[]): readonly number[] {
  const [, from, to] = RANGE.exec(`${label} ${text}`) ?? [];
  if (!from || !/spectr|range|wave|lims|^\W*\d/i.test(label)) return earlier;
  return earlier[1] - earlier[0] > +to - +from ? earlier : [+from, +to];
}

export function metadataFrom(facts: Iterable<Fact>): Metadata {
  const printed: Record<string, number> = {};
  const details: Record<string, string> = {};
  const texts: Record<string, string | undefined> = {};
  const numbers: Record<string, number> = {};
  let range: readonly number[] = [];
  let ofADetector = false;
  let mentionsASurface = false;
  let origin: Origin | undefined;
  for (const [wholeLabel, value, role] of facts) {
    const label = wholeLabel.slice(0, MAX_TEXT_LENGTH);
    const meaning = meanings.memo(label);
    const text = String(value).slice(0, MAX_TEXT_LENGTH).trim();
    const number = typeof value === "number" ? value : numberWithUnit(meaning, text);
    const watts = printedPower(label, value);
    if (watts) printed.Power ??= watts;
    const namesSomething = meaning === "name" || meaning === "remark" || meaning in DETAILS;
    if (meaning in PRINTED) {
      if (isPlausible(meaning, number) && isInOurUnit(meaning, label)) printed[meaning] ??= number;
    } else if (meaning === "Date" && UNIX_TIME.test(text)) details.Date ??= new Date(1000 * number).toISOString().slice(0, 10);
    else if (meaning in DETAILS && text) details[meaning] ??= text;
    else if ((meaning === "from" || meaning === "to") && number > SHORTEST_NM) numbers[meaning] ??= number;
    else if ((meaning === "step" || meaning === "scale") && number > 0) numbers[meaning] ??= number;
    else if (namesSomething && /[\p{L}\d]/u.test(text)) texts[meaning] ??= text;

    range = widerRange(label, text, range);
    ofADetector ||= DETECTOR_SETTING.test(label);
    if (label === "Comments") origin ??= originSpeltOutIn(text);
    if (namesSomething || !Number.isNaN(numberIn(value))) continue;
    const said = readNote(label, text, noteKindOf(meaning, role === "title"));
    if (said) texts[said.as] ??= said.text;
    mentionsASurface ||= speaksOfASurface(`${label} ${text}`);
  }
  const unit = texts["spectral unit"] ?? texts.unit;
  // A unit that holds only once a factor is applied is not the unit of the values.
  const isScaled = (numbers.scale ?? 1) !== 1 && unit !== undefined && !unitIn(unit)?.inPhotons;
  return {
    printed,
    details,
    name: texts.name,
    title: texts.remark,
    quantity: isScaled ? undefined : (unit ?? texts.word),
    mention: texts.mention,
    speaksOfASurface: mentionsASurface || undefined,
    ofADetector: ofADetector || undefined,
    origin,
    from: range[0] ?? numbers.from,
    to: range[1] ?? numbers.to,
    step: numbers.step,
  };
}

/** No lamp's flux is given to a thousandth of a lumen, so `1,200 lm` has thousands. */
function numberWithUnit(meaning: string, text: string): number {
  const digits = text.replace(/\s*(K|nm|lx|lux|lm)$/i, "");
  const number = parseNumber(digits);
  return meaning === "Luminous flux" && isAmbiguous(digits) && number < 100 ? Math.round(1000 * number) : number;
}

/** A whole label and its number, with any unit of light after it. */
const PAIR = /(\p{L}[^:=：,;]*)[:=：] *(-?[\d.,]*\d(?: ?(?:[km]?(?:lx|lux|lm)|fc|K|nm)\b(?! ?[:=：]))?)/gu;

/** The facts in a line such as `CCT = 4963` or `# x: 0.31  y: 0.33`. */
export function factsInText(text: string): Fact[] {
  const line = text.slice(0, MAX_TEXT_LENGTH).replace(/^[\s#;/*%!"]+|"$/g, "");
  const pairs = [...line.matchAll(PAIR)];
  const [, label, value] =
    /^([^:=：]*\p{L}[^:=：]*)[:=：](.*)$/u.exec(line) ??
    /^(\p{L}[^,;\t]*)[,;\t]\s*([\d.,]+)$/u.exec(line) ??
    /^(quantity|units?) +(\S.*)$/i.exec(line) ??
    /^(?!lux|lumen)(\p{L}[\p{L}_]*) +(\d[\d.]*)$/iu.exec(line) ??
    [];
  const first: Fact = label ? [label.trim(), value.trim()] : [line, ""];
  return pairs.length > 1 && !LISTS_REQUIREMENTS.test(line)
    ? [first, ...pairs.map(([, key, number]): Fact => [key.trim(), number])]
    : [first];
}

/** The nearest statement of one thing. */
export const stated = <K extends keyof Metadata>(metadata: readonly Metadata[], key: K): Metadata[K] | undefined =>
  metadata.find((level) => level[key] !== undefined)?.[key];
