import { Button, Spinner } from "@fluentui/react-components";
import { TableAdd20Regular } from "@fluentui/react-icons";
import { type ReactElement, useCallback, useState } from "react";
import { Refusal } from "../../../../src/spectrum/refusal.ts";
import { listed } from "../../../selection/describe.ts";
import { ActionStatus, useAction } from "../../../ui/action.tsx";
import { Estimates } from "../../../ui/estimates.tsx";
import { Columns, Hint, Notice, Row, Section, Stack } from "../../../ui/layout.tsx";
import { counted } from "../../../message.ts";
import { useMapped } from "../../../ui/use-mapped.ts";
import type { Workbook } from "../../../workbook.ts";
import { within } from "../../../write/free-area.ts";
import { seenUnder } from "./appearance.ts";
import { SampleDetails } from "./sample-details.tsx";
import { SampleGrid } from "./sample-grid.tsx";
import type { Sample } from "./samples.ts";
import { ShiftTable } from "./shift-table.tsx";
import type { Lights, UsableLight } from "./use-lights.ts";
import { writeLooks } from "./write-looks.ts";

interface Props {
  readonly workbook: Workbook;
  readonly samples: readonly Sample[];
  readonly lights: Lights;
  readonly reference: UsableLight;
}

export function Results({ workbook, samples, lights, reference }: Props): ReactElement {
  const action = useAction();
  const [openedKey, open] = useState<string>();
  const { usable } = lights;
  const all = useMapped(
    samples,
    useCallback(
      (sample: Sample) =>
        seenUnder(
          sample,
          usable.map(({ spectrum }) => spectrum),
          reference.spectrum,
        ),
      [usable, reference],
    ),
  );
  const opened = all && (all.find(({ sample }) => sample.key === openedKey) ?? all[0]);
  const leftOut = all?.filter(({ looks }) => looks instanceof Refusal).map(({ sample }) => sample.name) ?? [];

  const write = (): Promise<void> =>
    action.run("Writing the numbers", async () => {
      const area = await writeLooks(workbook, all ?? [], usable, reference);
      await workbook.select(within(area, 0, area.columns));
      return `The numbers are on the sheet "${area.sheet}", as fixed values.`;
    });

  return (
    <Columns>
      <Stack>
        {leftOut.length > 0 && <Notice intent="warning">Left out: {listed(leftOut)}. Click a swatch to see why.</Notice>}
        <Estimates lamps={usable} />
        <ShiftTable all={all ?? []} lights={lights} />
        <Section title="Swatches">
          {all && opened ? (
            <SampleGrid all={all} opened={opened} open={open} />
          ) : (
            <Spinner size="small" label={`Lighting ${counted(samples.length, "surface")}…`} />
          )}
          <Hint>Each shows the lights from left to right, as an adapted eye sees the surface, and its largest CIEDE2000.</Hint>
        </Section>
      </Stack>
      {opened && (
        <Stack>
          <SampleDetails seen={opened} lights={lights} />
          <Row>
            <Button icon={<TableAdd20Regular />} disabledFocusable={action.busy} onClick={write}>
              Write all to a new sheet
            </Button>
          </Row>
          <ActionStatus action={action} />
        </Stack>
      )}
    </Columns>
  );
}
