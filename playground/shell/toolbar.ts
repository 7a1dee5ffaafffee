import type { WorkbookSession } from "./session.ts";
import { element, messageOf, notify } from "./dom.ts";
import { downloadBackup, downloadValues, openFile } from "./files.ts";
import { chooseAndPrint } from "./printing.ts";
import { chooseSaved, startAfresh } from "./workbooks.ts";

export function connectToolbar(session: WorkbookSession): void {
  const toolbar = element("toolbar") as HTMLFieldSetElement;
  const picker = element("file") as HTMLInputElement;

  /** One job at a time. Each first enters what is still being typed into a cell. */
  async function run(failure: string, job: (session: WorkbookSession) => Promise<void>): Promise<void> {
    if (toolbar.disabled) return;
    const focused = document.activeElement as HTMLElement | null;
    toolbar.disabled = true;
    notify("action");
    try {
      if (session.saver && session.current.grid.book.isCellEditing()) await session.current.grid.book.endEditingAsync(true);
      await job(session);
    } catch (error) {
      notify("action", `${failure} ${messageOf(error)}`, true);
    }
    toolbar.disabled = false;
    if (document.activeElement === document.body) focused?.focus();
  }

  element("open").onclick = () => picker.click();
  picker.onchange = () => {
    const [file] = picker.files ?? [];
    picker.value = "";
    if (file) void run(`${file.name} was not opened.`, () => openFile(session, file));
  };
  element("backup").onclick = () => run("Nothing was downloaded.", downloadBackup);
  element("values").onclick = () => run("Nothing was downloaded.", downloadValues);
  element("print").onclick = () => run("Nothing was printed.", chooseAndPrint);
  element("saved").onclick = () => run("The saved workbooks are out of reach.", chooseSaved);
  element("afresh").onclick = () => run("Starting afresh failed.", startAfresh);
  toolbar.disabled = false;
}
