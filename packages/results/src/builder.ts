import type { Cell, Column, ColumnType, Schema, Table, TableBuilder } from './table.ts';

const FIRST_CAPACITY = 64;

interface Growing {
  readonly name: string;
  readonly type: ColumnType;
  integers: Int32Array;
  reals: Float64Array;
  readonly words: string[];
  empty: Uint8Array | undefined;
}

function resized<T extends Int32Array | Float64Array | Uint8Array>(array: T, length: number): T {
  const larger = new (array.constructor as new (length: number) => T)(length);
  larger.set(array);
  return larger;
}

function grow(column: Growing, capacity: number): void {
  if (column.type === 'integer') column.integers = resized(column.integers, capacity);
  if (column.type === 'real') column.reals = resized(column.reals, capacity);
  column.empty &&= resized(column.empty, capacity);
}

/** A typed array would turn a misplaced word or fraction into some number, and say nothing. */
function store(column: Growing, row: number, cell: number | string): void {
  const { type } = column;
  if (typeof cell === 'string' && type === 'text') column.words.push(cell);
  else if (typeof cell === 'number' && type === 'real') column.reals[row] = cell;
  else if (typeof cell === 'number' && type === 'integer' && (cell | 0) === cell) {
    column.integers[row] = cell;
  } else throw new Error(`the ${type} column ${column.name} cannot hold ${cell}`);
}

function finished({ type, integers, reals, words, empty }: Growing, rows: number): Column {
  const numbers = type === 'integer' ? integers : reals;
  const values = type === 'text' ? words.slice() : numbers.subarray(0, rows);
  return empty ? { values, empty: empty.subarray(0, rows) } : { values };
}

class Builder implements TableBuilder {
  private readonly columns: Growing[];
  private rows = 0;
  private capacity = 0;
  private cells = 0;

  constructor(schema: Schema) {
    this.columns = Object.entries(schema).map(([name, type]) => {
      const [integers, reals] = [new Int32Array(), new Float64Array()];
      return { name, type, integers, reals, words: [], empty: undefined };
    });
    this.makeRoom();
  }

  add(row: readonly Cell[]): void {
    for (const cell of row) this.put(cell);
    this.endRow();
  }

  put(cell: Cell): void {
    const column = this.columns[this.cells++];
    if (!column) return;
    if (cell !== undefined) return store(column, this.rows, cell);
    (column.empty ??= new Uint8Array(this.capacity))[this.rows] = 1;
    if (column.type === 'text') column.words.push('');
  }

  endRow(): void {
    const { cells, columns } = this;
    if (cells !== columns.length) {
      throw new Error(
        `${cells} cells for the columns ${columns.map(({ name }) => name).join(', ')}`,
      );
    }
    this.cells = 0;
    if (++this.rows === this.capacity) this.makeRoom();
  }

  finish(): Table {
    const { rows, columns } = this;
    return {
      rows,
      columns: new Map(columns.map((column) => [column.name, finished(column, rows)])),
    };
  }

  private makeRoom(): void {
    this.capacity = Math.max(FIRST_CAPACITY, 2 * this.capacity);
    for (const column of this.columns) grow(column, this.capacity);
  }
}

/** The row given to `add` is copied, so one array may be filled again and again. */
export function tableBuilder(schema: Schema): TableBuilder {
  return new Builder(schema);
}
