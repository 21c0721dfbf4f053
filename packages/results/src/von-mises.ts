import { cellAt, type Table } from './table.ts';

/** A number for each row of a table; NaN where it has none. */
export type RowValue = (row: number) => number;

export function rowValue(table: Table, name: string): RowValue {
  const column = table.columns.get(name);
  return (row) => Number(cellAt(column, row));
}

/** A stress that was not recovered, such as a rod's torsion without its coefficient, adds nothing. */
function sizeOf(table: Table, name: string): RowValue {
  const value = rowValue(table, name);
  return (row) => Math.abs(value(row)) || 0;
}

/** The von Mises stress √(σ² + 3τ²) in each row of a stress table; nothing for springs. */
export function vonMises(name: string, table: Table): RowValue | undefined {
  if (table.columns.has('von_mises')) return rowValue(table, 'von_mises');
  const [axial, torsional, max, min, peak] = ['axial', 'torsional', 'max', 'min', 'peak'].map(
    (column) => sizeOf(table, column),
  );
  if (name === 'rod-stresses' && table.columns.has('axial')) {
    return (row) => Math.hypot(axial(row), Math.sqrt(3) * torsional(row));
  }
  if (!table.columns.has('max')) return undefined;
  // A bar's table has no shear stress, so its worst normal stress stands alone.
  if (name === 'bar-stresses') return (row) => Math.max(axial(row), max(row), min(row));
  if (name === 'shear-stresses') return (row) => Math.sqrt(3) * Math.max(max(row), peak(row));
  return undefined;
}
