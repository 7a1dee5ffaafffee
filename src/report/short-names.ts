// Lamps of one range share most of their name, so cutting off the end would make them all read alike.
import type { Face } from "./drawing.ts";
import { CLUSTER, printable, widthOf } from "./text.ts";

type Fits = (name: string) => boolean;

const MOST_CHARACTERS = 300;
/** Each keeps the separators that follow it. */
const WORD = /[ _/,;-]*[^ _/,;-]+[ _/,;-]*|.+/gu;

const bare = (piece: string): string => piece.replace(/[ _/,;-]+$/, "");

/** For each name, the indices of the pieces at which it parts from another name. */
function forksOf(names: readonly (readonly string[])[]): number[][] {
  type Branches = Map<string, Branches>;
  const root: Branches = new Map();
  const paths = names.map((pieces) => {
    let branches = root;
    // The empty piece marks the end, where a name parts from the longer ones that begin with it.
    return [...pieces.map(bare), ""].map((piece) => {
      const here = branches;
      branches = here.get(piece) ?? new Map();
      here.set(piece, branches);
      return here;
    });
  });
  return paths.map((path) => path.slice(0, -1).flatMap((branches, i) => (branches.size > 1 ? [i] : [])));
}

/** The kept pieces, with an ellipsis for each run of the others. */
function joined(pieces: readonly string[], kept: ReadonlySet<number>): string {
  const parts = pieces.map((piece, i) => {
    if (kept.has(i)) return kept.has(i + 1) || i === pieces.length - 1 ? piece : bare(piece);
    return i === 0 || kept.has(i - 1) ? "…" : "";
  });
  return parts.join("");
}

/** Keeps what tells the name from the others, then its start, then what surrounds the fork. Undefined if the last fork is too long. */
function abridged(pieces: readonly string[], forks: readonly number[], fits: Fits): string | undefined {
  const kept = new Set<number>();
  const keep = (index: number): boolean => {
    if (kept.has(index) || fits(joined(pieces, kept.add(index)))) return true;
    kept.delete(index);
    return false;
  };
  const last = forks.at(-1) ?? 0;
  if (!keep(last)) return undefined;
  [...forks].reverse().forEach(keep);
  keep(0);
  for (let i = last + 1; i < pieces.length && keep(i);) i++;
  for (let i = last - 1; i > 0 && keep(i);) i--;
  return joined(pieces, kept);
}

function abridgedAll(names: readonly string[], piece: RegExp): (index: number, fits: Fits) => string | undefined {
  const pieces = names.map((name) => name.match(piece) ?? []);
  let forks: number[][] | undefined;
  return (index, fits) => abridged(pieces[index], (forks ??= forksOf(pieces))[index], fits);
}

/** Names that each satisfy `fits` and still differ: "Acme…3000K 07". Those that would read alike are numbered: "A", "A (2)". */
export function shortNamesThat(fits: Fits, given: readonly string[]): string[] {
  const names = given.map((name) => printable(name.slice(0, MOST_CHARACTERS)).trim());
  const [byWords, byLetters] = [WORD, CLUSTER].map((piece) => abridgedAll(names, piece));
  const shorten = (index: number, suffix: string): string => {
    const fitsWithSuffix: Fits = (name) => fits(name + suffix);
    if (!names[index] || fitsWithSuffix(names[index])) return names[index] + suffix;
    return (byWords(index, fitsWithSuffix) ?? byLetters(index, fitsWithSuffix) ?? "…") + suffix;
  };
  const lastNumber = new Map<string, number>();
  return names.map((_, index) => {
    const plain = shorten(index, "");
    let name = plain;
    let number = lastNumber.get(plain) ?? 1;
    while (plain && lastNumber.has(name)) name = shorten(index, ` (${++number})`);
    lastNumber.set(name, 1).set(plain, number);
    return name;
  });
}

/** Without the words that they all begin or end with: "DL-101" and "DL-102" of "Acme DL-101 wide" and "Acme DL-102 wide". */
export function withoutSharedWords(names: readonly string[]): string[] {
  const words = names.map((name) => name.trim().split(/\s+/));
  const isShared = (index: number): boolean => words.every((own) => own.length > 1 && own.at(index) === words[0].at(index));
  if (new Set(names).size < 2) return [...names];
  while (isShared(0)) words.forEach((own) => own.shift());
  while (isShared(-1)) words.forEach((own) => own.pop());
  return words.map((own) => own.join(" "));
}

/** Distinguishable names of at most so many characters. */
export const shortNames = (names: readonly string[], characters: number): string[] =>
  shortNamesThat((name) => [...name].length <= characters, names);

/** Distinguishable names that are at most `width` wide, in the unit of the font's `size`. */
export const fittedNames = (names: readonly string[], width: number, size: number, face?: Face): string[] =>
  shortNamesThat((name) => widthOf(name, size, face) <= width, names);

/** As `fittedNames`, but where names would be cut at the end or twice, they lose the words that they share if the rest then fits. */
export function legibleNames(names: readonly string[], width: number, size: number, face?: Face): string[] {
  const fitted = fittedNames(names, width, size, face);
  if (!fitted.some((name) => /….*…|…$/.test(name))) return fitted;
  const own = withoutSharedWords(names).map((name, i) => (names[i].startsWith(name) ? name : `…${name}`));
  return own.every((name) => widthOf(name, size, face) <= width) ? fittedNames(own, width, size, face) : fitted;
}
