/** The three ways in which NASTRAN covers a plate with cubic triangles. */
import {
  addAt,
  applyTransposed,
  blend,
  centroid,
  cross,
  fromRows,
  identity,
  type Matrix,
  matrixOf,
  minus,
  range,
  scale,
  solveDense,
  submatrix,
  type Vec3,
  addScaled,
} from '@strake/linalg';
import { ElementError } from '../element.ts';
import { Deflection, type Rigidity } from './deflection.ts';

export interface Covering {
  readonly triangles: readonly Deflection[];
  /** How many deep they lie. */
  readonly layers: number;
  /** A place that all of them hold, where their mean is reported. */
  readonly centre: Vec3;
}

export type Layout = (corners: readonly Vec3[], rigidity: Rigidity) => Covering;

function triangleOn(
  points: readonly Vec3[],
  own: readonly number[],
  rigidity: Rigidity,
): Deflection {
  const picked: Matrix = matrixOf(9, 3 * points.length, (i, j) =>
    Number(j === 3 * own[Math.floor(i / 3)] + (i % 3)),
  );
  return Deflection.through(
    own.map((k) => points[k]),
    () => rigidity,
  ).movedBy(picked);
}

/** TRBSC */
export const single: Layout = (corners, rigidity) => ({
  triangles: [Deflection.through(corners, () => rigidity)],
  layers: 1,
  centre: centroid(corners),
});

/**
 * TRPLT, after Clough and Tocher: three triangles round the centroid, which moves so that the tilt
 * across each inner side is continuous at its middle.
 */
export const clough: Layout = (corners, rigidity) => {
  const centre = centroid(corners);
  const parts = range(3).map((k) =>
    triangleOn([...corners, centre], [k, (k + 1) % 3, 3], rigidity),
  );
  const kinks = fromRows(
    corners.map((corner, k) => {
      const [middle, [x, y]] = [centroid([corner, centre]), minus(corner, centre)];
      const [one, other] = [parts[k], parts[(k + 2) % 3]].map((part) =>
        applyTransposed(part.tilt(middle), [-y, x]),
      );
      return addScaled(one, -1, other);
    }),
  );
  const [outer, inner] = [range(9), range(3, 9)];
  const following = solveDense(
    submatrix(kinks, range(3), inner),
    submatrix(kinks, range(3), outer),
  );
  if (!following) throw new ElementError('its grids do not fix the deflection of its centre');
  const T = addAt(submatrix(identity(12), range(12), outer), inner, outer, scale(-1, following));
  return { triangles: parts.map((part) => part.movedBy(T)), layers: 1, centre };
};

/** QDPLT: two triangles on each diagonal, which is their side 1-2. The centre is where those cross. */
export const overlapping: Layout = (corners, rigidity) => {
  const [a, b, c, d] = corners;
  const s = cross(minus(b, a), minus(d, b))[2] / cross(minus(c, a), minus(d, b))[2];
  return {
    triangles: range(4).map((k) => triangleOn(corners, [(k + 1) % 4, (k + 3) % 4, k], rigidity)),
    layers: 2,
    centre: blend([a, c], [1 - s, s]),
  };
};
