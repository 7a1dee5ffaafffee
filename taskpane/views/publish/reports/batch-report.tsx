import { Button, Field, Input, Link, Textarea } from "@fluentui/react-components";
import { DocumentPdf20Regular } from "@fluentui/react-icons";
import { type ReactElement, useCallback, useDeferredValue, useMemo } from "react";
import { BATCH_LAYOUTS, type BatchLayout, drawBatchReport } from "../../../../src/report/batch-report.ts";
import { attempt, grouped, Refusal } from "../../../../src/spectrum/refusal.ts";
import type { Format } from "../../../render/index.ts";
import { saveBatchReport } from "../../../export/reports.ts";
import { insertPicture } from "../../../outputs/insert.ts";
import { batchSubject } from "../../../outputs/subject.ts";
import { listed } from "../../../selection/describe.ts";
import { BATCH_FIELDS } from "../../../state/batch-page.ts";
import { LONGEST_FIELD } from "../../../state/report-fields.ts";
import { keysOf } from "../../../state/setting.ts";
import { ActionMenu, type MenuEntry } from "../../../ui/action-menu.tsx";
import { ActionStatus, useAction } from "../../../ui/action.tsx";
import { Columns, Hint, Notice, Row, Section, Stack } from "../../../ui/layout.tsx";
import { counted } from "../../../message.ts";
import { Pager, usePage } from "../../../ui/pager.tsx";
import { BaselinePicker, VerdictsChoice } from "../../../components/comparison/settings.tsx";
import type { Comparison, ReportInput } from "../../../components/comparison/use-comparison.ts";
import type { ViewProps } from "../../../components/view-props.ts";
import { LogoPicker } from "../common/logo-picker.tsx";
import { Options } from "./options.tsx";
import { Preview } from "./preview.tsx";

/** The pages of more lamps would hold up the pane with each key that is typed. */
const MOST_PREVIEWED: Readonly<Record<BatchLayout, number>> = { comparison: 60, compliance: 60, batch: 2000 };

/** Why no such report can be made. */
function obstacle({ lamps, options: { layout, specifications } }: ReportInput): string | undefined {
  const { mostLamps } = BATCH_LAYOUTS[layout];
  if (layout === "compliance" && !specifications?.length) return "A compliance report needs a specification.";
  if (lamps.length > mostLamps) return `This report holds ${grouped(mostLamps)} lamps at most. Select fewer.`;
  return lamps.every(({ spectrum }) => spectrum instanceof Refusal) ? "None of the lamps can be read." : undefined;
}

function Pages({ workbook, report }: Pick<ViewProps, "workbook"> & { readonly report: ReportInput }): ReactElement {
  const action = useAction(report);
  const shown = useDeferredValue(report);
  const pages = useMemo(
    () =>
      shown.lamps.length > MOST_PREVIEWED[shown.options.layout] || obstacle(shown)
        ? []
        : attempt(() => drawBatchReport(shown.lamps, shown.options)),
    [shown],
  );
  const page = usePage(pages instanceof Refusal ? [] : pages, 1);
  const [drawing] = page.items;
  const draw = useCallback(() => drawing, [drawing]);
  const fault = obstacle(report) ?? (pages instanceof Refusal ? pages.message : undefined);
  if (fault) return <Notice intent="warning">{fault}</Notice>;

  const saving = (format: Format): MenuEntry => ({
    text: `Save as ${format.toUpperCase()}`,
    label: "Drawing pages",
    work: (task) => saveBatchReport(workbook, report.lamps, { ...report.options, format }, task),
  });
  const pdf = saving("pdf");
  const mostPreviewed = MOST_PREVIEWED[report.options.layout];
  const insert = {
    text: "Insert into the sheet",
    label: "Inserting",
    disabled: !drawing,
    work: () =>
      insertPicture(workbook, BATCH_LAYOUTS[shown.options.layout].title, batchSubject(shown.lamps, shown.options, page.first)),
  };
  return (
    <>
      <Row>
        <Button
          appearance="primary"
          size="small"
          icon={<DocumentPdf20Regular />}
          disabledFocusable={action.busy}
          onClick={() => action.run(pdf.label, pdf.work)}
        >
          Save PDF
        </Button>
        <ActionMenu
          title="More"
          action={action}
          groups={{ "All pages": [saving("svg"), saving("png")], "This page": [insert] }}
        />
        <div style={{ marginLeft: "auto" }}>
          <Pager page={page} noun="page" />
        </div>
      </Row>
      <ActionStatus action={action} />
      {drawing && <Preview draw={draw} />}
      {report.lamps.length > mostPreviewed && (
        <Hint>Up to {grouped(mostPreviewed)} lamps are previewed. The file has them all.</Hint>
      )}
    </>
  );
}

function BatchFields({ page: { fields }, setPage }: Pick<Comparison, "page" | "setPage">): ReactElement {
  return (
    <Section title="On the page">
      {keysOf(BATCH_FIELDS).map((name) => {
        const control = {
          value: fields[name],
          maxLength: LONGEST_FIELD,
          onChange: (_: unknown, { value }: { value: string }) => setPage({ fields: { ...fields, [name]: value } }),
        };
        return (
          <Field key={name} label={BATCH_FIELDS[name]}>
            {name === "notes" ? <Textarea {...control} resize="vertical" /> : <Input {...control} />}
          </Field>
        );
      })}
    </Section>
  );
}

interface Props extends ViewProps {
  readonly layout: BatchLayout;
  readonly comparison: Comparison;
}

/** The comparison of the selected and pinned lamps, or the compliance or batch report of the selected ones. */
export function BatchReport({ workbook, lamps, reports, show, layout, comparison }: Props): ReactElement {
  const report = useMemo(() => comparison.reportOf(layout), [layout, comparison]);
  const names = comparison.specifications.map(({ name }) => name);
  return (
    <Columns>
      <Stack tight>
        {layout === "comparison" ? (
          <>
            {comparison.entries.length > 1 && <BaselinePicker comparison={comparison} />}
            <VerdictsChoice comparison={comparison} show={show} />
          </>
        ) : (
          <Hint>
            {names.length > 0 && `${counted(lamps.length, "lamp")} against ${listed(names)}. `}
            <Link inline onClick={() => show("Check")}>
              Choose specifications
            </Link>
          </Hint>
        )}
        <Pages workbook={workbook} report={report} />
      </Stack>
      <Stack>
        <BatchFields {...comparison} />
        <Options layout={layout} reports={reports} />
        <LogoPicker reports={reports} />
      </Stack>
    </Columns>
  );
}
