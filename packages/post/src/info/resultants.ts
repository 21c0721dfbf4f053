import { GRID_FIELD_NAMES, gridFields, type Results, type State } from '@strake/results';

/** The sum of a table's forces, and of their moments about the basic origin, in basic axes. */
export interface Resultant {
  readonly table: string;
  /** How many grids the table has rows for: an output request may have left some out. */
  readonly grids: number;
  readonly force: readonly number[];
  readonly moment: readonly number[];
}

const FORCE_TABLES = ['applied-loads', 'spc-forces', 'mpc-forces'];

/** F = Σ f, M = Σ (m + r × f). */
function summed(r: Float64Array, f: Float64Array, m: Float64Array): Omit<Resultant, 'table'> {
  const sum = { grids: 0, force: [0, 0, 0], moment: [0, 0, 0] };
  for (let at = 0; at < r.length; at += 3) {
    if (Number.isNaN(f[at])) continue;
    sum.grids++;
    for (let k = 0; k < 3; k++) {
      const [next, last] = [at + ((k + 1) % 3), at + ((k + 2) % 3)];
      sum.force[k] += f[at + k];
      sum.moment[k] += m[at + k] + r[next] * f[last] - r[last] * f[next];
    }
  }
  return sum;
}

export function resultantsOf(results: Results, state: State): Resultant[] {
  const fields = gridFields(results, state);
  return FORCE_TABLES.flatMap((table) => {
    const [forces, moments] = GRID_FIELD_NAMES[table].map((wanted) =>
      fields.find(({ name }) => name === wanted)?.values(),
    );
    if (!forces || !moments) return [];
    return [{ table, ...summed(results.mesh.grids.positions, forces, moments) }];
  });
}
