// A document as a template.
import { strFromU8 } from "fflate";
import { describeProblem, type Template, templateOf } from "../template.ts";
import { KEY, KEY_MARKS, keyFor } from "./keys.ts";
import { damaged, folderOf, openPackage, type Package } from "./package.ts";
import { misshapen, type Piece, piecesOf, spanFinder } from "./pieces.ts";
import { keyedPart, keyedProperties, type PlaceholderSearch, unfilledIn } from "./placeholders.ts";
import { isPrinted } from "./places.ts";
import { textWidthOf } from "./picture-spaces.ts";
import type { RepeatedXml } from "./repeated-xml.ts";
import { elementsOf, requireClosed } from "./xml.ts";

/** Each place is a key in `pieces`. */
export interface WordTemplate extends Template<string>, Package {
  /** The parts that are filled, by their names. */
  readonly pieces: ReadonlyMap<string, readonly Piece[]>;
}

/** Within the folder of the main part. */
const PARTS = /^((charts|diagrams)\/)?[^/]+\.xml$/;
const TRACKED = /^w:(ins|del|moveFrom|moveTo|cellIns|cellDel|\w+PrChange)$/;
const HAS_TRACKED_CHANGES =
  "The template has tracked changes, which every datasheet will show, with any deleted text. In Word, accept or reject them under Review.";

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
  const pictures = distinct(template.pictures, ({ picture, space, repeat }) => [picture.placeholder, space, repeat?.start.at]);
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

  const reading: PlaceholderSearch = { headers, textWidth: textWidthOf(parts[0].elements), found: [] };
  const keyed = new Map(printed.map(({ part, xml, elements }) => [part, keyedPart(xml, elements, reading)]));
  if (properties) keyed.set(properties, keyedProperties(xmlOf(properties), properties, reading));
  const found = [...reading.found, ...parts.flatMap(({ elements }) => unfilledIn(elements))];
  const spanFor = spanFinder(keyed);
  const template = templateOf(name, found, (repeat, at) => spanFor(repeat)?.body.includes(keyFor(at)) === true);

  const spans = template.repeats.map(spanFor);
  // A repeat that is not closed takes the {{End}} of another, and so is the first thing to mend.
  const isUnpaired = template.problems.some(({ at }) => found.some((slot) => "mark" in slot && slot.at === at));
  const broken = isUnpaired ? [] : misshapen(template.repeats, spans);
  const spansIn = (part: string): RepeatedXml[] => spans.flatMap((span) => (span?.part === part ? span : []));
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
