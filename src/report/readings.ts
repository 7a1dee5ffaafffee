import { ENGLISH, type Wording } from "../language/wording.ts";
import { roundTo } from "../measures/format.ts";
import { formatValue, type Measure, printedDecimals } from "../measures/measure.ts";
import { MEASURES } from "../measures/table.ts";
import { cri, type CriOptions } from "../rendition/cri.ts";
import { tm30 } from "../rendition/tm30.ts";
import { attempt, Refusal } from "../spectrum/refusal.ts";
import type { Spectrum } from "../spectrum/spectrum.ts";

export const NOT_AVAILABLE = "n/a";

const BY_NAME = new Map(MEASURES.map((measure) => [measure.name, measure as Measure<number>]));

export interface PrintedValue {
  readonly value?: number;
  readonly label: string;
}

function measureNamed(name: string): Measure<number> {
  const measure = BY_NAME.get(name);
  if (!measure) throw new Error(`There is no measure named ${name}.`);
  return measure;
}

const readingOf = (name: string, value: number, { number }: Wording): PrintedValue => ({
  value,
  label: number(formatValue(measureNamed(name), value)),
});

/** A measure's value and how it is printed. Every number in a report comes through this file, and so equals the worksheet's. */
export function reading(name: string, spectrum: Spectrum, wording: Wording = ENGLISH): PrintedValue {
  const value = attempt(() => measureNamed(name).compute(spectrum));
  return value instanceof Refusal ? { label: wording.say(NOT_AVAILABLE) } : readingOf(name, value, wording);
}

/** What a CRI report prints, against the standard's reference or a chosen one. */
export function criReadings(
  spectrum: Spectrum,
  options: CriOptions,
  wording: Wording = ENGLISH,
): { ra: string; dc: string; ri: PrintedValue[] } {
  const { ra, dc, ri } = cri(spectrum, options);
  return {
    ra: readingOf("Ra", ra, wording).label,
    dc: readingOf("DC", dc, wording).label,
    ri: ri.map((value, i) => readingOf(`R${i + 1}`, value, wording)),
  };
}

/** The corners of the colour vector graphic. TM-30 §3.5 takes its CCT and Duv from the light within 380–780 nm alone. */
export function tm30Corners(spectrum: Spectrum, wording: Wording = ENGLISH): Record<"Rf" | "Rg" | "CCT" | "Duv", string> {
  const { cct, duv } = tm30(spectrum);
  return {
    Rf: printed("Rf", spectrum, wording),
    Rg: printed("Rg", spectrum, wording),
    CCT: `${readingOf("CCT", cct, wording).label} K`,
    Duv: readingOf("Duv", duv, wording).label,
  };
}

/** `Rf 70, Rg 86, CCT 4224 K, Duv 0.0018` */
export const tm30Listed = (spectrum: Spectrum, wording?: Wording): string =>
  Object.entries(tm30Corners(spectrum, wording))
    .map(([name, value]) => `${name} ${value}`)
    .join(", ");

export function printed(name: string, spectrum: Spectrum, wording?: Wording): string {
  const { value, label } = reading(name, spectrum, wording);
  return name === "CCT" && value !== undefined ? `${label} K` : label;
}

/** "+12", "-3%", "0": the difference of the two values as they are printed, so that a table adds up. */
export function differenceText(measure: Measure, value: number, baseline: number): string {
  const decimals = printedDecimals(measure);
  const difference = roundTo(roundTo(value, decimals) - roundTo(baseline, decimals), decimals);
  return `${difference > 0 ? "+" : ""}${formatValue(measure, difference)}`;
}

/** `Rf 70, Rg 86` */
export const listed = (names: readonly string[], spectrum: Spectrum, wording?: Wording): string =>
  names.map((name) => `${name} ${printed(name, spectrum, wording)}`).join(", ");
