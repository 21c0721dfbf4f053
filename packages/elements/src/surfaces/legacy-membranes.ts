import {
  addAt,
  addCongruent,
  centroid,
  identity,
  type Matrix,
  outOf,
  product,
  range,
  rowOf,
  scale,
  solveDense,
  submatrix,
  type Vec3,
  zeros,
} from '@strake/linalg';
import { ElementError } from '../element.ts';
import { gauss, type Natural } from '../interpolation/quadrature.ts';
import { bilinear } from '../interpolation/shapes.ts';
import { strainRotation } from '../materials.ts';
import { membrane, type StrainSample } from './membrane.ts';
import {
  inPlaneMotion,
  mappedGradients,
  planeOf,
  planeStrain,
  triangleGradients,
} from './plane.ts';

const ROWS = [0, 1, 2];
const freedomsOf = (nodes: readonly number[], each: number): number[] =>
  nodes.flatMap((node) => range(each, each * node));

function materialDirection(points: readonly Vec3[], angle: number): Vec3 {
  return outOf(planeOf(points).axes, [Math.cos(angle), Math.sin(angle), 0]);
}

/** The constant strain of the triangle on three of the points, in its own plane. */
function triangleSample(
  points: readonly Vec3[],
  nodes: readonly number[],
  along: Vec3,
): StrainSample {
  const plane = planeOf(
    nodes.map((node) => points[node]),
    along,
  );
  const gradients = triangleGradients(plane.corners);
  const own = product(planeStrain(gradients), inPlaneMotion(plane));
  return {
    B: addAt(zeros(3, 3 * points.length), ROWS, freedomsOf(nodes, 3), own),
    area: gradients.area,
  };
}

/** TRMEM: the constant-strain triangle. */
export const trmem = membrane((points, { angle }) => ({
  samples: [triangleSample(points, [0, 1, 2], materialDirection(points, angle))],
}));

/** QDMEM: cut along each diagonal in turn, into four overlapping triangles of half thickness. */
export const qdmem = membrane((points, { angle }) => {
  const along = materialDirection(points, angle);
  const triangles = range(4).map((i) =>
    triangleSample(points, [i, (i + 1) % 4, (i + 3) % 4], along),
  );
  return { samples: triangles.map(({ B, area }) => ({ B, area: area / 2 })) };
});

/** Where the diagonals cross, in natural coordinates. */
function diagonalCrossing([a, b, c, d]: readonly Vec3[]): Natural {
  // The bilinear map is x₀ + eξ + fη + gξη. With g = p e + q f, it takes the diagonals' crossing
  // to (ξ + pξη, η + qξη) = (−q, −p) in the axes e and f.
  const mode = (signs: readonly number[]): number[] =>
    [0, 1].map((i) => signs[0] * a[i] + signs[1] * b[i] + signs[2] * c[i] + signs[3] * d[i]);
  const [e, f, g] = [mode([-1, 1, 1, -1]), mode([-1, -1, 1, 1]), mode([1, -1, 1, -1])];
  const wedge = (x: number[], y: number[]): number => x[0] * y[1] - x[1] * y[0];
  const [p, q] = [wedge(g, f) / wedge(e, f), wedge(e, g) / wedge(e, f)];
  // Their product s = ξη solves pq s² + (p² + q² − 1) s + pq = 0.
  const half = (1 - p * p - q * q) / 2;
  const s = (p * q) / (half + Math.sqrt(half * half - (p * q) ** 2));
  return [-q - p * s, -p - q * s];
}

/**
 * QDMEM1: bilinear on the mean plane, with 2 × 2 points, but with shear strain taken at the
 * centre, in axes along side 1-2. Stress is reported where the diagonals cross.
 */
export const qdmem1 = membrane((points, { angle }) => {
  const plane = planeOf(points);
  const strainAt = (at: Natural): StrainSample => {
    const gradients = mappedGradients(bilinear().gradients(at), plane.corners);
    return { B: planeStrain(gradients), area: gradients.area };
  };
  const [turn, T] = [strainRotation(angle), inPlaneMotion(plane)];
  const centreShear = rowOf(strainAt([0, 0]).B, 2);
  const sampleAt = (at: Natural): StrainSample => {
    const { B, area } = strainAt(at);
    rowOf(B, 2).set(centreShear);
    return { B: product(turn, product(B, T)), area };
  };
  return {
    samples: gauss(2, 2).map(({ at }) => sampleAt(at)),
    reported: sampleAt(diagonalCrossing(plane.corners)).B,
  };
});

/** Gives the last two freedoms of K the values that leave them unloaded. */
function condensingCentre(K: Matrix): Matrix {
  const [outer, inner] = [range(8), range(2, 8)];
  const G = solveDense(submatrix(K, inner), submatrix(K, inner, outer));
  if (!G) throw new ElementError('its material has no stiffness');
  return addAt(addAt(zeros(10, 8), outer, outer, identity(8)), inner, outer, scale(-1, G));
}

/** QDMEM2: four triangles on the mean plane, round a centre point that is condensed out. */
export const qdmem2 = membrane((points, { angle, material }) => {
  const plane = planeOf(points, materialDirection(points, angle));
  const nodes = [...plane.corners, centroid(plane.corners)];
  const triangles = range(4).map((i): StrainSample => {
    const own = [i, (i + 1) % 4, 4];
    const gradients = triangleGradients(own.map((node) => nodes[node]));
    return {
      B: addAt(zeros(3, 10), ROWS, freedomsOf(own, 2), planeStrain(gradients)),
      area: gradients.area,
    };
  });
  const K = triangles.reduce(
    (total, { B, area }) => addCongruent(total, area, B, material.D),
    zeros(10),
  );
  const T = product(condensingCentre(K), inPlaneMotion(plane));
  return {
    samples: triangles.map(({ B, area }) => ({ B: product(B, T), area })),
    reportsInMaterialAxes: true,
  };
});
