/** A cell, or a whole row or column, among the cells that were read. Both count from zero. */
export interface Place {
  readonly row?: number;
  readonly column?: number;
}

/** What a note or a refusal is about. Code acts on this, and never on its wording. */
export type Kind =
  // Refusals for which a formula, the pane or the command line has a suggestion.
  | "coarse"
  | "different-steps"
  | "no-wavelengths"
  | "unclear-layout"
  | "no-light"
  | "wrong-quantity"
  | "white-out-of-reach"
  | "duv-out-of-reach"
  | "limits-out-of-reach"
  // Other refusals of cells.
  | "bad-cell"
  | "misaligned"
  | "torn-decimals"
  | "not-a-lamp"
  | "no-spectrum"
  | "gone"
  | "past-limit"
  // Notes on a reading.
  | "assumed"
  | "converted"
  | "passed-over"
  | "copy"
  | "doubt"
  | "other";

/** A sentence whose places are still data, since a range, a sheet and a file each name them differently. */
export type Words = readonly (string | Place)[];

/** Something that was assumed, passed over or refused. */
export interface Note {
  readonly kind: Kind;
  /** The first place that it speaks of. */
  readonly place?: Place;
  readonly words: Words;
}

/** How a formula, the pane or the command line words its messages. */
export interface MessageStyle {
  readonly name: (place: Place) => string;
  /** What the user can do about each kind there. */
  readonly suggestions?: Readonly<Partial<Record<Kind, string>>>;
}

/** A template tag: placed`There is text in ${{ row: 3 }}.` */
export const placed = (texts: TemplateStringsArray, ...parts: readonly (string | number | Place)[]): Words =>
  texts.flatMap((text, i) => (i < parts.length ? [text, typeof parts[i] === "object" ? parts[i] : String(parts[i])] : [text]));

export function note(kind: Kind, said: string | Words): Note {
  const words = typeof said === "string" ? [said] : said;
  return { kind, place: words.find((part) => typeof part === "object"), words };
}

/** "row 172, column 2" */
const rowOrColumn = ({ row, column }: Place): string =>
  [row !== undefined && `row ${row + 1}`, column !== undefined && `column ${column + 1}`].filter(Boolean).join(", ");

export const IN_A_RANGE: MessageStyle = { name: (place) => `${rowOrColumn(place)} of the range` };

/** The note as a sentence, with its places named and its suggestion added. */
export const inWords = ({ kind, words }: Note, { name, suggestions }: MessageStyle = IN_A_RANGE): string =>
  words.map((part) => (typeof part === "string" ? part : name(part))).join("") +
  (suggestions?.[kind] ? ` ${suggestions[kind]}` : "");
