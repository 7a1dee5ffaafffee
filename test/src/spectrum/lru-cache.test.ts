import { expect, it } from "vitest";
import { LRUCache } from "../../../src/spectrum/lru-cache.ts";

it("drops what was used least lately, by count and by size", () => {
  const cache = new LRUCache<string, number>({ max: 3, maxSize: 10 });
  const kept = () => ["a", "b", "c", "d", "e"].filter((key) => cache.get(key));
  for (const key of ["a", "b", "c"]) cache.set(key, 1, { size: 2 });
  cache.get("a");
  cache.set("d", 1, { size: 2 });
  expect(kept()).toEqual(["a", "c", "d"]);
  cache.set("e", 1, { size: 8 });
  expect(kept()).toEqual(["d", "e"]);
});

it("works a value out once", () => {
  let calls = 0;
  const cache = new LRUCache<string, string>({ max: 2, memoMethod: (key) => key.repeat(++calls) });
  expect(["a", "b", "a"].map((key) => cache.memo(key))).toEqual(["a", "bb", "a"]);
});
