import { Button } from "@fluentui/react-components";
import { TableCursor16Regular } from "@fluentui/react-icons";
import type { ReactElement } from "react";
import type { Bin } from "../../../src/colorimetry/bins.ts";
import { ActionStatus, useAction } from "../../ui/action.tsx";
import { Hint, Row, Section } from "../../ui/layout.tsx";
import { counted } from "../../message.ts";
import type { Workbook } from "../../workbook.ts";
import { selectedBins } from "../../state/tolerances.ts";

interface Props {
  readonly workbook: Workbook;
  readonly bins: readonly Bin[];
  readonly setBins: (bins: readonly Bin[]) => void;
}

/** Takes a maker's bin polygons from the sheet, in place of ANSI's quadrangles. */
export function OwnBins({ workbook, bins, setBins }: Props): ReactElement {
  const action = useAction();
  const read = (): Promise<void> =>
    action.run("Reading the selected cells", async () => void setBins(await selectedBins(workbook)));
  return (
    <Section title="Your own bins">
      <Hint>
        {bins.length
          ? `${counted(bins.length, "bin")} in use, as the cells were when they were read. A lamp goes into the first that holds it.`
          : "Select a table with a bin a row: its name, then x1, y1, x2, y2 and so on."}
      </Hint>
      <Row>
        <Button size="small" icon={<TableCursor16Regular />} disabledFocusable={action.busy} onClick={read}>
          Read selected bins
        </Button>
        {bins.length > 0 && (
          <Button size="small" onClick={() => setBins([])}>
            Use ANSI's
          </Button>
        )}
      </Row>
      <ActionStatus action={action} />
    </Section>
  );
}
