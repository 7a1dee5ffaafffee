import type { Wording } from "../language/wording.ts";
import type { Measure } from "../measures/measure.ts";
import type { Family } from "./family.ts";
import type { ReadLamp } from "./lamp.ts";

export interface FilledValue {
  /** For a cell that holds the placeholder alone. */
  readonly value: number | string;
  /** For a placeholder inside a text. */
  readonly text: string;
}

export interface ValueFiller {
  /** Throws a Refusal where the lamp has no such value. */
  readonly read: (lamp: ReadLamp, wording: Wording) => FilledValue;
  /** Set for what belongs to the whole family wherever it stands, such as `{{Ra | min}}`. It is used in place of `read`. */
  readonly readFamily?: (family: Family<ReadLamp>, wording: Wording) => FilledValue;
  /** What it gives outside a repeat. Without this, all the lamps must agree on it there. */
  readonly summarise?: (family: Family<ReadLamp>) => FilledValue;
  readonly isFamilyTitle?: boolean;
  readonly measure?: Measure;
  /** The label of the field or header row that it prints, which can also be set for all lamps. */
  readonly field?: string;
  /** For a cell that has no number format of its own. */
  readonly numberFormat?: string;
  /** Set where the lamps also have a header row of the measure's name. */
  readonly isHeaderToo?: boolean;
  /** Where being empty is not worth a remark. */
  readonly mayBeEmpty?: boolean;
  /** Set for the place where a sheet says that it is out of date. In a document it stays empty. */
  readonly isNotice?: boolean;
}

export const plain = (text: string): FilledValue => ({ value: text, text });
