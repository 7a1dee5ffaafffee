import type { Light } from "../../../src/colorimetry/illuminants.ts";
import { distinct } from "../../../src/read/lamp-names.ts";
import { Refusal } from "../../../src/spectrum/refusal.ts";
import type { SelectedLamp } from "../../selection/lamp.ts";
import type { BatchPage } from "../../state/batch-page.ts";
import { markedName } from "../../state/pins.ts";
import type { WithRefs } from "../../state/ref-store.ts";
import type { Pins } from "../../state/use-pins.ts";

/** A row of the comparison. No two have one name. */
export interface ComparedLamp extends Pick<SelectedLamp, "key" | "name" | "spectrum"> {
  /** Absent for a light that has no cells. */
  readonly lamp?: SelectedLamp;
  readonly light?: Light;
  readonly header?: SelectedLamp["header"];
  readonly isPinned: boolean;
}

export const isLight = (entry: ComparedLamp): entry is ComparedLamp & Light => !(entry.spectrum instanceof Refusal);

const entryOfLight = (light: Light): ComparedLamp => ({
  key: `light/${light.name}`,
  name: markedName(light),
  spectrum: light.spectrum,
  light,
  isPinned: true,
});

/** What is pinned elsewhere, and then the selection in its own order. A name that several sheets have says its sheet. */
export function entriesOf(selected: readonly SelectedLamp[], pins: Pick<Pins, "lamps" | "lights" | "has">): ComparedLamp[] {
  const keys = new Set(selected.map(({ key }) => key));
  const elsewhere = pins.lamps.filter(({ key }) => !keys.has(key));

  const sheets = new Map<string, Set<string>>();
  for (const { name, sheet } of [...elsewhere, ...selected]) sheets.set(name, (sheets.get(name) ?? new Set<string>()).add(sheet));
  const entryOf = (lamp: SelectedLamp): ComparedLamp => ({
    key: lamp.key,
    name: lamp.sheet && Number(sheets.get(lamp.name)?.size) > 1 ? `${lamp.name} (${lamp.sheet})` : lamp.name,
    spectrum: lamp.spectrum,
    header: lamp.header,
    lamp,
    isPinned: !keys.has(lamp.key) || pins.has(lamp),
  });
  const entries = [...pins.lights.map(entryOfLight), ...[...elsewhere, ...selected].map(entryOf)];
  const names = distinct(entries.map(({ name }) => name));
  return entries.map((entry, i) => ({ ...entry, name: names[i] }));
}

export function baselineAmong(
  entries: readonly ComparedLamp[],
  { value, refsAt }: WithRefs<BatchPage>,
): ComparedLamp | undefined {
  return entries
    .filter(isLight)
    .find(({ lamp, light }) => (lamp ? refsAt(lamp).length > 0 : light?.name === value.baselineLight));
}

export function chooseBaseline({ update, refTo }: WithRefs<BatchPage>, entry: ComparedLamp | undefined): void {
  const choice = { baseline: entry?.lamp ? refTo(entry.lamp) : null, baselineLight: entry?.light?.name ?? "" };
  update((now) => ({ ...now, ...choice }));
}
