// A number in a header row as its cell shows it: 5%, a date, or an order code with its leading zeros.
import type { Cell } from "../../src/cells/cell.ts";
import type { Area, Workbook } from "../workbook.ts";
import type { LampCells, SelectedLamp } from "./lamp.ts";
import { intervalsOf } from "./sheet-lines.ts";

interface ShownCell {
  readonly value: Cell;
  readonly text: string;
  readonly numberFormat: string;
}

/** The cells of a line that stand before its samples. */
type HeaderLine = readonly ShownCell[];

/** A header has fewer lines than this, with the blank ones between them. */
const MOST_HEADER_LINES = 200;
/** Lines this near each other are read together, with those between. */
const NEAR_LINES = 4;
/** An export's date and time, where the sheet holds them as counts of days. */
const DAY_COUNTS = /^\d+(\.\d+)?( 0\.\d+)?$/;

/** In a general format, a long order code shows as 4.00638E+12, and its own digits are better. */
const isFormatted = ({ value, numberFormat }: ShownCell): boolean =>
  typeof value === "number" && !/^(general|@)$/i.test(numberFormat);

async function shownIn(workbook: Workbook, area: Area): Promise<ShownCell[][]> {
  const [values, texts, formats] = await Promise.all([workbook.read(area), workbook.texts(area), workbook.numberFormats(area)]);
  return values.map((row, i) => row.map((value, j) => ({ value, text: texts[i][j].trim(), numberFormat: formats[i][j] })));
}

const lineOf = ({ orientation }: LampCells, { row, column }: Area): number => (orientation === "columns" ? column : row);
const firstSampleOf = ({ orientation, values }: LampCells): number => (orientation === "columns" ? values.row : values.column);
const tableOf = (cells: LampCells): string => `${cells.orientation} ${firstSampleOf(cells)}`;

/** The header of each lamp's line and of its wavelengths' line, for lamps whose samples start level with each other. */
async function headerLines(workbook: Workbook, table: readonly LampCells[]): Promise<Map<number, HeaderLine>> {
  const [{ orientation, values }] = table;
  const length = Math.min(MOST_HEADER_LINES, firstSampleOf(table[0]));
  if (!length) return new Map();
  const start = firstSampleOf(table[0]) - length;
  const lines = table.flatMap((cells) => [lineOf(cells, cells.values), lineOf(cells, cells.wavelengths ?? cells.values)]);
  lines.sort((a, b) => a - b);
  const spans = intervalsOf(lines, NEAR_LINES).map(async ({ first, last }): Promise<[number, HeaderLine][]> => {
    const count = last - first + 1;
    if (orientation === "rows") {
      const rows = await shownIn(workbook, { sheet: values.sheet, row: first, rows: count, column: start, columns: length });
      return rows.map((row, i) => [first + i, row]);
    }
    const rows = await shownIn(workbook, { sheet: values.sheet, row: start, rows: length, column: first, columns: count });
    return rows[0].map((_, j) => [first + j, rows.map((row) => row[j])]);
  });
  return new Map((await Promise.all(spans)).flat());
}

const withoutSpacing = (label: string): string => label.replace(/[\s:]/g, "");

/** Where two rows hold the same number, their labels tell them apart. */
function cellFor(label: string, value: Cell, own: HeaderLine, labels: HeaderLine): ShownCell | undefined {
  const isLabelled = (i: number): boolean => withoutSpacing(labels[i].text) === withoutSpacing(label);
  return own.find((cell, i) => cell.value === value && isLabelled(i)) ?? own.find((cell) => cell.value === value);
}

function withShown(lamp: SelectedLamp, cells: readonly (readonly [label: string, cell: ShownCell])[]): SelectedLamp {
  if (!cells.length) return lamp;
  const shown = Object.fromEntries(cells.map(([label, { text }]) => [label, text]));
  const numberFormats = Object.fromEntries(cells.map(([label, { numberFormat }]) => [label, numberFormat]));
  return { ...lamp, header: { ...lamp.header, shown, numberFormats } };
}

const hasNumbers = ({ header }: SelectedLamp): boolean =>
  Object.values(header.details).some((value) => typeof value === "number");

async function withShownHeaderRows(workbook: Workbook, lamps: readonly SelectedLamp[]): Promise<SelectedLamp[]> {
  const tables = new Map<string, LampCells[]>();
  for (const { cells } of lamps.filter(hasNumbers)) {
    if (!cells) continue;
    const table = tables.get(tableOf(cells)) ?? [];
    table.push(cells);
    tables.set(tableOf(cells), table);
  }
  const read = [...tables].map(async ([key, table]) => [key, await headerLines(workbook, table)] as const);
  const headers = new Map(await Promise.all(read));

  return lamps.map((lamp) => {
    const { cells, header } = lamp;
    const lines = cells && headers.get(tableOf(cells));
    const own = cells && lines?.get(lineOf(cells, cells.values));
    if (!cells || !own) return lamp;
    const labels = lines?.get(lineOf(cells, cells.wavelengths ?? cells.values)) ?? own;
    const formatted = Object.entries(header.details).flatMap(([label, value]) => {
      const cell = typeof value === "number" ? cellFor(label, value, own, labels) : undefined;
      return cell && isFormatted(cell) ? [[label, cell] as const] : [];
    });
    return withShown(lamp, formatted);
  });
}

/** The date among an export's notes may stand anywhere on its sheet, and its time in another cell. */
async function withShownDate(workbook: Workbook, lamp: SelectedLamp, sheet: WholeSheet): Promise<SelectedLamp> {
  const { details, shown } = lamp.header;
  if (typeof details.Date !== "string" || !DAY_COUNTS.test(details.Date)) return lamp;
  const parts = details.Date.split(" ").map(async (part) => {
    const value = Number(part);
    const i = sheet.cells.findIndex((row) => row.includes(value));
    if (i < 0) return part;
    const at = { row: sheet.used.row + i, column: sheet.used.column + sheet.cells[i].indexOf(value) };
    const [[cell]] = await shownIn(workbook, { ...sheet.used, ...at, rows: 1, columns: 1 });
    return isFormatted(cell) ? cell.text : part;
  });
  return { ...lamp, header: { ...lamp.header, shown: { ...shown, Date: (await Promise.all(parts)).join(" ") } } };
}

export interface WholeSheet {
  readonly used: Area;
  readonly cells: readonly (readonly Cell[])[];
}

/** Adds to lamps of one sheet what their header rows show. It asks nothing where those hold no number. */
export async function withShownRows(
  workbook: Workbook,
  lamps: readonly SelectedLamp[],
  sheet?: WholeSheet,
): Promise<SelectedLamp[]> {
  const withRows = await withShownHeaderRows(workbook, lamps);
  return sheet ? Promise.all(withRows.map((lamp) => withShownDate(workbook, lamp, sheet))) : withRows;
}
