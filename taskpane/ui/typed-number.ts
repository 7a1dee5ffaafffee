import { kelvinOf } from "../../functions/parameters.ts";
import { parseNumber } from "../../src/cells/number-text.ts";
import { attempt, InvalidInput } from "../../src/spectrum/refusal.ts";

export interface NumberRule {
  readonly min: number;
  readonly max: number;
  readonly unit?: "K" | "%" | "nm";
}

/** What a user typed into a field, with a decimal point or comma, and with or without the field's unit. */
export function typedNumber(text: string, { min, max, unit }: NumberRule): number {
  const value =
    unit === "K" ? attempt(() => kelvinOf(text, "")) : parseNumber(unit ? text.trim().replace(new RegExp(`${unit}$`), "") : text);
  if (typeof value === "number" && value >= min && value <= max) return value;
  throw new InvalidInput(`Give a number from ${min} to ${max}.`);
}
