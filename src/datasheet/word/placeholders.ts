// Finds the placeholders in a part of a document, and puts a key in the place of each.
import { escapeMarkup } from "../../formats/escape-markup.ts";
import { grouped, InvalidInput } from "../../spectrum/refusal.ts";
import { hasStrayBraces, splitText } from "../placeholders.ts";
import { type TemplatePart, type TemplateProblem, problemAt, readPart } from "../template.ts";
import { keyFor } from "./keys.ts";
import { placeNamer } from "./places.ts";
import { rowOf } from "./repeated-xml.ts";
import { spaceIn } from "./picture-spaces.ts";
import { around, below, childrenOf, type Element, elementsOf, ends, starts, textOf } from "./xml.ts";

const MOST_PLACEHOLDERS = 1000;

/** Where a placeholder can be typed, and would be printed as it is: elements' texts, and their attributes. */
const UNFILLED: Readonly<Record<string, { readonly what: string; readonly attribute?: string }>> = {
  "a:t": { what: "a Word chart or SmartArt" },
  "m:t": { what: "an equation" },
  "w:instrText": { what: "a field code" },
  "v:textpath": { what: "a watermark", attribute: "string" },
  "wp:docPr": { what: "a picture's alt text", attribute: "descr" },
};

/** What the parts of one document share. */
export interface PlaceholderSearch {
  readonly headers: readonly string[];
  readonly textWidth: number;
  /** In reading order. The place of each is its index. */
  readonly found: TemplatePart<string>[];
}

/** The `w:t` elements of each paragraph. Word splits a text wherever it was edited, checked or formatted. */
function textsByParagraph(elements: readonly Element[]): Map<Element, Element[]> {
  const paragraphs = new Map<Element, Element[]>();
  for (const element of elements) {
    const paragraph = element.name === "w:t" && around(element, "w:p");
    if (!paragraph) continue;
    if (!paragraphs.has(paragraph)) paragraphs.set(paragraph, []);
    paragraphs.get(paragraph)?.push(element);
  }
  return paragraphs;
}

/** Gives the key of what was found. */
function keep(found: TemplatePart<string>, reading: PlaceholderSearch): string {
  if (reading.found.length >= MOST_PLACEHOLDERS)
    throw new InvalidInput(`The template has more than the limit of ${grouped(MOST_PLACEHOLDERS)} placeholders.`, "past-limit");
  const at = String(reading.found.length);
  reading.found.push({ ...found, at });
  return keyFor(at);
}

/** A paragraph's characters, one to an item: a placeholder's key stands where its label starts, and takes that run's look. */
function keyedCharacters(paragraph: Element, text: string, where: string, reading: PlaceholderSearch): string[] {
  const place = { at: "", where, isInRow: rowOf(paragraph) !== undefined };
  const parts = splitText(text).map((part) => ({
    typed: typeof part === "string" ? part : part.text,
    isPlain: typeof part === "string" && !hasStrayBraces(part),
    found: readPart(part, place, reading.headers),
  }));
  const marks = parts.filter(({ found }) => "mark" in found).length;
  // Between two marks of one paragraph, a picture stands beside its copies.
  const isAlone = marks < 2 && parts.filter(({ typed }) => typed.trim()).length - marks === 1;
  const isLineExact = below(paragraph, "w:pPr", "w:spacing")?.attribs["w:lineRule"] === "exact";
  function placed(found: TemplatePart<string>, typed: string): TemplatePart<string> {
    if (!("picture" in found)) return found;
    if (isLineExact)
      return problemAt(found, typed, "The paragraph's exact line spacing would cut the picture off. Set it to single.");
    return { ...found, space: spaceIn(paragraph, isAlone, reading.textWidth) };
  }
  return parts.flatMap(({ typed, isPlain, found }) => {
    if (isPlain) return typed.split("");
    const key = keep(placed(found, typed), reading);
    const labelStart = Math.max(0, typed.search(/[^{\s]/));
    return Array.from({ length: typed.length }, (_, i) => (i === labelStart ? key : ""));
  });
}

interface Edit {
  readonly element: Element;
  readonly xml: string;
}

function edited(xml: string, edits: readonly Edit[]): string {
  const inOrder = [...edits].sort((a, b) => starts(a.element) - starts(b.element));
  const resumes = [0, ...inOrder.map(({ element }) => ends(element))];
  return inOrder.map((edit, i) => xml.slice(resumes[i], starts(edit.element)) + edit.xml).join("") + xml.slice(resumes.at(-1));
}

/** The part's XML with keys for its placeholders. Nothing else in it changes. */
export function keyedPart(xml: string, elements: readonly Element[], reading: PlaceholderSearch): string {
  const placeOf = placeNamer(elements);
  const edits: Edit[] = [];
  for (const [paragraph, runs] of textsByParagraph(elements)) {
    const text = runs.map(textOf).join("");
    if (!hasStrayBraces(text)) continue;
    const characters = keyedCharacters(paragraph, text, placeOf(paragraph, text), reading);
    let offset = 0;
    for (const run of runs) {
      const end = offset + textOf(run).length;
      const own = characters.slice(offset, end).join("");
      offset = end;
      if (own !== textOf(run)) edits.push({ element: run, xml: `<w:t xml:space="preserve">${escapeMarkup(own)}</w:t>` });
    }
  }
  return edited(xml, edits);
}

/** The title and the other properties, which hold only text. */
export function keyedProperties(xml: string, part: string, reading: PlaceholderSearch): string {
  const edits = childrenOf(elementsOf(xml, part).at(0))
    .filter((element) => textOf(element).includes("{{"))
    .map((element): Edit => {
      const place = { at: "", where: `the document's ${element.name.replace(/.*:/, "")} (File › Info)`, isUnprinted: true };
      const keyed = splitText(textOf(element)).map((part) => {
        if (typeof part === "string") return escapeMarkup(part);
        const found = readPart(part, place, reading.headers);
        const isText = "parts" in found || "message" in found;
        return keep(isText ? found : problemAt(place, part.text, "Only a text or a number can stand there."), reading);
      });
      return { element, xml: `<${element.name}>${keyed.join("")}</${element.name}>` };
    });
  return edited(xml, edits);
}

export function unfilledIn(elements: readonly Element[]): TemplateProblem<string>[] {
  const placeOf = placeNamer(elements);
  return elements.flatMap((element) => {
    if (!Object.hasOwn(UNFILLED, element.name)) return [];
    const { what, attribute } = UNFILLED[element.name];
    const text = attribute ? (element.attribs[attribute] ?? "") : textOf(element);
    if (!text.includes("{{")) return [];
    const message = `A placeholder cannot be filled in ${what}. Put it in a paragraph, a table or a text box.`;
    return problemAt({ at: "", where: placeOf(element) }, text, message);
  });
}
