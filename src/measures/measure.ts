import type { Power } from "../spectrum/quantity.ts";
import { attempt, Refusal } from "../spectrum/refusal.ts";
import type { Spectrum } from "../spectrum/spectrum.ts";
import { fixed } from "./format.ts";

export type MeasureGroup = "Chromaticity" | "CRI" | "TM-30" | "Photometry" | "Spectrum" | "Other indices";

/** The labelled rows over a lamp. */
export interface LampHeader {
  readonly details: Readonly<Record<string, string | number>>;
  /** What the cells show, where that is not their value. */
  readonly shown?: Readonly<Record<string, string>>;
}

/** What is known of a lamp besides its spectrum. */
export interface LampFacts {
  readonly name: string;
  readonly header?: LampHeader;
}

/** One named number (or, rarely, text) that a spectrum gives. */
export interface Measure<T extends number | string = number | string> {
  /** As datasheets print it; `findMeasure` knows it. */
  readonly name: string;
  /** The name spelt out. */
  readonly description: string;
  /** One sentence that tells a lighting engineer what it says of a lamp. */
  readonly meaning: string;
  readonly group: MeasureGroup;
  /** Other labels for it. Case, spaces and punctuation do not count. */
  readonly aliases?: readonly string[];
  /** With `%` the value is a fraction, and is shown as a percentage. */
  readonly unit?: string;
  /** Other units that a label may carry without changing the number. */
  readonly otherUnits?: readonly string[];
  /** As shown: for a percentage, decimals of the percentage. */
  readonly decimals: number;
  /** True where it grows with the spectrum's scale, and so needs absolute values. */
  readonly absolute?: boolean;
  /** The kind of absolute values that it needs. A spectrum that states another kind is refused. */
  readonly needs?: Power;
  /** True where it rests on the lamp's `Power (W)` row. It makes its own demands of the spectrum's unit. */
  readonly electrical?: boolean;
  /** True where it gives text. */
  readonly text?: boolean;
  /** True for a header row of the user's, whose name and values are printed as they are. */
  readonly headerRow?: boolean;
  /** Throws a Refusal where the measure is not defined. Only "Name" and a header row read `lamp`. */
  readonly compute: (spectrum: Spectrum, lamp?: LampFacts) => T;
  /** What to know of this measure alone before it is printed. Read it with `cautionsOf`. */
  readonly caution?: (spectrum: Spectrum) => string | undefined;
}

export type Value = number | string | Refusal;

/** The measure of a lamp, or the reason why it has none. A lamp that cannot be read keeps its name. */
export function valueOf(measure: Measure, spectrum: Spectrum | Refusal, lamp?: LampFacts): Value {
  if (spectrum instanceof Refusal) return lamp && measure.name === "Name" ? lamp.name : spectrum;
  return attempt(() => measure.compute(spectrum, lamp));
}

/** The cautions of those of the measures that the lamp has. */
export const cautionsOf = (measures: readonly Measure[], spectrum: Spectrum): string[] =>
  measures.map(({ caution }) => caution && attempt(() => caution(spectrum))).filter((text) => typeof text === "string");

export type Precision = Pick<Measure, "unit" | "decimals" | "text">;

/** Decimals of the value itself, which for a percentage is two more than are shown. */
export const printedDecimals = ({ unit, decimals }: Precision): number => decimals + (unit === "%" ? 2 : 0);

/** The value at its printed precision: `4224`, `-25%`, `0.0018`. */
export function formatValue({ unit, decimals, text }: Precision, value: number | string): string {
  if (text || typeof value === "string") return String(value);
  return unit === "%" ? `${fixed(100 * value, decimals)}%` : fixed(value, decimals);
}

/** `CCT (K)` */
export const labelWithUnit = ({ name, unit }: Measure): string => (unit && unit !== "%" ? `${name} (${unit})` : name);

/** The cell format that shows the value as `formatValue` does. */
export const numberFormat = ({ unit, decimals, text }: Precision): string =>
  text ? "General" : `0${decimals > 0 ? `.${"0".repeat(decimals)}` : ""}${unit === "%" ? "%" : ""}`;
