import { useMemo } from "react";
import type { SelectedLamp } from "../selection/lamp.ts";
import type { Workbook } from "../workbook.ts";
import { useRefs } from "./ref-store.ts";
import { type Scale, scaledLamps, SCALES, setScale } from "./scales.ts";

/** The lux or lumens that the user has stated for lamps, kept in the workbook. */
export interface Scales {
  /** The same array where none of them has a scale. */
  readonly apply: (lamps: readonly SelectedLamp[]) => readonly SelectedLamp[];
  readonly set: (lamps: readonly SelectedLamp[], scale: Scale | null) => void;
  readonly problem?: string;
}

export function useScales(workbook: Workbook): Scales {
  const scales = useRefs(workbook, SCALES);
  return useMemo(
    () => ({
      apply: (lamps) => scaledLamps(scales, lamps),
      set: (lamps, scale) => setScale(scales, lamps, scale),
      problem: scales.problem,
    }),
    [scales],
  );
}
