// A cell that says when a lamp's cells have changed. It uses the host's own functions alone, so it works without the add-in.
import type { Cells } from "../../src/cells/cell.ts";
import { reference } from "../address.ts";
import type { SelectedLamp } from "../selection/lamp.ts";
import type { Workbook } from "../workbook.ts";
import { call, literal } from "./formula-text.ts";

/** Well over the rounding of a sum, and of the 15 digits that a formula keeps. */
const TOLERANCE = "1E-12";

/** As SUMPRODUCT does, it takes all but numbers for zero. */
function sumOfProducts(a: Cells, b: Cells): number {
  const others = b.flat();
  const products = a.flat().map((cell, i) => (typeof cell === "number" && typeof others[i] === "number" ? cell * others[i] : 0));
  return products.reduce((sum, product) => sum + product, 0);
}

/** A condition that holds while the lamp's cells are as they are now. */
async function unchanged(workbook: Workbook, { cells, named }: SelectedLamp): Promise<string | undefined> {
  if (!cells) return undefined;
  const areas = cells.wavelengths ? [cells.values, cells.wavelengths] : [cells.values];
  const held = await Promise.all(areas.map((area) => workbook.read(area)));
  const [values] = held;
  if (named) return `${reference(cells.values)}=${literal(String(values[0][0]))}`;
  const drifts = areas.flatMap((area, i) => {
    const sum = sumOfProducts(values, held[i]);
    const now = call("SUMPRODUCT", reference(cells.values), reference(area));
    return sum > 0 && Number.isFinite(sum) ? call("ABS", `${now}/${sum.toPrecision(15).toUpperCase()}-1`) : [];
  });
  return drifts.length ? `${drifts.join("+")}<${TOLERANCE}` : undefined;
}

/** Excel takes a formula of up to 8,192 characters, and lengthens this one if a sheet gets a longer name. */
const LONGEST_CONDITION = 6000;
/** More lamps than this never fit. */
const MOST_LAMPS = 50;

/**
 * Shows `message` once any lamp's values or wavelengths change, and `ifLost` once they are deleted or hold an error. Undefined
 * where no formula can add up the cells of all the lamps.
 */
export async function staleNotice(
  workbook: Workbook,
  lamps: readonly SelectedLamp[],
  message: string,
  ifLost: string = "",
): Promise<{ formula: string } | undefined> {
  if (lamps.length > MOST_LAMPS) return undefined;
  const conditions = await Promise.all(lamps.map((lamp) => unchanged(workbook, lamp)));
  const condition = conditions.length > 1 ? conditions.map((one) => `(${one})`).join("*") : conditions[0];
  if (!condition || conditions.includes(undefined) || condition.length > LONGEST_CONDITION) return undefined;
  return { formula: `=${call("IFERROR", call("IF", condition, '""', literal(message)), literal(ifLost))}` };
}

export const OUT_OF_DATE = "Out of date: the lamp's cells have changed. Choose Update in the Spectrasheet pane.";
