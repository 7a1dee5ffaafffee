import { makeResizable } from "./divider.ts";
import { WorkbookSession } from "./shell/session.ts";
import { element, messageOf } from "./shell/dom.ts";
import { keepFocusWhileLoading, moveWithF6 } from "./shell/regions.ts";

async function start(): Promise<void> {
  makeResizable(element("pane"), element("divider"));
  const session = new WorkbookSession();
  keepFocusWhileLoading(session);
  await session.resume();
  // These need Univer, which has been fetched by now.
  const [{ connectToolbar }, { printSheetInFront }] = await Promise.all([
    import("./shell/toolbar.ts"),
    import("./shell/printing.ts"),
  ]);
  moveWithF6(session);
  connectToolbar(session);
  printSheetInFront(session);

  document.addEventListener("visibilitychange", () => void session.saver?.flush());
  addEventListener("beforeunload", (event) => {
    if (!session.saver?.hasUnsaved) return;
    void session.saver.flush();
    event.preventDefault();
  });
}

start().catch((error: unknown) => {
  console.error(error);
  element("starting").textContent = `The playground could not start: ${messageOf(error)}`;
});
