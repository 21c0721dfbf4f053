import type { Column, Table, Values } from './table.ts';

function joinedValues(parts: readonly Values[], rows: number): Values {
  const [first] = parts;
  if (!(first instanceof Int32Array || first instanceof Float64Array))
    return (parts as string[][]).flat();
  const values = first instanceof Int32Array ? new Int32Array(rows) : new Float64Array(rows);
  let start = 0;
  for (const part of parts) {
    values.set(part as ArrayLike<number>, start);
    start += part.length;
  }
  return values;
}

function joinedColumn(parts: readonly Column[], rows: number): Column {
  const values = joinedValues(
    parts.map((part) => part.values),
    rows,
  );
  if (!parts.some((part) => part.empty)) return { values };
  const empty = new Uint8Array(rows);
  let start = 0;
  for (const part of parts) {
    if (part.empty) empty.set(part.empty, start);
    start += part.values.length;
  }
  return { values, empty };
}

/** The rows of tables that have the same columns, one table after another. */
export function joinedTables(parts: readonly Table[]): Table {
  if (parts.length === 1) return parts[0];
  const rows = parts.reduce((total, part) => total + part.rows, 0);
  const column = (name: string): Column =>
    joinedColumn(
      parts.flatMap(({ columns }) => columns.get(name) ?? []),
      rows,
    );
  return {
    rows,
    columns: new Map([...parts[0].columns.keys()].map((name) => [name, column(name)])),
  };
}
