import { GENEL, type ValueOf } from '@strake/deck';
import { congruent, entry, inverse, type Matrix, matrixOf } from '@strake/linalg';
import { pointOf, type Points } from '../geometry/points.ts';
import { rigidTie } from '../geometry/rigid-motion.ts';
import { CardError } from '../reading.ts';
import type { ElementContext } from './collector.ts';
import { drawDirect } from './scalars.ts';

type Genel = ValueOf<typeof GENEL>;

/** The card holds the lower triangle of K, or of its inverse Z, column by column. */
function heldStiffness({ ui: { length: n }, k, z }: Genel): Matrix {
  const terms = k ?? z ?? [];
  const term = (i: number, j: number): number =>
    i < j ? term(j, i) : terms[j * n - (j * (j + 1)) / 2 + i];
  const K = k ? matrixOf(n, n, term) : inverse(matrixOf(n, n, term));
  if (!K) throw new CardError('the flexibility matrix is singular', 'z');
  return K;
}

/** S as given, or else from the geometry. */
function rigidMotionOf(
  points: Points,
  { s }: Genel,
  elastic: number[],
  supports: number[],
): Matrix {
  const n = supports.length;
  if (s || n === 0) return matrixOf(elastic.length, n, (i, j) => s?.[i * n + j] ?? 0);
  if (![...elastic, ...supports].every((freedom) => points.isGrid(pointOf(freedom)))) {
    throw new CardError('with scalar points it needs its S matrix');
  }
  return rigidTie(points, supports, elastic);
}

/** K resists uᵢ − S u_d, the motion relative to the supports. */
export function readGeneralElements(context: ElementContext): void {
  const { reading, points, elements } = context;
  reading.each(GENEL, (card) => {
    const [elastic, supports] = [card.ui, card.ud].map((list) =>
      list.map(({ g, c }) => points.freedom(g, c)),
    );
    const freedoms = [...elastic, ...supports];
    if (new Set(freedoms).size < freedoms.length) throw new CardError('it names a freedom twice');
    const S = rigidMotionOf(points, card, elastic, supports);
    const m = elastic.length;
    const relative = matrixOf(m, freedoms.length, (i, j) =>
      j < m ? Number(i === j) : -entry(S, i, j - m),
    );
    elements.direct.push({
      id: card.eid,
      family: 'general',
      freedoms,
      stiffness: congruent(relative, heldStiffness(card)),
    });
    drawDirect(context, card, 'general', freedoms);
  });
}
