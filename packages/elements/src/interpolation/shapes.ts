import { apply, inverse, type Matrix, matrixOf, product, range, transpose } from '@strake/linalg';
import type { Natural } from './quadrature.ts';

/** Shape functions on a reference cell. */
export interface Interpolation {
  readonly nodes: readonly Natural[];
  /** Nₐ at a place. */
  values(at: Natural): Float64Array;
  /** ∂Nₐ/∂ξᵢ, with a row for each direction i and a column for each node a. */
  gradients(at: Natural): Matrix;
}

/** The exponents of a monomial: [2, 1] is ξ²η. */
type Monomial = readonly number[];

function monomial(exponents: Monomial, at: Natural, differentiated = -1): number {
  return exponents.reduce(
    (value, n, i) => value * (i === differentiated ? n && n * at[i] ** (n - 1) : at[i] ** n),
    1,
  );
}

/** The combinations of the monomials that are 1 at one node and 0 at the others. */
export function nodalBasis(
  nodes: readonly Natural[],
  monomials: readonly Monomial[],
): Interpolation {
  const n = nodes.length;
  const coefficients = inverse(matrixOf(n, n, (a, m) => monomial(monomials[m], nodes[a])));
  if (!coefficients) throw new Error('the nodes do not determine the polynomial');
  const byNode = transpose(coefficients);
  return {
    nodes,
    values: (at) =>
      apply(
        byNode,
        monomials.map((exponents) => monomial(exponents, at)),
      ),
    gradients: (at) =>
      product(
        matrixOf(at.length, n, (i, m) => monomial(monomials[m], at, i)),
        coefficients,
      ),
  };
}

/** Every monomial in so many variables, with no exponent above `highest`. */
export function monomialsUpTo(highest: number, dimensions: number): Monomial[] {
  if (dimensions === 0) return [[]];
  return monomialsUpTo(highest, dimensions - 1).flatMap((rest) =>
    Array.from({ length: highest + 1 }, (_, n) => [...rest, n]),
  );
}

/** The serendipity space: at most one exponent of a monomial is above 1. */
export function serendipity(order: number, dimensions: number): Monomial[] {
  return monomialsUpTo(order, dimensions).filter(
    (exponents) => exponents.filter((n) => n > 1).length <= 1,
  );
}

/** The corners, followed by the points that divide each edge into equal parts. */
export function withMidsides(
  corners: readonly Natural[],
  edges: readonly (readonly [number, number])[],
  parts = 2,
): Natural[] {
  const along = ([a, b]: readonly [number, number]): Natural[] =>
    range(parts - 1, 1).map((k) => corners[a].map((x, i) => x + (k * (corners[b][i] - x)) / parts));
  return [...corners, ...edges.flatMap(along)];
}

/** Makes a value when it is first asked for, so that unused elements cost no start-up time. */
export function once<T>(make: () => T): () => T {
  let value: T | undefined;
  return () => (value ??= make());
}

export const SQUARE: readonly Natural[] = [
  [-1, -1],
  [1, -1],
  [1, 1],
  [-1, 1],
];
export const bilinear = once(() => nodalBasis(SQUARE, serendipity(1, 2)));
