import arimoSlices from "@fontsource/arimo/unicode.json" with { type: "json" };
import type { Face } from "../drawing.ts";

/** One file of a Fontsource package, in its `files` folder. */
export interface FontFile {
  readonly package: string;
  readonly name: string;
}

/** A family comes in slices, so that a name in Chinese loads 50 KB and not 5 MB. */
export interface FontFamily {
  readonly package: string;
  readonly fileName: (slice: string, face: Face) => string;
  /** The slices whose stated ranges hold the character. */
  readonly slicesFor: (codePoint: number) => string[];
}

/** `slices` gives each one's CSS unicode-range. */
export function sliceFinder(slices: Readonly<Record<string, string>>): FontFamily["slicesFor"] {
  const parsed = Object.entries(slices).map(([key, ranges]) => ({
    slice: key.replace(/[[\]]/g, ""),
    ranges: ranges.split(",").map((range) =>
      range
        .trim()
        .slice(2)
        .split("-")
        .map((digits) => parseInt(digits, 16)),
    ),
  }));
  // The most used slice comes last in a package's list.
  parsed.reverse();
  return (codePoint) =>
    parsed
      .filter(({ ranges }) => ranges.some(([from, to = from]) => codePoint >= from && codePoint <= to))
      .map(({ slice }) => slice);
}

const ARIMO_FACES = { regular: "400-normal", bold: "700-normal", italic: "400-italic" };

/** Latin, Greek, Cyrillic and Hebrew. */
export const ARIMO: FontFamily = {
  package: "@fontsource/arimo",
  fileName: (slice, face) => `arimo-${slice}-${ARIMO_FACES[face]}.woff2`,
  slicesFor: sliceFinder(arimoSlices),
};
