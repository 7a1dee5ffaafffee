// A copy of a sheet that a colleague without the add-in can read.
import { type Cell, isError } from "../../src/cells/cell.ts";
import type { Entry, Workbook } from "../workbook.ts";
import { withoutLivePromise } from "./live-notes.ts";
import { filling } from "./free-area.ts";
import { pictureName } from "./sheet-plan.ts";
import { NOT_DEFINED } from "./values.ts";

export interface PlainCopy {
  readonly sheet: string;
  /** How many of its cells show an error, as they do in the original. */
  readonly errors: number;
}

const SUFFIX = " (values)";
const LONGEST_SHEET_NAME = 31;
/** Newer errors, such as #SPILL!, cannot be typed. */
const TYPED_ERRORS = ["#N/A", "#VALUE!", "#DIV/0!", "#NAME?", "#NUM!", "#REF!", "#NULL!"];

function plainEntryFor(cell: Cell): Entry {
  if (isError(cell)) return TYPED_ERRORS.includes(cell.code) ? { formula: `=${cell.code}` } : NOT_DEFINED;
  return typeof cell === "string" ? withoutLivePromise(cell) : (cell ?? "");
}

/** Under their own names, Update would draw the pictures again beside numbers that stay. */
async function detachPictures(workbook: Workbook, original: string, copy: string): Promise<void> {
  const names = new Set((await workbook.pictures(copy)).map(({ name }) => name));
  for (const [i, name] of [...names].filter((name) => name.startsWith(pictureName(""))).entries()) {
    await workbook.deletePicture(copy, name);
    await workbook.copyPicture(original, name, copy, `Fixed picture ${i + 1}`);
  }
}

/** Every formula becomes its result, since any may depend on one of ours, on this sheet or another. */
export async function copyAsPlainValues(workbook: Workbook, sheet: string): Promise<PlainCopy> {
  const used = await workbook.usedArea(sheet);
  if (!used) throw new Error(`"${sheet}" is empty. Bring the sheet that you want to copy to the front.`);
  const cells = await workbook.readCalculated(used);
  const wanted = cells.map((row) => row.map(plainEntryFor));
  const copy = await workbook.copySheet(sheet, sheet.slice(0, LONGEST_SHEET_NAME - SUFFIX.length) + SUFFIX);
  const area = { ...used, sheet: copy };

  /** Cells that hold the right constant are left alone, and so keep their links and mixed fonts. */
  async function writeDifferences(): Promise<void> {
    const held = await workbook.readEntries(area);
    const differences = wanted.map((row, i) => row.map((entry, j) => (entry === (held[i][j] ?? "") ? null : entry)));
    await workbook.write(area, differences, { overwrite: true });
  }

  await filling(workbook, copy, async () => {
    await writeDifferences();
    // What a formula spilled looks like a constant, and goes with the formula.
    await workbook.readCalculated(area);
    await writeDifferences();
    await detachPictures(workbook, sheet, copy);
  });
  return { sheet: copy, errors: cells.flat().filter(isError).length };
}
