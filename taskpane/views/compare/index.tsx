import { Link, SearchBox, Spinner } from "@fluentui/react-components";
import { type ReactElement, useCallback, useDeferredValue, useMemo, useState } from "react";
import { comparisonCaution } from "../../../src/measures/cautions.ts";
import { comparedSet, deltaUvKey } from "../../../src/report/compared-set.ts";
import { originalOf } from "../../state/lamp-ref.ts";
import { ActionStatus, useAction } from "../../ui/action.tsx";
import { EmptyState } from "../../components/empty-state.tsx";
import { Hint, Notice, Section, Stack } from "../../ui/layout.tsx";
import { counted } from "../../message.ts";
import { Pager } from "../../ui/pager.tsx";
import { Remark, Remarks } from "../../ui/remarks.tsx";
import { useMapped } from "../../ui/use-mapped.ts";
import type { ViewProps } from "../../components/view-props.ts";
import { Charts } from "./charts.tsx";
import { type ComparedLamp, isLight } from "../../components/comparison/entries.ts";
import { Exports } from "./exports.tsx";
import { LampTable } from "./lamp-table.tsx";
import { RowRemarks } from "./remarks.tsx";
import { type Order, rate, sorted } from "./rows.ts";
import { BaselinePicker, DeltaUvLimit } from "../../components/comparison/settings.tsx";
import { TrendSection } from "./trend.tsx";
import { useComparison } from "../../components/comparison/use-comparison.ts";

/** A multiple of the palette's size, so that a lamp has one colour in the table and in every chart. */
const PAGE_SIZE = 16;

export default function Compare(props: ViewProps): ReactElement {
  const { workbook, lamps, pins, reports, setCurrent, show } = props;
  const comparison = useComparison(props);
  const { entries, measures, baseline, setOptions, tolerances } = comparison;
  const action = useAction(entries);
  const [order, setOrder] = useState<Order>();
  const [search, setSearch] = useState("");
  const [wantedPage, setPage] = useState(0);

  const isLong = entries.length > PAGE_SIZE;
  const sought = isLong ? search.trim().toLowerCase() : "";
  const isFound = useCallback(({ name }: ComparedLamp) => name.toLowerCase().includes(sought), [sought]);
  // The baseline stays whatever is sought, since the differences are taken from it.
  const found = useMemo(
    () => (sought ? entries.filter((entry) => entry === baseline || isFound(entry)) : entries),
    [entries, baseline, sought, isFound],
  );
  const setOf = useCallback(
    (some: readonly ComparedLamp[]) =>
      comparedSet(some, {
        ...setOptions,
        centre: tolerances.centre,
        baseline: baseline && some.includes(baseline) ? some.indexOf(baseline) : undefined,
      }),
    [setOptions, tolerances.centre, baseline],
  );
  const set = useMemo(() => setOf(found), [setOf, found]);
  const setColumns = useMemo(() => [...set.headerColumns, ...(set.deltaUvColumn ? [set.deltaUvColumn] : [])], [set]);
  const columns = useMemo(() => [...setColumns, ...measures], [setColumns, measures]);

  const rated = useMapped(
    entries,
    useCallback((entry: ComparedLamp) => rate(entry, measures), [measures]),
  );
  const rows = useMemo(() => {
    const shown = new Set(found);
    const whole = (rated ?? [])
      .filter(({ entry }) => shown.has(entry))
      .map(({ entry, values }) => ({ entry, values: [...rate(entry, setColumns).values, ...values] }));
    return sorted(whole, columns, order);
  }, [rated, found, setColumns, columns, order]);
  const page = Math.max(0, Math.min(wantedPage, Math.ceil(rows.length / PAGE_SIZE) - 1));
  const items = rows.slice(page * PAGE_SIZE, (page + 1) * PAGE_SIZE);
  const listed = useMemo(() => rows.map(({ entry }) => entry), [rows]);
  const lights = useMemo(() => listed.filter(isLight), [listed]);
  const trend = useMemo(() => setOf(listed).trend, [setOf, listed]);
  const key = useMemo(() => deltaUvKey(found, set, setOptions), [found, set, setOptions]);
  const caution = useMemo(() => comparisonCaution(lights.map(({ spectrum }) => spectrum)), [lights]);
  const charted = useDeferredValue(
    useMemo(() => ({ all: lights, page: lights.slice(page * PAGE_SIZE, (page + 1) * PAGE_SIZE) }), [lights, page]),
  );

  if (!entries.length)
    return (
      <EmptyState {...props} title="Select lamps to compare">
        Select several lamps' columns or rows, or click their wavelengths to take them all.
      </EmptyState>
    );

  function togglePin({ lamp, light }: ComparedLamp): void {
    if (lamp) void action.run("Pinning", async () => void (await pins.toggle(lamp)));
    else if (light) pins.removeLight(light);
  }
  function opener({ lamp }: ComparedLamp): (() => void) | undefined {
    const cells = lamp && !lamps.includes(lamp) ? originalOf(lamp).cells : undefined;
    if (!lamp || !(cells || lamps.includes(lamp))) return undefined;
    return () =>
      void action.run("Going there", async () => {
        if (cells) await workbook.select(cells.values);
        setCurrent(lamp);
        show("Lamp");
        return undefined;
      });
  }

  const pinned = entries.filter(({ isPinned }) => isPinned).length;
  const pager = (
    <Pager noun="lamps" page={{ items, first: page * PAGE_SIZE, total: rows.length, turn: (by) => setPage(page + by) }} />
  );
  return (
    <Stack>
      <Exports {...{ workbook, lamps, show, comparison, listed, columns }} />
      <Section title={`${counted(entries.length, "lamp")}${pinned ? `, ${pinned} pinned` : ""}`} aside={pager}>
        {comparison.problem && <Notice intent="warning">{comparison.problem}</Notice>}
        {isLong && (
          <SearchBox
            size="small"
            aria-label="Find a lamp"
            placeholder="Find a lamp"
            value={search}
            onChange={(_, { value }) => (setSearch(value), setPage(0))}
          />
        )}
        {entries.length > 1 && <BaselinePicker comparison={comparison} />}
        {setOptions.deltaUv && <DeltaUvLimit comparison={comparison} />}
        {rated ? (
          <LampTable
            {...comparison}
            measures={columns}
            rows={items}
            {...{ order, opener, togglePin }}
            setOrder={(next) => (setOrder(next), setPage(0))}
          />
        ) : (
          <Spinner size="small" label="Rating the lamps…" />
        )}
        <ActionStatus action={action} />
        {key && <Hint>{key}</Hint>}
        {!found.some(isFound) && <Hint>No lamp's name has that in it.</Hint>}
        {entries.length === 1 && (
          <Hint>
            Select more lamps, pin this one and select another on any sheet, or{" "}
            <Link inline onClick={() => show("Illuminants")}>
              add a CIE illuminant
            </Link>
            .
          </Hint>
        )}
        <RowRemarks rows={items} measures={measures} />
        {caution && (
          <Remarks>
            <Remark isCaution>{caution}</Remark>
          </Remarks>
        )}
      </Section>
      <TrendSection {...{ workbook, lights, trend, comparison }} />
      {charted.page.length > 0 && <Charts workbook={workbook} arrows={reports.arrows} {...charted} />}
    </Stack>
  );
}
