// The reader of spectra finds a separator by the numbers that it yields. A list of products or dates has too few for that.
import Papa from "papaparse";
import type { Cell } from "../../src/cells/cell.ts";
import { decimalMarkOf, isAmbiguous, parseNumber } from "../../src/cells/number-text.ts";
import { splitText } from "../../src/formats/split.ts";

/** In order of preference. */
const SEPARATORS = ["\t", ";", ",", "|"];
/** A first line for Excel, which does not show it either. */
const SEPARATOR_LINE = /^sep=.\r?\n/i;
const ROWS_SAMPLED = 2000;
/** As a number, such a code would lose its leading zeros or its last digits. */
const CODE = /^(0\d+|\d{16,})$/;

type Rows = readonly (readonly string[])[];

const hasWord = (row: readonly string[]): boolean => row.some((cell) => /^\s*\p{L}/u.test(cell));

const isEvenUnderHeadings = (rows: Rows): boolean =>
  rows[0].length > 1 && hasWord(rows[0]) && rows.every(({ length }) => length === rows[0].length);

const isMostlyRecords = (rows: Rows): boolean => rows.filter((row) => row.length > 1 && hasWord(row)).length > rows.length / 2;

const hasCodes = (rows: Rows): boolean => rows.some((row) => row.some((cell) => CODE.test(cell.trim())));

function cellsOfList(text: string, delimiter: string): Cell[][] {
  const { data } = Papa.parse<string[]>(text, { delimiter });
  const mark = decimalMarkOf(data.slice(0, ROWS_SAMPLED).flat());
  function cellOf(field: string): Cell {
    const trimmed = field.trim();
    if (CODE.test(trimmed) || (!mark && isAmbiguous(trimmed))) return trimmed;
    const number = parseNumber(trimmed, mark);
    return Number.isNaN(number) ? trimmed : number;
  }
  return data.map((row) => row.map(cellOf));
}

/** Delimited text as rows of cells, whether it holds spectra or anything else. */
export function rowsOfText(whole: string): Cell[][] {
  const text = whole.replace(SEPARATOR_LINE, "");
  const tried = SEPARATORS.map((delimiter) => ({
    delimiter,
    ...Papa.parse<string[]>(text, { delimiter, preview: ROWS_SAMPLED, skipEmptyLines: true }),
  })).filter(({ data }) => data.length > 0);
  const found = tried.find(({ data }) => isEvenUnderHeadings(data)) ?? tried.find(({ data }) => isMostlyRecords(data));
  const isList = found && !found.errors.length && (isMostlyRecords(found.data) || hasCodes(found.data));
  return isList ? cellsOfList(text, found.delimiter) : splitText(text, found?.delimiter);
}
