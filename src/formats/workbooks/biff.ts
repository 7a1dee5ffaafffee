// The records of an .xls: BIFF8 (Excel 97 to 2003) as [MS-XLS] gives it, and BIFF5 (Excel 5 and 95), whose text is in a code page.
import { viewOf } from "./compound-file.ts";
import { damaged } from "./refusals.ts";

export const RECORD = {
  formula: 0x0006,
  end: 0x000a,
  date1904: 0x0022,
  filePass: 0x002f,
  continue: 0x003c,
  codePage: 0x0042,
  boundSheet: 0x0085,
  mulRk: 0x00bd,
  richLabel: 0x00d6,
  cellStyle: 0x00e0,
  sharedStrings: 0x00fc,
  sharedLabel: 0x00fd,
  number: 0x0203,
  label: 0x0204,
  boolErr: 0x0205,
  string: 0x0207,
  rk: 0x027e,
  format: 0x041e,
  begin: 0x0809,
};

const RECORD_HEADER = 4;
/** The flags before the characters of a BIFF8 string. */
const WIDE = 1;
const PHONETIC = 4;
const RICH = 8;
const UTF_16 = new TextDecoder("utf-16le", { ignoreBOM: true });

const ENCODINGS: Readonly<Record<number, string>> = {
  932: "shift_jis",
  936: "gbk",
  949: "euc-kr",
  950: "big5",
  10000: "macintosh",
  32768: "macintosh",
};

export function decoderFor(codePage: number): TextDecoder {
  try {
    return new TextDecoder(ENCODINGS[codePage] ?? `windows-${codePage}`);
  } catch {
    return new TextDecoder("windows-1252");
  }
}

/** Reads a record's fields in turn, and on into the records that continue it. */
export class Records {
  /** The present record's type, and where it starts. */
  type = 0;
  offset = 0;
  /** Set for BIFF5. */
  codePage?: TextDecoder;
  private position = 0;
  private end = 0;
  private readonly view: DataView;

  constructor(private readonly bytes: Uint8Array) {
    this.view = viewOf(bytes);
  }

  /** The bytes of the present record that are still unread. */
  get left(): number {
    return this.end - this.position;
  }

  goTo(offset: number): void {
    this.offset = offset;
    this.position = offset + RECORD_HEADER;
    if (this.position > this.bytes.length) throw damaged("it was cut short");
    this.type = this.view.getUint16(offset, true);
    this.end = this.position + this.view.getUint16(offset + 2, true);
    if (this.end > this.bytes.length) throw damaged("it was cut short");
  }

  /** Moves to the next record, and gives its type. */
  next(): number {
    this.goTo(this.end);
    return this.type;
  }

  /** Whether more of this record follows. */
  get hasMore(): boolean {
    const isContinued = this.end + RECORD_HEADER <= this.bytes.length && this.view.getUint16(this.end, true) === RECORD.continue;
    return this.left > 0 || isContinued;
  }

  u8(): number {
    return this.view.getUint8(this.take(1));
  }

  u16(): number {
    return this.view.getUint16(this.take(2), true);
  }

  u32(): number {
    return this.view.getUint32(this.take(4), true);
  }

  slice(length: number): Uint8Array {
    const start = this.take(length);
    return this.bytes.subarray(start, start + length);
  }

  skip(length: number): void {
    for (; length > this.left; this.goOn()) length -= this.left;
    this.position += length;
  }

  /** A string whose length was read just before. */
  text(length: number): string {
    if (this.codePage)
      return this.codePage.decode(this.slice(Math.min(length, this.left)), { stream: true }) + this.codePage.decode();
    if (!length && !this.left) return "";
    let flags = this.u8();
    const runs = flags & RICH ? this.u16() : 0;
    const phonetic = flags & PHONETIC ? this.u32() : 0;
    let text = this.characters(length, flags);
    while (text.length < length) {
      // Each continuation says anew how wide its characters are.
      this.goOn();
      flags = this.u8();
      text += this.characters(length - text.length, flags);
    }
    this.skip(4 * runs + phonetic);
    return text;
  }

  private characters(most: number, flags: number): string {
    const width = flags & WIDE ? 2 : 1;
    const bytes = this.slice(width * Math.min(most, Math.floor(this.left / width)));
    // The narrow form is UTF-16 without its zero bytes.
    return UTF_16.decode(width === 2 ? bytes : Uint16Array.from(bytes));
  }

  private goOn(): void {
    if (this.next() !== RECORD.continue) throw damaged("a part of it ends too early");
  }

  private take(length: number): number {
    if (length && !this.left) this.goOn();
    if (length > this.left) throw damaged("a part of it ends too early");
    const start = this.position;
    this.position += length;
    return start;
  }
}

const SCRATCH = new DataView(new ArrayBuffer(8));

/** [MS-XLS] §2.5.217: a whole number or the top of a double in 30 bits, either of them perhaps in hundredths. */
export function rkNumber(bits: number): number {
  SCRATCH.setUint32(0, bits & ~3);
  const value = bits & 2 ? bits >> 2 : SCRATCH.getFloat64(0);
  return bits & 1 ? value / 100 : value;
}
