import { gauss, type Natural, type QuadraturePoint } from '../interpolation/quadrature.ts';
import {
  type Interpolation,
  nodalBasis,
  once,
  serendipity,
  SQUARE,
  withMidsides,
} from '../interpolation/shapes.ts';
import type { Matrix } from '@strake/linalg';

/** Shape functions and their natural gradients, worked out once at a place. */
export interface Station {
  readonly at: Natural;
  readonly weight: number;
  readonly N: Float64Array;
  readonly dN: Matrix;
}

/** A reference solid, with the places at which it is integrated and reported. */
export interface Cell {
  readonly stiffnessRule: readonly Station[];
  readonly massRule: readonly Station[];
  readonly centre: Station;
  readonly corners: readonly Station[];
}

function cell(
  shape: Interpolation,
  corners: number,
  rule: readonly QuadraturePoint[],
  massRule = rule,
): Cell {
  const station = ({ at, weight }: QuadraturePoint): Station => ({
    at,
    weight,
    N: shape.values(at),
    dN: shape.gradients(at),
  });
  const places = shape.nodes.slice(0, corners);
  const middle = [0, 1, 2].map((i) => places.reduce((total, at) => total + at[i], 0) / corners);
  return {
    stiffnessRule: rule.map(station),
    massRule: massRule.map(station),
    centre: station({ at: middle, weight: 1 }),
    corners: places.map((at) => station({ at, weight: 1 })),
  };
}

const CUBE = [-1, 1].flatMap((z) => SQUARE.map((corner) => [...corner, z]));
// prettier-ignore
const CUBE_EDGES = [
  [0, 1], [1, 2], [2, 3], [3, 0], [0, 4], [1, 5], [2, 6], [3, 7], [4, 5], [5, 6], [6, 7], [7, 4],
] as const;

export const cube8 = once(() => cell(nodalBasis(CUBE, serendipity(1, 3)), 8, gauss(2, 3)));
export const cube20 = once(() =>
  cell(nodalBasis(withMidsides(CUBE, CUBE_EDGES), serendipity(2, 3)), 8, gauss(3, 3)),
);
