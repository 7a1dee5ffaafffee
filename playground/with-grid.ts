// All that needs Univer. It is fetched once the pane has been drawn.
export { openGrid } from "./open-grid.ts";
export { pasteNumbersAsRead } from "./paste.ts";
export { onEdit } from "./saving/edits.ts";
export { selectedAreas } from "./sheets.ts";
export { printSheetInFront } from "./shell/printing.ts";
export { connectToolbar } from "./shell/toolbar.ts";
export { univerWorkbook } from "./univer-workbook.ts";
