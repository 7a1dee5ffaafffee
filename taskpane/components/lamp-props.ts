import { cri } from "../../src/rendition/cri.ts";
import { tm30 } from "../../src/rendition/tm30.ts";
import { attempt, orThrow, Refusal } from "../../src/spectrum/refusal.ts";
import type { SelectedLamp, SoundLamp } from "../selection/lamp.ts";
import type { ViewProps } from "./view-props.ts";

export interface LampProps extends ViewProps {
  readonly lamp: SoundLamp;
}

/** Coloured light and coarse spectra have no indices, and so no report. */
export const hasReport = ({ spectrum }: SelectedLamp): boolean =>
  !(attempt(() => [tm30, cri].map((rate) => rate(orThrow(spectrum)))) instanceof Refusal);
