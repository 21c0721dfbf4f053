import { CONM1, CONM2 } from '@strake/deck';
import { rigidBodyMass, rotationInto } from '@strake/elements';
import {
  congruent,
  fromRows,
  type Matrix,
  matrixOf,
  minus,
  outOf,
  symmetricEigen,
} from '@strake/linalg';
import { axesAt } from '../geometry/frame.ts';
import type { ElementContext } from './collector.ts';

/** What rounding to the digits of a field can do to the zero principal inertia of a thin rod. */
const ROUNDING = 1e-4;

/** A tensor that is negative throughout takes mass away, on purpose. One of both signs is a slip. */
function isIndefinite(inertia: Matrix): boolean {
  if ([1, 2, 5].every((k) => inertia.data[k] === 0)) return false;
  const { values } = symmetricEigen(inertia.data.slice(), 3);
  const [least, greatest] = [Math.min(...values), Math.max(...values)];
  return Math.min(-least, greatest) > ROUNDING * Math.max(-least, greatest);
}

export function readPointMasses({ reading, points, frames, elements }: ElementContext): void {
  reading.each(CONM1, (card) => {
    const element = elements.begin(card, 'mass', 'points', [card.g]);
    const axes = axesAt(frames(card.cid), points.position(element.nodes[0]));
    const term = (i: number, j: number): number =>
      i < j ? term(j, i) : (card.m[(i * (i + 1)) / 2 + j] ?? 0);
    element.is('pointMass', congruent(rotationInto([axes, axes]), matrixOf(6, 6, term)));
  });

  reading.each(CONM2, (card) => {
    const element = elements.begin(card, 'mass', 'points', [card.g]);
    const position = points.position(element.nodes[0]);
    const axes = axesAt(frames(Math.max(card.cid, 0)), position);
    const centre = card.cid === -1 ? minus(card.x, position) : outOf(axes, card.x);
    // The card gives products of inertia, ∫xy dm, which the tensor holds with a minus sign.
    const [i11, i21, i22, i31, i32, i33] = card.i;
    const inertia = fromRows([
      [i11, -i21, -i31],
      [-i21, i22, -i32],
      [-i31, -i32, i33],
    ]);
    if (isIndefinite(inertia)) {
      reading.log.warn(
        reading.deck.problem(
          card,
          'its products of inertia are too large for its moments: a principal inertia is negative',
          'i',
        ),
      );
    }
    element.is('pointMass', rigidBodyMass(card.m, congruent(fromRows(axes), inertia), centre));
  });
}
