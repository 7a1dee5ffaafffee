// Reading a selection takes a few rounds of questions. Where they can be foreseen, all are answered in the first.
import { once } from "../../src/spectrum/remember.ts";
import { cellsIn, holds } from "../address.ts";
import type { Area, Hidden, Workbook } from "../workbook.ts";

/** About what one more round trip costs: 35 lamps at 1 nm. */
const MOST_CELLS_AHEAD = 15_000;

/** The areas whose values were read, and those whose hidden lines were. */
export interface Questions {
  readonly read: Area[];
  readonly hidden: Area[];
}

export const noQuestions = (): Questions => ({ read: [], hidden: [] });

/** All of a small sheet. On a large one, what the last reading asked, since the next click is mostly near it. */
function foreseen(used: Area, last: Questions): Questions {
  if (cellsIn(used) <= MOST_CELLS_AHEAD) return { read: [used], hidden: [used] };
  const [read, hidden] = [last.read, last.hidden].map((areas) => areas.filter((area) => holds(used, area)));
  return read.reduce((sum, area) => sum + cellsIn(area), 0) <= MOST_CELLS_AHEAD ? { read, hidden } : noQuestions();
}

const within = (lines: readonly number[], first: number, count: number): number[] =>
  lines.filter((line) => line >= first && line < first + count);

const askEach = <T>(areas: readonly Area[], question: (area: Area) => Promise<T>): { area: Area; answer: Promise<T> }[] =>
  areas.map((area) => {
    const answer = question(area);
    // A failure surfaces only if something awaits this answer.
    answer.catch(() => undefined);
    return { area, answer };
  });

/** The workbook, for one reading of a sheet. It notes in `asked` what that reading asks, and keeps nothing for the next. */
export function readingAhead(workbook: Workbook, used: Area | null, last: Questions, asked: Questions): Workbook {
  if (!used) return workbook;
  const ahead = foreseen(used, last);
  const answers = once(() => ({ read: askEach(ahead.read, workbook.read), hidden: askEach(ahead.hidden, workbook.hidden) }));

  return {
    ...workbook,
    async read(area, signal) {
      asked.read.push(area);
      const known = answers().read.find((each) => holds(each.area, area));
      if (!known) return workbook.read(area, signal);
      const cells = await known.answer;
      signal?.throwIfAborted();
      const top = area.row - known.area.row;
      const left = area.column - known.area.column;
      return cells.slice(top, top + area.rows).map((row) => row.slice(left, left + area.columns));
    },
    async hidden(area): Promise<Hidden> {
      asked.hidden.push(area);
      const known = answers().hidden.find((each) => holds(each.area, area));
      if (!known) return workbook.hidden(area);
      const { rows, columns } = await known.answer;
      return { rows: within(rows, area.row, area.rows), columns: within(columns, area.column, area.columns) };
    },
  };
}
