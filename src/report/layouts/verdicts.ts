// The table of lamps against specifications.
import { wordingOf } from "../../language/languages.ts";
import { batchYield, besideVerdict, lampJudge, reasonsFor, resultOf } from "../../measures/compliance.ts";
import type { Verdict } from "../../measures/judge.ts";
import type { Specification } from "../../measures/specifications.ts";
import { Refusal } from "../../spectrum/refusal.ts";
import { type Batch, lampColumn } from "./batch.ts";
import { evenGroups, type Flowing } from "./flow.ts";
import { type Cell, headingCell, over, remark, resultCell, table } from "./table.ts";

/** A specification, and each lamp's verdict on it. */
export interface JudgedSpecification {
  readonly specification: Specification;
  readonly verdicts: readonly Verdict[];
}

export const judgeAll = ({ lamps, specifications }: Batch): JudgedSpecification[] =>
  specifications.map((specification) => {
    const judge = lampJudge(specification);
    return { specification, verdicts: lamps.map(({ spectrum }) => judge(spectrum)) };
  });

/** Why a lamp has no verdict, and where rounding decides one. */
export const verdictCautions = (judged: readonly JudgedSpecification[], index: number): string[] =>
  judged.flatMap(({ specification: { name }, verdicts }) => {
    const { meets, findings } = verdicts[index];
    const ofRounding = findings.flatMap(({ caution }) => (caution ? `For ${name}, ${caution}.` : []));
    return meets instanceof Refusal ? [meets.message] : ofRounding;
  });

const MOST_COLUMNS = 4;
const MOST_REASONS = 4;

function verdictCell(batch: Batch, judged: JudgedSpecification, index: number): Cell {
  const wording = wordingOf(batch.language);
  const verdict = judged.verdicts[index];
  const reasons = verdict.meets === false ? reasonsFor(verdict, wording) : [];
  const hidden = reasons.length - MOST_REASONS + 1;
  const shown =
    hidden > 1 ? [...reasons.slice(0, MOST_REASONS - 1), wording.say("and {count} more", { count: hidden })] : reasons;
  const level = remark(besideVerdict(judged.specification, batch.lamps[index].spectrum, verdict, wording), { face: "bold" });
  return over(resultCell(resultOf(verdict), batch), ...shown.map((reason) => remark(reason)), level);
}

export function verdictTable(batch: Batch, all: readonly JudgedSpecification[]): Flowing[] {
  const { lamps, box, baseline } = batch;
  const wording = wordingOf(batch.language);
  return evenGroups(all, MOST_COLUMNS).flatMap((group) => {
    const width = Math.min(130, (0.72 * box.width) / group.length);
    const first = lampColumn(batch, box.width - width * group.length);
    const columns = group.map(({ specification, verdicts }) => ({
      heading: over(headingCell(specification.name), remark(lamps.length > 1 ? batchYield(verdicts, wording).text : "")),
      width,
    }));
    const rows = lamps.map((_, i) => ({
      cells: [first.cells[i], ...group.map((judged) => verdictCell(batch, judged, i))],
      isTinted: i === baseline,
    }));
    return table(wording.say("Verdicts"), [first, ...columns], rows, batch);
  });
}
