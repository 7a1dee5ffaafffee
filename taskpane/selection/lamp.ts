import type { Light } from "../../src/colorimetry/illuminants.ts";
import type { Header } from "../../src/read/lamp.ts";
import type { Orientation } from "../../src/cells/lines.ts";
import type { Role } from "../../src/find/index.ts";
import { sameNumbers } from "../../src/spectrum/grid.ts";
import { Refusal } from "../../src/spectrum/refusal.ts";
import type { Spectrum } from "../../src/spectrum/spectrum.ts";
import type { Area } from "../workbook.ts";

/** Where a lamp stands on its sheet, as a formula would refer to it. */
export interface LampCells {
  readonly orientation: Orientation;
  /** Its column or row from the first sample to the last, or the one cell that names an illuminant. */
  readonly values: Area;
  /** The wavelengths beside the values; absent for a name, and where they are implied. */
  readonly wavelengths?: Area;
  /** How many cells of headings come just before the values. */
  readonly headings: number;
}

export interface SheetHeader extends Header {
  /** What the cells of `details` show, and in which format, for those that hold a number in a format of its own. */
  readonly shown?: Readonly<Record<string, string>>;
  readonly numberFormats?: Readonly<Record<string, string>>;
}

/** A lamp of the selection. */
export interface SelectedLamp {
  /** Unique in the selection, and the same from one read to the next. */
  readonly key: string;
  /** Never empty: a lamp without a heading is "Column D". */
  readonly name: string;
  readonly spectrum: Spectrum | Refusal;
  /** The values before a unit or a stated flux scaled them. */
  readonly unscaled?: Spectrum;
  /** Whatever was assumed in reading it. */
  readonly notes: readonly string[];
  readonly header: SheetHeader;
  /** Set where a cell named an illuminant. */
  readonly named?: Light;
  /** What its cells were taken to hold. */
  readonly role?: Role;
  readonly suspectedRole?: Role;
  readonly sheet: string;
  /** Absent where no formula could read the lamp from its cells, as in some instruments' exports. */
  readonly cells?: LampCells;
}

/** A selected line that was taken for no lamp, and where the user can say that it is one. */
export interface PassedOver {
  readonly name: string;
  readonly orientation: Orientation;
  /** Its cell in the Role row, and that of the row's label. Without such a row, those of its first sample. */
  readonly cell: Area;
  readonly label: Area;
  readonly hasRoleRow: boolean;
}

export type SoundLamp = SelectedLamp & Light;

export const isSound = (lamp: SelectedLamp): lamp is SoundLamp => !(lamp.spectrum instanceof Refusal);

export const keyOf = ({ sheet, row, column }: Area, kind: Orientation | "name"): string => [sheet, kind, row, column].join("/");

export const sameSpectrum = ({ spectrum: a }: Light, { spectrum: b }: Light): boolean =>
  sameNumbers(a.values, b.values) && sameNumbers(a.wavelengths, b.wavelengths);

/** A lamp's header rows as they are printed. */
export const headerTexts = ({ header: { details, shown } }: Pick<SelectedLamp, "header">): Record<string, string> => ({
  ...Object.fromEntries(Object.entries(details).map(([label, value]) => [label, String(value)])),
  ...shown,
});
