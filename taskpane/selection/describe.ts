import { describeGrid } from "../../src/spectrum/grid.ts";
import { a1 } from "../address.ts";
import { counted } from "../message.ts";
import type { Area } from "../workbook.ts";
import { isSound, type SelectedLamp } from "./lamp.ts";

/** "a, b and c", or "a, b, c and 4 more". */
export function listed(items: readonly string[], most: number = 4): string {
  const shown = items.length > most ? [...items.slice(0, most - 1), `${items.length - most + 1} more`] : items;
  return shown.length < 2 ? shown.join() : `${shown.slice(0, -1).join(", ")} and ${shown.at(-1)}`;
}

/** The addresses of areas, neighbours joined. */
function addresses(areas: readonly Area[]): string {
  const joined: Area[] = [];
  for (const area of areas) {
    const open = joined.pop();
    if (!open) joined.push(area);
    else if (open.row === area.row && open.rows === area.rows && open.column + open.columns === area.column)
      joined.push({ ...open, columns: open.columns + area.columns });
    else if (open.column === area.column && open.columns === area.columns && open.row + open.rows === area.row)
      joined.push({ ...open, rows: open.rows + area.rows });
    else joined.push(open, area);
  }
  return listed([...new Set(joined.map((area) => a1(area)))], 3);
}

/** What was read, as a headline and its particulars. */
export function describeLamps(lamps: readonly SelectedLamp[]): { headline: string; particulars: string } {
  const [{ sheet }] = lamps;
  const values = addresses(lamps.flatMap(({ cells }) => cells?.values ?? []));
  if (lamps.some(({ named }) => named))
    return {
      headline: `${counted(lamps.length, "illuminant")} named in ${sheet}!${values}`,
      particulars: "From the CIE's tables",
    };
  const grids = [...new Set([...new Set(lamps.filter(isSound).map(({ spectrum }) => spectrum.wavelengths))].map(describeGrid))];
  const wavelengths = addresses(lamps.flatMap(({ cells }) => cells?.wavelengths ?? []));
  const grid = grids.length > 1 ? `${grids.length} sets of wavelengths` : (grids[0] ?? "Wavelengths");
  const headline = `${counted(lamps.length, "lamp")} in ${values ? `${sheet}!${values}` : sheet}`;
  if (wavelengths) return { headline, particulars: `${grid}, from ${wavelengths}` };
  return { headline, particulars: grids.length ? grid : "" };
}
