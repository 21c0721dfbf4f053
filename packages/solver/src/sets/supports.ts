import { Fault } from '@strake/filter';
import { addScaled, distance, dot, lowerEntry, multiplySymmetric } from '@strake/linalg';
import { type Model, rigidMotion, SLOTS } from '@strake/model';
import type { Job } from '../job.ts';
import type { Held } from './held.ts';
import type { Sets } from './sets.ts';

/** The share of a support's own stiffness that may resist its rigid motion. */
const STRAINED = 1e-7;

/** Six free freedoms that just hold a rigid body, each the one least held by those before it. */
export function chooseSupports(model: Model, sets: Sets): number[] {
  const { points } = model;
  const origin = points.position(0);
  let reach = 0;
  for (let grid = 0; grid < points.gridCount; grid++)
    reach = Math.max(reach, distance(origin, points.position(grid)));
  // Rotations are measured in reaches, and are chosen only where translations will not do.
  const rows = Array.from(sets.free, (freedom) =>
    Float64Array.from(rigidMotion(points, freedom, origin), (value, k) =>
      k < 3 ? value : value / (freedom % SLOTS < 3 ? reach || 1 : 100),
    ),
  );
  return Array.from({ length: 6 }, () => {
    const best = rows.reduce(
      (most, row, k) => (dot(row, row) > dot(rows[most], rows[most]) ? k : most),
      0,
    );
    const pivot = rows[best]?.slice() ?? [];
    if (!(dot(pivot, pivot) > 1e-12))
      throw new Fault(model.problem('PARAM INREL -2 needs a body that is free in all six motions'));
    for (const row of rows) addScaled(row, -dot(row, pivot) / dot(pivot, pivot), pivot);
    return sets.free[best];
  });
}

/** The motion of the whole model for a unit motion of each support. None may strain it. */
export function supportMotions(
  { model, stiffness }: Job,
  sets: Sets,
  held: Held,
  supports: readonly number[],
): Float64Array[] {
  const load = new Float64Array(model.points.size);
  const motions = held.solve(supports.map((freedom) => ({ load, prescribed: [[freedom, 1]] })));
  const strained = supports.filter(
    (freedom, k) =>
      dot(motions[k], multiplySymmetric(stiffness(), motions[k])) >
      STRAINED * lowerEntry(sets.stiffness, freedom, freedom),
  );
  if (strained.length === 0) return motions;
  const where = model.points.describe(strained);
  throw new Fault(
    model.problem(
      `moving ${where} strains the structure: it is not free, or its supports are redundant`,
    ),
  );
}
