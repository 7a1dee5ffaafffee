// Most spectra are relative. Scaled to a stated lux or lumen figure, they give the absolute measures too.
import { scaledTo } from "../../src/colorimetry/photometry.ts";
import { attempt, brief, Refusal } from "../../src/spectrum/refusal.ts";
import { isSound, type SelectedLamp } from "../selection/lamp.ts";
import { derived, type LampRef, repairRef, withoutRefs } from "./lamp-ref.ts";
import type { RefSetting, WithRefs } from "./ref-store.ts";
import { membersOf } from "./setting.ts";

export const SCALE_UNITS = {
  lx: { title: "Lux", quantity: "irradiance" },
  lm: { title: "Lumens", quantity: "flux" },
} as const;

export interface Scale {
  readonly amount: number;
  readonly unit: keyof typeof SCALE_UNITS;
}

/** A scale of null, which an earlier release stored, says that the lamp has none. */
interface LampScale extends LampRef {
  readonly scale: Scale | null;
}

function repairScale(data: unknown): LampScale[] {
  const ref = repairRef(data);
  const { amount, unit } = membersOf(membersOf(data).scale);
  const isScale = typeof amount === "number" && amount > 0 && (unit === "lx" || unit === "lm");
  return ref ? [{ ...ref, scale: isScale ? { amount, unit } : null }] : [];
}

export const SCALES: RefSetting<readonly LampScale[], LampScale> = {
  key: "spectrasheet.scales",
  version: 1,
  repair: (data) => (Array.isArray(data) ? data.flatMap(repairScale) : []),
  mapRefs: (scales, change) => scales.map(change),
  followsCells: false,
};

export type SavedScales = WithRefs<readonly LampScale[], LampScale>;

/** "500 lx" */
export const scaleText = ({ amount, unit }: Scale): string => `${brief(amount, 9)} ${unit}`;

/** Gives the lamps a scale; `null` takes theirs away. */
export function setScale(saved: SavedScales, lamps: readonly SelectedLamp[], scale: Scale | null): void {
  const old = lamps.flatMap((lamp) => saved.refsAt(lamp));
  const fresh = scale ? lamps.map((lamp) => ({ ...(saved.refsAt(lamp).at(-1) ?? saved.refTo(lamp)), scale })) : [];
  saved.update((now) => [...withoutRefs(now, old), ...fresh]);
}

const LAST_SCALED = new WeakMap<SelectedLamp, SelectedLamp>();
const APPLIED = new WeakMap<SelectedLamp, Scale>();

/** What a lamp that `scaledLamp` gave was scaled to. */
export const scaleOf = (lamp: SelectedLamp): Scale | undefined => APPLIED.get(lamp);

/** The lamp at its stated scale, if it has one. It stays the same object while that does, so that nothing is computed again. */
export function scaledLamp(lamp: SelectedLamp, scale: Scale | null | undefined): SelectedLamp {
  if (!scale || !isSound(lamp)) return lamp;
  const last = LAST_SCALED.get(lamp);
  const lastScale = last && scaleOf(last);
  if (last && lastScale?.amount === scale.amount && lastScale.unit === scale.unit) return last;
  const spectrum = attempt(() => scaledTo(lamp.spectrum, scale.amount, SCALE_UNITS[scale.unit].quantity));
  if (spectrum instanceof Refusal) return lamp;
  const note = `Scaled to ${scaleText(scale)} in the pane. The cells, and formulas that read them, are not.`;
  // Without cells, nothing can write a formula that would disagree with the pane.
  const scaled = derived(lamp, { spectrum, notes: [...lamp.notes, note], cells: undefined, named: undefined });
  LAST_SCALED.set(lamp, scaled);
  APPLIED.set(scaled, scale);
  return scaled;
}

/** The same array where none of them has a scale. */
export function scaledLamps(saved: SavedScales, lamps: readonly SelectedLamp[]): readonly SelectedLamp[] {
  const scaled = lamps.map((lamp) => scaledLamp(lamp, saved.refsAt(lamp).at(-1)?.scale));
  return scaled.every((lamp, i) => lamp === lamps[i]) ? lamps : scaled;
}
