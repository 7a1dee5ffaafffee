import { useMemo, useState } from "react";
import { mix } from "../../../../src/spectrum/combine.ts";
import { attempt, Refusal } from "../../../../src/spectrum/refusal.ts";
import type { Spectrum } from "../../../../src/spectrum/spectrum.ts";
import { type MixerSettings, savedWeights, setWeights } from "../../../state/mixer.ts";
import { afterMove, atWhitePoint, openingWeights, reachedWhite } from "./mixing.ts";
import { type Channels, useSteady } from "./use-channels.ts";
import type { OpenSettings } from "./use-settings.ts";

export interface Mix {
  readonly weights: readonly number[];
  readonly spectrum: Spectrum;
  /** Why the lock does not hold. */
  readonly outOfReach?: Refusal;
  /** The channel whose last move the lock refused. */
  readonly stopped?: number;
  readonly move: (index: number, weight: number) => void;
  /** Sets the weights, and with them any other change. */
  readonly set: (weights: readonly number[], change?: Partial<MixerSettings>) => void;
}

export function useMix({ spectra }: Channels, settings: OpenSettings): Mix {
  const [stop, setStop] = useState<{ index: number; at: Spectrum }>();
  const { cct, duv, isLocked } = settings.value;
  const saved = useSteady(savedWeights(settings) ?? []);
  const lock = useMemo(
    () => (isLocked ? attempt(() => reachedWhite(spectra, { cct, duv })) : undefined),
    [spectra, cct, duv, isLocked],
  );
  const shown = useMemo(() => {
    const free = saved.length ? saved : openingWeights(spectra, { cct, duv });
    let held: readonly number[] | Refusal = free;
    if (lock instanceof Refusal) held = lock;
    else if (lock) held = attempt(() => atWhitePoint(spectra, free, lock));
    const weights = held instanceof Refusal ? free : held;
    return { weights, spectrum: mix(spectra, weights), outOfReach: held instanceof Refusal ? held : undefined };
  }, [spectra, saved, cct, duv, lock]);

  const set: Mix["set"] = (weights, change) => setWeights(settings, weights, change);

  function move(index: number, weight: number): void {
    const holding = lock instanceof Refusal || shown.outOfReach ? undefined : lock;
    const weights = afterMove(spectra, shown.weights, index, weight, holding);
    if (weights) set(weights);
    else setStop({ index, at: shown.spectrum });
  }

  return { ...shown, stopped: stop?.at === shown.spectrum ? stop.index : undefined, move, set };
}
