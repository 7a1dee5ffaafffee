// The container (ISO/IEC 15948 §5). Drawing the pixels is left to the platform.
import { zlibSync } from "fflate";

const SIGNATURE = Uint8Array.of(137, 80, 78, 71, 13, 10, 26, 10);
const METRE = 1;
const INDEXED_COLOUR = 3;

const CRC_TABLE = Uint32Array.from({ length: 256 }, (_, byte) => {
  let crc = byte;
  for (let bit = 0; bit < 8; bit++) crc = crc & 1 ? 0xedb88320 ^ (crc >>> 1) : crc >>> 1;
  return crc;
});
const crc32 = (bytes: Uint8Array): number => ~bytes.reduce((crc, byte) => CRC_TABLE[(crc ^ byte) & 0xff] ^ (crc >>> 8), ~0) >>> 0;

export const viewOf = (bytes: Uint8Array): DataView => new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);

export function joined(parts: readonly Uint8Array[]): Uint8Array {
  const whole = new Uint8Array(parts.reduce((sum, { length }) => sum + length, 0));
  let at = 0;
  for (const part of parts) {
    whole.set(part, at);
    at += part.length;
  }
  return whole;
}

/** Each whole chunk: its length, name, data and checksum. */
export function chunksOf(png: Uint8Array): Uint8Array[] {
  const chunks: Uint8Array[] = [];
  for (let at = SIGNATURE.length; at + 12 <= png.length;) {
    const end = at + 12 + viewOf(png).getUint32(at);
    if (end <= png.length) chunks.push(png.subarray(at, end));
    at = end;
  }
  return chunks;
}

export const nameOf = (chunk: Uint8Array): string => String.fromCharCode(...chunk.subarray(4, 8));

export const isIntact = (chunk: Uint8Array): boolean =>
  crc32(chunk.subarray(4, -4)) === viewOf(chunk).getUint32(chunk.length - 4);

function chunkOf(name: string, data: Uint8Array): Uint8Array {
  const chunk = joined([new Uint8Array(4), new TextEncoder().encode(name), data, new Uint8Array(4)]);
  viewOf(chunk).setUint32(0, data.length);
  viewOf(chunk).setUint32(chunk.length - 4, crc32(chunk.subarray(4, -4)));
  return chunk;
}

/** Two numbers of four bytes, then single bytes. */
function fieldsOf(first: number, second: number, ...bytes: number[]): Uint8Array {
  const data = Uint8Array.of(...new Uint8Array(8), ...bytes);
  viewOf(data).setUint32(0, first);
  viewOf(data).setUint32(4, second);
  return data;
}

/** Records the resolution, so that a document places the picture at its true size. */
export function withDpi(png: Uint8Array, dpi: number): Uint8Array {
  const perMetre = Math.round(dpi / 0.0254);
  const [header, ...rest] = chunksOf(png).filter((chunk) => nameOf(chunk) !== "pHYs");
  return joined([SIGNATURE, header, chunkOf("pHYs", fieldsOf(perMetre, perMetre, METRE)), ...rest]);
}

/** A PNG with a byte for each pixel, which picks its red, green and blue from `palette`. */
export function indexedPng(palette: Uint8Array, indices: Uint8Array, width: number): Uint8Array {
  const height = indices.length / width;
  // Each row starts with a 0, for no filter.
  const rows = new Uint8Array(height * (width + 1));
  for (let y = 0; y < height; y++) rows.set(indices.subarray(y * width, (y + 1) * width), y * (width + 1) + 1);
  return joined([
    SIGNATURE,
    chunkOf("IHDR", fieldsOf(width, height, 8, INDEXED_COLOUR, 0, 0, 0)),
    chunkOf("PLTE", palette),
    chunkOf("IDAT", zlibSync(rows, { level: 3 })),
    chunkOf("IEND", new Uint8Array()),
  ]);
}
