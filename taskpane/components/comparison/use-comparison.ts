import { useMemo } from "react";
import { findMeasure } from "../../../src/measures/labels.ts";
import type { Measure } from "../../../src/measures/measure.ts";
import { DELTA_UV, headerLabels, positionsIn } from "../../../src/report/series.ts";
import type { Specification } from "../../../src/measures/specifications.ts";
import { labelAbout, type Tolerances } from "../../../src/measures/tolerances.ts";
import type { BatchLamp, BatchLayout, BatchOptions } from "../../../src/report/batch-report.ts";
import type { SetOptions } from "../../../src/report/compared-set.ts";
import { BATCH_PAGE, type BatchPage } from "../../state/batch-page.ts";
import { useRefs } from "../../state/ref-store.ts";
import { useSetting } from "../../state/use-setting.ts";
import { useSpecifications } from "../limits/choices.ts";
import { useTolerances } from "../../state/tolerances.ts";
import type { ViewProps } from "../view-props.ts";
import { baselineAmong, chooseBaseline, entriesOf, type ComparedLamp } from "./entries.ts";
import { AT_FIRST, CHOICES, COMPARED_MEASURES } from "./measure-picker.tsx";
import { COMPARED_SET, type SetChoices } from "../../state/compared-columns.ts";

export interface ReportInput {
  readonly lamps: readonly BatchLamp[];
  readonly options: BatchOptions;
}

/** What is compared and how, for the tab and for the printed page alike. */
export interface Comparison {
  readonly entries: readonly ComparedLamp[];
  readonly baseline?: ComparedLamp;
  /** The name of a baseline whose cells are gone. */
  readonly goneBaseline?: string;
  readonly setBaseline: (entry: ComparedLamp | undefined) => void;
  readonly measures: readonly Measure[];
  readonly measureNames: readonly string[];
  readonly setMeasures: (names: string[]) => void;
  /** The labels of the entries' header rows, and of those among them that a trend can run along. */
  readonly headerRows: readonly string[];
  readonly numericRows: readonly string[];
  readonly choices: SetChoices;
  readonly setChoices: (change: Partial<SetChoices>) => void;
  /** Those choices, as far as these entries allow them. */
  readonly setOptions: SetOptions;
  /** As declared under Check. */
  readonly tolerances: Tolerances;
  /** Those chosen under Check. */
  readonly specifications: readonly Specification[];
  readonly page: BatchPage;
  readonly setPage: (change: Partial<BatchPage>) => void;
  /** A comparison is of these entries in their order, or of all. The other reports are of the selection. */
  readonly reportOf: (layout: BatchLayout, listed?: readonly ComparedLamp[]) => ReportInput;
  readonly problem?: string;
}

/** The rows that make a series. Any other row of numbers, such as a serial number, gives a trend only when it is chosen. */
const OF_A_SERIES = /^(angle|theta|gamma|[θγ]|hours?|time|(drive |forward )?current|dim(ming)?|winkel|stunden|strom)(?!\p{L})/iu;

function trendRowAmong(numericRows: readonly string[], chosen: string | null): string | undefined {
  if (chosen === "") return undefined;
  return numericRows.find((label) => label === chosen) ?? numericRows.find((label) => OF_A_SERIES.test(label));
}

export function useComparison({ workbook, lamps, pins, reports }: ViewProps): Comparison {
  const set = useSetting(workbook, COMPARED_SET);
  const tolerances = useTolerances(workbook);
  const { centre } = tolerances;
  const names = useSetting(workbook, COMPARED_MEASURES);
  const saved = useRefs(workbook, BATCH_PAGE);
  const { value: page, update, problem } = saved;
  const specifications = useSpecifications(workbook).chosen;
  const entries = useMemo(() => entriesOf(lamps, pins), [lamps, pins]);
  const measureNames = useMemo(
    () => names.value.filter((name) => CHOICES.some((measure) => measure.name === name)),
    [names.value],
  );
  const measures = useMemo(() => measureNames.map((name) => findMeasure(labelAbout(name, centre))), [measureNames, centre]);
  const headerRows = useMemo(() => headerLabels(entries), [entries]);
  const numericRows = useMemo(() => headerRows.filter((label) => positionsIn(entries, label)), [entries, headerRows]);
  const setOptions = useMemo((): SetOptions => {
    const { headerRows: chosen, withDeltaUv, mostDeltaUv, trendRow, trendMeasure } = set.value;
    const row = trendRowAmong(numericRows, trendRow);
    const isMeasure = CHOICES.some(({ name, text }) => name === trendMeasure && !text);
    return {
      headerRows: chosen.filter((label) => headerRows.includes(label)),
      deltaUv: withDeltaUv ? { limit: mostDeltaUv ?? undefined } : undefined,
      trend: row === undefined ? undefined : { row, measure: isMeasure ? trendMeasure : DELTA_UV },
    };
  }, [set.value, headerRows, numericRows]);

  return useMemo(() => {
    const baseline = baselineAmong(entries, saved);
    const isGone = page.baseline && !saved.resolutionOf(page.baseline)?.lamp;
    const { paper, logo, arrows, diagram, language } = reports;
    // Until the user chooses, a page has its own measures: it has room for more than the pane.
    const onPage = measureNames.join() === AT_FIRST.join() ? undefined : measureNames;
    const common = { paper, logo, diagram, language, ...tolerances, fields: page.fields, measures: onPage };

    function reportOf(layout: BatchLayout, listed: readonly ComparedLamp[] = entries): ReportInput {
      if (layout !== "comparison") return { lamps, options: { ...common, layout, specifications } };
      const { trend } = setOptions;
      const options = {
        ...common,
        ...setOptions,
        layout,
        arrows,
        // A search may leave too few lamps for it.
        trend: trend && positionsIn(listed, trend.row) && trend,
        specifications: page.withVerdicts ? specifications : [],
        baseline: baseline && listed.includes(baseline) ? listed.indexOf(baseline) : undefined,
      };
      return { lamps: listed, options };
    }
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
      ...{ measureNames, headerRows, numericRows, setOptions, tolerances, reportOf },
      choices: set.value,
      setChoices: (change) => set.update((now) => ({ ...now, ...change })),
      problem: names.problem ?? set.problem ?? problem ?? pins.problem,
    };
  }, [
    lamps,
    entries,
    measureNames,
    measures,
    names,
    set,
    headerRows,
    numericRows,
    setOptions,
    tolerances,
    specifications,
    saved,
    page,
    update,
    problem,
    reports,
    pins.problem,
  ]);
}
