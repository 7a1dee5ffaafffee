import type { Bin } from "../../../src/colorimetry/bins.ts";
import { isNamed, lampJudge, resultOf } from "../../../src/measures/compliance.ts";
import { estimatesAmong } from "../../../src/measures/estimates.ts";
import { type Verdict, whyNot } from "../../../src/measures/judge.ts";
import type { Specification } from "../../../src/measures/specifications.ts";
import { labelAbout, placementOf, type Tolerances } from "../../../src/measures/tolerances.ts";
import { RESULT_COLOURS } from "../../../src/report/colours.ts";
import { Refusal } from "../../../src/spectrum/refusal.ts";
import type { Area, Entry, Highlight, Style, Workbook } from "../../workbook.ts";
import { call, literal, referenceFrom } from "../../write/formula-text.ts";
import { type LampRun, lampRuns, liveLines, type SheetLamp } from "../../write/lamp-runs.ts";
import { ACCENT, LOOK, widthFor } from "../../write/look.ts";
import { COLUMN_WIDTH, heightFor } from "../../write/page.ts";
import { filling, SPARE_LINES, within } from "../../write/free-area.ts";
import { NOT_DEFINED } from "../../write/values.ts";
import { limitsBlock, type WrittenLimits } from "./written-limits.ts";

type Styles = [Area, Style][];

const INTRODUCTION = [
  ["Specifications"],
  [
    "The verdicts follow the lamps' cells. #N/A means that a specification does not apply, that a measure is not defined, or that a lamp is in no bin.",
  ],
];
const REASON_WIDTH = 360;

/** Words, not TRUE and FALSE: to a conditional format an empty cell is FALSE too. */
const PASS = "Pass";
const FAIL = "Fail";
const HIGHLIGHTS: readonly Highlight[] = [
  { when: { equals: PASS }, color: RESULT_COLOURS.Pass, fill: "#DFF3E6" },
  { when: { equals: FAIL }, color: RESULT_COLOURS.Fail, fill: "#FBE3E1" },
];

/** The maker's bins as `CIE.XY2BIN` reads them, under a heading. */
function binRows(bins: readonly Bin[]): Entry[][] {
  const mostCorners = Math.max(...bins.map(({ corners }) => corners.length));
  const heading = Array.from({ length: mostCorners }, (_, i) => [`x${i + 1}`, `y${i + 1}`]).flat();
  return [["Bin", ...heading], ...bins.map(({ name, corners }) => [name, ...corners.flat()])];
}

const passNote = ({ passNote: note }: Specification): string => (note ? `${note}. ` : "");

function reasonOf(verdict: Verdict, specification: Specification): string {
  if (verdict.meets instanceof Refusal) return verdict.meets.message;
  return (verdict.meets ? passNote(specification) : "") + whyNot(verdict);
}

const plain = (value: Entry | Refusal): Entry => (value instanceof Refusal ? NOT_DEFINED : value);

function plainRow({ name, spectrum }: SheetLamp, specifications: readonly Specification[], tolerances: Tolerances): Entry[] {
  const verdicts = specifications.map((specification) => lampJudge(specification)(spectrum));
  const { bin, steps } = placementOf(spectrum, tolerances);
  return [
    name,
    ...verdicts.map((verdict) => (verdict.meets instanceof Refusal ? NOT_DEFINED : resultOf(verdict))),
    plain(bin),
    plain(steps),
    ...verdicts.map((verdict, i) => reasonOf(verdict, specifications[i])),
  ];
}

/** What the formulas read besides the lamps. */
interface References {
  /** One for each specification. */
  readonly limits: readonly string[];
  readonly stepsHeading: string;
  /** Absent for ANSI's. */
  readonly bins?: string;
}

function liveRows(run: Required<LampRun>, specifications: readonly Specification[], references: References): Entry[][] {
  const ask = (name: string, argument: string): string => call(name, run.args.spectrum, argument, run.args.wavelengths);
  const measure = (label: string): string => ask("CIE.METRICS", literal(label));
  const verdicts = references.limits.map((limits) => call("IF", ask("CIE.MEETS", limits), literal(PASS), literal(FAIL)));
  const reasons = references.limits.map((limits, i) => {
    const note = passNote(specifications[i]);
    const whyNot = ask("CIE.WHYNOT", limits);
    return note ? `${call("IF", ask("CIE.MEETS", limits), literal(note), literal(""))}&${whyNot}` : whyNot;
  });
  const bin = references.bins ? call("CIE.XY2BIN", measure("x"), measure("y"), references.bins) : measure("ANSI bin");
  const columns = [...verdicts, bin, ask("CIE.METRICS", references.stepsHeading), ...reasons];
  return liveLines(run, columns, columns.length, "rows");
}

/** Excel does not fit a row to a formula's result, and a sort moves the texts, so each row has room for the longest. */
const heightForAll = (texts: readonly string[], width: number): number =>
  texts.reduce((tallest, text) => Math.max(tallest, heightFor(text, width / COLUMN_WIDTH)), 0);

/** `titles` head the verdicts, the bin and the steps. */
function tableStyles(table: Area, titles: readonly string[], names: readonly string[], reasons: readonly string[]): Styles {
  const count = titles.length;
  const nameWidth = widthFor(names, 90, 260);
  const verdictWidth = widthFor(titles, 66, 140);
  const reasonCount = table.columns - 1 - count;
  const body = within(table, 1, 0, names.length + SPARE_LINES, table.columns);
  const reasonStyles: Styles = [
    [within(body, 0, 1 + count, body.rows, reasonCount), { align: "left", columnWidth: REASON_WIDTH }],
  ];
  const rowHeight = Math.max(heightForAll(reasons, REASON_WIDTH), heightForAll(names, nameWidth));
  return [
    [body, { wrap: true, verticalAlign: "top", rowHeight }],
    [within(table, 0, 0, 1, table.columns), { ...LOOK.heading, wrap: true, rowHeight: heightForAll(titles, verdictWidth) }],
    [within(body, 0, 0, body.rows), { bold: true, color: ACCENT, align: "left", columnWidth: nameWidth }],
    [within(table, 0, 1, body.rows + 1, count), { align: "center", bold: true, columnWidth: verdictWidth }],
    [within(body, 0, count, body.rows), { numberFormat: "0.0" }],
    ...(reasonCount ? reasonStyles : []),
  ];
}

/**
 * Adds a sheet with a row for each lamp: live verdicts, its bin and SDCM, then the reasons. The user's own limits stand above the
 * table, and own bins beside it, which leaves it room to grow.
 * `plain` names the lamps that no formula can reach, and that got plain values.
 */
export async function writeVerdicts(
  workbook: Workbook,
  lamps: readonly SheetLamp[],
  specifications: readonly Specification[],
  tolerances: Tolerances = {},
): Promise<{ table: Area; plain: string[]; written: WrittenLimits[] }> {
  const runs = await lampRuns(workbook, lamps);
  const judges = specifications.map(lampJudge);
  const sheet = await workbook.addSheet("Specifications");
  const top = { sheet, row: 0, column: 0, rows: 1, columns: 1 };

  return filling(workbook, sheet, async () => {
    const above: Entry[][] = [...INTRODUCTION, [estimatesAmong(lamps) ?? null]];
    const ownLimits = specifications.map((specification) => {
      const block = isNamed(specification) ? undefined : limitsBlock(within(top, above.length, 0), specification);
      above.push(...(block?.rows ?? []));
      return block;
    });
    const { length: count } = specifications;
    const table = within(top, above.length, 0, lamps.length + 1, 3 + 2 * count);
    const bins = tolerances.bins?.length ? binRows(tolerances.bins) : undefined;
    const binArea = bins && within(table, 0, table.columns + 1, bins.length, bins[0].length);
    const references = {
      limits: ownLimits.map((block, i) => referenceFrom(sheet, block?.range ?? within(table, 0, 1 + i))),
      stepsHeading: referenceFrom(sheet, within(table, 0, 2 + count)),
      bins: binArea && referenceFrom(sheet, binArea),
    };
    const titles = [...specifications.map(({ name }) => name), bins ? "Bin" : "ANSI bin", labelAbout("SDCM", tolerances.centre)];
    if (bins && binArea) await workbook.write(binArea, bins);
    await workbook.write(top, [
      ...above,
      ["Lamp", ...titles, ...specifications.map(({ name }) => `Why not ${name}`)],
      ...runs.flatMap(({ lamps, args }) =>
        args
          ? liveRows({ lamps, args }, specifications, references)
          : lamps.map((lamp) => plainRow(lamp, specifications, tolerances)),
      ),
    ]);
    const names = lamps.map(({ name }) => name);
    const reasons = lamps.flatMap(({ spectrum }) => judges.map((judge, i) => reasonOf(judge(spectrum), specifications[i])));
    await Promise.all([
      workbook.style([
        [top, LOOK.title],
        [within(top, 1, 0, 2), LOOK.note],
        ...ownLimits.flatMap((block) => block?.styles ?? []),
        ...(binArea ? [[within(binArea, 0, 0, 1, binArea.columns), LOOK.label] as const] : []),
        ...tableStyles(table, titles, names, reasons),
      ]),
      count && workbook.highlight?.(within(table, 1, 1, lamps.length + SPARE_LINES, count), HIGHLIGHTS),
    ]);
    const unreached = runs.flatMap(({ lamps, args }) => (args ? [] : lamps.map(({ name }) => name)));
    const written = ownLimits.map(async (block, i) =>
      block ? [{ name: specifications[i].name, mark: await workbook.addAnchor(block.range), isLive: !unreached.length }] : [],
    );
    return { table, plain: unreached, written: (await Promise.all(written)).flat() };
  });
}
