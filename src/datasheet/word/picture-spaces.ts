// How much space a paragraph has for a picture. ECMA-376 part 1 measures tables and pages in twips, and drawings in EMU.
import { type PictureSpace, SMALLEST_SPACE } from "../pictures.ts";
import { around, below, childrenOf, type Element } from "./xml.ts";

const TWIPS_IN_A_POINT = 20;
export const EMU_IN_A_POINT = 12_700;
/** Word's own, in points, where a template states none. */
const USUAL = { textWidth: 450, cellMargin: 5.4, boxMargins: { width: 14.4, height: 7.2 } };
/** A line is a little higher than its picture. */
const LINE_SLACK = 6;

/** NaN where the attribute is missing. */
const points = (element: Element | undefined, attribute: string): number =>
  Number(element?.attribs[attribute]) / TWIPS_IN_A_POINT;
const firstKnown = (...lengths: number[]): number => lengths.find(Number.isFinite) ?? NaN;
const ifSized = (length: number): number | undefined => (length >= SMALLEST_SPACE ? length : undefined);

/** The width of the document's narrowest column of text. */
export function textWidthOf(elements: readonly Element[]): number {
  const widths = elements
    .filter(({ name }) => name === "w:sectPr")
    .map((section) => {
      const margins = below(section, "w:pgMar");
      const page = points(below(section, "w:pgSz"), "w:w") - points(margins, "w:left") - points(margins, "w:right");
      const columns = Number(below(section, "w:cols")?.attribs["w:num"]) || 1;
      return (page - (columns - 1) * (points(below(section, "w:cols"), "w:space") || 0)) / columns;
    });
  return firstKnown(
    ...widths
      .filter(ifSized)
      .sort((a, b) => a - b)
      .slice(0, 1),
    USUAL.textWidth,
  );
}

const gridSpanOf = (cell: Element): number => Number(below(cell, "w:tcPr", "w:gridSpan")?.attribs["w:val"]) || 1;

/** A table's or a cell's stated width. A share is in fiftieths of a per cent, unless it has a per cent sign. */
function statedWidth(width: Element | undefined, whole: number): number {
  const { "w:type": type = "dxa", "w:w": value = "" } = width?.attribs ?? {};
  if (type === "pct") return (whole * parseFloat(value)) / (value.endsWith("%") ? 100 : 5000);
  return (type === "dxa" && points(width, "w:w")) || NaN;
}

function cellSpace(cell: Element, textWidth: number): PictureSpace {
  const row = around(cell, "w:tr");
  const table = around(cell, "w:tbl");
  const cells = childrenOf(row, "w:tc");
  const first = cells.slice(0, cells.indexOf(cell)).reduce((sum, before) => sum + gridSpanOf(before), 0);
  const columns = childrenOf(below(table, "w:tblGrid")).slice(first, first + gridSpanOf(cell));
  const onGrid = columns.reduce((sum, column) => sum + points(column, "w:w"), 0);
  const tableWidth = firstKnown(statedWidth(below(table, "w:tblPr", "w:tblW"), textWidth), textWidth);
  // Word keeps the grid as the table is laid out; programs that write documents often leave it at nothing.
  const outer = ifSized(onGrid) ?? statedWidth(below(cell, "w:tcPr", "w:tcW"), tableWidth);
  const margin = (side: string, usual: number): number =>
    firstKnown(
      points(below(cell, "w:tcPr", "w:tcMar", side), "w:w"),
      points(below(table, "w:tblPr", "w:tblCellMar", side), "w:w"),
      usual,
    );

  const width = ifSized(outer - margin("w:left", USUAL.cellMargin) - margin("w:right", USUAL.cellMargin));
  // A cell that is merged downwards is higher than its row.
  const rowHeight = below(cell, "w:tcPr", "w:vMerge") ? NaN : points(below(row, "w:trPr", "w:trHeight"), "w:val");
  const height = ifSized(rowHeight - margin("w:top", 0) - margin("w:bottom", 0) - LINE_SLACK);
  return width ? { width, height } : { widest: textWidth };
}

/** Word writes a text box twice: as a drawing, and in VML for older programs. Both get the drawing's size. */
function boxSpace(box: Element, textWidth: number): PictureSpace {
  const drawing = below(around(box, "mc:AlternateContent"), "mc:Choice", "w:drawing") ?? around(box, "w:drawing");
  const { cx, cy } = below(childrenOf(drawing).at(0), "wp:extent")?.attribs ?? {};
  const width = ifSized(Number(cx) / EMU_IN_A_POINT - USUAL.boxMargins.width);
  const height = ifSized(Number(cy) / EMU_IN_A_POINT - USUAL.boxMargins.height - LINE_SLACK);
  // The extent of a group is not that of a box in it.
  if (!width || around(box, "wpg:wgp", "wpc:wpc", "v:group")) return { widest: textWidth };
  return { width, height };
}

/** A picture that has its paragraph to itself fills its table cell or text box. Any other has its usual size. */
export function spaceIn(paragraph: Element, isAlone: boolean, textWidth: number): PictureSpace {
  const frame = around(paragraph, "w:tc", "w:txbxContent");
  if (!frame) return { widest: textWidth };
  const space = frame.name === "w:tc" ? cellSpace(frame, textWidth) : boxSpace(frame, textWidth);
  return isAlone ? space : { widest: space.width ?? space.widest };
}
