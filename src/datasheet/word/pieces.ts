// Cuts a document's keyed parts at their repeats.
import { once } from "../../spectrum/remember.ts";
import { type TemplateProblem, problemAt, type Repeat } from "../template.ts";
import { KEY } from "./keys.ts";
import { type MarkAt, type RepeatedXml, repeatedXmlOf } from "./repeated-xml.ts";
import { elementsOf, ends, starts } from "./xml.ts";

/** XML with keys, which stands once or once for each lamp. */
export interface Piece {
  readonly xml: string;
  readonly isRepeated?: boolean;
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

type PartSpan = RepeatedXml & { readonly part: string };

/** Gives a function that finds a repeat's span, once. */
export function spanFinder(keyed: ReadonlyMap<string, string>): (repeat: Repeat<string>) => PartSpan | undefined {
  const keys = once(() => locateKeys(keyed));
  const spans = new Map<Repeat<string>, PartSpan | undefined>();
  function find({ start, end }: Repeat<string>): PartSpan | undefined {
    const first = keys().get(start.at) as Located;
    const span = repeatedXmlOf(keyed.get(first.part) ?? "", first, end && keys().get(end.at));
    return span && { ...span, part: first.part };
  }
  return (repeat) => {
    if (!spans.has(repeat)) spans.set(repeat, find(repeat));
    return spans.get(repeat);
  };
}

/** Repeats whose marks enclose nothing whole, or that share a paragraph or a row. */
export function misshapen(
  repeats: readonly Repeat<string>[],
  spans: readonly (PartSpan | undefined)[],
): TemplateProblem<string>[] {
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

export function piecesOf(xml: string, spans: readonly RepeatedXml[]): Piece[] {
  const inOrder = [...spans].sort((a, b) => a.from - b.from);
  const resumes = [0, ...inOrder.map(({ to }) => to)];
  const pieces = inOrder.flatMap(({ from, before, body, after }, i) => [
    { xml: xml.slice(resumes[i], from) + before },
    { xml: body, isRepeated: true },
    { xml: after },
  ]);
  return [...pieces, { xml: xml.slice(resumes.at(-1)) }];
}
