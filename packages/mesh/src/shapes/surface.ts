import { centroid, type Vec3 } from '@strake/linalg';
import { formOf, midsideOf, type Order } from '../cells/forms.ts';
import {
  bodyOf,
  countOf,
  filtered,
  mapped,
  type Piece,
  pointAt,
  reach,
  squaredGap,
} from '../cells/piece.ts';
import { lattice } from '../cells/sweep.ts';
import { ROUND_OFF } from '../cells/tidy.ts';
import { checkSize } from '../faults.ts';

export interface Mapping {
  readonly order: Order;
  readonly stations: readonly (readonly number[])[];
  readonly ends: readonly (readonly string[])[];
  readonly triangles?: boolean;
  at(parameters: Vec3): Vec3;
}

/** Cuts each quadrilateral along its shorter diagonal, but for those that collapse to a triangle. */
function cut(flat: Piece, piece: Piece, { order, at }: Mapping): Piece {
  const [quads] = bodyOf(piece);
  const { form, nodes } = quads;
  checkSize(2 * countOf(quads));
  const triangle = formOf('triangle', order);
  const halves = [0, 1].map((first) =>
    [0, 2].flatMap((from) => {
      const corners = [0, 1, 2].map((k) => (first + from + k) % 4);
      return [
        ...corners,
        ...triangle.midsides.map(([a, b]) => midsideOf(form, corners[a], corners[b])),
      ];
    }),
  );
  const points = new Float64Array(piece.points.length + 3 * (order - 1) * countOf(quads));
  points.set(piece.points);
  const cuts = new Uint32Array(2 * countOf(quads) * triangle.size);
  const least = (ROUND_OFF * reach(points)) ** 2;
  let [filled, middle] = [0, piece.points.length / 3];
  const pointed = filtered(quads, (start) => {
    const gap = (a: number, b: number): number =>
      squaredGap(points, nodes[start + a], nodes[start + b]);
    if (form.edges.some(([a, b]) => gap(a, b) <= least)) return true;
    for (const place of halves[Number(gap(1, 3) < 0.999 * gap(0, 2))]) {
      cuts[filled++] = place < 0 ? middle : nodes[start + place];
    }
    if (order === 2)
      points.set(
        at(centroid([0, 2].map((k) => pointAt(flat.points, nodes[start + k])))),
        3 * middle++,
      );
    return false;
  });
  const triangles = { ...quads, form: triangle, nodes: cuts.subarray(0, filled) };
  return { points, blocks: [triangles, pointed, ...piece.blocks.filter(({ isBody }) => !isBody)] };
}

/** A lattice of parameters, taken to space. A surface's normal is ∂x/∂u × ∂x/∂v. */
export function mappedLattice(mapping: Mapping): Piece {
  const flat = lattice(mapping.order, mapping.stations, mapping.ends);
  const piece = mapped(flat, mapping.at);
  return mapping.triangles ? cut(flat, piece, mapping) : piece;
}

/** A trace that works out each place once: a lattice asks for the same few again and again. */
export function remembered<T>(trace: (t: number) => T): (t: number) => T {
  const known = new Map<number, T>();
  return (t) => {
    const value = known.get(t) ?? trace(t);
    known.set(t, value);
    return value;
  };
}
