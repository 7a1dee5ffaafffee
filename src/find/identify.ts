// Each series with its role, its unit and its name: all that the finder decides.
import { type Note, note } from "../spectrum/note.ts";
import { type Origin, ORIGIN_ROW, originIn, originSpeltOutIn } from "../spectrum/origin.ts";
import { DOUBTS, type Quantity, type Unit, UNLESS_CALIBRATED } from "../spectrum/quantity.ts";
import { Refusal } from "../spectrum/refusal.ts";
import { largest, photonsToEnergy, scaled, type Spectrum } from "../spectrum/spectrum.ts";
import { isNearlyEven, isRegular } from "./axis.ts";
import { stated } from "./catalogue/metadata.ts";
import { isGeneric, withoutUnit } from "./catalogue/roles.ts";
import { inSi, type StatedUnit, unitIn } from "./catalogue/units.ts";
import { isInPhotonsOf } from "./copies.ts";
import { quantityTexts, type Role, rolesOf, type Verdict } from "./roles.ts";
import type { Series } from "./series.ts";

export interface IdentifiedSeries extends Series, Verdict {
  /** Its name, where a heading or a label gives one. */
  readonly ownName?: string;
  /** The unit of `spectrum`, which is always one of energy. */
  readonly unit?: Unit;
  /** The unit as the cells state it. */
  readonly statedUnit?: StatedUnit;
  /** Whether the user said what the unit is. */
  readonly isUnitGiven?: boolean;
  /** Whether the user said that it is no lamp. */
  readonly isLeftOut?: boolean;
}

/** The user's word on one series. A unit of null says that the values are relative, and in energy. */
export interface Overruling {
  readonly isLamp?: boolean;
  readonly unit?: StatedUnit | null;
}

const QUANTITIES: Partial<Record<Role, Quantity>> = {
  counts: "counts",
  raw: "counts",
  surface: "reflectance",
  density: "reflectance",
};

const CONVERTED = note("converted", "The values are in photon units, and were converted to energy.");
const ARE_COUNTS = note("doubt", DOUBTS.counts ?? "");
const MAY_BE_COUNTS = note("doubt", `The values have no unit, and look like raw counts. ${UNLESS_CALIBRATED}`);

/** A detector counts up to thousands, and its pixels lie at uneven wavelengths. */
function looksLikeCounts({ wavelengths, values }: Spectrum, { metadata }: Series): boolean {
  const ofADetector = stated(metadata, "ofADetector");
  const arePixels = (): boolean =>
    wavelengths.length >= 100 && !Number.isInteger(wavelengths[1]) && !isRegular(wavelengths) && isNearlyEven(wavelengths);
  if (!ofADetector && !arePixels()) return false;
  const peak = largest(values);
  return peak > 1000 && peak < 2 ** 20 && (arePixels() || values.every(Number.isInteger));
}

function unitStatedFor(series: Series): StatedUnit | undefined {
  const units = quantityTexts(series).flatMap((text) => unitIn(text) ?? []);
  // "Photon flux" over "µmol/m²/s/nm" is one statement, and the fuller one counts.
  return units.find(({ inPhotons, absolute }) => absolute && (inPhotons || !units[0].inPhotons)) ?? units[0];
}

/** A row that stands straight over the values, as in the result of CIE.MIX, is read as their heading. */
const originOf = ({ details, headings, metadata }: Series): Origin | undefined =>
  originIn(details[ORIGIN_ROW]) ?? headings.map(originSpeltOutIn).find(Boolean) ?? stated(metadata, "origin");

function identified(
  series: Series,
  { role, isStated }: Verdict,
  statedUnit: StatedUnit | undefined,
  isCaptioned: boolean,
): IdentifiedSeries {
  const { headings, metadata, caption } = series;
  const heading = [...headings, ...(isCaptioned && caption && !caption.includes("#") ? [caption] : [])].find(
    (text) => !isGeneric(text),
  );
  const ownName = metadata[0].name ?? (heading && withoutUnit(heading));
  let { spectrum, notes } = series;
  let unit = statedUnit?.absolute;
  if (spectrum instanceof Refusal)
    return { ...series, role, isStated, ownName, unit: statedUnit?.inPhotons ? undefined : unit, statedUnit };
  const add = (one: Note): void => void (notes = [...notes, one]);
  if (unit && !statedUnit?.isSpectral)
    add(note("assumed", `The unit names no band, so the values were taken to be in ${unit.name}.`));
  if (statedUnit?.inPhotons) {
    spectrum = photonsToEnergy(scaled(spectrum, unit?.watts ?? 1));
    unit &&= inSi(unit);
    add(CONVERTED);
  }
  const origin = originOf(series);
  if (origin) spectrum = { ...spectrum, origin };
  const quantity = unit?.quantity ?? QUANTITIES[role];
  if (quantity === "counts") add(ARE_COUNTS);
  else if (role === "light" && !statedUnit && looksLikeCounts(spectrum, series)) add(MAY_BE_COUNTS);
  // Spreading into an object of another shape costs a tenth of a TM-30.
  const judged = { spectrum: quantity ? { ...spectrum, quantity } : spectrum, notes, role, isStated, ownName, unit, statedUnit };
  return Object.assign({}, series, judged);
}

const RELATIVE_PHOTONS: StatedUnit = { inPhotons: true, isSpectral: false };

/** Of two spectra, one that is the other times the wavelength is the same light in photons, though nothing says so. */
function unitsOf(all: readonly Series[], mayBeCopies: boolean): (StatedUnit | undefined)[] {
  const units = all.map(unitStatedFor);
  if (all.length !== 2 || !mayBeCopies) return units;
  const isUnsaid = (i: number): boolean => !units[1 - i]?.inPhotons && !all[i].headings.some(unitIn) && !units[i]?.inPhotons;
  return units.map((unit, i) => (isUnsaid(i) && isInPhotonsOf(all[i].spectrum, all[1 - i].spectrum) ? RELATIVE_PHOTONS : unit));
}

/** Judges series, those of one table together. */
export function identify(all: readonly Series[], given: readonly Overruling[] = []): IdentifiedSeries[] {
  const tables = new Map<object, Series[]>();
  for (const series of all) if (!tables.get(series.table)?.push(series)) tables.set(series.table, [series]);
  const verdicts = new Map([...tables].map(([key, table]) => [key, rolesOf(table, tables.size > 1).reverse()]));
  const isUnnamed = ({ headings }: Series): boolean => headings.every(isGeneric);
  const units = unitsOf(all, all.length === 2 && all.some(isUnnamed));
  return all.map((series, i) => {
    const found = verdicts.get(series.table)?.pop() as Verdict;
    const { isLamp, unit } = given[i] ?? {};
    // Whoever gives counts a unit says that they are calibrated.
    const isCalibrated = !!unit && QUANTITIES[found.role] === "counts";
    const isOverruled = isCalibrated || (isLamp && QUANTITIES[found.role] !== "counts");
    const verdict: Verdict = isOverruled ? { role: "light", isStated: true } : found;
    const statedUnit = verdict.role !== "light" ? undefined : unit === undefined ? units[i] : (unit ?? undefined);
    // Where each lamp has a table of its own, the table's title is the lamp's name.
    const one = identified(series, verdict, statedUnit, tables.size > 1 && tables.size === all.length);
    return given[i] ? { ...one, isUnitGiven: unit !== undefined, isLeftOut: isLamp === false } : one;
  });
}
