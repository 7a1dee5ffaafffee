/** Rounds halves away from zero, as a spreadsheet's formats do, and never gives −0. */
export function roundTo(value: number, decimals: number): number {
  const factor = 10 ** decimals;
  // The detour through 15 digits keeps 1.005 from rounding down.
  const rounded = Math.round(Number((Math.abs(value) * factor).toPrecision(15))) / factor;
  return rounded === 0 ? 0 : Math.sign(value) * rounded;
}

const SOUND_DIGITS = 12;

/** Without the noise of sums: a spectrum that was scaled to 2100 lm may add up to 2099.999999999999. */
export const withoutNoise = (value: number): number => Number(value.toPrecision(SOUND_DIGITS));

/** A number as it is printed, with a plain hyphen for minus and never as "-0". */
export const fixed = (value: number, decimals: number): string => roundTo(value, decimals).toFixed(Math.max(0, decimals));
