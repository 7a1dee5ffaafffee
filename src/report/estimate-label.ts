import type { Label, Wording } from "../language/wording.ts";
import { ESTIMATES } from "../measures/estimates.ts";
import type { Origin } from "../spectrum/origin.ts";

/** "Estimate from a model", in a page's language. */
export function estimateLabel(origin: Origin, { say }: Wording): string {
  const { label } = ESTIMATES[origin];
  const phrase: Label = label.toLowerCase() as Lowercase<typeof label>;
  const words = say(phrase);
  return words[0].toUpperCase() + words.slice(1);
}
