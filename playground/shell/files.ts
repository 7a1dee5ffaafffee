import { checkFileSize } from "../../src/cells/capacity.ts";
import { cellAt } from "../../taskpane/address.ts";
import { download } from "../../taskpane/export/download.ts";
import { differences, placePictures } from "../files/opened.ts";
import { newOrigin } from "../saving/store.ts";
import type { WorkbookSession } from "./session.ts";
import { ask, bullets, notify, paragraph } from "./dom.ts";
import { mayLeave } from "./workbooks.ts";

export async function openFile(session: WorkbookSession, file: File): Promise<void> {
  checkFileSize(file.size);
  const { readFile } = await import("../files/read.ts");
  const opened = readFile(new Uint8Array(await file.arrayBuffer()), session.current.grid.hasFunction);
  if (opened.losses.length) {
    const body = [paragraph("Your file stays as it is. The copy in the playground loses:"), bullets(opened.losses)];
    if ((await ask(`Open ${file.name}`, body, ["Open", "Cancel"])) !== "Open") return;
  }
  if (!(await mayLeave(session))) return;
  const origin = newOrigin(file.name.replace(/(.)\.\w+$/, "$1"));
  const opening = {
    contents: { book: opened.book, settings: opened.settings ?? {} },
    selected: opened.frontSheet === undefined ? undefined : cellAt({ sheet: opened.frontSheet, row: 0, column: 0 }),
  };
  const { grid, saver } = await session.show(origin, opening, (grid) => placePictures(grid, opened));
  saver.changed("sheets");
  notify("action", differences(grid, opened), true);
}

export async function downloadBackup(session: WorkbookSession): Promise<void> {
  const { grid, workbook, saver } = session.current;
  const { backupFile } = await import("../files/write.ts");
  const name = `${saver.origin.name}.xlsx`;
  download(workbook, name, await backupFile(grid));
  notify(
    "action",
    `${name} was sent to your downloads. Open it here to go on with its formulas, settings and pictures. Other programs show the results of Spectrasheet’s functions, and keep only those if they save it.`,
  );
}

export async function downloadValues(session: WorkbookSession): Promise<void> {
  const { grid, workbook, saver } = session.current;
  const { valuesFile } = await import("../files/write.ts");
  const name = `${saver.origin.name} (values).xlsx`;
  download(workbook, name, await valuesFile(grid));
  notify("action", `${name} was sent to your downloads. It has plain values and pictures, and no formulas or settings.`);
}
