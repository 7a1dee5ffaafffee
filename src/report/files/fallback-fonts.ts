import arabic from "@fontsource/ibm-plex-sans-arabic/unicode.json" with { type: "json" };
import devanagari from "@fontsource-variable/noto-sans-devanagari/unicode.json" with { type: "json" };
import jp from "@fontsource-variable/noto-sans-jp/unicode.json" with { type: "json" };
import kr from "@fontsource-variable/noto-sans-kr/unicode.json" with { type: "json" };
import sc from "@fontsource-variable/noto-sans-sc/unicode.json" with { type: "json" };
import thai from "@fontsource-variable/noto-sans-thai/unicode.json" with { type: "json" };
import { type FontFamily, sliceFinder } from "./font-families.ts";

const noto = (script: string, slices: Record<string, string>): FontFamily => ({
  package: `@fontsource-variable/noto-sans-${script}`,
  fileName: (slice) => `noto-sans-${script}-${slice}-wght-normal.woff2`,
  slicesFor: sliceFinder(slices),
});

const CHINESE = noto("sc", sc);
const JAPANESE = noto("jp", jp);
const KOREAN = noto("kr", kr);
/** Not Noto, whose letters are put together from strokes and dots, and so are copied wrongly from a PDF. */
const ARABIC: FontFamily = {
  package: "@fontsource/ibm-plex-sans-arabic",
  fileName: (slice, face) => `ibm-plex-sans-arabic-${slice}-${face === "bold" ? 700 : 400}-normal.woff2`,
  slicesFor: sliceFinder({ arabic: arabic.arabic }),
};
const OTHERS = [ARABIC, noto("thai", thai), noto("devanagari", devanagari)];

/** Where to look for what Arimo lacks. An ideograph has a form for each language, which the kana or hangul beside it tell. */
export function fallbacksFor(content: string): FontFamily[] {
  if (/[\p{sc=Hiragana}\p{sc=Katakana}]/u.test(content)) return [JAPANESE, CHINESE, KOREAN, ...OTHERS];
  if (/\p{sc=Hangul}/u.test(content)) return [KOREAN, CHINESE, JAPANESE, ...OTHERS];
  return [CHINESE, JAPANESE, KOREAN, ...OTHERS];
}
