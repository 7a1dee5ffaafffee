import { Button } from "@fluentui/react-components";
import { ArrowClockwise20Regular } from "@fluentui/react-icons";
import { type ReactElement, useSyncExternalStore } from "react";
import { outputTrackerOf } from "../../../outputs/tracker.ts";
import { isSheet } from "../../../outputs/check-outputs.ts";
import { updateAll } from "../../../outputs/update.ts";
import { ActionStatus, useAction, withWarnings } from "../../../ui/action.tsx";
import { Hint } from "../../../ui/layout.tsx";
import { counted } from "../../../message.ts";
import type { Workbook } from "../../../workbook.ts";

/** Renews all of a template's datasheets, for a change that no host tells of, such as a merged cell. It needs no selection. */
export function MakeAgain({
  workbook,
  template,
}: {
  readonly workbook: Workbook;
  readonly template: string;
}): ReactElement | null {
  const action = useAction(template);
  const { run, subscribe, snapshot } = outputTrackerOf(workbook);
  const { states } = useSyncExternalStore(subscribe, snapshot);
  const made = states.filter((state) => isSheet(state) && state.template === template).length;
  if (!made) return null;

  const makeAgain = (): Promise<void> =>
    action.run("Making datasheets", async ({ progress }) => {
      const { count, warnings } = await run((context) => updateAll(context, progress, template));
      return withWarnings(count ? `Made ${counted(count, "datasheet")} again.` : "No datasheet was made.", warnings);
    });
  return (
    <>
      <Button icon={<ArrowClockwise20Regular />} disabledFocusable={action.busy} onClick={makeAgain}>
        Make again
      </Button>
      <Hint>Replaces this template’s {counted(made, "datasheet")} in place, whatever is selected.</Hint>
      <ActionStatus action={action} />
    </>
  );
}
