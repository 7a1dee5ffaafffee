// The lamps that share one datasheet.
import { grouped, InvalidInput } from "../spectrum/refusal.ts";
import { type DatasheetLamp, fieldNamed, findHeader, templateLabels, headerText, titleOf } from "./lamp.ts";

const MOST_IN_A_FAMILY = 500;
const MOST_NAMED = 5;

export interface Family<Lamp extends DatasheetLamp = DatasheetLamp> {
  /** What its sheet or file is called. */
  readonly title: string;
  readonly lamps: readonly Lamp[];
}

/** `A, B, C, D, E and 3 more` */
export function someOf(names: readonly string[]): string {
  const more = names.length - MOST_NAMED;
  return names.slice(0, MOST_NAMED).join(", ") + (more > 0 ? ` and ${grouped(more)} more` : "");
}

/** The words that all the models begin with: "Aria 200" of "Aria 200 827" and "Aria 200 940". */
function sharedWords(titles: readonly string[]): string {
  const [first, ...others] = titles.map((title) => title.split(/(?=[\s_/-])/));
  const differing = first.findIndex((word, i) => others.some((words) => words[i] !== word));
  return (differing < 0 ? first : first.slice(0, differing)).join("").replace(/[\s_/,–-]+$/, "");
}

function titleOfAll(lamps: readonly DatasheetLamp[]): string {
  const header = findHeader("Family", templateLabels(lamps));
  const stated = new Set(lamps.map((lamp) => (header ? headerText(lamp, header) : "")));
  const [first] = stated;
  if (stated.size === 1 && first) return first;
  const titles = lamps.map(titleOf);
  return sharedWords(titles) || `${titles[0]} – ${titles.at(-1)}`;
}

function groupsOf<Lamp extends DatasheetLamp>(lamps: readonly Lamp[], label: string): Family<Lamp>[] {
  const headers = templateLabels(lamps);
  const header = findHeader(label, headers);
  const field = fieldNamed(label);
  if (!header && !field) {
    const known = headers.length ? ` They have ${someOf(headers)}.` : "";
    throw new InvalidInput(`The lamps have no header row "${label}" to group them by.${known}`);
  }
  const groups = new Map<string, Lamp[]>();
  for (const lamp of lamps) {
    const inField = field && lamp.fields[field];
    const inHeader = header && headerText(lamp, header);
    const title = (inField || inHeader || "").trim();
    if (!groups.has(title)) groups.set(title, []);
    groups.get(title)?.push(lamp);
  }
  const without = groups.get("")?.map(({ name }) => name);
  if (without) throw new InvalidInput(`"${header ?? label}" is empty for ${someOf(without)}. Every lamp needs a group.`);
  return Array.from(groups, ([title, members]) => ({ title, lamps: members }));
}

/** All the lamps as one family, or one family for each value of the header row `groupBy`, in the lamps' order. */
export function familiesOf<Lamp extends DatasheetLamp>(lamps: readonly Lamp[], groupBy?: string): Family<Lamp>[] {
  if (!lamps.length) return [];
  const families = groupBy ? groupsOf(lamps, groupBy) : [{ title: titleOfAll(lamps), lamps }];
  const large = families.find((family) => family.lamps.length > MOST_IN_A_FAMILY);
  if (!large) return families;
  const count = `${groupBy ? `"${large.title}" has` : "There are"} ${grouped(large.lamps.length)} lamps`;
  throw new InvalidInput(`${count}; one datasheet holds at most ${MOST_IN_A_FAMILY}. Group them by a header row.`, "past-limit");
}

/** What tells the lamps apart in a chart: their models, unless some share one. */
export function namesIn(lamps: readonly DatasheetLamp[]): string[] {
  const titles = lamps.map(titleOf);
  return new Set(titles).size === lamps.length ? titles : lamps.map(({ name }) => name);
}
