import { membersOf, type Setting } from "./setting.ts";

/** One limit as it was typed. Kept as text, a damaged one shows as a fault instead of quietly ceasing to count. */
export interface TypedLimit {
  readonly measure: string;
  readonly min: string;
  readonly max: string;
}

export interface OwnLimits {
  readonly name: string;
  readonly limits: readonly TypedLimit[];
}

export interface SavedSpecifications {
  /** The names of the matrix's columns, of named sets and the user's own alike. */
  readonly chosen: readonly string[];
  readonly own: readonly OwnLimits[];
}

export const MOST_LIMITS = 200;

function textOf(data: unknown): string {
  if (data === undefined || data === null) return "";
  return typeof data === "string" ? data : JSON.stringify(data);
}

function repairLimit(data: unknown): TypedLimit {
  const { measure, min, max } = membersOf(data);
  return { measure: textOf(measure) || "?", min: textOf(min), max: textOf(max) };
}

function repair(data: unknown): SavedSpecifications {
  const { chosen, own } = membersOf(data);
  const sets = (Array.isArray(own) ? own : [])
    .map(membersOf)
    .flatMap(({ name, limits }) =>
      typeof name === "string" && name ? [{ name, limits: Array.isArray(limits) ? limits.map(repairLimit) : [] }] : [],
    );
  return {
    chosen: Array.isArray(chosen) ? chosen.filter((name) => typeof name === "string") : [],
    own: [...new Map(sets.map((set) => [set.name, set])).values()],
  };
}

export const SPECIFICATIONS_SETTING: Setting<SavedSpecifications> = { key: "spectrasheet.specifications", version: 1, repair };

export const withoutOwn = ({ chosen, own }: SavedSpecifications, name: string): SavedSpecifications => ({
  chosen: chosen.filter((other) => other !== name),
  own: own.filter((set) => set.name !== name),
});

/** Adds a set and chooses it. It takes the place of the one that was called `before`. */
export function withOwn(saved: SavedSpecifications, set: OwnLimits, before: string = set.name): SavedSpecifications {
  const place = saved.own.findIndex(({ name }) => name === before);
  const { chosen, own } = withoutOwn(withoutOwn(saved, before), set.name);
  const at = place < 0 ? own.length : place;
  return { chosen: [...chosen, set.name], own: [...own.slice(0, at), set, ...own.slice(at)] };
}
