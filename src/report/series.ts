// What a lamp has only as one of a set: its place along a header row such as Angle, and its Δu′v′ from the others.
import { decimalMarkOf, isAmbiguous, parseNumber } from "../cells/number-text.ts";
import { distance, type Point, uvPrimeOf } from "../colorimetry/chromaticity.ts";
import { xyz } from "../colorimetry/observer.ts";
import { attempt, NotDefined, orThrow, Refusal } from "../spectrum/refusal.ts";
import type { Spectrum } from "../spectrum/spectrum.ts";
import type { LampFacts, Measure } from "../measures/measure.ts";
import { meanOverAngle, meanPoint, membersOfMean } from "../measures/statistics.ts";

export interface SetLamp extends LampFacts {
  /** A lamp that could not be read keeps its row, and the reason is given. */
  readonly spectrum: Spectrum | Refusal;
}

const rowKey = (label: string): string => label.trim().toLowerCase();

function inRow<T>(rows: Readonly<Record<string, T>> | undefined, label: string): T | undefined {
  return Object.entries(rows ?? {}).find(([other]) => rowKey(other) === rowKey(label))?.[1];
}

/** The labels of the lamps' header rows, each once, whatever its case. */
export function headerLabels(lamps: readonly SetLamp[]): string[] {
  const labels = new Map<string, string>();
  for (const label of lamps.flatMap(({ header }) => Object.keys(header?.details ?? {})))
    if (!labels.has(rowKey(label))) labels.set(rowKey(label), label);
  return [...labels.values()];
}

/** What a lamp's cell in a header row holds, whatever it shows. */
export const headerValue = (lamp: LampFacts | undefined, label: string): string | number | undefined =>
  inRow(lamp?.header?.details, label);

export const hasHeaderRow = (lamps: readonly SetLamp[], label: string): boolean =>
  lamps.some((lamp) => headerValue(lamp, label) !== undefined);

/** A header row as a column among the measures. It gives what the cell shows. */
export const headerColumn = (label: string): Measure => ({
  name: label,
  description: label,
  meaning: "A header row of your own.",
  group: "Spectrum",
  decimals: 0,
  text: true,
  headerRow: true,
  compute(_, lamp) {
    const value = headerValue(lamp, label) ?? "";
    const shown = inRow(lamp?.header?.shown, label);
    if (shown !== undefined && shown !== String(value)) return shown;
    // A cell holds 15 digits, and an article number may need 14.
    return typeof value === "number" ? Number(value.toPrecision(15)) : value;
  },
});

/** Where the lamps stand along a numeric header row. */
export interface Positions {
  /** The row's label, with the unit that its cells give. */
  readonly title: string;
  /** One for each lamp; undefined where it has none. */
  readonly values: readonly (number | undefined)[];
  /** Whether they are degrees from the source's axis. */
  readonly isAngle: boolean;
}

const NUMBER_AND_UNIT = /^\s*([-+−]?(?:[\d.,]|[\s'’](?=\d{3}))*\d)\s*([^\d\s.,/:-][^\d]{0,7})?$/;
/** A beam angle, an azimuth and a C-plane are no angles from the axis. */
const POLAR_ANGLE = /^((polar|vertical|viewing|emission) )?(angle|theta|gamma|[θγ]|winkel|[áa]ngulo|angolo|角度)( [θγ])?$/;
const IN_DEGREES = /[\s,/([]*(in )?(°|deg(rees?)?|grad)[)\]]?$/;

function cellParts({ header }: SetLamp, label: string): { number: string | number; unit: string } | undefined {
  const value = inRow(header?.details, label);
  const [, number, unit = ""] = NUMBER_AND_UNIT.exec(inRow(header?.shown, label) ?? String(value)) ?? [];
  if (typeof value === "string") return number === undefined ? undefined : { number, unit: unit.trim() };
  if (value === undefined) return undefined;
  // A cell that holds a number and shows none is a date or a time.
  if (number === undefined && inRow(header?.shown, label) !== undefined) return undefined;
  return { number: unit === "%" ? 100 * value : value, unit: unit.trim() };
}

/** Undefined unless the row holds two different numbers or more, all in one unit: 350 mA and 1 A share no axis. */
export function positionsIn(lamps: readonly SetLamp[], label: string): Positions | undefined {
  const parts = lamps.map((lamp) => cellParts(lamp, label));
  const mark = decimalMarkOf(parts.map((part) => part?.number));
  if (!mark && parts.some((part) => isAmbiguous(part?.number))) return undefined;
  const values = parts.map((part) => {
    const value = typeof part?.number === "string" ? parseNumber(part.number, mark) : part?.number;
    return Number.isFinite(value) ? value : undefined;
  });
  const numbers = values.filter((value) => value !== undefined);
  // A zero needs no unit.
  const units = new Set(parts.flatMap((part, i) => (part && values[i] ? part.unit : [])));
  if (new Set(numbers).size < 2 || units.size > 1) return undefined;
  const [unit] = units;
  const title = unit && !label.includes(`(${unit})`) ? `${label} (${unit})` : label;
  const isPolar = POLAR_ANGLE.test(rowKey(title).replace(IN_DEGREES, ""));
  return { title, values, isAngle: isPolar && numbers.every((angle) => Math.abs(angle) <= 180) };
}

export const DELTA_UV = "Δu′v′";

/** The colour that Δu′v′ is taken from. */
export interface ColourOrigin {
  readonly kind: "baseline" | "mean" | "weighted mean";
  /** u′, v′ */
  readonly point: Point | Refusal;
}

/** The baseline's colour or, without one, the mean. Along angles, the mean is weighted by solid angle. */
export function colourOrigin(lamps: readonly SetLamp[], baseline?: number, positions?: Positions): ColourOrigin {
  if (baseline !== undefined)
    return { kind: "baseline", point: attempt(() => uvPrimeOf(xyz(orThrow(lamps[baseline].spectrum)))) };
  const none = new NotDefined("No lamp has a chromaticity, so there is no mean.");
  if (positions?.isAngle) {
    const readings = lamps.flatMap(({ spectrum }, i) => {
      const at = positions.values[i];
      return at === undefined || spectrum instanceof Refusal ? [] : { at, spectrum };
    });
    return { kind: "weighted mean", point: meanOverAngle(readings) ?? none };
  }
  const members = membersOfMean(lamps.flatMap(({ spectrum }) => (spectrum instanceof Refusal ? [] : spectrum)));
  return { kind: "mean", point: members.length ? meanPoint(members.map((spectrum) => uvPrimeOf(xyz(spectrum)))) : none };
}

/** Δu′v′ as a column among the measures. */
export const deltaUvColumn = ({ kind, point }: ColourOrigin): Measure<number> => ({
  name: DELTA_UV,
  description: `Colour difference from the ${kind}`,
  meaning: "The distance in the CIE 1976 diagram, by which colour shift over life, angle and dimming is stated.",
  group: "Chromaticity",
  decimals: 4,
  compute: (spectrum) => distance(uvPrimeOf(xyz(spectrum)), orThrow(point)),
});
