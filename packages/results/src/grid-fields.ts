import { gridLookup } from './lookup.ts';
import type { Mesh } from './mesh.ts';
import type { Results } from './results.ts';
import { rowsOf, type State } from './states.ts';
import { cellAt, numbersOf, type Table } from './table.ts';

/** A vector at each grid, in one state. */
export interface GridField {
  readonly name: string;
  /** Three numbers for each grid of the mesh; NaN where the table has no row for it. */
  values(axes?: 'basic' | 'cd'): Float64Array;
}

/** The names of each table's translations and of its rotations. */
export const GRID_FIELD_NAMES: Readonly<Record<string, readonly [string, string]>> = {
  displacements: ['displacement', 'rotation'],
  velocities: ['velocity', 'angular_velocity'],
  accelerations: ['acceleration', 'angular_acceleration'],
  'applied-loads': ['applied_force', 'applied_moment'],
  'spc-forces': ['spc_force', 'spc_moment'],
  'mpc-forces': ['mpc_force', 'mpc_moment'],
};

const COMPONENTS = [
  ['t1', 't2', 't3'],
  ['r1', 'r2', 'r3'],
];

function gathered(
  mesh: Mesh,
  table: Table,
  rows: readonly number[],
  names: string[],
): Float64Array {
  const vectors = new Float64Array(3 * mesh.grids.ids.length).fill(NaN);
  const placeOf = gridLookup(mesh);
  const ids = numbersOf(table, 'grid') ?? [];
  const columns = names.map((name) => table.columns.get(name));
  for (const row of rows) {
    const grid = placeOf(ids[row]);
    if (grid < 0) continue;
    for (let k = 0; k < 3; k++) vectors[3 * grid + k] = Number(cellAt(columns[k], row));
  }
  return vectors;
}

/** v = v₁ T1 + v₂ T2 + v₃ T3, in place. */
function turnToBasic(vectors: Float64Array, axes: Float64Array): void {
  for (let i = 0; i < vectors.length; i += 3) {
    const [v1, v2, v3, at] = [vectors[i], vectors[i + 1], vectors[i + 2], 3 * i];
    for (let k = 0; k < 3; k++) {
      vectors[i + k] = v1 * axes[at + k] + v2 * axes[at + 3 + k] + v3 * axes[at + 6 + k];
    }
  }
}

/** The vectors that a state has. */
export function gridFields({ mesh, tables }: Results, state: State): GridField[] {
  return Object.entries(GRID_FIELD_NAMES).flatMap(([tableName, names]) => {
    const table = tables.get(tableName);
    const rows = table && numbersOf(table, 't1') ? rowsOf(table, state) : [];
    if (!table || rows.length === 0) return [];
    return names.map((name, half): GridField => ({
      name,
      values(axes = 'basic') {
        const vectors = gathered(mesh, table, rows, COMPONENTS[half]);
        if (axes === 'basic' && mesh.grids.axes) turnToBasic(vectors, mesh.grids.axes);
        return vectors;
      },
    }));
  });
}

export function magnitudes(vectors: Float64Array): Float64Array {
  return new Float64Array(vectors.length / 3).map((_, i) =>
    Math.hypot(vectors[3 * i], vectors[3 * i + 1], vectors[3 * i + 2]),
  );
}
