import {
  addScaled,
  dot,
  solveDense,
  transpose,
  cross,
  fromRows,
  inverse,
  type Matrix,
  minus,
  product,
  type Vec3,
  ZERO3,
} from '@strake/linalg';
import { CardError } from '../reading.ts';
import { pointOf, type Points, SLOTS } from './points.ts';

/** What a grid's freedom does in the six unit rigid motions about a point, in basic axes. */
export function rigidMotion(points: Points, freedom: number, about: Vec3): number[] {
  const grid = pointOf(freedom);
  if (!points.isGrid(grid)) return [...ZERO3, ...ZERO3];
  const direction = points.axes(grid)[freedom % 3];
  if (freedom % SLOTS >= 3) return [...ZERO3, ...direction];
  return [...direction, ...cross(minus(points.position(grid), about), direction)];
}

/** What may be left of a follower's motion that its leaders do not explain. */
const UNEXPLAINED = 1e-8;

/** X with A X = I. For fewer than six rows, the least such X: Aᵀ (A Aᵀ)⁻¹. */
function rightInverse(A: Matrix): Matrix | undefined {
  if (A.rows === A.columns) return inverse(A);
  const X = solveDense(product(A, transpose(A)), A);
  return X && transpose(X);
}

/**
 * S in u_followers = S u_leaders, for freedoms on one rigid body. Fewer than six leaders will do
 * where they fix all that the followers can feel, as three do in a plane.
 */
export function rigidTie(
  points: Points,
  leaders: readonly number[],
  followers: readonly number[],
): Matrix {
  const about = points.position(pointOf(leaders[0]));
  const motions = (freedoms: readonly number[]): Matrix =>
    fromRows(freedoms.map((freedom) => rigidMotion(points, freedom, about)));
  const [leading, following] = [motions(leaders), motions(followers)];
  const body = rightInverse(leading);
  const S = body && product(following, body);
  const left = S ? addScaled(product(S, leading).data, -1, following.data) : [];
  if (!S || dot(left, left) > UNEXPLAINED ** 2 * dot(following.data, following.data)) {
    throw new CardError('its independent components do not fix a rigid motion');
  }
  return S;
}
