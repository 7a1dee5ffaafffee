// The grid's code is ten times the pane's. This lets the pane show the selected lamps from the saved cells while it loads.
import type { ICellData } from "@univerjs/presets";
import { settingValue } from "../taskpane/host/settings.ts";
import type { Area, Change, Workbook } from "../taskpane/workbook.ts";
import { cellOf, usedAreaOf } from "./cell-data.ts";
import { HOST_FACTS } from "./host-facts.ts";
import type { Contents } from "./saving/store.ts";
import { linesOf } from "./sizes.ts";

/** A workbook to be shown, and where to put the cursor. */
export interface Opening {
  readonly contents: Contents;
  readonly selected?: Area;
  /** The samples have formulas, but none that gives a spectrum or describes one. */
  readonly isSample?: boolean;
}

export interface EarlyWorkbook {
  readonly workbook: Workbook;
  /** From now on `workbook` is the grid's, and what waited for that goes ahead. */
  readonly handOver: (real: Workbook) => void;
}

// prettier-ignore
const WAIT_FOR_THE_GRID = [
  "select", "readCalculated", "readEntries", "numberFormats", "write", "fillDown", "style", "addPicture", "pictures",
  "replacePicture", "deletePicture", "box", "drawingBoxes", "cellSize", "sheetNames", "usedArea", "addSheet", "copySheet",
  "renewSheet", "renameSheet", "deleteSheet", "addAnchor", "anchoredArea", "removeAnchor", "saveSetting", "texts", "cellFormats", "repeatRows",
  "copyPicture", "insertLine",
] as const satisfies (keyof Workbook)[];

type Waiting = Pick<Workbook, (typeof WAIT_FOR_THE_GRID)[number]>;

const hasFormula = (cell: ICellData | null): boolean => !!(cell?.f || cell?.si);

/** Undefined where only the grid can tell what the selected sheet shows, since formulas have to be calculated. */
export function earlyWorkbook({ contents, selected, isSample }: Opening): EarlyWorkbook | undefined {
  const sheet = Object.values(contents.book.sheets ?? {}).find(({ name }) => name === selected?.sheet);
  if (!selected || !sheet) return undefined;
  const { cellData = {}, rowData = {}, columnData = {} } = sheet;
  if (!isSample && Object.values(cellData).some((row) => Object.values<ICellData>(row ?? {}).some(hasFormula))) return undefined;

  let arrive: (real: Workbook) => void;
  const grid = new Promise<Workbook>((resolve) => (arrive = resolve));
  const later =
    (name: keyof Waiting) =>
    async (...args: unknown[]): Promise<unknown> =>
      Reflect.apply((await grid)[name], undefined, args);
  const waiting = Object.fromEntries(WAIT_FOR_THE_GRID.map((name) => [name, later(name)])) as unknown as Waiting;

  const listeners = new Set<(change: Change) => void>();
  const tell = (change: Change): void => listeners.forEach((listener) => listener(change));
  const onChange: Workbook["onChange"] = (listener) => {
    listeners.add(listener);
    return () => listeners.delete(listener);
  };

  const workbook: Workbook = {
    ...HOST_FACTS,
    ...waiting,
    onChange,
    selection: async () => ({ sheet: selected.sheet, areas: [selected], used: usedAreaOf(selected.sheet, [cellData]) }),
    loadSetting: async (key) => settingValue(contents.settings[key]),

    async read(area, signal) {
      if (area.sheet !== selected.sheet) return (await grid).read(area, signal);
      const columns = linesOf(area.column, area.columns);
      return linesOf(area.row, area.rows).map((row) => columns.map((column) => cellOf(cellData[row]?.[column])));
    },

    async hidden(area) {
      if (area.sheet !== selected.sheet) return (await grid).hidden(area);
      return {
        rows: linesOf(area.row, area.rows).filter((row) => rowData[row]?.hd),
        columns: linesOf(area.column, area.columns).filter((column) => columnData[column]?.hd),
      };
    },
  };

  return {
    workbook,
    handOver(real) {
      // The pane holds on to this object, and to its `onChange`.
      Object.assign(workbook, real, { onChange });
      real.onChange(tell);
      arrive(real);
      tell("cells");
    },
  };
}
