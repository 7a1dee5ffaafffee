import { ratingKey } from "../../src/spectrum/rating.ts";
import { Refusal } from "../../src/spectrum/refusal.ts";
import { cellsIn, holds } from "../address.ts";
import { followCells } from "../host/loop.ts";
import { messageOf } from "../message.ts";
import type { Selection, Workbook } from "../workbook.ts";
import { isSound, sameSpectrum, type SelectedLamp } from "./lamp.ts";
import { noQuestions, readingAhead } from "./read-ahead.ts";
import { type SelectionReading, readSelection } from "./read.ts";

/** What the pane knows of the selection. */
export interface Followed extends SelectionReading {
  /** True where the selection holds no spectrum, and the lamps are those selected before. */
  readonly kept?: boolean;
  /** True while a read takes long enough to notice. */
  readonly slow?: boolean;
  readonly problem?: string;
  /** The kind and place of a problem that lies in the cells. */
  readonly fault?: Refusal;
}

export const NOTHING_YET: Followed = { lamps: [], remarks: [] };

const NOTICEABLE_MS = 250;

const apartFromSamples = (lamp: SelectedLamp): string =>
  JSON.stringify([
    lamp.key,
    lamp.role,
    lamp.name,
    lamp.notes,
    lamp.header,
    lamp.cells,
    lamp.spectrum instanceof Refusal && lamp.spectrum.message,
  ]);

export function isSameReading(a: SelectedLamp, b: SelectedLamp): boolean {
  if (apartFromSamples(a) !== apartFromSamples(b)) return false;
  if (!isSound(a) || !isSound(b)) return true;
  return sameSpectrum(a, b) && ratingKey(a.spectrum.rating) === ratingKey(b.spectrum.rating);
}

/** Lamps that have not changed stay the same objects, so that nothing is computed or drawn again for them. */
function reusing(old: readonly SelectedLamp[], fresh: readonly SelectedLamp[]): readonly SelectedLamp[] {
  const byKey = new Map(old.map((lamp) => [lamp.key, lamp]));
  const lamps = fresh.map((lamp) => {
    const known = byKey.get(lamp.key);
    return known && isSameReading(known, lamp) ? known : lamp;
  });
  return lamps.length === old.length && lamps.every((lamp, i) => lamp === old[i]) ? old : lamps;
}

/** Whether a selection is one cell among the values of the only lamp of a reading. */
function isClickIn({ lamps }: SelectionReading, { areas: [area, ...others] }: Selection): boolean {
  const values = lamps.length === 1 ? lamps[0].cells?.values : undefined;
  return Boolean(values && area && !others.length && cellsIn(area) === 1 && holds(values, area));
}

/** Reads the selection whenever it or the cells change, and reports each new state. Returns how to stop. */
export function followSelection(workbook: Workbook, report: (followed: Followed) => void): () => void {
  let followed = NOTHING_YET;
  /** The last selection that held lamps. */
  let source: { readonly selection: Selection; readonly found: SelectionReading; readonly edits: number } | undefined;
  let lastAsked = noQuestions();

  function publish(news: Followed): void {
    const surfaces = news.surfaces?.length ? reusing(followed.surfaces ?? [], news.surfaces) : undefined;
    followed = { ...news, lamps: reusing(followed.lamps, news.lamps), surfaces };
    report(followed);
  }

  async function lampsIn(selection: Selection, signal: AbortSignal): Promise<SelectionReading> {
    const asked = noQuestions();
    const found = await readSelection(readingAhead(workbook, selection.used, lastAsked, asked), selection, signal);
    signal.throwIfAborted();
    if (asked.read.length) lastAsked = asked;
    return found;
  }

  async function read(selection: Selection, signal: AbortSignal, edits: number): Promise<Followed> {
    if (source?.edits === edits && isClickIn(source.found, source.selection) && isClickIn(source.found, selection))
      return source.found;
    const found = await lampsIn(selection, signal);
    if (found.lamps.length) source = { selection, found, edits };
    if (found.lamps.length || found.surfaces?.length || !source) return found;
    if (source.edits !== edits) {
      const { sheet, areas } = source.selection;
      let used = selection.used;
      if (sheet !== selection.sheet) {
        const isThere = (await workbook.sheetNames()).includes(sheet);
        used = isThere ? await workbook.usedArea(sheet) : null;
      }
      const again = { sheet, areas, used };
      source = { selection: again, found: await lampsIn(again, signal), edits };
    }
    return source.found.lamps.length ? { ...source.found, kept: true } : found;
  }

  async function follow(signal: AbortSignal, edits: number): Promise<void> {
    const timer = setTimeout(() => signal.aborted || publish({ ...followed, slow: true }), NOTICEABLE_MS);
    try {
      const selection = await workbook.selection();
      signal.throwIfAborted();
      const news = await read(selection, signal, edits);
      if (!signal.aborted) publish(news);
    } catch (error) {
      if (signal.aborted) return;
      if (error instanceof Refusal) return publish({ ...NOTHING_YET, problem: error.message, fault: error });
      publish({ ...followed, slow: false, problem: messageOf(error), fault: undefined });
      throw error;
    } finally {
      clearTimeout(timer);
    }
  }

  const reader = followCells(workbook, follow);
  const stopListening = workbook.onChange((change) => change === "selection" && reader.restart());
  return () => {
    stopListening();
    reader.stop();
  };
}
