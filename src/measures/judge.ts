import type { Origin } from "../spectrum/origin.ts";
import { attempt, NotDefined, Refusal } from "../spectrum/refusal.ts";
import type { Spectrum } from "../spectrum/spectrum.ts";
import { ESTIMATES } from "./estimates.ts";
import { fixed, roundTo, withoutNoise } from "./format.ts";
import { findNumericMeasure } from "./labels.ts";
import { unitSuffix } from "./limit-text.ts";
import { type Measure, printedDecimals } from "./measure.ts";
import type { Limit, Specification } from "./specifications.ts";

/** How a lamp stands against one limit. */
export interface Finding {
  readonly limit: Limit;
  readonly measure: Measure<number>;
  /** Unrounded. */
  readonly value: number | Refusal;
  /** How far inside the nearer limit the value lies, in the measure's own unit; negative outside it. Null without a value. */
  readonly margin: number | null;
  readonly passes: boolean;
  /** The finding in words, such as "Ra is 64.2, 15.8 below the minimum of 80". */
  readonly text: string;
  /** Set where rounding decides, or would, and where the verdict turns on less than a point of Ra. */
  readonly caution?: string;
}

/** How a lamp stands against a specification. */
export interface Verdict {
  /** A refusal where nothing fails but something cannot be told. */
  readonly meets: boolean | Refusal;
  /** What the verdict rests on: the common limits, then those of the alternative that is met or, if none is, of them all. */
  readonly findings: readonly Finding[];
  /** Each of the specification's alternatives on its own, without the common limits. Absent where it offers none. */
  readonly alternatives?: readonly Verdict[];
  /** Set where the spectrum was not measured, so that the verdict is an estimate. */
  readonly origin?: Origin;
}

export const marginOf = ({ min = -Infinity, max = Infinity }: Limit, value: number): number => Math.min(value - min, max - value);

export const comparedValue = ({ decimals }: Limit, value: number): number =>
  decimals === undefined ? value : roundTo(value, decimals);

export const holds = (limit: Limit, value: number): boolean =>
  limit.exclusive ? marginOf(limit, value) > 0 : marginOf(limit, value) >= 0;

function inWords(measure: Measure<number>, limit: Limit, value: number): string {
  const { min = -Infinity, max = Infinity } = limit;
  const scale = measure.unit === "%" ? 100 : 1;
  const unit = unitSuffix(measure);
  const [side, bound] = value - min <= max - value ? ["minimum", min] : ["maximum", max];
  const gap = Math.abs(value - bound) * scale;
  // A near miss gets as many decimals as it takes to show.
  let decimals = limit.decimals === undefined ? Math.max(measure.decimals, measure.unit === "K" ? 0 : 1) : measure.decimals;
  while (gap > 1e-9 && roundTo(gap, decimals) === 0) decimals++;
  const where = roundTo(gap, decimals) === 0 ? "at" : `${fixed(gap, decimals)}${unit} ${value < bound ? "below" : "above"}`;
  return `${measure.name} is ${fixed(value * scale, decimals)}${unit}, ${where} the ${side} of ${roundTo(bound * scale, 9)}${unit}`;
}

function examiner(limit: Limit): (spectrum: Spectrum) => Finding {
  const measure = findNumericMeasure(limit.measure);
  // A stated flux or illuminance may be the very limit.
  const settled = measure.absolute ? withoutNoise : Number;
  return (spectrum) => {
    const value = attempt(() => settled(measure.compute(spectrum)));
    if (value instanceof Refusal) {
      const text = `${measure.name} is not available: ${value.message.replace(/\.$/, "")}`;
      return { limit, measure, value, margin: null, passes: false, text };
    }
    const isRounded = limit.decimals !== undefined;
    const compared = comparedValue(limit, value);
    const other = isRounded ? value : roundTo(value, printedDecimals(measure));
    const passes = holds(limit, compared);
    const caution =
      passes === holds(limit, other)
        ? undefined
        : `${measure.name} would ${passes ? "fail" : "pass"} if it were ${isRounded ? "not rounded" : "rounded as printed"}`;
    return { limit, measure, value, margin: marginOf(limit, compared), passes, text: inWords(measure, limit, compared), caution };
  };
}

function allMet(findings: readonly Finding[]): Verdict {
  if (findings.some(({ margin, passes }) => margin !== null && !passes)) return { findings, meets: false };
  return { findings, meets: findings.map(({ value }) => value).find((value) => value instanceof Refusal) ?? true };
}

function decide(common: readonly Finding[], offered: readonly (readonly Finding[])[]): Verdict {
  if (!offered.length) return allMet(common);
  const alternatives = offered.map(allMet);
  const met = alternatives.filter(({ meets }) => meets === true);
  const chosen = met.find(({ findings }) => !findings.some(({ caution }) => caution)) ?? met[0];
  if (chosen) return { ...allMet([...common, ...chosen.findings]), alternatives };
  // An alternative that cannot be judged might have been met.
  const untold = alternatives.find(({ meets }) => meets instanceof Refusal);
  const meets = untold ? allMet([...common, ...untold.findings]).meets : false;
  return { meets, findings: [...common, ...offered.flat()], alternatives };
}

const RA_UNCERTAINTY = "The verdict turns on less than a point of Ra, and CIE 13.3 §7.2 puts Ra's uncertainty at 1 to 3";

const isCloseRa = ({ measure, margin }: Finding): boolean => measure.name === "Ra" && margin !== null && Math.abs(margin) < 1;

/** Decides, and cautions each close finding of Ra if a point more or less would decide otherwise. */
function decideWithCaution(common: readonly Finding[], offered: readonly (readonly Finding[])[]): Verdict {
  const verdict = decide(common, offered);
  if (![common, ...offered].some((findings) => findings.some(isCloseRa))) return verdict;
  const decideWith = (change: (finding: Finding) => Partial<Finding>): Verdict => {
    const changed = (findings: readonly Finding[]): Finding[] =>
      findings.map((finding) => (isCloseRa(finding) ? { ...finding, ...change(finding) } : finding));
    return decide(changed(common), offered.map(changed));
  };
  const turnsAt = (step: number): boolean =>
    decideWith(({ limit, value }) => ({ passes: holds(limit, Number(value) + step) })).meets !== verdict.meets;
  if (!turnsAt(1) && !turnsAt(-1)) return verdict;
  return decideWith(({ caution }) => ({ caution: caution ? `${caution}. ${RA_UNCERTAINTY}` : RA_UNCERTAINTY }));
}

/**
 * Looks the specification's labels up once, and gives a judge for any number of lamps.
 * @example judgeBy(findSpecification("LEED v4.1"))(illuminant("LED-B3").spectrum).meets // true
 */
export function judgeBy({ limits, alternatives = [], outOfScope }: Specification): (spectrum: Spectrum) => Verdict {
  const examiners = [limits, ...alternatives].map((set) => set.map(examiner));
  return (spectrum) => {
    const [common, ...offered] = examiners.map((set) => set.map((examine) => examine(spectrum)));
    const decided = decideWithCaution(common, offered);
    const verdict = spectrum.origin ? { ...decided, origin: spectrum.origin } : decided;
    const scope = attempt(() => outOfScope?.(spectrum));
    return scope ? { ...verdict, meets: scope instanceof Refusal ? scope : new NotDefined(scope) } : verdict;
  };
}

const failures = (findings: readonly Finding[]): string[] => findings.filter(({ passes }) => !passes).map(({ text }) => text);

/** What fails and by how much, then any caution; empty for a lamp that plainly passes. Throws where there is no verdict. */
export function whyNot({ meets, findings, alternatives = [], origin }: Verdict): string {
  if (meets instanceof Refusal) throw meets;
  const missed = alternatives.some((one) => one.meets === true) ? [] : alternatives;
  const ofAlternatives = new Set(missed.flatMap((one) => one.findings));
  const texts = new Set([
    ...failures(findings.filter((finding) => !ofAlternatives.has(finding))),
    ...missed.map((one, i) => `Alternative ${i + 1}: ${failures(one.findings).join("; ")}`),
    ...findings.flatMap(({ caution }) => caution ?? []),
    ...(origin ? [`The verdict is an estimate, based on ${ESTIMATES[origin].basis}`] : []),
  ]);
  return [...texts].map((text) => `${text}.`).join(" ");
}
