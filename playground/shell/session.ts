import { mountPane } from "../../taskpane/shell/mount.tsx";
import { VIEWS } from "../../taskpane/shell/views.ts";
import type { Workbook } from "../../taskpane/workbook.ts";
import { earlyWorkbook, type Opening } from "../early-workbook.ts";
import type { Grid } from "../grid.ts";
import { sampleWorkbook } from "../sample-workbook.ts";
import { lastSelection, rememberSelection } from "../saving/cursor.ts";
import { Saver } from "../saving/saver.ts";
import { listSaved, load, newOrigin, type BaseRevision } from "../saving/store.ts";
import { element, make, messageOf, notify, settled } from "./dom.ts";
import { showSaveState } from "./save-status.ts";

const MESSAGE_MS = 10_000;

interface OpenWorkbook {
  readonly grid: Grid;
  readonly workbook: Workbook;
  readonly saver: Saver;
}

type Preparation = (grid: Grid) => Promise<void>;

/** The grid and the pane, which show one workbook at a time. */
export class WorkbookSession {
  private shown?: OpenWorkbook;
  private closers: (() => unknown)[] = [];

  get current(): OpenWorkbook {
    if (!this.shown) throw new Error("No workbook is open. Reload the page.");
    return this.shown;
  }

  get saver(): Saver | undefined {
    return this.shown?.saver;
  }

  /** What `prepare` does is no work of the user's: there is nothing in it to undo or to save. */
  async show(origin: BaseRevision, opening: Opening, prepare?: Preparation): Promise<OpenWorkbook> {
    const cover = document.getElementById("starting") ?? make("p", { id: "starting", role: "status" }, "Opening the workbook…");
    element("desk").append(cover);
    this.shown = undefined;
    for (const close of this.closers.splice(0).reverse()) await close();

    const early = earlyWorkbook(opening);
    if (early) {
      this.closers.push(mountPane(element("pane"), early.workbook));
      // Starting the grid holds the page up for seconds, so the pane draws first. It tells of its own failures.
      await VIEWS.Lamp().catch(() => undefined);
      await settled(element("pane"));
    }

    const { onEdit, openGrid, pasteNumbersAsRead, selectedAreas, univerWorkbook } = await import("../with-grid.ts");
    const grid = await openGrid(element("grid"), opening.contents);
    this.closers.unshift(grid.close);
    const workbook = univerWorkbook(grid);
    pasteNumbersAsRead(grid.clipboard, workbook, (content) => grid.api.showMessage({ content, duration: MESSAGE_MS }));
    await prepare?.(grid);
    const { selected } = opening;
    if (selected && grid.book.getSheetByName(selected.sheet)?.isSheetHidden() === false) await workbook.select(selected);
    grid.history.clearUndoRedo(grid.book.getId());

    const saver: Saver = new Saver(
      origin,
      () => ({ book: grid.book.save(), settings: grid.settings.all }),
      (state) => {
        if (state.kind === "copied" || state.kind === "saved") rememberPlace();
        showSaveState(saver.origin.name, state);
      },
    );
    function rememberPlace(): void {
      const { id, revision } = saver.origin;
      // Each tab has its own history, which outlasts a reload.
      if (history.state?.workbook !== id) history.replaceState({ workbook: id }, "");
      if (revision) rememberSelection(id, selectedAreas(grid.book)[0]);
    }
    rememberPlace();
    this.closers.push(workbook.onChange((change) => change === "selection" && rememberPlace()));
    onEdit(grid, (edit) => saver.changed(edit));
    showSaveState(origin.name, { kind: origin.revision ? "saved" : "unchanged" });
    if (early) early.handOver(workbook);
    else this.closers.push(mountPane(element("pane"), workbook));
    this.closers.push(() => saver.stop());
    // For scripts in the browser's console, and for the tests.
    Object.assign(window, { workbook, univerAPI: grid.api });
    cover.remove();
    this.shown = { grid, workbook, saver };
    return this.shown;
  }

  async showSamples(): Promise<void> {
    await this.show(newOrigin("Workbook"), sampleWorkbook());
  }

  /** A workbook that cannot be opened stays as it was saved. */
  async showSaved({ id, name }: BaseRevision): Promise<void> {
    try {
      const { label, contents } = await load(id);
      await this.show(label, { contents, selected: lastSelection(id) });
    } catch (error) {
      if (!this.shown) await this.showSamples();
      notify("action", `“${name}” could not be opened, and was left as it is. ${messageOf(error)}`, true);
    }
  }

  /** After a reload, the workbook that this tab had; in a new tab, the one saved last. */
  async resume(): Promise<void> {
    const own: unknown = history.state?.workbook;
    const labels = await listSaved().catch((error: unknown) => ({ error }));
    const label = Array.isArray(labels) && labels.find(({ id, isStaleCopy }) => (own ? id === own : !isStaleCopy));
    await (label ? this.showSaved(label) : this.showSamples());
    if ("error" in labels) showSaveState(this.current.saver.origin.name, { kind: "failed", error: labels.error });
  }
}
