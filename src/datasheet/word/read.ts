// Finds a document's placeholders and repeats, and puts a key in the place of each placeholder.
import { strFromU8 } from "fflate";
import { escapeMarkup } from "../../formats/escape-markup.ts";
import { grouped, InvalidInput } from "../../spectrum/refusal.ts";
import { once } from "../../spectrum/remember.ts";
import { hasStrayBraces, splitText } from "../placeholders.ts";
import {
  describeProblem,
  type Found,
  type Problem,
  problemAt,
  readPart,
  type Repeat,
  type Template,
  templateOf,
} from "../template.ts";
import { KEY, KEY_MARKS, keyFor } from "./keys.ts";
import { damaged, folderOf, openPackage, type Package } from "./package.ts";
import { isPrinted, placeNamer } from "./places.ts";
import { type MarkAt, rowOf, type Span, spanOf } from "./repeats.ts";
import { roomIn, textWidthOf } from "./rooms.ts";
import { around, below, childrenOf, type Element, elementsOf, ends, requireClosed, starts, textOf } from "./xml.ts";

/** XML with keys, which stands once or once for each lamp. */
export interface Piece {
  readonly xml: string;
  readonly isRepeated?: boolean;
}

/** Each place is a key in `pieces`. */
export interface WordTemplate extends Template<string>, Package {
  /** The parts that are filled, by their names. */
  readonly pieces: ReadonlyMap<string, readonly Piece[]>;
}

const MOST_PLACEHOLDERS = 1000;

/** Within the folder of the main part. */
const PARTS = /^((charts|diagrams)\/)?[^/]+\.xml$/;
/** Where a placeholder can be typed, and would be printed as it is: elements' texts, and their attributes. */
const UNFILLED: Readonly<Record<string, { readonly what: string; readonly attribute?: string }>> = {
  "a:t": { what: "a Word chart or SmartArt" },
  "m:t": { what: "an equation" },
  "w:instrText": { what: "a field code" },
  "v:textpath": { what: "a watermark", attribute: "string" },
  "wp:docPr": { what: "a picture's alt text", attribute: "descr" },
};

const TRACKED = /^w:(ins|del|moveFrom|moveTo|cellIns|cellDel|\w+PrChange)$/;
const HAS_TRACKED_CHANGES =
  "The template has tracked changes, which every datasheet will show, with any deleted text. In Word, accept or reject them under Review.";

/** What the parts of one document share. */
interface Reading {
  readonly headers: readonly string[];
  readonly textWidth: number;
  /** In reading order. The place of each is its index. */
  readonly found: Found<string>[];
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
function keep(found: Found<string>, reading: Reading): string {
  if (reading.found.length >= MOST_PLACEHOLDERS)
    throw new InvalidInput(`The template has more than the limit of ${grouped(MOST_PLACEHOLDERS)} placeholders.`, "past-limit");
  const at = String(reading.found.length);
  reading.found.push({ ...found, at });
  return keyFor(at);
}

/** A paragraph's characters, one to an item: a placeholder's key stands where its label starts, and takes that run's look. */
function keyedCharacters(paragraph: Element, text: string, where: string, reading: Reading): string[] {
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
  function placed(found: Found<string>, typed: string): Found<string> {
    if (!("picture" in found)) return found;
    if (isLineExact)
      return problemAt(found, typed, "The paragraph's exact line spacing would cut the picture off. Set it to single.");
    return { ...found, room: roomIn(paragraph, isAlone, reading.textWidth) };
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
function keyedPart(xml: string, elements: readonly Element[], reading: Reading): string {
  const placeOf = placeNamer(elements);
  const edits: Edit[] = [];
  for (const [paragraph, runs] of textsByParagraph(elements)) {
    const text = runs.map(textOf).join("");
    if (!hasStrayBraces(text)) continue;
    const characters = keyedCharacters(paragraph, text, placeOf(paragraph, text), reading);
    let offset = 0;
    for (const run of runs) {
      const own = characters.slice(offset, (offset += textOf(run).length)).join("");
      if (own !== textOf(run)) edits.push({ element: run, xml: `<w:t xml:space="preserve">${escapeMarkup(own)}</w:t>` });
    }
  }
  return edited(xml, edits);
}

/** The title and the other properties, which hold only text. */
function keyedProperties(xml: string, part: string, reading: Reading): string {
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

function unfilledIn(elements: readonly Element[]): Problem<string>[] {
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

type Located = MarkAt & { readonly part: string };

/** Where each key stands in the keyed parts. */
function locateKeys(keyed: ReadonlyMap<string, string>): Map<string, Located> {
  const located = new Map<string, Located>();
  for (const [part, xml] of keyed)
    for (const element of elementsOf(xml, part).filter(({ name }) => name === "w:t"))
      for (const { 0: key, 1: at, index } of xml.slice(starts(element), ends(element)).matchAll(KEY)) {
        const from = starts(element) + index;
        located.set(at, { part, element, from, to: from + key.length });
      }
  return located;
}

type PartSpan = Span & { readonly part: string };

/** Gives a function that finds a repeat's span, once. */
function spanFinder(keyed: ReadonlyMap<string, string>): (repeat: Repeat<string>) => PartSpan | undefined {
  const keys = once(() => locateKeys(keyed));
  const spans = new Map<Repeat<string>, PartSpan | undefined>();
  function find({ start, end }: Repeat<string>): PartSpan | undefined {
    const first = keys().get(start.at) as Located;
    const span = spanOf(keyed.get(first.part) ?? "", first, end && keys().get(end.at));
    return span && { ...span, part: first.part };
  }
  return (repeat) => {
    if (!spans.has(repeat)) spans.set(repeat, find(repeat));
    return spans.get(repeat);
  };
}

/** Repeats whose marks enclose nothing whole, or that share a paragraph or a row. */
function misshapen(repeats: readonly Repeat<string>[], spans: readonly (PartSpan | undefined)[]): Problem<string>[] {
  return repeats.flatMap(({ start, end }, i) => {
    const span = spans[i];
    const sideBySide = "Put both in one table, or both outside any table, text box and content control.";
    if (!span) return problemAt(start, start.placeholder, `Its {{End}}, in ${end?.where}, is not beside it. ${sideBySide}`);
    const overlaps = (other: PartSpan | undefined): boolean =>
      other?.part === span.part && other.from < span.to && span.from < other.to;
    const other = spans.slice(0, i).findIndex(overlaps);
    if (other < 0) return [];
    const message = `It shares a row or a paragraph with the repeat in ${repeats[other].start.where}. Repeats cannot be nested.`;
    return problemAt(start, start.placeholder, message);
  });
}

function piecesOf(xml: string, spans: readonly Span[]): Piece[] {
  const inOrder = [...spans].sort((a, b) => a.from - b.from);
  const resumes = [0, ...inOrder.map(({ to }) => to)];
  const pieces = inOrder.flatMap(({ from, before, body, after }, i) => [
    { xml: xml.slice(resumes[i], from) + before },
    { xml: body, isRepeated: true },
    { xml: after },
  ]);
  return [...pieces, { xml: xml.slice(resumes.at(-1)) }];
}

/** Keeps the first of those that have the same identity, and gives for each place that of the one kept. */
function distinct<Slot extends { readonly at: string }>(
  slots: readonly Slot[],
  identityOf: (slot: Slot) => unknown,
): { kept: Slot[]; places: [string, string][] } {
  const kept = new Map<string, Slot>();
  const places = slots.map((slot): [string, string] => {
    const identity = JSON.stringify(identityOf(slot));
    if (!kept.has(identity)) kept.set(identity, slot);
    return [slot.at, kept.get(identity)?.at ?? slot.at];
  });
  return { kept: [...kept.values()], places };
}

/** Placeholders that come to the same thing share a key, and so a picture is drawn once. Word writes each text box twice. */
function merged(template: WordTemplate): WordTemplate {
  const texts = distinct(template.texts, ({ parts: [part], repeat, isUnprinted }) => [
    typeof part === "string" ? part : part.placeholder,
    repeat?.start.at,
    isUnprinted,
  ]);
  const pictures = distinct(template.pictures, ({ picture, room, repeat }) => [picture.placeholder, room, repeat?.start.at]);
  const problems = distinct(template.problems, describeProblem);
  const places = new Map([...texts.places, ...pictures.places]);
  const rekeyed = (piece: Piece): Piece => ({ ...piece, xml: piece.xml.replace(KEY, (_, at) => keyFor(places.get(at) ?? at)) });
  const pieces = new Map(Array.from(template.pieces, ([part, own]) => [part, own.map(rekeyed)]));
  return { ...template, texts: texts.kept, pictures: pictures.kept, problems: problems.kept, pieces };
}

/** `headers` are the labels of the lamps' header rows. Throws an InvalidInput for a file that is no template at all. */
export function readWordTemplate(bytes: Uint8Array, name: string, headers: readonly string[]): WordTemplate {
  const opened = openPackage(bytes);
  const { files, main, properties } = opened;
  const xmlOf = (part: string): string => strFromU8(files[part]).replace(KEY_MARKS, "");
  const isBesideMain = (part: string): boolean =>
    part.startsWith(folderOf(main)) && PARTS.test(part.slice(folderOf(main).length));
  const parts = [main, ...Object.keys(files).filter((part) => part !== main && isBesideMain(part))]
    .map((part) => ({ part, xml: xmlOf(part) }))
    .map(({ part, xml }) => ({ part, xml, elements: elementsOf(xml, part) }))
    .filter(({ elements }) => elements.length);
  if (parts[0]?.part !== main || !isPrinted(parts[0].elements[0])) throw damaged("its text is missing");
  const printed = parts.filter(({ elements }) => isPrinted(elements[0]));
  for (const { part, xml, elements } of printed) requireClosed(xml, elements, part);

  const reading: Reading = { headers, textWidth: textWidthOf(parts[0].elements), found: [] };
  const keyed = new Map(printed.map(({ part, xml, elements }) => [part, keyedPart(xml, elements, reading)]));
  if (properties) keyed.set(properties, keyedProperties(xmlOf(properties), properties, reading));
  const found = [...reading.found, ...parts.flatMap(({ elements }) => unfilledIn(elements))];
  const spanFor = spanFinder(keyed);
  const template = templateOf(name, found, (repeat, at) => spanFor(repeat)?.body.includes(keyFor(at)) === true);

  const spans = template.repeats.map(spanFor);
  // A repeat that is not closed takes the {{End}} of another, and so is the first thing to mend.
  const isUnpaired = template.problems.some(({ at }) => found.some((slot) => "mark" in slot && slot.at === at));
  const broken = isUnpaired ? [] : misshapen(template.repeats, spans);
  const spansIn = (part: string): Span[] => spans.flatMap((span) => (span?.part === part ? span : []));
  const isTracked = printed.some(({ elements }) => elements.some((element) => TRACKED.test(element.name)));
  return merged({
    ...template,
    ...opened,
    pieces: new Map(Array.from(keyed, ([part, xml]) => [part, piecesOf(xml, spansIn(part))])),
    // While a repeat is broken, all that it was meant to hold would seem misplaced.
    problems: broken.length ? [...found.filter((slot) => "message" in slot), ...broken] : template.problems,
    cautions: isTracked ? [HAS_TRACKED_CHANGES] : [],
  });
}
