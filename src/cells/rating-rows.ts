// A lamp's power, useful flux and type, from its header rows or from what a meter printed.
import { LRUCache } from "../spectrum/lru-cache.ts";
import { quoted } from "./cell.ts";
import { isAmbiguous, parseNumber } from "./number-text.ts";
import { LIGHT_SOURCE_FLUX, type Rating, type RatingRow } from "../spectrum/rating.ts";
import { attempt, brief, InvalidInput, Refusal } from "../spectrum/refusal.ts";
import type { Spectrum } from "../spectrum/spectrum.ts";

type Value = string | number;
export type HeaderRows = Readonly<Record<string, Value>>;

// Labels are matched in lower case, without their unit, spaces or punctuation.
const LABELS: Readonly<Record<RatingRow, RegExp>> = {
  power: new RegExp(
    [
      "^((input|electric(al)?|rated|nominal|measured|system|lamp|total|active|onmode)?(power|watts?|wattage)(consumption|draw|input|p|pon)?",
      "(elektrische|nenn|system|eingangs|wirk)?leistung(saufnahme)?",
      "puissance(électrique|absorbée|nominale)?",
      "potencia(eléctrica|nominal)?",
      "potenza(elettrica|assorbita|nominale)?",
      "(输入|额定|电)?功率p?",
      "pon|pel)$",
    ].join("|"),
  ),
  usefulFlux:
    /^(useful(luminous)?flux(φuse)?|φuse|nutzlichtstrom|flux(lumineux)?utile|flujo(luminoso)?útil|flusso(luminoso)?utile|有效光通量)$/,
  type: /^((light)?sourcetype|typeoflightsource|nondirectionalordirectional|mainsornonmains|lichtquellentyp|光源类型)$/,
};

/** What one of each unit is in watts or lumens. */
const UNITS = {
  power: new Map(Object.entries({ W: 1, w: 1, watt: 1, watts: 1, Watt: 1, Watts: 1, 瓦: 1, mW: 1e-3, kW: 1e3 })),
  usefulFlux: new Map(Object.entries({ lm: 1, Lm: 1, LM: 1, lumen: 1, lumens: 1, Lumen: 1, Lumens: 1, klm: 1e3 })),
};

type AmountRow = keyof typeof UNITS;

interface Label {
  readonly row?: RatingRow;
  readonly unit?: string;
}

const LONGEST_LABEL = 80;
/** `Power (W)`, `Power [W]`, `Power / W`, `Power in W`, `Power_W` */
const UNIT_AT_END = /^(.+?)(?:[([]([^)\]]*)[)\]]|(?:\sin\s|[\s/,_])([mk]?W|k?lm))[\s:]*$/;

const keyOf = (text: string): string => text.toLowerCase().replace(/[^\p{L}\d]/gu, "");

const labels = new LRUCache<string, Label>({
  max: 500,
  memoMethod(label) {
    const text = label.normalize("NFKC");
    const [, stem = text, inBrackets, bare] = UNIT_AT_END.exec(text) ?? [];
    const unit = (inBrackets ?? bare)?.trim();
    const row = (Object.keys(LABELS) as RatingRow[]).find((name) => LABELS[name].test(keyOf(stem)));
    if (!row || row === "type") return { row };
    // With any other unit, such as W/m or %, the row holds something else.
    return unit === undefined || UNITS[row].has(unit) ? { row, unit } : {};
  },
});

const labelOf = (label: string): Label => (label.length > LONGEST_LABEL ? {} : labels.memo(label));

/** Which of the rows a label names, if any. */
export const ratingRowOf = (label: string): RatingRow | undefined => labelOf(label).row;

/** No lamp draws more, so `10,200` is 10.2 W. */
const MOST_WATTS = 3000;

/** Text such as `1,200` has decimals or thousands. NaN where a lamp could have either amount. */
function settled(row: AmountRow, digits: string): number {
  const small = parseNumber(digits);
  const large = Math.round(1000 * small);
  if (row === "power") return digits.includes(".") || large > MOST_WATTS ? small : NaN;
  if (small < LIGHT_SOURCE_FLUX.least) return large;
  return large > LIGHT_SOURCE_FLUX.most ? small : NaN;
}

function amountIn(row: AmountRow, label: string, value: Value): number {
  const holds = `The "${label}" row holds ${quoted(value)}`;
  const [, digits = "", ownUnit] =
    typeof value === "number" ? [] : (/^(.*?)\s*(\p{L}*)$/u.exec(value.normalize("NFKC").trim()) ?? []);
  const unit = ownUnit || labelOf(label).unit;
  const factor = unit ? (UNITS[row].get(unit) ?? NaN) : 1;
  let number = typeof value === "number" ? value : parseNumber(digits);
  if (factor === 1 && isAmbiguous(digits)) {
    number = settled(row, digits);
    if (Number.isNaN(number))
      throw new InvalidInput(`${holds}, which may have thousands or decimals. Write it as a plain number.`);
  }
  const amount = number * factor;
  if (amount > 0 && Number.isFinite(amount) && !String(value).includes("%")) return amount;
  throw new InvalidInput(`${holds}. Give one number above 0, in ${row === "power" ? "watts" : "lumens"}.`);
}

/** Where several rows give a power, such as a rated and a measured one, the row with the plainest label counts. */
function amountAmong(row: AmountRow, given: readonly (readonly [string, Value])[]): number {
  const plain = given.filter(([label]) => /^(power|useful flux)\s*([([]|$)/i.test(label));
  const rows = plain.length ? plain : given;
  const amounts = rows.map(([label, value]) => amountIn(row, label, value));
  const other = amounts.findIndex((amount) => amount !== amounts[0]);
  if (other < 0) return amounts[0];
  throw new InvalidInput(
    `The rows "${rows[0][0]}" and "${rows[other][0]}" give ${brief(amounts[0])} and ${brief(amounts[other])}. Label the one that counts, and no other, "${row === "power" ? "Power" : "Useful flux"}".`,
  );
}

/** Each negative comes first, since it contains its opposite. */
const TYPE_WORDS = [
  ["isDirectional", false, /\b(ndls|no[nt] ?directional|omni ?directional)\b/g],
  ["isDirectional", true, /\b(dls|directional)\b/g],
  ["isMains", false, /\b(nmls|no[nt] ?(on )?mains)\b/g],
  ["isMains", true, /\b(mls|mains)\b/g],
] as const;

function typeIn(text: string): Rating {
  const type: { isDirectional?: boolean; isMains?: boolean } = {};
  let rest = text
    .normalize("NFKC")
    .toLowerCase()
    .replace(/[^\p{L}]+/gu, " ");
  let isContradictory = false;
  for (const [member, value, pattern] of TYPE_WORDS) {
    const shorter = rest.replace(pattern, "");
    if (shorter === rest) continue;
    isContradictory ||= member in type;
    type[member] = value;
    rest = shorter;
  }
  const hasStrayNegation = /\b(no|non|not|off|without)\b/.test(rest);
  if (Object.keys(type).length === 2 && !isContradictory && !hasStrayNegation) return type;
  throw new InvalidInput(`The light source type ${quoted(text)} must say NDLS or DLS, and MLS or NMLS, such as "NDLS, MLS".`);
}

/** A cell that says that there is no value. */
const NO_VALUE = /^\s*([-–—]*|n\.?\/?a\.?)\s*$/i;

/** What the rows state, over what `earlier` does. */
function ratingFrom(rows: HeaderRows, earlier?: Rating): Rating | undefined {
  const stated = Object.entries(rows).filter(([label, value]) => ratingRowOf(label) && !NO_VALUE.test(String(value)));
  if (!stated.length) return earlier;
  let { faults, ...rating }: Rating = earlier ?? {};
  for (const row of Object.keys(LABELS) as RatingRow[]) {
    const given = stated.filter(([label]) => ratingRowOf(label) === row);
    if (!given.length) continue;
    const read = attempt(() =>
      row === "type" ? typeIn(given.map(([, value]) => value).join(", ")) : { [row]: amountAmong(row, given) },
    );
    if (read instanceof Refusal) faults = { ...faults, [row]: read.message };
    else faults &&= { ...faults, [row]: undefined };
    rating = { ...rating, ...(read instanceof Refusal ? { [row]: undefined } : read) };
  }
  return faults ? { ...rating, faults } : rating;
}

/**
 * The spectrum with the power, useful flux and type that these rows state. The readers do this for a lamp's own rows.
 * @example measureNamed("Efficacy").compute(withHeaderRows(scaledTo(lamp, 1000, "flux"), { "Power (W)": 8 })) // 125
 */
export function withHeaderRows(spectrum: Spectrum, rows: HeaderRows, printedPower?: number): Spectrum {
  const rating = ratingFrom(rows, printedPower === undefined ? spectrum.rating : { ...spectrum.rating, power: printedPower });
  return rating === spectrum.rating ? spectrum : { ...spectrum, rating };
}

/** The watts in one of a meter's results. A bare "Power" may be a setting, so the label or the value must name the unit. */
export function printedPower(label: string, value: Value): number | undefined {
  const { row, unit } = labelOf(label);
  if (row !== "power") return undefined;
  const namesWatts = unit !== undefined || /watt/i.test(label) || /\d\s*W$/.test(String(value).trim());
  const watts = namesWatts ? attempt(() => amountIn(row, label, value)) : undefined;
  return watts instanceof Refusal ? undefined : watts;
}
