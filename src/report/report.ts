import { wordingOf } from "../language/languages.ts";
import type { Wording } from "../language/wording.ts";
import type { CriOptions } from "../rendition/cri.ts";
import type { Spectrum } from "../spectrum/spectrum.ts";
import type { ChromaticitySpace } from "./charts/chromaticity.ts";
import type { CvgOptions } from "./charts/cvg.ts";
import type { Drawing } from "./drawing.ts";
import { fullLayout, intermediateLayout, simpleLayout, TM30_TITLE } from "./layouts/annex-d.ts";
import { CRI_TITLE, criLayout } from "./layouts/cri.ts";
import { type Block, onPaper, type LampPage, type ReportFields } from "./layouts/page.ts";
import type { Logo } from "./logo.ts";
import { criReadings, listed, tm30Listed } from "./readings.ts";

export type { ReportFields };
export type Layout = "simple" | "intermediate" | "full" | "cri";
export type Paper = "a4" | "letter";

/** `arrows` is for the TM-30 layouts; `reference` and `rounded` are for the CRI report. */
export interface ReportOptions extends Pick<CvgOptions, "arrows" | "language">, CriOptions {
  /** `full` by default. */
  readonly layout?: Layout;
  /** `a4` by default. */
  readonly paper?: Paper;
  readonly fields?: ReportFields;
  readonly logo?: Logo;
  /** The chromaticity diagram, on a page that has one. */
  readonly diagram?: ChromaticitySpace;
}

export const PAPERS: Readonly<Record<Paper, { readonly title: string; readonly width: number; readonly height: number }>> = {
  a4: { title: "A4", width: 595.28, height: 841.89 },
  letter: { title: "Letter", width: 612, height: 792 },
};

interface LayoutSpec {
  /** For menus. */
  readonly title: string;
  /** The share of the paper's width and height that it takes. */
  readonly share: readonly [number, number];
  readonly margin: number;
  readonly draw: (page: LampPage) => Block;
}

export const LAYOUTS: Readonly<Record<Layout, LayoutSpec>> = {
  simple: { title: "TM-30 simple", share: [0.5, 0.5], margin: 18, draw: simpleLayout },
  intermediate: { title: "TM-30 intermediate", share: [1, 0.5], margin: 24, draw: intermediateLayout },
  full: { title: "TM-30 full", share: [1, 1], margin: 34, draw: fullLayout },
  cri: { title: "CRI", share: [1, 1], margin: 34, draw: criLayout },
};

/** What the report is, and its main numbers. Throws a Refusal for a light that has none. */
function headlineOf(
  spectrum: Spectrum,
  layout: Layout,
  criOptions: CriOptions,
  wording: Wording,
): [title: string, numbers: string] {
  if (layout !== "cri") return [wording.say(TM30_TITLE), tm30Listed(spectrum, wording)];
  const { ra, ri } = criReadings(spectrum, criOptions, wording);
  return [wording.say(CRI_TITLE), `Ra ${ra}, R9 ${ri[8].label}, ${listed(["CCT", "Duv"], spectrum, wording)}`];
}

/**
 * A report in one of the layouts of TM-30 Annex D, or the CRI report. Throws a Refusal for a light that has no such indices.
 * @example toSvg(drawReport(illuminant("FL2").spectrum, { layout: "cri", reference: illuminant("D50"), rounded: true }))
 */
export function drawReport(spectrum: Spectrum, options: ReportOptions = {}): Drawing {
  const { layout = "full", paper = "a4", fields = {}, logo, arrows, diagram, reference, rounded, language = "en" } = options;
  const wording = wordingOf(language);
  const criOptions = layout === "cri" ? { reference, rounded } : {};
  const [title, numbers] = headlineOf(spectrum, layout, criOptions, wording);
  const { share, margin, draw } = LAYOUTS[layout];
  const width = PAPERS[paper].width * share[0];
  const height = PAPERS[paper].height * share[1];
  const box = { x: margin, y: margin, width: width - 2 * margin, height: height - 2 * margin };
  const subject = fields.source?.trim()
    ? wording.say("{title} for {source}", { title, source: fields.source.slice(0, 200) })
    : title;
  const spelling = layout !== "cri" && language === "en" ? "american" : "british";
  const body = draw({ spectrum, fields, logo, box, arrows, diagram, spelling, language, criOptions });
  return onPaper(body, { width, height }, box, `${subject}: ${numbers}.`);
}
