import { type Cell, isBlank } from "../../src/cells/cell.ts";
import { namedLight } from "../../src/rendition/named-lights.ts";
import { attempt, Refusal } from "../../src/spectrum/refusal.ts";
import type { Area } from "../workbook.ts";
import { keyOf, type SelectedLamp } from "./lamp.ts";

function namedLamp(text: string, values: Area, orientation: "columns" | "rows"): SelectedLamp {
  const light = attempt(() => namedLight(text));
  const found =
    light instanceof Refusal ? { name: text, spectrum: light } : { name: light.name, spectrum: light.spectrum, named: light };
  return {
    ...found,
    key: keyOf(values, "name"),
    header: { name: text, details: {}, text: "" },
    notes: [],
    sheet: values.sheet,
    cells: { orientation, values, headings: 0 },
  };
}

/** The illuminants that cells name, if that is mostly what they do. A heading over the list is passed over. */
export function namedLamps(areas: readonly Area[], cells: readonly Cell[][][]): SelectedLamp[] {
  const filled = areas.flatMap((area, n) =>
    cells[n].flatMap((row, i) => row.flatMap((cell, j) => (isBlank(cell) ? [] : [{ cell, area, i, j }]))),
  );
  if (filled.some(({ cell }) => typeof cell !== "string")) return [];
  const lamps = filled.map(({ cell, area, i, j }) => {
    const values = { ...area, row: area.row + i, column: area.column + j, rows: 1, columns: 1 };
    return namedLamp(String(cell).trim(), values, area.columns > 1 ? "columns" : "rows");
  });
  const listed = [...new Map(lamps.filter(({ named }, i) => named || i > 0).map((lamp) => [lamp.key, lamp])).values()];
  return 2 * listed.filter(({ named }) => named).length >= listed.length ? listed : [];
}
