const LONGEST = 31;

/** Cuts text to a length without splitting a character, and trims its ends, where Excel allows no apostrophe. */
const cut = (text: string, length: number): string =>
  text
    .slice(0, length)
    .replace(/[\uD800-\uDBFF]$/, "")
    .replace(/^[\s']+|[\s']+$/g, "");

/** The nearest name to the wanted one that Excel accepts and that no sheet has, in any case. */
export function freeSheetName(wanted: string, taken: readonly string[]): string {
  // Excel keeps "History" for its own sheet of tracked changes.
  const barred = new Set([...taken, "History"].map((name) => name.toLowerCase()));
  const stem = cut(wanted.replace(/[\s\p{Cc}\\/?*:[\]]+/gu, " ").trim(), LONGEST) || "Sheet";
  let name = stem;
  for (let count = 2; barred.has(name.toLowerCase()); count++) {
    const suffix = ` (${count})`;
    name = cut(stem, LONGEST - suffix.length) + suffix;
  }
  return name;
}
