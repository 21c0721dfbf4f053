import { AXIS_COLUMN } from './grid-stresses.ts';
import { elementLookup } from './lookup.ts';
import type { Mesh } from './mesh.ts';
import type { Results } from './results.ts';
import { rowsOf, type State } from './states.ts';
import { cellAt, columnType, numbersOf, type Table } from './table.ts';
import { type RowValue, rowValue, vonMises } from './von-mises.ts';

/** One number for each element, in one state. */
export interface ElementField {
  readonly name: string;
  /**
   * Set when it only gathers other fields: `shell_stress_sx` from its fibres, `sx` from shells and
   * solids. An export of everything can leave it out.
   */
  readonly redundant: boolean;
  /** For each element of the mesh; NaN where it has no such value. */
  values(): Float64Array;
}

/** The columns that tell one element's rows apart, besides `grid`. */
export const STATION_COLUMNS = ['end', 'fibre', 'edge'];

/** Some rows of one table, and the value that each gives its element. */
interface Source {
  readonly table: Table;
  /** Absent when the table has a column for it. */
  readonly family: string | undefined;
  readonly rows: readonly number[];
  readonly value: RowValue;
}

type Part = readonly [name: string, source: Source, redundant: boolean];

/** Of several values for one element, the largest in size is kept, with its sign. */
function gathered(mesh: Mesh, sources: readonly Source[]): Float64Array {
  const values = new Float64Array(mesh.elements.ids.length).fill(NaN);
  for (const { table, family, rows, value } of sources) {
    const ids = numbersOf(table, 'element') ?? [];
    const families = table.columns.get('family');
    const ownLookup = family === undefined ? undefined : elementLookup(mesh, family);
    for (const row of rows) {
      const element = (ownLookup ?? elementLookup(mesh, String(cellAt(families, row))))(ids[row]);
      const candidate = value(row);
      if (element < 0 || Number.isNaN(candidate)) continue;
      if (!(Math.abs(values[element]) >= Math.abs(candidate))) values[element] = candidate;
    }
  }
  return values;
}

function centreRows(table: Table, state: State): readonly number[] {
  const grids = table.columns.get('grid');
  return rowsOf(table, state).filter((row) => cellAt(grids, row) === undefined);
}

/** The rows of each end, fibre or edge, by the ending that it gives a name: `_fibre_2`. */
function stationsOf(table: Table, rows: readonly number[]): Map<string, number[]> {
  const name = STATION_COLUMNS.find((candidate) => table.columns.has(candidate));
  if (name === undefined) return new Map();
  const column = table.columns.get(name);
  const stations = new Map<string, number[]>();
  for (const row of rows) {
    const station = `_${name}_${cellAt(column, row) ?? 'none'}`.toLowerCase();
    if (stations.get(station)?.push(row) === undefined) stations.set(station, [row]);
  }
  return stations;
}

function* familyParts(name: string, table: Table, state: State): Generator<Part> {
  const [, turned, family, kind] = /^(turned-)?(\w+)-(stress|force)e?s$/.exec(name) ?? [];
  const rows = family && table.columns.has('element') ? centreRows(table, state) : [];
  if (rows.length === 0) return;
  const prefix = turned ? 'turned_' : '';
  const equivalent = !turned && vonMises(name, table);
  if (equivalent) yield ['von_mises', { table, family, rows, value: equivalent }, false];
  const stations = stationsOf(table, rows);
  for (const [key, column] of table.columns) {
    const isResult = key !== 'step' && !AXIS_COLUMN.test(key) && columnType(column) === 'real';
    if (!isResult || rows.every((row) => column.empty?.[row])) continue;
    const source = { table, family, rows, value: rowValue(table, key) };
    if (kind === 'stress' && key !== 'von_mises') yield [prefix + key, source, true];
    yield [`${prefix}${family}_${kind}_${key}`, source, stations.size > 0];
    for (const [station, rows] of stations) {
      yield [`${prefix}${family}_${kind}_${key}${station}`, { ...source, rows }, false];
    }
  }
}

/** Of all the plies of a laminate, the value that is largest in size: `ply_stress_s1`, `ply_index`. */
function* plyParts(name: string, table: Table, state: State): Generator<Part> {
  const rows = rowsOf(table, state);
  for (const [key, column] of table.columns) {
    const isResult = key !== 'step' && key !== 'z' && columnType(column) === 'real';
    if (!isResult || rows.every((row) => column.empty?.[row])) continue;
    const source = { table, family: 'shell', rows, value: rowValue(table, key) };
    // A negative failure index is a safe one, and must not hide a smaller positive one.
    const index: RowValue = (row) => Math.max(0, source.value(row));
    if (name === 'ply-stresses') yield [`ply_stress_${key}`, source, false];
    else yield [key, { ...source, value: index }, false];
  }
}

function* partsOf({ tables }: Results, state: State): Generator<Part> {
  for (const [name, table] of tables) {
    const parts = /^ply-(stresses|failures)$/.test(name) ? plyParts : familyParts;
    yield* parts(name, table, state);
  }
  const table = tables.get('strain-energies');
  const rows = table ? rowsOf(table, state) : [];
  if (table && rows.length > 0) {
    const source = { table, family: undefined, rows, value: rowValue(table, 'energy') };
    yield ['strain_energy', source, false];
    if (rows.some((row) => cellAt(table.columns.get('density'), row) !== undefined))
      yield ['strain_energy_density', { ...source, value: rowValue(table, 'density') }, false];
  }
}

/** The element values that a state has. Shells and solids give the values at their centres. */
export function elementFields(results: Results, state: State): ElementField[] {
  const fields = new Map<string, { redundant: boolean; sources: Source[] }>();
  for (const [name, source, redundant] of partsOf(results, state)) {
    fields.set(name, { redundant, sources: [...(fields.get(name)?.sources ?? []), source] });
  }
  return [...fields].map(([name, { redundant, sources }]) => ({
    name,
    redundant,
    values: () => gathered(results.mesh, sources),
  }));
}
