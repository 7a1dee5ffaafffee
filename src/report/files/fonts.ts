import { create, type Font } from "fontkit";
import decompress from "woff2-encoder/decompress";
import type { Face } from "../drawing.ts";
import { ARIMO, type FontFamily, type FontFile } from "./font-families.ts";

export type ReadFont = (file: FontFile) => Promise<Uint8Array>;

/** The font for a character of `context`, if there is one. */
export type FindFont = (character: string, face: Face, context: string) => Promise<Font | undefined>;

async function open(readFont: ReadFont, file: FontFile, face: Face): Promise<Font> {
  // fontkit reads WOFF2, but cannot make a sound subset of it.
  const font = create((await decompress(await readFont(file))).slice()) as Font;
  if (!font.variationAxes.wght) return font;
  const instance = font.getVariation({ wght: face === "bold" ? 700 : 400 });
  // Every weight keeps the name of the default one, and a PDF would take them for one font.
  const name = `${font.postscriptName?.split("-")[0]}-${face === "bold" ? "Bold" : "Regular"}`;
  return Object.defineProperty(instance, "postscriptName", { value: name });
}

/** Reads each file once, when a character first needs it. A failed read is tried again the next time. */
export function fontFinder(readFont: ReadFont): FindFont {
  const opened = new Map<string, Font>();
  async function search(families: readonly FontFamily[], codePoint: number, face: Face): Promise<Font | undefined> {
    for (const family of families)
      for (const slice of family.slicesFor(codePoint)) {
        const name = family.fileName(slice, face);
        const key = `${name} ${face}`;
        if (!opened.has(key)) opened.set(key, await open(readFont, { package: family.package, name }, face));
        if (opened.get(key)?.hasGlyphForCodePoint(codePoint)) return opened.get(key);
      }
    return undefined;
  }
  return async (character, face, context) => {
    const codePoint = character.codePointAt(0) ?? 0;
    return (
      (await search([ARIMO], codePoint, face)) ??
      search((await import("./fallback-fonts.ts")).fallbacksFor(context), codePoint, face)
    );
  };
}
