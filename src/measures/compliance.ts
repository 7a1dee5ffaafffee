// The words and figures of a verdict, the same in the pane, on a sheet and on a page.
import { ENGLISH, type Label, type Wording } from "../language/wording.ts";
import { Refusal } from "../spectrum/refusal.ts";
import type { Spectrum } from "../spectrum/spectrum.ts";
import { ANNEX_E } from "./annex-e.ts";
import { fixed, roundTo } from "./format.ts";
import { comparedValue, type Finding, holds, judgeBy, type Verdict } from "./judge.ts";
import { findNumericMeasure } from "./labels.ts";
import { boundText, specificationLines, unitSuffix } from "./limit-text.ts";
import { type Measure, printedDecimals } from "./measure.ts";
import { findSpecification, type Limit, type NamedSpecification, type Specification } from "./specifications.ts";

export const isNamed = (specification: Specification): specification is NamedSpecification => "edition" in specification;

/** As `judgeBy`, for lamps that may not have been read. */
export function lampJudge(specification: Specification): (spectrum: Spectrum | Refusal) => Verdict {
  const judge = judgeBy(specification);
  return (spectrum) => (spectrum instanceof Refusal ? { meets: spectrum, findings: [] } : judge(spectrum));
}

export type VerdictWord = "Pass" | "Fail" | "n/a";

export function resultOf({ meets }: Pick<Verdict, "meets">): VerdictWord {
  if (meets instanceof Refusal) return "n/a";
  return meets ? "Pass" : "Fail";
}

/** What failed or, for a pass, the limit that is nearest in printed digits. */
export function decidingFindings({ meets, findings }: Verdict): readonly Finding[] {
  if (meets instanceof Refusal) return [];
  if (!meets) return findings.filter(({ passes, margin }) => !passes && margin !== null);
  const room = ({ margin, measure }: Finding): number => Number(margin) * 10 ** printedDecimals(measure);
  return [findings.reduce((nearest, next) => (room(next) < room(nearest) ? next : nearest))];
}

const scaleOf = ({ unit }: Measure): number => (unit === "%" ? 100 : 1);

/** Past this, a difference is the noise of the arithmetic. */
const MOST_EXTRA_DECIMALS = 9;

/** The printed decimals, and as many more as it takes for the number shown to agree with its verdict. */
function decimalsFor({ measure, limit }: Finding, compared: number): number {
  const agrees = (extra: number): boolean =>
    holds(limit, roundTo(compared, printedDecimals(measure) + extra)) === holds(limit, compared);
  let extra = 0;
  while (extra < MOST_EXTRA_DECIMALS && !agrees(extra)) extra++;
  return measure.decimals + extra;
}

/** "64", "4224 K", "n/a". A near miss is "89.6", since "90" would seem to pass. */
export function valueText(finding: Finding, { say, number }: Wording = ENGLISH): string {
  const { measure, limit, value } = finding;
  if (value instanceof Refusal) return say("n/a");
  const compared = comparedValue(limit, value);
  return `${number(fixed(scaleOf(measure) * compared, decimalsFor(finding, compared)))}${unitSuffix(measure)}`;
}

/** "90", "at most 4000 K", "95 to 105" */
function needed(measure: Measure, { min, max, exclusive }: Limit, wording: Wording): string {
  const { say } = wording;
  const [low, high] = [min, max].map((bound) => bound !== undefined && boundText(measure, bound, wording));
  if (low && high) return say(exclusive ? "between {low} and {high}" : "{low} to {high}", { low, high });
  if (high) return say(exclusive ? "under {high}" : "at most {high}", { high });
  return exclusive ? say("over {low}", { low: String(low) }) : String(low);
}

/** "Ra 64, needs 90", "CCT 4224 K, needs at most 4000 K" */
export const findingText = (finding: Finding, wording: Wording = ENGLISH): string =>
  wording.say("{found}, needs {needed}", {
    found: `${wording.term(finding.measure.name)} ${valueText(finding, wording)}`,
    needed: needed(finding.measure, finding.limit, wording),
  });

/** "25.8 too low", "224 K too high", "10.2 to spare", "at the limit"; empty without a value. A near miss never shows as zero. */
export function marginText({ measure, limit, value, margin }: Finding, { say, number }: Wording = ENGLISH): string {
  if (margin === null || value instanceof Refusal) return "";
  const size = Math.abs(margin) * scaleOf(measure);
  if (size < 1e-9) return say("at the limit");
  const isWhole = limit.decimals !== undefined || measure.unit === "K";
  let decimals = isWhole ? measure.decimals : Math.max(measure.decimals, 1);
  while (roundTo(size, decimals) === 0) decimals++;
  const isLow = comparedValue(limit, value) < (limit.min ?? -Infinity);
  const amount = `${number(fixed(size, decimals))}${unitSuffix(measure)}`;
  if (margin > 0) return say("{amount} to spare", { amount });
  return say(isLow ? "{amount} too low" : "{amount} too high", { amount });
}

/** A line for each limit that decides, or the reason why there is no verdict. Each further alternative begins with "or". */
export function reasonsFor(verdict: Verdict, wording: Wording = ENGLISH): string[] {
  if (verdict.meets instanceof Refusal) return [verdict.meets.message];
  const deciding = decidingFindings(verdict);
  const firstOfEach = (verdict.alternatives ?? []).flatMap(
    ({ findings }) => deciding.find((finding) => findings.includes(finding)) ?? [],
  );
  return deciding.map(
    (finding) => `${firstOfEach.indexOf(finding) > 0 ? `${wording.say("or")} ` : ""}${findingText(finding, wording)}`,
  );
}

/** The common limits, then those of each alternative with its number from 1. */
export const everyLimit = ({ limits, alternatives = [] }: Specification): { limit: Limit; alternative?: number }[] => [
  ...limits.map((limit) => ({ limit })),
  ...alternatives.flatMap((set, i) => set.map((limit) => ({ limit, alternative: i + 1 }))),
];

/** The measures that a specification limits. */
export const measuresOf = (specification: Specification): Measure[] =>
  everyLimit(specification).map(({ limit }) => findNumericMeasure(limit.measure));

/** How the lamp stands against a limit, even one of an alternative that the verdict does not rest on. */
export const findingOn = ({ findings, alternatives = [] }: Verdict, limit: Limit): Finding | undefined =>
  [...findings, ...alternatives.flatMap((each) => each.findings)].find((finding) => finding.limit === limit);

/** What a specification is, as labelled facts. `Limits` has a line for each. */
export function factsOf(specification: Specification, wording: Wording = ENGLISH): [label: Label, text: string][] {
  const { say } = wording;
  const limits: [Label, string] = ["Limits", specificationLines(specification, wording).join("\n")];
  if (!isNamed(specification)) return [limits, ["Source", say("Limits set by the user, not by a published document")]];
  const { title, edition, source, notCovered } = specification;
  const isRounded = everyLimit(specification).some(({ limit: { decimals } }) => decimals !== undefined);
  const facts: [Label, string][] = [
    ["Title", title],
    limits,
    ["Compared", say(isRounded ? "As reported, in whole numbers" : "Unrounded")],
    ["Edition", edition],
    ["Source", source],
  ];
  return notCovered ? [...facts, ["Not covered", notCovered]] : facts;
}

/** Specifications that are grades of one another, the hardest first. */
const FAMILIES: readonly (readonly string[])[] = [
  ...Object.entries(ANNEX_E).map(([letter, { levels }]) => levels.map((_, i) => `${letter}${i + 1}`)),
  ["Quick screen critical", "Quick screen"],
];

export interface LevelReached {
  /** The name of the best level that the lamp meets; absent if it meets none. */
  readonly name?: string;
  /** "Reaches P3", "Does not reach P3" */
  readonly text: string;
}

/** The best level of the specification's family that a lamp reaches. Undefined if it has no family, or the lamp cannot be judged. */
export function levelReached(
  specification: Specification,
  spectrum: Spectrum | Refusal,
  { say }: Wording = ENGLISH,
): LevelReached | undefined {
  const family = isNamed(specification) && FAMILIES.find((names) => names.includes(specification.name));
  if (!family) return undefined;
  for (const name of family) {
    const { meets } = lampJudge(findSpecification(name))(spectrum);
    if (meets instanceof Refusal) return undefined;
    if (meets) return { name, text: say("Reaches {level}", { level: name }) };
  }
  return { text: say("Does not reach {level}", { level: family[family.length - 1] }) };
}

/** The level that the lamp reaches, where that is not the one asked for; otherwise empty. */
function otherLevel(specification: Specification, spectrum: Spectrum | Refusal, wording?: Wording): string {
  const level = levelReached(specification, spectrum, wording);
  return level && level.name !== specification.name ? level.text : "";
}

/** What stands beside a verdict: what a pass leaves out, or the level reached instead. Empty where there is neither. */
export function besideVerdict(
  specification: Specification,
  spectrum: Spectrum | Refusal,
  { meets }: Verdict,
  wording: Wording = ENGLISH,
): string {
  const { passNote } = specification;
  return meets === true && passNote ? wording.term(passNote) : otherLevel(specification, spectrum, wording);
}

/** The verdict on several specifications together: one failure fails, whatever else cannot be told. */
export function overall(verdicts: readonly Verdict[]): Pick<Verdict, "meets"> {
  const all = verdicts.map(({ meets }) => meets);
  return { meets: !all.includes(false) && (all.find((meets) => meets instanceof Refusal) ?? true) };
}

export interface Yield {
  readonly total: number;
  readonly passed: number;
  readonly failed: number;
  /** The lamps that have no verdict. They count in the total, and not as passes. */
  readonly untold: number;
  /** "27 of 30 pass (90%)" */
  readonly text: string;
}

/** How many of a batch pass. A lamp whose cells were deleted is no longer one of them. */
export function batchYield(all: readonly Pick<Verdict, "meets">[], { say, count }: Wording = ENGLISH): Yield {
  const verdicts = all.filter(({ meets }) => !(meets instanceof Refusal && meets.kind === "gone"));
  const total = verdicts.length;
  const [passed, failed] = [true, false].map((wanted) => verdicts.filter(({ meets }) => meets === wanted).length);
  const untold = total - passed - failed;
  // 100% means all, and 0% none.
  const isExtreme = passed === 0 || passed === total;
  const rounded = Math.round((100 * passed) / Math.max(total, 1));
  const percent = isExtreme ? rounded : Math.min(99, Math.max(1, rounded));
  const phrase = passed === 1 ? "{passed} of {total} passes ({percent}%)" : "{passed} of {total} pass ({percent}%)";
  const counted = say(phrase, { passed: count(passed), total: count(total), percent });
  const text = untold ? `${counted}; ${say("{count} cannot be judged", { count: count(untold) })}` : counted;
  return { total, passed, failed, untold, text };
}
