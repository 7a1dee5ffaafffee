import PDFDocument from "pdfkit";
import type { Drawing, Gradient, Group, Path, Picture, Shape, Text } from "../drawing.ts";
import { dataUrl } from "../logo.ts";
import { joined } from "../png.ts";
import { PRODUCT } from "../product.ts";
import { printable } from "../text.ts";
import type { Typesetting } from "./typeset.ts";

/** pdfkit makes a buffer of each operator, which is most of its time for a page of thousands; this gathers them first. */
class Document extends PDFDocument {
  private pending?: string[];

  override addContent(operator: string): this {
    if (this.pending) this.pending.push(operator);
    else super.addContent(operator);
    return this;
  }

  /** The operators that `draw` would have added. */
  record(draw: () => void): string {
    const outer = this.pending;
    const operators = [] as string[];
    this.pending = operators;
    draw();
    this.pending = outer;
    return operators.join("\n");
  }
}

function gradientOf(pdf: Document, gradient: Gradient): PDFKit.PDFGradient {
  const made =
    "centre" in gradient
      ? pdf.radialGradient(...gradient.centre, 0, ...gradient.centre, gradient.radius)
      : pdf.linearGradient(...gradient.from, ...gradient.to);
  for (const { at, colour, opacity } of gradient.stops) made.stop(at, colour, opacity);
  return made;
}

function drawPath(pdf: Document, { d, fill, stroke, width = 1, dash, opacity }: Path): void {
  if (!d || !(fill || stroke)) return;
  const changesState = dash || opacity !== undefined || typeof fill === "object";
  if (changesState) pdf.save();
  if (opacity !== undefined) pdf.opacity(opacity);
  if (dash) pdf.dash(dash[0], { space: dash[1] });
  if (fill) pdf.fillColor(typeof fill === "object" ? gradientOf(pdf, fill) : fill);
  if (stroke) pdf.strokeColor(stroke).lineWidth(width);
  pdf.path(d);
  if (fill && stroke) pdf.fillAndStroke();
  else if (fill) pdf.fill();
  else pdf.stroke();
  if (changesState) pdf.restore();
}

/** Their glyphs are split or reordered, so copying must be told what they spell. */
const SHAPED_SCRIPT = /[\p{sc=Devanagari}\p{sc=Thai}]/u;

function drawText(pdf: Document, shape: Text, { runsOf }: Typesetting): void {
  if (shape.turned) pdf.save().rotate(-90, { origin: [shape.x, shape.y] });
  pdf.fillColor(shape.fill);
  for (const { run, x, y, size } of runsOf(shape)) {
    const { font, content, input } = run;
    const isShaped = SHAPED_SCRIPT.test(content);
    if (isShaped) pdf.save().markContent("Span", { actual: content });
    // pdfkit takes a parsed font, though its types do not say so.
    pdf.font(font as never, size).text(input, x, y, { lineBreak: false, baseline: "alphabetic" });
    // Poppler places the spelling by the coordinates in force at its end, which must be the upright ones that pdfkit sets text in.
    if (isShaped) pdf.transform(1, 0, 0, -1, 0, pdf.page.height).endMarkedContent().restore();
  }
  if (shape.turned) pdf.restore();
}

/** Given as a URL, a picture is embedded once for all pages. */
const drawPicture = (pdf: Document, { image, x, y, width, height }: Picture): unknown =>
  pdf.image(dataUrl(image), x, y, { fit: [width, height], align: "center", valign: "center" });

const recurring = new WeakMap<readonly Shape[], string>();

function drawGroup(pdf: Document, { shapes, offset, clip, recurs }: Group, typesetting: Typesetting): void {
  pdf.save();
  if (offset) pdf.translate(...offset);
  if (clip) pdf.rect(clip.x, clip.y, clip.width, clip.height).clip();
  const operators = recurring.get(shapes) ?? pdf.record(() => drawShapes(pdf, shapes, typesetting));
  if (recurs) recurring.set(shapes, operators);
  pdf.addContent(operators).restore();
}

function drawShapes(pdf: Document, shapes: readonly Shape[], typesetting: Typesetting): void {
  for (const shape of shapes) {
    if (shape.kind === "path") drawPath(pdf, shape);
    else if (shape.kind === "text") drawText(pdf, shape, typesetting);
    else if (shape.kind === "group") drawGroup(pdf, shape, typesetting);
    else drawPicture(pdf, shape);
  }
}

export interface PdfWriter {
  /** A page of the drawing's size. */
  readonly addPage: (drawing: Drawing, typesetting: Typesetting, bookmark?: string) => void;
  readonly finish: () => Promise<Uint8Array>;
}

export function startPdf(title: string): PdfWriter {
  const info = { Title: printable(title), Creator: PRODUCT };
  // No default font: it would be one that is not embedded.
  const pdf = new Document({ autoFirstPage: false, font: "", pdfVersion: "1.7", lang: "en", info });
  const chunks: Uint8Array[] = [];
  pdf.on("data", (chunk: Uint8Array) => chunks.push(chunk));
  return {
    addPage(drawing, typesetting, bookmark) {
      pdf.addPage({ size: [drawing.width, drawing.height], margin: 0 }).lineJoin("round");
      if (bookmark) pdf.outline.addItem(printable(bookmark));
      pdf.addContent(pdf.record(() => drawShapes(pdf, drawing.shapes, typesetting)));
    },
    finish: () =>
      new Promise((resolve, reject) => {
        pdf.on("end", () => resolve(joined(chunks)));
        pdf.on("error", reject);
        pdf.end();
      }),
  };
}
