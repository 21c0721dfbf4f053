/** The order of a cell's nodes, in NASTRAN and elsewhere. */
import { cross, dot3, minus, range, type Vec3 } from '@strake/linalg';
import { type CellShape, reordered, TOPOLOGIES } from '@strake/results';

export type Shape = CellShape;

const DIMENSIONS: Readonly<Partial<Record<Shape, number>>> = {
  point: 0,
  line: 1,
  triangle: 2,
  quadrilateral: 2,
};

export function dimensionOf({ shape }: { readonly shape: Shape }): number {
  return DIMENSIONS[shape] ?? 3;
}

/** A format's kind of cell. NASTRAN's grid k is its node `order[k]`; any others are inner nodes. */
export interface CellType {
  readonly shape: Shape;
  readonly size: number;
  readonly order: readonly number[];
}

export function linear(shape: Shape, corners = '01234567'): CellType {
  const size = TOPOLOGIES[shape].corners;
  return { shape, size, order: [...corners.slice(0, size)].map(Number) };
}

/** `edges`, such as `01 12 20`, is the order of the format's mid-side nodes, if not NASTRAN's. */
export function quadratic(shape: Shape, edges?: string, inner = 0): CellType {
  const ours = TOPOLOGIES[shape];
  const theirs = edges?.split(' ').map((ends) => [Number(ends[0]), Number(ends[1])] as const);
  const order = reordered(
    { ...ours, edges: theirs ?? ours.edges },
    range(ours.corners),
    ours.edges,
  );
  return { shape, size: order.length + inner, order };
}

/** VTK and Abaqus list the mid-sides of the bottom, of the top, and then of the uprights. */
export const UPRIGHTS_LAST = {
  wedge: '01 12 20 34 45 53 03 14 25',
  hexahedron: '01 12 23 30 45 56 67 74 04 15 26 37',
};

/** The nodes of a solid, mirrored if the three edges at its first corner are left-handed. */
export function rightHanded(
  shape: Shape,
  nodes: readonly number[],
  position: (node: number) => Vec3,
): readonly number[] {
  if (dimensionOf({ shape }) < 3) return nodes;
  const topology = TOPOLOGIES[shape];
  const base = topology.faces[0].length;
  const [a, b, c] = [1, base - 1, base].map((k) => minus(position(nodes[k]), position(nodes[0])));
  if (dot3(cross(a, b), c) >= 0) return nodes;
  return reordered(topology, topology.mirror ?? [])
    .slice(0, nodes.length)
    .map((k) => nodes[k]);
}

/** G1 and G3 (or G4) of the PLOAD4 that presses on the face of a solid that has these corners. */
export function faceGrids(
  shape: Shape,
  nodes: readonly number[],
  corners: readonly number[],
): number[] {
  const [first, second, third] = corners.map((k) => nodes[k]);
  if (corners.length === 4) return [first, third];
  if (shape === 'wedge') return [first];
  if (shape === 'pyramid') return [first, second];
  return [first, nodes[6 - corners[0] - corners[1] - corners[2]]];
}
