// Parsing and walking the XML of one part of a document.
import { DomUtils, parseDocument } from "htmlparser2";
import { MAX_DEPTH } from "../../cells/capacity.ts";
import { damaged } from "./package.ts";

export type Element = ReturnType<typeof DomUtils.getElementsByTagName>[number];

export const childrenOf = (parent: Pick<Element, "children"> | undefined, name?: string): Element[] =>
  (parent?.children ?? []).filter(DomUtils.isTag).filter((child) => !name || child.name === name);

/** The first element down a path of names. */
export const below = (parent: Element | undefined, ...path: string[]): Element | undefined =>
  path.reduce((element, name) => childrenOf(element, name).at(0), parent);

/** The nearest element around this one that has one of the names. */
export function around({ parent }: Element, ...names: string[]): Element | undefined {
  if (!parent || !DomUtils.isTag(parent)) return undefined;
  return names.includes(parent.name) ? parent : around(parent, ...names);
}

/** Every element of a part in document order, each knowing where it stands in the text. */
export function elementsOf(xml: string, part: string): Element[] {
  const elements: Element[] = [];
  const visit = (element: Element, depth: number): void => {
    if (depth > MAX_DEPTH) throw damaged(`${part} is nested deeper than ${MAX_DEPTH} levels`);
    elements.push(element);
    for (const child of childrenOf(element)) visit(child, depth + 1);
  };
  for (const root of childrenOf(parseDocument(xml, { xmlMode: true, withStartIndices: true, withEndIndices: true })))
    visit(root, 0);
  return elements;
}

export const textOf = (element: Element): string => DomUtils.textContent(element);

/** Where an element starts in its part's text, and where what follows it does. */
export const starts = (element: Element): number => element.startIndex ?? 0;
export const ends = (element: Element): number => (element.endIndex ?? 0) + 1;

/** The parser closes what was left open, but Word would refuse every datasheet. */
export function requireClosed(xml: string, elements: readonly Element[], part: string): void {
  const isClosed = (element: Element): boolean =>
    element.children.length === 0 ||
    xml.slice(xml.lastIndexOf("<", ends(element) - 1), ends(element)).replace(/\s/g, "") === `</${element.name}>`;
  const open = elements.find((element) => !isClosed(element));
  if (open) throw damaged(`its XML cannot be read (${open.name} is not closed in ${part})`);
}
