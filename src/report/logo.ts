import { InvalidInput } from "../spectrum/refusal.ts";
import { chunksOf, isIntact, nameOf, viewOf } from "./png.ts";

/** A checked PNG or JPEG. Its size is in pixels. */
export interface Logo {
  readonly type: "image/png" | "image/jpeg";
  readonly bytes: Uint8Array;
  readonly width: number;
  readonly height: number;
}

const MAX_LOGO_BYTES = 5e6;
const MAX_LOGO_PIXELS = 16e6;

type Size = Pick<Logo, "width" | "height">;

const startsWith = (bytes: Uint8Array, signature: readonly number[]): boolean => signature.every((byte, i) => bytes[i] === byte);

function pngSize(bytes: Uint8Array, view: DataView): Size | undefined {
  const names = chunksOf(bytes).map((chunk) => (isIntact(chunk) ? nameOf(chunk) : "damaged"));
  const isWhole = names[0] === "IHDR" && names.includes("IDAT") && names.includes("IEND") && !names.includes("damaged");
  return isWhole ? { width: view.getUint32(16), height: view.getUint32(20) } : undefined;
}

function jpegSize(bytes: Uint8Array, view: DataView): Size | undefined {
  for (let at = 2; at + 9 <= bytes.length && bytes[at] === 0xff; at += 2 + view.getUint16(at + 2)) {
    // Fill bytes may stand before a marker.
    while (bytes[at + 1] === 0xff && at + 9 < bytes.length) at++;
    // Baseline, extended and progressive frames: the kinds that PDF holds.
    if (bytes[at + 1] < 0xc0 || bytes[at + 1] > 0xc2) continue;
    const hasEnd = bytes.some((byte, i) => i > at && byte === 0xd9 && bytes[i - 1] === 0xff);
    return hasEnd ? { width: view.getUint16(at + 7), height: view.getUint16(at + 5) } : undefined;
  }
  return undefined;
}

export function checkLogoSize(bytes: number): void {
  if (bytes > MAX_LOGO_BYTES) throw new InvalidInput(`The logo is over ${MAX_LOGO_BYTES / 1e6} MB. Save a smaller copy.`);
}

/** Checks a file and finds its size, without decoding it. Goes by content, never by its extension. `noun` is for the messages. */
export function checkedImage(bytes: Uint8Array, noun: "logo" | "chart"): Logo {
  const isPng = startsWith(bytes, [0x89, 0x50, 0x4e, 0x47]);
  if (!isPng && !startsWith(bytes, [0xff, 0xd8])) throw new InvalidInput(`The ${noun} must be a PNG or JPEG picture.`);
  const size = (isPng ? pngSize : jpegSize)(bytes, viewOf(bytes));
  if (!size?.width || !size.height) throw new InvalidInput(`The ${noun}'s file is damaged or cut short. Save it again.`);
  return { type: isPng ? "image/png" : "image/jpeg", bytes, ...size };
}

export function readLogo(bytes: Uint8Array): Logo {
  checkLogoSize(bytes.length);
  const logo = checkedImage(bytes, "logo");
  if (logo.width * logo.height > MAX_LOGO_PIXELS)
    throw new InvalidInput(
      `The logo has ${logo.width} × ${logo.height} pixels, over ${MAX_LOGO_PIXELS / 1e6} million. Save a smaller copy.`,
    );
  return logo;
}

const urls = new WeakMap<Logo, string>();

export function dataUrl(logo: Logo): string {
  const url =
    urls.get(logo) ?? `data:${logo.type};base64,${btoa(Array.from(logo.bytes, (byte) => String.fromCharCode(byte)).join(""))}`;
  urls.set(logo, url);
  return url;
}
