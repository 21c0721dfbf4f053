import { faceOf } from '@strake/elements';
import { blend, cross, dot3, length, rowOf, type Vec3, ZERO3 } from '@strake/linalg';
import { facetsOf, type Form } from './forms.ts';
import { type Cells, cellsIn, facetCells, pointAt } from './piece.ts';

/** A place at which a point, an edge or a face is integrated. */
export interface Sample {
  readonly nodes: readonly number[];
  /** The shape function of each of those grids. */
  readonly N: ArrayLike<number>;
  readonly x: Vec3;
  /** The tangent of an edge, or the normal of a face, times `size`. */
  readonly extent: Vec3;
  /** The length or area that it stands for; 1 for a point. */
  readonly size: number;
}

interface Station {
  readonly weight: number;
  readonly N: ArrayLike<number>;
  /** The functions that give the position, and their natural gradients. */
  readonly geometry: ArrayLike<number>;
  readonly gradients: readonly ArrayLike<number>[];
}

/** Three Gauss points on [0, 1]. */
const GAUSS = [-1, 0, 1].map((k) => ({
  t: (1 + k * Math.sqrt(0.6)) / 2,
  weight: k ? 5 / 18 : 4 / 9,
}));

function lineRule({ kind, size }: Form): Station[] {
  return GAUSS.map(({ t, weight }) => {
    if (kind === 'ray') {
      // The middle's function is 2(r − √r)/(1 − √2), which r = t² makes a polynomial.
      const [r, P] = [t * t, (2 * t * (t - 1)) / (1 - Math.SQRT2)];
      const N = [1 - r - P / 2, r - P / 2, P];
      return { weight: 2 * t * weight, N, geometry: [1 - r, r, 0], gradients: [[-1, 1, 0]] };
    }
    const N = size === 2 ? [1 - t, t] : [(1 - t) * (1 - 2 * t), t * (2 * t - 1), 4 * t * (1 - t)];
    return {
      weight,
      N,
      geometry: N,
      gradients: [size === 2 ? [-1, 1] : [4 * t - 3, 4 * t - 1, 4 - 8 * t]],
    };
  });
}

function ruleOf(form: Form): Station[] {
  if (form.dimension === 0) return [{ weight: 1, N: [1], geometry: [1], gradients: [] }];
  if (form.dimension === 1) return lineRule(form);
  const { rule } = faceOf(
    form.corners,
    form.midsides.map(([side]) => side),
  );
  return rule.map(({ weight, N, dN }) => ({
    weight,
    N,
    geometry: N,
    gradients: [rowOf(dN, 0), rowOf(dN, 1)],
  }));
}

export function eachSample(
  points: Float64Array,
  list: readonly Cells[],
  visit: (sample: Sample) => void,
): void {
  for (const cells of list) {
    const rule = ruleOf(cells.form);
    for (const nodes of cellsIn(cells)) {
      const positions = nodes.map((node) => pointAt(points, node));
      for (const { weight, N, geometry, gradients } of rule) {
        const [a, b] = gradients.map((gradient) => blend(positions, gradient));
        const extent = a ? blend([b ? cross(a, b) : a], [weight]) : ZERO3;
        visit({ nodes, N, x: blend(positions, geometry), extent, size: a ? length(extent) : 1 });
      }
    }
  }
}

/** The number of points, or the length, area or volume. A volume is ⅓∮x·n dA. */
export function measureOf(points: Float64Array, list: readonly Cells[]): number {
  let sum = 0;
  for (const cells of list) {
    if (cells.form.dimension < 3) eachSample(points, [cells], ({ size }) => (sum += size));
    else {
      const faces = facetsOf(cells.form, 2).map((facet) => facetCells(cells, facet));
      eachSample(points, faces, ({ x, extent }) => (sum += dot3(x, extent) / 3));
    }
  }
  return sum;
}
