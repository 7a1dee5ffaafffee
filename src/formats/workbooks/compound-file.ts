// [MS-CFB], the container of an .xls. The `cfb` package follows a damaged file's looping chain of sectors until memory
// runs out, so the streams are found here.
import { damaged } from "./refusals.ts";

export const COMPOUND_SIGNATURE = "\xd0\xcf\x11\xe0";

/** Where the header keeps its fields. */
const HEADER = { sectorShift: 30, directory: 48, miniTable: 60, moreTableSectors: 68, tableSectors: 76, end: 512 };
/** Where an entry of the directory keeps its fields. */
const ENTRY = { nameLength: 64, type: 66, left: 68, right: 72, child: 76, start: 116, size: 120, end: 128 };
const STREAM_TYPE = 2;
const MINI_SECTOR = 64;
/** Shorter streams lie in mini sectors. */
const MINI_CUTOFF = 4096;

export const viewOf = (bytes: Uint8Array): DataView => new DataView(bytes.buffer, bytes.byteOffset, bytes.length);

function integersIn(bytes: Uint8Array): Int32Array {
  const view = viewOf(bytes);
  return Int32Array.from({ length: bytes.length >> 2 }, (_, i) => view.getInt32(4 * i, true));
}

class Sectors {
  readonly count: number;

  constructor(
    private readonly bytes: Uint8Array,
    private readonly size: number,
  ) {
    this.count = Math.ceil(bytes.length / size);
  }

  /** The sectors from `first` on, up to the negative number that ends a chain. */
  chain(first: number, next: (sector: number) => number | undefined, most: number = Infinity): number[] {
    const sectors = new Set<number>();
    for (let sector = first; sector >= 0 && sectors.size < most; sector = next(sector) ?? -1) {
      if (sectors.has(sector)) throw damaged("its parts lead round in a circle");
      sectors.add(sector);
    }
    return [...sectors];
  }

  join(sectors: readonly number[]): Uint8Array {
    if (sectors.length > this.count || sectors.some((sector) => sector >= this.count)) throw damaged("it was cut short");
    const joined = new Uint8Array(sectors.length * this.size);
    sectors.forEach((sector, i) => joined.set(this.bytes.subarray(sector * this.size, (sector + 1) * this.size), i * this.size));
    return joined;
  }

  stream(table: Int32Array, first: number, length: number = Infinity): Uint8Array {
    const sectors = this.chain(first, (sector) => table[sector], Math.ceil(length / this.size));
    // Some programs leave out the padding of the last sector, but none of the stream may be missing.
    const endOf = (sector: number, i: number): number => sector * this.size + Math.min(this.size, length - i * this.size);
    if (length < Infinity && sectors.some((sector, i) => endOf(sector, i) > this.bytes.length)) throw damaged("it was cut short");
    return this.join(sectors).subarray(0, length);
  }
}

/** The table that gives each sector's successor. The header lists its first sectors, and a chain of lists the rest. */
function allocationTable(header: Uint8Array, sectors: Sectors): Int32Array {
  const listIn = (sector: number): Int32Array => integersIn(sectors.join([sector]));
  const lists = sectors.chain(viewOf(header).getInt32(HEADER.moreTableSectors, true), (sector) => listIn(sector).at(-1));
  const listed = [...integersIn(header.subarray(HEADER.tableSectors))];
  for (const list of lists) if (listed.length < sectors.count) listed.push(...listIn(list).subarray(0, -1));
  return integersIn(sectors.join(listed.filter((sector) => sector >= 0)));
}

/** The streams at the top of a compound file, by their names in lower case. Those of embedded documents are left out. */
export function streamsOf(bytes: Uint8Array): Map<string, () => Uint8Array> {
  if (bytes.length < HEADER.end) throw damaged("it was cut short");
  const header = viewOf(bytes);
  const size = header.getUint16(HEADER.sectorShift, true) === 12 ? 4096 : 512;
  const sectors = new Sectors(bytes.subarray(size), size);
  const table = allocationTable(bytes.subarray(0, HEADER.end), sectors);
  const directory = sectors.stream(table, header.getInt32(HEADER.directory, true));
  const field = (entry: number, offset: number): number => viewOf(directory).getInt32(entry * ENTRY.end + offset, true);

  function contentOf(entry: number): Uint8Array {
    const start = field(entry, ENTRY.start);
    const length = field(entry, ENTRY.size) >>> 0;
    if (length >= MINI_CUTOFF) return sectors.stream(table, start, length);
    const miniTable = integersIn(sectors.stream(table, header.getInt32(HEADER.miniTable, true)));
    return new Sectors(sectors.stream(table, field(0, ENTRY.start)), MINI_SECTOR).stream(miniTable, start, length);
  }

  if (!directory.length) throw damaged("it has no list of its parts");
  const streams = new Map<string, () => Uint8Array>();
  const entries = new Set([field(0, ENTRY.child)]);
  const decoder = new TextDecoder("utf-16le");
  for (const entry of entries) {
    const record = directory.subarray(entry * ENTRY.end, (entry + 1) * ENTRY.end);
    if (entry < 0 || !record.length) continue;
    entries.add(field(entry, ENTRY.left)).add(field(entry, ENTRY.right));
    const [name] = decoder.decode(record.subarray(0, ENTRY.nameLength)).split("\0");
    if (record[ENTRY.type] === STREAM_TYPE) streams.set(name.toLowerCase(), () => contentOf(entry));
  }
  return streams;
}
