import { Button } from "@fluentui/react-components";
import { DocumentPdf20Regular, MathFormula20Regular } from "@fluentui/react-icons";
import type { ReactElement } from "react";
import { measuresOf } from "../../../src/measures/compliance.ts";
import { BATCH_LAYOUTS, type BatchLayout } from "../../../src/report/batch-report.ts";
import { grouped } from "../../../src/spectrum/refusal.ts";
import { saveBatchReport } from "../../export/reports.ts";
import { isSound } from "../../selection/lamp.ts";
import { useSetting } from "../../state/use-setting.ts";
import { ActionStatus, useAction } from "../../ui/action.tsx";
import { Hint, Row } from "../../ui/layout.tsx";
import { counted } from "../../message.ts";
import { within } from "../../write/free-area.ts";
import { lampsForFormulas, plainCaution } from "../../write/scaled-lamps.ts";
import { useComparison } from "../../components/comparison/use-comparison.ts";
import type { ViewProps } from "../../components/view-props.ts";
import { writeVerdicts } from "./write-verdicts.ts";
import { WRITTEN_LIMITS } from "./written-limits.ts";

/** The ways to get the verdicts out: pages for the client, and a sheet that follows the lamps. */
export function Exports(props: ViewProps): ReactElement {
  const { workbook, lamps } = props;
  const { specifications, tolerances, reportOf } = useComparison(props);
  const writtenLimits = useSetting(workbook, WRITTEN_LIMITS);
  const action = useAction(specifications);
  const isIdle = action.busy || !lamps.some(isSound);
  const isTooLong = (layout: BatchLayout): boolean => lamps.length > BATCH_LAYOUTS[layout].mostLamps;
  const layouts: BatchLayout[] = [];
  if (specifications.length) layouts.push("compliance");
  if (lamps.length > 1) layouts.push("batch");

  const savePdf = (layout: BatchLayout): Promise<void> =>
    action.run("Drawing the report", (task) => {
      const report = reportOf(layout);
      return saveBatchReport(workbook, report.lamps, { ...report.options, format: "pdf" }, task);
    });
  const write = (): Promise<void> =>
    action.run("Writing formulas", async () => {
      const sources = lampsForFormulas(lamps, specifications.flatMap(measuresOf));
      const { table, plain, written } = await writeVerdicts(workbook, sources, specifications, tolerances);
      if (written.length) writtenLimits.update((now) => [...now, ...written]);
      await workbook.select(within(table, table.rows, 0));
      const done = `The ${specifications.length ? "verdicts and bins" : "bins"} of ${counted(lamps.length, "lamp")} are on the sheet "${table.sheet}".`;
      const caution = plainCaution(plain, sources);
      return caution ? { intent: "warning", message: `${done} ${caution}` } : done;
    });

  return (
    <>
      <Row>
        {layouts.map((layout, i) => (
          <Button
            key={layout}
            appearance={i ? "secondary" : "primary"}
            size="small"
            icon={<DocumentPdf20Regular />}
            disabledFocusable={isIdle || isTooLong(layout)}
            onClick={() => savePdf(layout)}
          >
            {BATCH_LAYOUTS[layout].title} PDF
          </Button>
        ))}
        <Button size="small" icon={<MathFormula20Regular />} disabledFocusable={isIdle} onClick={write}>
          Write to a sheet
        </Button>
      </Row>
      {layouts.filter(isTooLong).map((layout) => (
        <Hint key={layout}>
          The {layout} report holds {grouped(BATCH_LAYOUTS[layout].mostLamps)} lamps at most. Select fewer.
        </Hint>
      ))}
      <ActionStatus action={action} />
    </>
  );
}
