import { type Illuminant, standardIlluminants } from "../../src/colorimetry/illuminants.ts";
import { findLight } from "../../src/rendition/named-lights.ts";
import { attempt, Refusal } from "../../src/spectrum/refusal.ts";

const plain = (text: string): string => text.toLowerCase().replace(/[\s_-]/g, "");

/** The illuminant that the text names, such as F2 or D93, then all whose name or family holds it. An empty family is any. */
export function searchIlluminants(text: string, family: string): { found: Illuminant[]; refusal?: Refusal } {
  const named = attempt(() => findLight(text));
  const wanted = plain(text);
  const alike = standardIlluminants().filter(
    (light) => plain(light.name).includes(wanted) || (wanted.length > 2 && plain(light.family).includes(wanted)),
  );
  const all = named && !(named instanceof Refusal) ? [...new Set([named, ...alike])] : alike;
  return {
    found: all.filter((light) => !family || light.family === family),
    refusal: named instanceof Refusal ? named : undefined,
  };
}

export const families = (): string[] => [...new Set(standardIlluminants().map(({ family }) => family))];
