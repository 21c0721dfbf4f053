import { gridLookup } from './lookup.ts';
import type { Results } from './results.ts';
import { rowsOf, type State } from './states.ts';
import { cellAt, columnType, numbersOf, type Table } from './table.ts';

/** One number at each grid, in one state. */
export interface GridStress {
  readonly name: string;
  /** Set when it only gathers other fields, so that an export of everything can leave it out. */
  readonly redundant: boolean;
  /** For each grid of the mesh; NaN where it has none. Of several patches, the largest in size. */
  values(): Float64Array;
}

/** The columns that give a row's axes. */
export const AXIS_COLUMN = /^[xz]_[xyz]$/;

type Source = readonly [table: Table, column: string, rows: readonly number[]];

function* partsOf({ tables }: Results, state: State): Generator<[string, Source, boolean]> {
  for (const family of ['shell', 'solid']) {
    const table = tables.get(`grid-${family}-stresses`);
    const rows = table ? rowsOf(table, state) : [];
    if (!table || rows.length === 0) continue;
    const fibres = numbersOf(table, 'fibre');
    const byFibre = (fibres ? [1, 2] : []).map((k) => rows.filter((row) => fibres?.[row] === k));
    for (const [key, column] of table.columns) {
      if (columnType(column) !== 'real' || ['step', 'z'].includes(key) || AXIS_COLUMN.test(key))
        continue;
      const name = `grid_${family}_stress_${key}`;
      yield [`grid_${key}`, [table, key, rows], key !== 'von_mises'];
      yield [name, [table, key, rows], fibres !== undefined];
      for (const [k, own] of byFibre.entries())
        if (own.length > 0) yield [`${name}_fibre_${k + 1}`, [table, key, own], false];
    }
  }
}

/** The averaged stresses that a state has: `grid_von_mises`, `grid_shell_stress_sx_fibre_1`. */
export function gridStresses(results: Results, state: State): GridStress[] {
  const fields = new Map<string, { redundant: boolean; sources: Source[] }>();
  for (const [name, source, redundant] of partsOf(results, state))
    fields.set(name, { redundant, sources: [...(fields.get(name)?.sources ?? []), source] });
  return [...fields].map(([name, { redundant, sources }]) => ({
    name,
    redundant,
    values() {
      const values = new Float64Array(results.mesh.grids.ids.length).fill(NaN);
      const placeOf = gridLookup(results.mesh);
      for (const [table, key, rows] of sources) {
        const [ids, column] = [numbersOf(table, 'grid') ?? [], table.columns.get(key)];
        for (const row of rows) {
          const [grid, value] = [placeOf(ids[row]), Number(cellAt(column, row))];
          if (grid >= 0 && !(Math.abs(values[grid]) >= Math.abs(value))) values[grid] = value;
        }
      }
      return values;
    },
  }));
}
