// A lamp that was scaled in the pane differs from its cells, which are all that a formula can read.
import type { Measure } from "../../src/measures/measure.ts";
import { listed } from "../selection/describe.ts";
import type { SelectedLamp } from "../selection/lamp.ts";
import { originalOf } from "../state/lamp-ref.ts";
import { scaleOf } from "../state/scales.ts";

/** The lamps as their cells give them, unless the scale changes one of the measures. */
export const lampsForFormulas = (lamps: readonly SelectedLamp[], measures: readonly Measure[]): readonly SelectedLamp[] =>
  measures.some(({ absolute }) => absolute) ? lamps : lamps.map(originalOf);

/** Says which lamps got plain values, and why. */
export function plainCaution(plain: readonly string[], lamps: readonly SelectedLamp[]): string | undefined {
  if (!plain.length) return undefined;
  const why = lamps.some(scaleOf) ? " A scale that is set in the pane is not in the cells." : "";
  return `No formula can read ${listed(plain)}, so those results are plain values.${why}`;
}
