import { namedLight } from "../../../src/rendition/named-lights.ts";
import { attempt, Refusal } from "../../../src/spectrum/refusal.ts";
import { PINS, type SavedPins } from "../../state/pins.ts";
import { membersOf, oneOf, type Setting } from "../../state/setting.ts";
import type { STANDARD_SETS } from "./samples.ts";

export const MOST_LIGHTS = 8;

/** The lights that surfaces are seen under: illuminants by name, and the others as pins keep them. */
export interface SavedSurface extends SavedPins {
  readonly illuminants: readonly string[];
  /** The key of the light that the others are compared with. */
  readonly reference: string;
  readonly set: keyof typeof STANDARD_SETS;
}

const FIRST_LIGHTS = ["D65", "A", "FL2"];

const isIlluminant = (name: unknown): name is string =>
  typeof name === "string" && !(attempt(() => namedLight(name)) instanceof Refusal);

function repairSurface(data: unknown): SavedSurface {
  const { illuminants, reference, set } = membersOf(data);
  const { cells, lights } = PINS.repair(data);
  return {
    illuminants: Array.isArray(illuminants) ? [...new Set(illuminants.slice(0, MOST_LIGHTS).filter(isIlluminant))] : FIRST_LIGHTS,
    cells: cells.slice(0, MOST_LIGHTS),
    lights: lights.slice(0, MOST_LIGHTS),
    reference: typeof reference === "string" ? reference : "",
    set: oneOf(set, ["TCS", "CES"], "TCS"),
  };
}

export const SURFACE: Setting<SavedSurface> = { key: "spectrasheet.surface", version: 1, repair: repairSurface };
