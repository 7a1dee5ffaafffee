import { Button } from "@fluentui/react-components";
import { Add20Regular, Copy20Regular } from "@fluentui/react-icons";
import type { ReactElement } from "react";
import type { Measure } from "../../../../src/measures/measure.ts";
import { copyText } from "../../../export/clipboard.tsx";
import { ActionStatus, useAction } from "../../../ui/action.tsx";
import { Hint, Row } from "../../../ui/layout.tsx";
import { type CardProps, useCardStyles } from "./function-card.tsx";
import { insertMeasures } from "../../../components/formulas/measure-table.tsx";
import { formulaFor } from "./search.ts";

interface Props extends Pick<CardProps, "workbook" | "lamps" | "place"> {
  readonly measure: Measure;
}

/** What a measure tells, and the ways to use its formula. */
export function MeasureCard({ workbook, lamps, place, measure }: Props): ReactElement {
  const action = useAction();
  const insert = (): Promise<void> =>
    action.run("Writing the formula", () => insertMeasures(workbook, action, lamps, [measure], place));
  return (
    <div className={useCardStyles().root}>
      <Hint>{measure.meaning}</Hint>
      <Row>
        <Button size="small" icon={<Add20Regular />} disabledFocusable={action.busy || !lamps.length} onClick={insert}>
          Insert for the selection
        </Button>
        <Button size="small" icon={<Copy20Regular />} onClick={() => action.run("Copying", () => copyText(formulaFor(measure)))}>
          Copy
        </Button>
      </Row>
      <ActionStatus action={action} />
    </div>
  );
}
