import { checkSampleCount, type Grid, type Numbers, SAME_WAVELENGTH, sharedGrid } from "./grid.ts";
import type { Origin } from "./origin.ts";
import type { Quantity, Unit } from "./quantity.ts";
import type { Rating } from "./rating.ts";
import { brief, InvalidInput } from "./refusal.ts";

/** Power, reflectance or transmittance by wavelength. Make one with `makeSpectrum`, and never change it: results are cached. */
export interface Spectrum {
  readonly wavelengths: Grid;
  readonly values: Numbers;
  /** What the values are, where their heading or file says so. */
  readonly quantity?: Quantity;
  /** Set where the values were not measured, so that all that is worked out from them is an estimate. */
  readonly origin?: Origin;
  /** Its lamp's power and the like. A change of unit or of light level leaves them as they are; `mix` adds the power up. */
  readonly rating?: Rating;
}

/** Checks, sorts and copies samples. A sample given twice counts once; one wavelength with two values is refused. */
export function makeSpectrum(wavelengths: ArrayLike<number>, values: ArrayLike<number>): Spectrum {
  const count = wavelengths.length;
  if (count !== values.length) throw new InvalidInput(`There are ${count} wavelengths but ${values.length} values.`);
  checkSampleCount(count);
  for (let i = 0; i < count; i++) {
    if (!(Number.isFinite(wavelengths[i]) && wavelengths[i] > 0))
      throw new InvalidInput(`${wavelengths[i]} is not a wavelength.`);
    if (!Number.isFinite(values[i])) throw new InvalidInput(`The value at ${brief(wavelengths[i])} nm is not a number.`);
  }
  const order = Array.from({ length: count }, (_, i) => i).sort((a, b) => wavelengths[a] - wavelengths[b]);
  const kept = order.filter((i, rank) => {
    const previous = order[rank - 1];
    if (rank === 0 || wavelengths[i] - wavelengths[previous] > SAME_WAVELENGTH) return true;
    if (values[i] === values[previous]) return false;
    const both = `${brief(values[previous])} and ${brief(values[i])}`;
    throw new InvalidInput(`${brief(wavelengths[i])} nm appears twice, with the values ${both}. Remove one of them.`);
  });
  if (kept.length < 2) throw new InvalidInput("A spectrum needs values at two wavelengths or more.");
  return { wavelengths: sharedGrid(kept.map((i) => wavelengths[i])), values: Float64Array.from(kept, (i) => values[i]) };
}

/** A formula, evaluated on a grid. */
export const sampled = (wavelengths: Grid, valueAt: (nm: number) => number): Spectrum => ({
  wavelengths,
  values: wavelengths.map((nm) => valueAt(nm)),
});

export const scaled = (spectrum: Spectrum, factor: number): Spectrum => ({
  ...spectrum,
  values: spectrum.values.map((value) => value * factor),
});

/** Values in a unit such as mW/m²/nm, as absolute measures need them: in SI units, and marked with their quantity. */
export const inSiUnits = (spectrum: Spectrum, unit: Unit | undefined): Spectrum =>
  unit ? { ...scaled(spectrum, unit.watts), quantity: unit.quantity } : spectrum;

/** Photon flux to energy: µmol/s to W, per nm and per whatever area the values had. */
export const photonsToEnergy = ({ wavelengths, values }: Spectrum): Spectrum => ({
  wavelengths,
  values: values.map((value, i) => value / (MICROMOLES_PER_JOULE_NM * wavelengths[i])),
});

/** 1e-3/(h·c·N_A): a joule at λ nm is this times λ µmol of photons. */
export const MICROMOLES_PER_JOULE_NM: number = 1e-3 / (6.62607015e-34 * 299792458 * 6.02214076e23);

export function largest(values: Numbers): number {
  let most = -Infinity;
  for (let i = 0; i < values.length; i++) most = Math.max(most, values[i]);
  return most;
}
