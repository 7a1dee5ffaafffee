// Marks the lamps that something is made from, and finds them again.
import { orThrow } from "../../src/spectrum/refusal.ts";
import { intersection } from "../address.ts";
import type { SelectedLamp } from "../selection/lamp.ts";
import { marksOf } from "../state/lamp-marks.ts";
import { lampsAt, lampsOn } from "../state/lamps-at.ts";
import { keptLight } from "../state/pins.ts";
import type { Area, Workbook } from "../workbook.ts";
import type { Shown } from "./charts.ts";
import { type MarkedLamp, markSheet, type Source } from "./record.ts";

/** A picture of more lamps than this marks only their sheets, or the workbook would fill with marks. */
const MOST_MARKED = 50;

export const isOnSheet = (light: Shown): light is SelectedLamp => "header" in light && "sheet" in light && light.sheet !== "";

export function knownBy(lamp: SelectedLamp, mark: string, isLoose: boolean): MarkedLamp {
  const { name, spectrum } = marksOf(lamp);
  return { mark, isLoose, name, spectrum };
}

export const markLamp = async (workbook: Workbook, lamp: SelectedLamp): Promise<MarkedLamp> =>
  knownBy(lamp, await (lamp.cells ? workbook.mark(lamp.cells.values) : markSheet(workbook, lamp.sheet)), !lamp.cells);

export function markSources(workbook: Workbook, lights: readonly Shown[]): Promise<Source[]> {
  const sheets = new Map<string, Promise<string>>();
  async function sourceOf(light: Shown): Promise<Source> {
    if (!isOnSheet(light)) return keptLight({ name: light.name, spectrum: orThrow(light.spectrum) });
    if (lights.length <= MOST_MARKED) return markLamp(workbook, light);
    const mark = sheets.get(light.sheet) ?? markSheet(workbook, light.sheet);
    sheets.set(light.sheet, mark);
    return knownBy(light, await mark, true);
  }
  return Promise.all(lights.map(sourceOf));
}

export interface Found {
  readonly lamp: SelectedLamp;
  /** Whether its values have left the marked cells, so that formulas that read those no longer read all of it. */
  readonly hasMoved: boolean;
}

function liesWithin({ cells }: SelectedLamp, area: Area): boolean {
  const shared = cells && intersection(cells.values, area);
  return !!shared && shared.rows === cells.values.rows && shared.columns === cells.values.columns;
}

/** A name that several lamps share tells nothing, unless the spectrum does. */
function recognised(source: MarkedLamp, there: SelectedLamp | undefined, all: readonly SelectedLamp[]): SelectedLamp | undefined {
  const isAlike = (lamp: SelectedLamp): boolean => marksOf(lamp).spectrum === source.spectrum;
  const namesakes = all.filter(({ header }) => header.name === source.name);
  const renamed = source.isLoose ? all : there ? [there] : [];
  return namesakes.length === 1 ? namesakes[0] : (namesakes.find(isAlike) ?? renamed.find(isAlike));
}

/**
 * The lamps as they are now; one that is gone has no entry. A lamp is known through an edit, a new name, a move or a sort. For a
 * source in `byPlace` it is whichever lamp its cells hold, as it is for a formula.
 */
export async function findLamps(
  workbook: Workbook,
  sources: readonly MarkedLamp[],
  byPlace: ReadonlySet<MarkedLamp>,
): Promise<Map<MarkedLamp, Found>> {
  const marks = [...new Set(sources.map(({ mark }) => mark))];
  const areas = new Map(await Promise.all(marks.map(async (mark) => [mark, await workbook.marked(mark)] as const)));
  const places = sources.map(({ mark, isLoose }) => (isLoose ? null : (areas.get(mark) ?? null)));
  const there = await lampsAt(workbook, places);
  const sheets = new Map<string, Promise<readonly SelectedLamp[]>>();

  async function find(source: MarkedLamp, i: number): Promise<[MarkedLamp, Found][]> {
    const area = areas.get(source.mark);
    if (!area) return [];
    let lamp = there[i];
    if (!byPlace.has(source) && lamp?.header.name !== source.name) {
      const all = sheets.get(area.sheet) ?? lampsOn(workbook, area.sheet);
      sheets.set(area.sheet, all);
      lamp = recognised(source, lamp, await all);
    }
    return lamp ? [[source, { lamp, hasMoved: !source.isLoose && !liesWithin(lamp, area) }]] : [];
  }
  return new Map((await Promise.all(sources.map(find))).flat());
}
