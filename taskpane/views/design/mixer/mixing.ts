import { type ColourTemperature, colourTemperature } from "../../../../src/colorimetry/cct.ts";
import { middleMix } from "../../../../src/measures/optimiser/optimise.ts";
import type { WhitePoint } from "../../../../src/measures/optimiser/reach.ts";
import { holdWhitePoint } from "../../../../src/measures/optimiser/white-point.ts";
import { readChannels } from "../../../../src/read/channels.ts";
import { mix, onOneGrid } from "../../../../src/spectrum/combine.ts";
import { attempt, InvalidInput, Refusal } from "../../../../src/spectrum/refusal.ts";
import type { Spectrum } from "../../../../src/spectrum/spectrum.ts";
import { isSound, type SelectedLamp } from "../../../selection/lamp.ts";

/** The lamps' spectra on one grid, as `CIE.MIX` takes them: one bad channel spoils the whole. */
export function channelsOf(lamps: readonly SelectedLamp[]): readonly Spectrum[] {
  for (const { name, spectrum } of lamps)
    if (spectrum instanceof Refusal) throw new InvalidInput(`${name} cannot be mixed. ${spectrum.message}`);
  const areNamed = lamps.every(({ named }) => named);
  return onOneGrid(
    areNamed ? readChannels([lamps.map(({ name }) => name)]).channels : lamps.filter(isSound).map(({ spectrum }) => spectrum),
  );
}

/** A cell keeps 15 digits, and the sheet must mix the very weights that the pane does. */
const roundedWeights = (weights: readonly number[]): number[] =>
  weights.map((weight) => (weight < 1e-12 ? 0 : Number(weight.toPrecision(14))));

/** The optimiser aims a hair off its target, to the side that its limits allow; that must not be undone. */
function isAt(spectrum: Spectrum, { cct, duv }: ColourTemperature): boolean {
  const now = attempt(() => colourTemperature(spectrum));
  return !(now instanceof Refusal) && Math.abs(now.cct - cct) < 0.01 && Math.abs(now.duv - duv) < 1e-7;
}

/** The nearest weights that make the white point. Refuses one that is out of reach, and says how near the channels come. */
export function atWhitePoint(
  channels: readonly Spectrum[],
  weights: readonly number[],
  target: ColourTemperature,
): readonly number[] {
  if (isAt(mix(channels, weights), target)) return weights;
  // The lock cannot start from weights that are all zero, nor find a target on the very edge of the channels' reach.
  return roundedWeights(holdWhitePoint(channels, weights, target) ?? middleMix(channels, target));
}

/** The target, with a figure for its Duv. Refuses one that is out of reach, and says how near the channels come. */
export function reachedWhite(channels: readonly Spectrum[], target: WhitePoint): ColourTemperature {
  const reached = colourTemperature(mix(channels, middleMix(channels, target)));
  if (target.duv !== "nearest") return { cct: target.cct, duv: target.duv };
  return { cct: target.cct, duv: Math.abs(reached.duv) < 1e-7 ? 0 : reached.duv };
}

/** For channels that have no weights yet: a white at the target or, if that is out of reach, all at full output. */
export function openingWeights(channels: readonly Spectrum[], target: WhitePoint): readonly number[] {
  const white = attempt(() => middleMix(channels, target));
  return white instanceof Refusal ? channels.map(() => 1) : white;
}

/** All that is left to two channels under a lock: they brighten and dim together. */
function dimmed(weights: readonly number[], factor: number): number[] | undefined {
  const possible = Math.min(factor, 1 / Math.max(...weights));
  return factor > 0 && Number.isFinite(factor) ? weights.map((weight) => weight * possible) : undefined;
}

/** The weights once one slider has moved. With a `lock` the others make up for it; undefined where they cannot. */
export function afterMove(
  channels: readonly Spectrum[],
  weights: readonly number[],
  index: number,
  weight: number,
  lock?: ColourTemperature,
): number[] | undefined {
  const wanted = weights.map((other, i) => (i === index ? weight : other));
  const held = lock ? (holdWhitePoint(channels, wanted, lock, index) ?? dimmed(weights, weight / weights[index])) : wanted;
  return held && roundedWeights(held);
}
