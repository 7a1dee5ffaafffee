import { CCT_METHODS, type CctMethod } from "../src/colorimetry/cct-methods.ts";
import type { Observer } from "../src/colorimetry/observer.ts";
import { type Cell, type Cells, isBlank, quoted } from "../src/cells/cell.ts";
import { numberIn } from "../src/cells/number-text.ts";
import type { Edition } from "../src/rendition/tm30.ts";
import { InvalidInput } from "../src/spectrum/refusal.ts";
import type { Parameter } from "./definition.ts";

/** A skipped argument, or a reference to one blank cell, which some hosts hand over as 0. */
export function isOmitted(cells: Cells, zeroIsBlank: boolean = true): boolean {
  if (cells.length > 1 || (cells[0]?.length ?? 0) > 1) return false;
  const cell = cells[0]?.[0];
  return isBlank(cell) || (zeroIsBlank && cell === 0);
}

export const range = (name: string, description: string): Parameter<Cells> => ({
  name,
  description,
  optional: false,
  range: true,
  read: (cells) => cells,
});

export const optionalRange = (name: string, description: string): Parameter<Cells | undefined> => ({
  name,
  description,
  optional: true,
  range: true,
  read: (cells) => (isOmitted(cells) ? undefined : cells),
});

export function numberOf(cell: Cell, name: string): number {
  const value = numberIn(cell);
  if (!Number.isFinite(value)) throw new InvalidInput(`The ${name} must be a number, not ${quoted(cell)}.`);
  return value;
}

/** Takes `3000 K` too. Text such as `3,000` is thousands: no temperature here is 3 K. */
export function kelvinOf(cell: Cell, name: string): number {
  if (typeof cell !== "string") return numberOf(cell, name);
  const digits = cell.replace(/\s*K\s*$/i, "");
  const value = numberOf(digits, name);
  return value < 1000 && /\d[.,]\d{3}$/.test(digits.trim()) ? Math.round(1000 * value) : value;
}

export const scalar = <T>(name: string, description: string, read: (cell: Cell, name: string) => T): Parameter<T> => ({
  name,
  description,
  optional: false,
  range: false,
  read: (cells) => read(cells[0]?.[0], name),
});

export const optionalScalar = <T>(
  name: string,
  description: string,
  fallback: T,
  read: (cell: Cell, name: string) => T,
): Parameter<T> => ({
  name,
  description,
  optional: true,
  range: false,
  read: (cells) => (isOmitted(cells) ? fallback : read(cells[0][0], name)),
});

export function textOf(cell: Cell, name: string): string {
  if (typeof cell !== "string" || isBlank(cell)) throw new InvalidInput(`The ${name} must be text, not ${quoted(cell)}.`);
  return cell;
}

const optionKey = (option: unknown): string =>
  String(option)
    .toLowerCase()
    .replace(/[\s°_-]/g, "");

/** One of a few options; the first is the default. `spellings` are other ways to write them. */
export function choice<T extends string | number>(
  name: string,
  description: string,
  options: readonly T[],
  spellings: Readonly<Record<string, T>> = {},
): Parameter<T> {
  const known = new Map([...options.map((option) => [optionKey(option), option] as const), ...Object.entries(spellings)]);
  return optionalScalar(name, description, options[0], (cell) => {
    const found = known.get(optionKey(cell));
    if (found !== undefined) return found;
    const shown = options.map((option) => (typeof option === "string" ? `"${option}"` : option));
    throw new InvalidInput(`The ${name} must be ${shown.slice(0, -1).join(", ")} or ${shown.at(-1)}, not ${quoted(cell)}.`);
  });
}

/** Which of `count` numbered results to give: one, a list, or the first `spilled` when omitted. */
export const numbered = (name: string, description: string, count: number, spilled: number = count): Parameter<number[]> => ({
  name,
  description,
  optional: true,
  range: true,
  read(cells) {
    if (isOmitted(cells, false)) return Array.from({ length: spilled }, (_, i) => i + 1);
    if (cells.length * cells[0].length > 1000)
      throw new InvalidInput(`The ${name} must be a whole number from 1 to ${count}, or a short list of them.`);
    return cells.flat().map((cell) => {
      const number = numberIn(cell);
      if (!(Number.isInteger(number) && number >= 1 && number <= count))
        throw new InvalidInput(`The ${name} must be a whole number from 1 to ${count}, not ${quoted(cell)}.`);
      return number;
    });
  },
});

export const SPECTRUM: Parameter<Cells> = range(
  "spectrum",
  'Wavelengths and one or more lamps, such as A2:B402, or an illuminant\'s name, such as "D65".',
);

export const WAVELENGTHS: Parameter<Cells | undefined> = {
  ...optionalRange("wavelengths", "The wavelengths, if the first range holds values only."),
  read(cells) {
    if (isOmitted(cells)) return undefined;
    if (cells.length > 1 || cells[0].length > 1) return cells;
    throw new InvalidInput(
      `The wavelengths must be a range, not ${quoted(cells[0][0])} alone. If that is meant for a later argument, leave this one empty.`,
    );
  },
};

export const OBSERVER: Parameter<Observer> = choice<Observer>(
  "observer",
  "2 (CIE 1931, the default) or 10 (CIE 1964).",
  [2, 10],
  { 1931: 2, 1964: 10 },
);

export const CCT_METHOD: Parameter<CctMethod> = choice(
  "method",
  '"exact" (the default), "ohno", "robertson" or "mccamy".',
  CCT_METHODS,
);

const YEARS = [15, 18, 20, 24] as const;
export const EDITION: Parameter<Edition> = choice<Edition>(
  "edition",
  "2015 to compare with older meters. The default, 2018, computes as 2020 and 2024 do.",
  [2018, 2015],
  Object.fromEntries(
    YEARS.flatMap((year) => [`${year}`, `20${year}`, `tm30${year}`].map((key) => [key, year === 15 ? 2015 : 2018])),
  ),
);

export const flag = (name: string, description: string): Parameter<boolean> =>
  optionalScalar(name, description, false, (cell) => {
    const key = optionKey(cell);
    if (!["true", "false", "1", "0"].includes(key))
      throw new InvalidInput(`The ${name} argument must be TRUE or FALSE, not ${quoted(cell)}.`);
    return key === "true" || key === "1";
  });
