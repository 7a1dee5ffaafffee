// What both policies do with the lamps that they keep: give each its own results, and settle its scale.
import { ratingRowOf, withHeaderRows } from "../cells/rating-rows.ts";
import { photometric } from "../colorimetry/photometry.ts";
import { type Metadata, type Details, type Printed, stated } from "../find/catalogue/metadata.ts";
import { inSi, usualUnit } from "../find/catalogue/units.ts";
import type { IdentifiedSeries } from "../find/identify.ts";
import { note } from "../spectrum/note.ts";
import { FLUX_ROW } from "../spectrum/rating.ts";
import { attempt, brief, Refusal } from "../spectrum/refusal.ts";
import { scaled } from "../spectrum/spectrum.ts";

export interface LampSeries extends IdentifiedSeries {
  /** What is said of this lamp alone. A name or a result that stands over several belongs to none of them. */
  readonly own: readonly Metadata[];
  /** The results that the instrument printed for it. */
  readonly printed: Printed;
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

/** A meter's own sum differs from ours by a few per cent at most, so a wider gap from a power of ten is no matter of units. */
const SAME_READING = 0.1;

/** Where the instrument printed lux or lumens, they say what scale the values are on. A unit that the user gave stands. */
function withScaleSettled(lamp: LampSeries): LampSeries {
  const { spectrum, unit, printed, role, notes } = lamp;
  const quantity = printed.Illuminance && unit?.quantity !== "flux" ? "irradiance" : "flux";
  const [amount, symbol] = quantity === "flux" ? [printed["Luminous flux"], "lm"] : [printed.Illuminance, "lx"];
  if (!amount || spectrum instanceof Refusal || role !== "light" || lamp.isUnitGiven || (unit && unit.quantity !== quantity))
    return lamp;
  const ours = attempt(() => photometric(spectrum));
  if (ours instanceof Refusal) return lamp;
  const step = spectrum.wavelengths[1] - spectrum.wavelengths[0];
  const fits = (watts: number): boolean => Math.abs((ours * watts) / amount - 1) < SAME_READING;
  // Some meters give the power in each band, not in each nanometre.
  const nearest = [1, step].map((band) => 10 ** Math.round(Math.log10((amount * band) / ours)) / band).find(fits);
  // A declared flux is met exactly, though a relative spectrum may lie near a power of ten of it by chance.
  const isDeclared =
    !unit && quantity === "flux" && Object.keys(lamp.details).some((label) => label === FLUX_ROW || ratingRowOf(label));
  const watts = isDeclared ? undefined : nearest;
  if (unit && (fits(unit.watts) || !watts)) return lamp;
  const figure = `the printed ${brief(amount)} ${symbol}`;
  const usual = watts && usualUnit(quantity, watts);
  const factor = usual ? 1 : (watts ?? amount / ours);
  const text = usual
    ? `To give ${figure}, the values were taken to be in ${usual.name}${unit ? `, not in ${unit.name}` : ""}.`
    : `The values were multiplied by ${brief(factor, 4)}, to give ${figure}.`;
  return {
    ...lamp,
    spectrum: { ...scaled(spectrum, factor), quantity },
    unit: usual || inSi({ quantity }),
    notes: [...notes, note("assumed", text)],
  };
}

function withRating(lamp: LampSeries): LampSeries {
  if (lamp.spectrum instanceof Refusal) return lamp;
  const spectrum = withHeaderRows(lamp.spectrum, lamp.details, lamp.printed.Power);
  return spectrum === lamp.spectrum ? lamp : { ...lamp, spectrum };
}

const NOTHING_PRINTED: Printed = {};

export function withResults(lamps: readonly IdentifiedSeries[]): LampSeries[] {
  const shares = new Map<Metadata, number>();
  for (const { metadata } of lamps) for (const level of metadata) shares.set(level, (shares.get(level) ?? 0) + 1);
  return lamps.map((lamp) => {
    const own = lamp.metadata.filter((level) => shares.get(level) === 1);
    const printed = own.length ? Object.assign({}, ...own.map((level) => level.printed).reverse()) : NOTHING_PRINTED;
    // A spread that adds members is slow, and every lamp comes here.
    return withRating(withScaleSettled(Object.assign({}, lamp, { own, printed })));
  });
}

/** For what stands beside the lamps: the names and results around the table are theirs. */
export const withoutSharedResults = (found: IdentifiedSeries): LampSeries => ({
  ...found,
  own: found.metadata.slice(0, 1),
  printed: found.metadata[0].printed,
});

/** Lumens, lux and photon flux are worked out from watts. */
export function inWatts<T extends IdentifiedSeries>(lamp: T): T {
  const { spectrum, unit, notes } = lamp;
  if (!unit || unit.watts === 1 || spectrum instanceof Refusal) return lamp;
  const converted = note("converted", `The values are in ${unit.name}, and were converted to ${inSi(unit).name}.`);
  return { ...lamp, spectrum: scaled(spectrum, unit.watts), unit: inSi(unit), notes: [...notes, converted] };
}
