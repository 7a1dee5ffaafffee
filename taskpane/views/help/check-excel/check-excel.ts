import { isError } from "../../../../src/cells/cell.ts";
import { messageOf } from "../../../message.ts";
import type { Area, Selection, Workbook } from "../../../workbook.ts";
import { loadPrefix, type Prefix, PREFIXES, savePrefix } from "../../../write/prefix.ts";
import { printedLike, type Probe, probeData, PROBES } from "./probes.ts";
import { type TrialResult, trialsFor } from "./trials.ts";

export interface Finding extends TrialResult, Pick<Probe, "title" | "prefix" | "advice"> {}

export interface CheckResult {
  readonly findings: readonly Finding[];
  /** The spellings of the TM-30 functions that work here. */
  readonly working: readonly Prefix[];
  /** The one that the pane writes from now on. */
  readonly prefix: Prefix;
}

const FIRST_PROBE_COLUMN = 7;
const PROBE_ROWS = 3;

/** A failure is a finding like any other: the checks after it go on. */
const finding = (
  { title, prefix, advice }: Omit<Finding, keyof TrialResult>,
  work: () => Promise<TrialResult>,
): Promise<Finding> =>
  work().then(
    (found) => ({ title, prefix, advice, ...found }),
    (error: unknown) => ({ title, prefix, advice, passed: false, detail: messageOf(error) }),
  );

const probeArea = (sheet: string, index: number, columns: number = 1): Area => ({
  sheet,
  row: 0,
  column: FIRST_PROBE_COLUMN + index,
  rows: PROBE_ROWS,
  columns,
});

/** Each by itself, since Excel refuses a whole write for one formula that it cannot parse. */
async function enter(workbook: Workbook, area: Area, { entry, lastCopy }: Probe): Promise<void> {
  await workbook.write(area, [[entry]]);
  if (lastCopy) await workbook.fillDown(area);
}

async function compare(workbook: Workbook, area: Area, { entry, expected, lastCopy }: Probe): Promise<TrialResult> {
  const cells = await workbook.read(area);
  const got = expected.map((value, i) => printedLike(cells[i][0], value)).join(", ");
  const entered = typeof entry === "string" ? `The text ${entry}` : entry.formula;
  if (lastCopy) {
    const [[copy]] = (await workbook.readEntries(area)).slice(-1);
    const formula = typeof copy === "object" && copy !== null ? copy.formula : String(copy);
    if (formula !== lastCopy) return { passed: false, detail: `${entered} became ${formula}, not ${lastCopy}` };
  }
  const passed = got === expected.join(", ");
  const [[first]] = cells;
  return {
    passed,
    code: isError(first) ? first.code : undefined,
    detail: `${entered} gave ${got}${passed ? "" : `, not ${expected.join(", ")}`}`,
  };
}

async function probeFormulas(workbook: Workbook, sheet: string): Promise<Finding[]> {
  await workbook.write({ sheet, row: 0, column: 0 }, probeData());
  const refusals = new Map<Probe, unknown>();
  for (const [i, probe] of PROBES.entries())
    await enter(workbook, probeArea(sheet, i), probe).catch((error) => refusals.set(probe, error));
  // A formula that never finishes shows as #BUSY! in its own finding.
  await workbook.readCalculated(probeArea(sheet, 0, PROBES.length)).catch(() => undefined);
  return Promise.all(
    PROBES.map((probe, i) =>
      finding(probe, () =>
        refusals.has(probe) ? Promise.reject(refusals.get(probe)) : compare(workbook, probeArea(sheet, i), probe),
      ),
    ),
  );
}

/** The scratch sheet is never shown, so the selection should not move. Selecting it again needlessly would drop all areas but one. */
async function restore(workbook: Workbook, before: Selection | undefined): Promise<void> {
  const now = await workbook.selection().catch(() => undefined);
  if (before && JSON.stringify(now?.areas) !== JSON.stringify(before.areas)) await workbook.select(before.areas[0]);
}

/** Tries the add-in on a scratch sheet, which it removes again, and settles which spelling of the TM-30 functions to write. */
export async function checkExcel(workbook: Workbook): Promise<CheckResult> {
  const before = await workbook.selection().catch(() => undefined);
  const sheet = await workbook.addSheet("Spectrasheet check", { printOnOnePage: true });
  const findings: Finding[] = [];
  try {
    findings.push(...(await probeFormulas(workbook, sheet)));
    for (const trial of trialsFor(workbook, sheet)) findings.push(await finding(trial, trial.run));
  } finally {
    const removal = await finding({ title: "Tidying up" }, async () => {
      await workbook.deleteSheet(sheet).catch((error: unknown) => {
        throw new Error(`Delete the sheet "${sheet}" yourself. ${messageOf(error)}`);
      });
      await restore(workbook, before);
      return { passed: true, detail: "The scratch sheet was removed" };
    });
    findings.push(removal);
  }

  const works = (prefix: Prefix): boolean => findings.every((found) => found.prefix !== prefix || found.passed);
  const working = PREFIXES.filter(works);
  await savePrefix(workbook, working);
  return { findings, working, prefix: await loadPrefix(workbook) };
}
