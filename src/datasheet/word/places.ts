// A place in a document, in words. A document has no page numbers until it is laid out.
import { clipped } from "../place.ts";
import { around, childrenOf, type Element } from "./xml.ts";

const PART_NAMES: Readonly<Record<string, string>> = {
  "w:document": "",
  "w:hdr": "the header",
  "w:ftr": "the footer",
  "w:footnotes": "a footnote",
  "w:endnotes": "an endnote",
};

/** Whether a part with this root holds text that is printed. */
export const isPrinted = (root: Element): boolean => Object.hasOwn(PART_NAMES, root.name);

/** Gives a function that names the place of an element in a part, helped by the text that stands there. */
export function placeNamer(elements: readonly Element[]): (element: Element, text?: string) => string {
  const numbered = (found: Element[]): Map<Element | undefined, number> => new Map(found.map((element, i) => [element, i + 1]));
  const tables = numbered(elements.filter((element) => element.name === "w:tbl" && !around(element, "mc:Fallback")));
  const paragraphs = numbered(elements.filter((element) => element.name === "w:p" && !around(element, "w:tc", "w:txbxContent")));
  const part = PART_NAMES[elements[0].name] ?? "a chart or diagram";

  function within(element: Element, text: string): string {
    const frame = around(element, "w:tc", "w:txbxContent");
    const quoted = text && ` (“${clipped(text, 30)}”)`;
    if (frame?.name === "w:txbxContent") return `a text box${quoted}`;
    if (!frame) {
      const number = !part && paragraphs.get(element.name === "w:p" ? element : around(element, "w:p"));
      return number ? `paragraph ${number}${quoted}` : "";
    }
    const row = around(frame, "w:tr");
    const table = around(frame, "w:tbl");
    const rank = (parent: Element | undefined, child: Element | undefined): number =>
      childrenOf(parent, child?.name).findIndex((other) => other === child) + 1 || 1;
    return `table ${tables.get(table) ?? 1}, row ${rank(table, row)}, column ${rank(row, frame)}`;
  }
  return (element, text = "") => [part, within(element, text.trim())].filter(Boolean).join(", ") || "the document";
}
