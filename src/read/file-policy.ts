// The policy for an instrument's file: what is no lamp, or only repeats one, is passed over and named in a note.
import { checkCount } from "../cells/capacity.ts";
import { quoted } from "../cells/cell.ts";
import {
  type IdentifiedSeries,
  isLamp,
  isRatioOfScans,
  repeatsAmong,
  type Rule,
  type Taken,
  withoutCopies,
  withoutUnit,
} from "../find/index.ts";
import { type Note, note } from "../spectrum/note.ts";
import { InvalidInput, Refusal } from "../spectrum/refusal.ts";
import { type LampSeries, withResults } from "./results.ts";
import { ADVICE, described } from "./roles.ts";

const MOST_NAMED = 6;

const COPY: Rule = { name: "copy", role: "light", holds: "a second copy of a lamp" };
const IS_A_RATIO = note("doubt", "This is not a lamp: the values are a sample's scan over a reference's, as a transmittance is.");

/** What a series is called where it stands, be it a lamp or not. */
export const labelOf = ({ headings, caption, ownName }: IdentifiedSeries): string =>
  ownName || (headings.map(withoutUnit).find(Boolean) ?? caption ?? "");

/** The form of a spectrum that was taken, with the name and the results that often stand over its first form only. */
function withWhatItsCopyHad({ version, copy, how }: Taken<IdentifiedSeries>): IdentifiedSeries {
  if (!copy || !how) return version;
  const metadata = [...new Set([version.metadata[0], copy.metadata[0], ...version.metadata, ...copy.metadata])];
  return { ...version, notes: [...version.notes, note("copy", how)], metadata, ownName: version.ownName ?? copy.ownName };
}

/** Each of the lamps that is no copy of another, and what it becomes. */
const eachOnce = (lamps: readonly IdentifiedSeries[]): Map<IdentifiedSeries, IdentifiedSeries> =>
  new Map(withoutCopies(lamps).map((taken) => [taken.version, withWhatItsCopyHad(taken)]));

/** On a sheet, lamps side by side are each what the user put there. Only a copy further down the same line gives way to its lamp. */
export function withoutStackedCopies(all: readonly IdentifiedSeries[]): (IdentifiedSeries | undefined)[] {
  const lines = new Map<string, IdentifiedSeries[]>();
  const lineOf = ({ extent }: IdentifiedSeries): string => `${extent?.orientation}${extent?.line}`;
  // The lamps of a long table share a line too, but each is named on its rows.
  const mayBeACopy = ({ role, parts }: IdentifiedSeries): boolean => isLamp(role) && parts !== true;
  for (const series of all.filter(mayBeACopy)) if (!lines.get(lineOf(series))?.push(series)) lines.set(lineOf(series), [series]);
  const stacked = [...lines.values()].filter(({ length }) => length > 1);
  const isStacked = new Set(stacked.flat());
  const once = new Map(stacked.flatMap((line) => [...eachOnce(line)]));
  return all.map((series) => (isStacked.has(series) ? once.get(series) : series));
}

/** Both go by the place of a series among all that was found. */
export interface Choice {
  readonly lamps: ReadonlyMap<number, LampSeries>;
  /** The rule by which each of the others was passed over. Those that the user left out have none. */
  readonly passedOver: ReadonlyMap<number, Rule | undefined>;
}

/** The lamps of a file, each spectrum once. Those that the user called lamps stay, whatever they may repeat. */
export function chooseLamps(all: readonly IdentifiedSeries[]): Choice {
  checkCount(all.length, "lamps");
  const open = all.filter(({ isLeftOut, role, rule }) => !isLeftOut && !(isLamp(role) && rule?.isByTheUser));
  const repeats = repeatsAmong(all.filter(({ isLeftOut }) => !isLeftOut));
  const once = eachOnce(open.filter((series) => isLamp(series.role) && !repeats.has(series)));
  const isOpen = new Set(open);
  const kept = new Map<number, IdentifiedSeries>();
  const passedOver = new Map<number, Rule | undefined>();
  for (const [index, series] of all.entries()) {
    const lamp = isOpen.has(series) ? once.get(series) : series;
    if (series.isLeftOut) passedOver.set(index, undefined);
    else if (!lamp) passedOver.set(index, isLamp(series.role) ? (repeats.get(series) ?? COPY) : series.rule);
    else if (lamp.spectrum instanceof Refusal || !isRatioOfScans(lamp.spectrum, all)) kept.set(index, lamp);
    else kept.set(index, { ...lamp, notes: [...lamp.notes, IS_A_RATIO] });
  }
  const lamps = withResults([...kept.values()], all);
  return { lamps: new Map([...kept.keys()].map((index, i) => [index, lamps[i]])), passedOver };
}

/** Names what was found beside the lamps, and is none. */
export function notePassedOver(others: readonly IdentifiedSeries[]): Note[] {
  const labels = [...new Set(others.map(labelOf))];
  if (!labels.length) return [];
  const named = labels.filter(Boolean).slice(0, MOST_NAMED).map(quoted).join(", ") || "values without a heading";
  const more = labels.length > MOST_NAMED ? ` and ${labels.length - MOST_NAMED} more` : "";
  return [note("passed-over", `Passed over, as not calibrated light: ${named}${more}.`)];
}

/** A copy has a note of its own, and the user knows what they left out. */
export const unaskedOmissions = (all: readonly IdentifiedSeries[], { passedOver }: Choice): IdentifiedSeries[] =>
  [...passedOver].flatMap(([index, rule]) => (rule && rule !== COPY ? all[index] : []));

/** Why a file gave no lamp. */
export function noLampAmong(all: readonly IdentifiedSeries[]): InvalidInput {
  if (!all.length)
    return new InvalidInput("No spectrum was found: there are no wavelengths of light with values beside them.", "no-spectrum");
  const others = all.filter(({ isLeftOut }) => !isLeftOut);
  const likeliest = others.find(({ role }) => !["auxiliary", "dark", "constant"].includes(role)) ?? others[0];
  if (!likeliest) return new InvalidInput("No column is left as a lamp.", "not-a-lamp");
  const { role, rule } = likeliest;
  return new InvalidInput(`The file holds ${described(rule)}, not the spectrum of a light.${ADVICE[role] ?? ""}`, "not-a-lamp");
}
