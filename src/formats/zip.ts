import { Unzip, UnzipInflate, unzipSync } from "fflate";
import { InvalidInput, Refusal } from "../spectrum/refusal.ts";
import { checkUnpackedSize } from "../cells/capacity.ts";
import { damaged } from "./workbooks/refusals.ts";

export const ZIP_SIGNATURE = "PK\x03\x04";

/** Measurements pack about ten to one. XML that packs far tighter says one thing over and over, and takes long to go through. */
const MAX_RATIO = 100;
const ANY_RATIO_BYTES = 16 * 2 ** 20;

/** Deflate packs about a thousand to one at most, which bounds what one piece unpacks to. */
const PIECE = 16_384;

/** The files of an archive, read piece by piece and within the limit. */
export class Archive {
  readonly names: string[] = [];
  private readonly sizes = new Map<string, number>();

  constructor(private readonly bytes: Uint8Array) {
    let total = 0;
    let xml = 0;
    guarded(() =>
      unzipSync(bytes, {
        filter: ({ name, originalSize }) => {
          total += originalSize;
          checkUnpackedSize(total);
          if (/\.(xml|rels)$/i.test(name)) xml += originalSize;
          this.sizes.set(name, originalSize);
          this.names.push(name);
          return false;
        },
      }),
    );
    if (xml > ANY_RATIO_BYTES && xml > MAX_RATIO * bytes.length)
      throw new InvalidInput(
        `The workbook unpacks to more than the limit of ${MAX_RATIO} times its size. Save the sheet with the spectra on its own.`,
      );
  }

  /** Passes the text of each file that `open` gives a reader for, in the archive's order. */
  read(open: (name: string) => { write(piece: string): void; end(): void } | undefined): void {
    let unfinished = 0;
    let total = 0;
    const unzip = new Unzip((file) => {
      const reader = open(file.name);
      if (!reader) return;
      const decoder = new TextDecoder();
      let size = 0;
      unfinished++;
      file.ondata = (error, piece, isLast) => {
        if (error) throw error;
        total += piece.length;
        size += piece.length;
        checkUnpackedSize(total);
        // The size that an archive states may be a lie.
        if (size > (this.sizes.get(file.name) ?? 0)) throw damaged("it unpacks to more than the size that it states");
        for (let start = 0; start < piece.length; start += 4 * PIECE)
          reader.write(decoder.decode(piece.subarray(start, start + 4 * PIECE), { stream: true }));
        if (!isLast) return;
        reader.end();
        unfinished--;
      };
      file.start();
    });
    unzip.register(UnzipInflate);
    guarded(() => {
      for (let start = 0; start < this.bytes.length; start += PIECE)
        unzip.push(this.bytes.subarray(start, start + PIECE), start + PIECE >= this.bytes.length);
    });
    if (unfinished) throw damaged("it was cut short");
  }
}

function guarded(unpack: () => void): void {
  try {
    unpack();
  } catch (error) {
    throw error instanceof Refusal ? error : damaged("it cannot be unpacked");
  }
}
