// The policy for an instrument's export: what is no lamp is passed over, and named in a note.
import { checkCount } from "../cells/capacity.ts";
import { quoted } from "../cells/cell.ts";
import { stated } from "../find/catalogue/metadata.ts";
import { withoutUnit } from "../find/catalogue/roles.ts";
import { withoutCopies } from "../find/copies.ts";
import type { IdentifiedSeries } from "../find/identify.ts";
import { type Note, note } from "../spectrum/note.ts";
import { InvalidInput, Refusal } from "../spectrum/refusal.ts";
import { detailsOf, givenName, type LampSeries, withResults } from "./results.ts";
import { bestOf, CURES, isLight, WHAT_IT_IS } from "./roles.ts";

const MAX_NAME_LENGTH = 120;
const MOST_NAMED = 6;

export const noSpectrum = (): InvalidInput =>
  new InvalidInput("No spectrum was found: there are no wavelengths of light with values beside them.", "no-spectrum");

/** What a series is called where it stands, be it a lamp or not. */
export const labelOf = ({ headings, caption, ownName }: IdentifiedSeries): string =>
  ownName || (headings.map(withoutUnit).find(Boolean) ?? caption ?? "");

export interface Chosen extends LampSeries {
  /** Its place among all that was found. */
  readonly index: number;
}

/** The form of a spectrum that was taken, with the name and the results that often stand over its first form only. */
export function eachOnce<T extends IdentifiedSeries>({ version, copy, how }: { version: T; copy?: T; how?: string }): T {
  const notes = how ? [...version.notes, note("copy", how)] : version.notes;
  const metadata = copy
    ? [...new Set([version.metadata[0], copy.metadata[0], ...version.metadata, ...copy.metadata])]
    : version.metadata;
  return { ...version, notes, metadata, ownName: version.ownName ?? copy?.ownName };
}

/** The best of what was found, each spectrum once. Those that the user called lamps stay, whatever else they may be. */
export function bestAmong(
  all: readonly IdentifiedSeries[],
  isKept: (index: number) => boolean | undefined = () => false,
): Chosen[] {
  checkCount(all.length, "lamps");
  const open = all.filter(({ isLeftOut }, index) => !isLeftOut && !isKept(index));
  const sound = open.filter(({ spectrum }) => !(spectrum instanceof Refusal));
  const best = bestOf(sound.length ? sound : open);
  const hasBetter = !isLight(best) && all.some((_, index) => isKept(index));
  // A lamp that cannot be read must still be told of.
  const isWanted = ({ role, spectrum, isLeftOut }: IdentifiedSeries): boolean =>
    !isLeftOut && ((role === best && !hasBetter) || (role === "light" && spectrum instanceof Refusal));
  const wanted = all.flatMap((one, index) => (isKept(index) || isWanted(one) ? { ...one, index } : []));
  const once = new Map(withoutCopies(wanted.filter(({ index }) => !isKept(index))).map((entry) => [entry.version, entry]));
  const lamps = wanted.flatMap((one) => (once.has(one) || isKept(one.index) ? eachOnce(once.get(one) ?? { version: one }) : []));
  return withResults(lamps).map((lamp, i) => ({ ...lamp, index: lamps[i].index }));
}

/** Names what was found beside the lamps, and is none. */
export function passedOver(all: readonly IdentifiedSeries[], lamps: readonly IdentifiedSeries[]): Note[] {
  const roles = new Set(lamps.map(({ role }) => role));
  const others = [...new Set(all.filter(({ role, isLeftOut }) => !isLeftOut && !roles.has(role)).map(labelOf))];
  const named = others.filter(Boolean).slice(0, MOST_NAMED).map(quoted);
  const more = others.length > MOST_NAMED ? ` and ${others.length - MOST_NAMED} more` : "";
  return others.length
    ? [note("passed-over", `Passed over, as not calibrated light: ${named.join(", ") || "values without a heading"}${more}.`)]
    : [];
}

/** Refuses an export whose best is no light. */
export function requireLight([first]: readonly IdentifiedSeries[]): void {
  if (!first) throw noSpectrum();
  if (!isLight(first.role))
    throw new InvalidInput(
      `The file holds ${WHAT_IT_IS[first.role]}, not the spectrum of a light.${CURES[first.role] ?? ""}`,
      "not-a-lamp",
    );
}

/** Repeated names are numbered, so that each lamp can be told from the others. */
export function distinct(names: readonly string[]): string[] {
  const taken = new Set(names);
  const counts = new Map<string, number>();
  return names.map((name) => {
    let count = (counts.get(name) ?? 0) + 1;
    while (count > 1 && taken.has(`${name} (${count})`)) count++;
    counts.set(name, count);
    return count === 1 ? name : `${name} (${count})`;
  });
}

/** What tells a lamp from others where nothing names it: a title, a date, or a letter over it. */
export const secondName = ({ own, headings }: LampSeries): string | undefined =>
  stated(own, "title") ?? detailsOf(own).Date ?? headings.map(withoutUnit).find((text) => /^\p{L}$/u.test(text));

/** `source` names those that have no name of their own. */
export function namesOf(lamps: readonly LampSeries[], source: string): string[] {
  const names = lamps.map((lamp, i) => {
    const given = givenName(lamp);
    const name =
      lamps.length > 1 ? given || secondName(lamp) || `${source} ${i + 1}` : given && !/^#?\d\d?$/.test(given) ? given : source;
    return name
      .normalize()
      .replace(/[\s\p{Cc}]+/gu, " ")
      .trim()
      .slice(0, MAX_NAME_LENGTH);
  });
  return distinct(names);
}
