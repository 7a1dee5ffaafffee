import { xyz } from "../../colorimetry/observer.ts";
import { wordingOf } from "../../language/languages.ts";
import { hueBinOf } from "../../rendition/tm30.ts";
import type { Spectrum } from "../../spectrum/spectrum.ts";
import { PALETTES } from "../colours.ts";
import { type Drawing, rectangle } from "../drawing.ts";
import { estimateLabel } from "../estimate-label.ts";
import { text } from "../text.ts";
import { chromaShiftChart, criChart, hueShiftChart, localFidelityChart, sampleFidelityChart } from "./bars.ts";
import { chromaticityChart, type ChromaticityOptions } from "./chromaticity.ts";
import { cvgChart, type CvgOptions } from "./cvg.ts";
import { redShiftChart } from "./gamut.ts";
import { type ChartOptions, LABEL_SIZE } from "./plot.ts";
import { sampleShiftChart } from "./shifts.ts";
import { spectrumChart, spectrumPicture } from "./spectra.ts";

export interface Chart {
  readonly title: string;
  /** Throws a Refusal where the lamp does not have the chart's numbers. */
  readonly draw: (spectrum: Spectrum, options?: CvgOptions & ChromaticityOptions) => Drawing;
}

function lampChromaticity(spectrum: Spectrum, options?: ChartOptions): Drawing {
  // Among several lamps, one without a chromaticity is left out; alone, it is refused.
  xyz(spectrum);
  return chromaticityChart([{ name: wordingOf(options?.language).say("Test"), spectrum }], options);
}

function lampRedShift(spectrum: Spectrum, options?: ChartOptions): Drawing {
  hueBinOf(spectrum, 1);
  return redShiftChart([{ name: wordingOf(options?.language).say("Test"), spectrum }], options);
}

const MARK_HEIGHT = 10;

/** A chart that stands alone has no page to say that its numbers are estimates, so it says so itself, in a line at its foot. */
const withEstimateMark =
  (draw: Chart["draw"]): Chart["draw"] =>
  (spectrum, options = {}) => {
    if (!spectrum.origin || options.untitled) return draw(spectrum, options);
    const chart = draw(spectrum, { ...options, height: options.height && options.height - MARK_HEIGHT });
    const { background, ink } = PALETTES[options.palette ?? "paper"];
    const label = estimateLabel(spectrum.origin, wordingOf(options.language));
    const size = { width: chart.width, height: chart.height + MARK_HEIGHT };
    const ground = rectangle({ x: 0, y: 0, ...size }, { fill: background });
    const mark = text(label, 0, size.height - 2.5, { size: LABEL_SIZE, fill: ink, face: "bold" });
    return { ...size, alt: `${chart.alt} ${label}.`, shapes: [ground, ...chart.shapes, mark] };
  };

const charts = {
  cvg: { title: "Colour vector graphic", draw: cvgChart },
  spectrum: { title: "Spectrum", draw: withEstimateMark(spectrumPicture) },
  reference: { title: "Spectrum and reference", draw: withEstimateMark(spectrumChart) },
  chromaShift: { title: "Local chroma shift", draw: withEstimateMark(chromaShiftChart) },
  hueShift: { title: "Local hue shift", draw: withEstimateMark(hueShiftChart) },
  localFidelity: { title: "Local colour fidelity", draw: withEstimateMark(localFidelityChart) },
  sampleFidelity: { title: "Sample fidelity", draw: withEstimateMark(sampleFidelityChart) },
  sampleShifts: { title: "Sample shifts", draw: withEstimateMark(sampleShiftChart) },
  redShift: { title: "Red shift against fidelity", draw: withEstimateMark(lampRedShift) },
  cri: { title: "R1–R15", draw: withEstimateMark(criChart) },
  chromaticity: { title: "Chromaticity", draw: withEstimateMark(lampChromaticity) },
};

export type ChartName = keyof typeof charts;

/** Every chart of one lamp. */
export const CHARTS: Readonly<Record<ChartName, Chart>> = charts;
