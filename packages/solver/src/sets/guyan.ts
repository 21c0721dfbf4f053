import { addColumn, sparseByColumns, type SparseMatrix, unfolded } from '@strake/linalg';
import type { Sets } from './sets.ts';

const COLUMNS_AT_ONCE = 32;

/**
 * Guyan's reduction, u_n = G u_a: each column is the static shape for a unit motion of one kept
 * freedom, so the omitted ones follow as −K_oo⁻¹ K_oa. A column with no omitted neighbour is a
 * single 1, and a large a set stays sparse.
 */
export function staticShapes(sets: Sets, kept: Int32Array, omitted: Int32Array): SparseMatrix {
  const K = unfolded(sets.stiffness);
  const n = omitted.length;
  const place = new Int32Array(K.rows).fill(-1);
  omitted.forEach((freedom, k) => (place[freedom] = k));
  const bordering = kept.filter((j) =>
    K.rowIndex.subarray(K.columnStart[j], K.columnStart[j + 1]).some((i) => place[i] >= 0),
  );
  const factor = sets.factor(omitted);
  const shapes = new Float64Array(n * COLUMNS_AT_ONCE);

  const solveFrom = (first: number): void => {
    const batch = bordering.subarray(first, first + COLUMNS_AT_ONCE);
    shapes.fill(0);
    batch.forEach((j, c) =>
      addColumn(K, j, -1, (i, value) => place[i] >= 0 && (shapes[c * n + place[i]] = value)),
    );
    factor.solve(shapes.subarray(0, n * batch.length), batch.length);
  };
  let next = 0;
  const G = sparseByColumns(K.rows, kept.length, (column, add) => {
    add(kept[column], 1);
    if (bordering[next] !== kept[column]) return;
    if (next % COLUMNS_AT_ONCE === 0) solveFrom(next);
    const start = (next++ % COLUMNS_AT_ONCE) * n;
    omitted.forEach((freedom, k) => add(freedom, shapes[start + k]));
  });
  factor.release();
  return G;
}
