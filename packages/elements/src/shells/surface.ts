import {
  addScaled,
  apply,
  applyTransposed,
  type Axes,
  axesFrom,
  blend,
  cross,
  dot3,
  fromRows,
  length,
  minus,
  plus,
  product,
  range,
  rowOf,
  solveDense,
  transpose,
  unit,
  type Vec3,
  vector,
} from '@strake/linalg';
import { ElementError } from '../element.ts';
import { faceOf } from '../interpolation/faces.ts';
import type { Natural } from '../interpolation/quadrature.ts';
import { angleOf, carried, turnedBy } from './bearings.ts';
import type { PlaneJacobian } from './flat-stations.ts';
import type { ShellSection } from './section.ts';

/** The shape functions at a place, with the bubble last: their values, and their natural gradients. */
type Shapes = readonly [N: Float64Array, alongXi: Float64Array, alongEta: Float64Array];

/** A place on a curved surface. Gradients are along its axes, which are the material's. */
export interface SurfacePoint {
  readonly axes: Axes;
  readonly J: PlaneJacobian;
  readonly N: Float64Array;
  readonly dx: Float64Array;
  readonly dy: Float64Array;
}

function bubble(corners: number, [r, s]: Natural): number[] {
  if (corners === 3) return [r * s * (1 - r - s), s * (1 - 2 * r - s), r * (1 - r - 2 * s)];
  return [(1 - r * r) * (1 - s * s), -2 * r * (1 - s * s), -2 * s * (1 - r * r)];
}

/** A natural place belongs to one kind of cell, so it is enough of a key. */
const SHAPES = new WeakMap<Natural, Shapes>();

function shapesAt(corners: number, at: Natural): Shapes {
  let shapes = SHAPES.get(at);
  if (!shapes) {
    const face = faceOf(corners, range(corners));
    const [dN, own] = [face.gradients(at), bubble(corners, at)];
    const [N, alongXi, alongEta] = [face.values(at), rowOf(dN, 0), rowOf(dN, 1)].map((row, i) =>
      Float64Array.of(...row, own[i]),
    );
    SHAPES.set(at, (shapes = [N, alongXi, alongEta]));
  }
  return shapes;
}

/**
 * Eight nodes miss the term ξ²η², which a quadratic field has unless the corners make a
 * parallelogram. MacNeal and Harder's remedy gives each shape function the least share of the bubble
 * that restores it. Oblique coordinates of the corners' image are ξ + pξη and η + qξη.
 */
function bubbleShares(points: readonly Vec3[]): Float64Array {
  if (points.length === 6) return vector(6);
  const mode = (...signs: number[]): Vec3 => blend(points.slice(0, 4), signs);
  const [a, b, h] = [mode(-1, 1, 1, -1), mode(-1, -1, 1, 1), mode(1, -1, 1, -1)];
  const normal = cross(a, b);
  const [p, q] = [cross(h, b), cross(a, h)].map((v) => dot3(v, normal) / dot3(normal, normal));
  const quadratics = fromRows(
    faceOf(4, range(4)).nodes.map(([xi, eta]) => {
      const [x, y] = [xi + p * xi * eta, eta + q * xi * eta];
      return [1, x, y, x * x, x * y, y * y];
    }),
  );
  const missed = transpose(fromRows([[0, 0, 0, p * p, p * q, q * q]]));
  const multipliers = solveDense(product(transpose(quadratics), quadratics), missed);
  if (!multipliers) throw new ElementError('it has no area, or two of its grids coincide');
  return apply(quadratics, multipliers.data);
}

/** Of the area element at the centre: below it, the map has collapsed. */
const COLLAPSED = 1e-8;

/** The surface through six or eight points, with material axes carried over it from its centre. */
export class Surface {
  /** At the centre. */
  readonly axes: Axes;
  readonly resultAngle: number;
  private readonly shares: Float64Array;
  private readonly centreArea: number;

  constructor(
    private readonly points: readonly Vec3[],
    { materialAxis, resultAxis }: ShellSection,
  ) {
    this.shares = bubbleShares(points);
    const [a, b] = this.tangents(this.shapes(faceOf(points.length / 2).centre));
    const frame = axesFrom(cross(a, b), minus(points[1], points[0]));
    if (!frame) throw new ElementError('it has no area, or two of its grids coincide');
    const sideAxes: Axes = [frame[1], frame[2], frame[0]];
    const angle = angleOf(materialAxis, sideAxes, points);
    // NASTRAN's x and y lie evenly about the lines of ξ and η.
    const result = resultAxis === 'bisector' ? plus(unit(a), cross(unit(b), frame[0])) : resultAxis;
    this.axes = turnedBy(sideAxes, angle);
    this.resultAngle = angleOf(result, sideAxes, points) - angle;
    this.centreArea = length(cross(a, b));
  }

  at(place: Natural): SurfacePoint {
    const shapes = this.shapes(place);
    const [a, b] = this.tangents(shapes);
    const [area, [x0, , n0]] = [cross(a, b), this.axes];
    if (!(dot3(area, n0) > COLLAPSED * this.centreArea))
      throw new ElementError(
        'it is collapsed or folded over: look at its corners and mid-side grids',
      );
    const n = unit(area);
    const x = carried(x0, n0, n);
    const y = cross(n, x);
    const J = { xr: dot3(a, x), yr: dot3(a, y), xs: dot3(b, x), ys: dot3(b, y), det: length(area) };
    const natural = fromRows(shapes.slice(1));
    return {
      axes: [x, y, n],
      J,
      N: shapes[0],
      dx: applyTransposed(natural, [J.ys / J.det, -J.yr / J.det]),
      dy: applyTransposed(natural, [-J.xs / J.det, J.xr / J.det]),
    };
  }

  private shapes(place: Natural): Float64Array[] {
    const n = this.points.length;
    return shapesAt(n / 2, place).map((row) =>
      addScaled(addScaled(vector(n + 1), 1, row), row[n], this.shares),
    );
  }

  private tangents([, alongXi, alongEta]: readonly Float64Array[]): [Vec3, Vec3] {
    return [blend(this.points, alongXi), blend(this.points, alongEta)];
  }
}
