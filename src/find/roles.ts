// What each series is. A plain heading outranks a guess from the numbers, and the numbers outrank a doubtful word in a name.
import { Refusal } from "../spectrum/refusal.ts";
import { largest, type Spectrum } from "../spectrum/spectrum.ts";
import { stated } from "./catalogue/metadata.ts";
import { gistOf, GISTS, HEADINGS, HINTS, isGeneric, withoutUnit } from "./catalogue/roles.ts";
import { unitIn } from "./catalogue/units.ts";
import type { Series } from "./series.ts";
import * as shapes from "./shapes.ts";

/** From calibrated light, through a detector's counts, down to an aid to the measurement. */
export const ROLES = [
  "light",
  "counts",
  "raw",
  "decibels",
  "weighted",
  "surface",
  "density",
  "curve",
  "constant",
  "dark",
  "aid",
] as const;
export type Role = (typeof ROLES)[number];

export interface Verdict {
  readonly role: Role;
  /** Whether words say so, or only the numbers. */
  readonly isStated: boolean;
}

const [LIGHT, said, shown] = [
  { role: "light", isStated: false } as const,
  (role: Role): Verdict => ({ role, isStated: true }),
  (role: Role): Verdict => ({ role, isStated: false }),
];

/** The texts that may say what a series' values are, the likeliest first. A line labelled "Unit" has the last word. */
export function quantityTexts({ headings, shared, caption, details, metadata }: Series): readonly string[] {
  if (details.Unit !== undefined) return [String(details.Unit)];
  const [own, around] = [metadata[0].quantity, stated(metadata, "quantity")];
  if (!headings.length && !shared.length && !around) return [];
  const title = caption && unitIn(caption)?.isSpectral ? caption : "";
  return [...headings, own, ...shared, title, around].filter((text): text is string => !!text);
}

function statedRole(series: Series): Role | undefined {
  for (const text of quantityTexts(series)) {
    const role = (["weighted", "decibels", "density", "surface", "counts"] as const).find((one) => HEADINGS[one].test(text));
    if (unitIn(text) && role !== "decibels") return "light";
    if (role) return role;
  }
  return undefined;
}

interface Column {
  readonly series: Series;
  readonly spectrum?: Spectrum;
  readonly name: string;
  readonly gist: string;
  /** The gists of all that stands over it. */
  readonly words: string;
}

function columnOf(series: Series, isOneOfSeveral: boolean): Column {
  const { headings, shared, caption, spectrum } = series;
  const name = headings.map(withoutUnit).find(Boolean) ?? "";
  const gist = (name && gistOf(name)) || (isOneOfSeveral && caption ? gistOf(caption) : "");
  const words = headings.length + shared.length > 1 ? [...headings, ...shared].map(gistOf).join(" ") : gist;
  return { series, spectrum: spectrum instanceof Refusal ? undefined : spectrum, name, gist, words };
}

/** How far from level a dark frame may be: one that is called so, one whose name hints at it, and any other. */
const DARK_TOLERANCE = { called: 0.35, hinted: 0.15, unnamed: 0.02 };
/** How far from our own tables a standard curve may be: editions and observers differ. */
const CURVE_TOLERANCE = { called: 0.35, amongOthers: 0.2, alone: 0.04, product: 0.005 };
/** Among more columns than an instrument writes, a flat one is the equal-energy illuminant in a library of lamps. */
const MAX_INSTRUMENT_COLUMNS = 16;

function isDwarfed({ spectrum }: Column, columns: readonly Column[]): boolean {
  const peak = spectrum ? largest(spectrum.values) : Infinity;
  return columns.some((other) => other.spectrum && largest(other.spectrum.values) > 4 * peak);
}

function darkVerdict(column: Column, columns: readonly Column[], hasInitials: boolean, hasCompany: boolean): Verdict | undefined {
  const { spectrum, gist, words } = column;
  const isCalled = GISTS.dark.test(gist) || (hasInitials && gist === "d");
  if (!spectrum) return isCalled ? said("dark") : undefined;
  const isPlain = isCalled && !/^ba/.test(gist);
  if (isPlain && (hasInitials || isDwarfed(column, columns))) return said("dark");
  if (isCalled || HINTS.dark.test(words))
    return shapes.isFlatOrNoise(spectrum, isPlain ? DARK_TOLERANCE.called : DARK_TOLERANCE.hinted) ? said("dark") : undefined;
  const mayBe = hasCompany && shapes.mayBeFlatOrNoise(spectrum) && !shapes.isConstant(spectrum);
  if (!mayBe || spectrum.values.length <= 30 || !shapes.isFlatOrNoise(spectrum, DARK_TOLERANCE.unnamed)) return undefined;
  // A modelled lamp may be nearly level too.
  return shapes.isDrawn(spectrum) && !isDwarfed(column, columns) ? undefined : shown("dark");
}

/** What a table's columns show together. */
interface Context {
  readonly columns: readonly Column[];
  readonly darks: readonly Column[];
  readonly needsReference: boolean;
  readonly curveTolerance: number;
  /** An unnamed ratio is a filter's or a surface's spectrum, and its sample is no lamp either. */
  readonly ofASurface: readonly (Column | undefined)[];
}

function contextOf(columns: readonly Column[], darks: readonly Column[]): Context {
  const [reference, sample] = [[GISTS.reference], [GISTS.sample, GISTS.raw]].map((patterns) =>
    darks.length ? columns.find(({ gist }) => patterns.some((pattern) => pattern.test(gist))) : undefined,
  );
  const three = [darks[0], reference, sample].flatMap((column) => (column?.spectrum ? [column.spectrum.values] : []));
  const isRatio = ({ gist, spectrum }: Column): boolean =>
    /^(p|processed|)$/.test(gist) && !!spectrum && shapes.isRatio([...three, spectrum.values]);
  const ratio = three.length === 3 ? columns.find(isRatio) : undefined;
  const isNear = ({ spectrum }: Column): boolean => !!spectrum && shapes.followsACurve(spectrum, CURVE_TOLERANCE.amongOthers);
  const hasCurves = columns.length >= 3 && columns.length <= MAX_INSTRUMENT_COLUMNS && columns.filter(isNear).length >= 3;
  return {
    columns,
    darks,
    needsReference: darks.length > 0 || columns.some(({ name }) => /\((target|tgt\.?)\)/i.test(name)),
    curveTolerance: hasCurves ? CURVE_TOLERANCE.amongOthers : CURVE_TOLERANCE.alone,
    ofASurface: ratio ? [ratio, sample] : [],
  };
}

function byName(column: Column, { columns, darks, needsReference, ofASurface }: Context): Role | undefined {
  const { series, spectrum, name, gist, words } = column;
  if (ofASurface.includes(column)) return "surface";
  if (!name && !words) return undefined;
  if (HEADINGS.aid.test(name) || GISTS.setting.test(gist) || (needsReference && GISTS.reference.test(gist))) return "aid";
  if (
    HEADINGS.curve.test(name) &&
    (!/^\p{L}{7,}$/u.test(name) || !spectrum || shapes.followsACurve(spectrum, CURVE_TOLERANCE.called))
  )
    return "curve";
  // An uncertainty is much smaller than what it is of; a lamp called "Std" is not.
  if (HINTS.spread.test(gist) && isDwarfed(column, columns)) return "aid";
  if (series.headings.some(unitIn)) return undefined;
  if (GISTS.raw.test(gist) || (darks.length > 0 && (GISTS.sample.test(gist) || HINTS.raw.test(words)))) return "raw";
  return GISTS.counted.test(gist) ? "counts" : undefined;
}

function byValues(
  { spectrum, name, gist, series }: Column,
  { columns, darks, curveTolerance }: Context,
  hasCompany: boolean,
): Role | undefined {
  if (!spectrum) return undefined;
  if (shapes.followsACurve(spectrum, curveTolerance)) return "curve";
  if (!hasCompany) return undefined;
  if (shapes.restatesAxis(spectrum) || shapes.isNeverPositive(spectrum)) return "aid";
  const isFew = columns.length <= MAX_INSTRUMENT_COLUMNS;
  const isNameless = (): boolean => name !== "E" && (GISTS.result.test(gist) || isGeneric(name));
  if (shapes.isConstant(spectrum)) return isNameless() && (isFew || spectrum.values[0] === 0) ? "constant" : undefined;
  if (!isFew) return undefined;
  const hasShape = (other: Column): boolean => !!other.spectrum && !shapes.isStepped(other.spectrum);
  if (shapes.isStepped(spectrum) && isNameless() && columns.some(hasShape)) return "constant";
  const isWeightedForm = (other: Column): boolean =>
    !!other.spectrum && other.series !== series && shapes.followsACurve(spectrum, CURVE_TOLERANCE.product, other.spectrum);
  if (columns.some(isWeightedForm)) return "weighted";
  // A reading from which the dark was not taken stands on the dark's level.
  const floor = darks.length ? shapes.quantile(spectrum.values, 0.05) : 0;
  return darks.some((dark) => dark.spectrum && Math.abs(floor / shapes.quantile(dark.spectrum.values, 0.5) - 1) < 0.2)
    ? "raw"
    : undefined;
}

/** The roles of the series in one table. Its caption counts only where it tells the table from others. */
export function rolesOf(table: readonly Series[], isOneOfSeveral: boolean): Verdict[] {
  const columns = table.map((series) => columnOf(series, isOneOfSeveral));
  // Ocean's columns are W, D, R, S and P: wavelength, dark, reference, sample and processed.
  const hasInitials = table.length <= 4 && ["D", "S", "P"].every((initial) => columns.some(({ name }) => name === initial));
  const hasCompany = table.length > 1;
  const told = table.map(statedRole);
  const dark = columns.map((column, i) =>
    darkVerdict(column, columns, hasInitials, hasCompany && (!told[i] || told[i] === "counts")),
  );
  const context = contextOf(
    columns,
    columns.filter((_, i) => dark[i]),
  );
  return columns.map((column, i) => {
    const [named, role] = [dark[i] ? undefined : byName(column, context), told[i]];
    if (named || (role && role !== "light" && !dark[i])) return said(named ?? role ?? "light");
    const isOwn = role && column.series.headings.some(unitIn);
    const guessed = dark[i] || isOwn ? undefined : byValues(column, context, hasCompany);
    return dark[i] ?? (guessed ? shown(guessed) : LIGHT);
  });
}
