import type { Grid } from "../grid.ts";
import { BACKUP_KEYWORD, withBackup } from "./backup.ts";
import { finishedCopy } from "./finished.ts";
import { writeXlsx } from "./write-xlsx.ts";

export const valuesFile = async (grid: Grid): Promise<Uint8Array> => writeXlsx(await finishedCopy(grid, "values"));

export async function backupFile(grid: Grid): Promise<Uint8Array> {
  const copy = await finishedCopy(grid, "portable formulas");
  const contents = { book: grid.book.save(), settings: grid.settings.all };
  const frontSheet = grid.book.getActiveSheet().getSheetName();
  return withBackup(await writeXlsx(copy, BACKUP_KEYWORD), { ...contents, frontSheet });
}
