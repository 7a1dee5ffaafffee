// Parses a text that is one unit of a spectrum's values, and nothing else.
import type { Power, Unit } from "../../spectrum/quantity.ts";

/** A unit as a heading or a file states it. */
export interface StatedUnit {
  /** Whether it counts photons, so that the values must be converted to energy. */
  readonly inPhotons: boolean;
  /** Absent for relative values. For photons, `watts` leads to µmol/s, which convert to watts. */
  readonly absolute?: Unit;
  /** False for a unit such as `mW/m²`, which can be that of a total. */
  readonly isSpectral: boolean;
  /** The text, where it looks like a spectral unit and cannot be parsed. */
  readonly unparsed?: string;
}

const PREFIXES: Readonly<Record<string, number>> = { "": 1, k: 1e3, m: 1e-3, µ: 1e-6, n: 1e-9, p: 1e-12 };
const SQUARE_METRES: Readonly<Record<string, number>> = { m: 1, cm: 1e-4, mm: 1e-6 };
const NANOMETRES: Readonly<Record<string, number>> = { nm: 1, µm: 1000, å: 0.1 };
const PHOTONS_IN_A_MICROMOLE = 6.02214076e17;

/** Other spellings of the symbols, in the order in which they are replaced. */
const SPELLINGS: readonly (readonly [RegExp, string])[] = [
  [/microns?|micromet(er|re)s?|мкм(?!оль)/gi, "µm"],
  [/micro[- ]?|mc(?=W)|мк|微/gi, "µ"],
  [/milli[- ]?|毫/gi, "m"],
  [/watts?|Вт|瓦特?/gi, "W"],
  [/moles?|einsteins?|моль|摩尔/gi, "mol"],
  [/mol[ _]?(of )?((ph|f)oton\p{L}*|quanta)/giu, "mol"],
  [/nanomet(er|re)s?|нм|纳米/gi, "nm"],
  [/centimet(er|re)s?|см|厘米/gi, "cm"],
  [/steradians?|ср/gi, "sr"],
  [/met(er|re)s?|м|米/gi, "m"],
  [/sec(onds?)?|с|秒/gi, "s"],
  [/(?:square|sq\.?|quadrat|\bq|平方) ?(c?m)/gi, "$1^2"],
  [/(^|[^a-z])(?:per|pro|par|por)(?![a-z])/gi, "$1/"],
  [/(^|[^a-z])u(?=w|mol|[em](?![a-z]))/gi, "$1µ"],
];

/** Undoes full-width forms, superscripts, and a µ or ² that was saved in one code page and opened in another. */
export const plainCharacters = (text: string): string =>
  text
    .replace(/[ÂВ]?[ｵµμ]|Î¼|[\ufffd?](?=W|mol)/gi, "µ")
    .replace(/Â?[ｲ²]|\ufffd|&sup2;/g, "2")
    .replaceAll("m?/", "m2/")
    .replace(/\*\*|<sup>/g, "^")
    .replaceAll("</sup>", "")
    .replace(/10(?=[⁻⁰¹³⁴-⁹])/g, "10^")
    .normalize("NFKC")
    .replaceAll("μ", "µ")
    .replace(/[−–‐]/g, "-")
    .replace(/[⁄∕]/g, "/")
    .replace(/\s+/g, " ");

const FACTOR = /^[×x*]? ?(?:1e|10\^|10(?=-))\(?([-+]?\d\d?)\)? ?[×x*·]? ?/i;
const AMOUNT = /^\(*(?:(photons?|quanta|ph|1(?=\/))|([kmµnp]?)(W|mol|E))/i;
/** One divisor with the signs before it, such as `/cm^2`, ` nm-1` or `/5nm`. */
const DIVISOR =
  /^(?:\/ ?\(?(\d\d?|0[.,]\d+) ?(?=nm)|[ /()*·⋅∙•.,_-]*)(nm|µm|å|sr|cm|mm|m|s)\)?(?:\^?[({]?-?([1-3])(?!\d)[)}]?)?/i;
/** Without one of these, `W M2` is as likely a name. */
const SHOWS_DIVISION = /[/_·⋅*].|-[1-3]/;

interface Divisors {
  area?: string;
  band?: { readonly name: string; readonly nm: number };
  isPerAngle?: boolean;
  isPerSecond?: boolean;
}

/** Every factor after the amount divides it, so the sign of an exponent, which is often lost, does not matter. */
function withDivisor(divisors: Divisors, symbol: string, power: number, width: number): Divisors | undefined {
  const { area, band, isPerAngle, isPerSecond } = divisors;
  if (power === 2 && symbol in SQUARE_METRES && !area) return { ...divisors, area: symbol };
  if (power === 3 && symbol === "m" && !area && !band) return { ...divisors, area: "m", band: { name: "m", nm: 1e9 } };
  if (power !== 1) return undefined;
  if (symbol === "sr" && !isPerAngle) return { ...divisors, isPerAngle: true };
  if (symbol === "s" && !isPerSecond) return { ...divisors, isPerSecond: true };
  if (!(symbol in NANOMETRES) || band) return undefined;
  const name = width === 1 ? symbol.replace("å", "Å") : `${width} nm`;
  return { ...divisors, band: { name, nm: width * NANOMETRES[symbol] } };
}

function parseDivisors(text: string): Divisors | undefined {
  let divisors: Divisors | undefined = {};
  let rest = text;
  while (divisors && !/^[ ).:*]*$/.test(rest)) {
    const match = DIVISOR.exec(rest);
    if (!match) return undefined;
    const [whole, width = "1", symbol, power = "1"] = match;
    divisors = withDivisor(divisors, symbol.toLowerCase(), Number(power), Number(width.replace(",", ".")));
    rest = rest.slice(whole.length);
  }
  return divisors;
}

function quantityOf({ area, isPerAngle }: Divisors): Power {
  if (area) return isPerAngle ? "radiance" : "irradiance";
  return isPerAngle ? "intensity" : "flux";
}

interface Amount {
  readonly name: string;
  /** In watts, or in µmol for photons. */
  readonly size: number;
  readonly inPhotons: boolean;
}

function amountOf(prefix: string, symbol: string | undefined): Amount {
  if (!symbol) return { name: "photons/s", size: 1 / PHOTONS_IN_A_MICROMOLE, inPhotons: true };
  if (symbol.toUpperCase() === "W") return { name: `${prefix}W`, size: PREFIXES[prefix], inPhotons: false };
  return { name: `${prefix}mol/s`, size: 1e6 * PREFIXES[prefix], inPhotons: true };
}

function unitOf({ name, size, inPhotons }: Amount, divisors: Divisors, exponent: number): StatedUnit {
  const { area, band, isPerAngle, isPerSecond } = divisors;
  const isSpectral = band !== undefined;
  // Photons that are not counted by the second are a dose, or relative.
  if (inPhotons && !isPerSecond) return { inPhotons, isSpectral };
  const parts = [exponent ? `1e${exponent} ${name}` : name, isPerAngle && "sr", area && `${area}²`, band?.name ?? "nm"];
  const watts = (size * 10 ** exponent) / SQUARE_METRES[area ?? "m"] / (band?.nm ?? 1);
  const absolute = {
    name: parts
      .filter(Boolean)
      .join("/")
      .replace(/m²\/m$/, "m³"),
    watts: Number(watts.toPrecision(12)),
    quantity: quantityOf(divisors),
  };
  return { inPhotons, isSpectral, absolute };
}

/** These need no divisor. A bare W is as likely a white channel, and NW, MW and UW are names. */
const BARE_AMOUNT = /^[mµn](W|mol)$/;

/** The unit that the whole text spells, such as `µW/cm²/nm`, `uW cm-2 nm-1` or `micromoles per square metre per second`. */
export function parseUnit(written: string): StatedUnit | undefined {
  const plain = plainCharacters(written).trim();
  const text = SPELLINGS.reduce((spelt, [pattern, symbol]) => spelt.replace(pattern, symbol), plain);
  const [factor = "", exponent = "0"] = FACTOR.exec(text) ?? [];
  const [top, count, prefix = "", symbol] = AMOUNT.exec(text.slice(factor.length)) ?? [];
  if (!top) return undefined;
  const bottom = text.slice(factor.length + top.length);
  const divisors = parseDivisors(bottom);
  if (!divisors) return undefined;
  const amount = amountOf(prefix.toLowerCase(), symbol);
  const isWhole = divisors.band !== undefined && divisors.area !== undefined;

  if (!bottom && (!BARE_AMOUNT.test(top) || plain === "UW")) return undefined;
  if (bottom && !isWhole && !SHOWS_DIVISION.test(bottom)) return undefined;
  if (divisors.isPerSecond && !amount.inPhotons) return undefined;
  // 1/nm is a relative spectrum, and E without a prefix is the symbol of irradiance.
  if (count === "1" && !(divisors.isPerSecond && isWhole)) return undefined;
  if (symbol?.toUpperCase() === "E" && !(prefix && divisors.isPerSecond)) return undefined;
  // A capital prefix is another one, unless the instrument writes only capitals, or capitalises each word.
  const ignoresCase = divisors.band !== undefined && (!/[a-z]/.test(plain) || symbol === "w");
  if (prefix !== prefix.toLowerCase() && !ignoresCase) return undefined;
  return unitOf(amount, divisors, Number(exponent));
}
