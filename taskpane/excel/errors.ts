import { TooLarge } from "../host/pieces.ts";

const MESSAGES: Readonly<Record<string, string>> = {
  InvalidOperationInCellEditMode: "A cell is being edited. Press Enter or Esc in the sheet, then try again.",
  AccessDenied: "The sheet or the workbook is protected or read-only. Unprotect it on the Review tab, then try again.",
  InvalidSelection: "A chart or a picture is selected, or another workbook is in front. Select cells instead, in this workbook.",
  ItemNotFound: "The sheet is no longer there: it was renamed or deleted.",
  InactiveWorkbook: "Another workbook is in front. Click in this one, then try again.",
  UnsupportedSheet: "This kind of sheet has no cells to use. Go to a worksheet.",
  MergedRangeConflict: "Merged cells are in the way. Unmerge them, or choose another place.",
  PivotTableRangeConflict: "A PivotTable is in the way. Choose another place.",
  FilteredRangeConflict: "A filter is in the way. Clear it, or choose another place.",
  FormulaLengthExceedsLimit: "The formula is too long for Excel. Select fewer separate areas.",
  ApiNotFound: "This version of Excel is too old. Spectrasheet needs Excel 2021 or Microsoft 365.",
  ConnectionFailure: "Excel could not reach its server. Check the network connection, then try again.",
};

/** Excel's code for a failure, if it is Excel's. */
export const codeOf = (error: unknown): string | undefined => (error instanceof OfficeExtension.Error ? error.code : undefined);

/** A failure with a message that a user can act on. */
export function inPlainWords(error: unknown): unknown {
  if (!(error instanceof OfficeExtension.Error)) return error;
  const options = { cause: error };
  if (/PayloadSizeLimitExceeded|ExceedsLimit$|CellsExceedLimit/.test(error.code) && !MESSAGES[error.code])
    return new TooLarge("That is more than Excel accepts at once (5 MB).", options);
  return new Error(MESSAGES[error.code] ?? `Excel could not do that: ${error.message} (${error.code})`, options);
}
