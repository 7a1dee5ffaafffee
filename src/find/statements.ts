// What is said of one series' values, by its own headings and for its whole table.
import { NO_UNIT, OTHER_UNITS, UNIT_ROW } from "./catalogue/headings.ts";
import { stated } from "./catalogue/metadata.ts";
import { hintsAtASurface } from "./catalogue/notes.ts";
import type { StatedUnit } from "./catalogue/unit-parser.ts";
import { unitIn } from "./catalogue/units.ts";
import { headerRow } from "./headings.ts";
import type { Series } from "./series.ts";

export interface Statements {
  /** Its own headings. */
  readonly own: readonly string[];
  /** Those, the headings that reach over it, its table's title, and any note that says what the values are. */
  readonly texts: readonly string[];
  /** The ones among them that may give its unit. */
  readonly unitTexts: readonly string[];
  readonly unit?: StatedUnit;
  /** Whether the unit is stated for this series alone. */
  readonly hasOwnUnit: boolean;
  /** Whether a Unit row or the user settled the unit, so that nothing else is asked. */
  readonly isUnitSettled?: boolean;
  readonly areCounts?: boolean;
  readonly mayBeCounts?: boolean;
  readonly mayBePhotons?: boolean;
  readonly speaksOfASurface?: boolean;
}

type UnitStatement = Pick<Statements, "unit" | "areCounts" | "mayBeCounts" | "mayBePhotons">;

const UNKNOWN: StatedUnit = { inPhotons: false, isSpectral: true, unparsed: NO_UNIT.unknown };

const isOtherUnit = (text: string): boolean => Object.values(OTHER_UNITS).some((pattern) => pattern.test(text));

/** A row labelled Unit may as well number the units of a batch, so it counts only where its text is a unit. */
function inUnitRow(text: string): UnitStatement | undefined {
  const word = text.toLowerCase();
  if (word === NO_UNIT.relative) return {};
  if (word === NO_UNIT.maybeCounts) return { mayBeCounts: true };
  if (word === NO_UNIT.maybePhotons) return { mayBePhotons: true };
  if (word === NO_UNIT.unknown) return { unit: UNKNOWN };
  return unitAmong([text]);
}

function unitAmong(texts: readonly string[]): UnitStatement | undefined {
  const units = texts.flatMap((text) => unitIn(text) ?? []);
  // "Photon flux" over "µmol/m²/s/nm" is one statement, and the fuller one counts.
  const unit = units.find(({ isSpectral }) => isSpectral) ?? units.find(({ absolute }) => absolute) ?? units[0];
  if (unit) return { unit };
  return texts.some(isOtherUnit) ? { areCounts: texts.some((text) => OTHER_UNITS.counts.test(text)) } : undefined;
}

const NOTHING: Statements = { own: [], texts: [], unitTexts: [], hasOwnUnit: false };

/** `given` is the user's word on the unit, from outside the cells; null says that the values are relative. */
export function statementsOn(series: Series, given?: StatedUnit | null): Statements {
  const { headings: own, shared, caption, metadata } = series;
  const ownNote = metadata[0].quantity;
  const tableNote = stated(metadata, "quantity");
  const speaksOfASurface = stated(metadata, "speaksOfASurface") || own.some(hintsAtASurface);
  const row = headerRow(series, UNIT_ROW);
  const isSilent = !own.length && !shared.length && !caption && !tableNote && !speaksOfASurface && row === undefined;
  if (isSilent && given === undefined) return NOTHING;

  const ownTexts = ownNote ? [...own, ownNote] : own;
  const tableTexts = tableNote && tableNote !== ownNote ? [...shared, tableNote] : shared;
  const texts = [...ownTexts, ...tableTexts, ...(caption ? [caption] : [])];
  const common = { own, texts, speaksOfASurface };
  if (given !== undefined)
    return { ...common, unitTexts: [], unit: given ?? undefined, hasOwnUnit: !!given, isUnitSettled: true };
  const inRow = row === undefined ? undefined : inUnitRow(row);
  if (inRow) return { ...common, ...inRow, unitTexts: [row as string], hasOwnUnit: !!inRow.unit, isUnitSettled: true };

  const ofItsOwn = unitAmong(ownTexts);
  const ofTheTable = unitAmong(tableTexts);
  if (!ofItsOwn) return { ...common, ...ofTheTable, unitTexts: tableTexts, hasOwnUnit: false };
  // A column headed "PFD" takes the size of its unit from a table that is in photons too.
  const isCompleted =
    ofItsOwn.unit?.inPhotons && !ofItsOwn.unit.absolute && !ofItsOwn.unit.isSpectral && ofTheTable?.unit?.inPhotons;
  return { ...common, ...(isCompleted ? ofTheTable : ofItsOwn), unitTexts: ownTexts, hasOwnUnit: !!ofItsOwn.unit };
}
