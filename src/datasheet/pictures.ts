import { xyz } from "../colorimetry/observer.ts";
import type { Language } from "../language/languages.ts";
import { labelKey } from "../measures/labels.ts";
import { type ChartName, CHARTS } from "../report/charts/catalogue.ts";
import { chromaticityChart } from "../report/charts/chromaticity.ts";
import { SMALLEST_CVG } from "../report/charts/cvg.ts";
import type { ChartOptions, ChartSeries } from "../report/charts/plot.ts";
import { spectraChart, spectrumPicture } from "../report/charts/spectra.ts";
import { PALETTES } from "../report/colours.ts";
import { type Drawing, placed } from "../report/drawing.ts";
import type { Logo } from "../report/logo.ts";
import { paragraph } from "../report/paragraph.ts";
import { withoutSharedWords } from "../report/short-names.ts";
import { attempt, InvalidInput, NotDefined, Refusal } from "../spectrum/refusal.ts";
import { readRange, readSize } from "./placeholders.ts";

/** In points. */
export interface PictureSize {
  readonly width: number;
  readonly height: number;
}

/** The space that a template gives a picture. Without a width, the picture has its usual size, up to `widest`. */
export interface PictureSpace extends Partial<PictureSize> {
  readonly widest?: number;
}

export interface Fitted {
  readonly drawing: Drawing;
  /** As it is shown, which may be smaller than it is drawn. */
  readonly size: PictureSize;
  /** Set for the logo, whose own file a document can hold. */
  readonly logo?: Logo;
  readonly caution?: string;
}

export interface PictureFiller {
  /** Undefined leaves the place empty. Throws a Refusal where a lamp has no such chart. */
  readonly draw: (lamps: readonly ChartSeries[], space: PictureSpace, logo?: Logo, language?: Language) => Fitted | undefined;
  readonly isLogo: boolean;
  /** Set for a chart of all the family's lamps. Any other is given one lamp. */
  readonly isFamily?: boolean;
}

/** Each chart also answers to its title. */
const LABELS: Readonly<Record<ChartName, string>> = {
  cvg: "CVG",
  spectrum: "Spectrum",
  reference: "Spectrum and reference",
  chromaShift: "Chroma shift",
  hueShift: "Hue shift",
  localFidelity: "Local fidelity",
  sampleFidelity: "Sample fidelity",
  sampleShifts: "Sample shifts",
  redShift: "Red shift",
  cri: "CRI chart",
  chromaticity: "Chromaticity",
};

export const PICTURE_LABELS: readonly string[] = [...Object.values(LABELS), "Logo"];

type DrawLamps = (lamps: readonly ChartSeries[], options: ChartOptions & { range?: [number, number] }) => Drawing;

/** The chart itself would leave out a lamp that has no chromaticity. */
function chromaticities(lamps: readonly ChartSeries[], options: ChartOptions): Drawing {
  for (const { name, spectrum } of lamps) {
    const colour = attempt(() => xyz(spectrum));
    if (colour instanceof Refusal) throw new NotDefined(`${name}: ${colour.message}`);
  }
  return chromaticityChart(lamps, options);
}

const FAMILY_CHARTS: Readonly<Record<string, DrawLamps>> = { Spectra: spectraChart, Chromaticities: chromaticities };

export const FAMILY_PICTURE_LABELS: readonly string[] = Object.keys(FAMILY_CHARTS);

/** In points. A cell lower or narrower than this was not sized for a chart. */
export const SMALLEST_SPACE = 40;
/** Axes and labels need this much; for a smaller space a chart is drawn larger, and shrunk. */
const SMALLEST_DRAWN = { width: 200, height: 110 };
const USUAL_LOGO = { width: 100, height: 40 };

/** The size of something that is made as large as a box allows, up to `most` times its own. */
export function fittedInto(own: PictureSize, box: Partial<PictureSize>, most: number = 1): PictureSize {
  const scale = Math.min(most, (box.width ?? Infinity) / own.width, (box.height ?? Infinity) / own.height);
  return { width: own.width * scale, height: own.height * scale };
}

/** A logo, as large as a box allows, at its right edge. */
export function logoDrawing(image: Logo, box: PictureSize): Drawing {
  const size = fittedInto(image, box, Infinity);
  return {
    width: box.width,
    height: size.height,
    alt: "Company logo",
    shapes: [{ kind: "picture", image, x: box.width - size.width, y: 0, ...size }],
  };
}

function fitLogo(logo: Logo, { width, height = USUAL_LOGO.height, widest = Infinity }: PictureSpace): Fitted {
  const drawing = logoDrawing(logo, { width: width ?? Math.min(widest, USUAL_LOGO.width), height });
  return { drawing, size: fittedInto(drawing, {}), logo };
}

type Draw = (size?: Partial<PictureSize>) => Drawing;

function drawnFor(name: string, { width, height }: PictureSpace, draw: Draw): Drawing {
  if (!width) return draw();
  if (name === "cvg") {
    const side = Math.max(SMALLEST_CVG, Math.min(width, height ?? width));
    return draw({ width: side, height: side });
  }
  const enlarged = Math.max(1, SMALLEST_DRAWN.width / width, SMALLEST_DRAWN.height / (height ?? Infinity));
  return draw({ width: enlarged * width, height: height && enlarged * height });
}

function fitChart(name: string, space: PictureSpace, draw: Draw): Fitted {
  const drawing = drawnFor(name, space, draw);
  const size = fittedInto(drawing, space.width ? space : { width: space.widest });
  const isTooSmall = name === "cvg" && size.width < SMALLEST_CVG - 1e-6;
  return {
    drawing,
    size,
    caution: isTooSmall ? "The colour vector graphic is smaller than the 5 cm that TM-30 asks for." : undefined,
  };
}

/** In points. It has room for two lines, and is as high for every lamp, so that pictures side by side line up. */
const CAPTION = { height: 28, size: 8.5, gap: 2 };

/** With the lamp's name under it, within the same space. */
function fitCaptioned(name: string, space: PictureSpace, draw: Draw, caption: string): Fitted {
  const fitted = fitChart(
    name,
    { ...space, height: space.height && Math.max(space.height - CAPTION.height, space.height / 2) },
    draw,
  );
  const { width, height, shapes, alt } = fitted.drawing;
  const scale = fitted.size.width / width;
  const box = { width: width - 2 * CAPTION.gap, height: (CAPTION.height - 2 * CAPTION.gap) / scale };
  const words = paragraph(caption, box, { size: CAPTION.size / scale, face: "bold", fill: PALETTES.paper.ink });
  const drawing = {
    width,
    height: height + CAPTION.height / scale,
    alt: `${caption}: ${alt}`,
    shapes: [...shapes, placed(words, CAPTION.gap, height + CAPTION.gap)],
  };
  return { ...fitted, drawing, size: { width: fitted.size.width, height: drawing.height * scale } };
}

/** `option` may hold a size, a spectrum's range of wavelengths and the word `caption`, with bars between them. */
function readOptions(
  name: string,
  option: string | undefined,
): { size?: PictureSpace; range?: [number, number]; hasCaption: boolean } {
  const all = option?.split("|").map((part) => part.trim()) ?? [];
  const isOfOneLamp = Object.hasOwn(CHARTS, name);
  const options = all.filter((part) => !(isOfOneLamp && /^caption$/i.test(part)));
  const [other] = options.filter((part) => !readSize(part));
  if (other !== undefined && name !== "spectrum" && name !== "Spectra")
    throw new InvalidInput(
      'A picture takes a size, such as 6 cm or 12 x 5 cm, and one lamp\'s chart the word "caption"; only {{Spectrum}} and {{Spectra}} also take a range of wavelengths.',
    );
  return {
    size: options.map(readSize).find((found) => found),
    range: other === undefined ? undefined : readRange(other),
    hasCaption: options.length < all.length,
  };
}

function logoFiller(option: string | undefined): PictureFiller {
  const { size } = readOptions("logo", option);
  const stated = size && { width: size.width, height: size.height ?? Infinity };
  return { isLogo: true, draw: (_, space, logo) => logo && fitLogo(logo, stated ?? space) };
}

function chartFiller(name: string, option: string | undefined, drawLamps: DrawLamps): PictureFiller {
  const { size, range, hasCaption } = readOptions(name, option);
  return {
    isLogo: false,
    isFamily: Object.hasOwn(FAMILY_CHARTS, name),
    draw(lamps, space, _, language) {
      // In a key, "827" and "930" say more than names that are cut before they differ.
      const names = withoutSharedWords(lamps.map((lamp) => lamp.name));
      const series = lamps.map((lamp, i) => ({ ...lamp, name: names[i] }));
      const draw: Draw = (drawn) => drawLamps(series, { ...drawn, range, language });
      return hasCaption ? fitCaptioned(name, size ?? space, draw, lamps[0].name) : fitChart(name, size ?? space, draw);
    },
  };
}

export function findPicture(label: string, option: string | undefined): PictureFiller | undefined {
  const key = labelKey(label);
  if (key === "logo") return logoFiller(option);
  const isCalled = (known: string): boolean => [key, key.replace(/(chart|diagram)$/, "")].includes(labelKey(known));
  const ofFamily = FAMILY_PICTURE_LABELS.find(isCalled);
  if (ofFamily) return chartFiller(ofFamily, option, FAMILY_CHARTS[ofFamily]);
  const names = Object.keys(CHARTS) as ChartName[];
  const name = key === "spd" ? "spectrum" : names.find((known) => isCalled(LABELS[known]) || isCalled(CHARTS[known].title));
  if (!name) return undefined;
  const draw = name === "spectrum" ? spectrumPicture : CHARTS[name].draw;
  return chartFiller(name, option, ([{ spectrum }], options) => draw(spectrum, options));
}
