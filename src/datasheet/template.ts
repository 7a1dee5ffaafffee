// A template as its placeholders, whether it is a sheet or a document. `At` is how its host finds a place again.
import { attempt, InvalidInput, Refusal } from "../spectrum/refusal.ts";
import { AmbiguousLabel, FAMILY_TITLE, findFiller, UnknownLabel, type ValueFiller } from "./fillers.ts";
import { findHeader } from "./lamp.ts";
import type { PictureFiller, PictureSpace } from "./pictures.ts";
import { type TemplatePlace, type TemplateProblem, problemAt } from "./place.ts";
import { hasStrayBraces, type Placeholder } from "./placeholders.ts";
import { type Covers, type Mark, markNamed, pairMarks, type Repeat } from "./repeats.ts";

export { type Mark, type TemplatePlace, type TemplateProblem, problemAt, type Repeat };

interface Slot<At> extends TemplatePlace<At> {
  /** The repeat that it stands in. */
  readonly repeat?: Repeat<At>;
}

export type Named<Filler> = Filler & { readonly placeholder: string };

export interface TextSlot<At> extends Slot<At> {
  readonly parts: readonly (string | Named<ValueFiller>)[];
}

export interface PictureSlot<At> extends Slot<At> {
  readonly picture: Named<PictureFiller>;
  readonly space: PictureSpace;
}

export type TemplatePart<At> = TextSlot<At> | PictureSlot<At> | Mark<At> | TemplateProblem<At>;

export interface Template<At = unknown> {
  readonly name: string;
  readonly texts: readonly TextSlot<At>[];
  readonly pictures: readonly PictureSlot<At>[];
  readonly repeats: readonly Repeat<At>[];
  /** Whether it gives one datasheet for all the lamps, rather than one for each. */
  readonly isFamily: boolean;
  /** Warnings about the sheet or document itself. */
  readonly cautions?: readonly string[];
  /** Nothing is made while there are any. */
  readonly problems: readonly TemplateProblem<At>[];
}

/** One part of a text, as `splitText` gives it. A picture's space is measured later. */
export function readPart<At>(part: string | Placeholder, place: TemplatePlace<At>, headers: readonly string[]): TemplatePart<At> {
  if (typeof part === "string")
    return hasStrayBraces(part)
      ? problemAt(place, part, "The braces do not match. Write a placeholder as {{CCT}}.")
      : { ...place, parts: [part] };
  const mark = part.option ? undefined : markNamed(part.label, headers);
  if (mark) return { ...place, mark, placeholder: part.text };
  const filler = attempt(() => findFiller(part, headers));
  if (filler instanceof Refusal)
    return {
      ...problemAt(place, part.text, filler.message),
      unknownLabel: filler instanceof UnknownLabel ? part.label : undefined,
      ambiguousHeader: filler instanceof AmbiguousLabel ? findHeader(part.label, headers) : undefined,
    };
  const placeholder = part.text;
  return "read" in filler
    ? { ...place, parts: [{ ...filler, placeholder }] }
    : { ...place, picture: { ...filler, placeholder }, space: {} };
}

const fillersIn = ({ parts }: TextSlot<unknown>): Named<ValueFiller>[] => parts.filter((part) => typeof part !== "string");

export const fillersOf = ({ texts }: Pick<Template, "texts">): Named<ValueFiller>[] => texts.flatMap(fillersIn);

type Slots<At> = Pick<Template<At>, "texts" | "pictures">;

const DIFFERS = "It differs from lamp to lamp. Put it in a repeat of {{Each lamp}}";

/** One lamp's measure or chart, where nothing says of which lamp. */
function unrepeated<At>({ texts, pictures }: Slots<At>): TemplateProblem<At>[] {
  const measures = texts.flatMap((slot) =>
    fillersIn(slot).flatMap(({ measure, readFamily, placeholder }) => {
      if (slot.repeat || !measure || readFamily) return [];
      const figure = `, or ask for the family's min, max, mean or range, as in {{${measure.name} | range}}`;
      return problemAt(slot, placeholder, `${DIFFERS}${measure.text ? "" : figure}.`);
    }),
  );
  const charts = pictures
    .filter(({ repeat, picture }) => !repeat && !picture.isLogo && !picture.isFamily)
    .map((slot) => problemAt(slot, slot.picture.placeholder, `${DIFFERS}, or use {{Spectra}} or {{Chromaticities}}.`));
  return [...measures, ...charts];
}

/** Without a family there is no title of one. */
const titlesWithoutFamily = <At>({ texts }: Slots<At>): TemplateProblem<At>[] =>
  texts.flatMap((slot) =>
    fillersIn(slot)
      .filter(({ isFamilyTitle }) => isFamilyTitle)
      .map(({ placeholder }) => ({
        ...problemAt(slot, placeholder, `No lamp has a header row "${FAMILY_TITLE}", and the template has no {{Each lamp}}.`),
        unknownLabel: FAMILY_TITLE,
      })),
  );

/** `found` is in reading order. */
export function templateOf<At>(name: string, found: readonly TemplatePart<At>[], covers: Covers<At> = () => false): Template<At> {
  const marks = found.filter((slot) => "mark" in slot);
  const { repeats, problems: unpaired } = pairMarks(marks, covers);
  const inRepeat = <Kind extends Slot<At>>(slot: Kind): Kind => ({
    ...slot,
    repeat: repeats.find((repeat) => covers(repeat, slot.at)),
  });
  const slots = {
    texts: found.filter((slot) => "parts" in slot).map(inRepeat),
    pictures: found.filter((slot) => "picture" in slot).map(inRepeat),
  };
  const hasFigure = fillersOf(slots).some(({ readFamily, isFamilyTitle }) => readFamily && !isFamilyTitle);
  const isFamily = repeats.length > 0 || hasFigure || slots.pictures.some(({ picture }) => picture.isFamily);
  const misplaced = isFamily ? unrepeated(slots) : titlesWithoutFamily(slots);
  // While a repeat is broken, all that it was meant to hold would seem misplaced.
  const problems = [...found.filter((slot) => "message" in slot), ...(unpaired.length ? unpaired : misplaced)];
  return { name, ...slots, repeats, isFamily, problems };
}

export const placeholderCount = (template: Template): number => template.pictures.length + fillersOf(template).length;

/** The labels of the fields and header rows that it prints. */
export const fieldsIn = (template: Template): string[] => [...new Set(fillersOf(template).flatMap(({ field }) => field ?? []))];

export const calculatedCaution = (name: string): string =>
  `${name} will be calculated, not taken from the header row of that name. For the row, write {{header: ${name}}}.`;

/** What to know of a sound template, whatever the lamp. */
export function cautionsOn(template: Template): string[] {
  const doubled = fillersOf(template).flatMap(({ isHeaderToo, measure }) => (isHeaderToo && measure ? measure.name : []));
  return [...(template.cautions ?? []), ...[...new Set(doubled)].map(calculatedCaution)];
}

export const describeProblem = ({ placeholder, where, message }: TemplateProblem<unknown>): string =>
  `${placeholder} in ${where}: ${message}`;

export function requireSound(template: Template): void {
  if (template.problems.length) throw new InvalidInput(describeProblem(template.problems[0]));
  if (!placeholderCount(template)) throw new InvalidInput(`"${template.name}" has no placeholders, such as {{CCT}}.`);
}
