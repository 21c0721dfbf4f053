import { describe, expect, it } from 'vitest';
import { SingularMatrixError } from '../errors.ts';
import { randomStream } from '../random.ts';
import {
  beam,
  diagonal,
  dyad,
  fromEntries,
  lattice,
  latticeRoots,
  spring,
  truss,
} from '../samples.ts';
import { multiplySymmetric } from '../sparse/symmetric.ts';
import { symmetricEigen } from './dense.ts';
import { eigenpairs } from './eigenpairs.ts';

const unitMass = (n) => diagonal(Array(n).fill(1));
const range = (n) => [...Array(n).keys()];
const dot = (a, b) => a.reduce((sum, value, i) => sum + value * b[i], 0);
const magnitudes = (A) => ({ ...A, values: A.values.map(Math.abs) });

/** Solves, and checks the residuals, M-orthonormality and the Sturm count. */
function solve(K, M, wanted, options = {}) {
  const result = eigenpairs(K, M, wanted, options);
  const { values, vectors, firstIndex, sturm } = result;
  const stride = Math.ceil(vectors.length / 40);
  vectors.forEach((x, k) => {
    const [Kx, Mx] = [multiplySymmetric(K, x), multiplySymmetric(M, x)];
    const residual = Kx.map((value, i) => value - values[k] * Mx[i]);
    const gross = multiplySymmetric(magnitudes(K), x.map(Math.abs));
    expect(dot(residual, residual)).toBeLessThanOrEqual(1e-15 * (1 + dot(gross, gross)));
    let worst = 0;
    for (let j = k; j >= 0; j -= stride)
      worst = Math.max(worst, Math.abs(dot(vectors[j], Mx) - Number(j === k)));
    expect(worst).toBeLessThan(1e-9);
  });
  expect(sturm.below).toBeGreaterThanOrEqual(firstIndex + values.length);
  if (values.length > 0) expect(sturm.shift).toBeGreaterThan(values.at(-1));
  return result;
}

function expectRoots({ values }, expected, tolerance = 1e-9, zero = 1e-12) {
  expect(values.length).toBe(expected.length);
  const misses = expected.filter(
    (root, k) => !(Math.abs(values[k] - root) <= tolerance * Math.abs(root) + zero),
  );
  expect(misses).toEqual([]);
}

describe('a lattice has the roots of theory', () => {
  const sides = [9, 9, 9];
  const [K, M, roots] = [lattice(sides, true), unitMass(729), latticeRoots(sides, true)];

  it.each([1, 2, 3, 20, 61])('the lowest %i, even where that cuts a cluster', (count) => {
    const result = solve(K, M, { count });
    expectRoots(result, roots.slice(0, count));
    expect(result.firstIndex).toBe(0);
    expect(result.sturm.below).toBe(roots.filter((root) => root < result.sturm.shift).length);
  });

  it('hundreds in a range, one of them 25 times over', () => {
    const result = solve(K, M, { lower: 4.1, upper: 6.9 });
    expectRoots(
      result,
      roots.filter((root) => root > 4.1 && root < 6.9),
    );
    expect(result.firstIndex).toBe(roots.filter((root) => root < 4.1).length);
  });

  it('those on the bounds included', () => {
    expectRoots(solve(K, M, { lower: roots[1], upper: roots[4] }), roots.slice(1, 7));
  });

  it('those nearest to a shift that lands on a root', () => {
    expectRoots(solve(K, M, { nearest: 6, count: 25 }), Array(25).fill(6));
  });

  it('the highest, as those nearest to a value far above them', () => {
    const result = solve(K, M, { nearest: 1e6, count: 4 });
    expectRoots(result, roots.slice(-4));
    expect(result.firstIndex).toBe(725);
  });

  it('none in an empty range', () => {
    expect(solve(K, M, { lower: 0.3, upper: 0.31 })).toMatchObject({ vectors: [], firstIndex: 1 });
    expect(solve(K, M, { lower: 20, count: 3 })).toMatchObject({ vectors: [], firstIndex: 729 });
  });

  it('the same to the last bit on one thread and on three', () => {
    const [large, mass] = [lattice([150, 100], true), unitMass(15000)];
    const result = solve(large, mass, { count: 6 }, { threads: 3 });
    expectRoots(result, latticeRoots([150, 100], true).slice(0, 6));
    expect(eigenpairs(large, mass, { count: 6 }, { threads: 1 })).toEqual(result);
  });
});

describe('free bodies', () => {
  it.each([{}, { lower: 0 }, { lower: -1 }])('keep their rigid roots with %o', (bounds) => {
    const result = solve(lattice([12, 12], false), unitMass(144), { ...bounds, count: 9 });
    expectRoots(result, latticeRoots([12, 12], false).slice(0, 9));
  });

  it.each([1e-18, 1e-6])('lose them to a lower bound of %d', (lower) => {
    const result = solve(truss(8, 5, 0), unitMass(80), { lower, count: 4 });
    expect(result.firstIndex).toBe(3);
    expect(result.values[0]).toBeGreaterThan(1e-3);
  });

  it('may be more than a block holds', () => {
    const K = fromEntries(
      60,
      range(30).flatMap((i) => spring(1 + i, 2 * i, 2 * i + 1)),
    );
    expectRoots(solve(K, unitMass(60), { count: 32 }), [...Array(30).fill(0), 2, 4]);
  });

  it('may have no stiffness at all', () => {
    expectRoots(solve(diagonal([0, 0, 0]), diagonal([1, 2, 3]), {}), [0, 0, 0]);
  });

  it('are singular where a motion has no mass either', () => {
    const K = fromEntries(4, [...spring(1, -1, 0), ...spring(2, 1, 2)]);
    const attempt = () => eigenpairs(K, diagonal([1, 0, 0, 0]), { count: 1 });
    expect(attempt).toThrow(SingularMatrixError);
    expect(attempt).toThrow(expect.objectContaining({ unknowns: [expect.toBeOneOf([1, 2]), 3] }));
  });
});

describe('singular mass', () => {
  const lumped = (elements, held) =>
    diagonal(
      range(2 * elements + 2)
        .map((i) => (i % 2 ? 0 : (i % (2 * elements) ? 1 : 0.5) / elements))
        .slice(held),
    );

  it('leaves a cantilever of 1000 elements the roots of beam theory', () => {
    const roots = [1.875104, 4.694091, 7.854757, 10.995541].map((beta) => beta ** 4);
    expectRoots(solve(beam(1000, 2), lumped(1000, 2), { count: 4 }), roots, 5e-4);
  });

  it('leaves a free beam two rigid roots and then those of theory', () => {
    const roots = [0, 0, 4.730041 ** 4, 7.853205 ** 4];
    expectRoots(solve(beam(200, 0), lumped(200, 0), { count: 4 }), roots, 1e-3, 1e-4);
  });

  it('gives only as many roots as there are masses', () => {
    expect(solve(beam(30, 2), lumped(30, 2), { count: 50 }).values.length).toBe(30);
    expect(solve(beam(3, 2), diagonal(Array(6).fill(0)), {}).values.length).toBe(0);
  });

  it.each([3, 40, 150])('gives as many roots as the rank of %i offset masses', (n) => {
    const M = fromEntries(
      2 * n,
      range(n).flatMap((i) => dyad(1, [2 * i, 2 * i + 1], [1, 0.3])),
    );
    expect(solve(beam(n, 2), M, {}).values.length).toBe(n);
  });
});

describe('small problems', () => {
  it.each([1, 2, 3, 5, 8, 9, 17, 50])('give all %i roots, over twelve decades', (n) => {
    // K = Bᵀ Λ B and M = Bᵀ B. B couples near neighbours, so that the entries fix every root well.
    const roots = range(n).map((i) => 10 ** ((12 * i) / Math.max(1, n - 1)));
    const units = range(n).map((i) => 10 ** (((7 * i) % 9) - 4));
    const rows = (weight) =>
      range(n).flatMap((i) =>
        dyad(weight(i), [i, i + 1 < n ? i + 1 : -1], [units[i], 0.5 * units[i + 1]]),
      );
    expectRoots(
      solve(
        fromEntries(
          n,
          rows((i) => roots[i]),
        ),
        fromEntries(
          n,
          rows(() => 1),
        ),
        {},
      ),
      roots,
    );
  });

  it('give the negative roots of an unstable structure, unless a bound shuts them out', () => {
    const K = diagonal([-50, -2, 3, 7]);
    expectRoots(solve(K, unitMass(4), { count: 3 }), [-50, -2, 3]);
    expectRoots(solve(K, unitMass(4), { lower: 0 }), [3, 7]);
    expectRoots(solve(K, diagonal([0, 1, 1, 1]), {}), [-2, 3, 7]);
  });

  it('agree with the dense solver, whatever is asked', () => {
    const random = randomStream(11);
    const pick = (n) => Math.floor(n * random());
    for (let trial = 0; trial < 150; trial++) {
      const n = 1 + pick(70);
      const vary = trial % 3 === 0 ? () => 1 : () => 10 ** (3 * random());
      const entries = range(pick(3 * n)).flatMap(() => {
        const [i, j] = [pick(n), pick(n + 1) - 1];
        return i === j ? [] : spring(vary(), i, j);
      });
      const masses = range(n).map(vary);
      const a = new Float64Array(n * n);
      for (const [i, j, k] of entries)
        a[j * n + i] = a[i * n + j] += k / Math.sqrt(masses[i] * masses[j]);
      const all = [...symmetricEigen(a, n).values].map((root) => (root < 1e-10 ? 0 : root));
      const [lower, upper] = [all[pick(n)] * 0.987, all[pick(n)] * 1.013].sort((x, y) => x - y);
      const wanted = {
        lower: pick(2) ? lower : undefined,
        upper: pick(2) ? upper : undefined,
        count: pick(3) ? 1 + pick(n + 2) : undefined,
        nearest: pick(3) ? undefined : all[pick(n)] * 1.0123,
      };
      const distance = (root) => Math.abs(root - (wanted.nearest ?? 0));
      const expected = all
        .filter((root) => root >= (wanted.lower ?? 0) && root <= (wanted.upper ?? Infinity))
        .sort((x, y) => distance(x) - distance(y))
        .slice(0, wanted.count)
        .sort((x, y) => x - y);
      const result = solve(fromEntries(n, entries), diagonal(masses), wanted);
      expectRoots(result, expected, 1e-8, 1e-10);
      result.values.forEach((value, k) => expect(value).toBeCloseTo(all[result.firstIndex + k], 5));
    }
  });
});

describe('the dense solver', () => {
  it.each([1e-200, 1, 1e200])('gives the roots and vectors of a chain scaled by %d', (scale) => {
    const n = 12;
    const a = new Float64Array(n * n).map(
      (_, i) => scale * ([2, -1][Math.abs((i % n) - Math.floor(i / n))] ?? 0),
    );
    const { values, vectors } = symmetricEigen(a, n);
    expectRoots(
      { values: values.map((value) => value / scale) },
      latticeRoots([n], true),
      1e-13,
      0,
    );
    range(n).forEach((k) => {
      const shape = range(n).map(
        (i) => Math.sqrt(2 / 13) * Math.sin(((i + 1) * (k + 1) * Math.PI) / 13),
      );
      expect(Math.abs(dot(shape, vectors.subarray(k * n)))).toBeCloseTo(1, 13);
    });
  });
});
