import type { Elements, Family, Grids, Mesh, Shape } from '../mesh.ts';
import type { Table, Values } from '../table.ts';
import { Damage } from './bytes.ts';

export const MESH_TABLES = ['mesh/grids', 'mesh/elements', 'mesh/connectivity'];

const POSITION = ['x', 'y', 'z'];
const AXES = ['t1', 't2', 't3'].flatMap((axis) => POSITION.map((part) => `${axis}_${part}`));

function tableOf(rows: number, columns: Readonly<Record<string, Values>>): Table {
  const entries = Object.entries(columns).map(([name, values]) => [name, { values }] as const);
  return { rows, columns: new Map(entries) };
}

function split(names: readonly string[], packed: Float64Array): Record<string, Float64Array> {
  const entries = names.map((name, offset) => {
    const values = new Float64Array(packed.length / names.length);
    for (let i = 0; i < values.length; i++) values[i] = packed[names.length * i + offset];
    return [name, values];
  });
  return Object.fromEntries(entries);
}

function connectivityTable({ ids, families, starts, grids }: Elements): Table {
  const rows = starts[ids.length] ?? 0;
  const [element, position] = [new Int32Array(rows), new Int32Array(rows)];
  const family: string[] = [];
  for (let i = 0; i < ids.length; i++) {
    for (let row = starts[i]; row < starts[i + 1]; row++) {
      element[row] = ids[i];
      position[row] = row - starts[i] + 1;
      family.push(families[i]);
    }
  }
  return tableOf(rows, { element, family, position, grid: grids.subarray(0, rows) });
}

/** The mesh as the flat tables that the file holds, by name. */
export function meshTables({ grids, elements }: Mesh): Map<string, Table> {
  const { ids, starts } = elements;
  const gridTable = tableOf(grids.ids.length, {
    grid: grids.ids,
    ...split(POSITION, grids.positions),
    cd: grids.systems,
    ...(grids.axes && split(AXES, grids.axes)),
  });
  const elementTable = tableOf(ids.length, {
    element: ids,
    family: elements.families,
    card: elements.cards,
    shape: elements.shapes,
    property: elements.properties,
    material: elements.materials,
    grid_count: ids.map((_, i) => starts[i + 1] - starts[i]),
  });
  return new Map([
    ['mesh/grids', gridTable],
    ['mesh/elements', elementTable],
    ['mesh/connectivity', connectivityTable(elements)],
  ]);
}

type Kind<T> = abstract new (...parameters: never[]) => T;
type Lookup = <T>(column: string, kind: Kind<T>) => T;

function columnsOf(tables: ReadonlyMap<string, Table>, name: string): Lookup {
  return (column, kind) => {
    const values = tables.get(name)?.columns.get(column)?.values;
    if (values instanceof kind) return values;
    throw new Damage(`${name} lacks its column ${column}`);
  };
}

function packed(names: readonly string[], column: Lookup): Float64Array {
  const parts = names.map((name) => column(name, Float64Array));
  const all = new Float64Array(names.length * parts[0].length);
  parts.forEach((part, offset) => {
    for (let i = 0; i < part.length; i++) all[names.length * i + offset] = part[i];
  });
  return all;
}

function gridsFrom(tables: ReadonlyMap<string, Table>): Grids {
  const column = columnsOf(tables, 'mesh/grids');
  const ids = column('grid', Int32Array);
  if (ids.some((id, i) => i > 0 && id <= ids[i - 1])) {
    throw new Damage('the ids in mesh/grids do not ascend');
  }
  const grids = { ids, positions: packed(POSITION, column), systems: column('cd', Int32Array) };
  const hasAxes = tables.get('mesh/grids')?.columns.has(AXES[0]);
  return hasAxes ? { ...grids, axes: packed(AXES, column) } : grids;
}

function elementsFrom(tables: ReadonlyMap<string, Table>): Elements {
  const column = columnsOf(tables, 'mesh/elements');
  const grids = columnsOf(tables, 'mesh/connectivity')('grid', Int32Array);
  const counts = column('grid_count', Int32Array);
  const starts = new Int32Array(counts.length + 1);
  counts.forEach((count, i) => (starts[i + 1] = starts[i] + count));
  if (starts[counts.length] !== grids.length) {
    throw new Damage('mesh/connectivity does not match mesh/elements');
  }
  return {
    ids: column('element', Int32Array),
    cards: column('card', Array<string>),
    families: column('family', Array<Family>),
    shapes: column('shape', Array<Shape>),
    properties: column('property', Int32Array),
    materials: column('material', Int32Array),
    starts,
    grids,
  };
}

export function meshFrom(tables: ReadonlyMap<string, Table>): Mesh {
  return { grids: gridsFrom(tables), elements: elementsFrom(tables) };
}
