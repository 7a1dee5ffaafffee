import { type LampRef, repairRef } from "./lamp-ref.ts";
import type { RefSetting } from "./ref-store.ts";
import { LONGEST_FIELD } from "./report-fields.ts";
import { membersOf, oneOf } from "./setting.ts";

export const BATCH_FIELDS = { source: "Title", date: "Date", notes: "Notes" } as const;

/** What is set for the reports of several lamps. */
export interface BatchPage {
  /** The one that Publish shows; null for a report of one lamp. */
  readonly layout: "comparison" | "compliance" | "batch" | null;
  /** The lamp that differences are taken from. */
  readonly baseline: LampRef | null;
  /** In its place, the name of a pinned light that has no cells. */
  readonly baselineLight: string;
  readonly withVerdicts: boolean;
  /** Typed for the page as a whole: no lamp's own fields stand for the others. */
  readonly fields: Readonly<Record<keyof typeof BATCH_FIELDS, string>>;
}

const textOf = (data: unknown): string => (typeof data === "string" ? data.slice(0, LONGEST_FIELD) : "");

/** An earlier release kept either kind of baseline as its key in the comparison, and its name. */
function repairBaseline({
  baseline,
  baselineLight,
}: Readonly<Record<string, unknown>>): Pick<BatchPage, "baseline" | "baselineLight"> {
  const stored = membersOf(baseline);
  if (textOf(stored.key).startsWith("light/") && !stored.sheet) return { baseline: null, baselineLight: textOf(stored.name) };
  return { baseline: repairRef({ place: stored.key, ...stored }) ?? null, baselineLight: textOf(baselineLight) };
}

export const BATCH_PAGE: RefSetting<BatchPage> = {
  key: "spectrasheet.batchPage",
  version: 1,
  repair(data) {
    const { layout, withVerdicts, fields } = membersOf(data);
    const { source, date, notes } = membersOf(fields);
    return {
      layout: oneOf<BatchPage["layout"]>(layout, ["comparison", "compliance", "batch"], null),
      ...repairBaseline(membersOf(data)),
      withVerdicts: withVerdicts !== false,
      fields: { source: textOf(source), date: textOf(date), notes: textOf(notes) },
    };
  },
  mapRefs: (page, change) => ({ ...page, baseline: page.baseline && change(page.baseline) }),
  followsCells: true,
};
