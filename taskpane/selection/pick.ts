// Which of the things that the finder found a selection points at.
import { isBlank } from "../../src/cells/cell.ts";
import { type Orientation, placeOf } from "../../src/cells/lines.ts";
import { type Extent, FEWEST_VALUES, numbersAlong, type Series } from "../../src/find/index.ts";
import { intersection } from "../address.ts";
import type { Area } from "../workbook.ts";
import type { Fetched } from "./fetch.ts";
import { areaOf, ON_A_SHEET } from "./place.ts";
import { gapBetween, type Interval } from "./sheet-lines.ts";

/** Headings and results belong to a table while they are within this many cells of it. */
const REACH = 60;

function intervalsOf({ row, column, rows, columns }: Area, orientation: Orientation): { lines: Interval; positions: Interval } {
  const down = { first: row, last: row + rows - 1 };
  const across = { first: column, last: column + columns - 1 };
  return orientation === "columns" ? { lines: across, positions: down } : { lines: down, positions: across };
}

function extentsOf({ extent, parts }: Series): readonly Extent[] {
  if (Array.isArray(parts)) return parts;
  return extent ? [extent] : [];
}

/** Those whose samples the area crosses or, failing that, the nearest along each line. A series' headings count as part of it. */
function pointedAt(
  all: readonly Series[],
  area: Area,
  fetched: Fetched,
  lineOf: (extent: Extent) => number | undefined,
): number[] {
  const nearest = new Map<string, { distance: number; indices: number[] }>();
  for (const [index, series] of all.entries())
    for (const extent of extentsOf(series)) {
      const line = lineOf(extent);
      if (line === undefined) continue;
      const [own, selected] = [areaOf(extent, line, fetched, area.sheet), area].map((one) =>
        intervalsOf(one, extent.orientation),
      );
      const gap = gapBetween(own.positions, selected.positions);
      if (gapBetween(own.lines, selected.lines) > 0 || gap > REACH) continue;
      const key = `${extent.orientation}${line}`;
      const distance = gap / (own.positions.first > selected.positions.last ? 3 : 1);
      const best = nearest.get(key);
      if (best?.distance === distance) best.indices.push(index);
      else if (!best || distance < best.distance) nearest.set(key, { distance, indices: [index] });
    }
  const found = [...nearest.values()];
  const crossed = new Set(found.flatMap(({ distance, indices }) => (distance ? [] : all[indices[0]].extent?.orientation)));
  // Selecting a column of one table must not select every row of a table below it.
  return found.flatMap(({ distance, indices }) =>
    distance && crossed.size && !crossed.has(all[indices[0]].extent?.orientation) ? [] : indices,
  );
}

/** The indices of the selected series. Wavelengths alone stand for all that is listed by them. */
export function picked(all: readonly Series[], areas: readonly Area[], fetched: Fetched): Set<number> {
  const by = (lineOf: (extent: Extent) => number | undefined): number[] =>
    areas.flatMap((area) => pointedAt(all, area, fetched, lineOf));
  const own = by(({ line }) => line);
  return new Set(own.length || !fetched.isWhole ? own : by(({ axisLine }) => axisLine));
}

/** The selected lines that no table took: those with a spectrum's worth of numbers in the selection, and those with anything else. */
export function unused(
  all: readonly Series[],
  areas: readonly Area[],
  fetched: Fetched,
  orientation: Orientation,
): { orphans: string[]; others: string[] } {
  const lines = fetched.views[orientation === "columns" ? 0 : 1];
  const taken = new Set(
    all.flatMap(extentsOf).flatMap((extent) => (extent.orientation === orientation ? [extent.line, extent.axisLine] : [])),
  );
  const orphans: string[] = [];
  const others: string[] = [];
  for (let line = 0; line < lines.count; line++) {
    const sequence = (first: number, last: number): Area => areaOf({ orientation, first, last }, line, fetched, areas[0].sheet);
    const isSelected = (first: number, last: number): boolean => areas.some((area) => intersection(area, sequence(first, last)));
    if (taken.has(line) || !isSelected(0, lines.length - 1)) continue;
    const name = ON_A_SHEET.name(fetched.onSheet(placeOf(orientation, line)));
    const { start, count } = numbersAlong(lines, line);
    if (count >= FEWEST_VALUES && isSelected(Math.max(0, start - 1), start + count - 1)) orphans.push(name);
    else if (Array.from({ length: lines.length }).some((_, at) => !isBlank(lines.at(line, at)) && isSelected(at, at)))
      others.push(name);
  }
  return { orphans, others };
}
