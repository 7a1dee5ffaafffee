// What a user may say of a file that the finder misread or refused.
import { quoted } from "../cells/cell.ts";
import { columnIndex, columnName } from "../cells/column-name.ts";
import type { Orientation } from "../cells/lines.ts";
import { type FindOptions, type StatedUnit, unitIn, wavelengthUnitNamed } from "../find/index.ts";
import { InvalidInput } from "../spectrum/refusal.ts";

/** The user's word on a file, which outranks the finder's. Columns go by the `id` that a reading gives them. */
export interface Corrections {
  /** The column or row that holds the wavelengths. */
  readonly wavelengths?: string;
  /** "nm", "µm", "Å" or "m". */
  readonly wavelengthUnit?: string;
  /** The first and last wavelength in nm, for values that have none beside them. */
  readonly range?: { readonly from: number; readonly to: number };
  /** Columns that are lamps (true) or are not (false). */
  readonly lamps?: Readonly<Record<string, boolean>>;
  /** Whether only the columns that `lamps` calls lamps are. */
  readonly onlyThese?: boolean;
  /** The unit of every lamp, such as "mW/m²/nm", "µmol/m²/s/nm", "photons" or "relative". */
  readonly unit?: string;
  /** The units of single columns, which outrank `unit`. */
  readonly units?: Readonly<Record<string, string>>;
}

/** "B" for a column, "3" for a row; "Sheet2!B" where the file has several sheets. */
export const lineId = (orientation: Orientation, line: number, sheet?: string): string =>
  (sheet ? `${sheet}!` : "") + (orientation === "columns" ? columnName(line) : String(line + 1));

/** What the corrections say of one sheet. */
export function findOptionsFrom({ wavelengths, wavelengthUnit, range }: Corrections, sheet: string): FindOptions {
  if (range && !(range.from >= 100 && range.to > range.from && range.to <= 100_000))
    throw new InvalidInput("Give the first and the last wavelength in nm, such as 380 and 780.");
  if (range) return { range };
  const unit = wavelengthUnit === undefined ? undefined : wavelengthUnitNamed(wavelengthUnit.trim());
  if (wavelengthUnit !== undefined && !unit)
    throw new InvalidInput(`${quoted(wavelengthUnit)} is no unit of wavelength. Give nm, µm, Å or m.`);
  if (wavelengths === undefined) return {};
  const [, own = sheet, letters, digits] = /^(?:(.*)!)?(?:([a-z]{1,4})|([1-9]\d{0,6}))$/i.exec(wavelengths.trim()) ?? [];
  if (!letters && !digits)
    throw new InvalidInput(`${quoted(wavelengths)} is no column or row. Give a column's letter or a row's number.`);
  if (own.toLowerCase() !== sheet.toLowerCase()) return {};
  return {
    wavelengths: letters
      ? { orientation: "columns", line: columnIndex(letters), unit }
      : { orientation: "rows", line: Number(digits) - 1, unit },
  };
}

/** Null for relative values in energy. */
export function givenUnit(text: string): StatedUnit | null {
  if (/^(rel(ative)?|none|not stated)$/i.test(text.trim())) return null;
  const unit = unitIn(text);
  if (!unit || unit.unparsed)
    throw new InvalidInput(
      `${quoted(text)} is no unit of a spectrum. Give one such as W/nm, mW/m²/nm or µmol/m²/s/nm, or "photons" or "relative".`,
    );
  return unit;
}
