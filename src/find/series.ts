// A table's lines as values by wavelength, each with what is written around it.
import { type Cell, quoted } from "../cells/cell.ts";
import { type Orientation, placeOf } from "../cells/lines.ts";
import { numberIn } from "../cells/number-text.ts";
import { type Note, note, placed } from "../spectrum/note.ts";
import { brief, type Refusal } from "../spectrum/refusal.ts";
import type { Spectrum } from "../spectrum/spectrum.ts";
import type { Block } from "./blocks.ts";
import type { Metadata } from "./catalogue/metadata.ts";
import { type Headings, headingsIn } from "./headings.ts";
import { lineMetadata } from "./surroundings.ts";
import { readSamples } from "./values.ts";

/** Where values stand in a grid of cells, counted from zero. */
export interface Extent {
  readonly orientation: Orientation;
  /** Their column (or row), and that of their wavelengths unless those are implied. */
  readonly line: number;
  readonly axisLine?: number;
  /** The row (or column) of the first and of the last sample. */
  readonly first: number;
  readonly last: number;
  /** That of the wavelengths as they are written. */
  readonly unit: string;
}

/** Values by wavelength, which may yet prove to be a dark reading or a second copy of a lamp. */
export interface Series extends Headings {
  /** As written, in whatever unit. */
  readonly spectrum: Spectrum | Refusal;
  /** What is said around it, from the nearest outwards. Series that share surroundings share the object. */
  readonly metadata: readonly Metadata[];
  readonly notes: readonly Note[];
  /** Series of one table share this. */
  readonly table: object;
  /** Absent where the values were found in no grid, or in one that was made up from other cells. */
  readonly extent?: Extent;
  /** The parts that it was joined from, or true where it shares its line with other lamps. */
  readonly parts?: readonly Extent[] | true;
  /** The name of its sheet, in a workbook. */
  readonly sheet?: string;
}

/** A table, with the positions that belong to it, its headings and results included, and what is said around those. */
export interface Table {
  readonly block: Block;
  readonly around: readonly Metadata[];
  readonly start: number;
  readonly end: number;
  /** Instruments mark a sample as missing anywhere. On a sheet, such a mark within the visible is a fault that the user can mend. */
  readonly allowsGaps: boolean;
}

/** Values between two samples, or just beyond them, whose wavelength cannot be read. */
function passedOver({ lines, line, axis, valueLines }: Block): Note[] {
  if (line === undefined || axis.last - axis.first + 1 === axis.positions.length) return [];
  const used = new Set(axis.positions);
  // In a long table, other lamps' rows stand between: thousands in a row with one wavelength, which is read once.
  let lastInRange: Cell = null;
  for (let position = axis.first; position <= axis.last; position++) {
    const cell = lines.at(line, position);
    if (lastInRange !== null && cell === lastInRange) continue;
    const nm = numberIn(cell) * axis.unit.nm;
    if (nm >= axis.nm[0] - 1 && nm <= axis.nm[axis.nm.length - 1] + 1) {
      lastInRange = cell;
      continue;
    }
    if (used.has(position) || !numberIn(lines.at(valueLines[0], position))) continue;
    const where = placeOf(lines.orientation, undefined, position);
    return [note("passed-over", placed`Values in ${where} were passed over: ${quoted(cell)} is not a wavelength.`)];
  }
  return [];
}

/** A row straight after the spectrum that does not carry it on, such as a row of averages. */
function trailing({ lines, line, axis, valueLines }: Block): Note[] {
  const isFilled = (at: number | undefined, position: number): boolean => at !== undefined && !!numberIn(lines.at(at, position));
  if (!isFilled(line, axis.last + 1) || !isFilled(valueLines[0], axis.last + 1) || isFilled(line, axis.last + 6)) return [];
  return [
    note(
      "passed-over",
      placed`Values in ${placeOf(lines.orientation, undefined, axis.last + 1)} were passed over: they do not carry the spectrum on.`,
    ),
  ];
}

/** In nm: how far short of a stated range wavelengths may stop, and the furthest end of a range that is checked. */
const STATED_RANGE = { slack: 10, latestEnd: 1100 };

function contradiction({ axis: { nm } }: Block, { from, to }: Metadata): Note[] {
  const first = nm[0];
  const last = nm[nm.length - 1];
  if (!from || !to || to > STATED_RANGE.latestEnd) return [];
  if (first <= from + STATED_RANGE.slack && last >= to - STATED_RANGE.slack) return [];
  return [
    note(
      "doubt",
      `The notes state ${from}–${to} nm, but the table lists ${brief(first)}–${brief(last)} nm. It may have been cut short.`,
    ),
  ];
}

const REPEATS = note("assumed", "Some wavelengths appear twice; each counts once.");

/** Reads any line of a table. What its lines share is worked out once. */
export function seriesReader({ block, around, start, end, allowsGaps }: Table): (line: number) => Series {
  const { lines, line: axisLine, axis } = block;
  const remarks = [
    ...block.notes,
    ...(axis.grid ? [] : [REPEATS]),
    ...passedOver(block),
    ...trailing(block),
    ...contradiction(block, around[0]),
  ];
  const headingsOf = headingsIn(block, start);
  const table = {};
  return (line) => {
    const { spectrum, notes } = readSamples(block, line, allowsGaps);
    const { headings, shared, caption, details, shownRows } = headingsOf(line);
    return {
      spectrum,
      headings,
      shared,
      caption,
      details,
      shownRows,
      metadata: [lineMetadata(block, line, start, end), ...around],
      notes: notes.length ? [...remarks, ...notes] : remarks,
      table,
      extent: block.isReshaped
        ? undefined
        : { orientation: lines.orientation, line, axisLine, first: axis.first, last: axis.last, unit: axis.unit.name },
    };
  };
}
