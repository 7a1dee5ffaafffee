import { Button } from "@fluentui/react-components";
import { Copy20Regular } from "@fluentui/react-icons";
import type { ReactElement } from "react";
import { cellAt } from "../../../address.ts";
import { ActionStatus, useAction, withWarnings } from "../../../ui/action.tsx";
import { Hint, Section } from "../../../ui/layout.tsx";
import { counted } from "../../../message.ts";
import { copyAsPlainValues } from "../../../write/plain-copy.ts";
import type { ViewProps } from "../../../components/view-props.ts";

/** Makes the sheet in front readable without the add-in. */
export function PlainCopy({ workbook }: Pick<ViewProps, "workbook">): ReactElement {
  const action = useAction();
  const copy = (): Promise<void> =>
    action.run("Copying the sheet", async () => {
      const { sheet, errors } = await copyAsPlainValues(workbook, (await workbook.selection()).sheet);
      await workbook.select(cellAt({ sheet, row: 0, column: 0 }));
      const warnings = errors ? [`It has ${counted(errors, "cell")} with an error, as the original does.`] : [];
      return withWarnings(`“${sheet}” holds plain values, and will not follow the lamps.`, warnings);
    });

  return (
    <Section title="For a colleague without the add-in">
      <Button icon={<Copy20Regular />} disabledFocusable={action.busy} onClick={copy}>
        Copy as plain values
      </Button>
      <Hint>Our formulas would show them #NAME?. This copies the sheet in front, with results in place of its formulas.</Hint>
      <ActionStatus action={action} />
    </Section>
  );
}
