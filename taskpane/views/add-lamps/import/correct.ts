// What each change in a file's reading means as corrections.
import type { Column } from "../../../../src/read/columns.ts";
import type { Corrections } from "../../../../src/read/corrections.ts";

export const ROLE_TITLES = { wavelengths: "Wavelengths", lamp: "Lamp", neither: "Neither" } as const;

/** Other wavelengths make other columns the values, so what was said of those no longer holds. */
export function withRole(now: Corrections, { id }: Column, role: Column["role"]): Corrections {
  return role === "wavelengths" ? { wavelengths: id } : { ...now, lamps: { ...now.lamps, [id]: role === "lamp" } };
}

export const withUnit = (now: Corrections, { id, role }: Column, unit: string): Corrections =>
  role === "wavelengths" ? { ...now, wavelengths: id, wavelengthUnit: unit } : { ...now, units: { ...now.units, [id]: unit } };

/** A range takes the place of listed wavelengths. What was said of the values still holds. */
export const withRange = ({ lamps, unit, units }: Corrections, range: Corrections["range"]): Corrections => ({
  lamps,
  unit,
  units,
  range,
});

/** A column stops being the wavelengths when another is made so. */
export function rolesOpenTo({ role, hasValues, isLine }: Column): Column["role"][] {
  if (role === "wavelengths") return [role];
  return [...(isLine ? (["wavelengths"] as const) : []), ...(hasValues ? (["lamp"] as const) : []), "neither"];
}
