import { type Cell, isBlank, quoted } from "../cells/cell.ts";
import type { Lines } from "../cells/lines.ts";
import { InvalidInput } from "../spectrum/refusal.ts";

const ROWS_LOOKED_AT = 2000;
const CONVINCING_ROWS = 16;

const isUnsplit = (cell: Cell): boolean => typeof cell === "string" && /^\s*-?[\d.e+-]+(nm)?\s*[;\t]\s*-?\d/i.test(cell);

/** A lone column of `0,052` becomes two of whole numbers: one digit, then the decimals. */
function isSplitColumn(rows: Lines): boolean {
  let count = 0;
  let long = 0;
  for (let row = 0; row < Math.min(rows.count, ROWS_LOOKED_AT); row++) {
    const units = rows.at(row, 0);
    const decimals = rows.at(row, 1);
    if (typeof units !== "number" || typeof decimals !== "number") continue;
    if (!Number.isInteger(units) || Math.abs(units) > 9 || !Number.isInteger(decimals) || decimals < 0) return false;
    count++;
    if (decimals > 9) long++;
  }
  return count >= 2 * CONVINCING_ROWS && long > count / 2;
}

/** Excel splits `380;0,052` at the comma into "380;0" and 52, and the zeros are lost. */
export function refuseSplitDecimals(rows: Lines): void {
  const split: Cell[] = [];
  for (let row = 0; row < Math.min(rows.count, ROWS_LOOKED_AT); row++) {
    const first = rows.at(row, 0);
    const second = rows.at(row, 1);
    if (isUnsplit(second) || (isUnsplit(first) && !isBlank(second))) split.push(isUnsplit(first) ? first : second);
  }
  if (rows.length === 2 && isSplitColumn(rows))
    throw new InvalidInput(
      "These two columns look like one that was split at its decimal commas, so digits were lost. Import the file itself.",
      "torn-decimals",
    );
  if (split.length >= CONVINCING_ROWS)
    throw new InvalidInput(
      `The file was split at its decimal commas when it was opened, as in ${quoted(split[0])}, and digits were lost. Import the file itself.`,
      "torn-decimals",
    );
}
