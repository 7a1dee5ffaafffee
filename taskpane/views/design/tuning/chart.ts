import type { Point } from "../../../../src/colorimetry/chromaticity.ts";
import type { Light } from "../../../../src/colorimetry/illuminants.ts";
import { fixed } from "../../../../src/measures/format.ts";
import { valueOf } from "../../../../src/measures/measure.ts";
import { measureNamed } from "../../../../src/measures/table.ts";
import type { Key } from "../../../../src/report/charts/legend.ts";
import { type ChartOptions, extent, plot } from "../../../../src/report/charts/plot.ts";
import { PALETTES } from "../../../../src/report/colours.ts";
import { circle, type Drawing, polyline, type Shape } from "../../../../src/report/drawing.ts";
import { shortNames } from "../../../../src/report/short-names.ts";
import { Refusal } from "../../../../src/spectrum/refusal.ts";
import type { TunedRow } from "./table.ts";

const DASHES: readonly Key["dash"][] = [undefined, [4, 2], [1.5, 1.5]];
/** More dots than this would only thicken the line. */
const MOST_DOTS = 40;

/** Up to each dominant wavelength in nm, the nearest of a palette's series. Purples are negative, and reds come after these. */
// prettier-ignore
const HUES = [[0, 3], [445, 5], [482, 0], [510, 6], [548, 2], [578, 4], [605, 1]] as const;

/** A line in the channel's own hue: a red channel drawn in green would mislead. */
function colourOf({ spectrum }: Light, { palette = "paper" }: ChartOptions): string {
  const { series, test, muted } = PALETTES[palette];
  const dominant = valueOf(measureNamed("Dominant wavelength"), spectrum);
  if (typeof dominant !== "number") return muted;
  const hue = HUES.find(([end]) => dominant < end);
  return hue ? series[hue[1]] : test;
}

/** A channel's level in percent against CCT. A line does not bridge a CCT that is out of reach. */
function runsOf(rows: readonly TunedRow[], channel: number): Point[][] {
  const runs: Point[][] = [[]];
  for (const { cct, weights } of rows) {
    if (weights instanceof Refusal) runs.push([]);
    else runs[runs.length - 1].push([cct, 100 * weights[channel]]);
  }
  return runs.filter((run) => run.length);
}

/** Each channel's level over the CCTs of a tuning table. */
export function levelsChart(channels: readonly Light[], rows: readonly TunedRow[], options: ChartOptions): Drawing {
  const names = channels.map(({ name }) => name);
  const colours = channels.map((channel) => colourOf(channel, options));
  const keys = shortNames(names, 22).map((name, i): Key => {
    const earlierAlike = colours.slice(0, i).filter((colour) => colour === colours[i]).length;
    return { name, colour: colours[i], mark: "line", dash: DASHES[earlierAlike % DASHES.length] };
  });
  const [low, high] = extent(rows.map(({ cct }) => cct));
  const margin = 0.02 * (high - low) || 100;
  const x = { range: [low - margin, high + margin] as const, title: "CCT (K)" };
  const frame = plot({ title: "Channel Levels (%)", aspect: 0.56, x, y: { range: [0, 103] }, keys }, options);
  const shapes = keys.flatMap(({ name, colour, dash }, channel) =>
    runsOf(rows, channel).flatMap((run): Shape[] => [
      polyline(run.map(frame.at), { stroke: colour, width: 1.2, dash, tip: names[channel] }),
      ...(run.length > MOST_DOTS ? [] : run).map(([cct, level]) =>
        circle(frame.at([cct, level]), 1.4, { fill: colour, tip: `${name} at ${fixed(cct, 0)} K: ${fixed(level, 1)}%` }),
      ),
    ]),
  );
  return frame.finish(`The levels of ${names.length} channels from ${fixed(low, 0)} to ${fixed(high, 0)} K.`, shapes);
}
