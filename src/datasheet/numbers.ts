// The placeholders that can be rounded, or taken over a family: measures and header rows.
import { isAmbiguous, parseNumber } from "../cells/number-text.ts";
import { withHeaderRows } from "../cells/rating-rows.ts";
import type { Wording } from "../language/wording.ts";
import { roundTo, withoutNoise } from "../measures/format.ts";
import { formatValue, type Measure, numberFormat, type Precision } from "../measures/measure.ts";
import { withDecimalMark } from "../report/shown-number.ts";
import { mean } from "../spectrum/arithmetic.ts";
import { SI_UNITS } from "../spectrum/quantity.ts";
import { attempt, brief, InvalidInput, NotDefined, Refusal } from "../spectrum/refusal.ts";
import { inSiUnits, scaled, type Spectrum } from "../spectrum/spectrum.ts";
import { headerText, type ReadLamp } from "./lamp.ts";
import { type FamilyFigure, readNumberOption, type Rounding } from "./placeholders.ts";
import { plain, type FilledValue, type ValueFiller } from "./value.ts";

function round(value: number, { decimals, direction }: Rounding): number {
  const nearest = roundTo(value, decimals);
  const excess = withoutNoise(value) - nearest;
  let steps = 0;
  if (direction === "up" && excess > 0) steps = 1;
  if (direction === "down" && excess < 0) steps = -1;
  return roundTo(nearest + steps * 10 ** -decimals, decimals);
}

/** Without a rounding the cell gets the full number, as a formula would give it, and its format does the rounding. */
function printed(value: number | string, printing: Precision, rounding: Rounding | undefined, wording: Wording): FilledValue {
  if (typeof value === "string") return plain(value);
  // A percentage is a fraction in the cell, but its decimals are those of the percentage.
  const shift = printing.unit === "%" ? 2 : 0;
  const kept = rounding ? round(value, { ...rounding, decimals: rounding.decimals + shift }) : value;
  return { value: kept, text: wording.number(formatValue(printing, kept)) };
}

/** What a figure over a family needs to know of a measure or a header row. */
interface NumberSource extends Pick<ValueFiller, "read"> {
  readonly numberOf: (lamp: ReadLamp) => number;
  readonly printMean: (mean: number, wording: Wording, lamp: ReadLamp) => FilledValue;
}

function rangeOf(low: FilledValue, high: FilledValue): FilledValue {
  if (low.text === high.text) return plain(low.text);
  // A dash beside a minus sign would be misread.
  return plain(`${low.text}${low.text.startsWith("-") ? " … " : "–"}${high.text}`);
}

/** If any lamp lacks the number, the family has no figure, and the refusal names that lamp. */
function overFamily(figure: FamilyFigure, { read, numberOf, printMean }: NumberSource): ValueFiller["readFamily"] {
  return ({ lamps }, wording) => {
    const numbers = lamps.map((lamp) => {
      const number = attempt(() => numberOf(lamp));
      if (number instanceof Refusal) throw new NotDefined(`${lamp.name}: ${number.message}`);
      return number;
    });
    if (figure === "mean") return printMean(mean(numbers), wording, lamps[0]);
    const least = read(lamps[numbers.indexOf(Math.min(...numbers))], wording);
    const most = read(lamps[numbers.indexOf(Math.max(...numbers))], wording);
    if (figure === "range") return rangeOf(least, most);
    return figure === "min" ? least : most;
  };
}

/** With the rows that are set for all lamps, which the reader did not see. */
export const ratedSpectrum = ({ spectrum, unit, details }: ReadLamp): Spectrum =>
  withHeaderRows(inSiUnits(spectrum, unit), details);

/** A formula takes values without a unit at the user's word. A datasheet does not: its reader cannot see what was assumed. */
export function measured(measure: Measure, lamp: ReadLamp): number | string {
  const { spectrum, unit } = lamp;
  if (measure.electrical) return measure.compute(ratedSpectrum(lamp));
  if (!measure.absolute) return measure.compute(spectrum);
  const quantity = spectrum.quantity ?? unit?.quantity;
  if (quantity) return measure.compute({ ...scaled(spectrum, unit?.watts ?? 1), quantity });
  const example = SI_UNITS[measure.needs ?? "flux"];
  const cause = `${measure.name} needs absolute values, and the lamp states no unit. Put it in the heading, such as ${example}.`;
  throw new NotDefined(cause, "wrong-quantity");
}

export function measureFiller(measure: Measure, option: string | undefined): ValueFiller {
  if (measure.text && option) throw new InvalidInput(`${measure.name} is text, and cannot be rounded or taken over a family.`);
  const { figure, rounding } = readNumberOption(option);
  const shown = { ...measure, decimals: rounding?.decimals ?? measure.decimals };
  const quantity: NumberSource = {
    read: (lamp, wording) => printed(measured(measure, lamp), shown, rounding, wording),
    numberOf: (lamp) => Number(measured(measure, lamp)),
    printMean: (mean, wording) => printed(mean, shown, rounding, wording),
  };
  return {
    read: quantity.read,
    readFamily: figure && overFamily(figure, quantity),
    measure,
    numberFormat: figure === "range" ? undefined : numberFormat(shown),
  };
}

/** The digits of a mean of header rows that has no rounding. */
const MEAN_DIGITS = 4;

export function headerFiller(header: string, option: string | undefined): ValueFiller {
  const { figure, rounding } = readNumberOption(option);
  function valueIn({ details }: ReadLamp): number | string {
    if (!Object.hasOwn(details, header)) throw new NotDefined(`The lamp has nothing in its "${header}" row.`);
    return details[header];
  }
  function numberIn(lamp: ReadLamp): number {
    const value = valueIn(lamp);
    if (typeof value === "number") return value;
    // Files, and fields that are set for all lamps, give numbers as text. `1,200` could be read two ways.
    return value.includes(",") && isAmbiguous(value) ? NaN : parseNumber(value);
  }
  const isPercentage = (lamp: ReadLamp): boolean => headerText(lamp, header).endsWith("%");
  const precisionFor = (lamp: ReadLamp, { decimals }: Rounding): Precision => ({
    decimals,
    unit: isPercentage(lamp) ? "%" : undefined,
  });
  const quantity: NumberSource = {
    read(lamp, wording) {
      const value = valueIn(lamp);
      if (rounding && Number.isFinite(numberIn(lamp)))
        return printed(numberIn(lamp), precisionFor(lamp, rounding), rounding, wording);
      const text = headerText(lamp, header);
      return { value, text: typeof value === "number" ? withDecimalMark(text, value, wording) : text };
    },
    numberOf(lamp) {
      if (Number.isFinite(numberIn(lamp))) return numberIn(lamp);
      throw new NotDefined(`Its "${header}" row holds "${valueIn(lamp)}", which is not a number.`);
    },
    printMean(mean, wording, lamp) {
      if (rounding) return printed(mean, precisionFor(lamp, rounding), rounding, wording);
      if (isPercentage(lamp)) return { value: mean, text: `${wording.number(brief(100 * mean, MEAN_DIGITS))}%` };
      const isLarge = Math.abs(mean) >= 10 ** MEAN_DIGITS;
      return { value: mean, text: wording.number(isLarge ? String(Math.round(mean)) : brief(mean, MEAN_DIGITS)) };
    },
  };
  return {
    read: quantity.read,
    readFamily: figure && overFamily(figure, quantity),
    field: header,
    numberFormat: figure === "range" ? undefined : rounding && numberFormat(rounding),
  };
}
