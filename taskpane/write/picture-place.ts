import { cellAt, intersection, SHEET_COLUMNS, SHEET_ROWS } from "../address.ts";
import type { Area, Box, Position, Workbook } from "../workbook.ts";
import { findFreeArea } from "./free-area.ts";

type Size = Pick<Box, "width" | "height">;

/** In points. */
const MARGIN = 6;

const overlap = (a: Box, b: Box): boolean =>
  a.left < b.left + b.width && b.left < a.left + a.width && a.top < b.top + b.height && b.top < a.top + a.height;

/** The cells that something of this size covers from `at`. Rows and columns differ in size, so they are measured as they are added. */
async function cellsUnder(workbook: Workbook, at: Position, { width, height }: Size): Promise<Area> {
  const grown = (count: number, has: number, needs: number, usual: number, most: number): number =>
    Math.min(most, count + Math.max(0, Math.ceil((needs - has) / Math.max(usual, has / count))));
  for (let area = cellAt(at); ;) {
    const box = await workbook.box(area);
    const rows = grown(area.rows, box.height, height, 30, SHEET_ROWS - at.row);
    const columns = grown(area.columns, box.width, width, 120, SHEET_COLUMNS - at.column);
    if (rows === area.rows && columns === area.columns) return area;
    area = { ...area, rows, columns };
  }
}

/** The first cell from `start` rightwards where the picture hides no other picture or chart. */
async function pastDrawings(workbook: Workbook, start: Position, size: Size): Promise<Position> {
  const drawings = await workbook.drawingBoxes(start.sheet);
  for (let at = start; ;) {
    const box = { ...(await workbook.box(cellAt(at))), ...size };
    const hidden = drawings.find((drawing) => overlap(drawing, box));
    if (!hidden) return at;
    const { columns } = await cellsUnder(workbook, at, { width: hidden.left + hidden.width + MARGIN - box.left, height: 0 });
    at = { ...at, column: at.column + columns };
    if (at.column >= SHEET_COLUMNS)
      throw new Error(`"${at.sheet}" has no room for another picture. Select an empty cell lower down.`);
  }
}

/** Where a picture hides nothing: at the selected cell if there is room, and otherwise to the right of all that the sheet holds. */
export async function roomForPicture(workbook: Workbook, { width, height }: Size): Promise<Position> {
  const size = { width, height };
  const { sheet, areas, used } = await workbook.selection();
  const chosen = await pastDrawings(workbook, areas[0], size);
  const covered = used && intersection(used, await cellsUnder(workbook, chosen, size));
  if (!covered || (await workbook.readEntries(covered)).flat().every((entry) => entry === null)) return chosen;
  return pastDrawings(workbook, await findFreeArea(workbook, sheet, { rows: 1, columns: 1 }), size);
}
