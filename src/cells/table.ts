import type { Cell } from "./cell.ts";
import { type GridViews, linesOf } from "./lines.ts";
import { checkCount } from "./capacity.ts";

const BLANK = 0;
const NUMBER = 1;
const FIRST_TEXT = 2;

/** What cells show is kept only where a header row can be: in the first rows that have a label, and at the start of further ones. */
const SHOWN = { wholeRows: 100, furtherRows: 10_000, firstColumns: 20 };

/** What the cell in a column shows, if that may differ from its value. */
export type ShownAt = (column: number) => string | undefined;

function withRoom<T extends Float64Array | Uint32Array>(array: T, length: number): T {
  if (length <= array.length) return array;
  const larger = new (array.constructor as new (length: number) => T)(Math.ceil(length * 1.5));
  larger.set(array);
  return larger;
}

/** Rows of cells in typed arrays: arrays of arrays would take many times the file's size from the heap. */
export class Table {
  height = 0;
  width = 0;
  private numbers = new Float64Array(8);
  private kinds = new Uint32Array(8);
  private starts = new Uint32Array(8);
  private readonly texts: string[] = [];
  private readonly kindOfText = new Map<string, number>();
  private readonly shown = new Map<number, readonly (string | undefined)[]>();
  private labelledRows = 0;

  add(row: readonly Cell[], shownAt?: ShownAt): void {
    const start = this.starts[this.height];
    const length = row.findLastIndex((cell) => cell !== "" && cell !== null && cell !== undefined) + 1;
    checkCount(start + length, "cells");
    checkCount(this.height + 1, "rows");
    this.numbers = withRoom(this.numbers, start + length);
    this.kinds = withRoom(this.kinds, start + length);
    this.starts = withRoom(this.starts, this.height + 2);
    for (let i = 0; i < length; i++) {
      const cell = row[i];
      if (typeof cell === "number") {
        this.numbers[start + i] = cell;
        this.kinds[start + i] = NUMBER;
      } else {
        this.kinds[start + i] = cell ? this.kindOf(String(cell)) : BLANK;
      }
    }
    if (shownAt && row.some((cell) => cell && typeof cell === "string")) this.keepShown(row, shownAt);
    this.starts[++this.height] = start + length;
    this.width = Math.max(this.width, length);
  }

  at(row: number, column: number): Cell {
    if (row < 0 || row >= this.height || column < 0) return null;
    const index = this.starts[row] + column;
    const kind = index < this.starts[row + 1] ? this.kinds[index] : BLANK;
    if (kind === NUMBER) return this.numbers[index];
    return kind === BLANK ? null : this.texts[kind - FIRST_TEXT];
  }

  /** A header that was only known once the rows were read goes on top. */
  views(header?: readonly string[]): GridViews {
    const height = this.height + (header ? 1 : 0);
    const at = (row: number, column: number): Cell => {
      if (!header) return this.at(row, column);
      return row === 0 ? header[column] : this.at(row - 1, column);
    };
    const shownAt = (row: number, column: number): string | undefined => this.shown.get(header ? row - 1 : row)?.[column];
    return [
      {
        ...linesOf("columns", this.width, height, (column, row) => at(row, column)),
        shownAt: (column, row) => shownAt(row, column),
      },
      { ...linesOf("rows", height, this.width, at), shownAt },
    ];
  }

  private keepShown(row: readonly Cell[], shownAt: ShownAt): void {
    if (this.labelledRows >= SHOWN.wholeRows + SHOWN.furtherRows) return;
    const kept = this.labelledRows++ < SHOWN.wholeRows ? row : row.slice(0, SHOWN.firstColumns);
    const texts = kept.map((cell, column) => {
      const text = shownAt(column);
      return text === String(cell) ? undefined : text;
    });
    if (texts.some(Boolean)) this.shown.set(this.height, texts);
  }

  private kindOf(text: string): number {
    let kind = this.kindOfText.get(text);
    if (kind === undefined) {
      checkCount(this.texts.length + 1, "different texts");
      kind = FIRST_TEXT + this.texts.length;
      this.texts.push(text);
      this.kindOfText.set(text, kind);
    }
    return kind;
  }
}
