import { addScaled, entry, identity, type Matrix, matrixOf, rowOf } from './matrix.ts';

/** A pivot this small, in rows scaled to a largest entry of 1, is round-off. */
const VANISHING_PIVOT = 1e-13;

/** X such that A X = B, by Gauss-Jordan elimination with row pivoting. None if A is singular. */
export function solveDense(A: Matrix, B: Matrix): Matrix | undefined {
  const n = A.rows;
  const augmented = matrixOf(n, n + B.columns, (i, j) =>
    j < n ? entry(A, i, j) : entry(B, i, j - n),
  );
  const rows = Array.from({ length: n }, (_, i) => rowOf(augmented, i));
  const sizes = rows.map((row) =>
    row.subarray(0, n).reduce((most, a) => Math.max(most, Math.abs(a)), 0),
  );
  const merit = (i: number, k: number): number => Math.abs(rows[i][k]) / sizes[i];
  for (let k = 0; k < n; k++) {
    let best = k;
    for (let i = k + 1; i < n; i++) if (merit(i, k) > merit(best, k)) best = i;
    if (!(merit(best, k) > VANISHING_PIVOT)) return undefined;
    [rows[k], rows[best], sizes[k], sizes[best]] = [rows[best], rows[k], sizes[best], sizes[k]];
    for (let i = 0; i < n; i++) {
      if (i !== k && rows[i][k] !== 0) addScaled(rows[i], -rows[i][k] / rows[k][k], rows[k]);
    }
  }
  return matrixOf(n, B.columns, (i, j) => rows[i][n + j] / rows[i][i]);
}

export function inverse(A: Matrix): Matrix | undefined {
  return solveDense(A, identity(A.rows));
}
