import fc from 'fast-check';
import { expect, test } from 'vitest';
import { apply, congruent, entry, fromRows, sum, transpose } from '../small/matrix.ts';
import { solveDense } from '../small/solve.ts';
import { sparseByColumns, sparseCongruent } from './general.ts';
import { multiplySymmetric } from './symmetric.ts';

const dense = (rows, columns) => {
  const row = fc.array(fc.oneof(fc.constant(0), fc.integer({ min: -9, max: 9 })), {
    minLength: columns,
    maxLength: columns,
  });
  return fc.array(row, { minLength: rows, maxLength: rows }).map(fromRows);
};
const sparse = (A, lower = false) =>
  sparseByColumns(A.rows, A.columns, (j, add) => {
    for (let i = A.rows - 1; i >= (lower ? j : 0); i--) add(i, entry(A, i, j));
  });

test('a sparse congruence equals the dense one', () => {
  const property = fc.property(dense(6, 6), dense(6, 4), (half, T) => {
    const A = sum(half, transpose(half));
    const x = Float64Array.of(1, -20, 300, 5000);
    const reduced = sparseCongruent(sparse(T), { size: 6, ...sparse(A, true) });
    expect([...multiplySymmetric(reduced, x)]).toBeNear([...apply(congruent(T, A), x)]);
  });
  fc.assert(property, { seed: 1 });
});

test('a dense solve pivots, and says when there is no solution', () => {
  expect([
    ...solveDense(
      fromRows([
        [0, 2],
        [4, 1],
      ]),
      fromRows([[6], [7]]),
    ).data,
  ]).toBeNear([1, 3]);
  expect(
    solveDense(
      fromRows([
        [1, 2],
        [2, 4],
      ]),
      fromRows([[1], [1]]),
    ),
  ).toBeUndefined();
});
