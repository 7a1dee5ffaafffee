// A datasheet leaves the workbook, so it must say by itself that its numbers are estimates, whatever its template holds.
import type { Wording } from "../language/wording.ts";
import { ESTIMATES, UNRELIABLE_MEASURES } from "../measures/estimates.ts";
import { labelKey } from "../measures/labels.ts";
import type { Origin } from "../spectrum/origin.ts";
import { Refusal } from "../spectrum/refusal.ts";
import type { FilledValue } from "./fillers.ts";

interface Filler {
  readonly placeholder: string;
  readonly measure?: { readonly name: string };
}

interface Text {
  readonly parts: readonly (string | Filler)[];
  readonly text: string;
  readonly isUnprinted?: boolean;
  readonly value: FilledValue["value"] | Refusal;
}

const prints = ({ parts, value, isUnprinted }: Text, isWanted: (filler: Filler) => unknown): boolean =>
  !isUnprinted && !(value instanceof Refusal) && parts.some((part) => typeof part !== "string" && isWanted(part));

const isName = ({ placeholder }: Filler): boolean => ["name", "model", "source", "family"].includes(labelKey(placeholder));
const isCautions = ({ placeholder }: Filler): boolean => labelKey(placeholder) === "cautions";
const isUnreliable = ({ measure }: Filler): boolean => UNRELIABLE_MEASURES.some((name) => name === measure?.name);

function marked<T extends Text>(slot: T, mark: string): T {
  const text = `${slot.text} (${mark})`;
  return { ...slot, text, value: text };
}

/** Unless the cautions are printed, marks the lamp's name, or else its first measure, and any bin or SDCM. */
export function markedAsEstimate<T extends Text>(
  texts: readonly T[],
  origin: Origin | undefined,
  { say, term }: Wording,
): readonly T[] {
  if (!origin || texts.some((text) => prints(text, isCautions))) return texts;
  const carrier = texts.find((text) => prints(text, isName)) ?? texts.find((text) => prints(text, ({ measure }) => measure));
  return texts.map((text) => {
    const own = prints(text, isUnreliable) ? marked(text, say("unreliable")) : text;
    return text === carrier ? marked(own, term(ESTIMATES[origin].label.toLowerCase())) : own;
  });
}
