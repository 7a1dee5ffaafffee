// A range that names standard lights or samples, in place of their values.
import { type Cell, type Cells, isBlankOrZero, isError, quoted } from "../cells/cell.ts";
import { gridViews, cellsOf } from "../cells/lines.ts";
import { isText } from "../cells/number-text.ts";
import { illuminantOn, type Light } from "../colorimetry/illuminants.ts";
import { wavelengthWithUnit } from "../find/index.ts";
import { sharedGrid } from "../spectrum/grid.ts";
import { attempt, grouped, InvalidInput, NotDefined, Refusal } from "../spectrum/refusal.ts";
import { readAxis } from "./separate-wavelengths.ts";
import type { Lamp, LampRange } from "./lamp.ts";

/** A longer column of text is no list of lights. */
const MAX_NAMES = 100_000;

/** A range of names has text and no numbers. A host may hand its blanks over as 0. */
function holdsNames(cells: Cells): boolean {
  const isName = (cell: Cell): boolean => isText(cell) && Number.isNaN(wavelengthWithUnit(cell as string));
  return (
    cells.every((row) => row.every((cell) => isBlankOrZero(cell) || isError(cell) || isName(cell))) &&
    cells.some((row) => row.some(isName))
  );
}

/** Undefined where the range holds anything else. */
export function readNames(cells: Cells, wavelengths: Cells | undefined, lookUp: (name: string) => Light): LampRange | undefined {
  if (cells.length > 1 && cells[0].length > 1) return undefined;
  if (!holdsNames(cells)) return undefined;
  const [columns, rows] = gridViews(cells);
  const all = columns.count === 1 ? cellsOf(columns, 0) : cellsOf(rows, 0);
  const names = all.slice(0, all.findLastIndex((cell) => !isBlankOrZero(cell)) + 1);
  if (names.length > MAX_NAMES)
    throw new InvalidInput(`The range has ${grouped(names.length)} names; the limit is ${grouped(MAX_NAMES)}.`, "past-limit");
  const grid = wavelengths && sharedGrid([...new Set(Array.from(readAxis(wavelengths).axis.nm))]);
  const known = new Map<Cell, Light | Refusal>();
  const lightOf = (cell: Cell): Light => {
    if (isBlankOrZero(cell)) throw new NotDefined("This cell names no light: it is empty.");
    if (typeof cell !== "string") throw new InvalidInput(`There is ${quoted(cell)} in place of a name.`);
    const light = lookUp(cell);
    return grid ? { ...light, spectrum: illuminantOn(light, grid) } : light;
  };
  for (const cell of names)
    if (!known.has(cell))
      known.set(
        cell,
        attempt(() => lightOf(cell)),
      );
  // A heading over a lamp that is all zeros is no list of names.
  if (all.includes(0) && [...known.values()].every((light) => light instanceof Refusal)) return undefined;
  const lamps = names.map((cell, line): Lamp => {
    const named = known.get(cell) as Light | Refusal;
    const typed = typeof cell === "string" ? cell.trim() : "";
    const header = { name: named instanceof Refusal ? typed : named.name, details: {}, text: "" };
    return named instanceof Refusal
      ? { header, spectrum: named, line, notes: [] }
      : { header, spectrum: named.spectrum, line, notes: [], named };
  });
  return { orientation: columns.count === 1 ? "rows" : "columns", lamps };
}
