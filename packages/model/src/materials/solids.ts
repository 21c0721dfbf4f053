import { type MAT2, type MAT8, PIS2D4, PIS2D8, type ValueOf, type Deck } from '@strake/deck';
import type { Elastic } from '@strake/elements';
import { matrixOf, symmetricEigen } from '@strake/linalg';
import { CardError } from '../reading.ts';

/** From the upper triangle of G, by rows. */
export function anisotropicSolid({
  gij,
  a,
  rho,
}: {
  gij: readonly number[];
  a: readonly number[];
  rho: number;
}): Elastic {
  const upper = (i: number, j: number): number => gij[(i * (11 - i)) / 2 + j];
  const D = matrixOf(6, 6, (i, j) => upper(Math.min(i, j), Math.max(i, j)));
  const { values } = symmetricEigen(D.data.slice(), 6);
  if (values[0] < -ROUNDING * values[5])
    throw new CardError('some strain would give it a negative energy', 'gij');
  return { D, alpha: a, rho };
}

/** What eight-column fields may take from a root that should be zero. */
const ROUNDING = 1e-6;

/** Whether a MAT8 is the thermostructural elements' matrix, and not a ply. */
export function holdsMatrix(deck: Deck): (mid: number) => boolean {
  const named = new Set([...deck.cards(PIS2D4), ...deck.cards(PIS2D8)].map(({ mid }) => mid));
  return (mid) => deck.kinds.has('APPISO') || named.has(mid);
}

/** Such a MAT8 has the fields of a MAT2, in the same places. */
export function asMatrix(card: ValueOf<typeof MAT8>): ValueOf<typeof MAT2> {
  const { entry, mid, e1: g11, e2: g12, nu12: g13, g12: g22, g1z: g23, g2z: g33, rho } = card;
  const [a, tref, ge] = [[...card.a, card.tref], card.xt ?? 0, card.xc ?? 0];
  const blanks = { st: undefined, sc: undefined, ss: undefined, mcsid: undefined, geij: undefined };
  return { card: 'MAT2', entry, mid, g11, g12, g13, g22, g23, g33, rho, a, tref, ge, ...blanks };
}
