// A reading as the user sees it: what each column or row of a file was taken for.
import { shown } from "../cells/cell.ts";
import { columnName } from "../cells/column-name.ts";
import type { Lines, Orientation } from "../cells/lines.ts";
import { isText } from "../cells/number-text.ts";
import { type IdentifiedSeries, numbersAlong, type Rule, type Series } from "../find/index.ts";
import { describeGrid } from "../spectrum/grid.ts";
import type { MessageStyle } from "../spectrum/note.ts";
import { brief, Refusal } from "../spectrum/refusal.ts";
import type { Part } from "./contents.ts";
import { lineId } from "./corrections.ts";
import { type Choice, labelOf } from "./file-policy.ts";
import type { LampSeries } from "./results.ts";
import { described } from "./roles.ts";

/** A file's columns go by the letters that a spreadsheet gives them. */
export const IN_A_FILE: MessageStyle = {
  name: ({ row, column }) => (row === undefined ? `column ${columnName(column ?? 0)}` : `row ${row + 1}`),
};

/** A column or row of a file, or a list in XML or JSON. */
export interface Column {
  /** What `Corrections` call it: "B" for a column, "3" for a row, "Sheet2!B" among several sheets, "#2" for a list. */
  readonly id: string;
  /** The lamp's name, or else its heading. */
  readonly label: string;
  readonly role: "wavelengths" | "lamp" | "neither";
  /** What it was taken for, such as "a dark reading" or "380–780 nm in steps of 5 nm". */
  readonly reason: string;
  /** That of a lamp's values as they stand in the file, or of the wavelengths. */
  readonly unit?: string;
  /** Whether values were read from it, so that it can be called a lamp as the wavelengths stand. */
  readonly hasValues: boolean;
  /** Whether it is a line of cells, so that it can be called the wavelengths. */
  readonly isLine: boolean;
}

const sheetsAmong = (parts: readonly Part[]): number => parts.filter(({ grid }) => grid?.name && grid.views[0].count > 0).length;

/** One line may hold several series, stacked or by name; the later ones are numbered. */
export function idsOf(series: readonly Series[], parts: readonly Part[]): string[] {
  const isSeveral = sheetsAmong(parts) > 1;
  const counts = new Map<string, number>();
  return series.map(({ extent, sheet }) => {
    const line = extent ? lineId(extent.orientation, extent.line, isSeveral ? sheet : undefined) : "";
    const count = (counts.get(line) ?? 0) + 1;
    counts.set(line, count);
    return line && count === 1 ? line : `${line}#${count}`;
  });
}

function unitName({ statedUnit, unit }: IdentifiedSeries): string {
  if (statedUnit?.inPhotons) return statedUnit.absolute?.name ?? "photons";
  return unit?.name ?? "relative";
}

function valueColumn(series: IdentifiedSeries, id: string, lamp: LampSeries | undefined, rule: Rule | undefined): Column {
  const shared = { id, hasValues: true, isLine: !!series.extent && !id.includes("#") };
  if (!lamp) return { ...shared, label: labelOf(series), role: "neither", reason: rule ? described(rule) : "left out by you" };
  return { ...shared, label: lamp.ownName ?? "", role: "lamp", reason: lampReason(lamp), unit: unitName(lamp) };
}

function lampReason({ spectrum, role, doubt }: LampSeries): string {
  if (spectrum instanceof Refusal) return "a lamp that cannot be read";
  if (role === "counts") return "raw counts";
  return doubt ? `a lamp, or perhaps ${described(doubt)}` : "a lamp";
}

/** Fewer numbers than this are results or settings. */
const FEWEST_LISTED = 8;
const MOST_UNUSED = 200;

/** Lines of numbers that no table took. Without a table, they run the way that holds the longest. */
function unusedLines(
  views: readonly Lines[],
  orientation: Orientation | undefined,
  idOf: (lines: Lines, line: number) => string,
  taken: ReadonlySet<string>,
): Column[] {
  const lengthOf = (lines: Lines): number =>
    Math.max(
      0,
      ...[0, 1, 2, lines.count >> 1, lines.count - 1].map((line) =>
        line >= 0 && line < lines.count ? numbersAlong(lines, line).count : 0,
      ),
    );
  const lines =
    views.find((one) => one.orientation === orientation) ?? (lengthOf(views[0]) >= lengthOf(views[1]) ? views[0] : views[1]);
  const columns: Column[] = [];
  for (let line = 0; line < lines.count && columns.length < MOST_UNUSED; line++) {
    const { start, count } = taken.has(idOf(lines, line)) ? { start: 0, count: 0 } : numbersAlong(lines, line);
    if (count < FEWEST_LISTED) continue;
    const [first, last] = [start, start + count - 1]
      .map((at) => lines.at(line, at))
      .map((cell) => (typeof cell === "number" ? brief(cell, 4) : shown(cell)));
    const heading = lines.at(line, start - 1);
    columns.push({
      id: idOf(lines, line),
      label: isText(heading) ? shown(heading).slice(0, 120) : "",
      role: "neither",
      reason: `${count} numbers, from ${first} to ${last}`,
      hasValues: false,
      isLine: true,
    });
  }
  return columns;
}

const byPlace = new Intl.Collator("en", { numeric: true }).compare;
/** "Z" comes before "AA". */
const placeKey = ({ id }: Column): string => id.replace(/[A-Z]+(?=(#\d+)?$)/, (letters) => `${letters.length}${letters}`);

const NO_CHOICE: Choice = { lamps: new Map(), passedOver: new Map() };

export function columnsOf(
  parts: readonly Part[],
  found: readonly IdentifiedSeries[],
  ids: readonly string[],
  { lamps, passedOver }: Choice = NO_CHOICE,
): Column[] {
  const values = found.map((one, i) => valueColumn(one, ids[i], lamps.get(i), passedOver.get(i)));
  const isSeveral = sheetsAmong(parts) > 1;
  const taken = new Set([
    ...ids,
    ...found.flatMap(({ parts: joined, sheet }) =>
      Array.isArray(joined)
        ? joined.map(({ orientation, line }) => lineId(orientation, line, isSeveral ? sheet : undefined))
        : [],
    ),
  ]);
  const others = parts.flatMap(({ series, grid }): Column[] => {
    if (!grid) return [];
    const idOf = ({ orientation }: Pick<Lines, "orientation">, line: number): string =>
      lineId(orientation, line, isSeveral ? grid.name : undefined);
    const own = series instanceof Refusal ? [] : series;
    const axes = own.flatMap(({ extent, spectrum }): Column[] => {
      if (extent?.axisLine === undefined || taken.has(idOf(extent, extent.axisLine))) return [];
      const id = idOf(extent, extent.axisLine);
      taken.add(id);
      const heading = grid.views[extent.orientation === "columns" ? 0 : 1].at(extent.axisLine, extent.first - 1);
      const reason = spectrum instanceof Refusal ? "wavelengths" : describeGrid(spectrum.wavelengths);
      return [
        {
          id,
          label: isText(heading) ? shown(heading).slice(0, 120) : "",
          role: "wavelengths",
          reason,
          unit: extent.unit,
          hasValues: false,
          isLine: true,
        },
      ];
    });
    return [...axes, ...unusedLines(grid.views, own[0]?.extent?.orientation, idOf, taken)];
  });
  return [...others, ...values].sort((a, b) => byPlace(placeKey(a), placeKey(b)));
}
