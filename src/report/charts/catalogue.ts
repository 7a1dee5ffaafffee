import { xyz } from "../../colorimetry/observer.ts";
import { wordingOf } from "../../language/languages.ts";
import { hueBinOf } from "../../rendition/tm30.ts";
import type { Spectrum } from "../../spectrum/spectrum.ts";
import type { Drawing } from "../drawing.ts";
import { chromaShiftChart, criChart, hueShiftChart, localFidelityChart, sampleFidelityChart } from "./bars.ts";
import { chromaticityChart, type ChromaticityOptions } from "./chromaticity.ts";
import { cvgChart, type CvgOptions } from "./cvg.ts";
import { redShiftChart } from "./gamut.ts";
import type { ChartOptions } from "./plot.ts";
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

const charts = {
  cvg: { title: "Colour vector graphic", draw: cvgChart },
  spectrum: { title: "Spectrum", draw: spectrumPicture },
  reference: { title: "Spectrum and reference", draw: spectrumChart },
  chromaShift: { title: "Local chroma shift", draw: chromaShiftChart },
  hueShift: { title: "Local hue shift", draw: hueShiftChart },
  localFidelity: { title: "Local colour fidelity", draw: localFidelityChart },
  sampleFidelity: { title: "Sample fidelity", draw: sampleFidelityChart },
  sampleShifts: { title: "Sample shifts", draw: sampleShiftChart },
  redShift: { title: "Red shift against fidelity", draw: lampRedShift },
  cri: { title: "R1–R15", draw: criChart },
  chromaticity: { title: "Chromaticity", draw: lampChromaticity },
};

export type ChartName = keyof typeof charts;

/** Every chart of one lamp. */
export const CHARTS: Readonly<Record<ChartName, Chart>> = charts;
