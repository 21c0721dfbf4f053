/** Loads that are spread over a region, as their consistent values at the grids. */
import type { CardObject } from '@strake/deck';
import {
  BASIC_AXES,
  blend,
  cross,
  distance,
  dot3,
  length,
  minus,
  plus,
  times,
  type Vec3,
  ZERO3,
} from '@strake/linalg';
import type { Mesh } from '../assembly.ts';
import { eachSample, measureOf, type Sample } from '../cells/integrals.ts';
import { flaw } from '../faults.ts';
import type { Region } from '../regions.ts';

/** A vector for each loaded point. */
export type Nodal = Map<number, Vec3>;

/** Adds ∫ Nₐ q to each grid a. `share` gives q times the size of a sample. */
export function spread(
  { points }: Mesh,
  region: Region,
  share: (sample: Sample) => Vec3,
  nodal: Nodal = new Map(),
): Nodal {
  eachSample(points, region, (sample) => {
    const load = share(sample);
    sample.nodes.forEach((node, a) =>
      nodal.set(node, plus(nodal.get(node) ?? ZERO3, times(sample.N[a], load))),
    );
  });
  return nodal;
}

export function evenly(mesh: Mesh, region: Region, total: Vec3): Nodal {
  const whole = measureOf(mesh.points, region);
  return spread(mesh, region, ({ size }) => times(size / whole, total));
}

/** A straight edge has no inertia about itself; this fraction of the rest stands in for it. */
const SLIGHT = 1e-7;

/** The forces α × r about the centroid whose moment is given: I α = M, with I = ∫ (r² − r rᵀ). */
export function asCouple(mesh: Mesh, region: Region, moment: Vec3): Nodal {
  const integral = (of: (x: Vec3) => Vec3): Vec3 => {
    let sum = ZERO3;
    eachSample(mesh.points, region, ({ x, size }) => (sum = plus(sum, times(size, of(x)))));
    return sum;
  };
  const centre = times(
    1 / measureOf(mesh.points, region),
    integral((x) => x),
  );
  const inertia = BASIC_AXES.map((axis) =>
    integral((x) => cross(minus(x, centre), cross(axis, minus(x, centre)))),
  );
  const trace = inertia[0][0] + inertia[1][1] + inertia[2][2];
  const [a, b, c] = inertia.map((row, k) => plus(row, times(SLIGHT * trace, BASIC_AXES[k])));
  const solved = (right: Vec3): Vec3 =>
    times(1 / dot3(a, cross(b, c)), blend([cross(b, c), cross(c, a), cross(a, b)], right));
  const first = solved(moment);
  const alpha = plus(first, solved(minus(moment, blend(inertia, first))));
  if (!(distance(blend(inertia, alpha), moment) <= 1e-6 * length(moment))) {
    throw flaw(
      'forces on a point or along a straight edge make no moment about it: use "moment"',
      'couple',
    );
  }
  return spread(mesh, region, ({ x, size }) => times(size, cross(alpha, minus(x, centre))));
}

export function* nodalCards(
  card: 'FORCE' | 'MOMENT',
  sid: number,
  nodal: Nodal,
  { firstId }: Mesh,
): Generator<CardObject> {
  for (const node of Uint32Array.from(nodal.keys()).sort()) {
    const vector = nodal.get(node) ?? ZERO3;
    const size = length(vector);
    const n = vector.map((x) => (Math.abs(x) < 1e-14 * size ? 0 : x / size));
    if (size > 0) yield { card, sid, g: firstId + node, [card === 'FORCE' ? 'f' : 'm']: size, n };
  }
}
