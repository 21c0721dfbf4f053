import { apply, type Matrix, matrixOf, product, range, transpose } from '@strake/linalg';
import { gauss, type Natural, type QuadraturePoint } from './quadrature.ts';
import {
  type Interpolation,
  monomialsUpTo,
  nodalBasis,
  serendipity,
  SQUARE,
  withMidsides,
} from './shapes.ts';

/** A triangle or a quadrilateral, with a grid in the middle of the listed sides. */
export interface Face extends Interpolation {
  readonly corners: number;
  /** Side k runs from corner k to the next. */
  readonly midsides: readonly number[];
  readonly centre: Natural;
  /** It integrates NₐNᵦ exactly over a flat face with straight sides. */
  readonly rule: readonly FaceStation[];
  /** Along a side, where three Gauss points would not do. */
  readonly sideRule?: readonly QuadraturePoint[];
}

export interface FaceStation extends QuadraturePoint {
  readonly N: Float64Array;
  readonly dN: Matrix;
}

const TRIANGLE: readonly Natural[] = [
  [0, 0],
  [1, 0],
  [0, 1],
];

/** Radon's seven points on the unit triangle, exact to degree 5. */
function triangleRule(): QuadraturePoint[] {
  const orbits = [-Math.sqrt(15), Math.sqrt(15)].flatMap((root) => {
    const [a, weight] = [(6 + root) / 21, (155 + root) / 2400];
    return [
      [a, a],
      [1 - 2 * a, a],
      [a, 1 - 2 * a],
    ].map((at) => ({ at, weight }));
  });
  return [{ at: [1 / 3, 1 / 3], weight: 9 / 80 }, ...orbits];
}

function completeBasis(corners: number, order: 1 | 2): Interpolation {
  const vertices = corners === 3 ? TRIANGLE : SQUARE;
  const sides = range(order === 1 ? 0 : corners).map((k) => [k, (k + 1) % corners] as const);
  const monomials =
    corners === 3
      ? monomialsUpTo(order, 2).filter(([i, j]) => i + j <= order)
      : serendipity(order, 2);
  return nodalBasis(withMidsides(vertices, sides), monomials);
}

/** The values at all mid-sides and corners, from those at the grids: a bare side stays linear. */
export function fillingOf({ corners, midsides }: Pick<Face, 'corners' | 'midsides'>): Matrix {
  return matrixOf(2 * corners, corners + midsides.length, (node, grid) => {
    const side = node - corners;
    if (side < 0) return Number(node === grid);
    if (midsides.includes(side)) return Number(grid === corners + midsides.indexOf(side));
    return grid === side || grid === (side + 1) % corners ? 0.5 : 0;
  });
}

function quadraticBasis(corners: number, midsides: readonly number[]): Interpolation {
  const [whole, filling] = [completeBasis(corners, 2), fillingOf({ corners, midsides })];
  return {
    nodes: whole.nodes.filter((_, node) => node < corners || midsides.includes(node - corners)),
    values: (at) => apply(transpose(filling), whole.values(at)),
    gradients: (at) => product(whole.gradients(at), filling),
  };
}

const FACES: Face[] = [];

export function faceOf(corners: number, midsides: readonly number[] = []): Face {
  let key = corners - 3;
  for (const side of midsides) key += 2 << side;
  if (FACES[key]) return FACES[key];
  const basis = midsides.length > 0 ? quadraticBasis(corners, midsides) : completeBasis(corners, 1);
  const rule = (corners === 3 ? triangleRule() : gauss(midsides.length > 0 ? 3 : 2, 2)).map(
    (point) => ({
      ...point,
      N: basis.values(point.at),
      dN: basis.gradients(point.at),
    }),
  );
  const centre = corners === 3 ? [1 / 3, 1 / 3] : [0, 0];
  return (FACES[key] = { ...basis, corners, midsides, centre, rule });
}
