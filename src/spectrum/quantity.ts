import { NotDefined } from "./refusal.ts";

/** The kinds of spectral power, as IES TM-27 names them, each with its SI unit. */
export const SI_UNITS = { flux: "W/nm", irradiance: "W/m²/nm", radiance: "W/sr/m²/nm", intensity: "W/sr/nm" } as const;

export type Power = keyof typeof SI_UNITS;

/** What a spectrum's values are: a kind of power, a detector's raw counts, a surface's or filter's fractions, or in a unit that cannot be read. */
export type Quantity = Power | "counts" | "reflectance" | "unknown";

export const UNLESS_CALIBRATED = "Unless they were corrected for the detector's response, the colour numbers are wrong.";

/** What must be said wherever such values are rated as a lamp. */
export const DOUBTS: Readonly<Partial<Record<Quantity, string>>> = {
  counts: `The values are raw counts. ${UNLESS_CALIBRATED}`,
  reflectance: "This is not a lamp: the values are those of a surface or a filter.",
};

/** An absolute unit of spectral power. */
export interface Unit {
  /** Such as `mW/m²/nm`. */
  readonly name: string;
  /** What one of it is in the SI unit of its quantity. */
  readonly watts: number;
  readonly quantity: Power;
}

export const isPower = (quantity: Quantity | undefined): quantity is Power => quantity !== undefined && quantity in SI_UNITS;

/** Lux from W/nm would be lumens under another name. Values that state no quantity are taken at the user's word. */
export function requireQuantity(given: Quantity | undefined, needed: Power | "power", measure: string): void {
  if (!given || given === needed) return;
  if (needed === "power" && isPower(given)) return;
  const wanted = needed === "power" ? "absolute spectral power" : `spectral ${needed}, in ${SI_UNITS[needed]}`;
  if (given === "unknown")
    throw new NotDefined(`${measure} needs ${wanted}, but the unit of the values cannot be read.`, "wrong-quantity");
  const found = isPower(given) ? `the unit is that of ${given}, ${SI_UNITS[given]}` : `the values are ${given}, without a unit`;
  throw new NotDefined(`${measure} needs ${wanted}, but ${found}.`, "wrong-quantity");
}
