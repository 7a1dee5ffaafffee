import type { Numbers } from "../spectrum/grid.ts";
import { once } from "../spectrum/remember.ts";
import { inBlocks, paddedCount, plainSampleSums, type SampleSums } from "./sample-sums.ts";
import { SAMPLE_SUMS_WASM } from "./sample-sums-bytes.ts";

type Kernel = (reflectances: number, spans: number, sums: number, third: number) => void;

const PAGE_BYTES = 65536;
const BYTES = Float64Array.BYTES_PER_ELEMENT;

const compiled = once(() => new WebAssembly.Module(Uint8Array.from(SAMPLE_SUMS_WASM)));

/** Throws where WebAssembly or its SIMD is missing, or forbidden by the page's policy. */
export function simdSampleSums(samples: readonly Numbers[]): SampleSums {
  const count = paddedCount(samples);
  const nodes = samples[0].length;
  const { reflectances, spans } = inBlocks(samples);
  const sumsAt = reflectances.byteLength;
  const lightAt = sumsAt + 3 * count * BYTES;
  const spansAt = lightAt + 3 * nodes * BYTES;
  const memory = new WebAssembly.Memory({ initial: Math.ceil((spansAt + spans.byteLength) / PAGE_BYTES) });
  const run = new WebAssembly.Instance(compiled(), { host: { memory } }).exports.run as Kernel;
  new Float64Array(memory.buffer, 0, reflectances.length).set(reflectances);
  new Int32Array(memory.buffer, spansAt, spans.length).set(spans.map((place) => lightAt + place * BYTES));
  return {
    light: new Float64Array(memory.buffer, lightAt, 3 * nodes),
    sums: new Float64Array(memory.buffer, sumsAt, 3 * count),
    run: () => run(0, spansAt, sumsAt, count * BYTES),
  };
}

/** For the standard sets of samples, which are made once and used often. */
export function fastestSampleSums(samples: readonly Numbers[]): SampleSums {
  try {
    return simdSampleSums(samples);
  } catch {
    return plainSampleSums(samples);
  }
}
