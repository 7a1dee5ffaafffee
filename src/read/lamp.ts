import type { Orientation } from "../cells/lines.ts";
import type { Light } from "../colorimetry/illuminants.ts";
import { isGeneric, isInstructionRow, type Role, withoutUnit } from "../find/index.ts";
import type { Refusal } from "../spectrum/refusal.ts";
import type { Spectrum } from "../spectrum/spectrum.ts";
import { identifierOf } from "./lamp-names.ts";
import { givenName, type LampSeries } from "./results.ts";

/** What stands over a lamp in a range. */
export interface Header {
  /** Empty where the lamp has no heading. */
  readonly name: string;
  /** Labelled lines above the data, such as Manufacturer or Date, by their labels as written. */
  readonly details: Readonly<Record<string, string | number>>;
  /** Every heading, one a line. */
  readonly text: string;
}

/** A lamp as a range of cells gives it. */
export interface Lamp {
  readonly header: Header;
  /** In watts, where a unit is stated. A bad lamp holds the reason, so that the others can go on. */
  readonly spectrum: Spectrum | Refusal;
  /** Its column or row in the range, from zero. */
  readonly line: number;
  /** Whatever was assumed in reading it. */
  readonly notes: readonly string[];
  /** Set where the range held a name in place of values. */
  readonly named?: Light;
  /** What the line was taken to hold. */
  readonly role?: Role | "wavelengths";
  /** What its heading or its values alone suggest that it holds. */
  readonly suspectedRole?: Role;
}

/** The lamps of a range, in its order. */
export interface LampRange {
  readonly orientation: Orientation;
  readonly lamps: readonly Lamp[];
  /** The first and last row (or column) of samples, and the line of the wavelengths if it is in the range. Absent for names. */
  readonly extent?: { readonly first: number; readonly last: number; readonly axisLine?: number };
}

/** The same, with each lamp read only when its turn comes. */
export interface LampStream extends Omit<LampRange, "lamps"> {
  readonly lamps: Iterable<Lamp> & { readonly length: number };
}

export const NO_HEADER: Header = { name: "", details: {}, text: "" };

/** Without a better name, a lamp goes by the quantity that heads it, or by the first labelled text over it. */
export function headerOf(lamp: LampSeries): Header {
  const { headings, shared, details, own } = lamp;
  const labelled = Object.values(details);
  const describing = Object.keys(details).flatMap((label) => (isInstructionRow(label) ? [] : details[label]));
  const given = givenName(lamp);
  if (!given && !headings.length && !shared.length && !labelled.length && !own.some(({ title }) => title)) return NO_HEADER;
  const quantity = headings
    .map(withoutUnit)
    .find((text) => /^\p{L}[\p{L} ]*$/u.test(text) && !/^(counts?|rel\w*|[mµun]W)$/i.test(text));
  const title = own.find((level) => level.title)?.title;
  const text = describing.find((value) => typeof value === "string" && !isGeneric(value));
  const name = given ?? title ?? quantity ?? text ?? identifierOf(lamp)?.[1];
  return { name: String(name ?? ""), details, text: [...headings, ...shared, ...labelled].join("\n") };
}
