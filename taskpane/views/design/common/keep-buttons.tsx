import { Button } from "@fluentui/react-components";
import { DataLine20Regular, TableAdd20Regular } from "@fluentui/react-icons";
import type { ReactElement } from "react";
import type { Light } from "../../../../src/colorimetry/illuminants.ts";
import { ActionStatus, type Outcome, useAction } from "../../../ui/action.tsx";
import { Row } from "../../../ui/layout.tsx";
import { addedToComparison } from "../../../components/light-buttons.tsx";
import type { ViewProps } from "../../../components/view-props.ts";

interface Props extends Pick<ViewProps, "addToComparison" | "show"> {
  /** The result. The buttons' message is cleared when it changes. */
  readonly subject: unknown;
  readonly write: () => Promise<Outcome>;
  /** Absent where there is no one light to compare. */
  readonly light?: Light;
  readonly title?: string;
}

/** Takes a result out of the pane: to a sheet, or to the comparison. */
export function KeepButtons({ addToComparison, show, subject, write, light, title = "Write to a sheet" }: Props): ReactElement {
  const action = useAction(subject);
  const compare = (compared: Light): Promise<void> =>
    action.run("Adding", async () => {
      addToComparison(compared);
      return addedToComparison(compared.name, show);
    });
  return (
    <>
      <Row>
        <Button icon={<TableAdd20Regular />} disabledFocusable={action.busy} onClick={() => action.run("Writing", write)}>
          {title}
        </Button>
        {light && (
          <Button icon={<DataLine20Regular />} disabledFocusable={action.busy} onClick={() => compare(light)}>
            Compare
          </Button>
        )}
      </Row>
      <ActionStatus action={action} />
    </>
  );
}
