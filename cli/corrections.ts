// The flags with which a user corrects the reading of a file.
import { type Command, InvalidArgumentError, Option } from "commander";
import { type Corrections, givenUnit, findOptionsFrom } from "../src/read/corrections.ts";
import { attempt, Refusal } from "../src/spectrum/refusal.ts";

export interface CorrectionFlags extends Pick<Corrections, "wavelengths" | "wavelengthUnit" | "range"> {
  readonly columns?: readonly string[];
  readonly skip?: readonly string[];
  readonly unit?: Pick<Corrections, "unit" | "units">;
}

/** A bad flag is refused once, before any file is read. */
function checked<T>(value: T, check: () => unknown): T {
  const fault = attempt(check);
  if (fault instanceof Refusal) throw new InvalidArgumentError(fault.message);
  return value;
}

function parseIds(text: string, earlier: readonly string[] = []): string[] {
  const ids = text.split(",").flatMap((id) => id.trim() || []);
  if (!ids.length) throw new InvalidArgumentError("Give the letters of columns or the numbers of rows, such as B,D.");
  return [...earlier, ...ids];
}

function parseRange(text: string): Corrections["range"] {
  const [, from, to] = /^\s*([\d.]+)\s*(?:nm)?\s*(?:-|–|:|,|\.\.|to)\s*(\d[\d.]*)\s*(?:nm)?\s*$/i.exec(text) ?? [];
  const range = { from: Number(from), to: Number(to) };
  return checked(range, () => findOptionsFrom({ range }, ""));
}

function parseUnit(text: string, earlier: CorrectionFlags["unit"] = {}): CorrectionFlags["unit"] {
  const [, id, unit = text] = /^(.+)=(.+)$/.exec(text) ?? [];
  const given = id ? { ...earlier, units: { ...earlier.units, [id.trim()]: unit } } : { ...earlier, unit };
  return checked(given, () => givenUnit(unit));
}

export const withCorrections = (command: Command): Command =>
  command
    .option("--wavelengths <column>", "the column (A) or row (1) that holds the wavelengths", (wavelengths) =>
      checked(wavelengths, () => findOptionsFrom({ wavelengths }, "")),
    )
    .option("--wavelength-unit <unit>", "nm, um, Å or m", (wavelengthUnit) =>
      checked(wavelengthUnit, () => findOptionsFrom({ wavelengthUnit }, "")),
    )
    .addOption(
      new Option("--range <from-to>", "the first and last wavelength of values that have none, such as 380-780")
        .argParser(parseRange)
        .conflicts(["wavelengths", "wavelengthUnit"]),
    )
    .option("--columns <list>", "the only columns or rows that are lamps, such as B,D", parseIds)
    .option("--skip <list>", "columns or rows that are no lamps", parseIds)
    .option("--unit <unit>", 'the unit of the values, such as "mW/m2/nm", or of one column, as in "C=photons"', parseUnit);

export const correctionsIn = ({ wavelengths, wavelengthUnit, range, columns, skip, unit }: CorrectionFlags): Corrections => ({
  wavelengths,
  wavelengthUnit,
  range,
  ...unit,
  lamps: Object.fromEntries([...(columns ?? []).map((id) => [id, true]), ...(skip ?? []).map((id) => [id, false])]),
  onlyThese: columns !== undefined,
});
