// What a series is, judged by itself. It is a lamp until the user says otherwise, or a rule below does.
import { Refusal } from "../spectrum/refusal.ts";
import type { Spectrum } from "../spectrum/spectrum.ts";
import { HEADINGS, isGeneric, KEYWORDS, keywordsOf, OTHER_UNITS, ROLE_ROW } from "./catalogue/headings.ts";
import { wavelengthHeading } from "./catalogue/wavelengths.ts";
import { headerRow } from "./headings.ts";
import type { Series } from "./series.ts";
import * as shapes from "./shapes.ts";
import type { Statements } from "./statements.ts";

export type Role =
  | "light"
  | "counts"
  | "decibels"
  | "per-energy"
  | "weighted"
  | "surface"
  | "density"
  | "curve"
  | "constant"
  | "dark"
  | "reference"
  | "auxiliary"
  | "ignored";

export const isLamp = (role: Role | "wavelengths" | undefined): boolean => role === "light" || role === "counts";

export interface Rule {
  /** What `--explain`, Import and CIE.CHECK call it. */
  readonly name: string;
  readonly role: Role;
  /** What such a series holds, after "holds" or "suggests". */
  readonly holds: string;
  /** Matches a whole heading as it is written, or its keywords. */
  readonly heading?: RegExp;
  readonly keywords?: RegExp;
  /** With a heading, the values must bear it out. Without one, they suffice. */
  readonly values?: (spectrum: Spectrum, statements: Statements) => boolean;
  /** Set where the evidence only ever earns a caution. */
  readonly onlyCautions?: boolean;
  readonly isByTheUser?: boolean;
}

export interface Verdict {
  readonly role: Role;
  /** The rule that gave the role. */
  readonly rule?: Rule;
  /** The rule that half applies to a lamp, and so earns it a caution. */
  readonly doubt?: Rule;
}

const SURFACE = "a reflectance or transmittance";
const DENSITY = "an absorbance or optical density";
const CURVE = "a colour-matching function or an action spectrum";
const WEIGHTED = "a photometric spectrum, already weighted by the eye's response, as in lm/nm";
const DARK = "a dark reading";
const WAVELENGTHS = "the wavelengths in another unit";

const isNameless = ({ own }: Statements): boolean => own.every(isGeneric);
const isSetting = (spectrum: Spectrum): boolean =>
  shapes.isLevelOrNoise(spectrum) || shapes.isStepped(spectrum) || shapes.isLinear(spectrum);

/** A stated unit needs no bearing out. */
// prettier-ignore
const UNIT_RULES: readonly Rule[] = [
  { name: "logarithmic unit", role: "decibels", holds: "decibels or other logarithms", heading: OTHER_UNITS.logarithm },
  { name: "photometric unit", role: "weighted", holds: WEIGHTED, heading: OTHER_UNITS.lumens },
  { name: "unit per eV or Hz", role: "per-energy", holds: "values for each eV, Hz or cm⁻¹, not for each nanometre", heading: OTHER_UNITS.perEnergy },
];

export const COUNTS: Rule = { name: "unit of counts", role: "counts", holds: "raw counts", heading: OTHER_UNITS.counts };
export const RAW: Rule = { name: "raw heading", role: "counts", holds: "raw counts", keywords: KEYWORDS.raw, onlyCautions: true };
export const UNCERTAINTY: Rule = {
  name: "uncertainty heading",
  role: "auxiliary",
  holds: "an uncertainty",
  keywords: KEYWORDS.uncertainty,
  onlyCautions: true,
};

/** These hold whatever the unit: a dark reading may be given in watts. */
// prettier-ignore
const ANY_UNIT_RULES: readonly Rule[] = [
  { name: "dark heading", role: "dark", holds: DARK, keywords: KEYWORDS.dark, values: shapes.isLevelOrNoise },
  UNCERTAINTY,
];

/** The first rule that applies in full decides. A column with a unit of light of its own is spared these. */
// prettier-ignore
const RULES: readonly Rule[] = [
  { name: "surface heading", role: "surface", holds: SURFACE, heading: HEADINGS.surface, values: shapes.mayBeASurface },
  { name: "density heading", role: "density", holds: DENSITY, heading: HEADINGS.density, values: shapes.mayBeADensity },
  { name: "curve heading", role: "curve", holds: CURVE, heading: HEADINGS.curve, values: shapes.mayBeACurve },
  { name: "weighted heading", role: "weighted", holds: WEIGHTED, heading: HEADINGS.weighted, values: shapes.mayBeWeighted },
  { name: "index heading", role: "auxiliary", holds: "an index", keywords: KEYWORDS.index, values: shapes.isLinear },
  { name: "setting heading", role: "auxiliary", holds: "a setting or a result", keywords: KEYWORDS.setting, values: isSetting },
  { name: "calibration heading", role: "auxiliary", holds: "calibration data", keywords: KEYWORDS.calibration, onlyCautions: true },
  RAW,

  { name: "counts by one", role: "auxiliary", holds: "an index", values: shapes.countsByOne },
  { name: "wavelengths again", role: "auxiliary", holds: WAVELENGTHS, values: shapes.restatesWavelengths },
  { name: "headed micrometres", role: "auxiliary", holds: WAVELENGTHS, values: (spectrum, said) => shapes.isMicrometres(spectrum) && said.own.some(wavelengthHeading) },
  { name: "never positive", role: "auxiliary", holds: "no light, only values of zero and below", values: shapes.isNeverPositive },
  { name: "nameless zeros", role: "constant", holds: "only zeros", values: (spectrum, said) => shapes.isAllZero(spectrum) && isNameless(said) },
  { name: "nameless steps", role: "auxiliary", holds: "a setting", values: (spectrum, said) => shapes.isStepped(spectrum) && isNameless(said) },
  // Under a unit of light, noise is a true reading of the night.
  { name: "noise about zero", role: "dark", holds: "no light, only noise", values: (spectrum, said) => !said.unit && shapes.isNoiseAboutZero(spectrum) },
  { name: "standard table", role: "curve", holds: CURVE, values: shapes.isAStandardCurve },

  { name: "micrometres", role: "auxiliary", holds: WAVELENGTHS, values: shapes.isMicrometres, onlyCautions: true },
  { name: "level noise", role: "dark", holds: DARK, values: shapes.isNoise, onlyCautions: true },
  { name: "shape of a surface", role: "surface", holds: SURFACE, values: looksLikeASurface, onlyCautions: true },
];

function looksLikeASurface(spectrum: Spectrum, { unit, speaksOfASurface }: Statements): boolean {
  if (unit) return false;
  return speaksOfASurface ? shapes.mayBeASurface(spectrum) : shapes.isShapedLikeASurface(spectrum);
}

export const isByValues = ({ heading, keywords, values }: Rule): boolean => !heading && !keywords && values !== undefined;

const byTheUser = (role: Role, holds: string): Rule => ({ name: `${ROLE_ROW} row`, role, holds, isByTheUser: true });

/** What a header row labelled Role may say. */
const USER_RULES: ReadonlyMap<string, Rule> = new Map([
  ["lamp", byTheUser("light", "a lamp")],
  ["dark", byTheUser("dark", DARK)],
  ["reference", byTheUser("reference", "a reference reading")],
  ["filter", byTheUser("surface", "a filter's transmittance")],
  ["reflectance", byTheUser("surface", "a surface's reflectance")],
  ["ignore", byTheUser("ignored", "values that are to be ignored")],
]);

const ALL_RULES = [...ANY_UNIT_RULES, ...RULES];
const LAMP: Verdict = { role: "light" };

function byRules(spectrum: Spectrum | Refusal, statements: Statements): Verdict {
  const { texts, hasOwnUnit } = statements;
  const keywords = texts.map(keywordsOf);
  let doubt: Rule | undefined;
  for (const rule of hasOwnUnit ? ANY_UNIT_RULES : ALL_RULES) {
    const said = texts.find((text, i) => rule.heading?.test(text) || rule.keywords?.test(keywords[i]));
    if (said === undefined && !isByValues(rule)) continue;
    const isShown = !(spectrum instanceof Refusal) && rule.values?.(spectrum, statements);
    if (isShown && !rule.onlyCautions) return { role: rule.role, rule };
    // A single letter is too little to warn of.
    const isWorthAWord = said !== undefined && said.length > 1;
    if (isShown || isWorthAWord) doubt ??= rule;
  }
  return doubt ? { role: "light", doubt } : LAMP;
}

const ruleOfUnit = ({ unitTexts }: Statements): Rule | undefined =>
  UNIT_RULES.find(({ heading }) => unitTexts.some((text) => heading?.test(text)));

/** `isCalledALamp` is the user's word from outside the cells. */
export function verdictOn(series: Series, statements: Statements, isCalledALamp: boolean): Verdict {
  const word = isCalledALamp ? "lamp" : headerRow(series, ROLE_ROW);
  const given = word === undefined ? undefined : USER_RULES.get(word.toLowerCase());
  if (given?.role === "surface" && statements.texts.some((text) => HEADINGS.density.test(text)))
    return { role: "density", rule: given };
  if (given && given.role !== "light") return { role: given.role, rule: given };
  const ofUnit = given ? undefined : ruleOfUnit(statements);
  if (ofUnit) return { role: ofUnit.role, rule: ofUnit };

  const found = byRules(series.spectrum, statements);
  // The user's word makes a lamp, but only a unit makes it calibrated.
  const verdict = given ? { role: given.role, rule: given, doubt: found.doubt === RAW ? RAW : undefined } : found;
  return verdict.role === "light" && statements.areCounts
    ? { ...verdict, role: "counts", rule: verdict.rule ?? COUNTS }
    : verdict;
}
