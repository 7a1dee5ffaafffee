// Univer reads a pasted 1,234 as a thousand whatever stands around it, and leaves CSV in one column.
import { PREDEFINED_HOOK_NAME_PASTE, type ISheetClipboardService } from "@univerjs/preset-sheets-core";
import { isBlank } from "../src/cells/cell.ts";
import { cellAt } from "../taskpane/address.ts";
import type { Entry, Workbook } from "../taskpane/workbook.ts";

const UNSPLIT_NUMBERS = /\d[,;] *[-+.\d]|^ *\d[\d.]* +[-+.\d]/m;
const FORMULA = /(^|\t)=/m;
const LOOKS_ALONE: unknown[] = [
  PREDEFINED_HOOK_NAME_PASTE.SPECIAL_PASTE_FORMAT,
  PREDEFINED_HOOK_NAME_PASTE.SPECIAL_PASTE_COL_WIDTH,
];
const OWN_COPY = "data-copy-id";

/** `0,52` under `0,48` is one column with decimal commas, where `385,52` under `380,48` is two: wavelengths never repeat or turn. */
function isOneColumn(text: string): boolean {
  const lines = text.split(/[\r\n]+/).filter((line) => /^\s*[-+]?\d/.test(line));
  if (!lines.every((line) => /^\s*[-+]?\d+(,\d+)?(e[-+]?\d+)?\s*$/i.test(line))) return false;
  const wholes = lines.map((line) => parseInt(line));
  const steps = new Set(wholes.slice(1).map((whole, i) => Math.sign(whole - wholes[i])));
  return steps.size !== 1 || steps.has(0) || wholes.some((whole) => whole < 100);
}

/** The cells of clipboard text that Univer would misread; undefined for any other. */
async function pastedNumbers(text: string, html = ""): Promise<Entry[][] | undefined> {
  if (!UNSPLIT_NUMBERS.test(text) || FORMULA.test(text) || html.includes(OWN_COPY)) return undefined;
  const { splitText } = await import("../src/formats/split.ts");
  const rows = splitText(text, /<table/i.test(html) || isOneColumn(text) ? "\t" : undefined);
  return rows.map((row) => Array.from(row, (cell) => (isBlank(cell) ? "" : (cell as Entry))));
}

/** Makes the keyboard's and the menus' Paste split numbers as an instrument's file is split. */
export function pasteNumbersAsRead(
  clipboard: ISheetClipboardService,
  workbook: Workbook,
  complain: (message: string) => void,
): void {
  async function handled(text = "", html?: string): Promise<boolean> {
    try {
      const rows = await pastedNumbers(text, html);
      if (!rows) return false;
      const [at] = (await workbook.selection()).areas;
      await workbook.write(at, rows, { overwrite: true });
      await workbook.select({
        ...cellAt(at),
        rows: rows.length,
        columns: rows.reduce((most, { length }) => Math.max(most, length), 1),
      });
    } catch (error) {
      complain(error instanceof Error ? error.message : String(error));
    }
    return true;
  }

  const textOf = async (item: ClipboardItem, type: string): Promise<string> =>
    item.types.includes(type) ? (await item.getType(type)).text() : "";
  const { paste, legacyPaste } = clipboard;
  clipboard.legacyPaste = async (html, text, ...rest) =>
    (await handled(text, html)) || legacyPaste.call(clipboard, html, text, ...rest);
  clipboard.paste = async (item, kind, ...rest) =>
    (!LOOKS_ALONE.includes(kind) && (await handled(await textOf(item, "text/plain"), await textOf(item, "text/html")))) ||
    paste.call(clipboard, item, kind, ...rest);
}
