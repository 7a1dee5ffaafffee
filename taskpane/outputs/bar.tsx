import { lazy, type ReactElement, Suspense, useEffect, useSyncExternalStore } from "react";
import { COMMON_FIELDS } from "../state/datasheet-fields.ts";
import { isUndecided } from "../state/unused.ts";
import { useSetting } from "../state/use-setting.ts";
import { useAction } from "../ui/action.tsx";
import type { Workbook } from "../workbook.ts";
import type { OutputSettings } from "./context.ts";
import { outputTrackerOf } from "./tracker.ts";

const OutOfDate = lazy(() => import("./out-of-date.tsx"));
const ReplaceDialog = lazy(() => import("./replace-dialog.tsx"));

/** Watches what was made while the pane is open. It shows nothing while all is up to date. */
export function OutputBar({
  workbook,
  fieldsOf,
  logo,
  language,
  scaled,
}: Omit<OutputSettings, "isUndecided"> & { readonly workbook: Workbook }): ReactElement {
  const tracker = outputTrackerOf(workbook);
  const common = useSetting(workbook, COMMON_FIELDS).value;
  useEffect(
    () => tracker.setUp({ fieldsOf, logo, language, common, scaled, isUndecided: (lamp) => isUndecided(workbook, lamp) }),
    [tracker, workbook, fieldsOf, logo, language, common, scaled],
  );
  useEffect(() => tracker.start(), [tracker]);
  const { states, question } = useSyncExternalStore(tracker.subscribe, tracker.snapshot);
  const action = useAction();
  const isShown = action.busy || action.outcome !== undefined || states.some(({ stale }) => stale);
  return (
    <>
      <div aria-live="polite">
        <Suspense>{isShown && <OutOfDate workbook={workbook} states={states} action={action} />}</Suspense>
      </div>
      <Suspense>{question && <ReplaceDialog {...question} />}</Suspense>
    </>
  );
}
