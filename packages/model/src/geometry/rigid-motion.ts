import {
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

/** S in u_followers = S u_leaders, where six leaders fix the motion of a rigid body. */
export function rigidTie(
  points: Points,
  leaders: readonly number[],
  followers: readonly number[],
): Matrix {
  if (leaders.length !== 6)
    throw new CardError(`it needs six independent components, and has ${leaders.length}`);
  const about = points.position(pointOf(leaders[0]));
  const motions = (freedoms: readonly number[]): Matrix =>
    fromRows(freedoms.map((freedom) => rigidMotion(points, freedom, about)));
  const body = inverse(motions(leaders));
  if (!body) throw new CardError('its independent components do not fix a rigid motion');
  return product(motions(followers), body);
}
