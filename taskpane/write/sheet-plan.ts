import type { PictureSize } from "../../src/datasheet/pictures.ts";
import type { Drawing } from "../../src/report/drawing.ts";
import type { Entry, Position } from "../workbook.ts";
import type { Size } from "./free-area.ts";

export interface PlannedPicture {
  /** The same for the same place, whatever the lamp. */
  readonly name: string;
  readonly at: Omit<Position, "sheet">;
  readonly drawing: Drawing;
  readonly box?: PictureSize;
  readonly dpi?: number;
  readonly gapAbove?: number;
  /** Is told why the host refused it, and gives what to tell the user. */
  readonly refused: (sheet: string, why: string) => Promise<string>;
}

/** A report or a datasheet, which can be put on a new sheet or over an older one. */
export interface SheetPlan {
  /** What its sheet should be called. */
  readonly title: string;
  /** Plans with the same layout fill the same cells, so one can be written over the other. */
  readonly layout: string;
  /** How its template looks, if it has one. */
  readonly look?: string;
  /** The names of the pictures that `add` brings along from the template. */
  readonly templatePictures?: readonly string[];
  /** The cells from A1 that `rewrite` depends on. */
  readonly own: Size;
  /** The rows under its own, which only `write` fills. An empty text stands where a formula spills. */
  readonly lowerRows?: readonly (readonly Entry[])[];
  /** Whether its numbers are formulas that read the lamp's cells. */
  readonly isLive?: boolean;
  /** Whether one of its cells tells when the lamp's have changed. */
  readonly hasNotice: boolean;
  readonly pictures: readonly PlannedPicture[];
  readonly warnings: readonly string[];
  /** Adds a sheet that is ready for `write`, and gives its name. */
  readonly add: () => Promise<string>;
  /** Makes an old sheet ready for `write`. The template's pictures take the place of its older ones, and their names are given. */
  readonly reset: (sheet: string, templatePictures: readonly string[]) => Promise<string[]>;
  readonly write: (sheet: string) => Promise<void>;
  /** Writes what depends on the lamp over a sheet of the same layout, whose formats stay. */
  readonly rewrite: (sheet: string) => Promise<void>;
}

export const pictureName = (place: string): string => `Spectrasheet ${place}`;
