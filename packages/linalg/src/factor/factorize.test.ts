import { mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { ResourceError, SingularMatrixError } from '../errors.ts';
import { chooseBlas } from '../kernels/blas.ts';
import { NO_LOG } from '../options.ts';
import { randomStream } from '../random.ts';
import {
  beam,
  diagonal,
  fromEntries,
  lattice,
  latticeRoots,
  solid,
  spring,
  truss,
} from '../samples.ts';
import { multiplySymmetric } from '../sparse/symmetric.ts';
import { factorize } from './factorize.ts';

const range = (n) => [...Array(n).keys()];
const hasBlas = chooseBlas(Infinity) !== undefined;

/** Solves for right-hand sides made from known solutions. */
function solveKnown(A, options = {}, columns = 1) {
  const random = randomStream(5);
  const known = new Float64Array(A.size * columns).map(() => random() - 0.5);
  const x = new Float64Array(known.length);
  for (let at = 0; at < x.length; at += A.size)
    x.set(multiplySymmetric(A, known.subarray(at, at + A.size)), at);
  const remarks = [];
  const factor = factorize(A, {
    ...options,
    log: { ...NO_LOG, detail: (text) => remarks.push(text) },
  });
  factor.solve(x, columns);
  factor.release();
  const error = x.reduce((worst, value, i) => Math.max(worst, Math.abs(value - known[i])), 0);
  return { ...factor, bytes: Buffer.from(x.buffer), error, remarks: remarks.join('\n') };
}

function singularUnknowns(A, options = {}) {
  try {
    factorize(A, options).release();
    return [];
  } catch (error) {
    if (error instanceof SingularMatrixError) return error.unknowns;
    throw error;
  }
}

function shifted(A, shift) {
  const values = A.values.slice();
  for (let j = 0; j < A.size; j++) values[A.columnStart[j]] -= shift;
  return { ...A, values };
}

/** 11,000 unknowns, with fronts of several panels. */
const { matrix: large, groups } = solid([14, 14, 14], 4);

afterEach(() => {
  vi.unstubAllEnvs();
  vi.restoreAllMocks();
});

describe.each(hasBlas ? ['wasm', 'blas'] : ['wasm'])('on the %s kernels', (kernels) => {
  const solveOn = (...parameters) => {
    vi.stubEnv('STRAKE_KERNELS', kernels);
    return solveKnown(...parameters);
  };

  it('dense matrices on either side of every tile and panel size are solved', () => {
    for (const n of [1, 2, 3, 4, 5, 15, 16, 17, 33, 191, 192, 193, 259, 401]) {
      const entries = range(n).flatMap((i) => range(i + 1).map((j) => [i, j, 0.9 ** (i - j)]));
      expect(solveOn(fromEntries(n, entries), {}, 1 + (n % 7)).error).toBeLessThan(1e-12);
    }
  });

  it('a solid is solved for many right-hand sides, to the same bits on any number of threads', () => {
    const [one, three] = [1, 3].map((threads) => solveOn(large, { groups, threads }, 37));
    expect(one.error).toBeLessThan(1e-12);
    expect(three.remarks).toMatch(new RegExp(`kernels: ${kernels}.*threads: 3`));
    expect(three.bytes.equals(one.bytes)).toBe(true);
  });

  it('an indefinite matrix has as many negative pivots as negative eigenvalues', () => {
    const result = solveOn(shifted(lattice([15, 14, 13], true), 2.3), { indefinite: true });
    expect(result.negativePivots).toBe(
      latticeRoots([15, 14, 13], true).filter((root) => root < 2.3).length,
    );
    expect(result.error).toBeLessThan(1e-11);
  });
});

describe('the back end', () => {
  it('is WebAssembly on one thread for a small job', () => {
    vi.stubEnv('STRAKE_KERNELS', '');
    expect(solveKnown(lattice([20, 20], true), { threads: 8 }).remarks).toMatch(
      'kernels: wasm, threads: 1',
    );
  });

  it.each(['/nonexistent/libblas.so', 'libm.so.6'])(
    'is not %s, and forcing that is an error',
    (name) => {
      vi.stubEnv('STRAKE_BLAS', name);
      vi.stubEnv('STRAKE_KERNELS', '');
      expect(chooseBlas(Infinity)).toBeUndefined();
      vi.stubEnv('STRAKE_KERNELS', 'blas');
      expect(() => factorize(diagonal([1]))).toThrow(ResourceError);
    },
  );

  it('must be one that exists', () => {
    vi.stubEnv('STRAKE_KERNELS', 'cuda');
    expect(() => factorize(diagonal([1]))).toThrow('must be wasm or blas');
  });
});

describe('any pattern is solved', () => {
  it('none at all', () => {
    expect(solveKnown(diagonal([])).error).toBe(0);
  });

  it('a diagonal', () => {
    expect(solveKnown(diagonal(range(20_000).map((i) => 1 + i))).error).toBeLessThan(1e-15);
  });

  it('a star, without fill', () => {
    const entries = range(20_000).flatMap((i) => spring(1, i, i === 0 ? -1 : 0));
    const { error, remarks } = solveKnown(fromEntries(20_000, entries));
    expect(error).toBeLessThan(1e-9);
    expect(remarks).toMatch('39999 factor entries');
  });

  it('random graphs in many pieces, with random groups', () => {
    const random = randomStream(2);
    const pick = (n) => Math.floor(n * random());
    for (let trial = 0; trial < 60; trial++) {
      const n = 1 + pick(1200);
      const links = range(pick(4 * n))
        .map(() => [pick(n), pick(n)])
        .filter(([i, j]) => i !== j);
      const entries = [
        ...range(n).map((i) => [i, i, 1]),
        ...links.flatMap(([i, j]) => spring(1, i, j)),
      ];
      let label = 0;
      const labels = Int32Array.from(
        range(n),
        () => (label += pick(1 + (trial % 4)) === 0 ? 1 : 0),
      );
      expect(solveKnown(fromEntries(n, entries), { groups: labels }).error).toBeLessThan(1e-13);
    }
  });
});

describe('singularity', () => {
  it('names every unknown that is loose or has a negative pivot', () => {
    expect(singularUnknowns(diagonal([1, 0, 2, -3, 0]))).toEqual([1, 3, 4]);
    expect(singularUnknowns(diagonal([1, 0, 2, -3, 0]), { indefinite: true })).toEqual([1, 4]);
  });

  it.each([
    [3, 2],
    [40, 30],
    [2000, 3],
    [100, 100],
  ])('finds each rigid motion of a %i by %i truss', (columns, rows) => {
    expect(singularUnknowns(truss(columns, rows, 0))).toHaveLength(3);
    expect(singularUnknowns(truss(columns, rows, 2))).toHaveLength(1);
  });

  it.each([1, 10, 1000])('tells a hinged beam of %i elements from a cantilever', (elements) => {
    expect(singularUnknowns(beam(elements, 1))).toHaveLength(1);
    const factor = factorize(beam(elements, 2));
    const x = new Float64Array(2 * elements);
    x[2 * elements - 2] = 1;
    factor.solve(x);
    expect(x[2 * elements - 2]).toBeCloseTo(1 / 3, 3);
  });

  it('passes a stiff spring on a soft one, and reports the ratio', () => {
    const factor = factorize(fromEntries(2, [...spring(1, -1, 0), ...spring(1e9, 0, 1)]));
    const x = Float64Array.of(0, 1);
    factor.solve(x);
    expect(x[1]).toBeCloseTo(1, 6);
    expect(factor.worstPivot.ratio / 1e9).toBeCloseTo(1, 5);
  });

  it('does not depend on the units of the unknowns', () => {
    const scaled = (A) => {
      const unit = (i) => 10 ** (((i * 7) % 41) - 20);
      const values = A.values.slice();
      for (let j = 0; j < A.size; j++) {
        for (let e = A.columnStart[j]; e < A.columnStart[j + 1]; e++)
          values[e] *= unit(j) * unit(A.rowIndex[e]);
      }
      return { ...A, values };
    };
    expect(singularUnknowns(scaled(truss(20, 10, 4)))).toHaveLength(0);
    expect(singularUnknowns(scaled(truss(20, 10, 0)))).toHaveLength(3);
  });

  it('is not blamed for an entry that is no number', () => {
    expect(() => factorize(diagonal([1, Infinity]))).toThrow(RangeError);
  });
});

describe('under a memory limit', () => {
  const MIB = 2 ** 20;
  const neededFor = (options) => {
    vi.spyOn(process.memoryUsage, 'rss').mockReturnValue(0);
    try {
      factorize(large, { ...options, memoryLimit: MIB });
    } catch (error) {
      expect(error).toBeInstanceOf(ResourceError);
      return MIB * Number(/at least (\d+) MiB/.exec(error.message)[1]);
    }
  };

  it('the size that a refusal names is enough, and the factor goes to a file with no name', () => {
    const scratchFolder = mkdtempSync(join(tmpdir(), 'strake-test-'));
    const options = { groups, threads: 2, scratchFolder };
    const limited = { ...options, memoryLimit: neededFor(options) };
    const open = factorize(large, limited);
    expect(readdirSync(scratchFolder)).toEqual([]);
    open.release();
    const spilled = solveKnown(large, limited, 5);
    rmSync(scratchFolder, { recursive: true });
    expect(spilled.remarks).toMatch('in a scratch file');
    expect(spilled.bytes.equals(solveKnown(large, options, 5).bytes)).toBe(true);
  });

  it('a scratch folder that cannot be used is named', () => {
    const options = { groups, scratchFolder: '/nonexistent' };
    expect(() => factorize(large, { ...options, memoryLimit: neededFor(options) })).toThrow(
      'scratch folder /nonexistent',
    );
  });
});

it('a released factor refuses to solve', () => {
  const factor = factorize(diagonal([2]));
  factor.release();
  expect(() => factor.solve(Float64Array.of(1))).toThrow('released');
});
