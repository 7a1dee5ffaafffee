import { useLayoutEffect, useMemo, useState } from "react";
import { MAX_CHANNELS } from "../../../../src/measures/optimiser/task.ts";
import { attempt, type Refusal } from "../../../../src/spectrum/refusal.ts";
import type { Spectrum } from "../../../../src/spectrum/spectrum.ts";
import type { SelectedLamp } from "../../../selection/lamp.ts";
import { useRefs } from "../../../state/ref-store.ts";
import type { ViewProps } from "../../../components/view-props.ts";
import { channelsOf } from "./mixing.ts";
import { MIXER, withChannels } from "../../../state/mixer.ts";

export interface Channels {
  /** One for each of the setting's channels. */
  readonly lamps: readonly SelectedLamp[];
  /** Those of `lamps`, on one grid. */
  readonly spectra: readonly Spectrum[];
}

/** The same array while its items stay the same. */
export function useSteady<T>(items: readonly T[]): readonly T[] {
  const [steady, setSteady] = useState(items);
  const isSame = items.length === steady.length && items.every((item, i) => item === steady[i]);
  if (!isSame) setSteady(items);
  return isSame ? steady : items;
}

/**
 * The saved channels, as their cells are now. Until some are saved, they are the last two spectra or more that were selected.
 * Undefined while there are none, or they have not been read.
 */
export function useChannels({ workbook, lamps: selected, scales }: ViewProps): Channels | Refusal | undefined {
  const { value, lampOf, refTo, propose, accept } = useRefs(workbook, MIXER);
  const areSaved = value.channels.length > 0 && !accept;
  useLayoutEffect(() => {
    if (areSaved || selected.length < 2 || selected.length > MAX_CHANNELS) return;
    const refs = selected.map(refTo);
    propose((saved) => (saved.channels.length ? saved : withChannels(saved, refs)));
  }, [areSaved, selected, refTo, propose]);

  const found = value.channels.flatMap((channel) => lampOf(channel) ?? []);
  const lamps = useSteady(found.length === value.channels.length ? scales.apply(found) : []);
  return useMemo(() => (lamps.length ? attempt(() => ({ lamps, spectra: channelsOf(lamps) })) : undefined), [lamps]);
}
