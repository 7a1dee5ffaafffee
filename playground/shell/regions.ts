import { element } from "./dom.ts";
import type { WorkbookSession } from "./session.ts";

/** In the order in which F6 goes through them. */
const REGIONS = ["grid", "pane", "toolbar"] as const;
const TAB_IN_FRONT = 'nav :is([aria-selected="true"], [aria-pressed="true"])';

/** In the grid, Tab moves between cells. As in Excel, F6 leaves it for the next part of the window, and Shift+F6 goes back. */
export function moveWithF6(session: WorkbookSession): void {
  function move(event: KeyboardEvent): void {
    if (event.key !== "F6" || event.ctrlKey || event.altKey || event.metaKey) return;
    if (!session.saver || document.querySelector("dialog[open]")) return;
    event.preventDefault();
    event.stopPropagation();
    // Univer keeps its editor outside the grid's own element.
    const from = Math.max(
      0,
      REGIONS.findIndex((id) => element(id).contains(document.activeElement)),
    );
    const to = REGIONS[(from + (event.shiftKey ? REGIONS.length - 1 : 1)) % REGIONS.length];
    if (to === "grid") session.current.grid.focus();
    else (element(to).querySelector<HTMLElement>(TAB_IN_FRONT) ?? element(to).querySelector("button"))?.focus();
  }
  addEventListener("keydown", move, { capture: true });
}

/** Univer's editor takes the keys for the grid. */
const isGrid = (target: EventTarget | null): boolean =>
  target instanceof Element && !!target.closest('#grid, [data-u-comp="editor"]');

/** The pane can be used while the grid loads. The grid then takes the keyboard, and the rest of a word would overwrite a cell. */
export function keepFocusWhileLoading(session: WorkbookSession): void {
  addEventListener("focusin", ({ target, relatedTarget: earlier }) => {
    if (!session.saver && isGrid(target) && earlier instanceof HTMLElement && !isGrid(earlier)) earlier.focus();
  });
}
