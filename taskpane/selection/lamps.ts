// The pane's policy: within the selection, what is no lamp is passed over and named.
import { placeOf } from "../../src/cells/lines.ts";
import { type IdentifiedSeries, isGeneric, isLamp } from "../../src/find/index.ts";
import { chooseLamps, labelOf, withoutStackedCopies } from "../../src/read/file-policy.ts";
import { headerOf } from "../../src/read/lamp.ts";
import { namesALamp, secondName } from "../../src/read/lamp-names.ts";
import { detailsOf, inWatts, type LampSeries, withResults } from "../../src/read/results.ts";
import { inPlaceOfALamp } from "../../src/read/roles.ts";
import { Refusal } from "../../src/spectrum/refusal.ts";
import type { Fetched } from "./fetch.ts";
import { keyOf, type PassedOver, type SelectedLamp } from "./lamp.ts";
import { cellsOf, noteOnSheet, ON_A_SHEET, refusalOnSheet, roleCellsOf } from "./place.ts";

const capitalised = (text: string): string => text[0].toUpperCase() + text.slice(1);

const placeName = ({ extent }: IdentifiedSeries, fetched: Fetched): string | undefined =>
  extent && capitalised(ON_A_SHEET.name(fetched.onSheet(placeOf(extent.orientation, extent.line))));

function onSheet(series: LampSeries, rank: number, count: number, fetched: Fetched, sheet: string): SelectedLamp {
  const { spectrum, notes, extent, parts, role, doubt, own } = inWatts(series);
  const unscaled = series.unscaled ?? series.spectrum;
  const header = headerOf(series);
  const cells = extent && !parts ? cellsOf(extent, fetched, sheet) : undefined;
  const place = cells && placeName(series, fetched);
  // With a sheet for each lamp, "Intensity" would name them all.
  const isNamedBySheet = count === 1 && rank === 0 && series.headings.length > 0 && isGeneric(header.name) && namesALamp(sheet);
  const ownName = isNamedBySheet ? sheet : header.name;
  return {
    key: cells ? keyOf(cells.values, cells.orientation) : `${sheet}/export/${rank}`,
    name: ownName || place || (count > 1 ? (secondName(series) ?? `${sheet} ${rank + 1}`) : sheet),
    spectrum: spectrum instanceof Refusal ? refusalOnSheet(spectrum, fetched) : spectrum,
    unscaled: unscaled instanceof Refusal ? undefined : unscaled,
    notes: notes.map((one) => noteOnSheet(one, fetched)),
    header: { ...header, details: { ...detailsOf(own), ...header.details } },
    role,
    suspectedRole: doubt?.role,
    sheet,
    cells,
  };
}

const isSurface = ({ role }: IdentifiedSeries): boolean => role === "surface" || role === "density";

/** Each series that is no repeat of another, by its place among all. An export that was never split into cells is read as a file. */
function withoutRepeats(all: readonly IdentifiedSeries[]): [number, LampSeries][] {
  if (all.every(({ extent }) => !extent)) {
    const { lamps } = chooseLamps(all);
    if (lamps.size) return [...lamps];
  }
  const kept = withoutStackedCopies(all).flatMap((series, index) => (series ? { series, index } : []));
  return withResults(kept.map(({ series }) => series)).map((series, i) => [kept[i].index, series]);
}

export interface Selected {
  readonly lamps: SelectedLamp[];
  readonly surfaces: SelectedLamp[];
  /** What is selected beside the lamps, and is neither. */
  readonly others: IdentifiedSeries[];
  readonly passedOver: PassedOver[];
}

/** The lamps among the picked series. Where none is a lamp, they come as a formula would take them: with a caution, or refused. */
export function selectedAmong(
  all: readonly IdentifiedSeries[],
  picked: ReadonlySet<number>,
  fetched: Fetched,
  sheet: string,
): Selected {
  const kept = withoutRepeats(all);
  const lampsOnSheet = kept.filter(([, { role }]) => isLamp(role));
  const ranks = new Map(lampsOnSheet.map(([index], rank) => [index, rank]));
  const selected = kept.filter(([index]) => picked.has(index));
  const placed = ([index, series]: [number, LampSeries]): SelectedLamp =>
    onSheet(series, ranks.get(index) ?? ranks.size + index, ranks.size, fetched, sheet);
  const lamps = selected.filter(([index]) => ranks.has(index));
  const rest = selected.filter(([index]) => !ranks.has(index));
  const surfaces = rest.filter(([, series]) => isSurface(series));
  const passedOver = rest.flatMap(([, series]): PassedOver[] => {
    const cells = series.extent && !series.parts && series.role !== "constant" && roleCellsOf(series.extent, fetched, sheet);
    return cells ? [{ ...cells, name: labelOf(series) || (placeName(series, fetched) as string) }] : [];
  });
  const others = rest.flatMap(([, series]) => (isSurface(series) ? [] : series));
  const areCalledSurfaces = surfaces.some(([, { rule }]) => rule?.isByTheUser);
  if (lamps.length || areCalledSurfaces) return { lamps: lamps.map(placed), surfaces: surfaces.map(placed), others, passedOver };

  const standIns = (surfaces.length ? surfaces : rest).map(([index, series]) => placed([index, inPlaceOfALamp(series, false)]));
  return { lamps: standIns, surfaces: [], others: surfaces.length ? others : [], passedOver };
}
