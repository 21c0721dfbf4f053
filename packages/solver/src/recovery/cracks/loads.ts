/** The loads of a subcase, sorted as the interaction integral needs them. Vectors are in basic axes. */
import { blend, outOf, plus, times, type Vec3, vec3At, ZERO3 } from '@strake/linalg';
import { type Case, type Loading, type Model, pointOf, SLOTS } from '@strake/model';
import { spinField } from '../../assembly/loads.ts';

export interface CrackLoads {
  /** The force per mass of gravity and spin. */
  acceleration(position: Vec3): Vec3;
  /** The grid forces of each load that is spread over one element or face. */
  readonly spread: readonly ReadonlyMap<number, Vec3>[];
  readonly concentrated: readonly ReadonlyMap<number, Vec3>[];
}

function loadsOf(subcase: Case): Loading['loads'] {
  if (subcase.kind === 'solved') return subcase.loading?.loads ?? [];
  return subcase.terms.flatMap((term) =>
    loadsOf(term.of).map(({ factor, load }) => ({ factor: factor * term.factor, load })),
  );
}

/** The translation of a grid, or the force on it, from a vector on all freedoms. */
export function basicAt({ points }: Model, all: Float64Array, grid: number): Vec3 {
  return outOf(points.axes(grid), vec3At(all, SLOTS * grid));
}

export function crackLoads({ points, parameters }: Model, subcase: Case): CrackLoads {
  const fields: ((position: Vec3) => Vec3)[] = [() => ZERO3];
  const [spread, concentrated]: Map<number, Vec3>[][] = [[], []];
  for (const { factor, load } of loadsOf(subcase)) {
    if (!('freedoms' in load)) {
      fields.push((at) =>
        times(factor, load.kind === 'spin' ? spinField(load)(at)[0] : load.acceleration),
      );
      continue;
    }
    const forces = new Map<number, Vec3>();
    load.freedoms.forEach((freedom, k) => {
      const [grid, component] = [pointOf(freedom), freedom % SLOTS];
      if (component >= 3 || !points.isGrid(grid)) return;
      const force = times(factor * load.values[k], points.axes(grid)[component]);
      forces.set(grid, plus(forces.get(grid) ?? ZERO3, force));
    });
    (load.kind === 'distributed' ? spread : concentrated).push(forces);
  }
  const weights = fields.map(() => parameters.massFactor);
  return {
    acceleration: (at) =>
      blend(
        fields.map((field) => field(at)),
        weights,
      ),
    spread,
    concentrated,
  };
}
