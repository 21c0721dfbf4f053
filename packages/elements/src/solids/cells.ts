import { applyTransposed, type Matrix, matrixOf, product, range } from '@strake/linalg';
import {
  gauss,
  type Natural,
  productRule,
  type QuadraturePoint,
} from '../interpolation/quadrature.ts';
import {
  type Interpolation,
  monomialsUpTo,
  nodalBasis,
  serendipity,
  SQUARE,
  withMidsides,
} from '../interpolation/shapes.ts';
import { faceOf } from '../interpolation/faces.ts';

/** Shape functions and their natural gradients, worked out once at a place. */
export interface Station extends QuadraturePoint {
  readonly N: Float64Array;
  readonly dN: Matrix;
}

/** A reference solid, with the places at which it is integrated and reported. */
export interface Cell {
  readonly stiffnessRule: readonly Station[];
  readonly massRule: readonly Station[];
  readonly centre: Station;
  readonly corners: readonly Station[];
  /** The first grids, at which stresses are given. */
  readonly reported: readonly Station[];
  /** Where stresses are found, if they are extrapolated, and the functions that do it. */
  readonly extrapolation?: { readonly from: readonly Station[]; readonly fit: Interpolation };
}

type Rule = readonly QuadraturePoint[];
type Edge = readonly [number, number];

/** A family of cells. Edges are in the order of their mid-side grids. */
interface Outline {
  readonly corners: readonly Natural[];
  readonly edges: readonly Edge[];
  monomials(order: number): readonly (readonly number[])[];
  /** For stiffness, and for mass. */
  rules(order: number): readonly [Rule, Rule];
}

function cell(
  shape: Interpolation,
  corners: number,
  rules: readonly [Rule, Rule],
  reported = corners,
): Cell {
  const station = ({ at, weight }: QuadraturePoint): Station => ({
    at,
    weight,
    N: shape.values(at),
    dN: shape.gradients(at),
  });
  const grids = shape.nodes.slice(0, reported).map((at) => station({ at, weight: 1 }));
  const vertices = grids.slice(0, corners);
  const middle = range(3).map(
    (i) => vertices.reduce((total, { at }) => total + at[i], 0) / corners,
  );
  const stiffnessRule = rules[0].map(station);
  return {
    stiffnessRule,
    massRule: rules[1] === rules[0] ? stiffnessRule : rules[1].map(station),
    centre: station({ at: middle, weight: 1 }),
    corners: vertices,
    reported: grids,
  };
}

const edgesOf = (text: string): Edge[] => text.split(' ').map(([a, b]) => [Number(a), Number(b)]);

/** A plane rule, shrunk to a point as w runs from 1 to 0: n levels of (w ξ, w η, w). */
function cone(base: Rule, n: number): Rule {
  return productRule(base, gauss(n, 1)).map(({ at: [x, y, z], weight }) => {
    const w = (1 + z) / 2;
    return { at: [w * x, w * y, w], weight: (weight * w * w) / 2 };
  });
}

const BRICK: Outline = {
  corners: [-1, 1].flatMap((z) => SQUARE.map((corner) => [...corner, z])),
  edges: edgesOf('01 12 23 30 04 15 26 37 45 56 67 74'),
  monomials: (order) => serendipity(order, 3),
  rules: (order) => [gauss(order + 1, 3), gauss(order + 1, 3)],
};

const TETRAHEDRON: Outline = {
  corners: range(4).map((a) => range(3, 1).map((i) => Number(i === a))),
  edges: edgesOf('01 12 20 03 13 23'),
  monomials: (order) => monomialsUpTo(order, 3).filter(([i, j, k]) => i + j + k <= order),
  rules(order) {
    const [near, far] = [(5 + 3 * Math.sqrt(5)) / 20, (5 - Math.sqrt(5)) / 20];
    const four = this.corners.map((at) => ({
      at: at.map((x) => (x ? near : far)),
      weight: 1 / 24,
    }));
    if (order === 1) return [[{ at: [1 / 4, 1 / 4, 1 / 4], weight: 1 / 6 }], four];
    const fine = cone(faceOf(3).rule, 4);
    return [four, fine.map(({ at: [x, y, w], weight }) => ({ at: [x, y, 1 - w], weight }))];
  },
};

const WEDGE: Outline = {
  corners: [-1, 1].flatMap((z) => faceOf(3).nodes.map((corner) => [...corner, z])),
  edges: edgesOf('01 12 20 03 14 25 34 45 53'),
  monomials: (order) =>
    monomialsUpTo(order, 3).filter(([i, j, k]) => i + j <= order && i + j + k <= order + 1),
  rules(order) {
    const three = faceOf(3).nodes.map((at) => ({
      at: at.map((x) => 1 / 6 + x / 2),
      weight: 1 / 6,
    }));
    const rule = productRule(order === 1 ? three : faceOf(3).rule, gauss(order + 1, 1));
    return [rule, rule];
  },
};

/** Just short of the apex, where the rational terms take their limits along the axis. */
const APEX = [0, 0, 1e-30];

/** Bedrosian's functions: polynomials, with ξη/w, ξ²η/w and ξη²/w; w is the depth below the apex. */
const PYRAMID: Outline = {
  corners: [...SQUARE.map((corner) => [...corner, 1]), APEX],
  edges: edgesOf('01 12 23 30 04 14 24 34'),
  monomials: (order) => [
    ...TETRAHEDRON.monomials(order),
    ...[
      [1, 1, -1],
      [2, 1, -1],
      [1, 2, -1],
    ].slice(0, 2 * order - 1),
  ],
  rules: (order) => [cone(gauss(order + 1, 2), order + 1), cone(gauss(order + 1, 2), order + 2)],
};

const OUTLINES = { tetrahedron: TETRAHEDRON, pyramid: PYRAMID, wedge: WEDGE, hexahedron: BRICK };

/** An edge without its mid-side grid stays linear: half of that function goes to each end. */
function quadraticBasis({ corners, edges, monomials }: Outline, midsides: number): Interpolation {
  const whole = nodalBasis(withMidsides(corners, edges), monomials(2));
  const n = corners.length;
  const kept = range(whole.nodes.length).filter((a) => a < n || midsides & (1 << (a - n)));
  const filling = matrixOf(whole.nodes.length, kept.length, (a, grid) =>
    kept.includes(a) ? Number(kept[grid] === a) : Number(edges[a - n].includes(grid)) / 2,
  );
  return {
    nodes: kept.map((a) => whole.nodes[a]),
    values: (at) => applyTransposed(filling, whole.values(at)),
    gradients: (at) => product(whole.gradients(at), filling),
  };
}

/** The cells of a shape, by the edges that have a mid-side grid: bit k stands for edge k. */
export function cellsOf(shape: keyof typeof OUTLINES): (midsides?: number) => Cell {
  const outline = OUTLINES[shape];
  const known = new Map<number, Cell>();
  const make = (midsides: number): Cell => {
    const { corners, monomials } = outline;
    const basis = midsides ? quadraticBasis(outline, midsides) : nodalBasis(corners, monomials(1));
    return cell(basis, corners.length, outline.rules(midsides ? 2 : 1));
  };
  return (midsides = 0) =>
    known.get(midsides) ?? (known.set(midsides, make(midsides)).get(midsides) as Cell);
}

/** Serendipity bricks of one order, by their Gauss points each way. Every grid has stresses. */
export function serendipityBricks(order: number, extraForMass: 0 | 1): (points: number) => Cell {
  const known: Cell[] = [];
  const make = (points: number): Cell => {
    const nodes = withMidsides(BRICK.corners, BRICK.edges, order);
    const rule = gauss(points, 3);
    const massRule = extraForMass ? gauss(points + extraForMass, 3) : rule;
    return cell(nodalBasis(nodes, BRICK.monomials(order)), 8, [rule, massRule], nodes.length);
  };
  return (points) => (known[points] ??= make(points));
}

/** The same brick, with stresses extrapolated trilinearly from its 2 × 2 × 2 Gauss points. */
export function extrapolating(cells: (points: number) => Cell): (points: number) => Cell {
  const known: Cell[] = [];
  const make = (points: number): Cell => {
    const from = cells(2).stiffnessRule;
    const fit = nodalBasis(
      from.map(({ at }) => at),
      BRICK.monomials(1),
    );
    return { ...cells(points), extrapolation: { from, fit } };
  };
  return (points) => (known[points] ??= make(points));
}

/** Every place at which a material that varies within the element is needed. */
export function materialStations({
  centre,
  stiffnessRule,
  reported,
  extrapolation,
}: Cell): Station[] {
  return [centre, ...stiffnessRule, ...(extrapolation?.from ?? reported)];
}
