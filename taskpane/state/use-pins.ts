import { useMemo } from "react";
import type { Light } from "../../src/colorimetry/illuminants.ts";
import type { SelectedLamp } from "../selection/lamp.ts";
import type { Workbook } from "../workbook.ts";
import { lightOf, PINS, togglePin, withLight, withoutLight } from "./pins.ts";
import { useRefs } from "./ref-store.ts";
import type { Scales } from "./use-scales.ts";

/** What stays in the comparison whatever is selected, kept in the workbook. */
export interface Pins {
  /** They follow their cells, on any sheet. One that is gone holds a refusal that says so. */
  readonly lamps: readonly SelectedLamp[];
  readonly lights: readonly Light[];
  readonly has: (lamp: SelectedLamp) => boolean;
  readonly toggle: (lamp: SelectedLamp) => Promise<void>;
  readonly addLight: (light: Light) => void;
  readonly removeLight: (light: Pick<Light, "name">) => void;
  readonly problem?: string;
}

export function usePins(workbook: Workbook, { apply }: Scales): Pins {
  const pins = useRefs(workbook, PINS);
  const lights = useMemo(() => pins.value.lights.map(lightOf), [pins.value.lights]);
  return useMemo(() => {
    const lamps = pins.value.cells.flatMap((ref) => pins.lampOf(ref) ?? []);
    return {
      lamps: apply([...new Map(lamps.map((lamp) => [lamp.key, lamp])).values()]),
      lights,
      has: (lamp) => pins.refsAt(lamp).length > 0,
      toggle: async (lamp) => togglePin(pins, lamp),
      addLight: (light) => pins.update((now) => withLight(now, light)),
      removeLight: ({ name }) => pins.update((now) => withoutLight(now, name)),
      problem: pins.problem,
    };
  }, [pins, lights, apply]);
}
