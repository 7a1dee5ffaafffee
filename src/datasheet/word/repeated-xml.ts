// The stretch of a part's XML that a repeat stands for: rows, paragraphs, or a part of one paragraph.
import { around, childrenOf, type Element, ends, starts } from "./xml.ts";

/** A mark in a part: its `w:t`, and where its key starts and ends in the XML. */
export interface MarkAt {
  readonly element: Element;
  readonly from: number;
  readonly to: number;
}

/** The XML from `from` to `to` gives way to `before`, a `body` for each lamp, and `after`. */
export interface RepeatedXml {
  readonly from: number;
  readonly to: number;
  readonly before: string;
  readonly body: string;
  readonly after: string;
}

/** The element and those around it, outermost first, up to `top`. */
function chainTo(top: Element, element: Element): Element[] {
  return element === top ? [top] : [...chainTo(top, element.parent as Element), element];
}

/** The start tags of a chain with their properties, so that the text goes on as it looked. */
function opened(xml: string, chain: readonly Element[]): string {
  const lead = (element: Element, i: number): string => {
    if (element.name === "w:t") return '<w:t xml:space="preserve">';
    const properties = childrenOf(element).filter((child) => child.name.endsWith("Pr") && starts(child) < starts(chain[i + 1]));
    const startTag = xml.slice(starts(element), element.children[0].startIndex ?? 0);
    return startTag + properties.map((child) => xml.slice(starts(child), ends(child))).join("");
  };
  return withoutIds(chain.map(lead).join(""));
}

const closed = (chain: readonly Element[]): string =>
  chain
    .map(({ name }) => `</${name}>`)
    .reverse()
    .join("");

/** Ids that must be unique, and that Word gives anew where they are missing. */
const withoutIds = (xml: string): string => xml.replace(/ w14:(paraId|textId)="\w*"|<w:id w:val="[^"]*"\s*\/>/g, "");

/** What can stand only once in a document. The first lamp keeps it. */
export const forLaterLamps = (body: string): string =>
  withoutIds(body).replace(/<w:(bookmark(Start|End)|commentRange(Start|End)|(comment|footnote|endnote)Reference)\b[^>]*\/>/g, "");

/** A section ends with the last piece of its paragraph. */
const withoutSection = (xml: string): string => xml.replace(/<w:sectPr\b.*<\/w:sectPr>/s, "");

const isBlank = (xml: string): boolean =>
  !/<w:(drawing|pict|object|br|sym|sectPr|fldChar)\b/.test(xml) && !xml.replace(/<[^>]*>/g, "").trim();
const unlessBlank = (xml: string): string => (isBlank(xml) ? "" : xml);

function withinParagraph(xml: string, paragraph: Element, start: MarkAt, end: MarkAt): RepeatedXml {
  const first = chainTo(paragraph, start.element).slice(1);
  const last = chainTo(paragraph, end.element).slice(1);
  const body = opened(xml, first) + xml.slice(start.to, end.from) + closed(last);
  return { from: start.from, to: end.to, before: closed(first), body, after: opened(xml, last) };
}

/** A paragraph as two, parted at a mark. */
function parted(xml: string, paragraph: Element, { element, from, to }: MarkAt): { head: string; tail: string } {
  const chain = chainTo(paragraph, element);
  return {
    head: withoutSection(xml.slice(starts(paragraph), from)) + closed(chain),
    tail: opened(xml, chain) + xml.slice(to, ends(paragraph)),
  };
}

/** A paragraph that holds only its mark leaves no empty line. */
function overParagraphs(xml: string, first: Element, last: Element, start: MarkAt, end: MarkAt): RepeatedXml {
  const opening = parted(xml, first, start);
  const closing = parted(xml, last, end);
  const inside = unlessBlank(opening.tail) + xml.slice(ends(first), starts(last));
  // Tables that touch become one, and a cell must end with a paragraph.
  const needsParagraph = !inside.includes("</w:p>") || inside.lastIndexOf("</w:tbl>") > inside.lastIndexOf("</w:p>");
  const partsTables = xml.slice(0, starts(first)).trimEnd().endsWith("</w:tbl>") && /^\s*<w:tbl\b/.test(inside);
  return {
    from: starts(first),
    to: ends(last),
    before: partsTables ? opening.head : unlessBlank(opening.head),
    body: inside + (needsParagraph ? closing.head : unlessBlank(closing.head)),
    after: unlessBlank(closing.tail),
  };
}

/** Of several rows, one that holds only its mark is dropped. */
function overRows(xml: string, first: Element, last: Element, start: MarkAt, end: MarkAt | undefined): RepeatedXml {
  const span = { from: starts(first), to: ends(last), before: "", after: "" };
  const opening = xml.slice(span.from, start.from);
  if (!end) return { ...span, body: opening + xml.slice(start.to, span.to) };
  const closing = xml.slice(end.to, span.to);
  const whole = opening + xml.slice(start.to, end.from) + closing;
  if (first === last) return { ...span, body: whole };
  const firstRow = unlessBlank(opening + xml.slice(start.to, ends(first)));
  const lastRow = unlessBlank(xml.slice(starts(last), end.from) + closing);
  const body = firstRow + xml.slice(ends(first), starts(last)) + lastRow;
  return { ...span, body: isBlank(body) ? whole : body };
}

/** The row that an element stands in, unless a text box is between them. */
export function rowOf(element: Element): Element | undefined {
  const frame = around(element, "w:tr", "w:txbxContent");
  return frame?.name === "w:tr" ? frame : undefined;
}

/** Undefined where the two marks do not stand side by side, such as one in a table and one after it. */
export function repeatedXmlOf(xml: string, start: MarkAt, end: MarkAt | undefined): RepeatedXml | undefined {
  const first = around(start.element, "w:p");
  const last = end && around(end.element, "w:p");
  if (end && first && first === last) return withinParagraph(xml, first, start, end);
  if (end && first && first.parent === last?.parent) return overParagraphs(xml, first, last, start, end);
  const firstRow = rowOf(start.element);
  const lastRow = end ? rowOf(end.element) : firstRow;
  return firstRow && firstRow.parent === lastRow?.parent ? overRows(xml, firstRow, lastRow, start, end) : undefined;
}
