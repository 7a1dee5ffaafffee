import type { Light } from "../../src/colorimetry/illuminants.ts";
import { originRows } from "../../src/spectrum/origin.ts";
import { isPower, SI_UNITS } from "../../src/spectrum/quantity.ts";
import { intersection, SHEET_COLUMNS, SHEET_ROWS } from "../address.ts";
import type { Area, Workbook } from "../workbook.ts";
import { LOOK, widthFor } from "./look.ts";
import { type Destination, placeBlock, type Size, within } from "./free-area.ts";

/** The copy must read as its original does, wherever it is put. */
function headingOf({ name, spectrum: { quantity } }: Light): string {
  if (isPower(quantity)) return `${name} (${SI_UNITS[quantity]})`;
  return quantity === "counts" ? `${name} (counts)` : name;
}

/** The selected cell, if the block fits there with empty cells all round it: touching other data, it would be read as theirs. */
async function destinationFor(workbook: Workbook, { rows, columns }: Size): Promise<Destination> {
  const { sheet, areas, used } = await workbook.selection();
  const [cell] = areas;
  const isOneCell = areas.length === 1 && cell.rows * cell.columns === 1;
  if (!isOneCell || cell.row + rows > SHEET_ROWS || cell.column + columns > SHEET_COLUMNS) return { sheet };
  const around = used && intersection(used, within(cell, -1, -1, rows + 2, columns + 2));
  const isFree = !around || (await workbook.readEntries(around)).flat().every((value) => value === null);
  return isFree ? { sheet, row: cell.row, column: cell.column } : { sheet };
}

/**
 * Writes lights that share their wavelengths: on a new sheet if one is named, or else at the selected cell or, if there is no room,
 * beside the sheet's data.
 */
export async function insertSpectra(workbook: Workbook, lights: readonly Light[], newSheet?: string): Promise<Area> {
  const spectra = lights.map(({ spectrum }) => spectrum);
  const { wavelengths } = spectra[0];
  const origin = originRows(spectra);
  const size = { rows: origin.length + 1 + wavelengths.length, columns: 1 + lights.length };
  const headings = ["Wavelength (nm)", ...lights.map(headingOf)];
  const destination = newSheet ? { newSheet } : await destinationFor(workbook, size);
  return placeBlock(workbook, destination, size, "right", async (area, put) => {
    await put(
      [...origin, headings, ...Array.from(wavelengths, (nm, i) => [nm, ...spectra.map(({ values }) => values[i])])],
      [
        [
          within(area, origin.length, 0, 1, size.columns),
          { ...LOOK.heading, align: "right", columnWidth: widthFor([...headings, ...origin.flat()], 60, 180) },
        ],
        [within(area, origin.length + 1, 0, wavelengths.length), { numberFormat: "0" }],
        [
          within(area, origin.length + 1, 1, wavelengths.length, lights.length),
          { numberFormat: spectra[0].quantity ? "0.000E+00" : "0.000" },
        ],
      ],
    );
    return area;
  });
}

export const insertSpectrum = (workbook: Workbook, light: Light): Promise<Area> => insertSpectra(workbook, [light]);
