// Written here because the packages for it bring a whole matrix library, which every workbook would wait for as it opens.
type Square = readonly (readonly number[])[];

/** Keeps the equations solvable where one column repeats another. */
const RIDGE = 1e-12;
const NEGLIGIBLE = 1e-11;

/** The normal equations among the `free` unknowns, by Gauss–Jordan elimination; the others are 0. They need no pivoting. */
function solveAmong(gram: Square, right: readonly number[], free: readonly number[]): number[] {
  const rows = free.map((i) => [...free.map((j) => gram[i][j] + (i === j ? RIDGE : 0)), right[i]]);
  for (const [k, pivot] of rows.entries())
    for (const row of rows) {
      if (row === pivot) continue;
      const factor = row[k] / pivot[k];
      pivot.forEach((value, j) => (row[j] -= factor * value));
    }
  const solution = right.map(() => 0);
  free.forEach((i, k) => (solution[i] = rows[k][free.length] / rows[k][k]));
  return solution;
}

/** Lawson and Hanson's method: the x ≥ 0 with the least |Ax − b|, from AᵀA and Aᵀb. A's columns and b should be of length 1. */
export function nonNegativeLeastSquares(gram: Square, right: readonly number[]): number[] {
  let x = right.map(() => 0);
  let free: number[] = [];
  for (let round = 0; round < 5 * right.length; round++) {
    const slopes = right.map((value, i) => (free.includes(i) ? 0 : value - x.reduce((sum, xj, j) => sum + gram[i][j] * xj, 0)));
    const steepest = Math.max(...slopes);
    if (steepest < NEGLIGIBLE) break;
    free.push(slopes.indexOf(steepest));
    for (;;) {
      const wanted = solveAmong(gram, right, free);
      const blocking = free.filter((i) => wanted[i] < 0);
      // Go as far as the first unknown that reaches zero, and hold that one there.
      const steps = blocking.map((i) => x[i] / (x[i] - wanted[i]));
      const step = Math.min(1, ...steps);
      x = x.map((value, i) => Math.max(0, value + step * (wanted[i] - value)));
      if (!blocking.length) break;
      const held = blocking[steps.indexOf(step)];
      x[held] = 0;
      free = free.filter((i) => i !== held);
    }
  }
  return x;
}
