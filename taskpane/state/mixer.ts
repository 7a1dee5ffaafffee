import { CCT_RANGE, MAX_DUV } from "../../src/colorimetry/cct.ts";
import type { WhitePoint } from "../../src/measures/optimiser/reach.ts";
import { MAX_CHANNELS } from "../../src/measures/optimiser/task.ts";
import { type Deviation, MOST_DEVIATION } from "../../src/measures/optimiser/tolerances.ts";
import { type LampRef, lastCellOf, repairRef, sheetOfRef, withoutRefs } from "./lamp-ref.ts";
import type { RefSetting, WithRefs } from "./ref-store.ts";
import { membersOf, oneOf } from "./setting.ts";
import { GOALS } from "./mixer-goals.ts";

export interface Channel extends LampRef {
  /** Absent until the user has set the mix. */
  readonly weight?: number;
  /** Absent until the user has set it. */
  readonly tolerance?: Deviation;
}

/** The CCTs of a tuning table, in kelvin. What is absent follows from the channels. */
export interface CctRange {
  readonly from?: number;
  readonly to?: number;
  readonly step?: number;
}

/** What the user has set. */
export interface MixerSettings extends WhitePoint, CctRange {
  readonly channels: readonly Channel[];
  /** The channels of earlier mixes, which get their weights back when they are mixed again. */
  readonly weights: readonly Channel[];
  readonly isLocked: boolean;
  /** As `TM30.OPTIMIZE` takes it. */
  readonly goal: string;
  /** The name of a specification; empty for none. */
  readonly limits: string;
  /** For dim-to-warm: the flux at the warmest CCT of a tuning table, as a fraction of that at the coolest. */
  readonly warmLevel?: number;
}

export const STEP_RANGE = { min: 1, max: 10_000 } as const;
export const LEAST_WARM_LEVEL = 0.001;
/** About half of a usual bin, in wavelength and in flux. */
const USUAL_TOLERANCE: Deviation = { nm: 2.5, flux: 0.05 };
/** Past this many, the channels that were set longest ago are forgotten. */
const MOST_WEIGHTS = 200;

const inRange = (data: unknown, min: number, max: number): number | undefined =>
  typeof data === "number" && data >= min && data <= max ? data : undefined;

const kelvinIn = (data: unknown): number | undefined => inRange(data, CCT_RANGE.from, CCT_RANGE.to);

function repairTolerance(data: unknown): Deviation | undefined {
  const nm = inRange(membersOf(data).nm, 0, MOST_DEVIATION.nm);
  const flux = inRange(membersOf(data).flux, 0, MOST_DEVIATION.flux);
  return nm === undefined || flux === undefined ? undefined : { nm, flux };
}

function repairChannel(data: unknown): Channel[] {
  const ref = repairRef(data);
  const { weight, tolerance } = membersOf(data);
  return ref ? [{ ...ref, weight: inRange(weight, 0, 1), tolerance: repairTolerance(tolerance) }] : [];
}

const repairChannels = (data: unknown, most: number): Channel[] =>
  Array.isArray(data) ? data.slice(-most).flatMap(repairChannel) : [];

function isNextTo(before: LampRef, ref: LampRef): boolean {
  const [a, b] = [before, ref].map((one) => lastCellOf(one, sheetOfRef(one)));
  return !!a && !!b && a.sheet === b.sheet && Math.abs(b.row - a.row) + Math.abs(b.column - a.column) === 1;
}

/** An earlier release kept weights alone. Where all are of adjacent lines of one table, they are of one mix. */
function repairMixes({ channels, weights }: Readonly<Record<string, unknown>>): Pick<MixerSettings, "channels" | "weights"> {
  const earlier = repairChannels(weights, MOST_WEIGHTS);
  const isOneMix =
    earlier.length >= 2 && earlier.length <= MAX_CHANNELS && earlier.slice(1).every((ref, i) => isNextTo(earlier[i], ref));
  if (channels === undefined && isOneMix) return { channels: earlier, weights: [] };
  return { channels: repairChannels(channels, MAX_CHANNELS), weights: earlier };
}

function repairMixer(data: unknown): MixerSettings {
  const { cct, duv, isLocked, goal, limits, from, to, step, warmLevel } = membersOf(data);
  const goals = GOALS.map((each) => each.goal);
  return {
    ...repairMixes(membersOf(data)),
    cct: kelvinIn(cct) ?? 4000,
    duv: inRange(duv, -MAX_DUV, MAX_DUV) ?? "nearest",
    isLocked: isLocked === true,
    goal: oneOf(goal, goals, goals[0]),
    limits: typeof limits === "string" ? limits : "",
    warmLevel: inRange(warmLevel, LEAST_WARM_LEVEL, 1),
    from: kelvinIn(from),
    to: kelvinIn(to),
    step: inRange(step, STEP_RANGE.min, STEP_RANGE.max),
  };
}

export const MIXER: RefSetting<MixerSettings, Channel> = {
  key: "spectrasheet.mixer",
  version: 1,
  repair: repairMixer,
  saveAfter: 400,
  mapRefs: (settings, change) => ({
    ...settings,
    weights: settings.weights.map(change),
    channels: settings.channels.map(change),
  }),
  followsCells: true,
};

export type SavedMixer = WithRefs<MixerSettings, Channel>;

export function withChannels(settings: MixerSettings, channels: readonly LampRef[]): MixerSettings {
  const weighted = settings.channels.filter(({ weight, tolerance }) => weight !== undefined || tolerance);
  return { ...settings, channels, weights: [...settings.weights, ...weighted].slice(-MOST_WEIGHTS) };
}

/** The entries that earlier mixes have for a channel's lamp, the latest last. */
function earlierOf({ value, lampOf, refsAt }: SavedMixer, channel: Channel): Channel[] {
  const lamp = lampOf(channel);
  return lamp ? refsAt(lamp).filter((entry) => value.weights.includes(entry)) : [];
}

/** A channel that joins a known mix starts dark, so that the mix stays as it was. Undefined where there is no such mix. */
export function savedWeights(saved: SavedMixer): number[] | undefined {
  const weights = saved.value.channels.map((channel) => channel.weight ?? earlierOf(saved, channel).at(-1)?.weight);
  return weights.filter((weight) => weight !== undefined).length < 2 ? undefined : weights.map((weight) => weight ?? 0);
}

const givenTolerance = (saved: SavedMixer, channel: Channel): Deviation | undefined =>
  channel.tolerance ?? earlierOf(saved, channel).findLast(({ tolerance }) => tolerance)?.tolerance;

export const tolerancesOf = (saved: SavedMixer): Deviation[] =>
  saved.value.channels.map((channel) => givenTolerance(saved, channel) ?? USUAL_TOLERANCE);

export function setTolerance(saved: SavedMixer, index: number, tolerance: Deviation): void {
  const { id } = saved.value.channels[index];
  saved.update((now) => ({
    ...now,
    channels: now.channels.map((channel) => (channel.id === id ? { ...channel, tolerance } : channel)),
  }));
}

/** Gives each channel a weight, and makes any other change with it. */
export function setWeights(saved: SavedMixer, weights: readonly number[], change?: Partial<MixerSettings>): void {
  const channels = saved.value.channels;
  const weightOf = new Map(channels.map(({ id }, i) => [id, weights[i]]));
  const toleranceOf = new Map(channels.map((channel) => [channel.id, givenTolerance(saved, channel)]));
  const superseded = channels.flatMap((channel) => earlierOf(saved, channel));
  saved.update((now) => ({
    ...now,
    ...change,
    channels: now.channels.map((channel) => ({
      ...channel,
      weight: weightOf.get(channel.id) ?? channel.weight,
      tolerance: channel.tolerance ?? toleranceOf.get(channel.id),
    })),
    weights: withoutRefs(now.weights, superseded),
  }));
}
