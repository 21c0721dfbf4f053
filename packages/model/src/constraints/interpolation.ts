/** Constraints that add no stiffness: a weighted mean (RBE3) and an elastic curve (RSPLINE). */
import { FORMULATIONS, mean, rotationInto, type SectionOf } from '@strake/elements';
import {
  addAt,
  addScaled,
  apply,
  congruent,
  cross,
  dot,
  entry,
  fromRows,
  length,
  type Matrix,
  matrixOf,
  minus,
  product,
  range,
  solveDense,
  submatrix,
  transpose,
  type Vec3,
  ZERO3,
  zeros,
} from '@strake/linalg';
import { pointOf, type Points, SLOTS } from '../geometry/points.ts';
import { rigidMotion } from '../geometry/rigid-motion.ts';
import { CardError } from '../reading.ts';

/** u_followers = S u_leaders */
export interface Tie {
  readonly leaders: readonly number[];
  readonly followers: readonly number[];
  readonly S: Matrix;
}

/** A pivot below this share of the largest term belongs to a motion that nothing fixes. */
const UNFIXED = 1e-12;

/** G with N G N = N, for a semi-definite N: sweeps on the largest pivot until none is left. */
function generalInverse(N: Matrix): Matrix {
  const floor = UNFIXED * Math.max(...N.data);
  let [rest, G] = [N, zeros(N.rows)];
  for (let step = 0; step < N.rows; step++) {
    const [R, before] = [rest, G];
    const p = range(N.rows).reduce((a, b) => (entry(R, b, b) > entry(R, a, a) ? b : a));
    const pivot = entry(R, p, p);
    if (pivot <= floor) break;
    const explained = product(before, N);
    const v = range(N.rows).map((i) => Number(i === p) - entry(explained, i, p));
    G = matrixOf(N.rows, N.rows, (i, j) => entry(before, i, j) + (v[i] * v[j]) / pivot);
    rest = matrixOf(
      N.rows,
      N.rows,
      (i, j) => entry(R, i, j) - (entry(R, i, p) * entry(R, p, j)) / pivot,
    );
  }
  return G;
}

/**
 * The followers take the rigid motion q that minimises Σ w (u − a·q)² over the leaders. A rotation's
 * weight is multiplied by the square of the mean arm, so that units do not change the answer.
 */
export function weightedMean(
  points: Points,
  followers: readonly number[],
  weights: ReadonlyMap<number, number>,
): Tie {
  const leaders = [...weights.keys()];
  const centre = points.position(pointOf(followers[0]));
  const grids = [...new Set(leaders.map(pointOf))];
  const arm = mean(grids.map((grid) => length(minus(points.position(grid), centre)))) || 1;
  const motion = (freedom: number): number[] =>
    rigidMotion(points, freedom, centre).map((term, k) => (k < 3 ? term : term / arm));
  const A = leaders.map(motion);
  const weighted = transpose(
    fromRows(
      [...weights].map(([freedom, w], i) =>
        A[i].map((term) => term * w * (freedom % SLOTS < 3 ? 1 : arm * arm)),
      ),
    ),
  );
  const N = product(weighted, fromRows(A));
  const G = generalInverse(N);
  const unfixed = followers.filter((freedom) => {
    const a = Float64Array.from(motion(freedom));
    const left = addScaled(apply(N, apply(G, a)), -1, a);
    return dot(left, left) > 1e-8 * dot(a, a);
  });
  if (unfixed.length > 0)
    throw new CardError(`its weighted components do not fix ${points.describe(unfixed)}`);
  return { leaders, followers, S: product(product(fromRows(followers.map(motion)), G), weighted) };
}

/** The same constraints, R u = [I −S] u = 0, solved for other freedoms. */
export function solvedFor({ leaders, followers, S }: Tie, chosen: readonly number[]): Tie {
  const all = [...followers, ...leaders];
  const n = followers.length;
  if (chosen.length !== n || chosen.some((freedom) => !all.includes(freedom)))
    throw new CardError(`it must name ${n} of the element's own components`, 'um');
  const columns = (freedoms: readonly number[], sign: number): Matrix => {
    const places = freedoms.map((freedom) => all.indexOf(freedom));
    return matrixOf(n, places.length, (i, j) =>
      places[j] < n ? sign * Number(i === places[j]) : -sign * entry(S, i, places[j] - n),
    );
  };
  const others = all.filter((freedom) => !chosen.includes(freedom));
  const solved = solveDense(columns(chosen, 1), columns(others, -1));
  if (!solved) throw new CardError('the constraints cannot be solved for these components', 'um');
  return { leaders: others, followers: chosen, S: solved };
}

/** A thin tube of unit area that is rigid in shear: I = D²/8 and J = 2I. */
function tubeAlong(span: Vec3, D: number): SectionOf<'bar'> {
  const [p, q] = [cross(span, [1, 0, 0]), cross(span, [0, 1, 0])];
  const I = (D * D) / 8;
  return {
    material: { E: 2.6, G: 1, nu: 0.3, rho: 0, alpha: 0 },
    A: 1,
    I1: I,
    I2: I,
    I12: 0,
    J: 2 * I,
    shearFactors: [0, 0],
    nsm: 0,
    stressPoints: [],
    orientation: length(p) > length(q) ? p : q,
    offsets: [ZERO3, ZERO3],
    pins: [],
  };
}

/** All motions of a chain's inner grids, from those of its two ends, on an unloaded tube. */
export function elasticCurve(points: Points, chain: readonly number[], diameter: number): Matrix {
  const size = 6 * chain.length;
  const K = zeros(size);
  for (let k = 0; k + 1 < chain.length; k++) {
    const pair = [chain[k], chain[k + 1]];
    const [a, b] = pair.map((grid) => points.position(grid));
    if (length(minus(b, a)) === 0) throw new CardError('two of its grids are at the same point');
    const basic = FORMULATIONS.bar.element([a, b], tubeAlong(minus(b, a), diameter)).stiffness?.();
    const T = rotationInto(pair.flatMap((grid) => [points.axes(grid), points.axes(grid)]));
    if (basic) addAt(K, range(12, 6 * k), range(12, 6 * k), congruent(transpose(T), basic));
  }
  const [inner, ends] = [range(size - 12, 6), [...range(6), ...range(6, size - 6)]];
  const X = solveDense(submatrix(K, inner, inner), submatrix(K, inner, ends));
  if (!X) throw new CardError('its grids give no curve');
  return matrixOf(X.rows, X.columns, (i, j) => -entry(X, i, j));
}
