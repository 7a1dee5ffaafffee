import { InvalidInput } from "../spectrum/refusal.ts";

export interface Decoded {
  readonly text: string;
  /** Set where the file did not say how it is encoded, and is not Unicode. */
  readonly assumed?: string;
}

export const startsWith = (bytes: Uint8Array, signature: string): boolean =>
  [...signature].every((character, i) => bytes[i] === character.charCodeAt(0));

const SAMPLE_BYTES = 16_384;
const RESAVE = "Export the measurement as text, CSV or xlsx.";
const A_PICTURE = "This is a picture. Its chart can be traced in the pane, under Add lamps › From a picture.";
export const A_PDF =
  "This is a PDF, which is not read. Zoom in on its chart, take a screenshot, and paste that into the pane, under Add lamps › From a picture.";

const UNREADABLE: readonly (readonly [signature: string, message: string])[] = [
  ["%PDF", A_PDF],
  ["\x89PNG", A_PICTURE],
  ["\xff\xd8\xff", A_PICTURE],
  ["\x1f\x8b", "This is a compressed file. Unpack it first."],
];

/** Words of instruments' headings, which only come out in the right code page. */
const CODE_PAGES: readonly (readonly [encoding: string, words: RegExp])[] = [
  ["gbk", /波长|光谱|色温|显色/],
  ["shift_jis", /波長|分光|色温度|測定/],
  ["big5", /波長|光譜|色溫/],
  ["euc-kr", /파장|색온도/],
  ["windows-1251", /длина волны|спектр|лампа/i],
];

/** Without a byte-order mark, Latin text in UTF-16 shows by a zero in every other byte. */
function wideEncoding(head: Uint8Array): string | undefined {
  if (startsWith(head, "\xff\xfe")) return "utf-16le";
  if (startsWith(head, "\xfe\xff")) return "utf-16be";
  const [even, odd] = [0, 1].map((parity) => head.filter((byte, i) => byte === 0 && i % 2 === parity).length);
  if (odd > 4 * even + head.length / 8) return "utf-16le";
  if (even > 4 * odd + head.length / 8) return "utf-16be";
  return undefined;
}

/** Some meters pad every record with zeros. */
function withoutZeros(bytes: Uint8Array): Uint8Array {
  if (!bytes.includes(0)) return bytes;
  const kept = new Uint8Array(bytes.length);
  let length = 0;
  for (let i = 0; i < bytes.length; i++) if (bytes[i]) kept[length++] = bytes[i];
  return kept.subarray(0, length);
}

/** Undefined where the bytes are not in the encoding, or the platform does not know it. */
function decodeAs(encoding: string, bytes: Uint8Array, fatal: boolean = false): string | undefined {
  try {
    return new TextDecoder(encoding, { fatal }).decode(bytes);
  } catch {
    return undefined;
  }
}

/** The text of a file, in whatever encoding it marks or shows. */
export function decode(padded: Uint8Array): Decoded {
  const unreadable = UNREADABLE.find(([signature]) => startsWith(padded, signature));
  if (unreadable) throw new InvalidInput(unreadable[1]);
  if (startsWith(padded, "\xff\xfe\0\0") || startsWith(padded, "\0\0\xfe\xff"))
    throw new InvalidInput("The file is in UTF-32. Save it as UTF-8.");
  const wide = wideEncoding(padded.subarray(0, SAMPLE_BYTES));
  if (wide) return { text: new TextDecoder(wide).decode(padded) };

  const bytes = withoutZeros(padded);
  const head = bytes.subarray(0, SAMPLE_BYTES);
  if (head.filter((byte) => byte < 9 || (byte > 13 && byte < 26)).length > head.length / 50)
    throw new InvalidInput(`This is a binary file, in a format of its maker's own. ${RESAVE}`);
  const unicode = decodeAs("utf-8", bytes, !startsWith(bytes, "\xef\xbb\xbf"));
  if (unicode !== undefined) return { text: unicode };

  // One stray byte does not make UTF-8 something else.
  const letters = decodeAs("utf-8", head)?.match(/[^\0-\x7f]/g) ?? [];
  if (4 * letters.filter((letter) => letter === "\ufffd").length <= letters.length && letters.length)
    return { text: new TextDecoder().decode(bytes) };

  const declared = /(?:encoding|charset)=["']?(?!utf)([\w-]+)/i.exec(decodeAs("latin1", head.subarray(0, 1000)) ?? "")?.[1];
  const text = declared && decodeAs(declared, bytes);
  if (text) return { text };
  const assumed = CODE_PAGES.find(([encoding, words]) => words.test(decodeAs(encoding, head) ?? ""))?.[0] ?? "windows-1252";
  // Unless it streams, Node 20 decodes Windows-1252 as ISO 8859-1, which has no € or dashes.
  return { text: new TextDecoder(assumed).decode(bytes, { stream: true }), assumed };
}
