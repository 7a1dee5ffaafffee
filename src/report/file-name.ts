import { shortNames } from "./short-names.ts";
import { printable } from "./text.ts";

const RESERVED_ON_WINDOWS = /^(con|prn|aux|nul|com[\d¹²³]|lpt[\d¹²³]|conin\$|conout\$) *(\.|$)/i;
/** At four bytes each, they leave room for a number and an extension within the 255 bytes of a file system. */
const MOST_CHARACTERS = 60;

/** A name, without extension, that Windows, macOS and Linux all take, and that cannot leave its folder. */
export function safeFileName(name: string): string {
  const plain = printable(name)
    .replace(/[<>:"/\\|?*]/g, "_")
    .replace(/^[. -]+/, "");
  const short = [...plain]
    .slice(0, MOST_CHARACTERS)
    .join("")
    .replace(/[. ]+$/, "");
  return RESERVED_ON_WINDOWS.test(short) ? `_${short}` : short || "report";
}

const LAYOUT_WORDS = {
  simple: "TM-30 simple",
  intermediate: "TM-30 intermediate",
  full: "TM-30 full",
  cri: "CRI",
  comparison: "comparison",
  compliance: "compliance",
  batch: "batch",
} as const;

type AnyLayout = keyof typeof LAYOUT_WORDS;

/** A name for each lamp's own file: "FL2 - TM-30 full". Long names are shortened so that they still differ. */
export function reportFileNames(lamps: readonly string[], layout: AnyLayout): string[] {
  const ending = ` - ${LAYOUT_WORDS[layout]}`;
  const short = shortNames(lamps, MOST_CHARACTERS - ending.length);
  return uniqueFileNames(short.map((name) => `${name || "Lamp"}${ending}`));
}

/** The name of one file for these lamps: "FL2 - CRI", "FL2 and 2 more - comparison". */
export function reportFileName(lamps: readonly string[], layout: AnyLayout): string {
  const ending = `${lamps.length > 1 ? ` and ${lamps.length - 1} more` : ""} - ${LAYOUT_WORDS[layout]}`;
  const [first] = shortNames(lamps.slice(0, 1), MOST_CHARACTERS - ending.length);
  return safeFileName(`${first || "Lamp"}${ending}`);
}

/** Safe names that differ even where case does not count: `A`, `a (2)`. */
export function uniqueFileNames(names: readonly string[]): string[] {
  const lastNumber = new Map<string, number>();
  const key = (name: string): string => name.toUpperCase().toLowerCase();
  return names.map(safeFileName).map((name) => {
    let unique = name;
    let number = lastNumber.get(key(name)) ?? 1;
    while (lastNumber.has(key(unique))) unique = `${name} (${++number})`;
    lastNumber.set(key(unique), 1).set(key(name), number);
    return unique;
  });
}
