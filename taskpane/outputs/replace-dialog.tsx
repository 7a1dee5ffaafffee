import { Button, Dialog, DialogActions, DialogBody, DialogContent, DialogSurface, DialogTitle } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { listed } from "../selection/describe.ts";
import type { Watch } from "./tracker.ts";

const WORDS = {
  edited: {
    title: "Replace your edits?",
    one: "seems to have been edited since it was made. Replacing it loses what was typed there.",
    several: "seem to have been edited since they were made. Replacing them loses what was typed there.",
    refusal: "Keep my edits",
  },
  taken: {
    title: "Replace what has the same name?",
    one: "was made from other cells, such as an earlier measurement. Replacing it loses all that it holds.",
    several: "were made from other cells, such as earlier measurements. Replacing them loses all that they hold.",
    refusal: "Keep both",
  },
};

/** The harmless answer comes first, so that it has the focus. */
export default function ReplaceDialog({ about, sheets, answer }: NonNullable<Watch["question"]>): ReactElement {
  const { title, one, several, refusal } = WORDS[about];
  return (
    <Dialog open modalType="alert" onOpenChange={() => answer(false)}>
      <DialogSurface>
        <DialogBody>
          <DialogTitle>{title}</DialogTitle>
          <DialogContent style={{ overflowWrap: "anywhere" }}>
            {listed(sheets.map((sheet) => `“${sheet}”`))} {sheets.length > 1 ? several : one}
          </DialogContent>
          <DialogActions>
            <Button onClick={() => answer(false)}>{refusal}</Button>
            <Button appearance="primary" onClick={() => answer(true)}>
              Replace
            </Button>
          </DialogActions>
        </DialogBody>
      </DialogSurface>
    </Dialog>
  );
}
