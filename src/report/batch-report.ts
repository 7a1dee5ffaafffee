import { wordingOf } from "../language/languages.ts";
import type { Label } from "../language/wording.ts";
import { OWN_LIMITS } from "../measures/own-limits.ts";
import type { Specification } from "../measures/specifications.ts";
import { labelAbout, specificationAbout, type Tolerances } from "../measures/tolerances.ts";
import { grouped, InvalidInput, NotDefined, Refusal } from "../spectrum/refusal.ts";
import type { SetOptions } from "./compared-set.ts";
import type { Drawing } from "./drawing.ts";
import type { Batch, BatchLamp } from "./layouts/batch.ts";
import { COMPARISON_TITLE, comparisonLayout } from "./layouts/comparison.ts";
import { COMPLIANCE_TITLE, complianceLayout } from "./layouts/compliance.ts";
import { type Flowing, paginated } from "./layouts/flow.ts";
import { byline, footer, heading, onPaper, space, stacked } from "./layouts/page.ts";
import { BATCH_TITLE, batchLayout } from "./layouts/production.ts";
import { PAPERS, type ReportOptions } from "./report.ts";

export type { BatchLamp };
export type BatchLayout = "comparison" | "compliance" | "batch";

/** What a report of several lamps shows, and on what paper. */
export interface BatchOptions
  extends Tolerances, SetOptions, Pick<ReportOptions, "paper" | "fields" | "logo" | "arrows" | "diagram" | "language"> {
  readonly layout: BatchLayout;
  /** The compliance report needs one or more. The others give verdicts if there are any. */
  readonly specifications?: readonly Specification[];
  /** For the comparison and the batch report: the labels of its table's measures. */
  readonly measures?: readonly string[];
}

interface BatchLayoutSpec {
  /** For menus. */
  readonly title: string;
  readonly heading: Label;
  readonly mostLamps: number;
  readonly draw: (batch: Batch) => Flowing[];
}

export const BATCH_LAYOUTS: Readonly<Record<BatchLayout, BatchLayoutSpec>> = {
  comparison: { title: "Comparison", heading: COMPARISON_TITLE, mostLamps: 500, draw: comparisonLayout },
  compliance: { title: "Compliance", heading: COMPLIANCE_TITLE, mostLamps: 2000, draw: complianceLayout },
  batch: { title: "Batch", heading: BATCH_TITLE, mostLamps: 20_000, draw: batchLayout },
};

export const isBatchLayout = (layout: string): layout is BatchLayout => Object.keys(BATCH_LAYOUTS).includes(layout);

const COMPARED_MEASURES: readonly string[] = ["CCT", "Duv", "Ra", "R9", "Rf", "Rg", "Rcs,h1", "PVF"];
const BATCH_MEASURES: readonly string[] = ["CCT", "Duv", "SDCM", "Ra", "R9", "Rf", "Rg"];
const MARGIN = 34;

function check(lamps: readonly BatchLamp[], { layout, specifications, baseline }: BatchOptions): void {
  const { mostLamps } = BATCH_LAYOUTS[layout];
  if (!lamps.length) throw new InvalidInput("There are no lamps to report on.");
  if (lamps.length > mostLamps)
    throw new InvalidInput(
      `A ${layout} report holds ${grouped(mostLamps)} lamps at most, not ${grouped(lamps.length)}.`,
      "past-limit",
    );
  if (layout === "compliance" && !specifications?.length) throw new InvalidInput("A compliance report needs a specification.");
  if (baseline !== undefined && !lamps[baseline]) throw new InvalidInput("The baseline is not one of the lamps.");
  const [{ name, spectrum }] = lamps;
  if (spectrum instanceof Refusal && lamps.every((lamp) => lamp.spectrum instanceof Refusal))
    throw new NotDefined(`No lamp could be read. ${name}: ${spectrum.message}`, spectrum.kind);
}

/**
 * The pages of a comparison, a compliance report or a batch report of any number of lamps.
 * @example drawBatchReport(lamps, { layout: "compliance", specifications: [findSpecification("P2")] }).map((page) => toSvg(page))
 */
export function drawBatchReport(lamps: readonly BatchLamp[], options: BatchOptions): Drawing[] {
  check(lamps, options);
  const { layout, paper = "a4", fields = {}, centre } = options;
  const { say, count } = wordingOf(options.language);
  const { draw } = BATCH_LAYOUTS[layout];
  const title = say(BATCH_LAYOUTS[layout].heading);
  const size = PAPERS[paper];
  const box = { x: MARGIN, y: MARGIN, width: size.width - 2 * MARGIN, height: size.height - 2 * MARGIN };
  const usual = layout === "batch" ? BATCH_MEASURES : COMPARED_MEASURES;
  const measures = (options.measures?.length ? options.measures : usual).map((label) => labelAbout(label, centre));
  const specifications = (options.specifications ?? [])
    .map((specification) => (specification.name === OWN_LIMITS ? { ...specification, name: say(OWN_LIMITS) } : specification))
    .map((specification) => specificationAbout(specification, centre));
  const baseline = layout === "comparison" ? options.baseline : undefined;
  const batch: Batch = { ...options, lamps, fields, box, specifications, baseline, measures };

  const subject = byline(batch);
  const first = stacked(heading(title, 17, batch), space(subject.height ? 7 : 0), subject, space(10));
  const later = stacked(heading(title, 11, batch), space(10));
  const topOf = (page: number): typeof first => (page ? later : first);
  const roomOn = (page: number): number => box.height - topOf(page).height - footer(batch).height;
  const bodies = paginated(draw(batch), (page) => roomOn(page) - 6);
  const about = lamps.length > 1 ? say("{count} lamps", { count: count(lamps.length) }) : lamps[0].name.slice(0, 200);
  return bodies.map((body, page) => {
    const number = bodies.length > 1 ? say("Page {page} of {pages}", { page: page + 1, pages: bodies.length }) : undefined;
    const whole = stacked(topOf(page), body, space(roomOn(page) - body.height), footer(batch, number));
    return onPaper(whole, size, box, `${title}: ${about}.${number ? ` ${number}.` : ""}`);
  });
}
