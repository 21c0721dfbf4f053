import type { FailureTheory, Strengths } from '@strake/elements';
import { entry, inverse } from '@strake/linalg';
import { CardError } from '../reading.ts';
import type { MaterialCard } from './cards.ts';
import { inPlaneStress, inTransverseShear, type Law, ofSheet } from './laws.ts';

/** A MAT2's terms are all in the ply's plane, so as a ply it is rigid in transverse shear. */
export const inPlyShear: typeof inTransverseShear = (card) =>
  card.card === 'MAT2' ? undefined : inTransverseShear(card);

/** A blank limit in compression is that in tension. Old decks give it a minus sign. */
function limitsOf(given: MaterialCard): Strengths | undefined {
  const card = ofSheet(given);
  const [xt, xc, yt, yc, s] =
    card.card === 'MAT8'
      ? [card.xt, card.xc, card.yt, card.yc, card.s]
      : [card.st, card.sc, card.st, card.sc, card.ss];
  const [Xt, Xc, Yt, Yc, S] = [xt, xc || xt, yt, yc || yt, s].map((limit) => Math.abs(limit ?? 0));
  if (!(Xt && Yt && S)) return undefined;
  return { Xt, Xc, Yt, Yc, S, F12: card.card === 'MAT8' ? card.f12 : 0 };
}

/**
 * The limits as the theory wants them. Each changes between stress and strain by the modulus of its
 * own direction. In COSMIC's dialect they are strains just where the theory is STRAIN.
 */
export function strengthsFor(theory: FailureTheory, isCosmic: boolean): Law<Strengths | undefined> {
  return (card) => {
    if (card.card === 'MAT8' && card.strn !== 0 && card.strn !== 1)
      throw new CardError('it must be 0 or 1', 'strn');
    const limits = limitsOf(card);
    const wantsStrains = theory === 'STRAIN';
    const areStrains = (card.card === 'MAT8' && card.strn === 1) || (isCosmic && wantsStrains);
    if (!limits || areStrains === wantsStrains) return limits;
    const compliance = inverse(inPlaneStress(card).D);
    if (!compliance)
      throw new CardError('its limits cannot be converted without all of its moduli');
    const [x, y, xy] = [0, 1, 2].map((i) => entry(compliance, i, i) ** (wantsStrains ? 1 : -1));
    const { Xt, Xc, Yt, Yc, S, F12 } = limits;
    return { Xt: x * Xt, Xc: x * Xc, Yt: y * Yt, Yc: y * Yc, S: xy * S, F12 };
  };
}
