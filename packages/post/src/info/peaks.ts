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

/** `max` is worst at its highest, `min` at its lowest, and anything else at its largest size. */
function severity(quantity: string, value: number): number {
  return quantity === 'max' ? value : quantity === 'min' ? -value : Math.abs(value);
}

/** The first of the worst candidates; none if no candidate has a value. */
function worst(
  quantity: string,
  candidates: Iterable<number>,
  value: (candidate: number) => number,
): number[] {
  let [found, most]: [number[], number] = [[], -Infinity];
  for (const candidate of candidates) {
    const own = severity(quantity, value(candidate));
    if (own > most) [found, most] = [[candidate], own];
  }
  return found;
}

function motionPeaks(results: Results, state: State): Peak[] {
  const fields = gridFields(results, state);
  return ['displacement', 'rotation'].flatMap((quantity) => {
    const vectors = fields.find(({ name }) => name === quantity)?.values('cd');
    const sizes = magnitudes(vectors ?? new Float64Array());
    return worst(quantity, sizes.keys(), (i) => sizes[i]).map((i) => ({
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
    return worst(quantity, rowsOf(table, state), value).map((row) => {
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
      const known = best.get(key) ?? peak;
      const isWorse = severity(peak.quantity, peak.value) > severity(peak.quantity, known.value);
      best.set(key, isWorse ? peak : known);
    }
  }
  // A quantity that is zero everywhere, such as the rotation of a solid, has no place to name.
  const isNil = ({ quantity, value }: Peak): boolean =>
    value === 0 && !['max', 'min'].includes(quantity);
  return [...best.values()].filter((peak) => !isNil(peak));
}
