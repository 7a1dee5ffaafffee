// A backup is an ordinary xlsx with one more part: the workbook as the browser stores it. In the sheets themselves our functions
// are values, since a program without the add-in would calculate them to #NAME?. Such a program drops the part when it saves.
import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import { checkSheetSize } from "../../src/formats/workbooks/budget.ts";
import { damaged } from "../../src/formats/workbooks/refusals.ts";
import type { Archive } from "../../src/formats/zip.ts";
import { InvalidInput } from "../../src/spectrum/refusal.ts";
import { settingValue } from "../../taskpane/host/settings.ts";
import { membersOf } from "../../taskpane/state/setting.ts";
import { digest } from "../../taskpane/write/digest.ts";
import { type Contents, FORMAT, isSound } from "../saving/store.ts";
import { checkCellCount, type OpenedWorkbook } from "./opened.ts";

const PART = "spectrasheet/workbook.json";
const PROPERTIES = "docProps/core.xml";
/** Among the file's properties, which other programs keep. */
export const BACKUP_KEYWORD = "Spectrasheet playground backup";
export const BACKUP_LOST =
  "Spectrasheet’s formulas and the pane’s settings, since another program has saved this backup. Their last results stay";

type Backup = Contents & Pick<OpenedWorkbook, "frontSheet">;

/** The parts that an edit in another program changes. */
const isSheetPart = (name: string): boolean => /^xl\/.*\.xml$/.test(name);

const digestOfSheets = (texts: readonly (readonly [name: string, text: string])[]): string => digest(texts.map(digest).sort());

export function withBackup(xlsx: Uint8Array, backup: Backup): Uint8Array {
  const parts = unzipSync(xlsx);
  const append = (name: string, tag: string): void => {
    parts[name] = strToU8(strFromU8(parts[name]).replace(/<\/\w+>\s*$/, `${tag}$&`));
  };
  append("[Content_Types].xml", `<Override PartName="/${PART}" ContentType="application/json"/>`);
  append("_rels/.rels", `<Relationship Id="rIdBackup" Type="urn:spectrasheet:playground-backup" Target="${PART}"/>`);
  const names = Object.keys(parts).filter(isSheetPart);
  const sheets = digestOfSheets(names.map((name) => [name, strFromU8(parts[name])]));
  return zipSync({ ...parts, [PART]: strToU8(JSON.stringify({ format: FORMAT, sheets, ...backup })) });
}

function textsIn(archive: Archive, isWanted: (name: string) => boolean): [name: string, text: string][] {
  const texts: [string, string][] = [];
  archive.read((name) => {
    if (!isWanted(name)) return undefined;
    const pieces: string[] = [];
    return { write: (piece) => pieces.push(piece), end: () => texts.push([name, pieces.join("")]) };
  });
  return texts;
}

/** The grid would fetch a picture that has an address, and nothing may leave the user's computer. */
function refuseLinkedPictures(data: unknown): void {
  if (typeof data !== "object" || data === null) return;
  const { source } = membersOf(data);
  if (typeof source === "string" && !source.startsWith("data:")) throw damaged("a picture is not in the file");
  Object.values(data).forEach(refuseLinkedPictures);
}

function check({ book }: Contents): void {
  let cells = 0;
  for (const sheet of Object.values(book.sheets ?? {})) {
    checkSheetSize(sheet?.rowCount ?? 0, sheet?.columnCount ?? 0);
    for (const row of Object.values(sheet?.cellData ?? {})) {
      cells += Object.keys(row ?? {}).length;
      checkCellCount(cells);
    }
  }
  const resources = Array.isArray(book.resources) ? book.resources : [];
  refuseLinkedPictures([book, ...resources.map((resource) => settingValue(resource?.data))]);
}

/** The workbook in a backup; "changed" if another program has saved the file since; undefined for any other xlsx. */
export function readBackup(archive: Archive): OpenedWorkbook | "changed" | undefined {
  const texts = new Map(textsIn(archive, (name) => name === PART || name === PROPERTIES));
  if (!texts.has(PART)) return texts.get(PROPERTIES)?.includes(BACKUP_KEYWORD) ? "changed" : undefined;
  const stored = membersOf(settingValue(texts.get(PART)));
  if (Number(stored.format) > FORMAT) throw new InvalidInput("A newer playground saved it. Reload the page to get that one.");
  if (stored.sheets !== digestOfSheets(textsIn(archive, isSheetPart))) return "changed";
  const backup: Partial<Backup> = stored;
  const { frontSheet } = backup;
  if (!isSound(backup)) throw damaged("its formulas and settings cannot be read");
  check(backup);
  return { book: backup.book, settings: backup.settings, frontSheet, pictures: [], results: [], losses: [] };
}
