import { Button, MenuItem } from "@fluentui/react-components";
import {
  ArrowDownload20Regular,
  Copy20Regular,
  DocumentPdf20Regular,
  Eye20Regular,
  MathFormula20Regular,
  MoreHorizontal20Regular,
} from "@fluentui/react-icons";
import type { ReactElement } from "react";
import type { Measure } from "../../../src/measures/measure.ts";
import { BATCH_LAYOUTS } from "../../../src/report/batch-report.ts";
import { grouped } from "../../../src/spectrum/refusal.ts";
import { copyNumbers, saveNumbers } from "../../export/numbers.ts";
import { saveBatchReport } from "../../export/reports.ts";
import { scaleOf } from "../../state/scales.ts";
import { ActionStatus, useAction, withWarnings } from "../../ui/action.tsx";
import { Hint, Row, Stack } from "../../ui/layout.tsx";
import { ButtonMenu } from "../../ui/menu.tsx";
import { writeMeanLamp } from "../../write/mean-lamp.ts";
import { lampsForFormulas } from "../../write/scaled-lamps.ts";
import type { ViewProps } from "../../components/view-props.ts";
import { type ComparedLamp, isLight } from "../../components/comparison/entries.ts";
import { MeasurePicker } from "../../components/comparison/measure-picker.tsx";
import { VerdictsChoice } from "../../components/comparison/settings.tsx";
import type { Comparison } from "../../components/comparison/use-comparison.ts";

interface Props extends Pick<ViewProps, "workbook" | "lamps" | "show"> {
  readonly comparison: Comparison;
  /** As the table has them: sorted and searched. */
  readonly listed: readonly ComparedLamp[];
  readonly columns: readonly Measure[];
}

/** The ways to get the comparison out, and the choice of its measures. */
export function Exports({ workbook, lamps, show, comparison, listed, columns }: Props): ReactElement {
  const { reportOf, setPage } = comparison;
  const action = useAction(listed);
  const meanAction = useAction();
  const { mostLamps } = BATCH_LAYOUTS.comparison;
  const isTooLong = listed.length > mostLamps;
  const savePdf = (): Promise<void> =>
    action.run("Drawing the comparison", (task) =>
      saveBatchReport(workbook, listed, { ...reportOf("comparison", listed).options, format: "pdf" }, task),
    );
  const writeMean = (): Promise<void> =>
    meanAction.run("Writing the mean", async () => {
      const { lamp, cautions } = await writeMeanLamp(workbook, lampsForFormulas(lamps, []));
      await workbook.select(lamp);
      if (lamps.some(scaleOf)) cautions.push("A scale that is set in the pane is not in the cells, and so not in the mean.");
      return withWarnings(`The mean of ${grouped(lamps.length)} lamps is on the sheet "${lamp.sheet}".`, cautions);
    });
  function preview(): void {
    setPage({ layout: "comparison" });
    show("Reports");
  }
  return (
    <Stack tight>
      <Row>
        <Button
          appearance="primary"
          size="small"
          icon={<DocumentPdf20Regular />}
          disabledFocusable={action.busy || isTooLong || !listed.some(isLight)}
          onClick={savePdf}
        >
          Comparison PDF
        </Button>
        <MeasurePicker {...comparison} />
        <ButtonMenu
          button={
            <Button size="small" icon={<MoreHorizontal20Regular />} aria-label="Export: table" title="Preview, copy or save" />
          }
        >
          <MenuItem icon={<Eye20Regular />} onClick={preview}>
            Preview the page
          </MenuItem>
          <MenuItem
            icon={<Copy20Regular />}
            disabled={!listed.length}
            onClick={() => action.run("Copying", () => copyNumbers(listed, columns))}
          >
            Copy the table
          </MenuItem>
          <MenuItem
            icon={<ArrowDownload20Regular />}
            disabled={!listed.length}
            onClick={() => action.run("Saving", (task) => saveNumbers(workbook, listed, columns, task))}
          >
            Save as CSV
          </MenuItem>
          <MenuItem icon={<MathFormula20Regular />} disabled={lamps.length < 2} onClick={writeMean}>
            Write the mean as a lamp
          </MenuItem>
        </ButtonMenu>
      </Row>
      {isTooLong ? (
        <Hint>The PDF holds {grouped(mostLamps)} lamps at most. Select or find fewer.</Hint>
      ) : (
        <VerdictsChoice comparison={comparison} show={show} />
      )}
      <ActionStatus action={action} />
      <ActionStatus action={meanAction} />
    </Stack>
  );
}
