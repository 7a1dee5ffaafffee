// The page's first script stays small: Excel also loads this page unseen, only to run the functions.
import { SHOW_PANE } from "./shortcut.ts";

function showNotice(id: "outside-excel" | "not-loaded" | "outdated"): void {
  document.getElementById("starting")?.remove();
  document.getElementById(id)?.removeAttribute("hidden");
}

const ownAddress = (document.currentScript as HTMLScriptElement).getAttribute("src") as string;

/** A part that fails to load may have gone with a new release. Reloading restarts the functions too, so it is left to the user. */
async function noticeNewRelease(): Promise<void> {
  const page = await fetch(location.href, { cache: "reload" });
  if (page.ok && !(await page.text()).includes(ownAddress)) showNotice("outdated");
}

async function start(): Promise<void> {
  Office.actions.associate(SHOW_PANE, () => Office.addin.showAsTaskpane());
  addEventListener(
    "error",
    ({ target }) => target instanceof HTMLScriptElement && noticeNewRelease().catch(() => undefined),
    true,
  );
  const { host } = await Office.onReady();
  // The page's own script has found the engine too old, and said so.
  if (!document.getElementById("starting")) return;
  if (host !== Office.HostType.Excel) return showNotice("outside-excel");
  const [{ mountPane }, { excelWorkbook }] = await Promise.all([
    import(/* webpackChunkName: "pane" */ "../shell/mount.tsx"),
    import(/* webpackChunkName: "pane" */ "./excel-workbook.ts"),
  ]);
  mountPane(document.getElementById("pane") as HTMLElement, excelWorkbook());
}

start().catch((error: unknown) => {
  console.error(error);
  showNotice("not-loaded");
});
