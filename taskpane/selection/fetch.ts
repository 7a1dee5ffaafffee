// The cells that the finder needs for a selection: the whole of a small sheet, and a few lines of a large one.
import type { Cell } from "../../src/cells/cell.ts";
import { type GridViews, gridViews, type Orientation } from "../../src/cells/lines.ts";
import { type AxisCandidate, rankOf } from "../../src/find/index.ts";
import { MAX_VALUES } from "../../src/read/lamps.ts";
import type { Place } from "../../src/spectrum/note.ts";
import { grouped, InvalidInput } from "../../src/spectrum/refusal.ts";
import { cellsIn } from "../address.ts";
import type { Area } from "../workbook.ts";
import { candidatesBeside, linesNeeded, nearest, numberIntervalsIn } from "./probe.ts";
import { gapBetween, indicesOf, type ReadArea, type Interval, intervalsOf, SheetLines } from "./sheet-lines.ts";

export interface Fetched {
  readonly views: GridViews;
  /** Where a row or column of `views` is on the sheet. */
  readonly onSheet: (place: Place) => Place;
  readonly isWhole: boolean;
}

/** Up to this many cells, one read of the whole sheet is quicker than several of its parts. */
const SMALL_SHEET = 30_000;
/** An instrument's export has few columns, and its notes may stand in any of them. */
const EXPORT = { lines: 16, cells: 200_000 };
/** No more than this is read on a mere guess that it holds what the user wants. */
const MOST_CELLS_UNASKED = 500_000;
/** More tables than this, one after another in the selected lines, are not looked for one by one. */
const MOST_SEQUENCES = 12;

export function checkSize(values: number): void {
  if (values > MAX_VALUES)
    throw new InvalidInput(
      `The selection has ${grouped(values)} values; the limit is ${grouped(MAX_VALUES)}. Select fewer lamps.`,
      "past-limit",
    );
}

export const isReadWhole = (used: Area, selectedCells: number): boolean =>
  cellsIn(used) <=
  Math.min(
    MAX_VALUES,
    Math.max(SMALL_SHEET, 1.5 * selectedCells, Math.min(used.rows, used.columns) <= EXPORT.lines ? EXPORT.cells : 0),
  );

const shifted = (index: number | undefined, to: (index: number) => number): number | undefined =>
  index === undefined ? undefined : to(index);

export const wholeSheet = (used: Area, cells: readonly (readonly Cell[])[]): Fetched => ({
  views: gridViews(cells),
  onSheet: ({ row, column }) => ({ row: shifted(row, (i) => used.row + i), column: shifted(column, (i) => used.column + i) }),
  isWhole: true,
});

/** Fetches the lines of a sheet that run one way, and keeps what they showed. */
class LineFetcher {
  readonly lines = new Map<number, readonly Cell[]>();
  readonly selected: Interval[];
  readonly probed: Interval[] = [];
  private readonly wanted = new Set<number>();
  /** The wavelengths that were found for the selection. */
  private candidates: AxisCandidate[] = [];

  constructor(
    readonly sheet: SheetLines,
    private readonly areas: readonly Area[],
  ) {
    const lines = new Set<number>();
    for (const area of areas) for (const line of indicesOf(sheet.intervals(area).lines)) lines.add(line);
    this.selected = intervalsOf([...lines].sort((a, b) => a - b));
  }

  async fetch(lines: Iterable<number>): Promise<void> {
    const missing = [...new Set(lines)].filter((line) => line >= 0 && line < this.sheet.count && !this.lines.has(line));
    checkSize((this.lines.size + missing.length) * this.sheet.length);
    const intervals = intervalsOf(
      missing.sort((a, b) => a - b),
      2,
    );
    const parts = await Promise.all(intervals.map((span) => this.sheet.read(span)));
    parts.forEach((part, i) => part.forEach((cells, offset) => this.lines.set(intervals[i].first + offset, cells)));
  }

  /** Looks along a few selected lines for values, and across them for their wavelengths. */
  async probeForWavelengths(): Promise<void> {
    const { lines, positions } = this.sheet.intervals(this.areas[0]);
    const tried = [(lines.first + lines.last) >> 1, lines.last, lines.first, this.selected[this.selected.length - 1].last];
    await this.fetch(tried);
    const sequence = tried.map((line) => nearest(numberIntervalsIn(this.lines.get(line) ?? []), positions)).find(Boolean);
    if (!sequence) return;
    const axes = await this.lookAcross(sequence);
    await this.fetch(axes);
    this.candidates = candidatesBeside(
      axes.map((line) => this.lines.get(line) ?? []),
      sequence,
    );
  }

  private async lookAcross(sequence: Interval): Promise<number[]> {
    this.probed.push(sequence);
    const { axes, others } = await linesNeeded(this.sheet, this.selected, sequence);
    // With the first two lamps of a table in view, the finder can tell what stands over one from what stands over all.
    for (const line of [...others, ...axes.flatMap((axis) => [axis - 1, axis, axis + 1, axis + 2])]) this.wanted.add(line);
    return axes;
  }

  /** Every selected line is read from end to end, however little of it is selected. */
  async complete(): Promise<void> {
    await this.fetch([
      0,
      1,
      ...this.wanted,
      ...this.selected.flatMap(({ first, last }) => indicesOf({ first: first - 1, last })),
    ]);
    const further: Interval[] = [];
    for (const line of this.selected.flatMap(indicesOf))
      for (const sequence of numberIntervalsIn(this.lines.get(line) ?? []))
        if (![...this.probed, ...further].some((other) => gapBetween(other, sequence) === 0)) further.push(sequence);
    if (further.length > MOST_SEQUENCES)
      return this.fetch(indicesOf({ first: 0, last: this.selected[this.selected.length - 1].last }));
    await Promise.all(further.map((sequence) => this.lookAcross(sequence)));
    await this.fetch(this.wanted);
  }

  /** A click on the wavelengths means their whole table. */
  get isOnWavelengths(): boolean {
    const [{ first, last }, another] = this.selected;
    const [sequence] = this.probed;
    if (another || first !== last || !sequence) return false;
    return candidatesBeside([this.lines.get(first) ?? []], sequence).some(({ certain }) => certain);
  }

  get rank(): number {
    return rankOf(this.candidates.map(({ axis }) => axis));
  }

  get isCertain(): boolean {
    return this.candidates.some(({ certain }) => certain);
  }

  get fetched(): Fetched {
    const { used, orientation } = this.sheet;
    const lines = [...this.lines.keys()].sort((a, b) => a - b);
    const cells = lines.map((line) => this.lines.get(line) ?? []);
    const inColumns = orientation === "columns";
    const rows = inColumns ? cells[0].map((_, position) => cells.map((line) => line[position])) : cells;
    const onSheet: Fetched["onSheet"] = ({ row, column }) => ({
      row: shifted(row, (i) => used.row + (inColumns ? i : lines[i])),
      column: shifted(column, (i) => used.column + (inColumns ? lines[i] : i)),
    });
    return { views: gridViews(rows), onSheet, isWhole: false };
  }
}

/** Without wavelengths, a spectrum runs the long way. */
export function longWay([selected]: readonly Area[], used: Area): Orientation {
  const { rows, columns } = selected.rows === selected.columns ? used : selected;
  return rows >= columns ? "columns" : "rows";
}

/** The selected lines of a large sheet, and those that they need. */
export async function partOfSheet(used: Area, areas: readonly Area[], read: ReadArea): Promise<Fetched> {
  const [down, across] = (["columns", "rows"] as const).map(
    (orientation) => new LineFetcher(new SheetLines(orientation, used, read), areas),
  );
  await Promise.all([down.probeForWavelengths(), across.probeForWavelengths()]);
  const isDown = down.rank === across.rank ? longWay(areas, used) === "columns" : down.rank > across.rank;
  const fetcher = isDown ? down : across;
  const isInDoubt = fetcher.isOnWavelengths || (down.isCertain && down.rank === across.rank);
  if (isInDoubt && cellsIn(used) <= MOST_CELLS_UNASKED) return wholeSheet(used, await read(used));
  if (!fetcher.rank && areas.some((area) => cellsIn(area) > MOST_CELLS_UNASKED))
    throw new InvalidInput("No wavelengths were found for the selection.", "no-wavelengths");
  await fetcher.complete();
  return fetcher.fetched;
}
