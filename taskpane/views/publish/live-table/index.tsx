import type { ReactElement } from "react";
import { Stack } from "../../../ui/layout.tsx";
import { PlainCopy } from "../common/plain-copy.tsx";
import type { ViewProps } from "../../../components/view-props.ts";
import { MeasureTable } from "../../../components/formulas/measure-table.tsx";
import { SpectraChart } from "./spectra-chart.tsx";

export default function LiveTable({ workbook, lamps }: ViewProps): ReactElement {
  return (
    <Stack>
      <MeasureTable workbook={workbook} lamps={lamps} />
      {workbook.addChart && <SpectraChart workbook={workbook} lamps={lamps} />}
      <PlainCopy workbook={workbook} />
    </Stack>
  );
}
