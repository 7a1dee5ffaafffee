import { wordingOf } from "../../language/languages.ts";
import { sampleShifts } from "../../rendition/tm30.ts";
import type { Spectrum } from "../../spectrum/spectrum.ts";
import { arrow, circle, type Drawing, segment } from "../drawing.ts";
import { listed } from "../readings.ts";
import { symbol } from "../text.ts";
import { sampleColours } from "./bars.ts";
import { type Axis, type ChartOptions, grown, plot } from "./plot.ts";

/** The 99 samples in the a′b′ plane of CAM02-UCS: a dot under the reference, and an arrow to where the lamp moves it. */
export function sampleShiftChart(spectrum: Spectrum, options: ChartOptions = {}): Drawing {
  const shifts = sampleShifts(spectrum);
  const axis = (letter: string, index: 0 | 1): Axis => ({
    range: grown(
      [-36, 36],
      shifts.flatMap(({ test, reference }) => [1.05 * test[index], 1.05 * reference[index]]),
      2,
    ),
    title: symbol(`${letter}′`),
  });
  const { say } = wordingOf(options.language);
  const title = say("Sample Shifts, Reference to Test");
  const frame = plot({ title, aspect: 1.02, x: axis("a", 0), y: axis("b", 1), toScale: true, verticalGrid: true }, options);
  const { at, x, y, box, palette } = frame;
  const radius = Math.min(3.5, box.width / 90);
  const zero = { stroke: palette.muted, width: 0.4 };
  const subject = say("How the lamp shifts each of the 99 colour samples in the a′b′ plane");
  return frame.finish(`${subject}: ${listed(["Rf", "Rg"], spectrum)}.`, [
    segment(box.x, y(0), box.x + box.width, y(0), zero),
    segment(x(0), box.y, x(0), box.y + box.height, zero),
    ...shifts.map(({ reference, bin }, i) => {
      const tip = `${listed([`Rf,CES${i + 1}`], spectrum)}, hue bin ${bin}`;
      return circle(at(reference), radius, { fill: sampleColours()[i], stroke: palette.muted, width: 0.3, tip });
    }),
    ...shifts.flatMap(({ reference, test }) => arrow(at(reference), at(test), palette.ink, radius / 5)),
  ]);
}
