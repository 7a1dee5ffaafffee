// What a placeholder's label stands for.
import { distance } from "fastest-levenshtein";
import type { Wording } from "../language/wording.ts";
import { remarksOn } from "../measures/cautions.ts";
import { findMeasure, isTranslated, labelKey } from "../measures/labels.ts";
import type { Measure } from "../measures/measure.ts";
import { describeRange } from "../spectrum/grid.ts";
import { attempt, InvalidInput, Refusal } from "../spectrum/refusal.ts";
import { type Family, someOf } from "./family.ts";
import { fieldNamed, findHeader, type ReadLamp, titleOf } from "./lamp.ts";
import { headerFiller, measureFiller } from "./numbers.ts";
import { FAMILY_PICTURE_LABELS, findPicture, PICTURE_LABELS, type PictureFiller } from "./pictures.ts";
import type { Placeholder } from "./placeholders.ts";
import { plain, type FilledValue, type ValueFiller } from "./value.ts";

export type { FilledValue, ValueFiller };

export type Filler = ValueFiller | PictureFiller;

/** A label that stands for nothing yet, and could become a field of the user's own. */
export class UnknownLabel extends InvalidInput {}

/** A label that names both a header row and a measure. */
export class AmbiguousLabel extends InvalidInput {}

const NOTICE = "Out of date";
export const FAMILY_TITLE = "Family";
const NO_CAUTIONS = "No cautions.";

/** The texts that every lamp has. */
export const TEXTS: Readonly<Record<string, (lamp: ReadLamp, wording: Wording) => string | undefined>> = {
  Name: ({ name }) => name,
  Model: titleOf,
  Manufacturer: ({ fields }) => fields.manufacturer,
  Source: ({ name, fields }) => fields.source ?? name,
  Date: ({ fields }) => fields.date,
  Notes: ({ fields }) => fields.notes,
  "Wavelength range": ({ spectrum }, { number }) => describeRange(spectrum.wavelengths).replace(/[\d.]+/g, number),
  Cautions: ({ spectrum, notes }) => remarksOn(spectrum, notes).join(" ") || NO_CAUTIONS,
  [NOTICE]: () => "",
};

/** Each caution once, after the lamps that it concerns unless it concerns them all. */
function familyCautions({ lamps }: Family<ReadLamp>): FilledValue {
  const remarks = lamps.map(({ spectrum, notes }) => remarksOn(spectrum, notes));
  const texts = [...new Set(remarks.flat())].map((text) => {
    const concerned = lamps.filter((_, i) => remarks[i].includes(text));
    return concerned.length === lamps.length ? text : `${someOf(concerned.map(titleOf))}: ${text}`;
  });
  return plain(texts.join(" ") || NO_CAUTIONS);
}

const FAMILY_TITLE_FILLER: ValueFiller = {
  read: (lamp) => plain(titleOf(lamp)),
  readFamily: ({ title }) => plain(title),
  field: FAMILY_TITLE,
  isFamilyTitle: true,
};

function textFiller(name: string, option: string | undefined): ValueFiller {
  if (option) throw new InvalidInput(`${name} is text, and takes no option such as "${option}".`);
  return {
    read: (lamp, wording) => plain(TEXTS[name](lamp, wording) ?? ""),
    summarise: name === "Cautions" ? familyCautions : undefined,
    field: fieldNamed(name) && name,
    mayBeEmpty: name === "Notes" || name === NOTICE,
    isNotice: name === NOTICE,
  };
}

function nearest(label: string, known: readonly string[]): string | undefined {
  const key = labelKey(label);
  const letters = (text: string): string => [...text].sort().join("");
  const away = (other: string): number => (letters(labelKey(other)) === letters(key) ? 0 : distance(key, labelKey(other)));
  return known.filter((other) => away(other) <= Math.max(1, key.length / 3)).sort((a, b) => away(a) - away(b))[0];
}

function headerNamed(label: string, option: string | undefined, headers: readonly string[]): ValueFiller {
  const header = findHeader(label, headers);
  if (header) return headerFiller(header, option);
  const near = nearest(label, headers);
  throw new InvalidInput(`No lamp has a header row "${label}".${near ? ` Did you mean "${near}"?` : ""}`);
}

/** A header row with a measure's name may hold a rated value, so the user must be told which of the two is printed. */
function measureOrHeader(measure: Measure, { label, option }: Placeholder, header: string): ValueFiller {
  // For names such as Power, Efficacy or 色温 the user's own row wins, so that older templates print what they did.
  if (measure.electrical || isTranslated(label, measure)) return headerFiller(header, option);
  if (measure.absolute)
    throw new AmbiguousLabel(
      `"${header}" is both a header row and a measure. Write {{header: ${label}}} for the row, or {{measure: ${label}}} to calculate it.`,
    );
  return { ...measureFiller(measure, option), isHeaderToo: true };
}

/** Throws an InvalidInput, with a suggestion, for a label that stands for nothing. */
export function findFiller(placeholder: Placeholder, headers: readonly string[]): Filler {
  const { label, option } = placeholder;
  if (!label) throw new InvalidInput("The placeholder is empty. Put a label in it, such as {{CCT}}.");
  const [, kind, rest] = /^(header|measure)\s*:\s*(.+)$/is.exec(label) ?? [];
  if (kind) return /header/i.test(kind) ? headerNamed(rest, option, headers) : measureFiller(findMeasure(rest), option);

  const text = Object.keys(TEXTS).find((name) => labelKey(name) === labelKey(label));
  if (text) return textFiller(text, option);
  const header = findHeader(label, headers);
  const measure = attempt(() => findMeasure(label));
  if (!(measure instanceof Refusal))
    return header ? measureOrHeader(measure, placeholder, header) : measureFiller(measure, option);
  const isFamilyChart = FAMILY_PICTURE_LABELS.some((name) => labelKey(name) === labelKey(label));
  const picture = header && isFamilyChart ? undefined : findPicture(label, option);
  if (picture) return picture;
  if (header) return headerFiller(header, option);
  if (labelKey(label) === labelKey(FAMILY_TITLE) && !option) return FAMILY_TITLE_FILLER;

  const near = nearest(label, [...Object.keys(TEXTS), ...PICTURE_LABELS, ...FAMILY_PICTURE_LABELS, "Each lamp", ...headers]);
  const unknown = "is not a measure, a field, a chart or a header row of the lamps.";
  throw new UnknownLabel(
    near ? `"${label}" ${unknown} Did you mean "${near}"?` : measure.message.replace("is not a measure.", unknown),
  );
}
