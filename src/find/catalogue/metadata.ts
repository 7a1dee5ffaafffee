// The labels of the notes and results around a spectrum.
import { LRUCache } from "lru-cache";
import type { Fact } from "../../cells/cell.ts";
import { numberIn, parseNumber } from "../../cells/number-text.ts";
import { type Origin, originSpeltOutIn } from "../../spectrum/origin.ts";
import { printedPower } from "../../cells/rating-rows.ts";
import { DETECTOR_SETTING, REMARKS } from "./roles.ts";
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
  Illuminance: /^(lux|lx|illuminance|illumination|ev|beleuchtungsstärke|照度e?)(lux|lx)?$/,
  "Luminous flux": /^(lumens?|(total)?(luminous|light)flux|totallumens|lichtstrom|光通量)(lm)?$/,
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
  remark: /^(memo|describe|description|(lamp|sample)id|id)$/,
  quantity:
    /^(spectralquantity|quantity|yaxis|[yz]?(axis)?units?|(spectral|data)units?|meas(urement|uring)?(type|mode)|mode(unit)?|spectrumtype|technique)$/,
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

const MEANINGS = Object.entries({ ...PRINTED, ...DETAILS, ...OTHERS });
const MAX_TEXT_LENGTH = 200;

const meanings = new LRUCache<string, string>({
  max: 2000,
  memoMethod(label) {
    // Capitals are tristimulus values.
    if (/^(CIE[\s\d-]*)?[XY]2?$/.test(label)) return "";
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

/** Meters print 0 or −999 for what they could not work out. */
function isPlausible(measure: string, value: number): boolean {
  if (measure === "CCT") return value >= 1000 && value <= 100_000;
  if (measure === "x" || measure === "y" || measure === "CS") return value > 0 && value < 1;
  if (measure === "Duv") return Math.abs(value) <= 0.05;
  return INDICES.includes(measure) ? Math.abs(value) > 1 && Math.abs(value) <= 400 : value > 0;
}

/** Footcandles, kilolux and milliwatts are labelled as our own units are, but for their unit. Power must state its own. */
function isInOurUnit(measure: string, label: string): boolean {
  if (measure === "Irradiance" || measure === "Radiant flux" || measure === "Blue-light hazard")
    return /(^|[^\p{L}])W(?!\p{L}{2})/u.test(label) && !/[cm]m|sr|\/ ?nm/.test(label);
  return !/Illuminance|Lumin/.test(measure) || !/fc|ft-?[cl]|foot|\bfl\b|kl[mux]+|mlm|mlx|W/i.test(label);
}

const RANGE = /(?:^|[^\d.])(\d{3}(?:\.\d+)?) ?(?:nm)? ?(?:-|–|~|to|\.\.+) ?(\d{3,4}(?:\.\d+)?) ?nm/i;

export const NO_METADATA: Metadata = { printed: {}, details: {} };

export function metadataFrom(facts: Iterable<Fact>): Metadata {
  const printed: Record<string, number> = {};
  const details: Record<string, string> = {};
  const texts: Record<string, string | undefined> = {};
  const numbers: Record<string, number> = {};
  let range: number[] = [];
  let ofADetector = false;
  let origin: Origin | undefined;
  for (const [wholeLabel, value, role] of facts) {
    const label = wholeLabel.slice(0, MAX_TEXT_LENGTH);
    const meaning = meanings.memo(label);
    const text = String(value).slice(0, MAX_TEXT_LENGTH).trim();
    const number = typeof value === "number" ? value : parseNumber(text.replace(/\s*(K|nm|lx|lux|lm)$/i, ""));
    const watts = printedPower(label, value);
    if (watts) printed.Power ??= watts;
    if (meaning in PRINTED) {
      if (isPlausible(meaning, number) && isInOurUnit(meaning, label)) printed[meaning] ??= number;
    } else if (meaning in DETAILS) {
      if (text)
        details[meaning] ??=
          meaning === "Date" && /^1\d{9}$/.test(text) ? new Date(1000 * number).toISOString().slice(0, 10) : text;
    } else if (meaning === "from" || meaning === "to" || meaning === "step" || meaning === "scale") {
      if (number > (meaning === "from" || meaning === "to" ? 100 : 0)) numbers[meaning] ??= number;
    } else if (meaning && /[\p{L}\d]/u.test(text)) texts[meaning] ??= text;

    const line = `${label} ${text}`.trim();
    const [, from, to] = RANGE.exec(line) ?? [];
    // Totals over a band are labelled with a range too, but with a narrower one than the spectrum's.
    if (from && /spectr|range|wave|lims|^\W*\d/i.test(label) && !(range[1] - range[0] > +to - +from)) range = [+from, +to];
    ofADetector ||= DETECTOR_SETTING.test(label);
    if (label === "Comments") origin ??= originSpeltOutIn(text);
    if (!Number.isNaN(numberIn(value))) continue;
    const isStatement = role === "title" || text !== "";
    const unit = meaning === "name" || meaning === "remark" || meaning in DETAILS ? undefined : unitIn(line);
    if (unit?.isSpectral) texts.unit ??= line;
    // Any other unit is that of a total, unless it is given as the values' own, or in a title without a number.
    else if (unit && (role === "title" ? !/ppfd|\d[.,]\d/i.test(line) : meaning === "quantity")) texts.looseUnit ??= line;
    else if (isStatement) texts.remarked ??= REMARKS.find(([pattern]) => pattern.test(line))?.[1];
  }
  const unit = texts.unit ?? texts.looseUnit;
  return {
    printed,
    details,
    name: texts.name,
    title: texts.remark,
    // A unit that holds only once a factor is applied is not the unit of the values.
    quantity:
      (numbers.scale ?? 1) !== 1 && unit && !unitIn(unit)?.inPhotons ? undefined : (unit ?? texts.remarked ?? texts.quantity),
    ofADetector: ofADetector || undefined,
    origin,
    from: range[0] ?? numbers.from,
    to: range[1] ?? numbers.to,
    step: numbers.step,
  };
}

/** The facts in a line such as `CCT = 4963` or `# x: 0.31  y: 0.33`. */
export function factsInText(text: string): Fact[] {
  const line = text.slice(0, MAX_TEXT_LENGTH).replace(/^[\s#;/*%!"]+|"$/g, "");
  const pairs = [...line.matchAll(/(\p{L}[\p{L}\d']*) ?[:=：] *(-?[\d.,]*\d)/gu)];
  const [, label, value] =
    /^([^:=：]*\p{L}[^:=：]*)[:=：](.*)$/u.exec(line) ??
    /^(\p{L}[^,;\t]*)[,;\t]\s*([\d.,]+)$/u.exec(line) ??
    /^(quantity|units?) +(\S.*)$/i.exec(line) ??
    /^(\p{L}[\p{L}_]*) +(\d[\d.]*)$/u.exec(line) ??
    [];
  const first: Fact = label ? [label.trim(), value.trim()] : [line, ""];
  return pairs.length > 1 ? [first, ...pairs.map(([, key, number]): Fact => [key, number])] : [first];
}

/** The nearest statement of one thing. */
export const stated = <K extends keyof Metadata>(metadata: readonly Metadata[], key: K): Metadata[K] | undefined =>
  metadata.find((level) => level[key] !== undefined)?.[key];
