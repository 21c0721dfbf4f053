import { type Points, SLOTS, type Wanted } from '@strake/model';
import { type Column, SCHEMAS, type Table, type TableName } from '@strake/results';
import type { Requests } from './elements.ts';
import { HELD, type State, TIED } from './state.ts';
import type { Tables } from './tables.ts';

const COMPONENTS = Object.keys(SCHEMAS.displacements).slice(1);

/** The rows of some points, or of all. */
function gridTable({ ids }: Points, vector: Float64Array, chosen?: Int32Array): Table {
  const rows = (chosen ?? ids).length;
  const columns = new Map<string, Column>([
    ['grid', { values: chosen?.map((point) => ids[point]) ?? ids }],
  ]);
  COMPONENTS.forEach((name, i) => {
    const values = new Float64Array(rows);
    for (let row = 0; row < rows; row++)
      values[row] = vector[SLOTS * (chosen ? chosen[row] : row) + i];
    columns.set(name, { values });
  });
  return { rows, columns };
}

/** Every displacement; reactions where a point is constrained; loads where there are any. */
export function recoverGrids(
  points: Points,
  { displacements, load, forces }: State,
  requests: Requests,
): Tables {
  const tables = new Map<TableName, Table>([['displacements', gridTable(points, displacements)]]);
  const write = (
    table: TableName,
    vector: Float64Array,
    wanted: Wanted | undefined,
    matters: (freedom: number) => unknown,
  ): void => {
    if (!wanted) return;
    const isChosen = (point: number): boolean =>
      wanted.has(points.ids[point]) && COMPONENTS.some((_, i) => matters(SLOTS * point + i));
    const chosen = points.ids.map((_, point) => point).filter(isChosen);
    if (chosen.length > 0) tables.set(table, gridTable(points, vector, chosen));
  };
  if (load) write('applied-loads', load, requests('OLOAD'), (freedom) => load[freedom]);
  if (!requests('SPCFORCES') && !requests('MPCFORCES')) return tables;
  const { spcForces, mpcForces, constrained } = forces();
  write('spc-forces', spcForces, requests('SPCFORCES'), (freedom) => constrained[freedom] & HELD);
  write('mpc-forces', mpcForces, requests('MPCFORCES'), (freedom) => constrained[freedom] & TIED);
  return tables;
}
