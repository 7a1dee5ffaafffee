// Reads the lamps that references may point at.
import type { Cell } from "../../src/cells/cell.ts";
import { Refusal } from "../../src/spectrum/refusal.ts";
import { cellsIn, intersection } from "../address.ts";
import type { SelectedLamp } from "../selection/lamp.ts";
import { readSelection } from "../selection/read.ts";
import type { Area, Workbook } from "../workbook.ts";

/** A larger sheet is read whole only when a lamp is not as it was. */
const MOST_CELLS_READ_AT_ONCE = 30_000;
const MOST_READ_ALONE = 50;

export const lampAt = (lamps: readonly SelectedLamp[], area: Area): SelectedLamp | undefined =>
  lamps.find(({ cells }) => cells && intersection(cells.values, area));

export interface SheetLamps {
  readonly lamps: readonly SelectedLamp[];
  /** False where only the lamps in the wanted areas were read. */
  readonly isWhole: boolean;
}

/** A workbook's sheets at one moment: nothing is read twice. */
export interface Sheets extends Pick<Workbook, "anchoredArea" | "sheetNames"> {
  /** The lamps in the wanted areas, with all the others of the sheet unless it is large and those are enough. */
  readonly lampsOn: (
    sheet: string,
    wanted: readonly Area[],
    areEnough: (lamps: readonly SelectedLamp[]) => boolean,
  ) => Promise<SheetLamps>;
}

function cached<Args extends unknown[], Answer>(ask: (...args: Args) => Answer): (...args: Args) => Answer {
  const answers = new Map<string, Answer>();
  return (...args) => {
    const key = JSON.stringify(args);
    if (!answers.has(key)) answers.set(key, ask(...args));
    return answers.get(key) as Answer;
  };
}

export function sheetsNow(workbook: Workbook): Sheets {
  const usedArea = cached((sheet: string) => workbook.usedArea(sheet));
  const read = cached((area: Area): Promise<Cell[][]> => workbook.read(area));
  // A lamp that is hidden or filtered out is still there.
  const source: Workbook = { ...workbook, read: (area) => read(area), hidden: async () => ({ rows: [], columns: [] }) };

  const lampsIn = cached(async (used: Area, areas: readonly Area[]): Promise<SelectedLamp[]> => {
    try {
      const { lamps, surfaces = [] } = await readSelection(source, { sheet: used.sheet, areas, used });
      return [...lamps, ...surfaces];
    } catch (error) {
      if (error instanceof Refusal) return [];
      throw error;
    }
  });

  /** Some lamps are found only when they are pointed at, such as a cell that names an illuminant. */
  async function withWanted(known: readonly SelectedLamp[], used: Area, wanted: readonly Area[]): Promise<SelectedLamp[]> {
    const missed = wanted.filter((area) => !lampAt(known, area));
    const together = missed.length ? await lampsIn(used, missed) : [];
    const rest = missed.filter((area) => !lampAt(together, area)).slice(0, MOST_READ_ALONE);
    const alone = await Promise.all(rest.map((area) => lampsIn(used, [area])));
    return [...new Map([...alone.flat(), ...together, ...known].map((lamp) => [lamp.key, lamp])).values()];
  }

  return {
    anchoredArea: cached((mark: string) => workbook.anchoredArea(mark)),
    sheetNames: cached(() => workbook.sheetNames()),
    async lampsOn(sheet, wanted, areEnough) {
      const used = await usedArea(sheet);
      if (!used) return { lamps: [], isWhole: true };
      if (cellsIn(used) > MOST_CELLS_READ_AT_ONCE) {
        const lamps = await withWanted([], used, wanted);
        if (areEnough(lamps)) return { lamps, isWhole: false };
      }
      return { lamps: await withWanted(await lampsIn(used, [used]), used, wanted), isWhole: true };
    },
  };
}
