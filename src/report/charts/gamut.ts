// Two measures of TM-30 against its fidelity index.
import { wordingOf } from "../../language/languages.ts";
import { ANNEX_E } from "../../measures/annex-e.ts";
import { fixed } from "../../measures/format.ts";
import { fidelityIndex, gamutIndex, hueBinOf } from "../../rendition/tm30.ts";
import { type Box, clipped, type Drawing, rectangle, segment, type Shape } from "../drawing.ts";
import { symbol } from "../text.ts";
import { labeller } from "./labels.ts";
import { type Axis, grown, type Plot, plot, type ChartSeries } from "./plot.ts";
import { describePoints, labelledDots, type LampPoint, lampPoints, type PointOptions, withRoom } from "./points.ts";

const RF_AXIS_END = 101.5;

/** The axes of a large batch close in on it, so that its points come apart. */
const isBatch = (lamps: readonly LampPoint[]): boolean => lamps.length > 8;

function fidelityAxis(lamps: readonly LampPoint[], { language }: PointOptions): Axis {
  const [lowest] = isBatch(lamps) ? grown([90, 100], withRoom(lamps, 0, 2), 5) : grown([60, 100], withRoom(lamps, 0, 1), 10);
  return { range: [lowest, RF_AXIS_END], title: [`${wordingOf(language).say("Fidelity Index")} `, ...symbol("R", "f")] };
}

/** Where the reference lies. */
const neutralLine = (value: number, { box, y, palette }: Plot): Shape =>
  segment(box.x, y(value), box.x + box.width, y(value), { stroke: palette.muted, width: 0.5, dash: [3, 2] });

/** Rg against Rf. A lamp that lacks either is left out. */
export function gamutChart(series: readonly ChartSeries[], options: PointOptions = {}): Drawing {
  const { say } = wordingOf(options.language);
  const lamps = lampPoints(series, (spectrum) => [fidelityIndex(spectrum), gamutIndex(spectrum)], ["Rf", "Rg"], options);
  const range = isBatch(lamps) ? grown([95, 105], withRoom(lamps, 1, 2), 5) : grown([80, 120], withRoom(lamps, 1, 1), 10);
  const y = { range, title: [`${say("Gamut Index")} `, ...symbol("R", "g")] };
  const frame = plot(
    { title: say("Gamut against Fidelity"), aspect: 0.9, x: fidelityAxis(lamps, options), y, verticalGrid: true },
    options,
  );
  const alt = `${say("{y} against {x}", { y: "Rg", x: "Rf" })}: ${describePoints(lamps, frame)}.`;
  return frame.finish(alt, [neutralLine(100, frame), ...labelledDots(lamps, frame)]);
}

/** What Annex E's preference levels ask of Rf and Rcs,h1. */
const preferenceZones = ({ x, y }: Plot): Box[] =>
  ANNEX_E.P.levels.map((level) => {
    const [leastRf] = level.Rf ?? [0];
    const [low, high = 1] = level["Rcs,h1"] ?? [-1];
    return { x: x(leastRf), y: y(high), width: x(RF_AXIS_END) - x(leastRf), height: y(low) - y(high) };
  });

/** Rcs,h1 against Rf, over the zones of Annex E's preference levels. A lamp that lacks either is left out. */
export function redShiftChart(series: readonly ChartSeries[], options: PointOptions = {}): Drawing {
  const { say } = wordingOf(options.language);
  const lamps = lampPoints(series, (each) => [fidelityIndex(each), hueBinOf(each, 1).chromaShift], ["Rf", "Rcs,h1"], options);
  const y: Axis = {
    range: isBatch(lamps)
      ? grown([-0.05, 0.05], withRoom(lamps, 1, 0.02), 0.05)
      : grown([-0.3, 0.3], withRoom(lamps, 1, 0.01), 0.1),
    title: [`${say("Red Chroma Shift")} `, ...symbol("R", "cs,h1")],
    format: (value) => `${fixed(100 * value, 0)}%`,
  };
  const keys = [{ name: say("Annex E preference (Rg also counts)"), colour: "#0A8F6A", mark: "area" } as const];
  const title = say("Red Shift against Fidelity");
  const frame = plot({ title, aspect: 0.9, x: fidelityAxis(lamps, options), y, keys, verticalGrid: true }, options);
  const zones = preferenceZones(frame);
  const shading = zones.map((zone) => rectangle(zone, { fill: keys[0].colour, opacity: 0.1 }));
  const labels = labeller(frame);
  // In the lower left corner, where few lamps lie: those of high fidelity shift little.
  const zoneNames = zones.flatMap(({ x, y: top, height }, i) =>
    labels.set([{ content: `P${i + 1}`, at: [x, top + height], direction: [1, -1], gap: 0.1 }], frame.palette.muted),
  );
  return frame.finish(
    `${say("{y} against {x}", { y: "Rcs,h1", x: "Rf" })}: ${describePoints(lamps, frame)}.`,
    [neutralLine(0, frame), ...zoneNames, ...labelledDots(lamps, frame, labels)],
    [clipped(frame.box, shading)],
  );
}
