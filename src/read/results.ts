// Gives each lamp its own printed results, and settles its scale. Formulas, the pane and files share this.
import { withHeaderRows } from "../cells/rating-rows.ts";
import { type Details, type IdentifiedSeries, inSi, isLamp, type Metadata, type Printed, stated } from "../find/index.ts";
import { note } from "../spectrum/note.ts";
import { Refusal } from "../spectrum/refusal.ts";
import { scaled } from "../spectrum/spectrum.ts";
import { type WithOwnMetadata, withPrintedLevel } from "./printed-level.ts";
import { countsAsALamp } from "./roles.ts";

export interface LampSeries extends WithOwnMetadata {
  /** The results that the instrument printed for it. */
  readonly printed: Printed;
  /** The values as they were written, where a printed level has scaled them. */
  readonly unscaled?: LampSeries["spectrum"];
}

export function detailsOf(metadata: readonly Metadata[]): Details {
  const { Time, ...details }: Details = Object.assign({}, ...metadata.map((level) => level.details).reverse());
  const date = [details.Date, Time].filter(Boolean).join(" ");
  return date ? { ...details, Date: date } : details;
}

/** What is said over all the lamps holds for each. But where lamps have a detail of their own, a blank is not filled from a neighbour. */
export function detailsOfEach(lamps: readonly LampSeries[]): Details[] {
  const own = lamps.map((lamp) => detailsOf(lamp.own));
  const counts = new Map<string, number>();
  for (const label of own.flatMap(Object.keys)) counts.set(label, (counts.get(label) ?? 0) + 1);
  return lamps.map(({ metadata }, i) => {
    const shared = Object.entries(detailsOf(metadata)).filter(([label]) => (counts.get(label) ?? 0) < 2);
    return { ...Object.fromEntries(shared), ...own[i] };
  });
}

/** The name that a heading or a label gives. */
export const givenName = ({ ownName, own }: LampSeries): string | undefined => ownName || stated(own, "name");

function withRating(lamp: LampSeries): LampSeries {
  if (lamp.spectrum instanceof Refusal) return lamp;
  const spectrum = withHeaderRows(lamp.spectrum, lamp.details, lamp.printed.Power);
  return spectrum === lamp.spectrum ? lamp : { ...lamp, spectrum };
}

const NOTHING_PRINTED: Printed = {};

/** `own` is what is said of this series alone. It is added to `series` itself, since a copy costs a tenth of a TM-30. */
export function withOwnResults(series: IdentifiedSeries, own: readonly Metadata[]): LampSeries {
  const printed = own.length ? Object.assign({}, ...own.map((level) => level.printed).reverse()) : NOTHING_PRINTED;
  return withRating(withPrintedLevel(Object.assign(series, { own, printed })));
}

/** What is printed over a column stays there when the user leaves that column out. */
function keepsItsLevel({ role, isLeftOut, metadata: [{ printed }] }: IdentifiedSeries): boolean {
  const isOmitted = role === "ignored" || (isLeftOut && isLamp(role));
  return !!isOmitted && (printed.Illuminance ?? printed["Luminous flux"]) !== undefined;
}

/** The names and results around a table belong to its only lamp, whatever else stands beside that or was `found` with it. */
export function withResults(all: readonly IdentifiedSeries[], found: readonly IdentifiedSeries[] = all): LampSeries[] {
  const shares = new Map<Metadata, number>();
  for (const { metadata } of [...all.filter(countsAsALamp), ...found.filter(keepsItsLevel)])
    for (const level of metadata) shares.set(level, (shares.get(level) ?? 0) + 1);
  return all.map((series) => {
    const { metadata } = series;
    return withOwnResults(
      { ...series },
      countsAsALamp(series) ? metadata.filter((level) => shares.get(level) === 1) : metadata.slice(0, 1),
    );
  });
}

/** Lumens, lux and photon flux are worked out from watts. */
export function inWatts<T extends IdentifiedSeries>(lamp: T): T {
  const { spectrum, unit, notes } = lamp;
  if (!unit || unit.watts === 1 || spectrum instanceof Refusal) return lamp;
  const converted = note("converted", `The values are in ${unit.name}, and were converted to ${inSi(unit).name}.`);
  return { ...lamp, spectrum: scaled(spectrum, unit.watts), unit: inSi(unit), notes: [...notes, converted] };
}
