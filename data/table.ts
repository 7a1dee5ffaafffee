/** Curves that share an even wavelength grid, in nm. */
export interface Table {
  readonly start: number;
  readonly step: number;
  readonly columns: readonly (readonly number[])[];
}

/** A table stored without loss as repeated differences of whole numbers, which compress to less than half the size. */
export interface PackedTable extends Omit<Table, "columns"> {
  /** Each number is in base 32, lowest digit first, with its sign in the lowest bit; 32 is added to all but its last digit. */
  readonly columns: readonly string[];
  readonly decimals: number;
  /** The common factor that was taken out of the whole numbers. */
  readonly factor: number;
  /** How many times the differences were taken. */
  readonly order: number;
}

const DIGITS = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";

function numbersIn(text: string): number[] {
  const numbers: number[] = [];
  let sum = 0;
  let weight = 1;
  for (const character of text) {
    const digit = DIGITS.indexOf(character);
    sum += (digit % 32) * weight;
    weight *= 32;
    if (digit >= 32) continue;
    numbers.push(sum % 2 ? (1 - sum) / 2 : sum / 2);
    sum = 0;
    weight = 1;
  }
  return numbers;
}

export function unpack({ start, step, columns, decimals, factor, order }: PackedTable): Table {
  const unit = 10 ** decimals;
  const restore = (text: string): number[] => {
    const whole = numbersIn(text);
    for (let pass = 0; pass < order; pass++) for (let i = 1; i < whole.length; i++) whole[i] += whole[i - 1];
    return whole.map((value) => (value * factor) / unit);
  };
  return { start, step, columns: columns.map(restore) };
}
