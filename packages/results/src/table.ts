/** Ids and counts are Int32Array, measured values Float64Array, and words strings. */
export type Values = Int32Array | Float64Array | readonly string[];

export interface Column {
  readonly values: Values;
  /** 1 in each row that has no value (Arrow's null, an empty CSV cell); absent when all have. */
  readonly empty?: Uint8Array;
}

export interface Table {
  readonly rows: number;
  /** By lower-case name, in order. */
  readonly columns: ReadonlyMap<string, Column>;
}

export type ColumnType = 'integer' | 'real' | 'text';

/** Column names and types, in order. */
export type Schema = Readonly<Record<string, ColumnType>>;

export type Cell = number | string | undefined;

/** Collects a table row by row, into typed arrays. */
export interface TableBuilder {
  /** One cell for each column of the schema; `undefined` leaves it empty. */
  add(row: readonly Cell[]): void;
  finish(): Table;
}
