import type { Numbers } from "../spectrum/grid.ts";

/** Samples are summed four at a time. */
export const BLOCK = 4;

/**
 * The inner loop of CRI and TM-30: three sums over wavelength for each sample. Fill `light` with X, Y and Z at each
 * wavelength in turn, and call `run`.
 */
export interface SampleSums {
  readonly light: Float64Array;
  /** All X, then all Y, then all Z, each padded to whole blocks. The next run overwrites it. */
  readonly sums: Float64Array;
  run(): void;
}

export const paddedCount = (samples: readonly Numbers[]): number => Math.ceil(samples.length / BLOCK) * BLOCK;

/** Samples in the order that the loop reads them. */
export interface Blocks {
  /** By block, then wavelength, then sample. */
  readonly reflectances: Numbers;
  /** For each block, where it starts and ends in `light`. Wavelengths at either end where it is all zero are left out. */
  readonly spans: Int32Array;
}

export function inBlocks(samples: readonly Numbers[]): Blocks {
  const reflectances = new Float64Array(paddedCount(samples) * samples[0].length);
  const spans: number[] = [];
  let used = 0;
  for (let n = 0; n < samples.length; n += BLOCK) {
    const block = samples.slice(n, n + BLOCK);
    const isZero = (i: number): boolean => block.every((sample) => sample[i] === 0);
    let first = 0;
    let end = block[0].length;
    while (first + 1 < end && isZero(first)) first++;
    while (first + 1 < end && isZero(end - 1)) end--;
    for (const [k, sample] of block.entries())
      for (let i = first; i < end; i++) reflectances[used + (i - first) * BLOCK + k] = sample[i];
    used += (end - first) * BLOCK;
    spans.push(3 * first, 3 * end);
  }
  return { reflectances: reflectances.subarray(0, used), spans: Int32Array.from(spans) };
}

export function plainSampleSums(samples: readonly Numbers[]): SampleSums {
  const count = paddedCount(samples);
  const { reflectances, spans } = inBlocks(samples);
  const light = new Float64Array(3 * samples[0].length);
  const sums = new Float64Array(3 * count);
  const run = (): void => {
    // Two samples at a time: their six sums stay in registers.
    for (let n = 0, start = 0; n < count; n += 2) {
      const block = Math.floor(n / BLOCK);
      const end = spans[2 * block + 1];
      let at = start + (n % BLOCK);
      // prettier-ignore
      let X0 = 0, Y0 = 0, Z0 = 0, X1 = 0, Y1 = 0, Z1 = 0;
      for (let i = spans[2 * block]; i < end; i += 3, at += BLOCK) {
        X0 += reflectances[at] * light[i];
        Y0 += reflectances[at] * light[i + 1];
        Z0 += reflectances[at] * light[i + 2];
        X1 += reflectances[at + 1] * light[i];
        Y1 += reflectances[at + 1] * light[i + 1];
        Z1 += reflectances[at + 1] * light[i + 2];
      }
      sums[n] = X0;
      sums[n + 1] = X1;
      sums[count + n] = Y0;
      sums[count + n + 1] = Y1;
      sums[2 * count + n] = Z0;
      sums[2 * count + n + 1] = Z1;
      // After a block's second pair, the next block starts.
      if (n % BLOCK) start = at - (n % BLOCK);
    }
  };
  return { light, sums, run };
}
