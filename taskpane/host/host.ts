import { isError, type Cell } from "../../src/cells/cell.ts";
import { a1, cellAt, intersection, SHEET_COLUMNS, SHEET_ROWS } from "../address.ts";
import type { Area, Entry, Position, SheetOptions, Style, Workbook } from "../workbook.ts";
import { apartAtHiddenRows, refuseHiddenRows } from "./hidden-rows.ts";
import { anchorsOn, type Names } from "./anchors.ts";
import { type Pictures, picturesOn } from "./pictures.ts";
import { inPieces, readInPieces, TooLarge } from "./pieces.ts";
import { freeSheetName } from "./sheet-name.ts";

type Entries = readonly (readonly Entry[])[];

type Derived =
  | keyof ReturnType<typeof anchorsOn>
  | keyof ReturnType<typeof picturesOn>
  | ("read" | "readCalculated" | "write" | "cellSize" | "addSheet" | "copySheet" | "renameSheet");

/** A spreadsheet's bare operations. It is given only areas of a modest size, and only names that are legal and free. */
export interface Host extends Omit<Workbook, Derived>, Names, Pictures {
  read(area: Area): Promise<Cell[][]>;
  isCalculating(): Promise<boolean>;
  write(area: Area, entries: Entries): Promise<void>;
  mergedAreaAt(at: Position): Promise<Area | undefined>;
  addSheet(name: string, options: Required<SheetOptions>): Promise<void>;
  copySheet(sheet: string, name: string): Promise<void>;
  renameSheet(sheet: string, name: string): Promise<void>;
}

const MOST_CELLS_READ = 25_000_000;
const LONGEST_TEXT = 32_767;
/** A character takes up to three bytes of a 5 MB request. */
const CHARACTERS_IN_A_WRITE = 1_500_000;
const MOST_SERIES = 255;
const POLL_MS = 100;
const PATIENCE_MS = 60_000;

const isBusy = (cell: Cell): boolean => isError(cell) && (cell.code === "#BUSY!" || cell.code === "#GETTING_DATA");

function checkWritable(area: Area, entries: Entries): void {
  if (area.row + area.rows > SHEET_ROWS || area.column + area.columns > SHEET_COLUMNS)
    throw new Error(`${area.rows} rows of ${area.columns} cells do not fit on the sheet from ${a1(cellAt(area))}.`);
  for (const row of entries)
    for (const entry of row) {
      if (typeof entry === "number" && !Number.isFinite(entry)) throw new Error(`A cell cannot hold ${entry}.`);
      if (typeof entry === "string" && entry.length > LONGEST_TEXT)
        throw new Error(`A cell holds at most ${LONGEST_TEXT} characters; "${entry.slice(0, 20)}…" has ${entry.length}.`);
    }
}

/** Adds to a host the rules that hold on every one: sizes, names, waiting, and never writing over a user's cells. */
export function workbookOn(host: Host): Workbook {
  async function readAll<T>(area: Area, read: (piece: Area) => Promise<T[][]>, signal?: AbortSignal): Promise<T[][]> {
    if (area.rows * area.columns > MOST_CELLS_READ) throw new Error(`${a1(area)} has too many cells to read. Select fewer.`);
    return readInPieces(area, read, signal);
  }

  async function checkEmpty(area: Area, isWritten: (row: number, column: number) => boolean): Promise<void> {
    const used = await host.usedArea(area.sheet);
    const overlap = used && intersection(used, area);
    if (!overlap) return;
    await inPieces(overlap, async (piece) => {
      (await host.readEntries(piece)).forEach((entries, i) => {
        const row = piece.row + i;
        const j = entries.findIndex((entry, j) => entry !== null && isWritten(row - area.row, piece.column + j - area.column));
        if (j < 0) return;
        const cell = a1(cellAt({ ...piece, row, column: piece.column + j }));
        throw new Error(`Cell ${cell} on "${area.sheet}" is not empty, so nothing was written. Choose an empty place.`);
      });
    });
  }

  const hiddenRows = async (area: Area): Promise<number[]> => (await host.hidden({ ...area, columns: 1 })).rows;

  // Sheets are named one at a time, or two could be given the same free name.
  let naming: Promise<unknown> = Promise.resolve();
  function withFreeName(wanted: string, create: (name: string) => Promise<void>, own?: string): Promise<string> {
    const named = naming.then(async () => {
      const name = freeSheetName(
        wanted,
        (await host.sheetNames()).filter((taken) => taken !== own),
      );
      await create(name);
      return name;
    });
    naming = named.catch(() => undefined);
    return named;
  }

  const { addChart } = host;
  return {
    ...host,
    ...anchorsOn(host),
    ...picturesOn(host),
    read: (area, signal) => readAll(area, host.read, signal),
    readEntries: (area) => readAll(area, host.readEntries),
    numberFormats: (area) => readAll(area, host.numberFormats),
    texts: (area) => readAll(area, host.texts),

    async readCalculated(area, signal) {
      for (let waited = 0; waited < PATIENCE_MS; waited += POLL_MS) {
        signal?.throwIfAborted();
        if (!(await host.isCalculating())) {
          const cells = await readAll(area, host.read, signal);
          if (!cells.some((row) => row.some(isBusy))) return cells;
        }
        await new Promise((resume) => setTimeout(resume, POLL_MS));
      }
      throw new Error(`The formulas in ${a1(area)} on "${area.sheet}" are still being calculated. Try again when they finish.`);
    },

    async write(at, entries, { overwrite = false } = {}) {
      const columns = entries.reduce((widest, row) => Math.max(widest, row.length), 0);
      const area = { ...cellAt(at), rows: entries.length, columns };
      checkWritable(area, entries);
      if (!area.rows || !columns) return;
      const isWritten = (row: number, column: number): boolean => (entries[row][column] ?? null) !== null;
      const holdsEntries = (row: number): boolean => entries[row - at.row].some((entry) => (entry ?? null) !== null);
      const [hidden] = await Promise.all([hiddenRows(area), overwrite || checkEmpty(area, isWritten)]);
      if (!overwrite) refuseHiddenRows(area.sheet, hidden.filter(holdsEntries));
      const writePiece = async (piece: Area): Promise<void> => {
        const top = piece.row - at.row;
        const left = piece.column - at.column;
        const part = Array.from({ length: piece.rows }, (_, i) =>
          Array.from({ length: piece.columns }, (_, j) => entries[top + i][left + j] ?? null),
        );
        if (JSON.stringify(part).length > CHARACTERS_IN_A_WRITE) throw new TooLarge("The formula is too long for a cell.");
        await host.write(piece, part);
      };
      await Promise.all(apartAtHiddenRows(area, hidden).map((part) => inPieces(part, writePiece)));
    },

    async fillDown(area) {
      if (area.rows < 2) return;
      const [hidden] = await Promise.all([hiddenRows(area), checkEmpty(area, (row) => row > 0)]);
      refuseHiddenRows(area.sheet, hidden);
      await host.fillDown(area);
    },

    async repeatRows(area, copies) {
      if (copies < 1) return;
      const rows = Array.from({ length: area.rows }, (_, i) => cellAt({ ...area, row: area.row + i }));
      const boxes = await Promise.all(rows.map((row) => host.box(row)));
      await host.repeatRows(area, copies);
      // Copying cells leaves the heights of rows behind.
      const inserted = Array.from({ length: copies * area.rows }, (_, i): [Area, Style] => [
        cellAt({ ...area, row: area.row + area.rows + i }),
        { rowHeight: boxes[i % area.rows].height },
      ]);
      await host.style(inserted);
    },

    addChart:
      addChart &&
      (async (at, chart) => {
        const { length } = chart.series;
        if (!length || length > MOST_SERIES) throw new Error(`A chart holds 1 to ${MOST_SERIES} series, not ${length}.`);
        await addChart(at, chart);
      }),

    async renewSheet(sheet, template) {
      if (template?.toLowerCase() === sheet.toLowerCase()) throw new Error(`"${sheet}" cannot be renewed from itself.`);
      // A template that is gone must fail before anything is cleared.
      if (template !== undefined) await host.usedArea(template);
      await host.renewSheet(sheet, template);
    },

    async cellSize(at) {
      const { width, height } = await host.box((await host.mergedAreaAt(at)) ?? cellAt(at));
      return { width, height };
    },

    addSheet: (wanted, { gridlines = true, printOnOnePage = false, printOnePageWide = false } = {}) =>
      withFreeName(wanted, (name) => host.addSheet(name, { gridlines, printOnOnePage, printOnePageWide })),
    copySheet: (sheet, wanted) => withFreeName(wanted, (name) => host.copySheet(sheet, name)),
    renameSheet: (sheet, wanted) => withFreeName(wanted, (name) => host.renameSheet(sheet, name), sheet),
  };
}
