import type { Shape } from './mesh.ts';

/** What an element is drawn or exported as. A star becomes lines, and `points` single points. */
export type CellShape = Exclude<Shape, 'points' | 'star'> | 'point';

type Corners = readonly number[];

export interface Topology {
  readonly corners: number;
  /** The two corners beside each mid-side grid, in NASTRAN's order. */
  readonly edges: readonly Corners[];
  /** Anticlockwise from outside, for a solid whose first face runs anticlockwise seen from the rest. */
  readonly faces: readonly Corners[];
  /** For a solid, the order of corners that numbers it the other way round. */
  readonly mirror?: Corners;
}

/** `'01 12'` is [[0, 1], [1, 2]]. */
export function cornerLists(text: string): Corners[] {
  return (text.match(/\d+/g) ?? []).map((word) => [...word].map(Number));
}

function topology(corners: number, edges: string, faces = '', mirror = ''): Topology {
  return {
    corners,
    edges: cornerLists(edges),
    faces: cornerLists(faces),
    mirror: cornerLists(mirror)[0],
  };
}

export const TOPOLOGIES: Readonly<Record<CellShape, Topology>> = {
  point: topology(1, ''),
  line: topology(2, '01'),
  triangle: topology(3, '01 12 20', '012'),
  quadrilateral: topology(4, '01 12 23 30', '0123'),
  tetrahedron: topology(4, '01 12 20 03 13 23', '021 013 123 203', '0213'),
  pyramid: topology(5, '01 12 23 30 04 14 24 34', '0321 014 124 234 304', '03214'),
  wedge: topology(6, '01 12 20 03 14 25 34 45 53', '021 345 0143 1254 2035', '021354'),
  hexahedron: topology(
    8,
    '01 12 23 30 04 15 26 37 45 56 67 74',
    '0321 4567 0154 1265 2376 3047',
    '03214765',
  ),
};

/** The place, among a quadratic cell's grids, of the one midway between two corners. */
export function midside({ corners, edges }: Topology, a: number, b: number): number {
  return corners + edges.findIndex((edge) => edge.includes(a) && edge.includes(b));
}

/** The places of a quadratic cell's grids when its corners, then its edges, go in another order. */
export function reordered(shape: Topology, corners: Corners, edges = shape.edges): number[] {
  return [...corners, ...edges.map(([a, b]) => midside(shape, corners[a], corners[b]))];
}
