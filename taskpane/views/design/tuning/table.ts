import { colourTemperature } from "../../../../src/colorimetry/cct.ts";
import { tristimulusSums } from "../../../../src/colorimetry/observer.ts";
import { mostCcts } from "../../../../src/measures/optimiser/tune.ts";
import { mix } from "../../../../src/spectrum/combine.ts";
import { attempt, grouped, InvalidInput, Refusal } from "../../../../src/spectrum/refusal.ts";
import type { Spectrum } from "../../../../src/spectrum/spectrum.ts";
import type { CctRange } from "../../../state/mixer.ts";

export interface TunedRow {
  readonly cct: number;
  /** Its flux as a fraction of the full one; 1 if absent. */
  readonly level?: number;
  /** One for each channel, or why the CCT is out of reach. */
  readonly weights: readonly number[] | Refusal;
}

const USUAL = { from: 2700, to: 6500 } as const;

/** What is offered until the user says otherwise: round figures between the warmest and the coolest channel, if all are white. */
export function suggestedSpan(channels: readonly Spectrum[]): Required<CctRange> {
  const ccts = attempt(() => channels.map((channel) => Math.round(colourTemperature(channel).cct)));
  const between =
    ccts instanceof Refusal
      ? USUAL
      : { from: 100 * Math.ceil(Math.min(...ccts) / 100), to: 100 * Math.floor(Math.max(...ccts) / 100) };
  const { from, to } = between.from <= between.to ? between : USUAL;
  const mostSteps = Math.min(20, mostCcts(channels.length) - 1);
  return { from, to, step: 100 * Math.max(1, Math.ceil((to - from) / mostSteps / 100)) };
}

/** From the one end to the other, in either direction. The last step may be shorter. */
export function cctsOver({ from, to, step }: Required<CctRange>, channels: number): number[] {
  const steps = Math.ceil(Math.abs(to - from) / step - 1e-9);
  if (steps + 1 > mostCcts(channels))
    throw new InvalidInput(
      `That is ${grouped(steps + 1)} rows; for ${channels} channels the limit is ${grouped(mostCcts(channels))}. Take larger steps.`,
    );
  return [...Array.from({ length: Math.max(0, steps) }, (_, i) => from + Math.sign(to - from) * i * step), to];
}

/** Dim-to-warm: the flux falls by the same factor for each mired, much as a filament's does, from 1 at the coolest CCT. */
export function dimmingLevels(ccts: readonly number[], warmLevel: number): number[] {
  const coolest = 1e6 / Math.max(...ccts);
  const warmest = 1e6 / Math.min(...ccts);
  return ccts.map((cct) => warmLevel ** (warmest > coolest ? (1e6 / cct - coolest) / (warmest - coolest) : 0));
}

export const lightOfRow = (channels: readonly Spectrum[], { weights }: TunedRow): Spectrum | Refusal =>
  weights instanceof Refusal ? weights : mix(channels, weights);

/** The table's full flux, as a fraction of that of all the channels at full output. */
export function heldShare(channels: readonly Spectrum[], rows: readonly TunedRow[]): number {
  const fluxes = channels.map((channel) => tristimulusSums(channel)[1]);
  const [weights = []] = rows.flatMap(({ weights, level = 1 }) =>
    weights instanceof Refusal ? [] : [weights.map((weight) => weight / level)],
  );
  return weights.reduce((sum, weight, i) => sum + weight * fluxes[i], 0) / fluxes.reduce((sum, flux) => sum + flux);
}

const CAUSES = {
  limits: { cell: "No mix meets the limits", summary: "the channels reach the CCT, but not within the limits" },
  cct: { cell: "CCT out of reach", summary: "the white point is out of reach" },
  goal: { cell: "No mix", summary: "there is no mix" },
} as const;

/** Whether it is the limits or the white point that a row's channels cannot reach. */
export function causeOf({ kind }: Refusal): (typeof CAUSES)[keyof typeof CAUSES] {
  if (kind === "limits-out-of-reach") return CAUSES.limits;
  return kind === "white-out-of-reach" || kind === "duv-out-of-reach" ? CAUSES.cct : CAUSES.goal;
}

/** One sentence for each cause of a row without a mix, with the first such row as its example. */
export function whyMissed(rows: readonly TunedRow[]): string[] {
  const missed = rows.flatMap(({ cct, weights }) => (weights instanceof Refusal ? [{ cct, why: weights }] : []));
  return Object.values(CAUSES).flatMap((cause) => {
    const own = missed.filter(({ why }) => causeOf(why) === cause);
    if (!own.length) return [];
    return `In ${own.length} of the ${rows.length} rows ${cause.summary}. At ${Math.round(own[0].cct)} K: ${own[0].why.message}`;
  });
}
