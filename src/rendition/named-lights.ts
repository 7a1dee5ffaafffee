// Every light that a user can name: the CIE's illuminants, and the typical LEDs, whose whites need CRI.
import { findIlluminant, illuminant, type Illuminant } from "../colorimetry/illuminants.ts";
import { LED_COLOURS, typicalLed } from "../colorimetry/typical-leds.ts";
import { attempt, InvalidInput, orThrow, type Refusal } from "../spectrum/refusal.ts";
import { targetOfCode, whiteLed } from "./white-led.ts";

const keyOf = (name: string): string => name.toLowerCase().replace(/[\s_\-‐-―]/g, "");

/** What follows the word "Typical"; undefined for a name without it. */
const kindIn = (name: string): string | undefined => /^typical(.*?)(led)?$/.exec(keyOf(name))?.[1];

/** There are under 300 names, so all may be kept. */
const made = new Map<string, Illuminant | Refusal>();

function makerOf(kind: string): (() => Illuminant) | undefined {
  const colour = Object.keys(LED_COLOURS).find((name) => keyOf(name) === kind);
  if (colour) return () => typicalLed(colour, LED_COLOURS[colour]);
  const target = targetOfCode(kind);
  return target && (() => whiteLed(target));
}

/** As `namedLight`, but undefined for text that names none. */
export function findLight(name: string): Illuminant | undefined {
  const kind = kindIn(name);
  if (kind === undefined) return findIlluminant(name);
  const make = makerOf(kind);
  if (!make) return undefined;
  const light = made.get(kind) ?? attempt(make);
  made.set(kind, light);
  return orThrow(light);
}

/**
 * A CIE illuminant, any nominal daylight (D93), a reference as reports name it (D6504, P3012), or a model of a typical LED
 * ("Typical 830", "Typical royal blue"). Another name is refused.
 * @example illuminant("F2").name // "FL2"
 */
export function namedLight(name: string): Illuminant {
  if (kindIn(name) === undefined) return illuminant(name);
  const found = findLight(name);
  if (found) return found;
  const colours = Object.keys(LED_COLOURS).join(", ");
  throw new InvalidInput(
    `"${name.trim().slice(0, 40)}" is not a typical LED. After "Typical", give a code that starts with 7, 8 or 9, such as 830, or one of: ${colours}.`,
  );
}
