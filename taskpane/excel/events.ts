import { onSystemThemeChange } from "../host/browser.ts";
import type { Change, Workbook } from "../workbook.ts";
import { msSinceLastWrite } from "./requests.ts";

const RETRY_MS = 2000;
/** While the pane itself is writing, changes to cells are reported no more often than this, since each report starts reads. */
const HOLD_MS = 2000;
/** The pane has stopped writing once it has written nothing for this long. */
const QUIET_MS = 300;

const isWriting = (): boolean => msSinceLastWrite() < QUIET_MS;
/** In a frame, `document.hidden` follows the browser's tab, so only its size shows that a pane on the web is closed. */
const hasViewport = (): boolean => innerWidth > 0 && innerHeight > 0;

function subscribe(notify: (change: Change) => void): Promise<void> {
  return Excel.run(async ({ workbook: { worksheets } }) => {
    const moved = async (): Promise<void> => notify("selection");
    const changed = async (): Promise<void> => notify("cells");
    worksheets.onSelectionChanged.add(moved);
    worksheets.onActivated.add(moved);
    worksheets.onChanged.add(changed);
    worksheets.onFormatChanged.add(changed);
    worksheets.onCalculated.add(changed);
    worksheets.onRowSorted.add(changed);
    worksheets.onColumnSorted.add(changed);
    worksheets.onRowHiddenChanged.add(changed);
    worksheets.onDeleted.add(changed);
  });
}

/** Listens for as long as the page lives, which is longer than the pane is open. */
export function events(): Pick<Workbook, "onChange" | "isPaneOpen"> {
  const listeners = new Set<(change: Change) => void>();
  /** Unknown until Office tells of a change. Excel also loads the page unseen, only to run the functions. */
  let isShown: boolean | undefined;
  const isOpen = (): boolean => hasViewport() && (isShown ?? !document.hidden);
  let isListening = false;
  let isHolding = false;
  let hadViewport = hasViewport();

  function tell(change: Change): void {
    if (isOpen()) listeners.forEach((listener) => listener(change));
  }

  async function tellAfterWriting(): Promise<void> {
    if (isHolding) return;
    isHolding = true;
    for (let waited = 0; waited < HOLD_MS && isWriting(); waited += QUIET_MS)
      await new Promise((resume) => setTimeout(resume, QUIET_MS));
    isHolding = false;
    tell("cells");
  }

  function notify(change: Change): void {
    if (change === "cells" && isWriting()) void tellAfterWriting();
    else tell(change);
  }

  /** Excel refuses while a cell is being edited, so it is asked until it agrees. */
  function listen(): void {
    if (isListening || !isOpen()) return;
    isListening = true;
    subscribe(notify).then(
      // No event came for what changed before the handlers were registered.
      () => notify("cells"),
      () => {
        isListening = false;
        setTimeout(listen, RETRY_MS);
      },
    );
  }

  function catchUp(): void {
    listen();
    notify("cells");
  }

  listen();
  document.addEventListener("visibilitychange", () => isShown === undefined && catchUp());
  addEventListener("resize", () => {
    if (!hadViewport) catchUp();
    hadViewport = hasViewport();
  });
  onSystemThemeChange(() => notify("theme"));
  // A host that does not tell is taken to show the pane.
  Office.addin
    ?.onVisibilityModeChanged(({ visibilityMode }) => {
      isShown = visibilityMode !== Office.VisibilityMode.hidden;
      catchUp();
    })
    .catch(() => undefined);

  return {
    isPaneOpen: isOpen,
    onChange(listener) {
      listeners.add(listener);
      return () => listeners.delete(listener);
    },
  };
}
