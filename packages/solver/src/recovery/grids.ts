import { type Points, SLOTS, type Wanted } from '@strake/model';
import type { TableName } from '@strake/results';
import type { Sink } from './elements.ts';
import { HELD, type State, TIED } from './state.ts';

/** Every displacement; reactions where a point is constrained; loads where there are any. */
export function recoverGrids(points: Points, state: State, sink: Sink): void {
  const write = (
    table: TableName,
    values: Float64Array,
    wanted: Wanted | undefined,
    matters?: (freedom: number) => unknown,
  ): void => {
    if (!wanted) return;
    points.ids.forEach((id, point) => {
      const [cells, first] = [[0, 0, 0, 0, 0, 0], SLOTS * point];
      if (!wanted.has(id) || (matters && !cells.some((_, i) => matters(first + i)))) return;
      for (let i = 0; i < SLOTS; i++) cells[i] = values[first + i];
      sink.add(table, id, cells);
    });
  };
  const { displacements, load, spcForces, mpcForces, constrained } = state;
  write('displacements', displacements, { has: () => true });
  if (load) write('applied-loads', load, sink.wanted('OLOAD'), (freedom) => load[freedom]);
  write(
    'spc-forces',
    spcForces,
    sink.wanted('SPCFORCES'),
    (freedom) => constrained[freedom] & HELD,
  );
  write(
    'mpc-forces',
    mpcForces,
    sink.wanted('MPCFORCES'),
    (freedom) => constrained[freedom] & TIED,
  );
}
