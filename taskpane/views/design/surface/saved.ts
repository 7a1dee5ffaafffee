import { namedLight } from "../../../../src/rendition/named-lights.ts";
import { attempt, Refusal } from "../../../../src/spectrum/refusal.ts";
import { type LampRef, repairRefs } from "../../../state/lamp-ref.ts";
import { PINS, type SavedPins } from "../../../state/pins.ts";
import type { RefSetting } from "../../../state/ref-store.ts";
import { membersOf, oneOf } from "../../../state/setting.ts";
import type { STANDARD_SETS } from "./samples.ts";

export const MOST_LIGHTS = 8;
export const MOST_SAMPLES = 2000;

/** The lights that surfaces are seen under: illuminants by name, and the others as pins keep them. */
export interface SavedSurface extends SavedPins {
  readonly illuminants: readonly string[];
  /** The key of the light that the others are compared with. */
  readonly reference: string;
  readonly set: keyof typeof STANDARD_SETS | "own";
  /** The user's own reflectances. */
  readonly samples: readonly LampRef[];
}

const FIRST_LIGHTS = ["D65", "A", "FL2"];

const isIlluminant = (name: unknown): name is string =>
  typeof name === "string" && !(attempt(() => namedLight(name)) instanceof Refusal);

function repairSurface(data: unknown): SavedSurface {
  const { illuminants, reference, set, samples } = membersOf(data);
  const { cells, lights } = PINS.repair(data);
  return {
    illuminants: Array.isArray(illuminants) ? [...new Set(illuminants.slice(0, MOST_LIGHTS).filter(isIlluminant))] : FIRST_LIGHTS,
    cells: cells.slice(0, MOST_LIGHTS),
    lights: lights.slice(0, MOST_LIGHTS),
    // An earlier release knew a lamp among the lights by its anchor.
    reference: cells.find(({ mark }) => mark && mark === reference)?.id ?? (typeof reference === "string" ? reference : ""),
    set: oneOf(set, ["TCS", "CES", "own"], "TCS"),
    samples: repairRefs(samples).slice(0, MOST_SAMPLES),
  };
}

export const SURFACE: RefSetting<SavedSurface> = {
  key: "spectrasheet.surface",
  version: 1,
  repair: repairSurface,
  mapRefs: (saved, change) => ({ ...saved, cells: saved.cells.map(change), samples: saved.samples.map(change) }),
  followsCells: true,
};
