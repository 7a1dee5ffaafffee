// The arguments by which a formula reaches the lamps that the pane shows. Each proposal is read back through the functions' own
// reader, and is used only if it gives the very same spectra.
import { type Cell, type Cells, isBlank } from "../../src/cells/cell.ts";
import { originOfLamp } from "../../src/measures/estimates.ts";
import { type LampRange, readLamps } from "../../src/read/lamps.ts";
import type { Orientation } from "../../src/cells/lines.ts";
import { sameNumbers } from "../../src/spectrum/grid.ts";
import { ratingKey } from "../../src/spectrum/rating.ts";
import { attempt, Refusal } from "../../src/spectrum/refusal.ts";
import type { Spectrum } from "../../src/spectrum/spectrum.ts";
import { a1, intersection } from "../address.ts";
import type { LampCells, SelectedLamp } from "../selection/lamp.ts";
import type { Area, Entry, Workbook } from "../workbook.ts";
import { call, constantText, referenceFrom } from "./formula-text.ts";
import { namesByHeading, namesByPlace } from "./lamp-names.ts";

/** Without `cells`, only a standard illuminant can be reached: by its name. */
export type SheetLamp = Pick<SelectedLamp, "name" | "spectrum" | "cells">;

/** What to pass for the `spectrum` and `wavelengths` parameters. */
export interface LampArguments {
  readonly spectrum: string;
  readonly wavelengths?: string;
  /** An expression for the lamps' names. It reads the same cells, and spills as one result for each lamp does. */
  readonly names: string;
  /** How the lamps lie in `spectrum`, and so how results will spill. */
  readonly orientation: Orientation;
  /** What the two hold now. */
  readonly values: { readonly spectrum: Cells; readonly wavelengths?: Cells };
}

/** A run: lamps that one function call can rate together. `args` is absent for a lamp that no formula can reach. */
export interface LampRun<Lamp extends SheetLamp = SheetLamp> {
  readonly lamps: readonly Lamp[];
  readonly args?: LampArguments;
}

/** Excel on the web hands a function at most 5 MB, and a number takes up to 25 bytes. */
const CELLS_IN_A_CALL = 200_000;
const LONGEST_LITERAL = 255;

/** An argument as it is written, and as a function gets it. */
export interface Operand {
  readonly text: string;
  readonly cells: Cells;
}

const address = (area: Area | undefined): string => (area ? `${area.sheet}!${a1(area)}` : "");

/** The two as one area, if the second is the next column or row after the first. */
function joined(first: Area, next: Area, orientation: Orientation): Area | undefined {
  const [start, count] = orientation === "columns" ? (["column", "columns"] as const) : (["row", "rows"] as const);
  const expected = { ...first, [start]: first[start] + first[count], [count]: next[count] };
  return address(expected) === address(next) ? { ...first, [count]: first[count] + next[count] } : undefined;
}

const sharesWavelengths = (a: LampCells, b: LampCells): boolean =>
  a.orientation === b.orientation && a.headings === b.headings && address(a.wavelengths) === address(b.wavelengths);

function extended(place: LampCells | undefined, next: LampCells | undefined): LampCells | undefined {
  const values = place && next && sharesWavelengths(place, next) && joined(place.values, next.values, place.orientation);
  return values && values.rows * values.columns <= CELLS_IN_A_CALL ? { ...place, values } : undefined;
}

/** Headings give names and units: a lamp in photons is converted only where its heading is in the range. */
function withHeadings({ orientation, values, wavelengths, headings }: LampCells): LampCells {
  const grown = (area: Area): Area =>
    orientation === "columns"
      ? { ...area, row: area.row - headings, rows: area.rows + headings }
      : { ...area, column: area.column - headings, columns: area.columns + headings };
  return { orientation, values: grown(values), wavelengths: wavelengths && grown(wavelengths), headings: 0 };
}

function isSame(a: Spectrum | Refusal, b: Spectrum | Refusal): boolean {
  if (a instanceof Refusal || b instanceof Refusal) return a instanceof Refusal && b instanceof Refusal;
  // Two readers may convert a unit in another order, and so differ in the last bit.
  const isNear = (value: number, i: number): boolean => Math.abs(value - b.values[i]) <= 1e-14 * Math.abs(value);
  return sameNumbers(a.wavelengths, b.wavelengths) && a.values.every(isNear);
}

/** What a function would read from the cells, if that is these lamps and no others. */
function readsAs(lamps: readonly SheetLamp[], cells: Cells, wavelengths?: Cells): LampRange | undefined {
  const read = attempt(() => readLamps(cells, wavelengths));
  if (read instanceof Refusal) return undefined;
  const agrees = read.lamps.length === lamps.length && read.lamps.every(({ spectrum }, i) => isSame(spectrum, lamps[i].spectrum));
  return agrees ? read : undefined;
}

const hasBlanks = (cells: Cells): boolean => cells.some((row) => row.some(isBlank));
const blanksAsZero = (cells: Cells): Cells => cells.map((row) => row.map((cell): Cell => cell ?? 0));

/** Some hosts hand a blank over as 0, which would turn "no sample" into "no light". Empty text arrives as it is. */
const keepingBlanks = (text: string): string => call("IF", call("ISBLANK", text), '""', text);

interface Verified {
  readonly args: LampArguments;
  /** Whether the reader finds a name for any of the lamps. */
  readonly isHeaded: boolean;
  /** Whether it finds every name, unit, power and origin that the pane shows. */
  readonly isComplete: boolean;
}

const statedOf = (spectrum: Spectrum | Refusal): string =>
  spectrum instanceof Refusal ? "" : `${spectrum.quantity ?? ""}${ratingKey(spectrum.rating)}`;

function verified(lamps: readonly SheetLamp[], spectrum: Operand, wavelengths?: Operand): Verified | undefined {
  const read = readsAs(lamps, spectrum.cells, wavelengths?.cells);
  if (!read) return undefined;
  const { orientation } = read;
  const isSafe =
    !hasBlanks(spectrum.cells) ||
    readsAs(lamps, blanksAsZero(spectrum.cells), wavelengths && blanksAsZero(wavelengths.cells))?.orientation === orientation;
  const text = isSafe ? spectrum.text : keepingBlanks(spectrum.text);
  const values = { spectrum: spectrum.cells, wavelengths: wavelengths?.cells };
  return {
    args: { spectrum: text, wavelengths: wavelengths?.text, names: namesByHeading(text, wavelengths?.text), orientation, values },
    isHeaded: read.lamps.some(({ header }) => header.name),
    isComplete: read.lamps.every(
      (lamp, i) =>
        lamp.header.name === lamps[i].name &&
        statedOf(lamp.spectrum) === statedOf(lamps[i].spectrum) &&
        originOfLamp(lamp) === originOfLamp(lamps[i]),
    ),
  };
}

const operand = async (workbook: Workbook, area: Area, sheet?: string): Promise<Operand> => ({
  text: referenceFrom(sheet, area),
  cells: await workbook.read(area),
});

/** `"D65"`, or `{"A","D65"}` */
function byName(lamps: readonly SheetLamp[]): LampArguments | undefined {
  const names = lamps.map(({ name }) => name);
  if (names.some((name) => name.length > LONGEST_LITERAL)) return undefined;
  const isSound = lamps.every(({ spectrum }) => !(spectrum instanceof Refusal));
  return isSound
    ? verified(lamps, { text: constantText(names.length > 1 ? [names] : names[0]), cells: [names] })?.args
    : undefined;
}

/** The lamps with their wavelengths as a second argument, and in one range with them if they touch. */
async function proposals(
  workbook: Workbook,
  lamps: readonly SheetLamp[],
  { orientation, values, wavelengths }: LampCells,
  sheet?: string,
): Promise<(Verified | undefined)[]> {
  const [spectrum, axis] = await Promise.all([
    operand(workbook, values, sheet),
    wavelengths && operand(workbook, wavelengths, sheet),
  ]);
  const found = verified(lamps, spectrum, axis);
  const apart = found?.isHeaded
    ? found
    : found && { ...found, args: { ...found.args, names: namesByPlace(spectrum.text, orientation) } };
  const whole = wavelengths && joined(wavelengths, values, orientation);
  if (!whole || !axis) return [apart];
  const cells =
    orientation === "columns" ? axis.cells.map((row, i) => row.concat(spectrum.cells[i])) : [...axis.cells, ...spectrum.cells];
  const together = verified(lamps, { text: referenceFrom(sheet, whole), cells });
  // One range is shorter to read, but takes in a lamp that is inserted next to the wavelengths. A lone lamp must stay alone.
  return lamps.length > 1 && together?.isHeaded ? [together, apart] : [apart, together];
}

async function byPlace(
  workbook: Workbook,
  lamps: readonly SheetLamp[],
  place: LampCells,
  sheet?: string,
): Promise<LampArguments | undefined> {
  const headed = await proposals(workbook, lamps, withHeadings(place), sheet);
  const best = headed.find((proposal) => proposal?.isComplete) ?? headed.find(Boolean);
  return (best ?? (await proposals(workbook, lamps, place, sheet)).find(Boolean))?.args;
}

interface Neighbours<Lamp> {
  readonly lamps: Lamp[];
  place?: LampCells;
}

/** Lamps that lie side by side over the same wavelengths, or that have no place at all. */
function neighbours<Lamp extends SheetLamp>(lamps: readonly Lamp[]): Neighbours<Lamp>[] {
  const groups: Neighbours<Lamp>[] = [];
  for (const lamp of lamps) {
    const last = groups.at(-1);
    const place = extended(last?.place, lamp.cells);
    if (last && (place || !(last.place || lamp.cells))) {
      last.lamps.push(lamp);
      last.place = place;
    } else groups.push({ lamps: [lamp], place: lamp.cells });
  }
  return groups;
}

/** The lamps in their order, in as few runs as calls can serve. Give the `sheet` that the formulas go on for shorter references. */
export async function lampRuns<Lamp extends SheetLamp>(
  workbook: Workbook,
  lamps: readonly Lamp[],
  sheet?: string,
): Promise<LampRun<Lamp>[]> {
  const runs = neighbours(lamps).map(async ({ lamps, place }): Promise<LampRun<Lamp>[]> => {
    const args = place ? await byPlace(workbook, lamps, place, sheet) : byName(lamps);
    if (args || lamps.length === 1) return [{ lamps, args }];
    const half = Math.ceil(lamps.length / 2);
    const halves = [lamps.slice(0, half), lamps.slice(half)];
    return (await Promise.all(halves.map((some) => lampRuns(workbook, some, sheet)))).flat();
  });
  return (await Promise.all(runs)).flat();
}

/** CHOOSE takes 254 values, but a formula only 8,192 characters. */
const MOST_GATHERED = 32;

/** Lamps that lie apart over the same wavelengths, gathered by CHOOSE, which every version of Excel has. */
export async function gathered(
  workbook: Workbook,
  lamps: readonly SheetLamp[],
  sheet?: string,
): Promise<LampArguments | undefined> {
  const places = lamps.flatMap(({ cells }) => (cells ? withHeadings(cells) : []));
  const [first] = places;
  if (places.length < lamps.length || places.length > MOST_GATHERED) return undefined;
  const isAlike = (place: LampCells): boolean =>
    sharesWavelengths(first, place) && place.values.rows === first.values.rows && place.values.columns === first.values.columns;
  if (!places.every(isAlike)) return undefined;

  const parts = await Promise.all(places.map(({ values }) => operand(workbook, values, sheet)));
  const inColumns = first.orientation === "columns";
  const cells = inColumns
    ? parts[0].cells.map((_, i) => parts.map((part) => part.cells[i][0]))
    : parts.map((part) => part.cells[0]);
  const wavelengths = first.wavelengths && (await operand(workbook, first.wavelengths, sheet));
  const found = verified(lamps, { text: "", cells }, wavelengths);
  if (!found) return undefined;
  const numbers = `{${parts.map((_, i) => i + 1).join(inColumns ? "," : ";")}}`;
  const choose = (texts: readonly string[]): string => call("CHOOSE", numbers, ...texts);
  // CHOOSE makes 0 of a blank on every host.
  const spectrum = choose(parts.map(({ text, cells }) => (hasBlanks(cells) ? keepingBlanks(text) : text)));
  const names = found.isHeaded
    ? namesByHeading(spectrum, wavelengths?.text)
    : choose(parts.map(({ text }) => namesByPlace(text, first.orientation)));
  return { ...found.args, spectrum, names };
}

/** All the lamps as one argument, as `CIE.MIX` needs them. Undefined where no formula can reach them together. */
export async function lampArguments(
  workbook: Workbook,
  lamps: readonly SheetLamp[],
  sheet?: string,
): Promise<LampArguments | undefined> {
  const runs = await lampRuns(workbook, lamps, sheet);
  return runs.length > 1 ? gathered(workbook, lamps, sheet) : runs[0]?.args;
}

/** A lamp's range may have empty cells, and a formula in one of them would read itself. */
export function refuseOverlap(area: Area, lamps: readonly SheetLamp[]): void {
  const isHit = (range?: Area): boolean => range?.sheet === area.sheet && intersection(range, area) !== null;
  const hit = lamps.find(({ cells }) => cells && [withHeadings(cells).values, withHeadings(cells).wavelengths].some(isHit));
  if (hit) throw new Error(`${a1(area)} reaches into the cells of ${hit.name}, so nothing was written. Choose another place.`);
}

/** A call's results laid out with the lamps in `wanted`, whichever way they lie in its arguments. */
export const turned = (expression: string, { orientation }: LampArguments, wanted: Orientation): string =>
  orientation === wanted ? expression : call("TRANSPOSE", expression);

/** The entry for the first lamp's name. The others spill from it. */
export const liveNames = (args: LampArguments, wanted: Orientation): Entry => ({
  formula: `=${turned(args.names, args, wanted)}`,
});

/** A line for each lamp of a run: its name, then `width` cells. The formulas stand in the first, and "" keeps the rest free. */
export function liveLines(
  { lamps, args }: Required<LampRun>,
  expressions: readonly string[],
  width: number,
  wanted: Orientation,
): Entry[][] {
  const lines = lamps.map(() => Array<Entry>(1 + width).fill(""));
  for (const [i, expression] of [args.names, ...expressions].entries())
    lines[0][i] = { formula: `=${turned(expression, args, wanted)}` };
  return lines;
}
