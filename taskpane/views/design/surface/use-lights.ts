import { useMemo } from "react";
import type { Light } from "../../../../src/colorimetry/illuminants.ts";
import { whiteOf } from "../../../../src/colorimetry/surface.ts";
import { namedLight } from "../../../../src/rendition/named-lights.ts";
import { attempt, InvalidInput, orThrow, Refusal } from "../../../../src/spectrum/refusal.ts";
import type { Spectrum } from "../../../../src/spectrum/spectrum.ts";
import { sameSpectrum, type SelectedLamp } from "../../../selection/lamp.ts";
import { withoutRefs } from "../../../state/lamp-ref.ts";
import { lightOf, markedName, withLight } from "../../../state/pins.ts";
import type { WithRefs } from "../../../state/ref-store.ts";
import { counted } from "../../../message.ts";
import { MOST_LIGHTS, type SavedSurface } from "./saved.ts";

export interface ChosenLight {
  /** The id of its reference or, where it is on no sheet, its name. */
  readonly key: string;
  readonly name: string;
  /** A refusal where it cannot serve as a white. */
  readonly spectrum: Spectrum | Refusal;
}

export type UsableLight = ChosenLight & Light;

export interface Lights {
  readonly all: readonly ChosenLight[];
  readonly usable: readonly UsableLight[];
  /** The usable light that the others are compared with. */
  readonly reference: UsableLight | undefined;
  readonly setReference: (key: string) => void;
  readonly add: (light: Light) => void;
  /** Throws where there is no room for them. They are surfaces no longer. */
  readonly addLamps: (lamps: readonly SelectedLamp[]) => void;
  readonly remove: (keys: readonly string[]) => void;
  /** The keys under which some lamps would be among the lights. */
  readonly keysOf: (lamps: readonly SelectedLamp[]) => string[];
  readonly problem?: string;
}

function checked({ key, name, spectrum }: ChosenLight): ChosenLight {
  const white = attempt(() => whiteOf(orThrow(spectrum)));
  return { key, name, spectrum: white instanceof Refusal ? white : spectrum };
}

const without = (saved: SavedSurface, keys: readonly string[]): SavedSurface => ({
  ...saved,
  illuminants: saved.illuminants.filter((name) => !keys.includes(name)),
  lights: saved.lights.filter(({ name }) => !keys.includes(name)),
  cells: saved.cells.filter(({ id }) => !keys.includes(id)),
});

function withAdded(saved: SavedSurface, light: Light): SavedSurface {
  const others = without(saved, [light.name]);
  const named = attempt(() => namedLight(light.name));
  const isNamed = !(named instanceof Refusal) && sameSpectrum(named, light);
  return { ...others, ...(isNamed ? { illuminants: [...others.illuminants, light.name] } : withLight(others, light)) };
}

/** The lights that surfaces are seen under, kept in the workbook. Lamps from a sheet follow their cells. */
export function useLights(surface: WithRefs<SavedSurface>): Lights {
  const { value: saved, update, problem, refTo, refsAt } = surface;
  const { illuminants, lights, cells } = saved;
  const all = useMemo(() => {
    const { value, lampOf } = surface;
    const named = value.illuminants.map((name) => ({ ...namedLight(name), name, key: name }));
    const kept = value.lights.map(lightOf).map((light) => ({ ...light, key: light.name, name: markedName(light) }));
    const onSheets = value.cells.flatMap((ref) => {
      const lamp = lampOf(ref);
      return lamp ? [{ ...lamp, key: ref.id }] : [];
    });
    return [...named, ...kept, ...onSheets].map(checked);
  }, [surface]);
  const usable = useMemo(() => all.filter((light): light is UsableLight => !(light.spectrum instanceof Refusal)), [all]);

  const keyOf = (lamp: SelectedLamp): string | undefined =>
    lamp.named?.name ?? refsAt(lamp).find((ref) => cells.includes(ref))?.id;
  const add = (light: Light): void => update((now) => withAdded(now, light));

  function addLamps(lamps: readonly SelectedLamp[]): void {
    const fresh = lamps.filter((lamp) => !all.some(({ key }) => key === keyOf(lamp)));
    const room = Math.max(0, MOST_LIGHTS - illuminants.length - lights.length - cells.length);
    if (fresh.length > room)
      throw new InvalidInput(
        `There is room for ${counted(room, "more light")}, not ${fresh.length}. Select fewer, or remove a light.`,
      );
    for (const { named } of fresh) if (named) add(named);
    const refs = fresh.filter(({ named }) => !named).map(refTo);
    const surfaces = lamps.flatMap((lamp) => refsAt(lamp));
    update((now) => ({ ...now, cells: [...now.cells, ...refs], samples: withoutRefs(now.samples, surfaces) }));
  }

  return {
    all,
    usable,
    reference: usable.find(({ key }) => key === saved.reference) ?? usable[0],
    setReference: (reference) => update((now) => ({ ...now, reference })),
    add,
    addLamps,
    remove: (keys) => update((now) => without(now, keys)),
    keysOf: (lamps) => lamps.flatMap((lamp) => keyOf(lamp) ?? []),
    problem,
  };
}
