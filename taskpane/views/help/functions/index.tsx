import { type ReactElement, useState } from "react";
import { useSetting } from "../../../state/use-setting.ts";
import { Choice } from "../../../ui/choice.tsx";
import { Stack } from "../../../ui/layout.tsx";
import { prefixBy, PROOF } from "../../../write/prefix.ts";
import { type Place, PLACES } from "../../../components/formulas/destination.tsx";
import { FunctionList } from "./function-list.tsx";
import type { ViewProps } from "../../../components/view-props.ts";

const CHOICES = Object.fromEntries(PLACES.map((title) => [title, { title }])) as Record<Place, { title: Place }>;

/** Every worksheet function, with its help and a way to enter it. */
export default function Functions({ workbook, lamps, current }: ViewProps): ReactElement {
  const [place, setPlace] = useState<Place>(PLACES[0]);
  const prefix = prefixBy(useSetting(workbook, PROOF).value, workbook);
  return (
    <Stack>
      <Choice label="Where Insert puts a formula" choices={CHOICES} value={place} onChange={setPlace} />
      <FunctionList workbook={workbook} lamps={lamps} current={current} place={place} prefix={prefix} />
    </Stack>
  );
}
