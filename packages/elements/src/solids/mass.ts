import { addScaled, type Matrix, rowOf, scaled, type Vec3, vector, zeros } from '@strake/linalg';
import type { MassKind } from '../element.ts';
import { inEachDirection, lumpedAt } from '../mass.ts';
import type { Cell } from './cells.ts';
import { jacobian } from './mapping.ts';

/** Coupled: ∫ ρ Nₐ N_b. Lumped: ∫ ρ Nₐ, or, where that can be negative, shares in ∫ ρ Nₐ². */
export function solidMass(
  { massRule, corners }: Cell,
  points: readonly Vec3[],
  rho: number,
  kind: MassKind,
): Matrix {
  const n = points.length;
  const volumes = massRule.map(
    ({ dN, weight }) => weight * Math.abs(jacobian(dN, points).determinant),
  );
  if (kind === 'coupled') {
    const M = zeros(n);
    massRule.forEach(({ N }, p) =>
      N.forEach((value, a) => addScaled(rowOf(M, a), rho * volumes[p] * value, N)),
    );
    return inEachDirection(M, 3);
  }
  const shares = vector(n);
  massRule.forEach(({ N }, p) =>
    addScaled(shares, volumes[p], n === corners.length ? N : N.map((value) => value * value)),
  );
  const add = (a: number, b: number): number => a + b;
  return lumpedAt(scaled((rho * volumes.reduce(add)) / shares.reduce(add), shares), 3);
}
