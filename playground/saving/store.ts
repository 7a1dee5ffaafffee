// The workbooks that this browser keeps, in IndexedDB.
import type { IWorkbookData } from "@univerjs/presets";
import { type DBSchema, type IDBPDatabase, openDB } from "idb";
import { forgetSelection } from "./cursor.ts";

/** Raise it when `Contents` changes shape, and go on reading the earlier formats in `load`. */
export const FORMAT = 1;

/** Format 1: Univer's snapshot, which holds the pictures too, and the pane's settings as JSON texts. */
export interface Contents {
  readonly book: Partial<IWorkbookData>;
  readonly settings: Readonly<Record<string, string>>;
}

/** What is listed of a workbook without loading it. */
export interface WorkbookSummary {
  readonly id: string;
  readonly name: string;
  readonly format: number;
  /** Counts the saves, so that a tab can tell whether another has saved since it last did. */
  readonly revision: number;
  readonly savedAt: number;
  /** A copy that an out-of-date tab saved for a choice in the pane alone. Its cells are old ones, so it does not open unasked. */
  readonly isStaleCopy?: boolean;
}

/** The saved workbook that a tab's work grew from. Revision 0 is one that was never saved. */
export type BaseRevision = Pick<WorkbookSummary, "id" | "name" | "revision">;

interface Schema extends DBSchema {
  labels: { key: string; value: WorkbookSummary };
  contents: { key: string; value: Contents };
}

export const newOrigin = (name: string): BaseRevision => ({
  id: crypto.getRandomValues(new Uint32Array(4)).join("-"),
  name,
  revision: 0,
});

/** Connects for one job at a time, so that storage which was cleared or allowed meanwhile works again. */
async function withStore<T>(job: (store: IDBPDatabase<Schema>) => Promise<T>): Promise<T> {
  const store = await openDB<Schema>("spectrasheet-playground", 1, {
    upgrade(created) {
      created.createObjectStore("labels", { keyPath: "id" });
      created.createObjectStore("contents");
    },
  });
  try {
    return await job(store);
  } finally {
    store.close();
  }
}

/** The latest first. */
export const listSaved = async (): Promise<WorkbookSummary[]> =>
  (await withStore((store) => store.getAll("labels"))).sort((a, b) => b.savedAt - a.savedAt);

export function isSound(contents: Partial<Contents> | undefined): contents is Contents {
  const { sheetOrder, sheets } = contents?.book ?? {};
  if (!contents?.settings || !Array.isArray(sheetOrder)) return false;
  return sheetOrder.length > 0 && sheetOrder.every((sheet) => sheets?.[sheet]);
}

export async function load(id: string): Promise<{ label: WorkbookSummary; contents: Contents }> {
  const [label, contents] = await withStore((store) => {
    const both = store.transaction(["labels", "contents"]);
    return Promise.all([both.objectStore("labels").get(id), both.objectStore("contents").get(id)]);
  });
  if (!label) throw new Error("It was deleted in another tab.");
  if (label.format > FORMAT) throw new Error("A newer playground saved it. Reload the page to get that one.");
  if (!isSound(contents)) throw new Error("What was saved is damaged.");
  return { label, contents };
}

function freeName(wanted: string, labels: readonly WorkbookSummary[]): string {
  let name = wanted;
  for (let count = 2; labels.some((label) => label.name === name); count++)
    name = `${wanted.replace(/ \(\d+\)$/, "")} (${count})`;
  return name;
}

/** Saves over `origin` only if no other tab has changed or deleted it since, and otherwise as a new workbook. All or nothing. */
export const save = (origin: BaseRevision, contents: Contents, hasNewCells: boolean): Promise<WorkbookSummary> =>
  withStore(async (store) => {
    const both = store.transaction(["labels", "contents"], "readwrite");
    async function write(): Promise<WorkbookSummary> {
      const labels = await both.objectStore("labels").getAll();
      const stored = labels.find(({ id }) => id === origin.id);
      const isOwn = (stored?.revision ?? 0) === origin.revision;
      const hasOldCells = isOwn ? stored?.isStaleCopy === true : stored !== undefined;
      const { id, name, revision } = isOwn ? origin : newOrigin(origin.name);
      const label = {
        id,
        name: revision ? name : freeName(name, labels),
        format: FORMAT,
        revision: revision + 1,
        savedAt: Date.now(),
        isStaleCopy: hasOldCells && !hasNewCells,
      };
      await both.objectStore("contents").put(contents, id);
      await both.objectStore("labels").put(label);
      return label;
    }
    return (await Promise.all([write(), both.done]))[0];
  });

export const forget = (id: string): Promise<void> =>
  withStore(async (store) => {
    const both = store.transaction(["labels", "contents"], "readwrite");
    await Promise.all([both.objectStore("labels").delete(id), both.objectStore("contents").delete(id), both.done]);
    forgetSelection(id);
  });
