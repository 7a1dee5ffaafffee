import type { Face, TextSpan, Text, TextStyle } from "./drawing.ts";

// Advances of U+0020 to U+007E in Arimo, in thousandths of the size. Arial and Helvetica have the same, so the screen needs no font of ours.
const REGULAR = [
  278, 278, 355, 556, 556, 889, 667, 191, 333, 333, 389, 584, 278, 333, 278, 278, 556, 556, 556, 556, 556, 556, 556, 556, 556,
  556, 278, 278, 584, 584, 584, 556, 1015, 667, 667, 722, 722, 667, 611, 778, 722, 278, 500, 667, 556, 833, 722, 778, 667, 778,
  722, 667, 611, 722, 667, 944, 667, 667, 611, 278, 278, 278, 469, 556, 333, 556, 556, 500, 556, 556, 278, 556, 556, 222, 222,
  500, 222, 833, 556, 556, 556, 556, 333, 500, 278, 556, 500, 722, 500, 500, 500, 334, 260, 334, 584,
];
const BOLD = [
  278, 333, 474, 556, 556, 889, 722, 238, 333, 333, 389, 584, 278, 333, 278, 278, 556, 556, 556, 556, 556, 556, 556, 556, 556,
  556, 333, 333, 584, 584, 584, 611, 975, 722, 722, 722, 722, 667, 611, 778, 722, 278, 556, 722, 611, 833, 722, 778, 667, 778,
  722, 667, 611, 722, 667, 944, 667, 667, 611, 333, 278, 333, 584, 556, 333, 556, 611, 556, 611, 556, 333, 611, 611, 278, 278,
  556, 278, 889, 611, 611, 611, 611, 389, 556, 333, 611, 556, 778, 556, 556, 500, 389, 280, 389, 584,
];

/** A subscript's size and drop, as fractions of the text's size. */
export const SUBSCRIPT = { size: 0.72, drop: 0.2 } as const;
/** How far below the middle of digits and capitals their baseline lies, as a fraction of the size. */
export const HALF_CAP = 0.35;

/** Other characters are estimated, on the wide side. */
function advance(character: string, face: Face): number {
  const known = (face === "bold" ? BOLD : REGULAR)[character.charCodeAt(0) - 32];
  if (known) return known / 1000;
  if (/[\p{Mn}\p{Cf}]/u.test(character)) return 0;
  const [base] = character.normalize("NFD");
  if (base <= "~") return advance(base, face);
  if (/[′·’]/.test(character)) return 0.3;
  if (/[≤≥]/.test(character)) return 0.7;
  if (/[–±\p{Ll}\p{sc=Arabic}\p{sc=Hebrew}\p{sc=Thai}\p{sc=Devanagari}]/u.test(character)) return face === "bold" ? 0.68 : 0.62;
  return /\p{Lu}/u.test(character) ? 0.8 : 1;
}

/** Text as one line that XML and PDF can hold: white space collapsed, control characters and broken surrogates dropped. */
export const printable = (content: string): string =>
  /^[!-~]*$/.test(content)
    ? content
    : content
        .replace(/[\s\u0085]+/g, " ")
        .replace(/[\p{Cc}\p{Cs}\p{Noncharacter_Code_Point}\p{Bidi_Control}]/gu, "")
        .normalize("NFC");

/** A letter with its marks and joiners: text is never cut inside one. */
export const CLUSTER = /\P{M}\p{M}*(?:[\u200c\u200d]\P{M}\p{M}*)*/gu;

export type Content = string | readonly (string | TextSpan)[];

export const spansOf = (content: Content): TextSpan[] =>
  (typeof content === "string" ? [content] : content).map((part) => (typeof part === "string" ? { text: part } : part));

export function widthOf(content: Content, size: number, face: Face = "regular"): number {
  let total = 0;
  for (const span of spansOf(content))
    for (const character of span.text) total += advance(character, span.face ?? face) * (span.subscript ? SUBSCRIPT.size : 1);
  return total * size;
}

export const text = (content: Content, x: number, y: number, style: TextStyle): Text => ({
  kind: "text",
  x,
  y,
  spans: spansOf(content).map((span) => ({ ...span, text: printable(span.text) })),
  ...style,
});

/** A quantity as the standards set it: an italic letter with an upright subscript. */
export const symbol = (letter: string, subscript?: string): TextSpan[] => [
  { text: letter, face: "italic" },
  ...(subscript ? [{ text: subscript, face: "regular", subscript: true } as const] : []),
];
