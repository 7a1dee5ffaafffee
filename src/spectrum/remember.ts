import { sameNumbers } from "./grid.ts";
import { attempt, orThrow, Refusal } from "./refusal.ts";
import type { Spectrum } from "./spectrum.ts";

interface Entry {
  readonly spectrum: Spectrum;
  /** One slot for each remembered function. */
  readonly results: unknown[];
}

/**
 * The cache has two generations. When the young one is full it becomes the old one, and the old one is dropped whole: unlike an LRU
 * list this costs nothing for each lamp. With the tables kept for each grid, all caches together stay under 64 MB.
 */
const GENERATION_BYTES = 16e6;
const ENTRY_BYTES = 400;
const REFUSAL_BYTES = 1500;

let young = new Map<number, Entry>();
let old = new Map<number, Entry>();
let youngBytes = 0;
/** Spectra share grids and buffers, and each is counted once. */
let counted = new Set<object>();
let latest: Entry | undefined;
let isSweeping = false;

/** Only a hint for where to look: a hit is confirmed by comparing every sample. */
function fingerprint({ wavelengths, values }: Spectrum): number {
  let even = 0;
  let odd = 0;
  for (let i = 1; i < values.length; i += 2) {
    even += values[i - 1] * i;
    odd += values[i] * (i + Math.PI);
  }
  return (even + odd + values[values.length - 1]) * wavelengths[0];
}

const holds = (entry: Entry | undefined, { wavelengths, values }: Spectrum): entry is Entry =>
  entry !== undefined && sameNumbers(entry.spectrum.values, values) && sameNumbers(entry.spectrum.wavelengths, wavelengths);

function count(buffer: ArrayBufferLike): void {
  if (counted.has(buffer)) return;
  counted.add(buffer);
  youngBytes += buffer.byteLength;
}

const resultBytes: number[] = [];

function entryFor(spectrum: Spectrum): Entry {
  if (latest?.spectrum === spectrum) return latest;
  if (isSweeping) {
    latest = { spectrum, results: [] };
    return latest;
  }
  const key = fingerprint(spectrum);
  if (youngBytes > GENERATION_BYTES) {
    old = young;
    young = new Map();
    youngBytes = 0;
    counted = new Set();
  }
  const recent = young.get(key);
  if (holds(recent, spectrum)) {
    latest = { spectrum, results: recent.results };
    return latest;
  }

  const earlier = old.get(key);
  latest = { spectrum, results: holds(earlier, spectrum) ? earlier.results : new Array<unknown>(resultBytes.length) };
  young.set(key, latest);
  count(spectrum.values.buffer);
  count(spectrum.wavelengths.buffer);
  youngBytes += ENTRY_BYTES;
  if (latest.results === earlier?.results) latest.results.forEach((_, slot) => (youngBytes += resultBytes[slot]));
  return latest;
}

/**
 * Computes once for spectra of equal content, however many formulas ask. Callers share the result, so it must stay unchanged.
 * A refusal is kept too, so that a dark lamp's hundred cells share one. `bytes` is the most memory that one result takes.
 */
export function remembered<T extends object>(compute: (spectrum: Spectrum) => T, bytes: number = 400): (spectrum: Spectrum) => T {
  const slot = resultBytes.push(bytes) - 1;
  return (spectrum) => {
    const { results } = entryFor(spectrum);
    if (results[slot] === undefined) {
      results[slot] = attempt(() => compute(spectrum));
      if (!isSweeping) youngBytes += results[slot] instanceof Refusal ? REFUSAL_BYTES : bytes;
    }
    return orThrow(results[slot] as T | Refusal);
  };
}

/** About as many lamps at 1 nm as one generation holds with their TM-30. */
const MOST_LAMPS_KEPT = 2000;

/** Runs work that visits `lamps` spectra one after another. If they are too many for the cache, none is cached, so that they do not evict everything else. */
export function inOneSweep<T>(lamps: number, work: () => T): T {
  const before = isSweeping;
  isSweeping ||= lamps > MOST_LAMPS_KEPT;
  try {
    return work();
  } finally {
    isSweeping = before;
  }
}

/** For values that cost too much to make while the script loads. */
export function once<T>(make: () => T): () => T {
  let made: T | undefined;
  return () => (made ??= make());
}
