// The pane's policy: as for a file, within the selection.
import { placeOf } from "../../src/cells/lines.ts";
import type { IdentifiedSeries } from "../../src/find/identify.ts";
import { bestAmong, type Chosen, secondName } from "../../src/read/file-policy.ts";
import { headerOf } from "../../src/read/lamp.ts";
import { detailsOf, inWatts, withoutSharedResults } from "../../src/read/results.ts";
import { bestOf, judged } from "../../src/read/roles.ts";
import { Refusal } from "../../src/spectrum/refusal.ts";
import type { Fetched } from "./fetch.ts";
import { keyOf, type SelectedLamp } from "./lamp.ts";
import { cellsOf, noteOnSheet, ON_A_SHEET, refusalOnSheet } from "./place.ts";

const capitalised = (text: string): string => text[0].toUpperCase() + text.slice(1);

function onSheet(chosen: Chosen, rank: number, count: number, fetched: Fetched, sheet: string): SelectedLamp {
  const { spectrum, notes, extent, parts, role, own } = inWatts(chosen);
  const header = headerOf(chosen);
  const cells = extent && !parts ? cellsOf(extent, fetched, sheet) : undefined;
  const place = cells && extent && capitalised(ON_A_SHEET.name(fetched.onSheet(placeOf(extent.orientation, extent.line))));
  return {
    key: cells ? keyOf(cells.values, cells.orientation) : `${sheet}/export/${rank}`,
    name: header.name || place || (count > 1 ? (secondName(chosen) ?? `${sheet} ${rank + 1}`) : sheet),
    spectrum: spectrum instanceof Refusal ? refusalOnSheet(spectrum, fetched) : spectrum,
    notes: notes.map((one) => noteOnSheet(one, fetched)),
    header: { ...header, details: { ...detailsOf(own), ...header.details } },
    role,
    sheet,
    cells,
  };
}

const isSurface = ({ role }: IdentifiedSeries): boolean => role === "surface" || role === "density";

export interface Selected {
  readonly lamps: SelectedLamp[];
  readonly surfaces: SelectedLamp[];
  /** What is selected beside the lamps, and is none. */
  readonly others: IdentifiedSeries[];
}

/** The lamps among the picked series. Where none is a lamp, they come as a formula would take them: with a caution, or refused. */
export function selectedAmong(
  all: readonly IdentifiedSeries[],
  picked: ReadonlySet<number>,
  fetched: Fetched,
  sheet: string,
): Selected {
  const best = bestAmong(all);
  const selected = all.flatMap((one, index) => (picked.has(index) ? { ...withoutSharedResults(one), index } : []));
  const placed = (lamp: Chosen, rank: number): SelectedLamp => onSheet(lamp, rank, best.length, fetched, sheet);
  const role = best.some(({ index }) => picked.has(index)) ? best[0].role : bestOf(selected);
  const taken = best.flatMap((lamp, rank) => (picked.has(lamp.index) ? placed({ ...lamp, ...judged(lamp, role) }, rank) : []));
  const rest = selected.filter((one) => one.role !== role);
  const alone = taken.length ? [] : selected.filter((one) => one.role === role || (isSurface(one) && role === "surface"));
  return {
    lamps: [...taken, ...alone.map((one) => placed({ ...one, ...judged(one, role) }, best.length + one.index))],
    surfaces: rest.filter((one) => isSurface(one) && !alone.includes(one)).map((one) => placed(one, best.length + one.index)),
    others: rest.filter((one) => !isSurface(one) && !alone.includes(one) && !best.some(({ index }) => index === one.index)),
  };
}
