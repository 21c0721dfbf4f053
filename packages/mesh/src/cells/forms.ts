/** The kinds of cell, with their grids in NASTRAN's order: the corners, then the mid-sides. */
import { range } from '@strake/linalg';

export type Order = 1 | 2;
export type Kind = keyof typeof TOPOLOGIES;
type Pair = readonly [number, number];

interface Topology {
  readonly dimension: number;
  readonly corners: number;
  readonly edges: readonly Pair[];
  /** Of a solid, anticlockwise from outside, and the base first. */
  readonly faces: readonly (readonly number[])[];
  /** The corners of the same cell, turned inside out. */
  readonly flipped: readonly number[];
}

export interface Form extends Topology {
  readonly kind: Kind;
  /** The edges that have a grid in the middle. */
  readonly midsides: readonly Pair[];
  /** How many grids. */
  readonly size: number;
}

const ring = (n: number, first = 0): Pair[] =>
  range(n).map((k) => [first + k, first + ((k + 1) % n)]);
const backwards = (n: number): number[] => range(n).map((k) => (n - k) % n);

function polygon(n: number): Topology {
  return { dimension: 2, corners: n, edges: ring(n), faces: [], flipped: backwards(n) };
}

function pyramid(n: number): Topology {
  return {
    dimension: 3,
    corners: n + 1,
    edges: [...ring(n), ...range(n).map((k): Pair => [k, n])],
    faces: [backwards(n), ...ring(n).map((side) => [...side, n])],
    flipped: [...backwards(n), n],
  };
}

function prism(n: number): Topology {
  return {
    dimension: 3,
    corners: 2 * n,
    edges: [...ring(n), ...range(n).map((k): Pair => [k, k + n]), ...ring(n, n)],
    faces: [
      backwards(n),
      range(n).map((k) => k + n),
      ...ring(n).map(([a, b]) => [a, b, b + n, a + n]),
    ],
    flipped: [...backwards(n), ...backwards(n).map((k) => k + n)],
  };
}

const LINE: Topology = { dimension: 1, corners: 2, edges: [[0, 1]], faces: [], flipped: [1, 0] };

const TOPOLOGIES = {
  point: { dimension: 0, corners: 1, edges: [], faces: [], flipped: [0] } as Topology,
  line: LINE,
  triangle: polygon(3),
  quadrilateral: polygon(4),
  tetrahedron: pyramid(3),
  pyramid: pyramid(4),
  wedge: prism(3),
  brick: prism(4),
  /** The crack-tip triangle, with the tip first. Its two sides from there are rays. */
  tip: polygon(3),
  ray: { ...LINE, flipped: [0, 1] },
};

const FORMS = new Map<string, Form>();

/** There is one object for each form. A ray has a mid-side grid in a linear mesh too. */
export function formOf(kind: Kind, order: Order): Form {
  const topology = TOPOLOGIES[kind];
  const isRay = (edge: Pair): boolean => (kind === 'tip' || kind === 'ray') && edge.includes(0);
  const midsides = topology.edges.filter((edge) => order === 2 || isRay(edge));
  const size = topology.corners + midsides.length;
  const form = FORMS.get(kind + size) ?? { ...topology, kind, midsides, size };
  FORMS.set(kind + size, form);
  return form;
}

export function orderOf({ midsides, edges }: Form): Order {
  return midsides.length === edges.length ? 2 : 1;
}

/** The ordinary form with so many corners, if there is one. */
export function formWith(dimension: number, corners: number, order: Order): Form | undefined {
  const kind = (Object.keys(TOPOLOGIES) as Kind[]).find(
    (one) => TOPOLOGIES[one].dimension === dimension && TOPOLOGIES[one].corners === corners,
  );
  return kind && formOf(kind, order);
}

/** The place of the grid between two corners; −1 if there is none. */
export function midsideOf({ corners, midsides }: Form, a: number, b: number): number {
  const index = midsides.findIndex((edge) => edge.includes(a) && edge.includes(b));
  return index < 0 ? -1 : corners + index;
}

/** A cell on some of the grids of another: `places` are their positions in that one. */
export interface Facet {
  readonly form: Form;
  readonly places: readonly number[];
}

export function facetOn(whole: Form, form: Form, corners: readonly number[]): Facet {
  const middles = form.midsides.map(([a, b]) => midsideOf(whole, corners[a], corners[b]));
  return { form, places: [...corners, ...middles] };
}

/** The faces, edges or corners of a form; at its own dimension, itself. */
export function facetsOf(whole: Form, dimension: number): Facet[] {
  if (dimension > whole.dimension) return [];
  if (dimension === whole.dimension) return [{ form: whole, places: range(whole.size) }];
  const order = orderOf(whole);
  if (dimension === 0) return range(whole.size).map((k) => facetOn(whole, formOf('point', 1), [k]));
  return (dimension === 2 ? whole.faces : whole.edges).map((corners) => {
    if (whole.kind === 'tip' && corners.includes(0)) {
      return facetOn(whole, formOf('ray', order), corners.toSorted());
    }
    return facetOn(whole, formWith(dimension, corners.length, order) as Form, corners);
  });
}
