import { type Cell, isBlank } from "../../src/cells/cell.ts";
import type { Orientation } from "../../src/cells/lines.ts";
import { findSeries, holdsResults, identifyEach, type Series } from "../../src/find/index.ts";
import { notePassedOver } from "../../src/read/file-policy.ts";
import { inWords } from "../../src/spectrum/note.ts";
import { attempt, InvalidInput, Refusal } from "../../src/spectrum/refusal.ts";
import { cellsIn, intersection } from "../address.ts";
import { counted } from "../message.ts";
import type { Area, Hidden, Selection, Workbook } from "../workbook.ts";
import { listed } from "./describe.ts";
import { checkSize, type Fetched, isReadWhole, longWay, partOfSheet, wholeSheet } from "./fetch.ts";
import type { PassedOver, SelectedLamp } from "./lamp.ts";
import { selectedAmong } from "./lamps.ts";
import { namedLamps } from "./names.ts";
import { picked, unused } from "./pick.ts";
import { ON_A_SHEET, refusalOnSheet } from "./place.ts";
import { type ReadArea } from "./sheet-lines.ts";
import { withShownRows } from "./shown.ts";

export interface SelectionReading {
  /** Empty where the selection holds nothing like a spectrum. */
  readonly lamps: readonly SelectedLamp[];
  /** Reflectances and transmittances that are selected beside lamps. */
  readonly surfaces?: readonly SelectedLamp[];
  readonly passedOver?: readonly PassedOver[];
  /** What concerns the selection as a whole. */
  readonly remarks: readonly string[];
}

const NOTHING: SelectionReading = { lamps: [], remarks: [] };
/** A larger selection is not first checked for being empty, or a list of names. */
const MOST_CELLS_GLANCED_AT = 5000;

async function seriesOn({ views, isWhole }: Fetched, lampsIn: Orientation): Promise<Series[] | Refusal> {
  const found = attempt(() => findSeries(views, { isSheet: true, lampsIn }));
  if (!isWhole || (found instanceof Refusal ? found.kind === "torn-decimals" : found.length > 0)) return found;
  const other = attempt(() => findSeries(views, { isSheet: true }));
  if (!(other instanceof Refusal) && other.length) return other;
  if (views[0].count > 4) return found;
  const { seriesInUnsplit } = await import("../../src/read/contents.ts");
  const unsplit = seriesInUnsplit(views);
  return unsplit.length ? unsplit : found;
}

function lampsIn(series: Series[] | Refusal, fetched: Fetched, areas: readonly Area[], lying: Orientation): SelectionReading {
  const all = series instanceof Refusal ? [] : identifyEach(series);
  if (!all.length && fetched.views.some(holdsResults)) return NOTHING;
  let indices = picked(all, areas, fetched);
  const orientation = all.find((_, i) => indices.has(i) || !indices.size)?.extent?.orientation ?? lying;
  const isPlaced = all.some(({ extent }) => extent);
  const { orphans, others } = isPlaced || !all.length ? unused(all, areas, fetched, orientation) : { orphans: [], others: [] };
  const unread = `No wavelengths were found for the values in ${listed(orphans)}.`;
  if (series instanceof Refusal) {
    const pointsAtFault = orphans.length > 0 && series.place !== undefined;
    if (series.kind !== "no-wavelengths" || pointsAtFault) throw refusalOnSheet(series, fetched);
  }
  if (!indices.size && orphans.length) throw new InvalidInput(unread, "no-wavelengths").saidIn(ON_A_SHEET);
  const isAimless = !indices.size && fetched.isWhole;
  if (isAimless) indices = new Set(all.keys());
  const selected = selectedAmong(all, indices, fetched, areas[0].sheet);
  const { lamps, surfaces, passedOver } = selected;
  if (!lamps.length && !surfaces.length) return NOTHING;
  // On a sheet of ordinary tables, a click beside them does not mean all of them.
  if (isAimless && lamps.length > 1 && isPlaced) return NOTHING;
  const remarks = [
    ...(orphans.length ? [unread] : []),
    ...(surfaces.length ? [`${counted(surfaces.length, "filter or surface curve")} can be used in Design.`] : []),
    ...notePassedOver(selected.others).map((one) => inWords(one)),
    ...(others.length && !isAimless && lamps.length > 1 && orientation === "columns"
      ? [`No spectrum is in ${listed(others)}.`]
      : []),
  ];
  return { lamps, surfaces, passedOver, remarks };
}

/** Hidden lamps are left out, unless every selected lamp is hidden, as a pinned one may be. */
function withoutHidden(reading: SelectionReading, { rows, columns }: Hidden): SelectionReading {
  const hidden = { rows: new Set(rows), columns: new Set(columns) };
  const lamps = reading.lamps.filter(
    ({ cells }) => !cells || !hidden[cells.orientation].has(cells.values[cells.orientation === "rows" ? "row" : "column"]),
  );
  const count = reading.lamps.length - lamps.length;
  if (!count || !lamps.length) return reading;
  return {
    ...reading,
    lamps,
    remarks: [...reading.remarks, `${counted(count, "hidden or filtered-out lamp")} ${count > 1 ? "are" : "is"} left out.`],
  };
}

const cutFrom = (cells: readonly Cell[][], used: Area, { row, column, rows, columns }: Area): Cell[][] =>
  cells
    .slice(row - used.row, row - used.row + rows)
    .map((line) => line.slice(column - used.column, column - used.column + columns));

function boundsOf(areas: readonly Area[]): Area {
  const [row, column] = (["row", "column"] as const).map((side) => Math.min(...areas.map((area) => area[side])));
  const [bottom, right] = [areas.map((area) => area.row + area.rows), areas.map((area) => area.column + area.columns)].map(
    (ends) => Math.max(...ends),
  );
  return { sheet: areas[0].sheet, row, column, rows: bottom - row, columns: right - column };
}

/** The lamps that a selection points at. Throws a Refusal where it holds what should be spectra, and none can be read. */
export async function readSelection(
  workbook: Workbook,
  { areas: selected, used }: Selection,
  signal?: AbortSignal,
): Promise<SelectionReading> {
  const areas = used ? selected.flatMap((area) => intersection(area, used) ?? []) : [];
  if (!used || !areas.length) return NOTHING;
  const size = areas.reduce((sum, area) => sum + cellsIn(area), 0);
  checkSize(size);
  const read: ReadArea = (area) => workbook.read(area, signal);
  const isWhole = isReadWhole(used, size);
  const isSmall = size <= MOST_CELLS_GLANCED_AT;
  const [whole, parts, hidden] = await Promise.all([
    isWhole && read(used),
    !isWhole && isSmall && Promise.all(areas.map(read)),
    size > 1 && workbook.hidden(boundsOf(areas)),
  ]);
  const glance = whole && isSmall ? areas.map((area) => cutFrom(whole, used, area)) : parts;
  if (glance && glance.flat(2).every(isBlank)) return NOTHING;

  const fetched = whole
    ? wholeSheet(used, whole)
    : await partOfSheet(used, areas, read).catch((error: unknown) =>
        Promise.reject(error instanceof Refusal ? error.saidIn(ON_A_SHEET) : error),
      );
  signal?.throwIfAborted();
  const lying = longWay(areas, used);
  const series = await seriesOn(fetched, lying);
  const found = attempt(() => lampsIn(series, fetched, areas, lying));
  const named = glance ? namedLamps(areas, glance) : [];
  // "FL2" over a column of values is that column's name.
  const headings = new Set(found instanceof Refusal ? [] : found.lamps.flatMap(({ header }) => header.text.split("\n")));
  const reading = named.some((lamp) => lamp.named && !headings.has(lamp.header.name)) ? { lamps: named, remarks: [] } : found;
  if (reading instanceof Refusal) throw reading;
  const inView = hidden ? withoutHidden(reading, hidden) : reading;
  return { ...inView, lamps: await withShownRows(workbook, inView.lamps, whole ? { used, cells: whole } : undefined) };
}
