import { addScaled, type Matrix, rowOf, scaled, type Vec3, vector, zeros } from '@strake/linalg';
import type { MassKind } from '../element.ts';
import { inEachDirection, lumpedAt } from '../mass.ts';
import type { Cell, Station } from './cells.ts';
import { jacobian } from './mapping.ts';

/** A grid takes ∫ ρ Nₐ; or a part in proportion to ∫ ρ Nₐ², never negative; or mass stays coupled. */
export type Lumping = 'shares' | 'diagonal' | 'never';

/** From the mass that each point of a rule stands for. Coupled, it is ∫ ρ Nₐ N_b. */
export function integratedMass(
  rule: readonly Pick<Station, 'N'>[],
  masses: readonly number[],
  kind: MassKind,
  lumping: Lumping,
): Matrix {
  const n = rule[0].N.length;
  if (kind === 'coupled' || lumping === 'never') {
    const M = zeros(n);
    rule.forEach(({ N }, p) =>
      N.forEach((value, a) => addScaled(rowOf(M, a), masses[p] * value, N)),
    );
    return inEachDirection(M, 3);
  }
  const shares = vector(n);
  rule.forEach(({ N }, p) =>
    addScaled(shares, masses[p], lumping === 'shares' ? N : N.map((value) => value * value)),
  );
  const add = (a: number, b: number): number => a + b;
  return lumpedAt(scaled(masses.reduce(add) / (shares.reduce(add) || 1), shares), 3);
}

export function solidMass(
  { massRule }: Cell,
  points: readonly Vec3[],
  density: (station: Station) => number,
  kind: MassKind,
  lumping: Lumping,
): Matrix {
  const masses = massRule.map(
    (station) =>
      density(station) * station.weight * Math.abs(jacobian(station.dN, points).determinant),
  );
  return integratedMass(massRule, masses, kind, lumping);
}
