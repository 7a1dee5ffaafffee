// The names of a file's lamps.
import { isInstructionRow, NO_UNIT, stated, unitIn, withoutUnit } from "../find/index.ts";
import { detailsOf, givenName, type LampSeries } from "./results.ts";

const MAX_NAME_LENGTH = 120;
const IDENTIFIES = /serial|s\/n|\b(id|no|nr|number|lamp|sample|unit|part|item)\b|sample ?n|#/i;
const USUAL_SHEET_NAME = /^(sheet|tabelle|feuil|hoja|foglio|planilha|blad|лист|工作表|data)\s*\d*$/i;

/** Whether someone chose a sheet's name, so that it may name the sheet's only lamp. */
export const namesALamp = (sheet: string): boolean => !USUAL_SHEET_NAME.test(sheet);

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

const isUnitText = (value: string | number): boolean =>
  !!unitIn(String(value)) || Object.values(NO_UNIT).some((text) => text === value);

/** The header row that numbers a lamp, as its label and its value. */
export const identifierOf = ({ details }: LampSeries): [string, string | number] | undefined =>
  Object.entries(details).find(
    ([label, value]) => IDENTIFIES.test(label) && value !== 0 && !(isInstructionRow(label) && isUnitText(value)),
  );

type Naming = (lamp: LampSeries) => string | undefined;

const byTitle: Naming = ({ own }) => stated(own, "title");
const byIdentifier: Naming = (lamp) => identifierOf(lamp)?.join(" ");
const byDate: Naming = ({ own }) => detailsOf(own).Date;
const byLetter: Naming = ({ headings }) => headings.map(withoutUnit).find((text) => /^\p{L}$/u.test(text));
const bySheet: Naming = ({ sheet }) => (sheet && namesALamp(sheet) ? sheet : undefined);

/** What tells a lamp from others where nothing names it. */
export const secondName: Naming = (lamp) => byTitle(lamp) ?? byDate(lamp) ?? byLetter(lamp);

function tellsApart(lamps: readonly LampSeries[], naming: Naming): boolean {
  const names = new Set(lamps.map(naming));
  return names.size === lamps.length && !names.has(undefined);
}

function namesOfSeveral(lamps: readonly LampSeries[], source: string): string[] {
  // With a sheet for each lamp, what stands on the sheets names them only in a heading or under a label.
  const byHeading: Naming = (lamp) => (lamp.ownName === lamp.caption ? stated(lamp.own, "name") : givenName(lamp));
  if (tellsApart(lamps, bySheet) && !tellsApart(lamps, byHeading)) return lamps.map((lamp) => bySheet(lamp) as string);
  const fallback = [byTitle, byIdentifier].find((naming) => tellsApart(lamps, naming)) ?? secondName;
  return lamps.map((lamp, i) => givenName(lamp) || fallback(lamp) || `${source} ${i + 1}`);
}

/** A meter's running number is a poorer name than the file's. */
function nameOfOne(lamp: LampSeries, source: string): string {
  const given = givenName(lamp);
  return given && !/^#?\d\d?$/.test(given) ? given : source;
}

/** `source` names those that have no name of their own. */
export function namesOf(lamps: readonly LampSeries[], source: string): string[] {
  const names = lamps.length > 1 ? namesOfSeveral(lamps, source) : lamps.map((lamp) => nameOfOne(lamp, source));
  const tidy = (name: string): string =>
    name
      .normalize()
      .replace(/[\s\p{Cc}]+/gu, " ")
      .trim()
      .slice(0, MAX_NAME_LENGTH);
  return distinct(names.map(tidy));
}
