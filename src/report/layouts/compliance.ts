import { wordingOf } from "../../language/languages.ts";
import type { Wording } from "../../language/wording.ts";
import {
  batchYield,
  besideVerdict,
  decidingFindings,
  everyLimit,
  factsOf,
  findingOn,
  isNamed,
  marginText,
  overall,
  resultOf,
  valueText,
} from "../../measures/compliance.ts";
import type { Finding, Verdict } from "../../measures/judge.ts";
import { limitText } from "../../measures/limit-text.ts";
import { PALETTES, RESULT_COLOURS } from "../colours.ts";
import { rectangle } from "../drawing.ts";
import { NOT_AVAILABLE } from "../readings.ts";
import { type Batch, cautionSection, declaresTolerances, lampColumn, MOST_NAMED, notesSection, positionCharts } from "./batch.ts";
import { evenGroups, type Flowing } from "./flow.ts";
import { type Block, row, space, stacked } from "./page.ts";
import { placementSection } from "./placements.ts";
import { type Cell, headingCell, over, remark, resultCell, resultWidth, sectionTitle, table, words } from "./table.ts";
import { judgeAll, type JudgedSpecification, verdictCautions, verdictTable } from "./verdicts.ts";

export const COMPLIANCE_TITLE = "Colour Quality Compliance Report";

const MOST_LIMITS = 5;
const SCOPE = "A verdict covers only the limits listed here, judged on the spectrum as given. It is not a certification.";

interface Headline {
  readonly text: string;
  readonly colour: string;
}

function headline({ lamps, specifications, language }: Batch, judged: readonly JudgedSpecification[]): Headline {
  const wording = wordingOf(language);
  const { say } = wording;
  const results = lamps.map((_, i) => overall(judged.map(({ verdicts }) => verdicts[i])));
  const { total, passed, failed, text: result } = batchYield(results, wording);
  const unlessAllPass = failed ? "Fail" : "n/a";
  const colour = RESULT_COLOURS[passed === total ? "Pass" : unlessAllPass];
  const count = specifications.length;
  if (total > 1 && count > 1) return { colour, text: say("All {count} specifications together: {result}", { count, result }) };
  if (total > 1) return { colour, text: say("Yield: {result}", { result }) };
  if (count === 1) {
    const { name } = specifications[0];
    if (passed) return { colour, text: say("The lamp meets {name}", { name }) };
    return { colour, text: say(failed ? "The lamp does not meet {name}" : "The lamp cannot be judged by {name}", { name }) };
  }
  const met = judged.filter(({ verdicts }) => verdicts[0].meets === true).length;
  return { colour, text: say("The lamp meets {met} of {count} specifications", { met, count }) };
}

/** A result in one line, over its small print. */
export function summaryPanel({ box: { width } }: Batch, { text, colour }: Headline, smallPrint: string): Block {
  const lines = over(words(text, { size: 12, face: "bold", fill: colour }), remark(smallPrint, { size: 7.5 }));
  const body = stacked(space(7), lines(width - 24), space(7));
  const panel = { x: 0, y: 0, width, height: body.height };
  const ground = [rectangle(panel, { fill: PALETTES.paper.tint }), rectangle({ ...panel, width: 3 }, { fill: colour })];
  return row([0, { shapes: ground, height: body.height }], [12, body]);
}

/** The result, and what a verdict is worth. */
export const summary = (batch: Batch, judged: readonly JudgedSpecification[]): Block =>
  summaryPanel(batch, headline(batch, judged), wordingOf(batch.language).say(SCOPE));

/** A missed limit is stressed only where it costs the verdict: another alternative may be met. */
function findingCell(finding: Finding | undefined, verdict: Verdict, wording: Wording): Cell {
  if (!finding) return words(wording.say(NOT_AVAILABLE), { align: "end", fill: PALETTES.paper.muted });
  const isFault = verdict.meets === false && decidingFindings(verdict).includes(finding);
  const emphasis = isFault ? ({ fill: RESULT_COLOURS.Fail, face: "bold" } as const) : {};
  return over(
    words(valueText(finding, wording), { ...emphasis, align: "end" }),
    remark(marginText(finding, wording), { ...emphasis, face: "regular", align: "end" }),
  );
}

/** "on R8, R9": in a table of several parts, the limit that fails may stand in another. */
function causeOf(verdict: Verdict, { say, term }: Wording): string {
  if (verdict.meets !== false) return "";
  const names = decidingFindings(verdict).map(({ measure }) => term(measure.name));
  return say("on {measures}", { measures: names.join(", ") });
}

/** A row for each lamp, with its value and margin under each limit. */
function marginTables(batch: Batch, judged: JudgedSpecification): Flowing[] {
  const { specification, verdicts } = judged;
  const wording = wordingOf(batch.language);
  const verdictColumn = { heading: headingCell(wording.say("Verdict")), width: Math.max(70, resultWidth(batch)) };
  const parts = evenGroups(everyLimit(specification), MOST_LIMITS);
  return parts.flatMap((limits) => {
    const width = Math.min(88, (0.6 * batch.box.width) / limits.length);
    const first = lampColumn(batch, batch.box.width - verdictColumn.width - width * limits.length);
    const columns = limits.map(({ limit, alternative }) => {
      const owner = remark(alternative ? wording.say("Alternative {number}", { number: alternative }) : "", { align: "end" });
      return { heading: over(owner, headingCell(limitText(limit, wording), "end")), width };
    });
    const rows = verdicts.map((verdict, i) => {
      const result = over(
        resultCell(resultOf(verdict), batch),
        remark(
          parts.length > 1 ? causeOf(verdict, wording) : besideVerdict(specification, batch.lamps[i].spectrum, verdict, wording),
        ),
      );
      const values = limits.map(({ limit }) => findingCell(findingOn(verdict, limit), verdict, wording));
      return { cells: [first.cells[i], result, ...values] };
    });
    return table(specification.name, [first, verdictColumn, ...columns], rows, batch);
  });
}

const FACT_LABEL_WIDTH = 54;

/** Where the limits come from, and what they leave out. */
function facts({ box, language }: Batch, { specification }: JudgedSpecification): Flowing {
  const wording = wordingOf(language);
  const lines = factsOf(specification, wording)
    .filter(([label]) => label !== "Title" && (label !== "Limits" || specification.alternatives?.length))
    .map(([label, fact]) => {
      const body = words(fact, { size: 7, lines: 6 })(box.width - FACT_LABEL_WIDTH);
      return row([0, remark(wording.say(label), { size: 7 })(FACT_LABEL_WIDTH)], [FACT_LABEL_WIDTH, body]);
    });
  return { block: stacked(...lines, space(2)), staysWithNext: true };
}

function specificationSection(batch: Batch, judged: JudgedSpecification): Flowing[] {
  const { specification } = judged;
  const title = isNamed(specification) ? `${specification.name}: ${specification.title}` : specification.name;
  return [sectionTitle(title, batch.box.width), facts(batch, judged), ...marginTables(batch, judged)];
}

export function complianceLayout(batch: Batch): Flowing[] {
  const judged = judgeAll(batch);
  const overview =
    judged.length > 1
      ? [sectionTitle(wordingOf(batch.language).say("Verdicts"), batch.box.width), ...verdictTable(batch, judged)]
      : [];
  const placements = declaresTolerances(batch) ? placementSection(batch) : [];
  const tables = [...overview, ...judged.flatMap((each) => specificationSection(batch, each)), ...placements];
  // A batch's spread belongs beside its yield, and not behind pages of rows.
  const body = batch.lamps.length > MOST_NAMED ? [positionCharts(batch), ...tables] : [...tables, positionCharts(batch)];
  const cautions = cautionSection(batch, { more: (index) => verdictCautions(judged, index) });
  return [{ block: summary(batch, judged) }, ...body, ...cautions, ...notesSection(batch)];
}
