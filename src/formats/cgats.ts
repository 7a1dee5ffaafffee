import { checkCount } from "../cells/capacity.ts";
import type { Cell, Fact } from "../cells/cell.ts";
import { parseNumber } from "../cells/number-text.ts";
import { Table } from "../cells/table.ts";
import { brief, InvalidInput } from "../spectrum/refusal.ts";
import type { Sheet } from "./format.ts";
import { linesIn } from "./split.ts";

export const isCgats = (text: string): boolean => /^[ \t]*BEGIN_DATA_FORMAT\b/m.test(text.slice(0, 200_000));

const MAX_KEYWORDS = 1000;

function* wordsIn(line: string): Generator<string> {
  for (const [word, quotedText] of line.matchAll(/"([^"]*)"|#.*|\S+/g)) if (!word.startsWith("#")) yield quotedText ?? word;
}

const cellOf = (word: string): Cell => (Number.isNaN(parseNumber(word)) ? word : parseNumber(word));

/** Some programs name the bands in picometres: `SPEC_380000`. */
function bandOf(field: string): number | undefined {
  const digits = /^(?:spec|nm|r_)\D*(\d{6}|\d{3,4}(?:\.\d+)?)\D*$/i.exec(field)?.[1];
  if (digits === undefined) return undefined;
  return /^\d{6}$/.test(digits) ? Number(digits) / 1000 : Number(digits);
}

/** Some list each band as a pair of fields: its wavelength, then its value. */
const isBandField = (field: string): boolean => /^SPECTRAL_NM$/i.test(field);

function addRecord(table: Table, fields: readonly string[], record: readonly Cell[]): void {
  const isPaired = fields.filter(isBandField).length > 1;
  const others = (cells: readonly Cell[]): Cell[] =>
    cells.filter((_, i) => !isBandField(fields[i]) && !isBandField(fields[i - 1] ?? ""));
  if (!isPaired) return table.add(record);
  const bands = fields.flatMap((field, i) => (isBandField(field) ? i : []));
  const labels = others(fields).map((field, i) => (i === 0 && /^SAMPLE_(ID|NAME)/i.test(String(field)) ? "Name" : field));
  table.add([...labels, "Wavelength", ...bands.map((i) => record[i])]);
  table.add([...others(record), null, ...bands.map((i) => record[i + 1])]);
}

/** The fields' names are rounded to whole nanometres; the keywords give the exact bands, where the two agree. */
function headerOf(fields: readonly string[], keywords: ReadonlyMap<string, string>): { header: Cell[]; notes: string[] } {
  const bands = fields.map(bandOf);
  const named = bands.filter((nm) => nm !== undefined);
  const [from, to] = ["SPECTRAL_START_NM", "SPECTRAL_END_NM"].map((key) => parseNumber(keywords.get(key) ?? ""));
  const step = (to - from) / (named.length - 1);
  if (named.length < 2 || Number.isNaN(step)) return { header: [...fields], notes: [] };
  if (named.some((nm, i) => Math.abs(from + i * step - nm) > 1))
    return {
      header: [...fields],
      notes: [`The header states ${from}–${to} nm, but the fields are named otherwise; their names were taken.`],
    };
  let band = 0;
  return {
    header: fields.map((field, i) => (bands[i] ? from + band++ * step : field)),
    notes: named.every((nm, i) => nm === from + i * step)
      ? []
      : [`The fields' names are rounded; the header's steps of ${brief(step, 4)} nm were taken.`],
  };
}

/** CGATS.17 and ArgyllCMS's dialects of it. */
export function readCgats(text: string): Sheet[] {
  const keywords = new Map<string, string>();
  const sheets: Sheet[] = [];
  let fields: string[] = [];
  let row: Cell[] = [];
  let notes: string[] = [];
  let section: "keywords" | "fields" | Table = "keywords";
  for (const line of linesIn(text)) {
    const [first, second] = wordsIn(line);
    if (section === "keywords" && !/^BEGIN_DATA/.test(first)) {
      if (second && keywords.size < MAX_KEYWORDS) keywords.set(first, second);
      continue;
    }
    for (const word of wordsIn(line)) {
      if (word === "BEGIN_DATA_FORMAT") {
        section = "fields";
        fields = [];
      } else if (word === "END_DATA_FORMAT") section = "keywords";
      else if (word === "BEGIN_DATA") {
        const found = headerOf(fields, keywords);
        section = new Table();
        notes = found.notes;
        if (fields.filter(isBandField).length < 2) section.add(found.header);
      } else if (section === "fields") checkCount(fields.push(word), "different texts");
      else if (section instanceof Table && word === "END_DATA") {
        if (row.length) throw new InvalidInput(`The data does not fill the ${fields.length} fields that the header names.`);
        const ofASurface =
          keywords.get("DEVICE_CLASS") === "OUTPUT" || fields.some((field) => /^SPECTRAL_(PCT|DEC)$/i.test(field));
        const facts: Fact[] = [...keywords, ...(ofASurface ? [["quantity", "reflectance"] as const] : [])];
        if (fields.some((field) => /spec|nm|wave|lambda|\d{3}/i.test(field)))
          checkCount(sheets.push({ name: "", table: section, facts, notes }), "sheets");
        section = "keywords";
      } else if (section instanceof Table && row.push(cellOf(word)) >= fields.length) {
        addRecord(section, fields, row);
        row = [];
      }
    }
  }
  if (section !== "keywords") throw new InvalidInput("The file ends before its END_DATA: it was cut short.");
  return sheets;
}
