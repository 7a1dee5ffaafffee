// A sheet of verdicts holds a copy of the user's own limits, which its formulas read. The copy can come to differ from the pane's.
import { isBlank } from "../../../src/cells/cell.ts";
import { findNumericMeasure } from "../../../src/measures/labels.ts";
import { limitRowsOf, openingOf } from "../../../src/measures/own-limits.ts";
import type { Specification } from "../../../src/measures/specifications.ts";
import { membersOf, type Setting } from "../../state/setting.ts";
import type { Area, Entry, Style, Workbook } from "../../workbook.ts";
import { LOOK } from "../../write/look.ts";
import { within } from "../../write/free-area.ts";

export interface WrittenLimits {
  readonly name: string;
  /** Of the range that the formulas read: a heading, the limits and an empty row. */
  readonly mark: string;
  /** False where some verdicts are plain values, which would not follow new limits. */
  readonly isLive: boolean;
}

export const WRITTEN_LIMITS: Setting<readonly WrittenLimits[]> = {
  key: "spectrasheet.writtenLimits",
  version: 1,
  repair: (data) =>
    (Array.isArray(data) ? data : [])
      .map(membersOf)
      .flatMap(({ name, mark, isLive }) =>
        typeof name === "string" && typeof mark === "string" ? { name, mark, isLive: isLive === true } : [],
      ),
};

/** Some hosts hand a blank over as 0, which would be a limit. */
const NO_LIMIT = "–";
const HEADING = ["Measure", "Minimum", "Maximum"];
const EMPTY_ROW = ["", "", ""];

const limitRows = (specification: Specification): [string, string | number, string | number][] =>
  limitRowsOf(specification).map(({ measure, min = NO_LIMIT, max = NO_LIMIT }) => [measure, min, max]);

function limitStyles(range: Area, specification: Specification): [Area, Style][] {
  const isPercentage = (label: string): boolean => !openingOf(label).word && findNumericMeasure(label).unit === "%";
  return limitRows(specification).map(([label], i) => [
    within(range, 1 + i, 1, 1, 2),
    { align: "center", numberFormat: isPercentage(label) ? "0.0#%" : "General" },
  ]);
}

/** The limits from a cell down, with the `range` that a formula reads. Its empty last row lets it grow by an inserted one. */
export function limitsBlock(at: Area, specification: Specification): { rows: Entry[][]; styles: [Area, Style][]; range: Area } {
  const rows = [HEADING, ...limitRows(specification), []];
  const range = within(at, 1, 0, rows.length, HEADING.length);
  return {
    rows: [[specification.name], ...rows],
    styles: [
      [within(at, 0, 0, 1, HEADING.length), LOOK.section],
      [within(range, 0, 0, 1, HEADING.length), LOOK.label],
      [within(range, 0, 1, 1, 2), { align: "center" }],
      ...limitStyles(range, specification),
    ],
    range,
  };
}

export interface Differing {
  readonly written: WrittenLimits;
  readonly range: Area;
  readonly specification: Specification;
}

/** The copies that say something else than the limits of the same name do now. */
export async function differingLimits(
  workbook: Workbook,
  all: readonly WrittenLimits[],
  specifications: readonly Specification[],
): Promise<Differing[]> {
  const found = all.map(async (written): Promise<Differing[]> => {
    const specification = specifications.find(({ name }) => name === written.name);
    const range = specification && (await workbook.anchoredArea(written.mark));
    if (!range) return [];
    const rows = (await workbook.read(range)).slice(1).filter((row) => !row.every(isBlank));
    return JSON.stringify(rows) === JSON.stringify(limitRows(specification)) ? [] : [{ written, range, specification }];
  });
  return (await Promise.all(found)).flat();
}

/** Writes the limits over their copy, which the verdicts then follow. */
export async function updateLimits(workbook: Workbook, { written, specification }: Differing): Promise<void> {
  const range = await workbook.anchoredArea(written.mark);
  if (!range) return;
  if (range.columns !== HEADING.length || range.rows < 3)
    throw new Error(`The limits on "${range.sheet}" were rearranged. Write the verdicts to a new sheet instead.`);
  const rows = limitRows(specification);
  const room = range.rows - 2;
  if (rows.length > room) await workbook.repeatRows(within(range, room, 0, 1, HEADING.length), rows.length - room);
  const cleared = Array.from({ length: Math.max(0, room - rows.length) + 1 }, () => EMPTY_ROW);
  await workbook.write(within(range, 1, 0), [...rows, ...cleared], { overwrite: true });
  await workbook.style(limitStyles(range, specification));
}
