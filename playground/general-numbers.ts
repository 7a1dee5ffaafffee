import { SpreadsheetSkeleton } from "@univerjs/preset-sheets-core";
import type { IStyleData } from "@univerjs/presets";

/** The private step in which Univer fits a number's text to its cell. */
interface NumberFitter {
  _applyNumberDisplay(row: number, column: number, drawn: { displayText?: string }, style: IStyleData): void;
}

const MOST_DECIMALS = 9;
/** Smaller numbers do read better in scientific notation. */
const SMALLEST_PLAIN = 1e-4;

/** Univer draws an unformatted number that is too long for its cell as 6.416E+01. This drops decimals instead, as Excel does. */
export function roundNumbersToFit(): void {
  const skeleton = SpreadsheetSkeleton.prototype as unknown as NumberFitter;
  const fit = skeleton._applyNumberDisplay;
  skeleton._applyNumberDisplay = function (row, column, drawn, style) {
    const full = drawn.displayText;
    fit.call(this, row, column, drawn, style);
    if (drawn.displayText === full || !drawn.displayText?.includes("E") || !(Math.abs(Number(full)) >= SMALLEST_PLAIN)) return;
    for (let decimals = MOST_DECIMALS; decimals >= 0; decimals--) {
      const rounded = String(Number(Number(full).toFixed(decimals)));
      drawn.displayText = rounded;
      fit.call(this, row, column, drawn, style);
      if (drawn.displayText === rounded) return;
    }
  };
}
