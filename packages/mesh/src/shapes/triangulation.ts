import Constrainautor from '@kninnug/constrainautor';
import Delaunator from 'delaunator';
import { flaw } from '../faults.ts';

/** A constrained Delaunay triangulation. Half-edge 3t + k of triangle t starts at its corner k. */
export interface Triangulation {
  /** The corners of each triangle, clockwise. */
  readonly corners: Uint32Array;
  /** The other half of each half-edge; −1 on the hull. */
  readonly twins: Int32Array;
  /** For the inner half of a side of the polygon, the number of that side; otherwise −1. */
  readonly sides: Int32Array;
  /** The triangles within the polygon. */
  readonly inside: readonly number[];
}

export const nextEdge = (edge: number): number => (edge % 3 === 2 ? edge - 2 : edge + 1);

const CROSSED = 'its curves cross or touch, or pass too close for their sizes';

/** Side k runs from point k to point `following[k]`, with the polygon on its left. */
export function triangulate(xy: readonly number[], following: readonly number[]): Triangulation {
  const delaunay = new Delaunator(Float64Array.from(xy));
  const { triangles: corners, halfedges: twins } = delaunay;
  const sides = new Int32Array(corners.length);
  const findSides = (): number[] => {
    const found: number[] = [];
    for (let edge = 0; edge < corners.length; edge++) {
      const side = corners[nextEdge(edge)];
      sides[edge] = side < following.length && following[side] === corners[edge] ? side : -1;
      if (sides[edge] >= 0) found.push(edge);
    }
    return found;
  };
  let edges = findSides();
  if (edges.length < following.length) {
    try {
      const pairs = following.flatMap((to, from): [number, number][] => [[from, to]]);
      new Constrainautor(delaunay, pairs).delaunify(true);
    } catch {
      throw flaw(CROSSED);
    }
    edges = findSides();
  }

  const isInside = new Uint8Array(corners.length / 3);
  const inside: number[] = [];
  const enter = (edge: number): void => {
    if (edge < 0) throw flaw(CROSSED);
    const triangle = Math.floor(edge / 3);
    if (!isInside[triangle]) inside.push(triangle);
    isInside[triangle] = 1;
  };
  edges.forEach(enter);
  for (const triangle of inside) {
    for (let edge = 3 * triangle; edge < 3 * triangle + 3; edge++)
      if (sides[edge] < 0) enter(twins[edge]);
  }
  const isLeaking = edges.some((edge) => isInside[Math.floor(twins[edge] / 3)]);
  if (edges.length < following.length || isLeaking) throw flaw(CROSSED);
  return { corners, twins, sides, inside: inside.sort((a, b) => a - b) };
}
