import bidiFactory from "bidi-js";
import type { Font, Glyph, GlyphPosition } from "fontkit";
import { LRUCache } from "../../spectrum/lru-cache.ts";
import { type Drawing, type Face, type Text, textsOf } from "../drawing.ts";
import { SUBSCRIPT } from "../text.ts";
import type { FindFont } from "./fonts.ts";

/** A stretch of text in one font and one direction. */
interface TextRun {
  readonly font: Font;
  /** As it reads. */
  readonly content: string;
  /** What the font's layout is given to make `glyphs`. */
  readonly input: string;
  readonly glyphs: readonly Glyph[];
  readonly positions: readonly GlyphPosition[];
  /** Its width at size 1. */
  readonly ems: number;
}

export interface PlacedRun {
  readonly run: TextRun;
  readonly x: number;
  readonly y: number;
  readonly size: number;
}

export interface Typesetting {
  /** From left to right. */
  readonly runsOf: (shape: Text) => readonly PlacedRun[];
  /** The characters that no font has. */
  readonly missing: readonly string[];
}

interface Shaped {
  readonly runs: readonly TextRun[];
  readonly missing: readonly string[];
}

const bidi = bidiFactory();
const STAND_IN = "?";

/** The layout turns a run by its script alone, which is wrong for punctuation within Arabic and for Arabic digits. */
function runOf(font: Font, content: string, isRightToLeft: boolean): TextRun {
  const mirrored = (character: string): string => (isRightToLeft && bidi.getMirroredCharacter(character)) || character;
  const asGiven = font.layout(content);
  const input = (asGiven.direction === "rtl") === isRightToLeft ? content : [...content].reverse().map(mirrored).join("");
  const { glyphs, positions, advanceWidth } = input === content ? asGiven : font.layout(input);
  return { font, content, input, glyphs, positions, ems: advanceWidth / font.unitsPerEm };
}

async function shape(content: string, face: Face, findFont: FindFont): Promise<Shaped> {
  const embedding = bidi.getEmbeddingLevels(content);
  const pieces: { font: Font; level: number; start: number; content: string }[] = [];
  const missing: string[] = [];
  for (const { 0: character, index } of content.matchAll(/./gsu)) {
    const last = pieces.at(-1);
    const level = embedding.levels[index];
    const joinsLast = /[\p{M}\p{Cf}]/u.test(character) && last?.font.hasGlyphForCodePoint(character.codePointAt(0) ?? 0);
    if (!joinsLast && /\p{Default_Ignorable_Code_Point}/u.test(character)) continue;
    const own = joinsLast ? last?.font : await findFont(character, face, content);
    if (!own) missing.push(character);
    const [font, drawn] = own ? [own, character] : [(await findFont(STAND_IN, face, content)) as Font, STAND_IN];
    if (last?.font === font && last.level === level) last.content += drawn;
    else pieces.push({ font, level, start: index, content: drawn });
  }
  const visualOrder = bidi.getReorderedIndices(content, embedding);
  pieces.sort((a, b) => visualOrder.indexOf(a.start) - visualOrder.indexOf(b.start));
  return { runs: pieces.map((piece) => runOf(piece.font, piece.content, piece.level % 2 === 1)), missing };
}

const ANCHOR_SHARE = { start: 0, middle: 0.5, end: 1 };

function place({ x, y, size, spans, anchor = "start", maxWidth = Infinity }: Text, shaped: readonly Shaped[]): PlacedRun[] {
  const runs = spans.flatMap(({ subscript }, i) =>
    shaped[i].runs.map((run) => {
      const scale = subscript ? SUBSCRIPT.size : 1;
      return { run, scale, drop: subscript ? SUBSCRIPT.drop : 0, ems: scale * run.ems };
    }),
  );
  const total = runs.reduce((sum, { ems }) => sum + ems, 0);
  const fitted = Math.min(size, maxWidth / total);
  let pen = x - ANCHOR_SHARE[anchor] * total * fitted;
  return runs.map(({ run, scale, drop, ems }) => {
    pen += ems * fitted;
    return { run, x: pen - ems * fitted, y: y + drop * fitted, size: scale * fitted };
  });
}

/** Turns a drawing's texts into glyphs of our own fonts, the same for every format. */
export function typesetter(findFont: FindFont): (drawing: Drawing) => Promise<Typesetting> {
  // Most of a report's texts are the same for every lamp.
  const known = new LRUCache<string, Shaped>({ max: 3000 });
  return async (drawing) => {
    const placed = new Map<Text, PlacedRun[]>();
    const missing: string[] = [];
    for (const text of textsOf(drawing.shapes)) {
      const shaped: Shaped[] = [];
      for (const { text: content, face = text.face ?? "regular" } of text.spans) {
        const span = known.get(`${face} ${content}`) ?? (await shape(content, face, findFont));
        known.set(`${face} ${content}`, span);
        shaped.push(span);
        missing.push(...span.missing);
      }
      placed.set(text, place(text, shaped));
    }
    return { runsOf: (text) => placed.get(text) ?? [], missing };
  };
}

/** What to tell the user, if anything. */
export function missingWarnings(missing: Iterable<string>): string[] {
  const distinct = [...new Set(missing)];
  if (!distinct.length) return [];
  const code = (character: string): string => (character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, "0");
  const named = distinct.slice(0, 12).map((character) => `${character} (U+${code(character)})`);
  const more = distinct.length > named.length ? ` and ${distinct.length - named.length} more` : "";
  return [`The report's fonts lack ${named.join(", ")}${more}. Each is drawn as "${STAND_IN}".`];
}
