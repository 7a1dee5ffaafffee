import { Button } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { insertSamples } from "../../../write/samples.ts";
import { ActionStatus, useAction } from "../../../ui/action.tsx";
import { Hint, Row, Section } from "../../../ui/layout.tsx";
import type { ViewProps } from "../../../components/view-props.ts";

export default function Samples({ workbook, show }: ViewProps): ReactElement {
  const action = useAction();
  const insert = (): Promise<void> =>
    action.run("Inserting samples", async () => {
      await insertSamples(workbook);
      show("Compare");
      return undefined;
    });
  return (
    <Section title="Spectra to try things on">
      <Hint>A new sheet gets six CIE illuminants with live formulas, and a set of model LED channels to mix under Design.</Hint>
      <Row>
        <Button appearance="primary" disabledFocusable={action.busy} onClick={insert}>
          Insert sample spectra
        </Button>
      </Row>
      <ActionStatus action={action} />
    </Section>
  );
}
