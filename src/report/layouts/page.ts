import { wordingOf } from "../../language/languages.ts";
import { type Caution, cautionsFor } from "../../measures/cautions.ts";
import type { CriOptions } from "../../rendition/cri.ts";
import type { Spectrum } from "../../spectrum/spectrum.ts";
import type { ChromaticitySpace } from "../charts/chromaticity.ts";
import type { CvgOptions } from "../charts/cvg.ts";
import { type Box, type Drawing, type Face, placed, polygon, rectangle, segment, type Shape } from "../drawing.ts";
import type { Logo } from "../logo.ts";
import { BIN_COLOURS, PALETTES } from "../colours.ts";
import { paragraph } from "../paragraph.ts";
import { PRODUCT } from "../product.ts";
import { spelt } from "../spelling.ts";
import { type Content, text, widthOf } from "../text.ts";

export interface ReportFields {
  readonly source?: string;
  readonly manufacturer?: string;
  readonly model?: string;
  readonly date?: string;
  readonly notes?: string;
}

/** What every layout is given. */
export interface PageSetup extends Pick<CvgOptions, "arrows" | "spelling" | "language"> {
  readonly fields: ReportFields;
  readonly logo?: Logo;
  readonly diagram?: ChromaticitySpace;
  /** The area within the margins. */
  readonly box: Box;
}

/** What a layout of one lamp is given. */
export interface LampPage extends PageSetup {
  readonly spectrum: Spectrum;
  readonly criOptions: CriOptions;
}

/** A part of a page, with its top left corner at 0, 0. */
export interface Block {
  readonly shapes: readonly Shape[];
  readonly height: number;
}

const { ink, muted, grid, tint, background } = PALETTES.paper;
const CAUTION = "#8A4B00";
const CAPTION = { size: 7, fill: muted };

export const space = (height: number): Block => ({ shapes: [], height });

export const heightOf = (blocks: readonly Block[]): number => blocks.reduce((sum, { height }) => sum + height, 0);

export const stacked = (...blocks: readonly Block[]): Block => ({
  shapes: blocks.map((block, i) => placed(block, 0, heightOf(blocks.slice(0, i)))),
  height: heightOf(blocks),
});

/** Blocks side by side, each at its own x. */
export const row = (...columns: readonly (readonly [x: number, block: Block])[]): Block => ({
  shapes: columns.map(([x, block]) => placed(block, x, 0)),
  height: Math.max(...columns.map(([, { height }]) => height)),
});

/** A block within the margins of a white sheet. */
export const onPaper = (block: Block, { width, height }: Pick<Box, "width" | "height">, box: Box, alt: string): Drawing => ({
  width,
  height,
  alt,
  shapes: [rectangle({ x: 0, y: 0, width, height }, { fill: background }), placed(block, box.x, box.y)],
});

/** The title and the logo, over a rule in the colours of the hue bins. */
export function heading(title: string, largest: number, { box: { width }, logo }: PageSetup): Block {
  const scale = logo ? Math.min((2 * largest) / logo.height, (0.22 * width) / logo.width) : 0;
  const logoSize = { width: (logo?.width ?? 0) * scale, height: (logo?.height ?? 0) * scale };
  const titleRoom = logo ? width - logoSize.width - 10 : width;
  const size = Math.min(largest, titleRoom / widthOf(title, 1, "bold"));
  const baseline = Math.max(0.8 * largest, logoSize.height - 3);
  const ruleTop = baseline + 0.55 * largest;
  const ruleHeight = largest / 8;
  const step = width / BIN_COLOURS.length;
  const shapes: Shape[] = [
    text(title, 0, baseline, { size, fill: ink, face: "bold" }),
    // Each runs on under the next, so that no seam shows.
    ...BIN_COLOURS.map(({ bar }, i) =>
      rectangle({ x: i * step, y: ruleTop, width: Math.min(step + 0.5, width - i * step), height: ruleHeight }, { fill: bar }),
    ),
  ];
  if (logo)
    shapes.push({ kind: "picture", image: logo, x: width - logoSize.width, y: baseline + 3 - logoSize.height, ...logoSize });
  return { shapes, height: ruleTop + ruleHeight };
}

export function footer({ box: { width }, spelling, language }: PageSetup, pageNumber?: string): Block {
  const style = { size: 6.5, fill: muted };
  return {
    shapes: [
      segment(0, 0, width, 0, { stroke: grid, width: 0.5 }),
      text(spelt(wordingOf(language).say("Colours are for visual orientation purposes only."), spelling), 0, 10, style),
      ...(pageNumber ? [text(pageNumber, width / 2, 10, { ...style, anchor: "middle" })] : []),
      text(PRODUCT, width, 10, { ...style, anchor: "end" }),
    ],
    height: 12,
  };
}

/** A caption over the user's text, or over a dash where there is none. */
export function field(caption: string, value: string | undefined, room: Omit<Box, "x" | "y">, size: number, face?: Face): Block {
  const given = paragraph(value ?? "", room, { size, fill: ink, face });
  const body = given.height ? given : paragraph("–", room, { size, fill: muted });
  return stacked({ shapes: [text(caption, 0, 6, CAPTION)], height: 8.5 }, body);
}

/** Source, Manufacturer, Date and Model, in two columns that start at 0 and `second`. */
export function fieldGrid({ fields, box, language }: LampPage, second: number): Block {
  const { say } = wordingOf(language);
  const [left, right] = [second - 14, box.width - second].map((width) => ({ width, height: 31 }));
  return stacked(
    row(
      [0, field(say("Source|of light"), fields.source, left, 10, "bold")],
      [second, field(say("Manufacturer"), fields.manufacturer, right, 10)],
    ),
    space(4),
    row([0, field(say("Date"), fields.date, left, 10)], [second, field(say("Model"), fields.model, right, 10)]),
  );
}

/** The fields without captions, for the small layouts. */
export function byline({ fields: { source = "", manufacturer, model, date }, box: { width } }: PageSetup): Block {
  const rest = [manufacturer, model, date].filter((value) => value?.trim()).join(" · ");
  return stacked(
    paragraph(source, { width, height: 19 }, { size: 10, fill: ink, face: "bold" }),
    paragraph(rest, { width, height: 16 }, { size: 8, fill: muted }),
  );
}

// prettier-ignore
const WARNING_SIGN: Block = {
  height: 8,
  shapes: [
    polygon([[4, 0.8], [8, 7.6], [0, 7.6]], { fill: CAUTION }),
    segment(4, 3, 4, 5.5, { stroke: background, width: 0.9 }),
    segment(4, 6.1, 4, 7, { stroke: background, width: 0.9 }),
  ],
};

export function cautionLine(caution: string, width: number): Block {
  const body = paragraph(caution, { width: width - 11 }, { size: 7, fill: CAUTION });
  return stacked(space(3), row([0, WARNING_SIGN], [11, body]));
}

/** The cautions about some of the numbers, to stand under them. */
export function cautions({ spectrum, spelling }: LampPage, topics: readonly Caution["about"][], width: number): Block {
  const chosen = cautionsFor(spectrum).filter(({ about }) => topics.includes(about));
  return stacked(...chosen.map((caution) => cautionLine(spelt(caution.text, spelling), width)));
}

export const CENTRED_ARROWS = "The arrows start at the centres of the hue bins, not at their samples' mean hue as in TM-30 §4.5.";

/** Says so where the graphic is not drawn the standard's way. */
export const arrowNote = ({ arrows, spelling }: PageSetup, width: number): Block =>
  arrows === "centres" ? cautionLine(spelt(CENTRED_ARROWS, spelling), width) : space(0);

export type LabelledValue = readonly [label: Content, value: string];

/** A tinted box of labelled numbers, read across in rows of `columns`. */
export function panel(
  caption: string,
  figures: readonly LabelledValue[],
  width: number,
  columns: number,
  size: number = 10,
): Block {
  const inset = 8;
  const pitch = size + 4;
  const height = 23 + pitch * Math.ceil(figures.length / columns);
  const cell = (width - inset) / columns;
  const cells = figures.flatMap(([label, value], i) => {
    const x = inset + (i % columns) * cell;
    const y = 15 + pitch * (Math.floor(i / columns) + 1);
    const isLast = i % columns === columns - 1;
    const valueEnd = x + cell - inset - (isLast ? 0 : cell / 6);
    return [
      text(label, x, y, { size: Math.min(size, 10), fill: ink }),
      text(value, valueEnd, y, { size, fill: ink, face: "bold", anchor: "end" }),
    ];
  });
  return {
    shapes: [rectangle({ x: 0, y: 0, width, height }, { fill: tint }), text(caption, inset, 13, CAPTION), ...cells],
    height,
  };
}
