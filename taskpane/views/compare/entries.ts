import type { Light } from "../../../src/colorimetry/illuminants.ts";
import { distinct } from "../../../src/read/file-policy.ts";
import { Refusal } from "../../../src/spectrum/refusal.ts";
import type { SelectedLamp } from "../../selection/lamp.ts";
import type { BatchPage } from "../../state/batch-page.ts";
import type { Pins } from "../../state/use-pins.ts";

/** A row of the comparison. No two have one name. */
export interface Entry extends Pick<SelectedLamp, "key" | "name" | "spectrum"> {
  /** Absent for a light that has no cells. */
  readonly lamp?: SelectedLamp;
  readonly isPinned: boolean;
}

export const isLight = (entry: Entry): entry is Entry & Light => !(entry.spectrum instanceof Refusal);

/** What is pinned elsewhere, and then the selection in its own order. A name that several sheets have says its sheet. */
export function entriesOf(selected: readonly SelectedLamp[], pins: Pick<Pins, "lamps" | "lights" | "has">): Entry[] {
  const keys = new Set(selected.map(({ key }) => key));
  const elsewhere = pins.lamps.filter(({ key }) => !keys.has(key));
  const selectedPins = selected.filter(pins.has);
  const lights = pins.lights.filter((light) => !selectedPins.some(({ name, cells }) => !cells && name === light.name));

  const sheets = new Map<string, Set<string>>();
  for (const { name, sheet } of [...elsewhere, ...selected]) sheets.set(name, (sheets.get(name) ?? new Set<string>()).add(sheet));
  const entryOf = (lamp: SelectedLamp): Entry => ({
    key: lamp.key,
    name: lamp.sheet && Number(sheets.get(lamp.name)?.size) > 1 ? `${lamp.name} (${lamp.sheet})` : lamp.name,
    spectrum: lamp.spectrum,
    lamp,
    isPinned: !keys.has(lamp.key) || selectedPins.includes(lamp),
  });
  const entries = [
    ...lights.map(({ name, spectrum }): Entry => ({ key: `light/${name}`, name, spectrum, isPinned: true })),
    ...[...elsewhere, ...selected].map(entryOf),
  ];
  const names = distinct(entries.map(({ name }) => name));
  return entries.map((entry, i) => ({ ...entry, name: names[i] }));
}

/** What a setting knows the entry by, whatever it is compared with. */
export const baselineFor = ({ key, name, lamp }: Entry): BatchPage["baseline"] => ({
  key,
  name: lamp?.name ?? name,
  sheet: lamp?.sheet ?? "",
});

/** By its name, since another lamp may have moved into its cells; among namesakes its sheet decides, and then its place. */
export function baselineAmong(entries: readonly Entry[], baseline: BatchPage["baseline"]): Entry | undefined {
  const namesakes = entries.filter((entry) => isLight(entry) && baselineFor(entry)?.name === baseline?.name);
  const onItsSheet = namesakes.filter((entry) => baselineFor(entry)?.sheet === baseline?.sheet);
  const candidates = onItsSheet.length ? onItsSheet : namesakes;
  return candidates.length === 1 ? candidates[0] : candidates.find(({ key }) => key === baseline?.key);
}
