// The syntax of a template: {{label}} and {{label | option}}, alone or inside a text.
import { InvalidInput } from "../spectrum/refusal.ts";

export interface Placeholder {
  /** As it was typed, braces and all. */
  readonly text: string;
  readonly label: string;
  readonly option?: string;
}

/** A text as its plain stretches and its placeholders, in order. */
export function splitText(text: string): (string | Placeholder)[] {
  return text
    .split(/(\{\{[^{}]*\}\})/)
    .map((part, i): string | Placeholder => {
      if (i % 2 === 0) return part;
      const [label, ...options] = part.slice(2, -2).split("|");
      return { text: part, label: label.trim(), option: options.join("|").trim() || undefined };
    })
    .filter((part) => part !== "");
}

/** Half a placeholder, such as `{{CCT}`, would otherwise be printed as it is. */
export const hasStrayBraces = (plain: string): boolean => /\{\{|\}\}/.test(plain);

export interface Rounding {
  /** As in Excel's ROUND: −2 is to the nearest hundred. */
  readonly decimals: number;
  readonly direction?: "up" | "down";
}

const FEWEST_DECIMALS = -3;
const MOST_DECIMALS = 9;

/** `3`, `-2`, `0 up` */
function readRounding(option: string): Rounding {
  const [, digits, direction] = /^([-−–]?\d+)\s*(up|down)?$/i.exec(option) ?? [];
  const decimals = Number(digits?.replace(/[−–]/, "-"));
  if (!(decimals >= FEWEST_DECIMALS && decimals <= MOST_DECIMALS))
    throw new InvalidInput(
      `"${option}" is not a rounding. Give the decimals, from ${FEWEST_DECIMALS} to ${MOST_DECIMALS}: 1 for tenths, -2 for hundreds, or "0 up". For a family, min, max, mean or range may come first.`,
    );
  return { decimals, direction: direction?.toLowerCase() as Rounding["direction"] };
}

export type FamilyFigure = "min" | "max" | "mean" | "range";

/** `min`, `mean | 1`, `range 0 up`: a figure over the family, a rounding, or one and then the other. */
export function readNumberOption(option: string | undefined): { figure?: FamilyFigure; rounding?: Rounding } {
  const [, figure, rest = ""] = /^(?:(min|max|mean|range)\b[\s|,]*)?(.*)$/is.exec(option ?? "") ?? [];
  return { figure: figure?.toLowerCase() as FamilyFigure | undefined, rounding: rest ? readRounding(rest) : undefined };
}

/** `250-800`, in nm */
export function readRange(option: string): [number, number] {
  const [from, to] = (/^(\d+)\s*(?:[-−–]|to)\s*(\d+)\s*(?:nm)?$/i.exec(option) ?? []).slice(1).map(Number);
  if (!(from >= 100 && to >= from + 50 && to <= 3000))
    throw new InvalidInput(`"${option}" is not a range of wavelengths. Give one such as 250-800, within 100-3000 nm.`);
  return [from, to];
}

const POINTS_IN = { cm: 72 / 2.54, mm: 72 / 25.4, in: 72 };
const SMALLEST_CM = 0.5;
const LARGEST_CM = 40;

/** `6 cm`, `12 x 5 cm`: a width, and perhaps a height, in points. Undefined for an option that is no size at all. */
export function readSize(option: string): { width: number; height?: number } | undefined {
  const [, lengths, unit] = /^([\d.,]+(?:\s*[x×]\s*[\d.,]+)?)\s*(cm|mm|in)$/i.exec(option) ?? [];
  if (!lengths) return undefined;
  const factor = POINTS_IN[unit.toLowerCase() as keyof typeof POINTS_IN];
  const points = lengths.split(/[x×]/i).map((length) => factor * Number(length.replace(",", ".")));
  if (!points.every((length) => length >= SMALLEST_CM * POINTS_IN.cm && length <= LARGEST_CM * POINTS_IN.cm))
    throw new InvalidInput(`"${option}" is not a size from ${SMALLEST_CM} to ${LARGEST_CM} cm.`);
  return { width: points[0], height: points[1] };
}
