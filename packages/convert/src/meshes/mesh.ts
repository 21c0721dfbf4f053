import type { CardObject } from '@strake/deck';
import type { Vec3 } from '@strake/linalg';
import { TOPOLOGIES } from '@strake/results';
import type { CellType, Shape } from './cells.ts';

export interface Cell {
  readonly id: number;
  readonly shape: Shape;
  /** In NASTRAN's order. */
  readonly nodes: readonly number[];
  /** The nodes inside its faces and its volume, which NASTRAN's elements do not have. */
  readonly inner: readonly number[];
}

/** A physical group, or the cells that have one value of a tag. */
export interface Group {
  readonly name: string;
  readonly tag: number;
  readonly cells: Cell[];
}

/** What Gmsh and VTK files hold: geometry, with no sections or materials. */
export interface Mesh {
  readonly nodes: ReadonlyMap<number, Vec3>;
  readonly cells: readonly Cell[];
  readonly groups: readonly Group[];
}

/** A line of a deck that is being made: a card, or a statement or comment as text. */
export type Line = CardObject | string;

export function cellOf(id: number, { shape, order }: CellType, given: readonly number[]): Cell {
  return { id, shape, nodes: order.map((k) => given[k]), inner: given.slice(order.length) };
}

const CARDS: Readonly<Partial<Record<Shape, readonly [linear: string, quadratic?: string]>>> = {
  line: ['CROD'],
  triangle: ['CTRIA3', 'CTRIA6'],
  quadrilateral: ['CQUAD4', 'CQUAD8'],
  tetrahedron: ['CTETRA', 'CTETRA'],
  pyramid: ['CPYRAM', 'CPYRAM'],
  wedge: ['CPENTA', 'CPENTA'],
  hexahedron: ['CHEXA', 'CHEXA'],
};

/** Absent where NASTRAN has no such element. */
export function cardName({ shape, nodes }: Pick<Cell, 'shape' | 'nodes'>): string | undefined {
  return CARDS[shape]?.[Number(nodes.length > TOPOLOGIES[shape].corners)];
}

/** A SET1 under a comment that names it. Runs of ids become ranges. */
export function namedSet(sid: number, what: string, ids: Iterable<number>): Line[] {
  const sorted = [...new Set(ids)].sort((a, b) => a - b);
  const fields: (number | string)[] = [sid];
  for (let start = 0, end = 0; start < sorted.length; start = ++end) {
    while (sorted[end + 1] === sorted[end] + 1) end++;
    // THRU may stand neither first nor last on a line.
    const fits = fields.length % 8 <= 5;
    if (end - start > 2 && fits) fields.push(sorted[start], 'THRU', sorted[end]);
    else fields.push(sorted[(end = start)]);
  }
  return sorted.length > 0 ? [`$ SET1 ${sid}: ${what}`, { card: 'SET1', fields }] : [];
}
