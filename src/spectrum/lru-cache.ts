interface Options<K, V> {
  /** The most entries, and the most that their sizes may add up to. */
  readonly max: number;
  readonly maxSize?: number;
  readonly memoMethod?: (key: K) => V;
}

/** Drops what was used least lately. A library's would add 6 KB to the gzipped functions.js, which Excel fetches at every start. */
export class LRUCache<K, V> {
  /** A Map keeps its keys in the order in which they were set. */
  private readonly entries = new Map<K, { value: V; size: number }>();
  private total = 0;

  constructor(private readonly options: Options<K, V>) {}

  get(key: K): V | undefined {
    const entry = this.entries.get(key);
    if (!entry) return undefined;
    this.entries.delete(key);
    this.entries.set(key, entry);
    return entry.value;
  }

  set(key: K, value: V, { size } = { size: 0 }): void {
    const { max, maxSize = Infinity } = this.options;
    this.drop(key);
    this.entries.set(key, { value, size });
    this.total += size;
    while (this.entries.size > max || this.total > maxSize) this.drop(this.entries.keys().next().value as K);
  }

  /** The value for a key, worked out by `memoMethod` if it is not kept. */
  memo(key: K): V {
    const kept = this.get(key);
    if (kept !== undefined) return kept;
    const value = this.options.memoMethod?.(key) as V;
    this.set(key, value);
    return value;
  }

  private drop(key: K): void {
    this.total -= this.entries.get(key)?.size ?? 0;
    this.entries.delete(key);
  }
}
