// Layouts in which one line does not hold one lamp.
import { checkCount } from "../cells/capacity.ts";
import { type Cell, shown } from "../cells/cell.ts";
import type { GridViews, Lines } from "../cells/lines.ts";
import { isText, numberIn } from "../cells/number-text.ts";
import { Table } from "../cells/table.ts";
import { MAX_SAMPLES, sharedGrid } from "../spectrum/grid.ts";
import { note } from "../spectrum/note.ts";
import { attempt, Refusal } from "../spectrum/refusal.ts";
import { makeSpectrum, type Spectrum } from "../spectrum/spectrum.ts";
import { CONVINCING_COUNT } from "./evidence.ts";
import type { Block } from "./blocks.ts";
import { metadataFrom } from "./catalogue/metadata.ts";
import { candidatesAlong } from "./axis-candidates.ts";
import type { Series } from "./series.ts";
import { movesOneWay } from "./number-sequences.ts";

const FEWEST_SAMPLES_A_NAME = 5;

/** A "long" table names the lamp on each row, and may list every lamp at one wavelength before the next. */
export function splitByName(block: Block): { block: Block; name?: string }[] {
  const { lines, line: axisLine, axis, textLines, valueLines } = block;
  if (axisLine === undefined) return [{ block }];
  // Where wavelengths repeat, a number near them may name the lamp too.
  const numbered = axis.grid
    ? []
    : [-1, -2, -3, 1, 2, 3].map((step) => axisLine + step).filter((line) => line >= 0 && line < lines.count);
  for (const line of [...textLines, ...numbered]) {
    const isNumbered = !textLines.includes(line);
    const groups = new Map<string, number[]>();
    axis.positions.forEach((position, i) => {
      const name = shown(lines.at(line, position));
      if (!groups.get(name)?.push(i)) groups.set(name, [i]);
    });
    // One text on every row is as likely a unit or a status, unless it comes first or its heading calls it a name.
    const heading = shown(lines.at(line, axis.first - 1));
    if (groups.size === 1 && isNumbered) continue;
    if (groups.size === 1 && line > axisLine && !metadataFrom([[heading, "a name"]]).name) continue;
    if (isNumbered && (groups.has("") || valueLines.every((other) => other === line))) continue;
    const parts = [...groups].map(([name, indices]) => ({ name, indices, nm: indices.map((i) => axis.nm[i]) }));
    if (groups.size > 1 && axis.grid) continue;
    if (isNumbered && groups.size * CONVINCING_COUNT > axis.nm.length) continue;
    const isAscending = (nm: readonly number[]): boolean => nm.every((value, i) => !(value <= nm[i - 1]));
    if (!parts.every(({ nm }) => nm.length >= FEWEST_SAMPLES_A_NAME && isAscending(nm))) continue;
    return parts.map(({ name, indices, nm }) => ({
      name: isNumbered ? `${heading} ${name}`.trim() : name,
      block: {
        ...block,
        valueLines: valueLines.filter((other) => other !== line),
        axis: { ...axis, nm, grid: sharedGrid(nm), positions: indices.map((i) => axis.positions[i]) },
      },
    }));
  }
  return [{ block }];
}

function joined(parts: readonly Series[], how: string): Series {
  const refused = parts.find(({ spectrum }) => spectrum instanceof Refusal);
  const spectra = parts.map(({ spectrum }) => spectrum as Spectrum);
  const spectrum =
    refused?.spectrum ??
    attempt(() =>
      makeSpectrum(
        spectra.flatMap((s) => [...s.wavelengths]),
        spectra.flatMap((s) => [...s.values]),
      ),
    );
  const notes = [...new Set(parts.flatMap((part) => part.notes)), note("assumed", how)];
  return { ...parts[0], spectrum, notes, parts: parts.flatMap(({ extent }) => extent ?? []) };
}

/** In nm: the least step between rows that each hold several wavelengths. */
const LEAST_ROW_STEP = 10;

/** A row such as `380: v v v v v` under the headings 0, 1, 2, 3, 4 holds the values for 380 to 384 nm. */
export function joinOffsets({ axis: { nm } }: Block, series: readonly Series[]): readonly Series[] {
  const step = (nm[1] - nm[0]) / series.length;
  if (series.length < 2 || nm[1] - nm[0] < LEAST_ROW_STEP) return series;
  const isOffset = ({ headings }: Series, i: number): boolean =>
    Math.abs(numberIn((headings[0] ?? "0").replace(/\s*nm$/, "")) - i * step) < 1e-6;
  if (!series.every(isOffset)) return series;
  const shifted = series.map(({ spectrum, ...rest }, i) => ({
    ...rest,
    headings: [],
    spectrum:
      spectrum instanceof Refusal
        ? spectrum
        : { ...spectrum, wavelengths: spectrum.wavelengths.map((value) => value + i * step) },
  }));
  return [joined(shifted, "Each row holds several wavelengths, as the offsets in its heading say.")];
}

function continues({ spectrum: a, headings }: Series, { spectrum: b, headings: next }: Series): boolean {
  if (a instanceof Refusal || b instanceof Refusal) return false;
  if (next.length && next[0] !== headings[0]) return false;
  const [before, last] = a.wavelengths.slice(-2);
  const gap = b.wavelengths[0] - last;
  return gap >= 0 && gap <= 2 * (last - before);
}

const MOST_FOLDS = 12;

/** Printed reports fold one spectrum into several pairs of columns, or over several pages. */
export function joinFolds(tables: readonly (readonly Series[])[]): Series[] {
  const groups: (readonly Series[])[][] = [];
  for (const table of tables) {
    const previous = groups.at(-1)?.at(-1);
    if (previous?.length === table.length && table.every((series, i) => continues(previous[i], series)))
      groups.at(-1)?.push(table);
    else groups.push([table]);
  }
  const woven =
    tables.length > 1 && tables.length <= MOST_FOLDS && tables.every((table) => table.length === 1) && areWoven(tables.flat());
  return (woven ? [tables] : groups).flatMap((group) =>
    group.length === 1
      ? group[0]
      : group[0].map((_, i) =>
          joined(
            group.map((table) => table[i]),
            `The spectrum was joined from ${group.length} parts.`,
          ),
        ),
  );
}

/** Folded across the page: the first pair of columns has 380, 384, …, the second 381, 385, … */
function areWoven(series: readonly Series[]): boolean {
  const grids = series.map(({ spectrum }) => (spectrum instanceof Refusal ? [] : spectrum.wavelengths));
  const step = (grids[0][1] - grids[0][0]) / grids.length;
  return grids.every(
    (grid, i) => Math.abs(grid[0] - grids[0][0] - i * step) < 1e-6 && series[i].headings[0] === series[0].headings[0],
  );
}

/** All the wavelengths and then as many values along a single line, as pairs in rows. */
function* unstacked(lines: Lines): Generator<GridViews> {
  const [candidate, another] = candidatesAlong(lines, 0).filter(({ axis }) => axis.nm.length >= CONVINCING_COUNT);
  if (!candidate || another?.certain) return;
  const { first, last } = candidate.axis;
  const isNumber = (position: number): boolean => position < lines.length && !Number.isNaN(numberIn(lines.at(0, position)));
  const starts: number[] = [];
  for (let position = last + 1; position < lines.length; position++) {
    if (!isNumber(position)) continue;
    const start = position;
    while (isNumber(position)) position++;
    if (position - start === last - first + 1) checkCount(starts.push(start), "lamps");
  }
  if (!starts.length) return;
  const table = new Table();
  const headingAt = (position: number): Cell =>
    isText(lines.at(0, position)) ? shown(lines.at(0, position)).replace(/^\[|[\]:]$/g, "") : null;
  table.add([first, ...starts].map((start) => headingAt(start - 1)));
  for (let i = 0; i <= last - first; i++) table.add([first, ...starts].map((start) => lines.at(0, start + i)));
  yield table.views();
}

/** Wavelengths and values that take turns along a single line, as pairs in rows. */
function* unlaced(lines: Lines): Generator<GridViews> {
  const firstNumbers = (line: number): number[] =>
    Array.from({ length: Math.min(lines.length, 2000) }, (_, i) => numberIn(lines.at(line, i)));
  for (let line = 0; line < lines.count; line++)
    for (const start of movesOneWay(firstNumbers(line)) ? [] : [0, 1]) {
      const table = new Table();
      for (let position = start; position + 1 < lines.length; position += 2)
        table.add([lines.at(line, position), lines.at(line, position + 1)]);
      yield table.views();
    }
}

/** The ways in which a single line may hold both wavelengths and values, each as a table. */
export function* unfoldedLines(lines: Lines): Generator<GridViews> {
  if (lines.count > 3 || lines.length > 3 * MAX_SAMPLES) return;
  yield* unstacked(lines);
  yield* unlaced(lines);
}
