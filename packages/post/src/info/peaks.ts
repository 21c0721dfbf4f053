import {
  type Cell,
  cellAt,
  gridFields,
  magnitudes,
  type Results,
  rowsOf,
  rowValue,
  type State,
  STATION_COLUMNS,
  type Table,
} from '@strake/results';

/** The largest value of one kind in a subcase, over all of its steps. */
export interface Peak {
  readonly table: string;
  readonly quantity: string;
  readonly value: number;
  /** The cells that find its row: step, element, grid, end, fibre. */
  readonly at: Readonly<Record<string, Cell>>;
}

const PLACE_COLUMNS = ['step', 'element', 'grid', ...STATION_COLUMNS];

/** The quantity that sizes each family, where it is not von Mises alone. */
const OWN_QUANTITIES: Readonly<Record<string, readonly string[]>> = {
  'rod-stresses': ['axial', 'torsional'],
  'bar-stresses': ['max', 'min'],
  'shear-stresses': ['max'],
  'spring-stresses': ['stress'],
};

/** The first of the candidates whose value is largest in size; none if all are zero or NaN. */
function largest<T>(candidates: Iterable<T>, value: (candidate: T) => number): T[] {
  let [best, size]: [T[], number] = [[], 0];
  for (const candidate of candidates) {
    const own = Math.abs(value(candidate));
    if (own > size) [best, size] = [[candidate], own];
  }
  return best;
}

function motionPeaks(results: Results, state: State): Peak[] {
  const fields = gridFields(results, state);
  return ['displacement', 'rotation'].flatMap((quantity) => {
    const vectors = fields.find(({ name }) => name === quantity)?.values('cd');
    const sizes = magnitudes(vectors ?? new Float64Array());
    return largest(sizes.keys(), (i) => sizes[i]).map((i) => ({
      table: 'displacements',
      quantity,
      value: sizes[i],
      at: { step: state.step, grid: results.mesh.grids.ids[i] },
    }));
  });
}

function stressPeaks(name: string, table: Table, state: State): Peak[] {
  const quantities = OWN_QUANTITIES[name] ?? ['von_mises'];
  return quantities.flatMap((quantity) => {
    const value = rowValue(table, quantity);
    return largest(rowsOf(table, state), value).map((row) => {
      const place = PLACE_COLUMNS.map((key) => [key, cellAt(table.columns.get(key), row)]);
      return { table: name, quantity, value: value(row), at: Object.fromEntries(place) };
    });
  });
}

export function peaksOf(results: Results, states: readonly State[]): Peak[] {
  const stressTables = [...results.tables].filter(([name]) => name.endsWith('-stresses'));
  const best = new Map<string, Peak>();
  for (const state of states) {
    const stresses = stressTables.flatMap(([name, table]) => stressPeaks(name, table, state));
    for (const peak of [...motionPeaks(results, state), ...stresses]) {
      const key = `${peak.table} ${peak.quantity}`;
      if (Math.abs(peak.value) > Math.abs(best.get(key)?.value ?? 0)) best.set(key, peak);
    }
  }
  return [...best.values()];
}
