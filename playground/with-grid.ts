// What opening a workbook needs of Univer. It is fetched once the pane has been drawn.
export { openGrid } from "./open-grid.ts";
export { pasteNumbersAsRead } from "./paste.ts";
export { onEdit } from "./saving/edits.ts";
export { selectedAreas } from "./sheets.ts";
export { univerWorkbook } from "./univer-workbook.ts";
