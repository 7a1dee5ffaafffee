import { useMemo } from "react";
import type { Measure } from "../../../src/measures/measure.ts";
import type { Specification } from "../../../src/measures/specifications.ts";
import type { BatchOptions } from "../../../src/report/batch-report.ts";
import { BATCH_PAGE, type BatchPage } from "../../state/batch-page.ts";
import { useRefs } from "../../state/ref-store.ts";
import { useSetting } from "../../state/use-setting.ts";
import { useChosenSpecifications } from "../check/choices.ts";
import type { ViewProps } from "../view.ts";
import { baselineAmong, chooseBaseline, entriesOf, type Entry } from "./entries.ts";
import { AT_FIRST, CHOICES, COMPARED_MEASURES } from "./measure-picker.tsx";

/** What is compared and how, for the tab and for the printed page alike. */
export interface Comparison {
  readonly entries: readonly Entry[];
  readonly baseline?: Entry;
  /** The name of a baseline whose cells are gone. */
  readonly goneBaseline?: string;
  readonly setBaseline: (entry: Entry | undefined) => void;
  readonly measures: readonly Measure[];
  readonly setMeasures: (names: string[]) => void;
  /** Those chosen under Check. */
  readonly specifications: readonly Specification[];
  readonly page: BatchPage;
  readonly setPage: (change: Partial<BatchPage>) => void;
  /** For the comparison report of these entries, in their order. */
  readonly optionsFor: (entries: readonly Entry[]) => BatchOptions;
  readonly complianceOptions: BatchOptions;
  readonly problem?: string;
}

export function useComparison({ workbook, lamps, pins, reports }: ViewProps): Comparison {
  const names = useSetting(workbook, COMPARED_MEASURES);
  const saved = useRefs(workbook, BATCH_PAGE);
  const { value: page, update, problem } = saved;
  const specifications = useChosenSpecifications(workbook);
  const entries = useMemo(() => entriesOf(lamps, pins), [lamps, pins]);
  const measures = useMemo(
    () => names.value.flatMap((name) => CHOICES.filter((measure) => measure.name === name)),
    [names.value],
  );

  return useMemo(() => {
    const baseline = baselineAmong(entries, saved);
    const isGone = page.baseline && !saved.resolutionOf(page.baseline)?.lamp;
    const { paper, logo, arrows, diagram, language } = reports;
    const chosen = measures.map(({ name }) => name);
    return {
      entries,
      baseline,
      goneBaseline: page.baseline && isGone ? saved.lampOf(page.baseline)?.name : undefined,
      setBaseline: (entry) => chooseBaseline(saved, entry),
      measures,
      setMeasures: (next) => names.update(() => next),
      specifications,
      page,
      setPage: (change) => update((now) => ({ ...now, ...change })),
      optionsFor: (listed) => ({
        layout: "comparison",
        ...{ paper, logo, arrows, diagram, language },
        fields: page.fields,
        specifications: page.withVerdicts ? specifications : [],
        baseline: baseline && listed.includes(baseline) ? listed.indexOf(baseline) : undefined,
        // Until the user chooses, the page has its own measures: it has room for more than the pane.
        measures: chosen.join() === AT_FIRST.join() ? undefined : chosen,
      }),
      complianceOptions: { layout: "compliance", paper, logo, diagram, language, fields: page.fields, specifications },
      problem: names.problem ?? problem ?? pins.problem,
    };
  }, [entries, measures, names, specifications, saved, page, update, problem, reports, pins.problem]);
}
