import { ADUM1, CDUM1, PDUM1, type ValueOf } from '@strake/deck';
import { range } from '@strake/linalg';
import { inPlaneStrain, inPlaneStress, isotropic } from '../materials/laws.ts';
import { CardError } from '../reading.ts';
import { type ElementContext, propertyOf } from './collector.ts';

function checkedId({ pid, t, gamma }: ValueOf<typeof PDUM1>): number {
  if (t <= 0) throw new CardError('it must be positive', 't');
  if (gamma !== 2 && !(gamma >= 0.25 && gamma < 1))
    throw new CardError('it must be at least 0.25 and less than 1, or else 2', 'gamma');
  return pid;
}

/** The corners and the mid-sides, with 0 for an absent one. Five grids in a row leave out side 2-3. */
function gridsOf({ g }: ValueOf<typeof CDUM1>, isTip: boolean): readonly number[] {
  if (!isTip) {
    if (!g[3]) throw new CardError('with GAMMA = 2 it needs four corners', 'g');
    return g;
  }
  const grids = g.length === 5 ? [...g.slice(0, 4), 0, g[4]] : g;
  if (!grids[3] || !grids[5] || grids.slice(6).some(Boolean))
    throw new CardError(
      'at a tip it has five or six grids, with one on each side from the tip',
      'g',
    );
  return grids;
}

export function readCracks({ reading, elements }: ElementContext): void {
  const declared = reading.sole(ADUM1);
  if (declared && (declared.nc !== 0 || declared.np > 3 || declared.nd !== 3))
    reading.fail(declared, 'only the crack element is implemented: NC = 0, NP up to 3 and ND = 3');
  const properties = reading.byId([PDUM1], checkedId);
  reading.each(CDUM1, (card) => {
    if (!declared) throw new CardError('it needs an ADUM1, to say that it is the crack element');
    const { mid, t, gamma, plane } = propertyOf(properties, card.pid);
    const corners = gamma === 2 ? 4 : 3;
    const grids = gridsOf(card, corners === 3);
    const present = grids.filter((id) => id > 0);
    if (present.length > declared.ng) throw new CardError(`ADUM1 allows ${declared.ng} grids`, 'g');
    const element = elements.begin(
      card,
      'shell',
      corners === 3 ? 'triangle' : 'quadrilateral',
      present,
    );
    const { E, G, nu } = element.material(mid, isotropic);
    if (!(Math.abs((2 * (1 + nu) * G) / E - 1) < 0.01))
      throw new CardError(`MAT1 ${mid} is not isotropic: E must be 2(1 + ν)G`);
    element.is('crack', {
      material: element.material(mid, plane === 'STRAIN' ? inPlaneStrain : inPlaneStress),
      thickness: t,
      exponent: gamma,
      midsides: range(corners).filter((side) => grids[corners + side] > 0),
    });
  });
}
