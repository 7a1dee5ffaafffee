import { useMemo } from "react";
import type { Light } from "../../../src/colorimetry/illuminants.ts";
import { whiteOf } from "../../../src/colorimetry/surface.ts";
import { namedLight } from "../../../src/rendition/named-lights.ts";
import { attempt, InvalidInput, orThrow, Refusal } from "../../../src/spectrum/refusal.ts";
import type { Spectrum } from "../../../src/spectrum/spectrum.ts";
import { sameSpectrum, type SelectedLamp } from "../../selection/lamp.ts";
import { lightOf, withLight } from "../../state/pins.ts";
import { usePinnedLamps } from "../../state/use-pins.ts";
import { useSetting } from "../../state/use-setting.ts";
import { counted } from "../../ui/message.ts";
import type { Workbook } from "../../workbook.ts";
import { MOST_LIGHTS, type SavedSurface, SURFACE } from "./saved.ts";

export interface ChosenLight {
  /** The mark on its cells or, where it has none, its name. */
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
  /** Rejects where there is no room for them. */
  readonly addLamps: (lamps: readonly SelectedLamp[]) => Promise<void>;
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
  cells: saved.cells.filter(({ mark }) => !keys.includes(mark)),
});

function withAdded(saved: SavedSurface, light: Light): SavedSurface {
  const others = without(saved, [light.name]);
  const named = attempt(() => namedLight(light.name));
  const isNamed = !(named instanceof Refusal) && sameSpectrum(named, light);
  return { ...others, ...(isNamed ? { illuminants: [...others.illuminants, light.name] } : withLight(others, light)) };
}

/** The lights that surfaces are seen under, kept in the workbook. Lamps from a sheet follow their cells. */
export function useLights(workbook: Workbook): Lights {
  const { value: saved, update, problem } = useSetting(workbook, SURFACE);
  const { illuminants, lights, cells } = saved;
  const read = usePinnedLamps(workbook, cells);
  const inCells = useMemo(
    () =>
      read.pins
        .map(({ mark }, i) => ({ mark, lamp: read.lamps[i] }))
        .filter(({ mark }) => cells.some((pin) => pin.mark === mark)),
    [read.pins, read.lamps, cells],
  );
  const all = useMemo(() => {
    const byName = [...illuminants.map((name) => ({ ...namedLight(name), name })), ...lights.map(lightOf)];
    const keyed = [
      ...byName.map((light) => ({ ...light, key: light.name })),
      ...inCells.map(({ mark, lamp }) => ({ ...lamp, key: mark })),
    ];
    return keyed.map(checked);
  }, [illuminants, lights, inCells]);
  const usable = useMemo(() => all.filter((light): light is UsableLight => !(light.spectrum instanceof Refusal)), [all]);

  const keyOf = ({ key, name, cells: place, named }: SelectedLamp): string | undefined =>
    place && !named ? inCells.find(({ lamp }) => lamp.key === key)?.mark : (named?.name ?? name);
  const add = (light: Light): void => update((now) => withAdded(now, light));

  async function addLamp({ name, spectrum, cells: place, named }: SelectedLamp): Promise<void> {
    if (named || !place) return add(named ?? { name, spectrum: orThrow(spectrum) });
    const pin = { mark: await workbook.mark(place.values), name };
    update((now) => ({ ...now, cells: [...now.cells, pin] }));
  }

  async function addLamps(lamps: readonly SelectedLamp[]): Promise<void> {
    const fresh = lamps.filter((lamp) => !all.some(({ key }) => key === keyOf(lamp)));
    const room = Math.max(0, MOST_LIGHTS - illuminants.length - lights.length - cells.length);
    if (fresh.length > room)
      throw new InvalidInput(
        `There is room for ${counted(room, "more light")}, not ${fresh.length}. Select fewer, or remove a light.`,
      );
    await Promise.all(fresh.map(addLamp));
  }

  function remove(keys: readonly string[]): void {
    update((now) => without(now, keys));
    // A mark that is left behind is unseen, and does no harm.
    for (const { mark } of cells) if (keys.includes(mark)) workbook.unmark(mark).catch(() => undefined);
  }

  return {
    all,
    usable,
    reference: usable.find(({ key }) => key === saved.reference) ?? usable[0],
    setReference: (reference) => update((now) => ({ ...now, reference })),
    add,
    addLamps,
    remove,
    keysOf: (lamps) => lamps.flatMap((lamp) => keyOf(lamp) ?? []),
    problem: problem ?? read.problem,
  };
}
