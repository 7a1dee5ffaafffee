// How a sheet of weights reaches the channels. Each is referred to by itself, never as a part of one range, so that a weight keeps
// its channel and its name whatever is deleted, moved or inserted among them.
import { spectraTable } from "../../functions/shapes.ts";
import type { Measure } from "../../src/measures/measure.ts";
import { hasFlux, hasPower, statesEfficacy } from "../../src/measures/rows/electrical.ts";
import { measuresNamed } from "../../src/measures/table.ts";
import { readLamps } from "../../src/read/lamps.ts";
import { originRows } from "../../src/spectrum/origin.ts";
import { orThrow } from "../../src/spectrum/refusal.ts";
import type { Spectrum } from "../../src/spectrum/spectrum.ts";
import type { Area, Entry, Workbook } from "../workbook.ts";
import { call, literal, referenceFrom } from "./formula-text.ts";
import { gathered, type LampArguments, lampArguments, type SheetLamp } from "./lamp-runs.ts";
import { LOOK } from "./look.ts";
import { within } from "./free-area.ts";

/** A text in a formula may have 255 characters. */
const LONGEST_NAME = 100;

export interface ChannelsToWrite {
  readonly lamps: readonly SheetLamp[];
  /** The lamps' spectra, on one grid. */
  readonly spectra: readonly Spectrum[];
}

export interface ChannelFormulas extends Pick<LampArguments, "spectrum" | "wavelengths"> {
  /** One for each channel. */
  readonly names: readonly Entry[];
  /** Each channel's power at full output; null where it states none. */
  readonly powers: readonly Entry[];
  readonly isCopied: boolean;
}

/** For channels that no formula can read where they are. The range leaves the names out, lest one be taken for a unit. */
async function copied(workbook: Workbook, { lamps, spectra }: ChannelsToWrite, at: Area): Promise<ChannelFormulas> {
  const names = lamps.map(({ name }) => name);
  const rows = [...originRows(spectra), ...(spectraTable(spectra) as number[][])];
  await workbook.write(at, [["Wavelength (nm)", ...names], ...rows]);
  await workbook.style([[within(at, 0, 0, 1, names.length + 1), { ...LOOK.heading, align: "right", columnWidth: 90 }]]);
  return {
    spectrum: referenceFrom(at.sheet, within(at, 1, 1, rows.length, names.length)),
    wavelengths: referenceFrom(at.sheet, within(at, 1, 0, rows.length)),
    names,
    powers: spectra.map(({ rating }) => rating?.power ?? null),
    isCopied: true,
  };
}

/** A power that a meter printed elsewhere on the sheet is out of a formula's reach, and is written as a value. */
function powerEntry({ rating }: Spectrum, own: LampArguments | undefined): Entry {
  if (rating?.power === undefined) return null;
  const read = own && orThrow(readLamps(own.values.spectrum, own.values.wavelengths).lamps[0].spectrum);
  if (!own || read?.rating?.power !== rating.power) return rating.power;
  return { formula: `=${call("CIE.METRICS", own.spectrum, literal("Power"), own.wavelengths)}` };
}

/** The name follows its heading. Once the channel is deleted, it still says whose weight stands beside it. */
function nameEntry(name: string, own: LampArguments | undefined): Entry {
  return own ? { formula: `=${call("IFERROR", own.names, literal(`${name.slice(0, LONGEST_NAME)} (not found)`))}` } : name;
}

/** Channels that no formula can read are copied to `spare`, the corner of some empty cells. */
export async function channelFormulas(workbook: Workbook, channels: ChannelsToWrite, spare: Area): Promise<ChannelFormulas> {
  const { lamps, spectra } = channels;
  const haveCells = lamps.some(({ cells }) => cells);
  const all = await (haveCells ? gathered(workbook, lamps) : lampArguments(workbook, lamps));
  if (!all) return copied(workbook, channels, spare);
  const each = haveCells ? await Promise.all(lamps.map((lamp) => lampArguments(workbook, [lamp]))) : [];
  return {
    ...all,
    names: lamps.map(({ name }, i) => nameEntry(name, each[i])),
    powers: spectra.map((spectrum, i) => powerEntry(spectrum, each[i])),
    isCopied: false,
  };
}

/** Those of lumens, watts and lm/W that every mix of these channels has. */
export const statedMeasures = (channels: readonly Spectrum[]): Measure[] => [
  ...measuresNamed(channels.every(hasFlux) ? ["Luminous flux"] : []),
  ...measuresNamed(channels.every(hasPower) ? ["Power"] : []),
  ...measuresNamed(statesEfficacy(channels) ? ["Efficacy"] : []),
];

/** The measures for a sheet of mixes, with those that the channels state. Those that rest on the power come last. */
export function mixMeasures(wanted: readonly Measure[], channels: readonly Spectrum[]): Measure[] {
  const all = [...new Set([...wanted, ...statedMeasures(channels), ...measuresNamed(statesEfficacy(channels) ? ["PPE"] : [])])];
  return [...all.filter(({ electrical }) => !electrical), ...all.filter(({ electrical }) => electrical)];
}

/** `CIE.MIX` gives a bare spectrum, so what rests on the power is worked out beside it. */
function electricalEntry({ name }: Measure, mixed: string, watts: string): Entry {
  if (name === "Power") return { formula: `=${watts}` };
  return { formula: `=${call("CIE.METRICS", mixed, literal(name === "PPE" ? "PPF" : "Luminous flux"))}/${watts}` };
}

/** An entry for each of `mixMeasures`, whose labels stand in a row or a column. `mixed` and `watts` are expressions. */
export function measureEntries(measures: readonly Measure[], labels: Area, mixed: string, watts: string): Entry[] {
  const count = measures.filter(({ electrical }) => !electrical).length;
  const isRow = labels.columns > 1;
  const metrics = call(
    "CIE.METRICS",
    mixed,
    referenceFrom(labels.sheet, isRow ? within(labels, 0, 0, 1, count) : within(labels, 0, 0, count)),
  );
  const spilling = { formula: `=${isRow ? call("TRANSPOSE", metrics) : metrics}` };
  return measures.map((measure, i) => {
    if (measure.electrical) return electricalEntry(measure, mixed, watts);
    return i === 0 ? spilling : "";
  });
}
