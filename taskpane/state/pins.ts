// A pinned lamp is a reference. A light that is on no sheet, such as a mix, is kept as a fixed copy of its numbers.
import type { Light } from "../../src/colorimetry/illuminants.ts";
import { namedLight } from "../../src/rendition/named-lights.ts";
import { isOrigin, type Origin } from "../../src/spectrum/origin.ts";
import { isPower, type Quantity } from "../../src/spectrum/quantity.ts";
import type { Rating } from "../../src/spectrum/rating.ts";
import { attempt, Refusal } from "../../src/spectrum/refusal.ts";
import { makeSpectrum } from "../../src/spectrum/spectrum.ts";
import { sameSpectrum, type SelectedLamp } from "../selection/lamp.ts";
import { type LampRef, repairRefs, withoutRefs } from "./lamp-ref.ts";
import type { RefSetting, WithRefs } from "./ref-store.ts";
import { membersOf } from "./setting.ts";

const MOST_PINS = 50;

export interface KeptLight {
  readonly name: string;
  readonly wavelengths: readonly number[];
  readonly values: readonly number[];
  readonly quantity?: Quantity;
  readonly origin?: Origin;
  readonly rating?: Rating;
}

export interface SavedPins {
  readonly cells: readonly LampRef[];
  readonly lights: readonly KeptLight[];
}

const membersIn = (data: unknown): Readonly<Record<string, unknown>>[] =>
  Array.isArray(data) ? data.slice(-MOST_PINS).map(membersOf) : [];

function repairRating(data: unknown): Rating {
  const { power, usefulFlux, isDirectional, isMains } = membersOf(data);
  const amount = (value: unknown): number | undefined => (typeof value === "number" && value > 0 ? value : undefined);
  const hasType = typeof isDirectional === "boolean" && typeof isMains === "boolean";
  return { power: amount(power), usefulFlux: amount(usefulFlux), ...(hasType && { isDirectional, isMains }) };
}

export function repairLight({
  name,
  wavelengths,
  values,
  quantity,
  origin,
  rating,
}: Readonly<Record<string, unknown>>): KeptLight[] {
  if (typeof name !== "string" || !Array.isArray(wavelengths) || !Array.isArray(values)) return [];
  if (attempt(() => makeSpectrum(wavelengths, values)) instanceof Refusal) return [];
  const stated = quantity as Quantity | undefined;
  const isKnown = stated === "counts" || stated === "unknown" || (typeof stated === "string" && isPower(stated));
  return [
    {
      name,
      wavelengths,
      values,
      ...(isKnown && { quantity: stated }),
      ...(isOrigin(origin) && { origin }),
      ...(rating !== undefined && { rating: repairRating(rating) }),
    },
  ];
}

export const PINS: RefSetting<SavedPins> = {
  key: "spectrasheet.pins",
  version: 1,
  repair: (data) => ({
    cells: repairRefs(membersIn(membersOf(data).cells)),
    lights: membersIn(membersOf(data).lights).flatMap(repairLight),
  }),
  mapRefs: (pins, change) => ({ ...pins, cells: pins.cells.map(change) }),
  followsCells: true,
};

export const withoutLight = (pins: SavedPins, name: string): SavedPins => ({
  ...pins,
  lights: pins.lights.filter((light) => light.name !== name),
});

export function keptLight({ name, spectrum: { wavelengths, values, quantity, origin, rating } }: Light): KeptLight {
  return { name, wavelengths: [...wavelengths], values: [...values], quantity, origin, rating };
}

/** Past the limit, the oldest gives way. */
export function withLight(pins: SavedPins, light: Light): SavedPins {
  return { ...pins, lights: [...withoutLight(pins, light.name).lights, keptLight(light)].slice(-MOST_PINS) };
}

/** A named illuminant comes back as itself, with its formula. */
export function lightOf({ name, wavelengths, values, quantity, origin, rating }: KeptLight): Light {
  const light = {
    name,
    spectrum: {
      ...makeSpectrum(wavelengths, values),
      ...(quantity && { quantity }),
      ...(origin && { origin }),
      ...(rating && { rating }),
    },
  };
  const named = attempt(() => namedLight(name));
  return named instanceof Refusal || named.name !== name || !sameSpectrum(named, light) ? light : named;
}

/** Unless it is a standard illuminant, a kept light is a copy of something that may since have changed, and says so where a cut name still shows it. */
export function markedName(light: Light): string {
  const named = attempt(() => namedLight(light.name));
  return named instanceof Refusal || !sameSpectrum(named, light) ? `Fixed: ${light.name}` : light.name;
}

export function togglePin(pins: WithRefs<SavedPins>, lamp: SelectedLamp): void {
  const own = pins.refsAt(lamp);
  if (own.length) return pins.update((now) => ({ ...now, cells: withoutRefs(now.cells, own) }));
  if (pins.value.cells.length >= MOST_PINS)
    throw new Error(`${MOST_PINS} lamps are pinned, which is the limit. Unpin one first.`);
  const ref = pins.refTo(lamp);
  pins.update((now) => ({ ...now, cells: [...now.cells, ref] }));
}
