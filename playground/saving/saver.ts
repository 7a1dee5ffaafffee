import { type Contents, type BaseRevision, save } from "./store.ts";

/** Changes that come within this time are saved together. */
const DELAY_MS = 400;

/** The pane's settings include the hidden names that they point with. */
export type EditKind = "sheets" | "settings";

export type SaveState =
  { readonly kind: "unchanged" | "saving" | "saved" | "copied" } | { readonly kind: "failed"; readonly error: unknown };

/** Saves one workbook as it changes, one save at a time. */
export class Saver {
  private changes = 0;
  private changesSaved = 0;
  private timer?: number;
  private queue: Promise<void> = Promise.resolve();
  private hasNewCells = false;
  private isStopped = false;

  constructor(
    public origin: BaseRevision,
    private readonly contents: () => Contents,
    private readonly tell: (state: SaveState) => void,
  ) {}

  get hasUnsaved(): boolean {
    return this.changes > this.changesSaved;
  }

  changed(what: EditKind): void {
    if (this.isStopped) return;
    if (what === "sheets") this.hasNewCells = true;
    if (!this.hasUnsaved) this.tell({ kind: "saving" });
    this.changes++;
    this.timer ??= window.setTimeout(() => void this.flush(), DELAY_MS);
  }

  /** Never rejects: a failure is told, and the next change tries again. */
  flush(): Promise<void> {
    clearTimeout(this.timer);
    this.timer = undefined;
    this.queue = this.queue.then(() => this.saveChanges());
    return this.queue;
  }

  /** Waits for a save that is under way, and starts no other. */
  stop(): Promise<void> {
    this.isStopped = true;
    return this.flush();
  }

  private async saveChanges(): Promise<void> {
    if (this.isStopped || !this.hasUnsaved) return;
    const { changes, origin } = this;
    try {
      this.origin = await save(origin, this.contents(), this.hasNewCells);
      this.changesSaved = changes;
      if (this.origin.id !== origin.id) this.tell({ kind: "copied" });
      this.tell({ kind: this.hasUnsaved ? "saving" : "saved" });
    } catch (error) {
      this.tell({ kind: "failed", error });
    }
  }
}
