import type { Numbers } from "../spectrum/grid.ts";

/** In MK⁻¹. A quintic over so short a stretch follows sums of Planck's law to about 1e-11 of their size. */
const SEGMENT = 12.5;
/** Six Chebyshev points, as fractions of a segment. */
const NODES = [0, 1, 2, 3, 4, 5].map((k) => (1 - Math.cos((Math.PI * (k + 0.5)) / 6)) / 2);

/** The coefficients of Newton's form of the quintic through the nodes, six for each quantity in turn. */
function dividedDifferences(atNodes: readonly ArrayLike<number>[]): Float64Array {
  const coefficients = new Float64Array(6 * atNodes[0].length);
  for (let at = 0; at < coefficients.length; at += 6) {
    for (let k = 0; k < 6; k++) coefficients[at + k] = atNodes[k][at / 6];
    for (let order = 1; order < 6; order++)
      for (let k = 5; k >= order; k--)
        coefficients[at + k] = (coefficients[at + k] - coefficients[at + k - 1]) / (NODES[k] - NODES[k - order]);
  }
  return coefficients;
}

/** The quintics at the fraction `t` of their segment. */
function evaluate(c: Numbers, t: number, into: Float64Array): Numbers {
  const p1 = t - NODES[0];
  const p2 = p1 * (t - NODES[1]);
  const p3 = p2 * (t - NODES[2]);
  const p4 = p3 * (t - NODES[3]);
  const p5 = p4 * (t - NODES[4]);
  for (let i = 0, at = 0; i < into.length; i++, at += 6)
    into[i] = c[at] + c[at + 1] * p1 + c[at + 2] * p2 + c[at + 3] * p3 + c[at + 4] * p4 + c[at + 5] * p5;
  return into;
}

/** Where such a quintic strays furthest: the ends of its segment, and the middle. */
const PROBES = [0, 0.5, 1];

/**
 * Makes quantities that vary smoothly with reciprocal temperature cheap to ask for: `exact` runs six times in each segment
 * that is used, however many lamps fall in it. The next call may overwrite the array that one gives.
 *
 * Quantities that may have a kink come with a `tolerance`. Each segment is then tried, and one that strays is left to `exact`.
 */
export function miredSeries(exact: (mired: number) => Numbers, tolerance?: number): (mired: number) => Numbers {
  const segments = new Map<number, Numbers | null>();
  let shared = new Float64Array(0);

  function fit(index: number): Numbers | null {
    const exactAt = (t: number): Numbers => exact((index + t) * SEGMENT);
    const coefficients = dividedDifferences(NODES.map(exactAt));
    if (shared.length === 0) shared = new Float64Array(coefficients.length / 6);
    if (tolerance === undefined) return coefficients;
    const holdsAt = (t: number): boolean => {
      const fitted = evaluate(coefficients, t, shared);
      return exactAt(t).every((value, i) => Math.abs(value - fitted[i]) <= tolerance);
    };
    return PROBES.every(holdsAt) ? coefficients : null;
  }

  return (mired) => {
    const index = Math.floor(mired / SEGMENT);
    let coefficients = segments.get(index);
    if (coefficients === undefined) {
      coefficients = fit(index);
      segments.set(index, coefficients);
    }
    return coefficients ? evaluate(coefficients, mired / SEGMENT - index, shared) : exact(mired);
  };
}
