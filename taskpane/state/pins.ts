// A pinned lamp is a mark on its cells, and is read afresh from them. A light that has no cells is kept as its numbers.
import type { Light } from "../../src/colorimetry/illuminants.ts";
import { namedLight } from "../../src/rendition/named-lights.ts";
import { isOrigin, type Origin } from "../../src/spectrum/origin.ts";
import { isPower, type Quantity } from "../../src/spectrum/quantity.ts";
import { attempt, InvalidInput, Refusal } from "../../src/spectrum/refusal.ts";
import { makeSpectrum } from "../../src/spectrum/spectrum.ts";
import { sameSpectrum, type SelectedLamp } from "../selection/lamp.ts";
import type { Workbook } from "../workbook.ts";
import { lampsAt, lampsOn } from "./lamps-at.ts";
import { membersOf, type Setting } from "./setting.ts";

export const MOST_PINS = 50;

export interface Pin {
  readonly mark: string;
  /** As it was when pinned: shown once its cells are gone. */
  readonly name: string;
}

export interface KeptLight {
  readonly name: string;
  readonly wavelengths: readonly number[];
  readonly values: readonly number[];
  readonly quantity?: Quantity;
  readonly origin?: Origin;
}

export interface SavedPins {
  readonly cells: readonly Pin[];
  readonly lights: readonly KeptLight[];
}

const membersIn = (data: unknown): Readonly<Record<string, unknown>>[] =>
  Array.isArray(data) ? data.slice(-MOST_PINS).map(membersOf) : [];

export function repairLight({ name, wavelengths, values, quantity, origin }: Readonly<Record<string, unknown>>): KeptLight[] {
  if (typeof name !== "string" || !Array.isArray(wavelengths) || !Array.isArray(values)) return [];
  if (attempt(() => makeSpectrum(wavelengths, values)) instanceof Refusal) return [];
  const stated = quantity as Quantity | undefined;
  const isKnown = stated === "counts" || (typeof stated === "string" && isPower(stated));
  return [{ name, wavelengths, values, ...(isKnown && { quantity: stated }), ...(isOrigin(origin) && { origin }) }];
}

export const PINS: Setting<SavedPins> = {
  key: "spectrasheet.pins",
  version: 1,
  repair: (data) => ({
    cells: membersIn(membersOf(data).cells).flatMap(({ mark, name }) =>
      typeof mark === "string" && typeof name === "string" ? [{ mark, name }] : [],
    ),
    lights: membersIn(membersOf(data).lights).flatMap(repairLight),
  }),
};

export const withoutLight = (pins: SavedPins, name: string): SavedPins => ({
  ...pins,
  lights: pins.lights.filter((light) => light.name !== name),
});

export function keptLight({ name, spectrum: { wavelengths, values, quantity, origin } }: Light): KeptLight {
  return { name, wavelengths: [...wavelengths], values: [...values], quantity, origin };
}

/** Past the limit, the oldest gives way. */
export function withLight(pins: SavedPins, light: Light): SavedPins {
  return { ...pins, lights: [...withoutLight(pins, light.name).lights, keptLight(light)].slice(-MOST_PINS) };
}

/** A named illuminant comes back as itself, with its formula. */
export function lightOf({ name, wavelengths, values, quantity, origin }: KeptLight): Light {
  const light = {
    name,
    spectrum: { ...makeSpectrum(wavelengths, values), ...(quantity && { quantity }), ...(origin && { origin }) },
  };
  const named = attempt(() => namedLight(name));
  return named instanceof Refusal || named.name !== name || !sameSpectrum(named, light) ? light : named;
}

const lostLamp = ({ mark, name }: Pin, why: Refusal, sheet: string = ""): SelectedLamp => ({
  key: mark,
  name,
  spectrum: why,
  notes: [],
  header: { name, details: {}, text: "" },
  sheet,
});

/** A larger sheet is not searched for a lamp that a sort has moved. */
const MOST_CELLS_SEARCHED = 200_000;

async function searchSheet(workbook: Workbook, sheet: string): Promise<readonly SelectedLamp[]> {
  const used = await workbook.usedArea(sheet);
  return used && used.rows * used.columns <= MOST_CELLS_SEARCHED ? lampsOn(workbook, sheet) : [];
}

/** One lamp for each pin, in their order. One whose cells hold none any more is a refusal that says so. */
export async function readPins(workbook: Workbook, pins: readonly Pin[]): Promise<SelectedLamp[]> {
  const areas = await Promise.all(pins.map(({ mark }) => workbook.marked(mark)));
  const lamps = await lampsAt(workbook, areas);

  const searches = new Map<string, Promise<readonly SelectedLamp[]>>();
  /** Marks do not follow a sort. Where the pinned name stands elsewhere on the sheet, the lamp has moved, and was not renamed. */
  async function afterSorting({ name }: Pin, lamp: SelectedLamp): Promise<SelectedLamp> {
    if (lamp.name === name || !lamp.header.name) return lamp;
    const search = searches.get(lamp.sheet) ?? searchSheet(workbook, lamp.sheet);
    searches.set(lamp.sheet, search);
    const namesakes = (await search).filter((other) => other.name === name);
    return namesakes.length === 1 ? namesakes[0] : lamp;
  }

  return Promise.all(
    pins.map(async (pin, i) => {
      const [area, lamp] = [areas[i], lamps[i]];
      if (!area) return lostLamp(pin, new InvalidInput("Its cells were deleted."));
      if (lamp) return afterSorting(pin, lamp);
      return lostLamp(pin, new InvalidInput(`Its cells on "${area.sheet}" no longer hold a spectrum.`), area.sheet);
    }),
  );
}
