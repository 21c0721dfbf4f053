/** Lines, patches, blocks and lofts. */
import { blend, distance, minus, range, type Vec3 } from '@strake/linalg';
import { formOf } from '../cells/forms.ts';
import type { Piece } from '../cells/piece.ts';
import type { Shape } from '../description/parts.ts';
import { eachItem, flaw, within } from '../faults.ts';
import {
  endOf,
  joinedCurves,
  lengthOf,
  MEETS,
  reversed,
  type Span,
  spansOf,
  straight,
  type Trace,
  traced,
} from '../geometry/curves.ts';
import { asPoint } from '../geometry/points.ts';
import { spline } from '../geometry/spline.ts';
import { fractions, interval, snapping } from '../geometry/stations.ts';
import { type Context, endNames, stationsEachWay } from './context.ts';
import { mappedLattice, remembered } from './surface.ts';

export function line({ path, divisions }: Shape<'line'>, context: Context): Piece {
  const stations = stationsEachWay(divisions, 1, context);
  const trace = within(['path'], () =>
    traced(joinedCurves(path, context.folder).flat(), stations[0]),
  );
  return mappedLattice({ ...context, stations, ends: endNames('u'), at: ([u]) => trace(u) });
}

export function rectangular(shape: Shape<'plate' | 'box'>, context: Context): Piece {
  const [a, b, c = 0] = shape.size;
  const stations = stationsEachWay(shape.divisions, shape.size.length, context);
  const at = ([u, v, w]: Vec3): Vec3 => [a * u, b * v, c * w];
  return mappedLattice({ ...shape, ...context, stations, ends: endNames('xyz'), at });
}

/** The parameters of each corner. */
const CORNERS = [0, 1].flatMap((w): Vec3[] => [
  [0, 0, w],
  [1, 0, w],
  [1, 1, w],
  [0, 1, w],
]);

/** The multilinear function of a corner, but for its factor in the direction `skipped`. */
function share(corner: number, parameters: Vec3, skipped = -1): number {
  let product = 1;
  for (let k = 0; k < 3; k++) {
    if (k !== skipped) product *= CORNERS[corner][k] ? parameters[k] : 1 - parameters[k];
  }
  return product;
}

/** How far a curved edge stands from its chord. It runs from a corner, along one parameter. */
interface Bulge {
  readonly from: number;
  readonly way: number;
  readonly at: Trace;
}

function bulgeOf(spans: Span[], corners: readonly Vec3[], stations: readonly number[][]): Bulge {
  const isNear = (point: Vec3, corner: number): boolean =>
    distance(point, corners[corner]) <= MEETS * lengthOf(spans);
  for (const edge of formOf(corners.length === 4 ? 'quadrilateral' : 'brick', 1).edges) {
    const way = CORNERS[edge[0]].findIndex((value, k) => value !== CORNERS[edge[1]][k]);
    const [from, to] = CORNERS[edge[0]][way] === 0 ? edge : edge.toReversed();
    const along = [spans, reversed(spans)].find(
      (one) => isNear(one[0].at(0), from) && isNear(endOf(one), to),
    );
    if (!along) continue;
    const [trace, chord] = [traced(along, stations[way]), straight(along[0].at(0), endOf(along))];
    return { from, way, at: remembered((t) => minus(trace(t), chord.at(t))) };
  }
  throw flaw('it does not run between two neighbouring corners');
}

/** Transfinite interpolation: the multilinear map, plus each edge's bulge, fading away from it. */
export function transfinite(shape: Shape<'patch' | 'block'>, context: Context): Piece {
  const corners = shape.corners.map(asPoint);
  const stations = stationsEachWay(shape.divisions, Math.log2(corners.length), context);
  const taken = new Set<string>();
  const bulges = eachItem('edges', shape.edges, (edge) => {
    const bulge = bulgeOf(spansOf(edge, context.folder), corners, stations);
    if (taken.has(`${bulge.from} ${bulge.way}`)) throw flaw('that edge has a curve already');
    taken.add(`${bulge.from} ${bulge.way}`);
    return bulge;
  });
  const at = (p: Vec3): Vec3 =>
    blend(
      [...corners, ...bulges.map((bulge) => bulge.at(p[bulge.way]))],
      [
        ...corners.map((_, k) => share(k, p)),
        ...bulges.map(({ from, way }) => share(from, p, way)),
      ],
    );
  return mappedLattice({ ...shape, ...context, stations, ends: endNames('uvw'), at });
}

function meanGap(a: Trace, b: Trace): number {
  return range(32).reduce((sum, k) => sum + distance(a(k / 31), b(k / 31)), 0) / 32;
}

/** Joins the places at equal fractions of the sections' lengths. A row of grids lies on each section. */
export function loft(shape: Shape<'loft'>, context: Context): Piece {
  const stations = stationsEachWay(shape.divisions, 2, context);
  const sections = eachItem('sections', shape.sections, (path) =>
    traced(joinedCurves(path, context.folder).flat(), stations[0]),
  );
  const gaps = sections.slice(1).map((section, k) => meanGap(sections[k], section));
  if (gaps.includes(0))
    throw flaw('it repeats the section before', 'sections', gaps.indexOf(0) + 1);
  const knots = fractions(gaps);
  const snap = remembered(within(['divisions'], () => snapping(stations[1], knots)));
  const rail = remembered((u): Trace => {
    const points = sections.map((section) => section(u));
    if (shape.smooth) return spline(points, knots);
    return (v) => {
      const [k, part] = interval(knots, v);
      return straight(points[k], points[k + 1]).at(part);
    };
  });
  return mappedLattice({
    ...shape,
    ...context,
    stations,
    ends: endNames('uv'),
    at: ([u, v]) => rail(u)(snap(v)),
  });
}
