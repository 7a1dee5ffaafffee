// The batch report. Every part has a greatest size, so that it takes two pages at most.
import { wordingOf } from "../../language/languages.ts";
import { type Distribution, distributionsOf, type Ranked, type BatchUnit, worstFirst } from "../../measures/batch.ts";
import { batchYield, findingText, lampJudge, measuresOf, overall, resultOf } from "../../measures/compliance.ts";
import { ESTIMATES, estimatesAmong } from "../../measures/estimates.ts";
import { findMeasure } from "../../measures/labels.ts";
import { type Measure, valueOf } from "../../measures/measure.ts";
import { binCounts, placementOf } from "../../measures/tolerances.ts";
import { grouped, Refusal } from "../../spectrum/refusal.ts";
import { inOneSweep } from "../../spectrum/remember.ts";
import { cautionsAbout } from "../cautions-about.ts";
import { chromaticityChart, toleranceOutlines } from "../charts/chromaticity.ts";
import { PALETTES, RESULT_COLOURS } from "../colours.ts";
import { lineCount, shortened } from "../paragraph.ts";
import { shortNamesThat } from "../short-names.ts";
import { type Batch, notesSection } from "./batch.ts";
import { summary, summaryPanel } from "./compliance.ts";
import { distributionTable, isSteps } from "./distributions.ts";
import { type Flowing, groupsOf } from "./flow.ts";
import { type Block, cautionLine, row, space, stacked } from "./page.ts";
import { placementCells, stepsHeading, toleranceKey } from "./placements.ts";
import { CELL_SIZE, headingCell, PADDING, remark, resultCell, resultWidth, sectionTitle, table, words } from "./table.ts";
import type { JudgedSpecification } from "./verdicts.ts";

export const BATCH_TITLE = "Production Batch Report";

const MOST_MEASURES = 12;
const MOST_WORST = 10;
const MOST_CAUTIONS = 3;
const MOST_NAMED = 3;
const BIN_ROWS = 14;
const BIN_COLUMNS = 3;
const CHART = { width: 300, height: 235 };
const NOTES_HEIGHT = 44;
/** With fewer units, a standard deviation is uncertain by a quarter or more. */
const ENOUGH_FOR_PPK = 30;

interface CautionedUnit extends BatchUnit {
  readonly cautions: readonly string[];
}

/** Those that are limited come first. */
function measuresIn({ specifications, measures }: Batch): Measure[] {
  const all = [...specifications.flatMap(measuresOf), ...measures.map(findMeasure)].filter(({ text }) => !text);
  return [...new Map(all.map((measure) => [measure.name, measure])).values()];
}

/** All that is needed of a unit is found in one visit, since a large batch outgrows the cache of results. */
function unitsOf(batch: Batch, measures: readonly Measure[]): CautionedUnit[] {
  const judges = batch.specifications.map(lampJudge);
  return batch.lamps.map(({ name, spectrum }) => ({
    name,
    verdicts: judges.map((judge) => judge(spectrum)),
    values: measures.map((measure) => valueOf(measure, spectrum)),
    cautions: spectrum instanceof Refusal ? [] : cautionsAbout(spectrum, measures),
    ...placementOf(spectrum, batch),
  }));
}

function yieldSection(batch: Batch, units: readonly BatchUnit[]): Flowing[] {
  const { specifications, box } = batch;
  const wording = wordingOf(batch.language);
  const { say, count, term } = wording;
  if (!specifications.length) {
    const headline = { text: say("{count} lamps", { count: count(units.length) }), colour: PALETTES.paper.ink };
    return [{ block: summaryPanel(batch, headline, say("No specification was chosen, so there is no yield.")) }];
  }
  const judged = specifications.map((specification, i): JudgedSpecification => ({
    specification,
    verdicts: units.map(({ verdicts }) => verdicts[i]),
  }));
  const each = judged.map(({ specification: { name, passNote }, verdicts }) => {
    const title = passNote ? `${name} (${term(passNote)})` : name;
    return `${title}: ${batchYield(verdicts, wording).text}`;
  });
  return [{ block: summary(batch, judged) }, { gap: 5, block: words(each.join("  ·  "), { size: 7.5, lines: 5 })(box.width) }];
}

function measureSection(batch: Batch, distributions: readonly Distribution[]): Flowing[] {
  const { say, term } = wordingOf(batch.language);
  const shown = distributions.slice(0, MOST_MEASURES);
  const leftOut = distributions.slice(MOST_MEASURES).map(({ measure }) => term(measure.name));
  const key = [
    say("Ppk is the room between the mean and the nearer limit, in three standard deviations. Dashed lines are limits."),
    shown.some(({ measure }) => isSteps(measure)) && say("P95: 95% of the units lie within so many steps."),
    leftOut.length > 0 && say("Not shown: {measures}.", { measures: leftOut.join(", ") }),
  ];
  return [sectionTitle(say("Measures"), batch.box.width, key.filter(Boolean).join(" ")), ...distributionTable(batch, shown)];
}

/** How many units each bin has, in as many columns as it takes. */
function binList(batch: Batch, units: readonly BatchUnit[], width: number): Block {
  const { say, count } = wordingOf(batch.language);
  const unread = batch.lamps.filter(({ spectrum }) => spectrum instanceof Refusal).length;
  const outside = units.filter(({ bin }) => bin instanceof Refusal).length - unread;
  const counts = binCounts(units, batch);
  const mostListed = BIN_ROWS * BIN_COLUMNS - 3;
  const inOthers = counts.slice(mostListed).reduce((sum, [, inBin]) => sum + inBin, 0);
  const rest: [string, number][] = [
    [say("Other bins"), inOthers],
    [say("In no bin"), outside],
    [say("Not read"), unread],
  ];
  const columns = groupsOf([...counts.slice(0, mostListed), ...rest.filter(([, number]) => number)], BIN_ROWS);
  const pitch = width / Math.max(2, columns.length);
  const line = ([name, number]: [string, number]): Block =>
    row(
      [0, stacked(words(name, { lines: 1 })(pitch - 36), space(3))],
      [0, words(count(number), { align: "end", face: "bold" })(pitch - 8)],
    );
  return stacked(
    words(say("Units in each bin"), { size: 8.5, face: "bold" })(width),
    remark(`${toleranceKey(batch)} ${batch.specifications.length ? say("Red dots fail.") : ""}`, { size: 7, lines: 4 })(width),
    space(6),
    row(...columns.map((lines, i) => [i * pitch, stacked(...lines.map(line))] as const)),
  );
}

function chromaticitySection(batch: Batch, units: readonly BatchUnit[]): Flowing {
  const { lamps, box, language, diagram = "uv" } = batch;
  const fails = (i: number): boolean => overall(units[i].verdicts).meets === false;
  // Those that fail are drawn last, and so are never hidden.
  const order = [...lamps.keys()].sort((a, b) => Number(fails(a)) - Number(fails(b)));
  const series = order.flatMap((i) => {
    const { name, spectrum } = lamps[i];
    return spectrum instanceof Refusal
      ? []
      : { name, spectrum, colour: fails(i) ? RESULT_COLOURS.Fail : PALETTES.paper.series[0] };
  });
  const chart = chromaticityChart(series, { ...CHART, ...toleranceOutlines(batch), language, space: diagram, spread: true });
  const listStart = CHART.width + 18;
  return { gap: 14, block: row([0, chart], [listStart, binList(batch, units, box.width - listStart)]) };
}

function worstSection(batch: Batch, worst: readonly Ranked[]): Flowing[] {
  if (!worst.length) return [];
  const wording = wordingOf(batch.language);
  const { say } = wording;
  const isJudged = batch.specifications.length > 0;
  const verdictColumns = [
    { heading: headingCell(say("Verdict")), width: Math.max(48, resultWidth(batch)) },
    { heading: headingCell(say("Limits")), width: 175 },
  ];
  const columns = [
    ...(isJudged ? verdictColumns : []),
    { heading: headingCell(say("Bin|of colour"), "end"), width: 50 },
    { heading: stepsHeading, width: 70 },
  ];
  const nameWidth = columns.reduce((left, { width }) => left - width, batch.box.width);
  const names = shortNamesThat(
    (name) => lineCount(name, nameWidth - 2 * PADDING.x, CELL_SIZE) <= 1,
    worst.map(({ unit }) => unit.name),
  );
  const rows = worst.map(({ unit, finding }, i) => ({
    cells: [
      words(names[i], { lines: 1 }),
      ...(finding
        ? [resultCell(resultOf(overall(unit.verdicts)), batch), words(findingText(finding, wording), { lines: 1 })]
        : []),
      ...placementCells(batch, unit),
    ],
  }));
  const title = say("Worst units");
  const order = say(isJudged ? "By their least margin, counted in standard deviations." : "By their steps from the centre.");
  const lines = table(title, [{ heading: headingCell(say("Lamp")), width: nameWidth }, ...columns], rows, batch);
  return [sectionTitle(title, batch.box.width, order), { gap: 4, block: stacked(...lines.map(({ block }) => block)) }];
}

/** "12 units (A, B, C and more)" */
function whoOf(units: readonly BatchUnit[]): string {
  const names = units.slice(0, MOST_NAMED).map(({ name }) => shortened(name, 70, 7));
  if (units.length <= MOST_NAMED) return names.join(", ");
  return `${grouped(units.length)} units (${names.join(", ")} and more)`;
}

/** The commonest cautions. Those that differ only in their figures count as one. */
function commonCautions(units: readonly CautionedUnit[]): string[] {
  const saidOnce = new Set<string>(Object.values(ESTIMATES).map(({ caution }) => caution));
  const kinds = new Map<string, { text: string; units: BatchUnit[] }>();
  for (const unit of units)
    for (const text of unit.cautions.filter((caution) => !saidOnce.has(caution))) {
      const key = text.replace(/-?[\d.]+/g, "");
      if (!kinds.has(key)) kinds.set(key, { text, units: [] });
      kinds.get(key)?.units.push(unit);
    }
  const commonest = [...kinds.values()].sort((a, b) => b.units.length - a.units.length);
  const lines = commonest.slice(0, MOST_CAUTIONS).map((kind) => `${whoOf(kind.units)}: ${kind.text}`);
  const more = commonest.length - MOST_CAUTIONS;
  return more > 0 ? [...lines, `Further kinds of caution: ${more}. The compliance report lists them all.`] : lines;
}

function cautionSection(batch: Batch, units: readonly CautionedUnit[]): Flowing[] {
  const { lamps, box, specifications } = batch;
  const unread = units.filter((_, i) => lamps[i].spectrum instanceof Refusal);
  const reason = lamps.map(({ spectrum }) => spectrum).find((spectrum) => spectrum instanceof Refusal);
  const rated = units.length - unread.length;
  const isRough = rated > 1 && rated < ENOUGH_FOR_PPK && specifications.length > 0;
  const lines = [
    estimatesAmong(lamps.map((lamp) => ({ ...lamp, name: lamp.name.slice(0, 30) }))),
    reason &&
      `${whoOf(unread)} could not be read, and ${unread.length > 1 ? "are" : "is"} in no mean. ${reason.message.slice(0, 150)}`,
    rated < 2 && "One unit has no standard deviation, and so no Ppk.",
    isRough && `With ${rated} units, the standard deviation and Ppk are only rough.`,
    ...commonCautions(units),
  ].filter((line) => typeof line === "string");
  if (!lines.length) return [];
  return [
    sectionTitle(wordingOf(batch.language).say("Cautions"), box.width),
    ...lines.map((line) => ({ block: cautionLine(line, box.width) })),
  ];
}

export const batchLayout = (batch: Batch): Flowing[] =>
  inOneSweep(batch.lamps.length, () => {
    const measures = measuresIn(batch);
    const units = unitsOf(batch, measures);
    const distributions = distributionsOf(units, measures, batch.specifications);
    return [
      ...yieldSection(batch, units),
      ...measureSection(batch, distributions),
      chromaticitySection(batch, units),
      ...worstSection(batch, worstFirst(units, distributions).slice(0, MOST_WORST)),
      ...cautionSection(batch, units),
      ...notesSection(batch, NOTES_HEIGHT),
    ];
  });
