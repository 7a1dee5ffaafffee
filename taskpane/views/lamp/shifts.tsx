import type { ReactElement } from "react";
import { sampleShifts } from "../../../src/rendition/tm30.ts";
import { attempt, Refusal } from "../../../src/spectrum/refusal.ts";
import { LampFigure } from "../../components/lamp-figure.tsx";
import { Columns, Hint, Notice, Stack } from "../../ui/layout.tsx";
import type { LampProps } from "../../components/lamp-props.ts";
import { SampleTable } from "./sample-table.tsx";

export function Shifts({ workbook, lamp }: LampProps): ReactElement {
  const shifts = attempt(() => sampleShifts(lamp.spectrum));
  if (shifts instanceof Refusal) return <Notice intent="warning">{shifts.message}</Notice>;
  return (
    <Columns>
      <Stack tight>
        <LampFigure workbook={workbook} lamp={lamp} chart="sampleShifts" />
        <Hint>
          Each dot is one of the 99 colour samples under the reference, and its arrow shows where this lamp moves it: outwards is
          more vivid, inwards duller, and sideways a change of hue.
        </Hint>
      </Stack>
      <SampleTable spectrum={lamp.spectrum} />
    </Columns>
  );
}
