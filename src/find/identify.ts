// Each series with its role, its unit and its name: all that the finder decides.
import { quoted } from "../cells/cell.ts";
import { type Note, note } from "../spectrum/note.ts";
import { type Origin, ORIGIN_ROW, originIn, originSpeltOutIn } from "../spectrum/origin.ts";
import { DOUBTS, type Quantity, type Unit, UNLESS_CALIBRATED } from "../spectrum/quantity.ts";
import { Refusal } from "../spectrum/refusal.ts";
import { largest, photonsToEnergy, scaled, type Spectrum } from "../spectrum/spectrum.ts";
import { isGeneric, ROLE_ROW, withoutUnit } from "./catalogue/headings.ts";
import { stated } from "./catalogue/metadata.ts";
import type { StatedUnit } from "./catalogue/unit-parser.ts";
import { inSi, mentionsPhotons } from "./catalogue/units.ts";
import { isNearlyEven } from "./evidence.ts";
import { headerRow } from "./headings.ts";
import { isByValues, RAW, type Role, type Rule, type Verdict, verdictOn } from "./roles.ts";
import type { Series } from "./series.ts";
import { type Statements, statementsOn } from "./statements.ts";

export interface IdentifiedSeries extends Series, Verdict {
  /** Its name, where a heading or a label gives one. */
  readonly ownName?: string;
  /** The unit of `spectrum`, which is always one of energy. */
  readonly unit?: Unit;
  /** The unit as the cells state it. */
  readonly statedUnit?: StatedUnit;
  /** Whether it has a caution that it may be uncalibrated. */
  readonly mayBeCounts?: boolean;
  /** Whether it has a caution that it may be in photons. */
  readonly mayBePhotons?: boolean;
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

const QUANTITIES: Partial<Record<Role, Quantity>> = { counts: "counts", surface: "reflectance", density: "reflectance" };

const CONVERTED = note("converted", "The values are in photon units, and were converted to energy.");
const ARE_COUNTS = note("doubt", DOUBTS.counts ?? "");
const MAY_BE_COUNTS = note("doubt", `The values have no unit, and look like raw counts. ${UNLESS_CALIBRATED}`);
const MAY_BE_PHOTONS = note(
  "doubt",
  `The values may be in photons, and were not converted. If they are, put "photons" in the Unit row.`,
);

const FEWEST_PIXELS = 100;
/** The peaks of a camera's 8 bits, and of a spectrometer's 16 or more. */
const COUNTS = { fewestWhole: 50, fewest: 1000, most: 2 ** 20 };

/** A detector counts in whole numbers or up to thousands, and its pixels lie at no round wavelengths. */
function looksLikeCounts({ wavelengths, values }: Spectrum, { metadata }: Series): boolean {
  const isRoundStep = Number.isInteger(Math.round(1e6 * (wavelengths[1] - wavelengths[0])) / 5e4);
  const arePixels = !isRoundStep && wavelengths.length >= FEWEST_PIXELS && isNearlyEven(wavelengths);
  if (!arePixels && !stated(metadata, "ofADetector")) return false;
  const peak = largest(values);
  if (peak >= COUNTS.most) return false;
  if (values.every(Number.isInteger)) return peak > (arePixels ? COUNTS.fewestWhole : COUNTS.fewest);
  return arePixels && peak > COUNTS.fewest;
}

/** A row that stands straight over the values, as in the result of CIE.MIX, is read as their heading. */
const originOf = (series: Series): Origin | undefined =>
  originIn(headerRow(series, ORIGIN_ROW)) ??
  series.headings.map(originSpeltOutIn).find(Boolean) ??
  stated(series.metadata, "origin");

function doubtOf(rule: Rule): Note {
  const evidence = isByValues(rule) ? "The values suggest" : "The heading suggests";
  if (rule === RAW) return note("doubt", `${evidence} raw counts (rule "${rule.name}"). ${UNLESS_CALIBRATED}`);
  return note(
    "doubt",
    `${evidence} ${rule.holds}, which is not a lamp (rule "${rule.name}"). It was rated all the same; a row labelled ${ROLE_ROW} can say "lamp" or "ignore".`,
  );
}

/** Words that are no whole statement change nothing, but the user should know that they were seen. */
const mentionOf = ({ metadata }: Series, { unit, isUnitSettled, own }: Statements): string | undefined =>
  unit || isUnitSettled ? undefined : (own.find(mentionsPhotons) ?? stated(metadata, "mention"));

function notesOnUnit({ unit, mayBePhotons }: Statements, mention: string | undefined): Note[] {
  if (mayBePhotons) return [MAY_BE_PHOTONS];
  if (mention)
    return [
      note("doubt", `${quoted(mention)} was not taken for the unit of these values. If it is, put the unit in their heading.`),
    ];
  if (!unit) return [];
  const notes = unit.inPhotons ? [CONVERTED] : [];
  if (unit.unparsed)
    return [
      ...notes,
      note(
        "doubt",
        `The unit ${quoted(unit.unparsed)} cannot be read, so the values count as relative. Write it as in mW/m²/nm.`,
      ),
    ];
  if (unit.absolute && !unit.isSpectral)
    return [note("assumed", `The unit names no band, so the values were taken to be in ${unit.absolute.name}.`), ...notes];
  return notes;
}

function nameOf({ headings, metadata, caption }: Series, isCaptioned: boolean): string | undefined {
  const hasTitle = isCaptioned && caption && !caption.includes("#");
  const heading = (hasTitle ? [...headings, caption] : headings).find((text) => !isGeneric(text));
  return metadata[0].name ?? (heading && withoutUnit(heading));
}

/** Judges one series, by itself. `isCaptioned` says that its table's title is its name. */
export function identify(series: Series, given?: Overruling, isCaptioned: boolean = false): IdentifiedSeries {
  const statements = statementsOn(series, given?.unit);
  const { role, rule, doubt } = verdictOn(series, statements, given?.isLamp === true);
  const statedUnit = role === "light" ? statements.unit : undefined;
  let { spectrum, notes } = series;
  let unit = statedUnit?.absolute;
  let mayBeCounts = false;
  const mention = mentionOf(series, statements);
  const mayBePhotons = statements.mayBePhotons || (mention !== undefined && mentionsPhotons(mention));
  if (!(spectrum instanceof Refusal)) {
    const isUncalibrated = role === "light" && !statedUnit;
    const looksRaw = isUncalibrated && doubt !== RAW && (statements.mayBeCounts || looksLikeCounts(spectrum, series));
    mayBeCounts = looksRaw || (isUncalibrated && doubt === RAW);
    const added = role === "light" ? notesOnUnit(statements, mention) : [];
    if (role === "counts") added.push(ARE_COUNTS);
    if (looksRaw) added.push(MAY_BE_COUNTS);
    if (doubt && (doubt !== RAW || mayBeCounts)) added.push(doubtOf(doubt));
    if (added.length) notes = [...notes, ...added];

    if (statedUnit?.inPhotons) spectrum = photonsToEnergy(scaled(spectrum, unit?.watts ?? 1));
    const origin = originOf(series);
    if (origin) spectrum = { ...spectrum, origin };
    const quantity = statedUnit?.unparsed ? "unknown" : (unit?.quantity ?? QUANTITIES[role]);
    if (quantity) spectrum = { ...spectrum, quantity };
  }
  if (statedUnit?.inPhotons) unit &&= inSi(unit);
  const ownName = nameOf(series, isCaptioned);
  const isUnitGiven = given?.unit !== undefined;
  const isLeftOut = given?.isLamp === false;
  // Spreading into an object of another shape costs a tenth of a TM-30.
  const judged = {
    spectrum,
    notes,
    role,
    rule,
    doubt,
    ownName,
    unit,
    statedUnit,
    mayBeCounts,
    mayBePhotons,
    isUnitGiven,
    isLeftOut,
  };
  return Object.assign({}, series, judged);
}

/** Where each series has a table of its own, the table's title is its name. */
export function identifyEach(all: readonly Series[], given: readonly Overruling[] = []): IdentifiedSeries[] {
  const isCaptioned = all.length > 1 && new Set(all.map(({ table }) => table)).size === all.length;
  return all.map((series, i) => identify(series, given[i], isCaptioned));
}
