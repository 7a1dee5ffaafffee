import { isNamed, lampJudge } from "../../../src/measures/compliance.ts";
import { estimatesAmong } from "../../../src/measures/estimates.ts";
import { type Verdict, whyNot } from "../../../src/measures/judge.ts";
import { findNumericMeasure } from "../../../src/measures/labels.ts";
import { limitRowsOf, openingOf } from "../../../src/measures/own-limits.ts";
import type { Specification } from "../../../src/measures/specifications.ts";
import { RESULT_COLOURS } from "../../../src/report/colours.ts";
import { Refusal } from "../../../src/spectrum/refusal.ts";
import type { Area, Entry, Highlight, Style, Workbook } from "../../workbook.ts";
import { call, literal, referenceFrom } from "../../write/formula-text.ts";
import { type LampRun, lampRuns, liveLines, type SheetLamp } from "../../write/lamp-runs.ts";
import { ACCENT, LOOK, widthFor } from "../../write/look.ts";
import { COLUMN_WIDTH, heightFor } from "../../write/page.ts";
import { filling, SPARE_LINES, within } from "../../write/room.ts";
import { NOT_DEFINED } from "../../write/values.ts";

type Styles = [Area, Style][];

/** Some hosts hand a blank over as 0, which would be a limit. */
const NO_LIMIT = "–";
const INTRODUCTION = [
  ["Specifications"],
  ["The verdicts follow the lamps' cells. #N/A means that a specification does not apply, or that a measure is not defined."],
];
const REASON_WIDTH = 360;

/** Words, not TRUE and FALSE: to a conditional format an empty cell is FALSE too. */
const [PASS, FAIL] = ["Pass", "Fail"] as const;
const HIGHLIGHTS: readonly Highlight[] = [
  { when: { equals: PASS }, color: RESULT_COLOURS.Pass, fill: "#DFF3E6" },
  { when: { equals: FAIL }, color: RESULT_COLOURS.Fail, fill: "#FBE3E1" },
];

/** The user's own limits from a cell down, with the `range` that a formula reads. */
function limitsBlock(at: Area, specification: Specification): { rows: Entry[][]; styles: Styles; range: Area } {
  const limits = limitRowsOf(specification);
  const rows = limits.map(({ measure, min = NO_LIMIT, max = NO_LIMIT }) => [measure, min, max]);
  const isPercentage = (label: string): boolean => !openingOf(label).word && findNumericMeasure(label).unit === "%";
  const percentages = limits.flatMap(({ measure }, i): Styles =>
    isPercentage(measure) ? [[within(at, 2 + i, 1, 1, 2), { numberFormat: "0.0#%" }]] : [],
  );
  return {
    rows: [[specification.name], ["Measure", "Minimum", "Maximum"], ...rows, []],
    styles: [
      [within(at, 0, 0, 1, 3), LOOK.section],
      [within(at, 1, 0, 1, 3), LOOK.label],
      [within(at, 1, 1, rows.length + 1, 2), { align: "center" }],
      ...percentages,
    ],
    range: within(at, 1, 0, rows.length + 1, 3),
  };
}

const reasonOf = (verdict: Verdict): string => (verdict.meets instanceof Refusal ? verdict.meets.message : whyNot(verdict));

const plainRow = (name: string, verdicts: readonly Verdict[]): Entry[] => [
  name,
  ...verdicts.map(({ meets }) => (meets instanceof Refusal ? NOT_DEFINED : meets ? PASS : FAIL)),
  ...verdicts.map(reasonOf),
];

function liveRows(run: Required<LampRun>, references: readonly string[]): Entry[][] {
  const ask = (name: string): string[] => references.map((limits) => call(name, run.args.spectrum, limits, run.args.wavelengths));
  const verdicts = ask("CIE.MEETS").map((meets) => call("IF", meets, literal(PASS), literal(FAIL)));
  return liveLines(run, [...verdicts, ...ask("CIE.WHYNOT")], 2 * references.length, "rows");
}

/** Excel does not fit a row to a formula's result, and a sort moves the texts, so each row has room for the longest. */
const heightForAll = (texts: readonly string[], width: number): number =>
  texts.reduce((tallest, text) => Math.max(tallest, heightFor(text, width / COLUMN_WIDTH)), 0);

function tableStyles(table: Area, titles: readonly string[], names: readonly string[], reasons: readonly string[]): Styles {
  const count = titles.length;
  const [nameWidth, verdictWidth] = [widthFor(names, 90, 260), widthFor(titles, 66, 140)];
  const body = within(table, 1, 0, names.length + SPARE_LINES, table.columns);
  const rowHeight = Math.max(heightForAll(reasons, REASON_WIDTH), heightForAll(names, nameWidth));
  return [
    [body, { wrap: true, verticalAlign: "top", rowHeight }],
    [within(table, 0, 0, 1, table.columns), { ...LOOK.heading, wrap: true, rowHeight: heightForAll(titles, verdictWidth) }],
    [within(body, 0, 0, body.rows), { bold: true, color: ACCENT, align: "left", columnWidth: nameWidth }],
    [within(table, 0, 1, body.rows + 1, count), { align: "center", bold: true, columnWidth: verdictWidth }],
    [within(body, 0, 1 + count, body.rows, count), { align: "left", columnWidth: REASON_WIDTH }],
  ];
}

/**
 * Adds a sheet with a row for each lamp: live verdicts, then the reasons. The user's own limits stand above the table, which leaves
 * it room to grow. `plain` names the lamps that no formula can reach, and that got plain values.
 */
export async function writeVerdicts(
  workbook: Workbook,
  lamps: readonly SheetLamp[],
  specifications: readonly Specification[],
): Promise<{ table: Area; plain: string[] }> {
  const runs = await lampRuns(workbook, lamps);
  const judges = specifications.map(lampJudge);
  const verdictsOf = ({ spectrum }: SheetLamp): Verdict[] => judges.map((judge) => judge(spectrum));
  const sheet = await workbook.addSheet("Specifications");
  const top = { sheet, row: 0, column: 0, rows: 1, columns: 1 };

  return filling(workbook, sheet, async () => {
    const above: Entry[][] = [...INTRODUCTION, [estimatesAmong(lamps) ?? null]];
    const ownLimits = specifications.map((specification) => {
      const block = isNamed(specification) ? undefined : limitsBlock(within(top, above.length, 0), specification);
      above.push(...(block?.rows ?? []));
      return block;
    });
    const table = within(top, above.length, 0, lamps.length + 1, 1 + 2 * specifications.length);
    const references = ownLimits.map((block, i) => referenceFrom(sheet, block?.range ?? within(table, 0, 1 + i)));
    const titles = specifications.map(({ name }) => name);
    await workbook.write(top, [
      ...above,
      ["Lamp", ...titles, ...titles.map((title) => `Why not ${title}`)],
      ...runs.flatMap(({ lamps, args }) =>
        args ? liveRows({ lamps, args }, references) : lamps.map((lamp) => plainRow(lamp.name, verdictsOf(lamp))),
      ),
    ]);
    const names = lamps.map(({ name }) => name);
    const reasons = lamps.flatMap((lamp) => verdictsOf(lamp).map(reasonOf));
    await Promise.all([
      workbook.style([
        [top, LOOK.title],
        [within(top, 1, 0, 2), LOOK.note],
        ...ownLimits.flatMap((block) => block?.styles ?? []),
        ...tableStyles(table, titles, names, reasons),
      ]),
      workbook.highlight?.(within(table, 1, 1, lamps.length + SPARE_LINES, titles.length), HIGHLIGHTS),
    ]);
    return { table, plain: runs.flatMap(({ lamps, args }) => (args ? [] : lamps.map(({ name }) => name))) };
  });
}
